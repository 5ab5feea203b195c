"""Start a new edition's folder, with the named clauses and their tables copied in today's wording."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from normverk.authoring.yaml_writer import yaml_text
from normverk.dates import Window
from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.files import bundled_root, read_bytes, write_whole
from normverk.library.folders import folder_name
from normverk.library.history import History
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Table

_SCHEMA_LINE = "# yaml-language-server: $schema=../../../schemas/{}.schema.json\n"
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


def start_edition(history: History, root: Path, edition_id: str, in_force: Window, names: Iterable[str]) -> list[Path]:
    """Write the edition under `root`, whole or not at all, and return its files. `names` are clauses or their rules."""
    book = history.books[-1]
    _require_new(history, edition_id, in_force)
    clauses = {found.origin: found for found in (_clause(book, name) for name in names)}
    when = dict(zip(("earliest", "latest"), in_force.text.split(".."), strict=True)) if ".." in in_force.text else None
    edition: Json = {"format": 1, "id": edition_id, "title": f"Amendment {edition_id}"}
    edition |= {"in_force": when or in_force.text, "amends": book.edition.id}
    if book.base:
        edition["base_edition"] = book.base.edition.id
    rules, tables = _copies(book, list(clauses.values()))
    rules["edition.yaml"] = (_SCHEMA_LINE.format("edition") + yaml_text(edition)).encode()
    place = Path(history.code.id, folder_name(edition_id))
    folders = {root / "tables" / place: tables, root / "rules" / place: rules}
    if taken := next((folder for folder in folders if folder.exists()), None):
        raise InvalidInput(f"{taken} already exists, and nothing is overwritten. Choose another edition id.")
    _copy_schemas(root)
    _write_folders({folder: files for folder, files in folders.items() if files})
    return sorted(folder / name for folder, files in folders.items() for name in files)


def _require_new(history: History, edition_id: str, in_force: Window) -> None:
    if not re.fullmatch(r"\w[\w.:-]{0,59}", edition_id):
        raise InvalidInput(f"{quoted(edition_id)} cannot be an edition id. Use letters, digits, '.', ':' and '-'.")
    for edition in (book.edition for book in history.books):
        if folder_name(edition.id).casefold() == folder_name(edition_id).casefold():
            raise InvalidInput(f"The edition {edition.id} already exists, in {edition.place.file}. Choose another id.")
        if in_force.latest < edition.in_force.earliest:
            raise InvalidInput(
                f"{in_force} is before edition {edition.id}, in force from {edition.in_force}. "
                "A new edition follows the newest one."
            )


def _clause(book: Rulebook, name: str) -> Clause:
    for layer in book.layers:
        rule = layer.rules.get(name)
        clause_id = rule.origin.clause if rule and rule.held and rule.origin.code == layer.code.id else name
        if clause_id in layer.clauses:
            return layer.clauses[clause_id]
    raise UnknownName(
        f"{book.code.id} {book.edition.id} has no clause {quoted(name)} to copy.{suggestion(name, book.clauses)} "
        "To add a clause, leave it out here and write it in the new folder."
    )


def _copies(book: Rulebook, clauses: list[Clause]) -> tuple[dict[str, bytes], dict[str, bytes]]:
    """The rule files and table files. A clause goes into a file named as the one that it comes from."""
    topics: dict[str, Json] = {}
    tables: dict[str, Table] = {}
    for clause in clauses:
        topic = topics.setdefault(Path(clause.place.file).name, {"inputs": {}, "clauses": []})
        names = [name for name in clause.rules if book.rules[name].origin.code == clause.origin.code]
        topic["clauses"].append(_entry(book, clause, names))
        for table in (lookup.table for name in names for lookup in book.rules[name].lookups):
            if table.name not in tables:
                # An input that takes its choices from the table must follow it, or a new row could not be chosen.
                topic["inputs"] |= {
                    name: each.data
                    for name, each in book.inputs.items()
                    if each.data.get("choices_from", {}).get("table") == table.name
                }
            if tables.setdefault(table.name, table)[1:3] != table[1:3]:
                raise InvalidInput(
                    f"These clauses read two different tables named {table.name}: {tables[table.name].file} and "
                    f"{table.file}. Leave out one clause here, and copy it with its table under another name."
                )
    texts = {name: yaml_text({key: part for key, part in topic.items() if part}) for name, topic in topics.items()}
    files = {
        name: (
            _SCHEMA_LINE.format("clauses") + text.replace("\n  - clause:", "\n\n  - clause:").replace(":\n\n", ":\n")
        )
        for name, text in (texts or {"clauses.yaml": _NO_CLAUSES}).items()
    }
    return {name: text.encode() for name, text in files.items()}, {n: read_bytes(t.file) for n, t in tables.items()}


def _entry(book: Rulebook, clause: Clause, names: list[str]) -> Json:
    change = {"change": "replace"} if clause.origin.code == book.code.id else {"change": "add", "earlier": "base"}
    entry = {"clause": clause.id, "title": clause.title, **change, "force": clause.force}
    optional = {
        "page": int(clause.page) if clause.page.isdecimal() else clause.page,
        "settles": list(clause.settles),
        "summary": clause.summary,
        "advice": clause.advice,
        "reading": clause.reading._asdict() if clause.reading.reason else None,
        "rules": {name: book.rules[name].data for name in names},
    }
    return entry | {key: value for key, value in optional.items() if value}


def _copy_schemas(root: Path) -> None:
    """So that the schema line of each file works in an editor, wherever the folder is moved."""
    source = bundled_root() / "schemas"
    wanted = [source / f"{name}.schema.json" for name in ("code", "edition", "clauses")]
    for path in [*wanted, *source.glob("procedures/*.json")]:
        if not (target := root / "schemas" / path.relative_to(source)).exists():
            write_whole(target, path.read_bytes())


def _write_folders(folders: dict[Path, dict[str, bytes]]) -> None:
    """Fill hidden folders, which the library passes over, and only then give them their names."""
    scratch = {folder: folder.with_name(f".{folder.name}.{os.urandom(4).hex()}") for folder in folders}
    made = list(scratch.values())
    try:
        for folder, files in folders.items():
            for name, content in files.items():
                write_whole(scratch[folder] / name, content)
        for folder in folders:
            made.append(scratch[folder].rename(folder))
        made.clear()
    except OSError as error:
        raise InvalidInput(f"Cannot write {error.filename}: {error.strerror}.") from None
    finally:
        for folder in made:
            shutil.rmtree(folder, ignore_errors=True)
