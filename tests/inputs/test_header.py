"""What a design says about itself: its profile, its project, and values that are only examples."""

import pytest
import yaml
from shipped import design, report

import yoheki
from yoheki.cli.main import run


def test_a_design_is_checked_under_its_own_profile():
    assert yoheki.check(design("l-wall", profile="hirakata")).verdict == "fail"
    assert yoheki.check(design("l-wall", profile="tokyo")).verdict == "pass"


def test_the_option_wins_and_says_so(tmp_path, capsys):
    path = tmp_path / "wall.yaml"
    path.write_text(yaml.dump(design("l-wall", profile="hirakata")))
    assert run(["check", str(path), "--lang", "en"]) == 1 and not capsys.readouterr().err
    assert run(["check", str(path), "--profile", "tokyo", "--lang", "en"]) == 0
    out, err = capsys.readouterr()
    assert "hirakata" in err and "tokyo" in err and "Hirakata City" in out


@pytest.mark.parametrize("named", [None, "nowhere", "../rules/tokyo"])
def test_without_a_known_profile_there_is_no_verdict(named):
    with pytest.raises(yoheki.InputError, match=r"profile: .*tokyo"):
        yoheki.check(design("l-wall", profile=named), lang="en")


@pytest.mark.parametrize(
    "written", ["枚方市 擁壁構造設計指針", "枚方市　擁壁構造設計指針", "枚方", "hirakata city wall design guideline"]
)
def test_a_profile_goes_by_its_title(written):
    assert yoheki.check(design("dry-stone"), written).profile.id == "hirakata"


def test_part_of_two_titles_is_refused():
    with pytest.raises(yoheki.InputError, match="hirakata, shiga"):
        yoheki.check(design("dry-stone"), "設計指針", lang="en")


def test_the_project_is_on_the_cover():
    project = {"title": "造成工事", "site": "一丁目", "number": "0012", "date": "2026-12-01"}
    cover = report(design("dry-stone", project=project), "hirakata", "ja").blocks[0]
    facts = dict(cover.facts)
    assert (cover.work, facts["所在地"], facts["申請番号"], facts["申請者"]) == ("造成工事", "一丁目", "0012", "")
    assert (facts["作成日"], facts["基準の版"]) == ("2026年12月1日", "2016年12月1日版")


@pytest.mark.parametrize("project", ["造成工事", {"owner": "x"}])
def test_a_stray_project_field_is_refused(project):
    with pytest.raises(yoheki.InputError, match="title, site"):
        yoheki.check(design("dry-stone", project=project), "national", lang="en")


def test_an_example_value_is_warned_of_until_it_changes():
    def warnings(**changes):
        source = design("l-wall", unconfirmed={"wall": {"height": "3.45"}, "base.width": "2.90"}, **changes)
        return [
            one.text for one in yoheki.check(source, "tokyo", lang="en").assumptions if "example values" in one.text
        ]

    assert warnings()[0].endswith("wall.height, base.width.")
    assert warnings(base__width="3")[0].endswith(": wall.height.")
    assert warnings(base__width="3", wall__height="3.4") == []
