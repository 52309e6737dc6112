format: 1
id: tokyo
title: {ja: 東京都 開発許可審査基準, en: Tokyo development permit review standard}
source:
  ja: 東京都の開発許可に関する審査基準 資料編 6〜8（表題のない抜粋で、2020年6月より後の版）
  en: Parts 6 to 8 of the reference volume of Tokyo's review standard, from an excerpt with no title page, later than June 2020
edition: {ja: 2020年6月より後, en: later than June 2020}
extends: national
covers: [evacuation_plan]
