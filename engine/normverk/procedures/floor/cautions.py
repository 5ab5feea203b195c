"""Where a surveyed area may count too little: what is open or guessed, and answers that look like slips."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from normverk.procedures.floor.details import AnswerItemData, AreaData, AreaLoadData, CyclesData
from normverk.procedures.floor.places import Extent
from normverk.units import STANDARD_GRAVITY

_LARGEST_SIZE = 50
# A rounded load may fall a little short of its mass's weight.
_LEAST_SHARE_OF_WEIGHT = 0.9
_MOVEMENT = {"speed", "per_day", "days_per_year", "per_year"}


def area_warnings(area: AreaData) -> Iterator[tuple[str, str]]:
    """The kind and message of each."""
    if count := len(area["open"]):
        yield (
            "open",
            f"{count} of {len(area['answers'])} questions still open. Their loads are unknown, and not counted.",
        )
    if area["lacking"]:
        yield "open", f"not given yet: {', '.join(area['lacking'])}."
    if area["guessed"]:
        yield "guess", f"guessed, and still to be confirmed: {', '.join(area['guessed'])}."
    if area["uncounted"]:
        advice = 'Write it as a load, like {point: 20 kN}, or add "none: true" if it needs no counting.'
        yield "remark", f"a weight in words or as a mass keeps {', '.join(area['uncounted'])} open. {advice}"
    yield from _slips_in_answers(area)
    yield from _slips_in_treatment(area)


def _slips_in_answers(area: AreaData) -> Iterator[tuple[str, str]]:
    def questions(test: Callable[[AnswerItemData], bool]) -> str:
        return ", ".join(key for key, items in area["answers"].items() if any(map(test, items)))

    if weightless := [key for key, items in area["answers"].items() if all(map(_is_weightless, items))]:
        yield "remark", f"{', '.join(weightless)}: how often or how fast is given, but no load, so none is counted."
    if oversized := questions(_is_oversized):
        yield "range", f"{oversized}: a size is over {_LARGEST_SIZE} m. Sizes without a unit are in metres."
    if light := questions(_is_lighter_than_its_mass):
        yield "range", f"{light}: the load is less than the weight of its mass. Loads without a unit are in kN."
    if area["members"] and area["members"][0]["span"] > area["members"][1]["span"]:
        yield "range", "secondary_spacing is more than primary_spacing. If they are swapped, the least q is wrong."


def _slips_in_treatment(area: AreaData) -> Iterator[tuple[str, str]]:
    expected = {each["name"] for each in area["cycles"] if (each["cycles"] or _yearly(each)) >= 1}
    if names := [load["name"] for load in area["loads"] if load["kind"] == "accidental" and load["name"] in expected]:
        advice = 'It counts in part or not at all. Give "kind: variable" to count it in full.'
        yield "range", f"{', '.join(names)}: a load that is expected in the service life is no accident. {advice}"
    if names := [load["name"] for load in area["loads"] if _is_fixed_anywhere(load, area)]:
        advice = 'Design for it in addition to q and P, or give "fixed: false" to have them cover it.'
        yield "scope", f"{', '.join(names)}: its place is the whole area, but it counts as a fixed load. {advice}"


def _yearly(often: CyclesData) -> float:
    return often.get("per_year", 0) + often.get("per_day", 0) * often.get("days_per_year", 0)


def _is_fixed_anywhere(load: AreaLoadData, area: AreaData) -> bool:
    if load["role"] != "fixed" or load["kind"] == "permanent" or not (load["place"] and area["place"]):
        return False
    return Extent(*load["place"]).holds(Extent(*area["place"]))


def _is_weightless(item: AnswerItemData) -> bool:
    listed = {figure["name"] for figure in item.get("quantities", ())}
    return bool(listed & _MOVEMENT) and listed <= _MOVEMENT and not item.keys() & {"load", "stack", "none", "open"}


def _is_oversized(item: AnswerItemData) -> bool:
    """Typed in millimetres, these would spread a load out or raise a stack."""
    sizes = [item["load"]["apart"], "rows" in item and item["load"]["width"]] if "load" in item else []
    sizes += [item["stack"]["height"]] if "stack" in item else []
    return any(size and size > _LARGEST_SIZE for size in sizes)


def _is_lighter_than_its_mass(item: AnswerItemData) -> bool:
    """As when tonnes are typed for kN."""
    if "load" not in item or not (points := {"point": 1, "pair": 2}.get(item["load"]["shape"])):
        return False
    mass = sum(figure["value"] for figure in item.get("quantities", ()) if figure["name"] == "mass")
    return points * item["load"]["value"] < _LEAST_SHARE_OF_WEIGHT * mass * STANDARD_GRAVITY / 1000
