"""A code's history as it is held today, and as it was known on an earlier day."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from normverk.dates import Window
from normverk.errors import AmbiguousDate, InvalidRules, NotInForce
from normverk.library.editions import resolve_editions
from normverk.library.history import History
from normverk.library.lineage import ordered_editions, read_code
from normverk.library.publication import CodeInfo, Edition
from normverk.model import Fault

if TYPE_CHECKING:
    from normverk.library.document_data import CodeDocuments


def resolve_history(documents: CodeDocuments, base: History | None, faults: list[Fault]) -> History:
    code, editions = read_code(documents["code"], faults), ordered_editions(documents["editions"], faults)
    history = resolve_editions(code, editions, documents, base, faults)
    if any(each.issued or each.corrections for each in editions) or (base and base.rewind):
        return history._replace(rewind=partial(_rewound, code, editions, documents, base))
    return history


def _rewound(
    code: CodeInfo, editions: list[Edition], documents: CodeDocuments, base: History | None, day: Window
) -> History:
    # This brings in Pint, which an ordinary question does without.
    from normverk.library.validation import history_faults

    known: list[Edition] = []
    for edition in editions:
        if not _was_issued(edition, day):
            break
        known.append(
            edition._replace(corrections=tuple(each for each in edition.corrections if _was_issued(each, day)))
        )
    earlier_base = base.as_known_on(day) if base else None
    while known:
        faults: list[Fault] = []
        history = resolve_editions(code, known, documents, earlier_base, faults)
        if not (faults := faults or history_faults(history)):
            return history
        if known[-1].in_force.latest <= day.earliest:
            raise InvalidRules(f"{code.id} does not hold together as it was known on {day}. {faults[0]}")
        # It builds on something issued later, so it cannot have been known itself.
        known.pop()
    raise NotInForce(f"No edition of {code.id} had been issued on {day}.")


def _was_issued(edition: Edition, day: Window) -> bool:
    if not edition.issued or edition.issued.latest <= day.earliest:
        return True
    if edition.issued.earliest > day.latest:
        return False
    raise AmbiguousDate(
        f"{edition.id} was issued {edition.issued.in_words}, so it may or may not have been known on {day}. "
        "Give a day before or after that."
    )
