import pytest
from shipped import covered, design

import yoheki
from yoheki.inputs.profiles import known_profiles


def test_every_structure_has_an_example():
    shown = {design(name)["structure"] for name, _ in covered()}
    assert shown == {structure for profile in known_profiles() for structure in profile.summary.covers}


def test_a_structure_that_a_profile_lacks_names_those_that_have_it():
    with pytest.raises(yoheki.InputError, match="national, hirakata, tokyo"):
        yoheki.check(design("l-wall"), "shiga", lang="en")
