import re

from pytest import approx

from normverk.procedures.section import layout as report

TUBE = {"centre_line": {"points": [[0, 0], [100, 0], [100, 30], [0, 30]], "ends": "closed"}, "loadings": ["positive"]}


def strokes(page, colour):
    path = re.findall(rf'<path d="([^"]+)" stroke="{colour}"', page)[-1]
    return [[float(each) for each in re.split("[ L]", stroke)] for stroke in path.split("M")[1:]]


def test_the_drawing_marks_the_middle_of_the_compressed_flange(analyse):
    page = report.html(analyse(TUBE).outcome.to_dict())
    outline, ((start, y, end, _),) = strokes(page, "#1b1f24"), strokes(page, "#b3261e")
    left, right = outline[0][0], outline[0][2]
    assert y == min(stroke[1] for stroke in outline)
    assert abs(end - start) / (right - left) == approx(1 - 0.4246957, abs=1e-3)
    assert start + end == approx(left + right, abs=0.2)


def test_the_text_gives_results_and_findings(analyse):
    text = "\n".join(report.text(analyse(TUBE).outcome.to_dict()))
    assert re.search(r"area +\= 260 mm\^2", text)
    assert "Part 3 is partly ineffective" in text
