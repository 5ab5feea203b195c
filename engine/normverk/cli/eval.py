from __future__ import annotations

from itertools import pairwise

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_document
from normverk.document.answer import answer_blocks
from normverk.errors import InvalidInput


@click.command("eval")
@click.argument("code")
@click.argument("words", nargs=-1, metavar="RULE... [NAME=VALUE]...")
@options.explain_option
@click.option("--unit", metavar="UNIT", help="Give the results in this unit.")
@options.known_on_option
@options.code_options
def command(
    *,
    code: str,
    words: tuple[str, ...],
    explain: bool,
    unit: str | None,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> bool:
    """Evaluate rules for one set of inputs.

    A value is a number in the input's unit, or text with a unit ("1500 mm"). A list is 20+30+20. A rule's name
    as an input overrides that rule. Exit 1 means that a check fails.
    """
    rules, inputs = options.split_words(words)
    if not rules:
        raise InvalidInput(f"Name at least one rule. 'normverk list {code}' shows them.")
    # In `width=1500 mm` without quotes, the unit would pass for a rule.
    options.only_inputs(word for before, word in pairwise(words) if "=" in before and "." not in word and word in rules)
    results = load(*folders).code(code, on, edition, known_on).evaluate_many(rules, inputs)
    answer = (results.in_unit(unit) if unit else results).to_dict()
    print_document(answer, lambda answer: answer_blocks(answer, steps=explain), as_json=as_json)
    return results.passed is False
