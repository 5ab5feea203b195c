"""What a sheet says of its sources beyond the steps, kept in the record so that the sheet needs nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from normverk.audit.shapes import CitationsData
from normverk.evaluation.step_data import StepData
from normverk.library.rulebook import Rulebook


def clause_key(step: StepData) -> str:
    return f"{step.get('code')} {step.get('edition')} {step.get('clause')}"


def rule_key(step: StepData) -> str:
    return f"{step.get('code')} {step.get('edition')} {step['name']}"


def citations(books: Sequence[Rulebook], trace: Iterable[StepData], *, with_summaries: bool) -> CitationsData:
    layers = [layer for book in books for layer in book.layers]
    found = CitationsData(titles={layer.code.id: layer.code.title for layer in layers}, replaces={}, summaries={})
    for step in {rule_key(step): step for step in trace if "clause" in step}.values():
        origin = step["code"], step["edition"], step["clause"]
        for layer in layers:
            if layer.code.id != step["code"] or not (rule := layer.rules.get(step["name"])) or rule.origin != origin:
                continue
            if layer.base and (replaced := layer.base.rules.get(rule.name)) and replaced.held:
                found["replaces"][rule_key(step)] = f"{replaced.origin.code} §\u00a0{replaced.origin.clause}"
            if with_summaries and (clause := layer.clauses.get(step["clause"])):
                found["summaries"][clause_key(step)] = f"{clause.title}. {' '.join(clause.summary.split())}"
    return found
