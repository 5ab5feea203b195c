"""What a set of combinations, and its categories, must be."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.errors import quoted, suggestion
from normverk.model import Input
from normverk.procedures.combine.loads import PSI, Kind, Psi
from normverk.procedures.inspection import Inspection, Path
from normverk.procedures.rules import Reference

PROCEDURE = "combination"
TOPIC = f"{PROCEDURE}."

Term: TypeAlias = float | Psi | Reference
Product: TypeAlias = Term | list[Term]
WithoutPlace: TypeAlias = Literal["apart", "together"]


class BySign(TypedDict):
    unfavourable: Product
    favourable: Product


class ExpressionDefinition(TypedDict):
    name: str
    when: NotRequired[Reference]
    unless: NotRequired[Reference]
    permanent: BySign
    prestress: NotRequired[BySign]
    leading: NotRequired[Product]
    variable: Product
    accidental: NotRequired[Product]


class SetDefinition(TypedDict):
    categories: NotRequired[Reference]
    splits_sources: NotRequired[bool]
    needs_accident: NotRequired[bool]
    expressions: list[ExpressionDefinition]


class Statement(TypedDict):
    """Something that the code says of some categories."""

    of: list[str]
    reason: str


Exclusion = TypedDict(
    "Exclusion",
    {
        "of": list[str],
        "with": list[str] | Literal["any"],
        "unless": NotRequired[Reference],
        "without_place": NotRequired[WithoutPlace],
        "reason": str,
    },
)
CategoryCaution = TypedDict(
    "CategoryCaution",
    {
        "of": list[str],
        "kind": NotRequired[Kind],
        "with": NotRequired[list[str]],
        "without_alternative": NotRequired[bool],
        "reason": str,
    },
)


class Alternatives(TypedDict):
    among: list[list[str]]
    unless: NotRequired[Reference]
    without_place: NotRequired[WithoutPlace]
    reason: str


class NoValue(Statement):
    factors: list[Psi]
    when: NotRequired[Reference]


class Relief(Statement):
    accompanying: Reference
    leads_with_one_of: NotRequired[list[list[str]]]


class ActionCategories(TypedDict, total=False):
    input: str
    kind: Reference
    may_be_accidental: bool
    psi_0: Reference
    psi_1: Reference
    psi_2: Reference
    no_value: list[NoValue]
    fixed: list[str]
    together: list[Statement]
    alternatives: list[Alternatives]
    exclusions: list[Exclusion]
    reliefs: list[Relief]
    one_action: list[Statement]
    cautions: list[CategoryCaution]


_FACTORS = [
    *((kind, sign) for kind in ("permanent", "prestress") for sign in ("unfavourable", "favourable")),
    *((role,) for role in ("leading", "variable", "accidental")),
]
_STATEMENTS = ("exclusions", "one_action", "together", "no_value", "cautions", "reliefs")


def check(found: Inspection) -> None:
    is_set = "expressions" in found.data
    if is_set and not found.rule.name.startswith(TOPIC):
        found.fault((), f"A set is found by its name, which must start with '{TOPIC}'.")
    elif found.rule.name.startswith(TOPIC) and not is_set:
        found.fault((), "It is named as a set, but has no 'expressions'.")
    (_check_set if is_set else _check_categories)(found)


def _check_set(found: Inspection) -> None:
    categories = found.procedure(("categories",), PROCEDURE)
    if categories and "expressions" in Inspection(found.book, categories).data:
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
    for entries, key in (("exclusions", "unless"), ("alternatives", "unless"), ("no_value", "when")):
        for entry in found.items((entries,)):
            found.yes_or_no((*entry, key))
    for entry in found.items(("reliefs",)):
        found.number((*entry, "accompanying"), "")
    if (kind := found.named(("kind",))) and kind.type != "text":
        found.fault(("kind",), f"{kind.name} must be of type text for 'kind', but is of type {kind.type}.")
    if not (declared := found.input(("input",))):
        return
    if not isinstance(declared, Input) or declared.type != "choice":
        found.fault(("input",), f"'input' must name an input of type choice, and {declared.name} is none.")
        return
    found.handed_over({("input",): None}, [found.named((key,)) for key in (*PSI, "kind")])
    for path in _lists_of_categories(found):
        for position, key in enumerate(found.get(path) or ()):
            if key not in declared.choices:
                hint = suggestion(key, declared.choices)
                found.fault((*path, position), f"{quoted(key)} is no choice of {declared.name}.{hint}")


def _lists_of_categories(found: Inspection) -> Iterator[Path]:
    yield ("fixed",)
    for entries, key in (("alternatives", "among"), ("reliefs", "leads_with_one_of")):
        for entry in found.items((entries,)):
            yield from found.items((*entry, key))
    for entry in (entry for key in _STATEMENTS for entry in found.items((key,))):
        yield from (path for path in ((*entry, "of"), (*entry, "with")) if found.get(path) != "any")
