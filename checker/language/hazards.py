"""What an input declares of itself for the laws of a pass, and the entries that dismiss a fact or except an input."""

from collections.abc import Collection
from typing import Any

from ..problems import Fault
from ..wording import Text, say
from .checks import condition, guard
from .document import Mapping
from .entries import Entry, Written
from .graph import (
    Check,
    Comparison,
    Constant,
    Dismissal,
    Field,
    Given,
    Hazard,
    Input,
    LawException,
    Logic,
    Override,
    Reference,
    Source,
    Term,
)
from .names import FULL
from .quantities import blaming
from .terms import ALWAYS, Names, Terms
from .units import NO_UNIT


def read_hazard(names: Names, key: str, entry: Entry, field: Field) -> Hazard:
    """Without a `when`, a flag tells of danger by its worse answer, a load by exceeding 0, the rest by being given."""
    declared, given = entry.settings["hazard"], Given((key,))
    if isinstance(declared.value, Mapping) and "when" in declared.value:
        written = Written(declared.value["when"], declared.value.at("when"), declared.scope)
        return Hazard(condition(names, key, written, along=field.within), given)
    value: Term = Input(key, None)
    if field.form == "flag" and field.worse == ("false", "true"):  # Also where it follows from another input.
        return Hazard(Reference(names.quantity(key, FULL)[0]), None if "absent" in entry.settings else given)
    if field.form == "flag" and field.worse:
        return Hazard(Logic("not", (value,)), given)
    if field.worse == "higher":
        return Hazard(Comparison(value, ">", Constant(0.0)), given)
    return Hazard(ALWAYS.term, given)


def read_dismissal(names: Names, name: str, entry: Entry, placements: list[Entry]) -> Dismissal:
    with blaming(entry.place, name):
        reason = entry.text("reason") or entry.source.assumed
        if reason is None and not entry.source.clause:
            raise Fault("rules.no_clause")
        keys = names.hazards_named(entry.settings["dismiss"])
    return Dismissal(keys, guard(names, name, [*placements, entry]), reason or Text.same(""), entry.source.clause)


def read_exception(names: Names, name: str, entry: Entry) -> LawException:
    body: Any = entry.get("exception")
    with blaming(entry.place, name):
        if not any(entry.source):
            raise Fault("rules.no_clause")
        at = Terms(names, entry.settings["exception"].scope).read(body["at"]) if "at" in body else None
        if at and at.axes:
            raise Fault("rules.axis_left", names=", ".join(sorted(at.axes)))
    inputs, items = (tuple(body.get(key, ["*"])) for key in ("inputs", "items"))
    when = guard(names, name, [entry])
    return LawException(name, inputs, items, tuple(body["by"]), when, at.term if at else None, entry.source)


def catch_all(hazards: Collection[str], checks: Collection[Check], entry: Entry) -> Check:
    """For the hazards that no check names. No profile can turn it off, so it is not written in one."""
    named = {key for check in checks if check.unread and not isinstance(check.when, Logic) for key in check.unread}
    remedy = Override(ALWAYS.term, "unknown", say("rules.unread_remedy"))
    return Check(
        None, None, say("rules.unread_label"), "mandatory", ALWAYS.term, (remedy,), Constant(float("nan")), (), NO_UNIT,
        None, (), Source("", None), None, entry.place, unread=tuple(key for key in hazards if key not in named),
    )  # fmt: skip
