"""What a set of combinations, and its categories, must be."""

from __future__ import annotations

from normverk.errors import quoted, suggestion
from normverk.model import Input
from normverk.procedures.combine.actions import PSI, STANDING_KINDS
from normverk.procedures.combine.expressions import ACCIDENTAL, FAVOURABLE, LEADING, UNFAVOURABLE, VARIABLE
from normverk.procedures.inspection import Inspection

PROCEDURE = "combination"
TOPIC = f"{PROCEDURE}."

_FACTORS = [
    *((kind, sign) for kind in STANDING_KINDS for sign in (UNFAVOURABLE, FAVOURABLE)),
    *((role,) for role in (LEADING, VARIABLE, ACCIDENTAL)),
]


def check(found: Inspection) -> None:
    is_set = "expressions" in found.data
    if is_set and not found.rule.name.startswith(TOPIC):
        found.fault((), f"A set is found by its name, which must start with '{TOPIC}'.")
    elif found.rule.name.startswith(TOPIC) and not is_set:
        found.fault((), "It is named as a set, but has no 'expressions'.")
    (_check_set if is_set else _check_categories)(found)


def _check_set(found: Inspection) -> None:
    categories = found.procedure(("categories",), PROCEDURE)
    if categories and "expressions" in categories.cases[0].content:
        found.fault(("categories",), f"{categories.name} is a set, and defines no categories.")
    for expression in found.items(("expressions",)):
        for key in ("when", "unless"):
            found.yes_or_no((*expression, key))
        for path in ((*expression, *factor) for factor in _FACTORS):
            for term in found.items(path) if isinstance(found.get(path), list) else [path]:
                if isinstance(found.get(term), dict):
                    found.number(term, "")


def _check_categories(found: Inspection) -> None:
    for column in PSI:
        found.number((column,), "")
    exclusions = found.items(("exclusions",))
    for exclusion in exclusions:
        found.yes_or_no((*exclusion, "unless"))
    if not (declared := found.input(("input",))):
        return
    if not isinstance(declared, Input) or declared.type != "choice":
        found.fault(("input",), f"'input' must name an input of type choice, and {declared.name} is none.")
        return
    found.handed_over({("input",): None}, [found.named((column,)) for column in PSI])
    lists = [(*entry, key) for entry in (*exclusions, *found.items(("one_action",))) for key in ("of", "with")]
    for path in (item for each in lists if found.get(each) != "any" for item in found.items(each)):
        if (key := found.get(path)) not in declared.choices:
            found.fault(path, f"{quoted(key)} is no choice of {declared.name}.{suggestion(key, declared.choices)}")
