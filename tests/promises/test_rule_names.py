"""Every name that format 1 released in rules/ and formulas/ can still be read and replaced."""

import hashlib

import pytest

from yoheki.engine.program import Profile
from yoheki.folders import data_folder
from yoheki.language.blocks import namespace_of
from yoheki.language.entries import is_for
from yoheki.language.names import Key
from yoheki.language.released import Released

RELEASED_PROFILES = ["national", "hirakata", "tokyo", "shiga"]


def test_the_record_is_as_it_was_released():
    files = sorted((data_folder("rules") / "released").glob("*.yaml"))
    content = b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in files)
    assert hashlib.sha256(content).hexdigest()[:16] == "cc9561be92bc0c3e"


@pytest.mark.parametrize("profile", RELEASED_PROFILES)
def test_each_name_resolves_in_each_structure_that_had_it(profile):
    rulebook = Profile(profile).rulebook
    released, count = rulebook.authors.released, 0
    for structure, families in released.structures.items():
        assert families <= rulebook.structures[structure].families
        names = namespace_of(rulebook.select(structure))
        today = {*names.entries.named, *(Key(False, name) for name in names.placements)}
        keys = released.known(families, "").keys
        moved = {
            key._replace(name=names.ownership.name_for(key.name, shipped=False, is_check=key.is_check)) for key in keys
        }
        assert moved - today == set(), structure
        count += len(keys)
    assert count > 1000


def can_be_placed(block, parts, blocks):
    included = [other for part in parts if part.block == block for other in part.includes]
    return block in blocks and all(can_be_placed(other, parts, blocks) for other in included)


@pytest.mark.parametrize("profile", RELEASED_PROFILES)
def test_each_block_can_be_placed_and_has_all_its_names(profile):
    """A profile may place a block where no shipped rule does."""
    rulebook = Profile(profile).rulebook
    released = rulebook.authors.released
    for structure, families in released.structures.items():
        parts = [part for part in released.parts if part.block and (not part.structures or part.structures & families)]
        names = namespace_of(rulebook.select(structure))
        blocks = {part.block for part in parts}
        for part in (part for part in parts if can_be_placed(part.block, parts, blocks)):
            contents = names.contents(rulebook.authors.block_named(part.block, shipped=False))
            today = {name for name, _ in contents}
            inner = {name.partition(".")[0] for name, entry in contents if entry.kind in ("placement", "move")}
            wanted = {*(key.name for key in part.names), *(name for name, _ in part.places)}
            assert {name for name in wanted - today if name.partition(".")[0] not in inner} == set(), (
                structure,
                part.block,
            )


@pytest.mark.parametrize("profile", RELEASED_PROFILES)
def test_a_profile_that_extends_none_can_supply_what_the_formulas_ask_for(profile):
    rulebook = Profile(profile).rulebook
    released = Released(["formulas"], [])
    for structure, families in released.structures.items():
        formulas = (document for layer, document in rulebook.files if layer == 0 and is_for(document, families))
        asked = {
            name
            for document in formulas
            for name, body in document.get("rules", {}).items()
            if is_for(body, families) and "label" in body and body.keys() <= {"label", "symbol", "unit", "structures"}
        }
        assert asked - released.known(families, "").values == set(), structure
