"""What a case is made of. All are named tuples, so that a caller can run a case with some of them replaced."""

from __future__ import annotations

from typing import NamedTuple

from normverk.model import Json, Place


class CodeChoice(NamedTuple):
    """The code, date and edition that a case or a part of it asks for. What it leaves open is None."""

    code: str | None = None
    on: str | None = None
    edition: str | None = None

    def within(self, outer: CodeChoice) -> CodeChoice:
        """With what is left open taken from the part around it. An edition is never that of another code."""
        code = self.code or outer.code
        if self.on or self.edition:
            return self._replace(code=code)
        return CodeChoice(code, outer.on, outer.edition if code == outer.code else None)


class Given(NamedTuple):
    """An input or an override. The result named by `origin`, or else `formula`, stands in for `typed`."""

    typed: object
    origin: str = ""
    source: str = ""
    reason: str = ""
    place: Place = Place("The case")
    formula: str = ""


class Own(NamedTuple):
    """One of the engineer's own values, which is `typed`, or formulas. `unit` is None where none is stated.

    One that stands within a list or a request has its `owner`, such as `("inputs", "spans")`.
    """

    typed: object = None
    formula: str = ""
    title: str = ""
    symbol: str = ""
    unit: str | None = None
    check: bool = False
    source: str = ""
    note: str = ""
    place: Place = Place("The case")
    choice: CodeChoice = CodeChoice()
    owner: tuple[str, str] | None = None


class Analysis(NamedTuple):
    """`request` has rows in place of each `{file: ...}`, and still holds its `{from: ...}`."""

    kind: str
    request: Json
    inputs: dict[str, Given]
    show: list[str] | None
    place: Place
    choice: CodeChoice = CodeChoice()


class Item(NamedTuple):
    """`inputs` include the overrides. A case without items has one, whose name is empty."""

    name: str
    title: str
    inputs: dict[str, Given]
    analyses: dict[str, Analysis]
    results: dict[str, Place]
    formulas: dict[str, Own]
    choice: CodeChoice = CodeChoice()
    place: Place = Place("The case")


def origin_of(entry: object) -> str | None:
    """The name in a `{from: NAME}`. A load's `from` and `to` are no such thing."""
    if isinstance(entry, dict) and len(entry) == 1 and isinstance(origin := entry.get("from"), str):
        return origin
    return None


def takes_results(typed: object) -> list[str]:
    """The name in each `{from: NAME}` among the items of a list."""
    return list(filter(None, map(origin_of, typed))) if isinstance(typed, list) else []
