"""Rules for every row of an uploaded table: match its columns to their inputs, and download the result."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from normverk.api.batch import BatchRun, run_batch
from normverk.api.library import Library
from normverk.batch.layout import summary_blocks
from normverk.document.blocks import Block, Notice
from normverk.document.html import fragment
from normverk.errors import InvalidInput, LimitExceeded, MissingInput, NormverkError
from normverk.library.rulebook import Rulebook
from normverk.web.downloads import Download, zipped
from normverk.web.live import CurrentLibrary, readable_books
from normverk.web.query import INPUT, SELECTION, Query, read_query, under
from normverk.web.rendering import page, status_of
from normverk.web.uploads import Files, PostedForm, Scratch, base_name, scratch
from normverk.web.views.matching import COLUMN, OPTIONS, UNIT, ColumnForm, Preview, in_page_words, preview

FORMATS = {"xlsx": "Excel workbook", "csv": "CSV", "parquet": "Parquet"}

_FURTHER = "also."
_MOST_RULES = 20
_MOST_RESULT_BYTES = 40_000_000

router = APIRouter()


@dataclass
class _Progress:
    """How far a request got. What is filled in shows, whether or not an error follows."""

    rules: list[str] = field(default_factory=list)
    choices: dict[str, str] = field(default_factory=dict)
    form: ColumnForm | None = None
    table: Preview | None = None
    passed: bool = True
    summary: Markup = field(default_factory=Markup)
    result: Preview | None = None
    downloads: list[Download] = field(default_factory=list)
    error: NormverkError | None = None


@router.get("/spreadsheet")
def start(request: Request, library: CurrentLibrary) -> Response:
    return _page(library, read_query(request, "rule", *SELECTION), {}, _Progress())


@router.post("/spreadsheet")
def run(library: CurrentLibrary, posted: PostedForm) -> Response:
    query = posted.query("rule", _FURTHER, *SELECTION, *OPTIONS, COLUMN, UNIT, INPUT, "format", "calculate")
    files = {base_name(name): content for name, content in (posted.fresh or posted.files).items()}
    progress = _Progress()
    with scratch() as folder:
        try:
            _work(library, query, files, folder, progress)
        except NormverkError as error:
            progress.error = type(error)(in_page_words(folder.unplaced(error.message)))
    return _page(library, query, files, progress)


def _page(library: Library, query: Query, files: Files, progress: _Progress) -> Response:
    codes = [(book.code, rules) for book in readable_books(library) if (rules := _rule_choices(book))]
    status = max(status_of(progress.error), 422) if progress.error else 200
    return page("spreadsheet.html", status, query=query, files=files, codes=codes, formats=FORMATS, **vars(progress))


def _rule_choices(book: Rulebook) -> dict[str, str]:
    rules = (rule for rule in book.rules.values() if rule.held and not rule.procedure and rule.name not in book.renamed)
    return {rule.name: f"{rule.title} ({rule.name})" for rule in rules if book.open_inputs(rule.name)}


def _work(library: Library, query: Query, files: Files, folder: Scratch, progress: _Progress) -> None:
    if len(files) != 1 or "rule" not in query:
        raise MissingInput("Choose one spreadsheet, and a rule.")
    code_id, _, first = query["rule"].partition(":")
    history = library.catalogue.history(code_id)
    progress.rules = list(dict.fromkeys([first, *under(query, _FURTHER).values()]))[:_MOST_RULES]
    progress.choices = _rule_choices(history.books[-1])
    progress.form = form = ColumnForm(history, progress.rules, query)
    folder.put(files)
    path = folder.folder / next(iter(files))
    progress.table = preview(path, form.expected, query.get("sheet"))
    if "calculate" not in query:
        return
    if faulty := [each.declared.title for each in form.fields.values() if each.error]:
        raise InvalidInput(f"Look at the value for all rows of: {', '.join(faulty)}.")
    if (kind := query.get("format", "xlsx")) not in FORMATS:
        raise InvalidInput(f"The result's format is one of {', '.join(FORMATS)}.")
    code = library.code(code_id, *map(query.get, SELECTION))
    out = path.with_name(f"{PurePosixPath(path.name).stem[:100]}-results.{kind}")
    done = run_batch(code, progress.rules, path, out, **form.options(progress.table))
    progress.downloads = _downloads(done, path)
    progress.result = preview(out, progress.rules)
    progress.passed, progress.summary = done.passed, _summary(done, path.name, folder)


def _downloads(done: BatchRun, source: Path) -> list[Download]:
    if done.output.stat().st_size > _MOST_RESULT_BYTES:
        raise LimitExceeded("The result is too large for a page. Choose a workbook or Parquet, or split the table.")
    files = {path.name: path.read_bytes() for path in (source, done.output, done.record_path)}
    return [
        Download("Result", done.output.name, files[done.output.name]),
        Download("Result, input and record", f"{done.output.stem}.zip", zipped(files)),
    ]


def _summary(done: BatchRun, name: str, folder: Scratch) -> Markup:
    def reworded(block: Block) -> Block:
        if isinstance(block, Notice) and isinstance(block.text, str):
            return replace(block, text=in_page_words(folder.unplaced(block.text)))
        return block

    return fragment(map(reworded, summary_blocks({**done.to_dict(), "input": name})), 3)
