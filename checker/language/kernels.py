"""What each kernel takes and gives, and the entries that use one. The kernels are in engine/slopes/."""

from typing import Any, NamedTuple

from ..problems import Fault, suggestion
from .dimensions import common
from .entries import Entry
from .graph import Axis, Kernel, Output, Reference, Term
from .names import FULL
from .terms import Names, Terms, Typed, expect
from .units import parse_unit

TRUTH, KERNEL = "truth", "kernel"


class Signature(NamedTuple):
    """Arguments and results by name, with their unit."""

    takes: dict[str, str]
    gives: dict[str, str]
    gives_along: dict[str, str]  # the kernel's axis
    lists: tuple[str, ...] = ()  # the arguments that may be several values, or lie along an axis
    names: tuple[str, ...] = ()


def _all(unit: str, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), unit)


SIGNATURES = {
    "section": Signature(
        _all("m", "ground bedrock water tops")
        | _all("kN/m3", "unit_weights saturated_weights")
        | _all("m", "load_starts load_ends body_xs body_ys")
        | {"loads": "kN/m2", "has_body": TRUTH},
        _all("m", "left right lowest highest body_front body_back relief tailwater") | _all("", "crossing body_layer"),
        _all("m", "label_x label_y"),
        ("tops", "unit_weights", "saturated_weights", "load_starts", "load_ends", "loads", "body_xs", "body_ys"),
    ),
    "slices": Signature(
        {"section": KERNEL, "follows_line": TRUTH} | _all("m", "line center_x center_y radius probe"),
        _all("m", "start end start_level end_level probe_level least_arm") | {"clears_body": TRUTH},
        _all("m", "left width length head left_level right_level left_ground right_ground")
        | _all("m", "weight_arm shear_arm normal_arm inertia_arm")
        | _all("", "sine cosine layer")
        | {"weight": "kN/m"},
    ),
    "gap": Signature(
        _all("m", "line other_line xs ys other_xs other_ys start end"),
        _all("m", "greatest least"),
        {},
        ("xs", "ys", "other_xs", "other_ys"),
    ),
    "search": Signature(
        {"section": KERNEL},
        _all("m", "center_x center_y radius"),
        _all("m", "map_x map_y") | {"map_value": ""},
        names=("center_x", "center_y", "radius", "least", "where"),
    ),
}


def read_kernel(names: Names, entry: Entry) -> Typed:
    signature, using = SIGNATURES[entry.get("kernel")], entry.get("using")
    terms = Terms(names, entry.settings["using"].scope)
    wanted = [*signature.takes, *signature.names]
    for key in using.keys() - set(wanted):
        raise Fault("rules.unknown_key", name=key, hint=suggestion(key, wanted))
    if lacking := [key for key in wanted if key not in using]:
        raise Fault("rules.kernel_needs", names=", ".join(lacking))
    axis = ""
    if signature.gives_along:
        if "over" not in entry.settings:
            raise Fault("rules.kernel_needs", names="over")
        axis, quantity = names.quantity(entry.get("over"), entry.settings["over"].scope)
        if not isinstance(quantity.term, Axis):
            raise Fault("rules.not_an_axis", name=axis)
    arguments = {
        key: tuple(
            _argument(terms, text, unit, key in signature.lists) for text in _several(using[key], key, signature)
        )
        for key, unit in signature.takes.items()
    }
    later = {key: names.later(_several(using[key], key, signature)[0], terms.scope) for key in signature.names}
    return Typed(Kernel(entry.get("kernel"), arguments, later, axis), "truth")


def read_output(kernel: Term, name: str) -> Typed:
    if not isinstance(kernel, Kernel):
        raise Fault("rules.not_a_kernel")
    signature = SIGNATURES[kernel.name]
    known = signature.gives | signature.gives_along
    if name not in known:
        raise Fault("rules.unknown_name", name=name, hint=suggestion(name, known))
    axes = frozenset([kernel.axis] if name in signature.gives_along else [])
    if known[name] == TRUTH:
        return Typed(Output(kernel, name), "truth", axes=axes)
    return Typed(Output(kernel, name), "number", parse_unit(known[name]).dimension, axes=axes)


def read_at_base(kernel: Kernel, of: Typed) -> Typed:
    """A layer's value, at the base of each slice."""
    if "layer" not in SIGNATURES[kernel.name].gives_along or len(of.axes) != 1:
        raise Fault("rules.not_by_layer")
    return of._replace(term=Output(kernel, "layer", of.term, *of.axes), axes=frozenset([kernel.axis]))


def _several(written: Any, key: str, signature: Signature) -> list[str]:
    if isinstance(written, list) and key not in signature.lists:
        raise Fault("rules.expected_scalar")
    return written if isinstance(written, list) else [written]


def _argument(terms: Terms, text: str, unit: str, is_list: bool) -> Term:
    typed = terms.read(text) if unit in (TRUTH, KERNEL) else terms.read(text, parse_unit(unit))
    if unit == KERNEL:
        term = terms.names.quantity(typed.term.name, FULL)[1].term if isinstance(typed.term, Reference) else None
        if not (isinstance(term, Kernel) and term.name == "section"):
            raise Fault("rules.not_a_kernel")
    elif unit == TRUTH:
        expect(typed, "truth")
    else:
        common([expect(typed, "number").dimension, parse_unit(unit).dimension])
    if len(typed.axes) > is_list:
        raise Fault("rules.axis_left", names=", ".join(sorted(typed.axes)))
    return typed.term
