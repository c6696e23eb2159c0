"""Loads the clause files: inputs, tables, rules and checks, grouped in named sets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from steelcheck.resources import data_folder
from steelcheck.rules.dimensions import check_dimensions
from steelcheck.rules.expression import ClauseError, Node, parse
from steelcheck.rules.quantities import base_unit
from steelcheck.rules.tables import Table

EDITION = "is800-2007"
_FOLDERS = (EDITION, "permissible-stress", "mechanics")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Rule:
    """One symbol, and the one expression that gives it."""

    symbol: str
    clause: str
    title: str
    formula: Node
    unit: str
    examples: tuple[Mapping[str, Any], ...]
    inline: bool = False  # printed inside the formulas that use it, not on a line of its own
    note: str = ""
    unconfirmed: str = ""


@dataclass(frozen=True)
class CheckRule:
    """Demand against capacity. Checks that share an `id` are reported as one, by the worst."""

    check: str
    id: str
    clause: str
    title: str
    demand: Node
    capacity: Node
    remedy: str
    detailing: bool = False
    root: bool = False  # the demand is a sum of squares, so the utilisation is its root


@dataclass
class RuleSet:
    name: str
    context: tuple[str, ...] = ()  # the sets that its examples draw on
    rules: dict[str, Rule] = field(default_factory=dict)
    checks: dict[str, CheckRule] = field(default_factory=dict)
    aliases: dict[str, Node] = field(default_factory=dict)
    amends: dict[str, dict[str, Any]] = field(default_factory=dict)  # changes to others' checks
    wording: dict[str, str] = field(default_factory=dict)


class Registry:
    def __init__(self, *folders: Path) -> None:
        self.edition = ""
        self.sets: dict[str, RuleSet] = {}
        self.tables: dict[str, Table] = {}
        self.units: dict[str, str] = {}
        self.titles: dict[str, str] = {}
        for path in sorted(path for folder in folders for path in folder.rglob("*.yaml")):
            try:
                for document in yaml.load_all(path.read_bytes(), _LOADER):
                    self._add(document)
            except (ClauseError, KeyError, TypeError) as error:
                raise ClauseError(f"{path.name}: {error}") from error

    def unit_of(self, symbol: str) -> str:
        if symbol not in self.units:
            raise ClauseError(f"'{symbol}' is neither a declared input nor a rule")
        return self.units[symbol]

    def check_dimensions(self, formula: Node, unit: str) -> None:
        check_dimensions(formula, unit, self.unit_of, self.tables)

    def _add(self, document: Mapping[str, Any]) -> None:
        self.edition = document.get("edition", self.edition)
        for symbol, (unit, title) in document.get("inputs", {}).items():
            self._declare(symbol, unit, title)
        if "table" in document:
            self.tables[document["table"]] = Table(document)
        if "set" in document:
            self._add_set(document)

    def _add_set(self, document: Mapping[str, Any]) -> None:
        rule_set = self.sets.setdefault(document["set"], RuleSet(document["set"]))
        rule_set.context += tuple(document.get("context", ()))
        rule_set.wording |= document.get("wording", {})
        for symbol, formula in document.get("aliases", {}).items():
            rule_set.aliases[symbol] = parse(str(formula))
        for entry in document.get("rules", ()):
            if entry["symbol"] in rule_set.rules:
                raise ClauseError(f"{entry['symbol']} stands twice in the set {rule_set.name}")
            self._declare(entry["symbol"], entry.setdefault("unit", ""), entry["title"])
            entry |= {
                "formula": parse(str(entry["formula"])),
                "unit": base_unit(entry["unit"]),
                "examples": tuple(entry["examples"]),
            }
            rule_set.rules[entry["symbol"]] = Rule(**entry)
        for entry in document.get("checks", ()):
            entry.setdefault("id", entry["check"])
            entry |= {side: parse(str(entry[side])) for side in ("demand", "capacity")}
            rule_set.checks[entry["check"]] = CheckRule(**entry)
        for entry in document.get("amends", ()):
            if "capacity" in entry:
                entry["capacity"] = parse(entry["capacity"])
            rule_set.amends[entry["check"]] = entry

    def _declare(self, symbol: str, unit: str, title: str) -> None:
        if self.units.setdefault(symbol, base_unit(unit)) != base_unit(unit):
            raise ClauseError(f"{symbol} is declared in both '{self.units[symbol]}' and '{unit}'")
        self.titles.setdefault(symbol, title)


@cache
def registry() -> Registry:
    return Registry(*(data_folder("clauses") / name for name in _FOLDERS))


def table(name: str) -> Table:
    return registry().tables[name]
