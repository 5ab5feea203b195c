"""Validate data against the bundled JSON Schemas, with messages that an editor of the file can act on."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry
from referencing.jsonschema import DRAFT202012

from normverk.errors import quoted, suggestion
from normverk.files import bundled_root
from normverk.model import MAX_FAULTS, Fault, Place

KeyPath = tuple[str | int, ...]

_TYPE_WORDS = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list",
    "object": "a mapping of keys",
    "null": "blank",
}


@cache
def _registry() -> Registry[Any]:
    """Every schema, under its relative path. Nothing is ever fetched."""
    folder = bundled_root() / "schemas"
    return Registry().with_resources(
        (f"file:///{path.relative_to(folder).as_posix()}", DRAFT202012.create_resource(json.loads(path.read_bytes())))
        for path in folder.rglob("*.schema.json")
    )


def schema_faults(data: Any, schema: str, place: Place) -> list[tuple[KeyPath, Fault]]:
    """Each fault with the path to the value at fault. `schema` is a name such as `clauses` or `analyses/effects`."""
    validator = Draft202012Validator({"$ref": f"file:///{schema}.schema.json"}, registry=_registry())
    found = (each for error in validator.iter_errors(data) for each in _described(error))
    return [(path, Fault(place.at(*path), message)) for path, message in islice(found, MAX_FAULTS)]


def _described(error: ValidationError) -> Iterator[tuple[KeyPath, str]]:
    path: KeyPath = tuple(error.absolute_path)
    schema: Any = error.schema
    found: Any = error.instance
    if "propertyNames" in error.absolute_schema_path:
        yield (*path, found), f"{quoted(found)} is not a valid name. {schema.get('description', '')}".strip()
    elif error.validator == "additionalProperties":
        known = list(schema.get("properties", {}))
        yield from (((*path, key), _unknown_key(key, found[key], known)) for key in found if key not in known)
    else:
        yield path, _wrong_value(error, next((f"'{key}'" for key in reversed(path) if isinstance(key, str)), "This"))


def _unknown_key(key: str, value: object, known: list[str]) -> str:
    comma = " Inside { }, text with a comma needs quotes." if value is None else ""
    hint = suggestion(key, known) or f" The keys here are {', '.join(known)}."
    return f"Unknown key {quoted(key)}.{comma}{hint}"


def _wrong_value(error: ValidationError, name: str) -> str:
    schema: Any = error.schema
    wanted: Any = error.validator_value
    found: Any = error.instance
    match error.validator:
        case "required":
            lacking = ", ".join(f"'{key}'" for key in wanted if key not in found)
            return f"{name} lacks {lacking}."
        case "type":
            words = " or ".join(_TYPE_WORDS[each] for each in ([wanted] if isinstance(wanted, str) else wanted))
            return f"{name} must be {words}, not {'blank' if found is None else quoted(found)}."
        case "const" | "enum" if name == "'format'":
            return _wrong_format(found, max(wanted) if isinstance(wanted, list) else wanted)
        case "enum":
            return f"{name} must be one of {', '.join(map(str, wanted))}, not {quoted(found)}."
        case "pattern":
            return f"{name} cannot be {quoted(found)}. {schema.get('description', '')}".strip()
        case "maxItems" | "maxProperties":
            return f"{name} has {len(found):,} entries; the limit is {wanted:,}."
        case "minItems" | "minProperties":
            return f"{name} needs at least {wanted} {'entry' if wanted == 1 else 'entries'}, and has {len(found)}."
        case "maxLength":
            return f"{name} has {len(found):,} characters; the limit is {wanted:,}."
    return f"{name}: {error.message.replace(repr(found), quoted(found))[-200:]}."


def _wrong_format(found: object, newest: int) -> str:
    if type(found) is not int:
        return f"'format' is a whole number without quotes. Write 'format: {newest}'."
    return f"This is format {quoted(found)}, but this release reads format {newest}. Upgrade normverk."
