format: 1
id: shiga
title: {ja: 滋賀県 急傾斜地の設計指針, en: Shiga steep-slope design guideline}
source:
  ja: 滋賀県の急傾斜地の設計指針のうち、第5章 のり枠工、第6章 吹付工、第7章 擁壁工。抜粋に表紙がなく、正式な題名と版は不明
  en: Chapters 5 (slope frames), 6 (shotcrete) and 7 (walls) of Shiga Prefecture's steep-slope design guideline. The excerpt has no title page, so its exact title and edition are unknown
edition: {ja: 発行日不明, en: undated}
covers: [gravity, leaning, masonry, crib, other_wall, frame_foundation, precast_frame, sprayed_frame, cast_frame, shotcrete, slope]
