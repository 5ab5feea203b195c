"""Warnings about the load models on a beam: those that are lacking, doubled, or put on only a part of the deck."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from normverk.procedures.beam.traffic import Traffic
from normverk.procedures.load_models.definition import RequirementDefinition
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.statics.mesh import BeamStructure


def warn_of_models(traffic: Sequence[Traffic], structure: BeamStructure) -> None:
    present = [(each.rules.name, each.rows[0].group) for each in traffic]
    for rules, (name, group) in zip((each.rules for each in traffic), present, strict=True):
        if lacking := list(_lacking(rules, dict(present))):
            rules.warn(
                "scope",
                f"The beam must carry {' and '.join(lacking)} too, as an alternative to {rules.rule.cited}. "
                f"Write model: [{', '.join([name, *lacking])}].",
            )
        if group and present.count((name, group)) > 1:
            rules.warn("source", f"{name} is given twice, and only one acts. To add them, give each its own group.")
        needed = rules.definition.get("hinge_inputs", ())
        if structure.hinges and needed and rules.calculation.given.keys().isdisjoint(needed):
            rules.warn(
                "assumed",
                f"The beam has hinges, but the rules of {name} take its spans as continuous, which can give too "
                f"low an allowance. Give {' or '.join(needed)}.",
            )
        if rules.width is not None and rules.loads_whole_deck is False:
            rules.warn(
                "lanes",
                f"{name} loads only some of the carriageway's {rules.width:g} m, which can give too little. "
                "For all its lanes, give the width alone, and no lane or number of lanes.",
            )


def _lacking(rules: ModelRules, present: Collection[str]) -> Iterator[str]:
    for stated in rules.definition.get("also_required", ()):
        required: RequirementDefinition = {"model": stated} if isinstance(stated, str) else stated
        if any(name in present for name in (required["model"], *required.get("or", ()))):
            continue
        limit = rules.on_trial().optional(required.get("span_under"), "m")
        if limit is None or min(rules.spans) < limit:
            yield required["model"]
