"""Notice when a restated rule has lost its `check`, or a limit of its `valid`: it would answer, and say nothing."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from normverk.errors import NormverkError
from normverk.formulas.syntax import parse
from normverk.library.publication import Guard
from normverk.model import Doubt, Rule

# A name, and the side from which a condition holds it.
Restraint = tuple[str, str]

_UPPER, _LOWER = ("upper", "lower"), ("lower", "upper")
_SIDES: dict[type[ast.cmpop], tuple[str, str]] = {ast.Lt: _UPPER, ast.LtE: _UPPER, ast.Gt: _LOWER, ast.GtE: _LOWER}


def guards_of(rule: Rule) -> list[Guard]:
    check = [Guard("check", rule.origin.edition)] if rule.check else []
    return check + [Guard("valid", rule.origin.edition, limit.when) for limit in rule.valid]


def left_out(earlier: Iterable[Guard], rule: Rule, written: Mapping[str, object]) -> list[Guard]:
    """The guards that the rule lacks. One that is written as null, false or [] is removed on purpose."""
    if rule.type == "unknown" or "missing" in rule.data:
        return []
    unsaid = [guard for guard in earlier if guard.key not in written or written[guard.key]]
    return [guard for guard in unsaid if not _is_kept(guard, rule)]


def guard_doubts(rule: Rule, lost: Iterable[Guard]) -> list[Doubt]:
    remedy = f"Restate it, or if that is meant, say 'lifts: [{rule.name}]' in clause {rule.origin.clause}."
    return [Doubt(rule.place, f"{_loss(rule, guard)} {remedy}", is_fault=not guard.was_unknown) for guard in lost]


def _loss(rule: Rule, guard: Guard) -> str:
    if guard.key == "check":
        return f"An amendment has dropped the 'check' that it had in edition {guard.edition}, so there is no verdict."
    if guard.was_unknown:
        return (
            f"Edition {guard.edition} was corrected, and has the 'valid' limit {guard.when}. "
            "This amendment lacks it, so it also answers beyond that."
        )
    return (
        f"An amendment has dropped the 'valid' limit {guard.when} that it had in edition {guard.edition}, "
        "so it also answers beyond that."
    )


def _is_kept(guard: Guard, rule: Rule) -> bool:
    """A limit may move, as long as the same thing is still held from the same side."""
    if guard.key == "check":
        return rule.check
    try:
        held = {each for limit in rule.valid for part in _conditions(limit.when) for each in part}
        return all(part & held for part in _conditions(guard.when) if part)
    except NormverkError:  # reported with its formula
        return True


def _conditions(formula: str) -> list[set[Restraint]]:
    parsed = parse(formula)

    def restraints(node: ast.AST, side: str) -> set[Restraint]:
        return {(word, side) for word in re.findall(r"[\w.]+", ast.unparse(node)) if word in parsed.names}

    def parts(node: ast.AST) -> Iterator[set[Restraint]]:
        if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And):
            yield from (part for value in node.values for part in parts(value))
        elif isinstance(node, ast.BoolOp):
            yield {each for value in node.values for part in parts(value) for each in part}
        elif isinstance(node, ast.Compare):
            for operator, (left, right) in zip(node.ops, pairwise([node.left, *node.comparators]), strict=True):
                left_side, right_side = _SIDES.get(type(operator), ("", ""))
                yield restraints(left, left_side) | restraints(right, right_side)
        else:
            yield restraints(node, "")

    return list(parts(parsed.tree))
