# What lint says of a rule that compiles, but does not do what it seems to.
never_true:
  ja: "この条件は、どの設計でも成り立ちません。不等号の向きと、and と or を確かめてください。適用しない場合は false と書きます。"
  en: "No design can meet this condition. Check the direction of its comparisons, and `and` against `or`. To turn a rule off, write false."
out_of_range:
  ja: "{name} は {least} から {most} までの値ですが、その範囲の外の値と比べています。数値と単位を確かめてください。"
  en: "{name} runs from {least} to {most}, but is compared with a figure outside that. Check the number and its unit."
radians:
  ja: "角度はすべて度で扱い、三角関数も度で計算します。pi と 180 による換算を削除してください。"
  en: "Angles are in degrees throughout, in sin, cos and tan too. Remove the conversion by pi and 180."
untested_word:
  ja: "どの規定も「{word}」という語を調べていないため、ほかの語と区別されません。規定が扱う語は {known} です。計算方法は methods で選びます。"
  en: "No rule tests for the word {word}, so it changes nothing by its name. The rules know {known}. A method is chosen under `methods`."
far_off:
  ja: "この値は {found} で、置き換える前の {usual} と桁が違います。数値に単位を付けて確かめてください。"
  en: "This is {found}, orders of magnitude from the {usual} that it replaces. Check it, and write its unit."
misses_structures:
  ja: "このファイルの structures のため、{structures} では元の規定のままです。意図したものであれば、この規定自体に structures を書いてください。"
  en: "This file's `structures` leave the old rule standing for {structures}. If that is meant, put `structures` on this entry itself."
misses_cases:
  ja: "変わるのは 1 つの荷重ケースだけで、{cases} では元の規定のままです。すべてを変えるには、blocks の {block} の下に書いてください。"
  en: "This changes one load case, and leaves the old rule standing in {cases}. To change them all, write it under `blocks`, in {block}."
bound_elsewhere:
  ja: "{name} には {place} で別の値が割り当てられているため、そこではこの変更が働きません。その配置の with も書き換えてください。"
  en: "This does not reach {name}, which is bound to another value at {place}. Change that placement's `with` too."
default:
  ja: "default は入力がないときの値で、入力された値を制限しません。制限するには、`require: {name} {relation} 値` の照査を加えてください（上載荷重は methods の least_surcharge）。既定値のつもりであれば、assumed に理由を書いてください。"
  en: "A default stands in for a missing input, and does not limit one that is given. For a limit, add a check with `require: {name} {relation} …` (for the surcharge, the method least_surcharge). If a default is meant, say why under `assumed`."
defeated:
  ja: "継承元が {place} で {name} を置き換えているため、この選択はその部分には働きません。"
  en: "A parent replaces {name} at {place}, so this choice does not reach that part."
