"""Which items the margin of each printed page names.

A browser gives a page one fixed margin for each named kind of page, and starts a new page where the kind changes.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from normverk.document.blocks import Section

# About as many steps and headings as a page holds.
_BLOCKS_OF_A_PAGE = 12
_MOST_NAMED = 4
PAGED = "pages-"


class ItemWorking(NamedTuple):
    name: str
    section: Section
    has_analysis: bool

    @property
    def size(self) -> int:
        return _BLOCKS_OF_A_PAGE if self.has_analysis else len(self.section.body) + 1


def named_together(items: Sequence[str]) -> str:
    return ", ".join(items) if len(items) <= _MOST_NAMED else f"{items[0]} to {items[-1]}"


class ItemPages:
    """`roles` has the role of each kind of page, by what its margin names."""

    def __init__(self) -> None:
        self.roles: dict[str, str] = {}

    def assign(self, workings: Sequence[ItemWorking]) -> None:
        """Short workings share a page. If all are short, they stay on the pages that name every item."""
        groups: list[list[ItemWorking]] = []
        for working in workings:
            if not groups or sum(each.size for each in (*groups[-1], working)) > _BLOCKS_OF_A_PAGE:
                groups.append([])
            groups[-1].append(working)
        if sum(each.size for each in workings) < _BLOCKS_OF_A_PAGE:
            return
        for group in groups:
            role = self.roles.setdefault(named_together([each.name for each in group]), f"{PAGED}{len(self.roles) + 1}")
            for each in group:
                each.section.role += f" {role}"
