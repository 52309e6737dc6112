# Faults in reading any file, design or rules. Each entry has the same {blanks} in both languages.
quote:
  ja: "{text}"
  en: "{text}"
did_you_mean:
  ja: "「{word}」の誤りではありませんか。"
  en: " Did you mean {word}?"
not_found:
  ja: "ファイルが見つかりません。ファイル名と場所を確認してください。"
  en: "There is no such file. Check its name and folder."
is_folder:
  ja: "フォルダーが指定されています。ファイルを指定してください。"
  en: "This is a folder. Name a file."
unreadable:
  ja: "ファイルを読み込めません（{cause}）。ファイル名とアクセス権を確認してください。"
  en: "The file cannot be read ({cause}). Check its name and permissions."
encoding:
  ja: "テキストとして読めません。ファイルの種類を確認し、文字コード UTF-8 で保存してください。"
  en: "This cannot be read as text. Check that it is the right kind of file, and save it in UTF-8."
too_large:
  ja: "ファイルが上限の {limit:,} バイトを超えています。指定したファイルが正しいか確認してください。"
  en: "The file is larger than the limit of {limit:,} bytes. Check that it is the right file."
too_deep:
  ja: "入れ子が上限の {limit} 段を超えています。字下げと括弧を確認してください。"
  en: "This is nested deeper than the limit of {limit} levels. Check the indents and brackets."
too_many_values:
  ja: "値の数が、エイリアスを展開すると上限の {limit:,} 個を超えます。値やエイリアスを減らしてください。"
  en: "With its aliases expanded, this has more than the limit of {limit:,} values. Use fewer values or aliases."
syntax:
  ja: "YAML・JSON の書式に誤りがあります（{cause}）。{start} 行目以降の字下げ、コロンの後の空白、括弧、引用符を確認してください。"
  en: "This is not valid YAML or JSON ({cause}). From line {start}, check the indents, brackets, quotes and the space after each colon."
not_a_mapping:
  ja: "「キー: 値」の形の内容がありません。「format: 1」の行から書き始めてください。"
  en: "The file has no `key: value` lines. Begin it with `format: 1`."
several_documents:
  ja: "1 つのファイルに複数の文書があります。「---」の位置でファイルを分けてください。"
  en: "The file holds more than one document. Split it into separate files at `---`."
duplicate:
  ja: "キーが重複しています（最初は {line} 行目）。どちらかを削除してください。"
  en: "This key is given twice (first on line {line}). Remove one."
duplicate_in_mapping:
  ja: "キーが重複しています。どちらかを削除してください。"
  en: "This key is given twice. Remove one."
unknown_alias:
  ja: "エイリアス *{name} の参照先がありません。先に &{name} を定義するか、値を引用符で囲んでください。"
  en: "The alias *{name} refers to nothing. Define &{name} above it, or put the value in quotes."
tag:
  ja: "YAML のタグ {name} は使えません。タグを削除するか、値を引用符で囲んでください。"
  en: "The YAML tag {name} is not supported. Remove it, or put the value in quotes."
key_not_text:
  ja: "キーにリストや括弧は使えません。「キー: 値」の形で書いてください。"
  en: "A key cannot be a list or be in brackets. Write `key: value`."
unknown_unit:
  ja: "単位「{unit}」は使えません。{known} を kN/m3 のように組み合わせて書いてください。"
  en: "The unit {unit} is not known. Combine these, as in kN/m3: {known}."
