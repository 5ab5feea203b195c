"""Warnings about rows that may not mean what the user thinks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from normverk.errors import quoted
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.expressions import Expression
from normverk.procedures.combine.grouping import Action, Grouping


def warn_of_rows(categories: Categories, grouping: Grouping, expressions: Sequence[Expression]) -> None:
    for find in (_uncategorised, _named_as_a_category, _never_excluded, _stated_cautions, _no_accident):
        for message in find(categories, grouping):
            categories.rules.warn("category", message)
    for message in _split_actions(categories, grouping):
        categories.rules.warn("source", message)
    for message in _doubtful_groups(grouping, expressions):
        categories.rules.warn("group", message)


def _named_as_a_category(categories: Categories, grouping: Grouping) -> Iterator[str]:
    for load in (load for load in grouping.loads if not load.category and load.kind != "variable"):
        category = categories.suggested_by(load.name)
        if categories.stated_kind(load._replace(category=category)) == "variable":
            yield (
                f"{quoted(load.name)} has no category, so it is taken as {load.kind}. "
                f"The code has {category} as variable: give the row its category."
            )


def _no_accident(categories: Categories, grouping: Grouping) -> Iterator[str]:
    if categories.rules.definition.get("needs_accident") and all(load.kind != "accidental" for load in grouping.loads):
        yield "No row is of the kind accidental, so these values hold no accidental action."


def _doubtful_groups(grouping: Grouping, expressions: Sequence[Expression]) -> Iterator[str]:
    """A group that was meant as a heading drops all but one of its loads."""
    for slot in grouping.slots:
        for first, second in combinations((grouping.actions[position] for position in slot), 2):
            if first.standing or any(_could_act_together(first, second, grouping, each) for each in expressions):
                yield (
                    f"{quoted(first.name)} and {quoted(second.name)} never act together, since they share the group "
                    f"{quoted(grouping.loads[first.rows[0]].group)}. If both can act, that gives too little."
                )
                break


def _could_act_together(first: Action, second: Action, grouping: Grouping, expression: Expression) -> bool:
    """Whether they are different sorts of load, which the code does not keep apart."""
    one, other = ({grouping.loads[row].category for row in action.rows} for action in (first, second))
    if not one.isdisjoint(other):
        return False
    if not all(any(map(expression.has_factor, action.rows)) for action in (first, second)):
        return False
    return not any(conflict.is_broken_by(first.rows + second.rows, grouping) for conflict in expression.conflicts)


def _uncategorised(categories: Categories, grouping: Grouping) -> Iterator[str]:
    names = [quoted(load.name) for load in grouping.loads if not load.standing and not categories.of(load)]
    if names and categories.definition.get("exclusions"):
        yield f"There is no category for {', '.join(names)}, so nothing that the code says of a category applies."


def _never_excluded(categories: Categories, grouping: Grouping) -> Iterator[str]:
    sides = (side for each in categories.definition.get("exclusions", ()) for side in (each["of"], each["with"]))
    excluded = {category for side in sides if side != "any" for category in side}
    for load in grouping.loads:
        if load.standing and load.category in excluded:
            yield (
                f"{quoted(load.name)} is given as {load.kind}, so it always acts, also where it is favourable. "
                f"The code has {load.category} among the loads that can be absent: check its kind."
            )


def _stated_cautions(categories: Categories, grouping: Grouping) -> Iterator[str]:
    present = {load.category for load in grouping.loads}
    for caution in categories.definition.get("cautions", ()):
        concerned = [
            quoted(load.name)
            for row, load in enumerate(grouping.loads)
            if (load.category or categories.suggested_by(load.name)) in caution["of"]
            and load.kind == caution.get("kind", load.kind)
            and not (caution.get("without_alternative") and len(grouping.slot[grouping.owner[row]]) > 1)
        ]
        if concerned and not present.isdisjoint(caution.get("with", present)):
            yield f"{', '.join(concerned)}: {caution['reason']}"


def _split_actions(categories: Categories, grouping: Grouping) -> Iterator[str]:
    for entry in categories.definition.get("one_action", ()):
        rows = (row for row, load in enumerate(grouping.loads) if categories.of(load) in entry["of"])
        owners = sorted({grouping.owner[row] for row in rows if not grouping.loads[row].standing})
        for first, second in combinations(owners, 2):
            if second not in grouping.slot[first]:
                yield (
                    f"{quoted(grouping.actions[first].name)} and {quoted(grouping.actions[second].name)} are combined "
                    f"as separate actions, which can give too little. {entry['reason']} "
                    "Give them one source, or as alternatives one group."
                )
                break
