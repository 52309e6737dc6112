# Weep pipes, which the guideline sizes by their outside. Each structure's own file supplies the two limits.
structures: [plain_wall, facing]
order: 55
rules:
  drainage.needed:
    structures: [plain_wall, shotcrete]
    label: {ja: 水抜孔を設ける, en: Weep holes are needed}
    formula: true
    clause: 第6章 2.1(4)3), 第7章 第3節(3)3)
  drainage.outer_diameter:
    default:
      - when: given(drainage.hole_diameter)
        then: drainage.hole_diameter
        assumed: {ja: 内径と同じとしました。, en: It is taken to be the same as the inside diameter.}

  drainage.diameter:
    label: {ja: 水抜孔の外径, en: Weep pipe diameter}
    when: drainage.needed
    require: drainage.outer_diameter >= limits.weep_pipe
    except:
      - when: not given(drainage.outer_diameter) and given(drainage.hole_diameter) and 0 < drainage.hole_diameter < limits.weep_pipe
        status: unknown
        reason:
          ja: 内径は下限に足りませんが、規定は外径によります。drainage.outer_diameter を入力してください。
          en: The bore is under the limit, but the limit is on the outside. Give drainage.outer_diameter.
  drainage.area:
    label: {ja: 水抜孔1箇所当たりの面積, en: Area per weep hole}
    when: drainage.needed
    require: drainage.area_per_hole <= limits.weep_area
    level: advice

  impossible.weep_pipe:
    label: {ja: 水抜孔の内径と外径が食い違います。内径は 0（水抜孔なし）より大きく、外径以下にしてください。, en: "The weep pipe's two diameters disagree. Its bore must be over 0, which means no holes, and within its outside."}
    when: given(drainage.hole_diameter) and given(drainage.outer_diameter) and drainage.hole_diameter != drainage.outer_diameter
    require: 0 < drainage.hole_diameter < drainage.outer_diameter
    refuses: drainage.hole_diameter
  drainage.not_needed:
    structures: [slope_frame]
    dismiss: [drainage]
    when: not drainage.needed
    clause: 第5章 表5-2
    reason: {ja: 中詰が水を通すため、水抜孔は必要ありません。, en: "The infill lets water through, so no weep holes are needed."}
