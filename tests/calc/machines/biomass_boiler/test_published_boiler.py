"""A published 30 kW wood-chip boiler. The expected values are an independent recomputation of it."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from calc.base.units import ZERO_CELSIUS as C
from calc.components.boiler_body.standard import least_efficiency
from calc.machines.biomass_boiler.combustion import Composition, FlueGas, burn, monoxide_loss, wet_heating_value
from calc.machines.biomass_boiler.gas_path import (
    Surfaces,
    TubePasses,
    Zone,
    beam_length,
    cross_passes,
    cross_zone,
    follow_gas,
    gas_emissivity,
)
from calc.machines.biomass_boiler.handling import Screw, time_to_fill
from calc.machines.biomass_boiler.insulation import thickness_for
from calc.machines.biomass_boiler.rating import TURN_LOSS

FUEL = Composition(carbon=0.3475, hydrogen=0.0417, oxygen=0.305105, nitrogen=0.000695, sulphur=0, ash=0.005, water=0.3)
RATE, UNBURNT = 10.664 / 3600, 0.0214
TUBES = TubePasses(passes=2, tubes=10, bore=0.0328, length=0.83, water=C + 70, resistance=0)
SURFACES = Surfaces(
    Zone(0.98 * 0.9, lambda hot: 0.8, 0.9, C + 850, 0, stirred=True, area_ratio=2 / 3),
    Zone(0.49, lambda hot: 0.4, 0.85, C + 120, 0, stirred=False, area_ratio=0.9),
    TUBES,
)


@pytest.fixture(scope="module")
def gas():
    return FlueGas(burn(FUEL, 1.5), C + 20)


def fired(gas, rate=RATE, surfaces=SURFACES):
    return follow_gas(gas, rate, gas.temperature(FUEL.heating_value * (1 - UNBURNT)), surfaces)


def efficiency(path):
    return path.duty / (path.fuel_rate * FUEL.heating_value)


def test_heating_value_and_air():
    assert FUEL.heating_value == approx(11447e3, abs=1e3)
    assert wet_heating_value(18e6, 0.3) == approx(11868e3, abs=1e3)
    assert (FUEL.oxygen_demand, FUEL.air_demand) == approx((0.9540, 4.1121), rel=1e-3)


def test_flue_gas(gas):
    products = gas.products
    assert (products.mass, products.normal_volume) == approx((7.161, 5.610), rel=2e-3)
    assert products.mass == approx(1 - FUEL.ash + 1.5 * FUEL.air_demand, rel=5e-4)
    assert (products.dry_share("O2"), products.dry_share("CO2")) == approx((0.0700, 0.1359), abs=1e-3)
    assert gas.dew_point == approx(C + 54.1, abs=0.1)
    assert (gas.density(C + 451.75), gas.density(C + 289.5)) == approx((0.4809, 0.6196), rel=2e-3)
    assert monoxide_loss(products, 500e-6, FUEL.heating_value) == approx(0.0027, abs=2e-4)


def test_enthalpy_and_flame(gas):
    enthalpies = [gas.enthalpy(C + celsius) / 1000 for celsius in (229, 553.5, 901, 1200)]
    assert enthalpies == approx([1645, 4385, 7566, 10458], rel=3e-3)
    assert gas.temperature(FUEL.heating_value * (1 - UNBURNT)) == approx(C + 1275.2, abs=3)
    assert gas.temperature(FUEL.heating_value) == approx(C + 1299.8, abs=3)


def test_class_limits(gas):
    limit = least_efficiency(5, 30e3)
    assert limit == approx(0.8848, rel=5e-4)
    assert 30e3 / (limit * FUEL.heating_value) == approx(RATE, rel=5e-4)
    assert (least_efficiency(4, 300e3), least_efficiency(5, 300e3)) == approx((0.84, 0.89))
    assert gas.enthalpy(C + 228.95) / FUEL.heating_value == approx(0.1437, abs=1e-3)
    hottest = [gas.temperature(FUEL.heating_value * (1 - limit - UNBURNT - casing)) - C for casing in (0, 0.015)]
    assert hottest == approx([157.6, 135.9], abs=2)


def test_furnace_zones(gas):
    path = fired(gas)
    assert (path.flame_zone.outlet - C, path.gas_zone.outlet - C) == approx((897.6, 535.9), abs=3)
    assert (path.flame_zone.duty, path.gas_zone.duty) == approx((10860, 9790), rel=0.01)


def test_lining_cooled_through_its_back(gas):
    lined = replace(SURFACES.flame_zone, sink=C + 70, backing=0.05)
    zone = cross_zone(gas, RATE, C + 1275.2, lined)
    assert zone.wall == approx(C + 780, abs=12)
    assert zone.duty == approx(12350, rel=0.02)


def test_gas_emissivity(gas):
    assert beam_length(1, 6) == approx(0.6)
    assert gas_emissivity(C + 720, gas.radiating_share, 0.3) == approx(0.17, abs=0.01)


def test_tubes_alone(gas):
    first, second = cross_passes(gas, RATE, C + 553.5, TUBES)
    assert (first.reynolds, second.reynolds) == approx((2542, 3066), rel=0.03)
    assert (first.convection, second.convection) == approx((13.7, 13.4), rel=0.05)
    assert (first.radiation, second.radiation) == approx((2.8, 1.9), rel=0.05)
    assert (first.outlet - C, second.outlet - C) == approx((346.1, 230.8), abs=6)


def test_it_gives_28_4_kw_and_misses_class_5(gas):
    path = fired(gas)
    assert [each.duty for each in path.passes] == approx([5050, 2700], rel=0.04)
    assert path.stack == approx(C + 225.3, abs=6)
    assert (path.duty, efficiency(path)) == approx((28400, 0.837), rel=0.01)
    assert efficiency(path) < least_efficiency(5, 30e3)
    assert efficiency(path) + gas.enthalpy(path.stack) / FUEL.heating_value + UNBURNT == approx(1, abs=1e-6)


def test_what_it_would_need(gas):
    assert fired(gas, 11.31 / 3600).duty == approx(30e3, rel=0.01)
    short, long = (replace(SURFACES, tubes=replace(TUBES, length=1.44 * factor)) for factor in (0.92, 1.08))
    assert efficiency(fired(gas, surfaces=short)) < least_efficiency(5, 30e3) < efficiency(fired(gas, surfaces=long))


@pytest.mark.parametrize(("rate", "total"), [(RATE, 31.1), (11.31 / 3600, 35.2)])
def test_gas_side_loss(gas, rate, total):
    first, second = fired(gas, rate).passes
    assert first.pressure_loss + second.pressure_loss + TURN_LOSS * first.head == approx(total, rel=0.15)


def test_tube_friction(gas):
    assert [each.friction_loss for each in fired(gas).passes] == approx([7.43, 5.48], rel=0.1)


def test_insulation():
    assert thickness_for(0.04, C + 90, C + 40, C + 20, 5) == approx(19.99e-3, abs=5e-5)
    assert thickness_for(0.055, C + 250, C + 50, C + 20, 5) == approx(73.33e-3, abs=5e-5)


def test_screws_and_ash_box():
    fuel = Screw(diameter=0.1, shaft=0.03, length=0.8, speed=16 / 60, fill=0.3, drag=2.15, slope=math.asin(0.5 / 0.8))
    ash = Screw(diameter=0.1, shaft=0.03, length=0.5, speed=16 / 60, fill=0.45, drag=3)
    assert (fuel.capacity * 3600, fuel.conveying_power(328)) == approx((0.1131, 0.224), rel=5e-3)
    assert 60 * RATE / (328 * fuel.capacity) == approx(17.2, rel=5e-3)
    assert (ash.capacity * 3600, ash.conveying_power(150)) == approx((0.3393, 0.208), rel=5e-3)
    assert time_to_fill(0.018, RATE * FUEL.ash / 150) / 3600 == approx(40.5, rel=2e-3)
