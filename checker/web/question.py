"""What the page sends with every question: the design as it is typed."""

import json
from typing import Any, NamedTuple

from ..engine.program import Profile
from ..inputs.design import FORMAT
from ..inputs.keys import UNCONFIRMED
from ..inputs.loaded_design import LoadedDesign, load_design
from ..inputs.profiles import profile_named
from ..problems import Fault
from ..wording import Language


class Question(NamedTuple):
    profile_id: str
    structure: str
    values: dict[str, str]  # by input key, and `name`
    about: str  # the item, input, figure, example or form of report that it asks about
    language: Language
    samples: tuple[str, ...] = ()  # the keys that still hold the form's example values

    @classmethod
    def read(cls, body: bytes, language: Language) -> "Question":
        try:
            sent = json.loads(body)
            values = sent.get("values", {})
            words = [sent.get(key, "") for key in ("profile", "structure", "about")]
            samples = tuple(key for key in values if key in sent.get("samples", ()))
            if all(isinstance(text, str) for text in (*words, *values.values())):
                return cls(words[0], words[1], values, words[2], language, samples)
        except (ValueError, TypeError, AttributeError, RecursionError):
            pass
        raise Fault("page.bad_request")

    @property
    def profile(self) -> Profile:
        return profile_named(self.profile_id)

    @property
    def design(self) -> dict[str, Any]:
        typed = {key: text.strip().replace("\n", " ") for key, text in self.values.items() if text.strip()}
        header = {"format": FORMAT, **({"name": typed["name"]} if "name" in typed else {}), "structure": self.structure}
        unconfirmed = {f"{UNCONFIRMED}.{key}": typed[key] for key in self.samples if key in typed}
        return header | {key: text for key, text in typed.items() if key not in header} | unconfirmed

    @property
    def saved(self) -> dict[str, Any]:
        """With the profile under which it was checked."""
        first, *rest = self.design.items()
        return dict([first, ("profile", self.profile_id), *rest])

    def loaded(self) -> LoadedDesign:
        return load_design(self.design, self.profile, illustrated=True)
