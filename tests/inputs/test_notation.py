"""The field's ways of writing a figure."""

import math

import pytest

from yoheki.engine.program import Profile
from yoheki.inputs.values import read_value
from yoheki.problems import Fault


def read(key, text):
    return read_value(text, Profile("national").fields["masonry"][key])


@pytest.mark.parametrize(
    ("key", "texts", "number"),
    [
        (
            "wall.height",
            "H=3.5m|約３．５ｍ|3.5m程度|3m50cm|(3.5)|3.5※|3。5|2.0〜3.5|2-3.5|200～350cm|3.5\n(2.0)|3.5m以下",
            3.5,
        ),
        ("wall.height", "10 ft|10 feet", 3.048),
        ("wall.embedment", "0.3〜0.5|0.3m以上", 0.3),
        ("wall.front_batter", "3分|三分|3分勾配|1対0.3|1/0.3|0.3:1|1:0.3〜0.5|3〜5分", 0.3),
        ("wall.front_batter", "3分5厘|3.5分", 0.35),
        ("wall.front_batter", "1割|45度", 1),
        ("wall.front_batter", "直|垂直|90°", 0),
        ("wall.front_batter", "75度", 2 - math.sqrt(3)),
        ("backfill.slope_angle", "1割5分|1:1.5〜2.0", math.degrees(math.atan(1 / 1.5))),
        ("backfill.slope_angle", "100%", 45),
        ("drainage.hole_diameter", "φ75|VP75|75φ|7.5cm|75〜100", 0.075),
        ("drainage.hole_diameter", "無|ナシ|×", 0),
        ("drainage.area_per_hole", "1箇所/3㎡|3m2に1本", 3),
    ],
)
def test_spellings(key, texts, number):
    assert [read(key, text) for text in texts.split("|")] == pytest.approx([number] * (texts.count("|") + 1))


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("wall.height", "3m以上"),
        ("wall.height", "3・5"),
        ("wall.height", "2〜99"),
        ("wall.top_width", "0.3〜0.5"),
        ("wall.front_batter", "15度"),
        ("wall.front_batter", "40%"),
        ("wall.front_batter", "3分以上"),
    ],
)
def test_what_could_mean_something_worse_is_refused(key, text):
    with pytest.raises(Fault) as raised:
        read(key, text)
    assert "number alone" not in raised.value.text.en
