"""A load model in words: its loads, and where they stand."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby

from normverk.document.blocks import Typeset
from normverk.document.html import inline
from normverk.model.result_data import QuantityData
from normverk.numbers import rounded
from normverk.procedures.load_models.description import AlternativeData, AxlesData, DistributedData, PlacementData


def value_of(result: QuantityData) -> float:
    value = result["value"]
    assert isinstance(value, int | float)
    return value


def effect(value: float) -> str:
    """One decimal, and more for a small effect."""
    return f"{value:.1f}" if abs(value) >= 10 else rounded(value, 3)


def metres(length: float) -> str:
    return rounded(round(length, 2), 7)


def typeset(text: str) -> Typeset:
    """On a page it gets true signs, and no line break between a number and its unit."""

    def markup() -> str:
        signed = re.sub(r"(?<=\d) x (?=−?\d)", " × ", re.sub(r"(^|(?<= ))-(?=\d)", "−", text)).replace("kN*m", "kN·m")
        return inline(re.sub(r"(?<=\d) (?=mm?\b|kN|%)|(?<==) | (?==)", "\u00a0", signed))

    return Typeset(text, markup)


def beam_words(spans: Iterable[float]) -> str:
    lengths = [rounded(span, 5) for span in spans]
    return f"a simple span of {lengths[0]} m" if len(lengths) == 1 else f"a continuous beam of {'+'.join(lengths)} m"


def lane_words(lanes: float | None) -> str:
    return "" if lanes is None else f", {lanes:g} lane{'s' * (lanes != 1)} loaded"


def load_words(alternative: AlternativeData) -> str:
    """The loads of one alternative, as they act on the beam."""
    axles, distributed = alternative["axles"], alternative["distributed"]
    return "; ".join([*([_axle_words(axles)] if axles else []), *([_line_words(distributed)] if distributed else [])])


def _axle_words(axles: AxlesData) -> str:
    runs = [(len(list(run)), rounded(load, 5)) for load, run in groupby(axles["loads"])]
    text = " + ".join(f"{count} x {load}" if count > 1 else load for count, load in runs) + " kN" + _included(axles)
    if axles["min_distance"] is not None:
        text += f", astride a support and at least {metres(axles['min_distance'])} m apart"
    elif axles["spacings"]:
        text += f", spaced {'+'.join(map(metres, axles['spacings']))} m"
    return text + (", or any unbroken run of them" if axles["shortened"] else "")


def _line_words(load: DistributedData) -> str:
    intensity = load["intensity"]
    text = "a line load set by the loaded length" if intensity is None else f"{rounded(intensity, 5)} kN/m"
    within = f" within {metres(load['max_length'])} m" if load["max_length"] else ""
    where = f"the most adverse {metres(load['max_extent'])} m" if "max_extent" in load else f"adverse parts{within}"
    return f"{text}{_included(load)}, on {where}"


def _included(load: AxlesData | DistributedData) -> str:
    parts = [f"{rounded(load['impact'])} % dynamic allowance"] if load["impact"] else []
    parts += [f"the factor {rounded(load['factor'])}"] if load["factor"] != 1 else []
    return f" (with {' and '.join(parts)})" if parts else ""


def placement_words(placement: PlacementData, *, named: bool = False) -> str:
    """Where the loads stand for one result, after the alternative's title if it is to be `named`."""
    words = []
    if places := [metres(axle["position"]) for axle in placement["axles"]]:
        listed = f"at {', '.join(places)}" if len(places) <= 6 else f"from {places[0]} to {places[-1]}"
        words.append(f"{'axle' if len(places) == 1 else f'{len(places)} axles'} {listed} m")
    if placement["loaded"]:
        parts = ", ".join(f"{metres(start)}–{metres(end)}" for start, end in _joined(placement["loaded"]))
        words.append(f"{rounded(placement['intensity'])} kN/m on {parts} m")
    if not words:
        return "no load"
    return (f"{placement['alternative']}: " if named else "") + "; ".join(words)


def _joined(parts: list[list[float]]) -> list[list[float]]:
    joined = [list(parts[0])]
    for start, end in parts[1:]:
        if start == joined[-1][1]:
            joined[-1][1] = end
        else:
            joined.append([start, end])
    return joined
