import json
from dataclasses import replace
from pathlib import Path

import pytest

import normverk
from normverk.library.schemas import schema_faults
from normverk.model import Place
from normverk.procedures import combine

CASE = """
inputs:
  span: {value: 4000 mm, source: Drawing 1}
  load: 10
  town: "180"
results: [beam.utilisation]
"""
FROZEN = Path(__file__).parent.parent / "frozen"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_record_holds_the_inputs_and_only_the_wording_that_it_needs(run):
    record = run(CASE).record
    assert schema_faults(record, "record", Place("record")) == []
    span, _, town = record["inputs"]
    assert (span["typed"], span["value"], span["unit"], span["source"]) == ("4000 mm", 4, "m", "Drawing 1")
    assert (town["value"], town["used"], span["used"]) == ("Åby", False, True)
    assert list(record["wording"]["rules"]) == ["beam.moment", "beam.utilisation", "load.factor"]
    assert "examples" not in record["wording"]["rules"]["beam.moment"]["written"]


def test_the_same_case_gives_the_same_files_and_names_no_path(run, beams, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    text = CASE.replace("beam.utilisation", "beam.utilisation, load.span_factor")
    run(text, out=tmp_path / "first")
    for path in [*beams.root.rglob("*.yaml"), *beams.root.rglob("*.csv")]:
        comment = b"# A remark\n" if path.suffix == ".yaml" else b""
        path.write_bytes((comment + path.read_bytes()).replace(b"\n", b"\r\n"))
    assert run(text, out=tmp_path / "second").record["created"] == "1970-01-02T00:00:00Z"
    assert contents(tmp_path / "first") == contents(tmp_path / "second")
    assert not any(tmp_path.name.encode() in content for content in contents(tmp_path / "first").values())


def test_a_bad_source_date_is_refused(run, monkeypatch, tmp_path):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    with pytest.raises(normverk.InvalidInput, match="SOURCE_DATE_EPOCH"):
        run(CASE, out=tmp_path / "out")


def test_a_record_is_replaced_only_by_force(run, tmp_path):
    out = tmp_path / "out"
    run(CASE, out=out)
    before = contents(out)
    with pytest.raises(normverk.InvalidInput, match="--force"):
        run(CASE.replace("10", "20"), out=out)
    assert contents(out) == before
    run(CASE.replace("10", "20"), out=out, force=True)
    assert json.loads(contents(out)["record.json"])["results"]["beam.utilisation"]["value"] == 0.6
    assert contents(out).keys() == {"record.json", "sheet.html"}


@pytest.mark.parametrize(("method", "survived"), [("write_bytes", 1), *(("replace", n) for n in range(6))])
def test_an_interrupted_run_leaves_the_earlier_files(run, drawn, monkeypatch, method, survived):
    before, second = contents(drawn), run(CASE.replace("10", "20"))
    real, calls = getattr(Path, method), iter(range(100))

    def interrupted(*arguments):
        if next(calls) == survived:
            raise KeyboardInterrupt
        return real(*arguments)

    monkeypatch.setattr(Path, method, interrupted)
    with pytest.raises(KeyboardInterrupt):
        second.write(drawn, force=True)
    assert contents(drawn) == before


def test_a_full_disk_leaves_no_folder(run, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    found = run(CASE)
    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(normverk.InvalidInput, match="No space left"):
        found.write(tmp_path / "results" / "out")
    assert list((tmp_path / "results").iterdir()) == []


def test_drawings_get_distinct_names_within_the_folder(run, tmp_path, monkeypatch):
    drawings = {"../plan.svg": "<svg/>"}
    monkeypatch.setattr(combine, "PROCEDURE", replace(combine.PROCEDURE, files=lambda _: drawings))
    text = "analyses: {uls: {combine: {set: uls, actions: [{name: Q, kind: variable, M: 1}]}}}\nitems: {a/b: , A B: }"
    run(text, out=tmp_path / "out")
    assert contents(tmp_path / "out").keys() == {"a-b-plan.svg", "uls-A-B-plan.svg", "record.json", "sheet.html"}


@pytest.fixture
def drawn(run, tmp_path, monkeypatch):
    """The folder of a run that gave two drawings."""
    drawings = {"plan.svg": "<svg/>", "section.svg": "<svg/>"}
    monkeypatch.setattr(combine, "PROCEDURE", replace(combine.PROCEDURE, files=lambda _: drawings))
    run("analyses: {uls: {combine: {set: uls, actions: [{name: Q, kind: variable, M: 1}]}}}", out=tmp_path / "out")
    return tmp_path / "out"


def test_force_removes_earlier_drawings_but_not_the_users_own(run, drawn):
    (drawn / "kept.svg").write_bytes((drawn / "plan.svg").read_bytes())
    (drawn / "section.svg").write_text((drawn / "section.svg").read_text().replace("<svg/>", "<svg><g/></svg>"))
    (drawn / "logo.svg").write_text("<svg/>")
    run(CASE, out=drawn, force=True)
    assert contents(drawn).keys() == {"kept.svg", "section.svg", "logo.svg", "record.json", "sheet.html"}


def test_an_earlier_drawing_is_not_removed_without_force(run, drawn):
    for name in ("record.json", "sheet.html", "section.svg"):
        (drawn / name).unlink()
    with pytest.raises(normverk.InvalidInput, match=r"plan\.svg exists"):
        run(CASE, out=drawn)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["--out", ""], "is blank"), (["--out", "x" * 300], "Cannot write to"), (["--force"], "goes with --out")],
)
def test_a_bad_place_to_write_is_a_clear_error(cli, tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    found = cli("run", FROZEN / "case-1.yaml", *arguments)
    assert found.exit == 2 and words in found.err and not (tmp_path / "record.json").exists()


def test_a_name_that_cannot_be_looked_up_is_no_record():
    with pytest.raises(normverk.InvalidInput, match="Cannot read"):
        normverk.replay("x" * 300)


def test_a_case_of_format_1_still_runs():
    found = normverk.run_case(FROZEN / "case-1.yaml")
    assert found["Pier A: ice.impact_load"].value == pytest.approx(1 * 1 * 0.69 * 700 * 1 * 2)
    assert found["Pier B: ice.arching_load"].value == 200 * 6


@pytest.mark.parametrize(
    "name", ["record-1", "analyses-1/section", "analyses-1/effects-and-combine", "analyses-1/floor"]
)
def test_a_record_of_format_1_is_intact_and_recomputes(name):
    found = normverk.replay(FROZEN / f"{name}.json")
    assert (found.intact, found.recomputes) == (True, True), found
