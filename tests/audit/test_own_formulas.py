"""Case files of format 2. The expected values are worked by hand."""

import pytest

import normverk

BEAM = "format: 2\ninputs: {span: 4, load: 10}\n"
VALUES = {"bay": "6 m", "wide": "4800 mm", "q": "200 kgf/m^2", "spans": {"value": "[20, 30, 25] m"}, "share": "25 %"}


@pytest.fixture
def own(beams):
    library = normverk.load(beams.root)

    def work(formula, **keys):
        case = {"format": 2, "code": "demo", "inputs": {"span": 4, "load": 10}, "results": ["x"]}
        return normverk.run_case(case | {"formulas": VALUES | {"x": {"formula": formula} | keys}}, library)

    return work


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("bay * wide", "m^2", 28.8),
        ("bay + wide", "m", 10.8),
        ("wide / bay", "", 0.8),
        ("q * bay * wide", "kgf", 5760),
        ("2 * bay + 500 mm", "m", 12.5),
        ("2 kN/m*bay", "kN", 12),
        ("1e3 mm + 3 m**2 / bay", "mm", 1500),
        ("sqrt(bay ** 2 + (8000 mm) ** 2)", "m", 10),
        ("max(wide, bay, 0)", "mm", 6000),
        ("bay if bay > wide else wide", "m", 6),
        ("sum(spans) / count(spans) + max(spans)", "m", 55),
        ("bay * sin(30°) * share", "m", 0.75),
        ("atan(bay / 6000 mm)", "deg", 45),
        ("ramp(wide, 4 m, 1 kN, bay, 3000 N)", "kN", 1.8),
        ("20 MPa * 100 mm^2 / 4 kN", "", 0.5),
        ("2 MPa * 100 mm^2", "kN", 0.2),
        ("35 °C - 5 °C", "delta_degC", 30),
        ("beam.moment / span", "kN", 7.5),
        ("beam.moment(span=bay) + capacity", "kN*m", 167.5),
        ("1 if given(span) and not given(depth) else 2", "", 1),
    ],
)
def test_an_own_formula_converts_units(own, formula, unit, value):
    run = own(formula)
    assert (run["x"].value, run["x"].unit) == (pytest.approx(value), unit)
    assert "measure__" not in run.sheet() + run.explain()
    assert normverk.replay(run.record).recomputes


def test_a_stated_unit_is_converted_to(own):
    assert own("q * bay * wide", unit="kN")["x"].value == pytest.approx(5.76 * 9.80665)
    assert own("1 / 4", unit="%")["x"].value == 25


def test_a_long_chain_gets_a_plain_message(run):
    chain = ", ".join(f"a{n}: ((((a{n + 1} + 1) * 1) * 1) * 1) * 1" for n in range(70))
    with pytest.raises(normverk.LimitExceeded, match="Write each after those that it uses"):
        run(f"format: 2\nresults: [a0]\nformulas: {{{chain}, a70: 1}}")


def test_an_analysis_that_all_items_share_is_shown_once(run):
    found = run("""
        format: 2
        analyses: {uls: {combine: {set: uls, actions: [{name: Q, kind: variable, M: 10}]}}}
        inputs: {span: half, load: 10}
        results: [beam.moment]
        items: {A: {formulas: {half: 2 m}}, B: {formulas: {half: 4 m}}}
    """)
    assert [found[f"{item}: beam.moment"].value for item in "AB"] == [7.5, 30]
    assert found.explain().count("Analysis uls") == found.sheet().count('class="analysis"') == 1


def test_the_branch_shown_is_the_one_taken_whatever_the_units(own):
    assert "= 2 * 6 m" in own("2 * bay if bay > wide else 3 * wide").explain()


@pytest.mark.parametrize(
    ("formulas", "kind", "words"),
    [
        ("x: {formula: span + load}", "invalid_input", "kN/m does not go with m"),
        ("x: {formula: span + 2}", "invalid_input", "needs its unit"),
        ("x: {formula: span * load, unit: kN*m}", "invalid_input", "is to be in kN*m, but its formula gives kN"),
        ("x: {formula: span / span, unit: m}", "invalid_input", "gives a pure number"),
        ("x: {formula: span, check: true}", "invalid_input", "ratio without a unit"),
        ("x: {formula: exp(span)}", "invalid_input", "does not go with"),
        ("x: {formula: 1 if span else 2}", "invalid_input", "must be yes or no"),
        ("x: {formula: span * true}", "invalid_input", "takes numbers"),
        ("x: {formula: 20 degC + 5 K}", "invalid_input", "different zeros"),
        ('x: {formula: "max(2, 1,7)"}', "invalid_input", "1,7"),
        ("x: {formula: 2 parsec * 3}", "invalid_input", "not a known unit"),
        ("x: {formula: 400 mm ** 2}", "invalid_input", "(400 mm) ** 2"),
        ("x: {formula: sin(pi / 6)}", "invalid_input", "take degrees"),
        ("x: {formula: 1e400 m}", "limit", "too large"),
        ("x: {formula: span / 0}", "out_of_range", "no finite result"),
        ("x: {formula: span if true else spam}", "unknown_name", "Did you mean span"),
        ("x: {formula: depth}", "missing_input", "depth (Depth) is not given"),
        ("x: {formula: 2 * y}\n  y: {formula: x}", "invalid_input", "cycle: x -> y -> x"),
        ("span: 5 m\n  x: 1", "invalid_input", "would hide the input"),
        ("beam.moment: 5 kN*m\n  x: 1", "invalid_input", "would hide the rule"),
        ("x: {formula: 2 m/h}\n  h: 3 m", "invalid_input", "may be a unit or your own h"),
        ("x: {value: 1, formula: span}", "invalid_input", "needs one of"),
    ],
)
def test_a_fault_in_a_formula_is_named_with_its_line(run, formulas, kind, words):
    with pytest.raises(normverk.NormverkError) as raised:
        run(f"{BEAM}results: [x]\nformulas:\n  {formulas}")
    assert raised.value.kind == kind
    assert words in raised.value.message
    assert "case.yaml:6: " in raised.value.message or ("cycle" in words and "case.yaml:7: " in raised.value.message)


def test_an_own_check_counts_although_the_results_leave_it_out(run):
    found = run(BEAM + "results: [beam.moment]\nformulas: {ok: {formula: beam.moment <= 25000 N*m, check: true}}")
    assert (found.passed, found["ok"].value) == (False, False)
    assert "own check" in found.sheet()


def test_an_item_changes_a_shared_value_and_keeps_its_unit(run):
    found = run("""
        format: 2
        formulas: {bay: {value: 6, unit: m}, area: {formula: bay * 2 m}}
        results: [area]
        items: {A: {}, B: {formulas: {bay: 5}}}
    """)
    assert [each.typed for each in found.results.values()] == ["12 m^2", "10 m^2"]


def test_the_order_of_work_follows_from_what_uses_what(run):
    found = run("""
        format: 2
        results: [beam.utilisation, second.M_max]
        inputs: {capacity: {from: second.M_max}, span: 2 * half + 500 mm, load: {formula: weight / 2 m}}
        analyses:
          second: {combine: {set: uls, actions: [{name: Q, kind: variable, M: {from: doubled}}]}}
          first: {combine: {set: uls, actions: [{name: Q, kind: variable, M: {from: beam.moment}}]}}
        formulas: {doubled: {formula: 2 * first.M_max}, half: 1750 mm, weight: 20000 N}
    """)
    assert found["second.M_max"].value == pytest.approx(30 * 1.5 * 2 * 1.5)
    assert found["beam.utilisation"].value == pytest.approx(30 / 135)
    assert normverk.replay(found.record).recomputes


def test_a_default_never_stands_in_for_an_input_that_waits(run):
    with pytest.raises(normverk.InvalidInput, match="cycle: capacity -> capacity"):
        run("format: 2\ninputs: {span: 4, load: 10, capacity: beam.utilisation * 1 kN*m}\nresults: [beam.moment]")


@pytest.mark.parametrize(
    "text",
    ["formulas: {x: 1}", "job: 7", "inputs: {span: 2 * 2 m}", "items: {A: {on: 2005}}"],
    ids=lambda text: text[:5],
)
def test_format_1_names_what_needs_format_2(run, text):
    with pytest.raises(normverk.InvalidInput, match="needs 'format: 2'"):
        run(f"{text}\nresults: [load.factor]")


def test_only_what_no_item_reads_is_unused(run):
    found = run("""
        format: 2
        inputs: {span: 4, load: 10, town: Ek}
        formulas: {spare: 3 m}
        items: {A: {results: [beam.moment]}, B: {results: [load.span_factor], inputs: {depth: 1}}}
    """)
    unused = {
        (each["item"], each["message"].split()[0]) for each in found.record["warnings"] if each["kind"] == "unused"
    }
    assert unused == {("A", "town"), ("B", "town"), ("A", "spare"), ("B", "spare"), ("B", "depth")}


def test_two_editions_stand_in_one_case_and_replay(run, beams):
    later = "clauses: [{clause: '1', change: amend, rules: {load.factor: {title: Load factor, value: 2}}}]"
    beams.edition("2", 2010, later, extra="amends: '1'")
    found = run(
        BEAM + "on: 2005\nformulas: {new: {from: beam.moment, edition: 2}, rise: new / beam.moment}\nresults: [rise]"
    )
    assert found["rise"].value == pytest.approx(2 / 1.5)
    assert {step["edition"] for step in found.record["trace"] if step["name"] == "load.factor"} == {"1", "2"}
    replayed = normverk.replay(found.record, normverk.load(beams.root))
    assert (replayed.recomputes, replayed.same_today) == (True, True)


def test_two_codes_share_a_case_and_each_step_names_its_own(library):
    items = {
        "Then": {"results": ["building.imposed_load"]},
        "Ice": {"code": "hb184", "on": 2003, "results": ["collision.superstructure_load"]},
    }
    case = {"format": 2, "code": "sou1961", "on": 1963, "inputs": {"use": "office", "clearance": 5}, "items": items}
    found = normverk.run_case(case, library)
    assert found["Then: building.imposed_load"].value == 200
    assert "unused" not in [each.kind for each in found.warnings]
    assert all(f"<div>{each}</div>" in found.sheet() for each in ("sou1961 1960", "hb184 2001-1"))
    assert normverk.replay(found.record, library).same_today
    with pytest.raises(normverk.UnknownName, match="no input 'usse'"):
        normverk.run_case(case | {"inputs": {"usse": "office"}}, library)


def test_too_many_items_get_a_plain_message(beams):
    case = {"code": "demo", "results": ["load.factor"], "items": {f"P{n}": {} for n in range(501)}}
    with pytest.raises(normverk.LimitExceeded, match=r"There are 501 items; the limit is 500\. Split the case\.$"):
        normverk.run_case(case, normverk.load(beams.root))


def test_a_decimal_comma_in_a_list_is_never_split_in_silence(tmp_path, library):
    def run(spans):
        text = "code: vvfs2004\nanalyses:\n  t:\n    effects: {model: traffic.lm1, spans: %s}\n    inputs: {lane: 1}"
        (tmp_path / "case.yaml").write_text(text % spans)
        return normverk.run_case(tmp_path / "case.yaml", library)

    with pytest.raises(normverk.InvalidInput, match=r"case\.yaml:4: .*'20,5'"):
        run("[20,5, 30,5]")
    doubtful = run("[20,5]")
    assert doubtful.warnings[0].message.startswith("Line 4 of the case: '20,5'")
    assert normverk.replay(doubtful.record, library).passed
    assert run("[20,30,20]").results == run("[20, 30, 20]").results
