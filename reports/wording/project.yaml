# What a design says of the work that it belongs to.
heading: {ja: 工事の情報（計算書の表紙）, en: The project (for the report's cover)}
title: {ja: 工事名, en: Project}
site: {ja: 所在地, en: Site}
applicant: {ja: 申請者, en: Applicant}
designer: {ja: 設計者, en: Designer}
number: {ja: 申請番号, en: Application number}
date: {ja: 作成日, en: Date}
