# 第2節 3-5 and 第3節 1(2): which walls are checked for an earthquake, and its coefficient.
structures: [concrete_wall]
rules:
  seismic.tall: {formula: wall.height > limits.seismic_height, clause: 第2節 3-5(5)}
  seismic.importance:
    help: {ja: 重要度1は「重要」、重要度2は「その他」。, en: "Importance 1 is important, and importance 2 is ordinary."}
    default: ordinary
    clause: 第2節 3-5(3)
    assumed: {ja: 重要度1の擁壁は、高さによらずレベル2地震動の照査が必要です。, en: "A wall of importance 1 needs the level 2 motion, whatever its height."}
  seismic.motion:  # Importance 1 asks for performance 2 in a level 2 motion, which only a check with that motion shows.
    clause: 第2節 3-5(4), 第2節 3-5(5)
    cases:
      - {when: seismic.importance != "ordinary" or stated(seismic.hard_to_restore) and seismic.hard_to_restore, then: '"large"'}
      - then: '"medium"'
  standard_coefficients:
    label: {ja: 設計水平震度の標準値の表, en: Table of standard seismic coefficients}
    clause: 第3節 1(2)
    table:
      keys: {motion: {category: true}, ground_type: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [medium, I, 0.12]  # level 1
        - [medium, II, 0.15]
        - [medium, III, 0.18]
        - [large, I, 0.16]  # level 2
        - [large, II, 0.20]
        - [large, III, 0.24]
  exception.least_coefficient:
    exception: {by: [worse, absence], inputs: [seismic.coefficient, seismic.ground_type], items: [seismic.coefficient]}
    clause: 第3節 1(2)
