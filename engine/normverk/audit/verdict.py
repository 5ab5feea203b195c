"""What a replay finds, for a record of any kind."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from typing_extensions import TypedDict

from normverk.audit.change import MovedData

NOT_A_SIGNATURE = (
    "A digest is not a signature: whoever edits a record can compute a new one. It does not show who made it."
)


class ChangedClauseData(TypedDict):
    """A clause whose recorded `rules` mean otherwise today."""

    code: str
    clause: str
    rules: list[str]


class RemarksData(TypedDict):
    intact: list[str]
    recomputes: list[str]
    same_today: list[str]
    sheet_matches: list[str]


class ReplayData(TypedDict):
    """What `replay --json` prints."""

    intact: bool
    recomputes: bool
    same_today: bool | None
    sheet_matches: bool | None
    passed: bool
    remarks: RemarksData
    changes: list[ChangedClauseData]
    moved: list[MovedData]
    corrected: list[MovedData]
    note: str


@dataclass(frozen=True)
class Replay:
    """The answers, each with its remarks. `same_today` is None when the library lacks the code or the edition.

    `moved` are the results that today's library gives otherwise, and `corrected` those that a later engine gives
    otherwise from the record's own wording. `sheet_matches` is None where there is no sheet that can be checked.
    """

    intact: bool
    recomputes: bool
    same_today: bool | None
    intact_remarks: Sequence[str] = ()
    recompute_remarks: Sequence[str] = ()
    today_remarks: Sequence[str] = ()
    changes: Sequence[ChangedClauseData] = ()
    moved: Sequence[MovedData] = ()
    corrected: Sequence[MovedData] = ()
    sheet_matches: bool | None = None
    sheet_remarks: Sequence[str] = ()

    @property
    def passed(self) -> bool:
        """Whether no answer is no."""
        return self.intact and self.recomputes and self.same_today is not False and self.sheet_matches is not False

    def to_dict(self) -> ReplayData:
        return {
            "intact": self.intact,
            "recomputes": self.recomputes,
            "same_today": self.same_today,
            "sheet_matches": self.sheet_matches,
            "passed": self.passed,
            "remarks": {
                "intact": list(self.intact_remarks),
                "recomputes": list(self.recompute_remarks),
                "same_today": list(self.today_remarks),
                "sheet_matches": list(self.sheet_remarks),
            },
            "changes": list(self.changes),
            "moved": list(self.moved),
            "corrected": list(self.corrected),
            "note": NOT_A_SIGNATURE,
        }
