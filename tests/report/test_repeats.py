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
    normal, impact, deposit = (section(document, number) for number in ("7.1", "8.1", "9.1"))
    assert [block.label for block in impact] == ["From 7.1"] and written(impact[0]).startswith("P = 24.033 kN/m")
    for worked in (normal, deposit):
        assert [block.kind for block in worked if block.kind != "step"] == ["table", "figure", "figure"]


def test_a_case_with_the_normal_thrust_says_so():
    document = report(design("tall-cantilever"), "hirakata")
    assert [step.label for step in section(document, "8.1")] == ["From 6.1"]
    assert not any("stem" in step.label.lower() for step in section(document, "7.1"))


def test_the_row_is_named_whenever_the_working_turns_to_it():
    steps = [block for block in section(report(design("catch-wall"), "shiga"), "9.5") if block.kind == "step"]
    rows = [written(step) for step in steps if step.note == "bold in the table"]
    assert rows == ["z = 4 m", "ω = 64°", "z = 1 m", "z = 4 m"]  # At 1 m there is no soil, and so no wedge.


def test_the_table_of_slices_follows_all_its_sums():
    document = report(design("fill-slope"), "hirakata")
    for number in ("4.2", "5.2"):
        first, *_, last = section(document, number)
        assert written(first) == "i = 31" and last.kind == "table"


def test_a_checklist_has_no_columns_of_figures_and_asks_each_question_once():
    blocks = report(design("evacuation-plan"), "tokyo", "ja").blocks
    assert next(block for block in blocks if block.kind == "table").headings == ["判定", "照査項目", "根拠条項"]
    answers = {(written(block), block.tone) for block in blocks if block.kind == "step"}
    assert answers == {("あり", "pass"), ("なし", "fail")}
