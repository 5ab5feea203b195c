"""Plots of an old and a new rule."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from normverk.authoring.curves import Curves, CurveSampler, Held, Subject
from normverk.authoring.diff_data import DiffData
from normverk.authoring.layout.sides import side_name
from normverk.document.blocks import Amount, Beside, Block, Figure, Inline, joined
from normverk.document.plots import Series, line_plot
from normverk.library.rulebook import Rulebook
from normverk.units import pretty

_MOST = 2


def edition_plots(diff: DiffData, books: tuple[Rulebook, Rulebook], name: str, *, by_examples: bool) -> list[Block]:
    """Only where the two differ. With `by_examples`, also for a rule of several inputs."""
    if not all(name in book.rules for book in books):
        return []
    old, new = (Subject(book, name) for book in books)
    sampler = CurveSampler(old, new, lambda used: used if used in new.book.inputs or used in new.book.rules else "")
    found = iter(sampler.along_only_input() or (sampler.along_shared_inputs() if by_examples else ()))
    return _figures(diff, new, (each for each in found if each.old != each.new))


def counterpart_plots(diff: DiffData, old: Subject, new: Subject, link: Callable[[str], str]) -> list[Block]:
    found = CurveSampler(old, new, link).along_shared_inputs()
    return _figures(diff, new, iter(sorted(found, key=lambda each: each.old == each.new)))


def _figures(diff: DiffData, subject: Subject, found: Iterator[Curves]) -> list[Block]:
    figures = [
        [Figure(partial(_plot, diff, subject, each), _caption(diff, subject, each))] for each in islice(found, _MOST)
    ]
    return [Beside(figures, "plots")] if figures else []


def _plot(diff: DiffData, subject: Subject, curves: Curves) -> str:
    def label(title: str, unit: str) -> str:
        return f"{title} [{pretty(unit)}]" if unit else title

    is_whole = curves.along.type == "integer"
    series = [
        Series(curves.x, curves.old, side_name(diff["old"]), is_whole),
        Series(curves.x, curves.new, side_name(diff["new"]), is_whole),
    ]
    result = label(subject.name.partition(".")[2].replace("_", " "), curves.unit)
    return line_plot(series, label(curves.along.title, curves.along.unit), result, size=(5.4, 2.6))


def _caption(diff: DiffData, subject: Subject, curves: Curves) -> Inline:
    def listed(lead: str, held: Held) -> Inline:
        values: list[Inline] = [[f"{name} = ", Amount(each.value, each.unit)] for name, each in held.items()]
        return [lead, joined(", ", values)] if values else ""

    old, new = curves.held
    shared = {name: each for name, each in new.items() if old.get(name) == each}
    own = [{name: each for name, each in side.items() if name not in shared} for side in (old, new)]
    parts = [
        [f"{subject.name} over {curves.along.name}", listed(", with ", shared)],
        listed(f"in {side_name(diff['old'])}, ", own[0]),
        listed(f"in {side_name(diff['new'])}, ", own[1]),
    ]
    return [joined("; ", parts), "."]
