"""Every rule gives the answers of its own examples, to the digits that they are written with."""

from decimal import Decimal

import pytest

from steelcheck.rules.arithmetic import compile_formula
from steelcheck.rules.book import book
from steelcheck.rules.quantities import TEXT, base_unit, unit_size
from steelcheck.rules.registry import registry
from steelcheck.rules.scope import Given, Scope

REGISTRY = registry()
RULES = [
    pytest.param(rule_set, rule, id=f"{rule_set.name}.{rule.symbol}")
    for rule_set in REGISTRY.sets.values()
    for rule in rule_set.rules.values()
]


def read(symbol, written):
    """The value in N and mm, and half a unit of its last digit."""
    if REGISTRY.unit_of(symbol) == TEXT:
        return written, None
    number, _, unit = str(written).partition(" ")
    assert base_unit(unit) == REGISTRY.unit_of(symbol), f"{symbol} is given in '{unit}'"
    half_digit = 0.5 * 10.0 ** Decimal(number).as_tuple().exponent
    return float(number) * unit_size(unit), half_digit * unit_size(unit)


def evaluate(formula, scope):
    """The formula as written, so that an example may give an inline rule's value directly."""

    def fetch(symbol):
        if symbol in scope.given:
            return scope[symbol]
        found = scope.book.formula(symbol)
        return evaluate(found.rule.formula, scope) if found and found.rule else scope[symbol]

    return compile_formula(formula, REGISTRY.tables)(fetch)


@pytest.mark.parametrize(("rule_set", "rule"), RULES)
def test_rule_gives_its_examples(rule_set, rule):
    assert rule.examples
    REGISTRY.check_dimensions(rule.formula, rule.unit)
    rules = book(rule_set.name, *rule_set.context)
    for example in rule.examples:
        given = {name: Given(read(name, v)[0]) for name, v in example.get("given", {}).items()}
        expected, half_digit = read(rule.symbol, example["gives"])
        found = evaluate(rule.formula, Scope(rules, given))
        assert found == pytest.approx(expected, abs=half_digit * 1.000001), example


@pytest.mark.parametrize("rule_set", REGISTRY.sets.values(), ids=lambda rule_set: rule_set.name)
def test_aliases_and_checks_agree_in_dimension(rule_set):
    known = {name for other in REGISTRY.sets.values() for name in other.checks}
    assert set(rule_set.amends) <= known
    for symbol, formula in rule_set.aliases.items():
        REGISTRY.check_dimensions(formula, REGISTRY.unit_of(symbol))
    for check in rule_set.checks.values():
        REGISTRY.check_dimensions(check.capacity, REGISTRY.unit_of(check.demand.name))
