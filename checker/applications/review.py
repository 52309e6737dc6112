"""An application's results beside the reviewer's decisions. A decision never changes a result."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..derivation.result import FORMAT, Item, Result
from ..inputs.decisions import CORRECTION, Decision
from .sections import TO_DECIDE, SectionResult

MET = ("pass", "warn")  # An item that no longer applies is not met: its cause may only have been left out.
WORST_LAST = ("pass", "incomplete", "fail")


class Point(NamedTuple):
    """An item that needs a person, or that one has decided."""

    section: str
    id: str
    item: Item | None  # None if the section or the item is there no longer
    decision: Decision | None
    is_lapsed: bool

    @property
    def standing(self) -> str | None:
        return self.decision.decision if self.decision and not self.is_lapsed else None

    @property
    def needs_person(self) -> bool:
        return self.item is not None and self.item.status in TO_DECIDE

    @property
    def is_open(self) -> bool:
        return self.needs_person and self.standing in (None, CORRECTION)

    @property
    def is_for_letter(self) -> bool:
        """An item for review is the reviewer's own work until it is sent back."""
        is_sent_back = self.decision is not None and self.decision.decision == CORRECTION
        return self.is_open and self.item is not None and (is_sent_back or self.item.status != "review")


class Review(Result):
    """The result of an application: the worst `verdict`, and a result for each of `sections`."""

    def __init__(self, name: str, checked: Sequence[SectionResult], decisions: Sequence[Decision]) -> None:
        self.checked, self.sections = list(checked), tuple(one.result for one in checked)
        verdict = max((one.verdict for one in self.sections), key=WORST_LAST.index)
        nothing: dict[str, Any] = {"structure": "", "assumptions": (), "values": {}, "items": (), "claims": ()}
        super().__init__(name=name, profile=self.sections[0].profile, verdict=verdict, **nothing)
        self.points = list(points_of(checked, decisions))

    def to_dict(self) -> dict[str, Any]:
        decided = [(one.decision, one.is_lapsed) for one in self.points if one.decision]
        return {
            "format": FORMAT,
            "name": self.name,
            "verdict": self.verdict,
            "sections": [one.to_dict() for one in self.sections],
            "decisions": [{**decision._asdict(), "lapsed": is_lapsed} for decision, is_lapsed in decided],
            "open": [{"section": one.section, "item": one.id} for one in self.points if one.is_open],
        }


def points_of(checked: Sequence[SectionResult], decisions: Sequence[Decision]) -> Iterator[Point]:
    """In the order of the sections and their items. Of two decisions on one item, the later counts."""
    left = {(one.section, one.item): one for one in decisions}
    for result, bases, *_ in checked:
        for item in result.items:
            decision = left.pop((result.name, item.id), None)
            if decision or item.status in TO_DECIDE:
                is_lapsed = decision is not None and decision.basis != bases.get(item.id)
                yield Point(result.name, item.id, item, decision, is_lapsed)
    yield from (Point(one.section, one.item, None, one, True) for one in left.values())
