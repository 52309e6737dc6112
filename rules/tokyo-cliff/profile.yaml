format: 1
id: tokyo-cliff
extends: national
title: {ja: 東京都建築安全条例（がけ）, en: Tokyo cliff ordinance}
source:
  ja: 東京都建築安全条例（昭和25年条例第89号）第6条・第6条の2。令和4年条例第109号による改正まで
  en: 東京都建築安全条例 (ordinance 89 of 1950), articles 6 and 6-2, as amended to ordinance 109 of 2022
edition: {ja: 令和4年改正, en: amended in 2022}
covers: [cliff_site]
