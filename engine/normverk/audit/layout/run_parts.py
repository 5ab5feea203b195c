"""A run's JSON, sorted by item, for the text and the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from normverk.document.blocks import Block
from normverk.model import Json
from normverk.procedures.registry import procedure


class Part(NamedTuple):
    """One item, or the whole of a case without items. `results` are named without the item."""

    name: str
    title: str
    results: dict[str, Json]
    inputs: list[Json]
    analyses: list[Json]
    steps: list[Json]


def parts_of(answer: Json) -> list[Part]:
    parts = {item["name"]: Part(item["name"], item["title"], {}, [], [], []) for item in answer["items"]}
    parts = parts or {"": Part("", "", {}, [], [], [])}
    for name, result in answer["results"].items():
        item = result.get("item", "")
        parts[item].results[name.removeprefix(f"{item}: ")] = result
    for key, field in (("inputs", "inputs"), ("analyses", "analyses"), ("trace", "steps")):
        for entry in answer[key]:
            getattr(parts[entry.get("item", "")], field).append({k: v for k, v in entry.items() if k != "item"})
    return list(parts.values())


def analysis_blocks(analysis: Any) -> Sequence[Block]:
    return procedure(analysis["kind"]).layout(analysis)
