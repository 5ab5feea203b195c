"""The answers of one area. Whatever does not clearly answer a question leaves it open."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, cast

from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.numbers import split_unit
from normverk.procedures.figures import within
from normverk.procedures.floor import remarks
from normverk.procedures.floor.checklist import Question
from normverk.procedures.floor.details import AnswerItemData, TableRow
from normverk.procedures.floor.reading import SIZE, figure
from normverk.procedures.floor.request import AnswersRequest, EntryRequest, ItemRequest, Written
from normverk.procedures.floor.surveyed_loads import Site, SurveyedLoad, line_load_of, read_load, read_rows

QUANTITIES = {
    "service_life": "year",
    "frequency": "Hz",
    "impact_energy": "kJ",
    "torque": "kN*m",
    "mass": "kg",
    "speed": "m/s",
    "per_day": "",
    "days_per_year": "",
    "per_year": "",
}
# Beside one of these a mass rotates or strikes. Alone, it is a weight that nothing would count.
_DYNAMIC = {"frequency", "impact_energy", "torque"}


@dataclass
class AnswerItem:
    """One item of an answer. `stack` is the load and height of goods whose height the load plan will limit."""

    name: str
    remark: str = ""
    guess: bool = False
    open: bool = False
    none: bool = False
    load: SurveyedLoad | None = None
    stack: tuple[float, float] | None = None
    quantities: dict[str, float] = field(default_factory=dict)
    rows: list[TableRow] = field(default_factory=list)
    line_load: float | None = None

    @property
    def has_figures(self) -> bool:
        return bool(self.load or self.stack or self.quantities or self.rows)

    @property
    def settles_the_load(self) -> bool:
        return bool(self.load or self.stack or self.none)

    @property
    def hides_a_load(self) -> bool:
        """It gives a weight, but not as a load."""
        if self.settles_the_load or _DYNAMIC & self.quantities.keys():
            return False
        return "mass" in self.quantities or remarks.holds_a_weight(f"{self.name} {self.remark}")

    def to_dict(self) -> AnswerItemData:
        """Without what is empty."""
        described = vars(self) | {
            "load": self.load and self.load.to_dict(),
            "stack": self.stack and {"load": self.stack[0], "height": self.stack[1]},
            "quantities": [
                {"name": key, "value": each, "unit": QUANTITIES[key]} for key, each in self.quantities.items()
            ],
        }
        return cast("AnswerItemData", {key: value for key, value in described.items() if value})


class QuestionAnswer(NamedTuple):
    question: Question
    entries: list[AnswerItem]

    @property
    def open(self) -> bool:
        return any(entry.open for entry in self.entries)

    @property
    def guessed(self) -> bool:
        return any(entry.guess for entry in self.entries)

    @property
    def hides_a_load(self) -> bool:
        return any(entry.hides_a_load for entry in self.entries)

    @property
    def in_words(self) -> bool:
        """A question about loads is closed by remarks alone."""
        figures = any(entry.has_figures or entry.none for entry in self.entries)
        return bool(self.question.kind) and not (figures or self.open)


def read_answers(typed: AnswersRequest, site: Site) -> list[QuestionAnswer]:
    """One for every question, in the checklist's order."""
    questions = site.method.questions
    for key in typed:
        if key not in questions:
            hint = suggestion(key, questions) or f" It has {', '.join(questions)}."
            with within("", key):
                raise UnknownName(f"The checklist has no question {quoted(key)}.{hint}")
    answers = []
    for key, question in questions.items():
        with within(f"Question {key}", key):
            answers.append(QuestionAnswer(question, _entries(typed.get(key), question, site)))
    return answers


def _entries(typed: ItemRequest | list[ItemRequest], question: Question, site: Site) -> list[AnswerItem]:
    entries = []
    items = typed if isinstance(typed, list) else [typed]
    for position, item in enumerate(items or [None]):
        data = item if isinstance(item, dict) else _from_words(item, question)
        name = str(data.get("name", ""))
        with within(name and quoted(name), *([position] if isinstance(typed, list) else [])):
            entries.append(_entry(name, data, question, site))
    if any(entry.none for entry in entries) and any(entry.load or entry.stack for entry in entries):
        raise InvalidInput("It says none, and gives a load too. Keep one.")
    return entries


def _from_words(typed: Written | bool | None, question: Question) -> EntryRequest:
    if isinstance(typed, bool):
        typed = "yes" if typed else "no"
    text = "" if typed is None else str(typed).strip()
    if remarks.is_bare_figure(text):
        example = question.example if question.example.startswith("{") else "{point: 20 kN}"
        raise InvalidInput(f"{quoted(text)} does not say what it is a figure of. Write it like {example}.")
    return {"none": True} if remarks.says_none(text) else {"remark": text}


def _entry(name: str, data: EntryRequest, question: Question, site: Site) -> AnswerItem:
    remark = "" if data.get("remark") is None else str(data["remark"]).strip()
    entry = AnswerItem(name, remark, data.get("guess", False), data.get("open", False), data.get("none", False))
    entry.rows = read_rows(data, question)
    entry.line_load = line_load_of(entry.rows, question)
    entry.load = read_load(data, question, entry.line_load, site)
    entry.quantities = {key: _quantity(key, data.get(key)) for key in QUANTITIES if key in data}
    for first, second in (("stack", "height"), ("per_day", "days_per_year")):
        if (first in data) != (second in data):
            raise InvalidInput(f"{first} and {second} go together. Give both.")
    if "per_day" in data and "per_year" in data:
        raise InvalidInput("Give per_day or per_year, but not both.")
    if "stack" in data:
        entry.stack = figure("stack", data["stack"], "kN/m^2", SIZE), figure("height", data["height"], "m", SIZE)
    entry.open |= _leaves_open(entry, question)
    return entry


def _leaves_open(entry: AnswerItem, question: Question) -> bool:
    if entry.settles_the_load:
        return False
    if entry.hides_a_load or (entry.remark and remarks.is_doubtful(entry.remark)):
        return True
    # A yes says that there is a load, but not which.
    return not entry.has_figures and (not entry.remark or bool(question.kind and remarks.says_yes(entry.remark)))


def _quantity(key: str, typed: object) -> float:
    if key == "frequency" and isinstance(typed, str) and split_unit(typed)[1].casefold() in {"rpm", "r/min"}:
        # To Pint a revolution is an angle, so it does not convert to Hz.
        return figure(key, split_unit(typed)[0], "") / 60
    if key == "service_life":
        return figure(key, typed, QUANTITIES[key], SIZE)
    return figure(key, typed, QUANTITIES[key])
