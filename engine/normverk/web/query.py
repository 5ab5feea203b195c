"""The parameters of an address, read strictly: one that was passed over could change a result unseen."""

from __future__ import annotations

from collections.abc import Iterable

from fastapi import Request

from normverk.errors import InvalidInput, UnknownName, quoted, suggestion

# `in` is no possible topic of a rule, and the prefix keeps an input named `on` or `unit` apart from the option.
INPUT = "in."
# A form's hidden note of what a field held when the page was made.
BEFORE = "was."
REASON = "reason."
HEADING = ("title", "project", "author")
SELECTION = ("on", "edition", "known_on")

Query = dict[str, str]


class Untidy(Exception):
    """A form sent blank fields. `query` is the short form of its address, the one worth sharing."""

    def __init__(self, query: Query) -> None:
        self.query = query


def read_query(request: Request, *known: str) -> Query:
    """The parameters that are not blank. A known name that ends in a dot is a prefix."""
    return checked(request.query_params.multi_items(), known)


def read_form(request: Request, *known: str) -> Query:
    """Like `read_query`, but raises `Untidy` unless the address is already in its short form."""
    sent = request.query_params.multi_items()
    # The date has two fields, a calendar and free text. The one that the user did not touch gives way.
    dates = {value.strip() for name, value in sent if name == "on"} - {""}
    untouched = ("on", request.query_params.get(f"{BEFORE}on")) if len(dates) > 1 else None
    query = checked((pair for pair in sent if pair != untouched and not pair[0].startswith(BEFORE)), known)
    if list(query.items()) != sent:
        raise Untidy(query)
    return query


def under(query: Query, prefix: str) -> Query:
    return {name.removeprefix(prefix): value for name, value in query.items() if name.startswith(prefix)}


def checked(sent: Iterable[tuple[str, str]], known: tuple[str, ...]) -> Query:
    prefixes = tuple(name for name in known if name.endswith("."))
    query: Query = {}
    for name, value in sent:
        if name not in known and not name.startswith(prefixes):
            hint = suggestion(name, known) or (f" An input is written {INPUT}NAME." if INPUT in known else "")
            raise UnknownName(f"This address takes no parameter {quoted(name)}.{hint}")
        if value.strip() and query.setdefault(name, value.strip()) != value.strip():
            raise InvalidInput(f"{name} is given twice. Keep one.")
    return query
