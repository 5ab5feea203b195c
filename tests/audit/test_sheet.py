import html
import os
import re
import shutil

import pytest

import normverk

CASE = """
title: Beam B1
inputs:
  span: {value: 4000 mm, source: Drawing K-7}
  load: 10
  town: Ek
results: [beam.utilisation, load.span_factor, load.snow]
"""
ATTACK = "</title></style><script>alert(1)</script><img src=x onerror=alert(1)>"


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<svg.*?</svg>|<[^>]*>", " ", page, flags=re.S)).split())


def in_order(text, *parts):
    return re.search(".*".join(map(re.escape, parts)), text)


def test_the_sheet_tells_the_calculation_in_order(run):
    found = run(CASE)
    page = found.sheet()
    assert in_order(
        text_of(page),
        *("Beam B1", "A fictional code", "Prepared by", "Signature", "Checked by", "Signature", "Historical code"),
        *("Results", "The check passes.", "0.3 passes", "150 kgf/m² (1.471 kN/m²)"),
        *("Warnings", "1.2 to 1.5", "The print is blurred.", "Unchecked assumption."),
        *("Inputs", "4 m Drawing K-7 (given as 4000 mm)", "100 kN·m default"),
        *(
            "Calculation",
            "M = γ · q · L 2 8 = 1.5 · 10 kN/m · ( 4 m ) 2 8 = 30 kN·m",
            "Deep beams are not covered.",
            "§ 2",
        ),
        *("With M R = 100 kN·m (default)", "Table 1, linear interpolation", "span [m] k 2 1 6 2"),
        *("k = 1 + ( 2 − 1 ) · 4 − 2 6 − 2 = 1.5", "Reading (uncertain)."),
        *(found.record["digest"], "A digest is not a signature"),
    )
    assert page.count("<svg") == 1
    assert not re.search(r"https?:|<script|<link|@import", page)


@pytest.mark.parametrize(("capacity", "shown"), [(30 / 1.004, "1.004"), (30 / 1.00004, "1.00004")])
def test_a_narrow_failure_does_not_read_as_one(run, capacity, shown):
    text = text_of(run(f"inputs: {{span: 4, load: 10, capacity: {capacity}}}\nresults: [beam.utilisation]").sheet())
    assert in_order(text, "The check FAILS.", f" {shown} FAILS", f"= {shown} > 1, FAILS")


def test_what_the_items_share_stands_once_and_each_keeps_its_own_reason(run):
    page = run("""
        inputs: {span: 4, load: 10}
        results: [load.span_factor, beam.moment]
        items:
          A: {overrides: {load.factor: {value: 2, reason: Agreed with the owner.}}}
          B: {overrides: {load.factor: {value: 2, reason: Measured.}}}
    """).sheet()
    steps = text_of(page).partition(" Calculation Common to all items ")[2]
    assert steps.count("Span factor") == 1
    assert in_order(
        steps, "1 Span factor", "A 2 Load factor", "owner.", "uses 2", "B 4 Load factor", "Measured.", "uses 4"
    )


def test_the_results_show_what_is_chosen_of_an_analysis(run):
    text = "analyses: {uls: {show: [%s], combine: {set: uls, actions: [{name: Q, kind: variable, M: 10}]}}}"
    results, _, rest = text_of(run(text % "M_max").sheet()).partition("Warnings")
    assert "uls.M_max 15" in results
    assert "uls.M_min" not in results
    assert "uls.M_min 0" in rest
    with pytest.raises(normverk.UnknownName, match=r"Did you mean uls\.M_max"):
        run(text % "M_maks")


def test_a_step_says_which_case_applies_and_why(folder):
    cases = "[{when: x <= 1, value: 1}, {when: x * 2 < 3, value: 2}]"
    folder.rules(f"a.b: {{title: B, cases: {cases}}}", "x: {title: X, unit: m}")
    text = text_of(folder.load().evaluate("a.b", {"x": 1.00004})._repr_html_())
    assert in_order(text, "With x = 1.00004 m", "Not the case: x ≤ 1", "Case: x · 2 < 3 , here 1 m · 2 < 3")


def test_the_numbers_are_those_of_the_branch_taken(folder):
    folder.rules("a.b: {title: B, formula: 0 if x == 0 else x * 3000}", "x: {title: X}")
    text = text_of(folder.load().evaluate("a.b", {"x": 20444.4})._repr_html_())
    assert in_order(text, "With x = 20444", "0 if x = 0 else x · 3000 = 20444 · 3000 = 61.33·10⁶")


def test_text_from_a_case_or_a_rule_stays_text(folder):
    folder.rules(
        f"""
        a.b:
          title: "{ATTACK}"
          symbol: "{ATTACK}_{ATTACK}"
          note: "{ATTACK}"
          reading: {{status: uncertain, reason: "{ATTACK}"}}
          cases:
            - when: "kind == '{ATTACK}'"
              lookup: {{table: t.csv, title: "{ATTACK}", result: "{ATTACK}", linear: {{column: x, of: a.c}}}}
        a.c: {{title: C, value: 1}}
        """,
        f'kind: {{title: "{ATTACK}", choices: {{"{ATTACK}": "{ATTACK}!"}}}}',
        {"t.csv": f"x,{ATTACK}\n0,1\n2,3\n"},
    )
    case = dict.fromkeys(("title", "project", "author", "checker", "description"), ATTACK)
    case |= {"code": "demo", "results": ["a.b"], "inputs": {"kind": {"value": ATTACK, "source": ATTACK}}}
    case["items"] = {ATTACK: {"title": ATTACK, "overrides": {"a.c": {"value": 1, "reason": ATTACK}}}}
    found = normverk.run_case(case, normverk.load(folder.root))
    for page in (found.sheet(), found._repr_html_(), folder.load().evaluate("a.b", {"kind": ATTACK})._repr_html_()):
        assert not re.search("<script|<img", page)
        assert ATTACK in text_of(page)


def test_a_result_shows_its_steps_in_a_notebook(beams):
    page = beams.load().evaluate("beam.moment", {"span": 4, "load": 10})._repr_html_()
    assert in_order(text_of(page), "30 kN·m", "1.2 to 1.5", "demo, edition 1", "M = γ · q · L 2 8 = 1.5 · 10 kN/m")


@pytest.fixture(scope="module")
def page():
    from playwright.sync_api import sync_playwright

    if not shutil.which("chromium") and not os.environ.get("NORMVERK_REQUIRE_BROWSER"):
        pytest.skip("The browser tests need chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()


def test_long_formulas_stay_within_an_a4_page(folder, page):
    name = "a_long_name_of_an_input_without_any_symbol"
    terms = " + ".join([f"{name} * 1.2345"] * 7)
    folder.rules(
        f"""
        a.b:
          title: {"Long" * 40}
          unit: tf/m^2
          empirical: true
          valid: [{{when: "0 < {terms}", reason: Positive.}}]
          formula: sqrt({terms}) / ({terms}) ** 2 + max({terms}, sum(many)) / 3
        """,
        f"{name}: {{title: Long}}\nmany: {{title: Many, type: list}}",
    )
    case = {"code": "demo", "inputs": {name: 1234.567, "many": [1.25] * 60}, "results": ["a.b"]}
    page.set_content(normverk.run_case(case, normverk.load(folder.root)).sheet())
    page.emulate_media(media="print")
    page.set_viewport_size({"width": round(176 / 25.4 * 96), "height": 1000})
    overflowing = (
        "[...document.querySelectorAll('html, .step-body, td')].filter(e => e.scrollWidth > e.clientWidth + 1)"
    )
    assert page.evaluate(f"{overflowing}.map(e => e.textContent.slice(0, 60))") == []


def test_the_notebook_styles_leave_the_notebook_alone(beams, page):
    steps = beams.load().evaluate("beam.moment", {"span": 4, "load": 10})._repr_html_()
    page.set_content(f"<style>table {{ color: white }}</style><table><tr><th id='theirs'>x</th></tr></table>{steps}")
    shade = "selector => getComputedStyle(document.querySelector(selector)).backgroundColor"
    assert page.evaluate(shade, "#theirs") == "rgba(0, 0, 0, 0)" != page.evaluate(shade, ".normverk th")
    assert page.evaluate("getComputedStyle(document.querySelector('.normverk td')).color") != "rgb(255, 255, 255)"


@pytest.mark.parametrize("width", [375, 700])
def test_no_label_or_result_is_broken_on_a_narrow_screen(run, page, width):
    page.set_content(run(CASE).sheet())
    page.emulate_media(media="screen")
    page.set_viewport_size({"width": width, "height": 800})
    broken = """cells => cells.filter(cell => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        return range.getClientRects().length > cell.textContent.split(" ").length;
    }).map(cell => cell.textContent)"""
    assert page.locator(".label, .listing th, .results b").evaluate_all(broken) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_an_override_keeps_its_reason_beside_an_input_named_as_a_word_of_the_warning(folder):
    folder.rules("a.b: {title: B, formula: clause}", "clause: {title: Clause}")
    case = {"code": "demo", "inputs": {"clause": 1}, "overrides": {"a.b": {"value": 2, "reason": "Measured."}}}
    assert "Reason: Measured." in normverk.run_case(case | {"results": ["a.b"]}, normverk.load(folder.root)).explain()


def test_the_footer_takes_the_last_step_along_to_a_new_page(run, page):
    page.set_content(run(CASE).sheet())
    page.emulate_media(media="print")
    # Columns break as pages do, and can be measured.
    alone = """() => {
        const main = document.querySelector("main"), last = [...document.querySelectorAll(".step")].pop();
        const left = element => element.getClientRects()[0].left;
        return Array.from({length: 80}, (_, n) => 350 + 5 * n).filter(height => {
            main.style.cssText = `width: 660px; columns: 660px; column-fill: auto; height: ${height}px`;
            return left(document.querySelector("footer").lastElementChild) != left(last);
        });
    }"""
    assert page.evaluate(alone) == []


def test_the_title_block_names_each_edition_that_may_apply():
    case = {"code": "hb184", "on": 1998, "inputs": {"clearance": 5}, "results": ["collision.superstructure_load"]}
    assert "Edition 1995 or interim" in text_of(normverk.run_case(case).sheet())
