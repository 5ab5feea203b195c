"""Records that earlier builds made, among them some whose values have since been corrected."""

import json
import shutil
from pathlib import Path

import pytest

import normverk
from normverk.audit.change import percent_change

FROZEN = Path(__file__).parent.parent / "frozen"


def stored(name):
    return json.loads((FROZEN / "corrected-1" / f"{name}.json").read_bytes())


def test_a_new_warning_is_a_remark(library):
    found = normverk.replay(stored("unread-input"), library)
    assert (found.intact, found.recomputes, found.same_today) == (True, True, True)
    assert any(remark.startswith("New warning: storeys was given") for remark in found.today_remarks)


def test_a_corrected_rule_is_named_with_both_values(cli):
    ran = cli("replay", FROZEN / "corrected-1/footway.json")
    assert "wording inside it? Yes." in ran.out
    assert "A rule was corrected" in ran.out
    assert "uls.M_max: " in ran.out
    assert ran.exit == 1


def test_a_corrected_engine_is_named_with_both_values(cli, library):
    record = stored("web-fold")
    found = normverk.replay(record, library)
    assert (found.intact, found.recomputes) == (True, False)
    assert found.recompute_remarks[0].startswith("The engine was corrected")
    assert found.corrected
    assert all(
        each["recorded"] == record["results"][each["name"]]["value"] != each["today"] for each in found.corrected
    )
    assert f"{found.corrected[0]['name']}: " in cli("replay", FROZEN / "corrected-1/web-fold.json").out


@pytest.mark.parametrize("name", ["short-ton.json", "short-ton-batch/b4.csv.record.json"])
def test_a_corrected_reading_of_a_unit_is_named_with_both_values(library, name):
    found = normverk.replay(FROZEN / "corrected-1" / name, library)
    assert (found.intact, found.recomputes) == (True, False)
    assert found.recompute_remarks[0].startswith("The engine was corrected")
    # 1.1 ton is 1100 kg, which reaches the limit of 1000 kg. As 998 kg it did not.
    assert [(each["recorded"], each["today"]) for each in found.corrected] == [(False, True)]


@pytest.mark.parametrize("name", ["unread-input", "footway", "web-fold", "short-ton"])
def test_a_forged_result_is_not_put_down_to_a_correction(resealed, library, name):
    forged = resealed(stored(name), lambda record: next(iter(record["results"].values())).update(value=1.25))
    found = normverk.replay(forged, library)
    assert (found.recomputes, list(found.corrected)) == (False, [])
    assert "corrected" not in " ".join(found.recompute_remarks)


def test_the_sheet_of_format_1_cannot_be_checked_but_can_be_made_again(tmp_path, library):
    shutil.copy(FROZEN / "record-1.json", tmp_path / "record.json")
    (sheet,) = normverk.sheet(tmp_path, tmp_path)
    assert json.loads((tmp_path / "record.json").read_bytes())["digest"] in sheet.read_text(encoding="utf-8")
    found = normverk.replay(tmp_path, library)
    assert (found.sheet_matches, found.passed) == (None, True)
    assert "could not be checked" in found.sheet_remarks[0]


def test_format_2_opens_and_replays(library):
    found = normverk.replay(FROZEN / "case-2", library)
    assert (found.intact, found.recomputes, found.same_today, found.sheet_matches) == (True, True, True, True)
    run = normverk.run_case(FROZEN / "case-2/case.yaml", library)
    assert run["Floor: floor_load"].value == pytest.approx(200 * 6 * 4.8 * 9.80665e-3)


def test_a_percentage_is_positive_where_a_value_grows_away_from_zero():
    assert [percent_change(*pair) for pair in ((10, 12), (-10, -12), (-10, -8), (0, 1))] == [20, 20, -20, None]
