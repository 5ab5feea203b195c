"""Read the loads of a request, and say where they may not be what the engineer meant."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from normverk import remedies
from normverk.errors import InvalidInput, MissingInput, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.model import Bounds
from normverk.procedures.beam.actions import BeamLoad, FixedPoint, FixedUniform, FreePoint, FreeUniform, Imposed
from normverk.procedures.beam.cautions import warn_of_models
from normverk.procedures.beam.geometry import by_depth, on_beam, read_across, read_load, read_ordinal, read_with_unit
from normverk.procedures.beam.shapes import Form, LoadRequest, OwnLoadData
from normverk.procedures.beam.traffic import Traffic
from normverk.procedures.combine.loads import KINDS, PSI, Load
from normverk.procedures.figures import read_number, within
from normverk.procedures.load_models.across import CrossSection
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.statics.solver import SolvedBeam

_OF_ANY_LOAD = {"name", "kind", "category", *PSI, "group", "note"}
# The key that says what a load is, and the further keys that go with it.
_KEYS = {
    "uniform": {"source", "from", "to", "free", "offset", "follows_depth"},
    "point": {"source", "at", "from", "to", "free", "offset"},
    "settlement": {"source", "support"},
    "temperature_difference": {"source", "expansion"},
    "model": {"offset"},
}
_M_IN_MM = 1e-3


class Loading:
    """`actions` are the loads in their order. `own` describes those that are no model, which are in `traffic`."""

    def __init__(
        self,
        calculation: Calculation,
        beam: SolvedBeam,
        section: CrossSection | None,
        loads: Sequence[LoadRequest],
        *,
        at: Sequence[float] = (),
    ) -> None:
        # Where the influence line of some result changes its sign.
        self._sign_changes = (*beam.structure.supports, *at)
        self._calculation, self._beam, self._structure, self._section = calculation, beam, beam.structure, section
        self.actions: list[BeamLoad] = []
        self.own: list[OwnLoadData] = []
        self.traffic: list[Traffic] = []
        self._named = {name for load in loads for name in _model_names(load)}
        for position, load in enumerate(loads):
            name = " ".join(load.get("name", "").split()) or f"Load {position + 1}"
            with within(quoted(name), "loads", position):
                self._read(name, load)
        warn_of_models(self.traffic, self._structure)
        if len({each["value"] > 0 for each in self.own if each["form"] == "temperature_difference"}) == 1:
            calculation.warn(
                "assumed", "temperature_difference acts in one direction only. Give the other as a load of its own."
            )

    @property
    def rows(self) -> list[Load]:
        return [row for action in self.actions for row in action.rows]

    @property
    def corners(self) -> list[float]:
        """Where an envelope has a corner that no even step need hit: at a hinge, and under a point load."""
        points = {action.x for action in self.actions if isinstance(action, FixedPoint)}
        return sorted(points.union(self._structure.hinges) - {0, *self._structure.supports, self._structure.length})

    def split(self, names: Collection[str]) -> None:
        """For static equilibrium, where the adverse and the relieving part of one load get different factors."""
        for position, action in enumerate(self.actions):
            if isinstance(action, FixedUniform) and (row := action.rows[0]).name in names:
                parts = [
                    row._replace(name=f"{row.name}: {part} part", source=row.source or row.name)
                    for part in ("adverse", "relieving")
                ]
                self.actions[position] = FreeUniform(parts, action.patches)

    def _read(self, name: str, load: LoadRequest) -> None:
        forms = [form for form in _KEYS if form in load]
        if len(forms) != 1:
            raise InvalidInput(f"A load has exactly one of {', '.join(_KEYS)}.")
        if stray := [key for key in load if key not in {*forms, *_OF_ANY_LOAD, *_KEYS[forms[0]]}]:
            raise InvalidInput(f"'{stray[0]}' does not go with '{forms[0]}'.", stray[:1])
        row = _row(name, load)
        if "model" in load:
            self._read_models(row, load)
        elif "settlement" in load:
            self._read_settlement(row, load)
        elif "temperature_difference" in load:
            self._read_temperature(row, load)
        else:
            self._read_force(row, load)

    def _read_force(self, row: Load, load: LoadRequest) -> None:
        free, offsets = load.get("free", False), self._offsets(load)
        if free and row.standing:
            raise InvalidInput(f"A {row.kind} load cannot be free. Make it variable, or leave out free.", ["free"])
        if len(offsets) > 1:
            raise InvalidInput("offset is one position. Give a load for each.", ["offset"])
        share = self._section.share(offsets[0]) if self._section and offsets else None
        (start, end), follows_depth = self._extent(load), load.get("follows_depth", False)
        if "point" in load:
            value = read_load(self._calculation, row.name, "point", load["point"]) * (1 if share is None else share)
            self.actions.append(FreePoint([row], start, end, value) if free else FixedPoint([row], start, value))
        else:
            value = read_load(self._calculation, row.name, "uniform", load["uniform"]) * (1 if share is None else share)
            patches = by_depth(self._structure, start, end, value) if follows_depth else [(start, end, value)]
            self.actions.append(FreeUniform([row], patches) if free else FixedUniform([row], patches))
            self._warn_if_fixed(row, load, start, end)
        form: Form = "point" if "point" in load else "uniform"
        described = _described(row, form, value, start, end)
        self.own.append({**described, "free": free, "follows_depth": follows_depth, "share": share})

    def _extent(self, load: LoadRequest) -> tuple[float, float]:
        def position(name: str, typed: object) -> float:
            return on_beam(name, read_number(name, typed, "m", Bounds()), self._structure)

        if "point" in load and not load.get("free"):
            if "at" not in load or "from" in load or "to" in load:
                raise MissingInput(remedies.PLACE_POINT_LOAD, ["at"])
            return (x := position("at", load["at"])), x
        if "at" in load:
            raise InvalidInput("A free load has no position. Bound it with from and to, or leave out free.", ["at"])
        start, end = position("from", load.get("from", 0)), position("to", load.get("to", self._structure.length))
        if start >= end:
            raise InvalidInput(f"It runs from {start:g} to {end:g} m, but 'to' must lie beyond 'from'.", ["to"])
        return start, end

    def _warn_if_fixed(self, row: Load, load: LoadRequest, start: float, end: float) -> None:
        if not row.standing and "free" not in load and any(start < x < end for x in self._sign_changes):
            self._calculation.warn(
                "assumed",
                f"{quoted(row.name)} acts on all its length or not at all. On the adverse parts alone, free: true, "
                "it gives more. Write free: false if it cannot be split.",
            )

    def _read_settlement(self, row: Load, load: LoadRequest) -> None:
        supports = self._structure.supports
        number = read_ordinal("support", load.get("support"), len(supports))
        sunk = read_with_unit(self._calculation, "settlement", load["settlement"], "mm", Bounds(-1e4, 1e4))
        self.actions.append(Imposed([row], self._beam, self._beam.deformed({number: sunk * _M_IN_MM})))
        self.own.append(_described(row, "settlement", sunk, supports[number], supports[number]))

    def _read_temperature(self, row: Load, load: LoadRequest) -> None:
        depths = [depth for _, depth in self._structure.depths]
        if "expansion" not in load or not depths:
            raise MissingInput(
                "A temperature difference needs the material's expansion, per K, and the beam's depths, "
                f"{remedies.GIVE_DEPTHS}.",
                ["expansion", "depths"],
            )
        if max(depths) > max(self._structure.spans):
            raise InvalidInput(f"A depth of {max(depths):g} m is more than any span. depths are in m.", ["depths"])
        warmer = read_number("temperature_difference", load["temperature_difference"], "delta_degC", Bounds(-200, 200))
        strain = warmer * read_number("expansion", load["expansion"], "1/K", Bounds(1e-7, 1e-3))
        self.actions.append(Imposed([row], self._beam, self._beam.deformed({}, -strain)))
        self.own.append(_described(row, "temperature_difference", warmer, 0, self._structure.length))

    def _read_models(self, row: Load, load: LoadRequest) -> None:
        names = _model_names(load)
        models = [ModelRules(self._calculation, name, self._structure.spans) for name in names]
        if self._section:
            joining = dict.fromkeys(x["rule"] for rules in models for x in rules.definition.get("on_a_girder", ()))
            models += [ModelRules(self._calculation, x, self._structure.spans) for x in joining if x not in self._named]
        groups = (row.group, *(rules.definition.get("group") for rules in models))
        group = next(filter(None, groups), row.name if len(models) > 1 else "")
        for rules in models:
            name = row.name if names == [rules.name] else f"{row.name} ({rules.rule.title})"
            self._add_model(rules, row._replace(name=name, group=group), self._offsets(load))

    def _add_model(self, rules: ModelRules, row: Load, offsets: Sequence[float]) -> None:
        traffic = Traffic(rules, row, self._section, offsets)
        self.actions.append(traffic)
        self.traffic.append(traffic)
        stated = dict.fromkeys(each.category for each in traffic.rows)
        if row.category and list(stated) != [row.category]:
            rules.warn(
                "category",
                f"{quoted(row.name)} is given the category {row.category}, but {rules.rule.cited} has its own, "
                f"which are used: {', '.join(stated)}.",
            )

    def _offsets(self, load: LoadRequest) -> tuple[float, ...]:
        if "offset" in load and not self._section:
            raise InvalidInput("offset places a load across the girders, but the beam has none.", ["offset"])
        return read_across("offset", load.get("offset"))


def _model_names(load: LoadRequest) -> list[str]:
    names = load.get("model", [])
    return [names] if isinstance(names, str) else list(dict.fromkeys(names))


def _row(name: str, load: LoadRequest) -> Load:
    typed = load.get("kind", "variable" if "model" in load else "").strip().casefold()
    kind = next((kind for kind in KINDS if kind == typed), None)
    if kind is None:
        raise InvalidInput(f"Give the load its kind: {', '.join(KINDS)}.{suggestion(typed, KINDS)}", ["kind"])
    if "model" in load and kind != "variable":
        raise InvalidInput("A load model is variable. Leave out its kind.", ["kind"])
    psi = {key: read_number(key, load[key], "", Bounds(0, 1)) for key in PSI if key in load}
    return Load(name, kind, load.get("category", ""), psi, load.get("group", ""), load.get("source", ""))


def _described(row: Load, form: Form, value: float, start: float, end: float) -> OwnLoadData:
    return OwnLoadData(
        name=row.name, form=form, value=value, start=start, end=end, free=False, follows_depth=False, share=None
    )
