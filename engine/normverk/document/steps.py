"""The steps of a calculation as HTML, for the sheet, the web pages and Jupyter."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from markupsafe import Markup

from normverk.document import equations, mathml
from normverk.document.conditions import circumstances
from normverk.document.figures import amount
from normverk.document.jinja import render
from normverk.document.remarks import remarks_of
from normverk.model import Json, Quantity
from normverk.numbers import readable

_TEMPLATES = Path(__file__).parent / "templates"


def style_sheet(*names: str) -> Markup:
    """Style sheets among the templates, to put in a `<style>`. Steps need `base` and `steps`."""
    return Markup("".join((_TEMPLATES / f"{name}.css").read_text(encoding="utf-8") for name in names))


def steps_html(trace: list[Json], code: str = "") -> Markup:
    """The rules' steps, numbered. A clause of another code than `code` is cited with its code."""
    return StepWriter(code).html(trace)


def inputs_html(trace: list[Json]) -> Markup:
    """The inputs and defaults of a trace, as a table."""
    return render("steps_inputs.html", inputs=[input_row(step) for step in trace if is_input(step)])


def notebook_html(answer: Json) -> str:
    """`answer` is `Results.to_dict()`."""
    results = render("steps_results.html", rows=result_rows(answer["results"], answer["trace"], answer["code"]))
    remarks = render("steps_remarks.html", remarks=remarks_of(answer))
    body = results + remarks + inputs_html(answer["trace"]) + steps_html(answer["trace"], answer["code"])
    return in_notebook(body + render("steps_edition.html", answer=answer))


def in_notebook(body: Markup) -> str:
    """Nested under one class, so that the styles leave the rest of the notebook alone."""
    css = str(style_sheet("base", "steps", "steps_notebook")).replace(":root", "&").replace("\nbody {", "\n& {")
    return f'<style>.normverk {{ {css} }}</style><div class="normverk">{body}</div>'


def is_input(step: Json) -> bool:
    return step["kind"] in {"input", "default"}


def input_row(entry: Json) -> Json:
    """`entry` is an input's step, or one of a record's `inputs`."""
    typed, value = entry.get("typed"), entry["value"]
    plain = {readable(value, 15), str(value).lower(), f"{readable(value, 15)} {entry['unit']}"}
    converted = isinstance(typed, str) and typed not in plain and "from" not in entry
    blank = {"source": "", "reason": "", "from": "", "analysis": "", "choice": "", "used": True}
    shown = {"symbol": mathml.symbol(entry.get("symbol", "")), "typed": typed if converted else ""}
    # What the engineer typed shows in full, and what was computed or converted is rounded.
    is_computed = "from" in entry or (converted and readable(value, 7) != readable(value, 12))
    return blank | entry | shown | {"amount": amount(value, entry["unit"], digits=4 if is_computed else 7)}


def result_rows(results: Mapping[str, Json], trace: list[Json], code: str) -> list[Json]:
    """Results with the symbol and clause of their steps."""
    steps = {step["name"]: step for step in trace if not is_input(step) and "context" not in step}
    rows = []
    for name, result in results.items():
        step = {} if "analysis" in result else steps.get(name, {})
        shown = {"name": name, "symbol": mathml.symbol(step.get("symbol", ""))} | _cited(step, code)
        shown["amount"] = amount(result["value"], result["unit"], "passed" in result)
        rows.append({"passed": None} | result | shown | {"overridden": step.get("kind") == "override"})
    return rows


def _cited(step: Json, code: str) -> Json:
    """The clause, and its code if that is not the one asked for."""
    return {"clause": step.get("clause", ""), "other_code": "" if step.get("code", code) == code else step["code"]}


def _says_nothing(step: Json) -> bool:
    """A procedure's data has no value, and its report cites it."""
    return step.get("method") == "procedure" and not {"limits", "readings", "notes", "assumptions"} & step.keys()


class StepWriter:
    """Numbers steps on from one call to the next, so that each can name the earlier steps that it uses."""

    def __init__(self, code: str = "", declared: Mapping[str, Json] | None = None) -> None:
        """`declared` holds symbols and units by name, which a trace lacks for what a call sets."""
        self.code = code
        self.declared = declared or {}
        self.explained: dict[tuple[str, str], int] = {}
        self.count = 0
        self.earlier: dict[str, Json] = {}

    def html(self, trace: Iterable[Json], overrides: Mapping[str, Json] | None = None) -> Markup:
        """`overrides` are a record's entries for the overridden rules, which hold the reasons."""
        views = []
        for step in trace:
            if not is_input(step) and not _says_nothing(step):
                self.count += 1
                views.append(self._view(step, (overrides or {}).get(step["name"], {})))
            self.earlier[value_key(step["name"], step["value"])] = step | {"number": self.count}
        return render("steps.html", steps=views) if views else Markup()

    def _view(self, step: Json, override: Json) -> Json:
        used = [self.earlier[key] for key in operand_keys(step) if key in self.earlier]
        settings = {name: self.declared.get(name, {}) for name in step.get("context", ())}
        table = step.get("table")
        return {
            "step": step,
            "number": self.count,
            "uses": sorted({each["number"] for each in used if not is_input(each)}),
            **_cited(step, self.code),
            "check": step.get("check", False),
            "passed": Quantity(step["value"], check=step.get("check", False)).passed,
            "equation": equations.equation(step),
            "outcome": amount(step["value"], step["unit"], step.get("check", False)),
            "readings": [(each["status"], self._once(step, each["reason"])) for each in step.get("readings", ())],
            "notes": [self._once(step, note) for note in step.get("notes", ())],
            "functions": equations.function_notes(step),
            "why": circumstances(step, settings | {each["name"]: each for each in used}),
            "table": table,
            "lookup_keys": equations.lookup_keys(table) if table else [],
            "plot": equations.lookup_plot(step) if table and "curve" in table else "",
            "override": input_row(step | override) if step["kind"] == "override" else None,
        }

    def _once(self, step: Json, text: str) -> str:
        """A rule that is evaluated again does not repeat a remark of more than a line."""
        first = self.explained.setdefault((step["name"], text), self.count)
        return text if first == self.count or len(text) < 90 else f"As in step {first}."


def value_key(name: str, value: Any) -> str:
    return json.dumps([name, value])


def operand_keys(step: Json) -> Iterator[str]:
    """The `value_key` of each value that a step uses."""
    for expression in equations.expressions_of(step):
        yield from (value_key(name.partition("(")[0], value) for name, value in equations.values_of(expression).items())
