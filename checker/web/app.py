"""The routes. Only `/` is for people and programs; the rest belong to the page, and change with it."""

import hashlib
import json
import os
from collections.abc import Awaitable, Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pylopdf_fonts_jp
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, Response
from starlette.routing import Route

from ..folders import data_folder
from ..inputs.application import MOST_SECTIONS
from ..inputs.keys import PROJECT_FIELDS
from ..language.catalogue import own_folders
from ..language.document import MAX_BYTES
from ..problems import Fault, InputError, crash_report
from ..wording import Language, say
from . import answers, review, uploads
from .form_answer import form
from .guard import Guard, TooLarge, limited_body
from .question import Question
from .views import fragment

MAX_LEDGER_BYTES = 20_000_000
IDENTITY = "/page/identity"
TYPES = {".js": "text/javascript", ".css": "text/css"}

Answer = Mapping[str, Any] | bytes
Endpoint = Callable[[Request], Awaitable[Response]]

QUESTIONS: dict[str, Callable[[Question], Answer]] = {
    "form": form,
    "check": answers.check,
    "working": answers.working,
    "compare": answers.compare,
    "size": answers.size,
    "mend": answers.mend,
    "review": review.review,
    "decide": review.decide,
    "paste": review.paste,
    "save": review.save,
    "paper": review.paper,
    "report": answers.report,
    "example": uploads.example,
}


def identity() -> bytes:
    """Another user's server, or another release's, may have other rules, and must not be taken for this one."""
    facts = (os.path.expanduser("~"), __file__, Path(__file__).stat().st_mtime, *own_folders())  # noqa: PTH111
    return hashlib.sha256(os.fsencode(repr(facts))).hexdigest().encode()


def application(port: int, default: Language) -> Starlette:
    def language_of(request: Request) -> Language:
        asked = request.query_params.get("lang", default)
        return "ja" if asked == "ja" else "en"

    def page(request: Request) -> Response:
        return HTMLResponse(
            fragment(
                "page",
                language_of(request),
                design_limit=MAX_BYTES,
                ledger_limit=MAX_LEDGER_BYTES,
                most_sections=MOST_SECTIONS,
                project=PROJECT_FIELDS,
            )
        )

    def posted(job: Callable[[bytes, Mapping[str, str], Language], Answer], limit: int) -> Endpoint:
        async def endpoint(request: Request) -> Response:
            language = language_of(request)
            try:
                body = await limited_body(request, limit)
            except TooLarge:
                return _json({"message": say("page.too_large", limit=limit // 1_000_000).to(language)}, 413)
            except ClientDisconnect:  # The page was reloaded or closed.
                return Response(status_code=400)
            return await run_in_threadpool(_respond, lambda: job(body, request.query_params, language), language)

        return endpoint

    def asking(answer: Callable[[Question], Answer]) -> Endpoint:
        return posted(lambda body, _, language: answer(Question.read(body, language)), MAX_BYTES)

    routes = [
        Route("/", page),
        Route(IDENTITY, Response(identity())),
        Route("/page/text.otf", lambda _: FileResponse(pylopdf_fonts_jp.sans_path(), media_type="font/otf")),
        *(Route(f"/page/{name}", asking(answer), methods=["POST"]) for name, answer in QUESTIONS.items()),
        Route("/page/open", posted(uploads.open_design, MAX_BYTES), methods=["POST"]),
        Route("/page/audit", posted(uploads.audit_ledger, MAX_LEDGER_BYTES), methods=["POST"]),
    ]
    for path in [*data_folder("reports").glob("web/*.*"), data_folder("reports") / "templates" / "document.css"]:
        if path.suffix in TYPES:  # Each has a route of its own, so no request names a path.
            routes.append(Route(f"/page/{path.name}", Response(path.read_bytes(), media_type=TYPES[path.suffix])))
    return Starlette(routes=routes, middleware=[Middleware(Guard, port)])


def _respond(job: Callable[[], Answer], language: Language) -> Response:
    try:
        with np.errstate(all="ignore"):
            answer = job()
    except InputError as error:
        error.language = language
        return _json({"message": str(error)}, 422)
    except Fault as fault:
        return _json({"message": fault.text.to(language)}, 422)
    except Exception as error:
        return _json({"message": crash_report(error).to(language)}, 500)
    return Response(answer, media_type="application/octet-stream") if isinstance(answer, bytes) else _json(answer, 200)


def _json(data: Mapping[str, Any], status: int) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")
