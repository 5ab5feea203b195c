"""A rule folder stored in format 1 must open, whole, in every later release."""

from pathlib import Path

import normverk

FOLDER = Path(__file__).parent.parent / "frozen/rules-format-1"


def test_format_1_opens_and_gives_its_values():
    report = normverk.check(FOLDER)
    assert (report.faults, report.examples) == ([], 29)
    library = normverk.load(FOLDER)
    codes = [library.code("sample", on=1995), library.code("sample"), library.code("sample-layer")]
    assert [code.evaluate("a.call", {"spans": [1]}).value for code in codes] == [31, 61, 91]


def test_a_later_format_is_refused_with_the_remedy(folder):
    (fault,) = folder.edition("1", 2000, "clauses: []", extra="format: 3").faults()
    assert "Upgrade normverk" in fault
