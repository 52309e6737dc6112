# What an editor shows for the keys of rule files and designs.
format: {ja: "ファイルの形式の版。1 と書く。", en: "The version of the file's format: 1."}
id: {ja: "基準の ID。", en: "The profile's id."}
title: {ja: "基準の名称。", en: "The profile's title."}
source: {ja: "出典。", en: "The document that it transcribes."}
edition: {ja: "施行日（2026-04-01）。", en: "The day it takes effect, as in 2026-04-01."}
extends: {ja: "継承する基準の ID またはパス。", en: "The id or path of the profile that it builds on."}
covers: {ja: "継承元に加えて扱う構造形式。", en: "The structures that it covers, beyond its parent's."}
structure: {ja: "新しい構造形式の定義。", en: "Declares a new structure."}
structures: {ja: "適用する構造形式またはその族。省略時はすべて。", en: "The structures or families that this is for; all if left out."}
groups: {ja: "入力画面の見出し。キーの先頭の語ごとに書く。", en: "Headings of the form, by the first word of the input keys under them."}
order: {ja: "項目の表示順（0〜999、省略時は 50）。", en: "Where this file's items come: 0 to 999, and 50 if left out."}
rules: {ja: "名前ごとの規定。", en: "Rules by name."}
blocks: {ja: "名前を付けて何度でも配置できる規定のまとまり。", en: "Groups of rules that can be placed under a name."}
label: {ja: "名称（ja と en）。", en: "Its name for people, in ja and en."}
clause: {ja: "根拠条項。", en: "The clause that it comes from."}
assumed: {ja: "基準に定めがない場合の、仮定の内容と理由。", en: "Where the standard is silent: what is assumed, and why."}
public: {ja: "今後の版でも残す名前であることを示す。", en: "Promises that later releases keep this name."}
replaces: {ja: "形式 1 より後に加わった同名の組込みの項目を置き換える。", en: "Replaces the built-in rule of this name, where that came after format 1."}
moved: {ja: "この名前の移動先。旧名での参照と置き換えは、移動先に働く。", en: "Where this name has gone. Reading or replacing it acts on the new one."}
retired: {ja: "どの規定も参照しなくなった名前を残す理由。", en: "Why a name is kept that no rule reads any longer."}
examples: {ja: "構造形式ごとの、ひな形の入力値の変更。", en: "Changes to each structure's starter, by input key."}
least: {ja: "条件が成り立つ値のうち最小のもの。", en: "The least of the values whose condition holds."}
hazard: {ja: "この入力が表しうる危険の種類。計算に使われなければ適合としない。", en: "The kind of danger that it can tell of. Unless a calculation takes it, the design does not pass."}
worse: {ja: "不利になる向き。", en: "Which way is worse."}
miss: {ja: "満たさない場合の判定。適用範囲や入力の整合の照査には unknown。", en: "What a miss is: unknown for a method's range, or for inputs that must agree."}
unless_shown: {ja: "別に確かめたことを申告する入力。判定不能が要確認になる。", en: "The input that declares it shown elsewhere, which turns unknown into review."}
about: {ja: "人が確かめる対象の入力。これらが変わると審査の判断は失効する。", en: "The inputs that a person looks at. A decision lapses when one changes."}
unread: {ja: "これらの入力がどの計算にも使われなければ、判定不能とする。", en: "Unknown where no calculation took one of these inputs."}
concern: {ja: "台帳の点検順位に加える点数。label が理由になる。", en: "Points toward an audit's rank. Its label is the reason."}
failing: {ja: "これらの照査項目が不適合の場合に、検定比（2 まで）を点数に掛ける。", en: "It counts where one of these items fails, times its utilization up to 2."}
dismiss: {ja: "計算に使わなくてよい入力。根拠条項か理由が必要。", en: "Inputs that need no calculation, by a clause or for a reason."}
exception: {ja: "不利な入力が結果を良くしてよい場合の宣言。", en: "Declares where a worse input may improve a result."}
symbol: {ja: "計算書に用いる記号。", en: "Its symbol in reports."}
range: {ja: "置き換える値として認める最小値と最大値。", en: "The least and the greatest figure that may replace it."}
unit: {ja: "単位（m、kN/m2、N/mm2 など）。", en: "Its unit, such as m, kN/m2 or N/mm2."}
help: {ja: "入力の説明。", en: "Explains an input."}
input: {ja: "設計から与える値。範囲や選択肢を書く。", en: "A value that a design gives, with its range or choices."}
default: {ja: "入力がないときの値。仮定として表示する。", en: "Stands in for a missing input, and is reported as an assumption."}
absent: {ja: "入力がないことが意味する値（0、false など）。", en: "What leaving the input out means, such as 0 or false."}
value: {ja: "定数。", en: "A constant."}
formula: {ja: "式。", en: "An expression."}
cases: {ja: "場合分け。when が最初に成り立つ then を採る。", en: "A choice: the `then` of the first `when` that holds."}
axis: {ja: "順に計算する範囲または点の列。", en: "A range or list of points to evaluate along."}
max: {ja: "軸に沿った最大値。", en: "The greatest along an axis."}
min: {ja: "軸に沿った最小値。", en: "The least along an axis."}
sum: {ja: "軸に沿った合計。", en: "The sum along an axis."}
over: {ja: "対象の軸。", en: "The axis."}
where: {ja: "対象とする点の条件。", en: "Which of its points count."}
pick: {ja: "最大・最小となる点、またはスライスの底面での値。", en: "A value at the point of an extreme, or at the base of each slice."}
at: {ja: "対象の最大値・最小値または kernel。", en: "The extreme, or the kernel."}
kernel: {ja: "Python で求める幾何計算。", en: "Geometry that is worked out in Python."}
using: {ja: "kernel の引数。", en: "The kernel's arguments."}
output: {ja: "kernel の結果の 1 つ。", en: "One of a kernel's results."}
table: {ja: "区分または区間で引く表。", en: "Rows by category or interval."}
block: {ja: "配置するブロックの名前。", en: "The block to place under this name."}
with: {ja: "ブロック内の名前に与える値。", en: "What the block's names stand for here."}
when: {ja: "適用する条件。", en: "When it applies."}
require: {ja: "満たすべき条件。計算値を左に書く。", en: "What must hold, with the value on the left."}
review: {ja: "人が確認すべき内容。", en: "What a person must look at."}
unknown: {ja: "判定できない理由。", en: "Why it cannot be judged."}
level: {ja: "mandatory（必須）または advice（推奨）。", en: "mandatory, or advice."}
reason: {ja: "不適合のときの説明。", en: "What to say when it fails."}
refuses: {ja: "満たさないとき、この入力の誤りとして受け付けない。", en: "If it fails, the design is refused and this input is blamed."}
shows: {ja: "あわせて表示する値。", en: "Values to show beside it."}
except: {ja: "比較によらず判定が決まる場合。", en: "Circumstances that settle it without the comparison."}
working: {ja: "計算書で 1 つの見出しにまとめる値。", en: "Values whose working comes under one heading in a report."}
figure: {ja: "図。描く図形の名前の先頭部分を並べる。", en: "A drawing: the prefixes of the names of its shapes."}
plot: {ja: "最大値・最小値のグラフ。", en: "A graph of what a maximum or minimum was taken from."}
shape: {ja: "図形の種類。", en: "A kind of shape."}
line: {ja: "図形の点に用いる折れ線の入力。", en: "A polyline input that gives the shape's first points."}
points: {ja: "図形の点 [x, y]。", en: "The shape's points, each [x, y]."}
style: {ja: "図形の色と線種。", en: "How the shape is painted."}
side: {ja: "寸法や注記を置く側。", en: "The side on which a dimension or note stands."}
summary: {ja: "計算書の集計表。", en: "A table of values in a report."}
design_name: {ja: "設計の名称。", en: "The design's name."}
design_claimed: {ja: "申請された計算書の値。", en: "Figures from a submitted calculation, by name."}
of: {ja: "合計する集まり。この名前の直下に配置したブロック。", en: "The collection to sum over: the blocks placed directly under this name."}
away: {ja: "載らないことのある荷重。これらの値が 0 か偽の状態も照査する。", en: "A load that can be away. Checks are also tried with these values at 0 or false."}
spares: {ja: "その状態で照査しなくてよい、ブロック内の配置。", en: "The placements in the block that need not be tried in that state."}
methods: {ja: "名前で選ぶ計算方法。use と clause を書く。", en: "The methods that this profile chooses by name, each with `use` and its `clause`."}
design_profile: {ja: "適用基準の ID。--profile があれば、そちらが優先されます。", en: "The id of the profile. --profile wins over it."}
design_unconfirmed: {ja: "記入例の値のまま保存された入力。確かめたら削除します。", en: "Inputs that were saved at their example values. Remove each once it is confirmed."}
in_words: {ja: "計算書で、計算過程の代わりに示す説明。", en: "What a report says in place of this quantity's working."}
statement: {ja: "計算書の「計算方法」に載せる文。", en: "A sentence for a report's statement of methods."}
vary: {ja: "修正案で変えてよい入力と、その範囲。", en: "An input that `mend` may change, and the values that it may take."}
keep: {ja: "修正案が守る寸法の比率。", en: "A proportion that a mended design keeps."}
minimize: {ja: "修正案で最小にする量。", en: "The quantity that `mend` makes least."}
