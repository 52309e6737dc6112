"""The result of checking one design, in one language. `to_dict` is the JSON form."""

from typing import Any, NamedTuple

from ..language.graph import Relation

FORMAT = 1


class Item(NamedTuple):
    id: str
    label: str
    status: str
    clause: str
    value: float | None
    relation: Relation | None
    limit: float | None
    unit: str
    utilization: float | None
    missing: tuple[str, ...]
    reason: str | None
    group: str | None  # the load case or member that the label begins with
    shows: tuple[str, ...]  # names in `values` that belong beside this item


class Value(NamedTuple):
    label: str
    value: float | str | bool | None
    unit: str


class Assumption(NamedTuple):
    name: str
    text: str
    clause: str


class MethodUsed(NamedTuple):
    name: str
    title: str
    choice: str
    label: str
    clause: str  # empty if the choice is assumed


class Claim(NamedTuple):
    name: str
    label: str
    claimed: str  # as printed
    value: float | None  # ours, in the claim's unit
    unit: str
    status: str  # agrees, close, differs or unmatched
    earliest: bool  # It differs, and no claim on which it rests does.


class ProfileUsed(NamedTuple):
    id: str
    title: str
    edition: str
    digest: str


class Result:
    """`verdict` is `pass`, `fail` or `incomplete`."""

    def __init__(
        self,
        *,
        name: str,
        structure: str,
        profile: ProfileUsed,
        verdict: str,
        assumptions: tuple[Assumption, ...],
        values: dict[str, Value],
        items: tuple[Item, ...],
        claims: tuple[Claim, ...],
        methods: tuple[MethodUsed, ...] = (),
    ) -> None:
        self.name, self.structure, self.profile, self.verdict = name, structure, profile, verdict
        self.assumptions, self.values, self.items, self.claims = assumptions, values, items, claims
        self.methods = methods

    def item(self, id: str) -> Item:
        return {item.id: item for item in self.items}[id]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "name": self.name,
            "structure": self.structure,
            "profile": self.profile._asdict(),
            "verdict": self.verdict,
            "methods": [method._asdict() for method in self.methods],
            "assumptions": [assumption._asdict() for assumption in self.assumptions],
            "values": {name: value._asdict() for name, value in self.values.items()},
            "items": [item._asdict() | {"missing": [*item.missing], "shows": [*item.shows]} for item in self.items],
            "claims": [claim._asdict() for claim in self.claims],
        }

    def __repr__(self) -> str:
        return f"<Result {self.name!r} under {self.profile.id}: {self.verdict}>"
