"""The codes, their clauses and their tables."""

from __future__ import annotations

from fastapi import APIRouter, Request, Response

from normverk.authoring.description_data import ClauseData
from normverk.authoring.descriptions import describe_clause
from normverk.authoring.search import Passage, find_clauses, search_in
from normverk.authoring.word_forms import languages_of
from normverk.dates import today
from normverk.errors import UnknownName, quoted, suggestion
from normverk.library.rulebook import Rulebook
from normverk.web.live import CurrentLibrary, readable_histories
from normverk.web.query import SELECTION, read_form
from normverk.web.rendering import Reader, page
from normverk.web.views.code_lives import countries
from normverk.web.views.rule_wording import Wording
from normverk.web.views.tables import TableHit, found_in_tables, tables_of

router = APIRouter()


@router.get("/")
def codes(request: Request, library: CurrentLibrary) -> Response:
    search = read_form(request, "search").get("search", "")
    listing = library.listing(search)
    books = {code["id"]: library.code(code["id"]).selection.book for code in listing["codes"]}
    if not search:
        return page("codes.html", listing=listing, books=books)
    named = [book for book in books.values() if _is_named(book, search)]
    tables = [(book, hits) for book in books.values() if (hits := _own_tables(book, search))]
    return page("search.html", search=search, listing=listing, books=books, named=named, tables=tables)


def _is_named(book: Rulebook, search: str) -> bool:
    code = book.code
    native = Passage(" ".join([code.original_title, code.issuer, *code.replaces]), 1, languages_of(code.country))
    return bool(search_in([book], search).score([Passage(f"{code.id} {code.title} {code.description}"), native]))


def _own_tables(book: Rulebook, search: str) -> list[TableHit]:
    return [hit for hit in found_in_tables(book, search) if hit.table.rules[0].origin.code == book.code.id]


@router.get("/timeline")
def timeline(request: Request, library: CurrentLibrary) -> Response:
    read_form(request)
    return page("timeline.html", countries=countries(readable_histories(library), today().latest))


@router.get("/codes/{code_id}")
def contents(request: Request, library: CurrentLibrary, code_id: str) -> Response:
    reader = Reader(request, library, code_id, read_form(request, *SELECTION, "search"))
    code, search = reader.code(), reader.query.get("search", "")
    book = code.selection.book
    return reader.page(
        "contents.html",
        book=book,
        search=search,
        listing=code.listing(search),
        inherited=[(layer, found) for layer in book.layers[1:] if (found := _inherited(book, layer, search))],
        tables=found_in_tables(book, search) if search else [],
    )


def _inherited(book: Rulebook, layer: Rulebook, search: str) -> list[ClauseData]:
    """The clauses of a code under this one, with the rules that no upper layer replaces."""
    clauses = [
        describe_clause(clause)
        | {"rules": [name for name in clause.rules if book.rules[name].origin.code == layer.code.id]}
        for clause, _ in find_clauses([layer], search)
    ]
    return [clause for clause in clauses if clause["rules"]]


@router.get("/codes/{code_id}/clauses/{clause_id}")
def clause(request: Request, library: CurrentLibrary, code_id: str, clause_id: str) -> Response:
    reader = Reader(request, library, code_id, read_form(request, *SELECTION))
    code = reader.code()
    book, shown = code.selection.book, code.show(clause_id)
    if "clause" not in shown:
        raise UnknownName(f"{code_id} has no clause {quoted(clause_id)}; that is the name of a rule.")
    # The number in the address may be one that the clause has in another edition.
    found = book.clauses[shown["clause"]["clause"]]
    clauses = [None, *book.clauses.values(), None]
    position = clauses.index(found)
    return reader.page(
        "clause.html",
        clause=found,
        history=shown["clause"]["history"],
        wording=Wording(book, reader.links, library),
        before=clauses[position - 1],
        after=clauses[position + 1],
    )


@router.get("/codes/{code_id}/tables")
def tables(request: Request, library: CurrentLibrary, code_id: str) -> Response:
    reader = Reader(request, library, code_id, read_form(request, *SELECTION))
    book = reader.code().selection.book
    return reader.page("tables.html", tables=tables_of(book), wording=Wording(book, reader.links, library))


@router.get("/codes/{code_id}/tables/{name}")
def table(request: Request, library: CurrentLibrary, code_id: str, name: str) -> Response:
    reader = Reader(request, library, code_id, read_form(request, *SELECTION, "search"))
    selection = reader.code().selection
    held = tables_of(selection.book)
    # Two layers may each have a table of this name.
    if not (named := [each for each in held if each.name == name]):
        hint = suggestion(name, [each.name for each in held])
        raise UnknownName(f"Edition {selection.book.edition.id} of {code_id} has no table {quoted(name)}.{hint}")
    for rule in (rule for each in named for rule in each.rules):
        selection.require_agreement(rule.name)
    search = reader.query.get("search", "")
    return reader.page(
        "table.html", tables=named, search=search, wording=Wording(selection.book, reader.links, library)
    )
