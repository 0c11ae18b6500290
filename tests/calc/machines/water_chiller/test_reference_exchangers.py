"""The three exchangers of a 380 kW R134a chiller against an independent recomputation, and one published plate pack."""

import math
from dataclasses import replace

import ht
import pytest
from pytest import approx

from calc.components.coil import Coil
from calc.components.refrigeration.cycle import solve_cycle
from calc.components.refrigeration.in_tubes import friction_loss
from calc.components.refrigeration.spec import CycleKeys, WaterKeys
from calc.components.refrigeration.two_phase import boiling_curve
from calc.components.refrigeration.water import water_stream
from calc.components.refrigeration.zones import split
from calc.fluids.fluid import Properties
from calc.heat.finned_bank import PlateFinBank
from calc.machines.air_condenser import rating as coil_rating
from calc.machines.dx_evaporator import rating as evaporator_rating
from calc.machines.plate_condenser import rating as plate_rating
from calc.standards.materials import material
from calc.strength.en13445.parts import Wall

CELSIUS = 273.15
KEYS = CycleKeys(refrigerant="R134a", evaporating=CELSIUS + 1, condensing=CELSIUS + 47, superheat=4.0, subcooling=5.0)
COPPER, ALUMINIUM = replace(material("Cu-DHP"), conductivity=371), replace(material("aluminium"), conductivity=209)
EVAPORATOR_FLUX = 2.6498 / (105 * math.pi / 4 * 0.014**2)


@pytest.fixture(scope="module")
def cycle():
    return solve_cycle(KEYS)


def test_evaporator_zones(cycle):
    stream = cycle.boiling_stream(380e3 / cycle.cooling)
    boiling, superheating = split(stream, 0, CELSIUS + 12, CELSIUS + 7)
    assert stream.inlet.quality == approx(0.2933, abs=0.002)
    assert (boiling.duty, superheating.duty) == approx((370.48e3, 9.52e3), rel=5e-3)
    assert (boiling.log_mean, superheating.log_mean) == approx((8.197, 8.796), abs=0.01)
    beyond = evaporator_rating.outer_resistance(Wall(COPPER, "tube", 0.016, 0.001), 4015, 1e-4)

    def area(dry_out):
        spans = (boiling, superheating)
        return sum(evaporator_rating.zone(span, EVAPORATOR_FLUX, 0.014, beyond, dry_out).area for span in spans)

    assert area(1.0) == approx(35.4, rel=0.05)
    assert 35.4 < area(evaporator_rating.DRY_OUT) < 58.2  # between the optimistic and the cautious boiling formula
    assert friction_loss(stream, EVAPORATOR_FLUX, 0.014, 4 * 2.7) == approx(12.3e3, rel=0.1)


def test_boiling_is_liu_and_wintertons_until_the_flow_stratifies(cycle):
    dome = cycle.refrigerant.saturation(cycle.suction.pressure)
    liquid = dome.liquid

    def unstratified(flux):
        return ht.Liu_Winterton(
            flux * math.pi / 4 * 0.014**2, 0.5, 0.014, liquid.density, dome.vapour.density, liquid.viscosity,
            liquid.conductivity, liquid.specific_heat, 102.03, dome.pressure, dome.critical_pressure, 4,
        )  # fmt: skip

    assert boiling_curve(dome, 200, 0.014, 0.5)(4) == approx(unstratified(200), rel=1e-3)
    assert boiling_curve(dome, 50, 0.014, 0.5)(4) < 0.7 * unstratified(50)


def test_several_passes_lose_the_textbook_share_of_the_log_mean():
    blend = solve_cycle(KEYS.with_values(refrigerant="R407C", superheat=0.0))
    (span,) = split(blend.boiling_stream(1.0), 0, CELSIUS + 12, CELSIUS + 7)
    factor = ht.F_LMTD_Fakheri(CELSIUS + 12, CELSIUS + 7, blend.expanded.temperature, CELSIUS + 1, shells=1)
    assert evaporator_rating.multipass_difference(span) == approx(factor * span.log_mean)


def reference_coil(length):
    bank = PlateFinBank(0.022, 0.068, 0.058, 0.0002, 0.0021)
    return Coil(bank, Wall(COPPER, "tube", 0.022, 0.001), ALUMINIUM, 4, 30, 30, length, 1)


def test_air_condenser_zones(cycle):
    coil, stream = reference_coil(8.41), cycle.condensing_stream(380e3 / cycle.cooling)
    air = coil_rating.Air(CELSIUS + 35, 70.62 * 1.1345, 5e-4)
    outside = coil_rating.air_side(coil, air, coil_rating.mean_air(air, stream.duty))
    zones = coil_rating.zones(coil, stream, air, outside, 0)
    assert outside.film == approx(59.0, rel=0.03)
    assert outside.fin_efficiency == approx(0.508, rel=0.02)
    assert (zones[1].film, zones[1].overall, zones[1].mean_difference) == approx((2292, 947, 8.958), rel=0.02)
    assert sum(zone.area for zone in zones) == approx(63.4, rel=0.03)
    assert coil.inside_area == approx(63.4, rel=0.002)
    assert coil_rating.air_loss(coil, air.flow) == approx(152, rel=0.05)


def test_the_fins_narrow_the_air_passage():
    coil, flow = reference_coil(6.19), 65.07 * 1.133018
    assert flow / coil_rating.narrowest_flux(coil, flow) == approx(7.729, rel=2e-3)
    assert coil_rating.air_loss(coil, flow) == approx(227.6, rel=0.01)


def test_plate_condenser_zones():
    cycle = solve_cycle(KEYS.with_values(condensing=CELSIUS + 52))
    gas = cycle.refrigerant.at_temperature(cycle.discharge.pressure, CELSIUS + 60, liquid=False)
    stream = replace(
        cycle.condensing_stream(193e3 / (gas.enthalpy - cycle.liquid.enthalpy)), inlet_enthalpy=gas.enthalpy
    )
    water = water_stream(WaterKeys(inlet=CELSIUS + 40, outlet=CELSIUS + 50, fouling=0.0), 193e3, "water", cooled=False)
    pack = plate_rating.Pack(0.28, 0.8, 52, 0.001, ALUMINIUM, 0.00251, 1.31, 35)
    zones = plate_rating.zones(pack, stream, water, 0)
    assert (pack.water_channels, pack.refrigerant_channels) == (26, 25)
    assert pack.area == approx(14.672, rel=1e-3)
    assert (stream.flow, water.flow) == approx((1.1557, 4.618), rel=3e-3)
    assert pack.film(pack.mass_flux(water.flow, 26), water.properties) == approx(6889, rel=0.01)
    assert [zone.film for zone in zones] == approx([652, 2656, 755], rel=0.03)
    assert (zones[1].span.start.difference, zones[1].mean_difference) == approx((2.586, 5.985), abs=0.02)
    assert sum(zone.area for zone in zones) == approx(20.13, rel=0.03)


@pytest.mark.parametrize(
    ("water", "reynolds", "film"),
    [(Properties(985, 4183, 0.645, 5.09e-4), 13373, 32601), (Properties(995, 4178, 0.617, 7.66e-4), 8886, 27649)],
)
def test_kakac_and_lius_plate_exchanger(water, reynolds, film):
    pack = plate_rating.Pack(0.63, 1.55, 105, 0.0006, material("1.4301"), 0.003, 1.255, 45, "kumar")
    flux = pack.mass_flux(140, pack.water_channels)
    assert (pack.water_channels, pack.refrigerant_channels) == (52, 52)
    assert pack.reynolds(flux, water.viscosity) == approx(reynolds, rel=0.02)
    assert pack.film(flux, water) == approx(film, rel=0.02)
