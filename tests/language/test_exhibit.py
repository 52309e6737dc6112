"""Figures, plots, summaries and topics."""

import pytest
from shipped import report

from support import refusal_of

RULES = """
    x: {symbol: x, unit: m, axis: {from: 0, to: a, step: 0.5}}
    y: {symbol: y, formula: x * (a - x)}
    top: {label: Top, symbol: ymax, max: y, over: x}
    sums: {label: Sums, working: [top]}
    c: {require: top <= b^2, clause: '1'}
"""


def blocks(toy, extra, kind, **inputs):
    toy.rules(RULES + f"    {extra}")
    source = {"format": 1, "structure": "box", "a": 2, "b": 3, **inputs}
    return [block for block in report(source, toy.path).blocks if block.kind == kind]


def test_a_new_structure_is_drawn_from_its_yaml(toy):
    shapes = """picture: {figure: [box]}
    box.body: {shape: polygon, style: concrete, points: [[0, 0], [a, 0], [a, b]]}
    box.width: {shape: dimension, side: below, shows: [a], points: [[0, 0], [a, 0]]}
    box.lid: {shape: note, label: <lid>, points: [[0, b]]}
    box.unknown: {shape: note, label: never, points: [[0, n * b]]}"""
    (figure,) = blocks(toy, shapes, "figure")
    assert 'data-keys="a"' in figure.svg and "&lt;lid&gt;" in figure.svg and "never" not in figure.svg


def test_a_plot_marks_the_extreme_and_its_table_lists_the_axis(toy):
    (figure,) = blocks(toy, "curve: {plot: top}", "figure")
    assert "x = 1 m, ymax = 1 m²" in figure.svg
    rows = blocks(toy, "", "table")[-1].rows
    assert [float(cells[-1].text) for cells in rows] == [0, 0.75, 1, 0.75, 0]
    assert rows[2][0].tone == "strong"


def test_a_summary_leaves_out_empty_rows(toy):
    rows = "[{label: Both, cells: [a + b]}, {label: Neither, cells: [0]}]"
    table = blocks(toy, f"t: {{summary: {{columns: [{{label: L, unit: mm}}], rows: {rows}}}}}", "table")[-1]
    assert [[cell.text for cell in cells] for cells in table.rows] == [["Both", "5000.000"]]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("s: {shape: polygon, points: [[0, 0], [a, b]]}", "at least 3 points"),
        ("s: {shape: note, points: [[0, 0, 0]]}", "[x, y]"),
        ("s: {shape: note, points: [[0, load]]}", "kN"),
        ("s: {shape: note, points: [[x, 0]]}", "x"),
        ("f: {figure: [nothing]}", "nothing"),
        ("p: {plot: y}", "y"),
    ],
)
def test_faults_name_their_line(toy, entry, message):
    told = refusal_of(lambda: blocks(toy, entry, "figure"))
    assert "toy.yaml:9" in told and message in told
