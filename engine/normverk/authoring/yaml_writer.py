"""Write data as YAML that is pleasant to edit, and that the strict reader reads back the same."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Mapping

WIDTH = 120

_PLAIN = re.compile(r"[^\W\d](?!.*(?:: | #))[^\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff]*(?<![: ])")
_PLAIN_KEY = re.compile(r"\w[\w.-]*")
# The strict reader takes only true, false and null as words, but an editor may follow older YAML.
_WORDS = {"true", "false", "null", "yes", "no", "on", "off"}


def yaml_text(data: Mapping[str, object]) -> str:
    return "\n".join(_block(data, 0)) + "\n"


def _quoted(text: str) -> str:
    return re.sub(
        r"[\x7f-\x9f\u2028\u2029\ufeff]", lambda m: f"\\u{ord(m[0]):04x}", json.dumps(text, ensure_ascii=False)
    )


def _key(key: str) -> str:
    return key if _PLAIN_KEY.fullmatch(key) else _quoted(key)


def _inline(value: object, *, nested: bool = False) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_key(key)}: {_inline(item, nested=True)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_inline(item, nested=True) for item in value) + "]"
    if not isinstance(value, str):
        return json.dumps(value)
    is_plain = (
        _PLAIN.fullmatch(value) and value.lower() not in _WORDS and not (nested and re.search(r"[][{},?]", value))
    )
    return value if is_plain else _quoted(value)


def _block(data: Mapping[str, object], indent: int, *, names: bool = False) -> list[str]:
    """With `names`, the keys are rules, and each gets a block of its own however short it is."""
    lines = []
    for key, value in data.items():
        start = f"{' ' * indent}{_key(key)}:"
        one_line = f"{start} {_inline(value)}"
        has_mappings = isinstance(value, list) and any(isinstance(item, dict) for item in value)
        if not value or (len(one_line) <= WIDTH and not (names or has_mappings or key == "rules")):
            lines.append(one_line)
        elif isinstance(value, dict):
            lines += [start, *_block(value, indent + 2, names=key == "rules")]
        elif isinstance(value, list):
            lines += [start, *(line for item in value for line in _item(item, indent + 2))]
        elif isinstance(value, str) and value.isprintable() and value == " ".join(value.split()):
            margin = " " * (indent + 2)
            wrapped = textwrap.wrap(value, WIDTH - len(margin), break_long_words=False, break_on_hyphens=False)
            lines += [f"{start} >-", *(margin + line for line in wrapped)]
        else:
            lines.append(one_line)
    return lines


def _item(item: object, indent: int) -> list[str]:
    one_line = f"{' ' * indent}- {_inline(item)}"
    if not isinstance(item, dict) or not item or (len(one_line) <= WIDTH and "clause" not in item):
        return [one_line]
    first, *rest = _block(item, indent + 2)
    return [f"{' ' * indent}- {first.lstrip()}", *rest]
