"""Whether a code and an edition still stand: the caveat of every answer, and the warnings that a date brings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from normverk.dates import Window
from normverk.library.publication import CodeInfo, Edition
from normverk.model import Notice


def layers_caveat(codes: Sequence[CodeInfo]) -> str:
    """What is known of a code and those under it, in one line. A live code of which nothing is stated has none."""
    said = " ".join(filter(None, (_known(code) for code in codes)))
    if not codes[0].historical or not said:
        return said
    return f"Historical code: {said}"


def _known(code: CodeInfo) -> str:
    if code.withdrawn:
        fact = f"{code.id} was {_ending(code, code.withdrawn)}."
    elif code.superseded_by:
        fact = f"{code.id} was superseded by {code.superseded_by}, on a date that is not known."
    elif code.known_current:
        fact = f"{code.id} is known to have been in force up to {code.known_current}; any later change is not held."
    elif code.historical and not code.caveat:
        fact = f"{code.id} may have been withdrawn; the library does not know when, and does not claim it is current."
    else:
        fact = ""
    return f"{fact} {code.caveat}".strip()


def _ending(code: CodeInfo, withdrawn: Window) -> str:
    successor = f", and superseded by {code.superseded_by}" if code.superseded_by else ""
    return f"withdrawn {withdrawn.in_words}{successor}"


def withdrawal_notices(codes: Iterable[CodeInfo], asked: Window) -> Iterator[Notice]:
    for code in codes:
        if code.withdrawn and asked.latest >= code.withdrawn.earliest:
            state = "was no longer" if asked.earliest >= code.withdrawn.latest else "may no longer have been"
            yield Notice("withdrawn", f"{code.id} {state} in force on {asked}: it was {_ending(code, code.withdrawn)}.")


def future_notices(code: CodeInfo, editions: Sequence[Edition], today: Window) -> Iterator[Notice]:
    """For the last of `editions`, when it is used because no date was given."""
    newest = editions[-1]
    if newest.in_force.earliest > today.latest:
        current = [each.id for each in editions if each.in_force.earliest <= today.latest]
        remedy = f" Until then edition {current[-1]} applies: give a date, or name the edition." if current else ""
        message = f"Edition {newest.id} of {code.id} is not yet in force: it applies from {newest.in_force}.{remedy}"
        yield Notice("future", message)


def transition_notices(code: CodeInfo, editions: Iterable[Edition], asked: Window) -> Iterator[Notice]:
    for edition in editions:
        until = edition.transition_until
        if until and asked.earliest <= until.latest and edition.in_force.earliest <= asked.latest:
            message = (
                f"Edition {edition.id} of {code.id} is in force from {edition.in_force}, and {edition.amends} may "
                f"still be used up to {until}. A date together with an edition chooses between them."
            )
            yield Notice("transition", message)
