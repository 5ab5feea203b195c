"""A rule folder stored in any format must open, whole, in every later release."""

from pathlib import Path

import normverk

FOLDER = Path(__file__).parent.parent / "frozen/rules-format-1"


def test_format_1_opens_and_gives_its_values():
    report = normverk.check(FOLDER)
    assert (report.faults, report.examples) == ([], 29)
    library = normverk.load(FOLDER)
    codes = [library.code("sample", on=1995), library.code("sample"), library.code("sample-layer")]
    assert [code.evaluate("a.call", {"spans": [1]}).value for code in codes] == [31, 61, 91]


def test_format_2_opens_and_gives_its_values():
    folder = FOLDER.with_name("rules-format-2")
    report = normverk.check(folder)
    assert (report.faults, report.notes) == ([], [])
    library = normverk.load(folder)
    questions = [{"on": "2005-06", "edition": "1"}, {"on": 2005, "known_on": 2005}, {"on": 2007}, {"on": 2022}]
    results = [library.code("sample", **each).evaluate("a.load", {"height": 10}) for each in questions]
    assert [round(each.value) for each in results] == [20, 42, 24, 36]
    assert [[warning.kind for warning in each.warnings] for each in results] == [
        ["transition"],
        ["transition"],
        [],
        ["withdrawn"],
    ]
    assert [each["clause"] for each in library.code("sample").listing("HØYDE")["clauses"]] == ["4.10"]
    assert library.code("sample").evaluate("a.basic").value == 12


def test_a_later_format_is_refused_with_the_remedy(folder):
    (fault,) = folder.edition("1", 2000, "clauses: []", extra="format: 3").faults()
    assert "Upgrade normverk" in fault
