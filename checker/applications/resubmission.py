"""What an applicant changed, and which of the points that were raised are now met."""

from typing import Any, NamedTuple

from ..derivation.result import Item
from ..inputs.folding import squeezed
from ..wording import Text
from .review import MET, Point, Review


class ChangedInput(NamedTuple):
    section: str
    key: str
    label: Text
    before: Text | None
    after: Text | None


class Answered(NamedTuple):
    point: Point  # as it was
    item: Item | None  # as it is

    @property
    def is_met(self) -> bool:
        return self.item is not None and self.item.status in MET


class Resubmission(NamedTuple):
    added: list[str]
    removed: list[str]
    inputs: list[ChangedInput]
    answers: list[Answered]
    new: list[Point]  # what fails or is unknown now, and did not or was not before

    def to_dict(self) -> dict[str, Any]:
        return {
            "added": self.added,
            "removed": self.removed,
            "inputs": [{"section": one.section, "key": one.key} for one in self.inputs],
            "points": [{"section": one.point.section, "item": one.point.id, "met": one.is_met} for one in self.answers],
            "new": [{"section": one.section, "item": one.id} for one in self.new],
        }


def resubmission(before: Review, after: Review) -> Resubmission:
    """Sections are matched by their names, whatever their spaces and the width of their letters."""
    new = {one.result.name: one for one in after.checked}
    alike = {squeezed(name): name for name in new}
    now_called = {
        one.name: one.name if one.name in new else alike.get(squeezed(one.name), one.name) for one in before.sections
    }
    old = {now_called[one.result.name]: one for one in before.checked}
    inputs = []
    for name in (name for name in new if name in old):
        for key, (label, _) in (old[name].inputs | new[name].inputs).items():
            was, now = (one[name].inputs.get(key, (label, None))[1] for one in (old, new))
            inputs += [ChangedInput(name, key, label, was, now)] if was != now else []
    items = {(name, item.id): item for name, one in new.items() for item in one.result.items}
    points = [one._replace(section=now_called[one.section]) for one in before.points if one.is_for_letter]
    answers = [Answered(one, items.get((one.section, one.id))) for one in points]
    raised = {(one.point.section, one.point.id) for one in answers}
    fresh = [one for one in after.points if one.is_for_letter and (one.section, one.id) not in raised]
    return Resubmission(
        [one for one in new if one not in old], [one for one in old if one not in new], inputs, answers, fresh
    )
