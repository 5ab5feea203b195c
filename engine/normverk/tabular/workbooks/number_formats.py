"""What a number format makes of a number: a date, a time, or an amount with a unit."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial

from normverk.tabular.cell_values import GENERAL, WithUnit
from normverk.tabular.headers import usual_unit
from normverk.tabular.source import USUAL_EPOCH

# The formats that a workbook names by number alone (ECMA-376, 18.8.30). Excel shows 14 and 22 by the user's locale.
BUILT_IN = {
    **dict(enumerate([GENERAL, "0", "0.00", "#,##0", "#,##0.00"])),
    **dict(enumerate(['"$"#,##0_);("$"#,##0)', '"$"#,##0_);[Red]("$"#,##0)'], 5)),
    **dict(enumerate(['"$"#,##0.00_);("$"#,##0.00)', '"$"#,##0.00_);[Red]("$"#,##0.00)'], 7)),
    **dict(enumerate(["0%", "0.00%", "0.00E+00", "# ?/?", "# ??/??", "mm-dd-yy", "d-mmm-yy", "d-mmm", "mmm-yy"], 9)),
    **dict(enumerate(["h:mm AM/PM", "h:mm:ss AM/PM", "h:mm", "h:mm:ss", "m/d/yy h:mm"], 18)),
    **dict(enumerate(["#,##0_);(#,##0)", "#,##0_);[Red](#,##0)"], 37)),
    **dict(enumerate(["#,##0.00_);(#,##0.00)", "#,##0.00_);[Red](#,##0.00)"], 39)),
    **dict(enumerate(["mm:ss", "[h]:mm:ss", "mmss.0", "##0.0E+0", "@"], 45)),
}

# Quoted, escaped and currency text, which shows; then padding and colours, which do not.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]|[_*].|\[[^]]*\]')
_ELAPSED = re.compile(r"\[(hh?|mm?|ss?)\]", re.IGNORECASE)
_DAY = timedelta(days=1)
# Excel counts a 29 February 1900, as this day.
_FALSE_LEAP_DAY = 60


@lru_cache(maxsize=1024)
def shown_as(number_format: str, epoch: date) -> Callable[[float], object] | None:
    """What makes a stored number into the cell that it shows as; None if it shows as itself."""
    if shows_time(number_format):
        return partial(_moment, epoch=None if _ELAPSED.search(number_format) else epoch)
    codes = _codes(number_format)
    if "%" in codes:
        return partial(WithUnit, scale=100, unit="%")
    literals = _LITERAL.sub(lambda match: "".join(filter(None, match.groups())), number_format).split(";")[0]
    after = re.sub(r"(?i)^.*?(General|[0#?][0#?., ]*)", "", literals, count=1).strip()
    # In a header a lone t is more often a thickness, but after a number it is tonnes.
    unit = after if after == "t" else usual_unit(after)
    # Each comma after the digits shows the number in thousands.
    commas = re.search(r"[0#?](,+)(?![,0#?])", codes)
    scale = 0.001 ** len(commas[1]) if commas else 1.0
    return partial(WithUnit, scale=scale, unit=unit) if unit else None


@lru_cache(maxsize=1024)
def shows_time(number_format: str) -> bool:
    return bool(re.search("[dmhys]", _codes(number_format), re.IGNORECASE) or _ELAPSED.search(number_format))


def _codes(number_format: str) -> str:
    """The part for positive numbers, without its text."""
    return _LITERAL.sub("", number_format).split(";")[0]


def _moment(days: float, epoch: date | None) -> object:
    """A date, a time of day, or without an epoch a duration."""
    try:
        whole, fraction = divmod(days, 1)
        elapsed = timedelta(whole, milliseconds=round(fraction * 86_400_000))
        if epoch is None:
            return elapsed
        moment = datetime.combine(epoch, time()) + elapsed
    except (OverflowError, ValueError):
        return "#VALUE!"
    if not elapsed.days:
        return moment.time()
    return moment + _DAY if epoch == USUAL_EPOCH and 0 < days < _FALSE_LEAP_DAY else moment


def day_number(value: date | time | timedelta, epoch: date) -> float | None:
    """As a workbook stores it; None if it cannot, as for a time zone or a day before the epoch."""
    if isinstance(value, timedelta):
        return value / _DAY
    if isinstance(value, datetime | time) and value.tzinfo:
        return None
    start = datetime.combine(epoch, time())
    if isinstance(value, time):
        return (datetime.combine(epoch, value) - start) / _DAY
    days = ((value if isinstance(value, datetime) else datetime.combine(value, time())) - start) / _DAY
    if epoch == USUAL_EPOCH and days < _FALSE_LEAP_DAY + 1:
        days -= 1
    return days if days >= 1 else None
