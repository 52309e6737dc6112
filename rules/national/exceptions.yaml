# The order's own thresholds and minimums, at which the third law of a pass gives way.
rules:
  exception.masonry_table:
    structures: [masonry]
    exception: {by: [jump], items: [masonry.bottom_width]}
    clause: 盛土規制法施行令 別表第四
  exception.cut_table:
    structures: [cut_slope]
    exception: {by: [jump], items: ["cut.*.angle"]}
    clause: 盛土規制法施行令 第8条第1項第1号
  exception.lighter_soil:  # The table's worse soils weigh less.
    structures: [concrete_wall]
    exception: {by: [worse], inputs: [backfill.soil]}
    clause: 盛土規制法施行令 別表第二
  exception.least_coefficient:
    exception: {by: [worse, absence], inputs: [seismic.coefficient], items: [seismic.coefficient]}
    assumed: {ja: 設計水平震度には下限があります。, en: The seismic coefficient has a least value.}
