"""A floor survey as blocks, and its load plan as a file of its own."""

from __future__ import annotations

from normverk.document.blocks import Block, Detail, Figure, Paragraph, Section
from normverk.procedures.floor.definition import UNSTATED_AT_ONCE
from normverk.procedures.floor.details import FloorDetails
from normverk.procedures.floor.layout.areas import answers_section, area_section
from normverk.procedures.floor.layout.paper import COLUMN_WIDTH
from normverk.procedures.floor.layout.plan import best_drawing, has_plan
from normverk.procedures.outcome import OutcomeData

PLAN_FILE = "load-plan.svg"
CSS = """
.floor table { font-size: .9em; }
.floor th, .floor td { padding: .2em .45em; }
.floor p:has(+ .scroll), .floor-answers tr:has(td:first-child b) { break-after: avoid; }
.floor-answers tr:has(td:first-child b) { background: var(--wash); }
.floor-answers td { overflow-wrap: break-word; white-space: pre-line; }
.floor-answers td:nth-child(2) { width: 44%; color: var(--muted); }
.load-plan svg { display: block; }
.load-plan figure:has(.own-page) { margin: 0; }
.load-plan .own-page svg { max-width: none; }
@media screen { .load-plan figure > svg { width: 100%; max-width: 240mm; } }
@media print { .load-plan .scroll { overflow: visible; } }
"""


def blocks(outcome: OutcomeData[FloorDetails]) -> list[Block]:
    details = outcome["details"]
    areas, checklist = details["areas"], details["checklist"]
    return [
        Detail(lambda: [_plan(details), *_method(details)]),
        *(area_section(area, checklist) for area in areas),
        Detail(lambda: [answers_section(area, checklist) for area in areas]),
    ]


def files(outcome: OutcomeData[FloorDetails]) -> dict[str, str]:
    """The load plan, if any area has a place."""
    details = outcome["details"]
    return {PLAN_FILE: best_drawing(details, ["A4", "A3"]).document()} if has_plan(details) else {}


def _plan(details: FloorDetails) -> Block:
    if not has_plan(details):
        return Paragraph("There is no load plan, since no area has a place yet.", "muted")
    return Section("", [Figure(best_drawing(details, ["A4"], COLUMN_WIDTH).in_sheet)], "load-plan")


def _method(details: FloorDetails) -> list[Block]:
    if not any(area["members"] and area["loads"] for area in details["areas"]):
        return []
    at_once = details.get("at_once", UNSTATED_AT_ONCE)
    long, short = (
        f"all {duration}-term ones" if at_once[duration] is None else f"any {at_once[duration]} {duration}-term"
        for duration in UNSTATED_AT_ONCE
    )
    text = (
        "Each load stands at its worst position on a simply supported member, along it or across it. Its equal q is "
        "the uniform load with the same largest moment or shear. Of the free loads, q and P must cover "
        f"{long} together with {short}. Fixed loads come in addition. Vibration, impact, torque and fatigue need "
        "checks of their own."
    )
    return [Paragraph(text, "muted")]
