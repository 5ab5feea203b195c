"""The effective section under one distribution of stress."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from normverk.errors import OutOfRange
from normverk.numbers import readable
from normverk.procedures.figures import tidy
from normverk.procedures.section.geometry import Line, moments
from normverk.procedures.section.plates import Plate, Run
from normverk.procedures.section.rules import SectionRules
from normverk.procedures.section.shapes import spot
from normverk.procedures.section.supports import edge_support, nearest_webs, panels, stiff_grooves


class Part(NamedTuple):
    """What became of a flat part of plate `number`. Compression is positive, and the larger stress first."""

    number: int
    chord: Line
    support: str
    stresses: tuple[float, float]
    effective_width: float
    allowable_stress: float | None = None
    stiffener_factor: float | None = None


class Properties(NamedTuple):
    area: float
    centroid_height: float
    second_moment: float


class EffectiveSection:
    """`gaps` holds the ineffective stretches of each line, as shares of its length."""

    def __init__(self, plates: Sequence[Plate], stress: Callable[[complex], float], rules: SectionRules) -> None:
        self.rules = rules
        self.parts: list[Part] = []
        self.remarks: list[str] = []
        self.gaps: dict[Line, list[tuple[float, float]]] = defaultdict(list)
        self.factors: dict[Run, float] = {}
        self._plates = plates
        self._stress = stress
        self._is_angle = sum(not plate.in_stiffener for plate in plates) == 2
        for number, plate in enumerate(plates, 1):
            try:
                self._reduce(number, plate)
            except OutOfRange as error:
                where = f"Part {number}, from {spot(plate.chord.start)} to {spot(plate.chord.end)}, is compressed."
                raise OutOfRange(f"{where} {error.message}") from None

    def properties(self) -> Properties:
        """A reduced stiffener keeps its centroid, and its second moment about that."""
        reduced = {line for run in self.factors for line in run}
        rest = tuple(line for plate in self._plates for line in plate.lines if line not in reduced)
        groups = [
            (moments(pieces, self.rules.thickness), factor)
            for run, factor in [(rest, 1.0), *self.factors.items()]
            if (pieces := self._effective_pieces(run))
        ]
        area = sum(factor * each.area for each, factor in groups)
        height = sum(factor * each.area * each.centroid.imag for each, factor in groups) / area
        second = sum(
            each.horizontal + factor * each.area * (each.centroid.imag - height) ** 2 for each, factor in groups
        )
        return Properties(area, height, second)

    def _effective_pieces(self, lines: Iterable[Line]) -> list[Line]:
        pieces = []
        for line in lines:
            reached = 0.0
            for start, end in [*sorted(self.gaps.get(line, ())), (1.0, 1.0)]:
                if start > reached + 1e-9:
                    pieces.append(Line(line.at(reached), line.at(start)))
                reached = max(reached, end)
        return pieces

    def _edge_stresses(self, chord: Line) -> tuple[float, float]:
        low, high = sorted(tidy(round(self._stress(point), 8), 9) for point in chord)
        return high, high if high - low <= 1e-7 * abs(high) else low

    def _remark(self, number: int, text: str, *, warn: bool = False) -> None:
        self.remarks.append(f"Part {number}: {text}")
        if warn:
            self.rules.warn("section", f"Part {number} of the section: {text}")

    def _reduce(self, number: int, plate: Plate) -> None:
        chord, rules = plate.chord, self.rules
        high, low = stresses = self._edge_stresses(chord)
        if high <= 0:
            self.parts.append(Part(number, chord, "tension", stresses, chord.length))
            return
        support, remark = edge_support(plate, rules)
        if remark:
            self._remark(number, remark, warn=True)
        if support == "free_edge":
            shape = "angle" if self._is_angle else "not_angle"
            allowed = rules.number("unstiffened_stress", shape, width=chord.length, thickness=rules.thickness)
            self.parts.append(Part(number, chord, support, stresses, chord.length, allowed))
            return
        if high != low and not rules.holds("web_is_ordinary", web_height=chord.length, thickness=rules.thickness):
            rule, ratio = rules.rule("web_is_ordinary"), readable(chord.length / rules.thickness)
            self._remark(
                number, f"It is {ratio} times as high as thick; see {rule.cited}. {rule.note}".strip(), warn=True
            )
        if plate.grooves and high == low:
            self._reduce_grooved_flange(number, plate, support, high)
        else:
            if plate.grooves:
                self._remark(number, "Its grooves do not count as stiffeners, since the stress varies across it.")
            self._reduce_panel(number, plate, chord, support, rules.thickness)
        for line in (line for groove in plate.grooves for line in groove):
            self._reduce_groove_wall(number, line)

    def _reduce_grooved_flange(self, number: int, plate: Plate, support: str, stress: float) -> None:
        chord, rules, thickness = plate.chord, self.rules, self.rules.thickness
        grooves = stiff_grooves(plate, rules)
        if weak := len(plate.grooves) - len(grooves):
            cited = rules.rule("intermediate_inertia").cited
            self._remark(number, f"{weak} of its {len(plate.grooves)} grooves fall short of {cited}.", warn=True)
        widest = {
            "width": max(each.length for each in panels(chord, grooves)),
            "thickness": thickness,
            "stress": stress,
        }
        if grooves and rules.holds("fully_effective", **widest):
            whole = moments(plate.lines, thickness)
            inertia = whole.about(chord.direction) + whole.area * thickness**2 / 12
            sizes = {"flange_inertia": inertia, "developed_width": whole.area / thickness, "thickness": thickness}
            equivalent = rules.number("equivalent_thickness", width=chord.length, **sizes)
            self._remark(number, f"It acts as one flange, with an equivalent thickness of {readable(equivalent)} mm.")
            self._reduce_panel(number, plate, chord, support, equivalent)
            return
        count = int(rules.number("intermediate_count", support, stiffeners=len(grooves), **widest))
        if count < len(grooves):
            self._remark(number, f"Only the {count} of its grooves nearest a web count as stiffeners.")
        grooves = nearest_webs(plate, grooves, count)
        inner_support = "intermediate" if support == "between_webs" and grooves else support
        for at, panel in enumerate(panels(chord, grooves)):
            self._reduce_panel(number, plate, panel, inner_support, thickness, grooves[max(at - 1, 0) : at + 1])

    def _reduce_groove_wall(self, number: int, wall: Line) -> None:
        high, _ = self._edge_stresses(wall)
        thickness = self.rules.thickness
        if high > 0 and not self.rules.holds("fully_effective", width=wall.length, thickness=thickness, stress=high):
            self._reduce_panel(number, Plate((wall,)), wall, "between_webs", thickness)

    def _reduce_panel(
        self, number: int, plate: Plate, panel: Line, support: str, thickness: float, grooves: Sequence[Run] = ()
    ) -> None:
        high, low = stresses = self._edge_stresses(panel)
        sizes = {"width": panel.length, "thickness": thickness, "stress": high}
        if high == low:
            first = second = self.rules.number("uniform_width", support, **sizes) / 2
        else:
            first = self.rules.number("first_width", support, other_stress=low, **sizes)
            second = self.rules.number("second_width", support, other_stress=low, **sizes)
        compressed = panel.length * high / (high - min(low, 0))
        lost = compressed - first - second
        if lost > 1e-9 * panel.length:
            from_edge = panel if self._stress(panel.start) >= self._stress(panel.end) else Line(panel.end, panel.start)
            self._cut(plate.lines, from_edge, first, first + lost)
        else:
            lost = 0.0
        ends = zip(plate.edges, plate.chord, strict=True)
        stiffeners = [*grooves, *(edge.lines for edge, corner in ends if edge.stiffener and corner in panel)]
        factor = min(self.rules.number("stiffener_factor", support, **sizes), 1) if stiffeners else None
        if factor is not None and factor < 1 - 1e-9:
            self.factors |= {run: min(factor, self.factors.get(run, 1)) for run in stiffeners}
        self.parts.append(Part(number, panel, support, stresses, panel.length - lost, stiffener_factor=factor))

    def _cut(self, lines: Run, along: Line, start: float, end: float) -> None:
        """Take out what lies between two distances along a panel, grooves too."""
        for line in lines:
            first, last = (along.local(point).real for point in line)
            if abs(last - first) < 1e-9:
                low, high = (0.0, 1.0) if start < first < end else (0.0, 0.0)
            else:
                low, high = sorted(min(max((at - first) / (last - first), 0.0), 1.0) for at in (start, end))
            if high > low:
                self.gaps[line].append((low, high))
