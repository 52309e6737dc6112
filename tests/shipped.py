"""The examples, under every profile that covers them."""

from functools import cache

import numpy as np
import yaml

from yoheki.derivation.calculation import Calculation
from yoheki.derivation.items import result_of
from yoheki.engine.program import Profile
from yoheki.folders import data_folder
from yoheki.inputs.loaded_design import load_design
from yoheki.inputs.profiles import known_profiles
from yoheki.render.report.calculation import calculation_report

EXAMPLES = data_folder("examples")


def design(name, **changes):
    """An example as a mapping. `base__width` changes `base.width`, and None removes a key."""
    found = yaml.load((EXAMPLES / f"{name}.yaml").read_bytes(), yaml.BaseLoader)
    for key, value in changes.items():
        *groups, last = key.split("__")
        holder = found
        for group in groups:
            holder = holder.setdefault(group, {})
        holder[last] = value
    return found


@cache
def covered():
    structures = {path.stem: design(path.stem)["structure"] for path in sorted(EXAMPLES.glob("*.yaml"))}
    profiles = [profile.summary for profile in known_profiles()]
    return [(name, one.id) for name, structure in structures.items() for one in profiles if structure in one.covers]


def report(source, profile, language="en"):
    with np.errstate(all="ignore"):
        loaded = load_design(source, Profile(profile), illustrated=True)
        return calculation_report(Calculation(loaded, result_of(loaded, language)), language)
