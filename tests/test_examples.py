import shlex
from pathlib import Path

import pytest

import normverk

EXAMPLES = Path(__file__).parent.parent / "examples"


def test_every_folder_is_listed(cli):
    listed = {each["name"] for each in cli("example", "--json").json["examples"]}
    assert listed == {path.name for path in EXAMPLES.iterdir() if path.is_dir()}


@pytest.mark.parametrize("example", normverk.examples(), ids=lambda example: example["name"])
def test_a_copy_runs_by_itself(cli, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert example["command"] in cli("example", example["name"]).out
    monkeypatch.chdir(example["name"])
    run = cli(*shlex.split(example["command"])[1:])
    assert (run.exit in (0, 1), run.err) == (True, "")


def test_all_are_copied_to_where_the_manual_has_them(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("example", "all").exit == 0
    assert "1698 kN" in cli("run", "examples/n400/pier.yaml").out
    assert {path.name for path in Path("examples").iterdir()} == {each["name"] for each in normverk.examples()}


def test_an_analysis_typed_as_a_command_leads_to_the_examples(cli):
    run = cli("beam")
    assert run.exit == 2 and "analysis in a case file" in run.err


def test_nothing_is_replaced(tmp_path):
    (tmp_path / "roof-sheet.yaml").write_text("mine")
    with pytest.raises(normverk.InvalidInput, match="exists already"):
        normverk.example("b6", tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"roof-sheet.yaml": "mine"}


def test_a_name_is_no_path(tmp_path):
    with pytest.raises(normverk.UnknownName):
        normverk.example("../rules", tmp_path)
