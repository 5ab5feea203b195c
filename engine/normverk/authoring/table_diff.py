"""How a table differs between two editions, row by row."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

from normverk.authoring.diff_data import DifferenceData, SideName, TableChangeData
from normverk.model import Lookup, PrintedTable

_Row = tuple[str, ...]
_RowPair = tuple[_Row | None, _Row | None]


def differences(old: Mapping[str, str], new: Mapping[str, str]) -> list[DifferenceData]:
    """Each key whose text differs."""
    pairs = ((key, old.get(key, ""), new.get(key, "")) for key in {**old, **new})
    return [{"what": key, "old": before, "new": after} for key, before, after in pairs if before != after]


def paired_lookups(old: list[Lookup], new: list[Lookup]) -> list[tuple[Lookup, Lookup]]:
    """Each table with its other self: by name, then in order. One without a partner is paired with no rows."""
    before, after = ({lookup.table.name: lookup for lookup in side} for side in (old, new))
    gone, come = ([own[name] for name in own if name not in other] for own, other in ((before, after), (after, before)))
    pairs = [(before[name], after[name]) for name in after if name in before]
    return pairs + [(one or emptied(other), other or emptied(one)) for one, other in zip_longest(gone, come)]


def emptied(lookup: Lookup) -> Lookup:
    return replace(lookup, table=lookup.table._replace(rows=()))


def table_difference(old: Lookup, new: Lookup) -> TableChangeData | None:
    """The rows and units that differ, if any do."""
    before, after = dict(old.table.columns), dict(new.table.columns)
    units = after | before | after
    names = _in_grid_order(list(units), old, new)
    pairs = _paired_rows(_rows(old.table, names), _rows(new.table, names), _ways_to_pair(new, names))
    unit_changes = differences(_units(before), _units(after))
    if not pairs and not unit_changes:
        return None
    return {
        "name": new.table.name,
        "title": new.title,
        "columns": [{"name": name, "unit": units[name]} for name in names],
        "whole": _only_side(old.table, new.table),
        "differences": unit_changes,
        "rows": [{"old": list(one) if one else None, "new": list(other) if other else None} for one, other in pairs],
    }


def _units(columns: Mapping[str, str]) -> dict[str, str]:
    return {f"unit of {name}": unit for name, unit in columns.items()}


def _only_side(old: PrintedTable, new: PrintedTable) -> SideName | None:
    if not old.rows:
        return "new"
    return None if new.rows else "old"


def _in_grid_order(names: list[str], *lookups: Lookup) -> list[str]:
    """The columns of two-way tables stand by their numbers, whichever side has them."""
    grids = [lookup.across for lookup in lookups if lookup.across]
    points = {heading: point for grid in grids for heading, point in zip(grid.headings, grid.points, strict=True)}
    rising = iter(sorted(points, key=points.__getitem__))
    return [next(rising) if name in points else name for name in names]


def _rows(table: PrintedTable, names: Sequence[str]) -> list[_Row]:
    return list(zip(*map(table.cells, names), strict=True))


def _ways_to_pair(lookup: Lookup, names: list[str]) -> list[list[int]]:
    """By keys and position first; then, as when a limit moves, by keys and result."""
    ways = [[*lookup.match, *lookup.columns]]
    if lookup.columns:
        ways.append([*lookup.match, *lookup.results])
    return [[names.index(name) for name in way] for way in ways]


def _paired_rows(old: list[_Row], new: list[_Row], ways: Iterable[list[int]]) -> list[_RowPair]:
    shared = set(old) & set(new)
    removed, added = ([row for row in side if row not in shared] for side in (old, new))
    pairs: list[_RowPair] = []
    for positions in ways:
        waiting = {tuple(row[n] for n in positions): row for row in added}
        for row in list(removed):
            if partner := waiting.pop(tuple(row[n] for n in positions), None):
                pairs.append((row, partner))
                removed.remove(row)
                added.remove(partner)
    pairs += [(row, None) for row in removed]
    pairs += [(None, row) for row in added]
    order: dict[_Row | None, int] = {row: position for side in (old, new) for position, row in enumerate(side)}
    return sorted(pairs, key=lambda pair: order[pair[1] or pair[0]])
