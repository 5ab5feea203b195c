"""Start a code, an amendment or a corrigendum."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from normverk.api.library import Library, load
from normverk.authoring.amend import start_corrigendum, start_edition
from normverk.authoring.new_code import start_code
from normverk.dates import DateLike, Window, parse_window, today
from normverk.errors import InvalidInput
from normverk.files import PathLike, bundled_root
from normverk.library.publication import CodeInfo, Edition

FIRST_EDITION, FIRST_DAY = "1", "2000-01-01"


def init(
    code: str,
    folder: PathLike | None = None,
    *,
    title: str = "",
    edition: str = FIRST_EDITION,
    in_force: DateLike = FIRST_DAY,
    library: Library | None = None,
) -> list[Path]:
    """Start a code that passes `check`, with an example of each kind of rule, and return its files.

    `folder` is your own rule folder, which is made if need be. Nothing is overwritten.
    """
    root, whole = _own_folder(folder, library)
    if folder is None and root == bundled_root():
        raise InvalidInput("Name a folder of your own for the code, with --rules DIR.")
    if code in whole.codes():
        raise InvalidInput(
            f"The code {code} already exists. Choose another id, or add an edition with 'normverk amend'."
        )
    first = Edition(str(edition), "First edition", parse_window(in_force))
    return start_code(root, CodeInfo(code, title.strip() or f"The code {code}"), first)


def amend(
    code: str,
    edition: str,
    in_force: DateLike | None = None,
    clauses: Iterable[str] = (),
    *,
    corrects: str | None = None,
    issued: DateLike | None = None,
    transition_until: DateLike | None = None,
    folder: PathLike | None = None,
    library: Library | None = None,
) -> list[Path]:
    """Start an edition with copies of the named clauses, rules or tables, and return its files.

    With `corrects` it is a corrigendum of that edition, and its one date is the day of issue: today, if none is given.
    `folder` is your own rule folder, which is made if need be. The default is the library's last folder.
    Nothing is overwritten.
    """
    root, whole = _own_folder(folder, library)
    history = whole.catalogue.history(code)
    names = [clauses] if isinstance(clauses, str) else [str(name) for name in clauses]
    start, published, until = _window(in_force), _window(issued), _window(transition_until)
    if corrects is not None:
        if until or (start and published):
            raise InvalidInput("A corrigendum applies from the start of its edition. Give it only the day of issue.")
        corrigendum = Edition(str(edition), "", published or start or today(), corrects=str(corrects))
        return start_corrigendum(history, root, corrigendum, names)
    if not start:
        raise InvalidInput("Say when it comes into force, with --in-force DATE; or what it --corrects.")
    return start_edition(
        history, root, Edition(str(edition), "", start, transition_until=until, issued=published), names
    )


def _window(date: DateLike | None) -> Window | None:
    return None if date is None else parse_window(date)


def _own_folder(folder: PathLike | None, library: Library | None) -> tuple[Path, Library]:
    """The folder to write in, and the library with what it already holds."""
    roots = (library or load()).catalogue.roots
    root = roots[-1] if folder is None else Path(folder)
    if root == bundled_root() and not (root / "pyproject.toml").exists():
        raise InvalidInput(
            "The installed rules would be lost at an upgrade. Name a folder of your own with --rules DIR."
        )
    return root, load(*roots, *([root] if root.exists() else []))
