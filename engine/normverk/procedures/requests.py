"""Check a request against its schema. The rows of an inventory ask alike, so a sound shape is checked only once."""

from __future__ import annotations

import re
from collections.abc import Hashable
from functools import cache

from normverk.errors import InvalidInput
from normverk.files import bundled_root
from normverk.model import Place

_MOST_SHAPES = 256
# With one of these keywords, or a reference to another file, a schema may tell two requests of one shape apart.
_BY_VALUE = re.compile(
    r'"(enum|const|pattern|format|multipleOf|uniqueItems|\w*(inimum|aximum|Length))"\s*:|"\$ref"\s*:\s*"[^#]'
)
_sound: set[Hashable] = set()


def check_request(kind: str, request: object, place: Place) -> None:
    shape = (kind, _shape(request)) if _goes_by_shape(kind) else None
    if shape in _sound:
        return
    from normverk.library.schemas import schema_faults  # jsonschema is slow to import

    if faults := schema_faults(request, f"analyses/{kind}", place):
        raise InvalidInput("\n".join(dict.fromkeys(str(fault) for _, fault in faults[:5])))
    if len(_sound) >= _MOST_SHAPES:
        _sound.clear()
    if shape:
        _sound.add(shape)


@cache
def _goes_by_shape(kind: str) -> bool:
    return not _BY_VALUE.search((bundled_root() / f"schemas/analyses/{kind}.schema.json").read_text(encoding="utf-8"))


def _shape(value: object) -> Hashable:
    """Its keys, lengths and types."""
    if isinstance(value, dict):
        return (dict, *((key, _shape(each)) for key, each in value.items()))
    if isinstance(value, list):
        return (list, *map(_shape, value))
    return "int" if isinstance(value, float) and value.is_integer() else type(value).__name__
