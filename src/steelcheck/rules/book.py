"""A book is the rules in force for one part: an ordered choice of sets, the first winning."""

from dataclasses import dataclass, replace
from functools import cache

from steelcheck.rules.arithmetic import Compiled, compile_formula
from steelcheck.rules.expression import ClauseError, Node, simplified
from steelcheck.rules.registry import CheckRule, Registry, Rule, registry


@dataclass(frozen=True)
class Formula:
    """An expression with its aliases and inline rules written out, ready to evaluate."""

    node: Node
    run: Compiled
    symbols: tuple[str, ...]
    rule: Rule | None = None


@dataclass(frozen=True)
class BoundCheck:
    rule: CheckRule
    demand: Formula
    capacity: Formula
    unit: str


class Book:
    def __init__(self, source: Registry, names: tuple[str, ...]) -> None:
        self.registry = source
        self._definitions: dict[str, Rule | Node] = {}
        self._check_rules: dict[str, CheckRule] = {}
        self._wording: dict[str, str] = {}
        for rule_set in (source.sets[name] for name in reversed(names)):
            self._definitions |= rule_set.rules
            self._definitions |= rule_set.aliases
            self._check_rules |= rule_set.checks
            self._wording |= rule_set.wording
            for name in rule_set.amends.keys() & self._check_rules.keys():
                self._check_rules[name] = replace(self._check_rules[name], **rule_set.amends[name])
        self._formulas: dict[str, Formula | None] = {}
        self._checks: dict[str, BoundCheck] = {}
        self._needs: dict[str, frozenset[str]] = {}

    def formula(self, symbol: str) -> Formula | None:
        """How the symbol is computed; None for an input."""
        if symbol not in self._formulas:
            found = self._definitions.get(symbol)
            unit = self.registry.unit_of(symbol)
            if isinstance(found, Rule):
                self._formulas[symbol] = self._bind(found.formula, unit, found)
            else:
                self._formulas[symbol] = self._bind(found, unit) if found else None
        return self._formulas[symbol]

    def check(self, name: str) -> BoundCheck:
        if name not in self._checks:
            rule = self._check_rules[name]
            unit = self.registry.unit_of(rule.demand.name)
            worded = replace(rule, title=self.reword(rule.title), remedy=self.reword(rule.remedy))
            demand, capacity = self._bind(rule.demand, unit), self._bind(rule.capacity, unit)
            self._checks[name] = BoundCheck(worded, demand, capacity, unit)
        return self._checks[name]

    def needs(self, symbol: str) -> frozenset[str]:
        """Every symbol that this one rests on, itself included."""
        if symbol not in self._needs:
            formula = self.formula(symbol)
            below = [self.needs(other) for other in formula.symbols] if formula else []
            self._needs[symbol] = frozenset({symbol}).union(*below)
        return self._needs[symbol]

    def reword(self, text: str) -> str:
        for word, replacement in self._wording.items():
            text = text.replace(word, replacement)
        return text

    def _bind(self, written: Node, unit: str, rule: Rule | None = None) -> Formula:
        try:
            self.registry.check_dimensions(written, unit)
        except ClauseError as error:
            raise ClauseError(f"{rule.symbol if rule else 'check or alias'}: {error}") from None
        node = simplified(self._expand(written))
        return Formula(node, compile_formula(node, self.registry.tables), node.symbols, rule)

    def _expand(self, node: Node) -> Node:
        if node.op != "symbol":
            return node.with_args(self._expand)
        formula = self.formula(node.name)
        if formula is None:
            return node
        # A rule that has shrunk to a bare symbol would only print "a = b".
        written_out = formula.rule is None or formula.rule.inline or formula.node.op == "symbol"
        return formula.node if written_out else node


@cache
def book(*names: str) -> Book:
    return Book(registry(), (*names, "materials"))
