"""Fluids by name and by their properties."""

import subprocess
import sys

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.fluids.coolprop import library
from calc.fluids.humid_air import HumidAir
from calc.fluids.lookup import dry_air, single_phase
from calc.fluids.spec import FluidProperties


def kelvin(celsius):
    return celsius + 273.15


def fluid(name, celsius=50, bara=2):
    return single_phase(name, bara * 1e5, kelvin(celsius), "fluid")


def test_water_agrees_with_the_steam_tables():
    water = fluid("Water").at(kelvin(20))
    assert (water.density, water.specific_heat, water.viscosity) == approx((998.2, 4184, 1.002e-3), rel=0.002)
    assert fluid("water").vapour_pressure(kelvin(100)) == approx(101418, rel=0.001)


def test_air_at_the_reference_coolers_mean_temperature():
    air = dry_air().at(kelvin(52.5))
    assert (air.density, air.specific_heat, air.conductivity) == approx((1.0841, 1007.6, 0.02826), rel=0.001)


@pytest.mark.parametrize(("celsius", "bara", "moisture"), [(2, 3, 0.001), (34, 8, 0.004), (167, 20, 0.085)])
def test_the_table_of_humid_air_agrees_with_coolprop(celsius, bara, moisture):
    air = HumidAir(bara * 1e5, kelvin(celsius)).properties(kelvin(celsius), moisture)
    direct = [library().HAPropsSI(name, "T", kelvin(celsius), "P", bara * 1e5, "W", moisture) for name in ("k", "mu")]
    assert [air.conductivity, air.viscosity] == approx(direct, rel=3e-4)


def test_a_solver_that_strays_past_boiling_still_gets_a_liquid():
    assert fluid("water", bara=1.01325).at(kelvin(150)).density == approx(958.4, rel=0.001)


@pytest.mark.parametrize(
    ("name", "celsius", "cause"),
    [("water", 130, "boils"), ("water", -1, "freezes"), ("MEG-30%", -20, "freezes"), ("MEG-30%", 110, "its data")],
)
def test_temperatures_that_the_fluid_cannot_take(name, celsius, cause):
    with pytest.raises(DesignError, match=cause):
        fluid(name).require(kelvin(celsius), "fluid")


@pytest.mark.parametrize(("typed", "name"), [("meg 30 %", "MEG-30%"), ("ISO VG 46", "ISO-VG-46"), ("r134A", "R134a")])
def test_names_in_any_spelling(typed, name):
    assert fluid(typed).name == name


def test_an_unknown_name_gets_a_suggestion():
    with pytest.raises(DesignError, match="Did you mean transformer-oil"):
        fluid("transfomer oil")


@pytest.mark.parametrize("grade", [32, 46, 68, 150, 320])
def test_a_viscosity_grade_is_its_viscosity_at_40_degrees(grade):
    oil = fluid(f"ISO-VG-{grade}").at(kelvin(40))
    assert oil.viscosity / oil.density == approx(grade * 1e-6, rel=0.01)


def test_transformer_oil_is_near_the_oil_of_the_reference_cooler():
    oil = fluid("transformer-oil").at(kelvin(81.5))
    assert (oil.density, oil.specific_heat, oil.conductivity) == approx((830, 2198, 0.119), rel=0.006)
    assert oil.viscosity == approx(4.32e-3, rel=0.04)


def test_oil_turns_hazardous_above_its_flash_point():
    oil = fluid("transformer-oil")
    assert (oil.ped_group_at(kelvin(105)), oil.ped_group_at(kelvin(140))) == (2, 1)


def test_a_table_is_linear_but_for_viscosity_and_ends_at_its_rows():
    rows = [
        {"temperature": "80 °C", "density": "800 kg/m3", "viscosity": "4 cP"},
        {"temperature": "20 °C", "density": "860 kg/m3", "viscosity": "100 cP"},
    ]
    given = FluidProperties.model_validate({"specific_heat": "2 kJ/kgK", "conductivity": "0.1 W/mK", "table": rows})
    middle = fluid(given).at(kelvin(50))
    assert (middle.density, middle.viscosity, middle.specific_heat) == approx((830, 0.020, 2000))
    with pytest.raises(DesignError, match="last table row"):
        fluid(given).require(kelvin(81), "fluid")


def test_a_missing_property_is_named():
    with pytest.raises(ValueError, match="specific_heat is missing"):
        FluidProperties.model_validate({"density": "800 kg/m3"})


def test_coolprop_starts_without_a_word():
    script = "from calc.fluids.coolprop import library; print('before'); library(); print('after')"
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert output.split() == ["before", "after"]
