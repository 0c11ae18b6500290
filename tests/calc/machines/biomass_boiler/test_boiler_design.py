from pathlib import Path
from random import Random

import pytest
from calc.machines.biomass_boiler.search import SEARCH
from pytest import approx

from calc.base.errors import DesignError
from calc.components.boiler_body.keys import BoilerBodyDesign
from calc.components.boiler_body.standard import least_efficiency
from generator import calculate, load

EXAMPLE = Path(__file__).parents[4] / "examples" / "biomass-boiler.yaml"
SHORT_TUBES = {
    "geometry.passes": "2",
    "geometry.tube_columns": "5",
    "geometry.tube_rows": "2",
    "geometry.tube_length": "830 mm",
}


def boiler(changes=None):
    return calculate(load(EXAMPLE, changes or {}))


def failing(calculation):
    return [check.name for check in calculation.record.checks if not check.ok]


def step(calculation, name):
    return next(each.value for each in calculation.record.steps if each.name == name)


@pytest.mark.parametrize("moisture", [10, 30, 45])
@pytest.mark.parametrize("output", [15, 30, 100, 300])
def test_meets_class_5_with_a_closed_balance(output, moisture):
    sized = boiler({"output": f"{output} kW", "fuel.moisture": f"{moisture} %"})
    summary = sized.summary
    assert not failing(sized)
    assert summary["output_kw"] == approx(output)
    assert summary["boiler_class"] == 5
    assert 0 < summary["efficiency_percent"] - 100 * least_efficiency(5, output * 1000) < 2
    losses = sum(step(sized, name) for name in ("Stack loss", "Unburnt loss", "Casing loss"))
    assert summary["efficiency_percent"] + losses == approx(100, abs=0.01)


def test_example_needs_no_fan_and_lists_the_emission_limits():
    sized = boiler()
    assert sized.machine.handling.flue_fan is None
    assert sized.summary["gas_dp_pa"] <= 30
    assert any("type test" in line and "500 mg/m³" in line for line in sized.record.not_checked)


def test_hopper_holds_six_hours():
    sized = boiler()
    assert step(sized, "Fuel to be held") == approx(6 * sized.summary["fuel_kg_h"] / 0.328, rel=5e-3)
    assert sized.machine.handling.hopper.volume * 1000 >= step(sized, "Fuel to be held")


def test_given_heating_value_overrides_the_analysis():
    given = boiler({"fuel.heating_value": "12.5 MJ/kg"}).summary
    assert given["fuel_kg_h"] / 3600 * 12500 * given["efficiency_percent"] / 100 == approx(30)
    assert given["flame_c"] > boiler().summary["flame_c"]


def test_short_tubes_are_kept_and_miss_the_class():
    rated = boiler(SHORT_TUBES)
    assert rated.machine.body.dimensions.tube_length == approx(0.83)
    assert failing(rated) == ["Efficiency for class 5"]
    assert rated.summary["boiler_class"] < 5


def test_given_fuel_rate_makes_the_output_a_result():
    rated = boiler(SHORT_TUBES | {"fuel.rate": "10.664 kg/h"})
    assert rated.summary["fuel_kg_h"] == approx(10.664)
    assert "Heat output" in failing(rated)


def test_says_when_a_fan_is_needed():
    weak_chimney = SHORT_TUBES | {"draught_limit": "10 Pa"}
    assert boiler(weak_chimney).design.flue_fan is True
    refused = boiler(weak_chimney | {"flue_fan": "false"})
    assert "Gas-side loss against the draught" in failing(refused)
    assert any("needs a flue fan" in warning for warning in refused.record.warnings)


def test_without_a_fan_the_tubes_are_sized_for_the_chimney():
    sized = boiler({"output": "300 kW", "flue_fan": "false"})
    assert not failing(sized)
    assert sized.summary["gas_dp_pa"] <= sized.design.draught_limit


def test_cold_return_is_warned_of():
    assert any("dew point" in line for line in boiler({"water.return_temperature": "45 °C"}).record.warnings)


def test_rating_a_sized_boiler_returns_it():
    random = Random(5)
    for _ in range(3):
        sized = boiler({"output": f"{random.uniform(15, 300)} kW", "fuel.moisture": f"{random.uniform(5, 45)} %"})
        rated = calculate(sized.design)
        assert rated.machine.body.dimensions == sized.machine.body.dimensions
        assert rated.summary == approx(sized.summary)


@pytest.mark.parametrize(
    "changes", [{}, {"fuel.moisture": "10 %"}, {"flue_fan": "false", "boiler_class": "3"}, {"geometry.passes": "2"}]
)
def test_more_output_never_gives_less_surface(changes):
    """On both sides of the change to a flue fan and of the steps in tube size, and at random."""
    random = Random(str(changes))
    outputs = sorted([15, 50, 50.01, 60, 60.01, 100.01, *(random.uniform(15, 160) for _ in range(3))])
    boilers = [boiler(changes | {"output": f"{output} kW"}) for output in outputs]
    areas = [sized.machine.body.dimensions.tube_area for sized in boilers]
    assert areas == sorted(areas) and areas[0] < areas[-1]
    assert all(sized.ok for sized in boilers)


def test_an_output_between_two_sizes_gets_the_body_of_the_larger():
    between = boiler({"output": "27 kW"})
    assert between.design.geometry == boiler().design.geometry
    assert between.summary["output_kw"] == approx(27)


def test_the_search_for_the_best_design_is_not_bound_to_the_series():
    design = load(EXAMPLE, {"output": "31 kW"})
    alone, in_series = calculate(SEARCH.tighten(design)), calculate(design)
    assert alone.ok and SEARCH.estimate(alone).mass < SEARCH.estimate(in_series).mass


def test_an_output_is_sized_alone_where_the_given_tubes_cannot_serve_the_next_size():
    bundle = {"geometry.passes": "3", "geometry.tube_rows": "3", "geometry.tube_columns": "5", "flue_fan": "false"}
    assert failing(boiler(bundle | {"output": "35 kW"})) == ["Gas-side loss against the draught"]
    assert boiler(bundle | {"output": "30.5 kW"}).ok


def test_in_one_cross_section_any_more_output_never_shortens_the_tubes():
    section = {key: value for key, value in SHORT_TUBES.items() if "length" not in key}
    section |= {"geometry.furnace_width": "500 mm", "geometry.furnace_height": "600 mm", "flue_fan": "true"}
    lengths = [boiler(section | {"output": f"{output} kW"}).design.geometry.tube_length for output in range(20, 40, 5)]
    assert lengths == sorted(lengths)


def test_us_units_give_the_same_boiler():
    us = {"output": "102364.249 Btu/h", "water.flow_temperature": "176 °F", "water.design_pressure": "36.2594344 psig"}
    assert boiler(us).summary == approx(boiler().summary)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"water.return_temperature": "80 °C"}, "water.return_temperature"),
        ({"water.design_temperature": "70 °C"}, "water.design_temperature"),
        ({"water.connection_dn": "33"}, "water.connection_dn"),
        ({"fuel.analysis.carbon": "45 %"}, "fuel.analysis"),
        ({"fuel.heating_value": "5 MJ/kg"}, "fuel.heating_value"),
        ({"fuel.heating_value": "22 MJ/kg", "fuel.moisture": "55 %"}, "fuel.heating_value"),
        ({"fuel.rate": "100 kg/h"}, "fuel.rate"),
        ({"geometry.tube_columns": "12"}, "geometry.tube_columns"),
        ({"geometry.tube_length": "500 mm"}, "geometry.tube_length"),
        ({"output": "300 kW", "geometry.furnace_width": "400 mm"}, "geometry.furnace_width"),
        ({"output": "300 kW", "geometry.furnace_height": "480 mm"}, "geometry.furnace_height"),
        (
            {
                "excess_air": "2.5",
                "fuel.moisture": "48 %",
                "water.flow_temperature": "90 °C",
                "room_temperature": "5 °C",
            },
            "boiler_class",
        ),
    ],
)
def test_refusals_name_their_key(changes, key):
    with pytest.raises(DesignError) as refusal:
        boiler(changes)
    assert refusal.value.key == key


def test_the_body_alone_is_the_boilers_body():
    sized = calculate(boiler().design)
    shared = {key: getattr(sized.design, key) for key in ("output", "water", "materials", "geometry")}
    assert calculate(BoilerBodyDesign(family="boiler-body", **shared)).machine == sized.machine.body
