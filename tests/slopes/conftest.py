import pytest

import yoheki


@pytest.fixture
def check():
    def check(design, profile="hirakata", **more):
        return yoheki.check({"format": 1, "structure": "slope", **design, **more}, profile, lang="en")

    return check
