"""The loads that are to be combined, without their effects."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Literal, NamedTuple, TypeAlias

from normverk.errors import InvalidInput, quoted

Kind: TypeAlias = Literal["permanent", "prestress", "variable", "accidental"]
Psi: TypeAlias = Literal["psi_0", "psi_1", "psi_2"]

KINDS: tuple[Kind, ...] = ("permanent", "prestress", "variable", "accidental")
PSI: tuple[Psi, ...] = ("psi_0", "psi_1", "psi_2")


class Load(NamedTuple):
    """A row of a table of actions. `where` names it in a message, and `given_kind` is one that the code overruled."""

    name: str
    kind: Kind
    category: str = ""
    psi: Mapping[Psi, float] = MappingProxyType({})
    group: str = ""
    source: str = ""
    place: str = ""
    where: str = ""
    given_kind: Kind | None = None

    @property
    def standing(self) -> bool:
        """Whether it acts also where it is favourable."""
        return self.kind in {"permanent", "prestress"}


def checked_loads(loads: Sequence[Load]) -> list[Load]:
    """The loads, each with the group of its source, once their names, sources and groups are known to agree."""
    loads = [load if load.where else load._replace(where=quoted(load.name)) for load in loads]
    named: dict[str, Load] = {}
    sources: dict[str, list[Load]] = {}
    for load in loads:
        if load.name in named:
            raise InvalidInput(
                f"{load.where}: The name also stands at {named[load.name].where}. Give each row its own."
            )
        named[load.name] = load
        if load.source:
            sources.setdefault(load.source.casefold(), []).append(load)
    for load in loads:
        if not load.source and (shared := sources.get(load.name.casefold())):
            raise InvalidInput(
                f"{load.where}: Its name is the source of {quoted(shared[0].name)}. "
                "Give this row that source too if they act as one, or else another name."
            )
    for rows in sources.values():
        group = _common_group(rows)
        named |= {row.name: row._replace(group=group, source=rows[0].source) for row in rows}
    _check_groups(list(named.values()))
    return list(named.values())


def _common_group(rows: list[Load]) -> str:
    first = rows[0]
    group = next((row.group for row in rows if row.group), "")
    for row in rows:
        if row.kind != first.kind:
            raise InvalidInput(
                f"{row.where}: It is {row.kind}, but {quoted(first.name)} of the same source is {first.kind}. "
                "The rows of a source are one action, of one kind."
            )
        if row.group and row.group.casefold() != group.casefold():
            raise InvalidInput(
                f"{row.where}: Its source is already in the group {quoted(group)}. "
                "The rows of a source are one action, in one group."
            )
    return group


def _check_groups(loads: list[Load]) -> None:
    firsts: dict[str, Load] = {}
    for load in loads:
        if load.group and (first := firsts.setdefault(load.group.casefold(), load)).standing != load.standing:
            raise InvalidInput(
                f"{load.where}: The group {quoted(load.group)} has both {first.kind} and {load.kind} "
                "actions. A permanent action can only be an alternative to another permanent one."
            )
