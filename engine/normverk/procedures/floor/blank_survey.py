"""A case file with every question of a checklist, ready to be filled in."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator, Sequence

from normverk.document.text import without_controls
from normverk.library.provenance_data import SelectionData
from normverk.procedures.floor.checklist import ChecklistPart, Question

_WIDTH = 116

_HOW_TO = """\
# A survey of floor loads. Fill in what you know, and run it at any time:  normverk run THIS_FILE --out FOLDER
# A blank answer is open: it is listed, and never read as "no load". An answer is one of these, or a list of them:
#
#   none                                    there is no such load
#   Any text                                a remark, which adds no load; quote it if it holds ": "
#                                           words of doubt, or a weight in words, keep the question open
#   {point: 120 kN}                         {vehicle: {weight: 40 kN, payload: 60 kN, dynamic_allowance: 20 %}}
#   {pair: 40 kN, apart: 1.5 m}             {machine: {weight: 60 kN, foundation: 200 kN}}
#   {line: 25 kN/m, length: 10 m}           {area: 8 kN/m2, width: 2 m, length: 4 m}     a size left out has no end
#   {stack: 50 kN/m2, height: 6 m}          stored goods; the load plan gives their allowed height
#   {service_life: 30 year}                 also frequency, impact_energy, torque, mass and speed
#
# Inside { } you can add:
#
#   name: Truck, remark: "Any text"         guess: true        open: true (more to come)        none: true
#   x: 12, y: [4, 10]   or   grid: 1-2/A-B  its place, in m. It is then drawn, and designed for beside q and P
#   fixed: false                            drawn at its place, but q and P must cover it; the default for a vehicle
#   per_year: 12   or   per_day: 20, days_per_year: 300        how often, for the number of load cycles
#   duration: long                          a variable load that acts together with the others
"""

_FLOOR = """\
analyses:
  survey:
    floor:
      title:                # heading of the load plan
      scale:                # {scales}; if blank, the largest that fits the paper
      grid:                 # each line's position in m
        x:                  # like {{1: 0, 2: 6, 3: 12}}
        y:                  # like {{A: 0, B: 12}}
      areas:"""

_AREA = """\
grid:               # its place, like 1-3/A-B; or else x: [0, 12] and y: [0, 12]
primary_span:       # m, of the primary beams
primary_spacing:    # m, also the span of the secondary beams
secondary_spacing:  # m, also the span of the slab
safety_class:       # if blank, the code's default
q:                  # kN/m2, the uniform load that you choose
P:                  # kN, the free point load that you choose
strips:             # marked storage, like {By the wall: {q: 50, x: [0, 12], y: [0, 4]}}
answers:"""


def survey_text(
    selection: SelectionData, parts: Sequence[ChecklistPart], scales: Sequence[str], areas: Sequence[str], method: str
) -> str:
    floor = _FLOOR.format(scales=" or ".join(scales))
    if method:
        floor = floor.replace("    floor:\n", f"    floor:\n      method: {method}\n")
    lines = [
        _HOW_TO,
        "format: 1",
        "title: Survey of floor loads",
        f"code: {selection['code']}",
        f"edition: {json.dumps(selection['edition'])}",
        *([f"known_on: {json.dumps(selection['known_on'])}"] if "known_on" in selection else []),
        floor,
    ]
    for name in areas:
        lines += ["", f"        # {'=' * (_WIDTH - 10)}", f"        {_key(name)}:", textwrap.indent(_AREA, " " * 10)]
        lines += (line for part in parts for line in _part_lines(part))
    return "\n".join(lines) + "\n"


def _key(name: str) -> str:
    return name if re.fullmatch(r"\w[\w ./-]*", name) else json.dumps(name, ensure_ascii=False)


def _comment(text: str, hanging: str = "") -> list[str]:
    margin = " " * 12 + "# "
    text = " ".join(without_controls(text).split())
    return textwrap.wrap(
        text, _WIDTH, initial_indent=margin + hanging, subsequent_indent=margin + hanging, break_on_hyphens=False
    )


def _part_lines(part: ChecklistPart) -> Iterator[str]:
    if part.questions:
        yield ""
        yield from _comment(f"---- {part.clause} {part.heading} ".ljust(_WIDTH - 14, "-"))
    yield from _comment(part.guidance)
    for question in part.questions:
        yield from _question_lines(question)


def _question_lines(question: Question) -> Iterator[str]:
    yield ""
    yield from _comment(question.ask)
    yield from _comment(question.guidance, "  ")
    if question.columns:
        columns = [
            column["key"] + (f" [{column['unit']}]" if column.get("unit") else "") for column in question.columns
        ]
        yield from _comment(f"A row can have: {', '.join(columns)}.", "  ")
    if question.example:
        yield from _comment(f"Like: {question.example}", "  ")
    yield f"{' ' * 12}{question.id}:"
