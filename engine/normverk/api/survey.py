"""A blank survey of floor loads."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from normverk.api.code import Code
from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.evaluation.calculation import Calculation
from normverk.files import PathLike, write_whole
from normverk.library.provenance import describe_selection
from normverk.numbers import exact
from normverk.procedures.floor.blank_survey import survey_text
from normverk.procedures.floor.method import FloorRules
from normverk.procedures.floor.survey import MAX_AREAS

MAX_NAME = 60


def blank_survey(
    code: Code,
    areas: str | Iterable[str],
    out: PathLike | None = None,
    *,
    method: str | None = None,
    force: bool = False,
) -> str:
    """The text of a case file with the code's checklist for each area. It is also written to `out`, if given.

    `method` names the floor rule of a code that has several. An existing file is replaced only with `force`.
    """
    names = _area_names([areas] if isinstance(areas, str) else areas)
    found = FloorRules(Calculation(code.selection), method)
    scales = [exact(scale) for scale in found.scales()]
    text = survey_text(describe_selection(code.selection), found.parts, scales, names, method or "")
    if out is not None:
        if Path(out).exists() and not force:
            raise InvalidInput(f"{out} exists, and may hold answers. Choose another name, or replace it with --force.")
        write_whole(out, text)
    return text


def _area_names(typed: Iterable[str]) -> list[str]:
    names = [" ".join(str(name).split()) for name in typed]
    if not names:
        raise InvalidInput("Name at least one floor area.")
    if len(names) > MAX_AREAS:
        raise LimitExceeded(f"{len(names)} areas are more than the limit of {MAX_AREAS}. Make several surveys.")
    for name in names:
        if not 0 < len(name) <= MAX_NAME or not name.isprintable():
            raise InvalidInput(f"{quoted(name)} cannot name an area. Use 1 to {MAX_NAME} printable characters.")
        if names.count(name) > 1:
            raise InvalidInput(f"The area {quoted(name)} is named twice. Keep one.")
    return names
