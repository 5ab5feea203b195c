"""A diff as HTML, with old and new side by side."""

from __future__ import annotations

from difflib import SequenceMatcher

from markupsafe import Markup, escape

from normverk.authoring.layout import diff_text
from normverk.document import mathml
from normverk.document.jinja import render
from normverk.document.plots import Series, line_plot
from normverk.document.steps import style_sheet
from normverk.document.text import cell_words
from normverk.formulas.syntax import parse
from normverk.model import Json
from normverk.numbers import readable
from normverk.units import pretty


def diff_page(diff: Json, fragment: Markup) -> str:
    return str(render("diff_page.html", diff=diff, body=fragment, css=style_sheet("base", "steps", "diff")))


def diff_fragment(diff: Json, curves: dict[str, Json], symbols: dict[str, str]) -> Markup:
    """`curves` holds the samples of the rules that can be plotted. The CSS is that of `steps` and `diff`."""
    return render(
        "diff.html",
        diff=diff,
        words=diff_text,
        marked=_marked,
        cell_words=cell_words,
        plots={name: _plot(diff, name, sampled) for name, sampled in curves.items()},
        formula=lambda text: mathml.formula(text, symbols),
        legend=lambda cases: _legend(cases, symbols),
    )


def _legend(cases: list[Json], symbols: dict[str, str]) -> list[tuple[str, Markup]]:
    formulas = [case[key] for case in cases for key in ("when", "formula") if case[key]]
    names = dict.fromkeys(name for formula in formulas for name in parse(formula).names)
    return [(name, mathml.symbol(symbols[name])) for name in names if symbols.get(name)]


def _marked(old: str, new: str) -> tuple[Markup, Markup]:
    """Both texts, with the words that only one of them has in <del> and <ins>."""
    before, after = (text.replace("\n", " \n ").split(" ") for text in (old, new))
    sides: tuple[list[Markup], list[Markup]] = ([], [])
    for change, a0, a1, b0, b1 in SequenceMatcher(None, before, after, autojunk=len(before) > 1000).get_opcodes():
        for parts, words, tag in ((sides[0], before[a0:a1], "del"), (sides[1], after[b0:b1], "ins")):
            if text := escape(" ".join(words)):
                parts.append(text if change == "equal" else Markup(f"<{tag}>{text}</{tag}>"))
    return Markup(" ").join(sides[0]), Markup(" ").join(sides[1])


def _plot(diff: Json, name: str, sampled: Json) -> Markup:
    def label(title: str, unit: str) -> str:
        return f"{title} [{pretty(unit)}]" if unit else title

    whole = sampled["input"]["type"] == "integer"
    series = [Series(sampled["x"], sampled[side], diff_text.side_name(diff[side]), whole) for side in ("old", "new")]
    x_label = label(sampled["input"]["title"], sampled["input"]["unit"])
    plot = line_plot(series, x_label, label(name.partition(".")[2].replace("_", " "), sampled["unit"]), size=(5.6, 2.6))
    defaults = ", ".join(f"{key} = {readable(value)}" for key, value in sampled["defaults"].items())
    caption = f"{name} over {sampled['input']['name']}" + (f", with the defaults {defaults}" if defaults else "")
    return Markup("<figure>{}<figcaption>{}.</figcaption></figure>").format(plot, caption)
