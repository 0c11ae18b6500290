"""Expected values follow from the definitions of the units (NIST SP 811, appendix B)."""

import random

import pytest

from calc.base import units
from calc.inputs.dates import read_date
from calc.inputs.flows import AnyFlow, Flow, read_flow
from calc.inputs.quantities import read_quantity, read_whole_number, write_quantity
from calc.inputs.spec import Quantity


@pytest.mark.parametrize(
    ("kind", "expected", "spellings"),
    [
        (units.POWER, 150e3, ["150kW", "150 KW", "150 kw", "0,15 MW", "1.5e5 W", "150 000 W", "150'000 W"]),
        (units.POWER, 1500.5, ["1,500.5 W", "1.500,5 W", "1\u202f500,5\u00a0W", "+1500.5 J/s"]),
        (units.POWER, 1.5e6, ["1,500,000 W", "1.500.000 W"]),
        (units.POWER, 3516.853, ["1 TR", "12000 BTU/hr", "12 MBH"]),
        (units.TEMPERATURE, 358.15, ["85°C", "85 C", "85 ° C", "85 ºC", "85℃", "85 degC", "85 °c", "185 deg F"]),
        (units.TEMPERATURE, 233.15, ["\u221240 °C", "-40 °F", "233,15 K"]),
        (units.TEMPERATURE_DIFFERENCE, 5, ["5 K", "5 °C", "9 °F", "5 k"]),
        (units.GAUGE_PRESSURE, 2.5e5, ["2,5 bar", "2.5 barg", "2.5 BAR(g)", "250 kPa", "0.25 N/mm²", "0.25 mpa"]),
        (units.GAUGE_PRESSURE, 689475.7, ["100 psig", "100 psi"]),
        (units.ABSOLUTE_PRESSURE, 5e5, ["5 bara", "5 bar(a)", "5 bar abs", "500 kPa(a)", "3.98675 barg"]),
        (units.VOLUME_FLOW, 0.01, ["36 m³/h", "36 m3/h", "36 m^3/hr", "600 L/min", "36 M3/H"]),
        (units.MASS_FLOW, 1500 / 3600, ["1 500 kg/h", "1,5 t/h", "3306.934 lb/h"]),
        (units.VISCOSITY, 4.32e-3, ["4.32 mPa s", "4,32 mPa·s", "4.32 cP", "4.32 MPA S", "0,00432 Pas"]),
        (units.SPECIFIC_HEAT, 4186.8, ["1 Btu/(lb °F)", "1 Btu/lb/degF", "4.1868 kJ/(kg K)", "1 kcal/kg°C"]),
        (units.CONDUCTIVITY, 0.119, ["0,119 W/mK", "0.119 w/mk", ".119 W/(m·K)"]),
        (units.FOULING, 1e-4, ["1e-4 m2K/W", "1,0E-04 m²K/W", "0.1 m2K/kW"]),
        (units.LENGTH, 0.0381, ["1 1/2 in", '1-1/2"', "1.5 inch", "38.1 MM"]),
        (units.NUMBER, 0.7, ["0.7", "0,7", "70 %"]),
    ],
)
def test_spellings_of_one_quantity_agree(kind, expected, spellings):
    assert {text: read_quantity(text, kind) for text in spellings} == dict.fromkeys(
        spellings, pytest.approx(expected, rel=1e-6)
    )


@pytest.mark.parametrize(
    ("text", "kind", "named"),
    [
        ("1,500 kg/h", units.MASS_FLOW, "Write 1500 kg/h or 1.5 kg/h"),
        ("150", units.POWER, "no unit"),
        ("0.3", units.FRACTION, "30 %"),
        ("5 bar", units.ABSOLUTE_PRESSURE, "absolute or gauge"),
        ("500 kPa", units.ABSOLUTE_PRESSURE, "absolute or gauge"),
        ("5 bara", units.GAUGE_PRESSURE, "is gauge"),
        ("85 °", units.TEMPERATURE, "not a unit of temperature"),
        ("22 °", units.FRACTION, "not a unit"),
        ("150 mW", units.POWER, "not a unit"),
        ("150 kg", units.POWER, "not a unit of power"),
        ("5 1 mm", units.LENGTH, "not a number"),
        ("10-12 mm", units.LENGTH, "not a number"),
        ("1.2.3 mm", units.LENGTH, "not a number"),
        ("nan kW", units.POWER, "not a number"),
        ("1e999 kW", units.POWER, "too large"),
    ],
)
def test_what_is_unclear_is_refused_with_its_cause(text, kind, named):
    with pytest.raises(ValueError, match=named):
        read_quantity(text, kind)


def test_a_point_before_three_digits_is_refused_only_where_thousands_are_possible():
    length = Quantity(units.LENGTH, "", "1 mm", "10 m")
    assert length._read("2.100 m") == pytest.approx(2.1)
    with pytest.raises(ValueError, match="2100 mm or 2.1 mm"):
        length._read("2.100 mm")
    with pytest.raises(ValueError, match="ambiguous"):
        AnyFlow("", normal=True)._read("33.000 Nm3/h")


def test_a_value_written_back_reads_to_the_same_bits():
    draw = random.Random(1)
    typed = {units.TEMPERATURE: "°F", units.LENGTH: "in", units.ABSOLUTE_PRESSURE: "psig", units.POWER: "Btu/h"}
    for kind, unit in list(typed.items()) * 100:
        value = read_quantity(f"{draw.uniform(1, 400):.4f} {unit}", kind)
        assert read_quantity(write_quantity(value, kind), kind) == value


def test_flows():
    assert read_flow("3600 kg/h") == Flow(1.0)
    assert read_flow("36 m3/h").mass_flow(998) == pytest.approx(9.98)
    assert read_flow("3600 Nm³/h").mass_flow(5.0, 1.293) == pytest.approx(1.293)
    assert read_flow("1000 scfm").value * 3600 == pytest.approx(1607.5, rel=1e-4)
    with pytest.raises(ValueError, match="gas flow"):
        AnyFlow("")._read("100 Nm3/h")


def test_whole_numbers():
    assert [read_whole_number(text) for text in ("1100", "1 100", "1100.0")] == [1100] * 3
    for text in ("2.5", "1.000", "3 mm"):
        with pytest.raises(ValueError):
            read_whole_number(text)


@pytest.mark.parametrize(
    "text",
    [
        "2026-03-14",
        "14.3.2026",
        "14. 03. 2026.",
        "14/03/2026",
        "3/14/2026",
        "2026/3/14",
        "20260314",
        "14 March 2026",
        "Mar 14, 2026",
        "14-Mar-26",
        "14. März 2026",
        "14. ožujka 2026.",
        "2026-03-14 00:00:00",
    ],
)
def test_dates(text):
    assert read_date(text) == "2026-03-14"


@pytest.mark.parametrize(("text", "named"), [("01/02/2026", "ambiguous"), ("30.2.2026", "not a"), ("soon", "not a")])
def test_unclear_dates(text, named):
    with pytest.raises(ValueError, match=named):
        read_date(text)
