"""The text of `list` and `show`."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.authoring.rule_diff import METHOD_WORDS
from normverk.authoring.yaml_writer import yaml_text
from normverk.document.text import aligned, edition_lines, quantity, table_lines
from normverk.model import Json
from normverk.numbers import exact, readable

_MOST_CHOICES = 40


def codes_lines(listing: Json) -> list[str]:
    if "clauses" in listing:
        rows = [[each["code"], each["clause"], each["title"]] for each in listing["clauses"]]
        lines = aligned([["Code", "Clause", "Title"], *rows]) if rows else ["No clause matches."]
    else:
        rows = [
            [code["id"], code["country"], ", ".join(edition["id"] for edition in code["editions"]), code["title"]]
            for code in listing["codes"]
        ]
        lines = aligned([["Code", "Country", "Editions", "Title"], *rows])
    return lines + [f"Warning: {each['code']} cannot be read. {each['message']}" for each in listing["broken"]]


def clauses_lines(listing: Json) -> list[str]:
    lines = [listing["code_title"], *edition_lines(listing), ""]
    for clause in listing["clauses"]:
        lines.append(f"{clause['clause']}  {clause['title']}{_force(clause)}")
        lines += aligned(([name, listing["rule_titles"][name]] for name in clause["rules"]), "    ")
    if listing["absent"]:
        lines += ["", "Only in other editions: " + ", ".join(each["clause"] for each in listing["absent"])]
    lines += [] if listing["clauses"] else ["No clause matches."]
    for layer in listing["layers"][1:]:
        command = f"normverk list {layer['code']} --edition {layer['edition']}"
        lines += ["", f"It also answers the rules of {layer['code']}; '{command}' shows them."]
    return lines


def _force(described: Json) -> str:
    return "" if described["force"] == "requirement" else f" ({described['force']})"


def _reading(described: Json) -> list[str]:
    reading = described["reading"]
    return [] if reading["status"] == "printed" else [f"Reading ({reading['status']}): {reading['reason']}"]


def _history(states: list[Json]) -> list[str]:
    return [
        "History",
        *aligned(([each["edition"], f"from {each['in_force']}", each["state"]] for each in states), "  "),
    ]


def show_lines(shown: Json) -> list[str]:
    if "rule" in shown:
        rule = shown["rule"]
        lines = [*_rule_lines(rule), ""]
        if rule["inputs"]:
            lines += ["Inputs (only those of the branch taken are needed)", *_input_lines(rule["inputs"]), ""]
        lines += [
            f"{label}: {', '.join(rule[key])}" for key, label in (("uses", "Uses"), ("used_by", "Used by")) if rule[key]
        ]
        return [*lines, *_history(rule["history"]), "", *edition_lines(shown)]
    clause = shown["clause"]
    page = f", page {clause['page']}" if clause["page"] else ""
    lines = [f"{clause['clause']}  {clause['title']}{_force(clause)}{page}", "", *clause["summary"].splitlines()]
    lines += [f"Advice: {clause['advice']}"] if clause["advice"] else []
    lines += [f"Settles: {', '.join(clause['settles'])}"] if clause["settles"] else []
    lines += [*_reading(clause), ""]
    for rule in shown["rules"]:
        lines += [*_rule_lines(rule), ""]
    if inputs := list({each["name"]: each for rule in shown["rules"] for each in rule["inputs"]}.values()):
        lines += ["Inputs", *_input_lines(inputs), ""]
    return [*lines, *_history(clause["history"]), "", *edition_lines(shown)]


def _rule_lines(rule: Json) -> list[str]:
    facts = [f"{rule['code']} clause {rule['clause']}, edition {rule['edition']}{_force(rule)}"]
    facts += [f"{key} {rule[key]}" for key in ("symbol", "unit") if rule[key]]
    facts += [key for key in ("check", "empirical") if rule[key]]
    lines = ["; ".join(facts)]
    lines += [f"valid where {limit['when']}: {limit['reason']}" for limit in rule["valid"]]
    for case in rule["cases"]:
        body = [*_case_lines(case, rule["unit"]), *_reading(case), *filter(None, [case["note"]])]
        if case["when"] or len(rule["cases"]) > 1:
            body = [f"when {case['when']}" if case["when"] else "otherwise", *("  " + line for line in body)]
        lines += body
    lines += [*_reading(rule), *([f"Note: {rule['note']}"] if rule["note"] else [])]
    return [f"{rule['name']}: {rule['title']}", *("  " + line for line in lines)]


def _case_lines(case: Json, unit: str) -> Iterator[str]:
    content = case["content"]
    match case["kind"]:
        case "formula":
            yield f"= {content}"
        case "value":
            yield f"= {quantity(content, unit, digits=7)}"
        case "interval" if content["high"] is None:
            yield f"at least {quantity(content['low'], unit, digits=7)}"
        case "interval":
            span = f"{exact(content['low'])} to {quantity(content['high'], unit, digits=7)}"
            yield f"{span}; the {content['take']} end is used"
        case "lookup":
            by = [f"where {column} = {formula}" for column, formula in content["match"].items()]
            by += [f"{METHOD_WORDS[content['method']]} {content['of']}"] if content["of"] else []
            by += [f"held {side} its range" for side in ("below", "above") if content[f"hold_{side}"]]
            yield f"= {content['result']} of {content['title']}, {', '.join(by)}"
            yield from table_lines(content["table"]["columns"], content["table"]["rows"], "  ")
        case "procedure":
            yield from yaml_text(content).splitlines()
        case kind:
            yield {"missing": "Not in the source: ", "refuse": "Out of range: "}.get(kind, "") + content


def _input_lines(inputs: list[Json]) -> Iterator[str]:
    rows = []
    for each in inputs:
        facts = [f"{key} {exact(bound)}" for key, bound in each["bounds"].items()]
        facts += [f"default {readable(each['default'])}"] if each["default"] is not None else []
        facts += ["optional"] if each["optional"] else []
        kind = each["unit"] if each["type"] == "number" and each["unit"] else f"{each['type']} {each['unit']}"
        rows.append([each["name"], kind, each["title"] + (f" ({', '.join(facts)})" if facts else "")])
    for each, line in zip(inputs, aligned(rows, "  "), strict=True):
        yield line
        yield from ["      " + each["note"]] if each["note"] else []
        choices = dict(list(each["choices"].items())[:_MOST_CHOICES])
        if any(choices.values()):
            yield from aligned(choices.items(), "      ")
        elif choices:
            yield "      " + ", ".join(choices)
        if len(each["choices"]) > _MOST_CHOICES:
            yield f"      and {len(each['choices']) - _MOST_CHOICES} more; --json lists them all"
