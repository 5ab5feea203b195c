"""How the effects of a load model read."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.document.blocks import Block, Brief, Callout, Detail, Inline, Paragraph, Span, Table
from normverk.procedures.effects.layout import plots
from normverk.procedures.effects.shapes import EffectsDetails
from normverk.procedures.load_models import words
from normverk.procedures.load_models.words import effect, metres, typeset, value_of
from normverk.procedures.outcome import OutcomeData

_METHOD = (
    "Characteristic effects of the model alone, on a beam of constant stiffness with pinned supports. "
    "Sagging moments and upward reactions are positive."
)
_MAIN = ("moment_max", "moment_min", "shear_max", "reaction_max", "reaction_min")


def outcome_blocks(outcome: OutcomeData[EffectsDetails]) -> list[Block]:
    details, origin = outcome["details"], outcome["details"]["origin"]
    subject = f"on {words.beam_words(details['spans'])}{words.lane_words(details['lanes'])}"
    cited = f"({origin['code']} clause {origin['clause']})"
    return [
        Paragraph([Span(details["model"], "code"), f": {outcome['title']} {cited}, ", typeset(subject)]),
        *model_blocks(details),
        Brief([Paragraph(""), *_result_lines(outcome), Paragraph("")]),
        Detail(lambda: [_result_table(outcome)]),
        _support_table(outcome),
        Paragraph(_METHOD, "muted"),
        Detail(lambda: plots.outcome_figures(outcome)),
    ]


def model_blocks(details: EffectsDetails, *, with_loads: bool = True) -> list[Block]:
    """The loads of each alternative, and the model's note."""
    loads = [Paragraph([f"{each['title']}: ", typeset(words.load_words(each))]) for each in details["alternatives"]]
    return [*(loads if with_loads else ()), *([Callout("Note", details["note"], "muted")] if details["note"] else ())]


def _shown(details: EffectsDetails) -> Iterator[tuple[str, str, str]]:
    """Each result but those of single supports, with its position and where the loads stand."""
    of_sections = [name for name in details["governing"] if name.startswith("section_")]
    for name in (*_MAIN, *of_sections):
        governing = details["governing"][name]
        position = metres(governing["position"]) if governing["alternative"] or name in of_sections else ""
        yield name, position, words.placement_words(governing, named=len(details["alternatives"]) > 1)


def _result_lines(outcome: OutcomeData[EffectsDetails]) -> Iterator[Block]:
    for name, position, placement in _shown(outcome["details"]):
        value, where = value_of(outcome["results"][name]), f" at {position} m" if position else ""
        yield Paragraph([Span(f"{name} = {effect(value)} {outcome['results'][name]['unit']}", "strong"), where])
        if value:
            yield Paragraph(f"  {placement}", "muted")


def _result_table(outcome: OutcomeData[EffectsDetails]) -> Table:
    rows: list[list[Inline]] = []
    for name, position, placement in _shown(outcome["details"]):
        result, governing = outcome["results"][name], outcome["details"]["governing"][name]
        value = f"{effect(value_of(result))} {result['unit']}"
        shares = effect(governing["from_axles"]), effect(governing["from_distributed"])
        rows.append([typeset(each) for each in (result["title"], value, *shares, position, placement)])
    return Table(rows, ["Effect", "Value", "Axles", "Distributed", "At [m]", "Governing position"], (1, 2, 3, 4))


def _support_table(outcome: OutcomeData[EffectsDetails]) -> Table:
    def reaction(number: int, end: str) -> Inline:
        return typeset(effect(value_of(outcome["results"][f"reaction_{number}_{end}"])))

    rows = [
        [str(number), metres(x), reaction(number, "max"), reaction(number, "min")]
        for number, x in enumerate(outcome["details"]["supports"], 1)
    ]
    return Table(rows, ["Support", "x [m]", "Largest reaction [kN]", "Smallest [kN]"], range(4), role="narrow")
