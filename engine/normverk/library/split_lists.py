"""YAML lists in which a comma may have been meant as a decimal mark, such as `[20,5, 30,5]`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normverk.formulas.commas import TightComma
from normverk.model import Place


class SplitList(list[object]):
    """A list with no space after the comma between two whole numbers, `pair`. With `is_mixed`, others have one."""

    def __init__(self, items: Iterable[object] = (), pair: tuple[str, str] = ("", ""), is_mixed: bool = False) -> None:
        super().__init__(items)
        self.pair = pair
        self.is_mixed = is_mixed

    @property
    def doubt(self) -> str:
        return TightComma(0, *self.pair).doubt("a list")


def split_lists(data: object, place: Place) -> Iterator[tuple[SplitList, Place]]:
    """Each such list in what `read_yaml` gave, and where it stands."""
    if isinstance(data, SplitList):
        yield data, place
    elif isinstance(data, dict | list):
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from split_lists(part, place.at(key))
