"""Read a column of dates as registers hold them, and find each row's editions."""

from __future__ import annotations

import re
from datetime import date, timedelta
from functools import cached_property

import numpy as np
import pyarrow as pa

from normverk import remedies
from normverk.batch.cell_reader import distinct_cells
from normverk.dates import FIRST_YEAR, LAST_YEAR, Window, parse_window
from normverk.errors import InvalidInput, MissingInput, NormverkError, quoted
from normverk.evaluation.arrays import Coded
from normverk.evaluation.columns import detached
from normverk.library.history import History, Selection
from normverk.tabular.arrow_cells import Cells
from normverk.tabular.cell_values import Uncalculated, tidy
from normverk.tabular.source import Source

_MOST_REMEMBERED = 100_000
# From 1927, where day numbers outgrow years, to the end of 2099.
_EXCEL_DAYS = range(10_000, 73_051)

_TIME = re.compile(
    r"(?:T|,? (?:kl\.? )?)\d\d?[:.]\d\d(?:[:.]\d\d(?:[.,]\d+)?)? ?(?:[AP]M|Z|UTC|[-+]\d\d:?\d\d)?$", re.I
)
_WHOLE = re.compile(r"(\d{1,8})(?:[.,](\d+))?", re.ASCII)
_YEAR_FIRST = re.compile(r"(\d{4})[/.](\d\d?)[/.](\d\d?)", re.ASCII)
_EITHER_ORDER = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4})", re.ASCII)
_MONTH_ONLY = re.compile(r"(\d\d)[/-](\d{4})", re.ASCII)
_NAMED_MONTH = re.compile(r"(?:(\d\d?)\.?[ -]?)?([a-z]{3})[a-z]*\.?[ -](?:(\d\d?),? )?(\d{4})", re.ASCII | re.I)
_MONTH_NAMES = "jan feb mar apr may|mai|maj jun jul aug sep oct|okt nov dec|des"
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES.split(), 1) for name in names.split("|")}


class RowDates:
    """`order` is `dmy` or `mdy`, if the user settled how to read 03/04/2005."""

    def __init__(self, history: History, source: Source, position: int, order: str | None) -> None:
        self.history, self.source, self.position, self.order = history, source, position, order
        self.name = source.heads[position].name
        self._known: dict[str, Selection | NormverkError] = {}

    def selections(self, cells: Cells) -> Coded:
        """For each row, its editions or the error that its date gives."""
        if isinstance(cells, pa.Array) and (pa.types.is_timestamp(cells.type) or pa.types.is_date(cells.type)):
            cells = cells.cast(pa.date32(), safe=False).cast(pa.string())
        coded = distinct_cells(cells)
        # Most dates decide an edition and raise no warning. They need not be told apart.
        positions: dict[object, int] = {}
        kept: list[Selection | NormverkError] = []
        places = []
        for found in map(self.selection, coded.values):
            key = found.book if isinstance(found, Selection) and len(found.books) == 1 and not found.notices else found
            if key not in positions:
                positions[key] = len(kept)
                kept.append(found)
            places.append(positions[key])
        return Coded(np.array(places).take(coded.codes), kept)

    def selection(self, cell: object) -> Selection | NormverkError:
        if isinstance(cell, Uncalculated):
            return InvalidInput(f"{self.name}: {cell.refusal}", [self.name])
        text = cell if isinstance(cell, str) else _text(cell)
        if text not in self._known:
            if len(self._known) > _MOST_REMEMBERED:
                self._known.clear()
            try:
                self._known[text] = self.history.select(self._window(tidy(text)))
            except InvalidInput as error:
                self._known[text] = InvalidInput(f"{self.name}: {error}", [self.name])
            except NormverkError as error:
                self._known[text] = detached(error)
        return self._known[text]

    def _window(self, text: str) -> Window:
        if not text:
            raise MissingInput(f"{self.name} is blank, so the row has no edition. Give its date.", [self.name])
        bare = _TIME.sub("", text)
        if match := _WHOLE.fullmatch(re.sub(r"^(\d) (?=\d{3}$)", r"\1", bare)):
            return self._from_number(text, int(match[1]), has_fraction=bool(int((match[2] or "0")[:20])))
        if match := _EITHER_ORDER.fullmatch(bare):
            day, month = match.group(1, 2) if self._is_day_first(text, match) else match.group(2, 1)
            return parse_window(f"{match[3]}-{month}-{day}")
        return parse_window(_year_first(bare))

    def _from_number(self, text: str, number: int, *, has_fraction: bool) -> Window:
        if number in {0, 9999, 99999} and not has_fraction:
            raise InvalidInput(f"{text} stands for an unknown date, so the row has no edition. Give its date.")
        if number in _EXCEL_DAYS:
            day = self.source.epoch + timedelta(days=number)
            if "year" in self._forms:
                raise InvalidInput(f"{text} could be a mistyped year, or Excel's number for {day}. Write the date.")
            return parse_window(day)
        return parse_window(text if has_fraction else re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", str(number)))

    def _is_day_first(self, text: str, match: re.Match[str]) -> bool:
        first, second = int(match[1]), int(match[2])
        if self.order:
            return self.order == "dmy"
        if first == second or max(first, second) > 12:
            return first >= second
        orders = self._forms & {"dmy", "mdy"}
        if len(orders) != 1:
            raise InvalidInput(
                f"{quoted(text)} could have the day or the month first, and the rest of its column does not settle it. "
                f"{remedies.CHOOSE_DATE_ORDER}"
            )
        return "dmy" in orders

    @cached_property
    def _forms(self) -> set[str]:
        """What the whole column shows: bare years, and dates that can be read in only one order."""
        forms = set()
        for chunk in self.source.chunks():
            for cell in distinct_cells(chunk.columns[self.position]).values:
                text = _TIME.sub("", _text(cell))
                if (match := _WHOLE.fullmatch(text)) and FIRST_YEAR <= int(match[1]) <= LAST_YEAR:
                    forms.add("year")
                elif match := _EITHER_ORDER.fullmatch(text):
                    low, high = sorted(map(int, match.group(1, 2)))
                    if low <= 12 < high <= 31:
                        forms.add("dmy" if int(match[1]) == high else "mdy")
        return forms


def _year_first(text: str) -> str:
    """The forms that read in only one way, as `parse_window` takes them."""
    if match := _YEAR_FIRST.fullmatch(text):
        return "-".join(match.groups())
    if match := _MONTH_ONLY.fullmatch(text):
        return f"{match[2]}-{match[1]}"
    if (match := _NAMED_MONTH.fullmatch(text)) and match[2].lower() in _MONTHS:
        return "-".join(filter(None, [match[4], str(_MONTHS[match[2].lower()]), match[1] or match[3]]))
    return re.sub(r"^(\d{4}) ?[-\u2013] ?(\d{4})$", r"\1..\2", text)


def _text(cell: object) -> str:
    return cell.isoformat()[:10] if isinstance(cell, date) else tidy(cell)
