"""A girder's share of a load model, for a rigid cross-section on girders of equal stiffness.

The share is linear across the deck, and can be negative at the far edge. Loads there lift the girder, so they are
adverse where the influence line along the bridge has the other sign.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, product
from typing import NamedTuple

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, OutOfRange
from normverk.procedures.load_models.definition import AcrossDefinition, LanesDefinition
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.rules import Reference

MAX_LANES = 20
MAX_OFFSETS = 8
_MOST_KINDS_OF_LANE = 6


class CrossSection:
    """Positions count from the middle of the carriageway. `number` is that of the analysed girder, from 0."""

    def __init__(self, girders: Sequence[float], number: int) -> None:
        self.girders = girders
        self.number = number
        self._centre = sum(girders) / len(girders)
        self.slope = (girders[number] - self._centre) / sum((each - self._centre) ** 2 for each in girders)

    def share(self, y: float) -> float:
        """Of a load at `y`. For two girders it is the lever rule."""
        return 1 / len(self.girders) + self.slope * (y - self._centre)

    def pressing_and_lifting(self, left: float, right: float) -> tuple[float, float]:
        """The mean of the share over a strip: that of its positive part, and the size of that of its negative part."""
        low, high = sorted((self.share(left), self.share(right)))
        if low < 0 < high:
            return high**2 / (2 * (high - low)), low**2 / (2 * (high - low))
        return max((low + high) / 2, 0), max(-(low + high) / 2, 0)


class DeckStrip(NamedTuple):
    label: str
    left: float
    right: float


class Shares(NamedTuple):
    """Of the model's axles and its distributed load: the shares that press the girder down, and those that lift it."""

    axles: float = 1.0
    distributed: float = 1.0
    lifting_axles: float = 0.0
    lifting_distributed: float = 0.0


class Arrangement(NamedTuple):
    shares: Shares = Shares()
    strips: Sequence[DeckStrip] = ()


class _Part(NamedTuple):
    """Some of the model's load, with its weights among the axles and within the distributed load."""

    strip: DeckStrip
    axles: float
    distributed: float
    spread: bool = False


def arrangements(
    rules: ModelRules, placing: AcrossDefinition, section: CrossSection, offsets: Sequence[float]
) -> list[Arrangement]:
    """Those that can be the worst for some effect. The first presses the girder most."""
    if offsets and not placing.get("from_offset"):
        raise InvalidInput(f"{rules.rule.cited} is placed across the deck by its own rule. Leave out offset.")
    if "lanes" in placing:
        layouts = _lane_layouts(rules, placing["lanes"], section)
    else:
        layouts = _vehicle_layouts(rules, placing, offsets)
    found = [Arrangement(_shares(parts, section), [part.strip for part in parts]) for parts in layouts]
    kept: list[Arrangement] = []
    for each in sorted(found, key=lambda each: [-round(share, 9) for share in each.shares]):
        if not any(all(own <= other + 1e-9 for own, other in zip(each.shares, x.shares, strict=True)) for x in kept):
            kept.append(each)
    return kept


def _shares(parts: list[_Part], section: CrossSection) -> Shares:
    sums = [0.0] * 4
    for (_, left, right), axles, distributed, spread in parts:
        central = section.pressing_and_lifting((left + right) / 2, (left + right) / 2)
        over_strip = section.pressing_and_lifting(left, right) if spread else central
        for at, each in enumerate((central[0], over_strip[0], central[1], over_strip[1])):
            sums[at] += each * (distributed if at % 2 else axles)
    wholes = sum(part.axles for part in parts) or 1, sum(part.distributed for part in parts) or 1
    return Shares(*(each / wholes[at % 2] for at, each in enumerate(sums)))


def _vehicle_layouts(rules: ModelRules, placing: AcrossDefinition, offsets: Sequence[float]) -> Iterator[list[_Part]]:
    """Each vehicle at either end of its range."""
    if placing.get("from_offset"):
        count = round(rules.optional(placing.get("count"), "") or 1)
        if count > MAX_OFFSETS:
            raise LimitExceeded(f"{rules.rule.cited} stands in {count} places across; the limit is {MAX_OFFSETS}.")
        if len(offsets) != count:
            wanted = "the position of its centre line" if count == 1 else f"a list of its {count} centre lines"
            raise MissingInput(
                f"{rules.rule.cited} has no place of its own across the deck. For a girder's share, give offset: "
                f"{wanted}, in m from the middle of the carriageway.",
                ["offset"],
            )
    reach = rules.optional(placing.get("eccentricity"), "m") or 0.0
    for centres in product(*(sorted({offset - reach, offset + reach}) for offset in offsets or [0.0])):
        yield [_Part(DeckStrip("", centre, centre), 1, 1) for centre in centres]


def _lane_layouts(rules: ModelRules, lanes: LanesDefinition, section: CrossSection) -> Iterator[list[_Part]]:
    """The lanes are packed from the two edges, the heaviest outermost. Between them is the remaining area."""
    width, name = rules.width, rules.definition.get("width_input", "")
    if width is None:
        raise MissingInput(f"{rules.rule.cited} needs {name}, to place its lanes across the girders.", [name])
    rules.calculation.mark_read(name)
    count, lane_width = round(rules.lanes or 1), rules.number(lanes["lane_width"]["rule"], "m")
    if count > MAX_LANES:
        raise LimitExceeded(f"The deck has {count} lanes; the limit for a girder's share is {MAX_LANES}.", [name])
    if (left_over := round(width - count * lane_width, 9)) < 0 or not lane_width:
        raise OutOfRange(f"{rules.rule.cited}: Its {count} lanes do not fit in {name} = {width:g} m.", [name])
    weights = [_lane_weights(rules, lanes, number) for number in range(1, count + 1)]
    remaining = _weight(rules, lanes.get("remaining"), lanes) if "remaining" in lanes and rules.loads_whole_deck else 0
    near, spread = -1 if section.slope < 0 else 1, lanes.get("spread", False)
    for sides in _sides_of_lanes(weights, near, can_lift=section.share(-near * width / 2) < 0):
        edges, parts = {-1: -width / 2, 1: width / 2}, []
        for number, (side, weight) in enumerate(zip(sides, weights, strict=True), 1):
            outer, edges[side] = edges[side], edges[side] - side * lane_width
            parts.append(_Part(DeckStrip(f"Lane {number}", *sorted((outer, edges[side]))), *weight, spread))
        if remaining and left_over:
            parts.append(_Part(DeckStrip("Rest", edges[-1], edges[1]), 0, remaining * left_over / lane_width, spread))
        yield parts


def _lane_weights(rules: ModelRules, lanes: LanesDefinition, number: int) -> tuple[float, float]:
    """A lane that the user has named is the only one, and has that number."""
    own = None if lanes["number_input"] in rules.calculation.given else number
    return _weight(rules, lanes.get("axles"), lanes, own), _weight(rules, lanes.get("distributed"), lanes, own)


def _weight(rules: ModelRules, reference: Reference | None, lanes: LanesDefinition, number: int | None = None) -> float:
    if reference is None:
        return 1.0
    like = lanes.get("distributed", reference) if reference is lanes.get("remaining") else reference
    settings = {lanes["number_input"]: number} if number else None
    return rules.number(reference["rule"], rules.book.rules[like["rule"]].unit, settings)


def _sides_of_lanes(weights: list[tuple[float, float]], near: int, *, can_lift: bool) -> Iterator[list[int]]:
    """The edge that each lane is packed from. Of equal lanes, only the number at each edge matters."""
    runs = [len(list(run)) for _, run in groupby(weights)]
    if can_lift and len(runs) > _MOST_KINDS_OF_LANE:
        raise LimitExceeded(f"There are {len(runs)} unlike lanes; the limit is {_MOST_KINDS_OF_LANE}.")
    for at_far_edge in product(*(range(run + 1 if can_lift else 1) for run in runs)):
        pairs = zip(runs, at_far_edge, strict=True)
        yield [side for run, far in pairs for side in [near] * (run - far) + [-near] * far]
