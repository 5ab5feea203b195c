"""Tables of actions as users write them."""

from pathlib import Path

import pandas as pd
import pytest

import normverk

ACTIONS = Path(__file__).parents[2] / "examples" / "combinations" / "actions.csv"


@pytest.fixture
def combine(library):
    def run(actions, name="B", **options):
        return normverk.combine(library.code("vvfs2004"), actions, name, {"safety_class": 2}, **options)

    return run


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "actions.csv").write_text(text, encoding=encoding)
        return tmp_path / "actions.csv"

    return write


@pytest.mark.parametrize(
    "form",
    [
        lambda frame: frame,
        lambda frame: frame.set_index("name"),
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.to_dict("records"),
    ],
)
def test_frames_and_rows(combine, form):
    assert combine(form(pd.read_csv(ACTIONS)))["effect_max"].value == 1773.79


def test_a_sheet_of_a_workbook(combine, tmp_path):
    frame = pd.read_csv(ACTIONS)
    with pd.ExcelWriter(tmp_path / "a.xlsx") as book:
        frame.head(1).to_excel(book, sheet_name="Pier", index=False)
        frame.to_excel(book, sheet_name="Deck", index=False)
    assert combine(tmp_path / "a.xlsx", sheet="Deck")["effect_max"].value == 1773.79


def test_a_nordic_spreadsheet(combine, file):
    text = "Laster\n\nName;Kind;ψ0;Group;Note;M [kNm]\n"
    text += "G;Permanent;;-;däck;1 000,0\nQ;VARIABLE;0,5;-;;100\nW;variable;30 %;-;;10\n"
    found = combine(file(text, "utf-16"), "characteristic").effects["M"]
    assert (found["max"]["value"], found["unit"]) == (1103, "kN*m")


def test_an_undecided_comma_needs_the_option(combine, file):
    path = file('name,kind,effect\nG,permanent,"1,500"\n')
    with pytest.raises(normverk.InvalidInput, match="--decimal"):
        combine(path)
    assert combine(path, "C", decimal="comma")["effect_max"].value == 1.5
    assert combine(path, "C", decimal="point")["effect_max"].value == 1500


def test_cells_are_converted_to_the_unit_of_their_column(combine):
    rows = [{"name": "a", "kind": "permanent", "N": "5 kN"}, {"name": "b", "kind": "permanent", "N": "1 tf"}]
    assert combine(rows, "C")["N_max"][:2] == (14.80665, "kN")


def test_a_column_of_remarks_is_ignored_with_a_warning(combine, file):
    combined = combine(file("name,kind,effect,Remarks\nG,permanent,10,From drawing 4\nQ,variable,0,\n"), "C")
    assert list(combined.effects) == ["effect"]
    assert [(each.kind, "Remarks" in each.message) for each in combined.warnings] == [("column", True)]


def test_a_trailing_minus_is_not_dropped(combine, file):
    with pytest.raises(normverk.InvalidInput, match="csv:3"):
        combine(file("name,kind,effect\nG,permanent,1000\nH,permanent,200-\n"))


def test_groups_match_in_any_letter_case(combine, file):
    path = file("name,kind,group,effect\na,variable,Wind,10\nb,variable,wind ,20\n")
    assert combine(path, "characteristic")["effect_max"].value == 20


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("name,kind,effect\n", "invalid_input", "nothing to combine"),
        ("name,effect\nG,1\n", "invalid_input", "no column 'kind'"),
        ("name,kind\nG,permanent\n", "invalid_input", "no column of effects"),
        ("name,kind,effect\nG,permanant,1\n", "invalid_input", r"csv:2 \('G'\).*Did you mean permanent"),
        ("name,kind,effect\nG,,1\n", "invalid_input", "no kind"),
        ("name,kind,effect\n,permanent,1\n", "invalid_input", "csv:2.*no name"),
        ("name,kind,effect\nG,permanent,1\nH,permanent,\n", "invalid_input", "csv:3.*effect is blank"),
        ("name,kind,effect\nG,permanent,1\nH,permanent,1O0\n", "invalid_input", "csv:3.*effect"),
        ("name,kind,effect\nG,permanent,1\nH,permanent,nan\n", "invalid_input", "csv:3.*not a number"),
        ("name,kind,effect\nG,permanent,1e300\n", "invalid_input", "at most"),
        ("name,kind,effect\nG,permanent,1\nG,permanent,2\n", "invalid_input", "csv:3.*also stands at.*csv:2"),
        ("name,kind,psi_0,effect\nQ,variable,7,1\n", "invalid_input", "psi_0.*at most 1"),
        ("name,kind,effect\nQ,variable,1\n", "missing_input", r"csv:2 \('Q'\).*psi_0"),
        ("name,kind,category,effect\nQ,variable,wnd,1\n", "invalid_input", "Did you mean wind"),
        ("name,kind,catgory,effect\nQ,variable,wind,1\n", "invalid_input", "Did you mean category"),
        ("name,kind,grop,effect\nG,permanent,,1\nQ,variable,1,1\n", "invalid_input", "Did you mean group"),
        ("name,kind,M\nG,permanent,1 kN*m\nH,permanent,2\n", "invalid_input", "csv:3.*without a unit"),
        ("name,kind,M [kN*m]\nG,permanent,1 kN\n", "invalid_input", "cannot be converted"),
        ("name,kind,source,M\nG,permanent,s,1\nQ,variable,s,1\n", "invalid_input", "of one kind"),
        ("name,kind,source,M\nG,permanent,,1\nH,permanent,G,1\n", "invalid_input", "is the source of 'H'"),
        ("name,kind,source,group,M\nP,variable,s,a,1\nQ,variable,s,b,1\n", "invalid_input", "in one group"),
        ("name,kind,group,M\nG,permanent,a,1\nQ,variable,a,1\n", "invalid_input", "both permanent and variable"),
        (
            "name,kind,category,psi_0,source,M\nS,variable,snow,0.8,s,1\nT,variable,tandem,,s,1\n",
            "invalid_input",
            "do not act together",
        ),
        ("name,kind,M\n" + "".join(f"G{n},permanent,1\n" for n in range(501)), "limit", "limit is 500"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_tables(combine, file, text, kind, words):
    with pytest.raises(normverk.NormverkError, match=words) as raised:
        combine(file(text))
    assert raised.value.kind == kind


@pytest.mark.parametrize("actions", [None, 5, [1, 2], {"name": "G"}])
def test_what_is_no_table(combine, actions):
    with pytest.raises(normverk.InvalidInput, match="a path, a DataFrame"):
        combine(actions)


def test_all_that_is_missing_is_named_at_once(library):
    rows = [{"name": "S", "kind": "variable", "category": "snow", "M": 1}, {"name": "Q", "kind": "variable", "M": 1}]
    with pytest.raises(normverk.MissingInput) as raised:
        normverk.combine(library.code("vvfs2004"), rows, "B")
    assert {"municipality", "psi_0"} < set(raised.value.names)
    assert "safety_class" in raised.value.message
