"""Evaluate rules for a table's rows, a chunk at a time. Each row gets what a single evaluation would give it."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from functools import cache, lru_cache, reduce
from itertools import compress
from typing import Any, NamedTuple, TypeVar

import numpy as np

from normverk.batch.caveats import caveats
from normverk.batch.cell_reader import CellOutcome, CellReader, ReadColumn, column_marks
from normverk.batch.chunk_answers import Answers
from normverk.batch.column_matching import match_columns, reachable
from normverk.batch.request import TableRequest
from normverk.batch.row_dates import RowDates
from normverk.batch.table_evaluator import ResultKind
from normverk.errors import AmbiguousDate, InvalidInput, NormverkError
from normverk.evaluation.arrays import Coded, GivenColumn, Mask, Rows, distinct, merge, take
from normverk.evaluation.calculation import read_inputs
from normverk.evaluation.columns import Ledger, detached, evaluate_column
from normverk.evaluation.edition_columns import agreeing_rows
from normverk.library.history import History, Selection
from normverk.library.meaning import meaning_digest
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Notice, Rule
from normverk.tabular.source import Chunk, Source
from normverk.units import normalised

Column = TypeVar("Column")

_REFUSED = InvalidInput("The row has its error already.")


def possible_books(history: History, selection: Selection, request: TableRequest) -> tuple[Rulebook, ...]:
    if request.date_column is None:
        return selection.books
    if not selection.by_default:
        raise InvalidInput("Give a date column, a date or an edition, but only one of them.")
    return history.books


class TableInputs:
    """A table's columns, matched with the inputs that the rules may use in some editions."""

    def __init__(self, source: Source, books: tuple[Rulebook, ...], request: TableRequest) -> None:
        self.source, self.books, self.request = source, books, request
        declared = reachable(books, request.rules)
        self.matching = match_columns(source.heads, books, request, declared)
        self.marks = column_marks(source, self.matching, declared, request.decimal)
        self.fixed = {book: read_inputs(book, request.inputs) for book in books}
        self._known: dict[Input | Rule, dict[object, CellOutcome]] = {}

    def readers(self, book: Rulebook, chunk: Chunk) -> Iterator[CellReader]:
        for binding in self.matching.bindings:
            if declared := book.inputs.get(binding.name) or book.rules.get(binding.name):
                known = self._known.setdefault(declared, {})
                yield CellReader(declared, binding, self.marks, chunk.columns[binding.position], known)


class _EditionRows(NamedTuple):
    """The rows of a chunk (None for all) that have the same oldest possible edition. Some may be refused already."""

    book: Rulebook
    rows: Rows | None
    size: int
    given: dict[str, GivenColumn]
    selections: Selection | Coded
    is_refused: Mask | None


class RowEvaluator:
    """`rules` are the asked ones, as the newest edition that holds them words them."""

    def __init__(self, history: History, selection: Selection, source: Source, request: TableRequest) -> None:
        self.selection = selection
        self.inputs = TableInputs(source, possible_books(history, selection, request), request)
        answering = [selection.book] if request.date_column is None else self.inputs.books
        self.rules = {name: _one_wording(answering, name) for name in request.rules}
        position = self.inputs.matching.date_position
        self.dates = None if position is None else RowDates(history, source, position, request.date_order)
        self.source, self.matching, self.marks = source, self.inputs.matching, self.inputs.marks
        self.results = {
            name: ResultKind(each.title, each.unit, each.type, each.check) for name, each in self.rules.items()
        }

    def answered(self) -> Generator[tuple[Chunk, Answers]]:
        return ((chunk, self.evaluate(chunk)) for chunk in self.source.chunks())

    def notes(self) -> list[str]:
        reached = reachable(self.inputs.books, list(self.rules))
        return list(caveats(each for name, each in reached.items() if name not in self.inputs.request.inputs))

    def evaluate(self, chunk: Chunk) -> Answers:
        size = len(chunk.lines)
        answers, refused = Answers(size, self.rules), Ledger(size)
        if chunk.faults:
            errors = [InvalidInput(fault) for fault in chunk.faults.values()]
            refused.fail(np.array(list(chunk.faults)), errors, np.arange(len(errors)))
        read: dict[tuple[str, str], ReadColumn] = {}
        for book, rows, selections in self._by_edition(chunk, refused):
            given = self._given(book, chunk, rows, refused, read)
            if rows is not None:
                given = {name: column.take(rows) for name, column in given.items()}
            # Refused rows stay in the columns, since taking them out costs more than evaluating them.
            is_refused = None if refused.failed is None else _at(refused.failed, rows) >= 0
            part = _EditionRows(book, rows, size if rows is None else len(rows), given, selections, is_refused)
            is_open = reduce(np.logical_and, [self._evaluate_rule(name, part, answers) for name in self.rules])
            if is_refused is not None:
                is_open |= is_refused & _has_open_date(selections)
            answers.give_edition(_within(rows, np.flatnonzero(~is_open) if is_open.any() else None), book.edition.id)
        _add_errors(answers, None, refused)
        return answers

    def _by_edition(self, chunk: Chunk, refused: Ledger) -> Iterator[tuple[Rulebook, Rows | None, Selection | Coded]]:
        """The rows whose oldest possible edition is the same, with their selections."""
        if not self.dates:
            yield self.selection.book, None, self.selection
            return
        found = self.dates.selections(chunk.columns[self.dates.position])
        errors = [each if isinstance(each, NormverkError) else None for each in found.values]
        _refuse(refused, None, Coded(found.codes, errors))
        books = self.inputs.books
        numbers = np.array(
            [books.index(each.book) if isinstance(each, Selection) else -1 for each in found.values], np.int16
        )
        by_row = numbers.take(found.codes)
        for number, book in enumerate(books):
            is_own = numbers == number
            if is_own.any() and len(rows := np.flatnonzero(by_row == number)):
                own = [found.values[code] for code in np.flatnonzero(is_own).tolist()]
                yield book, rows, Coded((np.cumsum(is_own) - 1).take(found.codes.take(rows)), own)

    def _given(
        self, book: Rulebook, chunk: Chunk, rows: Rows | None, refused: Ledger, read: dict[tuple[str, str], ReadColumn]
    ) -> dict[str, GivenColumn]:
        """The inputs of all the chunk's rows. Editions that declare an input alike share its reading."""
        given = {name: GivenColumn(value) for name, value in self.inputs.fixed[book].items()}
        for reader in self.inputs.readers(book, chunk):
            name = reader.declared.name
            if (key := (name, meaning_digest(reader.declared))) not in read:
                read[key] = reader.read()
            column, errors, doubted = read[key]
            if errors:
                _refuse_cells(refused, rows, errors, doubted)
            if column and name in given and column.present is not True:
                own, blank = np.flatnonzero(column.present), np.flatnonzero(~np.asarray(column.present))
                given[name] = GivenColumn(
                    merge(refused.size, [(blank, given[name].column), (own, take(column.column, own))])
                )
            elif column:
                given[name] = column
            if name in book.renamed and name in given:
                given.setdefault(book.renamed[name], given[name])
        return given

    def _evaluate_rule(self, name: str, part: _EditionRows, answers: Answers) -> Mask:
        """Returns where the part's dates leave the rule's wording open."""
        ledger = Ledger(part.size)
        if part.is_refused is not None:
            ledger.errors, ledger.failed = [_REFUSED], np.subtract(part.is_refused, 1, dtype=np.int32)
        first_own = len(ledger.errors)
        _require_agreement(name, part, ledger)
        is_open = np.zeros(part.size, bool) if ledger.failed is None else ledger.failed >= first_own
        column: Any = None
        if ledger.succeeded().any():
            column, _ = evaluate_column(part.book, part.book.rules[name], part.given, part.size, ledger)
        _add_errors(answers, part.rows, ledger, first_own)
        is_good = None if ledger.failed is None else ledger.succeeded()
        if is_good is None or is_good.any():
            answers.give(name, part.rows, column, is_good)
            self._add_warnings(part, ledger, is_good, answers)
        return is_open

    def _add_warnings(self, part: _EditionRows, ledger: Ledger, is_good: Mask | None, answers: Answers) -> None:
        good = cache(lambda: None if is_good is None else np.flatnonzero(is_good))
        if isinstance(part.selections, Coded) or part.selections.notices:
            _warn_of_dates(answers, _within(part.rows, good()), _at(part.selections, good()))
        for warned, notice in [*((None, notice) for notice in self.inputs.matching.notices), *ledger.notices]:
            if is_good is not None:
                warned = good() if warned is None else warned[is_good.take(warned)]
            answers.warnings.add(_within(part.rows, warned), [notice])


def _at(column: Column, rows: Rows | None) -> Column:
    taken: Column = column if rows is None else take(column, rows)
    return taken


def _within(rows: Rows | None, pick: Rows | None) -> Rows | None:
    """Some of `rows`, by their positions among them. None is all."""
    return pick if rows is None else _at(rows, pick)


def _refuse(ledger: Ledger, rows: Rows | None, errors: Coded) -> None:
    """Fail those of `rows` that have an error; None among the values is none."""
    is_error = np.array([error is not None for error in errors.values])
    codes = _at(errors.codes, rows)
    if is_error.any() and len(pick := np.flatnonzero(is_error.take(codes))):
        found = [error for error in errors.values if error is not None]
        ledger.fail(pick if rows is None else rows.take(pick), found, (np.cumsum(is_error) - 1).take(codes.take(pick)))


def _refuse_cells(ledger: Ledger, rows: Rows | None, errors: Coded, doubted: Rows | None) -> None:
    """As `_refuse`, for errors that cover only the `doubted` rows."""
    if doubted is None:
        return _refuse(ledger, rows, errors)
    is_error = np.array([error is not None for error in errors.values])
    fails = is_error.take(errors.codes) & (rows is None or np.isin(doubted, rows, kind="table"))
    if fails.any():
        found = [error for error in errors.values if error is not None]
        ledger.fail(doubted[fails], found, (np.cumsum(is_error) - 1).take(errors.codes[fails]))


def _has_open_date(selections: Selection | Coded) -> Mask | bool:
    """Where the date leaves more than one edition."""
    if isinstance(selections, Selection):
        return len(selections.books) > 1
    return np.array([len(each.books) > 1 for each in selections.values]).take(selections.codes)


def _add_errors(answers: Answers, rows: Rows | None, ledger: Ledger, first: int = 0) -> None:
    """The ledger's errors from the position `first` on."""
    if ledger.failed is not None and len(failed := np.flatnonzero(ledger.failed >= first)):
        answers.errors.add(_within(rows, failed), ledger.errors, ledger.failed.take(failed).astype(np.intp))


def _require_agreement(name: str, part: _EditionRows, ledger: Ledger) -> None:
    """An override can take away the part in which editions differ, so rows are told apart by their overrides too."""
    selections = part.selections
    if all(len(each.books) == 1 for each in (selections.values if isinstance(selections, Coded) else [selections])):
        return
    overrides = {key: given.present for key, given in part.given.items() if "." in key}
    combinations, codes = distinct([selections, *overrides.values()])
    errors = [_disagreement(selection, name, tuple(compress(overrides, flags))) for selection, *flags in combinations]
    codes = np.zeros(part.size, np.intp) if codes is None else codes.astype(np.intp)
    # Where the wording differs, the value for a row's own inputs may still be the same.
    open_books = [each[0].books if error else None for each, error in zip(combinations, errors, strict=True)]
    for books in dict.fromkeys(filter(None, open_books)):
        if len(rows := np.flatnonzero(np.array([each == books for each in [*open_books, None]]).take(codes))):
            given = {key: column.take(rows) for key, column in part.given.items()}
            agrees, notices = agreeing_rows(books, name, given, len(rows))
            codes[rows[agrees]] = len(errors)
            ledger.notices += [(rows.take(warned), notice) for warned, notice in notices]
    _refuse(ledger, None, Coded(codes, [*errors, None]))


@lru_cache(maxsize=50_000)
def _disagreement(selection: Selection, name: str, overridden: tuple[str, ...]) -> NormverkError | None:
    try:
        selection.require_agreement(name, overridden)
    except AmbiguousDate as error:
        return detached(error)
    return None


def _warn_of_dates(answers: Answers, rows: Rows | None, selections: Selection | Coded) -> None:
    if isinstance(selections, Selection):
        for notice in selections.notices:
            answers.warnings.add(rows, [notice])
        return
    for turn in range(max(len(each.notices) for each in selections.values)):
        notices = [each.notices[turn] if turn < len(each.notices) else None for each in selections.values]
        pick = np.flatnonzero(np.array([notice is not None for notice in notices]).take(selections.codes))
        answers.warnings.add(
            _within(rows, pick), [notice or Notice("", "") for notice in notices], selections.codes.take(pick)
        )


def _one_wording(books: Sequence[Rulebook], name: str) -> Rule:
    """A column has one type and one unit, whatever the row's edition."""
    held = [book.rules[name] for book in books if book.rules[name].held] or [books[-1].rules[name]]
    if len({(rule.type, normalised(rule.unit)) for rule in held}) > 1:
        raise InvalidInput(
            f"{name} changes its type or unit between editions. Run each edition by itself, with --edition."
        )
    return held[-1]
