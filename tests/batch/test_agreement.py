"""A row of a frame gets the value, warnings and error that a single evaluation gives."""

import json
import random
import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import normverk
from normverk.batch.cell_reader import converted
from normverk.model import Input
from normverk.units import convert


def single(code, rule, inputs):
    try:
        result = code().evaluate(rule, inputs)
    except normverk.NormverkError as error:
        return None, None, f"{error.kind}: {error}"
    return (
        result.value,
        " | ".join(f"{each.kind}: {each.message}" for each in result.warnings if each.kind != "unused") or None,
        None,
    )


def rounded(message):
    """NumPy's logarithms and powers may differ from Python's in the last bit."""
    return message and re.sub(r"\d+\.\d{12,}", lambda number: f"{float(number[0]):.9g}", message)


def assert_agrees(code, rule, rows, found):
    """Returns how many rows had an answer."""
    for row, value, warnings, error in zip(rows, found[rule].tolist(), found.warnings, found.error, strict=True):
        inputs = {name: cell for name, cell in row.items() if name != "built"}
        expected, *remarks = single(lambda row=row: code(row), rule, inputs)
        assert [*map(rounded, (warnings, error))] == [*map(rounded, remarks)], (rule, row)
        if expected is None:
            assert pd.isna(value), (rule, row)
        else:
            assert value == (pytest.approx(expected, rel=1e-9) if type(expected) is float else expected), (rule, row)
    return found.error.isna().sum()


INPUTS = {
    "x": {"title": "X"},
    "y": {"title": "Y", "min": -2, "max": 8},
    "z": {"title": "Z", "default": 2, "assumed": "It may be more."},
    "w": {"title": "W", "optional": True},
    "n": {"title": "N", "type": "integer", "min": 0},
    "flag": {"title": "Flag", "type": "boolean"},
    "kind": {"title": "Kind", "type": "choice", "choices": ["a", "b", "c"]},
    "spans": {"title": "Spans", "type": "list"},
}
TABLES = {
    "keys.csv": "kind,v,reading\na,1..2,\nb,,\nc,3,uncertain: smudged\n",
    "pairs.csv": "kind,n,v\na,0,1\na,1,2\nb,1,3\nb,2,5\nc,2,7\n",
    "bands.csv": "kind,from,to,v\na,,1,1\na,>1,3,2..4\nb,0,<2,5\nb,2,4,\nb,>4,,0\n",
    "curve.csv": "at,v,reading\n0.5,2,\n1,0,\n2,4,uncertain: faint\n3,,\n5,1,\n8,3,\n",
    "grid.csv": "y \\ z,0,2,5\n-1,1,2,3..4\n2,0,,5\n8,3,2,1\n",
    "log.csv": "at,v\n0.5,8\n2,3\n5,1\n",
}
NUMBERS = [-3, -1, 0, 0, 0.5, 1, 1, 2, 2, 3, 5, 8, 0.6 / 0.2, 1e200]


class RandomRules:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.rules = {}
        lookups = [
            {"table": "keys.csv", "match": {"kind": "kind"}},
            {"table": "pairs.csv", "match": {"kind": "kind", "n": "n"}},
            {"table": "bands.csv", "match": {"kind": "kind"}, "band": {"from": "from", "to": "to", "of": "x"}},
            {"table": "curve.csv", "linear": {"column": "at", "of": "y", "above": "hold"}},
            {"table": "log.csv", "log_log": {"column": "at", "of": "x + z", "below": "hold"}},
        ]
        self.lookups = [each | {"title": "A table", "result": "v"} for each in lookups]
        self.lookups.append({"table": "grid.csv", "grid": {"rows": "y", "columns": {"of": "z", "above": "hold"}}})
        for lookup in self.lookups:
            self.add("number", {"lookup": lookup})
        for _ in range(25):
            kind = self.pick("number", "number", "number", "boolean", "text")
            self.add(kind, self.cases(kind) if self.random.random() < 0.5 else {"formula": self.formula(kind, 3)})

    def pick(self, *options):
        return self.random.choice(options)

    def add(self, kind, body):
        if self.rules and self.random.random() < 0.2:
            body["valid"] = [{"when": self.pick("w < 4", self.formula("boolean", 1)), "reason": "A limit."}]
        if self.random.random() < 0.15:
            body["reading"] = {"status": "uncertain", "reason": "Hard to read."}
        name = f"demo.r{len(self.rules)}"
        if self.rules and kind == "number" and self.random.random() < 0.3:
            caution = {"when": f"({self.formula('boolean', 1)}) and {name} < 2", "kind": "scope", "message": "Care."}
            body |= self.pick({"min": 0}, {"max": 9}, {"check": True}, {"cautions": [caution]})
        self.rules[name] = {"title": "A rule", "type": kind, "empirical": True} | body

    def cases(self, kind):
        def case(when):
            bodies = [{"then": self.formula(kind, 2)}] * 6 + [{"refuse": "Not here."}, {"missing": "Lost."}]
            if kind == "number":
                bodies += [{"interval": {"from": 1, "to": 2}}, {"lookup": self.pick(*self.lookups)}]
            return {"when": when} | self.pick(*bodies)

        whens = [self.formula("boolean", 1) for _ in range(self.random.randint(1, 3))]
        return {"cases": [case(when) for when in whens + self.pick([], ["otherwise"], ["otherwise"])]}

    def formula(self, kind, depth):
        named = [name for name, rule in self.rules.items() if rule["type"] == kind]
        leaves = {
            "number": ["x", "y", "z", "n", "0", "1", "2", "0.5", "sum(spans)", "count(spans)"],
            "boolean": ["flag", "given(w)", "given(demo.r0)", "x > 1", "y <= 3", "kind == 'a'", "kind in ['b', 'c']"],
            "text": ["kind", "'a'", "'b'"],
        }[kind]
        if not depth:
            return self.pick(*leaves, *named[-4:])
        forms = {
            "number": "N+N N-N N*N N/N N**2 2**N -N sqrt(N) ln(N) floor(N) ceil(N) abs(N) min(N,N) max(N,N,N) atan(N) "
            "round(N) clamp(N,N,N) ramp(N,N,N,N,N) item(spans,N) lowest_mean(spans,N)",
            "boolean": "N<N N>=N N==N N!=N N<N<=N B~and~B B~or~B not~B T==T T!=T N~in~[1,2]",
            "text": "T",
        }[kind].split()
        own = kind[0].upper()
        forms += [f"{own}~if~B~else~{own}"] * 3
        forms += [f"{name}({setting})" for name in named[-1:] for setting in ("x=N", "y=N", "flag=B,n=N")]
        kinds = {"N": "number", "B": "boolean", "T": "text"}
        form = self.pick(*forms).replace("~", " ")
        return "".join(
            f"({self.formula(kinds[sign], self.random.randrange(depth))})" if sign in kinds else sign for sign in form
        )

    def rows(self, count):
        def number():
            return self.pick(float(self.pick(*NUMBERS[:-1])), round(self.random.uniform(-2, 8), 2))

        cells = {
            "x": lambda: self.pick(number(), float(self.pick(*NUMBERS))),
            "y": number,
            "z": number,
            "w": number,
            "n": lambda: self.pick(0, 1, 2, 3),
            "flag": lambda: self.pick(True, False, "ja", "nei"),
            "kind": lambda: self.pick("a", "b", "C "),
            "spans": lambda: self.pick("1+2", "3", "2+2+5"),
        }
        rows = [
            {name: None if self.random.random() < 0.1 else cell() for name, cell in cells.items()} for _ in range(count)
        ]
        return [row | {"demo.r0": self.pick(None, None, None, 4.0)} for row in rows]


def reached(code, rule, rows):
    """Only what a rule can reach is read from a frame, and its own name is kept for the result."""
    names = {name for book in code.history.books for name in book.closure([rule])} - {rule} | {"built"}
    return [{name: cell for name, cell in row.items() if name in names} for row in rows]


def random_rules_agree(folder, seed):
    made = RandomRules(seed)
    clause = {"clause": "1", "title": "One", "summary": "Random rules.", "rules": made.rules}
    code = folder.edition("1", 2000, json.dumps({"inputs": INPUTS, "clauses": [clause]}), tables=TABLES).load()
    answered = 0
    for rule in made.rules:
        rows = reached(code, rule, made.rows(40))
        answered += assert_agrees(lambda row: code, rule, rows, code.evaluate_frame(rule, pd.DataFrame(rows)))
    assert answered > 100


@pytest.mark.parametrize("seed", range(4))
def test_random_rules(folder, seed):
    random_rules_agree(folder, seed)


def random_cell(chance, declared, examples):
    if chance.random() < (0.08 if isinstance(declared, Input) else 0.9):
        return None
    if examples and chance.random() < 0.6:
        cell = chance.choice(examples)
        return (
            cell * chance.choice([1, 1, 0.5, 1.3]) if declared.type == "number" and not isinstance(cell, str) else cell
        )
    if getattr(declared, "choices", None):
        return chance.choice(list(declared.choices))
    low = next((bound for bound in (declared.bounds.min, declared.bounds.above) if bound is not None), 0)
    number = round(chance.uniform(low, declared.bounds.max or low + 10 ** chance.randint(0, 3)), 2)
    return {
        "number": number,
        "integer": round(number),
        "boolean": chance.random() < 0.5,
        "list": [number, number + 1],
    }.get(declared.type, "text")


def bundled_rules_agree(library, name, count, seed):
    code, chance = library.code(name), random.Random(seed)
    book = code.selection.book
    examples = {}
    for rule in book.rules.values():
        for example in rule.data.get("examples", ()):
            for key, cell in example.get("given", {}).items():
                examples.setdefault(key, []).append(cell)
    years = [each.edition.in_force.latest.year + step for each in code.history.books for step in (-1, 0, 1, 1)]
    years += [2020] * len(years)
    rules = [rule.name for rule in book.rules.values() if not rule.procedure and book.uses(rule.name)]
    answered = 0
    for rule in chance.sample(rules, min(count, len(rules))):
        used = [book.declaration(each) for each in book.closure([rule])[1:]]
        rare = chance.sample([each for each in used if not isinstance(each, Input)] or used, 1)
        used = [each for each in used if isinstance(each, Input) or each in rare]
        rows = [
            {each.name: random_cell(chance, each, examples.get(each.name)) for each in used} | {"built": year}
            for year in chance.choices(years, k=20)
        ]
        found = code.evaluate_frame(rule, pd.DataFrame(rows), date_column="built")
        answered += assert_agrees(lambda row: library.code(name, on=row["built"]), rule, rows, found)
    assert answered > count


@pytest.mark.parametrize("name", normverk.load().codes())
def test_bundled_rules_with_random_inputs_and_dates(library, name):
    bundled_rules_agree(library, name, 30, 0)


@given(
    st.lists(st.floats(-1e18, 1e18) | st.decimals(-9999, 9999, places=3).map(float), min_size=1),
    st.sampled_from([("mm", "m"), ("tf", "kN"), ("kN/m^2", "kgf/cm^2"), ("K", "degC"), ("%", "")]),
)
def test_a_column_changes_unit_exactly_as_one_number_does(numbers, units):
    assert converted(np.array(numbers), *units).tolist() == [convert(number, *units) for number in numbers]
