"""Parse a formula into a tree of allowed nodes. A dotted rule name becomes one name, so no attribute access is left."""

from __future__ import annotations

import ast
import keyword
import math
import re
import warnings
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from normverk.errors import InvalidRules, LimitExceeded, quoted, suggestion
from normverk.formulas.commas import Suspicion
from normverk.formulas.habits import comma_doubts, function_spelling, hints
from normverk.formulas.operations import FUNCTIONS, OPERATORS

MAX_LENGTH = 2000
MAX_DEPTH = 40
CONSTANTS: dict[str, float | bool] = {"true": True, "false": False, "pi": math.pi}

# Python allows no dot in a keyword argument, so `rule(other.rule=1)` is parsed with this stand-in.
_DOT = "__DOT__"
_DOTTED_KEYWORD = re.compile(r"""('[^']*'|"[^"]*")|\b([a-z]\w*)\.([a-z]\w*)(?=\s*=(?!=))""")


class Formula(NamedTuple):
    """`names` are all the inputs and rules that it mentions, and `tested` those of them that stand in a `given()`.

    `suspicions` say where it may not be read as it was meant.
    """

    tree: ast.expr
    names: tuple[str, ...]
    tested: frozenset[str]
    suspicions: tuple[Suspicion, ...]

    @property
    def doubts(self) -> tuple[str, ...]:
        return tuple(each.message for each in self.suspicions)


def is_reserved(name: str) -> bool:
    return name in CONSTANTS or any(keyword.iskeyword(part) for part in name.split("."))


def callee(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


def _tested_name(node: ast.Call) -> str:
    """The name in a `given()`."""
    assert isinstance(node.args[0], ast.Name)
    return node.args[0].id


def links_of(node: ast.Compare) -> tuple[ast.Compare, ast.Compare]:
    """`a < b < c` as `a < b` and the rest."""
    middle, *rest = node.comparators
    return ast.Compare(node.left, node.ops[:1], [middle]), ast.Compare(middle, node.ops[1:], rest)


def is_rule_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and "." in callee(node)


@lru_cache(maxsize=20_000)
def parse(text: str) -> Formula:
    if len(text) > MAX_LENGTH:
        raise LimitExceeded(f"The formula is longer than {MAX_LENGTH} characters. Split it into several rules.")
    if "#" in text:
        raise InvalidRules("A formula cannot hold '#'. Put remarks in the rule's note.")
    source = _DOTTED_KEYWORD.sub(lambda match: match[1] or match[2] + _DOT + match[3], text.strip())
    try:
        with warnings.catch_warnings(action="ignore"):
            written = ast.parse(source, mode="eval").body
        tree = _allowed(written, 1)
    except InvalidRules as error:
        raise InvalidRules(error.message + hints(text)) from None
    except (RecursionError, MemoryError):
        raise LimitExceeded(f"The formula is nested more than {MAX_DEPTH} levels deep.") from None
    except (SyntaxError, ValueError) as error:
        reason = getattr(error, "msg", str(error))
        if "too many nested" in reason:
            raise LimitExceeded(f"The formula is nested more than {MAX_DEPTH} levels deep.") from None
        raise InvalidRules(f"{quoted(text)} is not one expression: {reason}.{hints(text)}") from None
    tests = (node for node in ast.walk(tree) if isinstance(node, ast.Call) and callee(node) == "given")
    tested = frozenset(map(_tested_name, tests))
    return Formula(tree, tuple(dict.fromkeys(_mentioned(tree))), tested, tuple(comma_doubts(source, written)))


def _allowed(node: ast.expr, depth: int) -> ast.expr:
    """A copy of the tree, built only from what the language has."""
    if depth > MAX_DEPTH:
        raise LimitExceeded(f"The formula is nested more than {MAX_DEPTH} levels deep. Split it into several rules.")
    inner = partial(_allowed, depth=depth + 1)
    allowed = _leaf(node) or _operation(node, inner) or _comparison_or_call(node, inner)
    if allowed is None:
        raise InvalidRules(f"{quoted(ast.unparse(node))} is not allowed in a formula.")
    return allowed


def _leaf(node: ast.expr) -> ast.expr | None:
    match node:
        case ast.Constant(bool() | str() as value):
            return ast.Constant(value)
        case ast.Constant(int() | float() as number):
            if not abs(number) < 1e308:
                raise LimitExceeded("A number in the formula is too large.")
            return ast.Constant(float(number))
        case ast.Name(name):
            return ast.Constant(CONSTANTS[name]) if name in CONSTANTS else ast.Name(name)
        case ast.Attribute(ast.Name(topic), name) if not name.startswith("_"):
            return ast.Name(f"{topic}.{name}")
    return None


def _operation(node: ast.expr, inner: Callable[[ast.expr], ast.expr]) -> ast.expr | None:
    match node:
        case ast.BinOp(op=ast.BitXor()):
            raise InvalidRules("'^' is no operator in a formula.")
        case ast.BinOp(left, op, right) if type(op) in OPERATORS:
            return ast.BinOp(inner(left), op, inner(right))
        case ast.UnaryOp(op, operand) if type(op) in OPERATORS:
            return ast.UnaryOp(op, inner(operand))
        case ast.BoolOp(op, values):
            return ast.BoolOp(op, list(map(inner, values)))
        case ast.IfExp(test, body, orelse):
            return ast.IfExp(inner(test), inner(body), inner(orelse))
    return None


def _comparison_or_call(node: ast.expr, inner: Callable[[ast.expr], ast.expr]) -> ast.expr | None:
    match node:
        case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.List(items) | ast.Tuple(items)]) if items:
            return ast.Compare(inner(left), [op], [ast.List([_literal(inner(item)) for item in items])])
        case ast.Compare(left, ops, rights) if all(map(_is_comparison, ops)):
            return ast.Compare(inner(left), ops, list(map(inner, rights)))
        case ast.Call(ast.Name() | ast.Attribute() as function, arguments, keywords) if all(k.arg for k in keywords):
            settings = [ast.keyword(str(each.arg).replace(_DOT, "."), inner(each.value)) for each in keywords]
            return _call(inner(function), list(map(inner, arguments)), settings)
    return None


def _is_comparison(op: ast.cmpop) -> bool:
    return type(op) in OPERATORS and not isinstance(op, ast.In | ast.NotIn)


def _literal(node: ast.expr) -> ast.expr:
    match node:
        case ast.Constant():
            return node
        case ast.UnaryOp(ast.USub(), ast.Constant(float() as number)):
            return ast.Constant(-number)
    raise InvalidRules("The list after 'in' holds plain numbers or text only.")


def _call(function: ast.expr, arguments: list[ast.expr], settings: list[ast.keyword]) -> ast.expr:
    name = function.id if isinstance(function, ast.Name) else ast.unparse(function)
    if isinstance(function, ast.Name) and "." in name:
        if arguments or not settings or len({each.arg for each in settings}) < len(settings):
            raise InvalidRules(f"A rule is called with each name once, as in {name}(span=20).")
    elif name == "given":
        if settings or len(arguments) != 1 or not isinstance(arguments[0], ast.Name):
            raise InvalidRules("given() takes the name of one input or rule.")
    elif name not in FUNCTIONS:
        near = "" if function_spelling(name) else suggestion(name, FUNCTIONS)
        raise InvalidRules(f"There is no function {name}().{near}")
    elif settings or not FUNCTIONS[name].fewest <= len(arguments) <= FUNCTIONS[name].most:
        fewest, most = FUNCTIONS[name].fewest, FUNCTIONS[name].most
        count = fewest if fewest == most else f"{fewest} to {most}"
        raise InvalidRules(f"{name}() takes {count} plain argument(s), not {len(arguments)}.")
    return ast.Call(function, arguments, settings)


def operands(node: ast.AST) -> list[ast.expr]:
    """The expressions directly under a node, without the name of a function."""
    if isinstance(node, ast.Call):
        return [*node.args, *(each.value for each in node.keywords)]
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def _mentioned(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Name):
        yield node.id
    elif isinstance(node, ast.Call) and is_rule_call(node):
        yield callee(node)
        yield from (str(each.arg) for each in node.keywords)
    for child in operands(node):
        yield from _mentioned(child)


def valued_names(node: ast.AST) -> Iterator[str]:
    """The names whose value it may need, which one in a `given()` is not."""
    if isinstance(node, ast.Name):
        yield node.id
    elif not (isinstance(node, ast.Call) and callee(node) == "given"):
        yield from [callee(node)] if isinstance(node, ast.Call) and is_rule_call(node) else ()
        for child in operands(node):
            yield from valued_names(child)


def open_names(node: ast.AST, of_name: Callable[[str], list[str]]) -> Iterator[str]:
    """What `of_name` gives for each name, less what a rule call sets for the rule that it calls."""
    if isinstance(node, ast.Name):
        yield from of_name(node.id)
    elif isinstance(node, ast.Call) and is_rule_call(node):
        settings = {each.arg for each in node.keywords}
        yield from (name for name in of_name(callee(node)) if name not in settings)
    for child in operands(node):
        yield from open_names(child, of_name)


def certain_names(node: ast.AST) -> list[str]:
    """The names that are evaluated whichever branch is taken."""
    match node:
        case ast.Name(name):
            return [name]
        case ast.IfExp(first) | ast.BoolOp(values=[first, *_]):
            children = [first]
        case ast.Compare(left, _, [right, *_]):
            children = [left, right]
        case ast.Call(ast.Name("given")):
            children = []
        case _:
            children = operands(node)
    return list(dict.fromkeys(name for child in children for name in certain_names(child)))
