"""Decide by the rules how a compressed plate is held: along its edges, and by its grooves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from normverk.errors import OutOfRange
from normverk.numbers import readable
from normverk.procedures.section.definition import ANSWER_UNITS, EdgeSupport
from normverk.procedures.section.geometry import Chain, Segment, chord_of, extent, moments, spot
from normverk.procedures.section.outline import Outline
from normverk.procedures.section.plates import Plate, PlateEdge
from normverk.procedures.section.rules import SectionRules

_AMPLE = 2
# An end element below this share of the width beside it looks like a lip.
_LIP_SHARE = 0.4


@dataclass
class Supports:
    """The supports of one plate. `doubts` gathers the stiffeners that fall short, or might if measured again."""

    plate: Plate
    outline: Outline
    rules: SectionRules
    tolerance: float
    doubts: list[str]

    def at_edges(self) -> EdgeSupport:
        chord, support = self.plate.chord, _nominal_support(self.plate)
        self._require_width(support)
        free, remark = 0, ""
        for edge, corner in zip(self.plate.edges, chord, strict=True):
            if edge.lines and (shortfall := self._edge_shortfall(edge, f"What holds the edge at {spot(corner)}")):
                remark = shortfall
                if not edge.outermost:
                    raise OutOfRange(f"{remark} If it stands for a corner, that is too large to count as one.")
                free += 1
            free += not edge.lines
        if free == 2:
            raise OutOfRange(f"Neither edge is held. {remark}")
        if remark:
            support, remark = "free_edge", f"{remark} The part counts as unstiffened."
            self._require_width(support, remark)
            self.doubts.append(remark)
        elif support == "between_webs" and self.tolerance:
            self._doubt_undeclared_lip()
        return support

    def stiff_among(self, grooves: Sequence[Chain]) -> list[Chain]:
        """Leaving one out widens the flats beside its neighbours, so those are tried again."""
        kept = list(grooves)
        shortfalls: list[str] = []
        while True:
            flats = panels(self.plate.chord, kept)
            found = {groove: self._groove_shortfall(groove, flats[at : at + 2]) for at, groove in enumerate(kept)}
            if not any(found.values()):
                break
            shortfalls += filter(None, found.values())
            kept = [groove for groove in kept if not found[groove]]
        if shortfalls:
            cited = self.rules.rule_for("intermediate_inertia").cited
            summary = f"{len(shortfalls)} of its {len(grooves)} grooves fall short of {cited}."
            self.doubts.append(
                f"{shortfalls[0]} It does not count." if len(shortfalls) == 1 and self.tolerance else summary
            )
        return kept

    def _doubt_undeclared_lip(self) -> None:
        """A short end element that holds a plate as a web would, where that allows more than a lip does."""
        ends, width = [chord_of(edge.lines) for edge in self.plate.edges if edge.outermost], self.plate.chord.length
        if len(ends) != 1 or ends[0].length > _LIP_SHARE * width:
            return
        if not self.rules.on_trial().affirms("width_check", "lip", width=width, thickness=self.rules.thickness):
            self.doubts.append(
                f"The short element from {spot(ends[0].start)} to {spot(ends[0].end)} holds it as a web would. "
                "If that is a lip, count it in edge_stiffeners: the part is too wide for one."
            )

    def _require_width(self, support: EdgeSupport, remark: str = "") -> None:
        width, rules = self.plate.chord.length, self.rules
        if not rules.affirms("width_check", support, width=width, thickness=rules.thickness):
            raise OutOfRange(
                f"With a width of {readable(width / rules.thickness)} times the thickness and the support "
                f"'{support}', it fails {rules.rule_for('width_check').cited}. {remark}".strip()
            )

    def _edge_shortfall(self, edge: PlateEdge, subject: str) -> str:
        chord, rules, first = self.plate.chord, self.rules, edge.lines[0]
        if edge.stiffener_flats and len(edge.lines) == 1 and abs((first.direction / chord.direction).real) < 1e-6:
            return self._shortfall(subject, "lip_depth", first.length, chord, depth=first.length)
        actual = moments(self.outline.shape(edge.lines), rules.thickness).about(chord.direction)
        if not edge.stiffener_flats:  # Like a lip's depth, a neighbouring plate is measured to where the flats meet.
            actual = max(actual, moments(edge.lines, rules.thickness).about(chord.direction))
        sizes = {"width": chord.length, "thickness": rules.thickness}
        # A whole neighbouring plate is as a rule far stiffer than it need be. Its steps would only bury the others.
        if not edge.stiffener_flats and actual >= _AMPLE * rules.on_trial().figure("edge_inertia", **sizes):
            return ""
        return self._shortfall(subject, "edge_inertia", actual, chord, depth=extent(edge.lines, chord.direction))

    def _groove_shortfall(self, groove: Chain, beside: list[Segment]) -> str:
        flat = max(beside, key=lambda each: each.length)
        actual = moments(self.outline.shape(groove), self.rules.thickness).about(flat.direction)
        subject = f"The {'fold' if groove in self.plate.folds else 'groove'} at {spot(groove[0].start)}"
        return self._shortfall(subject, "intermediate_inertia", actual, flat, depth=extent(groove, flat.direction))

    def _shortfall(self, subject: str, question: str, actual: float, flat: Segment, *, depth: float) -> str:
        """A sentence if the stiffener has less than the rules ask for the flat that it holds."""
        rules, unit = self.rules, ANSWER_UNITS[question]
        needed = rules.figure(question, width=flat.length, thickness=rules.thickness)
        figures = f"{readable(actual)} {unit}, and {rules.rule_for(question).cited} asks for {readable(needed)} {unit}"
        if actual < needed * (1 - 1e-9):
            return f"{subject} is too small: it has {figures}."
        power = 1 if question == "lip_depth" else 3
        if self.tolerance and actual * (1 - rules.thickness / max(depth, rules.thickness)) ** power < needed:
            self.doubts.append(f"{subject} only just counts: it has {figures}. Check its measured depth.")
        return ""


def _nominal_support(plate: Plate) -> EdgeSupport:
    """The support if all that adjoins the plate is stiff enough."""
    if not all(edge.lines for edge in plate.edges):
        return "free_edge"
    flats = {edge.stiffener_flats for edge in plate.edges}
    if 1 in flats:
        return "lip"
    return "edge_stiffener" if any(flats) else "between_webs"


def panels(chord: Segment, grooves: Sequence[Chain]) -> list[Segment]:
    """The flat parts that some grooves divide a plate into."""
    starts = [chord.start, *(groove[-1].end for groove in grooves)]
    ends = [*(groove[0].start for groove in grooves), chord.end]
    return list(map(Segment, starts, ends))


def nearest_webs(plate: Plate, grooves: list[Chain], count: int) -> list[Chain]:
    """The `count` grooves that lie nearest a web, in their order along the plate."""
    from_start, from_end = (not edge.stiffener_flats for edge in plate.edges)

    def rank(at: int) -> int:
        ranks = [at] * from_start + [len(grooves) - 1 - at] * from_end
        return min(ranks, default=at)

    return [grooves[at] for at in sorted(sorted(range(len(grooves)), key=rank)[:count])]
