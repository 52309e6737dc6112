# The report works out the debris before the load cases that it causes.
structures: [gravity, leaning]
order: 3
rules:
  debris_working: {label: {ja: 崩壊土砂, en: Debris}, block: debris_sheet, when: has.debris}
