# Choosing methods by name.
unknown:
  ja: "{name} という計算方法はありません。{hint}`yoheki rules methods` で一覧を表示できます。"
  en: "There is no method called {name}. {hint} `yoheki rules methods` lists them."
twice:
  ja: "同じ基準の {place} でも選んでいます。どちらかを削除してください。"
  en: "The same profile also chooses this at {place}. Remove one."
no_use:
  ja: "use に、次のいずれかを書いてください: {known}"
  en: "Say which to `use`: {known}."
unknown_choice:
  ja: "{word} は選べません。{hint}選べるのは {known} です。"
  en: "{word} is not one of its choices. {hint} They are {known}."
only_one:
  ja: "この計算方法は、設計者に選ばせることができません。use には 1 つだけ書いてください。"
  en: "This method cannot be left to the designer. Give `use` one choice."
unknown_setting:
  ja: "{word} に {key} という設定はありません。{hint}設定できるのは次のとおりです: {known}"
  en: "{word} has no setting called {key}. {hint} It takes: {known}."
no_settings: {ja: なし, en: nothing}
narrowed:
  ja: "選んだ計算方法は、関係するすべての構造形式（{structure} など）に適用されます。methods は、structures のないファイルに書いてください。"
  en: "A choice holds for every structure that it concerns, such as {structure}. Write `methods` in a file with no `structures`."
library_only:
  ja: "このキーは、組込みの計算方法を定義するためのものです。計算方法を選ぶには methods と書いてください。"
  en: "This key defines a built-in method. To choose one, write `methods`."
idle:
  ja: "この選択は、どの照査にも影響しません。関係する照査がないか、この基準又は継承元の規定が計算方法の式を置き換えています。"
  en: "No check rests on this choice. Either none concerns it, or a rule of this profile or a parent replaces the method's formula."
help:
  ja: "申請の計算書が用いた方法。省略時は、基準の標準の方法。"
  en: "The one that the submitted calculation follows. If left out, the standard's first."
not_admitted:
  ja: "{method}について入力された方法はこの基準では選べないため、「{choice}」としました。"
  en: "{method}: this standard does not admit the method given, so it is {choice}."
heading: {ja: 計算方法, en: Methods}
subject: {ja: 項目, en: Subject}
method: {ja: 方法, en: Method}
about:
  ja: "名前で選べる計算方法と、各基準の選択を示します。"
  en: "List the methods that a profile can choose by name, and what each profile chose."
argument:
  ja: "1 つの計算方法の名前。省略時はすべて。"
  en: "One method's name. All, if left out."
option_profile:
  ja: "この基準の選択だけを示します。"
  en: "Show only this profile's choices."
settings: {ja: 設定, en: Settings}
always_fixed: {ja: （設計者には選ばせられません）, en: (cannot be left to the designer)}
how:
  ja: "profile.yaml の methods の下に、{example} のように書きます。use に複数を並べると、設計が method の下で選べます。"
  en: "Choose one under `methods` in profile.yaml, as in {example}. List several under `use`, and a design may choose under `method`."
out_of_range:
  ja: "{found} は、この値の範囲（{least}～{most}）の外です。比や割合は 1/6、0.5 のように書いてください。"
  en: "{found} is outside this figure's range, {least} to {most}. Write a share as in 1/6 or 0.5."
twice_over:
  ja: "この設定は、{place} の {name} に置き換えられて働きません。どちらかを削除してください。"
  en: "This setting does nothing, since {name} at {place} replaces it. Remove one."
