"""`init`, and `amend` for less than a clause."""

import pytest

import normverk


def test_a_new_code_is_sound_and_not_historical(cli, tmp_path):
    assert cli("init", "wind", "--rules", tmp_path / "own", "--title", "Wind: §1").exit == 0
    report = normverk.check(tmp_path / "own")
    assert (report.faults, report.notes, report.examples > 0) == ([], [], True)
    given = ("zone=inland", "height=10", "terrain=open", "roof_pitch=30")
    run = cli("eval", "wind", "wind.pressure", *given, "--rules", tmp_path / "own", "--json")
    assert (run.json["results"]["wind.pressure"]["value"], run.json["caveat"]) == (pytest.approx(0.4 * 0.9), "")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("init own", "already exists"),
        ("init hb184", "already exists"),
        ("init My/Code", "cannot be a code's id"),
        ("init other --edition ../x", "cannot be an edition id"),
        ("init other --in-force soon", "not a date"),
        ("amend own 2", "--in-force"),
        ("amend own 2 --corrects 9", "no edition '9'"),
        ("amend own 2 --corrects 1 --transition-until 2030", "only the day of issue"),
        ("amend own 2 --in-force 2020 --transition-until 2019", "cannot end"),
        ("amend own 2 --in-force 2020 heigth.csv", "Did you mean height.csv"),
    ],
)
def test_a_refusal_writes_nothing(cli, tmp_path, arguments, cause):
    normverk.init("own", tmp_path)
    before = sorted(tmp_path.rglob("*"))
    run = cli(*arguments.split(), "--rules", tmp_path)
    assert (run.exit, cause in run.err, sorted(tmp_path.rglob("*"))) == (2, True, before)


def test_a_code_is_not_started_among_the_bundled_ones():
    with pytest.raises(normverk.InvalidInput, match="--rules"):
        normverk.init("own")


@pytest.mark.parametrize("name", ["102", "Table 102", "102-slope-factor.csv", "ice.slope_factor"])
def test_one_cell_takes_its_table_and_a_few_lines(tmp_path, name):
    *_, rules, table = normverk.amend("hb184", "2030", 2030, [name], folder=tmp_path)
    assert (len(list(tmp_path.rglob("*.csv"))), len(rules.read_text().splitlines()) < 20) == (1, True)
    table.write_text(table.read_text().replace("0.75", "0.85"))
    assert normverk.load(tmp_path).code("hb184").evaluate("ice.slope_factor", {"front_inclination": 20}).value == 0.85


def test_a_table_brings_every_rule_and_input_that_reads_it(tmp_path):
    normverk.init("own", tmp_path)
    table = normverk.amend("own", "2", 2010, ["zones.csv"], folder=tmp_path)[-1]
    table.write_text(table.read_text() + "island,0.9\n")
    assert normverk.load(tmp_path).code("own").evaluate("wind.basic_pressure", {"zone": "island"}).value == 0.9


def test_one_cell_of_a_two_way_table(tmp_path):
    normverk.init("own", tmp_path)
    table = normverk.amend("own", "2", 2010, ["Table 4"], folder=tmp_path)[-1]
    table.write_text(table.read_text().replace("1.3", "1.4"))
    assert normverk.load(tmp_path).code("own").evaluate("wind.shore_factor", {"height": 10, "distance": 1}).value == 1.4
    assert [note.message for note in normverk.check(tmp_path).notes] == []


def test_a_corrigendum_copies_from_the_edition_that_it_corrects(wind, cli):
    wind.amend("2", 2010, wind.basic(12))
    run = cli("amend", "demo", "1c", "wind.basic", "--corrects", "1", "--issued", "2012", "--rules", wind.folder.root)
    assert run.exit == 0
    file = wind.folder.root / "rules/demo/1c/rules.yaml"
    file.write_text(file.read_text().replace("value: 10", "value: 11"))
    assert (wind.load(on=2005), wind.load(on=2005, known_on=2011), wind.load()) == (22, 20, 24)


def test_an_outdated_example_is_not_copied(wind):
    normverk.amend("demo", "3", 2020, ["2"], folder=wind.amend("2", 2010, wind.basic(12)).folder.root)
    assert wind.folder.faults() == []
