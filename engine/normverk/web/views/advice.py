"""The engine's advice names options of the command line, and keys of a case file. In a page, they are fields."""

from __future__ import annotations

import re

_FIELDS = {
    r"^--column NAME=HEADER .*": "Choose a column for each input that is lacking, or give it a value for all rows.",
    r'give --column (\S+?)=".*?"\.': r"choose that column for \1.",
    r'State the unit, as in --column .*?\]"\.': "State its unit beside the column.",
    r"Rename a column, or give --column NAME=HEADER": "Choose a column for one of them",
    r"with --column\b": "under Column",
    r"say --shared NAME": "choose “The case's own” as its column",
    r"with --sheet\b": "under Sheet",
    r"Leave out --sheet\b": "Leave Sheet blank",
    r"Give --decimal comma or --decimal point": "Choose the decimal mark",
    r"give --decimal comma": "choose the comma as the decimal mark",
    r"Give --date-order dmy or --date-order mdy": "Choose the order in dates",
    r"--on, --edition and --against": "a code, a date and an edition",
    r"such as \[\[0, 1.2]]": "such as 0 1.2",
    r"as at, or let it move with free: true": "under At, or choose a moving point",
    r"'edge_stiffeners: \[1, 1]' for two lips, or \[0, 0]": "1 1 for two lips, or 0 0",
}


def in_page_words(message: str) -> str:
    for advice, words in _FIELDS.items():
        message = re.sub(advice, words, message)
    return message
