# The command line.
starter:
  ja: "yoheki の設計ファイルです。値は記入例なので、実際の設計に書き換えてください。行頭に # のあるキーは、# を外すと使えます。単位を省略した数値は [ ] 内の単位になります。照査: yoheki check ファイル名 --profile {profile}"
  en: "A design for yoheki. The values are an example: replace them with yours. Remove the # before a key to use it. A bare number is in the unit shown in brackets. To check it: yoheki check FILE --profile {profile}"
