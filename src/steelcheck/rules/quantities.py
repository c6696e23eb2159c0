"""The units in which clause files declare symbols and give examples."""

from functools import cache

from steelcheck.rules.expression import ClauseError
from steelcheck.units import scale

TEXT = "text"

# As written in a clause file: (the same in pint's words, the base unit that values are held in).
_UNITS = {
    "": ("dimensionless", ""),
    "mm": ("mm", "mm"),
    "in": ("inch", "mm"),
    "mm2": ("mm ** 2", "mm2"),
    "mm3": ("mm ** 3", "mm3"),
    "mm4": ("mm ** 4", "mm4"),
    "N": ("N", "N"),
    "kN": ("kN", "N"),
    "N mm": ("N * mm", "N mm"),
    "kN m": ("kN * m", "N mm"),
    "MPa": ("MPa", "MPa"),
    "N/mm": ("N / mm", "N/mm"),
    "MPa/mm": ("MPa / mm", "MPa/mm"),
}


def pint_unit(unit: str) -> str:
    if unit not in _UNITS:
        raise ClauseError(f"unknown unit '{unit}'; use one of {', '.join(map(repr, _UNITS))}")
    return _UNITS[unit][0]


def base_unit(unit: str) -> str:
    if unit == TEXT:
        return unit
    pint_unit(unit)
    return _UNITS[unit][1]


@cache
def unit_size(unit: str) -> float:
    return scale(pint_unit(unit)) if unit else 1.0
