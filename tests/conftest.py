import gc
import os
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from support import Toy
from yoheki.cli.main import run
from yoheki.engine import cache
from yoheki.language import catalogue, profiles

# The same examples on every run, and none failed for being slow.
settings.register_profile(
    "yoheki", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("yoheki")

# As the command does. Otherwise a sixth of the time to compile goes on looking for garbage among the rules.
gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def _apart_from_the_user(tmp_path_factory):
    """A run has one cache, which its workers share: an entry is named by its content and written whole."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("YOHEKI_CACHE", str(folder / "cache"))
        patch.setenv("LC_ALL", "C.UTF-8")
        for name in {"NO_COLOR", "YOHEKI_RULES", "PYTHONIOENCODING"} & os.environ.keys():
            patch.delenv(name)
        yield


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """A toy profile, with a cache of its own and none of the packaged formulas or rules."""
    for module in (catalogue, profiles):
        monkeypatch.setattr(module, "data_folder", lambda name: tmp_path / "packaged" / name)
    monkeypatch.setattr(cache, "_in_memory", {})
    monkeypatch.setenv("YOHEKI_CACHE", str(tmp_path / "cache"))
    return Toy(tmp_path)


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def command(toy, capsys, monkeypatch):
    """Runs a command line in this process, in the toy's folder."""
    monkeypatch.chdir(toy.folder)
    return lambda line: Outcome(run(line.split()), *(text.replace("\r\n", "\n") for text in capsys.readouterr()))
