"""A whole application on the page."""

import docx
import yaml
from playwright.sync_api import expect
from web.controls import choose, field, item, saved, settle, start_from

import yoheki

WALLS = """名称\t構造形式\t壁高(mm)\t根入れ深さ\t天端幅\t壁体下端の幅\t前面勾配
B\t重力式\t1500\t0.4\t0.5\t1.25\t0
C\t〃\t1200～2000\t0.4\t0.5\t1.6\t0
"""


def section(page, name):
    return page.locator("#section-list button", has=page.locator(f'b:text-is("{name}")'))


def point(page, number, name):
    return page.locator(f'#review [data-section="{number}"][data-point="{name}"]')


def add(page, name, structure):
    page.click("#add-section")
    expect(field(page, "name")).to_be_focused()
    field(page, "name").fill(name)
    choose(page, "#structure", structure)


def test_from_entry_to_the_filed_report(page, tmp_path):
    choose(page, "#profile", "hirakata")
    field(page, "name").fill("A")
    field(page, "bars.stem.size").select_option("D10")
    page.fill("#paste", WALLS)
    expect(section(page, "C")).to_contain_text("INCOMPLETE")
    section(page, "A").click()
    for key in ("backfill.unit_weight", "foundation.friction", "drainage.hole_diameter", "concrete.strength"):
        page.locator("fieldset", has=page.locator(f'[data-key="{key}"]')).locator("[data-share]").click()
        expect(field(page, key)).to_have_value("")
    expect(section(page, "B")).to_contain_text("PASS")
    section(page, "C").click()
    add(page, "D", "cut_slope")
    add(page, "E", "slope")
    field(page, "ground").fill("0\t0\n12\t0\n23\t6\n45\t6\n")
    expect(section(page, "E")).to_contain_text("PASS")
    page.click('[data-move="-1"]')
    expect(page.locator("#section-list b")).to_have_text(["A", "B", "C", "E", "D"])

    page.click('[data-screen="application"]')
    page.fill('[data-header-key="project.applicant"]', "Applicant Co.")
    point(page, 0, "drainage.layer").locator('[data-decide="confirmed"]').click()
    expect(page.locator("#message")).to_contain_text("enter your name")
    page.fill("#reviewer", "Desk 1")
    point(page, 0, "drainage.layer").locator('[data-decide="confirmed"]').click()
    expect(point(page, 0, "drainage.layer").locator(".standing")).to_have_text("confirmed")
    point(page, 0, "normal.stem.steel").locator("input").fill("Thicken the bars.")
    point(page, 0, "normal.stem.steel").locator('[data-decide="correction"]').click()
    expect(point(page, 0, "normal.stem.steel").locator(".standing")).to_have_text("sent back")
    tables = docx.Document(saved(page, '[data-paper="letter.docx"]', tmp_path / "a.docx")).tables
    assert any("Thicken the bars." in row.cells[2].text for row in tables[0].rows)

    first = saved(page, "#application [data-save]", tmp_path / "first.yaml")
    assert [one.verdict for one in yoheki.check(first).sections] == ["fail", *["pass"] * 4]
    answer = yaml.load(first.read_bytes(), yaml.BaseLoader)
    answer["sections"][0]["bars"]["stem"]["size"] = "D16"
    answer["decisions"] = [answer["decisions"][0] | {"by": "The applicant", "section": "B"}]
    (tmp_path / "second.yaml").write_text(yaml.dump(answer), "utf-8")
    page.set_input_files("#resubmitted-file", tmp_path / "second.yaml")
    expect(page.locator("#notice")).to_contain_text("The applicant (1)")
    expect(page.locator("#changes")).to_contain_text("now met")
    expect(point(page, 0, "normal.stem.steel").locator(".standing")).to_have_text("now met")
    expect(point(page, 0, "drainage.layer").locator(".standing")).to_have_text("confirmed")
    expect(point(page, 1, "drainage.layer").locator(".standing")).to_have_text("open")

    address, other = page.url, page.context.new_page()
    page.close()
    other.goto(address)
    report = saved(other, '[data-paper="report.html"]', tmp_path / "a.html").read_text("utf-8")
    assert "Applicant Co." in report and "5 section(s): 5 pass" in report and "Desk 1" in report and "D10" in report


def test_the_worst_failures_come_first_and_the_rest_are_counted(page):
    choose(page, "#profile", "hirakata")
    field(page, "base.width").fill("1.3")
    field(page, "bars.stem.size").select_option("D10")
    field(page, "bars.stem.spacing").fill("400")
    expect(page.locator("#verdict [data-show]").first).to_have_text("Normal: Stem: steel")
    expect(page.locator("#verdict .more")).to_contain_text("more that fail")

    page.click('[data-panel="mend"]')
    page.check('#locks [value="bars.stem.spacing"]')
    page.click("#find-mended")
    page.click('[data-offer="0"]')
    expect(page.locator("#verdict")).to_contain_text("PASS")
    expect(field(page, "bars.stem.spacing")).to_have_value("400")
    page.click("#undo")
    expect(field(page, "base.width")).to_have_value("1.3")


def test_the_applicants_figure_is_typed_beside_ours(page):
    start_from(page, "l-wall", "tokyo")
    page.click('[data-panel="claims"]')
    row = page.locator('[data-row="claimed.normal.sliding"]')
    for typed, standing in (("1.52", "agrees"), ("1.7", "DIFFERS"), ("one", "cannot be read")):
        row.locator("input").fill(typed)
        expect(row).to_contain_text(standing)
    expect(row.locator("input")).to_be_focused()
    expect(page.locator("#verdict")).to_contain_text("PASS")


def test_an_upper_wall_is_chosen_by_name_and_follows_it(page):
    page.click('[data-screen="application"]')
    expect(page.locator("#review")).to_contain_text("example values")
    page.click("#example-application")
    page.click('#review [data-go="1"]')
    field(page, "name").fill("Upper")
    section(page, "下段 逆T型擁壁 C").click()
    settle(page)
    expect(field(page, "upper_wall.section")).to_have_value("Upper")
    expect(item(page, "normal.sliding")).to_contain_text("pass")
