"""How the analysis of a beam reads: the beam and its loads, the extremes, and how each of them comes about."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from normverk.document.blocks import Block, Bullets, Callout, Detail, Figure, Heading, Inline, Paragraph, Span, Table
from normverk.numbers import rounded
from normverk.procedures.beam.layout import drawing, words
from normverk.procedures.beam.shapes import BeamDetails
from normverk.procedures.load_models.envelopes import Plotted, envelope_figure
from normverk.procedures.load_models.words import effect, metres, typeset, value_of
from normverk.procedures.outcome import OutcomeData

_MAIN = ("moment_max", "moment_min", "shear_max", "reaction_max", "reaction_min", "deflection_max", "deflection_min")
_WORKED_OUT = ("moment_max", "moment_min", "shear_max", "reaction_max")
_SYMBOLS = {"moment": "M", "shear": "V", "reaction": "R"}


def outcome_blocks(outcome: OutcomeData[BeamDetails]) -> list[Block]:
    details = outcome["details"]
    return [
        Paragraph(typeset(words.beam_sentence(details))),
        Figure(partial(drawing.elevation, details), "The beam and its loads. Depths are not to scale; lengths in m."),
        _load_table(details),
        *_cross_sections(details),
        Heading("Extremes" + (f" in set {details['set']['name']}" if details["set"] else ", unfactored")),
        Paragraph(words.set_sentence(details), "muted"),
        _extreme_table(outcome),
        Paragraph(""),
        _support_table(outcome),
        Paragraph(""),
        _span_table(outcome),
        Detail(lambda: [*_envelopes(outcome), *_working(outcome)]),
        *(Callout("Note", text, "muted") for text in words.limits(details)),
    ]


def _load_table(details: BeamDetails) -> Table:
    def sort(name: str) -> str:
        rows = [row for row in details["rows"] if row["name"] == name or row["name"].startswith(f"{name}: ")]
        return ", ".join(dict.fromkeys(filter(None, (each for row in rows for each in (row["kind"], row["category"])))))

    loads = [(each["name"], words.own_load_words(each, details)) for each in details["loads"]]
    loads += [(each["name"], words.traffic_words(each)) for each in details["traffic"]]
    return Table([[name, sort(name), typeset(text)] for name, text in loads], ["Load", "Kind", "On the beam"])


def _cross_sections(details: BeamDetails) -> Iterator[Block]:
    if any(each["shares"] for each in details["traffic"]):
        caption = f"Across the deck, for the largest share of girder {details['girder']}. Positions are in m. "
        caption += words.share_sentence(details)
        yield Figure(partial(drawing.cross_section, details), caption)


def _shown(outcome: OutcomeData[BeamDetails], name: str) -> Inline:
    return typeset(effect(value_of(outcome["results"][name])))


def _extreme_table(outcome: OutcomeData[BeamDetails]) -> Table:
    details, rows = outcome["details"], []
    for name, extreme in details["governing"].items():
        if name in _MAIN or name.startswith("section_"):
            result = outcome["results"][name]
            title = result["title"].rpartition(", ")[0]
            others = (f"{_SYMBOLS[key]} = {effect(value)}" for key, value in extreme["concurrent"].items())
            row: list[Inline] = [
                [typeset(title), " ", Span(name, "name")],
                typeset(f"{effect(value_of(result))} {result['unit']}"),
                metres(extreme["position"]),
                typeset(", ".join(others)),
                words.combination_words(details, extreme),
            ]
            rows.append(row)
    return Table(rows, ["Effect", "Value", "At [m]", "With it [kN, kN·m]", "Governed by"], (1, 2))


def _support_table(outcome: OutcomeData[BeamDetails]) -> Table:
    names = (
        "reaction_{}_max",
        "reaction_{}_min",
        "support_{}_moment_min",
        "support_{}_moment_max",
        "support_{}_shear_max",
    )
    rows = [
        [str(number), metres(x), *(_shown(outcome, name.format(number)) for name in names)]
        for number, x in enumerate(outcome["details"]["supports"], 1)
    ]
    header = ["Support", "x [m]", "R max [kN]", "R min [kN]", "M min [kN·m]", "M max [kN·m]", "|V| max [kN]"]
    return Table(rows, header, range(len(header)), role="narrow")


def _span_table(outcome: OutcomeData[BeamDetails]) -> Table:
    details = outcome["details"]
    columns = {"moment_max": "M max [kN·m]"} | ({"deflection_max": "Deflection [mm]"} if details["stiffness"] else {})
    rows = []
    for number, length in enumerate(details["spans"], 1):
        row: list[Inline] = [str(number), metres(length)]
        for name in (f"span_{number}_{column}" for column in columns):
            row += [_shown(outcome, name), metres(details["governing"][name]["position"])]
        rows.append(row)
    header = ["Span", "Length [m]", *(cell for title in columns.values() for cell in (title, "at [m]"))]
    return Table(rows, header, range(len(header)), role="narrow")


def _envelopes(outcome: OutcomeData[BeamDetails]) -> Iterator[Block]:
    details = outcome["details"]
    kinds: tuple[Plotted, ...] = ("moment", "shear", "deflection")
    for kind in (kind for kind in kinds if f"{kind}_max" in details["envelopes"]):
        peaks = []
        for name in (name for name in _MAIN if name.startswith(kind)):
            extreme, value = details["governing"][name], value_of(outcome["results"][name])
            peaks.append((extreme["position"], value * extreme["sign"] if kind == "shear" else value))
        yield envelope_figure(kind, details["envelopes"], details["supports"], peaks)


def _working(outcome: OutcomeData[BeamDetails]) -> Iterator[Block]:
    """Each row's factor and effect in the main extremes, and where the movable loads stand for them."""
    details = outcome["details"]
    names = [name for name in _WORKED_OUT if value_of(outcome["results"][name])]
    extremes = [details["governing"][name] for name in names]
    rows: list[list[Inline]] = []
    for at, row in enumerate(details["rows"]):
        terms = [(details["combinations"][x["combination"]]["factors"][at], x["effects"][at]) for x in extremes]
        cells = [typeset(f"{rounded(factor, 5)} x {effect(own)}") if own else "–" for factor, own in terms]
        rows.append([row["name"], *cells])
    rows.append([Span("Sum", "strong"), *(_shown(outcome, name) for name in names)])
    titles = [outcome["results"][name]["title"].partition(",")[0] for name in names]
    yield Heading("How the extremes come about")
    yield Table(rows, ["Factor × effect [kN, kN·m]", *titles], range(1, len(names) + 1))
    places: list[Inline] = [
        [Span(f"{title}, at {metres(each['position'])} m. ", "strong"), typeset(words.standing_words(each["standing"]))]
        for title, each in zip(titles, extremes, strict=True)
        if each["standing"]
    ]
    if places:
        yield Paragraph("Where the movable loads stand, unfactored and as this beam takes them:", role="lead-in")
        yield Bullets(places)
