"""Any case file: from an example or an upload, edited in the page, and run."""

from __future__ import annotations

from fastapi import APIRouter, Request, Response

from normverk.api.example import ExampleData, examples, examples_root, find_example
from normverk.api.library import Library
from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted
from normverk.files import decode, read_bytes
from normverk.web.live import CurrentLibrary
from normverk.web.query import read_query
from normverk.web.rendering import page, status_of
from normverk.web.uploads import Files, PostedForm, base_name, unpacked
from normverk.web.views.case_run import answer_case, line_faults
from normverk.web.views.draft import Draft, has_rules, with_plain_line_ends

router = APIRouter()


def _is_case_name(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


@router.get("/case")
def start(request: Request, library: CurrentLibrary) -> Response:
    query = read_query(request, "example", "file")
    if "example" not in query:
        listed = [(each, cases) for each in examples() if (cases := _cases_of(each))]
        return page("case_start.html", examples=listed)
    example = find_example(query["example"])
    cases = _cases_of(example)
    if (name := query.get("file", "".join(cases[:1]))) not in cases:
        raise UnknownName(f"The example {example['name']} has no case {quoted(name)}.")
    folder = examples_root() / example["name"]
    text = decode(read_bytes(folder / name))
    beside = {file: read_bytes(folder / file) for file in example["files"] if file in text and file not in cases}
    # The first line tells an editor where the schema lies, as seen from the example's own folder.
    text = text.partition("\n")[2] if text.startswith("# yaml-language-server") else text
    return _editor(library, Draft(name, text, example["name"] if has_rules(example) else ""), beside)


@router.post("/case")
def run(library: CurrentLibrary, posted: PostedForm) -> Response:
    posted.query(*Draft._fields)
    draft = Draft.of(posted)
    files = posted._replace(fresh=unpacked(posted.fresh)).files
    try:
        if cases := [name for name in files if _is_case_name(name)]:
            draft, files = _opened(cases, files)
    except NormverkError as error:
        return _editor(library, draft, posted.carried, error)
    return _editor(library, draft, files)


def _opened(cases: list[str], files: Files) -> tuple[Draft, Files]:
    """The case among some files, and the others as they lie beside it."""
    if cases[1:]:
        raise InvalidInput(f"These are {len(cases)} case files: {', '.join(cases[:5])}. Upload one at a time.")
    name = base_name(cases[0])
    folder = cases[0].removesuffix(name)
    beside = {each.removeprefix(folder): content for each, content in files.items() if each != cases[0]}
    try:
        return Draft(name, with_plain_line_ends(decode(files[cases[0]]))), beside
    except InvalidInput as error:
        raise InvalidInput(f"{name} cannot be read. {error}") from None


def _editor(library: Library, draft: Draft, files: Files, error: NormverkError | None = None) -> Response:
    answer = None
    try:
        if not error and not draft.text.strip():
            raise InvalidInput("There is no case yet. Write one, or upload a file whose name ends in .yaml.")
        answer = None if error else answer_case(library, draft, files)
    except NormverkError as raised:
        error = raised
    faults = line_faults(error, draft) if error else []
    status = max(status_of(error), 422) if error else 200
    return page("case.html", status, draft=draft, files=files, answer=answer, error=error, faults=faults)


def _cases_of(example: ExampleData) -> list[str]:
    return [file for file in example["files"] if _is_case_name(file) and "/" not in file]
