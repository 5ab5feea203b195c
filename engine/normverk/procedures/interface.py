"""What a procedure's folder declares, as `PROCEDURE` in its `__init__.py`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from normverk.document.blocks import Block
from normverk.evaluation.calculation import Calculation
from normverk.procedures.inspection import Inspection
from normverk.procedures.outcome import Details, Outcome, OutcomeData

Request = TypeVar("Request")


@dataclass(frozen=True)
class Procedure(Generic[Request, Details]):
    """A calculation that no formula can express.

    `run` gets a request that has passed `schemas/analyses/<kind>.schema.json`, and reaches the code's rules through
    `rules.ProcedureRules`. `layout` and `files` (drawings by file name) read only what a record holds.
    `checks` finds the faults of each kind of definition that it reads from rule files. `css` styles its blocks.
    """

    run: Callable[[Calculation, Request], Outcome[Details]]
    layout: Callable[[OutcomeData[Details]], Sequence[Block]]
    checks: Mapping[str, Callable[[Inspection], None]] = field(default_factory=dict)
    files: Callable[[OutcomeData[Details]], Mapping[str, str]] = lambda outcome: {}
    css: str = ""
