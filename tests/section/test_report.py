import re

from pytest import approx

from normverk.document.html import fragment
from normverk.document.terminal import as_text

TUBE = {"centre_line": {"points": [[0, 0], [100, 0], [100, 30], [0, 30]], "ends": "closed"}, "loadings": ["positive"]}


def strokes(page, colour):
    lines = re.findall(rf'<polyline points="([^"]+)" stroke="{colour}"', page)
    return [[tuple(map(float, point.split(","))) for point in line.split()] for line in lines]


def test_the_drawing_marks_the_middle_of_the_compressed_flange(analyse):
    page = fragment(analyse(TUBE).blocks())
    outline, (((start, y), (end, _)),) = strokes(page, "#1b1f24")[-1], strokes(page, "#b3261e")
    left, right = outline[0][0], outline[1][0]
    assert y == min(point[1] for point in outline)
    assert abs(end - start) / (right - left) == approx(1 - 0.4246957, abs=1e-3)
    assert start + end == approx(left + right, abs=0.2)


def test_the_text_gives_results_and_findings(analyse):
    text = as_text(analyse(TUBE).blocks())
    assert re.search(r"area +\= 260 mm\^2", text)
    assert "Part 3 is partly ineffective" in text
