"""Compare two editions of a code, or a code and the one that it extends."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from normverk.api.library import Library
from normverk.authoring.diff import compare
from normverk.authoring.layout.diff_text import diff_lines
from normverk.dates import DateLike, Window, parse_window
from normverk.errors import AmbiguousDate, InvalidInput, UnknownName
from normverk.files import PathLike
from normverk.library.history import History, Selection
from normverk.library.provenance import describe_selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json

if TYPE_CHECKING:
    from markupsafe import Markup


class Diff:
    """False when the two do not differ."""

    def __init__(self, old: Rulebook, new: Rulebook) -> None:
        self._books = (old, new)
        self._data: Json = compare(old, new) | {"caveat": describe_selection(Selection((new,), ""))["caveat"]}

    def __bool__(self) -> bool:
        return bool(self.clauses or self._data["inputs"])

    def __str__(self) -> str:
        return "\n".join(diff_lines(self._data))

    @property
    def clauses(self) -> list[Json]:
        """The changed clauses, each with `clause`, `change`, the names of its changed `rules`, and the details."""
        return list(self._data["clauses"])

    @property
    def cases(self) -> list[Json]:
        return list(self._data.get("cases", ()))

    @property
    def rules(self) -> list[str]:
        """Every rule that changes, itself or through something that it uses."""
        named = [name for clause in self.clauses for name in clause["rules"]]
        return list(dict.fromkeys([*named, *(each["name"] for each in self._data["affected"])]))

    def to_dict(self) -> Json:
        return dict(self._data)

    def fragment(self) -> Markup:
        """The body of the page."""
        from normverk.authoring.curves import curves
        from normverk.authoring.layout.diff_page import diff_fragment

        old, new = self._books
        sampled = {name: found for name in self.rules if (found := curves(old, new, name))}
        symbols = {name: each.symbol for book in self._books for name, each in (book.inputs | book.rules).items()}
        return diff_fragment(self._data, sampled, symbols)

    def html(self) -> str:
        """One self-contained page."""
        from normverk.authoring.layout.diff_page import diff_page

        return diff_page(self._data, self.fragment())

    def _evaluate(self, cases: PathLike | Mapping[str, Any], rules: list[str], options: Json) -> None:
        from normverk.authoring.impact import impact
        from normverk.authoring.structures import read_structures

        old, new = self._books
        changed = [name for name in self.rules if not (new.rules.get(name) or old.rules[name]).procedure]
        structures, warnings = read_structures(cases, self._books, rules, changed, **options)
        self._data["cases"] = impact(old, new, structures, changed)
        self._data["warnings"] = [warning.to_dict() for warning in warnings]


def diff(
    library: Library,
    code: str,
    old: DateLike | None = None,
    new: DateLike | None = None,
    *,
    base: bool = False,
    cases: PathLike | Mapping[str, Any] | None = None,
    rules: Iterable[str] = (),
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Diff:
    """Compare `old` with `new`, each an edition's id or a date. With `base`, compare an edition with the code under it.

    `cases` is a case file or its mapping, or a table with a structure a row; `rules` are those to evaluate for it.
    `columns`, `sheet` and `decimal` read a table as in `run_batch`.
    """
    history = library.catalogue.history(code)
    named = [_book(history, each) for each in (old, new) if each is not None]
    if len(named) not in ((0, 1) if base else (2,)):
        raise InvalidInput("Name two editions or dates to compare, or use --base with at most one.")
    if base:
        upper = named[0] if named else history.books[-1]
        if not upper.base:
            raise InvalidInput(f"{code} extends no other code, so it has no base to compare with.")
        named = [upper.base, upper]
    compared = Diff(*named)
    rules = [rules] if isinstance(rules, str) else list(rules)
    if cases is not None:
        compared._evaluate(cases, rules, {"columns": columns, "sheet": sheet, "decimal": decimal})
    elif rules or columns or sheet or decimal:
        raise InvalidInput("--rule, --column, --sheet and --decimal go with --cases FILE.")
    return compared


def _book(history: History, asked: DateLike) -> Rulebook:
    """An edition's id wins over the date that is written the same, unless that is a `Window` already."""
    if not isinstance(asked, Window):
        try:
            return history.book(str(asked))
        except UnknownName as unknown:
            try:
                asked = parse_window(asked)
            except InvalidInput as undated:
                raise UnknownName(f"{unknown} {undated}") from None
    books = history.select(on=asked).books
    if len(books) > 1:
        editions = " or ".join(book.edition.id for book in books)
        raise AmbiguousDate(f"On {asked}, {history.code.id} may be in edition {editions}. Name the edition.")
    return books[0]
