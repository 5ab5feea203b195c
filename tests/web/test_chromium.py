"""The main paths in a real browser, against `normverk serve` on a free loopback port."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)

SCROLLING_FRACTIONS = """() => [...document.querySelectorAll("main :has(mfrac)")]
    .filter(box => /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth
        || /auto|scroll/.test(getComputedStyle(box).overflowY) && box.scrollHeight > box.clientHeight)
    .map(box => box.textContent)"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        if os.environ.get("NORMVERK_REQUIRE_BROWSER"):
            pytest.fail("NORMVERK_REQUIRE_BROWSER is set, but there is no chromium on PATH.")
        pytest.skip("The browser tests need chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def own(demo, tmp_path_factory):
    return shutil.copytree(demo, tmp_path_factory.mktemp("served") / "own")


@pytest.fixture(scope="module")
def server(browser, own):
    command = [sys.executable, "-m", "normverk", "serve", "--port", "0", "--rules", own]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0
        finally:
            process.kill()


@pytest.fixture
def page(browser, server):
    context = browser.new_context(base_url=server)
    requested, complaints = [], []
    context.on("request", lambda request: requested.append(request.url))
    context.on("console", lambda message: complaints.append(message.text))
    yield context.new_page()
    context.close()
    assert all(url.startswith((f"{server}/", "data:")) for url in requested)
    assert not [text for text in complaints if "Content Security Policy" in text]


def loading(page):
    """Wraps an action that leads to another page, and ends when that has loaded.

    A page's text is there before its style sheet. Only when that has come does the browser scroll to the address's
    fragment and take the focus away, so a click or a key before then goes astray.
    """
    return page.expect_navigation(wait_until="load")


def follow(control):
    with loading(control.page):
        control.click()


def submit(field, typed):
    field.fill(typed)
    with loading(field.page):
        field.press("Enter")


def press(page, button):
    follow(page.get_by_role("button", name=button, exact=True))


def downloaded(page, link):
    with page.expect_download() as download:
        page.get_by_role("link", name=link, exact=True).click()
    return {"name": download.value.suggested_filename, "buffer": download.value.path().read_bytes(), "mimeType": "a/b"}


def test_from_a_search_to_a_shared_result_and_its_record(page):
    page.goto("/")
    submit(page.get_by_label("Search all codes"), "snow lies roof")
    follow(page.locator("a[href='/codes/demo/clauses/1:1']"))
    expect(page.get_by_role("img", name="factor against pitch")).to_be_visible()
    follow(page.get_by_role("link", name="Calculate Line load from snow"))
    page.get_by_label("Town").select_option("Åby")
    page.get_by_label("Roof pitch").fill("45")
    width = page.get_by_label("Loaded width")
    width.fill("3 kg")
    press(page, "Calculate")
    expect(width).to_have_accessible_description(re.compile("kg cannot be converted to m"))
    submit(width, "3000 mm")
    expect(page.locator("output")).to_have_text("3 kN/m")
    expect(page.locator("output")).to_be_in_viewport()

    page.get_by_label("Sheltered site").select_option("yes")
    press(page, "Calculate")
    expect(page.get_by_role("alert")).to_contain_text("The page is torn.")
    submit(page.get_by_label("Shelter factor"), "1,2")
    expect(page.locator("output")).to_have_text("3.6 kN/m")
    page.get_by_role("region", name="Result").get_by_role("link", name="Shelter factor").click()
    reason = page.get_by_label("Reason for giving snow.shelter")
    expect(reason).to_be_focused()
    submit(reason, "From another copy.")

    shared = page.context.new_page()
    shared.goto(page.url)
    expect(shared.locator("output")).to_have_text("3.6 kN/m")
    record = json.loads(downloaded(shared, "Record")["buffer"])
    assert record["results"]["snow.line_load"]["value"] == pytest.approx(3.6)


def test_the_date_picker_and_the_timeline_keep_the_inputs(page):
    page.goto("/codes/demo/rules/beam.check?on=2003&in.length=6")
    expect(page.locator("output")).to_have_text("0.75")
    page.get_by_label("In force on").fill("1995-05-17")
    press(page, "Show")
    expect(page.locator("output")).to_have_text("1")
    follow(page.get_by_label("Editions").get_by_role("link", name="2000"))
    expect(page.locator("output")).to_have_text("0.75")
    follow(page.get_by_role("link", name="Compare editions"))
    expect(page.get_by_role("heading", name="2:1 Beams")).to_be_visible()


def test_two_load_models_are_compared(page):
    page.goto("/effects")
    page.get_by_label("Spans", exact=True).fill("40")
    page.get_by_role("combobox", name="Model A").select_option("demo:cart.axle")
    page.get_by_role("combobox", name="Model B").select_option("demo:cart.crowd")
    press(page, "Calculate")
    submit(page.get_by_role("group", name="Model A").get_by_label("Loaded width"), "1")
    # PL/4 against qL^2/8.
    expect(page.get_by_role("row", name="sagging")).to_contain_text(re.compile(r"1000\.0\s*2000\.0\s*0\.500"))


def test_a_calculation_by_keyboard_alone(page):
    page.goto("/codes/demo/rules/beam.check")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Skip to the content")).to_be_focused()
    with loading(page):
        page.keyboard.press("Enter")
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.name") == "in.length":
            break
    page.keyboard.type("9")
    # On to "Override a rule", which opens on the longest beam.
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("[name='in.beam.limit']")).to_be_visible()
    page.keyboard.press("Tab")
    with loading(page):
        page.keyboard.type("12\n")
    expect(page.locator("output")).to_have_text("0.75")


def test_from_the_beam_form_to_its_case_file_and_the_replay_of_its_record(page):
    page.goto("/beam?code=demo")
    page.get_by_label("Spans").fill("20")
    row = page.get_by_role("group", name="Loads, row 1")
    row.get_by_label("Type").select_option("uniform")
    row.get_by_label("Kind").select_option("permanent")
    submit(row.get_by_label("Value"), "10")
    sagging = page.get_by_role("row", name="Largest sagging moment").first
    expect(sagging).to_contain_text("500 kN·m")
    expect(page.frame_locator("iframe").get_by_role("heading", name="Beam", exact=True).first).to_be_visible()

    press(page, "Go on in the case file")
    editor = page.get_by_label("The case file")
    editor.fill(editor.input_value().replace("spans: 20", "spans: 10 kg"))
    press(page, "Run")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(r"Line \d+: .*kg"))
    editor.fill(editor.input_value().replace("10 kg", "10 m"))
    press(page, "Run")
    expect(sagging).to_contain_text("125 kN·m")

    archive = downloaded(page, "All files")
    follow(page.get_by_role("link", name="Records"))
    page.locator("#upload").set_input_files(archive)
    press(page, "Check")
    expect(page.get_by_role("table", name="Replay").locator(".pass")).to_have_count(4)


def test_a_spreadsheet_is_matched_and_comes_back_with_its_results(page):
    page.goto("/codes/demo/rules/beam.check")
    follow(page.get_by_role("link", name="For every row of a spreadsheet"))
    page.locator("#upload").set_input_files({"name": "bjälkar.csv", "buffer": b"Nr;L\n1;400\n", "mimeType": "text/csv"})
    press(page, "Match the columns")
    length = page.get_by_role("group", name="Length")
    length.get_by_label("Column").select_option("L")
    page.get_by_label("Result as").select_option("CSV")
    submit(length.get_by_label("Its unit"), "cm")
    result = downloaded(page, "Result")
    assert result["name"] == "bjälkar-results.csv" and b"0,5" in result["buffer"]


def test_an_edit_and_a_fault_show_on_reload(page, own):
    file = own / "rules/annex/a/rules.yaml"
    text = file.read_text()
    page.goto("/codes/annex/rules/beam.limit")
    expect(page.locator("output")).to_have_text("10 m")
    file.write_text(text.replace("value: 10", "valeu: 12"))
    page.reload()
    expect(page.get_by_role("main")).to_contain_text(f"{file}:6")
    file.write_text(text.replace("value: 10", "value: 12"))
    page.reload()
    expect(page.locator("output")).to_have_text("12 m")


def test_every_kind_of_page_fits_a_narrow_screen_and_labels_its_controls(page):
    page.set_viewport_size({"width": 375, "height": 700})
    for address in (
        "/",
        "/api",
        "/timeline",
        "/records",
        "/case?example=hb184",
        "/beam?code=vvfs2004",
        "/combine?code=vvfs2004",
        "/section",
        "/spreadsheet",
        "/?search=kiruna",
        "/codes/vvfs2004",
        "/codes/vvfs2004/tables",
        "/codes/vvfs2004/tables/1a-ground-snow.csv",
        "/codes/vvfs2004/rules/combination.b",
        "/codes/hb184/clauses/5.5.2",
        "/codes/b6/rules/column.torsional_flexural_stress",
        "/codes/hb184/diff",
        "/codes/hb184/diff?against=n400",
        "/codes/demo/rules/snow.line_load?in.town=Berga&in.pitch=45&in.width=3",
        "/effects?model=demo:cart.crowd&spans=20%2B30",
    ):
        assert page.goto(address).ok, address
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, address
        assert not page.evaluate(SCROLLING_FRACTIONS), address
        unlabelled = page.locator("input:not([type=hidden]), select, textarea").evaluate_all(
            "all => all.filter(each => !each.labels.length && !each.ariaLabel).map(each => each.name)"
        )
        assert not unlabelled, address
