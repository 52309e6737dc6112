# What holds for a key by either method: its proportions, the factor without it, and its section in every load case.
chosen: {key: [passive_wedge, shear_plane]}
takes:
  factor_without: limits.sliding_without_key
  least_depth: limits.key.least_depth
  greatest_depth: limits.key.greatest_depth
  middle: limits.key.zone
structures: [concrete_wall]
order: 55
rules:
  key.has_method: {formula: true}
  limits.sliding_without_key: &usual
    public: true
    value: 1.0
    clause: chosen
    assumed:
      ja: 突起は、高さを底版幅の10〜15 %として中央1/3に置き、突起がなくても安全率 1.0 を満たすものとしました。
      en: A key is 10 to 15 % of the base's width deep and lies in its middle third, and the wall has a factor of 1.0 without it.
  limits.key.least_depth: {<<: *usual, value: 10}
  limits.key.greatest_depth: {<<: *usual, value: 15}
  limits.key.zone: {<<: *usual, value: 1/3}
  key: {block: key_proportions, when: has.key}
blocks:
  normal_case:
    include: [sliding_without_key]
  members:
    include: [key_member]
  key_member:  # Each method binds the moment.
    include: [key_resistance]
    rules:
      key:
        label: {ja: 突起, en: Key}
        block: reinforced_section
        when: key.has_bars and on_ground
        with: {shear_force: key_force, thickness: key.width, bars: bars.key, allowable: allowable}
      plain_key:
        label: {ja: 無筋の突起, en: Plain key}
        structures: [plain_wall]
        block: plain_key
        when: has.key and not key.has_bars and on_ground
        with: {shear_force: key_force, allowable: allowable}
  sliding:
    include: [key_resistance]
