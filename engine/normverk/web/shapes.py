"""The JSON API's bodies, for its OpenAPI description. Answers come from the Python API unchanged."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel, ConfigDict, Field, StrictInt

MAX_RULES = 200


class Evaluation(BaseModel):
    model_config = ConfigDict(extra="forbid")

    rules: list[str] = Field(min_length=1, max_length=MAX_RULES, description="The names of the rules.")
    inputs: dict[str, Any] = Field(
        {}, description="Each a number in the input's unit, or text with a unit. A rule's name overrides that rule."
    )
    on: str | StrictInt | None = Field(None, description="A day, month, year or 1995..2001. It chooses the edition.")
    edition: str | StrictInt | None = Field(None, description="An edition's id. The default is the newest held.")
    known_on: str | StrictInt | None = Field(None, description="Ask as the library stood on that day.")
    unit: str | None = Field(None, description="Give the results in this unit.")


class _AtLeast(BaseModel):
    model_config = ConfigDict(extra="allow")


class Notice(_AtLeast):
    kind: str
    message: str


class Error(Notice):
    names: list[str] = Field([], description="The inputs at fault, where known.")


class Failure(_AtLeast):
    error: Error


class Edition(_AtLeast):
    id: str
    title: str
    in_force: str
    complete: bool


class Code(_AtLeast):
    id: str
    title: str
    country: str
    extends: str
    editions: list[Edition]


class Clause(_AtLeast):
    code: str
    clause: str
    title: str
    summary: str
    force: str
    rules: list[str]


class Codes(_AtLeast):
    codes: list[Code]
    broken: list[Error] = Field(description="The codes whose files have faults.")
    clauses: list[Clause] = Field([], description="Only with a search.")


class _InEdition(_AtLeast):
    code: str
    edition: str
    editions: list[str] = Field(description="All that may apply, when the date does not decide.")
    edition_reason: str
    caveat: str


class Clauses(_InEdition):
    clauses: list[Clause]


class Input(_AtLeast):
    name: str
    title: str
    type: str
    unit: str
    choices: dict[str, str]
    default: Any


class Rule(_AtLeast):
    name: str
    title: str
    clause: str
    type: str
    unit: str
    cases: list[dict[str, Any]]
    inputs: list[Input]
    uses: list[str]
    used_by: list[str]


class ShownRule(_InEdition):
    rule: Rule


class ShownClause(_InEdition):
    clause: Clause
    rules: list[Rule]


class Result(_AtLeast):
    value: bool | float | str | list[float]
    unit: str
    title: str
    passed: bool | None = Field(None, description="Only for a check.")


class Step(_AtLeast):
    name: str
    kind: str = Field(description="input, default, override or rule.")
    value: Any
    unit: str


class Results(_InEdition):
    results: dict[str, Result]
    warnings: list[Notice]
    trace: list[Step]


class ChangedClause(_AtLeast):
    clause: str
    change: str
    rules: list[str]


class Diff(_AtLeast):
    code: str
    clauses: list[ChangedClause]
