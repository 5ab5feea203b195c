"""A finished load plan on paper: in the sheet, or as a file that prints at its true size."""

from __future__ import annotations

from typing import NamedTuple

from normverk.document.drawing import INK, Box, Canvas

# The room for a drawing between the margins of an upright A4 sheet.
COLUMN_WIDTH, _COLUMN_HEIGHT = 170, 252
_MARGIN = 10
_PAPERS = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}
_LETTERING = {"font_family": "Arial, Helvetica, sans-serif", "fill": INK, "text_rendering": "geometricPrecision"}


class PlanDrawing(NamedTuple):
    """Sizes are in mm."""

    canvas: Canvas
    width: float
    height: float

    @property
    def paper(self) -> tuple[str, int, int]:
        """The smallest that holds it, turned as needed."""
        width, height = self.width + 2 * _MARGIN, self.height + 2 * _MARGIN
        turned = [(name, *sides) for name, upright in _PAPERS.items() for sides in (upright, upright[::-1])]
        fitting = ((name, across, down) for name, across, down in turned if width <= across and height <= down)
        return next(fitting, ("", round(width + 1), round(height + 1)))

    def in_sheet(self) -> str:
        """On a page of its own size, if it is too large for the sheet's."""
        drawn = Canvas()
        drawn.group(self.canvas, **_LETTERING)
        svg = drawn.svg(round(self.width, 1), round(self.height, 1), "Load plan", unit="mm")
        if self.width <= COLUMN_WIDTH and self.height <= _COLUMN_HEIGHT:
            return svg
        _, width, height = self.paper
        page = f"load-plan-{width}-{height}"
        style = f"@page {page} {{ size: {width}mm {height}mm; margin: {_MARGIN}mm {_MARGIN - 1}mm; }}"
        return f'<div class="scroll own-page" style="page: {page}"><style>{style}</style>{svg}</div>'

    def document(self) -> str:
        _, width, height = self.paper
        sheet = Canvas()
        sheet.add("style", f"@page {{ size: {width}mm {height}mm; margin: 0 }}")
        sheet.rectangle(Box(0, 0, width, height), "#fff")
        sheet.group(self.canvas, transform=f"translate({(width - self.width) / 2:.1f} {_MARGIN})", **_LETTERING)
        return f"{sheet.svg(width, height, 'Load plan', unit='mm', own_file=True)}\n"
