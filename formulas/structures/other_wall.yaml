structure:
  id: other_wall
  title: {ja: その他・形式不明の擁壁, en: Wall of another or unknown type}
  families: [wall]
  example: {wall.visible_height: 2.0}
structures: [other_wall]
rules:
  wall_type:
    label: {ja: 構造形式, en: Type of wall}
    assumed: {ja: 形式を特定できない擁壁は、変状だけを判定しました。, en: A wall whose type is not settled is judged on its distress alone.}
    unknown:
      ja: 形式が不明か、計算方法のない形式です。現地か図面で形式を確かめてください。
      en: The type is not known, or has no calculation. Find it out on site or from the drawings.
  wall_type_drainage:
    dismiss: [drainage]
    reason: {ja: 形式が分からないため、水抜穴の規定は照査していません。, en: "The type is not known, so the rules for weep holes are not checked."}
