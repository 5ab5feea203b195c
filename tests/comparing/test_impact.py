import json
import re
from pathlib import Path

import pytest

import normverk

ROOT = Path(__file__).parents[2]


def moves(job):
    return {each["name"]: (each["old"], each["new"], each["percent"]) for each in job["results"]}


def test_records_and_case_files_dated_pinned_or_neither(office):
    for name, keys in {"plain": {}, "dated": {"on": "2005"}, "pinned": {"edition": "1"}}.items():
        office.record(name, **keys)
        office.case_file(name, **keys)
    office.record("rail", results=["rail.load"], inputs={})
    jobs = office.amend(office.basic(12)).impact()
    rail = jobs.pop("rail")
    assert (rail["changed"], rail["results"], rail["flips"], rail["error"], len(jobs)) == (False, [], [], None, 6)
    for job in jobs.values():
        assert moves(job)["wind.load"] == pytest.approx((20, 24, 20))
        assert (job["changed"], job["flips"], job["error"]) == (True, ["wind.utilisation"], None)
        assert job["causes"] == [{"code": "demo", "clause": "1", "title": "Pressure", "rules": ["wind.basic"]}]
    assert "taken to have been run under 1" in jobs["plain.yaml"]["remarks"][0]


def test_the_command(office, cli, tmp_path):
    office.record("mast", title="<script>")
    office.amend(office.basic(12)).amend(office.basic(15), edition="3", in_force=2020)
    common = ("impact", office.jobs, "--rules", office.folder.root)
    asked = [(), ("--edition", "2"), ("--on", "2015"), ("--on", "2005")]
    runs = [cli(*common, *each, "--json") for each in asked]
    assert [run.exit for run in runs] == [1, 1, 1, 0]
    assert [[each["new"] for each in run.json["cases"][0]["results"][:1]] for run in runs] == [[30], [24], [24], []]
    text = cli(*common, "--html", tmp_path / "impact.html").out
    assert re.search(r"wind.load +20 kN +30 kN +\+50.0 %", text) and "1 with a verdict that flips" in text
    page = (tmp_path / "impact.html").read_text(encoding="utf-8")
    assert "+50.0 %" in page and "&lt;script&gt;" in page and not re.search("<script|<link|https?:", page)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--edition", "9"], "has no edition '9'"),
        (["--on", "2005", "--edition", "1"], "only one"),
        (["--on", "soon"], "soon"),
        (["--against", "nowhere"], "no code 'nowhere'"),
        (["--against", "b6"], "No rule of b6 succeeds one of demo"),
        (["--input", "hight=3"], "Did you mean height"),
    ],
)
def test_a_wrong_question_is_an_error(office, cli, arguments, words):
    office.case_file("mast")
    run = cli("impact", office.jobs, "--rules", office.folder.root, *arguments)
    assert run.exit == 2 and words in run.err


def test_a_folder_without_jobs_is_no_all_clear(office, cli):
    assert "No record or case file" in cli("impact", office.jobs).err


def test_an_input_that_is_now_lacking(office):
    office.record("mast", results=["wind.load", "rail.load"])
    change = office.change(2, "wind.load", "formula: wind.basic * wind.factor * exposure")
    office.amend(change, office.change(3, "rail.load", "value: 6"), inputs="exposure: {title: Exposure}")
    job = office.impact()["mast"]
    assert moves(job) == {"wind.load": (20, None, None), "rail.load": (3, 6, 100)}
    assert (job["changed"], job["error"]["kind"], job["error"]["names"]) == (True, "missing_input", ["exposure"])
    assert [cause["clause"] for cause in job["causes"]] == ["2", "3"]
    assert moves(office.impact(inputs={"exposure": 1.5})["mast"])["wind.load"] == (20, 30, 50)


def test_a_repealed_rule_is_a_lost_answer(office):
    office.record("rail", results=["rail.load"], inputs={})
    job = office.amend("{clause: 3, change: repeal}").impact()["rail"]
    assert (job["changed"], job["error"]["kind"], job["causes"][0]["clause"]) == (True, "not_in_force", "3")


def test_a_bare_number_keeps_the_unit_that_it_was_given_in(office):
    office.record("mast")
    office.case_file("mast", on=2005)
    rule = "formula: wind.load / (resistance / 1000), empirical: true"
    office.amend(office.change(2, "wind.utilisation", rule), inputs="resistance: {title: Resistance, unit: N}")
    assert [job["changed"] for job in office.impact().values()] == [False, False]


def test_an_override_shields_a_job_and_a_new_name_moves_nothing(office):
    office.record("measured", overrides={"wind.basic": {"value": 11, "reason": "Measured."}})
    office.record("mast")
    jobs = office.amend(office.change(5, "wind.reference", "was: wind.basic, value: 12", "was: 1,")).impact()
    assert not jobs["measured"]["changed"]
    assert [(each["clause"], each["rules"]) for each in jobs["mast"]["causes"]] == [("5", ["wind.reference"])]


def test_a_corrigendum_touches_the_jobs_of_its_edition(office):
    office.record("mast", edition="1")
    office.case_file("then", on=2005, known_on="2005-01-01")
    for name, keys in {"dated": {"on": 2005}, "pinned": {"edition": "1"}, "plain": {}}.items():
        office.case_file(name, **keys)
    office.case_file("later", on=2013)
    office.case_file("settled", on=2005, known_on="2012-05-01")
    jobs = office.correct("c1", "1", "2012-05-01", office.basic(11)).impact()
    later, settled = jobs.pop("later.yaml"), jobs.pop("settled.yaml")
    assert [moves(job)["wind.load"] for job in jobs.values()] == [pytest.approx((20, 22, 10))] * 5
    assert "before the corrigendum c1" in jobs["dated.yaml"]["remarks"][0]
    assert not later["changed"] and not settled["changed"] and "corrected by c1" in later["remarks"][0]
    assert [name for name, job in office.impact(known_on="2011-01-01").items() if job["changed"]] == ["settled.yaml"]


def test_a_verdict_that_a_corrigendum_flips_is_told_beside_a_later_amendment(office):
    office.case_file("mast", on=2005)
    job = office.correct("c1", "1", "2012-05-01", office.basic(12)).amend(office.basic(15)).impact()["mast.yaml"]
    assert (moves(job)["wind.load"], job["flips"]) == ((20, 30, 50), ["wind.utilisation"])


def test_a_later_edition_that_restates_the_misprint_does_not_hide_the_corrigendum(office):
    office.record("mast", on=2005)
    office.case_file("then", on=2005, known_on="2005-01-01")
    batch(office, "height\n10\n")
    jobs = office.amend(office.basic(10)).correct("c1", "1", "2012-05-01", office.basic(11)).impact()
    assert [(job["new"][0]["edition"], job["results"][0]["new"]) for job in jobs.values()] == [("1", 22)] * 3
    assert not any(job["changed"] for job in office.impact(edition="2").values())


def test_an_undated_case_file_is_touched_by_an_amendment_before_the_last(office):
    office.case_file("mast")
    office.amend(office.basic(12)).amend(office.change(3, "rail.load", "value: 6"), edition="3", in_force=2020)
    job = office.impact()["mast.yaml"]
    assert (moves(job)["wind.load"], job["old"][0]["edition"]) == ((20, 24, 20), "1")


def test_a_case_file_that_runs_under_the_newest_edition_is_told_of_one_that_differs(office):
    undated = {"code": "hb184", "inputs": {"clearance": 5}, "results": ["collision.superstructure_load"]}
    jobs = normverk.impact([undated, office.case(on=2015)], office.amend(office.basic(12)).library).cases
    assert [job["changed"] for job in jobs] == [False, False]
    assert "Edition interim differs in collision." in jobs[0]["remarks"][0]
    assert "Edition 1 differs in wind.basic" in jobs[1]["remarks"][0]


def test_an_undated_case_file_cannot_have_run_before_its_rule_came(office):
    office.case_file("sign", results=["rail.sign"], inputs={})
    office.amend(office.change(3, "rail.sign", "title: Sign, value: 6"))
    assert not office.amend(office.basic(12), edition="3", in_force=2020).impact()["sign.yaml"]["changed"]


def test_a_new_warning_is_told_but_is_no_change(office):
    office.record("mast")
    job = office.amend(
        office.change(2, "wind.load", "cautions: [{when: height > 5, kind: range, message: Tall.}]")
    ).impact()["mast"]
    assert (job["changed"], [each["kind"] for each in job["warnings"]]) == (False, ["range"])


def test_damaged_and_stray_files_stop_nothing(office, cli):
    text = office.record("good").read_text(encoding="utf-8")
    edited = json.loads(text)
    edited["results"]["wind.load"]["value"] = 24
    damaged = {
        "cut.json": text[:900],
        "edited.json": json.dumps(edited),
        "empty.record.json": "",
        "empty.yaml": "",
        "garbled.json": "\0\1",
        "later.json": text.replace('"format": 1', '"format": 99', 1).replace('"format": 2', '"format": 99', 1),
        "tabs.yaml": "code: demo\ninputs:\n\theight: 3\n",
        "misspelt.yaml": "code: demo\ninputs: {hight: 3}\nresults: [wind.load]\n",
        "elsewhere.yaml": "code: nowhere\nresults: [a.b]\n",
        "lacking.yaml": "code: demo\nresults: [wind.load]\n",
    }
    printed = json.dumps(normverk.run_case(office.case(), office.library).to_dict(), indent=2)
    stray = {
        "package.json": '{"name": "x"}',
        "ci.yml": "on: push\njobs: {}\n",
        "printed.json": printed,
    }
    for name, content in (damaged | stray | {"notes.txt": "code: demo"}).items():
        (office.jobs / name).write_text(content, encoding="utf-8")
    report = normverk.impact(office.jobs, office.library).to_dict()
    assert {Path(job["file"]).name for job in report["cases"] if job["error"]} == set(damaged)
    assert {Path(each["file"]).name for each in report["skipped"]} == set(stray)
    assert (report["changed"], cli("impact", office.jobs, "--rules", office.folder.root).exit) == (False, 1)
    assert office.amend(office.basic(12)).impact()["good"]["changed"]
    (named,) = normverk.impact(office.jobs / "ci.yml").cases
    assert "neither a record nor a case file" in named["error"]["message"]


@pytest.mark.parametrize("form", ["  code: demo\r  results: [rail.load]\r", "--- {results: [rail.load], 'code': demo}"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_case_file_is_found_however_it_was_saved(office, form, encoding):
    (office.jobs / "RAIL.YML").write_bytes(form.encode(encoding))
    assert office.amend(office.change(3, "rail.load", "value: 6")).impact()["RAIL.YML"]["changed"]


def batch(office, rows, rules=("wind.load",)):
    table = office.jobs / "masts.csv"
    table.write_text(rows)
    normverk.run_batch(office.library.code("demo"), list(rules), table, office.jobs / "out.csv")
    return table


def test_a_batch_record_without_its_table_is_judged_by_its_wording(office):
    batch(office, "height\n10\n").write_text("height\n11\n")
    (job,) = office.amend(office.change(3, "rail.load", "value: 6")).impact().values()
    assert (job["kind"], job["changed"]) == ("batch", False)
    (job,) = office.correct("c1", "1", "2012-05-01", office.basic(11)).impact(edition="1").values()
    assert job["changed"] and "normverk replay" in job["remarks"][0]
    (job,) = office.amend(office.basic(12), edition="3", in_force=2020).impact().values()
    assert (
        job["changed"] and job["causes"][0]["rules"] == ["wind.basic"] and "diff demo 1 3 --cases" in job["remarks"][0]
    )


def test_the_rows_of_a_batch_that_move_flip_or_lose_their_answer(office):
    batch(office, "id,height,resistance\na,10,22\nb,10,40\nc,15,90\n", ["wind.utilisation"])
    limit = office.change(2, "wind.load", "valid: [{when: height <= 12, reason: Low only.}]")
    (job,) = office.amend(office.basic(12), limit).impact().values()
    assert moves(job)["a: wind.utilisation"] == pytest.approx((20 / 22, 24 / 22, 20))
    assert (job["flips"], job["error"]["kind"], len(job["results"])) == (["a: wind.utilisation"], "out_of_range", 3)


def test_a_changed_default_that_only_an_own_formula_reads(office, cli):
    office.amend(inputs="share: {title: Share, default: 2}")
    case = office.case_file("own", format=2, on=2011, formulas={"part": {"formula": "share * 3"}}, results=["part"])
    (office.jobs / "masts.csv").write_text("height\n10\n")
    cli("batch", case, office.jobs / "masts.csv", "-o", office.jobs / "out.csv", "--rules", office.folder.root)
    jobs = office.amend(edition="3", in_force=2020, inputs="share: {title: Share, default: 3}").impact()
    assert [(job["changed"], "input share" in job["remarks"][0]) for job in jobs.values()] == [(True, True)] * 2
    assert moves(jobs["own.yaml"]) == {"part": (6, 9, 50)}


def test_jobs_in_memory_read_no_file(office, monkeypatch):
    record, case = office.record("mast").read_bytes(), office.case_file("mast", on=2005).read_text(encoding="utf-8")
    library, told = office.amend(office.basic(12)).library, []
    jobs = [("a.json", record), ("b.yaml", case), json.loads(record), office.case(edition="1")]
    report = normverk.impact(jobs, library, progress=lambda _, done, total: told.append((done, total)))
    assert [moves(job)["wind.load"][1] for job in report.cases] == [24] * 4
    assert told[-1] == (3, 4)
    monkeypatch.chdir(ROOT / "examples/combinations")
    (job,) = normverk.impact(("case.yaml", Path("road-bridge.yaml").read_bytes())).cases
    assert "Only a case that is itself a file" in job["error"]["message"]


def test_an_analysis_moves_with_the_rule_that_its_load_model_names(folder, tmp_path):
    case = {
        "code": "hb184",
        "on": 2003,
        "analyses": {"deck": {"effects": {"model": "fatigue.axle_model", "spans": [20]}}},
    }
    record = normverk.run_case(case | {"inputs": {"fatigue.axle_spacings": [2, 6]}}).record
    rule = "fatigue.equivalent_axle_load: {formula: 100 * fatigue.joint_factor}"
    change = f"clauses: [{{clause: 3.2.2, change: amend, rules: {{{rule}}}}}]"
    folder.edition("2030-1", 2030, change, code="hb184", extra="amends: 2001-1\nformat: 2")
    (job,) = normverk.impact(record, normverk.load(folder.root)).cases
    assert moves(job)["deck.moment_max"][2] == pytest.approx(25)
    assert job["causes"][0]["rules"] == ["fatigue.equivalent_axle_load"]


def test_the_bundled_examples_do_not_change_by_themselves(library):
    cases = [ROOT / "examples" / name for name in ("hb184", "sou1961", "combinations")]
    assert not normverk.impact(cases, library)
