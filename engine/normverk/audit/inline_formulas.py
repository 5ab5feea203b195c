"""Arithmetic within a list or a request becomes an own formula, so that it is worked out and shown as any other."""

from __future__ import annotations

import re
from collections.abc import Collection

from normverk.audit.own_text import is_formula
from normverk.audit.parts import CodeChoice, Given, Item, Own


def with_inline_formulas(part: Item, own_names: Collection[str]) -> Item:
    """Each has `{from: ...}` in its place, and is named by that place: `spans[2]`."""
    found = _Found(own_names)
    inputs = {name: found.in_input(name, each, ("inputs", name)) for name, each in part.inputs.items()}
    formulas, analyses = {}, {}
    for name, own in part.formulas.items():
        typed = found.in_list(name, own.typed, Own(place=own.place, choice=own.choice, owner=("formulas", name)))
        formulas[name] = own._replace(typed=typed)
    for name, analysis in part.analyses.items():
        owner, choice = ("analyses", name), analysis.choice
        request = found.in_request(f"{name}:", analysis.request, Own(place=analysis.place, choice=choice, owner=owner))
        assert isinstance(request, dict)
        given = {key: found.in_input(f"{name}: {key}", each, owner, choice) for key, each in analysis.inputs.items()}
        analyses[name] = analysis._replace(request=request, inputs=given)
    return part._replace(inputs=inputs, analyses=analyses, formulas=formulas | found.formulas)


def still_wanted(shared: Item, own: Item) -> dict[str, Own]:
    """The shared formulas, apart from those within something that the item replaces."""
    replaced = {(key, name) for key in ("inputs", "formulas", "analyses") for name in getattr(own, key)}
    return {name: each for name, each in shared.formulas.items() if each.owner not in replaced}


class _Found:
    """`around` is a formula that has all but its text."""

    def __init__(self, own_names: Collection[str]) -> None:
        self.own_names = own_names
        self.formulas: dict[str, Own] = {}

    def in_input(self, name: str, given: Given, owner: tuple[str, str], choice: CodeChoice | None = None) -> Given:
        around = Own(place=given.place, choice=choice or CodeChoice(), owner=owner)
        return given._replace(typed=self.in_list(name, given.typed, around))

    def in_list(self, name: str, typed: object, around: Own) -> object:
        if not isinstance(typed, list):
            return typed
        items = [{"formula": each} if is_formula(each, self.own_names) else each for each in typed]
        return self.in_request(name, items, around)

    def in_request(self, name: str, part: object, around: Own) -> object:
        def within(label: str, key: str | int, entry: object) -> object:
            return self.in_request(label, entry, around._replace(place=around.place.at(key)))

        if isinstance(part, list):
            return [within(f"{name}[{at + 1}]", at, each) for at, each in enumerate(part)]
        if not isinstance(part, dict):
            return part
        if list(part) != ["formula"]:
            return {key: within(f"{name} {key}", key, each) for key, each in part.items()}
        # A dot would make it the result of an analysis.
        name = re.sub(r"[.=(]", " ", name)
        self.formulas[name] = around._replace(formula=str(part["formula"]))
        return {"from": name}
