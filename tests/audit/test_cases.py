from datetime import date

import pytest

import normverk
from normverk.files import bundled_root

BEAM = "inputs: {span: 4, load: 10}\nresults: [beam.moment]\n"
COMBINED = """
inputs:
  span: 4
  load: {from: uls.q_max}
analyses:
  uls: {combine: {set: uls, actions: {file: %s}}}
results: [beam.moment]
"""
ACTIONS = "name;kind;q [N/m]\nOwn weight;permanent;4000\nSnow;variable;2000,5\n"


def test_the_pier_example_agrees_with_a_hand_calculation(cli):
    ran = cli("run", bundled_root() / "examples/hb184/pier.yaml", "--json")
    thickness = 28500**0.5 / 175 * 0.65
    pier_2 = (1 - 0.1 * (1.5 / thickness - 2)) * 0.75 * (0.69 + 0.08 / 3) * 700 * thickness * 1.5
    pier_3 = (1.3 - 0.4 * (1.2 / 0.85 - 1)) * 0.9 * 700 * 0.85 * 1.2
    assert (ran.exit, ran.json["code"], ran.json["edition"]) == (0, "hb184", "2001-1")
    assert ran.json["results"]["Pier 2: ice.governing_load"]["value"] == pytest.approx(pier_2)
    assert ran.json["results"]["Pier 3: ice.governing_load"]["value"] == pytest.approx(pier_3)
    assert [(each["kind"], each["item"]) for each in ran.json["warnings"]] == [("override", "Pier 3")]


def test_a_plain_case_answers_as_eval_does(run, beams):
    direct = beams.load().evaluate("beam.moment", {"span": 4, "load": 10}).to_dict()
    answer = run(BEAM).to_dict()
    assert answer["results"]["beam.moment"]["value"] == 30
    assert {key: answer[key] for key in direct} == direct


def test_an_item_lays_its_parts_over_the_shared_ones(run):
    found = run("""
        inputs: {span: 4, load: 10}
        overrides: {load.factor: {value: 2, reason: Agreed.}}
        results: [beam.moment]
        items:
          A:
          B: {inputs: {span: 8000 mm}, results: [beam.utilisation]}
          C: {inputs: {load.factor: }}
    """)
    values = {name: result.value for name, result in found.results.items()}
    assert values == {"A: beam.moment": 40, "B: beam.moment": 160, "B: beam.utilisation": 1.6, "C: beam.moment": 30}
    assert found.passed is False


def test_a_failed_check_is_exit_1_and_is_still_recorded(cli, beams, case, tmp_path):
    path = case("inputs: {span: 4, load: 10, capacity: 29.9999}\nresults: [beam.utilisation]")
    ran = cli("run", path, "--rules", beams.root, "--out", tmp_path / "out", "--explain")
    assert ran.exit == 1
    assert "beam.utilisation = 1.000003, FAILS" in ran.out
    assert "1.5 * 10 * 4 ** 2 / 8" in ran.out
    assert cli("replay", tmp_path / "out/record.json", "--rules", beams.root).exit == 0


def test_the_command_line_chooses_the_edition_before_the_case(cli, beams, case):
    later = "clauses: [{clause: '1', change: amend, rules: {load.factor: {title: Factor, value: 2}}}]"
    beams.edition("2", 2010, later, extra="amends: '1'")
    path = case("on: 2005\n" + BEAM)
    for options, moment in (((), 30), (("--edition", "2"), 40), (("--on", "2011-03"), 40)):
        assert (
            cli("run", path, "--rules", beams.root, "--json", *options).json["results"]["beam.moment"]["value"]
            == moment
        )


def test_a_mapping_may_hold_python_values(beams):
    import numpy as np
    import pint

    inputs = {"span": pint.Quantity(400, "cm"), "load": np.float64(10)}
    case = {"code": "demo", "on": date(2001, 2, 3), "inputs": inputs, "results": ("beam.moment",)}
    found = normverk.run_case(case, normverk.load(beams.root))
    assert (found["beam.moment"].value, found.record["on"]) == (30, "2001-02-03")


def test_rows_from_a_file_feed_an_analysis_whose_result_feeds_a_rule(run, case):
    path = case("").parent / "actions.csv"
    path.write_text(ACTIONS)
    found = run(COMBINED % "actions.csv")
    assert found["beam.moment"].value == pytest.approx(1.5 * (4 + 1.5 * 2.0005) * 16 / 8)
    path.unlink()
    assert normverk.replay(found.record).recomputes


def test_a_result_feeds_a_later_request(run):
    found = run("""
        analyses:
          first: {combine: {set: uls, actions: [{name: Q, kind: variable, M: 10 kN*m}]}}
          second: {combine: {set: uls, actions: [{name: Q, kind: variable, M: {from: first.M_max}}]}}
    """)
    assert (found["second.M_max"].value, found["second.M_max"].unit) == (22.5, "kN*m")
    assert found.record["analyses"][1]["takes"] == ["first.M_max"]


def test_an_analysis_cannot_use_what_is_only_given_later(run):
    with pytest.raises(normverk.InvalidInput, match=r"cycle: uls -> load\.factor -> uls"):
        run("""
            overrides: {load.factor: {from: uls.n_max, reason: Circular.}}
            analyses:
              uls: {combine: {set: uls, actions: [{name: Q, kind: variable, n: 1}]}}
        """)


@pytest.mark.parametrize("name", ["../actions.csv", "..\\actions.csv", "link.csv", "../job/own.csv", "ABSOLUTE"])
def test_a_file_stays_within_the_folder_of_the_case(run, case, tmp_path, name):
    job = case("").parent
    for path in (tmp_path / "actions.csv", job / "own.csv"):
        path.write_text(ACTIONS)
    (job / "link.csv").symlink_to(tmp_path / "actions.csv")
    with pytest.raises(normverk.InvalidInput, match=r"case\.yaml:6: .* not within the case's folder"):
        run(COMBINED % name.replace("ABSOLUTE", str(job / "own.csv")))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_case_saved_on_windows_reads_the_same(beams, tmp_path, encoding):
    text = "code: demo\r\ninputs:\r\n  town: Åby\r\n  span: 4,5 m\r\nresults: [load.snow, load.span_factor]\r\n"
    (tmp_path / "case.yaml").write_bytes(text.encode(encoding))
    found = normverk.run_case(tmp_path / "case.yaml", normverk.load(beams.root))
    assert [result.value for result in found.results.values()] == [100, 1.625]


def test_another_kind_of_file_is_told_from_a_case(cli, tmp_path):
    (tmp_path / "empty.yaml").touch()
    assert "This is not a case" in cli("run", tmp_path / "empty.yaml").err
    assert "is a record, and not a case" in cli("run", bundled_root() / "tests/frozen/record-1.json").err


def test_a_mapping_names_no_file():
    analyses = {"uls": {"combine": {"set": "uls", "actions": {"file": "actions.csv"}}}}
    with pytest.raises(normverk.InvalidInput, match="Only a case that is itself a file"):
        normverk.run_case({"code": "demo", "analyses": analyses})


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("results: [beam.moment]\nimputs: {}", "invalid_input", ":3: Unknown key 'imputs'. Did you mean inputs?"),
        ("results: [beam.momnet]", "unknown_name", ":2: demo has no rule 'beam.momnet'. Did you mean beam.moment?"),
        ("results: [beam.moment]\ninputs:\n  spam: 4", "unknown_name", ":4: demo has no input 'spam'"),
        ("results: [beam.moment]\ninputs:\n  span: 4 kN", "invalid_input", ":4: span: kN cannot be converted to m"),
        ("results: [beam.moment]\ninputs: {span: 4,5}", "invalid_input", "text with a comma needs quotes"),
        ("results: [beam.moment, load.snow]", "missing_input", "needs town"),
        ("results: [load.span_factor]\nitems: {P1: {inputs: {span: 9}}}", "out_of_range", "In the item 'P1'"),
        (BEAM + "overrides: {load.factor: {value: 1}}", "invalid_input", "lacks 'reason'"),
        (BEAM + "overrides: {load.factor: 1}", "invalid_input", "An override is written {value"),
        (BEAM + "overrides: {depth: {value: 1, reason: No.}}", "invalid_input", "topic.name"),
        (BEAM + "on: 2001\nedition: '1'", "invalid_input", "not both"),
        (BEAM + "on: 1990", "not_in_force", ":4: demo was not in force"),
        (BEAM + "format: 3\nnovelty: 1", "invalid_input", "Upgrade normverk"),
        ("results: [beam.moment]\ninputs: {span: {source: K-1}}", "invalid_input", "either 'value' or 'from'"),
        ("results: [beam.moment]\ninputs: {span: {from: a.b}}", "unknown_name", "no result of an analysis"),
        ("analyses: {a: {combin: {}}}", "invalid_input", "Did you mean combine"),
        ("analyses: {a: {inputs: {}}}", "invalid_input", "needs exactly one of"),
        ("inputs: {span: 4}", "invalid_input", "asks for nothing"),
        ("inputs: {span: 4, span: 5}", "invalid_input", "Keep one"),
    ],
)
def test_a_fault_in_a_case_is_named_and_nothing_is_written(run, tmp_path, text, kind, words):
    with pytest.raises(normverk.NormverkError) as raised:
        run(text, out=tmp_path / "out")
    assert raised.value.kind == kind
    assert words in raised.value.message
    assert not (tmp_path / "out").exists()
