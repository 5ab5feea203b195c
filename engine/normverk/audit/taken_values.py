"""The results that a request takes with `{from: ...}`."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from normverk.audit.case_parts import located
from normverk.audit.parts import origin_of
from normverk.library.values import Unitless, UnitlessFloat, UnitlessInteger
from normverk.model import Place, Quantity


class TakenValues:
    """Fills in one request or list, and notes the `names` that it takes."""

    def __init__(self, value_of: Callable[[str], Quantity], item: str) -> None:
        self.value_of, self.item = value_of, item
        self.names: list[str] = []
        self._pure: list[tuple[str, Place, Unitless]] = []

    def filled(self, part: object, place: Place) -> object:
        if isinstance(part, list):
            return [self.filled(each, place.at(at)) for at, each in enumerate(part)]
        if not isinstance(part, dict):
            return part
        if origin := origin_of(part):
            self.names.append(origin)
            with located(place, self.item):
                return self._marked(self.value_of(origin).typed, origin, place)
        return {key: self.filled(each, place.at(key)) for key, each in part.items()}

    def _marked(self, typed: object, origin: str, place: Place) -> object:
        if isinstance(typed, list):
            return [self._marked(each, origin, place) for each in typed]
        if isinstance(typed, bool) or not isinstance(typed, int | float):
            return typed
        marked: Unitless = UnitlessInteger(typed) if isinstance(typed, int) else UnitlessFloat(typed)
        self._pure.append((origin, place, marked))
        return marked

    def lacking_units(self) -> Iterator[tuple[str, Place, str]]:
        """Once the request has been read: each pure number that was taken to be in a unit, and that unit."""
        return ((origin, place, each.read_in) for origin, place, each in self._pure if each.read_in)
