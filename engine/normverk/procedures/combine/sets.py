"""Find a set of combinations among the rules, and work out its expressions for some loads."""

from __future__ import annotations

from normverk.errors import MissingInput, NotInSource, OutOfRange, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.model import Rule
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.definition import PROCEDURE, TOPIC, ExpressionDefinition, Product, Term
from normverk.procedures.combine.exclusions import Exclusions
from normverk.procedures.combine.expressions import Conflict, Expression, Factor, Role
from normverk.procedures.combine.grouping import Grouping
from normverk.procedures.combine.loads import Load
from normverk.procedures.combine.reliefs import relieved
from normverk.procedures.figures import within


def set_name(rule: Rule) -> str:
    name = rule.name.removeprefix(TOPIC)
    return name.upper() if len(name) == 1 else name.replace("_", "-")


def find_set(calculation: Calculation, typed: str | None) -> Rule:
    sets = {set_name(rule): rule for rule in calculation.procedures(PROCEDURE) if rule.name.startswith(TOPIC)}
    code, listed = calculation.book.code.id, ", ".join(sorted(sets))
    if not sets:
        raise UnknownName(f"{code} has no sets of combinations.")
    if not typed:
        raise MissingInput(f"Name a set of combinations. {code} has {listed}.", ["set"])
    wanted = "_".join(str(typed).casefold().replace("-", " ").split()).removeprefix(TOPIC)
    for rule in sets.values():
        if rule.name == TOPIC + wanted:
            return rule
    raise UnknownName(f"{code} has no set {quoted(typed)}.{suggestion(typed, sets)} It has {listed}.")


class SetReader:
    """Gathers what is lacking as it goes, so that one error names it all."""

    def __init__(self, categories: Categories, grouping: Grouping) -> None:
        self.rules = categories.rules
        self.categories = categories
        self.grouping = grouping
        self._lacking: list[tuple[Load, MissingInput]] = []

    def expressions(self) -> list[Expression]:
        found = [self._expression(each) for each in self.rules.definition["expressions"] if self._applies(each)]
        if self._lacking:
            raise self._missing_inputs()
        if not found:
            raise OutOfRange(f"{self.rules.rule.cited} has no expression for these inputs.")
        return [part for each in found for part in relieved(each, self.categories, self.grouping)]

    def _applies(self, expression: ExpressionDefinition) -> bool:
        if "when" in expression and not self.rules.holds(expression["when"]["rule"]):
            return False
        return not ("unless" in expression and self.rules.holds(expression["unless"]["rule"]))

    def _expression(self, expression: ExpressionDefinition) -> Expression:
        loads = self.grouping.loads
        factors: list[dict[Role, Factor]] = [{} for _ in loads]
        acting = set()
        for position, action in enumerate(self.grouping.actions):
            for role, product in self._roles(expression, position).items():
                for row in action.rows:
                    factors[row][role] = self._factor(product, loads[row])
                    if factors[row][role].value and not action.standing:
                        acting.add(row)
        conflicts = list(Exclusions(self.categories, self.grouping, acting).conflicts())
        accidents = frozenset(row for row, own in enumerate(factors) if "accidental" in own)
        if len(accidents) > 1:
            conflicts.append(Conflict(accidents, accidents))
        return Expression(expression["name"], factors, conflicts)

    def _roles(self, expression: ExpressionDefinition, position: int) -> dict[Role, Product]:
        """Each role that an action can have in an expression, with its factor as the definition writes it."""
        action = self.grouping.actions[position]
        if action.kind == "permanent" or action.kind == "prestress":
            if (by_sign := expression.get(action.kind)) is None:
                raise NotInSource(
                    f"{self.grouping.loads[action.rows[0]].where}: {self.rules.rule.cited} has no factor for "
                    f"{action.kind}. If it is to count as a permanent action, give it that kind."
                )
            return {"unfavourable": by_sign["unfavourable"], "favourable": by_sign["favourable"]}
        if action.kind == "accidental":
            return {"accidental": expression["accidental"]} if "accidental" in expression else {}
        if "leading" not in expression:
            return {"variable": expression["variable"]}
        if self.grouping.can_accompany(position):
            return {"leading": expression["leading"], "variable": expression["variable"]}
        return {"leading": expression["leading"]}  # so it needs no ψ factor to accompany

    def _factor(self, product: Product, load: Load) -> Factor:
        terms: list[float] = []
        lacking = []
        with within(load.where):
            for term in product if isinstance(product, list) else [product]:
                try:
                    terms.append(self._term(term, load))
                except MissingInput as error:
                    lacking.append((load, error))
        if 0 not in terms:
            self._lacking += lacking
        return Factor.of(terms)

    def _term(self, term: Term, load: Load) -> float:
        if isinstance(term, dict):
            return self.categories.number(term["rule"], load)
        return self.categories.psi(term, load) if isinstance(term, str) else float(term)

    def _missing_inputs(self) -> MissingInput:
        """Each thing that is lacking, once. What a row lacks names the first such row."""
        lines: dict[str, str] = {}
        for load, error in self._lacking:
            of_row = not all(name in self.rules.book.inputs for name in error.names)
            lines.setdefault(error.message, f"{load.where}: {error}" if of_row else error.message)
        names = sorted({name for _, error in self._lacking for name in error.names})
        return MissingInput("\n".join(lines.values()), names)
