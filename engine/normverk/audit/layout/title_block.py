"""What frames a sheet: its title block and revision table, the margins of each page, and its footer."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from normverk.audit.shapes import RecordData
from normverk.audit.verdict import NOT_A_SIGNATURE
from normverk.document.blocks import Block, Inline, Paragraph, Span, Table, Typeset
from normverk.document.html import fragment, inline
from normverk.library.provenance_data import SelectionData

_REVISION_COLUMNS = {
    "revision": "Rev.",
    "date": "Date",
    "description": "Description",
    "author": "Prepared",
    "checker": "Checked",
}
_LONGEST_IN_MARGIN = 70


def stated(record: RecordData, key: str) -> str:
    return str(record["case"].get(key) or "")


def title_block(record: RecordData) -> Markup:
    title = Typeset("", lambda: f"<h1>{inline(stated(record, 'title') or record['code_title'])}</h1>")
    subject = _cell("Calculation sheet", [title, _line(stated(record, "project"), "project")], "heading")
    logo = record.get("figures", {}).get(stated(record, "logo"))
    cells = [
        _div(
            "subject", subject, _job(record), Markup('<img class="logo" alt="" src="{}">').format(logo) if logo else ""
        )
    ]
    for selection in _selections(record):
        cells += [_cell("Code", _code(selection, record), "code"), _cell("Edition", _edition(selection), "edition")]
    for role, key in (("Prepared by", "author"), ("Checked by", "checker")):
        cells.append(_div("signing", _cell(role, stated(record, key)), _cell("Date", ""), _cell("Signature", "")))
    return Markup('<header class="title-block">{}</header>\n').format(Markup("\n").join(cells))


def _selections(record: RecordData) -> list[SelectionData]:
    distinct: dict[tuple[str, ...], SelectionData] = {}
    for each in (record, *record.get("other_codes", ())):
        distinct.setdefault((each["code"], each["edition_reason"], *each["editions"]), each)
    return list(distinct.values())


def _div(role: str, *content: str) -> Markup:
    return Markup('<div class="{}">{}</div>').format(role, Markup("").join(content))


def _cell(label: str, content: Inline, role: str = "") -> Markup:
    return _div(role, _div("label", label), inline(content))


def _line(text: Inline, role: str = "muted") -> Inline:
    return Typeset("", lambda: _div(role, inline(text))) if text else ""


def _revision(record: RecordData) -> str:
    revisions = record["case"].get("revisions")
    return str(revisions[-1]["revision"] or "") if revisions else ""


def _job(record: RecordData) -> Markup:
    entries = (("Job no.", stated(record, "job")), ("Revision", _revision(record)))
    return Markup("").join(_cell(label, Span(text, "strong"), "job") for label, text in entries if text)


def _code(selection: SelectionData, record: RecordData) -> Inline:
    titles = record["citations"]["titles"] if "citations" in record else {}
    below = [
        _line(["over ", Span(titles.get(code, code), "strong"), f" ({code}, edition {layer['edition']})"], "")
        for layer in selection["layers"][1:]
        for code in [layer["code"]]
    ]
    return [Span(selection["code_title"], "strong"), _line(selection["code"]), *below]


def _edition(selection: SelectionData) -> Inline:
    corrigenda = " and ".join(each["id"] for each in selection.get("corrections", ()))
    known_on = selection.get("known_on")
    return [
        Span(" or ".join(selection["editions"]), "strong"),
        corrigenda and f", corrected by {corrigenda}",
        f", as known on {known_on}" if known_on else "",
        _line(selection["edition_reason"]),
    ]


def opening_blocks(record: RecordData) -> Iterator[Block]:
    revisions = record["case"].get("revisions") or ()
    rows = [["" if each.get(key) is None else str(each[key]) for key in _REVISION_COLUMNS] for each in revisions]
    yield Table(rows, list(_REVISION_COLUMNS.values()), role="revisions")
    yield from (
        Paragraph(text, "muted") for text in dict.fromkeys(each["caveat"] for each in _selections(record)) if text
    )
    if description := stated(record, "description"):
        yield Paragraph(description, role="description")


def footer(record: RecordData, digest: str) -> Markup:
    made = (
        f"Computed {record['created'].replace('T', ' ').replace('Z', ' UTC')} with normverk {record['engine_version']}."
    )
    rounding = " Values are rounded here; the record holds them in full, and "
    lines: list[Inline] = [
        [made, rounding, Span("normverk replay record.json", "code"), " checks it and this sheet."],
        ["Record SHA-256 ", Span(digest, "code")],
        NOT_A_SIGNATURE,
    ]
    return Markup("<footer>{}</footer>\n").format(fragment(map(Paragraph, lines)))


def page_margins(record: RecordData, digest: str, items: str) -> str:
    """The project, the subject, the items and the digest on every page."""
    job, revision = stated(record, "job"), _revision(record)
    left = [job and f"Job {job}", stated(record, "project")]
    right = [stated(record, "title"), items, revision and f"Rev. {revision}"]
    return (
        f"@page {{ @top-left {{ content: {_css_text(left)}; }} @top-right {{ content: {_css_text(right)}; }} "
        f'@bottom-left {{ content: "Record SHA-256 {digest}"; }} }}\n'
    )


def item_margin(record: RecordData, item: str, role: str) -> str:
    """Names one or more items on each page of the sections that have this role."""
    revision = _revision(record)
    text = _css_text([stated(record, "title"), item, revision and f"Rev. {revision}"])
    return f".{role} {{ page: {role}; }} @page {role} {{ @top-right {{ content: {text}; }} }}\n"


def _css_text(parts: list[str]) -> str:
    """A CSS string in which no sign of the user's can end the string or the style sheet."""
    shortened = (text if len(text) <= _LONGEST_IN_MARGIN else f"{text[:_LONGEST_IN_MARGIN]}…" for text in parts if text)
    text = " ".join(" · ".join(shortened).split())
    return '"' + "".join(each if each.isalnum() or each in " .,-:" else f"\\{ord(each):06x} " for each in text) + '"'
