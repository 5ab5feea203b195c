"""Run a whole case for every row of a table."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import closing
from itertools import islice

from normverk.audit.attachments import Attachments
from normverk.audit.case import Case, build_case
from normverk.audit.codes import CaseCodes
from normverk.audit.item_names import check_names
from normverk.audit.parts import CodeChoice, Item
from normverk.batch.case_columns import CaseColumns, result_columns
from normverk.batch.case_inputs import CaseInputs, replaceable
from normverk.batch.case_names import declarations
from normverk.batch.case_values import CaseValues
from normverk.batch.case_work import CaseRow, RowOutcome, RowRunner, UsedName
from normverk.batch.cases import chunk_with_row, row_title
from normverk.batch.caveats import caveats
from normverk.batch.chunk_answers import Answers
from normverk.batch.request import TableRequest
from normverk.batch.table_evaluator import ResultKind
from normverk.batch.workers import in_order
from normverk.errors import quoted
from normverk.files import Progress
from normverk.library.history import History, Selection
from normverk.library.rulebook import Rulebook
from normverk.library.standing import layers_caveat
from normverk.tabular.cell_values import tidy
from normverk.tabular.source import Chunk, Source

_ROWS_HELD = 1024
_MOST_TRIALS = 200


class PreparedCase:
    """A case whose names are checked, with the `histories` of its codes and the `books` that its rows may need."""

    def __init__(self, case: Case, history_of: Callable[[str], History], request: TableRequest) -> None:
        self.case, self.request = case, request
        self.histories: dict[str, History] = {}

        def choose(code: str, on: str | None, edition: str | None) -> Selection:
            return self.histories.setdefault(code, history_of(code)).select(on, edition)

        self.codes = CaseCodes(case, choose)
        for item in case.items:
            check_names(item, self.codes)
        dated = [book for each in self.histories.values() for book in each.books if request.date_column is not None]
        chosen = [book for each in self.codes.selections.values() for book in each.books]
        # The edition that the case itself is under comes last, since the last one's declarations count.
        self.books = list(dict.fromkeys([self.codes.main.book, *chosen, *dated]))[::-1]
        self.values = CaseValues(case, self.books)

    def expected_headers(self) -> list[str]:
        request = self.request
        declared = replaceable(self.values, self.books, request)
        names = [name for name in declared if name not in request.columns]
        return [*names, *map(tidy, request.columns.values()), *filter(None, [request.date_column])]

    def inputs(self, source: Source) -> CaseInputs:
        return CaseInputs(self.values, self.books, self.histories[self.case.code], source, self.request)

    def row_case(self, source: Source, number: int) -> tuple[Case, str]:
        """The case that one row makes, counted from 1, and words that say which row it is."""
        inputs, (chunk, position) = self.inputs(source), chunk_with_row(source, number)
        row = next(inputs.rows(chunk.part(position, position + 1)))
        if row.error:
            raise row.error
        case, which = self.case, row_title(source, inputs.matching, chunk, position, number)
        sources = dict.fromkeys(inputs.fixed, "Given for all rows") | {
            each.name: f"Row {number}" for each in inputs.matching.bindings
        }
        data = self.values.written(row.values, sources)
        data["title"] = ": ".join(filter(None, [data.get("title"), which]))
        held = Attachments(rows=case.files, figures=case.figures, warnings=[*case.warnings, *row.warnings])
        return build_case(data, case.place, held).asking(row.on), which


class CaseEvaluator:
    """`results` fixes the columns, as a replay does. `used` grows with the rules and inputs that the rows have used."""

    def __init__(
        self,
        prepared: PreparedCase,
        source: Source,
        *,
        workers: int | None = None,
        progress: Progress | None = None,
        results: Mapping[str, ResultKind] | None = None,
    ) -> None:
        self.prepared, self.source, self.workers, self.progress = prepared, source, workers, progress
        self.inputs = prepared.inputs(source)
        self.matching, self.marks = self.inputs.matching, self.inputs.marks
        self.used: set[UsedName] = set()
        declared = declarations(prepared.case, prepared.books)
        self.results = dict(results or result_columns(prepared.case, declared, prepared.histories, self._trials()))

    def _work(self) -> RowRunner:
        return RowRunner(self.prepared.values, self.prepared.histories)

    def _trials(self) -> Iterator[RowOutcome]:
        """The case as it stands goes first, so that its columns do not depend on the table."""
        work = self._work()
        yield work(CaseRow(self.inputs.fixed))
        rows = (row for part in self._parts() for row in self.inputs.rows(part) if not row.error)
        yield from map(work, islice(rows, _MOST_TRIALS))

    def _parts(self) -> Iterator[Chunk]:
        for chunk in self.source.chunks():
            yield from (chunk.part(start, start + _ROWS_HELD) for start in range(0, len(chunk.lines), _ROWS_HELD))

    def answered(self) -> Generator[tuple[Chunk, Answers]]:
        columns = CaseColumns(self.prepared.case, self.results)
        total = sum(len(chunk.lines) for chunk in self.source.chunks()) if self.progress else 0
        read: deque[Chunk] = deque()

        def rows() -> Iterator[CaseRow]:
            for part in self._parts():
                read.append(part)
                yield from self.inputs.rows(part)

        held: list[RowOutcome] = []
        with closing(in_order(self._work(), rows(), self.workers)) as outcomes:
            for done, outcome in enumerate(outcomes, 1):
                held.append(outcome)
                self.used.update(outcome.used)
                if self.progress:
                    self.progress("Evaluating", done, total)
                if len(held) == len(read[0].lines):
                    yield read.popleft(), columns.answers(held)
                    held = []

    def used_in(self, book: Rulebook) -> list[str]:
        names = (name for code, edition, name in self.used if (code, edition) == (book.code.id, book.edition.id))
        return sorted(name for name in names if name in book.rules or name in book.inputs)

    def notes(self) -> list[str]:
        prepared = self.prepared
        notes: list[str] = []
        for book in prepared.books[::-1]:
            reached = book.closure(self.used_in(book), {*self.inputs.kept, *self.inputs.fixed})
            notes += caveats(map(book.declaration, reached))
            if reached and book.code.id != prepared.case.code:
                caveat = layers_caveat([layer.code for layer in book.layers])
                notes.append(f"A part of the case is under {book.code.id}, edition {book.edition.id}. {caveat}".strip())
        notes += self._idle_columns()
        if self.inputs.dates and any(
            each.on or each.edition for item in prepared.case.items for each in _choices(item)
        ):
            notes.append("A part of the case that names its own date or edition keeps it in every row.")
        return list(dict.fromkeys(notes))

    def _idle_columns(self) -> Iterator[str]:
        """A header may happen to name an input that these rows do not need, as `span` does beside `spans`."""
        used = {*self.prepared.values.stated, *(each.name for each in self.used)}
        for each in self.matching.bindings if self.used else ():
            if each.name not in used:
                header = quoted(tidy(self.source.heads[each.position].text))
                yield f"The column {header} gives {each.name}, which no row has read."


def _choices(item: Item) -> Iterator[CodeChoice]:
    yield item.choice
    yield from (each.choice for each in item.analyses.values())
    yield from (each.choice for each in item.formulas.values())
