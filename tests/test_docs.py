"""Every command and Python example in the README and the docs runs, and every link leads somewhere."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

import normverk
from normverk.authoring.coverage import coverage_page
from normverk.library.catalogue import Catalogue

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
by_name = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page):
    return re.findall(r"^```(sh|python|diff)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def edit(text):
    for path, changes in re.findall(r"^--- (.*)\n((?:-.*\n(?:\+.*\n)+)+)", text, re.MULTILINE):
        content = Path(path).read_text(encoding="utf-8")
        for old, added in re.findall(r"-(.*)\n((?:\+.*\n)+)", changes):
            new = "\n".join(line[1:] for line in added.splitlines())
            assert content.count(old) == 1, old
            content = content.replace(old, new)
        Path(path).write_text(content, encoding="utf-8")


@pytest.fixture
def follow(tmp_path, monkeypatch, cli):
    """Do what a page says, top to bottom, and give what each `normverk` command printed."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    def shell(line):
        words = shlex.split(line, comments=True)
        expected = int(found[1]) if (found := re.search(r"# exit (\d)", line)) else 0
        if words[:1] != ["normverk"]:
            assert subprocess.run(line, shell=True, check=False).returncode == expected, line
            return ""
        run = cli(*words[1:])
        assert run.exit == expected, f"{line}\n{run.out}{run.err}"
        return run.out

    def run_page(page):
        names, printed = {"__name__": "example"}, []
        for language, text in blocks(page):
            if language == "python":
                exec(compile(text, page.name, "exec"), names)
            elif language == "diff":
                edit(text)
            else:
                printed += map(shell, text.replace("\\\n", " ").splitlines())
        return printed

    return run_page


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_run(page, follow):
    commands = "".join(text for language, text in blocks(page) if language == "sh")
    assert len([out for out in follow(page) if out]) >= len(re.findall("^normverk", commands, re.MULTILINE))


def test_the_amendment_guide_gives_what_it_says(follow):
    *wind, _, failing, passing, evaluated, compared, touched = follow(ROOT / "docs/amendments.md")
    values = [found[1] for out in wind if (found := re.match(r"wind\.\w+ = ([\d.]+)", out))]
    assert values == ["1.6", "0.7", "0.6", "1.65", "1.6", "1.65"]
    assert re.findall(r"Warning \((\w+)\)", "".join(wind)) == ["transition", "transition", "withdrawn"]
    assert any(re.search(r"2021 +from 2021-01-01 +renamed", out) for out in wind)
    assert "Note:" not in wind[-1] + passing
    assert (failing.count("Fault:"), "no faults" in passing) == (3, True)
    assert "= 420 kN" in evaluated
    assert re.search(r"bridge A +collision.superstructure_load +350 kN +420 kN +\+20.0 %", compared)
    assert "Example bridge A, footway.kerb_is_effective now FAILS" in compared
    assert re.search(r"Pier 2: ice.governing_load +340 kN +385.3 kN +\+13.3 %", touched)  # by 0.85 / 0.75
    own, example = (normverk.load(root) for root in ("out/my-rules", "examples/fictional-amendment"))
    assert own.diff("hb184", "2001-1", "2030-1").to_dict() == example.diff("hb184", "2001-1", "2030-1").to_dict()
    assert normverk.check("examples/fictional-amendment").ok


def test_the_readme_answers_its_question(follow):
    old, new, both, *_ = follow(ROOT / "README.md")
    assert ("= 1573 kN" in old, "= 1698 kN" in new, "= 3396 kN" in both) == (True, True, True)


@by_name
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_coverage_page_is_current():
    page = (ROOT / "docs/coverage.md").read_text(encoding="utf-8")
    assert page == coverage_page(Catalogue()), "Run `make coverage-page`."


def test_the_engine_names_no_regulation(library):
    # With a further digit it is another word, as in b64encode.
    names = re.compile(rf"({'|'.join(library.codes())})(?!\d)", re.IGNORECASE)
    sources = [path for path in (ROOT / "engine").rglob("*") if path.suffix in {".py", ".html"}]
    assert [path.name for path in sources if names.search(path.read_text(encoding="utf-8"))] == []
