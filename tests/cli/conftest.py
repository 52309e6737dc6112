import pytest

RULES = """
    wall.weight: {label: {ja: 単位体積重量, en: Unit weight}, unit: kN/m3, input: {}, default: 24, clause: 第2条}
    wall.face.batter: {label: Batter, input: {form: batter}, absent: 0, help: Of the front face.}
    c: {label: {ja: 幅, en: Width}, require: a + wall.face.batter * b <= 5 m, when: not given(soil), clause: 第1条}
    d: {label: Moment, require: wall.weight * b^4 <= 9000 kN·m, clause: 第3条}
    e: {review: Look., when: given(soil) and soil == 'clay', clause: 第4条}
"""


@pytest.fixture
def toy(toy):
    return toy.rules(RULES)
