"""The kinds of rule body. Each parses, verifies, evaluates and describes itself, in a file of its own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from normverk.library.bodies.constant import ConstantBody
from normverk.library.bodies.formula import FormulaBody
from normverk.library.bodies.interval import IntervalBody
from normverk.library.bodies.lookup import LookupBody, TableSource
from normverk.library.bodies.no_answer import MissingBody, NotInForceBody, RefusalBody
from normverk.library.bodies.procedure import ProcedureBody
from normverk.model import Body

# For each kind, what makes it from data that fits the schema.
PARSERS: Mapping[str, Callable[[Any, TableSource], Body]] = {
    each.kind: each.parse
    for each in (
        ConstantBody,
        FormulaBody,
        IntervalBody,
        LookupBody,
        ProcedureBody,
        MissingBody,
        RefusalBody,
        NotInForceBody,
    )
}
