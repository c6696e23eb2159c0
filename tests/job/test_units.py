import pint
import pytest

from steelcheck.units import UnitError, to_base

KGF, LBF = 9.80665, 4.4482216152605


@pytest.mark.parametrize(
    ("dimension", "value", "spellings"),
    [
        (
            "force",
            2e3,
            ["2 kN", "2KN", "2 kn", "2000 N", "2 000 N", "2e3 N", "+2.0 kN", "2,0 kN", "2,000.0 N"],
        ),
        ("force", -2e3, ["-2 kN", "−2 kN", "–2 kN", "- 2 kN"]),
        ("force", 150e3, ["1,50,000 N", "0.15 MN"]),
        (
            "force",
            2e3 * KGF,
            ["2 t", "2 T", "2 MT", "2 tf", "2 tonnes", "2 Mton", "2000 kg", "2000 kgf"],
        ),
        ("force", 2e3 * LBF, ["2000 lb", "2000 lbf", "2 kip", "2 kips"]),
        (
            "moment",
            2e6,
            ["2 kNm", "2 kN-m", "2 kN.m", "2 kN m", "2 KN·m", "2 kN*m", "2000 Nm", "2e6 Nmm"],
        ),
        ("moment", 2e6 * KGF, ["2 t-m", "2 tm", "2 MTon-m"]),
        ("moment", 24e3 * LBF * 25.4, ["2 kip-ft", "2 ft-kip", "24 kip in", "24000 in-lb"]),
        (
            "stress",
            410,
            ["410 MPa", "410 Mpa", "410 mpa", "410 N/mm2", "410 N/mm²", "410 N/mm^2", "0.41 GPa"],
        ),
        ("stress", 10 * KGF, ["1000 kg/cm2", "1 t/cm²"]),
        ("stress", 1e3 * LBF / 25.4**2, ["1 ksi", "1000 psi"]),
        ("length", 9.525, ["3/8 in", '3/8"', "0.375 inch", "⅜ in"]),
        (
            "length",
            38.1,
            ["1 1/2 in", "1-1/2 in", "1½ in", "38.1 MM", "3.81 cm", "38,1 mm", ".0381 m"],
        ),
        ("length", 0, ["0", 0, "0.0"]),
    ],
)
def test_units_as_engineers_type_them(dimension, value, spellings):
    assert [to_base(each, dimension) for each in spellings] == pytest.approx(
        [value] * len(spellings)
    )


@pytest.mark.parametrize(
    ("typed", "dimension", "meanings"),
    [
        ("2 ton", "force", ["metric tonne", "US ton"]),
        ("2 tons-m", "moment", ["metric tonne", "US ton"]),
        ("2 mN", "force", ["meganewton", "millinewton"]),
        ("2 mPa", "stress", ["megapascal", "millipascal"]),
        ("2 k", "force", ["kip", "kilonewton"]),
        ("1,500 kN", "force", ["1500", "1.500"]),
    ],
)
def test_what_could_mean_two_things_is_refused_naming_both(typed, dimension, meanings):
    with pytest.raises(UnitError) as refusal:
        to_base(typed, dimension)
    assert all(meaning in str(refusal.value) for meaning in meanings)


@pytest.mark.parametrize(
    "typed",
    [
        "kN",
        "5",
        5,
        True,
        None,
        "5 mm",
        "5 kNm",
        "nan kN",
        ".inf",
        "1e999 kN",
        "1/0 kN",
        "1.2.3 kN",
        "10³ N",
        "5 5 kN",
        "2*3 kN",
    ],
)
def test_what_is_not_a_force_is_refused(typed):
    with pytest.raises(UnitError):
        to_base(typed, "force")


def test_quantities_from_the_users_own_registry():
    own = pint.UnitRegistry()
    assert to_base(2 * own.kN * own.m, "moment") == pytest.approx(2e6)
    with pytest.raises(UnitError):
        to_base(2 * own.tonne, "force")
