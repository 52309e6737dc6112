"""Tiny profiles for a toy structure, so that a test of the checker does not depend on any real rule."""

import os
import subprocess
import sys
from textwrap import dedent, indent

import numpy as np
import pytest

import yoheki
from yoheki.engine import judge
from yoheki.engine.columns import Columns
from yoheki.engine.evaluator import Evaluator
from yoheki.engine.program import Profile

# Two lines, so that a test's own first rule is on line 4 of the file.
HEADER = """\
format: 1
id: toy
"""
TRAILER = """\
title: {ja: 試験基準, en: Toy standard}
edition: "2000-01-01"
covers: [box]
"""
# The toy structure. It lies among the formulas, as a real one does.
BOX = """\
structure:
  id: box
  title: {ja: 箱, en: Box}
  families: [solid]
  example: {a: 2, b: 3}
rules:
  a: {label: {ja: 幅, en: Width}, unit: m, input: {min: -100, max: 100}}
  b: {label: {ja: 高さ, en: Height}, unit: m, input: {min: -100, max: 100}}
  n: {input: {}}
  load: {unit: kN, input: {}}
  soil: {input: {choices: {sand: {ja: 砂質土, en: Sand}, clay: {ja: 粘性土, en: Clay}, soft_rock: 軟岩}}}
  wet: {input: {form: flag}}
"""
RELEASED = """\
structures: {box: box solid}
names:
  - values: a b n load soil wet
"""
# `yoheki` in a process of its own, kept from the packaged rules as the `toy` fixture keeps this one.
LAUNCHER = """
import pathlib, sys
from yoheki.language import catalogue, profiles
catalogue.data_folder = profiles.data_folder = lambda name: pathlib.Path("packaged", name)
from yoheki.cli.main import main
"""


class Toy:
    def __init__(self, folder):
        self.folder = folder
        self.path = folder / "toy.yaml"
        self.write("packaged/formulas/box.yaml", BOX)
        self.write("packaged/rules/released/formulas.yaml", RELEASED)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode())
        return path

    def rules(self, rules, blocks=""):
        """Write the profile. The first line of `rules` is line 4."""
        text = f"{HEADER}rules:\n{_nested(rules)}{TRAILER}"
        self.write("toy.yaml", text + (f"blocks:\n{_nested(blocks)}" if blocks else ""))
        return self

    def extend(self, rules, blocks="", name="child"):
        """Write a profile that extends the current one, and make it the current one."""
        text = f"format: 1\nid: {name}\ntitle: {name}\nedition: '2'\nextends: {self.path.name}\n"
        text += "".join(f"{key}:\n{_nested(body)}" for key, body in (("rules", rules), ("blocks", blocks)) if body)
        self.path = self.write(f"{name}.yaml", text)
        return self

    def showing(self, rules, blocks=""):
        """Write a profile whose only check always passes and shows the quantity `x`."""
        return self.rules(f"{dedent(rules).strip()}\nprobe: {{require: true, shows: [x], clause: '0'}}", blocks)

    def check(self, lang="en", **inputs):
        return yoheki.check({"format": 1, "name": "A box", "structure": "box", **inputs}, self.path, lang=lang)

    def item(self, **inputs):
        """The check called `c`."""
        return self.check(**inputs).item("c")

    def x(self, **inputs):
        return self.check(**inputs).values["x"].value

    def design(self, body, encoding="utf-8"):
        """Write a design file. The first line of `body` is line 3."""
        return self.write("design.yaml", f"format: 1\nstructure: box\n{dedent(body).strip()}\n".encode(encoding))

    def check_file(self, path):
        return yoheki.check(path, self.path, lang="en")

    def refusal(self, **inputs):
        """The message with which the profile or the inputs are refused."""
        return refusal_of(lambda: self.check(**inputs))

    def file_refusal(self, path):
        return refusal_of(lambda: self.check_file(path))

    def batch(self, columns):
        """Each check's status and value, and the verdict, for columns in the engine's units."""
        count = len(next(iter(columns.values())))
        program = Profile(self.path).program("box")
        evaluator = Evaluator(
            program, Columns({key: np.array(column, float) for key, column in columns.items()}), count
        )
        with np.errstate(all="ignore"):
            outcomes = {name: judge.judge(check, evaluator) for name, check in program.graph.checks.items()}
        verdicts = judge.verdict(zip(program.graph.checks.values(), outcomes.values(), strict=True))

        def names(kind, codes):
            return [kind(code).name.lower() for code in np.broadcast_to(codes, count)]

        statuses = {name: names(judge.Status, outcome.status) for name, outcome in outcomes.items()}
        values = {name: np.broadcast_to(outcome.value, count).tolist() for name, outcome in outcomes.items()}
        return statuses, values, names(judge.Verdict, verdicts)

    def launch(self, *arguments, before="", stdout=subprocess.PIPE, **environment):
        """Run the command in the toy's folder. `before` is Python to run first."""
        command = [sys.executable, "-c", f"{LAUNCHER}\n{before}\nmain()", *map(str, arguments)]
        return subprocess.run(
            command, cwd=self.folder, env=os.environ | environment, stdout=stdout, stderr=subprocess.PIPE, check=False
        )


def refusal_of(action):
    with pytest.raises(yoheki.InputError) as caught:
        action()
    return str(caught.value)


def _nested(text):
    return indent(dedent(text).strip(), "  ") + "\n"
