"""Relief valves against hand calculations with tabulated R134a."""

import math
from random import Random

import pytest
from pytest import approx

from calc.components.refrigeration.refrigerant import refrigerant_named
from calc.components.refrigeration.relief import (
    ReliefValve,
    choked_flux,
    choose_relief_valve,
    compressor_demand,
    fire_demand,
)
from calc.standards.pipes import pipe
from calc.strength.en13445.parts import Chamber
from tests.support.chillers import calculated

R134A = refrigerant_named("R134a")
HIGH_SIDE = Chamber(18e5, 373.15)


def test_air_chokes_at_fliegners_flux():
    assert choked_flux(10e5, 10e5 / 287.05 / 300, 1.4) == approx(0.0404 * 10e5 / math.sqrt(300), rel=1e-3)


def test_a_fire_round_three_square_metres():
    # 1.1 × 18 + 1.013 = 20.81 bar is 69.2 °C, with 125.6 kJ/kg and 113 kg/m³; 30 kW boils off 0.239 kg/s.
    demand = fire_demand(R134A, HIGH_SIDE, 3.0)
    assert (demand.vapour.pressure, demand.vapour.density, demand.flow) == approx((20.81e5, 113, 0.239), rel=5e-3)
    # The ideal gas, k = 1.12, gives 0.6325 × sqrt(20.81e5 × 113) = 9700 kg/m²s and 24.6 mm². The real one needs more.
    assert 24.6e-6 < demand.effective_area < 1.15 * 24.6e-6
    valve = choose_relief_valve(demand)
    assert (valve.seat, valve.inlet.dn) == (0.010, 15)  # at K_dr 0.5: 38 mm² is too little, 79 mm² is enough


def test_the_loss_ahead_of_the_valve():
    # With k = 0.863 the flux is 0.573 × sqrt(p ρ), so Δp / p = 0.8 / 2 × (0.5 × 0.573 × (13 / 17.3)²)² = 1.05 %.
    assert ReliefValve(fire_demand(R134A, HIGH_SIDE, 3.0), 0.013, pipe(15)).inlet_loss == approx(0.0105, rel=0.01)


def test_the_examples_compressors_against_a_closed_valve():
    # They draw 689 m³/h, at 20.23 kg/m³ when the evaporator is at 10 °C.
    valve = calculated("example").machine.relief_valves["RV3"]
    assert valve.demand.flow == approx(689 / 3600 * 20.23, rel=0.01)
    # At 100 °C and 20.81 bar: 87 kg/m³, k = 0.95, 8010 kg/m²s; 3.87 / (0.5 × 8010) = 966 mm², or 35.1 mm across.
    assert valve.demand.effective_area == approx(483e-6, rel=0.01)
    assert (valve.seat, valve.inlet.dn) == (0.037, 50)


@pytest.mark.parametrize("name", ["R134a", "R1234ze(E)", "R290", "R32", "R410A", "R407C", "ammonia"])
def test_more_flow_never_gives_a_smaller_valve_even_beyond_the_critical_pressure(name):
    random, refrigerant = Random(name), refrigerant_named(name)
    for pressure in (8e5, 25e5, 63e5):
        chamber, flows = Chamber(pressure, 373.15), sorted(random.uniform(0.01, 5) for _ in range(6))
        valves = [choose_relief_valve(compressor_demand(refrigerant, chamber, flow)) for flow in flows]
        valves.append(choose_relief_valve(fire_demand(refrigerant, chamber, random.uniform(1, 20))))
        assert all(valve.capacity >= valve.demand.flow and valve.inlet.bore > valve.seat for valve in valves)
        sizes = [(valve.seat, valve.inlet.dn) for valve in valves[:-1]]
        assert sizes == sorted(sizes)


def test_a_shell_with_little_to_spare_is_thickened_for_its_stub():
    record = calculated("example", heat_recovery="", cycle__high_design_pressure="37 bar").record
    assert [check.ok for check in record.checks if check.name.startswith("Receiver, stub")] == [True, True]


def test_the_thinnest_suction_line_still_takes_its_valve():
    calculation = calculated("water-chiller", duty="30 kW", cycle__refrigerant="R32", lines__suction_dn=15)
    assert calculation.machine.relief_valves["RV2"].inlet.dn == 8
    assert all(check.ok for check in calculation.record.checks if "RV" in check.name)
