# Where a profile's clause map and its rules disagree.
no_map:
  ja: "条項対応表がありません。基準のフォルダーの {header} と同じ場所に {name} を置いてください。"
  en: "There is no clause map. Put {name} beside {header} in the profile's folder."
incomplete:
  ja: "各条項には clause と title のほか、checked・review・applied・left_out のいずれかが必要です。"
  en: "An entry needs a clause, a title, and at least one of checked, review, applied and left_out."
expected_names:
  ja: "名前またはパターンを [a, b] のようなリストで書いてください。"
  en: "Write a list of names or patterns, such as [a, b]."
expected_text:
  ja: "文を1つ書くか、ja と en に分けて書いてください。読点にカンマを使う文は引用符で囲みます。"
  en: "Write one text, or one each under ja and en. Quote a text that has a comma."
no_item:
  ja: "「{name}」に当たる判定項目はありません。{hint}"
  en: "No item matches {name}.{hint}"
no_quantity:
  ja: "「{name}」に当たる量や表は、どの判定項目にも使われていません。{hint}"
  en: "No item rests on a quantity or table that matches {name}.{hint}"
is_computed:
  ja: "「{name}」は計算で判定する項目です。checked に移してください。"
  en: "{name} is a computed check. Move it to checked."
is_review:
  ja: "「{name}」は人が確認する項目です。review に移してください。"
  en: "{name} is left to a person. Move it to review."
is_off:
  ja: "「{name}」は when: false で適用外になっています。この条項は left_out に理由を書いてください。"
  en: "{name} is turned off by `when: false`. Give the reason under left_out instead."
unlisted:
  ja: "この項目は「{clause}」を根拠としていますが、{name} のその条項に載っていません。追加してください。"
  en: "This item cites {clause}, but {name} does not list it under that clause. Add it there."

# The map as printed
checked: {ja: 照査, en: checked}
applied: {ja: 計算に適用, en: applied}
review: {ja: 要確認, en: for review}
left_out: {ja: 対象外, en: left out}
totals:
  ja: "全 {count} 条項: 照査 {checked}、計算に適用 {applied}、要確認のみ {review}、対象外 {left_out}（ほかに一部対象外 {partly}）"
  en: "{count} clauses: {checked} checked, {applied} applied in a calculation, {review} only for review, {left_out} left out; {partly} of the others are left out in part."
