# Every report opens its working with the section. A structure supplies the shapes under `drawing`.
order: 1
rules:
  sheet.shape: {label: {ja: 形状, en: Shape}, working: []}
  sheet.section:
    label: {ja: 断面図, en: Section}
    figure: [drawing]
