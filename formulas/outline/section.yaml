# A report opens its working with the section. A structure supplies the shapes under `drawing`.
structures: [concrete_wall, masonry, certified_precast, crib, unfit_wall, facing, cut_slope]
order: 1
rules:
  sheet.section:
    label: {ja: 断面図（寸法は mm）, en: Section (dimensions in mm)}
    figure: [drawing]
  sheet.layers:
    structures: [concrete_wall]
    label: {ja: 全体の安定に用いる地盤の断面, en: The ground for the overall stability}
    when: given(ground)
    figure: [terrain]
