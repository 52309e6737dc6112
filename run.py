#!/usr/bin/env python3
"""Set up .venv if it needs it, then run yoheki or its tests. Needs only Python 3.11 or later.

python run.py check examples/l-wall.yaml --profile tokyo
python run.py test [--quick] [pytest's arguments]
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Holds BEGUN until the first install ends, so that one which was cut short starts afresh.
STAMP = VENV / "yoheki-installed"
BEGUN = "begun"

# Python's own 1 would read as a wall that fails.
NOT_SET_UP = 70
INTERRUPTED = 130

# `test --quick`: what can be run in under a minute.
QUICK = (
    "tests/rules/test_profiles.py::test_its_tests_pass_and_see_every_check_both_pass_and_fail[tokyo]",
    "tests/language",
    "tests/inputs",
    "tests/render",
    "tests/mechanics/test_equilibrium.py",
    "tests/audit/test_judging.py",
    "tests/authoring/test_lint.py",
    "tests/cli/test_commands.py",
    "tests/test_house.py",
    "tests/test_wording.py",
)


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is what an older Python is given)
        print("yoheki needs Python 3.11 or later. / Python 3.11 以降が必要です。", file=sys.stderr)
        return NOT_SET_UP
    testing = arguments[:1] == ["test"]
    try:
        set_up(".[test]" if testing else ".")
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"Setting up {VENV} failed: {error}", file=sys.stderr)
        print("Mend the cause above and run this again. / 上記の原因を解消して再実行してください。", file=sys.stderr)
        return NOT_SET_UP
    if testing:
        return subprocess.call([str(PYTHON), "-m", "pytest", *for_pytest(arguments[1:])], cwd=ROOT)
    # -P: a numpy.py among the user's files is not to be imported.
    return subprocess.call([str(PYTHON), "-P", "-m", "yoheki", *arguments])


def for_pytest(arguments: "list[str]") -> "list[str]":
    """On all cores, unless files or tests are picked out: workers are slow to start, and hide what a test prints."""
    picked = any(".py" in word or word.startswith("-k") or word in ("-s", "--lf") for word in arguments)
    expanded = [part for word in arguments for part in (QUICK if word == "--quick" else [word])]
    return expanded if picked else ["--numprocesses=auto", *expanded]


def set_up(requirement: str) -> None:
    # An editable install holds the checkout's path, so a checkout that has moved is installed again.
    wanted = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = STAMP.read_text("ascii", "replace").split() if STAMP.exists() else []
    damaged = stamp == [BEGUN] or (stamp[:1] == [wanted] and not has("yoheki", "numpy", "yaml", "typer"))
    if not damaged and stamp[:1] == [wanted] and requirement in (".", *stamp):
        return
    print(f"Setting up {VENV} ...", file=sys.stderr)
    # A .venv that works is kept, for it may hold the user's own packages. A broken one may be running this script.
    if damaged or not (has() and succeeds("-m", "pip", "--version")):
        step(getattr(sys, "_base_executable", sys.executable), "-m", "venv", "--clear", str(VENV))
        STAMP.write_text(BEGUN, "ascii")
    step(str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", requirement)
    STAMP.write_text(f"{wanted} {requirement}\n", "ascii")


def has(*modules: str) -> bool:
    """Whether .venv runs as an environment of its own, and finds these modules."""
    found = f"sys.prefix != sys.base_prefix and all(map(importlib.util.find_spec, {modules!r}))"
    return succeeds("-c", f"import importlib.util, sys; sys.exit(not ({found}))")


def succeeds(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), "-P", *arguments], capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def step(*command: str) -> None:
    # Standard output is kept for the result, which may be JSON.
    subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
