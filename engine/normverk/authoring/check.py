"""Check codes: the faults of their files, and every example in every edition where it binds."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from typing_extensions import TypedDict

from normverk.authoring.notes import amendment_notes, change_notes, succession_notes
from normverk.errors import NormverkError
from normverk.evaluation.calculation import Calculation
from normverk.library.build import as_value
from normverk.library.catalogue import Catalogue
from normverk.library.folders import stray_tables
from normverk.library.history import History, Selection
from normverk.library.meaning import closure_digests
from normverk.library.rulebook import Rulebook
from normverk.model import MAX_FAULTS, Fault, Json, Place, Rule, Value
from normverk.numbers import readable
from normverk.procedures.registry import definition_faults


class FaultData(TypedDict):
    file: str
    line: int
    kind: str
    message: str


class SupersededData(TypedDict):
    """An example of `rule`, `stated` in one edition, that does not bind from a later `edition`."""

    code: str
    rule: str
    stated: str
    edition: str
    changed: list[str]
    file: str
    line: int


class CheckData(TypedDict):
    """A check report, as `--json` prints it."""

    ok: bool
    codes: list[str]
    examples: int
    faults: list[FaultData]
    superseded: list[SupersededData]
    notes: list[FaultData]


@dataclass
class CheckReport:
    """`superseded` lists examples that a later edition outdated, and `notes` things worth a look: no faults."""

    codes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    superseded: list[SupersededData] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)
    examples: int = 0

    @property
    def ok(self) -> bool:
        return not self.faults

    def to_dict(self) -> CheckData:
        return {
            "ok": self.ok,
            "codes": self.codes,
            "examples": self.examples,
            "faults": [_described(fault) for fault in self.faults],
            "superseded": self.superseded,
            "notes": [_described(note) for note in self.notes],
        }


def _described(fault: Fault) -> FaultData:
    return {"file": fault.place.file, "line": fault.place.line, "kind": fault.kind, "message": fault.message}


def check_codes(catalogue: Catalogue, code_ids: Iterable[str]) -> CheckReport:
    report = CheckReport(list(code_ids), stray_tables(catalogue.roots))
    for code_id in report.codes:
        history, faults, _ = catalogue.load(code_id)
        report.faults += faults
        if history and len(faults) >= MAX_FAULTS:
            message = f"The search stopped after {MAX_FAULTS} faults. Mend these, and check again."
            report.notes.append(Fault(faults[-1].place, message, "note"))
        elif history:
            _run_examples(history, faults, report)
            report.notes += amendment_notes(history)
        if history and not faults:
            report.faults += (fault for book in history.books for fault in definition_faults(book))
            report.faults += _doubts(history)
            report.notes += (*change_notes(history), *succession_notes(history, catalogue))
    report.faults = list({str(fault): fault for fault in report.faults}.values())
    report.notes = list({str(note): note for note in report.notes}.values())
    return report


def _doubts(history: History) -> list[Fault]:
    """What does not keep the code from loading, but warns in every answer that it touches."""
    return [
        Fault(doubt.place, f"{name}: {doubt.message}", doubt.kind)
        for book in history.books
        for name, doubts in book.doubts.items()
        for doubt in doubts
    ]


def _run_examples(history: History, faults: list[Fault], report: CheckReport) -> None:
    for position, book in enumerate(history.books):
        faulty = _faulty_names(book, faults)
        for rule in book.rules.values():
            if not book.states(rule):
                continue
            for number, example in enumerate(rule.data.get("examples", ())):
                place = rule.place.at("examples", number)
                if not faults or _is_sound(book, rule, faulty):
                    _run_while_binding(history.books[position:], rule, example, place, report)


def _faulty_names(book: Rulebook, faults: list[Fault]) -> set[str]:
    """The rules and inputs that a fault names, or whose table has one."""
    files = {fault.place.file for fault in faults}
    named = {fault.message.partition(":")[0] for fault in faults}
    tabled = {name for name, rule in book.rules.items() if any(each.table.file in files for each in rule.lookups)}
    unknown = {name for name, each in (book.rules | book.inputs).items() if each.type == "unknown"}
    return named | tabled | unknown


def _is_sound(book: Rulebook, rule: Rule, faulty: set[str]) -> bool:
    """In a code with faults, an example runs only if none of them touches it."""
    try:
        names = book.closure([rule.name])
        in_cycle = any(name in book.closure(book.uses(name)) for name in names)
        return not in_cycle and faulty.isdisjoint(names) and all(map(book.declaration, names))
    except NormverkError:
        return False


def _run_while_binding(
    books: tuple[Rulebook, ...], rule: Rule, example: Json, place: Place, report: CheckReport
) -> None:
    given = example.get("given", {})
    stated = closure_digests(books[0], [rule.name], given)
    for book in books:
        try:
            current = closure_digests(book, [rule.name], given)
        except NormverkError:  # a fault of that edition, already reported
            return
        if changed := [name for name in stated if current.get(name) != stated[name]]:
            report.superseded.append(
                SupersededData(
                    code=book.code.id,
                    rule=rule.name,
                    stated=rule.origin.edition,
                    edition=book.edition.id,
                    changed=changed,
                    file=place.file,
                    line=place.line,
                )
            )
            return
        report.examples += 1
        if problem := _problem(book, rule, example):
            report.faults.append(
                Fault(place, f"{rule.name}: The example fails in edition {book.edition.id}: {problem}")
            )
            return


def _problem(book: Rulebook, rule: Rule, example: Json) -> str:
    try:
        calculation = Calculation(Selection((book,), ""), example.get("given", {}))
        found = calculation.evaluate(rule.name).value
    except NormverkError as error:
        return "" if error.kind == example.get("error") else f"it gives {error.kind}. {error}"
    if "expect" not in example or not _agrees(found, as_value(example["expect"]), example.get("tolerance", 1e-6)):
        expected = example.get("expect", example.get("error"))
        return f"it gives {readable(found, 8)}, but {expected} is expected. Mend the rule, or the example."
    if lacking := set(example.get("warns", ())) - {warning.kind for warning in calculation.warnings}:
        return f"it gives no {', '.join(sorted(lacking))} warning."
    return ""


def _agrees(found: Value, expected: Value, tolerance: float) -> bool:
    if isinstance(found, tuple) and isinstance(expected, tuple):
        return len(found) == len(expected) and all(
            _agrees(*pair, tolerance) for pair in zip(found, expected, strict=True)
        )
    if isinstance(expected, float) and isinstance(found, int | float) and not isinstance(found, bool):
        return math.isclose(found, expected, rel_tol=tolerance, abs_tol=0 if expected else 1e-12)
    return type(found) is type(expected) and bool(found == expected)
