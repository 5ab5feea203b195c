from __future__ import annotations

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_document
from normverk.document.blocks import Paragraph


@click.command("survey")
@click.argument("code")
@click.argument("areas", nargs=-1, metavar="AREA...")
@click.option("-o", "--out", metavar="FILE", help="Write the survey here. Without it, the survey is printed.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@click.option("--method", metavar="RULE", help="The floor rule, if the code has more than one.")
@options.known_on_option
@options.code_options
def command(
    *,
    code: str,
    areas: tuple[str, ...],
    out: str | None,
    force: bool,
    method: str | None,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Write a blank survey of floor loads.

    It is a case file with the code's checklist for each area. Quote a name that has a space. Fill in what you
    know, and 'normverk run' lists what is open, and gives the equivalent loads and the load plan.
    """
    from normverk.api.survey import blank_survey

    held = load(*folders).code(code, on, edition, known_on)
    survey = blank_survey(held, areas, out, method=method, force=force)
    answer = {"code": held.id, "edition": held.edition, "areas": list(areas), "file": out, "survey": survey}
    if out is None and not as_json:
        click.echo(survey.encode(), nl=False)
    else:
        written = Paragraph(f"Wrote {out}. Fill it in, and run it with 'normverk run'.")
        print_document(answer, lambda _: [written], as_json=as_json)
