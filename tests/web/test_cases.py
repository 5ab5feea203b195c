import io
import json
import zipfile

import pytest

import normverk
from normverk.web.views.forms import Form

BEAM = "format: 1\ncode: demo\ninputs:\n  length: 6\nresults: [beam.check]\n"
COMBINED = "format: 1\ncode: eurocode\nanalyses:\n  sls: {combine: {set: characteristic, actions: {file: %s}}}\n"
ACTIONS = b"name;kind;category;M [kN*m]\nOwn;permanent;;100,5\nWind;variable;wind;20\n"


def results(page):
    return {name: each["value"] for name, each in json.loads(page.downloads["record.json"])["results"].items()}


def test_every_example_is_offered_and_one_with_its_own_rules_or_tables_runs(site):
    offered = [link for link in site.page("/case").links if "example=" in link]
    cases = [
        file for each in normverk.examples() for file in each["files"] if file.endswith(".yaml") and "/" not in file
    ]
    assert len(offered) == len(cases)
    for name in ("project-layer", "combinations"):
        opened = site.page("/case", {"example": name})
        text = opened.downloads[opened.hidden["name"]].decode()
        again = site.submit("/case", opened.hidden | {"text": text})
        assert results(again) == results(opened) != {}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_uploaded_case_gives_a_sheet_and_a_record_that_belong_together(site, demo, encoding):
    page = site.submit("/case", files={"bro.yaml": f"title: Åby\n{BEAM}".replace("\n", "\r\n").encode(encoding)})
    record = json.loads(page.downloads["record.json"])
    assert (page.result, record["case"]["title"], results(page)) == ("Every check passes", "Åby", {"beam.check": 0.75})
    assert record["digest"] in page.downloads["sheet.html"].decode()
    assert normverk.replay(record, normverk.load(demo)).passed
    with zipfile.ZipFile(io.BytesIO(page.downloads["calculation.zip"])) as archive:
        assert sorted(archive.namelist()) == ["bro.yaml", "record.json", "sheet.html"]


def test_a_failing_check_is_named(site):
    page = site.submit("/case", {"text": BEAM.replace("6", "9")})
    assert page.result == "A check FAILS" and "The case FAILS in beam.check" in page.text


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [("6", "6 kg", 4), ("beam.check", "beam.chek", 5), ("demo", "dmo", 2), ("  length", "\tl", 4)],
)
def test_an_error_shows_at_its_line_and_the_text_is_kept(site, old, new, line):
    page = site.submit("/case", {"text": BEAM.replace(old, new)})
    assert page.status == 422 and f"Line {line}: " in page.alert and f'id="line-{line}" class="faulty"' in page.html
    assert f">\n{BEAM.replace(old, new)}</textarea>" in page.html


@pytest.mark.parametrize("name", ["actions.csv", "tables/actions.csv"])
def test_a_table_is_uploaded_beside_its_case_and_stays_for_the_next_run(site, name):
    lacking = site.submit("/case", files={"case.yml": (COMBINED % name).encode()})
    assert f"Line 4: Cannot read {name}" in lacking.alert
    text = {"text": COMBINED % name}
    page = site.submit("/case", lacking.hidden | text, {"actions.csv": ACTIONS})
    assert results(page)["sls.M_max"] == results(site.submit("/case", page.hidden | text))["sls.M_max"] == 120.5
    assert site.submit("/case", page.hidden | text | {"remove": "actions.csv"}).status == 422
    assert results(site.submit("/case", files={"job.zip": page.downloads["calculation.zip"]})) == results(page)


def test_a_figure_is_uploaded_beside_its_case(site):
    figure = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>'
    case = BEAM.replace("format: 1", "format: 2") + "sheet: [{figure: figures/plan.svg}]\n"
    assert "Line 6: " in site.submit("/case", {"text": case}).alert
    page = site.submit("/case", {"text": case}, {"plan.svg": figure})
    assert b"data:image/svg+xml" in page.downloads["sheet.html"]


def test_the_beam_form(site):
    own = {"load1.type": "uniform", "load1.value": "10", "load1.kind": "permanent"}
    asked = {"code": "demo", "spans": "20", **own, "model": "cart.axle", "calculate": "1"}
    assert site.page("/beam", asked).errors == {"in.width": "This is needed."}
    page = site.page("/beam", asked | {"in.width": "1"})
    # qL^2/8 + PL/4, with an axle of 100 kN.
    assert results(page)["beam.moment_max"] == pytest.approx(500 + 500)
    assert results(site.submit("/case", {"text": page.hidden["text"]})) == results(page)
    assert "load2.kind" in site.page("/beam", asked | {"load2.type": "point", "load2.value": "5"}).errors
    assert "depths" in site.page("/beam", asked | {"depths": "0 1 20"}).errors
    assert site.page("/beam", asked | {"load1.valeu": "5"}).status == 404


def test_the_combination_form(site):
    asked = {"code": "eurocode", "set": "characteristic", "calculate": "1"}
    asked |= {"action1.name": "Own", "action1.kind": "permanent", "action1.M": "100,5"}
    asked |= {"action2.name": "Wind", "action2.kind": "variable", "action2.category": "wind", "action2.M": "0.02 MN*m"}
    assert results(site.page("/combine", asked)) == {"combine.M_max": 120.5, "combine.M_min": 100.5}
    assert list(site.page("/combine", asked | {"action1.V": "3"}).errors) == ["action2.V"]


def test_the_section_form(site):
    asked = {"code": "b6", "shape": "c", "height": "100", "width": "4 cm", "loadings": "compression", "calculate": "1"}
    assert "in.thickness" in site.page("/section", asked).errors
    page = site.page("/section", asked | {"in.thickness": "2", "in.yield_strength": "320"})
    assert results(page)["section.area"] == pytest.approx((100 + 2 * 40) * 2)
    line = {"shape": "centre_line", "points": "40 0; 0 0; 0 100; 40 100", "edge_stiffeners": "0 0", "calculate": "1"}
    drawn = site.page("/section", line | {"in.thickness": "2", "in.yield_strength": "320"})
    assert results(drawn)["section.area"] == pytest.approx((100 + 2 * 40) * 2)


def test_every_bundled_rule_and_code_has_its_form(site, library):
    for code in library.codes():
        book = library.code(code).selection.book
        assert all(name not in Form(book, [name], {}, "in.").fields for name in book.rules), code
    for kind in ("beam", "combine"):
        links = [link for link in site.page(f"/{kind}").links if link.startswith(f"/{kind}?")]
        assert links and all(site.page(link).status == 200 for link in links)
