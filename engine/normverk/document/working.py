"""The working of a calculation: each rule's step, numbered."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from normverk.document import expressions
from normverk.document.blocks import (
    Amount,
    Block,
    Callout,
    Detail,
    Inline,
    NumberedStep,
    Paragraph,
    Section,
    Span,
    Typeset,
    verdict,
)
from normverk.document.circumstances import Known, circumstances
from normverk.document.html import inline
from normverk.document.inputs import InputRow, inputs_table, is_input
from normverk.document.lookups import lookup_blocks
from normverk.model import PlainValue, Quantity

if TYPE_CHECKING:
    from normverk.evaluation.step_data import StepData

# A rule that is evaluated again does not repeat a remark that is longer than this.
_ONE_LINE = 90
_SHARES = {"%", "percent", "‰", "permille"}


def working(trace: list[StepData], code: str = "", overrides: Mapping[str, InputRow] | None = None) -> list[Block]:
    """The inputs, and then the steps. A clause of another code than `code` is cited with its code."""
    inputs = inputs_table(InputRow.of(step) for step in trace if is_input(step))
    return [Section("", [inputs]), *Working(code).steps(trace, overrides)]


def value_key(name: str, value: PlainValue) -> str:
    """Tells one evaluation of a name from another."""
    return f"{name}={value!r}"


def operand_keys(step: StepData) -> Iterator[str]:
    """The `value_key` of each value that a step uses."""
    for expression in expressions.expressions_of(step):
        yield from (
            value_key(name.partition("(")[0], value) for name, value in expressions.values_of(expression).items()
        )


class Working:
    """Numbers steps on from one call to the next, so that each can name the earlier steps that it uses."""

    def __init__(self, code: str = "", declared: Mapping[str, Known] | None = None) -> None:
        """`declared` holds symbols and units by name, which a trace lacks for what a call sets."""
        self.code = code
        self.declared = declared or {}
        self.count = 0
        self.earlier: dict[str, tuple[int, StepData]] = {}
        self._explained: dict[tuple[str, str], int] = {}

    def steps(self, trace: Iterable[StepData], overrides: Mapping[str, InputRow] | None = None) -> list[NumberedStep]:
        """`overrides` hold the engineer's reasons for the overridden rules."""
        blocks = []
        for step in trace:
            if not is_input(step) and not _says_nothing(step):
                self.count += 1
                blocks.append(self._step(step, (overrides or {}).get(step["name"])))
            self.earlier[value_key(step["name"], step["value"])] = self.count, step
        return blocks

    def source(self, step: StepData) -> list[Inline]:
        """The lines of a step's margin that say where it comes from."""
        if step.get("own"):
            return [Span("own check" if step.get("check") else "own formula", "tag")]
        code, clause, edition = step.get("code", ""), step.get("clause", ""), step.get("edition", "")
        force = "" if step.get("force", "requirement") == "requirement" else step["force"]
        return [
            Typeset(f"{code} clause {clause}", lambda: inline(Span(f"§\u00a0{clause}", "strong"))),
            Typeset(f"edition {edition}", lambda: inline(f"{'ed.' if code == self.code else code} {edition}")),
            force,
        ]

    def _step(self, step: StepData, override: InputRow | None) -> NumberedStep:
        used = [self.earlier[key] for key in operand_keys(step) if key in self.earlier]
        known = {name: self.declared.get(name, Known()) for name in step.get("context", ())}
        known |= {each["name"]: _known(each) for _, each in used}
        if step.get("own"):
            known |= {
                name.partition("(")[0]: Known(each["symbol"], each["unit"])
                for name, each in step["formula"]["operands"].items()
                if "unit" in each
            }
        body = [*circumstances(step, known), *_derivation(step, known), *self._remarks(step, override)]
        uses = ", ".join(map(str, sorted({number for number, each in used if not is_input(each)})))
        margin = [*self.source(step), Typeset("", lambda: uses and f"uses {uses}")]
        return NumberedStep(self.count, step["name"], step["title"], margin, body)

    def _remarks(self, step: StepData, override: InputRow | None) -> Iterator[Block]:
        if step["kind"] == "override":
            yield _override(override or InputRow.of(step))
        if step.get("method") == "interval":
            yield Callout("Range", "The source gives a range or a bound, and not one value; see the warnings.", "muted")
        yield Detail(lambda: [Paragraph(note, role="remark") for note in expressions.function_notes(step)])
        for reading in step.get("readings", ()):
            label, reason = f"Reading ({reading['status']})", self._once(step, reading["reason"])
            yield Callout(label, reason, "warning" if reading["status"] == "uncertain" else "muted")
        yield from (Callout("Unchecked assumption", text) for text in step.get("assumptions", ()))
        notes = (self._once(step, text) for text in (*step.get("caveats", ()), *step.get("notes", ())))
        yield from (Callout("Note", text, "muted") for text in dict.fromkeys(notes))

    def _once(self, step: StepData, text: str) -> str:
        first = self._explained.setdefault((step["name"], text), self.count)
        return text if first == self.count or len(text) < _ONE_LINE else f"As in step {first}."


def _says_nothing(step: StepData) -> bool:
    """A procedure's data has no value, and its layout cites it."""
    return (
        step.get("method") == "procedure"
        and not {"limits", "readings", "notes", "caveats", "assumptions"} & step.keys()
    )


def _known(step: StepData) -> Known:
    return Known(step.get("symbol", ""), step["unit"], step["value"] if step["kind"] == "default" else None)


def _result(step: StepData) -> Inline:
    value, check = step["value"], step.get("check", False)
    amount = Amount(value, step["unit"], check, tone="strong")
    if not check or isinstance(value, list | str):
        return amount
    passed = Quantity(value, check=True).passed
    limit = "" if isinstance(value, bool) or value < 0 else f" {'≤' if passed else '>'} 1"
    return [amount, limit, ", ", verdict(passed)]


def _derivation(step: StepData, known: Mapping[str, Known]) -> list[Block]:
    units, result = {name: each.unit for name, each in known.items()}, _result(step)
    if step.get("method") == "procedure":
        return []
    if table := step.get("table"):
        return lookup_blocks(step, table, units, result)
    if "formula" not in step:
        return [expressions.equation(step, [], list, result)]
    if isinstance(step["value"], bool):
        return [Paragraph([expressions.with_numbers(step["formula"], units), " → ", result], role="equation")]
    if not step.get("own"):
        # A rule takes 25 % as the number 25, so 25 % / 100 would read as a hundredth of what is meant.
        units = {name: unit for name, unit in units.items() if unit not in _SHARES}
    return [expressions.formula_equation(step, step["formula"], units, result)]


def _override(row: InputRow) -> Callout:
    text: list[Inline] = [f"This is not the code's own value. {row.reason or 'No reason is given.'}"]
    if row.origin:
        text += [" It is ", Span(row.origin, "code"), "."]
    return Callout("Override", [*text, f" Source: {row.source}" if row.source else ""])
