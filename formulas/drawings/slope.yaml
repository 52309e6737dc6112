structures: [slope]
order: 1
rules:
  sheet.terrain:
    label: {ja: 断面図, en: Section}
    figure: [terrain]
