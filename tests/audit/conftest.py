import csv
import io

import pytest

RULES = """
    batter: {label: {ja: 勾配, en: Batter}, input: {form: batter, min: 0, max: 2}, absent: 0}
    water: {label: {ja: 水位, en: Water level}, unit: m, input: {min: 0, max: 9}, absent: 0}
    most: {unit: m, input: {}, default: 5, clause: 第9条}
    size.width: {label: Width, require: a + batter * b + water <= most, clause: 第1条}
    size.height: {label: Height, require: b <= 4 m, clause: 第2条}
    dry: {require: not wet, when: given(wet), clause: 第3条}
    look: {review: Look., when: given(soil) and soil == 'clay', clause: 第4条}
    possible: {label: Too flat., require: b > 0, refuses: b}
"""


@pytest.fixture
def toy(toy):
    return toy.rules(RULES)


@pytest.fixture
def audit(toy, command):
    """Audits a ledger, given as text, bytes or a file's name. Returns the command's outcome and the result's rows."""

    def run(ledger, options="", name="ledger.csv"):
        if ledger is not None:
            toy.write(name, ledger)
        outcome = command(f"audit {name} --profile toy.yaml --out out.csv {options}")
        out = toy.folder / "out.csv"
        text = out.read_bytes().decode("utf-8-sig") if out.exists() else ""
        return outcome, list(csv.DictReader(io.StringIO(text, newline="")))

    return run
