import pytest

import normverk

MODELS = {"model": "demo:cart.axle", "against": "demo:cart.crowd", "spans": "20", "in.width": "1"}


@pytest.mark.parametrize(
    ("address", "asked"),
    [
        ("/codes/demo/diff", {"code": "demo", "old": "1990", "new": "2000"}),
        ("/codes/demo/diff?old=2003&new=1995", {"code": "demo", "old": "2000", "new": "1990"}),
        ("/codes/annex/diff", {"code": "annex", "base": True}),
        ("/codes/demo/diff?against=annex", {"code": "demo", "against": "annex"}),
    ],
)
def test_the_diff_page_holds_the_comparison(site, demo, address, asked):
    page = site.page(address)
    assert normverk.load(demo).diff(**asked).fragment() in page.html
    assert "Longest beam" in page.text and "Shape factor" not in page.text


def test_a_diff_with_an_unknown_edition_keeps_its_form(site):
    page = site.page("/codes/demo/diff?old=first&new=2000")
    assert page.status == 404 and "has no edition 'first'" in page.text and '<select name="old">' in page.html


def test_two_models_each_take_only_their_own_inputs(site):
    # PL/4 = 100 * 20 / 4 against qL^2/8 = 10 * 400 / 8. With the first model's width, the crowd would be 2 kN/m.
    assert "500.0500.01.000" in site.page("/effects", MODELS).text.replace(" ", "")
    page = site.page("/effects", MODELS | {"against.width": "1"})
    assert "500.0100.05.000" in page.text.replace(" ", "")
    assert "not used in this case" not in page.text


def test_a_range_of_spans_gives_a_row_for_each(site):
    page = site.page("/effects", MODELS | {"spans": "10..40", "step": "30"})
    cells = page.text.replace(" ", "")
    assert "10250.0125.02.000" in cells and "401000.02000.00.500" in cells


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"spans": "-5"}, "spans"),
        ({"at": "25"}, "at"),
        ({"spans": "10..20", "step": "0"}, "step"),
        ({"in.width": ""}, "in.width"),
        ({"against.width": "wide"}, "against.width"),
        ({"against": "demo:cart.axle"}, "against.width"),
    ],
)
def test_an_error_stands_beside_the_field_of_the_right_model(site, change, key):
    page = site.page("/effects", MODELS | change)
    assert list(page.errors) == [key] and 'aria-label="Result"' not in page.html


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"model": "demo"}, "CODE:MODEL"),
        ({"model": "demo:beam.limit"}, "has no load model"),
        ({"against_on": "1900"}, "not in force"),
        ({"against": "", "spans": "10..20"}, "A range is for a comparison"),
        ({"against": "", "step": "2"}, "go with a range"),
    ],
)
def test_a_question_without_an_answer_says_why(site, change, words):
    page = site.page("/effects", MODELS | change)
    assert words in page.text and 'aria-label="Result"' not in page.html


def test_another_model_does_not_inherit_what_was_typed_for_the_last(site):
    before = {"was.model": "demo:cart.axle", "was.against": "demo:cart.axle", "against.width": "3"}
    assert site.page("/effects", MODELS | before).address == (
        "/effects?model=demo:cart.axle&against=demo:cart.crowd&spans=20&in.width=1"
    )


def test_a_repealed_model_stays_chosen_in_its_own_edition(site_over, editable):
    (editable / "rules/demo/2000/repeal.yaml").write_text('clauses: [{clause: "3:1", change: repeal}]')
    page = site_over(editable).page("/effects?model=demo:cart.axle&edition=1990&spans=20&in.width=1")
    assert "500.0" in page.text and '<option value="demo:cart.axle" selected>' in page.html
