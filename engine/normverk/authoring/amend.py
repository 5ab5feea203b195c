"""Start the folder of an edition or a corrigendum, with what it changes copied in."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from normverk.authoring.excerpts import Excerpt
from normverk.authoring.new_folders import require_edition_id, schema_line, write_folders, written_date
from normverk.authoring.yaml_writer import yaml_text
from normverk.dates import Window
from normverk.errors import InvalidInput
from normverk.library.folders import folder_name
from normverk.library.history import History
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook

_NO_CLAUSES = """\
# Put each clause that this edition changes in place of the [] below, like this:
#
# clauses:
#   - clause: "9.1"
#     title: A short heading
#     change: add            # add, replace, amend or repeal
#     summary: What the clause requires, in your own words.
#     rules:
#       topic.name: {title: What it gives, unit: kN, value: 100}
clauses: []
"""
_KEPT = "# Under 'change: amend', all that is not named stays as it was. A null removes a key.\n"


def start_edition(history: History, root: Path, edition: Edition, names: Iterable[str]) -> list[Path]:
    """Write an edition that follows the newest, and give its files. `names` are clauses, rules or tables."""
    book = history.books[-1]
    _require_new(history, edition.id)
    _require_latest(history, edition.in_force)
    if edition.transition_until and edition.transition_until.latest < edition.in_force.earliest:
        raise InvalidInput(f"The transition cannot end on {edition.transition_until}, before the edition is in force.")
    dates = {"in_force": edition.in_force, "transition_until": edition.transition_until, "issued": edition.issued}
    head: dict[str, object] = {"format": 2, "id": edition.id, "title": f"Amendment {edition.id}"}
    head |= {key: written_date(date) for key, date in dates.items() if date} | {"amends": book.edition.id}
    if book.base:
        head["base_edition"] = book.base.edition.id
    return _write(book, root, head, names)


def start_corrigendum(history: History, root: Path, corrigendum: Edition, names: Iterable[str]) -> list[Path]:
    """Write a corrigendum, with copies from the edition that it corrects, and give its files."""
    book = history.book(corrigendum.corrects)
    _require_new(history, corrigendum.id)
    head = {"format": 2, "id": corrigendum.id, "title": f"Corrigendum {corrigendum.id}", "corrects": book.edition.id}
    return _write(book, root, head | {"issued": written_date(corrigendum.issued or corrigendum.in_force)}, names)


def _require_new(history: History, edition_id: str) -> None:
    require_edition_id(edition_id)
    for edition in (step.edition for step in history.steps):
        if folder_name(edition.id).casefold() == folder_name(edition_id).casefold():
            raise InvalidInput(f"The edition {edition.id} already exists, in {edition.place.file}. Choose another id.")


def _require_latest(history: History, in_force: Window) -> None:
    for edition in (book.edition for book in history.books):
        if in_force.latest < edition.in_force.earliest:
            raise InvalidInput(
                f"{in_force} is before edition {edition.id}, in force from {edition.in_force}. "
                "A new edition follows the newest one. To mend an error in an older one, use --corrects."
            )


def _write(book: Rulebook, root: Path, head: dict[str, object], names: Iterable[str]) -> list[Path]:
    excerpt = Excerpt(book, names)
    texts = {name: _spaced(yaml_text(topic)) for name, topic in excerpt.topics().items()}
    files = {name: schema_line("clauses") + text for name, text in (texts or {"clauses.yaml": _NO_CLAUSES}).items()}
    files["edition.yaml"] = schema_line("edition") + yaml_text(head)
    place = Path(book.code.id, folder_name(str(head["id"])))
    rules = {name: text.encode() for name, text in files.items()}
    return write_folders(root, {root / "tables" / place: excerpt.table_files(), root / "rules" / place: rules})


def _spaced(text: str) -> str:
    """With a blank line between clauses, and a reminder of what `amend` keeps."""
    spaced = text.replace("\n  - clause:", "\n\n  - clause:").replace("clauses:\n\n", "clauses:\n")
    return _KEPT + spaced if "\n    change: amend\n" in text else spaced
