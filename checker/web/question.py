"""What the page sends with every question: the application as it is typed, and the section in hand."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..applications.sections import LINK, Sections
from ..inputs.application import COMMON, DECISIONS, SECTIONS, Application
from ..inputs.design import CLAIMS, FORMAT, Design
from ..inputs.keys import UNCONFIRMED
from ..problems import Fault
from ..wording import Language
from .kept import KEPT

NONE = "~"  # in a section's field: not the common value, but none
RANGE = re.compile(r"\d.*[~〜～].*\d")

Values = dict[str, str]


class TypedSection(NamedTuple):
    structure: str
    values: Values  # by input key, and `name`
    samples: tuple[str, ...] = ()  # the keys that still hold the form's example values
    profile: str = ""  # if it is not the application's
    decisions: tuple[Values, ...] = ()

    def written(self) -> dict[str, str | None]:
        typed = _typed(self.values)
        header = {"name": typed.get("name"), "structure": self.structure, "profile": self.profile}
        unconfirmed = {f"{UNCONFIRMED}.{key}": typed[key] for key in self.samples if key in typed}
        inputs = {key: None if text == NONE else text for key, text in typed.items() if key not in header}
        return {**{key: text for key, text in header.items() if text}, **inputs, **unconfirmed}


class TypedApplication(NamedTuple):
    profile: str
    sections: list[TypedSection]
    header: Values  # its name and its project
    common: Values
    orphans: tuple[Values, ...] = ()  # decisions on sections that are there no longer

    @property
    def is_one_design(self) -> bool:
        """Whether a design file can hold all of it."""
        only, *others = self.sections
        inputs = {key: text for key, text in _typed(only.values).items() if key != "name"}
        needs_more = any(key.endswith(f".{LINK}") or RANGE.search(text) for key, text in inputs.items())
        return not (
            others
            or needs_more
            or only.decisions
            or self.orphans
            or _typed(self.common)
            or "name" in _typed(self.header)
        )

    def written(self) -> dict[str, str | None]:
        """By dotted key, as a file has it: a design if that will do."""
        first: dict[str, str | None] = {"format": FORMAT, "profile": self.profile}
        if self.is_one_design:
            return first | _typed(self.header) | self.sections[0].written()
        return first | _typed(self.header) | dict(self._parts())

    def _parts(self) -> Iterator[tuple[str, str | None]]:
        yield from ((f"{COMMON}.{key}", text) for key, text in _typed(self.common).items())
        decisions = list(self.orphans)
        for number, section in enumerate(self.sections, 1):
            written = section.written()
            yield from ((f"{SECTIONS}.{number}.{key}", text) for key, text in written.items())
            decisions += [{**one, "section": written.get("name") or f"No.{number}"} for one in section.decisions]
        for number, decision in enumerate(decisions, 1):
            yield from ((f"{DECISIONS}.{number}.{key}", text) for key, text in decision.items() if text)


class Question(NamedTuple):
    application: TypedApplication
    current: int
    about: str  # the item, input, figure, example or paper that it asks about
    language: Language
    previous: TypedApplication | None = None

    @classmethod
    def read(cls, body: bytes, language: Language) -> "Question":
        """A body with no `sections` is itself the one section."""
        try:
            sent = json.loads(body)
            application, current = _application(sent), int(sent.get("current", 0))
            previous = _application(sent["previous"]) if sent.get("previous") else None
            if 0 <= current < len(application.sections):
                return cls(application, current, _text(sent.get("about", "")), language, previous)
        except (ValueError, TypeError, AttributeError, OverflowError, RecursionError):
            pass
        raise Fault("page.bad_request")

    @property
    def section(self) -> TypedSection:
        return self.application.sections[self.current]

    @property
    def profile_id(self) -> str:
        return self.section.profile or self.application.profile

    def sections(self, of: TypedApplication | None = None) -> Sections:
        application = Application(Design((of or self.application).written()))
        return Sections(application, None, None, self.language, illustrated=True, kept=KEPT)

    def without_claims(self, keys: set[str] | None = None) -> "Question":
        """Without those under these keys, or without any."""

        def kept(section: TypedSection) -> TypedSection:
            gone = {key for key in section.values if key.startswith(f"{CLAIMS}.")} if keys is None else keys
            return section._replace(values={key: text for key, text in section.values.items() if key not in gone})

        return self._replace(application=self.application._replace(sections=list(map(kept, self.application.sections))))


def _application(sent: Mapping[str, Any]) -> TypedApplication:
    sections = [
        TypedSection(
            _text(one.get("structure", "")),
            _values(one.get("values", {})),
            tuple(map(_text, one.get("samples", ()))),
            _text(one.get("profile", "")) if one is not sent else "",
            tuple(map(_values, one.get("decisions", ()))),
        )
        for one in sent.get("sections", [sent])
    ]
    header, common = (_values(sent.get(key, {})) for key in ("header", "common"))
    return TypedApplication(
        _text(sent.get("profile", "")), sections, header, common, tuple(map(_values, sent.get("orphans", ())))
    )


def _text(sent: object) -> str:
    if not isinstance(sent, str):
        raise TypeError
    return sent


def _values(sent: Mapping[str, Any]) -> Values:
    return {key: _text(text) for key, text in sent.items()}


def _typed(values: Values) -> Values:
    return {key: text.strip() for key, text in values.items() if text.strip()}
