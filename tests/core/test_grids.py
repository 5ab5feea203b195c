"""Two-way tables. The expected values are worked by hand."""

import pandas as pd
import pytest

import normverk
from normverk.library.meaning import meaning_digest

TABLE = "z [m] \\ x [km],0.1,1,10\n2,1.9,1.7,1.5\n10,2.7,2.6,2.4\n"
INPUTS = "height: {title: Height, unit: m}\ndistance: {title: Distance, unit: km}\nkind: {title: K, choices: [a, b]}"
GRID = "grid: {rows: height, columns: distance}"


def written(folder, table=TABLE, how=GRID):
    return folder.rules(f"t.c: {{title: C, lookup: {{table: exposure.csv, {how}}}}}", INPUTS, {"exposure.csv": table})


def answers(code, points, **fixed):
    """The value or the kind of error at each point, which a column must give too."""
    rows, found = [{"height": height, "distance": distance} | fixed for height, distance in points], []
    for row in rows:
        try:
            found.append(code.evaluate("t.c", row).value)
        except normverk.NormverkError as error:
            found.append(error.kind)
    frame = code.evaluate_frame("t.c", pd.DataFrame(rows))
    pairs = zip(frame["t.c"], frame["error"], strict=True)
    assert [value if pd.isna(error) else error.split(":")[0] for value, error in pairs] == found
    return found


@pytest.mark.parametrize(
    "table", [TABLE, "z [m]\\x [km];0,1;1;10\r\n2;1,9;1,7;1,5\r\n10;2,7;2,6;2,4\r\n", TABLE.replace(",", "\t")]
)
def test_interpolation_both_ways(folder, table):
    points = [(2, 0.1), (10, 10), (6, 1), (2, 5.5), (6, 5.5), (4, 0.4), (1.9, 1), (6, 10.1)]
    expected = [1.9, 2.4, 2.15, 1.6, 2.05, 2.1 - 0.175 / 3, "out_of_range", "out_of_range"]
    assert answers(written(folder, table).load(), points) == pytest.approx(expected)


def test_each_direction_may_hold_its_end_values(folder):
    code = written(folder, how="grid: {rows: {of: height, below: hold}, columns: {of: distance, above: hold}}").load()
    assert answers(code, [(0, 50), (6, 50), (11, 1), (2, 0)]) == pytest.approx([1.5, 1.95, *["out_of_range"] * 2])


def test_a_blank_cell_stops_only_what_leans_on_it(folder):
    code = written(folder, TABLE.replace("2.4", "")).load()
    assert answers(code, [(6, 1), (2, 5.5), (6, 5.5)]) == pytest.approx([2.15, 1.6, "not_in_source"])


def test_a_key_chooses_among_grids(folder):
    table = "kind,z [m] \\ x [km],1,3\na,0,1,2\na,2,3,4\nb,0,10,20\nb,4,30,40\n"
    code = written(folder, table, GRID + ", match: {kind: kind}").load()
    assert answers(code, [(1, 2), (3, 2)], kind="a") == [2.5, "out_of_range"]
    assert answers(code, [(1, 2), (3, 2)], kind="b") == [20, 30]


def test_the_trace_and_the_sheet_show_the_interpolation_and_the_record_replays(folder):
    inputs = {"height": 6, "distance": "5500 m"}
    result = written(folder).load().evaluate("t.c", inputs)
    table = result.trace[-1].table
    assert table["rows"] == [["2", "1.7", "1.5"], ["10", "2.6", "2.4"]]
    assert table["grid"]["between"] == pytest.approx([2.15, 1.95])
    assert "2.15 + (1.95 - 2.15) * ((5.5 - 1) / (10 - 1))" in result.explain()
    library = normverk.load(folder.root)
    run = normverk.run_case({"code": "demo", "inputs": inputs, "results": ["t.c"]}, library=library)
    assert normverk.replay(run.record, library=library).passed


@pytest.mark.parametrize(
    ("table", "fault"),
    [
        (TABLE.replace("\\ x [km]", ""), "a backslash"),
        (TABLE.replace("0.1,1,10", "1,0.1,10"), "must rise"),
        (TABLE.replace("0.1,1,10", "0,1,2,10"), "decimal comma"),
        (TABLE.replace("0.1,1,10", "0.1,1,10 km"), "is not a number"),
        (TABLE.replace("0.1,1,10", "1.000,2.000,3.000"), "could be"),
        (TABLE.replace("\n10,", "\n1,"), "out of order"),
        (TABLE.replace("2.6", "high"), "is not a number"),
        (TABLE.replace("[km]", "[m]"), "differ in scale"),
    ],
)
def test_faults(folder, table, fault):
    with pytest.raises(normverk.InvalidRules) as raised:
        written(folder, table).load()
    assert fault in raised.value.message


def test_every_cell_and_heading_counts_in_the_meaning(folder):
    tables = [TABLE, TABLE.replace(",", ";").replace(".", ","), TABLE.replace("2.4", "2.5"), TABLE.replace(",10", ",9")]
    digests = [meaning_digest(written(folder, table).load().selection.book.rules["t.c"]) for table in tables]
    assert digests[0] == digests[1]
    assert len(set(digests)) == 3
