import pytest
from jobs import ROOT

from steelcheck.rules.book import Book
from steelcheck.rules.expression import ClauseError, as_text, parse
from steelcheck.rules.registry import Registry, registry


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os')",
        "open('x')",
        "a.b",
        "a[0]",
        "lambda: 1",
        "[x for x in a]",
        "'text'",
        "a.b.c(d)",
        "sqrt(a, b)",
        "min(a, key=b)",
        "a % b",
        "1 < a < 2",
        "a * mm",
    ],
)
def test_only_arithmetic_is_read(formula):
    with pytest.raises(ClauseError):
        parse(formula)


def rule_in_a_file(tmp_path, formula, unit):
    (tmp_path / "rule.yaml").write_text(
        "inputs: {d: [mm, Diameter], f: [MPa, Stress]}\nset: one\nrules:\n"
        f"- {{symbol: X, clause: '1', title: X, formula: '{formula}', unit: {unit}, examples: []}}"
    )
    return Book(Registry(tmp_path), ("one",)).formula("X")


def test_a_consistent_rule_is_accepted(tmp_path):
    assert rule_in_a_file(tmp_path, "f * max(d - 2 * mm, 0) ** 2", "kN").symbols == ("f", "d")


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("f * d", "kN"),
        ("d + 2", "mm"),
        ("min(d, f)", "mm"),
        ("d if d > 6 else d", "mm"),
        ("e", "mm"),
    ],
)
def test_a_rule_with_wrong_dimensions_or_names_is_refused(tmp_path, formula, unit):
    with pytest.raises(ClauseError):
        rule_in_a_file(tmp_path, formula, unit)


def test_every_formula_keeps_its_brackets_as_text():
    for rule_set in registry().sets.values():
        for rule in rule_set.rules.values():
            assert parse(as_text(rule.formula)) == rule.formula, rule.symbol


def test_the_docs_list_every_fact_that_is_unconfirmed():
    page = " ".join((ROOT / "docs" / "methods.md").read_text(encoding="utf-8").split())
    rules = [rule for rule_set in registry().sets.values() for rule in rule_set.rules.values()]
    for entry in [*rules, *registry().tables.values()]:
        assert entry.unconfirmed in page
