format: 1
id: hyogo-road
title: {ja: 兵庫県 土木技術管理規程集（道路の擁壁）, en: Hyogo road retaining walls}
source:
  ja: 兵庫県 土木技術管理規程集 道路Ⅰ編 第3章 擁壁
  en: Hyogo Prefecture, 土木技術管理規程集, roads part I, chapter 3 (retaining walls)
edition: {ja: 平成30年9月以降, en: later than September 2018}
covers: [cantilever, counterfort, gravity, leaning, masonry, other_wall]
