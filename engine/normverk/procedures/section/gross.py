"""The whole section, as every loading starts from it."""

from __future__ import annotations

from typing import NamedTuple

from normverk.numbers import readable
from normverk.procedures.section.corners import sharpened
from normverk.procedures.section.geometry import Segment, spot
from normverk.procedures.section.outline import Outline
from normverk.procedures.section.plates import Plate, find_plates
from normverk.procedures.section.profile import Profile, require_thin_walls
from normverk.procedures.section.rules import SectionRules


class GrossSection(NamedTuple):
    """`lines` are the sharp elements, in the order of the plates."""

    profile: Profile
    plates: list[Plate]
    lines: list[Segment]
    outline: Outline


def gross_section(profile: Profile, rules: SectionRules) -> GrossSection:
    if profile.tolerance and rules.answers("largest_radius"):
        profile = _with_drawn_corners(profile, rules)
    require_thin_walls(profile, rules.thickness)
    plates = find_plates(profile)
    lines = [line for plate in plates for line in plate.lines]
    outline = Outline(lines, profile, _corner_radius(profile, rules))
    if outline.cramped:
        rules.warn(
            "section",
            f"The corner at {spot(outline.cramped[0])} has no room for the bend radius, and is rounded as far as its "
            "flats allow. Check the radius and the dimensions.",
        )
    return GrossSection(profile, plates, lines, outline)


def _with_drawn_corners(profile: Profile, rules: SectionRules) -> Profile:
    inner = rules.on_trial().figure("largest_radius")
    counted = profile.edge_stiffeners
    profile = sharpened(profile, inner + rules.thickness / 2, rules.thickness)
    # The counts may have been meant as flats, unless so many would leave hardly any profile.
    if profile.edge_stiffeners != counted and len(profile.lines) - sum(counted) >= 2:
        rules.warn(
            "section",
            f"edge_stiffeners counts the elements of drawn corners too, so {list(counted)} makes stiffeners of "
            f"{list(profile.edge_stiffeners)} flats. If you counted flats alone, add the elements between them.",
        )
    widest = max(profile.drawn_corners, key=lambda corner: corner.radius, default=None)
    if widest and (drawn := widest.radius - rules.thickness / 2) > 1.05 * inner:
        rules.warn(
            "section",
            f"The corner at {spot(widest.apex)} is drawn with an inner radius of about {readable(drawn, 2)} mm. "
            f"The rules hold up to {readable(inner)} mm; see {rules.rule_for('largest_radius').cited}.",
        )
    return profile


def _corner_radius(profile: Profile, rules: SectionRules) -> float:
    if not rules.answers("corner_radius"):
        rules.warn(
            "section",
            f"{rules.rule.cited} names no rule for corner_radius, so the corners are taken as sharp, whatever radius "
            "is given. Rounded ones lower the section's properties, by up to a fifth in a small profile.",
        )
        return 0.0
    all_drawn = len(profile.drawn_corners) == len(profile.lines) - (profile.ends == "open")
    # What the rules say of a radius that is not given does not concern corners that are drawn.
    return (rules.on_trial() if all_drawn else rules).figure("corner_radius")
