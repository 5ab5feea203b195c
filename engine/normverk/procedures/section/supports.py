"""Decide by the rules how a compressed plate is held: along its edges, and by its grooves."""

from __future__ import annotations

from collections.abc import Sequence

from normverk.errors import OutOfRange
from normverk.numbers import readable
from normverk.procedures.section.definition import ANSWER_UNITS
from normverk.procedures.section.geometry import Line, moments
from normverk.procedures.section.plates import Edge, Plate, Run
from normverk.procedures.section.rules import SectionRules
from normverk.procedures.section.shapes import spot

_AMPLE = 2


def edge_support(plate: Plate, rules: SectionRules) -> tuple[str, str]:
    """The plate's support condition, and a remark if an edge is too weakly held to count."""
    stiffeners = [edge.lines for edge in plate.edges if edge.stiffener]
    if not all(edge.lines for edge in plate.edges):
        support = "free_edge"
    elif stiffeners:
        support = "lip" if min(map(len, stiffeners)) == 1 else "edge_stiffener"
    else:
        support = "between_webs"
    _require_width(plate.chord.length, support, rules)
    free = 0
    remark = ""
    for edge, corner in zip(plate.edges, plate.chord, strict=True):
        if edge.lines and (shortfall := _shortfall(plate.chord, edge, rules)):
            remark = f"What holds the edge at {spot(corner)} is too small: {shortfall}."
            if not edge.outermost:
                raise OutOfRange(f"{remark} If it stands for a rounded corner, give that as one sharp point.")
            free += 1
        free += not edge.lines
    if free == 2:
        raise OutOfRange(f"Neither edge is held. {remark}")
    if remark:
        support, remark = "free_edge", f"{remark} The part counts as unstiffened."
        _require_width(plate.chord.length, support, rules, remark)
    return support, remark


def _require_width(width: float, support: str, rules: SectionRules, remark: str = "") -> None:
    if not rules.holds("width_check", support, width=width, thickness=rules.thickness):
        raise OutOfRange(
            f"With a width of {readable(width / rules.thickness)} times the thickness and the support '{support}', "
            f"it fails {rules.rule('width_check').cited}. {remark}".strip()
        )


def _shortfall(chord: Line, edge: Edge, rules: SectionRules) -> str:
    sizes = {"width": chord.length, "thickness": rules.thickness}
    first = edge.lines[0]
    if edge.stiffener and len(edge.lines) == 1 and abs((first.direction / chord.direction).real) < 1e-6:
        question, actual = "lip_depth", first.length
    else:
        question, actual = "edge_inertia", moments(edge.lines, rules.thickness).about(chord.direction)
    # A whole neighbouring plate is as a rule far stiffer than it need be. Its steps would only bury the others.
    if not edge.stiffener and actual >= _AMPLE * rules.on_trial().number(question, **sizes):
        return ""
    needed, unit = rules.number(question, **sizes), ANSWER_UNITS[question]
    if _reaches(actual, needed):
        return ""
    return f"it has {readable(actual)} {unit}, and {rules.rule(question).cited} asks for {readable(needed)} {unit}"


def _reaches(actual: float, needed: float) -> bool:
    return actual >= needed * (1 - 1e-9)


def panels(chord: Line, grooves: Sequence[Run]) -> list[Line]:
    """The flat parts that some grooves divide a plate into."""
    starts = [chord.start, *(groove[-1].end for groove in grooves)]
    ends = [*(groove[0].start for groove in grooves), chord.end]
    return list(map(Line, starts, ends))


def stiff_grooves(plate: Plate, rules: SectionRules) -> list[Run]:
    """Leaving one out widens the flats beside its neighbours, so those are tried again."""
    grooves = list(plate.grooves)
    while True:
        widths = [panel.length for panel in panels(plate.chord, grooves)]
        stiff = [
            groove
            for at, groove in enumerate(grooves)
            if _reaches(
                moments(groove, rules.thickness).about(plate.chord.direction),
                rules.number("intermediate_inertia", width=max(widths[at : at + 2]), thickness=rules.thickness),
            )
        ]
        if stiff == grooves:
            return grooves
        grooves = stiff


def nearest_webs(plate: Plate, grooves: list[Run], count: int) -> list[Run]:
    """The `count` grooves that lie nearest a web, in their order along the plate."""
    from_start, from_end = (not edge.stiffener for edge in plate.edges)

    def rank(at: int) -> int:
        ranks = [at] * from_start + [len(grooves) - 1 - at] * from_end
        return min(ranks, default=at)

    return [grooves[at] for at in sorted(sorted(range(len(grooves)), key=rank)[:count])]
