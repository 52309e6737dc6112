# On clay, a share of its cohesion acts on the effective width. Saturated, it counts only where it gives less than friction.
chosen: {adhesion: [on_clay]}
takes: {share: limits.adhesion.normal, seismic_share: limits.adhesion.seismic}
structures: [concrete_wall]
rules:
  limits.adhesion.normal:
    label: {ja: 常時に底面で見込む粘着力の割合, en: Share of the cohesion that acts on the base}
    range: [0, 1]
    public: true
    value: 2/3
    assumed: &shares {ja: 底面で見込む粘着力は、常時 2/3、地震時 1/3 としました。, en: "Two thirds of the cohesion act on the base, and a third in an earthquake."}
  limits.adhesion.seismic: {label: {ja: 地震時に底面で見込む粘着力の割合, en: Share of the cohesion that acts in an earthquake}, range: [0, 1], public: true, value: 1/3, assumed: *shares}
blocks:
  sliding:
    rules:
      adhesion_share:
        label: {ja: 粘着力のうち底面で見込む割合, en: share of the cohesion that acts on the base}
        cases: [{when: load.kh_thrust > 0 or load.kh_inertia > 0, then: limits.adhesion.seismic}, {then: limits.adhesion.normal}]
      plain_resistance:
        clause: chosen
        cases:
          - {when: foundation.by_cohesion, then: adhesion_share * foundation.cohesion * effective_width}
          - when: subsoil.clayey and given(foundation.cohesion) and not given(foundation.friction)
            then: min(adhesion_share * foundation.cohesion * effective_width, friction_force)
          - then: friction_force
  large_earthquake:
    rules:
      adhesion_share: {formula: limits.adhesion.seismic}
