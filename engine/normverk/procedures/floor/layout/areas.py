"""What a survey found for one area, and the answers that it rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from normverk.document.blocks import Amount, Block, Brief, Detail, Inline, Paragraph, Section, Span, Table, joined
from normverk.document.terminal import plain
from normverk.numbers import rounded
from normverk.procedures.floor.details import (
    AnswerItemData,
    AreaData,
    AreaLoadData,
    ChecklistPartData,
    CoverFigure,
    QuestionData,
)
from normverk.procedures.floor.layout import words

_TREATMENTS = {"fixed": "at its place", "free": "by q and P", "waived": "not in this safety class"}
_LEAST: dict[CoverFigure, str] = {"least_q": "Least q alone", "least_q_with_P": "Least q with P"}


def area_section(area: AreaData, checklist: Sequence[ChecklistPartData]) -> Section:
    total, still_open = len(area["answers"]), len(area["open"])
    answered = f"{total - still_open} of {words.counted(total, 'question')} answered"
    heading = f"{area['name']}: {answered}, {len(area['guessed'])} guessed, {still_open} open"
    return Section(
        heading,
        [
            Brief([_unsettled_answers(area, checklist)]),
            Detail(lambda: list(_unsettled_questions(area))),
            *_loads(area),
            Detail(lambda: _demands(area)),
            *_findings(area),
        ],
        "floor",
    )


def _unsettled_answers(area: AreaData, checklist: Sequence[ChecklistPartData]) -> Table:
    """A terminal has no table of answers to look them up in."""
    asks = {question["id"]: question["ask"] for part in checklist for question in part["questions"]}
    rows = [["Open", key, _shortened(asks[key])] for key in area["open"]]
    for key in area["guessed"]:
        guesses = (each for each in area["answers"][key] if each.get("guess"))
        rows += (["Guess", key, _shortened(plain(words.item_words(each)))] for each in guesses)
    return Table(rows)


def _shortened(text: str, width: int = 96) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: width - 4].rsplit(" ", 1)[0] + " ..."


def _unsettled_questions(area: AreaData) -> Iterator[Paragraph]:
    for label, keys in ((Span("Open: ", "fail"), area["open"]), (Span("Guessed: ", "warning"), area["guessed"])):
        if keys:
            yield Paragraph([label, ", ".join(keys), "."])


def _loads(area: AreaData) -> list[Block]:
    if not area["loads"]:
        return []
    members = [member["name"].capitalize() for member in area["members"]]
    title = "Loads, and their equal q in kN/m² for moment / shear:" if members else "Loads:"
    header = ["Load", "Size", "Kind", *members, "Designed for"]
    return [Paragraph(title), Table([_load_row(load) for load in area["loads"]], header, range(3, len(header) - 1))]


def _load_row(load: AreaLoadData) -> list[Inline]:
    figures = [rounded(each, 3) for each in load["equivalent_q"]]
    return [
        joined(" ", [load["name"], Span("guess", "tag") if load["guess"] else ""]),
        words.load_size(load),
        f"{load['duration']}-term" if load["kind"] == "variable" else load["kind"],
        *map(" / ".join, zip(figures[::2], figures[1::2], strict=True)),
        _TREATMENTS[load["role"]] + ("" if load["factor"] == 1 else f", times {rounded(load['factor'])}"),
    ]


def _demands(area: AreaData) -> list[Block]:
    sizes: dict[str, Inline] = {
        each["name"]: [
            f"{each['name'].capitalize()} ",
            Span(f"span {rounded(each['span'])} m, ", "muted"),
            Span(f"{'strip' if each['strip'] else 'spacing'} {rounded(each['width'])} m", "muted"),
        ]
        for each in area["members"]
    }
    rows: list[list[Inline]] = [
        [
            sizes.pop(row["member"], ""),
            row["effect"],
            row["load"],
            Amount(row["least_q"]),
            "–" if row["least_q_with_P"] is None else Amount(row["least_q_with_P"]),
            "–" if row["utilisation"] is None else Amount(row["utilisation"], check=True, digits=3),
        ]
        for row in area["cover"]["rows"]
    ]
    header = ["Member", "Effect", "Largest load", "q alone", "q with P", "Utilisation"]
    return [Paragraph("What the free loads need, in kN/m²:"), Table(rows, header, (3, 4, 5))] if rows else []


def _findings(area: AreaData) -> Iterator[Paragraph]:
    for key, title in _LEAST.items():
        if row := area["cover"][key]:
            yield Paragraph([title, ", so far: " if area["open"] else ": ", words.least_words(row, key)])
    chosen: Inline = ["Chosen: ", joined(", ", words.chosen(q=area["q"], P=area["P"])), ". "]
    yield Paragraph(["" if area["q"] is area["P"] is None else chosen, words.verdict_words(area)])
    yield from (Paragraph(sentence, "muted") for sentence in words.left_out(area))
    places = [("anywhere", area["stacks"]), *((f"on {strip['name']}", strip["stacks"]) for strip in area["strips"])]
    for where, stacks in places:
        yield from (Paragraph([f"Stack {where}: ", words.stack_words(stack)]) for stack in stacks)
    yield from (Paragraph([f"{cycles['name']}: ", words.cycle_words(cycles)]) for cycles in area["cycles"])


def answers_section(area: AreaData, checklist: Sequence[ChecklistPartData]) -> Section:
    rows: list[Sequence[Inline]] = []
    for part in checklist:
        rows.append([Span(part["clause"], "strong"), Span(part["heading"], "strong"), ""])
        for question in part["questions"]:
            lines = [line for item in area["answers"][question["id"]] for line in _item_lines(item, question)]
            rows.append([question["id"], question["ask"], joined("\n", lines)])
    return Section(f"Answers: {area['name']}", [Table(rows, role="wide floor-answers")], "floor")


def _item_lines(item: AnswerItemData, question: QuestionData) -> Iterator[Inline]:
    marks: list[Inline] = [Span("open", "fail")] if item.get("open") else []
    marks += [Span("guess", "warning")] if item.get("guess") else []
    yield joined(" ", [*marks, words.item_words(item)])
    for row in item.get("rows", ()):
        cells: list[Inline] = [
            [f"{column['title']} ", Amount(cell, column.get("unit", ""))]
            for column in question["columns"]
            if (cell := row[column["key"]]) is not None
        ]
        yield ["– ", joined("; ", cells)]
