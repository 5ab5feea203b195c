"""What is published: a code, its editions and their clauses."""

from __future__ import annotations

from typing import NamedTuple

from normverk.dates import Window
from normverk.model import Origin, Place, Reading


class Clause(NamedTuple):
    """A clause as it reads in one edition. `origin.edition` last changed it, by `change`."""

    origin: Origin
    title: str
    summary: str = ""
    change: str = "add"
    force: str = "requirement"
    advice: str = ""
    settles: tuple[str, ...] = ()
    page: str = ""
    reading: Reading = Reading()
    rules: tuple[str, ...] = ()
    earlier: str = ""
    place: Place = Place("")

    @property
    def id(self) -> str:
        return self.origin.clause


class Edition(NamedTuple):
    id: str
    title: str
    in_force: Window
    amends: str = ""
    complete: bool = True
    base_edition: str = ""
    description: str = ""
    place: Place = Place("")


class CodeInfo(NamedTuple):
    id: str
    title: str
    issuer: str = ""
    country: str = ""
    original_title: str = ""
    description: str = ""
    replaces: tuple[str, ...] = ()
    extends: str = ""
    historical: bool = True
    numbering: str = "whole"
