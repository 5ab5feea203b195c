"""Faults in the data of a procedure are found without running it, at their own line."""

import shutil
from pathlib import Path

import pytest

import normverk
from normverk.procedures.registry import definition_faults

ROOT = Path(__file__).parents[2]
LANES, CASES = "sou1961/1960/traffic-loads.yaml", "sou1961/1960/general.yaml"
SECTION = "b6/1976/effective-section.yaml"
FLOOR, CHECKLIST = "heavy-industry/1979/equivalent-load.yaml", "heavy-industry/1979/checklist.yaml"


def edited(folder, file, old, new):
    """A bundled code under the id `demo`, with one change. Returns the file and line of that."""
    code, inner = file.split("/", 1)
    for kind in ("rules", "tables"):
        shutil.copytree(ROOT / kind / code, folder.root / kind / "demo")
    folder.code()
    path = folder.root / "rules/demo" / inner
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return path.name, text[: text.index(old)].count("\n") + 1


def faults_of(folder):
    return definition_faults(folder.load().selection.book)


@pytest.mark.parametrize("code", sorted(path.name for path in (ROOT / "rules").iterdir()))
def test_the_bundled_codes_have_none(library, code):
    history = library.catalogue.load(code)[0]
    assert [fault for book in history.books for fault in definition_faults(book)] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (LANES, "{rule: road.lane_axle_impact}", "{rule: road.axle_load}", "wrong unit for 'impact'"),
        (LANES, "{rule: road.axle_load}", "{rule: load.is_ordinary}", "must be a number or a list"),
        (LANES, "{rule: road.lane_load}", "{rule: road.heavy_group}", "is data for a procedure"),
        (LANES, "length_input: loaded_length", "length_input: loaded_lenght", "Did you mean loaded_length"),
        (LANES, "length_input: loaded_length", "length_input: fill_depth", "Did you mean loaded_length"),
        (CASES, "with: [balcony]", "with: [balkony]", "Did you mean balcony"),
        (CASES, "input: load_type", "input: loaded_length", "of type choice"),
        (CASES, "{rule: road.snow_acts_with_traffic}", "{rule: road.axle_load}", "must give yes or no"),
        (CASES, "{rule: actions.favourable_factor}]", "{rule: road.axle_load}]", "wrong unit for 'favourable'"),
        (CASES, "{rule: actions.categories}", "{rule: combination.exceptional}", "defines no categories"),
        (SECTION, "{rule: stiffener.min_lip_depth}", "{rule: stiffener.min_inertia}", "wrong unit for 'lip_depth'"),
        (SECTION, "{rule: web.is_ordinary}", "{rule: plate.width_ratio}", "yes or no"),
        (SECTION, "other_stress: other_edge_stress", "other_stress: compressive_stress", "takes both"),
        (SECTION, "flange_inertia: flange_inertia", "flange_inertia: bend_radius", "wrong unit"),
        (SECTION, "edge_stiffener: simple_lip}", "edge_stiffener: simple_lipp}", "simple_lip"),
        (SECTION, "{angle_section: true}", "{angel_section: true}", "Did you mean angle_section"),
        (FLOOR, "payload: payload", "payload: machine_weight", "Did you mean payload"),
        (FLOOR, "{rule: plan.scales}", "{rule: accidental.factor}", "must be a list"),
        (FLOOR, "{rule: checklist.all}", "{rule: plan.scales}", "procedure: checklist"),
        (CHECKLIST, "id: 2.1b", "id: 2.1a", "stands twice"),
        (CHECKLIST, "id: 2.4.2a", "id: 2.1a", "is in both"),
        (CHECKLIST, "kN/m, role", "kN, role", "column weight has the wrong unit"),
        (CHECKLIST, "key: diameter", "key: count", "Two columns"),
    ],
)
def test_a_fault_is_found_at_its_line(folder, file, old, new, words):
    place = edited(folder, file, old, new)
    found = [fault for fault in faults_of(folder) if words in fault.message]
    assert [(Path(fault.place.file).name, fault.place.line) for fault in found] == [place]


def test_a_run_refuses_an_input_that_would_go_unheeded(folder):
    edited(folder, FLOOR, "payload: payload", "payload: machine_weight")
    with pytest.raises(normverk.InvalidRules, match=r"equivalent-load\.yaml:\d+.*Did you mean payload"):
        normverk.blank_survey(folder.load(), "Hall")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("scales: {rule: plan.scales}", "scales: 200"),
        ("{rule: plan.scales}", "{rule: plan.scale}"),
        ("procedure: floor", "procedure: flor"),
    ],
)
def test_what_loading_reports_is_not_repeated(folder, old, new):
    edited(folder, FLOOR, old, new)
    history, faults, _ = normverk.load(folder.root).catalogue.load("demo")
    assert faults
    assert definition_faults(history.books[0]) == []
