"""A decision stands beside what was computed, until what its item rests on changes."""

from pathlib import Path

import pytest

A = "L型擁壁 A"


def lapsed(office, *more):
    return [one["lapsed"] for one in office.checked(*more)["decisions"]]


def test_a_decision_closes_a_point_and_changes_no_result(office, site):
    office.write(site)
    before = office.checked()
    assert office.decide(A, "地盤反力度", "免除", "--remark", "改良済み: #1\n別紙", "--date", "2026-12-01")[0] == 0
    after = office.checked()
    assert (after["sections"], after["verdict"]) == (before["sections"], "fail")
    assert [one for one in before["open"] if one not in after["open"]] == [{"section": A, "item": "normal.bearing"}]
    (decision,) = after["decisions"]
    assert [decision[key] for key in ("decision", "remark", "by", "date")] == [
        "waived",
        "改良済み: #1\n別紙",
        "甲",
        "2026-12-01",
    ]
    assert "This file holds decisions by: 甲 (1)" in office("check", "site.yaml")[1]
    office.decide(A, "normal.bearing", "correction")
    assert office.checked()["open"] == before["open"] and len(office.checked()["decisions"]) == 1


@pytest.mark.parametrize(
    ("change", "lapses"),
    [
        (lambda site: site["sections"][0]["base"].update(width="2.01"), True),
        (lambda site: site["sections"][0]["wall"].update(height="2.4～3.4"), True),
        (lambda site: site["common"]["foundation"].update(allowable_bearing="149"), True),
        (lambda site: site.update(profile="national"), True),
        (lambda site: site["sections"][0].update(name="A"), True),
        (lambda site: site["sections"][0]["base"].update(width="2000 mm"), False),
        (lambda site: site["sections"][0]["bars"]["stem"].update(size="D25"), False),
        (lambda site: site["common"]["drainage"].update(hole_diameter="100"), False),
        (lambda site: site["sections"][1]["wall"].update(height="1.4"), False),
        (lambda site: site["sections"].reverse(), False),
    ],
)
def test_it_lapses_when_what_it_rests_on_changes_and_only_then(office, site, change, lapses):
    office.write(site)
    office.decide(A, "normal.bearing", "waived")
    office.edit(change)
    assert lapsed(office) == [lapses]


@pytest.mark.parametrize(
    ("rule", "lapses"), [("limits.bearing.normal: {value: 1.01", True), ("limits.sliding.normal: {value: 1.2", False)]
)
def test_so_with_a_rule(office, site, rule, lapses):
    office.write(site)
    office.decide(A, "normal.bearing", "waived")
    header = "format: 1\nid: town\ntitle: Town\nedition: 2020-04-01\nextends: hirakata\n"
    Path("town.yaml").write_text(f"{header}rules:\n  {rule}, clause: '1'}}\n", "utf-8")
    assert lapsed(office, "--profile", "town.yaml") == [lapses]


def test_an_unread_hazard_lapses_with_its_value(office, site):
    office.write(site | {"profile": "national"})
    office.edit(lambda site: site["sections"][1].update(seismic={"coefficient": "0.2"}))
    (item,) = (one["id"] for one in office.checked()["sections"][1]["items"] if one["status"] == "unknown")
    office.decide("2", item, "waived")
    office.edit(lambda site: site["sections"][1].update(seismic={"coefficient": "0.3"}))
    assert lapsed(office) == [True]


def test_only_what_needs_a_person_can_be_decided(office, site):
    office.write(site)
    code, text = office.decide(A, "normal.sliding", "waived")
    assert code == 2 and "normal.bearing" in text
    assert office("decide", "site.yaml", "--section", A)[0] == 2


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_the_rest_of_the_file_stays_as_it_was_typed(office, site, encoding):
    office.write(site)
    typed = f"# 申請者のメモ\n{Path('site.yaml').read_text('utf-8')}\n# 末尾\n"
    Path("site.yaml").write_bytes(typed.replace("\n", "\r\n").encode(encoding))
    office.decide(A, "normal.bearing", "waived")
    office.decide("4", "のり面の保護と排水", "confirmed")
    assert Path("site.yaml").read_text("utf-8").startswith(typed)
    office("decide", "site.yaml", "--drop", "--section", "4")
    assert len(office.checked()["decisions"]) == 1
    office("decide", "site.yaml", "--drop")
    assert Path("site.yaml").read_text("utf-8") == typed


def test_a_resubmission_shows_what_changed_and_what_is_met(office, site):
    office.write(site)
    office.decide(A, "normal.stem.steel", "correction")
    office.decide(A, "透水層", "confirmed")
    Path("site.yaml").rename("first.yaml")
    site["sections"][0]["bars"]["stem"].update(size="D22", spacing="150")
    office.write(site)
    office("decide", "site.yaml", "--from", "first.yaml")
    found = office.checked("--previous", "first.yaml")
    assert {one["key"] for one in found["changes"]["inputs"]} == {"bars.stem.size", "bars.stem.spacing"}
    met = {one["item"]: one["met"] for one in found["changes"]["points"] if one["section"] == A}
    assert met["normal.stem.steel"] and not met["normal.bearing"]
    assert {one["item"]: one["lapsed"] for one in found["decisions"]} == {
        "normal.stem.steel": True,
        "drainage.layer": False,
    }


@pytest.mark.parametrize(
    ("group", "key", "lapses"), [("foundation", "friction", True), ("concrete", "strength", False)]
)
def test_a_review_lapses_with_what_it_is_about(office, site, group, key, lapses):
    office.write(site)
    office.decide(A, "survey", "confirmed")
    office.edit(lambda site: site["common"][group].update({key: "0.45" if lapses else "27"}))
    assert lapsed(office) == [lapses]


def test_it_follows_a_name_that_only_lost_a_space(office, site):
    office.write(site)
    office.decide(A, "normal.bearing", "waived")
    office.edit(lambda site: site["sections"][0].update(name="Ｌ型擁壁A"))
    assert lapsed(office) == [False]


def test_a_point_is_not_met_by_leaving_out_its_cause(office, site):
    office.write(site, "first.yaml")
    del site["sections"][2]["upper_wall"]
    office.write(site)
    points = office.checked("--previous", "first.yaml")["changes"]["points"]
    assert {one["met"] for one in points if one["section"] == site["sections"][2]["name"]} == {False}
    assert "no longer applies" in office("check", "site.yaml", "--previous", "first.yaml")[1]
