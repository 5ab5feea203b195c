import json

import pytest

import normverk
from normverk.files import bundled_root
from normverk.library.bodies import interval
from normverk.model import Notice

CASE = """
on: 2005
inputs: {span: 4, load: 10, town: "180"}
analyses:
  uls: {combine: {set: uls, actions: [{name: Q, kind: variable, M: 10}]}}
results: [beam.moment, beam.utilisation, load.snow, load.span_factor]
"""
OTHER_BUILD = {"engine_version": "0.0.1", "engine_digest": "0" * 64}


@pytest.fixture
def record(run):
    return run(CASE).record


def answers(found):
    return found.intact, found.recomputes, found.same_today


def step(record, name):
    return next(each for each in record["trace"] if each["name"] == name)


def warning(record, kind):
    return next(each for each in record["warnings"] if each["kind"] == kind)


def reword(entry, key, old, new):
    assert old in entry[key]
    entry[key] = entry[key].replace(old, new)


def amend(beams, old, new, file="rules/demo/1/rules.yaml"):
    beams.write(file, (beams.root / file).read_text(encoding="utf-8").replace(old, new))
    return normverk.load(beams.root)


def test_a_record_recomputes_where_the_rule_files_are_lacking(record, beams):
    assert answers(normverk.replay(record, normverk.load(beams.root))) == (True, True, True)
    elsewhere = normverk.replay(record)
    assert answers(elsewhere) == (True, True, None)
    assert elsewhere.passed
    assert "lacks the code demo" in elsewhere.today_remarks[0]


def test_an_edit_breaks_the_digest(record, cli, tmp_path):
    path = tmp_path / "record.json"
    path.write_text(json.dumps(record | {"created": "1999-01-01T00:00:00Z"}))
    ran = cli("replay", path)
    assert ran.exit == 1
    assert "Is the record intact? NO." in ran.out
    assert "A digest is not a signature" in ran.out


EDITS = {
    "result": lambda r: r["results"]["beam.moment"].update(value=30.0001),
    "unit": lambda r: r["results"]["beam.moment"].update(unit="N*m"),
    "verdict": lambda r: r["results"]["beam.utilisation"].update(passed=False),
    "overall verdict": lambda r: r.update(passed=None),
    "result removed": lambda r: r["results"].pop("beam.utilisation"),
    "result added": lambda r: r["results"].update({"beam.shear": {"value": 1, "unit": "kN"}}),
    "step value": lambda r: step(r, "load.factor").update(value=1.2),
    "step removed": lambda r: r["trace"].pop(),
    "formula": lambda r: reword(step(r, "beam.moment")["formula"], "formula", "/", "*"),
    "numbers": lambda r: reword(step(r, "beam.moment")["formula"], "substituted", "10", "11"),
    "reading removed": lambda r: step(r, "load.snow").pop("readings"),
    "assumption removed": lambda r: step(r, "beam.moment").pop("assumptions"),
    "typed input": lambda r: r["case"]["inputs"].update(span=5),
    "converted input": lambda r: r["inputs"][0].update(value=5),
    "warning removed": lambda r: r["warnings"].pop(),
    "warning kind": lambda r: warning(r, "uncertain").update(kind="range"),
    "warning blanked": lambda r: warning(r, "range").update(message="All is well."),
    "warning number": lambda r: reword(warning(r, "range"), "message", "1.5", "1.3"),
    "warning reason": lambda r: reword(warning(r, "uncertain"), "message", "blurred", "clear"),
    "analysis": lambda r: r["analyses"][0]["results"]["M_max"].update(value=14),
    "edition": lambda r: r.update(edition="2"),
    "date": lambda r: r.update(on="2006"),
    "table": lambda r: r["wording"]["tables"]["spans.csv"].update(rows=[["2", "1"], ["6", "3"]]),
}


def test_an_edit_is_caught_even_with_a_new_digest(record, resealed):
    for build in ({}, OTHER_BUILD):
        missed = [name for name, edit in EDITS.items() if normverk.replay(resealed(record | build, edit)).recomputes]
        assert missed == []


def test_the_same_build_must_give_the_same_words(record, resealed):
    found = normverk.replay(resealed(record, lambda r: reword(warning(r, "range"), "message", "upper", "lower")))
    assert answers(found)[:2] == (True, False)


def test_a_later_release_may_word_a_warning_differently(record, resealed, beams, monkeypatch):
    monkeypatch.setattr(interval, "interval_notice", lambda rule, i: Notice("range", f"{rule.name} takes {i.value}."))
    found = normverk.replay(resealed(record, lambda r: r.update(OTHER_BUILD)), normverk.load(beams.root))
    assert answers(found) == (True, True, True)
    assert "load.factor takes 1.5." in found.recompute_remarks[0]


def test_last_digits_may_differ_between_machines(record, resealed, beams):
    def nudge(part):
        for key, value in part.items() if isinstance(part, dict) else enumerate(part):
            if isinstance(value, float):
                part[key] = value * (1 + 3e-15)
            elif isinstance(value, dict | list):
                nudge(value)

    nudged = resealed(record, lambda r: [nudge(r[key]) for key in ("results", "trace", "analyses")])
    assert nudged["results"] != record["results"]
    assert normverk.replay(nudged, normverk.load(beams.root)).passed


def test_wording_must_match_its_own_digest(record, resealed):
    edited = resealed(record, lambda r: r["wording"]["rules"]["beam.moment"]["written"].update(min=0))
    assert normverk.replay(edited).intact_remarks == ["The wording of beam.moment does not match its SHA-256."]


def test_a_changed_clause_is_named_with_how_far_each_result_moved(run, beams, cli, tmp_path):
    run(CASE, out=tmp_path / "out")
    amend(beams, "** 2 / 8", "** 2 / 2")
    found = cli("replay", tmp_path / "out", "--rules", beams.root, "--json")
    assert (found.exit, found.json["intact"], found.json["recomputes"], found.json["same_today"]) == (
        1,
        True,
        True,
        False,
    )
    assert found.json["changes"] == [{"code": "demo", "clause": "2", "rules": ["beam.moment"]}]
    text = cli("replay", tmp_path / "out", "--rules", beams.root).out
    assert "beam.moment: 30 kN*m -> 120 kN*m (+300 %)" in text
    assert "beam.utilisation: 0.3 -> 1.2 (+300 %), now FAILS" in text


def test_a_change_that_moves_nothing_is_only_reported(record, beams):
    found = normverk.replay(record, amend(beams, "Ek,0181,150", "Ek,0181,200", "tables/demo/1/towns.csv"))
    assert (found.same_today, found.changes[0]["rules"], found.moved) == (True, ["load.snow"], [])


def test_a_new_warning_is_a_remark_and_a_refusal_is_not_the_same(record, beams):
    doubted = amend(beams, "symbol: M\n", "symbol: M\n        reading: {status: uncertain, reason: Torn.}\n")
    found = normverk.replay(record, doubted)
    assert (found.same_today, len(found.today_remarks)) == (True, 1)
    assert found.today_remarks[0].startswith("New warning: beam.moment")
    found = normverk.replay(record, amend(beams, "depth < 2", "span < 2"))
    assert found.same_today is False
    assert "no answer today" in found.today_remarks[0]


def test_an_edition_added_later_applies_by_the_recorded_date(record, beams):
    later = "clauses: [{clause: '1', change: amend, rules: {load.factor: {title: F, interval: {from: 1, to: 2}}}}]"
    found = normverk.replay(record, normverk.load(beams.edition("2", 2003, later, extra="amends: '1'").root))
    assert found.today_remarks == ["Edition 2 applies now, and not 1."]
    assert {each["name"]: each["change"] for each in found.moved}["beam.moment"] == 10


def test_a_doubtful_date_and_a_rule_of_a_later_edition_replay(run, beams):
    later = "clauses: [{clause: '4', title: New, summary: New., rules: {new.load: {title: New, unit: kN, value: 1}}}]"
    beams.edition("2", 2010, later, extra="amends: '1'")
    record = run("on: 1999..2001\noverrides: {new.load: {value: 2000 N, reason: Agreed.}}\nresults: [new.load]").record
    assert [each["kind"] for each in record["warnings"]] == ["date", "override"]
    assert answers(normverk.replay(record, normverk.load(beams.root))) == (True, True, True)


@pytest.mark.parametrize(
    ("formula", "words"),
    [("__import__('os').getcwd()", "no function"), ("beam.utilisation * capacity", "cycle"), ("span", "unit")],
)
def test_recorded_wording_gets_the_checks_of_a_rule_file(record, resealed, formula, words):
    found = normverk.replay(
        resealed(record, lambda r: r["wording"]["rules"]["beam.moment"]["written"].update(formula=formula))
    )
    assert not found.recomputes
    assert words in found.recompute_remarks[0] or "not allowed" in found.recompute_remarks[0]


def test_a_record_cannot_make_replay_read_a_file(record, resealed, tmp_path):
    (tmp_path / "a.csv").write_text("name,kind,M\nQ,variable,10\n")
    named = {"file": str(tmp_path / "a.csv")}
    found = normverk.replay(resealed(record, lambda r: r["case"]["analyses"]["uls"]["combine"].update(actions=named)))
    assert "Only a case that is itself a file" in found.recompute_remarks[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 1, "kind": "ca', "not readable JSON"),
        ("[]", "is not a record"),
        ('{"format": 3, "kind": "case"}', "Upgrade normverk"),
        ('{"format": 1, "kind": "case"}', "lacks"),
        ('{"format": 1, "kind": "case", "format": 1}', "stands twice"),
        ('{"format": 1, "kind": "case", "x": NaN}', "not a finite number"),
        pytest.param("[" * 100_000, "levels deep", id="deep"),
    ],
)
def test_what_is_no_record_is_an_error(cli, tmp_path, text, words):
    (tmp_path / "record.json").write_text(text)
    ran = cli("replay", tmp_path / "record.json")
    assert ran.exit == 2
    assert words in ran.err


def example_cases():
    paths = (bundled_root() / "examples").glob("*/*.yaml")
    return sorted(path for path in paths if "\ncode:" in "\n" + path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", example_cases(), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_example_replays(path, library):
    library = normverk.load(path.parent) if (path.parent / "rules").is_dir() else library
    found = normverk.replay(normverk.run_case(path, library).record, library)
    assert answers(found) == (True, True, True), found
