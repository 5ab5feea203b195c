"""The style sheet, the icon, and the page about the JSON API."""

from __future__ import annotations

from fastapi import APIRouter, Request, Response

from normverk.document.steps import style_sheet
from normverk.model import Json
from normverk.web.rendering import TEMPLATES, page

router = APIRouter()


@router.get("/style.css")
def style() -> Response:
    own = (TEMPLATES / "site.css").read_text(encoding="utf-8")
    return Response(str(style_sheet("base", "steps", "diff")) + own, media_type="text/css")


@router.get("/icon.svg")
def icon() -> Response:
    return Response((TEMPLATES / "icon.svg").read_bytes(), media_type="image/svg+xml")


@router.get("/api")
def api_reference(request: Request) -> Response:
    described = request.app.openapi()
    routes = [
        {"path": path, "method": method.upper(), "about": operation["description"]}
        | {"parameters": _parameters(operation, described["components"]["schemas"])}
        for path, operations in described["paths"].items()
        for method, operation in operations.items()
    ]
    failures = {
        status: response["description"]
        for status, response in described["paths"]["/api/list"]["get"]["responses"].items()
        if status != "200"
    }
    return page("api.html", about=described["info"]["description"], routes=routes, failures=failures)


def _parameters(operation: Json, schemas: Json) -> list[Json]:
    parameters: list[Json] = list(operation.get("parameters", ()))
    if body := operation.get("requestBody"):
        schema = schemas[body["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]]
        parameters += [
            {"name": name, "in": "JSON body", "required": name in schema["required"]} | each
            for name, each in schema["properties"].items()
        ]
    return parameters
