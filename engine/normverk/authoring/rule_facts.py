"""All that a rule or an input says, as short texts that can be set side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normverk.authoring.diff_data import NeededInputData, RuleWordingData
from normverk.formulas.printing import canonical
from normverk.library.meaning import prose
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Reading, Rule, RuleCase
from normverk.numbers import exact, readable

_LINE = 110
# What goes without saying.
_USUAL = {"type": "number", "check": readable(False), "optional": readable(False)}
_USUAL |= {"force": "requirement", "reading": "printed"}


def reading_text(reading: Reading) -> str:
    return prose(f"{reading.status}: {reading.reason}") if reading.reason else reading.status


def wording(rule: Rule) -> list[RuleWordingData]:
    return [
        {
            "when": case.when and canonical(case.when),
            "formula": case.body.formula and canonical(case.body.formula),
            "text": case.body.summary(rule),
        }
        for case in rule.cases
    ]


def wording_lines(cases: list[RuleWordingData]) -> list[str]:
    if len(cases) == 1 and not cases[0]["when"]:
        return [cases[0]["text"]]
    return [f"{_condition(case['when'])}: {case['text']}" for case in cases]


def rule_facts(rule: Rule) -> dict[str, str]:
    """All but its name, its title and the content of its tables and its definition."""
    readings = [_in_case(case, reading_text(case.reading)) for case in rule.cases if case.reading.reason]
    caveats = [_in_case(case, prose(case.caveat)) for case in rule.cases if case.caveat]
    return {
        "formula": "\n".join(wording_lines(wording(rule))),
        "unit": rule.unit,
        "type": rule.type,
        "check": readable(rule.check),
        "procedure": rule.procedure,
        "validity": "\n".join(sorted(f"{canonical(limit.when)}: {prose(limit.reason)}" for limit in rule.valid)),
        "force": rule.force,
        "reading": "\n".join([reading_text(rule.reading), *readings]),
        "bounds": _bounds_text(rule),
        "cautions": "\n".join(f"{canonical(each.when)} ({each.kind}): {prose(each.message)}" for each in rule.cautions),
        "caveat": "\n".join(filter(None, [prose(rule.caveat), *caveats])),
        "note": prose(" ".join([rule.note, *(case.note for case in rule.cases)])),
    }


def stated_facts(rule: Rule) -> dict[str, str]:
    """What there is to say of a rule by itself, beside its wording."""
    facts = rule_facts(rule) | {"formula": ""}
    if rule.procedure:
        facts |= {"type": "", "procedure": "", "content": "\n".join(_outline(rule.definition, "", ""))}
    return without_the_usual(facts)


def without_the_usual(facts: dict[str, str]) -> dict[str, str]:
    return {what: text for what, text in facts.items() if text and text != _USUAL.get(what)}


def input_facts(declared: Input, other: Input | None = None) -> dict[str, str]:
    """Without the choices and other names that it shares with `other`."""
    choices = declared.choices.keys() - (other.choices.keys() if other else set())
    aliases = declared.aliases.items() - (other.aliases.items() if other else set())
    return {
        "type": declared.type,
        "unit": declared.unit,
        "bounds": _bounds_text(declared),
        "default": "" if declared.default is None else readable(declared.default, 15),
        "assumed": prose(declared.assumed),
        "optional": readable(declared.optional),
        "choices": ", ".join(sorted(choices)),
        "other names": ", ".join(f"{alias} for {choice}" for alias, choice in sorted(aliases)),
    }


def is_required(declared: Input) -> bool:
    return declared.default is None and not declared.optional


def required_inputs(book: Rulebook, name: str) -> list[str]:
    """The inputs without a default that a rule may ask for, on any branch."""
    return [each for each in book.open_inputs(name) if each in book.inputs and is_required(book.inputs[each])]


def needed_inputs(book: Rulebook, names: Iterable[str]) -> list[NeededInputData]:
    inputs = (book.inputs[name] for name in names if name in book.inputs)
    return [
        {"name": each.name, "title": each.title, "unit": each.unit, "choices": list(each.choices)} for each in inputs
    ]


def definition_leaves(data: object, path: str = "definition") -> Iterator[tuple[str, str]]:
    """A definition's values by path. A list's item goes by its id or name where that is unique."""
    if data in ({}, []):
        yield path, "empty"
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from definition_leaves(value, f"{path}.{key}")
    elif isinstance(data, list):
        labels = [str(item.get("id", item.get("name", ""))) if isinstance(item, dict) else "" for item in data]
        if not all(labels) or len(set(labels)) < len(labels):
            labels = [str(position) for position in range(1, len(data) + 1)]
        else:
            yield f"{path} order", ", ".join(labels)
        for label, item in zip(labels, data, strict=True):
            yield from definition_leaves(item, f"{path}[{label}]")
    else:
        yield path, _in_one_line(data)


def _outline(data: object, label: str, indent: str) -> Iterator[str]:
    """A definition much as it is written: each part on one line if it fits."""
    line = f"{indent}{label} {_in_one_line(data)}"
    if label and (len(line) <= _LINE or not isinstance(data, dict | list)):
        yield line
        return
    if label:
        yield indent + label
    parts = [("-", part) for part in data] if isinstance(data, list) else []
    parts += [(f"{key}:", part) for key, part in data.items()] if isinstance(data, dict) else []
    for key, part in parts:
        yield from _outline(part, key, indent + "  " * bool(label))


def _in_one_line(data: object) -> str:
    if isinstance(data, dict):
        if data.keys() == {"rule"}:
            return str(data["rule"])
        return "{" + ", ".join(f"{key}: {_in_one_line(part)}" for key, part in data.items()) + "}"
    if isinstance(data, list):
        return f"[{', '.join(map(_in_one_line, data))}]"
    if isinstance(data, int | float):
        return readable(data, 15)
    return "" if data is None else prose(str(data))


def _condition(when: str) -> str:
    return f"when {when}" if when else "otherwise"


def _in_case(case: RuleCase, text: str) -> str:
    return f"{_condition(case.when and canonical(case.when))}: {text}"


def _bounds_text(declared: Input | Rule) -> str:
    return ", ".join(f"{key} {exact(bound)}" for key, bound in declared.bounds._asdict().items() if bound is not None)
