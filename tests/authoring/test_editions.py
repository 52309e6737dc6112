from datetime import date

import pytest

import yoheki
from support import refusal_of


@pytest.fixture
def limit(toy, command):
    toy.write("base/editions/2024-04-01.yaml", "rules: {limits.width: {value: 4, clause: '1'}}")
    toy.write("base/editions/2999-01-01/width.yaml", "rules: {limits.width: {value: 3, clause: '1'}}")

    def limit(profile, as_of=None):
        result = yoheki.check({"format": 1, "structure": "box", "a": 1}, profile, as_of=as_of, lang="en")
        return result.item("width").limit, result.profile.edition

    return limit


def test_the_edition_in_force_is_taken_unless_one_is_pinned(limit):
    assert limit("base") == (4, "2024-04-01")
    assert limit("base@2020-04-01") == limit("base", date(2024, 3, 31)) == (5, "2020-04-01")
    assert limit("base", date(2024, 4, 1)) == (4, "2024-04-01")
    assert limit("base@2999-01-01", date(2021, 1, 1)) == (3, "2999-01-01")


def test_a_day_with_no_edition_is_refused(limit):
    assert "2020-04-01, 2024-04-01, 2999-01-01" in refusal_of(lambda: limit("base@2022-01-01"))
    assert "was in force" in refusal_of(lambda: limit("base", date(2020, 3, 31)))
    assert "not a date" in refusal_of(lambda: limit("base@latest"))


def test_a_parent_follows_the_day_or_its_own_pin(toy, city, limit):
    city("limits.height: {value: 8, clause: '2'}")
    assert [limit("city")[0], limit("city", date(2022, 1, 1))[0], limit("city@2021-04-01")[0]] == [4, 5, 5]
    toy.write(
        "city/profile.yaml", (toy.folder / "city/profile.yaml").read_text("utf-8").replace("base", "base@2020-04-01")
    )
    assert limit("city")[0] == 5


def test_the_flag_and_an_undated_profile(toy, limit, command):
    toy.design("a: 4.5\nb: 1")
    assert command("check design.yaml --profile base").code == 1
    assert command("check design.yaml --profile base --as-of 2021/4/1").code == 0
    assert command("check design.yaml --profile base --as-of someday").code == 2
    toy.write(
        "base/profile.yaml", (toy.folder / "base/profile.yaml").read_text("utf-8").replace('"2020-04-01"', "unknown")
    )
    assert "not known to have been in force" in command("check design.yaml --profile base --as-of 2021-04-01").out


def test_a_misnamed_edition_is_not_passed_over(toy, limit):
    toy.write("base/editions/next.yaml", "rules: {}")
    assert "named by the day" in refusal_of(lambda: limit("base"))


def test_a_later_edition_is_linted_and_tested_by_itself(toy, limit, command):
    toy.write("base/editions/2999-01-01/more.yaml", "rules: {limits.widht: {value: 1, clause: '1'}}")
    assert "more.yaml:1" in command("rules lint --profile base").out
    (toy.folder / "base/editions/2999-01-01/more.yaml").unlink()
    toy.write("base/tests/first.yaml", "tests: [{structure: box, given: {a: 4.5}, items: {width: pass}}]")
    toy.write(
        "base/tests/later.yaml", "edition: 2024-04-01\ntests: [{structure: box, given: {a: 4.5}, items: {width: fail}}]"
    )
    code, out, _ = command("rules test --profile base")
    assert code == 0 and "2 passed" in out and "height: no test" in out and "width" not in out
