"""The columns that a case's results get, and the rows' outcomes laid into them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from normverk.audit.case import Case
from normverk.audit.parts import Item, Own
from normverk.batch.case_values import type_of
from normverk.batch.case_work import RowOutcome, result_name
from normverk.batch.chunk_answers import Answers
from normverk.batch.column_matching import REMARK_COLUMNS
from normverk.batch.table_evaluator import ResultKind
from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.arrays import Coded
from normverk.model import Input, Quantity, Rule, Value
from normverk.units import convert

PASSED, CAVEAT = "passed", "caveat"


def edition_column(code: str) -> str:
    return f"edition of {code}"


def result_columns(
    case: Case, declared: Mapping[str, Input | Rule], codes: Iterable[str], trials: Iterable[RowOutcome]
) -> dict[str, ResultKind]:
    """Only a run tells an analysis's results and a formula's unit. `trials` are taken until all is known."""
    seen: dict[str, Quantity] = {}
    asked = [name for name in _asked(case) if name.rpartition(": ")[2] not in declared]
    analyses = {result_name(item, name) for item in case.items for name in item.analyses}
    for trial in trials:
        seen |= {name: each for name, each in trial.results.items() if name not in seen}
        if seen.keys() >= set(asked) and analyses <= set(map(_owner, seen)):
            break
    columns = {name: kind for item in case.items for name, kind in _item_columns(item, declared, seen)}
    for name in columns.keys() & {PASSED, CAVEAT, *REMARK_COLUMNS}:
        raise InvalidInput(f"The output has a column {name} of its own. Give that result of the case another name.")
    if any(kind.check for kind in columns.values()):
        columns[PASSED] = ResultKind("Every check passes", "", "boolean", check=True)
    labels = [CAVEAT] * bool(case.data.get("caveat")) + [edition_column(code) for code in codes if code != case.code]
    return columns | {name: ResultKind(name, "", "text", check=False, is_label=True) for name in labels}


def _owner(name: str) -> str:
    """The analysis that a result is of."""
    item, colon, own = name.rpartition(": ")
    return item + colon + own.partition(".")[0]


def _asked(case: Case) -> list[str]:
    """What the case names itself: its results, own checks, and what its analyses show."""
    return [result_name(item, name) for item in case.items for name in (*_shown(item), *_own_results(item))]


def _shown(item: Item) -> list[str]:
    return [f"{name}.{key}" for name, each in item.analyses.items() for key in each.show or ()]


def _own_results(item: Item) -> list[str]:
    return [*item.results, *(name for name, own in item.formulas.items() if own.check)]


def _item_columns(
    item: Item, declared: Mapping[str, Input | Rule], seen: Mapping[str, Quantity]
) -> Iterator[tuple[str, ResultKind]]:
    for name, analysis in item.analyses.items():
        owner = result_name(item, name)
        found = [key for key in seen if key.startswith(f"{owner}.")]
        if analysis.show is not None:
            # A check must not fail unseen.
            found = [f"{owner}.{key}" for key in analysis.show] + [key for key in found if seen[key].check]
        elif not found:
            found = [owner]
        yield from ((key, _kind(seen.get(key), Own())) for key in found)
    for name in _own_results(item):
        key, rule = result_name(item, name), declared.get(name)
        if rule and key not in seen:
            yield key, ResultKind(rule.title, rule.unit, _column_type(rule), isinstance(rule, Rule) and rule.check)
        else:
            yield key, _kind(seen.get(key), item.formulas.get(name, Own()))


def _column_type(declared: Input | Rule) -> str:
    return {"integer": "number", "choice": "text"}.get(declared.type, declared.type)


def _kind(found: Quantity | None, own: Own) -> ResultKind:
    if found is None:
        return ResultKind(own.title, own.unit or "", "number", own.check)
    return ResultKind(found.title, found.unit, type_of(found), found.check)


class CaseColumns:
    """Lays outcomes into the columns `kinds`."""

    def __init__(self, case: Case, kinds: Mapping[str, ResultKind]) -> None:
        self.case, self.kinds = case, kinds
        self._shown = [result_name(item, name) for item in case.items for name in _shown(item)]
        self._unlisted = [
            name
            for name in kinds
            if any(name == result_name(item, key) for item in case.items for key in item.analyses)
        ]

    def answers(self, outcomes: Sequence[RowOutcome]) -> Answers:
        answers = Answers(len(outcomes), self.kinds)
        errors = [[*each.errors.values(), *self._lacking(each)] for each in outcomes]
        rows = [self._values(*pair) for pair in zip(outcomes, errors, strict=True)]
        for name, kind in self.kinds.items():
            values = [row.get(name) for row in rows]
            is_good = np.array([value is not None for value in values])
            if kind.type in {"number", "boolean"}:
                numbers = np.array([value or 0 for value in values], bool if kind.type == "boolean" else float)
                answers.give(name, None, numbers, is_good)
            elif is_good.any():
                filler = values[is_good.argmax()]
                column = Coded(np.arange(len(values)), [filler if each is None else each for each in values])
                answers.give(name, None, column, is_good)
        editions = np.array([each.editions.get(self.case.code, "") for each in outcomes])
        for edition in filter(None, dict.fromkeys(editions.tolist())):
            answers.give_edition(np.flatnonzero(editions == edition), edition)
        answers.warnings.set_each([each.warnings if each.results else () for each in outcomes])
        answers.errors.set_each(errors)
        return answers

    def _lacking(self, outcome: RowOutcome) -> Iterator[NormverkError]:
        """A result that is shown but that the row does not have, or results that have no column."""
        failed = outcome.errors.keys()
        for name in () if "" in failed else self._shown:
            if name not in outcome.results and _owner(name) not in failed:
                yield UnknownName(f"There is no result {quoted(name)}.{suggestion(name, outcome.results)}")
        for name in () if "" in failed else self._unlisted:
            if name not in failed:
                yield InvalidInput(f"The results of {name} have no columns. Give the case values with which it runs.")

    def _values(self, outcome: RowOutcome, errors: list[NormverkError]) -> dict[str, Value | None]:
        """Adds to `errors` where a result does not fit its column."""
        values: dict[str, Value | None] = {}
        for name, found in outcome.results.items():
            if kind := self.kinds.get(name):
                try:
                    values[name] = _fitted(name, found, kind)
                except InvalidInput as error:
                    errors.append(error)
        fails = any(each.passed is False for each in outcome.results.values())
        values[PASSED] = None if errors and not fails else not fails
        values[CAVEAT] = self.case.data.get("caveat") if outcome.results else None
        return values | {edition_column(code): edition for code, edition in outcome.editions.items()}


def _fitted(name: str, found: Quantity, kind: ResultKind) -> Value:
    if type_of(found) == kind.type and found.unit == kind.unit:
        return found.value
    if isinstance(found.value, float) and kind.type == "number" and found.unit and kind.unit:
        return convert(found.value, found.unit, kind.unit)
    raise InvalidInput(
        f"{name} is {found.typed} here, which does not fit its column. State its unit, and give the case values with "
        "which it runs by itself.",
        [name],
    )
