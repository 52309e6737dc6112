# A frame on a steep face as a leaning wall: one upright's bay, with the weight of frame and infill, under Coulomb's thrust.
# A profile places the block. The face holds a frame that would fall back, so only forward movement is checked.
structures: [cast_frame]
rules:
  face.upper_angle:
    label: {ja: のり肩より上の地表の傾斜角, en: Slope of the ground above the face}
    help: {ja: もたれ式擁壁タイプの土圧に用いる。省略時は水平。, en: "For the thrust on a frame of the leaning type. Level, if left out."}
    symbol: β
    unit: °
    input: {form: slope, min: 0, max: 50}
    absent: 0
    hazard: slope
    worse: higher
  face.surcharge:
    label: {ja: のり肩より上の載荷重, en: Surcharge above the face}
    symbol: q
    unit: kN/m2
    input: {min: 0, max: 200}
    absent: 0
    hazard: load
    worse: higher
blocks:
  leaning_frame:
    takes:
      limit.sliding: {label: {ja: 滑動の所要安全率, en: factor required against sliding}}
      limit.eccentricity: {label: {ja: 底面幅に対する許容偏心距離の比, en: eccentricity allowed over the base width}}
      limit.seat: {label: {ja: 許容支圧応力度, en: bearing stress allowed}, unit: N/mm2}
    rules:
      lean: {label: {ja: 背面と鉛直面のなす角, en: back from the vertical}, symbol: α, unit: °, formula: face.angle - 90°}
      wall_friction: {label: {ja: 壁面摩擦角, en: wall friction}, symbol: δ, unit: °, formula: 2 / 3 * face.friction_angle}
      root:
        label: {ja: 土圧係数の根号の項, en: root term of the coefficient}
        symbol: ζ
        formula: >
          sqrt(sin(face.friction_angle + wall_friction) * sin(face.friction_angle - face.upper_angle)
          / (cos(lean + wall_friction) * cos(lean - face.upper_angle)))
      coefficient:
        label: {ja: 主働土圧係数, en: active coefficient}
        symbol: K
        assumed:
          ja: もたれ式擁壁タイプの土圧は、地山の粘着力を見込まず、試行くさびの最大値に等しいクーロンの式によりました。
          en: The thrust on a frame of the leaning type is Coulomb's, which is the greatest trial wedge. The ground has no cohesion.
        cases:
          - when: face.upper_angle > face.friction_angle
            unknown: {ja: のり肩より上の斜面が内部摩擦角より急なため、土圧が定まりません。, en: "The ground above is steeper than the friction angle, so the thrust has no bound."}
          - then: cos(min(face.friction_angle - lean, 90°))^2 / (cos(lean)^2 * cos(lean + wall_friction) * (1 + root)^2)
      pressing:  # The surcharge lies on the width of the wedge.
        label: {ja: 土圧に換算した載荷重, en: surcharge as it presses}
        symbol: q′
        formula: face.surcharge * cos(lean) * cos(face.upper_angle) / cos(lean - face.upper_angle)
      thrust:
        label: {ja: 縦枠1本が受け持つ土圧, en: thrust on one upright}
        symbol: Pa
        unit: kN
        formula: coefficient * (slide.unit_weight * face.height / 2 + pressing) * face.height * frame.span
      dip: {label: {ja: 土圧が水平となす角, en: dip of the thrust}, symbol: βp, unit: °, formula: lean + wall_friction}
      weight: {label: {ja: 枠と中詰材の重量, en: weight of frame and infill}, symbol: Wfr, unit: kN, formula: (frame.weight + infill.weight) * face.length}
      base: {label: {ja: 縦枠の下端の水平幅, en: level width of the upright's foot}, symbol: B, formula: frame.depth / sin(face.angle)}
      vertical: {label: {ja: 鉛直力の総和, en: sum of vertical forces}, symbol: ΣV, formula: weight + thrust * sin(dip)}
      horizontal: {label: {ja: 水平力の総和, en: sum of horizontal forces}, symbol: ΣH, formula: thrust * cos(dip)}
      resisting:
        label: {ja: 安定モーメント, en: resisting moment}
        symbol: Mr
        unit: kN·m
        formula: weight * (base + face.height * face.batter) / 2 + thrust * sin(dip) * (base + face.height * face.batter / 3)
      offset:
        label: {ja: 前方への偏心距離, en: forward eccentricity}
        symbol: e
        formula: max(base / 2 - (resisting - horizontal * face.height / 3) / vertical, 0)
        assumed: {ja: 枠は地山に密着して打設されるため、後方への偏心は地山が支えるものとしました。, en: "The frame is cast against the face, which carries a resultant that lies behind."}
      eccentricity:
        label: {ja: 偏心距離, en: eccentricity}
        require: offset <= limit.eccentricity * base
        except: [{when: vertical <= 0, status: fail, reason: {ja: 土圧が枠を持ち上げます。, en: The thrust lifts the frame.}}]
      sliding_factor: {label: {ja: 滑動に対する安全率, en: factor against sliding}, symbol: Fs, formula: frame.friction * vertical / horizontal}
      sliding:
        label: {ja: 滑動の安全率, en: sliding}
        require: sliding_factor >= limit.sliding
        except: [{when: face.friction_angle >= face.angle, status: pass, reason: {ja: のり面が内部摩擦角より緩く、土圧は生じません。, en: "The face is no steeper than the friction angle, so nothing pushes."}}]
      seat_stress:
        label: {ja: 縦枠の下端の支圧応力度, en: bearing stress under the upright}
        symbol: σba
        unit: N/mm2
        formula: (weight * sin(face.angle) + thrust * sin(wall_friction)) / (frame.width * frame.depth)
      seat: {label: {ja: 縦枠の下端の支圧応力度, en: bearing stress under the upright}, require: seat_stress <= limit.seat}

      # Where the thrust exceeds the weight, from the foot up to l0, the upright lifts off the face over 1.5·l0.
      gradient: {label: {ja: のり長当たりの土圧の増加, en: growth of the thrust down the face}, symbol: kp, formula: coefficient * slide.unit_weight * frame.span * sin(face.angle)^2 * cos(wall_friction)}
      excess:
        label: {ja: 下端で土圧が自重を上回る荷重, en: load by which the thrust exceeds the weight at the foot}
        symbol: p0
        unit: kN/m
        formula: max(gradient * (face.length + pressing / slide.unit_weight / sin(face.angle)) - weight / face.length * cos(face.angle), 0)
      lifted:
        label: {ja: 土圧が自重を上回る長さ, en: length over which it does}
        symbol: l0
        unit: m
        cases: [{when: excess > 0, then: "min(excess / gradient, face.length)"}, {then: 0}]
        assumed:
          ja: 縦枠の断面力は、片持ち梁としての値と、下端をピンとして地山から離れる区間の値の大きい方としました。
          en: The upright takes the greater of the forces in a cantilever, and in the length that lifts off the face above a pinned foot.
      upright:
        label: {ja: 縦枠, en: upright}
        symbol: L
        block: beam
        with:
          moment: max(excess * lifted^2 / 12, (thrust * cos(wall_friction) / 3 - weight * cos(face.angle) / 2) * face.length)
          shear_force: max(3 / 8 * excess * lifted, thrust * cos(wall_friction) - weight * cos(face.angle))
          breadth: frame.width
          thickness: frame.depth
