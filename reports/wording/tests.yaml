# The tests that lie beside a profile's rules.
incomplete:
  ja: "テストには design（または structure）と、verdict・refused・items・values のいずれかの期待値が必要です。"
  en: "A test needs a design or a structure, and something to expect: verdict, refused, items or values."
not_refused:
  ja: "入力エラーになるはずの設計が受け付けられました。"
  en: "The design was expected to be refused, but was accepted."
differs:
  ja: "結果は {found} ですが、期待値は {expected} です。"
  en: "Found {found}, but expected {expected}."
nothing:
  ja: "値なし"
  en: "no value"
