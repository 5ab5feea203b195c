"""The JSON API: a route for each of `list`, `show`, `eval` and `diff`, which answers what `--json` prints."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Request
from fastapi.responses import JSONResponse

from normverk.audit.record import without_repeats
from normverk.errors import InvalidInput
from normverk.model import Json
from normverk.web import shapes
from normverk.web.live import CurrentLibrary
from normverk.web.query import SELECTION, read_query

ABOUT = "Each answer has the same shape as the command of the same name prints with --json."

CodeId = Annotated[str, Path(description="The code's id.")]
Search = Annotated[str, Query(description="Only the clauses that hold all these words.")]
On = Annotated[str, Query(description=shapes.Evaluation.model_fields["on"].description)]
Edition = Annotated[str, Query(description=shapes.Evaluation.model_fields["edition"].description)]
KnownOn = Annotated[str, Query(description=shapes.Evaluation.model_fields["known_on"].description)]


class Answer(JSONResponse):
    def render(self, content: Any) -> bytes:
        # A message may quote half of a surrogate pair from the request.
        return json.dumps(content, ensure_ascii=False, allow_nan=False).encode(errors="replace")


_FAILURES = {
    404: "unknown_name",
    422: "missing_input, invalid_input, out_of_range, not_in_force, not_in_source, ambiguous_date, invalid_rules "
    "or limit",
}
router = APIRouter(
    prefix="/api",
    responses={status: {"model": shapes.Failure, "description": kinds} for status, kinds in _FAILURES.items()},
)


def _route(name: str, shape: Any, *parameters: str) -> Json:
    async def refuse_others(request: Request) -> None:
        read_query(request, *parameters)
        if request.method == "POST":
            _require_json(request.headers.get("content-type", ""), await request.body())

    return {"operation_id": name, "response_model": shape, "dependencies": [Depends(refuse_others)]}


def _require_json(content_type: str, body: bytes) -> None:
    if "json" not in content_type.lower():
        raise InvalidInput("Send the body as JSON, with the header 'Content-Type: application/json'.")
    try:
        json.loads(body, object_pairs_hook=without_repeats)
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"The body is not readable JSON: {error}.") from None


@router.get("/list", **_route("list_codes", shapes.Codes, "search"))
def list_codes(library: CurrentLibrary, search: Search = "") -> Answer:
    """The codes and their editions; with a search, also the matching clauses of their newest editions."""
    return Answer(library.listing(search))


@router.get("/list/{code}", **_route("list_clauses", shapes.Clauses, "search", *SELECTION))
def list_clauses(
    library: CurrentLibrary,
    code: CodeId,
    search: Search = "",
    on: On = "",
    edition: Edition = "",
    known_on: KnownOn = "",
) -> Answer:
    """The clauses of a code, with the names of their rules."""
    return Answer(library.code(code, on or None, edition or None, known_on or None).listing(search))


@router.get("/show/{code}/{name}", **_route("show", shapes.ShownRule | shapes.ShownClause, *SELECTION))
def show(
    library: CurrentLibrary,
    code: CodeId,
    name: Annotated[str, Path(description="A clause's number or a rule's name.")],
    on: On = "",
    edition: Edition = "",
    known_on: KnownOn = "",
) -> Answer:
    """A clause or a rule: its wording, inputs, readings and history."""
    return Answer(library.code(code, on or None, edition or None, known_on or None).show(name))


@router.post("/eval/{code}", **_route("eval", shapes.Results))
def evaluate(library: CurrentLibrary, code: CodeId, asked: shapes.Evaluation) -> Answer:
    """Evaluate rules for one set of inputs. A check that fails is an answer, not an error."""
    edition = None if asked.edition is None else str(asked.edition)
    results = library.code(code, asked.on, edition, asked.known_on).evaluate_many(asked.rules, asked.inputs)
    return Answer((results.in_unit(asked.unit) if asked.unit else results).to_dict())


@router.get("/diff/{code}", **_route("diff", shapes.Diff, "old", "new", "base"))
def diff(
    library: CurrentLibrary,
    code: CodeId,
    old: Annotated[str, Query(description="An edition's id, or a date.")] = "",
    new: Annotated[str, Query(description="An edition's id, or a date.")] = "",
    base: Annotated[bool, Query(description="Compare one edition with the code that it extends.")] = False,
) -> Answer:
    """The clauses that differ between two editions."""
    return Answer(library.diff(code, old or None, new or None, base=base).to_dict())
