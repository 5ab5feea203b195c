from __future__ import annotations

from collections.abc import Callable

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_answer, print_lines
from normverk.errors import InvalidInput, quoted
from normverk.files import write_whole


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
@options.code_options
def command(
    code: str,
    model: str,
    words: tuple[str, ...],
    against: str | None,
    against_on: str | None,
    against_edition: str | None,
    against_words: tuple[str, ...],
    step: str | None,
    proportions: str | None,
    html: str | None,
    explain: bool,
    on: str | None,
    edition: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Find the moments, shears and reactions that a load model gives on a beam.

    Results are in kN and kN*m. spans and at (further sections) are in m. With --against, spans may be a range
    such as 10..60, and each input goes to every code that knows its name.
    """
    from normverk.api.effects import Comparison, Effects, compare_effects, effects
    from normverk.procedures.effects.layout import ratios
    from normverk.procedures.effects.layout.words import answer_lines

    if "=" in model:
        raise InvalidInput(f"Name a load model before {quoted(model)}: normverk effects CODE MODEL spans=20.")
    inputs = options.only_inputs(words)
    spans, at = inputs.pop("spans", None), inputs.pop("at", None)
    library = load(*folders)
    first = library.code(code, on, edition)
    found: Effects | Comparison
    lines: Callable[..., list[str]]
    if against is None:
        if against_on or against_edition or against_words or step or proportions:
            raise InvalidInput("--step, --proportions and the --against-... options need --against CODE:MODEL.")
        found, lines = effects(first, model, spans, inputs, at=at), answer_lines
    else:
        other_code, _, other_model = against.partition(":")
        if not other_code or not other_model:
            raise InvalidInput(f"--against takes CODE:MODEL, not {quoted(against)}.")
        second, own = library.code(other_code, against_on, against_edition), options.only_inputs(against_words)
        found = compare_effects(
            first,
            model,
            second,
            other_model,
            spans,
            inputs,
            against_inputs=own,
            at=at,
            step=step,
            proportions=proportions,
        )
        lines = ratios.text
    if html:
        write_whole(html, found.page())
    print_answer(found.to_dict(), lambda answer: lines(answer, steps=explain), as_json=as_json)
    if html and not as_json:
        print_lines([f"Wrote {html}"])
