"""Properties of the evaluator, on rules that use every construct at once."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yoheki.language.graph import word_code

RULES = """
    factors:
      clause: '1'
      table:
        keys: {ground: {category: true}, height: {unit: m}}
        columns: {k: {}}
        rows: [[sand, H <= 2, 0.3], [sand, 2 < H, 0.4], [clay, H <= 3, 0.5]]
    k: {input: {}, default: [{when: 'factors.has_row(soil, b)', then: 'factors.k(soil, b)', clause: '1'}]}
    z: {unit: m, axis: {from: 0, to: b, step: 1, points: [a]}}
    angle: {unit: °, axis: {from: 30, to: 60, step: 15}}
    push: {cases: [{when: wet and z > 1 m, then: z * sin(angle)}, {when: z <= a, then: k * z}, {then: a / n}]}
    worst: {max: push, over: angle}
    total: {sum: worst, over: z}
    peak: {max: worst, over: z, where: z > 0}
    level: {pick: z, at: peak}
    sum_of: {require: total <= 4 m, clause: '2'}
    level_of: {require: 1 m <= level <= a, when: soil == 'sand' or wet, clause: '3'}
    peak_of:
      require: peak / a >= 0.5
      when: n > 0
      except: [{when: a < 1 m, status: fail, reason: Thin.}, {when: soil == 'clay', status: review, reason: Clay.}]
      clause: '4'
    either: {require: not wet or a > b, level: advice, clause: '5'}
"""
LENGTHS = st.sampled_from([None, 0, 0.5, 1, 2, 2.5, 4])
DESIGNS = st.fixed_dictionaries(
    {
        "a": LENGTHS,
        "b": LENGTHS,
        "n": st.sampled_from([None, 0, 1, 3]),
        "wet": st.sampled_from([None, True, False]),
        "soil": st.sampled_from([None, "sand", "clay", "soft_rock"]),
    }
)


def as_number(value):
    return math.nan if value is None else word_code(value) if isinstance(value, str) else value


def test_a_batch_by_hand(toy):
    toy.rules(
        "z: {unit: m, axis: {from: 0, to: a, step: 1}}\nx: {sum: z, over: z}\nc: {require: x <= 3 m, clause: '1'}"
    )
    statuses, values, verdicts = toy.batch({"a": [1, 3, math.nan, 2]})
    assert values["c"] == pytest.approx([1, 6, math.nan, 3], nan_ok=True)
    assert statuses["c"] == ["pass", "fail", "unknown", "pass"]
    assert verdicts == ["pass", "fail", "incomplete", "pass"]


def test_a_row_gives_the_same_result_alone_and_in_a_batch(toy):
    toy.rules(RULES)

    @settings(max_examples=100)
    @given(st.lists(DESIGNS, min_size=1, max_size=6))
    def compare(designs):
        statuses, values, verdicts = toy.batch({key: [as_number(row[key]) for row in designs] for key in designs[0]})
        for row, design in enumerate(designs):
            alone = toy.check(**design)
            assert verdicts[row] == alone.verdict
            for item in alone.items:
                assert statuses[item.id][row] == item.status
                assert values[item.id][row] == pytest.approx(as_number(item.value), nan_ok=True)

    compare()


def test_removing_an_input_settles_nothing_and_every_unknown_says_why(toy):
    toy.rules(RULES)

    @settings(max_examples=150)
    @given(DESIGNS, st.sampled_from(["a", "b", "n", "wet", "soil"]))
    def compare(design, key):
        fewer = design | {key: None}
        for before, after in zip(toy.check(**design).items, toy.check(**fewer).items, strict=True):
            assert after.status in (before.status, "unknown")
            assert after.status != "unknown" or after.reason
            assert all(fewer.get(missing) is None for missing in after.missing)

    compare()
