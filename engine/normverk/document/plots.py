"""Line plots as inline SVG, drawn by Matplotlib. The same data gives the same text."""

from __future__ import annotations

import hashlib
import io
import re
import threading
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from markupsafe import Markup, escape

from normverk.document.text import harmless
from normverk.numbers import rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes

COLOURS = ("#1d4e89", "#c2571a", "#2e7d5b", "#7a4fa3")
_DASHES = ("-", "--", "-.", ":")
_STYLE: Any = {
    "svg.fonttype": "none",
    "font.size": 8.5,
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#555555",
    "axes.grid": True,
    "grid.color": "#e4e4e4",
}
# Matplotlib's settings are global, and the web server draws from several threads.
_DRAWING = threading.Lock()


class Series(NamedTuple):
    """A None in `y` breaks the line."""

    x: Sequence[float]
    y: Sequence[float | None]
    label: str = ""
    dots: bool = False
    filled: bool = False


class Mark(NamedTuple):
    x: float
    y: float
    label: str = ""


def line_plot(
    series: Sequence[Series],
    x_label: str,
    y_label: str,
    *,
    marks: Sequence[Mark] = (),
    x_lines: Sequence[float] = (),
    log: bool = False,
    y_downward: bool = False,
    size: tuple[float, float] = (6.4, 2.8),
) -> Markup:
    """`size` is in inches. Lines differ in dash as well as colour, so that they can be told apart in print."""
    import matplotlib
    from matplotlib.figure import Figure

    salt = hashlib.sha256(repr((series, marks, x_label, y_label, size)).encode()).hexdigest()[:8]
    with _DRAWING, matplotlib.rc_context(_STYLE | {"svg.hashsalt": salt}):
        figure = Figure(figsize=size, layout="constrained")
        axes = figure.add_subplot(xlabel=harmless(x_label), ylabel=harmless(y_label))
        _draw_series(axes, series, log)
        for x in x_lines:
            axes.axvline(x, color="#888888", linewidth=0.7, linestyle=":")
        if y_downward:
            axes.invert_yaxis()
        _draw_marks(axes, marks)
        if any(each.label for each in series):
            figure.legend(loc="outside upper center", ncols=2, frameon=False)
        drawn = io.StringIO()
        figure.savefig(drawn, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    svg = drawn.getvalue()
    # Group ids would repeat between the plots of one page, and the style sheet would apply to all of it.
    svg = re.sub(r'(?<=<g) id="\w+"| xmlns(:xlink)?="[^"]*"|<style.*?</style>', "", svg[svg.index("<svg") :])
    described = escape(f"{y_label} against {x_label}")
    return Markup(svg.replace("<svg", f'<svg class="plot" role="img" aria-label="{described}"', 1))


def _draw_series(axes: Axes, series: Sequence[Series], log: bool) -> None:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    for position, each in enumerate(series):
        colour, dash = COLOURS[position % len(COLOURS)], _DASHES[position % len(_DASHES)]
        y = [float("nan") if value is None else value for value in each.y]
        marker = "o" if each.dots else ""
        axes.plot(
            each.x,
            y,
            color=colour,
            linestyle=dash,
            linewidth=1.4,
            marker=marker,
            markersize=3,
            label=harmless(each.label),
        )
        if each.filled:
            axes.fill_between(each.x, y, color=colour, alpha=0.12, linewidth=0)
    if log:
        axes.set(xscale="log", yscale="log")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: rounded(round(value, 12), 6).replace("-", "−")))
        axis.set_minor_formatter(NullFormatter())


def _draw_marks(axes: Axes, marks: Sequence[Mark]) -> None:
    for mark in marks:
        axes.plot(mark.x, mark.y, "o", color="#b3261e", markersize=5.5, zorder=5)
    if marks:
        axes.margins(y=0.15)
    for mark in marks:
        left = mark.x > sum(axes.get_xlim()) / 2
        # A mark low in the plot is at a trough, where the curve runs above it.
        below = (mark.y > sum(axes.get_ylim()) / 2) == axes.yaxis_inverted()
        axes.annotate(
            harmless(mark.label),
            (mark.x, mark.y),
            (-6 if left else 6, -4 if below else 5),
            textcoords="offset points",
            horizontalalignment="right" if left else "left",
            verticalalignment="top" if below else "baseline",
            color="#b3261e",
            bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.75, "pad": 1},
        )
