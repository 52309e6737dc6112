"""The program from which a new design is written."""

from ..engine.program import Profile, Program
from ..inputs.profiles import program_for
from ..inputs.structures import read_structure
from ..problems import Fault, InputError, Place


def program_named(profile: Profile, structure: str) -> Program:
    """The program for a structure as a person typed it."""
    try:
        return program_for(profile, read_structure(structure, profile.summary), Place())
    except Fault as fault:
        raise InputError([fault.at(Place(), "structure")]) from None
