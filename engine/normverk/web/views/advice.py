"""The engine's remedies name options of the command line, and keys of a case file. In a page, they are fields."""

from __future__ import annotations

import re

from normverk import remedies

PAGE_WORDS = {
    remedies.ADD_INPUT: "write it under Further inputs",
    remedies.BY_COLUMN: "under Column",
    remedies.CHOOSE_DATE_ORDER: "Choose the order in dates.",
    remedies.CHOOSE_DECIMAL_MARK: "Choose the decimal mark.",
    remedies.CHOOSE_DECIMAL_COMMA: "choose the comma as the decimal mark",
    remedies.CHOOSE_ONE_TARGET: "Give only one of a code, a date and an edition.",
    remedies.CHOOSE_SHEET: "Choose one under Sheet.",
    remedies.COUNT_EDGE_STIFFENERS: "1 1 for two lips, or 0 0",
    remedies.GIVE_DEPTHS: "such as 0 1.2",
    remedies.GIVE_LACKING_INPUTS: "Choose a column for each input that is lacking, or give it a value for all rows.",
    remedies.LEAVE_OUT_SHEET: "Leave Sheet blank.",
    remedies.NAME_ANY_COLUMN: "Choose a column for one of them.",
    remedies.NAME_COLUMN_OR_SHARE: "Choose a column for each, or “The case's own” to say that this is meant.",
    remedies.NAME_THAT_COLUMN: r"choose that column for \g<name>.",
    remedies.PLACE_POINT_LOAD: "Give a point load its position under At, or choose a moving point.",
    remedies.STATE_COLUMN_UNIT: "State its unit beside the column.",
}


def in_page_words(message: str) -> str:
    """A record holds a message as the engine worded it, so it is reworded only when shown."""
    # The longest first, as one remedy may stand within another.
    for remedy in sorted(PAGE_WORDS, key=len, reverse=True):
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*?)", re.escape(remedy))
        message = re.sub(pattern, PAGE_WORDS[remedy], message)
    return message
