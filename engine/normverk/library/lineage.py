"""Put a code's editions in order, each amending the one before, with their corrigenda."""

from __future__ import annotations

from typing import TYPE_CHECKING

from normverk.dates import Window, parse_window
from normverk.errors import InvalidInput, suggestion
from normverk.library.publication import Additions, CodeInfo, Edition
from normverk.model import Fault, Json, Place

if TYPE_CHECKING:
    from normverk.library.document_data import EditionDocuments, FileDocument

_PLAIN_KEYS = ("amends", "complete", "base_edition", "description", "format", "corrects")


def read_code(document: FileDocument, faults: list[Fault]) -> CodeInfo:
    data, place = dict(document["data"]), Place(*document["place"])
    data.setdefault("historical", data.pop("format", 1) == 1)
    data |= _dates(data, ("withdrawn", "known_current"), place, faults)
    data["added_later"] = _additions(data.get("added_later", {}))
    code = CodeInfo(**data)._replace(replaces=tuple(data.get("replaces", ())))
    if code.withdrawn and code.known_current and code.known_current.earliest > code.withdrawn.latest:
        message = f"It cannot be known as current on {code.known_current}, after its withdrawal. Remove one."
        faults.append(Fault(place.at("known_current"), message))
    if code.superseded_by == code.id:
        faults.append(Fault(place.at("superseded_by"), "A code cannot supersede itself. Name its successor."))
    return code


def _additions(data: Json) -> Additions:
    choices = tuple((name, tuple(keys)) for name, keys in data.get("choices", {}).items())
    split_from = tuple(data.get("split_from", {}).items())
    return Additions(tuple(data.get("rules", ())), tuple(data.get("limits", ())), choices, split_from)


def _dates(data: Json, keys: tuple[str, ...], place: Place, faults: list[Fault]) -> dict[str, Window | None]:
    found: dict[str, Window | None] = dict.fromkeys(keys)
    for key in keys:
        try:
            found[key] = parse_window(data[key]) if key in data else None
        except InvalidInput as error:
            faults.append(Fault(place.at(key), error.message))
    return found


def _read_edition(document: FileDocument, faults: list[Fault]) -> Edition | None:
    data, place = document["data"], Place(*document["place"])
    dates = _dates(data, ("in_force", "transition_until", "issued"), place, faults)
    # A corrigendum gets its real start once its edition is found.
    if not (start := dates["issued" if "corrects" in data else "in_force"]):
        return None
    edition = Edition(
        data["id"], data.get("title", ""), start, **{key: data[key] for key in _PLAIN_KEYS if key in data}
    )._replace(place=place, transition_until=dates["transition_until"], issued=dates["issued"])
    if edition.corrects:
        for key in sorted(data.keys() & {"in_force", "amends", "transition_until", "base_edition"}):
            faults.append(Fault(place.at(key), f"A corrigendum follows the edition that it corrects. Remove '{key}'."))
    elif (until := edition.transition_until) and (not edition.amends or until.latest < start.earliest):
        message = "A transition keeps the edition before usable, up to a day after this one's 'in_force'."
        faults.append(Fault(place.at("transition_until"), message))
    return edition


def ordered_editions(documents: list[EditionDocuments], faults: list[Fault]) -> list[Edition]:
    """The chain from the first edition. An edition that does not fit is a fault."""
    read = [_read_edition(held["edition"], faults) for held in documents]
    editions = [edition for edition in read if edition]
    if len(editions) < len(read):
        return []
    corrigenda = sorted((each for each in editions if each.corrects), key=lambda each: (each.in_force, each.id))
    corrected = _corrected_editions(corrigenda, [each.id for each in editions if not each.corrects], faults)
    ordinary = [each._replace(amends=corrected.get(each.amends, each.amends)) for each in editions if not each.corrects]
    return [
        edition._replace(
            corrections=tuple(
                each._replace(in_force=edition.in_force, corrects=edition.id)
                for each in corrigenda
                if corrected.get(each.id) == edition.id
            )
        )
        for edition in _chain(ordinary, faults)
    ]


def _corrected_editions(corrigenda: list[Edition], ids: list[str], faults: list[Fault]) -> dict[str, str]:
    """The edition of each corrigendum. To name an earlier corrigendum is to name its edition."""
    corrected: dict[str, str] = {}
    for each in corrigenda:
        if (edition := corrected.get(each.corrects, each.corrects)) in ids:
            corrected[each.id] = edition
        else:
            message = f"{each.id} corrects {edition}, which is not an edition of this code.{suggestion(edition, ids)}"
            faults.append(Fault(each.place.at("corrects"), message))
    return corrected


def _chain(editions: list[Edition], faults: list[Fault]) -> list[Edition]:
    waiting = sorted(editions, key=lambda each: each.in_force)
    chain: list[Edition] = []
    while successors := [each for each in waiting if each.amends == (chain[-1].id if chain else "")]:
        edition, *rivals = successors
        both = f"both amend {edition.amends}" if chain else "both lack 'amends'"
        for rival in rivals:
            message = (
                f"{rival.id} and {edition.id} ({edition.place.file}) {both}. The later one must amend the earlier."
            )
            faults.append(Fault(rival.place.at("amends"), message))
        if chain:
            _check_dates(chain, edition, faults)
        chain.append(edition)
        waiting = [each for each in waiting if each.amends != edition.amends]
    faults += (_stray(edition, [each.id for each in editions]) for edition in waiting)
    return chain


def _stray(edition: Edition, ids: list[str]) -> Fault:
    problem = "does not lead back to a first edition."
    if edition.amends not in ids:
        problem = f"is not an edition of this code.{suggestion(edition.amends, ids)}"
    return Fault(edition.place.at("amends"), f"{edition.id} amends {edition.amends}, which {problem}")


def _check_dates(earlier: list[Edition], edition: Edition, faults: list[Fault]) -> None:
    latest_start = max(earlier, key=lambda each: each.in_force.earliest)
    if edition.in_force.latest < latest_start.in_force.earliest:
        message = (
            f"The dates are out of order: {edition.id} is in force from {edition.in_force}, before "
            f"{latest_start.id} ({latest_start.in_force}), which it follows."
        )
        faults.append(Fault(edition.place.at("in_force"), message))
