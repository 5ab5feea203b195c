"""The server follows the rule files, and changes nothing itself."""

import shutil

LIMIT = "/codes/demo/rules/beam.limit"


def edit(file, old, new):
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_a_saved_rule_file_or_table_shows_on_the_next_reload(site_over, editable):
    site = site_over(editable)
    assert site.page(LIMIT).result == "8 m"
    assert site.get(f"{LIMIT}/record.json").json()["results"]["beam.limit"]["value"] == 8
    edit(editable / "rules/demo/2000/rules.yaml", "value: 8", "value: 9")
    edit(editable / "tables/demo/1990/towns.csv", "Åby,2", "Åby,7")
    assert site.page(LIMIT).result == "9 m"
    assert site.get(f"{LIMIT}/record.json").json()["results"]["beam.limit"]["value"] == 9
    assert site.page("/codes/annex/rules/snow.ground?in.town=Åby").result == "7 kN/m²"
    shutil.rmtree(editable / "rules/annex")
    assert site.page("/codes/annex").status == 404


def test_unchanged_files_are_not_parsed_again(site_over, demo):
    live = site_over(demo).app.state.live
    assert live.current().catalogue.history("demo") is live.current().catalogue.history("demo")


def test_an_edit_has_only_its_code_and_those_over_it_parsed_again(site_over, editable):
    live = site_over(editable).app.state.live
    before = {code: live.current().catalogue.history(code) for code in ("demo", "annex", "eurocode")}
    edit(editable / "rules/demo/2000/rules.yaml", "value: 8", "value: 9")
    assert [code for code, history in before.items() if live.current().catalogue.history(code) is history] == [
        "eurocode"
    ]


def test_a_broken_file_shows_its_faults_with_file_and_line_until_mended(site_over, editable):
    site, file = site_over(editable), editable / "rules/demo/2000/rules.yaml"
    assert site.page(LIMIT).result == "8 m"
    edit(file, "value: 8", "formula: beam.limt * 2")
    for address in (LIMIT, "/codes/annex"):
        page = site.page(address)
        assert (page.status, page.result) == (422, None)
        assert f"{file}:5" in page.text and "unit: m, formula: beam.limt * 2}" in page.text
    assert "demo cannot be read" in site.page("/").text
    assert site.page("/effects").status == site.page("/codes/hb184").status == 200
    assert site.get("/api/list/demo").json()["error"]["kind"] == "invalid_rules"
    edit(file, "formula: beam.limt * 2", "value: 8")
    assert site.page(LIMIT).result == "8 m"


def test_a_folder_that_vanishes_is_reported(site_over, editable):
    site = site_over(editable)
    shutil.rmtree(editable)
    assert "does not exist" in site.page("/").text


def test_nothing_is_written(site_over, editable, tmp_path, monkeypatch):
    monkeypatch.setenv("NORMVERK_CACHE", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    before = {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*")}
    site = site_over(editable)
    for address in (f"{LIMIT}/calculation.zip", "/codes/demo/diff", "/api/show/annex/1"):
        assert site.get(address).status_code == 200
    assert {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*")} == before
