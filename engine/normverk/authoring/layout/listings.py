"""The layout of `list`: the codes, or the clauses of one."""

from __future__ import annotations

from normverk.authoring.description_data import ClauseData, CodeData, CodeListing, LibraryListing
from normverk.document.answer import closing_blocks
from normverk.document.blocks import Block, Callout, Inline, Paragraph, Section, Span, Table

_NO_MATCH = Paragraph("No clause matches.")


def library_blocks(listing: LibraryListing) -> list[Block]:
    broken = [Callout("Warning", f"{each['code']} cannot be read. {each['message']}") for each in listing["broken"]]
    if "clauses" in listing:
        found = [[each["code"], each["clause"], each["title"], each["original_title"]] for each in listing["clauses"]]
        return [Table(found, ["Code", "Clause", "Title", "Original title"]) if found else _NO_MATCH, *broken]
    rows: list[list[Inline]] = [
        [code["id"], code["country"], ", ".join(each["id"] for each in code["editions"]), _title(code)]
        for code in listing["codes"]
    ]
    return [Table(rows, ["Code", "Country", "Editions", "Title"]), *broken]


def _title(code: CodeData) -> Inline:
    return [code["title"], " ", Span(f"withdrawn {code['withdrawn']}", "tag")] if code["withdrawn"] else code["title"]


def code_blocks(listing: CodeListing) -> list[Block]:
    blocks: list[Block] = [Section(listing["code_title"], closing_blocks(listing, listing["warnings"], []))]
    for clause in listing["clauses"]:
        rules = Table([[name, listing["rule_titles"][name]] for name in clause["rules"]])
        blocks.append(Section(clause_heading(clause), [rules]))
    if not listing["clauses"]:
        blocks.append(_NO_MATCH)
    if listing["absent"]:
        blocks.append(
            Callout("Only in other editions", ", ".join(each["clause"] for each in listing["absent"]), "muted")
        )
    for layer in listing["layers"][1:]:
        command = f"normverk list {layer['code']} --edition {layer['edition']}"
        blocks.append(Paragraph(f"It also answers the rules of {layer['code']}; '{command}' shows them.", "muted"))
    return blocks


def clause_heading(clause: ClauseData) -> Inline:
    return [f"{clause['clause']}  {clause['title']}", force_tag(clause["force"])]


def force_tag(force: str) -> Inline:
    return "" if force == "requirement" else [" ", Span(force, "tag")]
