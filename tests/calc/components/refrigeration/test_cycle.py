"""The cycle against an independent recomputation with CoolProp's own flashes."""

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.components.refrigeration.cycle import solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures
from calc.components.refrigeration.lines import piping_category
from calc.components.refrigeration.spec import CycleKeys
from calc.fluids.coolprop import library

REFRIGERANTS = ("R134a", "R1234ze(E)", "R290", "R32", "R410A", "R407C", "ammonia")


def keys(**changes):
    example = {"evaporating": "1 °C", "condensing": "47 °C", "superheat": "4 K", "subcooling": "5 K"}
    return CycleKeys.model_validate({"refrigerant": "R134a"} | example | changes)


@pytest.mark.parametrize(
    ("changes", "bar", "flow", "power", "discharge"),
    [
        ({}, 12.213, 2.6498, 112.10, 66.97),
        ({"isentropic_efficiency": "1"}, 12.213, 2.6498, 78.47, 55.60),
        ({"condensing": "52 °C"}, 13.854, 2.797, 129.1, 73.0),
    ],
)
def test_380_kw_on_r134a(changes, bar, flow, power, discharge):
    cycle = solve_cycle(keys(**changes))
    assert cycle.suction.pressure == approx(3.0356e5, rel=1e-3)
    assert cycle.discharge.pressure == approx(bar * 1e5, rel=1e-3)
    assert 380e3 / cycle.cooling == approx(flow, rel=2e-3)
    assert 380 / cycle.cop == approx(power, rel=3e-3)
    assert cycle.discharge.temperature - 273.15 == approx(discharge, abs=0.2)


@pytest.mark.parametrize("name", REFRIGERANTS)
@pytest.mark.parametrize("kelvin", ["0 K", "5 K"])
def test_every_refrigerant_stays_below_carnot_and_agrees_with_coolprop(name, kelvin):
    cycle = solve_cycle(keys(refrigerant=name, superheat=kelvin, subcooling=kelvin, isentropic_efficiency="1"))
    assert 0.55 < cycle.cop / (274.15 / 46) < 0.9
    if kelvin == "5 K":
        props, fluid = library().PropsSI, cycle.refrigerant.coolprop
        entropy = props("S", "P", cycle.suction.pressure, "T", 279.15, fluid)
        assert cycle.discharge.enthalpy == approx(props("H", "P", cycle.discharge.pressure, "S", entropy, fluid), abs=5)
    else:
        assert cycle.suction.enthalpy == approx(cycle.refrigerant.saturation(cycle.suction.pressure).dew_enthalpy)


def test_a_blend_enters_the_evaporator_colder_than_its_dew_point():
    cycle = solve_cycle(keys(refrigerant="R407C"))
    assert cycle.refrigerant.saturation(cycle.suction.pressure).glide == approx(6.1, abs=0.3)
    assert 3.5 < cycle.evaporating - cycle.expanded.temperature < 5


def test_condensing_above_the_critical_point_is_refused_with_a_remedy():
    with pytest.raises(DesignError, match=r"cycle.condensing: 75 °C is above the critical.*Condense below 66.3 °C"):
        solve_cycle(keys(refrigerant="R410A", condensing="75 °C"))


def test_design_pressures_come_from_standstill_and_the_hottest_day():
    pressures = design_pressures(keys(), [solve_cycle(keys())])
    assert pressures.low_needed + 101325 == approx(11.01e5, rel=1e-3)  # saturation at 43 °C
    assert pressures.high_needed + 101325 == approx(18.04e5, rel=1e-3)  # at 63 °C


def test_hot_condensing_stays_below_the_pressure_switch():
    cycle = solve_cycle(keys(condensing="70 °C"))
    assert cycle.discharge.pressure - 101325 < 0.9 * design_pressures(keys(), [cycle]).high.pressure


@pytest.mark.parametrize(
    ("bar", "dn", "table", "category"),
    [(40, 25, 1, "SEP"), (20, 50, 1, "I"), (21, 50, 1, "II"), (30, 125, 1, "III"), (10, 100, 2, "SEP"),
     (18, 65, 2, "I"), (30, 150, 2, "II"), (20, 300, 2, "III")],
)  # fmt: skip
def test_piping_categories_of_annex_two(bar, dn, table, category):
    assert piping_category(bar * 1e5, dn, table) == category
