"""A section analysis as blocks: its results and findings, and on a page the drawings and the table of parts."""

from __future__ import annotations

from functools import partial

from normverk.document.blocks import (
    Amount,
    Block,
    Brief,
    Detail,
    Figure,
    Inline,
    Paragraph,
    Section,
    Span,
    Table,
    joined,
)
from normverk.numbers import readable
from normverk.procedures.outcome import OutcomeData
from normverk.procedures.section.layout.views import gross_view, loading_view
from normverk.procedures.section.outcome import LoadingData, PartData, PartSupport, SectionDetails

_HEADINGS = {
    "positive": "Positive bending, with the top compressed",
    "negative": "Negative bending, with the bottom compressed",
    "working_positive": "The positive working moment, with the top compressed",
    "working_negative": "The negative working moment, with the bottom compressed",
    "compression": "Uniform compression",
}
_SUPPORTS: dict[PartSupport, str] = {
    "between_webs": "both edges",
    "intermediate": "beside a groove",
    "edge_stiffener": "edge stiffener",
    "lip": "lip",
    "free_edge": "free edge",
    "tension": "in tension",
}
_COLUMNS = (
    "Part",
    "Support",
    "Width, mm",
    "Effective, mm",
    "Edge stresses, N/mm²",
    "Allowable, N/mm²",
    "Stiffener factor",
)


def blocks(outcome: OutcomeData[SectionDetails]) -> list[Block]:
    details = outcome["details"]
    rows: list[list[Inline]] = [
        [Span(name, "code"), ["= ", Amount(result["value"], result["unit"])], result["title"]]
        for name, result in outcome["results"].items()
    ]
    caption = f"The centre line, in mm, with its parts numbered. {_scope(details)}"
    if "shear_centre" in details:
        caption += " The dot is the centroid, and the ring the shear centre."
    return [
        Brief([Paragraph(f"{outcome['title']}. {_scope(details)}"), Table(rows)]),
        Figure(partial(gross_view, details, outcome["title"]), caption),
        *(Section(_HEADINGS[name], _loading(details, name)) for name in _HEADINGS if name in details["loadings"]),
    ]


def _loading(details: SectionDetails, name: str) -> list[Block]:
    loading = details["loadings"][name]
    legend = "Dashed red is ineffective. " if loading["ineffective"] else ""
    legend += "Hollow blue is a stiffener with a reduced area. " if loading["reduced"] else ""
    return [
        Figure(partial(loading_view, details, name, _HEADINGS[name]), f"{legend}Compression is positive in the table."),
        Paragraph(joined(" ", _findings(loading))),
        *map(Paragraph, loading["remarks"]),
        Detail(lambda: [Table([_row(part) for part in loading["parts"]], _COLUMNS, numeric=range(2, len(_COLUMNS)))]),
    ]


def _row(part: PartData) -> list[Inline]:
    def cell(figure: float | None) -> Inline:
        return "" if figure is None else Amount(figure)

    return [
        str(part["number"]),
        _SUPPORTS[part["support"]],
        cell(part["width"]),
        cell(part["effective_width"]),
        joined(" to ", [Amount(stress) for stress in dict.fromkeys(part["stresses"])]),
        cell(part["allowable_stress"]),
        cell(part["stiffener_factor"]),
    ]


def _scope(details: SectionDetails) -> str:
    scope = f"The design thickness is {readable(details['thickness'])} mm."
    scope += " The properties follow the corners." if "outline" in details else " The corners are sharp."
    if details["strip_width"]:
        scope += f" Results are for a strip {readable(details['strip_width'])} mm wide."
    return scope


def _findings(loading: LoadingData) -> list[Inline]:
    findings: list[Inline] = []
    if "moment" in loading:
        findings.append(["The moment is ", Amount(loading["moment"], "N*mm"), "."])
    reduced = dict.fromkeys(str(part["number"]) for part in loading["parts"] if part["effective_width"] < part["width"])
    which = f"Part {', '.join(reduced)} is" if len(reduced) == 1 else f"Parts {', '.join(reduced)} are"
    findings.append(f"{which} partly ineffective." if reduced else "No width is reduced.")
    if loading.get("at_step"):
        findings.append("The section lies at a step in the rules, and this is its lower side.")
    elif count := loading.get("iterations"):
        findings.append(f"The neutral axis settled in {count} iteration{'s' * (count > 1)}.")
    if limiting := loading.get("limiting_part"):
        findings.append(f"The allowable stress of part {limiting} limits the moment.")
    return findings
