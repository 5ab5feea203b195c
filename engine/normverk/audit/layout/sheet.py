"""The calculation sheet: a record as one HTML page that prints on A4."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from markupsafe import Markup

from normverk.audit.layout.run_parts import Part, analysis_blocks, parts_of
from normverk.audit.verdict import NOT_A_SIGNATURE
from normverk.document.html import fragment
from normverk.document.jinja import render
from normverk.document.remarks import remarks_of
from normverk.document.steps import (
    StepWriter,
    in_notebook,
    input_row,
    is_input,
    operand_keys,
    result_rows,
    style_sheet,
    value_key,
)
from normverk.model import Json
from normverk.numbers import readable
from normverk.procedures.registry import procedure

_COMMON = "Common to all items"


def sheet_html(record: Json) -> str:
    heading = {
        key: str(record["case"].get(key) or "") for key in ("title", "project", "author", "checker", "description")
    }
    css = style_sheet("base", "steps", "sheet")
    return str(render("sheet.html", record=record, case=heading, body=_body(record), css=css, note=NOT_A_SIGNATURE))


def run_notebook_html(record: Json) -> str:
    return in_notebook(_body(record) + render("steps_edition.html", answer=record))


def analysis_files(record: Json, taken: Iterable[str] = ()) -> dict[str, str]:
    """The drawings that analyses give, under names that are safe and distinct on any file system."""
    files: dict[str, str] = {}
    used = {name.casefold() for name in taken}
    for analysis in record["analyses"]:
        for name, text in procedure(analysis["kind"]).files(analysis).items():
            plain = re.sub(r"[^\w.]+", "-", f"{analysis.get('item', '')[:40]} {PurePath(name).name}").strip("-.")
            names = (plain, f"{analysis['name'][:40]}-{plain}", f"{len(files) + 1}-{plain}")
            free = next(each for each in names if each.casefold() not in used)
            used.add(free.casefold())
            files[free] = text
    return files


def _body(record: Json) -> Markup:
    parts, code = parts_of(record), record["code"]
    main = {part.name: _main_results(part) for part in parts}
    results = [(part, result_rows(main[part.name], part.steps, code)) for part in parts]
    parts = _with_common_part([part._replace(inputs=_inputs(part, record["wording"])) for part in parts])
    wording = record["wording"]["inputs"] | record["wording"]["rules"]
    writer = StepWriter(code, {name: entry["written"] for name, entry in wording.items()})
    shared: dict[str, Json] = {}
    calculations = []
    for part in parts:
        overrides = {each["name"]: each for each in (*parts[0].inputs, *part.inputs) if each["kind"] == "override"}
        writer.earlier = dict(shared)
        calculations.append((part, list(_blocks(part, writer, overrides, main.get(part.name, {})))))
        if part is parts[0]:
            shared = writer.earlier
    checks = [result["passed"] for result in record["results"].values() if "passed" in result]
    return render(
        "sheet_body.html",
        results=results,
        checks=checks,
        remarks=remarks_of(record),
        inputs=[(part, list(map(input_row, part.inputs))) for part in parts if part.inputs],
        files=record["files"],
        calculations=[(part, blocks) for part, blocks in calculations if blocks],
    )


def _main_results(part: Part) -> dict[str, Json]:
    """The rules asked for, and then each analysis's checks and what it is to show."""
    results = {name: result for name, result in part.results.items() if "analysis" not in result}
    feeding = {each["from"].partition(".")[0] for each in part.inputs if "from" in each}
    for analysis in part.analyses:
        shown = analysis.get("show", [] if analysis["name"] in feeding else _wholes(analysis["results"]))
        names = (
            f"{analysis['name']}.{key}" for key, each in analysis["results"].items() if key in shown or "passed" in each
        )
        results |= {name: part.results[name] for name in names}
    return results


def _wholes(results: dict[str, Json]) -> list[str]:
    """Without the shares of another result, which are titled `Its title: the share`."""
    titles = {each["title"] for each in results.values()} - {""}
    return [name for name, each in results.items() if each["title"].rpartition(": ")[0] not in titles]


def _inputs(part: Part, wording: Json) -> list[Json]:
    """What the case gives, and then the defaults that were used."""
    defaults = [step | {"analysis": ""} for step in part.steps if step["kind"] == "default"]
    return [each | {"choice": _choice_title(each, wording)} for each in part.inputs + defaults]


def _choice_title(entry: Json, wording: Json) -> str:
    """What a choice stands for, where that says more than its key."""
    choices = wording["inputs"].get(entry["name"], {}).get("written", {}).get("choices")
    title = choices.get(readable(entry["value"]), "") if isinstance(choices, dict) else ""
    return "" if title.casefold() == readable(entry["value"]).replace("_", " ").casefold() else title


def _blocks(part: Part, writer: StepWriter, overrides: dict[str, Json], main: dict[str, Json]) -> Iterator[Json]:
    """Each analysis, with its results that are not `main` and the rules that it used; then the other steps."""
    shown = [analysis["name"] for analysis in part.analyses]
    for analysis in part.analyses:
        own = {each["name"]: each for each in part.inputs if each.get("analysis") == analysis["name"]}
        steps = writer.html((step for step in part.steps if step.get("analysis") == analysis["name"]), overrides | own)
        named = {f"{analysis['name']}.{key}": analysis["results"][key] for key in _wholes(analysis["results"])}
        rows = result_rows({name: each for name, each in named.items() if name not in main}, [], "")
        yield {
            "analysis": analysis,
            "steps": steps,
            "html": fragment(analysis_blocks(analysis), 4),
            "rows": rows,
        }
    if steps := writer.html((step for step in part.steps if step.get("analysis") not in shown), overrides):
        yield {"analysis": None, "steps": steps}


def _with_common_part(parts: list[Part]) -> list[Part]:
    """What is the same in every item stands once, before them."""
    if len(parts) < 2:
        return parts
    inputs = _in_all([part.inputs for part in parts])
    alike = _in_all([part.steps for part in parts])
    steps: dict[str, Json] = {}
    own_rules: set[str] = set()
    own_inputs = {each["name"] for part in parts for each in part.inputs if _key(each) not in inputs}
    for step in parts[0].steps:
        # A step is common only if all that it uses is, and an override only if its reason is.
        if _key(step) in alike and step["name"] not in own_inputs and own_rules.isdisjoint(operand_keys(step)):
            steps[_key(step)] = step
        elif not is_input(step):
            own_rules.add(value_key(step["name"], step["value"]))
    analyses = {
        key: each
        for key, each in _in_all([part.analyses for part in parts]).items()
        if all(_key(step) in steps for part in parts for step in part.steps if step.get("analysis") == each["name"])
    }
    for key, entry in inputs.items():
        unused = all(each.get("used") is False for part in parts for each in part.inputs if _key(each) == key)
        inputs[key] = entry | {"used": not unused}
    common = Part(_COMMON, "", {}, list(inputs.values()), list(analyses.values()), list(steps.values()))
    return [common] + [
        part._replace(
            inputs=[each for each in part.inputs if _key(each) not in inputs],
            analyses=[each for each in part.analyses if _key(each) not in analyses],
            steps=[each for each in part.steps if _key(each) not in steps],
        )
        for part in parts
    ]


def _key(entry: Json) -> str:
    return json.dumps({key: value for key, value in entry.items() if key != "used"})


def _in_all(lists: list[list[Json]]) -> dict[str, Json]:
    others = [set(map(_key, each)) for each in lists[1:]]
    return {key: entry for entry in lists[0] for key in [_key(entry)] if all(key in other for other in others)}
