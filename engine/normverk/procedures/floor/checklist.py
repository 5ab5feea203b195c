"""A checklist's questions, in order, from the rules that hold its parts."""

from __future__ import annotations

from typing import NamedTuple

from normverk.errors import LimitExceeded
from normverk.evaluation.calculation import Calculation
from normverk.procedures.floor.definition import ChecklistColumn, ChecklistDefinition, QuestionDefinition
from normverk.procedures.floor.request import Duration, LoadKind
from normverk.procedures.inspection import Inspection, Path
from normverk.procedures.rules import ProcedureRules
from normverk.units import conversion, signature

MAX_QUESTIONS = 300

_ROLE_UNITS = {"count": "", "line_load": "kN/m"}


class Question(NamedTuple):
    id: str
    ask: str
    guidance: str
    example: str
    kind: LoadKind | None
    duration: Duration | None
    columns: list[ChecklistColumn]
    free: bool


class ChecklistPart(NamedTuple):
    heading: str
    clause: str
    source: str
    kind: str
    guidance: str
    questions: list[Question]


def read_checklist(calculation: Calculation, name: str) -> list[ChecklistPart]:
    parts: list[ChecklistPart] = []
    waiting, seen = [name], set()
    while waiting:
        if (name := waiting.pop()) in seen:
            continue
        seen.add(name)
        rules = ProcedureRules[ChecklistDefinition](calculation, name, "checklist", check)
        definition, rule = rules.definition, rules.rule
        questions = [_question(each, definition) for each in definition.get("questions", ())]
        if len(questions) + sum(len(part.questions) for part in parts) > MAX_QUESTIONS:
            raise LimitExceeded(f"With {rule.cited} the checklist passes the limit of {MAX_QUESTIONS} questions.")
        source, kind, guidance = (
            definition.get("source", ""),
            definition.get("kind", ""),
            definition.get("guidance", ""),
        )
        parts.append(ChecklistPart(rule.title, rule.origin.clause, source, kind, guidance, questions))
        waiting += [part["rule"] for part in reversed(definition.get("parts", ()))]
    return parts


def _question(data: QuestionDefinition, part: ChecklistDefinition) -> Question:
    columns = data["table"]["columns"] if "table" in data else []
    texts = data["id"], data["ask"], data.get("guidance", ""), data.get("example", "")
    return Question(*texts, part.get("kind"), data.get("duration"), columns, part.get("free", False))


def check(found: Inspection) -> None:
    for part in found.items(("parts",)):
        found.procedure(part, "checklist")
    for question in found.items(("questions",)):
        _check_columns(found, found.items((*question, "table", "columns")))
    _check_ids(found)


def _check_columns(found: Inspection, columns: list[Path]) -> None:
    for position, path in enumerate(columns):
        column = found.get(path)
        for key in ("key", "role"):
            if key in column and any(found.get((*earlier, key)) == column[key] for earlier in columns[:position]):
                found.fault((*path, key), f"Two columns have the {key} {column[key]}.")
        with found.reporting((*path, "unit"), f"The column {column['key']} has the wrong unit. "):
            if "role" in column:
                conversion(column.get("unit", ""), _ROLE_UNITS[column["role"]])
            else:
                signature(column.get("unit", ""))


def _check_ids(found: Inspection) -> None:
    """Among its own questions and those of all its parts. Of two, the fault is with one that this edition brought."""
    book, reached = found.book, {found.rule.name}
    parts = [Inspection(book, found.rule)]
    homes: dict[str, Inspection] = {}
    for part in parts:
        for rule in (part.named(path) for path in part.items(("parts",))):
            if rule and rule.held and rule.procedure == "checklist" and rule.name not in reached:
                reached.add(rule.name)
                parts.append(Inspection(book, rule))
    for part in sorted(parts, key=lambda each: each.rule.origin[:2] == (book.code.id, book.edition.id)):
        for path in part.items(("questions",)):
            key = part.get((*path, "id"))
            if home := homes.get(key):
                where = "stands twice" if home is part else f"is in both {home.rule.cited} and {part.rule.cited}"
                part.fault(path, f"Question {key} {where}. Rename one.")
            homes.setdefault(key, part)
        found.faults += part.faults
