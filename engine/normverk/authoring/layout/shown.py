"""The layout of `show`: a clause or a rule, with its inputs and history."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from normverk.authoring.description_data import ClauseData, InputData, RuleCaseData, RuleData, ShownData, StateData
from normverk.authoring.layout.listings import clause_heading, force_tag
from normverk.authoring.yaml_writer import yaml_text
from normverk.document.answer import closing_blocks
from normverk.document.blocks import Amount, Block, Callout, Inline, Paragraph, Section, Span, Table, Verbatim, joined
from normverk.document.lookups import printed_table
from normverk.evaluation.step_data import ReadingData
from normverk.numbers import exact, readable

_MOST_CHOICES = 40
_DIGITS = 7
_METHODS = {"band": "by band of", "linear": "linear in", "grid": "interpolated in", "log_log": "log-log in"}
_NO_ANSWER = {"missing": "Not in the source: ", "refuse": "Out of range: "}


def shown_blocks(shown: ShownData) -> list[Block]:
    closing = closing_blocks(shown, shown["warnings"], [])
    if "rule" in shown:
        rule = shown["rule"]
        links = _labelled({"Uses": ", ".join(rule["uses"]), "Used by": ", ".join(rule["used_by"])})
        inputs = _inputs("Inputs (only those of the branch taken are needed)", rule["inputs"])
        return [_rule(rule), *inputs, *links, _history(rule["history"]), *closing]
    clause, rules = shown["clause"], shown["rules"]
    declared = {each["name"]: each for rule in rules for each in rule["inputs"]}
    inputs = _inputs("Inputs", list(declared.values()))
    return [_clause(clause), *map(_rule, rules), *inputs, _history(clause["history"]), *closing]


def _labelled(texts: dict[str, str]) -> list[Block]:
    return [Paragraph([Span(f"{label}: ", "muted"), text]) for label, text in texts.items() if text]


def _reading(reading: ReadingData) -> list[Block]:
    if reading["status"] == "printed":
        return []
    label = f"Reading ({reading['status']})"
    return [Callout(label, reading["reason"], "warning" if reading["status"] == "uncertain" else "muted")]


def _clause(clause: ClauseData) -> Section:
    facts = {
        "Advice": clause["advice"],
        "Settles": ", ".join(clause["settles"]),
        "Original title": clause["original_title"],
        "Terms": ", ".join(clause["terms"]),
    }
    heading = [clause_heading(clause), f", page {clause['page']}" if clause["page"] else ""]
    summary = map(Paragraph, clause["summary"].splitlines())
    return Section(heading, [*summary, *_labelled(facts), *_reading(clause["reading"])])


def _history(states: Sequence[StateData]) -> Section:
    def remarks(state: StateData) -> Inline:
        corrected = [f"corrected by {each}" for each in state.get("corrected_by", ())]
        return joined(", ", [state["state"], f"as {state['name']}" if "name" in state else "", *corrected])

    return Section(
        "History", [Table([[each["edition"], f"from {each['in_force']}", remarks(each)] for each in states])]
    )


def _rule(rule: RuleData) -> Section:
    facts: list[Inline] = [
        [f"{rule['code']} clause {rule['clause']}, edition {rule['edition']}", force_tag(rule["force"])],
        rule["symbol"] and f"symbol {rule['symbol']}",
        rule["unit"] and f"unit {rule['unit']}",
        "check" if rule["check"] else "",
        "empirical" if rule["empirical"] else "",
    ]
    remarks = {
        "Note": rule["note"],
        "Caveat": rule["caveat"],
        "Also answers to": ", ".join(rule["other_names"]),
        "Succeeds": rule["succeeds"],
    }
    body: list[Block] = [
        Paragraph(joined("; ", facts), "muted"),
        *(Paragraph(f"valid where {limit['when']}: {limit['reason']}") for limit in rule["valid"]),
        *(block for case in rule["cases"] for block in _case(case, rule)),
        *(Paragraph(f"warns ({each['kind']}) where {each['when']}: {each['message']}") for each in rule["cautions"]),
        *_reading(rule["reading"]),
        *_labelled(remarks),
        *(Callout("Warning (doubtful)", doubt) for doubt in rule["doubts"]),
    ]
    return Section(f"{rule['name']}: {rule['title']}", body)


def _case(case: RuleCaseData, rule: RuleData) -> list[Block]:
    remarks = _labelled({"Note": case["note"], "Caveat": case["caveat"]})
    body = [*_case_body(case, rule["unit"]), *_reading(case["reading"]), *remarks]
    if not case["when"] and len(rule["cases"]) == 1:
        return body
    return [Section(f"when {case['when']}" if case["when"] else "otherwise", body)]


def _case_body(case: RuleCaseData, unit: str) -> Iterator[Block]:
    content = case["content"]
    match case["kind"]:
        case "formula":
            yield Paragraph(f"= {content}")
        case "value":
            yield Paragraph(["= ", Amount(content, unit, digits=_DIGITS)])
        case "interval" if content["high"] is None:
            yield Paragraph(["at least ", Amount(content["low"], unit, digits=_DIGITS)])
        case "interval":
            high = Amount(content["high"], unit, digits=_DIGITS)
            yield Paragraph([f"{exact(content['low'])} to ", high, f"; the {content['take']} end is used"])
        case "lookup":
            yield from _lookup(case)
        case "procedure":
            yield Verbatim(yaml_text(content).splitlines())
        case kind:
            yield Paragraph(_NO_ANSWER.get(kind, "") + content)


def _lookup(case: RuleCaseData) -> list[Block]:
    lookup = case["content"]
    by = [f"where {column} = {formula}" for column, formula in lookup["match"].items()]
    by += [f"{_METHODS[lookup['method']]} {lookup['of']}"] if lookup["of"] else []
    by += [f"held {side} its range" for side in ("below", "above") if lookup[f"hold_{side}"]]
    if across := lookup.get("across"):
        by += [f"and across in {across['of']}"]
        by += [f"held {side} that range" for side in ("below", "above") if across[f"hold_{side}"]]
    table = printed_table(lookup["table"]["columns"], lookup["table"]["rows"])
    column = "" if across else f"{lookup['result']} of "
    return [Paragraph(f"= {column}{lookup['title']}, {', '.join(by)}"), table]


def _inputs(heading: str, inputs: Sequence[InputData]) -> list[Block]:
    rows = [row for declared in inputs for row in _input_rows(declared)]
    return [Section(heading, [Table(rows)])] if rows else []


def _input_rows(declared: InputData) -> Iterator[list[Inline]]:
    facts = [f"{key} {exact(bound)}" for key, bound in declared["bounds"].items()]
    facts += [f"default {readable(declared['default'])}"] if declared["default"] is not None else []
    facts += ["optional"] if declared["optional"] else []
    is_quantity = declared["type"] == "number" and declared["unit"]
    kind = declared["unit"] if is_quantity else f"{declared['type']} {declared['unit']}".strip()
    yield [declared["name"], kind, declared["title"] + (f" ({', '.join(facts)})" if facts else "")]
    for line in filter(None, [declared["note"], declared["assumed"], *_choice_lines(declared["choices"])]):
        yield ["", "", Span(line, "muted")]


def _choice_lines(choices: dict[str, str]) -> list[str]:
    shown = dict(list(choices.items())[:_MOST_CHOICES])
    lines = [f"{key}: {title}" if title else key for key, title in shown.items()]
    more = [f"and {len(choices) - len(shown)} more; --json lists them all"] if len(choices) > len(shown) else []
    return [*lines, *more] if any(shown.values()) else [", ".join(lines), *more]
