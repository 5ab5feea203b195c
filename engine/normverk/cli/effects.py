from __future__ import annotations

from typing import Unpack

import click
from typing_extensions import TypedDict

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_blocks, print_json
from normverk.document.blocks import Paragraph
from normverk.errors import InvalidInput, quoted
from normverk.files import write_whole


class _Options(TypedDict):
    against: str | None
    against_on: str | None
    against_edition: str | None
    against_words: tuple[str, ...]
    step: str | None
    proportions: str | None
    html: str | None
    explain: bool
    on: str | None
    edition: str | None
    known_on: str | None
    folders: tuple[str, ...]
    as_json: bool


@click.command("effects")
@click.argument("code")
@click.argument("model")
@click.argument("words", nargs=-1, metavar="spans=20+30+20 [at=X] [NAME=VALUE]...")
@click.option("--against", metavar="CODE:MODEL", help="Give the ratio to another load model.")
@click.option("--against-on", metavar="DATE", help="The date for the other model's code.")
@click.option("--against-edition", metavar="ID", help="The edition of the other model's code.")
@click.option("--against-input", "against_words", multiple=True, metavar="NAME=VALUE", help="For that model alone.")
@click.option("--step", metavar="LENGTH", help="The step of a range of spans, in m.")
@click.option("--proportions", metavar="2+3+2", help="Continuous beams of this shape; the range is the longest span's.")
@click.option("--html", metavar="FILE", help="Also write a page with the plots.")
@options.explain_option
@options.known_on_option
@options.code_options
def command(code: str, model: str, words: tuple[str, ...], **chosen: Unpack[_Options]) -> None:
    """Find a load model's moments, shears and reactions on a beam.

    Results are in kN and kN*m. spans and at (further sections) are in m. With --against, spans may be a range
    such as 10..60, and each input goes to every code that knows its name.
    """
    from normverk.api.effects import Comparison, Effects, compare_effects, effects  # NumPy is slow to import

    if "=" in model:
        raise InvalidInput(f"Name a load model before {quoted(model)}: normverk effects CODE MODEL spans=20.")
    inputs = options.only_inputs(words)
    spans, at = inputs.pop("spans", None), inputs.pop("at", None)
    library = load(*chosen["folders"])
    first = library.code(code, chosen["on"], chosen["edition"], chosen["known_on"])
    step, proportions = chosen["step"], chosen["proportions"]
    found: Effects | Comparison
    if chosen["against"] is None:
        if any((chosen["against_on"], chosen["against_edition"], chosen["against_words"], step, proportions)):
            raise InvalidInput("--step, --proportions and the --against-... options need --against CODE:MODEL.")
        found = effects(first, model, spans, inputs, at=at)
    else:
        other_code, _, other_model = chosen["against"].partition(":")
        if not other_code or not other_model:
            raise InvalidInput(f"--against takes CODE:MODEL, not {quoted(chosen['against'])}.")
        second = library.code(other_code, chosen["against_on"], chosen["against_edition"], chosen["known_on"])
        models, own = (first, model, second, other_model), options.only_inputs(chosen["against_words"])
        found = compare_effects(*models, spans, inputs, against_inputs=own, at=at, step=step, proportions=proportions)
    if html := chosen["html"]:
        write_whole(html, found.page())
    if chosen["as_json"]:
        print_json(found.to_dict())
    else:
        print_blocks([*found.blocks(steps=chosen["explain"]), *([Paragraph(f"Wrote {html}")] if html else [])])
