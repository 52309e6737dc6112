"""What the figures show agrees with the working, and can be read."""

import re

from shipped import design, report

from yoheki.render.formats.html import render_html


def figures(source, profile):
    return [block.svg for block in report(source, profile).blocks if block.kind == "figure"]


def words(svg):
    return [re.sub("<[^>]+>", "", text) for text in re.findall("<text.*?</text>", svg)]


def test_of_two_equal_wedges_the_plot_marks_the_one_that_is_worked():
    _, _, wedge, plot, *_ = figures(design("l-wall"), "tokyo")
    assert "ω = 58°" in words(wedge) and "ω = 58°, P = 57.190 kN/m" in words(plot)


def test_the_ground_is_drawn_at_the_slope_that_a_profile_assumes():
    section = figures(design("frame-foundation"), "shiga")[0]
    line = re.search(r'<polyline points="([^"]+)" fill="none" stroke="#7a5c2e"', section)[1]
    (x0, y0), *_, (x1, y1) = (map(float, point.split(",")) for point in line.split())
    assert round((x1 - x0) / (y0 - y1), 2) == 1.2


def test_a_long_line_is_listed_outside_the_table_of_conditions():
    ground = [[x / 10, min(max(x / 20 - 7, 0), 10)] for x in range(0, 600, 2)]
    document = report(design("fill-slope") | {"ground": ground}, "national")
    cells = [cell.text for block in document.blocks if block.kind == "table" for row in block.rows for cell in row]
    assert "300 points" in cells and max(map(len, cells)) < 200
    assert "(59.8,\u00a010)" in render_html(document)


def test_the_least_factor_is_written_clear_of_the_map():
    slip = figures(design("fill-slope"), "hirakata")[1]
    baseline = float(re.search(r'<text x="[^"]+" y="([^"]+)"[^>]* aria-label="Fs = 2.061"', slip)[1])
    assert baseline < min(map(float, re.findall(r'<rect x="[^"]+" y="([^"]+)"', slip)))


def test_a_wall_on_layered_ground_shows_which_layer_is_which():
    assert {"layer 1", "layer 2"} <= set(words(figures(design("wall-on-soft-ground"), "hirakata")[1]))
