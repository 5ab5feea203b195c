from pathlib import Path

FOLDER = Path(__file__).parent.parent / "frozen/rules-format-2"


def test_pages_follow_renumbering_corrigenda_and_withdrawal(site_over):
    site = site_over(FOLDER)
    old_number = site.page("/codes/sample/clauses/1")
    assert (old_number.status, "4.10" in old_number.text) == (200, True)
    assert "superseded by sample-next" in old_number.html.partition("<footer")[2]
    asked = [{"edition": "2"}, {"edition": "2", "known_on": "2005"}]
    pages = [site.page("/codes/sample/rules/a.basic", query).text for query in asked]
    assert [("12 kN" in text, "21 kN" in text) for text in pages] == [(True, False), (False, True)]
