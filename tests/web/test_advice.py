import pytest

from normverk import remedies
from normverk.web.views.advice import in_page_words

REMEDIES = [text for name, text in vars(remedies).items() if name.isupper()]


@pytest.mark.parametrize("remedy", REMEDIES)
def test_a_page_names_no_option_or_key(remedy):
    shown = in_page_words("It failed. " + remedy.format(name="pier_width", header="B (x)", unit="mm"))
    assert shown.startswith("It failed. ")
    assert [mark for mark in ("--", "NAME", "[", ": ") if mark in shown] == []


def test_a_remedy_keeps_the_name_that_it_is_about():
    message = 'If they are the same, give --column pier_width="Bredde [m]". Its unit is m.'
    assert in_page_words(message) == "If they are the same, choose that column for pier_width. Its unit is m."
