"""The form for a whole beam under its loads."""

from __future__ import annotations

from typing import NamedTuple

from normverk.errors import InvalidInput, MissingInput
from normverk.library.rulebook import Rulebook
from normverk.procedures.load_models.definition import PROCEDURE
from normverk.web.query import Query
from normverk.web.views.analysis_form import (
    AnalysisForm,
    Entry,
    Group,
    action_entries,
    category_inputs,
    procedure_rules,
    set_entry,
    sets_of,
)
from normverk.web.views.forms import length_inputs
from normverk.web.views.typed_case import as_written


class _LoadType(NamedTuple):
    """`key` takes the load's value in a case file, and `start` its first position."""

    label: str
    key: str
    start: str = "from"
    free: bool = False


_TYPES = {
    "uniform": _LoadType("Uniform, kN/m", "uniform"),
    "free": _LoadType("Uniform where adverse, kN/m", "uniform", free=True),
    "point": _LoadType("Point, kN", "point", "at"),
    "moving": _LoadType("Moving point, kN", "point", free=True),
    "settlement": _LoadType("Settlement, mm", "settlement", "support"),
    "temperature": _LoadType("Top warmer than bottom, K", "temperature_difference"),
}
_MODELS = ("model", "model2", "model3")
_MORE = (
    Entry("overhang_left", "Overhang, left", "m"),
    Entry("overhang_right", "Overhang, right", "m"),
    Entry("hinges", "Hinges at", "m", "Like 24+46."),
    Entry("depths", "Depths", "m", "Position and depth, like 0 1.2; 20 1.8; 40 1.2"),
    Entry("girders", "Girders at", "m", "From the middle of the carriageway, like -2.5; 2.5"),
    Entry("girder", "Girder to analyse", hint="Its number, from 1."),
    Entry("expansion", "Thermal expansion", "1/K", "For a temperature difference, like 1e-5."),
)


class BeamForm(AnalysisForm):
    kind = "beam"
    title = "Beam"
    about = "A beam of one or more spans under its own loads and the code's traffic: moments, shears and reactions."

    @classmethod
    def suits(cls, book: Rulebook) -> bool:
        return bool(procedure_rules(book, PROCEDURE) or sets_of(book))

    def groups(self) -> list[Group]:
        beam = [
            Entry("spans", "Spans", "m", "Like 20 or 20+30+20."),
            Entry("at", "Further sections", "m", "From the left end, like 8+35."),
            Entry("stiffness", "Stiffness EI", "kN*m^2", "For deflection and settlement."),
            *([set_entry(self.book, "None: the loads are added unfactored")] if sets_of(self.book) else []),
        ]
        columns = [
            Entry("name", "Name"),
            Entry("type", "Type", options={name: each.label for name, each in _TYPES.items()}),
            Entry("value", "Value"),
            Entry("from", "At/from", "m"),
            Entry("to", "To", "m"),
            *action_entries(self.book),
        ]
        hint = (
            "Loads act downwards, and positions run from the left end. Without a position, a uniform load covers the "
            "whole beam. For a settlement, give the support's number under At. At most one load of a group acts."
        )
        models = {rule.name: rule.title for rule in procedure_rules(self.book, PROCEDURE)}
        labels = ("Load model", "Or, where it is worse", "Or a third")
        traffic = [Entry(key, label, options=models, blank="None") for key, label in zip(_MODELS, labels, strict=True)]
        return [
            Group("The beam", beam),
            Group("Overhangs, hinges, haunches and girders", _MORE, folded=True),
            Group("Loads", columns, hint, rows=self.row_prefixes("load", 3)),
            *([Group("Traffic", traffic, "A model's own inputs follow when you calculate.")] if models else []),
        ]

    def rules(self) -> list[str]:
        chosen = sets_of(self.book).get(self.query.get("set", ""))
        return [*self._models(), *([chosen.name] if chosen else [])]

    def own_inputs(self) -> set[str]:
        lengths = (name for model in self._models() for name in length_inputs(self.book.rule(model)))
        return {"spans", *lengths, *(each.name for each in category_inputs(self.book))}

    def request(self) -> dict[str, object]:
        if "spans" not in self.query:
            raise MissingInput("Give the spans.", ["spans"])
        request = self.figures("spans", "hinges", "stiffness", "girder", "at")
        if overhangs := self.figures("overhang_left", "overhang_right"):
            request["overhangs"] = [overhangs.get("overhang_left", 0), overhangs.get("overhang_right", 0)]
        if "depths" in self.query:
            request["depths"] = self.pairs("depths")
        if "girders" in self.query:
            request["girders"] = [as_written(each.strip()) for each in self.query["girders"].split(";")]
        loads = [self._load(number, row) for number, row in self.filled_rows("load").items()]
        if models := self._models():
            loads.append({"name": "Traffic", "model": models if models[1:] else models[0]})
        if not loads:
            raise MissingInput("Give a load, or choose a load model.", ["load1.value"])
        return request | {"loads": loads} | ({"set": self.query["set"]} if "set" in self.query else {})

    def _models(self) -> list[str]:
        return list(dict.fromkeys(self.query[key] for key in _MODELS if key in self.query))

    def _load(self, number: int, row: Query) -> dict[str, object]:
        if lacking := [f"load{number}.{key}" for key in ("type", "value", "kind") if key not in row]:
            raise MissingInput("A load needs its type, value and kind.", lacking)
        if not (chosen := _TYPES.get(row["type"])):
            raise InvalidInput(f"The types are {', '.join(_TYPES)}.", [f"load{number}.type"])
        load: dict[str, object] = {"name": row.get("name", f"Load {number}")}
        load |= {key: row[key] for key in ("kind", "category", "group") if key in row}
        keys = {"value": chosen.key, "from": chosen.start, "to": "to"}
        load |= {key: as_written(row[field]) for field, key in keys.items() if field in row}
        if chosen.free:
            load["free"] = True
        return load | (self.figures("expansion") if row["type"] == "temperature" else {})
