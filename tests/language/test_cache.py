import sys

import pytest

from yoheki.engine import cache
from yoheki.engine.program import Profile

RULES = "c: {require: a <= 2 m, clause: '1'}"


@pytest.fixture
def compiles(monkeypatch):
    """The structures compiled so far."""
    compiled, compile_ = [], Profile._compile
    monkeypatch.setattr(Profile, "_compile", lambda self, *key: compiled.append(key[0]) or compile_(self, *key))
    return compiled


def afresh(toy):
    """The limit, as a new process would find it."""
    cache._in_memory.clear()
    return toy.item(a=1).limit


def test_rules_are_compiled_once(toy, compiles):
    toy.rules(RULES)
    assert (afresh(toy), afresh(toy), len(compiles)) == (2, 2, 1)


def test_an_edit_to_an_extended_profile_is_seen_at_once(toy):
    child = toy.rules(RULES).extend("c: {label: Width}")
    assert child.item(a=1).limit == 2
    toy.rules(RULES.replace("2 m", "3 m"))
    assert child.item(a=1).limit == 3


def test_a_new_compiler_retires_old_programs(toy, compiles, monkeypatch):
    afresh(toy.rules(RULES))
    monkeypatch.setattr(cache, "_engine_digest", lambda: b"another version")
    assert (afresh(toy), len(compiles)) == (2, 2)


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"m", b"n")])
def test_a_damaged_entry_is_rebuilt(toy, compiles, damage):
    afresh(toy.rules(RULES))
    for entry in (toy.folder / "cache").iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert (afresh(toy), afresh(toy), len(compiles)) == (2, 2, 2)


def test_an_entry_under_anothers_name_is_not_used(toy):
    afresh(toy.rules(RULES))
    one, other = (toy.folder / "cache").iterdir()
    one.write_bytes(other.read_bytes())
    assert afresh(toy) == 2


def test_a_cache_that_cannot_be_written_only_costs_time(toy, compiles, monkeypatch):
    monkeypatch.setenv("YOHEKI_CACHE", str(toy.write("a-file", "") / "cache"))
    toy.rules(RULES)
    assert (afresh(toy), afresh(toy), len(compiles)) == (2, 2, 2)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such permission bits.")
def test_a_folder_that_anyone_may_write_is_not_trusted(toy, compiles):
    afresh(toy.rules(RULES))
    (toy.folder / "cache").chmod(0o777)
    assert (afresh(toy), len(compiles)) == (2, 2)


def test_the_cache_is_pruned_of_its_own_files_only(toy, monkeypatch):
    monkeypatch.setattr(cache, "MAX_FILES", 3)
    (toy.folder / "cache").mkdir(mode=0o700)
    other = toy.write("cache/notes.txt", "mine")
    for limit in range(3):
        afresh(toy.rules(RULES.replace("2 m", f"{limit} m")))
    assert len(list(other.parent.glob("*.program"))) == 3
    assert other.exists()
