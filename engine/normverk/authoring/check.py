"""Check codes: the faults of their files, and every example in every edition where it binds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from typing_extensions import TypedDict

from normverk.authoring.examples import example_problem, outdating_corrigendum
from normverk.authoring.notes import amendment_notes, change_notes, succession_notes
from normverk.errors import NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.folders import stray_tables
from normverk.library.history import History
from normverk.library.meaning import closure_digests
from normverk.library.rulebook import Rulebook
from normverk.model import MAX_FAULTS, Fault, Rule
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
            report.faults += _doubts(history, are_faults=True)
            report.notes += _doubts(history, are_faults=False)
            report.notes += (*change_notes(history), *succession_notes(history, catalogue))
    report.faults = list({str(fault): fault for fault in report.faults}.values())
    report.notes = list({str(note): note for note in report.notes}.values())
    return report


def _doubts(history: History, *, are_faults: bool) -> list[Fault]:
    """What does not keep the code from loading, but warns in every answer that it touches."""
    return [
        Fault(doubt.place, f"{name}: {doubt.message}", doubt.kind)
        for book in history.books
        for name, doubts in book.doubts.items()
        for doubt in doubts
        if doubt.is_fault == are_faults
    ]


def _run_examples(history: History, faults: list[Fault], report: CheckReport) -> None:
    for position, book in enumerate(history.books):
        faulty = _faulty_names(book, faults)
        for rule in book.rules.values():
            if book.states(rule) and "examples" in rule.data and (not faults or _is_sound(book, rule, faulty)):
                for number in range(len(rule.data["examples"])):
                    _run_while_binding(history, position, rule, number, report)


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


def _run_while_binding(history: History, position: int, rule: Rule, number: int, report: CheckReport) -> None:
    """Run one example from the edition at `position`, which states it, until something that it depends on changes."""
    example, place = rule.data["examples"][number], rule.place.at("examples", number)
    given = example.get("given", {})
    stated = closure_digests(history.books[position], [rule.name], given)

    def supersede(edition: str, changed: list[str]) -> None:
        where: SupersededData = {
            "code": history.code.id,
            "rule": rule.name,
            "stated": rule.origin.edition,
            "edition": edition,
            "changed": changed,
            "file": place.file,
            "line": place.line,
        }
        report.superseded.append(where)

    for book in history.books[position:]:
        try:
            current = closure_digests(book, [rule.name], given)
        except NormverkError:  # a fault of that edition, already reported
            return
        if changed := [name for name in stated if current.get(name) != stated[name]]:
            supersede(book.edition.id, changed)
            return
        report.examples += 1
        if problem := example_problem(book, rule, example):
            if corrected := outdating_corrigendum(history, book, rule, example):
                supersede(*corrected)
            else:
                message = f"{rule.name}: The example fails in edition {book.edition.id}: {problem}"
                report.faults.append(Fault(place, message))
            return
