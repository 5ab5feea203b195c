"""A diff as plain text."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher

from normverk.authoring.rule_diff import wording_lines
from normverk.document.text import aligned, quantity, table_lines, warning_lines
from normverk.model import Json


def side_name(side: Json) -> str:
    return f"{side['code']} {side['edition']}"


def change_words(diff: Json, entry: Json) -> str:
    """What happened to a clause or a rule."""
    if entry["change"] == "not_held":
        return f"wording in {side_name(diff['new' if entry['new'] is None else 'old'])} is not held"
    change: str = entry["change"]
    return {"chosen": f"choice of {diff['code']}", "not_in_force": "not yet in force"}.get(change, change)


def percent_text(row: Json) -> str:
    if row["percent"] is None:
        return "changed" if row["changed"] else ""
    if not row["changed"]:
        return "0 %"
    return f"{row['percent']:+.1f} %" if abs(row["percent"]) >= 0.1 else f"{row['percent']:+.2g} %"


def case_remarks(diff: Json) -> list[str]:
    """The distinct errors and warnings of all cases."""
    sides = [(row, row[side]) for row in diff["cases"] for side in ("old", "new")]
    errors = [
        f"Error in {row['case']} ({s['error']['kind']}): {s['error']['message']}" for row, s in sides if "error" in s
    ]
    warnings = [
        f"Warning ({each['kind']}): {each['message']}" for _, side in sides for each in side.get("warnings", ())
    ]
    return list(dict.fromkeys(errors + warnings + warning_lines(diff["warnings"])))


def diff_lines(diff: Json) -> Iterator[str]:
    old, new = diff["old"], diff["new"]
    yield f"- {side_name(old)}, in force from {old['in_force']}"
    yield f"+ {side_name(new)}, in force from {new['in_force']}"
    for clause in diff["clauses"]:
        yield ""
        layer = "" if clause["code"] == diff["code"] else f"{clause['code']} "
        yield f"{layer}{clause['clause']}  {clause['title']}: {change_words(diff, clause)}"
        yield from ("  " + line for line in _clause_lines(diff, clause))
    for changed in diff["inputs"]:
        yield from (
            "",
            f"Input {changed['name']}",
            *("  " + line for line in _difference_lines(changed["differences"])),
        )
    if diff["affected"]:
        yield from ("", "Changed only through what they use")
        rows = [
            [each["name"], f"clause {each['clause']}", "through " + ", ".join(each["through"])]
            for each in diff["affected"]
        ]
        yield from aligned(rows, "  ")
    if diff["not_compared"]:
        yield from ("", f"Not compared, as neither edition's wording is held: {', '.join(diff['not_compared'])}")
    if not (diff["clauses"] or diff["inputs"]):
        yield from ("", "No differences.")
    if "cases" in diff:
        yield from ("", *_case_lines(diff))
    yield from ("", diff["caveat"]) if diff["caveat"] else ()


def _difference_lines(found: list[Json]) -> Iterator[str]:
    for each in found:
        if each["what"] == "table":
            yield f"table: {each['new']}"
            continue
        yield each["what"]
        old, new = (each[side].splitlines() or ["(none)"] for side in ("old", "new"))
        for change, a0, a1, b0, b1 in SequenceMatcher(None, old, new).get_opcodes():
            yield from (f"  {' ' if change == 'equal' else '-'} {line}" for line in old[a0:a1])
            yield from (f"  + {line}" for line in new[b0:b1] if change != "equal")


def _clause_lines(diff: Json, clause: Json) -> Iterator[str]:
    if clause["change"] == "chosen" and clause["settles"]:
        yield f"settles {', '.join(clause['settles'])}"
    for sign, side, other in (("-", "old", "new"), ("+", "new", "old")):
        if clause[side] and not clause[other]:
            yield f"{sign} {clause[side]['summary']}"
            yield from [f"{sign} Advice: {clause[side]['advice']}"] if clause[side]["advice"] else ()
    yield from _difference_lines(clause["differences"])
    for rule in clause["details"]:
        if rule["change"] == "changed":
            yield from (f"{rule['name']}: changed", *("  " + line for line in _difference_lines(rule["differences"])))
        else:
            yield rule["name"] + ("" if rule["change"] == clause["change"] else f": {change_words(diff, rule)}")
            yield from (f"  {'+' if rule['new'] else '-'} {line}" for line in wording_lines(rule["new"] or rule["old"]))
    for table in clause["tables"]:
        yield f"{table['title']} ({table['name']})"
        yield from ("  " + line for line in _difference_lines(table["differences"]))
        rows = [[sign, *row[side]] for row in table["rows"] for sign, side in (("-", "old"), ("+", "new")) if row[side]]
        yield from table_lines([{"name": "", "unit": ""}, *table["columns"]], rows, "  ")


def _answer(side: Json) -> str:
    if "error" in side:
        return f"({side['error']['kind']})"
    return quantity(side["value"], side["unit"], check="passed" in side)


def _case_lines(diff: Json) -> Iterator[str]:
    header = ["Case", "Rule", diff["old"]["edition"], diff["new"]["edition"], "Change"]
    rows = [
        [row["case"], row["rule"], _answer(row["old"]), _answer(row["new"]), percent_text(row)] for row in diff["cases"]
    ]
    yield from aligned([header, *rows])
    for row in diff["cases"]:
        if row["flips"]:
            yield f"Verdict flips: {row['case']}, {row['rule']} now {'passes' if row['new']['passed'] else 'FAILS'}."
    yield from case_remarks(diff)
