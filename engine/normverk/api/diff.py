"""Compare two editions of a code, a code and the one that it extends, or a code and its successor."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from markupsafe import Markup

from normverk.api.handles import LibraryLike
from normverk.authoring.diff import compare
from normverk.authoring.diff_data import SIDES, CaseRowData, ClauseChangeData, CounterpartData, DiffData
from normverk.authoring.diff_sides import DiffSide, one_side, two_sides
from normverk.authoring.layout.case_rows import case_blocks
from normverk.authoring.layout.counterparts import counterpart_blocks
from normverk.authoring.layout.diff_blocks import EditionLayout, opening
from normverk.authoring.layout.sides import STYLES, report_page
from normverk.authoring.succession import Succession, compare_codes
from normverk.dates import DateLike
from normverk.document.blocks import Block, Brief, Detail, Paragraph, Section
from normverk.document.html import fragment
from normverk.document.page import in_notebook, style_sheet
from normverk.document.terminal import as_text
from normverk.errors import InvalidInput
from normverk.library.history import History
from normverk.library.rulebook import Rulebook

if TYPE_CHECKING:
    from normverk.authoring.jobs.stored import JobSource
    from normverk.authoring.jobs.structures import Structures


class Diff:
    """False when the two do not differ. With `succession`, they are two codes."""

    def __init__(
        self, old: Rulebook, new: Rulebook, history: History | None = None, succession: Succession | None = None
    ) -> None:
        self._books, self._succession = (old, new), succession
        self._data = compare_codes(succession) if succession else compare(old, new, history)

    def __bool__(self) -> bool:
        data = self._data
        alone = data.get("only_old") or data.get("only_new")
        return bool(data["clauses"] or data["inputs"] or data["new_inputs"] or self.rules or alone)

    def __str__(self) -> str:
        return as_text(self.blocks())

    @property
    def clauses(self) -> list[ClauseChangeData]:
        """The changed clauses, each with `clause`, `change`, the names of its changed `rules`, and the details."""
        return list(self._data["clauses"])

    @property
    def counterparts(self) -> list[CounterpartData]:
        """Of two codes: each `old` rule with the `new` one that succeeds it."""
        return list(self._data.get("counterparts", ()))

    @property
    def cases(self) -> list[CaseRowData]:
        return list(self._data.get("cases", ()))

    @property
    def rules(self) -> list[str]:
        """Every rule that changes, itself or through something that it uses. Of two codes, by its old name."""
        named = [name for clause in self.clauses for name in clause["rules"]]
        named += (pair["old"]["name"] for pair in self.counterparts if not pair["same"])
        return list(dict.fromkeys([*named, *(each["name"] for each in self._data["affected"])]))

    def to_dict(self) -> DiffData:
        return self._data.copy()

    def blocks(self) -> list[Block]:
        """The cases come first on a page, and last on a terminal, where the end is what one sees."""
        data = self._data
        changes = (
            counterpart_blocks(data, self._succession)
            if self._succession
            else EditionLayout(data, self._books).blocks()
        )
        cases, caveat = case_blocks(data), [Paragraph(data["caveat"], "muted")] if data["caveat"] else []
        return [Section("", [*opening(data), Detail(lambda: cases), *changes, Brief(cases), *caveat], "diff")]

    def fragment(self) -> Markup:
        """The body of the page."""
        return fragment(self.blocks())

    def html(self) -> str:
        """One self-contained page."""
        old, new = self._books
        title = f"{old.code.id} against {new.code.id}" if self._succession else new.code.title
        return report_page(title, self.blocks())

    def _repr_html_(self) -> str:
        return in_notebook(self.blocks(), style_sheet(STYLES))

    def _structures(self, rules: list[str], added: Mapping[str, object]) -> Structures:
        from normverk.authoring.jobs.structures import Structures

        old, new = self._books
        changed = [name for name in self.rules if not (old.rules.get(name) or new.rules[name]).procedure]
        return Structures(self._books, self._succession, rules, changed, added)


def diff(
    library: LibraryLike,
    code: str,
    old: DateLike | None = None,
    new: DateLike | None = None,
    *,
    base: bool = False,
    against: str | None = None,
    known_on: DateLike | None = None,
    cases: JobSource | Iterable[JobSource] | None = None,
    rules: Iterable[str] = (),
    inputs: Mapping[str, object] | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Diff:
    """Compare `old` with `new`, each an edition's id, a corrigendum's or a date.

    With `base`, compare an edition with the code under it. With `against`, `new` is an edition of that code, and
    either is the newest unless given. `known_on` asks as the library stood on a day.

    `cases` are case files, records and tables with a structure a row. `rules` are those to evaluate for them, and
    `inputs` what they lack. `columns`, `sheet` and `decimal` read a table as in `run_batch`.
    """
    history = library.catalogue.history(code)
    asked = [each for each in (old, new) if each is not None]
    if against is not None:
        if base or against == code:
            raise InvalidInput("--against names another code, and does not go with --base.")
        sides = [one_side(history, old, known_on), one_side(library.catalogue.history(against), new, known_on)]
    else:
        sides = _with_base(history, asked, known_on) if base else two_sides(history, asked, known_on)
    books = sides[0].book, sides[1].book
    compared = Diff(*books, history, None if against is None else Succession(*books))
    for name, side in zip(SIDES, sides, strict=True):
        if side.known_on:
            compared._data[name]["known_on"] = side.known_on.text
    rules = [rules] if isinstance(rules, str) else list(rules)
    if cases is not None:
        # These bring in YAML, the schemas and the table readers, which a plain diff does without.
        from normverk.authoring.jobs.stored import as_sources
        from normverk.authoring.jobs.structures import TableReading

        structures, reading = compared._structures(rules, inputs or {}), TableReading(columns, sheet, decimal)
        compared._data["cases"] = structures.rows(as_sources(cases), reading, library.catalogue)
        compared._data["warnings"] = [warning.to_dict() for warning in dict.fromkeys(structures.warnings)]
    elif any((rules, inputs, columns, sheet, decimal)):
        raise InvalidInput("--rule, --input, --column, --sheet and --decimal go with --cases FILE.")
    return compared


def _with_base(history: History, asked: list[DateLike], known_on: DateLike | None) -> list[DiffSide]:
    if asked[1:]:
        raise InvalidInput("Name two editions or dates to compare, or use --base with at most one.")
    upper = one_side(history, asked[0] if asked else None, known_on)
    if not upper.book.base:
        raise InvalidInput(f"{history.code.id} extends no other code, so it has no base to compare with.")
    return [upper._replace(book=upper.book.base), upper]
