"""Verify the types, dimensions and scale of a formula without running it."""

from __future__ import annotations

import ast
from collections.abc import Callable
from contextlib import suppress
from functools import reduce

from normverk.errors import InvalidRules, LimitExceeded, suggestion
from normverk.formulas import sorts
from normverk.formulas.commas import Suspicion
from normverk.formulas.operations import FUNCTIONS, OPERATORS
from normverk.formulas.printing import printed
from normverk.formulas.sorts import BOOLEAN, PURE, UNKNOWN, Sort
from normverk.formulas.syntax import callee, is_rule_call, operands, parse

MAX_EXPONENT = 1000
_DECIMALS = range(-15, 16)

_TYPE_WORDS = {"number": "a number", "boolean": "yes/no", "text": "text", "list": "a list"}


class Inference:
    """With `check_units` false, as for an empirical formula, only types are verified.

    `doubts` collects what may be a mistake, but does not stop the code from loading.
    """

    def __init__(self, sort_of: Callable[[str], Sort], *, check_units: bool = True) -> None:
        self.sort_of = sort_of
        self.check_units = check_units
        self.doubts: list[Suspicion] = []

    def sort(self, formula: str) -> Sort:
        self.doubts += parse(formula).suspicions
        return self._infer(parse(formula).tree)

    def require(self, formula: str, wanted: Sort, label: str) -> None:
        """Raise unless the formula gives what `label`, such as "the rule's unit kN", asks for."""
        self._agree(self.sort(formula), wanted, f"{printed(parse(formula).tree)} and {label}")

    def _agree(self, left: Sort, right: Sort, what: str) -> Sort:
        if "unknown" in (left.type, right.type):
            return UNKNOWN
        if left.type != right.type:
            raise InvalidRules(f"{what} do not agree: {_TYPE_WORDS[left.type]} against {_TYPE_WORDS[right.type]}.")
        if left.type in {"text", "boolean"}:
            return Sort(left.type)
        if left.bare and right.bare:
            return Sort(left.type, bare=True)
        if left.bare or right.bare or not self.check_units:
            return (right if left.bare else left)._replace(constant=None)
        if not sorts.same_dimensions(left, right):
            raise InvalidRules(
                f"The units of {what} do not agree: {left.describe()} against {right.describe()}. "
                "Mend the unit, or mark the rule 'empirical: true' if its constants carry units."
            )
        if not (scales := sorts.shared_scales(left, right)):
            gap = min((one - other for one in left.scales for other in right.scales), key=abs)
            factor = f"{10 ** min(abs(gap), 300):.6g}"
            raise InvalidRules(f"The units of {what} differ in scale by a factor of {factor}. Convert one of them.")
        is_converted = len(left.scales) > 1
        return left._replace(
            scales=scales, mixed=left.mixed and right.mixed, words=right.words if is_converted else left.words
        )

    def _all_agree(self, found: list[Sort], node: ast.expr) -> Sort:
        agreed = reduce(lambda left, right: self._agree(left, right, f"the parts of {printed(node)}"), found)
        if self._mixes_units(found, agreed, node):
            words = " and ".join(sorted({word for sort in found for word in sort.words}))
            message = (
                f"{printed(node)} mixes {words} without converting them, so the result may be wrong by their ratio. "
                "Convert one of them in the formula."
            )
            self.doubts.append(Suspicion(message))
            return agreed._replace(mixed=False)
        return agreed

    def _mixes_units(self, found: list[Sort], agreed: Sort, node: ast.expr) -> bool:
        if self.check_units:
            return agreed.has_odd_unit and any(sort.bare and sort.constant != 0 for sort in found)
        # An empirical formula's constants may carry units, but between two lone names there is no constant.
        if len(found) != 2 or not all(isinstance(part, ast.Name) for part in operands(node)):
            return False
        return UNKNOWN not in found and sorts.same_dimensions(*found) and not sorts.shared_scales(*found)

    def _typed(self, node: ast.expr, type_name: str) -> Sort:
        sort = self._infer(node)
        if sort.type not in {type_name, "unknown"}:
            raise InvalidRules(
                f"{printed(node)} is {_TYPE_WORDS[sort.type]}, where {_TYPE_WORDS[type_name]} is needed."
            )
        return sort

    def _infer(self, node: ast.expr) -> Sort:
        match node:
            case ast.Constant(bool()):
                return BOOLEAN
            case ast.Constant(str()):
                return Sort("text")
            case ast.Constant(float() as number):
                return sorts.literal(number)
            case ast.Name(name):
                return self.sort_of(name)
            case ast.UnaryOp(ast.Not(), operand):
                self._typed(operand, "boolean")
                return BOOLEAN
            case ast.UnaryOp(op, operand):
                sort = self._typed(operand, "number")
                return _folded(sort, op, sort)
            case ast.BoolOp(_, terms):
                for term in terms:
                    self._typed(term, "boolean")
                return BOOLEAN
            case ast.IfExp(test, body, orelse):
                self._typed(test, "boolean")
                return self._all_agree([self._infer(body), self._infer(orelse)], node)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare():
                return self._comparison(node)
        assert isinstance(node, ast.Call)
        return self._call(node)

    def _arithmetic(self, node: ast.BinOp) -> Sort:
        left, right = self._typed(node.left, "number"), self._typed(node.right, "number")
        if "unknown" in (left.type, right.type):
            return UNKNOWN
        if isinstance(node.op, ast.Add | ast.Sub):
            result = self._all_agree([left, right], node)
        elif isinstance(node.op, ast.Pow):
            result = self._power(left, right, node)
        else:
            result = sorts.product(left, sorts.raised(right, -1) if isinstance(node.op, ast.Div) else right)
        return _folded(result, node.op, left, right)

    def _power(self, base: Sort, exponent: Sort, node: ast.BinOp) -> Sort:
        if exponent.constant is None:
            self._agree(exponent, PURE, f"the exponent {printed(node.right)} and a pure number")
            return self._agree(base, PURE, f"{printed(node.left)}, raised to a variable power, and a pure number")
        if not abs(exponent.constant) <= MAX_EXPONENT:
            raise LimitExceeded(f"The exponent in {printed(node)} is above the limit of {MAX_EXPONENT}.")
        return sorts.raised(base, exponent.constant)

    def _comparison(self, node: ast.Compare) -> Sort:
        last = node.comparators[-1]
        parts = [node.left, *(last.elts if isinstance(last, ast.List) else node.comparators)]
        ordered = any(isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for op in node.ops)
        found = [self._typed(part, "number") if ordered else self._infer(part) for part in parts]
        if self._all_agree(found, node).type == "list":
            raise InvalidRules(f"{printed(node)} compares lists. Compare their items, or their sums.")
        for sort in found:
            for part in parts:
                _require_choice(part, sort)
        return BOOLEAN

    def _call(self, node: ast.Call) -> Sort:
        name = callee(node)
        if is_rule_call(node):
            for each in node.keywords:
                wanted = self.sort_of(str(each.arg))
                self._agree(self._infer(each.value), wanted, f"{printed(each.value)} and {each.arg}")
                _require_choice(each.value, wanted)
            return self.sort_of(name)
        if name == "given":
            self._infer(node.args[0])
            return BOOLEAN
        signature = FUNCTIONS[name].signature
        if signature in {"of_list", "count"} or (signature == "extreme" and len(node.args) == 1):
            items = self._typed(node.args[0], "list")
            for position in node.args[1:]:
                self._typed(position, "number")
            if signature == "count":
                return PURE
            return items if items is UNKNOWN else items._replace(type="number")
        return self._numeric_function(signature, [self._typed(argument, "number") for argument in node.args], node)

    def _numeric_function(self, signature: str, found: list[Sort], node: ast.Call) -> Sort:
        if UNKNOWN in found:
            return UNKNOWN
        match signature:
            case "square_root" | "cube_root":
                return sorts.raised(found[0], 1 / 2 if signature == "square_root" else 1 / 3)
            case "rounded":
                if any(each.constant not in _DECIMALS for each in found[1:]):
                    raise InvalidRules(f"The decimals in {printed(node)} are a whole number from -15 to 15.")
                return found[0]._replace(constant=None)
            case "ramp":
                self._all_agree([found[0], found[1], found[3]], node)
                return self._all_agree([found[2], found[4]], node)
            case "of_angle":
                self._agree(found[0], sorts.declared("number", "deg"), f"{printed(node.args[0])} and an angle in deg")
                return PURE
            case "pure" | "to_angle":
                self._agree(found[0], PURE, f"{printed(node.args[0])} and the pure number that {callee(node)}() takes")
                return PURE if signature == "pure" else sorts.declared("number", "deg")
        return self._all_agree(found, node)._replace(constant=None)


def _require_choice(node: ast.expr, sort: Sort) -> None:
    if sort.texts and isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value not in sort.texts:
        hint = suggestion(node.value, sorted(sort.texts)) or f" The choices are {', '.join(sorted(sort.texts)[:12])}."
        raise InvalidRules(f"{node.value!r} is not a value that this name can have.{hint}")


def _folded(result: Sort, op: ast.AST, *parts: Sort) -> Sort:
    """Keep the value of a constant expression, which an exponent needs."""
    constant = None
    if all(part.constant is not None for part in parts):
        with suppress(ArithmeticError, ValueError):
            constant = OPERATORS[type(op)].single(*(part.constant for part in parts))
    return result._replace(constant=constant)
