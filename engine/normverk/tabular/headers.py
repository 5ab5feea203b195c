"""Find a table's header among titles and empty rows, and tell its names from its units."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import count
from typing import NamedTuple, TypeVar

from normverk.errors import InvalidInput
from normverk.tabular.cell_values import is_blank, tidy
from normverk.units import typed_unit

ROWS_SEARCHED = 100

Row = Sequence[object]
Label = TypeVar("Label")

_LONGEST = 500
_WITH_UNIT = re.compile(r"(.*?)[\s,]*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_STARTS_AS_NUMBER = re.compile(r"\s*(?:\[(?=.*\d\s*[,;+]))?[-+\u2212]?[.,]?\d(?!/[^\W\d])")
# Outside brackets only these count as units, since Pint knows most short words as one: N/A is newtons per ampere.
_FACTOR = (
    r"(?:[mcdk]?m|[kM]?Nm?|[kMG]?Pa|tf|kgf|kp|Mp|kg|ton(?:nes?|n)?|ft|grader|(?:delta_)?degC?|°C?|%|‰)"
    r"(?:\^?[2-4]|[²³⁴])?"
)
_USUAL_UNIT = rf"{_FACTOR}(?:[*/·](?:{_FACTOR}|h|s))*"
_BARE_UNIT = re.compile(rf"(.+?)[\s,_/]+(?!N$)({_USUAL_UNIT})", re.IGNORECASE)
# A header's letter case is often changed as a whole. Read to the letter, `Mm` is megametres and `kn` knots.
_UNIT_CASES = {
    unit.casefold(): unit
    for unit in ("mm", "cm", "dm", "m", "km", "N", "kN", "MN", "kNm", "kPa", "MPa", "GPa", "tf", "kgf", "deg", "degC")
} | {unit: unit for unit in ("kg", "ton", "tonn", "tonne", "tonnes", "grader")}
_NO_UNIT = {"", "-", "[-]", "(-)"}
_SPELLED_OUT = {"milli": "mm", "centi": "cm", "senti": "cm", "sentti": "cm", "deci": "dm", "desi": "dm", "kilo": "km"}
_METRES = re.compile(rf"({'|'.join(_SPELLED_OUT)})?met(?:ers?|res?|ri[aä]?)", re.IGNORECASE)
_UNIT_WORD = re.compile(rf"(?<![^\W\d_])(?:{_USUAL_UNIT}|{_METRES.pattern})(?![^\W\d_])", re.IGNORECASE)


class Head(NamedTuple):
    """`text` is the header as written. `unit_above` stands in a row above, and may or may not cover this column."""

    text: str
    name: str
    unit: str = ""
    unit_above: str = ""


class Header(NamedTuple):
    """Its rows run from position `start` up to `body`, and `matches` counts the expected names that it has."""

    heads: list[Head]
    start: int
    body: int
    matches: int


def folded(name: str) -> str:
    """One spelling for `Pier width`, `PIER_WIDTH` and `pier-width`."""
    return re.sub(r"[\s_-]+", "", tidy(name).casefold())


def read_head(cell: object) -> Head:
    text = cell if isinstance(cell, str) else tidy(cell)
    match = _WITH_UNIT.fullmatch(tidy(text)) if len(text) < _LONGEST else None
    return Head(text, match[1], _in_usual_case(match[2] or match[3] or "")) if match else Head(text, tidy(text))


def name_and_unit(heading: object) -> tuple[str, str]:
    """For a column that may have any name. Round brackets then hold a unit only if it is one: `M (left)` is a name."""
    head = read_head(heading)
    if head.unit and tidy(head.text).endswith(")") and not is_unit(head.unit):
        return tidy(head.text), ""
    return head.name, head.unit


def exact_head(text: str) -> Head:
    """As a rule table is headed. Rules name its columns to the letter, so only square brackets hold a unit."""
    name, bracket, unit = text.partition("[")
    return Head(text, name.strip(), unit[:-1]) if bracket and unit.endswith("]") else Head(text, text)


def _in_usual_case(unit: str) -> str:
    if spelled := _METRES.fullmatch(unit.strip()):
        return _SPELLED_OUT.get((spelled[1] or "").lower(), "m")
    return re.sub(r"[A-Za-z]+", lambda word: _UNIT_CASES.get(word[0].casefold(), word[0]), unit.strip())


def usual_unit(text: str) -> str:
    """The text as a unit, if it is a usual one and nothing else."""
    unit = _in_usual_case(text)
    return unit if re.fullmatch(_USUAL_UNIT, unit) else ""


def units_mentioned(text: str) -> list[str]:
    """Words anywhere in a header that may be its unit, as in `Height (cm) measured` and `HeightCm`."""
    words = tidy(text)[:_LONGEST]
    apart = re.sub(r"(?<=[a-zæøåäö]{2})(?=[A-Z])", " ", words)
    return [_in_usual_case(match[0]) for match in _UNIT_WORD.finditer(apart)]


def with_bare_unit(head: Head) -> Head:
    """`width_mm` read as `width [mm]`."""
    match = None if head.unit else _BARE_UNIT.fullmatch(head.name[:_LONGEST])
    return head._replace(name=match[1], unit=_in_usual_case(match[2])) if match else head


def spellings(head: Head) -> set[str]:
    """The folded names that a column answers to."""
    return {folded(head.text), folded(head.name), folded(with_bare_unit(head).name)} - {""}


def is_unit(text: str) -> bool:
    try:
        typed_unit(text)
    except InvalidInput:
        return False
    return bool(text)


def is_empty(row: Row) -> bool:
    return all(map(is_blank, row))


def find_header(rows: Sequence[Row], expected: Collection[str]) -> Header | None:
    """The row with most expected names; without any, the first that is as wide as the table and mostly text."""
    filled = [number for number, row in enumerate(rows[:ROWS_SEARCHED]) if not is_empty(row)]
    if not filled:
        return None
    wanted = {folded(name) for name in expected} | {folded(read_head(name).name) for name in expected}
    matches = {number: _count_matches(rows[number], wanted) if wanted else 0 for number in filled}
    at = _likeliest(rows, matches)
    heads = [read_head(cell) for cell in rows[at]]
    if at - 1 in filled:
        heads = _with_row_above(heads, rows[at - 1])
    below = [number for number in filled if number > at]
    is_read = [not matches[at] or bool(spellings(head) & wanted) for head in heads]
    if below and _is_second_header(rows[below[0]], [rows[number] for number in below[1:]], is_read):
        return Header(_with_row_below(heads, rows[below[0]]), at, below[0] + 1, matches[at])
    return Header(heads, at, at + 1, matches[at])


def _likeliest(rows: Sequence[Row], matches: dict[int, int]) -> int:
    widths = {number: sum(not is_blank(cell) for cell in rows[number]) for number in matches}
    usual = sorted(widths.values())[len(widths) // 2]

    def is_wide_text(number: int) -> bool:
        return widths[number] > max(0.6 * usual, 2 * sum(map(_is_figure, rows[number])))

    return max(matches, key=lambda number: (matches[number], is_wide_text(number), -number))


def _count_matches(row: Row, wanted: set[str]) -> int:
    texts = (cell for cell in row if isinstance(cell, str) and len(cell) < _LONGEST)
    return len({name for text in texts for name in spellings(read_head(text))} & wanted)


def _is_figure(cell: object) -> bool:
    return bool(_STARTS_AS_NUMBER.match(cell)) if isinstance(cell, str) else cell is not None


def _states_unit(cell: object) -> bool:
    """As `mm`, `[mm]` and `Width (mm)` do."""
    head = read_head(cell)
    if (not head.name or head.text.rstrip().endswith("]")) and (head.unit == "-" or is_unit(head.unit)):
        return True
    # A lone N is more often a "no".
    return usual_unit(head.unit or head.name) not in {"", "N"}


def _is_second_header(row: Row, body: Sequence[Row], is_read: list[bool]) -> bool:
    """Above a column of figures it has a unit, and nowhere a plain number. Or it has only dashes, for no unit.

    Where the column is read, what only may be a unit is enough: it is then refused, and not overlooked.
    """
    if all(tidy(cell) in _NO_UNIT for cell in row):
        return True
    cells = {n: cell for n, cell in enumerate(row) if _has_figures(body, n)}
    if figures := list(filter(_is_figure, row)):
        is_worded = all(isinstance(cell, str) and re.search(r"[^\W\d_]", cell) for cell in figures)
        return is_worded and any(_states_unit(cell) and not _is_figure(cell) for cell in cells.values())
    lacks_label = is_blank(row[0]) and not any(is_blank(other[0]) for other in body)
    read = [tidy(cell) for n, cell in cells.items() if any(is_read[n : n + 1])]
    return any(map(_states_unit, cells.values())) or any(_may_be_unit(text, lacks_label) for text in read)


def _has_figures(rows: Sequence[Row], position: int) -> bool:
    return any(_is_figure(row[position]) for row in rows if position < len(row))


def _may_be_unit(text: str, lacks_label: bool) -> bool:
    # Any other lone letter is more often a choice than a year or a second.
    is_known = text == "t" or (len(text) > 1 and is_unit(text))
    is_word = text.isalpha() and (lacks_label or is_known)
    return text.endswith("]") or text.startswith("(") or is_word


def _with_row_below(heads: list[Head], row: Row) -> list[Head]:
    joined = list(heads)
    for n, (head, cell) in enumerate(zip(heads, row, strict=False)):
        if not head.name:
            joined[n] = read_head(cell)
        elif not head.unit and tidy(cell) not in _NO_UNIT:
            # A single word that is no known unit is kept as one, so that it is refused and not overlooked.
            below = read_head(cell)
            unit = below.unit or ("" if " " in below.name and not is_unit(below.name) else _in_usual_case(below.name))
            joined[n] = Head(f"{head.name} [{unit}]", head.name, unit) if unit else head
    return joined


def _with_row_above(heads: list[Head], row: Row) -> list[Head]:
    is_title = sum(not is_blank(cell) for cell in row) == 1
    joined, unit = list(heads), ""
    for n, head in enumerate(heads):
        above = read_head(row[n] if n < len(row) else None)
        has_own = bool(above.name or above.unit)
        if has_own:
            unit = above.unit or (above.name if re.fullmatch(_USUAL_UNIT, above.name) else "")
            unit = unit if unit and is_unit(unit) else ""
        if not head.name and not is_title:
            joined[n] = above
        elif unit and not head.unit and has_own and not is_title:
            joined[n] = Head(f"{head.name} [{unit}]", head.name, unit)
        elif not head.unit:
            joined[n] = head._replace(unit_above=unit)
    return joined


def carried_names(names: Sequence[Label], added: Collection[str]) -> list[Label | str]:
    """The original headers in an output. One that an added column also has gets `(original)` after it."""
    carried: list[Label | str] = list(names)
    for position, name in enumerate(names):
        if name in added:
            candidates = (f"{name} (original{f' {number}' if number > 1 else ''})" for number in count(1))
            carried[position] = next(each for each in candidates if each not in carried)
    return carried
