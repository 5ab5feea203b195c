"""The bundled codes, with the user's own folders over them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from normverk.api.code import Code
from normverk.dates import DateLike
from normverk.errors import InvalidInput, InvalidRules, LimitExceeded
from normverk.files import PathLike
from normverk.library.catalogue import Catalogue
from normverk.library.folders import code_ids, folder_name

# What only some methods need is imported in them, so that one evaluation starts quickly.
if TYPE_CHECKING:
    from normverk.api.diff import Diff
    from normverk.authoring.check import CheckReport
    from normverk.authoring.description_data import LibraryListing


class Library:
    """A code is read when first asked for, and stays as it was then. Load again to see later edits.

    With `cache` false, nothing is read from or written to the cache on disk.
    """

    def __init__(self, *folders: PathLike, cache: bool = True) -> None:
        self.catalogue = Catalogue(folders, use_cache=cache)

    def codes(self) -> list[str]:
        return self.catalogue.ids()

    def code(
        self, code: str, on: DateLike | None = None, edition: str | None = None, known_on: DateLike | None = None
    ) -> Code:
        """A code as it read on a date, or in an edition; with neither, the newest held.

        With `known_on`, it is as the library stood on that day: without the corrigenda that were issued later.
        """
        history = self.catalogue.history(code).as_known_on(known_on)
        return Code(history, history.select(on, edition))

    def listing(self, search: str = "") -> LibraryListing:
        """The codes, and with `search` the clauses of their newest editions that hold every word, the best first."""
        from normverk.authoring.descriptions import describe_clause, describe_code
        from normverk.authoring.search import find_clauses

        listing: LibraryListing = {"codes": [], "broken": []}
        newest = []
        for code_id in self.codes():
            try:
                history = self.catalogue.history(code_id)
            except (InvalidRules, LimitExceeded) as error:
                listing["broken"].append({"code": code_id, "kind": error.kind, "message": error.message})
                continue
            listing["codes"].append(describe_code(history))
            newest.append(history.books[-1])
        if search:
            listing["clauses"] = [describe_clause(hit.clause) for hit in find_clauses(newest, search)]
        return listing

    def check(self, *codes: str) -> CheckReport:
        """Check the named codes, or all, from their files and not from the cache."""
        from normverk.authoring.check import check_codes

        return check_codes(Catalogue(self.catalogue.roots, use_cache=False), codes or self.codes())

    def diff(self, code: str, old: DateLike | None = None, new: DateLike | None = None, **options: Any) -> Diff:
        """Compare two editions, each an id or a date. `normverk.diff` lists the options."""
        from normverk.api.diff import diff

        return diff(self, code, old, new, **options)


def load(*folders: PathLike) -> Library:
    """The bundled codes, with the folders of NORMVERK_RULES and then `folders` laid over them."""
    return Library(*folders)


def check(folder: PathLike | None = None, library: Library | None = None) -> CheckReport:
    """Check the codes that a folder brings or amends, and those that extend them; without a folder, all."""
    library = library or load()
    if folder is None:
        return library.check()
    library = load(*library.catalogue.roots, folder)
    if not (codes := code_ids([Path(folder)])):
        raise InvalidInput(f"{folder} has no code in its rules/ folder, so there is nothing to check.")
    report = library.check(*codes, *library.catalogue.extending(codes))
    report.superseded = [
        each for each in report.superseded if Path(folder, "rules", each["code"], folder_name(each["edition"])).is_dir()
    ]
    return report
