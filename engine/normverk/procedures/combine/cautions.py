"""Warnings about loads whose categories may not mean what the user thinks."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from normverk.errors import quoted
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.grouping import Grouping


def warn_of_categories(categories: Categories, grouping: Grouping) -> None:
    for find in (_uncategorised, _never_excluded, _stated_cautions):
        for message in find(categories, grouping):
            categories.rules.warn("category", message)
    for message in _split_actions(categories, grouping):
        categories.rules.warn("source", message)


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
            for load in grouping.loads
            if load.category in caution["of"] and load.kind == caution.get("kind", load.kind)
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
