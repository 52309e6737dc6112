"""The key that a person wrote, to the input that it names."""

from ..engine.lists import split_number
from ..language.graph import Field
from ..problems import Fault, suggestion
from ..wording import say
from .folding import fold

HEADER_KEYS = ("format", "name", "structure")
PROJECT_FIELDS = ("title", "site", "applicant", "designer", "number", "date")
UNCONFIRMED = "unconfirmed"  # the example values of the page's form that a saved design still holds
# A profile may have inputs of these names, which then stay its own.
NOTE_KEYS = ("profile", "project", UNCONFIRMED, *(f"project.{name}" for name in PROJECT_FIELDS))


class Keys:
    def __init__(self, fields: dict[str, Field]) -> None:
        self.fields = fields
        self.known = {key.casefold(): key for key in fields}
        self.groups = {key[:end] for key in self.known for end, letter in enumerate(key) if letter == "."}

    def find(self, folded: str) -> tuple[str, Field]:
        """The key of the column, with any entry's number, and its field."""
        if found := self.lookup(folded):
            return found
        plain, within, _ = split_number(folded)
        raise self._unknown(plain if self._is_list(within) else folded, plain in self.known)

    def lookup(self, folded: str) -> tuple[str, Field] | None:
        """As `find`, but None for an unknown key, without the slow search for what may have been meant."""
        plain, within, number = split_number(folded)
        key = self.known.get(plain, "")
        field = self.fields.get(key)
        if within and field and field.within.casefold() == within:
            if number > (most := self.fields[field.within].most):
                raise Fault("designs.too_many_entries", key=field.within, limit=int(most))
            return f"{field.within}.{number}{key.removeprefix(field.within)}", field
        if field and (field.within or field.form == "list"):
            name = field.within or key
            raise Fault("designs.is_a_list", key=name, known=self._members(name.casefold()))
        return (key, field) if field and not within else None

    def labelled(self, folded: str) -> list[str]:
        return [key for key, field in self.fields.items() if folded in map(fold, field.label)]

    def _is_list(self, folded: str) -> bool:
        return folded in self.known and self.fields[self.known[folded]].form == "list"

    def _members(self, group: str) -> str:
        inside = (other.removeprefix(f"{group}.") for other in self.known if other.startswith(f"{group}."))
        return ", ".join(dict.fromkeys(other.partition(".")[0] for other in inside))

    def _unknown(self, key: str, is_numbered: bool) -> Fault:
        head, _, last = key.rpartition(".")
        if key == "project" or (head == "project" and head not in self.groups):
            return Fault("designs.project_fields", known=", ".join(PROJECT_FIELDS))
        if key in self.groups:
            return Fault("designs.is_a_group", known=self._members(key))
        if ":" in key or "," in key:
            return Fault("designs.punctuation")
        if last[:1].isdigit():
            return Fault("designs.split_number")
        if is_numbered:
            return Fault("designs.not_a_list")
        if head in self.known and not self._is_list(head):
            return Fault("designs.not_one_value")
        # The right word under the wrong heading is a likelier slip than a wrong word that looks similar.
        moved = [other for other in self.fields if other.rpartition(".")[2] == last]
        moved = moved or self.labelled(last)
        nearest = suggestion(key, [*self.fields, *self.groups, *HEADER_KEYS, *NOTE_KEYS])
        hint = say("files.did_you_mean", word=moved[0]) if len(moved) == 1 else nearest
        return Fault("designs.unknown_key", hint=hint)
