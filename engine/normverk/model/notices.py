"""What is said about a file or a result: faults, doubts, readings and warnings."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from normverk.model.plain_data import Json

if TYPE_CHECKING:
    from normverk.model.result_data import NoticeData

# The search for faults in one file, table or edition ends here, so that a thoroughly broken one is still quick.
MAX_FAULTS = 200


class Place(NamedTuple):
    """A line of a file. `below` holds `[line, below]` for each key or position under it."""

    file: str
    line: int = 0
    below: Mapping[str, Any] | None = None

    def at(self, *path: str | int) -> "Place":
        """The place of something nested, or the nearest that is known."""
        place = self
        for key in path:
            if not place.below or str(key) not in place.below:
                break
            place = Place(self.file, *place.below[str(key)])
        return place

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Fault(NamedTuple):
    """Something wrong in a file that a user wrote."""

    place: Place
    message: str
    kind: str = "invalid_rules"

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"

    def to_dict(self) -> Json:
        return {"file": self.place.file, "line": self.place.line, "kind": self.kind, "message": self.message}


class Reading(NamedTuple):
    """How well the source could be read, and the evidence."""

    status: str = "printed"
    reason: str = ""


class Notice(NamedTuple):
    """A warning that goes with a result."""

    kind: str
    message: str

    def to_dict(self) -> "NoticeData":
        return {"kind": self.kind, "message": self.message}


class Doubt(NamedTuple):
    """Something in a rule that may be a mistake. The code loads, and each answer warns.

    `check` reports it as a fault or, without `is_fault`, as a note.
    """

    place: Place
    message: str
    kind: str = "doubtful"
    is_fault: bool = True


def sentence(text: str) -> str:
    """A rule file's text, ready to stand in a message."""
    text = text.strip()
    return text if text.endswith((".", "!", "?")) else text + "."
