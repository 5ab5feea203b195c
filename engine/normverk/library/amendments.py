"""Apply an edition's clauses to what held before it: add, replace, amend and repeal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from normverk.errors import InvalidRules, suggestion
from normverk.library.build import FAULTY, build_input, build_rule, build_table
from normverk.library.publication import Clause, Edition
from normverk.model import Fault, Input, Json, Origin, Place, Reading, Rule, Table


@dataclass
class Wording:
    """A code's own wording after some edition. `entries` and `ended` are what that edition itself did."""

    edition: Edition
    clauses: dict[str, Clause] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    tables: dict[str, Table | None] = field(default_factory=dict)
    entries: dict[str, Clause] = field(default_factory=dict)
    ended: dict[str, Rule] = field(default_factory=dict)
    complete: bool = True


class _FaultyTableError(Exception):
    """The table's own fault is already reported."""


class Amendment:
    def __init__(self, code_id: str, edition: Edition, before: Wording | None, faults: list[Fault]) -> None:
        self.code_id = code_id
        self.before = before or Wording(edition)
        self.faults = faults
        self.used_tables: set[str] = set()
        old = self.before
        self.after = Wording(edition, dict(old.clauses), dict(old.rules), dict(old.inputs), dict(old.tables))
        self.after.complete = old.complete and edition.complete

    def apply(self, documents: Json, *, partial: bool) -> Wording:
        """`partial` says that some file could not be read, so that nothing is known to be absent."""
        before = len(self.faults)
        own_tables = {name: data and build_table(name, data) for name, data in documents["tables"].items()}
        self.after.tables |= own_tables
        self._declare_inputs(documents["files"])
        entries = list(self._entries(documents["files"], partial))
        # Ending rules first lets a rule move from one clause to another.
        for data, place in entries:
            self._end_rules(data, place)
        for data, place in entries:
            self._enter(data, place)
        self.after.ended = {name: rule for name, rule in self.before.rules.items() if name not in self.after.rules}
        whole = not partial and len(self.faults) == before and not self._has_faulty_parts()
        for name, table in own_tables.items():
            if whole and table and name not in self.used_tables:
                message = f"No clause of edition {self.after.edition.id} uses this table. State the rule that reads it."
                self.faults.append(Fault(Place(table.file, 1), message))
        return self.after

    def _has_faulty_parts(self) -> bool:
        return any(part.data is FAULTY for part in (self.after.rules | self.after.inputs).values())

    def _table(self, name: str) -> Table:
        self.used_tables.add(name)
        if name not in self.after.tables:
            hint = suggestion(name, self.after.tables)
            raise InvalidRules(f"There is no table {name} in this edition's tables folder, or an earlier one.{hint}")
        if table := self.after.tables[name]:
            return table
        raise _FaultyTableError

    def _declare_inputs(self, files: list[Json]) -> None:
        places: dict[str, Place] = {}
        for file in files:
            for name, data in file["data"].get("inputs", {}).items():
                place = Place(*file["place"]).at("inputs", name)
                if places.setdefault(name, place) is not place:
                    self.faults.append(Fault(place, f"The input {name} is also declared at {places[name]}. Keep one."))
                try:
                    self.after.inputs[name] = build_input(name, data, self._table, place)
                except (InvalidRules, _FaultyTableError) as error:
                    self._report(error, place, name)
                    self.after.inputs[name] = build_input(name, FAULTY, self._table, place)

    def _report(self, error: Exception, place: Place, name: str) -> None:
        if isinstance(error, InvalidRules):
            self.faults.append(Fault(place, f"{name}: {error}"))

    def _entries(self, files: list[Json], partial: bool) -> Iterator[tuple[Json, Place]]:
        places: dict[str, Place] = {}
        for file in files:
            for position, data in enumerate(file["data"].get("clauses", ())):
                place = Place(*file["place"]).at("clauses", position)
                if places.setdefault(data["clause"], place) is not place:
                    message = f"Clause {data['clause']} also stands at {places[data['clause']]}. Merge the two."
                    self.faults.append(Fault(place, message))
                    continue
                if (problem := self._problem(data)) and not partial:
                    self.faults.append(Fault(place, f"Clause {data['clause']} {problem}"))
                yield data, place

    def _problem(self, data: Json) -> str:
        change, earlier = data.get("change", "add"), data.get("earlier")
        held = self.before.clauses.get(data["clause"])
        if held and change == "add":
            return f"already exists, at {held.place}. Say 'change: replace' or 'change: amend'."
        if earlier == "not_held" and (held or change == "add" or self.before.complete):
            return "says 'earlier: not_held', which fits only a change to a clause that an incomplete edition lacks."
        if not held and change != "add" and earlier != "not_held":
            unheld = "" if self.before.complete else " If it existed but is not held, say 'earlier: not_held'."
            hint = suggestion(data["clause"], self.before.clauses)
            return f"does not exist in the edition before, so there is nothing to {change}.{hint}{unheld}"
        if change == "repeal":
            return "is repealed, so it cannot have rules." if data.get("rules") else ""
        if "drops" in data and change != "amend":
            return "has 'drops', which goes with 'change: amend'."
        if not (held and change == "amend") and not {"title", "summary"} <= data.keys():
            return "needs a title and a summary."
        return ""

    def _end_rules(self, data: Json, place: Place) -> None:
        held = self.before.clauses.get(data["clause"])
        had = held.rules if held else ()
        for name in data.get("drops", ()) if data.get("change") == "amend" else had:
            if name not in had:
                message = f"Clause {data['clause']} has no rule {name} to drop.{suggestion(name, had)}"
                self.faults.append(Fault(place.at("drops"), message))
            else:
                self.after.rules.pop(name, None)

    def _enter(self, data: Json, place: Place) -> None:
        origin, change = Origin(self.code_id, self.after.edition.id, data["clause"]), data.get("change", "add")
        held = self.before.clauses.get(origin.clause)
        clause = held if held and change == "amend" else Clause(origin, held.title if held else "")
        stated: Json = {key: str(data[key]) for key in ("title", "summary", "force", "advice", "page") if key in data}
        if "settles" in data:
            stated["settles"] = tuple(data["settles"])
        if "reading" in data:
            stated["reading"] = Reading(**data["reading"])
        kept = [name for name in clause.rules if name not in data.get("drops", ())]
        names = tuple(dict.fromkeys([*kept, *data.get("rules", {})]))
        clause = clause._replace(origin=origin, change=change, earlier=data.get("earlier", ""), place=place, **stated)
        clause = self.after.entries[origin.clause] = clause._replace(rules=names)
        if change == "repeal":
            self.after.clauses.pop(origin.clause, None)
            return
        self.after.clauses[origin.clause] = clause
        for name in kept:
            if name in self.after.rules and "force" in data and "force" not in self.after.rules[name].data:
                self.after.rules[name] = replace(self.after.rules[name], force=clause.force)
        for name, rule_data in data.get("rules", {}).items():
            self._state_rule(name, rule_data, clause, place.at("rules", name))

    def _state_rule(self, name: str, data: Json, clause: Clause, place: Place) -> None:
        rival = self.after.rules.get(name)
        if rival and rival.origin.clause != clause.id:
            message = f"{name} is already a rule of clause {rival.origin.clause}, at {rival.place}. Change that clause."
            self.faults.append(Fault(place, message))
        try:
            self.after.rules[name] = build_rule(name, data, clause.origin, clause.force, self._table, place)
        except (InvalidRules, _FaultyTableError) as error:
            self._report(error, place.at("lookup"), name)
            self.after.rules[name] = build_rule(name, FAULTY, clause.origin, clause.force, self._table, place)
