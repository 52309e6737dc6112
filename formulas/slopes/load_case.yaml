# The items of one load case on a slope. A profile places the block with its coefficient and limit.
structures: [slope, concrete_wall]
order: 5
rules:
  resting: {label: {ja: 地震のない場合, en: With no earthquake}, block: slip_search, with: {searched: true, kh: 0}}
  resting_slip: {label: {ja: 地震のない場合の指定したすべり面, en: Given slip with no earthquake}, block: slip_factor, with: {searched: false, kh: 0}}
  resting.factor: {symbol: "Fs,0"}
  resting_slip.factor: {symbol: "Fs,0"}
  resting_factor:
    label: {ja: 地震のない場合の最小安全率, en: Least factor with no earthquake}
    symbol: Fs,0
    least: [{then: resting.factor}, {when: given(slip), then: resting_slip.factor}]

blocks:
  slip_case:
    include: [slip_search]
    takes:
      limit.slip: {label: {ja: すべりの所要安全率, en: factor required against slipping}}
    rules:
      searched: {formula: not given(slip)}
      demanded: {label: {ja: この場合の検討が求められる, en: this case is demanded}, formula: true, public: true}
      slip:
        label: {ja: すべりの安全率, en: Slip}
        require: factor >= limit.slip
        except:
          - when: not demanded and factor < limit.slip
            status: warn
            reason: {ja: 所要安全率を下回ります。この高さでは求められない検討のため、参考です。, en: "The factor falls short. This case is not demanded at this height, so that is advice."}
          - when: pond.stands and factor < limit.slip
            status: unknown
            reason: &flooded
              ja: 所要安全率を下回りますが、斜面を押さえる湛水の重量と水圧を見込んでいません。湛水を考慮した方法で確かめてください。
              en: The factor falls short, but leaves out the weight and thrust of the standing water, which hold the slope up. Use a method that counts them.
      at_rest:  # Otherwise this case is the more severe.
        label: {ja: 地震のない場合のすべりの安全率, en: Slip with no earthquake}
        when: limit.slip < 1 or kh > 0 and stated(layers.dynamic_strength) or not demanded and (given(slip) or factor < 1)
        require: resting_factor >= 1
        except: [{when: pond.stands and resting_factor < 1, status: unknown, reason: *flooded}]
        assumed: {ja: 地震がなくても安全率が 1.0 を下回る斜面は、基準によらず適合としません。, en: A slope whose factor is under 1.0 with no earthquake passes under no standard.}

      worst: {label: {ja: 探索した円, en: Searched circle}, block: slip_search, with: {searched: true, kh: kh}}
      others_searched: {label: {ja: 指定したすべり面のほかに円を探索する, en: circles are searched beside the slip given}, formula: demanded and not searched}
      margin:
        label: {ja: すべり面から地表面の端までの距離, en: distance from the slip to the nearer end of the ground line}
        symbol: Lm
        cases:
          - {when: searched, then: "min(start - section.left, section.right - end)"}
          - then: min(worst.start - section.left, section.right - worst.end)
      search_edge:
        label: {ja: 探索範囲の端からの距離, en: Distance from the edge of the search}
        when: demanded and searched and factor >= 0 or others_searched and worst.factor >= 0
        require: margin >= 0.005 * (section.right - section.left)
        miss: unknown
        unless_shown: shown.other_slips
        reason:
          ja: 最小の安全率が探索範囲の端で生じており、その外にさらに小さい安全率の円があるおそれがあります。地表面を延ばすか、基岩面を入力してください。
          en: "The least factor lies on the edge of the search, so a circle beyond it may be worse. Extend the ground line, or give the bedrock."
        assumed: {ja: 円の探索は、両端が地表面の範囲内にあるものに限りました。, en: The search covers the circles that have both ends within the ground line.}
      other_circles:
        label: {ja: すべての円の最小安全率, en: Least factor over all circles}
        when: others_searched
        require: worst.factor >= limit.slip
        except: [{when: pond.stands and worst.factor < limit.slip, status: unknown, reason: *flooded}]
        shows: [worst.center_x, worst.center_y, worst.radius]
        reason:
          ja: 指定したすべり面のほかに、所要安全率を下回る円があります。すべり面の指定を省略すると、その円の計算を表示します。
          en: Besides the slip given, some circle falls short. Leave out the slip to see that circle's working.
        assumed: {ja: 所要安全率は最小安全率に対するものなので、すべり面の指定があっても円を探索しました。, en: "The limit is on the least factor, so circles are searched even where a slip is given."}
