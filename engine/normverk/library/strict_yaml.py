"""A strict, safe YAML reader on libyaml's events. It keeps line numbers and guesses no types."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from normverk.errors import NormverkError
from normverk.files import decode
from normverk.formulas.commas import TightComma, suspect_comma
from normverk.library.split_lists import SplitList
from normverk.model import Fault, Place

MAX_DEPTH = 40
MAX_VALUES = 200_000

# Under these keys 4.10 and 2001 are names, so they stay as they were typed.
TEXT_KEYS = frozenset(
    {"clause", "id", "code", "edition", "amends", "base_edition", "extends", "on", "in_force", "settles"}
    | {"was", "corrects", "issued", "transition_until", "withdrawn", "superseded_by", "known_current", "known_on"}
    | {"original_title", "terms"}
    | {"title", "symbol", "note", "reason", "summary", "project", "author", "choices"}
    | {"job", "revision", "date", "heading", "caption"}
)
_TOO_DEEP = f"The YAML is nested more than {MAX_DEPTH} levels deep."
# A word processor leaves no-break spaces where YAML needs plain ones.
_PASTED_SPACE = re.compile(r"^[ \u00a0-]+|:\u00a0", re.MULTILINE)
_WORDS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_BLANKS = {"", "~", "null"}
_FRACTION = re.compile(r"(\d+)( ?[^\W\d].*)?")
_WHOLE = re.compile(r"[+-]?(0|[1-9]\d{0,17})", re.ASCII)
_DECIMAL = re.compile(r"[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)


class YamlError(Exception):
    def __init__(self, fault: Fault) -> None:
        super().__init__(str(fault))
        self.fault = fault


def read_yaml(content: bytes, file: str) -> tuple[Any, Place]:
    """The file's one document, and the places of all its parts. Raises `YamlError`."""
    try:
        text = _PASTED_SPACE.sub(lambda match: match[0].replace("\u00a0", " "), decode(content))
        events = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return _Builder(events, file).document()
    except NormverkError as error:
        raise YamlError(Fault(Place(file, 1), error.message)) from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or str(error).splitlines()[0]
        if "nesting" in problem:  # libyaml looks ahead, and can meet its own limit first
            raise YamlError(Fault(Place(file, 1), _TOO_DEEP, "limit")) from None
        hint = (
            "Indent with spaces, not tabs" if "tab" in problem or "cannot start" in problem else "Check the indentation"
        )
        message = f"This is not valid YAML: {problem}. {hint}, and quote text that holds ': ' or starts with a sign."
        raise YamlError(Fault(Place(file, mark.line + 1 if mark else 1), message)) from None


def _marked_if_split(items: list[object], events: list[yaml.Event]) -> list[object]:
    tight, has_spaced = [], False
    for position, (before, after) in enumerate(pairwise(events)):
        if isinstance(before, yaml.ScalarEvent) and isinstance(after, yaml.ScalarEvent):
            if not before.end_mark or not after.start_mark or after.start_mark.index - before.end_mark.index > 1:
                has_spaced = True
            elif not (before.style or after.style) and _WHOLE.fullmatch(before.value):
                fraction = _FRACTION.fullmatch(after.value)
                tight += [TightComma(position, before.value, fraction[1])] if fraction else []
    if found := suspect_comma(tight, has_spaced=has_spaced):
        comma, is_mixed = found
        return SplitList(items, (comma.one, comma.other), is_mixed)
    return items


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.count = 0
        self.deepest = 0
        self.anchors: dict[str, tuple[Any, Any, int, int]] = {}

    def document(self) -> tuple[Any, Place]:
        found: tuple[Any, Place] | None = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if found:
                    raise self._error(event, "A file holds one YAML document. Remove the '---'.")
                start = next(self.events)
                value, below = self._node(start, 1, as_text=False)
                found = value, Place(self.file, start.start_mark.line + 1, below)
        return found or (None, Place(self.file, 1))

    def _error(self, event: Any, message: str, kind: str = "invalid_rules") -> YamlError:
        return YamlError(Fault(Place(self.file, event.start_mark.line + 1), message, kind))

    def _grow(self, event: Any, values: int, depth: int) -> None:
        self.count += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self._error(event, _TOO_DEEP, "limit")
        if self.count > MAX_VALUES:
            raise self._error(event, f"The file has more than {MAX_VALUES:,} values, with aliases expanded.", "limit")

    def _node(self, event: Any, depth: int, *, as_text: bool) -> tuple[Any, Any]:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, f"The alias *{event.anchor} has no finished anchor before it.")
            value, below, size, height = self.anchors[event.anchor]
            self._grow(event, size, depth + height)
            return value, below
        if event.tag:
            raise self._error(event, f"The tag {event.tag} is not allowed. Quote text that starts with '!'.")
        before, outer_deepest, self.deepest = self.count, self.deepest, 0
        # Long text counts for more, or aliases could repeat it without bound.
        self._grow(event, 1 + len(getattr(event, "value", "")) // 50, depth)
        if isinstance(event, yaml.ScalarEvent):
            value, below = self._scalar(event, as_text), None
        elif isinstance(event, yaml.SequenceStartEvent):
            value, below = self._sequence(depth, as_text)
        else:
            value, below = self._mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = value, below, self.count - before, self.deepest - depth
        self.deepest = max(self.deepest, outer_deepest)
        return value, below

    def _scalar(self, event: Any, as_text: bool) -> Any:
        text = event.value
        if event.style:
            return text
        if text in _BLANKS:
            return None
        if as_text:
            return text
        if _WHOLE.fullmatch(text):
            return int(text)
        if _DECIMAL.fullmatch(text):
            if not math.isfinite(float(text)):
                raise self._error(event, "This number is too large.", "limit")
            return float(text)
        return _WORDS.get(text, text)

    def _sequence(self, depth: int, as_text: bool) -> tuple[list[Any], Any]:
        items: list[Any] = []
        places = {}
        starts = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            starts.append(event)
            value, below = self._node(event, depth + 1, as_text=as_text)
            places[str(len(items))] = [event.start_mark.line + 1, below]
            items.append(value)
        return _marked_if_split(items, starts), places

    def _mapping(self, depth: int) -> tuple[dict[str, Any], Any]:
        values: dict[str, Any] = {}
        places: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "A key must be plain text.")
            key = event.value
            if key in values:
                raise self._error(event, f"The key '{key}' stands here and on line {places[key][0]}. Keep one.")
            self._grow(event, len(key) // 50, depth)
            values[key], below = self._node(next(self.events), depth + 1, as_text=key in TEXT_KEYS)
            places[key] = [line, below]
        return values, places
