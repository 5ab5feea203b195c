"""Find the files of each code in the bundled folder and in the user's own."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import NamedTuple

from normverk.errors import InvalidInput, NormverkError, suggestion
from normverk.files import PathLike, bundled_root, read_bytes
from normverk.model import Fault, Place

ENVIRONMENT_VARIABLE = "NORMVERK_RULES"

_SUFFIXES = {"rules": (".yaml", ".yml"), "tables": (".csv",)}


class SourceFile(NamedTuple):
    """`edition` is the name of its folder, and blank for a file beside `code.yaml`."""

    root: str
    edition: str
    name: str
    path: str
    content: bytes


def library_roots(folders: Iterable[PathLike]) -> tuple[Path, ...]:
    """The bundled folder, then those of NORMVERK_RULES, then the given ones."""
    named = [*filter(None, os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep)), *folders]
    roots = [bundled_root()]
    for folder in map(Path, named):
        if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
            raise InvalidInput(f"The rule folder {folder} does not exist.")
        if not (folder / "rules").is_dir() and any(folder.glob("*/code.yaml")) | any(folder.glob("**/edition.yaml")):
            raise InvalidInput(f"{folder} has no rules/ in it. Name the folder that holds rules/ and tables/.")
        roots.append(folder.resolve())
    return tuple(dict.fromkeys(roots))


def folder_name(edition_id: str) -> str:
    return edition_id.replace(":", "-")


def _entries(folder: Path) -> list[Path]:
    """Without hidden files, and the lock files that office programs leave."""
    try:
        return sorted(entry for entry in folder.iterdir() if not entry.name.startswith((".", "~")))
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise InvalidInput(f"Cannot read {folder}: {error.strerror}.") from None


def code_ids(roots: Iterable[Path]) -> list[str]:
    return sorted({entry.name for root in roots for entry in _entries(root / "rules") if entry.is_dir()})


def _misplaced(path: Path, tree: str) -> str:
    """Passed over in silence, such a file would leave an amendment out, or an older table in use."""
    for home, suffixes in _SUFFIXES.items():
        if path.suffix.lower() in suffixes and home != tree:
            return f"This file is not read here. Move it to the edition's folder under {home}/."
        if path.name.lower().endswith(tuple(f"{suffix}.txt" for suffix in suffixes)):
            return f"This file is not read, as its name ends in .txt. Name it {path.stem}."
        if not path.suffix and any(inner.suffix.lower() in suffixes for inner in _entries(path)):
            return "The files of this inner folder are not read. Move them up into the edition's folder."
    return ""


def stray_tables(roots: Collection[Path]) -> list[Fault]:
    """Folders of tables that belong to no code, as when its id is misspelt."""
    ids = code_ids(roots)
    strays = [each for root in roots for each in _entries(root / "tables") if each.is_dir() and each.name not in ids]
    return [
        Fault(Place(str(each), 1), f"There is no code {each.name} to read these tables.{suggestion(each.name, ids)}")
        for each in strays
    ]


def source_files(roots: Iterable[Path], code_id: str, faults: list[Fault]) -> list[SourceFile]:
    """The content of every file of a code, read once so that what is hashed is what is parsed."""
    files = []
    for root in roots:
        for tree, suffixes in _SUFFIXES.items():
            for entry in _entries(root / tree / code_id):
                edition, paths = (entry.name, _entries(entry)) if entry.is_dir() else ("", [entry])
                is_linked = os.path.realpath(entry) != str(entry)
                for path in paths:
                    if problem := _misplaced(path, tree):
                        faults.append(Fault(Place(str(path), 1), problem))
                    if path.suffix.lower() not in suffixes:
                        continue
                    try:
                        if (is_linked or path.is_symlink()) and not path.resolve().is_relative_to(root):
                            raise InvalidInput("This is a link to a file outside the library. Copy the file in.")
                        files.append(SourceFile(str(root), edition, path.name, str(path), read_bytes(path)))
                    except (NormverkError, RuntimeError) as error:
                        kind = "limit" if getattr(error, "kind", "") == "limit" else "invalid_rules"
                        faults.append(Fault(Place(str(path), 1), str(error), kind))
    return files
