"""The page, with one design and with a ledger."""

import re

import openpyxl
import pytest
from playwright.sync_api import expect
from shipped import EXAMPLES
from web.controls import choose, field, item, saved, settle, start_from

import yoheki
from yoheki.inputs.design import Design
from yoheki.language.document import MAX_BYTES

LEDGER = "name,structure,wall.height,wall.embedment,drainage.hole_diameter\nA,masonry,2,0.5,75\nB,masonry,2,0.5,30\n"


def test_tokyos_example_fails_in_hirakata_and_is_mended(page, tmp_path):
    choose(page, "#profile", "tokyo")
    page.click("#clear")
    expect(field(page, "wall.height")).to_have_value("")
    for key, (text, _) in Design(EXAMPLES / "l-wall.yaml").settings.items():
        if key not in ("format", "structure"):
            control = field(page, key)
            control.select_option(text) if control.locator("option").count() else control.fill(text)
    expect(page.locator("#verdict")).to_contain_text("Verdict: PASS")
    expect(item(page, "normal.sliding")).to_contain_text("1.520")

    choose(page, "#profile", "hirakata")
    expect(item(page, "normal.heel.steel")).to_contain_text("FAIL")
    item(page, "normal.heel.steel").locator("summary").press("Enter")
    expect(item(page, "normal.heel.steel").locator(".steps")).to_contain_text("σ")
    page.click('[data-panel="compare"]')
    expect(page.locator("#compare")).to_contain_text("design moment of the heel")

    page.click('[data-panel="size"]')
    page.select_option("#vary", "bars.heel.spacing")
    page.click("#find")
    page.click("#apply")
    expect(page.locator("#verdict")).to_contain_text("Verdict: PASS")
    expect(field(page, "bars.heel.spacing")).to_be_focused()

    assert saved(page, '[data-report="pdf"]', tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert "Verdict: PASS" in saved(page, '[data-report="html"]', tmp_path / "a.html").read_text("utf-8")
    assert yoheki.check(saved(page, "#save", tmp_path / "a.yaml"), "hirakata").verdict == "pass"


def test_an_error_stands_at_its_field_and_a_reload_loses_nothing(page):
    field(page, "wall.height").fill("3450")
    for _ in range(2):
        expect(field(page, "wall.height")).to_have_attribute("aria-invalid", "true")
        expect(field(page, "wall.height")).to_have_accessible_description(re.compile("3450 mm"))
        expect(field(page, "wall.height")).to_have_value("3450")
        expect(page.locator("#verdict")).to_have_text("The input has errors")
        page.reload()
    page.click("text=日本語")
    expect(page.locator("#verdict")).to_have_text("入力に誤りがあります")


def test_the_field_in_focus_lights_its_dimension(page):
    field(page, "base.width").fill("2.75")
    expect(page.locator("#drawing .lit")).to_have_text("2750")
    page.keyboard.press("Tab")
    expect(page.locator("#drawing .lit")).to_have_attribute("data-keys", "base.thickness")


def test_an_unknown_item_leads_to_the_field_that_it_lacks(page):
    page.click(".folded >> text=Water")
    field(page, "water.behind").fill("1")
    page.locator('#items [data-field="backfill.saturated_weight"]').first.press("Enter")
    expect(field(page, "backfill.saturated_weight")).to_be_focused()


def test_other_structures_and_examples_lose_nothing(page):
    field(page, "wall.height").fill("2.9")
    choose(page, "#profile", "shiga")
    expect(page.locator("#structure")).to_have_value("gravity")
    choose(page, "#profile", "national")
    choose(page, "#structure", "cantilever")
    expect(field(page, "wall.height")).to_have_value("2.9")
    start_from(page, "l-wall", "national")
    page.click("#undo")
    expect(field(page, "wall.height")).to_have_value("2.9")


def test_a_slope_opens_from_a_file_and_takes_another_layer(page):
    page.set_input_files("#design-file", EXAMPLES / "fill-slope.yaml")
    expect(field(page, "layers.2.cohesion")).to_have_value("20")
    expect(item(page, "normal.slip")).to_contain_text("pass")
    page.click('[data-add^="layers."]')
    field(page, "layers.3.cohesion").fill("5")
    expect(item(page, "normal.slip")).to_contain_text("unknown")


def test_a_dropped_ledger_is_audited_and_its_worst_wall_opens(page, tmp_path):
    dropped = "text => { const data = new DataTransfer(); data.items.add(new File([text], 'walls.csv')); return data }"
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(dropped, LEDGER)})
    expect(page.locator("#worst tr")).to_have_count(3)
    assert openpyxl.load_workbook(saved(page, "#workbook", tmp_path / "a.xlsx")).worksheets[0]["F3"].value == "fail"
    page.click("[data-wall]")
    expect(field(page, "drainage.hole_diameter")).to_have_value("30")
    expect(page.locator("#verdict")).to_contain_text("FAIL")


def test_a_ledgers_words_are_settled_from_lists(page, tmp_path):
    page.click('[data-screen="ledger"]')
    ledger = "記号,タカサ\nA型,2\n".encode()
    page.set_input_files("#ledger-file", {"name": "a.csv", "mimeType": "text/csv", "buffer": ledger})
    page.select_option('[data-header="記号"]', "structure")
    page.select_option('[data-word="A型"]', "Dry stone wall")
    expect(page.locator("#worst")).to_contain_text("FAIL")
    page.select_option('[data-header="タカサ"]', label="Visible height")
    expect(page.locator("#worst")).to_contain_text("2.00")
    assert '"A型": "Dry stone wall"' in saved(page, "#save-mapping", tmp_path / "a.yaml").read_text("utf-8")


def test_no_verdict_outlives_the_server(page):
    page.route("**/page/check*", lambda route: route.abort())
    field(page, "wall.height").fill("9")
    expect(page.locator("#message")).to_contain_text("does not answer")
    expect(page.locator("#verdict")).to_be_empty()


def hold(page, route):
    """The next request to a route gets no answer until the test lets it go on."""
    held = []
    page.route(f"**/page/{route}?*", lambda request: request.continue_() if held else held.append(request))

    def caught():
        while not held:
            page.wait_for_timeout(10)
        return held[0]

    return caught


def release(page, request):
    with page.expect_event("requestfinished", lambda finished: finished == request.request):
        request.continue_()
    page.evaluate("fetch('/').then(response => response.text())")  # The page has had its turn by the end of this.


def test_while_a_form_is_on_its_way_there_is_no_verdict_and_no_typing(page):
    check, form = hold(page, "check"), hold(page, "form")
    field(page, "wall.height").fill("2.9")
    page.select_option("#profile", "tokyo")
    release(page, check())
    expect(page.locator("#verdict")).to_be_empty()
    field(page, "wall.height").focus()
    page.keyboard.type("1")
    release(page, form())
    settle(page)
    expect(field(page, "wall.height")).to_have_value("2.9")
    expect(page.locator("#drawing")).to_contain_text("2900")


def test_a_form_that_does_not_come_leaves_no_verdict_and_can_be_asked_for_again(page):
    page.route("**/page/form*", lambda route: route.abort(), times=1)
    page.select_option("#profile", "tokyo")
    expect(page.locator("#message")).to_contain_text("does not answer")
    expect(page.locator("#verdict")).to_be_empty()
    page.click("#retry")
    expect(page.locator("#items")).to_contain_text("Tokyo")


def test_an_example_that_comes_late_does_not_replace_a_later_choice(page):
    late = hold(page, "example")
    page.select_option("#example", "gravity")
    start_from(page, "masonry", "national")
    release(page, late())
    settle(page)
    expect(page.locator("#structure")).to_have_value("masonry")


def test_a_size_found_for_another_input_is_not_offered(page):
    late = hold(page, "size")
    page.click('[data-panel="size"]')
    page.select_option("#vary", "wall.height")
    page.click("#find")
    page.select_option("#vary", "base.width")
    release(page, late())
    expect(page.locator("#sized")).to_be_empty()


def test_a_change_that_nobody_asked_for_is_told(page):
    choose(page, "#profile", "shiga")
    expect(page.locator("#notice")).to_contain_text("does not cover Cantilever wall")
    page.set_input_files("#design-file", EXAMPLES / "l-wall.yaml")
    expect(page.locator("#notice")).to_contain_text("profile has been changed")
    settle(page)
    page.evaluate("""sessionStorage.yoheki = sessionStorage.yoheki.replace(/"profile":"\\w+"/, '"profile":"gone"')""")
    page.reload()
    expect(page.locator("#notice")).to_contain_text("gone is no longer available")


@pytest.mark.parametrize(
    ("text", "why"), [(b"wall: [", "a.yaml"), (b" " * (MAX_BYTES + 1), "too large")], ids=["bad", "big"]
)
def test_a_verdict_is_not_taken_for_that_of_a_file_that_did_not_open(page, text, why):
    page.set_input_files("#design-file", {"name": "a.yaml", "mimeType": "text/plain", "buffer": text})
    expect(page.locator("#message")).to_contain_text(why)
    expect(page.locator("#notice")).to_contain_text("not this file's")


def test_example_values_are_marked_until_they_are_replaced(page):
    count = page.locator(".sample").count()
    field(page, "wall.height").fill("２．９")
    page.reload()
    expect(page.locator("#samples")).to_contain_text(f"example values: {count - 1} ")
    page.click("#samples")
    expect(field(page, "wall.embedment")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#samples")).to_contain_text(f"example values: {count - 2} ")
    page.click("#clear")
    expect(page.locator("#samples")).to_be_hidden()


def test_arrow_keys_go_through_the_examples_and_each_can_be_undone(page):
    field(page, "name").fill("mine")
    for _ in range(2):  # An example may bring its own profile, and with it another list.
        before = field(page, "name").input_value()
        page.press("#example", "ArrowDown")
        expect(field(page, "name")).not_to_have_value(before)
        expect(page.locator("#example option:checked")).to_have_text(field(page, "name").input_value())
    page.click("#undo")
    page.click("#undo")
    expect(field(page, "name")).to_have_value("mine")


def test_an_entry_of_a_list_is_removed_and_the_next_moves_up(page):
    start_from(page, "fill-slope", "national")
    page.click('[data-remove="layers"][data-number="1"]')
    expect(field(page, "layers.1.cohesion")).to_have_value("20")
    expect(field(page, "layers.2.cohesion")).to_have_count(0)


def test_a_worksheets_name_is_not_carried_to_another_ledger(page):
    page.click('[data-screen="ledger"]')
    for name in ("a.csv", "b.csv"):
        page.fill("#sheet", "North" if name == "b.csv" else "")
        page.set_input_files("#ledger-file", {"name": name, "mimeType": "text/csv", "buffer": LEDGER.encode()})
        expect(page.locator("#audited .file")).to_contain_text(name)
    expect(page.locator("#sheet")).to_have_value("")


def test_an_error_is_named_by_its_label_in_the_comparison_too(page):
    page.click('[data-panel="compare"]')
    field(page, "wall.height").fill("x")
    expect(page.locator("#compare [data-field]")).to_have_text(field(page, "wall.height").get_attribute("data-title"))


def test_a_ledger_is_still_there_after_a_reload(page, tmp_path):
    (path := tmp_path / "walls.csv").write_text(LEDGER, "utf-8")
    page.click('[data-screen="ledger"]')
    page.set_input_files("#ledger-file", path)
    expect(page.locator("#worst tr")).to_have_count(3)
    page.reload()
    expect(page.locator("#audited .file")).to_contain_text("walls.csv")
    expect(page.locator("#worst tr")).to_have_count(3)
    path.unlink()
    page.reload()
    expect(page.locator("#message")).to_contain_text("changed or moved")


def test_a_report_tells_which_values_are_still_the_examples(page, tmp_path):
    field(page, "wall.height").fill("3.1")
    report = saved(page, '[data-report="html"]', tmp_path / "a.html").read_text("utf-8")
    listed = report.partition("nobody has confirmed")[2].partition("<")[0]
    assert "Base width" in listed and "Wall height" not in listed
