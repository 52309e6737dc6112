# The load cases for an earthquake.
method:
  id: earthquake
  order: 100
  title: {ja: 地震時の検討, en: Earthquake}
  choices:
    none: {ja: 定めない, en: none}
    one_level: {ja: 地震時土圧と慣性力を同時に作用させる震度法, en: "one case, with seismic thrust and inertia together"}
    two_levels: {ja: 中地震と大地震について、地震時土圧と慣性力を別々に作用させる震度法, en: "a medium and a large earthquake, each as seismic thrust and as inertia"}
structures: [concrete_wall]
rules:
  seismic.applies: {label: {ja: 地震時の検討が必要, en: The earthquake cases apply}, public: true, formula: false}
  seismic.tall: {label: {ja: 地震時の検討を要する高さ, en: High enough to need an earthquake check}, public: true, formula: false}
