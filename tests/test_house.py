"""The shape of checker/, as docs/architecture.md gives it, and its manners as a library."""

import ast
import subprocess
import sys
import tomllib
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import yoheki

PACKAGE = Path(yoheki.__file__).parent
FLOORS = ["folders", "wording", "problems", "language", "engine", "inputs", "derivation", "applications", "auditing"]
FLOORS += ["authoring", "jobs", "render", "web", "cli"]
TREES = {
    path.relative_to(PACKAGE).with_suffix("").parts: ast.parse(path.read_bytes())
    for path in PACKAGE.rglob("*.py")
    if path.relative_to(PACKAGE).parts[0].removesuffix(".py") in FLOORS
}


def imports(module):
    """Those within functions and those for types count too."""
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = (*module[: -node.level], *filter(None, (node.module or "").split(".")))
            for alias in node.names:
                yield next(one for one in ((*base, alias.name), base, (*base, "__init__")) if one in TREES)


def test_every_room_has_a_floor():
    rooms = {path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in PACKAGE.rglob("*.py")}
    assert rooms - {"__init__", "__main__", "examples", "formulas", "reports", "rules"} == set(FLOORS)


def test_every_folder_is_installed():
    settings = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))
    folders = {".".join(("yoheki", *module[:-1])) for module in TREES}
    assert folders - set(settings["tool"]["setuptools"]["packages"]) == set()


def test_imports_only_point_down():
    pairs = [(module, other) for module in TREES for other in imports(module)]
    assert [(module, other) for module, other in pairs if FLOORS.index(other[0]) > FLOORS.index(module[0])] == []


def test_no_imports_go_in_a_circle():
    ordered = TopologicalSorter({module: set(imports(module)) for module in TREES}).static_order()
    assert set(ordered) == TREES.keys()


def test_a_class_name_means_one_thing():
    names = Counter(node.name for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []


def test_the_library_leaves_the_host_as_it_was():
    program = """
import sys, numpy
before = sys.getrecursionlimit(), numpy.geterr()
import yoheki
assert (sys.getrecursionlimit(), numpy.geterr()) == before
yoheki.check({"format": 1, "structure": "dry_stone"}, "national")
yoheki.audit({"structure": "dry_stone"}, "national")
assert (sys.getrecursionlimit(), numpy.geterr()) == before
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
