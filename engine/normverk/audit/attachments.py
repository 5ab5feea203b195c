"""The tables and figures that a case names: read from beside the case, or from a record."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from normverk.audit.pictures import MAX_FIGURES_BYTES, figure_url
from normverk.errors import InvalidInput, LimitExceeded, NormverkError, quoted
from normverk.files import bundled_root
from normverk.library.schemas import schema_faults
from normverk.model import Json, Notice, Place
from normverk.numbers import exact, split_unit


class Attachments:
    """Without a folder, only the `rows` and `figures` already held can be named.

    `figures` are data URLs, and `warnings` say what was doubtful in reading the case and its files.
    """

    def __init__(
        self,
        folder: Path | None = None,
        rows: Mapping[str, list[Json]] | None = None,
        figures: Mapping[str, str] | None = None,
        warnings: Iterable[Notice] = (),
    ) -> None:
        self.folder = folder
        self.rows = dict(rows or {})
        self.figures = dict(figures or {})
        self.warnings = list(warnings)

    def add_figure(self, name: str, place: Place) -> None:
        try:
            if name not in self.figures:
                self.figures[name] = figure_url(self._path(name))
            if sum(map(len, self.figures.values())) * 3 / 4 > MAX_FIGURES_BYTES:
                raise LimitExceeded(f"The figures are over {MAX_FIGURES_BYTES / 1e6:g} MB together. Save them smaller.")
        except NormverkError as error:
            raise type(error)(f"{place}: {error}", error.names) from None

    def filled(self, request: Any, kind: str, place: Place) -> Any:
        """An analysis's request, with a list of rows for each `{file: ...}`."""
        if isinstance(request, list):
            return [self.filled(each, kind, place.at(position)) for position, each in enumerate(request)]
        if not isinstance(request, dict):
            return request
        if "file" not in request:
            return {key: self.filled(each, kind, place.at(key)) for key, each in request.items()}
        if faults := schema_faults(request, "case-file", place):
            raise InvalidInput(str(faults[0][1]))
        key = attachment_name(request)
        try:
            if key not in self.rows:
                self.rows[key] = self._read(request, kind)
        except NormverkError as error:
            raise type(error)(f"{place}: {error}", error.names) from None
        return self.rows[key]

    def _read(self, request: Json, kind: str) -> list[Json]:
        from normverk.tabular.plain_rows import read_records

        sheet = None if "sheet" not in request else str(request["sheet"])
        path = self._path(request["file"])
        records = read_records(path, expected=_columns(kind), sheet=sheet, decimal=request.get("decimal"))
        self.warnings += [Notice("column", note.replace(str(path), request["file"])) for note in records.notes]
        return [{name: _cell(cell, records.units.get(name)) for name, cell in row.items()} for row in records.rows]

    def _path(self, name: str) -> Path:
        if self.folder is None:
            raise InvalidInput(f"Only a case that is itself a file can name the file {quoted(name)}.")
        outside = InvalidInput(
            f"{quoted(name)} is not within the case's folder. Move it there, and use a relative name."
        )
        path = self.folder / name.replace("\\", "/")
        try:
            if PureWindowsPath(name).anchor or not path.resolve().is_relative_to(self.folder.resolve()):
                raise outside
        except (OSError, ValueError, RuntimeError):
            raise outside from None
        # This would leave the folder and come back by its name, which belongs to one machine.
        if ".." in PureWindowsPath(name).parts:
            raise outside
        return path


def attachment_name(request: Json) -> str:
    options = ", ".join(f"{key} {request[key]}" for key in ("sheet", "decimal") if key in request)
    return f"{request['file']} ({options})" if options else str(request["file"])


def _cell(cell: object, unit: str | None) -> object:
    """With its column's unit, unless it has its own."""
    if not unit or not isinstance(cell, str | int | float):
        return cell
    text = cell if isinstance(cell, str) else exact(cell)
    return text if split_unit(text)[1] else f"{text} {unit}"


def _columns(kind: str) -> list[str]:
    """The keys that rows may have in this kind of request. They tell the header from a title above it."""

    def row_keys(schema: object) -> Iterator[str]:
        if isinstance(schema, dict):
            if isinstance(rows := schema.get("items"), dict):
                yield from rows.get("properties", ())
            schema = list(schema.values())
        for part in schema if isinstance(schema, list) else ():
            yield from row_keys(part)

    schema = json.loads((bundled_root() / "schemas" / "analyses" / f"{kind}.schema.json").read_bytes())
    return list(dict.fromkeys(row_keys(schema)))
