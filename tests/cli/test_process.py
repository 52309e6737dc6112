"""What only a process of its own can show: encodings, pipes, terminals and imports."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

CHECK = ("check", "design.yaml", "--profile", "toy.yaml")


@pytest.fixture
def toy(toy):
    toy.design("name: 𠮷田邸\na: 6\nb: 1")
    return toy


def test_text_survives_a_cp932_pipe(toy):
    done = toy.launch(*CHECK, "--lang", "ja", PYTHONIOENCODING="cp932")
    text = done.stdout.decode("cp932")
    assert (done.returncode, done.stderr) == (1, b"")
    assert all(words in text for words in ("??田邸", "24 kN/m3", "kN*m", "総合判定: 不適合"))


def test_json_is_utf_8_whatever_the_pipe(toy):
    done = toy.launch(*CHECK, "--format", "json", PYTHONIOENCODING="cp932")
    assert json.loads(done.stdout.decode("utf-8"))["name"] == "𠮷田邸"


def test_japanese_help_survives_a_pipe_without_japanese(toy):
    done = toy.launch("check", "--help", "--lang", "ja", PYTHONIOENCODING="cp1252")
    assert (done.returncode, b"--profile PROFILE" in done.stdout) == (0, True)


def test_a_closed_pipe_leaves_the_exit_code_alone(toy):
    toy.design("b: 1")
    reader, writer = os.pipe()
    os.close(reader)
    done = toy.launch(*CHECK, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (3, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="Needs a device that is always full.")
def test_output_that_is_lost_is_an_error(toy):
    with Path("/dev/full").open("wb") as full:
        done = toy.launch(*CHECK, stdout=full)
    assert (done.returncode, b"cannot be written" in done.stderr) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Needs a pseudo-terminal.")
@pytest.mark.parametrize(("environment", "coloured"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_colour_on_a_terminal(toy, environment, coloured):
    screen, terminal = os.openpty()
    toy.launch(*CHECK, stdout=terminal, TERM="xterm", **environment)
    shown = os.read(screen, 10_000)
    os.close(terminal)
    os.close(screen)
    assert b"FAIL" in shown
    assert (b"\x1b[" in shown) == coloured


def test_a_warm_check_imports_no_heavy_library_and_says_the_same(toy):
    report = "import atexit; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    cold, warm = (toy.launch(*CHECK, before=report) for _ in range(2))
    assert "sympy" in cold.stderr.decode().split()
    assert {"sympy", "jsonschema", "jinja2", "pydantic", "rich"}.isdisjoint(warm.stderr.decode().split())
    assert warm.stdout == cold.stdout
    assert b"Verdict: FAIL" in warm.stdout  # and so without colour


def test_python_dash_m_runs_the_command(tmp_path):
    done = subprocess.run([sys.executable, "-m", "yoheki", "chek"], cwd=tmp_path, capture_output=True, check=False)
    assert (done.returncode, b"Did you mean check?" in done.stderr) == (2, True)
