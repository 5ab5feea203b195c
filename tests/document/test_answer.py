import re

RULES = """
inputs:
  span: {title: Span, symbol: L, unit: m}
  load: {title: Load, symbol: q, unit: kN/m, default: 2}
clauses:
  - clause: "1"
    title: Beams
    summary: Beams.
    rules:
      t.moment: {title: Moment, symbol: M, unit: kN*m, formula: load * span ** 2 / 8, caveat: Not for a cantilever.}
"""


def test_plain_output_names_the_defaults_and_the_limiting_notes(cli, folder):
    folder.edition("1", 2000, RULES)
    lines = cli("eval", "demo", "t.moment", "span=4", "--rules", folder.root).out.splitlines()
    assert lines[:3] == ["t.moment = 4 kN*m", "Note: t.moment: Not for a cantilever.", "Defaults used: load = 2 kN/m"]


def test_substituted_numbers_carry_their_units(folder):
    folder.edition("1", 2000, RULES)
    page = folder.load().evaluate("t.moment", {"span": 4})._repr_html_()
    text = re.sub(r"<style>.*?</style>|<[^>]*>|\s", "", page, flags=re.DOTALL)
    assert "M=q·L28=2kN/m·(4m)28=4kN·m" in text
