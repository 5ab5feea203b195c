"""The working on a sheet: analyses and steps, each once and after those that it uses."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping

from normverk.audit.citations import clause_key, rule_key
from normverk.audit.layout.run_parts import COMMON, RunPart, analysis_blocks, code_left_unsaid, input_row, origins
from normverk.audit.shapes import AnalysisData, RecordData, RunStepData
from normverk.document.answer import result_blocks
from normverk.document.blocks import Block, Callout, Heading, Inline, NumberedStep, Paragraph, Section, Span, joined
from normverk.document.circumstances import Known
from normverk.document.inputs import InputRow
from normverk.document.working import Working, operand_keys
from normverk.evaluation.step_data import StepData
from normverk.model import Json
from normverk.model.result_data import QuantityData

MANY_RESULTS = 16


def declarations(record: RecordData) -> dict[str, Json]:
    """Each input and rule of the record as it is written."""
    further = (wording for held in record.get("further_wording", {}).values() for wording in held["wordings"])
    written: dict[str, Json] = {}
    for wording in (*further, record["wording"]):
        written |= {name: entry["written"] for name, entry in wording["inputs"].items()}
        written |= {name: entry["written"] for name, entry in wording["rules"].items()}
    return written


def wholes(results: Mapping[str, QuantityData]) -> list[str]:
    """Without the shares of another result, which are titled `Its title: the share`."""
    titles = {each["title"] for each in results.values()} - {""}
    return [name for name, each in results.items() if each["title"].rpartition(": ")[0] not in titles]


class _CitingWorking(Working):
    """Marks what a layer replaced, and gives a clause's summary where it is first used."""

    def __init__(self, record: RecordData) -> None:
        written = declarations(record).items()
        known = {name: Known(each.get("symbol", ""), each.get("unit", "")) for name, each in written}
        super().__init__(code_left_unsaid(record) if len(record["layers"]) == 1 else "", known)
        self.replaces = record["citations"]["replaces"] if "citations" in record else {}
        self.summaries = dict(record["citations"]["summaries"]) if "citations" in record else {}

    def source(self, step: StepData) -> list[Inline]:
        replaced = self.replaces and self.replaces.get(rule_key(step))
        return [*super().source(step), Span(f"replaces {replaced}", "warning") if replaced else ""]

    def _step(self, step: StepData, override: InputRow | None) -> NumberedStep:
        block = super()._step(step, override)
        if self.summaries and (summary := self.summaries.pop(clause_key(step), None)):
            block.body = [Callout(f"§\u00a0{step['clause']} in summary", summary, "muted"), *block.body]
        return block


class SheetWorking:
    """Hands out the working of each part, in as many pieces as the author asks for."""

    def __init__(self, record: RecordData, parts: list[RunPart], main: Mapping[str, Collection[str]]) -> None:
        """`main` names the results of each part that head the sheet."""
        self.parts, self.main = parts, main
        self.common = parts[0] if parts[0].name == COMMON else None
        self._writer = _CitingWorking(record)
        self._steps = {part.name: list(part.steps) for part in parts}
        self._analyses = {part.name: list(part.analyses) for part in parts}
        self._earlier: dict[str, dict[str, tuple[int, StepData]]] = {part.name: {} for part in parts}

    def blocks(self, part: RunPart, names: Collection[str] | None = None) -> list[Block]:
        """What has not been shown of a part, or of the names and all that they use."""
        self._writer.earlier = self._earlier.get(COMMON, {}) | self._earlier[part.name]
        wanted = None if names is None else self.needed(part, names)
        blocks: list[Block] = []
        for analysis in [each for each in self._analyses[part.name] if wanted is None or each["name"] in wanted]:
            self._analyses[part.name].remove(analysis)
            before = self.needed(part, analysis["takes"] + self._taken_as_inputs(part, analysis))
            blocks += self._take(part, "", before)
            blocks += self._analysis(part, analysis)
        further = self._take(part, "", wanted)
        self._earlier[part.name] = self._writer.earlier
        return [*blocks, *([Heading("Further steps")] if blocks and further else ()), *further]

    def needed(self, part: RunPart, names: Iterable[str]) -> set[str]:
        """The names, and those of all steps and analyses that they use."""
        uses: dict[str, list[str]] = {each["name"]: list(origins(each)) for each in part.inputs}
        for step in part.steps:
            uses.setdefault(step["name"], []).extend(key.partition("=")[0] for key in operand_keys(step))
        for analysis in part.analyses:
            uses[analysis["name"]] = analysis["takes"] + self._taken_as_inputs(part, analysis)
            uses |= {f"{analysis['name']}.{key}": [analysis["name"]] for key in analysis["results"]}
        found = list(dict.fromkeys(names))
        for name in found:
            found += [used for used in dict.fromkeys(uses.get(name, ())) if used not in found]
        return set(found)

    def _taken_as_inputs(self, part: RunPart, analysis: AnalysisData) -> list[str]:
        """Those of its inputs that the case works out."""
        read = {step["name"] for step in part.steps if step.get("analysis") == analysis["name"]}
        return [each["name"] for each in part.inputs if each["name"] in read and (origins(each) or "formula" in each)]

    def _take(self, part: RunPart, analysis: str, wanted: Collection[str] | None) -> list[NumberedStep]:
        """The steps of an analysis, or those of none, that are wanted and not yet shown."""
        pending = {each["name"] for each in self._analyses[part.name]}
        taken: list[RunStepData] = []
        left: list[RunStepData] = []
        for step in self._steps[part.name]:
            owner = step.get("analysis", "")
            belongs = owner == analysis if analysis else owner not in pending
            (taken if belongs and (wanted is None or step["name"] in wanted) else left).append(step)
        self._steps[part.name] = left
        inputs = [*(self.common.inputs if self.common else ()), *part.inputs]
        overrides = (
            each for each in inputs if each["kind"] == "override" and each.get("analysis", "") in {"", analysis}
        )
        return self._writer.steps(taken, {each["name"]: input_row(each) for each in overrides})

    def _analysis(self, part: RunPart, analysis: AnalysisData) -> Iterator[Block]:
        name, under = analysis["name"], analysis.get("under")
        yield Heading([analysis["title"], " ", Span(name, "name")])
        if under:
            yield Paragraph(f"Under {under['code']}, edition {under['edition']}.", "muted", "lead-in")
        if analysis["takes"]:
            taken = joined(", ", [Span(each, "code") for each in analysis["takes"]])
            yield Paragraph([Span("It takes ", "muted"), taken, "."], role="lead-in")
        yield Section("", analysis_blocks(analysis), "analysis")
        results = {f"{name}.{key}": analysis["results"][key] for key in wholes(analysis["results"])}
        if len(results) > MANY_RESULTS:  # then its own tables hold them, and only those that are taken further follow
            taken_further = self.needed(part, (each["name"] for each in (*part.steps, *part.inputs, *part.analyses)))
            results = {key: each for key, each in results.items() if key in taken_further}
        yield from result_blocks(
            {key: each for key, each in results.items() if key not in self.main.get(part.name, ())}
        )
        if steps := self._take(part, name, None):
            yield Heading(["Steps of the analysis ", Span(name, "name")])
            yield from steps
