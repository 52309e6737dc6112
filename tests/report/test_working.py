"""What a report prints is true by hand, and complete."""

import re

import pytest
from report import by_hand
from shipped import covered, design, report

from yoheki.render.formats.html import render_html
from yoheki.render.mathematics.typesetting import LINE, as_text, length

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
    html = render_html(document)
    assert "own formula" not in html  # Every table of forces adds up to its totals.
    assert not re.search(r'normal">\(\d+\)<', html)  # No symbol is a line's number.
    for *stages, result in (*by_hand.chains(html), *by_hand.cells(html)):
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
    wanted = [
        "Design conditions",
        "Weights",
        "Thrust",
        "Loads on the base",
        "Checks",
        "Stem",
        "Forces at the section",
        "Heel",
    ]
    assert [heading for heading in dict.fromkeys(headings) if heading in wanted] == wanted
    results = [by_hand.value(sides[-1]) for sides in by_hand.chains(render_html(document))]
    assert len(results) > 40
    for published in (57.19, 65.77, 1.128, 124.85, 41.537, 6.577):  # P, Mo, d, q1, the stem's Ph and the heel's σc
        assert any(result == pytest.approx(published, abs=0.02) for result in results), published


def test_a_branch_not_taken_stays_out():
    tokyo, hirakata = (render_html(report(design("l-wall"), profile)) for profile in ("tokyo", "hirakata"))
    assert "Coulomb" in hirakata and "Coulomb" not in tokyo
    assert "wedge" in tokyo and "wedge" not in hirakata
    assert "uplift" not in tokyo.lower()


def rows(document, first_heading):
    """Those of the table that follows a heading, by their labels."""
    start = next(at for at, block in enumerate(document.blocks) if getattr(block, "text", "").endswith(first_heading))
    table = next(block for block in document.blocks[start:] if block.kind == "table")
    return {cells[0].text: [cell.text for cell in cells[1:]] for cells in table.rows}


def test_the_heel_takes_the_three_rows_of_tokyos_sheet():
    """資料7 Ⅰ 4.1.6, which rounds as it goes."""
    published = {
        "Heel and the soil over it": (166.530, 1.300, 216.489),
        "Surcharge": (25.480, 1.300, 33.124),
        "Ground pressure": (-181.463, 1.022, -185.505),
        "Total": (10.547, 64.108),
    }
    found = rows(report(design("l-wall"), "tokyo"), "  Heel")
    figures = {label: [float(text.replace("−", "-")) for text in cells if text] for label, cells in found.items()}
    assert figures == {label: pytest.approx(numbers, abs=0.0015) for label, numbers in published.items()}


def test_stresses_are_in_newtons_and_millimetres_with_the_breadth_written_out():
    steps = [block for block in report(design("l-wall"), "tokyo").blocks if block.kind == "step"]
    written = {step.label: "".join(map(as_text, step.parts)) for step in reversed(steps)}
    assert "(2 × 43.615×10^6) / (1000 × 80.499 × 193.17)" in written["Concrete"]  # The sheet's x is 8.049 cm.
    assert "1028.7 mm²" in written["Steel area required"] and "cos" not in written["Steel area required"]


def test_conditions_say_where_they_come_from():
    origins = {label: cells[2] for label, cells in rows(report(design("t-wall-with-key"), "hirakata"), "used").items()}
    assert origins["Wall height"] == "given"
    assert origins["Backfill unit weight"] == "table"
    assert origins["Concrete unit weight"] == "standard"
    assert origins["Land use behind the wall"] == "assumed"


def test_conditions_list_the_friction_that_counted():
    """tan 35° is 0.7002, which 表5-3 caps at 0.6 on gravel."""
    document = report(design("tall-cantilever"), "hirakata")
    assert [cells[1] for label, cells in rows(document, "used").items() if "ase friction" in label] == ["0.6"]
    assert not any("clay" in block.note for block in document.blocks if block.kind == "step")


def test_several_cases_stand_side_by_side():
    found = rows(report(design("tall-cantilever"), "hirakata"), "Summary of results")
    table = next(block for block in report(design("tall-cantilever"), "hirakata").blocks if block.kind == "table")
    assert list(found) == ["pass"] and len(table.headings) == 3 + 5 and len(table.rows) == 4 + 4 * 4


def test_a_section_is_to_scale():
    svg = next(block.svg for block in report(design("l-wall"), "tokyo").blocks if block.kind == "figure")
    points = re.search(r'<polygon points="([^"]+)" fill="#d5d9de"', svg)[1]
    xs, ys = zip(*(map(float, point.split(",")) for point in points.split()), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(2.90 / 3.45, rel=1e-3)
