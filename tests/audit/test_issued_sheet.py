"""The sheet as it is issued, and as part of the proof."""

import hashlib
import json
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import normverk
from normverk.files import bundled_root

FAILING = "inputs: {span: 4, load: 10, capacity: 20}\nresults: [beam.utilisation]"
SVG = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'
EXAMPLES = bundled_root() / "examples"


def test_the_column_take_down_agrees_with_a_separate_calculation(library):
    # In kgf and m. SOU 1961:12 gives 2400 for the concrete (6:1), 300 and 200 for the floors (2:311), a third of their
    # sum but at least the heaviest (2:32), and 100 for the snow (2:4).
    lower, upper = 6 * 4.8, 6 * 4.8 - 5.4
    floors = [300 * lower, 200 * lower, 200 * upper, 300 * upper]
    imposed = max(sum(floors) / 3, *floors)
    own_weight = (2400 * 0.18 + 60) * (2 * lower + 3 * upper) + 5 * 2400 * 0.4**2 * (3.2 - 0.18)
    total = own_weight + imposed + 100 * upper

    run = normverk.run_case(EXAMPLES / "sou1961/office-column.yaml", library)
    assert run["building.reduced_column_load"].value == pytest.approx(imposed)
    assert run["design_load"].value == pytest.approx(total / 1000)
    assert run["utilisation"].value == pytest.approx(total / 115_000)
    assert (run.passed, run.warnings) == (True, [])

    page = run.sheet()
    headings = ["Purpose", "Results", "Warnings", "Inputs", "Areas and self-weight", "Imposed load", "Snow"]
    assert re.findall("<h2>(.*?)</h2>", page) == [*headings, "Combination and check"]
    steps = re.findall(r'class="step-title">.*?<code>(.*?)</code>', page)
    assert steps.index("floor_4") < steps.index("building.reduced_column_load") < steps.index("utilisation")
    for part in ("63-114", "A lending library on floor 1", 'class="logo"', "<strong>C3</strong>", "2:32 in summary"):
        assert part in page


def test_an_edited_sheet_is_caught_and_made_again_from_the_record_alone(run, cli, tmp_path):
    out = tmp_path / "out"
    page = run(FAILING, out=out).sheet()
    assert normverk.replay(out).sheet_matches is True
    (out / "sheet.html").write_bytes(page.replace("FAILS", "passes").encode())
    ran = cli("replay", out)
    assert ran.exit == 1
    assert "Are the sheet and drawings its own? NO." in ran.out
    assert cli("sheet", out / "record.json", "--out", out).exit == 2
    assert cli("sheet", out / "record.json", "--out", out, "--force").exit == 0
    assert (out / "sheet.html").read_bytes() == page.encode()
    (out / "sheet.html").write_bytes(page.replace("\n", "\r\n").encode())
    assert normverk.replay(out).passed


def test_an_edited_sheet_is_caught_even_if_the_record_states_its_digest(run, resealed, tmp_path):
    found = run(FAILING)
    blank = found.sheet().replace("FAILS", "passes").replace(found.record["digest"], "0" * 64)
    stated = {"sheet.html": hashlib.sha256(blank.encode()).hexdigest()}
    record = resealed(found.record, lambda record: record.update(outputs=stated))
    (tmp_path / "record.json").write_text(json.dumps(record))
    (tmp_path / "sheet.html").write_bytes(blank.replace("0" * 64, record["digest"]).encode())
    assert normverk.replay(tmp_path).sheet_matches is False


def test_an_edited_drawing_is_caught(library, tmp_path):
    drawing = normverk.run_case(EXAMPLES / "heavy-industry/paper-mill.yaml", library, tmp_path).written[0]
    assert drawing.suffix == ".svg"
    drawing.write_bytes(drawing.read_bytes().replace(b"kN", b"MN"))
    assert [each.split()[:3] for each in normverk.replay(tmp_path, library).sheet_remarks] == [
        [drawing.name, "was", "changed,"]
    ]


def test_no_sheet_is_made_of_an_edited_record_or_beside_another(run, resealed, tmp_path):
    record = run(FAILING).record
    with pytest.raises(normverk.InvalidInput, match="does not replay"):
        normverk.sheet(resealed(record, lambda each: each.update(passed=True)), tmp_path / "a")
    run("results: [load.factor]", out=tmp_path / "b")
    with pytest.raises(normverk.InvalidInput, match="another run's record"):
        normverk.sheet(record, tmp_path / "b", force=True)


def test_text_and_figures_of_the_author_run_nothing(run, case):
    (case("").parent / "a.svg").write_text(SVG)
    page = run("""
        format: 2
        project: '"; } </style><script>'
        results: [load.factor]
        sheet:
          - text: "*Note* <script>alert(1)</script> [a](javascript:alert(1)) ![b](http://example.org/b.png)"
          - {figure: a.svg, caption: '"><script>'}
    """).sheet()
    assert "<em>Note</em> &lt;script&gt;" in page
    assert not re.search("<script|<a |<svg", page)
    assert re.findall('<img [^>]*src="([^,]*)', page) == ["data:image/svg+xml;base64"]


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{figure: ../a.svg}", "not within the case's folder"),
        ("{figure: case.yaml}", "not a PNG, JPEG or SVG"),
        ("{figure: large.png}", "over 2 MB"),
        ("{figure: none.png}", "Cannot read"),
        ("{steps: [nothing]}", "no formula or analysis"),
        ("{item: P9}", "no item 'P9'"),
    ],
)
def test_a_fault_in_the_contents_is_named_with_its_line(run, case, entry, words):
    (case("").parent / "large.png").write_bytes(b"\x89PNG\r\n" + bytes(2_000_000))
    with pytest.raises(normverk.NormverkError, match=rf"case\.yaml:4: .*{words}"):
        run(f"format: 2\nresults: [load.factor]\nsheet: [{entry}]")


def test_a_sheet_over_a_layer_names_the_code_and_marks_what_was_replaced(library):
    layered = normverk.load(EXAMPLES / "project-layer")
    run = normverk.run_case(EXAMPLES / "project-layer/case.yaml", layered)
    base = run.record["layers"][1]["code"]
    assert library.catalogue.history(base).code.title in run.sheet()
    assert f"replaces {base} §" in run.sheet()


def test_two_runs_to_one_folder_leave_one_whole(run, tmp_path):
    runs = [run(FAILING.replace("20", str(capacity))) for capacity in range(20, 26)]
    assert len({each.record["digest"] for each in runs}) == len(runs)
    with ThreadPoolExecutor(len(runs)) as pool:
        list(pool.map(lambda each: each.write(tmp_path / "out", force=True), runs))
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["record.json", "sheet.html"]
    assert normverk.replay(tmp_path / "out").sheet_matches


def test_without_a_browser_a_pdf_is_refused_before_anything_is_written(run, monkeypatch, tmp_path):
    monkeypatch.delenv("NORMVERK_BROWSER", raising=False)
    monkeypatch.setattr(shutil, "which", lambda name: None)
    with pytest.raises(normverk.InvalidInput, match="Chromium, Chrome or Edge"):
        run(FAILING, out=tmp_path / "out", pdf=True)
    assert not (tmp_path / "out").exists()


def test_a_pdf_is_printed_and_goes_with_its_run(run, tmp_path):
    if not shutil.which("chromium") and not os.environ.get("NORMVERK_REQUIRE_BROWSER"):
        pytest.skip("A PDF needs chromium on PATH.")
    run(FAILING, out=tmp_path / "out", pdf=True)
    assert (tmp_path / "out/sheet.pdf").read_bytes().startswith(b"%PDF")
    run("results: [load.factor]", out=tmp_path / "out", force=True)
    assert not (tmp_path / "out/sheet.pdf").exists()
