"""The JSON API: a route for each of `list`, `show`, `eval` and `diff`, which answers what `--json` prints."""

import json
from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request, params
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ConfigDict, Field, StrictInt
from typing_extensions import TypedDict

from normverk.audit.record import without_repeats
from normverk.authoring.description_data import CodeListing, LibraryListing, ShownData
from normverk.authoring.diff_data import DiffData, ErrorData
from normverk.document.answer_data import AnswerData
from normverk.errors import InvalidInput
from normverk.web.live import CurrentLibrary
from normverk.web.query import SELECTION, read_query

MAX_RULES = 200
ABOUT = "Each answer has the same shape as the command of the same name prints with --json."


class Evaluation(BaseModel):
    model_config = ConfigDict(extra="forbid")

    rules: list[str] = Field(min_length=1, max_length=MAX_RULES, description="The names of the rules.")
    inputs: dict[str, object] = Field(
        {}, description="Each a number in the input's unit, or text with a unit. A rule's name overrides that rule."
    )
    on: str | StrictInt | None = Field(None, description="A day, month, year or 1995..2001. It chooses the edition.")
    edition: str | StrictInt | None = Field(None, description="An edition's id. The default is the newest held.")
    known_on: str | StrictInt | None = Field(None, description="Ask as the library stood on that day.")
    unit: str | None = Field(None, description="Give the results in this unit.")


class Failure(TypedDict):
    error: ErrorData


CodeId = Annotated[str, Path(description="The code's id.")]
Search = Annotated[str, Query(description="Words to find in the clauses, in English or the source's language.")]
On = Annotated[str, Query(description=Evaluation.model_fields["on"].description)]
Edition = Annotated[str, Query(description=Evaluation.model_fields["edition"].description)]
KnownOn = Annotated[str, Query(description=Evaluation.model_fields["known_on"].description)]


class Answer(JSONResponse):
    def render(self, content: object) -> bytes:
        # A message may quote half of a surrogate pair from the request.
        return json.dumps(content, ensure_ascii=False, allow_nan=False).encode(errors="replace")


FAILURES = {
    404: "unknown_name",
    422: "missing_input, invalid_input, out_of_range, not_in_force, not_in_source, ambiguous_date, invalid_rules "
    "or limit",
}
router = APIRouter(
    prefix="/api",
    responses={status: {"model": Failure, "description": kinds} for status, kinds in FAILURES.items()},
)


def _taking(*parameters: str) -> list[params.Depends]:
    async def refuse_others(request: Request) -> None:
        read_query(request, *parameters)
        if request.method == "POST":
            _require_json(request.headers.get("content-type", ""), await request.body())

    return [Depends(refuse_others)]


def _require_json(content_type: str, body: bytes) -> None:
    if "json" not in content_type.lower():
        raise InvalidInput("Send the body as JSON, with the header 'Content-Type: application/json'.")
    try:
        json.loads(body, object_pairs_hook=without_repeats)
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"The body is not readable JSON: {error}.") from None


@router.get("/list", operation_id="list_codes", response_model=LibraryListing, dependencies=_taking("search"))
def list_codes(library: CurrentLibrary, search: Search = "") -> Answer:
    """The codes and their editions; with a search, also the matching clauses of their newest editions."""
    return Answer(library.listing(search))


@router.get(
    "/list/{code}", operation_id="list_clauses", response_model=CodeListing, dependencies=_taking("search", *SELECTION)
)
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


@router.get("/show/{code}/{name}", operation_id="show", response_model=ShownData, dependencies=_taking(*SELECTION))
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


@router.post("/eval/{code}", operation_id="eval", response_model=AnswerData, dependencies=_taking())
def evaluate(library: CurrentLibrary, code: CodeId, asked: Evaluation) -> Answer:
    """Evaluate rules for one set of inputs. A check that fails is an answer, not an error."""
    edition = None if asked.edition is None else str(asked.edition)
    results = library.code(code, asked.on, edition, asked.known_on).evaluate_many(asked.rules, asked.inputs)
    return Answer((results.in_unit(asked.unit) if asked.unit else results).to_dict())


@router.get(
    "/diff/{code}",
    operation_id="diff",
    response_model=DiffData,
    dependencies=_taking("old", "new", "base", "against", "known_on"),
)
def diff(
    library: CurrentLibrary,
    code: CodeId,
    old: Annotated[str, Query(description="An edition's id, or a date.")] = "",
    new: Annotated[str, Query(description="An edition's id, or a date.")] = "",
    base: Annotated[bool, Query(description="Compare one edition with the code that it extends.")] = False,
    against: Annotated[str, Query(description="Compare with this code. `new` is then one of its editions.")] = "",
    known_on: Annotated[str, Query(description="Ask as the library stood on that day.")] = "",
) -> Answer:
    """The clauses that differ between two editions, or the counterparts in two codes."""
    compared = library.diff(
        code, old or None, new or None, base=base, against=against or None, known_on=known_on or None
    )
    return Answer(compared.to_dict())
