"""What is published: a code, its editions and their clauses."""

from dataclasses import dataclass, field
from typing import NamedTuple

from normverk.dates import Window
from normverk.model import Input, Origin, Place, PrintedTable, Reading, Rule


class Clause(NamedTuple):
    """A clause as it reads in one edition. `origin.edition` last changed it, by `change`, and from the number `was`."""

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
    was: str = ""
    original_title: str = ""
    terms: tuple[str, ...] = ()
    lifts: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return self.origin.clause


class Edition(NamedTuple):
    """An edition with its `corrections`, oldest first; or a corrigendum, in force with the edition it `corrects`."""

    id: str
    title: str
    in_force: Window
    amends: str = ""
    complete: bool = True
    base_edition: str = ""
    description: str = ""
    place: Place = Place("")
    format: int = 1
    transition_until: Window | None = None
    issued: Window | None = None
    corrects: str = ""
    corrections: tuple["Edition", ...] = ()

    @property
    def ids(self) -> list[str]:
        """Its own id, and those of its corrigenda."""
        return [self.id, *(each.id for each in self.corrections)]


class Additions(NamedTuple):
    """What a transcription gained after editions in format 1 were written on it.

    `limits` are the rules that gained their `valid`, and `choices` holds each input with those that it gained.
    `split_from` pairs such a choice with the one that it was another name for.
    """

    rules: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()
    choices: tuple[tuple[str, tuple[str, ...]], ...] = ()
    split_from: tuple[tuple[str, str], ...] = ()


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
    withdrawn: Window | None = None
    superseded_by: str = ""
    known_current: Window | None = None
    caveat: str = ""
    added_later: Additions = Additions()


class Guard(NamedTuple):
    """What keeps an answer from misleading: a rule's `check`, or one limit of its `valid`.

    `was_unknown` says that the transcription gained it after the edition that lacks it may have been written.
    """

    key: str
    edition: str
    when: str = ""
    was_unknown: bool = False


@dataclass(eq=False, repr=False)
class CodeText:
    """A code's own wording after some edition or corrigendum.

    `entries`, `ended`, `renamed` and `renumbered` (each from old to new) are what that edition itself did.
    `lost_guards` are those that any edition so far left out of a rule without saying so.
    """

    edition: Edition
    clauses: dict[str, Clause] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    tables: dict[str, PrintedTable | None] = field(default_factory=dict)
    lost_guards: dict[str, list[Guard]] = field(default_factory=dict)
    complete: bool = True
    entries: dict[str, Clause] = field(default_factory=dict)
    ended: dict[str, Rule] = field(default_factory=dict)
    renamed: dict[str, str] = field(default_factory=dict)
    renumbered: dict[str, str] = field(default_factory=dict)

    def continued(self, edition: Edition) -> "CodeText":
        """A copy for the next edition to change."""
        parts = dict(self.clauses), dict(self.rules), dict(self.inputs), dict(self.tables)
        return CodeText(edition, *parts, lost_guards=dict(self.lost_guards), complete=self.complete)
