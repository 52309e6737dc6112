"""Run the YAML tests that lie beside a profile's rules: a design, and what must come of it."""

import math
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..derivation.items import result_of
from ..derivation.result import Result
from ..engine.evaluator import Evaluator
from ..engine.program import Profile
from ..inputs.design import Design
from ..inputs.loaded_design import LoadedDesign, load_design
from ..inputs.values import read_value
from ..language import document
from ..language.document import Mapping
from ..language.graph import Field, Reference, word_code
from ..problems import Fault, InputError, Place, Problem, excerpt, refusal, suggestion
from ..wording import Text, say

FILE_KEYS = {"designs": dict, "tests": list, "tolerance": str, "edition": str}
EXPECTATIONS = {"verdict": str, "refused": str, "items": dict, "values": dict}
TEST_KEYS = {
    "name": str,
    "design": str | dict,
    "structure": str,
    "with": dict,
    "given": dict,
    "tolerance": str,
    **EXPECTATIONS,
}
ITEM_KEYS = ("status", "value", "limit", "utilization", "missing")
TOLERANCE = "0.001"


class RuleTest(NamedTuple):
    name: str
    body: Mapping
    file: Mapping


class TestOutcome(NamedTuple):
    faults: list[Problem]
    asserted: set[tuple[str, str, str]]  # structure, item and status, for each status that the test expected


def find_tests(folder: Path) -> list[RuleTest]:
    tests: list[RuleTest] = []
    problems: list[Problem] = []
    for path in sorted(folder.glob("**/*.y*ml")):
        file = document.parse(document.read_bytes(path), str(path), problems)
        problems += _malformed(file, FILE_KEYS)
        for body in file["tests"] if isinstance(file.get("tests"), list) else ():
            if (
                not isinstance(body, Mapping)
                or body.keys().isdisjoint(("design", "structure"))
                or not any(map(body.get, EXPECTATIONS))
            ):
                problems.append(Problem(getattr(body, "place", file.at("tests")), "tests", say("tests.incomplete")))
                continue
            problems += _malformed(body, TEST_KEYS)
            tests.append(RuleTest(str(body.get("name", "")), body, file))
    if problems:
        raise InputError(problems)
    return tests


def run_test(test: RuleTest, profile: Profile) -> TestOutcome:
    refused = test.body.get("refused")
    given = test.body.get("given") or Mapping(test.body.place)
    with np.errstate(all="ignore"):
        try:
            design = design_of(test)
            fields = profile.fields.get(str(design.get("structure")), {}) if given else {}
            loaded = load_design(design | {name: given[name] for name in given if name in fields}, profile)
        except InputError as error:
            expected = any(problem.key == refused for problem in error.problems)
            faults = [
                problem._replace(place=problem.place if problem.place.line else test.body.place)
                for problem in error.problems
            ]
            return TestOutcome([] if expected else faults, set())
        if refused:
            return TestOutcome([Problem(test.body.at("refused"), refused, say("tests.not_refused"))], set())
        try:
            return _Expectations(test, _supposing(loaded, given)).outcome()
        except InputError as error:
            return TestOutcome(error.problems, set())


def _malformed(mapping: Mapping, kinds: dict[str, Any]) -> Iterator[Problem]:
    for key, value in mapping.items():
        if key not in kinds:
            yield Problem(
                mapping.at(key), key, say("rules.unknown_key", name=excerpt(key), hint=suggestion(key, kinds))
            )
        elif not isinstance(value, kinds[key]):
            kind = {dict: "object", list: "array"}.get(kinds[key], "scalar")
            yield Problem(mapping.at(key), key, say(f"rules.expected_{kind}"))


def design_of(test: RuleTest) -> dict[str, Any]:
    """The design by dotted key, after its changes. A change to nothing removes a key or a whole group."""
    source = test.body.get("design") or {"structure": test.body["structure"]}
    if isinstance(source, str):
        source = test.file.get("designs", {}).get(source) or source
    if isinstance(source, str):
        source = Path(test.file.place.file).parent / source
    settings = _flat(source)
    for key, value in _flat(test.body.get("with", {})).items():
        settings = {other: kept for other, kept in settings.items() if not f"{other}.".startswith(f"{key}.")}
        settings |= {} if value is None else {key: value}
    return {"format": 1, **settings}


def _flat(source: Any) -> dict[str, Any]:
    return {key: setting.value for key, setting in Design(source).settings.items()}


def _supposing(loaded: LoadedDesign, given: Mapping) -> LoadedDesign:
    evaluator = Evaluator(loaded.evaluator.program, loaded.evaluator.columns, 1)
    for name, text in given.items():
        if name in evaluator.program.graph.fields:  # An input is given as a design gives it.
            continue
        quantity = _quantity(evaluator, name, given.at(name))
        if quantity.words is not None:
            number = word_code(str(text))
        else:
            field = Field(
                quantity.label, None, "flag" if quantity.truth else "number", quantity.unit, -math.inf, math.inf, {}
            )
            try:
                number = read_value(str(text), field)
            except Fault as fault:
                raise InputError([fault.at(given.at(name), name)]) from None
        evaluator.suppose(name, np.float64(number))
    return loaded._replace(evaluator=evaluator)


def _quantity(evaluator: Evaluator, name: str, place: Place) -> Any:
    quantities = evaluator.program.graph.quantities
    if name not in quantities:
        raise refusal(place, "rules.unknown_name", name=excerpt(name), hint=suggestion(name, quantities))
    return quantities[name]


def _number(text: object, place: Place) -> float:
    try:
        return float(str(text))
    except ValueError:
        raise refusal(place, "rules.not_a_number", text=excerpt(text)) from None


class _Expectations:
    def __init__(self, test: RuleTest, loaded: LoadedDesign) -> None:
        self.body, self.evaluator = test.body, loaded.evaluator
        self.result: Result = result_of(loaded, "en")
        self.tolerance = _number(test.body.get("tolerance", test.file.get("tolerance", TOLERANCE)), test.body.place)
        self.faults: list[Problem] = []
        self.asserted: set[tuple[str, str, str]] = set()

    def outcome(self) -> TestOutcome:
        if "verdict" in self.body:
            self.expect(self.body.at("verdict"), "verdict", self.result.verdict, self.body["verdict"])
        for name, expected in (items := self.body.get("items", {})).items():
            for one in self.matching(name):
                self.item(items.at(name), one, expected if isinstance(expected, dict) else {"status": expected})
        for name, expected in (values := self.body.get("values", {})).items():
            self.value(values.at(name), name, expected)
        return TestOutcome(self.faults, self.asserted)

    def matching(self, name: str) -> list[str]:
        """With a `*`, every item that applies and is not for review. One that matches nothing is left to be refused."""
        judged = (item.id for item in self.result.items if item.status not in ("not_applicable", "review"))
        return [one for one in judged if fnmatchcase(one, name)] or [name]

    def item(self, place: Place, name: str, expected: dict[str, Any]) -> None:
        items = {item.id: item for item in self.result.items}
        if name not in items:
            raise refusal(place, "rules.unknown_name", name=excerpt(name), hint=suggestion(name, items))
        for field, wanted in expected.items():
            if field not in ITEM_KEYS:
                raise refusal(place, "rules.unknown_key", name=excerpt(field), hint=suggestion(field, ITEM_KEYS))
            found = getattr(items[name], field)
            if field == "missing":
                found = wanted if wanted in found else ", ".join(found)
            self.expect(place, f"{name} {field}", found, wanted)
        if "status" in expected:
            self.asserted.add((self.result.structure, name, items[name].status))

    def value(self, place: Place, name: str, expected: Any) -> None:
        """A quantity along an axis is expected as a list, or as a mapping from the numbers of points, from 1."""
        quantity = _quantity(self.evaluator, name, place)
        words = {word_code(word): word for word in quantity.words or ()}
        words |= {0.0: "false", 1.0: "true"} if quantity.truth else {}
        numbers = np.ravel(self.evaluator.value(Reference(name))).tolist()
        found = [None if math.isnan(number) else words.get(number, quantity.unit.show(number)) for number in numbers]
        if not isinstance(expected, dict):
            expected = dict(enumerate(expected if isinstance(expected, list) else [expected], 1))
        for point, wanted in expected.items():
            index = int(_number(point, place)) - 1
            label = f"{name} [{point}]" if quantity.axes else name
            self.expect(place, label, found[index] if 0 <= index < len(found) else None, wanted)

    def expect(self, place: Place, key: str, found: object, wanted: object) -> None:
        if isinstance(found, float) and wanted is not None:
            number = _number(wanted, place)
            # A figure is as exact as it is printed, but one written short, such as 1.5, is meant exactly.
            digits = len(str(wanted).partition(".")[2])
            slack = 0.5001 * 10.0**-digits if digits >= 3 else 1e-9
            agrees = math.isclose(found, number, rel_tol=self.tolerance, abs_tol=slack)
            found = f"{found:.6g}"
        else:
            agrees = found == wanted
        if not agrees:
            shown = [Text.same(excerpt(one)) if one else say("tests.nothing") for one in (found, wanted)]
            self.faults.append(Problem(place, key, say("tests.differs", found=shown[0], expected=shown[1])))
