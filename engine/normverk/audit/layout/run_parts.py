"""A run's JSON, sorted by item, for the text and the sheet."""

from __future__ import annotations

from importlib import import_module
from types import ModuleType
from typing import NamedTuple

from normverk.model import Json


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


def reporter(analysis: Json) -> ModuleType:
    """The module with `text`, `html` and perhaps `files` for an analysis."""
    return import_module(f"normverk.procedures.{analysis['kind']}.layout")


def outcome_of(analysis: Json) -> Json:
    return {key: analysis[key] for key in ("kind", "title", "results", "details")}
