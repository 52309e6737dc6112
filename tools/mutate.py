"""Change the formulas one operator at a time, and list the changes that no rule test notices.

    python tools/mutate.py [FILE or FOLDER under formulas/ ...]

No file is written: a mutant is a patch to the compiled programs. Exits with 1 if a mutant survives that
mutation/equivalent.yaml does not excuse, or if that file excuses one that is gone or killed.
"""

import argparse
import gc
import sys
import time
from collections import Counter
from pathlib import Path

import yaml
from mutation.mutants import Mutant, find_mutants
from mutation.programs import DoesNotCompile, applied
from mutation.witnesses import Witness, witnesses_of

from yoheki.engine.interpreter import evaluating
from yoheki.folders import data_folder
from yoheki.inputs.profiles import known_profiles

EQUIVALENT = Path(__file__).parent / "mutation" / "equivalent.yaml"


def fate_of(mutant: Mutant, witnesses: list[Witness]) -> str:
    """Moves the killer to the front of the witnesses, since the next mutant lies close by."""
    programs = dict.fromkeys(traced for witness in witnesses for traced in witness.profile.traced.values())
    try:
        edits = {traced: traced.edits(mutant) for traced in programs}
    except DoesNotCompile:
        return "uncompilable"
    edited = {traced: {edit.term for edit in own} for traced, own in edits.items() if own}
    affected = {}
    killer = None
    with applied([edit for own in edits.values() for edit in own]):
        for witness in (witness for witness in witnesses if witness.traced in edited):
            traced = witness.traced
            if traced not in affected:
                affected[traced] = traced.resting_on(edited[traced])
            if witness.may_notice(edited[traced], affected[traced]) and witness.fails():
                killer = witness
                break
    if killer is None:
        return "survived" if edited else "unused"
    if not killer.passes:
        sys.exit(f"{killer.test.body.place}: this test fails with no mutant")
    witnesses.remove(killer)
    witnesses.insert(0, killer)
    witnesses.sort(key=lambda witness: witness.searches)  # A search costs as much as hundreds of other tests.
    return "killed"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path, help="only the mutants in these files or folders")
    paths = [path.resolve() for path in parser.parse_args().paths]
    started, root = time.monotonic(), data_folder("formulas").resolve().parent
    profiles = [profile for profile in known_profiles() if profile.stack.layers[-1].built_in]
    every = find_mutants(profiles[0].rulebook)
    for path in paths:
        if not any(mutant.path.resolve().is_relative_to(path) for mutant in every):
            parser.error(f"no formula to change in {path}")
    mutants = [one for one in every if not paths or any(map(one.path.resolve().is_relative_to, paths))]
    reasons = yaml.safe_load(EQUIVALENT.read_bytes())
    excused = {(rule, change) for rule, changes in reasons.items() for change in changes}
    stale = excused - {(mutant.rule, mutant.change) for mutant in every}

    witnesses = sorted((one for profile in profiles for one in witnesses_of(profile)), key=lambda one: one.cost)
    gc.freeze()  # The kept values are millions of objects, which the collector would walk again and again.
    fates: Counter[str] = Counter()
    for mutant in mutants:
        fate, key = fate_of(mutant, witnesses), (mutant.rule, mutant.change)
        if key in excused and fate in ("survived", "unused"):
            fate = "equivalent"
        elif key in excused:
            stale.add(key)
        elif fate in ("survived", "unused"):
            note = "  (no check of any profile rests on it)" if fate == "unused" else ""
            place = f"{mutant.path.resolve().relative_to(root).as_posix()}:{mutant.line}"
            print(f"{place}: {mutant.rule}: {mutant.change}{note}", flush=True)
            fate = "survived"
        fates[fate] += 1
    for rule, change in sorted(stale):
        print(f"{EQUIVALENT.name}: {rule}: {change}  (no longer a survivor)")
    print(
        f"{len(mutants)} mutants in {time.monotonic() - started:.0f} s: {fates['uncompilable']} do not compile, "
        f"{fates['killed']} fail a test, {fates['equivalent']} are equivalent, {fates['survived']} survive."
    )
    return int(bool(fates["survived"] or stale))


if __name__ == "__main__":
    with evaluating():
        sys.exit(main())
