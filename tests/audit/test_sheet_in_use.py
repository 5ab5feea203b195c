"""What a reader of the sheet must be able to find."""

import json
import re

import normverk
from normverk.audit.record import record_text
from normverk.document.answer import Remark, remark_blocks


def sheet_of(**case):
    return normverk.run_case({"format": 2, "code": "sou1961", **case}).sheet()


def margins(sheet):
    """The text at the top right, for each kind of page."""
    found = re.findall(r'@page (pages-\d+ )?\{ (?:@top-left \{[^}]*\} )?@top-right \{ content: "([^"]*)"', sheet)
    return {kind.strip(): text for kind, text in found}


def with_items(count):
    return sheet_of(
        formulas={"x": "2 * a"}, results=["x"], items={f"P{n}": {"formulas": {"a": n}} for n in range(count)}
    )


def test_every_page_names_its_items():
    assert margins(with_items(1)) == {"": "P0"}
    assert margins(with_items(3)) == {"": "P0, P1, P2"}
    sheet = with_items(14)
    assert margins(sheet) == {"": "P0 to P13", "pages-1": "P0 to P5", "pages-2": "P6 to P11", "pages-3": "P12, P13"}
    assert re.findall(r'class="item pages-2"><h3>(\w+)', sheet) == [f"P{n}" for n in range(6, 12)]


def test_a_result_of_an_analysis_that_is_asked_for_heads_the_sheet():
    beam = {"spans": [4], "loads": [{"name": "G", "kind": "permanent", "uniform": 10}]}
    case = {"formulas": {"x": "2 * b.moment_max"}, "analyses": {"b": {"beam": beam}}, "results": ["x", "b.shear_max"]}
    results = sheet_of(**case).split("<h2>Results</h2>")[1].split("<h2>")[0]
    assert "b.shear_max" in results
    assert "b.moment_max" not in results


def test_warnings_follow_results_unless_they_are_placed():
    def order(*entries):
        sheet = sheet_of(formulas={"x": "2 * 3"}, results=["x"], sheet=list(entries))
        return re.findall("<h2>(Results|Warnings|Mine)</h2>", sheet)

    assert order("results", {"heading": "Mine"}) == ["Results", "Warnings", "Mine"]
    assert order("results", {"heading": "Mine"}, "warnings") == ["Results", "Mine", "Warnings"]


def test_a_greek_letter_may_be_spelled_out():
    assert "<msub><mi>σ</mi>" in sheet_of(formulas={"x": {"formula": "2 * 3", "symbol": "sigma_c"}}, results=["x"])


def test_like_warnings_are_worded_as_one_and_stay_apart_in_the_json():
    beam = {"spans": [20], "loads": [{"name": "T", "model": "traffic.lm1"}]}
    run = normverk.run_case(
        {"code": "vvfs2004", "inputs": {"carriageway_width": 10}, "analyses": {"b": {"beam": beam}}}
    )
    assert sum("says at least" in each.message for each in run.warnings) == 6
    for text in (run.explain(), run.sheet()):
        assert text.count("Warning (range)") == 1
        assert "0.9 for traffic.axle_factor_1 and traffic.axle_factor_2; 0 for traffic.axle_factor_3;" in text


def test_only_warnings_that_say_the_same_of_the_same_items_are_joined():
    def said(rule, clause="1", reason="Blurred.", items=()):
        return Remark("uncertain", f"a.{rule} (demo clause {clause}) is unsure. {reason}", items=items)

    others = [said("p", clause="2"), said("q", reason="Torn."), said("r", items=("Pier",))]
    texts = [block.text for block in remark_blocks([said("x"), *others, said("y"), said("z")])]
    assert texts == ["Each of a.x, a.y and a.z (demo clause 1) is unsure. Blurred.", *(each.message for each in others)]


def test_a_record_has_a_line_for_each_step_and_reads_back():
    record = {"trace": [{"name": "å", "value": [1, 2.5]}, {}], "none": [], "wording": {"rules": {'"a"': "x" * 5000}}}
    text = record_text(record)
    assert json.loads(text) == record
    assert '  {"name": "å", "value": [1, 2.5]},' in text.splitlines()


def test_a_percentage_has_its_sign_only_where_it_is_worked_as_a_share():
    def signs(**case):
        return sheet_of(**case).count('class="unit">\u00a0%')

    assert signs(formulas={"a": "25 %", "x": "1 + a"}, results=["x"]) == 1
    assert signs(inputs={"surface_angle": 90, "tower_like": False}, results=["building.secondary_shape_factor"]) == 0
