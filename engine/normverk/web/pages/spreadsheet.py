"""Rules, or a case, for every row of an uploaded table: match its columns to their inputs, and download the result."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from normverk.api.batch import BatchRun
from normverk.api.library import Library
from normverk.batch.layout import summary_blocks
from normverk.document.blocks import Block, Callout
from normverk.document.html import fragment
from normverk.errors import InvalidInput, LimitExceeded, MissingInput, NormverkError
from normverk.web.downloads import Download, zipped
from normverk.web.live import CurrentLibrary, readable_books
from normverk.web.query import INPUT, SELECTION, Query, read_query
from normverk.web.rendering import page, status_of
from normverk.web.uploads import Files, PostedForm, Scratch, scratch
from normverk.web.views.advice import in_page_words
from normverk.web.views.draft import Draft
from normverk.web.views.matching import COLUMN, OPTIONS, UNIT, ColumnForm, Preview, preview
from normverk.web.views.row_work import FURTHER, CaseWork, RuleWork, rule_choices

FORMATS = {"xlsx": "Excel workbook", "csv": "CSV", "parquet": "Parquet"}

_PARAMETERS = (
    "rule",
    FURTHER,
    *Draft._fields,
    "table",
    *SELECTION,
    *OPTIONS,
    COLUMN,
    UNIT,
    INPUT,
    "format",
    "calculate",
)
_MOST_RESULT_BYTES = 40_000_000

router = APIRouter()


@dataclass
class _Progress:
    """How far a request got. What is filled in shows, whether or not an error follows."""

    query: Query
    files: Files = field(default_factory=dict)
    table_name: str = ""
    draft: Draft | None = None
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
    return _page(library, _Progress(read_query(request, "rule", *SELECTION)))


@router.post("/spreadsheet")
def run(library: CurrentLibrary, posted: PostedForm) -> Response:
    query = posted.query(*_PARAMETERS)
    # The editor of a case sends no `table`: the files that come from there are the case's own.
    is_from_editor = "text" in query and "table" not in dict(posted.fields)
    table_name = query.get("table", "")
    if posted.fresh and not is_from_editor:
        posted.carried.pop(table_name, None)
        table_name = next(iter(posted.fresh))
    progress = _Progress(query, posted.files, table_name, Draft.of(posted) if "text" in query else None)
    with scratch() as folder:
        try:
            work = _work(library, folder, progress)
            if not is_from_editor:
                _match_and_run(work, folder, progress)
        except NormverkError as error:
            progress.error = type(error)(in_page_words(folder.unplaced(error.message)))
    return _page(library, progress)


def _page(library: Library, progress: _Progress) -> Response:
    codes = [] if progress.draft else [(book.code, rule_choices(book)) for book in readable_books(library)]
    status = max(status_of(progress.error), 422) if progress.error else 200
    return page("spreadsheet.html", status, codes=codes, formats=FORMATS, **vars(progress))


def _work(library: Library, folder: Scratch, progress: _Progress) -> RuleWork | CaseWork:
    if draft := progress.draft:
        folder.put(draft.among(progress.files))
        return CaseWork(draft.library(library), progress.query, folder.folder / draft.name)
    folder.put(progress.files)
    work = RuleWork(library, progress.query)
    progress.rules, progress.choices = work.rules, work.choices
    return work


def _match_and_run(work: RuleWork | CaseWork, folder: Scratch, progress: _Progress) -> None:
    if progress.table_name not in progress.files:
        raise MissingInput("Choose a spreadsheet.")
    query, path, progress.form = progress.query, folder.folder / progress.table_name, work.form
    progress.table = preview(path, work.form.expected, query.get("sheet"))
    if "calculate" not in query:
        return
    if faulty := [each.declared.title for each in work.form.fields.values() if each.error]:
        raise InvalidInput(f"Look at the value for all rows of: {', '.join(faulty)}.")
    if (kind := query.get("format", "xlsx")) not in FORMATS:
        raise InvalidInput(f"The result's format is one of {', '.join(FORMATS)}.")
    out = path.with_name(f"{path.stem[:100]}-results.{kind}")
    done = work.run(path, out, work.form.options(progress.table))
    progress.downloads = _downloads(done, path)
    results = list(done.to_dict()["results"])
    progress.result = preview(out, results).rounded(results)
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
        if isinstance(block, Callout) and isinstance(block.text, str):
            return replace(block, text=in_page_words(folder.unplaced(block.text)))
        return block

    return fragment(map(reworded, summary_blocks({**done.to_dict(), "input": name})), 3)
