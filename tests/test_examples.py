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


def test_nothing_is_replaced(tmp_path):
    (tmp_path / "roof-sheet.yaml").write_text("mine")
    with pytest.raises(normverk.InvalidInput, match="exists already"):
        normverk.example("b6", tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"roof-sheet.yaml": "mine"}


def test_a_name_is_no_path(tmp_path):
    with pytest.raises(normverk.UnknownName):
        normverk.example("../rules", tmp_path)
