"""The style sheet, the icon, and the page about the JSON API."""

from __future__ import annotations

from typing import NamedTuple

from fastapi import APIRouter, Request, Response

from normverk.authoring.layout.sides import STYLES
from normverk.document.page import shared_styles, style_sheet
from normverk.web.json_api import ABOUT, FAILURES, Evaluation
from normverk.web.rendering import TEMPLATES, page

router = APIRouter()


class _Parameter(NamedTuple):
    name: str
    description: str
    place: str
    required: bool


class _Route(NamedTuple):
    method: str
    path: str
    about: str
    parameters: list[_Parameter]


@router.get("/style.css")
def style() -> Response:
    diff = style_sheet(STYLES)
    return Response(shared_styles() + diff + style_sheet(TEMPLATES / "site.css"), media_type="text/css")


@router.get("/icon.svg")
def icon() -> Response:
    return Response((TEMPLATES / "icon.svg").read_bytes(), media_type="image/svg+xml")


@router.get("/api")
def api_reference(request: Request) -> Response:
    body = [
        _Parameter(name, field.description or "", "JSON body", field.is_required())
        for name, field in Evaluation.model_fields.items()
    ]
    routes = []
    for path, operations in request.app.openapi()["paths"].items():
        for method, operation in operations.items():
            own = [
                _Parameter(each["name"], each["description"], each["in"], each["required"])
                for each in operation.get("parameters", ())
            ]
            parameters = own + body if "requestBody" in operation else own
            routes.append(_Route(method.upper(), path, operation["description"], parameters))
    return page("api.html", about=ABOUT, routes=routes, failures=FAILURES)
