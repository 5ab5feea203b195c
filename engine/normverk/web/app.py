"""The web application: its routes, and how each kind of failure is answered."""

from __future__ import annotations

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import RedirectResponse, Response
from pydantic_core import ErrorDetails
from starlette.exceptions import HTTPException

from normverk.errors import InvalidInput, NormverkError, UnknownName
from normverk.files import PathLike
from normverk.version import __version__
from normverk.web import json_api
from normverk.web.guard import RequestGuard
from normverk.web.hosts import DEFAULT_HOST
from normverk.web.links import address, path_of
from normverk.web.live import LiveLibrary
from normverk.web.pages import analyses, browse, case_editor, diff, effects, faults, records, rule, site, spreadsheet
from normverk.web.query import Untidy
from normverk.web.rendering import page, status_of

PAGES = (site, browse, rule, diff, effects, case_editor, analyses, spreadsheet, records)


def create_app(*folders: PathLike, host: str = DEFAULT_HOST) -> FastAPI:
    """`host` is the address that the server listens on, which decides the Host headers that it answers."""
    # FastAPI's own documentation pages load scripts from the network.
    app = FastAPI(title="normverk", version=__version__, description=json_api.ABOUT, docs_url=None, redoc_url=None)
    app.state.live = LiveLibrary(folders)
    app.include_router(json_api.router)
    for module in PAGES:
        app.include_router(module.router, include_in_schema=False)
    for kind in (Untidy, NormverkError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _answer_failure)
    app.add_middleware(RequestGuard, host=host)
    return app


def _answer_failure(request: Request, raised: Exception) -> Response:
    path = path_of(request)
    if isinstance(raised, Untidy):
        return RedirectResponse(address(*path, query=raised.query), 303)
    error, status = _as_error(raised)
    headers = raised.headers if isinstance(raised, HTTPException) else None
    if path[0] == "api" and path[1:]:
        return json_api.Answer({"error": error.to_dict()}, status, headers)
    response = faults.faults_page(request, error) or page(
        "error.html", status, error=error, reader=getattr(request.state, "reader", None)
    )
    response.headers.update(headers or {})
    return response


def _as_error(raised: Exception) -> tuple[NormverkError, int]:
    match raised:
        case NormverkError():
            return raised, status_of(raised)
        case RequestValidationError():
            return InvalidInput("\n".join(map(_complaint, raised.errors()[:5]))), 422
        case HTTPException(status_code=400):
            return InvalidInput("The body is not readable JSON."), 422
        case HTTPException(status_code=404):
            return UnknownName("There is nothing at this address."), 404
        case HTTPException():
            return InvalidInput(f"{raised.detail}."), raised.status_code
    return NormverkError(
        f"Unexpected {type(raised).__name__}. This is a fault in normverk; the server logs where."
    ), 500


def _complaint(found: ErrorDetails) -> str:
    if found["type"] == "json_invalid":
        return f"The body is not readable JSON: {found['ctx']['error']}, at character {found['loc'][-1]}."
    # After the key come only a position in a list, or a name for one of the types that the key may have.
    return f"{found['loc'][:2][-1]}: {found['msg']}."
