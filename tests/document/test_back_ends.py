import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from normverk.document import blocks as b
from normverk.document import console, terminal
from normverk.document.html import fragment
from normverk.document.narrow import spelled_for
from normverk.document.plots import Mark, Series, line_plot

ROOT = Path(__file__).parents[2]
TRICK = '<script>"\x1b[2J[bold]'
EVERY_BLOCK = [
    b.Heading(TRICK),
    b.Paragraph([b.Span(TRICK, "code", "javascript:x"), b.Amount(TRICK, TRICK)]),
    b.Bullets([TRICK]),
    b.Verbatim([TRICK]),
    b.Section(TRICK, [b.Table([[TRICK]], [TRICK]), b.Beside([[b.Callout(TRICK, TRICK)]])]),
    b.NumberedStep(1, TRICK, TRICK, [TRICK], [b.Equation(TRICK, [TRICK])]),
]


class Screen(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def on_screen(monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "40")

    def show(blocks):
        console.show(blocks, screen := Screen(), str)
        return screen.getvalue()

    return show


def test_text_stays_text(on_screen):
    page, lines = fragment(EVERY_BLOCK), terminal.as_text(EVERY_BLOCK)
    assert page.count("&lt;script&gt;") == lines.count("<script>") == 16
    assert not re.search("<script|\x1b|javascript:", page)
    assert "\x1b[2J" not in lines + on_screen(EVERY_BLOCK)
    assert "[bold]" in on_screen(EVERY_BLOCK)


def test_colour_follows_the_verdict_and_not_the_words(on_screen):
    assert "\x1b[1;31mFAILS" in on_screen([b.Paragraph(b.verdict(False))])
    assert on_screen([b.Paragraph("Pier FAILS")]) == "Pier FAILS\n"


def test_wrapped_text_stays_in_its_column(on_screen):
    lines = on_screen([b.Equation("k", ["aaaaaaaa + bbbbbbbb + cccccccc + dddddddd"])]).splitlines()
    assert lines[1].rstrip() == "    dddddddd"
    first, second = on_screen([b.Table([["wind", "1", "A note that is far too long for one line"]])]).splitlines()
    assert len(second) - len(second.lstrip()) == first.index("A note")


def test_a_terminal_draws_nothing():
    def never():
        raise AssertionError

    blocks = [b.Figure(never), b.Detail(never), b.Paragraph(b.Typeset("a", never))]
    assert terminal.lines(blocks) == ["a"]


def test_a_plot_puts_each_value_in_proportion():
    plot = line_plot([Series([0, 1, 4, 5, 6], [0, 10, 20, None, 5])], "x", "<y>", marks=[Mark(1, 10, "a")])
    line = re.search(r'points="([^"]*)" stroke="#1d4e89"', plot)[1]
    (x0, y0), (x1, y1), (x2, y2) = ([float(each) for each in point.split(",")] for point in line.split())
    assert ((x1 - x0) / (x2 - x0), (y1 - y0) / (y2 - y0)) == pytest.approx((0.25, 0.5), abs=1e-3)
    assert y2 < y0
    assert "&lt;y&gt;" in plot


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("values", [[], [0, 0], [5, 5], [1e-300, 2e-300], [-1e308, 1e308], [1, 1 + 1e-15], [1e-9, 1e9]])
def test_any_finite_data_can_be_plotted(values, log):
    assert not re.search(r"\b(nan|inf)\b", line_plot([Series(values, values)], "x", "y", log=log))


def test_signs_are_spelled_out_for_a_narrow_code_page():
    assert spelled_for("−0.4 α ≤ Σλ₁ mm⁴ m² på", "cp1252") == "-0.4 alpha <= Sigmalambda1 mm^4 m² på"
    assert spelled_for("Håbo Habo 10⁻⁵ ½", "ascii") == "Haabo Habo 10^-5 1/2"


def test_every_sign_in_the_bundled_codes_has_a_spelling():
    files = [*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("tables/**/*.csv")]
    signs = {sign for path in files for sign in path.read_text(encoding="utf-8")} - {"\\"}
    assert [sign for sign in signs if "\\" in spelled_for(sign, "ascii")] == []


def test_show_loses_no_sign_in_a_narrow_code_page():
    command = [sys.executable, "-m", "normverk", "show", "sou1961", "2:531"]
    shown = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "cp1252"}).decode("cp1252")
    assert ("-0.4" in shown, "alpha" in shown, "?" in shown) == (True, True, False)
