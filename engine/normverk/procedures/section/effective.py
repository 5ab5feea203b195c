"""The effective section under one distribution of stress."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from normverk.errors import OutOfRange
from normverk.numbers import readable
from normverk.procedures.figures import tidy
from normverk.procedures.section.definition import EdgeSupport
from normverk.procedures.section.geometry import Chain, Segment, moments, spot
from normverk.procedures.section.gross import GrossSection
from normverk.procedures.section.outcome import PartSupport
from normverk.procedures.section.plates import Plate
from normverk.procedures.section.rules import SectionRules
from normverk.procedures.section.supports import Supports, nearest_webs, panels

# A plate is a flange if the stress at one edge is at least this share of that at the other.
_EVEN_STRESS = 0.9


class FlatPart(NamedTuple):
    """What became of a flat part of plate `number`. Compression is positive, and the larger stress first."""

    number: int
    chord: Segment
    support: PartSupport
    stresses: tuple[float, float]
    effective_width: float
    allowable_stress: float | None = None
    stiffener_factor: float | None = None


class EffectiveProperties(NamedTuple):
    area: float
    centroid_height: float
    second_moment: float


class _HeldPlate(NamedTuple):
    """A compressed plate that is held along both edges."""

    number: int
    plate: Plate
    support: EdgeSupport


class EffectiveSection:
    """`gaps` holds the ineffective stretches of each line, as shares of its length."""

    def __init__(self, gross: GrossSection, stress: Callable[[complex], float], rules: SectionRules) -> None:
        self.gross = gross
        self.rules = rules
        self.parts: list[FlatPart] = []
        self.remarks: list[str] = []
        self.gaps: dict[Segment, list[tuple[float, float]]] = defaultdict(list)
        self.factors: dict[Chain, float] = {}
        self._stress = stress
        self._is_angle = sum(not plate.in_stiffener for plate in gross.plates) == 2
        for number, plate in enumerate(gross.plates, 1):
            try:
                self._reduce(number, plate)
            except OutOfRange as error:
                where = f"Part {number}, from {spot(plate.chord.start)} to {spot(plate.chord.end)}, is compressed."
                raise OutOfRange(f"{where} {error.message}") from None

    def properties(self) -> EffectiveProperties:
        """A reduced stiffener keeps its centroid, and its second moment about that."""
        reduced = {line for stiffener in self.factors for line in stiffener}
        rest = tuple(line for line in self.gross.lines if line not in reduced)
        groups = [
            (moments(pieces, self.rules.thickness), factor)
            for lines, factor in [(rest, 1.0), *self.factors.items()]
            if (pieces := self._effective_pieces(lines))
        ]
        area = sum(factor * each.area for each, factor in groups)
        height = sum(factor * each.area * each.centroid.imag for each, factor in groups) / area
        second = sum(
            each.horizontal + factor * each.area * (each.centroid.imag - height) ** 2 for each, factor in groups
        )
        return EffectiveProperties(area, height, second)

    def _effective_pieces(self, lines: Iterable[Segment]) -> list[Segment]:
        pieces = []
        for line in lines:
            reached = 0.0
            for start, end in [*sorted(self.gaps.get(line, ())), (1.0, 1.0)]:
                if start > reached + 1e-9:
                    pieces += self.gross.outline.stretch(line, reached, start)
                reached = max(reached, end)
        return pieces

    def _edge_stresses(self, chord: Segment) -> tuple[float, float]:
        low, high = sorted(tidy(round(self._stress(point), 8), 9) for point in chord)
        return high, high if high - low <= 1e-7 * abs(high) else low

    def _remark(self, number: int, text: str, *, warn: bool = False) -> None:
        self.remarks.append(f"Part {number}: {text}")
        if warn:
            self.rules.warn("section", f"Part {number} of the section: {text}")

    def _reduce(self, number: int, plate: Plate) -> None:
        chord, rules, tolerance = plate.chord, self.rules, self.gross.profile.tolerance
        high, low = stresses = self._edge_stresses(chord)
        if high <= 0:
            self.parts.append(FlatPart(number, chord, "tension", stresses, chord.length))
            return
        doubts = [f"The crease at {spot(at)} is too slight to count as a corner." for at in plate.creases[:1]]
        supports = Supports(plate, self.gross.outline, rules, tolerance, doubts)
        held = _HeldPlate(number, plate, supports.at_edges())
        if held.support == "free_edge":
            sizes = {"width": chord.length, "thickness": rules.thickness}
            allowed = rules.figure("unstiffened_stress", "angle" if self._is_angle else "not_angle", **sizes)
            self.parts.append(FlatPart(number, chord, "free_edge", stresses, chord.length, allowed))
        else:
            if low >= _EVEN_STRESS * high or abs((chord.end - chord.start).imag) < tolerance:
                self._reduce_flange(held, supports.stiff_among(plate.grooves), high)
            else:
                self._reduce_web(held, supports.stiff_among(plate.folds), high)
            for wall in (line for groove in plate.grooves for line in groove):
                self._reduce_groove_wall(number, wall)
        for doubt in dict.fromkeys(doubts):
            self._remark(number, doubt, warn=True)

    def _reduce_web(self, held: _HeldPlate, folds: list[Chain], stress: float) -> None:
        number, plate, rules = held.number, held.plate, self.rules
        folds = self._counted(held, folds, stress) if folds else []
        height = max(panel.length for panel in panels(plate.chord, folds))
        if not rules.affirms("web_is_ordinary", web_height=height, thickness=rules.thickness):
            rule, ratio = rules.rule_for("web_is_ordinary"), readable(height / rules.thickness)
            text = f"It is {ratio} times as high as thick; see {rule.cited}. {rule.note}"
            self._remark(number, text.strip(), warn=True)
        if len(plate.grooves) > len(plate.folds):
            self._remark(number, "Its grooves do not count as stiffeners, since the stress varies across it.")
        if plate.grooves:
            text = "It is no flat web, so rules for the shear and the reaction of flat webs do not hold for it."
            self._remark(number, text, warn=True)
        self._reduce_panels(held, folds)

    def _reduce_flange(self, held: _HeldPlate, grooves: list[Chain], stress: float) -> None:
        chord, rules, thickness = held.plate.chord, self.rules, self.rules.thickness
        widest = max(panel.length for panel in panels(chord, grooves))
        if grooves and self.gross.profile.tolerance:
            self._warn_near_buckling(held.number, widest, stress)
        if not grooves or not rules.affirms("fully_effective", width=widest, thickness=thickness, stress=stress):
            self._reduce_panels(held, self._counted(held, grooves, stress))
            return
        whole = moments(self.gross.outline.shape(held.plate.lines), thickness)
        if not self.gross.outline.is_sharp:  # The corners at its edges belong to the webs, and stiffen nothing.
            inner = self.gross.outline.shape(held.plate.lines[1:-1])
            ends = [Segment(chord.start, inner[0].start), Segment(inner[-1].end, chord.end)]
            whole = moments([*inner, *ends], thickness)
        inertia = whole.about(chord.direction) + whole.area * thickness**2 / 12
        sizes = {"flange_inertia": inertia, "developed_width": whole.area / thickness, "thickness": thickness}
        equivalent = rules.figure("equivalent_thickness", width=chord.length, **sizes)
        self._remark(held.number, f"It acts as one flange, with an equivalent thickness of {readable(equivalent)} mm.")
        self._reduce_panel(held, chord, equivalent)

    def _warn_near_buckling(self, number: int, width: float, stress: float) -> None:
        """The rules treat a grooved flange in one way while its flats are fully effective, and in another beyond."""
        trial, thickness = self.rules.on_trial(), self.rules.thickness
        nearby = (width + side * (thickness + width / 50) for side in (-1, 1))
        verdicts = {
            trial.affirms("fully_effective", width=max(each, thickness), thickness=thickness, stress=stress)
            for each in nearby
        }
        if len(verdicts) > 1:
            text = "Its flats are about to buckle, where the rules have a step. Check their measured widths."
            self._remark(number, text, warn=True)

    def _counted(self, held: _HeldPlate, grooves: list[Chain], stress: float) -> list[Chain]:
        """Those of the stiff grooves that the rules allow to count."""
        if not held.plate.grooves:
            return []
        widest = max(panel.length for panel in panels(held.plate.chord, grooves))
        sizes = {"width": widest, "thickness": self.rules.thickness, "stress": stress}
        count = int(self.rules.figure("intermediate_count", held.support, stiffeners=len(grooves), **sizes))
        if count < len(grooves):
            self._remark(held.number, f"Only the {count} of its grooves nearest a web count as stiffeners.")
        return nearest_webs(held.plate, grooves, count)

    def _reduce_panels(self, held: _HeldPlate, grooves: list[Chain]) -> None:
        if held.support == "between_webs" and grooves:
            held = held._replace(support="intermediate")
        for at, panel in enumerate(panels(held.plate.chord, grooves)):
            self._reduce_panel(held, panel, self.rules.thickness, grooves[max(at - 1, 0) : at + 1])

    def _reduce_groove_wall(self, number: int, wall: Segment) -> None:
        high, _ = self._edge_stresses(wall)
        thickness = self.rules.thickness
        if high > 0 and not self.rules.affirms("fully_effective", width=wall.length, thickness=thickness, stress=high):
            self._reduce_panel(_HeldPlate(number, Plate((wall,)), "between_webs"), wall, thickness)

    def _reduce_panel(self, held: _HeldPlate, panel: Segment, thickness: float, grooves: Sequence[Chain] = ()) -> None:
        number, plate, support = held
        high, _ = stresses = self._edge_stresses(panel)
        if high <= 0:
            self.parts.append(FlatPart(number, panel, "tension", stresses, panel.length))
            return
        lost = self._remove_middle(held, panel, thickness)
        ends = zip(plate.edges, plate.chord, strict=True)
        stiffeners = [*grooves, *(edge.lines for edge, corner in ends if edge.stiffener_flats and corner in panel)]
        sizes = {"width": panel.length, "thickness": thickness, "stress": high}
        factor = min(self.rules.figure("stiffener_factor", support, **sizes), 1) if stiffeners else None
        if factor is not None and factor < 1 - 1e-9:
            self.factors |= {lines: min(factor, self.factors.get(lines, 1)) for lines in stiffeners}
        self.parts.append(FlatPart(number, panel, support, stresses, panel.length - lost, stiffener_factor=factor))

    def _remove_middle(self, held: _HeldPlate, panel: Segment, thickness: float) -> float:
        """Take out what lies between the two effective pieces of a panel, and return its width."""
        high, low = self._edge_stresses(panel)
        sizes = {"width": panel.length, "thickness": thickness, "stress": high}
        if high == low:
            first = second = self.rules.figure("uniform_width", held.support, **sizes) / 2
        else:
            first = self.rules.figure("first_width", held.support, other_stress=low, **sizes)
            second = self.rules.figure("second_width", held.support, other_stress=low, **sizes)
        lost = panel.length * high / (high - min(low, 0)) - first - second
        if lost <= 1e-9 * panel.length:
            return 0.0
        from_edge = panel if self._stress(panel.start) >= self._stress(panel.end) else Segment(panel.end, panel.start)
        self._cut(held.plate.lines, from_edge, first, first + lost)
        return lost

    def _cut(self, lines: Chain, along: Segment, start: float, end: float) -> None:
        """Take out what lies between two distances along a panel, grooves too."""
        for line in lines:
            first, last = (along.local(point).real for point in line)
            if abs(last - first) < 1e-9:
                low, high = (0.0, 1.0) if start < first < end else (0.0, 0.0)
            else:
                low, high = sorted(min(max((at - first) / (last - first), 0.0), 1.0) for at in (start, end))
            if high > low:
                self.gaps[line].append((low, high))
