import pytest
from shipped import design

WALL = design("l-wall")


def test_an_item_is_traced_to_inputs_and_clauses(ask):
    code, text = ask("explain", WALL, "normal.sliding", "--profile", "tokyo")
    assert code == 0
    assert "= normal.resistance / normal.horizontal" in text and "= 86.947 / 57.190" in text
    assert "foundation.friction = 0.4" in text and "資料7 Ⅰ 2.4" in text and "--depth all" in text


def test_the_depth_is_chosen(ask):
    shallow, deep = (ask("explain", WALL, "NORMAL.OFFSET", "--profile", "tokyo", "--depth", n)[1] for n in ("1", "all"))
    assert "normal.resultant =" in shallow and "normal.vertical = " not in shallow
    assert "normal.thrust.wedge.angle = 58°" in deep and "--depth" not in deep
    assert ask("explain", WALL, "normal.offset", "--profile", "tokyo", "--depth", "deep")[0] == 2


def test_a_value_along_an_axis_is_shown_where_it_governs(ask):
    assert "= 57.190 kN/m" in ask("explain", WALL, "normal.thrust.wedge.thrust", "--profile", "tokyo")[1]


def test_an_unknown_item_leads_to_what_is_missing(ask):
    text = ask("explain", design("l-wall", foundation={}), "normal.bearing", "--profile", "hirakata", "--depth", "all")[
        1
    ]
    assert "foundation.allowable_bearing = unknown" in text


def test_a_misspelt_name_gets_the_nearest(ask):
    code, text = ask("explain", WALL, "normal.slidng", "--profile", "tokyo")
    assert code == 2 and "normal.sliding" in text


def test_a_maximum_says_where_it_is_shown(ask):
    out = ask("explain", design("l-wall"), "normal.thrust.wedge.greatest", "--profile", "tokyo")[1]
    assert "at normal.thrust.wedge.angle = 58°" in out


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("滑動の安全率", "normal.sliding"),
        ("大地震時(慣性力)　滑動の安全率", "large_inertia.sliding"),
        ("かかと版のせん断応力度", "normal.heel.shear"),
        ("底版幅", "base.width"),
        ("鉛直力の総和", "normal.vertical"),
    ],
)
def test_a_label_will_do(ask, label, name):
    code, text = ask("explain", design("tall-cantilever"), label, "--profile", "hirakata")
    assert code == 0 and text.replace(":", " ").split()[0] == name


def test_a_label_of_several_members_is_asked_about(ask):
    code, text = ask("explain", WALL, "せん断応力度", "--profile", "tokyo")
    assert code == 2 and "normal.stem.shear, normal.heel.shear" in text
