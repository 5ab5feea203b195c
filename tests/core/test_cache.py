import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import normverk


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMVERK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(folder, code="demo"):
    return folder.load(code).evaluate("t.r").value


def test_an_edit_shows_even_with_the_same_size_and_time(folder, cache):
    file = folder.rules("t.r: {title: R, value: 1}").root / "rules/demo/1/rules.yaml"
    stamp = file.stat()
    assert value(folder) == 1
    folder.rules("t.r: {title: R, value: 2}")
    os.utime(file, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert value(folder) == 2


def test_an_edit_of_the_base_is_checked_against_the_layer_above(folder, cache):
    folder.rules("t.a: {title: A, unit: kN, value: 1}").code("annex", "extends: demo")
    rule = "{t.r: {title: R, unit: kN, formula: t.a}}"
    folder.edition("1", 2001, f"clauses: [{{clause: 1, title: T, summary: S, rules: {rule}}}]", code="annex")
    assert value(folder, "annex") == 1
    folder.rules("t.a: {title: A, unit: N, value: 1}")
    with pytest.raises(normverk.InvalidRules, match="differ in scale"):
        value(folder, "annex")


@pytest.mark.parametrize(
    "damage", [lambda text: text[:200], lambda text: "[]", lambda text: text.replace('"value":1', '"value":7')]
)
def test_a_corrupt_entry_is_passed_over(folder, cache, damage):
    assert value(folder.rules("t.r: {title: R, value: 1}")) == 1
    (entry,) = cache.iterdir()
    assert damage(entry.read_text()) != entry.read_text()
    entry.write_text(damage(entry.read_text()))
    assert value(folder) == 1


def test_a_cache_that_cannot_be_written(folder, cache):
    cache.write_text("a file, where the folder should be")
    assert value(folder.rules("t.r: {title: R, value: 1}")) == 1


EVAL = """
import sys
from normverk.cli import main
try:
    main(["eval", "hb184", "fatigue.passages", "daily_traffic=4200", "--explain"])
finally:
    heavy = {"numpy", "pandas", "pint", "jsonschema", "yaml", "jinja2", "typing_extensions"}
    print("heavy:", sorted(heavy & sys.modules.keys()))
"""


def test_two_processes_fill_the_cache_and_a_third_needs_no_heavy_import(cache):
    def run(_=None):
        return subprocess.run([sys.executable, "-c", EVAL], capture_output=True, text=True, check=True).stdout

    with ThreadPoolExecutor() as pool:
        assert all("15330000" in out for out in pool.map(run, range(2)))
    assert "heavy: []" in run()
    assert [entry.name.split("-")[0] for entry in cache.iterdir()] == ["hb184"]
