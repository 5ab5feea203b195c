import json

import pytest

OLD = "format: 1\ntitle: Old beam\ncode: demo\non: 1995\ninputs: {length: 6}\nresults: [beam.check]\n"


@pytest.fixture(scope="module")
def made(site):
    return site.submit("/case", {"text": OLD}).downloads


def test_a_record_replays_and_its_impact_follows_the_chosen_date(site, made):
    page = site.submit("/records", files={"job.zip": made["calculation.zip"]})
    # The longest beam grew from 6 to 8 m.
    assert "Old beam job/record.json YesYesYes Yes" in page.text and "0.75" in page.text.partition("Impact")[2]
    assert "0.75" not in site.submit("/records", page.hidden | {"on": "1996"}).text
    assert "NAME = VALUE" in site.submit("/records", page.hidden | {"inputs": "length 4"}).alert


def test_a_second_record_of_the_same_name_is_added_and_an_edit_is_seen(site, made):
    first = site.submit("/records", files={"record.json": made["record.json"], "sheet.html": b"Another sheet"})
    assert "record.json YesYesYes NO" in first.text
    edited = json.loads(made["record.json"])
    edited["results"]["beam.check"]["value"] = 0.5
    both = site.submit("/records", first.hidden, {"record.json": json.dumps(edited).encode()})
    assert "record.json YesYesYes" in both.text and "upload 2/record.json NONO" in both.text


def test_a_file_that_is_no_record_is_told_so(site):
    assert "notes.txt is not a record" in site.submit("/records", files={"notes.txt": b"Hello"}).alert


def test_the_timeline_links_a_code_to_its_successor(site):
    page = site.page("/timeline")
    norway = page.text.partition("Norway")[2].partition("Sweden")[0]
    assert norway.index("hb184") < norway.index("n400") and "Superseded by n400" in norway
    assert "/codes/hb184/diff?against=n400" in page.links
    assert "Succeeded by" in site.page("/codes/hb184/rules/ice.impact_load").text
