# The guideline's own thresholds and minimums, at which the third law of a pass gives way.
rules:
  exception.y_line:
    structures: [concrete_wall, masonry]
    exception: {by: [jump], at: has.upper_load}
    clause: 指針 二段擁壁 Ⅰ
  exception.channel:
    structures: [concrete_wall, masonry]
    exception: {by: [jump], inputs: [channel.depth], at: channel.depth > 300 mm}
    clause: 指針 解説5-3(5)
