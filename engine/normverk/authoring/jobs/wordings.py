"""The wordings inside an office's records. They share a few, and restoring one checks it as if it were a rule file."""

from __future__ import annotations

from typing import cast

from normverk.audit.recorded_codes import RecordedCodes
from normverk.audit.shapes import RecordData
from normverk.model import Json

_OF_THE_CODES = ("wording", "further_wording", "timeline", "editions_held")
_MOST_KEPT = 256


class Wordings:
    """Restores each once. To compare two is much quicker than to make a key of one."""

    def __init__(self) -> None:
        self._restored: list[tuple[Json, RecordedCodes]] = []

    def codes_of(self, record: Json) -> RecordedCodes:
        parts = {key: record[key] for key in _OF_THE_CODES if key in record}
        for known, codes in self._restored:
            if known == parts:
                return codes
        codes = RecordedCodes(cast("RecordData", parts))
        self._restored = [(parts, codes), *self._restored[: _MOST_KEPT - 1]]
        return codes
