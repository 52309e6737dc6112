"""Files that the page opens. A name that comes with one is only ever shown."""

import base64
import io
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..engine.program import Profile
from ..folders import data_folder
from ..inputs.application import Application
from ..inputs.design import Design
from ..inputs.keys import UNCONFIRMED
from ..inputs.profiles import known_profiles, profile_named
from ..inputs.runs import with_arrows
from ..language import document
from ..problems import Fault, InputError, Place, Problem, excerpt
from ..render.application.words import holders, mixed_profiles
from ..wording import Language, Text, say
from .question import NONE, Question
from .views import fragment

APPLICATION = "application"  # asks for the example of a whole application


@cache
def examples() -> dict[str, Any]:
    return {
        path.stem: document.parse(path.read_bytes(), path.name, [])
        for path in sorted(data_folder("examples").glob("*.yaml"))
    }


def example(question: Question) -> dict[str, Any]:
    if question.about == APPLICATION:
        path = data_folder("examples") / "applications" / "housing-site.yaml"
        return _opened(document.parse(path.read_bytes(), path.name, []), [], "", question.language)
    if question.about not in examples():
        raise Fault("page.bad_request")
    return _opened(examples()[question.about], [], question.profile_id, question.language)


def open_design(body: bytes, query: Mapping[str, str], language: Language) -> dict[str, Any]:
    problems: list[Problem] = []
    return _opened(
        document.parse(body, excerpt(query.get("name", "")), problems), problems, query.get("profile", ""), language
    )


def audit_ledger(body: bytes, query: Mapping[str, str], language: Language) -> dict[str, Any]:
    """The result workbook goes back with the summary, so that nothing is left here."""
    from ..auditing.ledger_run import LedgerRun, Options
    from ..auditing.mapping import LedgerMapping
    from ..render.audit.mapping_draft import render_mapping
    from ..render.audit.result_file import write_audit
    from ..render.audit.summary import audit_summary
    from ..render.audit.visits import name_of
    from .mapping_form import mapping_form

    name, workbook = excerpt(query.get("name", ""), 100), io.BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "ledger.jsonl" if name.lower().endswith((".jsonl", ".ndjson")) else "ledger")
        path.write_bytes(body)
        try:
            mapping = LedgerMapping(query.get("mapping", "").encode("utf-8", "replace"))
            options = Options(sheet=query.get("sheet") or None, mapping=mapping, is_drafting=True)
            audit = LedgerRun(path, profile_named(query.get("profile", "")), options, language)
            audit.tally.name = name
            with audit.judged():
                write_audit(workbook, ".xlsx", audit)
        except InputError as error:
            raise InputError(_as_on_page(one, folder, name) for one in error.problems) from None
    tally = audit.tally
    walls = [
        {
            "profile": wall.group[0],
            "structure": wall.group[1],
            "values": {"name": name_of(wall, tally), **audit.design_of(wall)},
        }
        if wall.group
        else None
        for wall in tally.visits
    ]
    found, form = audit_summary(tally, language).blocks, mapping_form(tally, language)
    return {
        "html": fragment("ledger", language, name=name, blocks=found, walls=walls, form=form),
        "walls": walls,
        "workbook": base64.b64encode(workbook.getvalue()).decode(),
        "mapping": render_mapping(tally, language),
    }


def _as_on_page(problem: Problem, folder: str, name: str) -> Problem:
    """With the upload's name for the temporary file's, and the page's field for the command's option."""
    place = problem.place._replace(file=name) if folder in problem.place.file else problem.place
    pairs = zip(problem.text, say("page.sheet_field"), strict=True)
    return problem._replace(place=place, text=Text(*(text.replace("--sheet", field) for text, field in pairs)))


def _opened(written: document.Mapping, problems: list[Problem], wanted: str, language: Language) -> dict[str, Any]:
    """As the page keeps an application. Bad values come along as typed."""
    whole = Design(written)
    settings = whole.written.items()
    lists = [
        Problem(at, key, say("designs.not_one_value"))
        for key, (value, at) in settings
        if value and isinstance(value, list)
    ]
    if faults := [*problems, *lists]:
        raise InputError([*whole.problems, *faults])
    application, profiles = Application(whole), known_profiles()
    wanted = _named_profile(whole) or wanted
    sections = [_section(application, index, profiles, wanted) for index in range(len(application.names))]
    profile = sections[0]["profile"] if application.is_single or not wanted else wanted
    named = list(zip(application.names, sections, strict=True))
    for name, section in named:
        section["profile"] = "" if section["profile"] == profile else section["profile"]
        section["decisions"] = [one._asdict() for one in application.decisions if one.section == name]
    header = {f"project.{key}": text for key, text in whole.project.items()}
    return {
        "is_design": application.is_single,
        "profile": profile,
        "header": header | ({} if application.is_single else {"name": whole.name}),
        "common": {key: str(one.value) for key, one in application.common.items() if one.value},
        "sections": sections,
        "orphans": [one._asdict() for one in application.decisions if one.section not in application.names],
        "holders": holders(application.decisions).to(language) if application.decisions else "",
        "mixed": mixed_profiles({name: one["profile"] for name, one in named}, "", language),
    }


def _named_profile(design: Design) -> str:
    try:
        return profile_named(design.profile).summary.id if design.profile else ""
    except Fault as fault:  # Under another profile it might seem to pass.
        raise InputError([Problem(Place(), "", say("page.profile_lacking", why=fault.text))]) from None


def _section(application: Application, index: int, profiles: list[Profile], wanted: str) -> dict[str, Any]:
    """Under its own profile, else the one in use, else the first that covers it."""
    design, errors = application.design(index), []
    wanted = _named_profile(design) or wanted
    for profile in sorted(profiles, key=lambda one: one.summary.id != wanted):
        try:
            if (structure := design.structure(profile.summary)) in profile.summary.covers:
                break
        except InputError as error:
            errors.append(error)
    else:
        raise errors[0] if errors else Fault("page.bad_request")
    fields, apart = profile.fields[structure], ("format", "structure", "profile", "project", UNCONFIRMED)
    settings = with_arrows(design.written | design.settings, fields, is_section=False)
    values = {key: str(one.value) for key, one in settings.items() if one.value and key.split(".")[0] not in apart}
    cancelled = tuple(f"{key}." for key, one in settings.items() if one.value is None)
    values |= {key: NONE for key in application.common if f"{key}.".startswith(cancelled)}
    if application.is_single and "name" not in application.whole.settings:
        del values["name"]
    return {"profile": profile.summary.id, "structure": structure, "values": values, "samples": design.unconfirmed()}
