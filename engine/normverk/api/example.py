"""The bundled examples: list them, and copy one out."""

from __future__ import annotations

import re
from pathlib import Path

from typing_extensions import TypedDict

from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.files import PathLike, bundled_root, read_bytes, write_whole

ALL = "all"
_ROW = re.compile(r"^\| `([\w-]+)` \| (.*) \| `(.*)` \|$", re.MULTILINE)


class ExampleData(TypedDict):
    """`command` is run inside the example's folder. `files` are relative to it."""

    name: str
    title: str
    command: str
    files: list[str]


def examples_root() -> Path:
    return bundled_root() / "examples"


def examples() -> list[ExampleData]:
    """Every bundled example, in the order of their own index."""
    index = (examples_root() / "README.md").read_text(encoding="utf-8")
    return [
        {"name": name, "title": title, "command": command, "files": _files_in(examples_root() / name)}
        for name, title, command in _ROW.findall(index)
    ]


def find_example(name: str) -> ExampleData:
    known = {each["name"]: each for each in examples()}
    if name not in known:
        hint = suggestion(name, known) or f" The examples are {', '.join(known)}."
        raise UnknownName(f"There is no example {quoted(name)}.{hint}")
    return known[name]


def example(name: str, folder: PathLike | None = None) -> list[Path]:
    """Copy an example's files into a folder, by default one of its name, and give their paths. None is replaced.

    The name "all" copies every example, by default into `examples`, where the manual's commands look for them.
    """
    if name == ALL:
        source, files = examples_root(), [f"{each['name']}/{file}" for each in examples() for file in each["files"]]
    else:
        source, files = examples_root() / name, find_example(name)["files"]
    target = Path(source.name if folder is None else folder)
    copies = {target / file: source / file for file in files}
    if taken := [path for path in copies if path.exists() or path.is_symlink()]:
        raise InvalidInput(f"{taken[0]} exists already. Name another folder.")
    try:
        for path, original in copies.items():
            write_whole(path, read_bytes(original))
    except InvalidInput:
        for path in filter(Path.is_file, copies):
            path.unlink()
        raise
    return list(copies)


def _files_in(folder: Path) -> list[str]:
    files = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return [file.as_posix() for file in files if file.parts[0] != "out"]
