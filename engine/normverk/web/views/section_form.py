"""The form for a thin-walled section."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar, cast

from normverk.errors import MissingInput, UnknownName, quoted
from normverk.library.rulebook import Rulebook
from normverk.procedures.section.definition import SectionDefinition
from normverk.web.query import Query, under
from normverk.web.views.analysis_form import AnalysisForm, Entry, Group, procedure_rules
from normverk.web.views.typed_case import as_written

_HEIGHT = Entry("height", "Height", "mm")
_LIP = Entry("lip", "Lip", "mm", blank="none")
_LIPPED = [
    _HEIGHT,
    Entry("width", "Flange width", "mm"),
    Entry("bottom_width", "Bottom flange", "mm", blank="the same"),
    _LIP,
    Entry("lip_angle", "Lip angle", "deg", blank="90"),
]
# A field that says nothing of being blank is needed.
_DIMENSIONS = {
    "trapezoid": [
        _HEIGHT,
        Entry("pitch", "Pitch", "mm", "The length of one wave."),
        Entry("top_width", "Top flange", "mm"),
        Entry("bottom_width", "Bottom flange", "mm"),
    ],
    "hat": [
        _HEIGHT,
        Entry("top_width", "Crown width", "mm"),
        Entry("brim_width", "Brim width", "mm"),
        Entry("opening", "Opening at the brims", "mm", blank="as the crown"),
        _LIP,
    ],
    "c": _LIPPED,
    "z": _LIPPED,
    "centre_line": [
        Entry("points", "Points", "mm", "Across and up, like 60 0; 0 0; 0 150; 60 150"),
        Entry("ends", "Ends", options={"closed": "closed", "repeating": "one wave of a sheet"}, blank="open"),
        Entry(
            "edge_stiffeners",
            "Edge stiffeners",
            hint="Their elements at each open end: 1 1 for two lips, 0 0 for none.",
            blank="for open ends",
        ),
    ],
}
_GROOVED = {"trapezoid": ("top", "bottom"), "hat": ("top",)}
_OF_EVERY_PROFILE = ("thickness", "yield_stress", "corner_radius")
_LOADINGS = {"positive": "Positive bending", "negative": "Negative bending", "compression": "Compression"}


class SectionForm(AnalysisForm):
    kind = "section"
    title = "Thin-walled section"
    about = "The gross and effective properties of a cold-formed profile, by the code's rules for local buckling."
    variants: ClassVar[Mapping[str, str]] = {
        "trapezoid": "Trapezoidal sheet",
        "hat": "Hat",
        "c": "C",
        "z": "Z",
        "centre_line": "Any centre line",
    }

    def __init__(self, book: Rulebook, query: Query) -> None:
        super().__init__(book, query)
        self.shape = query.get("shape", next(iter(self.variants)))
        if self.shape not in self.variants:
            raise UnknownName(f"There is no shape {quoted(self.shape)}. The shapes are {', '.join(self.variants)}.")

    @classmethod
    def suits(cls, book: Rulebook) -> bool:
        return bool(procedure_rules(book, cls.kind))

    def groups(self) -> list[Group]:
        grooves = [
            Entry(f"{side}_grooves.{key}", f"{side.capitalize()} grooves: {key}", unit)
            for side in _GROOVED.get(self.shape, ())
            for key, unit in (("count", ""), ("width", "mm"), ("depth", "mm"))
        ]
        asked = [
            Entry("loadings", "Loading", options=_LOADINGS, blank="All three"),
            Entry("strip_width", "Width of sheet", "mm", "That the results are for.", blank="1000"),
            Entry("rotate", "Turn a member by", "deg", "Anticlockwise.", blank="0"),
        ]
        return [
            Group("The profile", _DIMENSIONS[self.shape], "Dimensions of the centre line."),
            *([Group("Grooves in the flanges", grooves, folded=True)] if grooves else []),
            Group("What to work out", asked, folded=True),
        ]

    def rules(self) -> list[str]:
        return [rule.name for rule in procedure_rules(self.book, self.kind)]

    def own_inputs(self) -> set[str]:
        own: set[str] = set()
        for rule in procedure_rules(self.book, self.kind):
            definition = cast("SectionDefinition", rule.definition)
            # The thickness is the one quantity that the procedure asks for before it sets it.
            own.update(name for quantity, name in definition["inputs"].items() if quantity != "thickness")
            own.update(*definition["conditions"].values())
        return own

    def seldom_needed(self, name: str) -> bool:
        definitions = (cast("SectionDefinition", rule.definition) for rule in procedure_rules(self.book, self.kind))
        asked = (
            each["rules"][question]["rule"]
            for each in definitions
            for question in _OF_EVERY_PROFILE
            if question in each["rules"]
        )
        return all(name not in self.book.open_inputs(rule) for rule in asked)

    def request(self) -> dict[str, object]:
        entries = _DIMENSIONS[self.shape]
        if lacking := [entry.key for entry in entries if not entry.blank and entry.key not in self.query]:
            raise MissingInput("The profile needs this.", lacking)
        shape = self.figures(*(entry.key for entry in entries))
        if "points" in shape:
            shape["points"] = self.pairs("points")
        if "edge_stiffeners" in shape:
            shape["edge_stiffeners"] = list(map(as_written, self.query["edge_stiffeners"].split()))
        for side in _GROOVED.get(self.shape, ()):
            if grooves := under(self.query, f"{side}_grooves."):
                shape[f"{side}_grooves"] = {key: as_written(typed) for key, typed in grooves.items()}
        loadings = {"loadings": [self.query["loadings"]]} if "loadings" in self.query else {}
        return {self.shape: shape, **loadings, **self.figures("strip_width", "rotate")}
