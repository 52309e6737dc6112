# The guideline sizes a weep pipe by its outside.
structures: [wall, facing]
rules:
  drainage.outer_diameter:
    default:
      - when: given(drainage.hole_diameter)
        then: drainage.hole_diameter
        assumed: {ja: 内径と同じとしました。, en: It is taken to be no more than the inside diameter.}
