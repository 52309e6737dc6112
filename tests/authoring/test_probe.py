import re

import pytest

INPUTS = """
a: {unit: m, input: {min: 0.1, max: 20}, hazard: none, worse: higher}
b: {unit: m, input: {min: 0.1, max: 20}, hazard: none, worse: lower}
"""
SOUND = "c: {require: a <= b, clause: '1'}"
FORGETS = "c: {require: a <= b, when: a < 6 m, clause: '1'}\nd: {require: b > 0 m, clause: '1'}"
STEP = "x: {unit: m, cases: [{when: a > 2.5 m, then: 1.3 * a}, {then: a}]}\nc: {require: x <= b, clause: '1'}"
PROBE = "rules probe --profile toy.yaml --designs 30 --lang en"


def test_sound_rules_have_no_breach(toy, command):
    toy.rules(INPUTS + SOUND)
    code, out, _ = command(PROBE)
    assert code == 0
    assert int(re.search(r"(\d+) design", out)[1]) >= 30


def test_the_design_printed_shows_the_breach_and_is_small(toy, command):
    toy.rules(INPUTS + FORGETS)
    code, out, _ = command(PROBE)
    value, design = re.search(r"with a at the worse value (\S+):\n((?:    .*\n)+)", out).groups()
    path = toy.write("found.yaml", design)
    assert code == 1
    assert re.findall(r"(\w+):", design) == ["format", "structure", "a", "b"]
    assert toy.check_file(path).verdict == "fail"
    assert toy.check_file(toy.write("worse.yaml", re.sub(r" a: .*", f" a: {value}", design))).verdict == "pass"


def test_an_input_whose_absence_helps(toy, command):
    toy.rules(INPUTS + "c: {require: a <= b, when: given(a), clause: '1'}\nd: {require: b > 0 m, clause: '1'}")
    assert "passes with a left out" in command(PROBE).out


def test_a_listed_default_may_help(toy, command):
    toy.rules(INPUTS.replace("worse: higher", "worse: higher, default: 0.1, clause: '1'") + SOUND)
    assert command(PROBE).code == 0


def test_a_jump_is_found_at_its_threshold(toy, command):
    toy.rules(INPUTS + STEP)
    assert float(re.search(r"c jumps when a becomes (\S+):", command(PROBE).out)[1]) == pytest.approx(2.5, abs=1e-3)


@pytest.mark.parametrize(("threshold", "code"), [(2.5, 0), (2, 1)])
def test_an_exception_covers_its_own_threshold_alone(toy, command, threshold, code):
    toy.rules(f"{INPUTS}{STEP}\nstep: {{exception: {{by: [jump], at: a > {threshold} m}}, clause: '1'}}")
    assert command(PROBE).code == code


def test_the_same_seed_tries_the_same_designs(toy, command):
    toy.rules(INPUTS + FORGETS)
    assert command(PROBE) == command(PROBE) != command(f"{PROBE} --seed 1")


def test_it_names_the_inputs_that_it_cannot_move(toy, command):
    toy.rules(SOUND)
    assert "declare no `worse`: a, b" in command(PROBE).out


def test_a_bad_count_is_refused(toy, command):
    toy.rules(SOUND)
    code, _, err = command(f"{PROBE} --seed x")
    assert (code, "--seed" in err) == (2, True)


def test_an_input_that_is_none_by_default_is_tried_over_its_range(toy, command):
    snow = "snow: {unit: m, input: {min: 0, max: 5}, absent: 0, hazard: none, worse: higher}\n"
    toy.rules(INPUTS + snow + "c: {require: a <= b or snow > 3 m, clause: '1'}")
    assert "with snow at the worse value" in command(PROBE).out


def test_lint_reports_an_exception_that_matches_nothing(toy, command):
    toy.rules(f"{INPUTS}{SOUND}\nstep: {{exception: {{by: [jump], items: [cc]}}, clause: '1'}}")
    assert 'No input or item matches "cc"' in command("rules lint --profile toy.yaml --lang en").out
