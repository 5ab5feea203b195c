"""The comparison of two editions, or of an edition with the code that it extends or one that succeeds it."""

from __future__ import annotations

from fastapi import APIRouter, Request, Response

from normverk.errors import InvalidInput, NormverkError
from normverk.web.live import CurrentLibrary
from normverk.web.query import read_form
from normverk.web.rendering import Reader, status_of

router = APIRouter()


@router.get("/codes/{code_id}/diff")
def diff(request: Request, library: CurrentLibrary, code_id: str) -> Response:
    query = read_form(request, "old", "new", "base", "against")
    reader = Reader(request, library, code_id, query)
    editions = [book.edition.id for book in reader.history.books]
    against = query.get("against")
    base = "base" in query or (not query and len(editions) == 1 and bool(reader.about["extends"]))
    old = query.get("old", None if base or against else editions[-2:][0])
    new = query.get("new", None if against else editions[-1])
    shown: dict[str, object] = {"editions": editions, "old": old, "new": new, "base": base, "body": "", "error": None}
    shown |= {"against": against, "others": [each for each in library.codes() if each != code_id]}
    shown["successor"] = reader.history.code.superseded_by
    shown["ids"] = [each for book in reader.history.books for each in book.edition.ids]
    try:
        if query.get("base", "true") != "true":
            raise InvalidInput("Write base=true, or leave it out.")
        if query or base or len(editions) > 1:
            shown["body"] = library.diff(code_id, old, new, base=base, against=against).fragment()
    except NormverkError as error:
        return reader.page("editions.html", status_of(error), **shown | {"error": error})
    return reader.page("editions.html", 200, **shown)
