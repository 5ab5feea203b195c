"""The form for a combination of actions."""

from __future__ import annotations

from normverk.errors import InvalidInput, MissingInput
from normverk.library.rulebook import Rulebook
from normverk.numbers import split_unit
from normverk.web.views.analysis_form import (
    AnalysisForm,
    Entry,
    Group,
    action_entries,
    category_inputs,
    set_entry,
    sets_of,
)
from normverk.web.views.typed_case import as_written

# The name and the unit of each effect that the form offers.
_EFFECTS = {"M": "kN*m", "V": "kN", "N": "kN"}
_TEXTS = ("name", "kind", "category", "group", "source")


class CombineForm(AnalysisForm):
    kind = "combine"
    title = "Combination of actions"
    about = "Give the characteristic effects of each action, and get the largest and least design values."

    @classmethod
    def suits(cls, book: Rulebook) -> bool:
        return bool(sets_of(book))

    def groups(self) -> list[Group]:
        effects = [Entry(name, name, unit) for name, unit in _EFFECTS.items()]
        columns = [Entry("name", "Name"), *action_entries(self.book), Entry("source", "Source"), *effects]
        hint = (
            "At most one action of a group acts, and the rows of a source act as one. An effect that is used needs "
            "a value in every row, if only 0. For other effects, your own ψ factors or a table of actions, go on in "
            "the case file."
        )
        return [
            Group("The combination", [set_entry(self.book, "")]),
            Group("Actions", columns, hint, rows=self.row_prefixes("action", 4)),
        ]

    def rules(self) -> list[str]:
        sets = sets_of(self.book)
        chosen = sets.get(self.query.get("set", ""))
        return [chosen.name] if chosen else [rule.name for rule in sets.values()]

    def own_inputs(self) -> set[str]:
        return {each.name for each in category_inputs(self.book)}

    def request(self) -> dict[str, object]:
        if "set" not in self.query:
            raise MissingInput("Choose a set of combinations.", ["set"])
        rows = self.filled_rows("action")
        if not (used := [name for name in _EFFECTS if any(name in row for row in rows.values())]):
            raise MissingInput("Give at least one action, with an effect.", ["action1.M"])
        if blank := [f"action{number}.{name}" for number, row in rows.items() for name in used if name not in row]:
            raise InvalidInput("Another action has this effect. Give it here too, if only as 0.", blank)
        actions = [
            {key: row[key] for key in _TEXTS if key in row} | {name: _effect(row[name], name) for name in used}
            for row in rows.values()
        ]
        return {"set": self.query["set"], "actions": actions}


def _effect(typed: str, name: str) -> object:
    return as_written(typed) if split_unit(typed)[1] else f"{typed} {_EFFECTS[name]}"
