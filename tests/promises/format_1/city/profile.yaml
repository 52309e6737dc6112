format: 1
id: city
title: {ja: 市, en: City}
edition: "2020-04-01"
extends: hirakata@2016-12-01
rules:
  limits.sliding.normal: {value: 1.6, clause: 第5条}
  crest_widths:
    clause: 第6条
    table:
      keys: {height: {unit: m}}
      columns: {least: {unit: mm}}
      rows: [[H <= 2, 200], [H > 2, 250]]
  crest_width:
    label: {ja: 天端幅, en: Crest width}
    structures: [cantilever]
    clause: 第6条
    require: wall.top_width >= crest_widths.least(wall.height)
