"""Duties that must not simply pass. States are judged from outside, with CoolProp alone."""

from pathlib import Path

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from generator import DesignError, calculate
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in

CASES = Path(__file__).with_name("unsafe")
KELVIN = 273.15


def calculated(name, changes=None):
    return calculate(loads((CASES / f"{name}.yaml").read_text("utf-8"), changes or {}))


def again(calculation, changes):
    return calculate(loads(design_yaml(calculation.design), changes))


def failed(calculation):
    return {check.name: check for check in calculation.record.checks if not check.ok}


def warned(calculation, words):
    return any(words in warning for warning in calculation.record.warnings)


@pytest.mark.parametrize(
    ("name", "key", "cause"),
    [
        ("ammonia-in-copper", "materials.tubes", "attacks copper"),
        ("glycol-boils", "liquid.inlet", r"boils.* at 81\.3 °C"),  # the steam tables at 0.5 bara
        ("inner-cross", "tube_side.outlet", r"cross by 2\.[678] K inside"),
        ("outlet-near-boiling", "tube_side.outlet", "R134a, which boils"),
        ("water-as-transformer-oil", "oil", "not an insulating liquid"),
    ],
)
def test_the_refusal_names_the_true_cause(name, key, cause):
    with pytest.raises(DesignError, match=cause) as refusal:
        calculated(name)
    assert refusal.value.key == key


def test_sizing_keeps_water_liquid_at_its_outlet_pressure():
    result = calculated("boils-at-outlet")
    boiling = PropsSI("P", "T", KELVIN + result.summary["tube_outlet_c"], "Q", 0, "Water")
    assert result.ok
    assert 1.4e5 - 1000 * result.summary["tube_dp_kpa"] > boiling


def test_a_given_exchanger_whose_water_flashes_fails_and_its_remedy_works():
    flashing = again(calculated("boils-at-outlet"), {"tube_side.pressure": "1.1 bara"})
    check = failed(flashing)["Tube side: loss within the inlet pressure"]
    assert again(flashing, changes_in(check.remedy)).ok


def test_an_oil_loses_less_than_its_absolute_pressure():
    result = calculated("negative-pressure")
    assert result.ok
    assert result.summary["tube_dp_kpa"] < 121.3


def test_a_cooler_cannot_lose_more_than_its_inlet_pressure():
    text = Path("examples/oil-cooler-rating.yaml").read_text("utf-8")
    result = calculate(loads(text, {"liquid.pressure": "0.5 bara", "liquid.fluid.viscosity": "40 mPa s"}))
    assert result.summary["liquid_dp_kpa"] > 50
    assert "Liquid: loss within the inlet pressure" in failed(result)


def test_ice_on_the_wall_fails_a_check():
    assert "Shell side: coldest wall, against freezing" in failed(calculated("wall-freezes"))


def test_the_surface_covers_a_specific_heat_that_varies():
    result = calculated("inner-cross", {"shell_side.outlet": "25 C", "tube_side.outlet": "78 C"})
    temperatures = np.linspace(25, 100, 400)
    heat = PropsSI("H", "T", KELVIN + temperatures, "P", 55e5, "CO2")
    water = 15 + 63 * (heat - heat[0]) / (heat[-1] - heat[0])
    gaps = temperatures - water
    needed = np.sum(np.diff(heat) / ((gaps[1:] + gaps[:-1]) / 2))
    assert result.summary["tube_passes"] == 1
    assert result.summary["u_fouled_w_m2k"] * result.summary["area_m2"] / needed == pytest.approx(1.08, abs=0.04)


def test_a_liquid_of_unknown_vapour_pressure_gets_the_higher_category():
    unknown = calculated("ped-own-fluid")
    assert unknown.summary["ped_category"] == again(unknown, {"shell_side.fluid": "water"}).summary["ped_category"]
    assert unknown.summary["ped_category"] != "SEP"
    assert warned(unknown, "shell_side.fluid.vapour_pressure")
    for pressure, category in (("1.5 bara", "SEP"), ("12.6 bara", unknown.summary["ped_category"])):
        known = again(unknown, {"shell_side.fluid.vapour_pressure": pressure})
        assert known.summary["ped_category"] == category
        assert not warned(known, "vapour_pressure")


def test_a_structural_grade_needs_an_appraisal():
    assert warned(calculated("structural-steel"), "S235JR needs a particular material appraisal")
