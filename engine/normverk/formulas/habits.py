"""Habits from spreadsheets and from Nordic number writing: find them in a formula, and give the right spelling."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from itertools import pairwise

from normverk.formulas.commas import Suspicion, TightComma, suspect_comma
from normverk.formulas.operations import FUNCTIONS

_TEXT = r"""'[^']*'|"[^"]*\""""
_COMMA_NUMBER = re.compile(r"(?<![\w.])(\d+),(\d+)(?![\d.])")

# A spreadsheet's functions, in English and in the Nordic languages, and what to write instead.
_SPELLINGS = {
    "if hvis om jos": "a if condition else b",
    "and og och ja": "a and b",
    "or eller tai": "a or b",
    "not ikke icke ei": "not a",
    "power pow potens upphöjt potenssi": "a ** b",
    "pi pii": "pi, without brackets",
    "true sann sant tosi": "true",
    "false usann falskt epätosi": "false",
    "log": "log10(x) or ln(x)",
    "rot rod neliöjuuri": "sqrt(x)",
    "maks størst": "max(a, b)",
    "avrund avrunda afrund pyöristä": "round(x, decimals)",
    "roundup ceiling": "ceil(x)",
    "rounddown int trunc heltall heltal": "floor(x)",
    "average gjennomsnitt medel middel keskiarvo": "mean(list)",
    "summer summa": "sum(list)",
    "radians degrees radianer grader": "the angle as it is: sin, cos, tan and atan work in degrees",
    "vlookup hlookup xlookup lookup index": "a rule of its own with a 'lookup'",
    "ifs": "a rule with 'cases'",
}
_BY_NAME = {name: spelling for names, spelling in _SPELLINGS.items() for name in names.split()}
_SIGNS = [
    (r"^\s*=", "Leave out the leading =."),
    (r"[^\s=<>!]\s*=(?!=)", "Compare with ==."),
    (r"<>|≠", "Write 'not equal' as !=."),
    (r"≤|≥|=<|=>", "Compare with <= and >=."),
    (r";", "Separate arguments with a comma, as in max(a, b)."),
    (r"[\^²³]", "Write a power as **."),
    (r"[×·]|(?<![\w.])\d+(\.\d+)?\s*\(|(?<![\w.])\d+(\.\d+)?[a-df-z]", "Write a product with *."),
    (r"[−–]", "Write a minus as -."),
    (r"%", "Write a percentage as a fraction, such as 0.15."),
    (r"&&|\|\|", "Join conditions with 'and' and 'or'."),
    (_COMMA_NUMBER.pattern, "A decimal number takes a point."),
]


def hints(formula: str) -> str:
    """For a formula that cannot be read: a sentence for each habit in it, each with a leading space."""
    bare = re.sub(_TEXT, "''", formula)
    # In a call of a rule, `name=value` is right.
    bare = re.sub(r"\w\.[a-z]\w*\([^()]*", lambda call: re.sub(r"(?<![<>=!])=(?!=)", " ", call[0]), bare)
    found = [advice for pattern, advice in _SIGNS if re.search(pattern, bare)]
    for before, name in re.findall(r"(^|[^\w\s.]|\w\s)\s*([^\W\d]\w*)\s*\(", bare):
        is_joint = name in {"if", "and", "or"} and (before.endswith((" ", ")", "'", "]")))
        if name not in FUNCTIONS and name != "not" and not is_joint and (spelling := function_spelling(name)):
            found.append(f"For {name}(), write {spelling}.")
    return "".join(f" {advice}" for advice in dict.fromkeys(found))


def function_spelling(name: str) -> str:
    """What to write for a spreadsheet's function; blank if it is none that is known."""
    folded = name.casefold()
    return f"{folded}()" if folded in FUNCTIONS else _BY_NAME.get(folded, "")


def comma_doubts(source: str, tree: ast.AST) -> Iterator[Suspicion]:
    """One for each list or call with a `1,7` that is read as two items but may be one. `tree` is Python's own."""
    for node in filter(_may_lose_one, ast.walk(tree) if _COMMA_NUMBER.search(source) else ()):
        tight, has_spaced = [], False
        for position, (left, right) in enumerate(pairwise(_items(node))):
            whole = re.search(r"(?<![\w.])\d+$", ast.get_source_segment(source, left) or "")
            fraction = re.match(r"\d+(?![\d.])", ast.get_source_segment(source, right) or "")
            if (left.end_lineno, left.end_col_offset) != (right.lineno, right.col_offset - 1):
                has_spaced = True
            elif whole and fraction:
                tight.append(TightComma(position, whole[0], fraction[0]))
        if found := suspect_comma(tight, has_spaced=has_spaced):
            yield Suspicion(found[0].doubt(source), is_fault=found[1])


def _items(node: ast.AST) -> list[ast.expr]:
    if isinstance(node, ast.Call):
        return node.args
    return node.elts if isinstance(node, ast.List | ast.Tuple) else []


def _may_lose_one(node: ast.AST) -> bool:
    """Whether it would still make sense with two of its items joined into one."""
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS:
        function = FUNCTIONS[node.func.id]
        return len(node.args) > (2 if function.signature == "extreme" else function.fewest)
    return True
