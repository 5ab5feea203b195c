"""Put new folders into a user's library, whole or not at all, and never over what is there."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path

from normverk.dates import Window
from normverk.errors import InvalidInput, quoted
from normverk.files import bundled_root, write_whole


def schema_line(schema: str, depth: int = 3) -> str:
    """The comment by which an editor finds the schema of a file that lies `depth` folders down."""
    return f"# yaml-language-server: $schema={'../' * depth}schemas/{schema}.schema.json\n"


def written_date(window: Window) -> str | dict[str, str]:
    earliest, is_span, latest = window.text.partition("..")
    return {"earliest": earliest, "latest": latest} if is_span else window.text


def require_edition_id(edition_id: str) -> None:
    if not re.fullmatch(r"\w[\w.:-]{0,59}", edition_id):
        raise InvalidInput(f"{quoted(edition_id)} cannot be an edition id. Use letters, digits, '.', ':' and '-'.")


def write_folders(root: Path, folders: Mapping[Path, Mapping[str, bytes]]) -> list[Path]:
    """Write each folder's files, and the schemas that an editor needs. Gives the files."""
    if taken := next((folder for folder in folders if folder.exists()), None):
        raise InvalidInput(f"{taken} already exists, and nothing is overwritten. Choose another id.")
    _copy_schemas(root)
    _fill({folder: files for folder, files in folders.items() if files})
    return sorted(folder / name for folder, files in folders.items() for name in files)


def _copy_schemas(root: Path) -> None:
    """So that the schema line of each file works in an editor, wherever the folder is moved."""
    source = bundled_root() / "schemas"
    wanted = [source / f"{name}.schema.json" for name in ("code", "edition", "clauses")]
    for path in [*wanted, *source.glob("procedures/*.json")]:
        if not (target := root / "schemas" / path.relative_to(source)).exists():
            write_whole(target, path.read_bytes())


def _fill(folders: Mapping[Path, Mapping[str, bytes]]) -> None:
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
