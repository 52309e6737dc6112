# The form of the factor against overturning.
method:
  id: overturning
  order: 120
  title: {ja: 転倒の安全率の式, en: Form of the overturning factor}
  choices:
    gross: {ja: 土圧の鉛直成分を安定モーメントに加える, en: the thrust's vertical part adds to the resisting moment}
    net: {ja: 土圧の鉛直成分を転倒モーメントから引く, en: the thrust's vertical part is taken from the overturning moment}
takes: {factor: limits.overturning.normal}
structures: [concrete_wall]
order: 10
rules:
  limits.overturning.normal:
    label: {ja: 常時の転倒の所要安全率, en: Factor required against overturning in the normal case}
    public: true
    value: 1.5
    clause: chosen
    assumed: {ja: 常時の転倒の所要安全率は 1.5 としました。, en: The factor required against overturning is taken as 1.5.}
blocks:
  tipping:
    include: [overturning]
  overturning:
    rules:
      limit.overturning: {formula: limits.overturning.normal, clause: chosen}
      overturning_factor:
        cases:
          - {when: uses.overturning.net, then: (other_resisting - other_overturning) / (thrust_overturning - thrust_resisting), clause: chosen}
          - then: resisting_moment / overturning_moment
      overturning:
        except:
          - when: uses.overturning.net and other_resisting <= other_overturning
            status: fail
            reason: {ja: 土圧以外の水平力だけで、転倒モーメントが安定モーメントに達します。, en: The other horizontal forces alone overturn the wall's weight.}
          - when: uses.overturning.net and thrust_overturning <= thrust_resisting
            status: pass
            reason: {ja: 土圧の作用線が底面内を通るため、土圧による転倒モーメントは生じません。, en: "The thrust's line passes within the base, so it causes no overturning."}
          - when: uses.overturning.gross and overturning_moment <= 0
            status: pass
            reason: {ja: 転倒モーメントが生じません。, en: No overturning moment acts.}
