"""Put a code's editions in order, each amending the one before."""

from __future__ import annotations

from normverk.dates import parse_window
from normverk.errors import InvalidInput, suggestion
from normverk.library.publication import Edition
from normverk.model import Fault, Json, Place


def ordered_editions(documents: list[Json], faults: list[Fault]) -> list[tuple[Edition, Json]]:
    """The chain from the first edition, each with its documents. An edition that does not fit is a fault."""
    found = []
    for held in documents:
        data, place = held["edition"]["data"], Place(*held["edition"]["place"])
        try:
            in_force = parse_window(data["in_force"])
        except InvalidInput as error:
            faults.append(Fault(place.at("in_force"), error.message))
            return []
        known = {key: data[key] for key in ("amends", "complete", "base_edition", "description") if key in data}
        found.append((Edition(data["id"], data.get("title", ""), in_force, place=place, **known), held))
    found.sort(key=lambda pair: pair[0].in_force)
    chain: list[tuple[Edition, Json]] = []
    while successors := [pair for pair in found if pair[0].amends == (chain[-1][0].id if chain else "")]:
        edition = successors[0][0]
        for rival, _ in successors[1:]:
            both = f"both amend {edition.amends}" if chain else "both lack 'amends'"
            message = (
                f"{rival.id} and {edition.id} ({edition.place.file}) {both}. The later one must amend the earlier."
            )
            faults.append(Fault(rival.place.at("amends"), message))
        if chain:
            _check_dates([earlier for earlier, _ in chain], edition, faults)
        chain.append(successors[0])
        found = [pair for pair in found if pair[0].amends != edition.amends]
    ids = [held["edition"]["data"]["id"] for held in documents]
    for edition, _ in found:
        problem = "does not lead back to a first edition" if edition.amends in ids else "is not an edition of this code"
        hint = "" if edition.amends in ids else suggestion(edition.amends, ids)
        faults.append(
            Fault(edition.place.at("amends"), f"{edition.id} amends {edition.amends}, which {problem}.{hint}")
        )
    return chain


def _check_dates(earlier: list[Edition], edition: Edition, faults: list[Fault]) -> None:
    latest_start = max(earlier, key=lambda each: each.in_force.earliest)
    if edition.in_force.latest < latest_start.in_force.earliest:
        message = (
            f"The dates are out of order: {edition.id} is in force from {edition.in_force}, before "
            f"{latest_start.id} ({latest_start.in_force}), which it follows."
        )
        faults.append(Fault(edition.place.at("in_force"), message))
