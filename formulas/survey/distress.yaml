# The signs of distress that a periodic survey must report. They hold for any wall, under any profile.
structures: [wall]
order: 5
rules:
  condition.cracks:
    label: {ja: 著しいひび割れ, en: Marked cracks}
    clause: &distress 平成20年国土交通省告示第282号 別表一(八)
    when: given(condition.cracks)
    require: condition.cracks != "marked"
    reason: &marked {ja: 著しい変状が記録されています。, en: The survey records it as marked.}
    except:
      - when: condition.cracks == "present"
        <<: &degree
          status: unknown
          reason: {ja: 変状はありますが、著しいかどうかの記録がありません。現地で程度を確かめてください。, en: "It is there, and the survey does not say whether it is marked. See it on site."}
  condition.tilt:
    label: {ja: 著しい傾斜, en: Marked tilt}
    clause: *distress
    when: given(condition.tilt)
    require: condition.tilt != "marked"
    reason: *marked
    except: [{when: condition.tilt == "present", <<: *degree}]
  condition.bulging:
    label: {ja: 著しいはらみ, en: Marked bulging}
    clause: *distress
    assumed: &as_tilt {ja: 告示は、はらみと沈下を挙げていません。傾斜と同じに扱いました。, en: The notice does not name bulging or settlement. They are taken as tilt is.}
    when: given(condition.bulging)
    require: condition.bulging != "marked"
    reason: *marked
    except: [{when: condition.bulging == "present", <<: *degree}]
  condition.settlement:
    label: {ja: 著しい沈下・ずれ, en: Marked settlement or slip}
    clause: *distress
    assumed: *as_tilt
    when: given(condition.settlement)
    require: condition.settlement != "marked"
    reason: *marked
    except: [{when: condition.settlement == "present", <<: *degree}]
  condition.soil_loss:
    label: {ja: 目地からの土砂の流出, en: Soil running from the joints}
    clause: *distress
    when: given(condition.soil_loss)
    require: not condition.soil_loss
  condition.blocked_holes:
    label: {ja: 水抜穴の詰まり, en: Blocked weep holes}
    clause: 平成20年国土交通省告示第282号 別表一(九)
    when: given(condition.blocked_holes)
    require: not condition.blocked_holes

  condition.seepage:
    label: {ja: 湧水, en: Seepage}
    assumed: {ja: 告示は湧水を挙げていません。軽微でない湧水は、背面に水位があることを示すものとしました。, en: The notice does not name seepage. More than a slight one is taken to show water behind the wall.}
    when: given(condition.seepage)
    require: condition.seepage in ["none", "slight"] or water.behind > 0
    miss: unknown
    reason: {ja: 湧水があります。背面の水位を調べて入力してください。, en: Water seeps out. Find the level behind the wall and give it.}
  condition.addition:
    label: {ja: 上段擁壁・張出し床版の荷重, en: Load of a wall or slab on top}
    assumed: {ja: 上段擁壁や張出し床版は、その荷重の入力がなければ照査できないものとしました。, en: A wall or slab on top is not judged unless its loads are given.}
    when: given(condition.addition)
    require: condition.addition == "none" or condition.addition == "upper_wall" and given(upper_wall) or condition.addition == "overhang" and given(line_loads)
    miss: unknown
    reason: {ja: 上段擁壁の寸法か、床版の線荷重が必要です。, en: "It needs the upper wall's dimensions, or the slab's line load."}
  condition.grade:
    label: {ja: 点検の判定区分, en: Grade by the last inspection}
    assumed: {ja: 点検で措置が必要とされた擁壁は、適合としないこととしました。, en: A wall that an inspection marked for action does not pass.}
    when: given(condition.grade)
    require: condition.grade in ["1", "2"]
    miss: unknown
    reason: {ja: 点検で、措置が必要と判定されています。, en: The inspection found that it needs action.}
  condition.noted:
    label: {ja: その他の変状の記載, en: Other distress on record}
    assumed: {ja: 変状の記載がある擁壁は、内容を確かめるまで適合としないこととしました。, en: A wall with distress on record does not pass until it is looked into.}
    when: condition.noted
    unknown: {ja: 変状の記載があります。内容を確かめ、該当する変状として入力してください。, en: "Distress is on record. Find out what it is, and give it as that."}
  condition.slight:
    label: {ja: 軽微な変状, en: Slight distress}
    assumed: {ja: 告示の判定基準は「著しい」ものです。軽微な変状は確認事項としました。, en: The notice speaks of marked distress. A slight one is left for review.}
    when: >
      condition.cracks == "slight" or condition.bulging == "slight"
      or condition.tilt == "slight" or condition.settlement == "slight"
      or condition.seepage == "slight"
    review: {ja: 軽微な変状が進んでいないことを確かめてください。, en: Confirm that the slight distress is not growing.}
