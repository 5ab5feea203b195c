"""Inputs and rules, and what every kind of rule body can do."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple, Protocol, TypeVar

from normverk.model.field_marks import FORMULA, MEANT_OTHERWISE, PRESENTATION, PROSE
from normverk.model.notices import Notice, Place, Reading
from normverk.model.plain_data import Json
from normverk.model.printed_tables import Lookup
from normverk.numbers import TOLERANCE, Value

BodyKind = Literal["value", "formula", "interval", "lookup", "procedure", "missing", "refuse", "not_in_force"]
# What a scope holds besides single values: a column of many rows, or nothing.
Many_co = TypeVar("Many_co", covariant=True)


class Bounds(NamedTuple):
    """What is physically possible. `above` excludes its value."""

    min: float | None = None
    max: float | None = None
    above: float | None = None

    def span(self) -> tuple[float, float]:
        """The least and the most that a computed value may be, which forgives the last digits."""
        least = -math.inf if self.min is None else self.min - TOLERANCE * max(abs(self.min), 1)
        most = math.inf if self.max is None else self.max + TOLERANCE * max(abs(self.max), 1)
        return (least if self.above is None else max(least, math.nextafter(self.above, math.inf))), most


@dataclass(frozen=True, eq=False)
class Input:
    """Something that a user gives. `assumed` is the warning for a default that is not on the safe side."""

    name: str = field(metadata=PRESENTATION)
    title: str = field(metadata=PRESENTATION)
    type: str = "number"
    unit: str = ""
    symbol: str = field(default="", metadata=PRESENTATION)
    note: str = field(default="", metadata=PRESENTATION)
    bounds: Bounds = Bounds()  # noqa: RUF009
    choices: Mapping[str, str] = field(default_factory=dict, metadata=MEANT_OTHERWISE)
    aliases: Mapping[str, str] = field(default_factory=dict)
    default: Value | None = None
    optional: bool = False
    assumed: str = field(default="", metadata=PROSE)
    data: Json = field(default_factory=dict, repr=False, metadata=PRESENTATION)
    place: Place = field(default=Place(""), metadata=PRESENTATION)
    read_as: tuple[tuple[str, str], ...] = ()

    @property
    def spellings(self) -> dict[str, str]:
        """Each choice and alias, with the choice that the rules get for it."""
        joined, named = dict(self.read_as), {**self.aliases, **{choice: choice for choice in self.choices}}
        return {spelling: joined.get(choice, choice) for spelling, choice in named.items()}

    @property
    def plain_span(self) -> tuple[float, float]:
        """A float strictly between these is valid as it stands."""
        least, most, above = self.bounds
        low = max(-math.inf if each is None else each for each in (least, above))
        return (low, math.inf if most is None else most) if self.type == "number" else (0.0, 0.0)


class BodyScope(Protocol[Many_co]):
    """What a body may ask of the scope that evaluates it."""

    def run(self, formula: str) -> Value | Many_co: ...
    def look_up(self, rule: "Rule", lookup: Lookup) -> Value | Many_co: ...
    def warn(self, notice: Notice) -> None: ...


class Verification(Protocol):
    """What a body may ask of the search for faults. Each raises `InvalidRules`."""

    def require_formula(self, formula: str) -> None: ...
    def require_lookup(self, lookup: Lookup) -> None: ...
    def require_rule(self, name: str) -> None: ...


class Body(ABC):
    """How a rule, or one of its cases, gets its value. The kinds are in `library/bodies`."""

    kind: ClassVar[BodyKind]
    # False for one that can only raise an error.
    answers: ClassVar[bool] = True
    # Each of these is blank but in the kinds that have it.
    formulas: tuple[str, ...] = ()
    named_rules: tuple[str, ...] = ()
    formula: str = ""
    constant: Value | None = None
    lookup: Lookup | None = None
    definition: Json | None = None
    reason: str = ""

    @abstractmethod
    def evaluate(self, scope: BodyScope[Many_co], rule: "Rule") -> Value | Many_co:
        """The value, or the error that says why there is none."""

    @abstractmethod
    def describe(self) -> object:
        """All that it says, as JSON."""

    @abstractmethod
    def summary(self, rule: "Rule") -> str:
        """What it says, in one line."""

    def meaning(self) -> object:
        """What can change an answer, as JSON."""
        return self.describe()

    def verify(self, check: Verification, rule: "Rule") -> None:  # noqa: B027
        """Raise `InvalidRules` unless it fits the rule."""

    def texts(self) -> list[str] | None:
        """Each text that it can give; None if that cannot be told."""
        return None


@dataclass(frozen=True, eq=False, repr=False)
class RuleCase:
    """One way to get a rule's value. A rule without `cases` has a single one, with no condition."""

    body: Body
    when: str = field(default="", metadata=FORMULA)
    reading: Reading = Reading()  # noqa: RUF009
    note: str = field(default="", metadata=PRESENTATION)
    empirical: bool = field(default=False, metadata=PRESENTATION)
    place: Place = field(default=Place(""), metadata=PRESENTATION)
    caveat: str = field(default="", metadata=PROSE)


@dataclass(frozen=True, eq=False)
class Caution:
    """A warning that a rule raises where a condition holds."""

    when: str = field(metadata=FORMULA)
    kind: str
    message: str = field(metadata=PROSE)


class Limit(NamedTuple):
    """A condition outside which the source does not apply."""

    when: str
    reason: str


class Origin(NamedTuple):
    """Where a rule or clause got its wording."""

    code: str
    edition: str
    clause: str


@dataclass(frozen=True, eq=False)
class Rule:
    """`data` is the rule as written. With `held` false it stands in for wording that the edition does not have."""

    name: str = field(metadata=PRESENTATION)
    title: str = field(metadata=PRESENTATION)
    origin: Origin = field(metadata=PRESENTATION)
    cases: tuple[RuleCase, ...]
    type: str = "number"
    unit: str = ""
    symbol: str = field(default="", metadata=PRESENTATION)
    note: str = field(default="", metadata=PRESENTATION)
    force: str = "requirement"
    check: bool = False
    valid: tuple[Limit, ...] = ()
    bounds: Bounds = Bounds()  # noqa: RUF009
    reading: Reading = Reading()  # noqa: RUF009
    empirical: bool = field(default=False, metadata=PRESENTATION)
    procedure: str = ""
    cautions: tuple[Caution, ...] = ()
    caveat: str = field(default="", metadata=PROSE)
    held: bool = True
    data: Json = field(default_factory=dict, repr=False, metadata=PRESENTATION)
    place: Place = field(default=Place(""), metadata=PRESENTATION)

    @property
    def cited(self) -> str:
        return f"{self.name} ({self.origin.code} clause {self.origin.clause})"

    @property
    def lookups(self) -> list[Lookup]:
        return [case.body.lookup for case in self.cases if case.body.lookup]

    @property
    def definition(self) -> Json:
        """The data for its procedure; empty if it has none."""
        return self.cases[0].body.definition or {}

    @property
    def absence(self) -> BodyKind | Literal[""]:
        """Why it is not held: `missing` or `not_in_force`."""
        return "" if self.held else self.cases[0].body.kind

    @property
    def gaps(self) -> list[str]:
        """Why the source gives no value, for each case in which it does not."""
        return [case.body.reason for case in self.cases if case.body.kind == "missing"]

    @cached_property
    def is_guarded(self) -> bool:
        """Whether anything is to be checked or warned of before its body."""
        return bool(self.valid) or self.reading.status == "uncertain"

    @cached_property
    def plain_body(self) -> Body | None:
        """Its only body, if that is all there is to working out its value: nothing to choose, check or warn of."""
        first = self.cases[0]
        has_more = self.is_guarded or self.check or first.when or first.reading.status == "uncertain"
        return None if has_more else first.body

    @cached_property
    def ordinary_span(self) -> tuple[float, float] | None:
        """The values that need no error or warning; None if all are such."""
        least, most = self.bounds.span()
        least = max(least, -TOLERANCE) if self.check else least
        is_numeric = self.type in {"number", "integer", "list"}
        return (least, most) if is_numeric and (least, most) != (-math.inf, math.inf) else None
