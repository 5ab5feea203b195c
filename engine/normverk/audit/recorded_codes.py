"""The codes of a record, restored from its wording, so that its editions are chosen among anew."""

from __future__ import annotations

from normverk.audit.shapes import RecordData
from normverk.audit.wording import digest_faults, restore_wording
from normverk.errors import InvalidInput
from normverk.library.history import History, Selection
from normverk.library.rulebook import Rulebook
from normverk.library.timeline import EditionDates, TimelineData, bare_timeline, restore_history


class RecordedCodes:
    """A `Choose` that needs no rule file. `books` start with the case's own, and `faults` are those of digests."""

    def __init__(self, record: RecordData) -> None:
        further = record.get("further_wording", {})
        wordings = [record["wording"], *(wording for held in further.values() for wording in held["wordings"])]
        self.books = list(map(restore_wording, wordings))
        self.faults = [fault for pair in zip(wordings, self.books, strict=True) for fault in digest_faults(*pair)]
        held = [EditionDates(id=each["id"], in_force=each["in_force"]) for each in record["editions_held"]]
        code = self.books[0].code.id
        timelines = {name: each["timeline"] for name, each in further.items()}
        timelines[code] = record.get("timeline") or bare_timeline(code, held)
        self.histories = {name: self._history(name, timeline) for name, timeline in timelines.items()}

    def _history(self, code: str, timeline: TimelineData) -> History:
        books: dict[str, Rulebook] = {book.edition.id: book for book in self.books if book.code.id == code}
        # In format 1, one wording stands for all the editions that may apply, since they had to agree.
        return restore_history(timeline, lambda edition: books.get(edition) or next(iter(books.values()), None))

    def __call__(self, code: str, on: str | None, edition: str | None) -> Selection:
        if code not in self.histories:
            raise InvalidInput(f"The record holds no wording of {code}.")
        return self.histories[code].select(on, edition)
