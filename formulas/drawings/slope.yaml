structures: [slope]
order: 1
rules:
  sheet.terrain:
    label: {ja: 断面図（寸法は mm）, en: Section (dimensions in mm)}
    figure: [terrain]
  terrain.notes.faces: {shape: gradients, line: ground}
