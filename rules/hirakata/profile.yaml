format: 1
id: hirakata
title: {ja: 枚方市 擁壁構造設計指針, en: Hirakata City wall design guideline}
source:
  ja: 擁壁構造設計指針（枚方市版）改定版、枚方市都市整備部開発指導室
  en: 擁壁構造設計指針（枚方市版）, revised edition, Hirakata City
edition: "2016-12-01"
extends: national
