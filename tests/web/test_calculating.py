import io
import json
import zipfile

import pytest

import normverk

# At 45 degrees the shape factor is halfway from 0.8 to 0.2, so the load is 0.5 * 2 * 3 = 3 kN/m.
ROOF = {"town": "Åby", "pitch": "45", "width": "3"}


def test_a_new_form_has_the_inputs_with_units_choices_and_defaults_and_no_errors(site):
    page = site.page("/codes/demo/rules/snow.line_load")
    assert page.fields[:5] == ["in.town", "in.pitch", "in.width", "in.sheltered", "in.snow.shelter"]
    assert {"in.snow.shape", "in.snow.ground"} <= set(page.fields)
    assert '<option value="Berga">' in page.html and "no (default)" in page.text and "from 0 to 90" in page.text
    assert (page.result, page.errors) == (None, {})


def test_the_result_comes_with_its_steps_and_edition(site):
    page = site.calculate("snow.line_load", ROOF | {"width": "3000 mm", "town": "ABY"})
    assert page.result == "3 kN/m"
    assert '<option value="Åby" selected>' in page.html
    assert "demo, edition 2000, § 1:1. Historical code" in page.text
    assert "Table of shapes" in page.text and "The figure is read as straight lines." in page.text


def test_a_sent_form_leads_to_a_short_address(site):
    page = site.page("/codes/demo/rules/beam.check?in.length=+4+&in.beam.limit=&unit=&calculate=1")
    assert (page.address, page.result) == ("/codes/demo/rules/beam.check?in.length=4", "0.5")


def test_another_edition_keeps_the_inputs(site):
    assert "/codes/demo/rules/beam.check?edition=1990&in.length=4" in site.calculate("beam.check", {"length": 4}).links


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"pitch": "100", "width": "3 kg"}, {"in.pitch": "at most 90", "in.width": "cannot be converted"}),
        ({"width": "1,400"}, {"in.width": "could be 1.400 or 1400"}),
        ({"town": "Bergen"}, {"in.town": "not one of"}),
        ({"pitch": "", "width": ""}, {"in.pitch": "needed", "in.width": "needed"}),
        ({"width": "11"}, {"in.width": "Wider roofs drift."}),
        ({"pitch": "70"}, {"in.pitch": "outside Table of shapes"}),
        ({"sheltered": "yes"}, {"in.snow.shelter": "needed"}),
        ({"town": "Dala"}, {"in.snow.ground": "needed"}),
        ({"sheltered": "yes", "snow.shelter": "0.5"}, {"in.snow.shelter": "at least 1"}),
    ],
)
def test_each_error_stands_beside_its_field(site, change, errors):
    page = site.calculate("snow.line_load", ROOF | change)
    assert page.result is None
    assert page.errors.keys() == errors.keys()
    assert all(words in page.errors[key] for key, words in errors.items())


def test_a_form_sent_empty_names_what_is_needed(site):
    assert site.page("/codes/demo/rules/beam.check?in.length=&calculate=1").errors == {"in.length": "This is needed."}


def test_a_gap_in_the_source_can_be_filled_and_then_warns(site):
    inputs = ROOF | {"sheltered": "true", "snow.shelter": "1.2"}
    page = site.calculate("snow.line_load", inputs, **{"reason.snow.shelter": "From another copy."})
    assert page.result == "3.6 kN/m"
    assert "is not the code's own value. Reason: From another copy." in page.text


def test_a_gap_in_the_asked_rule_has_a_field(site):
    assert site.calculate("snow.ground", {"town": "Dala"}).errors == {"in.snow.ground": "This is needed."}


def test_an_override_marks_the_input_that_it_makes_idle(site):
    page = site.calculate("snow.line_load", ROOF | {"snow.shape": "1"})
    assert page.result == "6 kN/m"
    assert page.text.count("not used in this case") == 1


def test_range_and_uncertain_readings_warn(site):
    page = site.calculate("snow.ground", {"town": "Berga"})
    assert page.result == "4 kN/m²"
    assert "Warning (range)." in page.text and "Warning (uncertain)." in page.text


def test_a_failed_check_says_so(site):
    page = site.calculate("beam.check", {"length": "8.0001"})
    assert page.result == "1.00001" and 'class="result fails"' in page.html


def test_an_input_that_a_rule_sets_itself_has_no_field(site):
    assert [key for key in site.page("/codes/demo/rules/beam.square").fields if key.count(".") == 1] == ["in.width"]


def test_the_result_can_be_had_in_another_unit(site):
    assert site.calculate("snow.line_load", ROOF, unit="N/m").result == "3000 N/m"
    page = site.calculate("snow.line_load", ROOF, unit="kg")
    assert page.result is None and list(page.errors) == ["unit"]


def test_an_input_may_be_named_like_an_option(site):
    assert site.calculate("beam.count", {"unit": 4}).result == "5"


@pytest.mark.parametrize("query", ["length=4", "in.lenght=4", "date=1995", "in.length=5&in.length=6"])
def test_no_parameter_is_passed_over(site, query):
    page = site.page(f"/codes/demo/rules/beam.check?in.length=4&{query}")
    assert page.result is None and 'role="alert"' in page.html


def test_a_rule_of_a_later_edition_has_no_form(site):
    page = site.page("/codes/demo/rules/fire.minutes?on=1995")
    assert (page.result, page.fields) == (None, []) and "Not in force." in page.text


@pytest.fixture
def downloads(site):
    inputs = ROOF | {"width": "3000 mm", "sheltered": "ja", "snow.shelter": "1.2"}
    query = {"on": "1995", "project": "Barn: no. 7", "reason.snow.shelter": "From another copy."}
    links = site.calculate("snow.line_load", inputs, **query).links
    return {link.split("/")[5].partition("?")[0]: link for link in links if link.count("/") == 5}


def test_the_downloaded_case_runs_and_the_record_replays(site, downloads, demo, tmp_path):
    for name in ("case.yaml", "record.json"):
        (tmp_path / name).write_bytes(site.get(downloads[name]).content)
    run = normverk.run_case(tmp_path / "case.yaml", normverk.load(demo))
    assert run["snow.line_load"].value == pytest.approx(3.6)
    assert (run.record["edition"], run.record["case"]["project"]) == ("1990", "Barn: no. 7")
    assert run.record["case"]["overrides"] == {"snow.shelter": {"value": 1.2, "reason": "From another copy."}}
    replay = normverk.replay(tmp_path / "record.json", normverk.load(demo))
    assert replay.intact and replay.recomputes and replay.same_today


def test_the_sheet_quotes_the_record_though_downloaded_later(site, downloads, monkeypatch):
    record = site.get(downloads["record.json"])
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert record.json()["digest"] in site.get(downloads["sheet.html"]).text
    assert record.headers["content-disposition"] == 'attachment; filename="record.json"'
    archive = zipfile.ZipFile(io.BytesIO(site.get(downloads["calculation.zip"]).content))
    assert sorted(archive.namelist()) == ["case.yaml", "record.json", "sheet.html"]
    assert json.loads(archive.read("record.json")) == record.json()


def test_an_override_needs_its_reason_before_anything_is_offered_for_download(site):
    page = site.calculate("snow.line_load", ROOF | {"snow.shape": "1"})
    assert "#reason.snow.shape" in page.links and not [link for link in page.links if "record.json" in link]


def test_a_case_without_a_result_cannot_be_downloaded(site):
    assert site.get("/codes/demo/rules/beam.check/record.json?in.length=long").status_code == 422


def test_inputs_that_only_raise_a_warning_wait_under_a_fold(site):
    address = "/codes/n400/rules/ice.impact_load"
    shown, folded = site.page(address).html.split("<summary>Further inputs</summary>")
    assert 'name="in.crushing_strength"' in folded
    # A caution reads the value of slender_pier, so the engineer must see it.
    assert 'name="in.pier_width"' in shown and 'name="in.slender_pier"' in shown
    shown, _ = site.page(address, {"in.crushing_strength": "1400"}).html.split("<summary>Further inputs</summary>")
    assert 'name="in.crushing_strength"' in shown
