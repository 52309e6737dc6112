# Mending a design.
about: {ja: "寸法と配筋をまとめて変え、適合する修正案を探します。", en: "Vary dimensions and bars together, for designs that pass."}
exit_codes:
  ja: "終了コード: 0 適合する案がある、1 ない、2 入力か使い方の誤り、3 不適合はなくなるが判定不能の項目が残る。"
  en: "Exit codes: 0 a design passes, 1 none does, 2 bad input or usage, 3 nothing fails but some items stay unknown."
option_out: {ja: "修正した設計を書き出すファイル。", en: "The file to write the mended design to."}
option_lock: {ja: "変えない入力。キー、見出し（bars など）、名称のいずれか。繰り返せます。", en: "An input to hold: its key, its group (such as bars) or its label. May be repeated."}
option_choose: {ja: "書き出す案。nearest は元の設計に最も近い案（省略時）、least は数量が最小の案。", en: "Which design to write: the nearest to the given one (the default), or that with least concrete and steel."}
no_rules: {ja: "{structure}には、変えてよい寸法の定めがないか、その寸法の入力がありません。入力を 1 つ選ぶ「寸法の検討」（size）を使ってください。", en: "{structure}: the rules name nothing to vary that this design gives. Use `size` on one input."}
given: {ja: 現在の設計, en: As given}
nearest: {ja: 最も近い案, en: Nearest}
least: {ja: 数量が最小の案, en: Least material}
best: {ja: 不適合が最も少ない案, en: Fewest failures}
already: {ja: 現在の設計に不適合はありません。, en: Nothing fails in the design as it is.}
found: {ja: 不適合がなくなる案が見つかりました。, en: These designs have no failure.}
none: {ja: 変えられる範囲には、適合する案がありません。, en: No design within the proportions passes.}
could: {ja: 次の不適合は解消できます。, en: "These can be mended:"}
obstacles: {ja: 次の不適合が残ります。固定した入力、または地盤・荷重・高さなどの条件を見直してください。, en: "These stand in the way. Unlock an input, or reconsider the ground, the loads or the height:"}
still_unknown: {ja: 次の項目は判定不能のままです。, en: "These items stay unknown:"}
warnings: {ja: "{offer}では、次の推奨事項を満たしません。", en: "{offer} does not follow this advice:"}
written: {ja: "{offer}を {file} に書き出しました。", en: "{offer}: written to {file}."}
panel: {ja: 修正案, en: Mend}
help: {ja: 寸法と配筋をまとめて変え、元の設計に最も近い案と、数量が最小の案を探します。変えたくない入力に印を付けてください。, en: "Dimensions and bars are varied together, for the nearest passing design and that with least material. Tick what has to stay."}
find: {ja: 修正案を探す, en: Find designs that pass}
apply: {ja: "「{offer}」にする", en: "Apply: {offer}"}
at_station: {ja: "最も不利な位置（{where}）についての案です。採用した後、区間全体の判定を確かめてください。", en: "These are for the worst station ({where}). Check the whole run after applying one."}
