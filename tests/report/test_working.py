"""What a report prints is true by hand, and complete."""

import re

import pytest
from report import by_hand
from shipped import covered, design, report

from yoheki.render.formats.html import render_html
from yoheki.render.mathematics.typesetting import LINE, length

HARD = {
    "wet": design("t-wall-with-key", backfill__friction_angle=30, backfill__saturated_weight=19, water__behind=1.2),
    "shaken": design("l-wall", seismic__required=True, backfill__slope_angle=10, fence__height=1.1, fence__load=1),
    "loaded": design("gravity", strip__load=30, strip__offset=0.5, strip__width=2, backfill__freeboard=0.2),
    "toppling": design("l-wall", base__width=0.6),
    "bare": {"format": 1, "structure": "cantilever", "wall": {"height": 3}},
}
CASES = [pytest.param(design(name), profile, id=f"{name}-{profile}") for name, profile in covered()]
CASES += [pytest.param(design("catch-wall", wall__top_width=None), "shiga", id="catch-wall-with-a-gap")]
CASES += [
    pytest.param(HARD[name], profile, id=f"{name}-{profile}") for name in HARD for profile in ("hirakata", "tokyo")
]


@pytest.mark.parametrize(("source", "profile"), CASES)
def test_the_printed_numbers_give_the_printed_results(source, profile):
    document = report(source, profile)
    for *stages, result in by_hand.chains(render_html(document)):
        for stage in stages:
            expected = pytest.approx(by_hand.value(result), rel=3.1e-4, abs=by_hand.last_place(result) * 1.001)
            assert by_hand.value(stage) == expected, f"{stage} = {result}"
    parts = [part for block in document.blocks if block.kind == "step" for part in block.parts]
    assert all(length(part) <= LINE + 4 for part in parts)
    has_no_shape = source is HARD["bare"] or source["structure"] in ("evacuation_plan", "other_wall")
    assert has_no_shape or any(block.kind == "figure" for block in document.blocks)


def test_tokyos_sheet_is_worked_in_a_sheets_order():
    document = report(design("l-wall"), "tokyo")
    headings = [block.text.partition("  ")[2] for block in document.blocks if block.kind == "heading"]
    wanted = ["Design conditions", "Weights", "Thrust", "Loads on the base", "Checks", "Stem", "Heel"]
    assert [heading for heading in dict.fromkeys(headings) if heading in wanted] == wanted
    results = [by_hand.value(sides[-1]) for sides in by_hand.chains(render_html(document))]
    assert len(results) > 80
    for published in (57.19, 65.77, 217.37, 124.85, 43.615):  # P, Mo, ΣV, q1 and the stem's M
        assert any(result == pytest.approx(published, abs=0.02) for result in results), published


def test_a_branch_not_taken_stays_out():
    tokyo, hirakata = (render_html(report(design("l-wall"), profile)) for profile in ("tokyo", "hirakata"))
    assert "Coulomb" in hirakata and "Coulomb" not in tokyo
    assert "wedge" in tokyo and "wedge" not in hirakata
    assert "uplift" not in tokyo.lower()


def test_every_numbered_symbol_has_its_line():
    for source in HARD.values():
        document = report(source, "hirakata")
        numbers = {block.number for block in document.blocks if block.kind == "step"}
        numbers |= {cells[0].text for block in document.blocks if block.kind == "table" for cells in block.rows}
        assert set(re.findall(r'normal">\((\d+)\)<', render_html(document))) <= numbers


def test_conditions_say_where_they_come_from():
    tables = [block for block in report(design("t-wall-with-key"), "hirakata").blocks if block.kind == "table"]
    origins = {cells[1].text: cells[4].text for cells in tables[2].rows}
    assert origins["Wall height"] == "given"
    assert origins["Backfill unit weight"] == "table"
    assert origins["Concrete unit weight"] == "standard"
    assert origins["Land use behind the wall"] == "assumed"


def test_a_section_is_to_scale():
    svg = next(block.svg for block in report(design("l-wall"), "tokyo").blocks if block.kind == "figure")
    points = re.search(r'<polygon points="([^"]+)" fill="#d5d9de"', svg)[1]
    xs, ys = zip(*(map(float, point.split(",")) for point in points.split()), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(2.90 / 3.45, rel=1e-3)
