import pytest

import normverk
from normverk.authoring.quoted_numbers import quoted_numbers

PROVED = "value: 12, examples: [{expect: 12}]"
SUMMARY = "summary: The basic load is 12 kN.,"
REPLACED = (
    "{clause: 2, change: replace, title: T, summary: S, rules: {wind.lod: {title: L, unit: kN, value: 1}, "
    "wind.utilisation: {title: U, check: true, value: 1, examples: [{expect: 1}]}}}"
)


def notes(wind):
    return [note.message for note in normverk.check(wind.folder.root).notes]


@pytest.mark.parametrize(
    ("keys", "more", "note"),
    [
        (PROVED, SUMMARY, ""),
        ("value: 12", SUMMARY, "wind.basic changes, and has no example"),
        (PROVED, "", "still quotes 10, which wind.basic has dropped"),
        ("value: 10.0", "", "Edition 2 changes nothing"),
        (PROVED + ", succeeds: 'hb184:ice.minimum_load'", SUMMARY, ""),
        (PROVED + ", succeeds: 'hb184:ice.minimum_lod'", SUMMARY, "Did you mean ice.minimum_load"),
    ],
)
def test_notes_on_one_changed_number(wind, keys, more, note):
    wind.amend("2", 2010, wind.change(1, "wind.basic", keys, more))
    assert [note in each for each in notes(wind)] == [True] * bool(note)


def test_a_misspelt_rule_under_replace_is_noted(wind):
    (note,) = notes(wind.amend("2", 2010, REPLACED))
    assert "wind.lod is a new rule, and wind.load ends here" in note


def test_a_renumbering_is_a_change(wind):
    assert notes(wind.amend("2", 2010, "{clause: 3, was: 2}")) == []


def test_numbers_in_prose():
    text = "By 5.5.2, C2 is 0,75 and A is 1 600 kN/m^2, from 0.20 m."
    assert quoted_numbers(text) == {0.75: "0,75", 1600: "1 600", 0.2: "0.20"}
