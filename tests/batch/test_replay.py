import json
import shutil
from pathlib import Path

import pytest

import normverk
from normverk.audit.seal import record_digest
from normverk.batch.recorded_files import file_digest

TABLE = "id,width,year\na,1,2003\nb,2,2006\nc,,2006\n"
FROZEN = Path(__file__).parents[1] / "frozen/batch-1"


@pytest.fixture
def record(batch):
    return Path(f"{batch(TABLE, '--date-column', 'year').output}.record.json")


@pytest.fixture
def replay(record, deck_rules):
    return lambda rules=deck_rules: normverk.replay(record, normverk.load(rules))


def rewrite(record, change, *, seal):
    content = json.loads(record.read_bytes())
    change(content)
    record.write_text(json.dumps(content | ({"digest": record_digest(content)} if seal else {})))


def verdicts(found):
    return found.intact, found.recomputes, found.same_today


def test_a_run_replays_without_its_library_too(record, replay):
    assert verdicts(replay()) == (True, True, True)
    assert verdicts(normverk.replay(record)) == (True, True, None)


@pytest.mark.parametrize(("name", "old", "new"), [("in.csv", "b,2,", "b,3,"), ("out.csv", ",24,", ",25,")])
def test_a_changed_file_is_found_with_its_row(record, replay, name, old, new):
    file = record.with_name(name)
    file.write_text(file.read_text().replace(old, new))
    found = replay()
    assert verdicts(found) == (False, False, None)
    assert name in found.intact_remarks[0] and "Row 2, deck.load" in found.recompute_remarks[1]


@pytest.mark.parametrize(
    ("old", "new"), [(",24,", ",25,"), (",10,1,", ",10,2,"), ("missing_input", "limit"), ("a,1,2003,10,1,,\n", "")]
)
def test_a_changed_output_does_not_recompute_even_with_new_digests(record, replay, old, new):
    file = record.with_name("out.csv")
    file.write_text(file.read_text().replace(old, new))
    rewrite(record, lambda content: content["output"].update(sha256=file_digest(file)), seal=True)
    assert verdicts(replay()) == (True, False, False)


def test_a_changed_record(record, replay):
    rewrite(record, lambda content: content["summary"].update(refused=0), seal=False)
    assert verdicts(replay())[:2] == (False, False)
    rewrite(record, lambda content: content["request"].update(rules=3), seal=True)
    with pytest.raises(normverk.InvalidInput, match="at /request/rules"):
        replay()


def test_a_missing_input_file(record, replay):
    record.with_name("in.csv").unlink()
    assert verdicts(replay()) == (False, False, None)


def test_a_changed_rule_shows_its_clause_and_rows(replay, deck_rules, tmp_path):
    file = shutil.copytree(deck_rules, tmp_path / "today") / "rules/deck/2/rules.yaml"
    file.write_text(file.read_text().replace("value: 12", "value: 15"))
    found = replay(tmp_path / "today")
    assert verdicts(found) == (True, True, False)
    assert found.changes == [{"code": "deck", "clause": "1", "rules": ["deck.pressure"]}]
    assert [(each["name"], each["recorded"], each["today"]) for each in found.moved] == [("Row 2, deck.load", 24, 30)]


def test_the_frozen_record_of_format_1():
    assert verdicts(normverk.replay(FROZEN / "loads.csv.record.json"))[:2] == (True, True)
