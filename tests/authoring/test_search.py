import pytest

import normverk

CLAUSES = {
    "NO": {"1": ("Islast på pilarer", "istrykk"), "2": ("Jordskjelvlast", "løsmasser"), "3": ("Ballast", "avis")},
    "SE": {"1": ("Snölast", "tak"), "2": ("Bromskraft", "bro"), "3": ("Tåg", "kontakt"), "4": ("Vind", "tryck")},
    "FI": {"1": ("Uuman lommahdus", "jännitys"), "2": ("Ruuviliitos", "niitti"), "3": ("Tuuli", "poimulevy")},
}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    root = tmp_path_factory.mktemp("search")
    for country, clauses in CLAUSES.items():
        folder = root / "rules" / f"own-{country.lower()}"
        (folder / "1").mkdir(parents=True)
        (folder / "code.yaml").write_text(f"format: 1\nid: {folder.name}\ntitle: Own\ncountry: '{country}'\n")
        (folder / "1/edition.yaml").write_text("id: '1'\ntitle: First\nin_force: 2000-01-01\n")
        entries = (
            f"- {{clause: '{number}', title: Text, summary: Is service., original_title: {title}, terms: [{term}]}}"
            for number, (title, term) in clauses.items()
        )
        (folder / "1/rules.yaml").write_text("clauses:\n" + "\n".join(entries), encoding="utf-8")
    return normverk.load(root)


@pytest.mark.parametrize(
    ("code", "typed", "clauses"),
    [
        ("no", "islastene", "1"),
        ("no", "PILAR", "1"),
        ("no", "istrykket", "1"),
        ("no", "istryck", "1"),
        ("no", "jordskjelv", "2"),
        ("no", "jordskjelvet", "2"),
        ("no", "losmasser", "2"),
        ("no", "loesmasse", "2"),
        ("no", "islast på pilar", "1"),
        ("se", "snolast", "1"),
        ("se", "snølasten", "1"),
        ("se", "sno\u0308last", "1"),
        ("se", "taket", "1"),
        ("se", "bromskrafterna", "2"),
        ("se", "kraft", "2"),
        ("se", "broar", "2"),
        ("se", "tag", "3"),
        ("se", "vindtryck", "4"),
        ("fi", "lommahduksen", "1"),
        ("fi", "uuma", "1"),
        ("fi", "jannityksen", "1"),
        ("fi", "ruuvien", "2"),
        ("fi", "liitokset", "2"),
        ("fi", "niitit", "2"),
        ("fi", "poimulevyssä", "3"),
        ("fi", "services", "123"),
        # Not a piece of an unrelated word, nor another letter than the one typed.
        ("fi", "ice", ""),
        ("fi", "tuli", ""),
        ("se", "is", ""),
        ("se", "täg", ""),
        ("se", "akt", ""),
        ("no", "islast jordskjelv", ""),
    ],
)
def test_inflections_compounds_and_missing_diacritics(own, code, typed, clauses):
    assert "".join(each["clause"] for each in own.code(f"own-{code}").listing(typed)["clauses"]) == clauses


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("islast", "Ice"),
        ("snölast", "Snow"),
        ("bromskraft", "Braking"),
        ("jordskjelv", "Earthquake"),
        ("vippning", "Lateral"),
        ("kiepahduksen", "Lateral"),
        ("ice", "Ice"),
    ],
)
def test_the_best_hit_of_all_codes_is_first(cli, typed, title):
    assert title in cli("list", "--search", typed, "--json").json["clauses"][0]["title"]


def test_a_short_word_is_found_only_in_its_own_compounds(library):
    hits = library.listing("tak")["clauses"]
    assert hits and all("roof" in f"{each['title']} {each['summary']}".lower() for each in hits)


def test_numbers_and_names_are_found_as_typed(library):
    def found(typed):
        return [each["clause"] for each in library.code("hb184").listing(typed)["clauses"]]

    assert (
        found("5.5.2")[0]
        == found("ice.impact_load")[0]
        == library.code("hb184").show("ice.impact_load")["rule"]["clause"]
    )
    assert found("(") and not found("[*")


def test_every_bundled_clause_has_words_in_another_language(library):
    clauses = (clause for code in library.codes() for clause in library.code(code).selection.book.clauses.values())
    assert [clause.origin for clause in clauses if not clause.terms] == []
