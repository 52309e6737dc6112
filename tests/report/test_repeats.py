"""What load cases share is worked once, and a reader is told where."""

from shipped import design, report

from yoheki.render.mathematics.typesetting import as_text


def section(document, number):
    starts = [at for at, block in enumerate(document.blocks) if block.kind == "heading"]
    start = next(at for at in starts if document.blocks[at].text.startswith(f"{number}  "))
    return document.blocks[start + 1 : next(at for at in starts if at > start)]


def written(step):
    return "".join(map(as_text, step.parts))


def test_a_wedge_that_repeats_is_cited_and_one_that_differs_is_worked():
    document = report(design("catch-wall"), "shiga")
    normal, impact, deposit = (section(document, number) for number in ("6.1", "7.1", "8.1"))
    assert {(block.kind, block.note) for block in impact} == {("step", "as in 6.1")}
    assert written(impact[0]) == "P = 24.033 kN/m"
    assert {block.number for block in impact} <= {block.number for block in normal if block.kind == "step"}
    for worked in (normal, deposit):
        assert [block.kind for block in worked if block.kind != "step"] == ["table", "figure", "figure"]


def test_a_case_with_the_normal_thrust_says_so():
    document = report(design("tall-cantilever"), "hirakata")
    assert {step.note for step in section(document, "7.1")} == {"as in 5.1"}
    assert not any("stem" in step.label.lower() for step in section(document, "6.1"))


def test_the_row_is_named_whenever_the_working_turns_to_it():
    steps = [block for block in section(report(design("catch-wall"), "shiga"), "8.4") if block.kind == "step"]
    rows = [written(step) for step in steps if step.note == "bold in the table"]
    assert rows == ["z = 4 m", "ω = 64°", "z = 1 m", "z = 4 m"]  # At 1 m there is no soil, and so no wedge.


def test_the_table_of_slices_follows_all_its_sums():
    document = report(design("fill-slope"), "hirakata")
    for number in ("3.2", "4.2"):
        first, *_, last = section(document, number)
        assert written(first) == "i = 31" and last.kind == "table"


def test_a_checklist_has_no_columns_of_figures_and_asks_each_question_once():
    blocks = report(design("evacuation-plan"), "tokyo", "ja").blocks
    assert [block for block in blocks if block.kind == "table"][1].headings == ["判定", "照査項目", "根拠条項"]
    answers = {(written(block), block.tone) for block in blocks if block.kind == "step"}
    assert answers == {("あり", "pass"), ("なし", "fail")}
