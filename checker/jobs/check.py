"""Check one design."""

from datetime import date

from ..derivation.items import result_of
from ..derivation.result import Result
from ..engine.interpreter import evaluating
from ..engine.program import Profile
from ..inputs.design import DesignSource
from ..inputs.loaded_design import load_design
from ..language.profiles import ProfileName
from ..problems import speaking
from ..wording import Language


def check(
    design: DesignSource, profile: ProfileName | None = None, *, as_of: date | None = None, lang: Language | None = None
) -> Result:
    """Check a design, given as a path or a mapping, under a profile's id or path, or else under its own.

    `as_of` chooses the edition in force on that day.
    Labels and messages are in `lang`, by default that of the locale. Raises InputError if either cannot be used.
    """
    with speaking(lang) as language, evaluating():
        chosen = None if profile is None else Profile(profile, as_of)
        return result_of(load_design(design, chosen, as_of), language)
