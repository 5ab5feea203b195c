"""How the comparison of two load models reads."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from normverk.document.answer import default_blocks, edition_blocks, remark_blocks, remarks_of, working_blocks
from normverk.document.blocks import (
    Amount,
    Block,
    Callout,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Section,
    Span,
    Table,
    joined,
)
from normverk.document.plots import Series, line_plot
from normverk.numbers import rounded
from normverk.procedures.effects.comparison import CAVEAT, Compared, ComparedModel
from normverk.procedures.effects.layout import model_blocks
from normverk.procedures.load_models.envelopes import ALONG, AXES, SUBJECTS
from normverk.procedures.load_models.words import beam_words, effect, lane_words, typeset


def comparison_blocks(compared: Compared, *, steps: bool = False) -> list[Block]:
    answers = [model.answer for model in compared.models]
    trace = [] if steps else [step for answer in answers for step in answer["trace"]]
    first, second = map(edition_blocks, answers)
    # Both editions, and then what is said of the codes' lives, once.
    editions = {str(each.text): each for each in (first[0], second[0], *first[1:], *second[1:])}
    return [
        *(_working(model) for model in compared.models if steps),
        *(_model(model, with_loads=not compared.is_range) for model in compared.models),
        Heading(typeset(f"On {_subject(compared)}")),
        *(_range_tables(compared) if compared.is_range else [_bridge_table(compared)]),
        Callout("No verdict", CAVEAT),
        *remark_blocks(remarks_of(compared.warnings, trace)),
        *(_over_the_range(compared) if compared.is_range else _both_envelopes(compared)),
        *editions.values(),
    ]


def _working(model: ComparedModel) -> Section:
    return Section(
        f"Steps of {model.letter}, {model.name}", working_blocks(model.answer["trace"], model.answer["code"])
    )


def _model(model: ComparedModel, *, with_loads: bool) -> Section:
    """It lists the inputs that this model did use: one that only the other code knows has no effect here."""
    trace = model.answer["trace"]
    given: dict[str, Inline] = {
        step["name"]: [step["name"], " = ", Amount(step["value"], step["unit"], digits=7)]
        for step in trace
        if step["kind"] in {"input", "override"} and step["name"] != "spans"
    }
    body = model_blocks(model.details, with_loads=with_loads)
    body += [Callout("Given", joined(", ", list(given.values())), "muted")] if given else []
    title = f"{model.letter}: {model.name}: {model.answer['title']}{lane_words(model.details['lanes'])}"
    return Section(title, [*body, *default_blocks(trace)])


def _subject(compared: Compared) -> str:
    first, last = ("+".join(rounded(span, 5) for span in compared.bridges[end]) for end in (0, -1))
    if not compared.is_range:
        return beam_words(compared.bridges[0])
    return f"{'simple spans' if len(compared.bridges[0]) == 1 else 'continuous beams'} from {first} to {last} m"


def _cells(compared: Compared, name: str, bridge: int) -> list[Inline]:
    ratio = compared.ratios[name][bridge]
    effects = [typeset(effect(model.values[name][bridge])) for model in compared.models]
    return [*effects, Span("–" if ratio is None else f"{ratio:.3f}", "strong")]


def _bridge_table(compared: Compared) -> Table:
    results = compared.models[0].answer["results"]
    rows: list[list[Inline]] = []
    for name in compared.occurring:
        title: Inline = [typeset(results[name]["title"]), " ", Span(name, "name")]
        rows.append([title, typeset(results[name]["unit"]), *_cells(compared, name, 0)])
    return Table(rows, ["Effect", "Unit", "A", "B", "Ratio A/B"], (2, 3, 4))


def _range_label(compared: Compared) -> str:
    return "Span [m]" if len(compared.bridges[0]) == 1 else "Longest span [m]"


def _range_tables(compared: Compared) -> Iterator[Block]:
    """One for the moments and one for the forces, since all of them would be too wide."""
    results = compared.models[0].answer["results"]
    for unit, group in groupby(compared.occurring, key=lambda name: results[name]["unit"]):
        names = list(group)
        header = [cell for name in names for cell in (f"{name} A", "B", "A/B")]
        rows = [
            [rounded(max(spans), 5), *(cell for name in names for cell in _cells(compared, name, bridge))]
            for bridge, spans in enumerate(compared.bridges)
        ]
        yield Paragraph(typeset(f"In {unit}:"), "muted")
        yield Table(rows, [_range_label(compared), *header], range(len(header) + 1))


def _both_envelopes(compared: Compared) -> Iterator[Figure]:
    for kind in ("moment", "shear"):
        series = []
        for model in compared.models:
            curves = model.details["envelopes"]
            x, y = [*curves["x"], 0, *curves["x"]], [*curves[f"{kind}_max"], None, *curves[f"{kind}_min"]]
            series.append(Series(x, y, f"{model.letter}: {model.name}"))
        supports = compared.models[0].details["supports"]
        draw = partial(line_plot, series, ALONG, AXES[kind], x_lines=supports, y_downward=kind == "moment")
        yield Figure(draw, f"Envelopes of {SUBJECTS[kind]}")


def _over_the_range(compared: Compared) -> Iterator[Figure]:
    x, label = [max(spans) for spans in compared.bridges], _range_label(compared)
    (first, second), results = compared.models, compared.models[0].answer["results"]
    # A simple span's reaction is its shear.
    names = [name for name in compared.occurring if name != "reaction_max" or len(compared.bridges[0]) > 1]
    ratios = [Series(x, compared.ratios[name], results[name]["title"], dots=True) for name in names]
    caption = f"{first.name} over {second.name}. Under 1, A gives the smaller effect."
    yield Figure(partial(line_plot, ratios, label, "Ratio A/B"), caption)
    for name in (name for name in names if name.startswith("moment")):
        series = [
            Series(x, model.values[name], f"{model.letter}: {model.name}", dots=True) for model in (first, second)
        ]
        yield Figure(partial(line_plot, series, label, AXES["moment"], size=(6.4, 2.5)), f"{results[name]['title']}.")
