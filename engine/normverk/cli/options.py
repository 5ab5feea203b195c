"""The options and arguments that verbs share, so that the same thing has the same name everywhere."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

import click

from normverk.errors import InvalidInput

Verb = TypeVar("Verb", bound=Callable[..., object])

rules_option = click.option(
    "--rules",
    "folders",
    multiple=True,
    metavar="DIR",
    help="Lay your own rule folder over the bundled codes. Repeatable.",
)
on_option = click.option("--on", metavar="DATE", help="Use the edition in force on a day, month, year or 1995..2001.")
edition_option = click.option("--edition", metavar="ID", help="Use this edition. The default is the newest held.")
known_on_option = click.option(
    "--known-on", metavar="DATE", help="Ask as the library stood on that day, without later corrigenda."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
explain_option = click.option("--explain", is_flag=True, help="Show every step.")
column_option = click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME=HEADER",
    help='Read an input from this column. "HEADER [mm]" states its unit. Repeatable.',
)
input_option = click.option(
    "--input", "inputs", multiple=True, metavar="NAME=VALUE", help="An input for the cases that lack it. Repeatable."
)
sheet_option = click.option("--sheet", metavar="NAME", help="The workbook's sheet. The default is the one that fits.")
decimal_option = click.option(
    "--decimal",
    type=click.Choice(["comma", "point", ",", "."]),
    metavar="comma|point",
    help="The decimal mark, where a column does not show whether 1,500 is 1.5 or 1500.",
)


def code_options(command: Verb) -> Verb:
    """For a verb that asks one code: --on, --edition, --rules and --json."""
    return on_option(edition_option(rules_option(json_option(command))))


def split_words(words: Iterable[str]) -> tuple[list[str], dict[str, str]]:
    """The plain words of a command, and its NAME=VALUE inputs."""
    plain, inputs = [], {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals:
            plain.append(word)
        elif name.strip() in inputs:
            raise InvalidInput(f"{name} is given twice. Keep one.", [name])
        else:
            inputs[name.strip()] = value
    return plain, inputs


def only_inputs(words: Iterable[str]) -> dict[str, str]:
    plain, inputs = split_words(words)
    if plain:
        raise InvalidInput(f"'{plain[0]}' is not NAME=VALUE. Quote a value that has a space: width=\"1500 mm\".")
    return inputs
