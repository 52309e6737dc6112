# The letter of corrections. An office replaces any of these in a file of its own: see docs/applications.md.
title: {ja: 指摘事項通知書, en: Notice of corrections}
date: {ja: "{date}", en: "{date}"}
addressee: {ja: "{applicant}　様", en: "To {applicant}"}
addressee_body: {ja: "{applicant}　御中", en: "To {applicant}"}
bodies: {ja: 会社 法人 組合 （株） (株) ㈱ （有） (有) ㈲, en: Ltd Inc}  # A name with one of these words is no person's.
no_applicant: {ja: 申請者, en: the applicant}
office: {ja: 審査担当, en: The reviewing office}
sender: {ja: "{office}　{reviewers}", en: "{office} {reviewers}"}
opening:
  ja: 　ご提出いただきました申請図書を審査しましたところ、下記の事項について補正又はご説明が必要となりました。お手数ですが、ご確認のうえ、回答欄にご記入いただき、補正した図書とともにご提出くださいますようお願いいたします。
  en: We have reviewed the documents of your application, and the points below need to be corrected or explained. Please fill in your answers, and return them with the corrected documents.
nothing:
  ja: 　ご提出いただきました申請図書を審査しましたところ、現時点で補正をお願いする事項はございません。なお、この通知は許可を意味するものではありません。
  en: We have reviewed the documents of your application, and at present there is nothing that we ask you to correct. This notice is not a permit.
follows: {ja: 記, en: Particulars}
fact: {ja: "{name}: {words}", en: "{name}: {words}"}
section: {ja: "{name}（{structure}）", en: "{name} ({structure})"}
heading_number: {ja: 番号, en: No.}
heading_item: {ja: 項目・根拠条項, en: Item and clause}
heading_point: {ja: 指摘内容, en: Point}
heading_answer: {ja: 回答欄, en: Answer}
at_least: {ja: "{limit} 以上", en: "at least {limit}"}
at_most: {ja: "{limit} 以下", en: "at most {limit}"}
above: {ja: "{limit} 超", en: "more than {limit}"}
below: {ja: "{limit} 未満", en: "less than {limit}"}
figure:
  ja: "基準値（{required}）に対し {value} となっており、基準を満たしていません。設計の見直しをお願いいたします。"
  en: "It is {value}, where {required} is required. Please revise the design."
fails: {ja: 基準を満たしていません。設計の見直しをお願いいたします。, en: This does not meet the standard. Please revise the design.}
lacks: {ja: "判定に必要な次の事項が確認できません。図書への記載をお願いいたします: {inputs}", en: "We could not find what is needed to judge this. Please state: {inputs}."}
unshown: {ja: 基準に適合することを確認できません。根拠資料のご提出をお願いいたします。, en: We could not confirm that this meets the standard. Please send documents that show it.}
to_correct: {ja: この項目について、図書の補正又は資料のご提出をお願いいたします。, en: "Please correct the documents on this point, or send further ones."}
claims: {ja: 計算書の値との相違, en: Figures that differ from ours}
claim: {ja: "{label}: 計算書 {theirs}、照査値 {ours}", en: "{label}: {theirs} in your sheets, {ours} in ours"}
claims_differ: {ja: 次の値が照査の結果と一致しません。算定根拠のご説明又は補正をお願いいたします。, en: These figures do not agree with our check. Please explain or correct them.}
reason: {ja: "（照査の内容）{reason}", en: "(From the check) {reason}"}
remark: {ja: "（審査所見）{remark}", en: "(Reviewer's remark) {remark}"}
and_others: {ja: "{item} ほか {count} 項目", en: "{item} and {count} more"}
closing: {ja: ご不明な点がございましたら、審査担当までお問い合わせください。, en: Please contact us if anything is unclear.}
end: {ja: 以上, en: End of notice}
