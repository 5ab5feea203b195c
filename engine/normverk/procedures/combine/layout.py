"""The outcome of a load combination, as blocks."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.document.blocks import Amount, Block, Brief, Callout, Detail, Inline, Paragraph, Section, Table, joined
from normverk.procedures.combine.loads import PSI
from normverk.procedures.combine.shapes import ActionData, CombineDetails, ExtremeData
from normverk.procedures.outcome import OutcomeData
from normverk.units import pretty

DIGITS = 7
_SUBSCRIPTS = str.maketrans("012", "₀₁₂")


def layout(outcome: OutcomeData[CombineDetails]) -> list[Block]:
    details = outcome["details"]
    blocks: list[Block] = [
        Brief([Paragraph(f"{outcome['title']}: {_cited(details)}"), Paragraph("")]),
        Detail(lambda: [Paragraph(f"By {_cited(details)}.", "muted"), _actions(details)]),
    ]
    for column in details["columns"]:
        effect = details["effects"][column]
        for end, extreme in (("max", effect["max"]), ("min", effect["min"])):
            heading: Inline = [f"{column}_{end} = ", _figure(extreme["value"], effect["unit"])]
            blocks.append(Section(heading, list(_extreme(details, column, extreme)), "extreme"))
    left_out = ", ".join(action["name"] for action in details["actions"] if not action["in_set"])
    remarks = [left_out and f"Not part of this set: {left_out}.", *details["exclusions"], details["rule"]["note"]]
    return blocks + [Callout("Note", remark, "muted") for remark in remarks if remark]


def _figure(value: float, unit: str = "") -> Amount:
    return Amount(value, unit, digits=DIGITS)


def _cited(details: CombineDetails) -> str:
    rule, names = details["rule"], details["expressions"]
    plural = "s" if len(names) > 1 else ""
    return f"{rule['code']} clause {rule['clause']}, expression{plural} {' and '.join(names)}"


def _headed(details: CombineDetails, column: str) -> str:
    unit = details["effects"][column]["unit"]
    return f"{column} [{pretty(unit)}]" if unit else column


def _actions(details: CombineDetails) -> Table:
    """The table of actions as it was read, without its empty columns."""
    words: list[tuple[str, list[Inline]]] = [
        (title, [_words(action)[title] for action in details["actions"]]) for title in _words(details["actions"][0])
    ]
    numbers: list[tuple[str, list[Inline]]] = [
        (
            f"ψ{key[-1].translate(_SUBSCRIPTS)}, given",
            [_figure(action["psi"][key]) if key in action["psi"] else "" for action in details["actions"]],
        )
        for key in PSI
    ]
    for column in details["columns"]:
        numbers.append((_headed(details, column), [_figure(each["effects"][column]) for each in details["actions"]]))
    words, numbers = ([column for column in columns if any(column[1])] for columns in (words, numbers))
    titles, cells = zip(*words, *numbers, strict=True)
    return Table(list(zip(*cells, strict=True)), titles, range(len(words), len(titles)))


def _words(action: ActionData) -> dict[str, str]:
    overruled = f", given as {action['given_kind']}" if "given_kind" in action else ""
    return {
        "Action": action["name"],
        "Kind": action["kind"] + overruled,
        "Category": action["category"],
        "Group": action["group"],
        "Source": action["source"],
        "Place": action.get("place", ""),
    }


def _extreme(details: CombineDetails, column: str, extreme: ExtremeData) -> Iterator[Block]:
    led = f", leading action {extreme['leading']}" if extreme["leading"] else ""
    yield Paragraph(f"Expression {extreme['expression']}{led}")
    concurrent: list[Inline] = [
        [f"{each} = ", _figure(extreme["concurrent"][each], details["effects"][each]["unit"])]
        for each in details["columns"]
        if each != column
    ]
    if concurrent:
        yield Paragraph(["With it: ", joined(", ", concurrent)])
    rows = [_share(action, column, extreme) for action in details["actions"] if action["name"] in extreme["parts"]]
    yield Table(rows, ["Action", "Role", _headed(details, column), "Factor", "Design value"], (2, 3, 4))
    if absent := [
        each["name"] for each in details["actions"] if each["in_set"] and each["name"] not in extreme["parts"]
    ]:
        yield Paragraph(f"Factor 0: {', '.join(absent)}", "muted")


def _share(action: ActionData, column: str, extreme: ExtremeData) -> list[Inline]:
    name, effect = action["name"], action["effects"][column]
    part, factor = extreme["parts"][name], extreme["factors"][name]
    is_product = len(part["terms"]) > 1 and set(part["terms"]) != {1}
    terms: Inline = [joined(" × ", [_figure(term) for term in part["terms"]]), " = "] if is_product else ""
    role: str = part["role"]
    if role == "variable":
        role = "accompanying" if extreme["leading"] else "unfavourable"
    return [name, role, _figure(effect), [terms, _figure(factor)], _figure(factor * effect)]
