"""Apply an edition's clauses to what held before it: add, replace, amend and repeal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from normverk.errors import InvalidRules, suggestion
from normverk.library.build import FAULTY, build_input, build_rule, build_table
from normverk.library.guards import guards_of, left_out
from normverk.library.publication import Additions, Clause, CodeInfo, CodeText, Edition, Guard
from normverk.library.renaming import Entry, rename_rules, renumber_clauses
from normverk.library.restating import restated
from normverk.model import Fault, Json, Origin, Place, PrintedTable, Reading, Rule

if TYPE_CHECKING:
    from normverk.library.document_data import EditionDocuments, FileDocument

_TEXT_KEYS = ("title", "summary", "force", "advice", "page", "original_title")


class _AlreadyReportedError(Exception):
    """A table or an earlier wording has a fault of its own."""


class Amendment:
    """One edition or corrigendum at work. `before` is the earlier text, under the numbers and names of this one."""

    def __init__(self, code: CodeInfo, edition: Edition, before: CodeText | None, faults: list[Fault]) -> None:
        self.code_id = code.id
        # What the edition's author cannot have known of, and so cannot have meant to end.
        self.unknown = code.added_later if edition.format == 1 else Additions()
        self.edition = edition
        self.faults = faults
        self.before = (before or CodeText(edition)).continued(edition)
        self.after = self.before
        self.own_tables: dict[str, PrintedTable | None] = {}
        self.used_tables: set[str] = set()

    def apply(self, documents: EditionDocuments, *, partial: bool) -> CodeText:
        """`partial` says that some file could not be read, so that nothing is known to be absent."""
        before = len(self.faults)
        entries = self._moved(list(self._entries(documents["files"])), [] if partial else self.faults)
        self.after = self.before.continued(self.edition)
        self.after.complete &= self.edition.complete
        self.after.renamed, self.after.renumbered = self.before.renamed, self.before.renumbered
        self.own_tables = {
            name: build_table(name, data) if data else None for name, data in documents["tables"].items()
        }
        self.after.tables |= self.own_tables
        self._declare_inputs(documents["files"])
        # Ending rules first lets a rule move from one clause to another.
        for data, place in entries:
            if (problem := self._problem(data)) and not partial:
                self.faults.append(Fault(place, f"Clause {data['clause']} {problem}"))
            self._end_rules(data, place)
        for data, place in entries:
            self._enter(data, place)
        self._keep_unknown_rules()
        earlier = self.before.rules | self.before.ended
        self.after.ended = {name: rule for name, rule in earlier.items() if name not in self.after.rules}
        if not partial and len(self.faults) == before and not self._has_faulty_parts():
            self.faults += self._unused_tables()
        return self.after

    def _keep_unknown_rules(self) -> None:
        for name in self.unknown.rules:
            if not (rule := self.before.rules.get(name)) or not (clause := self.after.clauses.get(rule.origin.clause)):
                continue
            names = tuple(each for each in clause.rules if each != name)
            if name not in self.after.rules and clause.change == "replace":
                self.after.rules[name], names = rule, (*names, name)
            elif name not in self.after.rules or self.after.rules[name].origin.clause == clause.id:
                continue
            self.after.clauses[clause.id] = clause._replace(rules=names)

    def _moved(self, entries: list[Entry], faults: list[Fault]) -> list[Entry]:
        """Renumber and rename, and give the entries that are left to apply. A number that is left needs no repeal."""
        renumber_clauses(self.before, entries, faults)
        rename_rules(self.before, entries, faults)
        vacated = self.before.renumbered.keys() - self.before.clauses.keys()
        return [
            ({"change": "amend"} | data if "was" in data else data, place)
            for data, place in entries
            if data.get("change") != "repeal" or data["clause"] not in vacated
        ]

    def _unused_tables(self) -> Iterator[Fault]:
        for name, table in self.own_tables.items():
            if table and name not in self.used_tables:
                message = f"No clause of edition {self.edition.id} uses this table. State the rule that reads it."
                yield Fault(Place(table.file, 1), message)

    def _has_faulty_parts(self) -> bool:
        return any(part.data is FAULTY for part in (self.after.rules | self.after.inputs).values())

    def _table(self, name: str) -> PrintedTable:
        self.used_tables.add(name)
        if name not in self.after.tables:
            hint = suggestion(name, self.after.tables)
            raise InvalidRules(f"There is no table {name} in this edition's tables folder, or an earlier one.{hint}")
        if table := self.after.tables[name]:
            return table
        raise _AlreadyReportedError

    def _declare_inputs(self, files: list[FileDocument]) -> None:
        places: dict[str, Place] = {}
        for file in files:
            for name, data in file["data"].get("inputs", {}).items():
                place = Place(*file["place"]).at("inputs", name)
                if places.setdefault(name, place) is not place:
                    self.faults.append(Fault(place, f"The input {name} is also declared at {places[name]}. Keep one."))
                try:
                    self.after.inputs[name] = build_input(name, data, self._table, place)
                except (InvalidRules, _AlreadyReportedError) as error:
                    self._report(error, place, name)
                    self.after.inputs[name] = build_input(name, FAULTY, self._table, place)

    def _report(self, error: Exception, place: Place, name: str) -> None:
        if isinstance(error, InvalidRules):
            self.faults.append(Fault(place, f"{name}: {error}"))

    def _entries(self, files: list[FileDocument]) -> Iterator[Entry]:
        places: dict[str, Place] = {}
        for file in files:
            for position, data in enumerate(file["data"].get("clauses", ())):
                place = Place(*file["place"]).at("clauses", position)
                if places.setdefault(data["clause"], place) is not place:
                    message = f"Clause {data['clause']} also stands at {places[data['clause']]}. Merge the two."
                    self.faults.append(Fault(place, message))
                else:
                    yield data, place

    def _problem(self, data: Json) -> str:
        if "was" in data and data["was"] not in self.before.renumbered:
            return ""  # reported with the renumbering
        if "was" in data and data["change"] == "add":
            return "has 'was', which goes with 'change: amend' or 'change: replace'."
        return self._history_problem(data) or self._form_problem(data)

    def _history_problem(self, data: Json) -> str:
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
        return ""

    def _form_problem(self, data: Json) -> str:
        change, held = data.get("change", "add"), data["clause"] in self.before.clauses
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
            if name in self.before.renamed:
                continue
            if name not in had:
                message = f"Clause {data['clause']} has no rule {name} to drop.{suggestion(name, had)}"
                self.faults.append(Fault(place.at("drops"), message))
            else:
                self.after.rules.pop(name, None)

    def _enter(self, data: Json, place: Place) -> None:
        origin, change = Origin(self.code_id, self.after.edition.id, data["clause"]), data.get("change", "add")
        held = self.before.clauses.get(origin.clause)
        clause = held if held and change == "amend" else Clause(origin, held.title if held else "")
        kept = [name for name in clause.rules if name not in data.get("drops", ())]
        names = tuple(dict.fromkeys([*kept, *data.get("rules", {})]))
        clause = clause._replace(origin=origin, change=change, place=place, rules=names, **_stated_keys(data))
        self.after.entries[origin.clause] = clause
        if change == "repeal":
            self.after.clauses.pop(origin.clause, None)
            return
        self.after.clauses[origin.clause] = clause
        for name in kept:
            if name in self.after.rules and "force" in data and "force" not in self.after.rules[name].data:
                self.after.rules[name] = replace(self.after.rules[name], force=clause.force)
        for name, rule_data in data.get("rules", {}).items():
            self._state_rule(name, rule_data, clause, place.at("rules", name))
        self._lift_guards(data.get("lifts", ()), clause, place.at("lifts"))

    def _lift_guards(self, names: list[str], clause: Clause, place: Place) -> None:
        for name in names:
            self.after.lost_guards.pop(name, None)
            if name not in clause.rules:
                message = f"Clause {clause.id} has no rule {name} to lift.{suggestion(name, clause.rules)}"
                self.faults.append(Fault(place, message))

    def _state_rule(self, name: str, written: Json, clause: Clause, place: Place) -> None:
        rival, earlier = self.after.rules.get(name), self.before.rules.get(name)
        is_unknown = name in self.unknown.rules
        if rival and rival.origin.clause != clause.id and not (is_unknown and rival is earlier):
            message = f"{name} is already a rule of clause {rival.origin.clause}, at {rival.place}. Change that clause."
            self.faults.append(Fault(place, message))
        try:
            rule = self._rule(name, written, clause, place)
        except (InvalidRules, _AlreadyReportedError) as error:
            self._report(error, place.at("lookup"), name)
            rule = build_rule(name, FAULTY, clause.origin, clause.force, self._table, place)
        self.after.rules[name] = rule
        guards = [*self.before.lost_guards.get(name, ()), *(self._guards(earlier) if earlier else ())]
        self.after.lost_guards[name] = left_out(guards, rule, written)

    def _guards(self, earlier: Rule) -> list[Guard]:
        if earlier.name in self.unknown.rules and earlier.origin.clause != self.after.rules[earlier.name].origin.clause:
            return []  # another rule that happens to have the name
        has_later_limits = earlier.name in self.unknown.limits
        return [each._replace(was_unknown=has_later_limits and each.key == "valid") for each in guards_of(earlier)]

    def _rule(self, name: str, written: Json, clause: Clause, place: Place) -> Rule:
        if "same_as" in written:
            raise InvalidRules("'same_as' stands only in records. To rename a rule, say 'was' under its new name.")
        if self.edition.format == 1 or clause.change != "amend" or written is FAULTY:
            return build_rule(name, written, clause.origin, clause.force, self._table, place)
        earlier = self.before.rules.get(name)
        if earlier and earlier.data is FAULTY:
            raise _AlreadyReportedError
        data = restated(earlier.data if earlier else {}, written)
        if "title" not in data:
            hint = "" if earlier else f" The edition before has no such rule.{suggestion(name, self.before.rules)}"
            raise InvalidRules(f"A rule needs a 'title'.{hint}")
        if ("procedure" in data) != ("definition" in data):
            raise InvalidRules("'procedure' and 'definition' go together.")
        # A look-up that is not restated keeps its table, unless this edition brings another.
        lookups = earlier.lookups if earlier and not written.keys() & {"lookup", "cases"} else []
        kept = {each.table.name: each.table for each in lookups if each.table.name not in self.own_tables}
        return build_rule(
            name, data, clause.origin, clause.force, lambda table: kept.get(table) or self._table(table), place
        )


def _stated_keys(data: Json) -> Json:
    """What an entry says of its clause. A null gives a key its default again."""
    stated: Json = {key: str(data[key]) for key in _TEXT_KEYS if data.get(key) is not None}
    stated |= {key: tuple(data[key]) for key in ("settles", "terms", "lifts") if data.get(key) is not None}
    if data.get("reading"):
        stated["reading"] = Reading(**data["reading"])
    stated |= {key: Clause._field_defaults[key] for key, value in data.items() if value is None}
    return stated | {"earlier": data.get("earlier", ""), "was": data.get("was", "")}
