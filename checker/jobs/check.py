"""Check one design, or an application."""

from datetime import date

from ..derivation.items import result_of
from ..derivation.result import Result
from ..engine.interpreter import evaluating
from ..engine.program import Profile
from ..inputs.application import is_application, needs_sections
from ..inputs.design import Design, DesignSource
from ..inputs.loaded_design import load_design
from ..language.profiles import ProfileName
from ..problems import speaking
from ..wording import Language


def check(
    design: DesignSource, profile: ProfileName | None = None, *, as_of: date | None = None, lang: Language | None = None
) -> Result:
    """Check a design, given as a path or a mapping, under a profile's id or path, or else under its own.

    The result of an application has the worst verdict, and a result for each of its `sections`.
    `as_of` chooses the edition in force on that day.
    Labels and messages are in `lang`, by default that of the locale. Raises InputError if either cannot be used.
    """
    with speaking(lang) as language, evaluating():
        chosen = None if profile is None else Profile(profile, as_of)
        if not needs_sections(read := Design(design)):
            return result_of(load_design(read, chosen, as_of), language)
        from .review import review_of, sections_of

        review = review_of(sections_of(read, chosen, as_of, language))
        return review if is_application(read) else review.sections[0]
