from itertools import islice
from pathlib import Path
from random import Random

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.components.boiler_body.standard import least_efficiency
from calc.machines.boiler_body.spec import BoilerBodyDesign
from generator import calculate, load
from generator.calculating.remedies import levers_for
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in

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


def written(changes):
    """The example's design.yaml, with changes."""
    return calculate(loads(design_yaml(boiler().design), changes))


def test_the_class_is_just_met_without_the_surface_called_overdesign():
    """In laminar and transitional flow a shorter tube has a somewhat better film, so it does a little better."""
    sized = boiler({"overdesign": "30 %"})
    assert sized.ok and 30 <= sized.summary["overdesign_percent"] < 40
    length = sized.design.geometry.tube_length / (1 + sized.summary["overdesign_percent"] / 100)
    geometry = sized.design.geometry.with_values(tube_length=round(length, 3))
    shortened = calculate(sized.design.with_values(geometry=geometry, overdesign=None))
    assert shortened.summary["efficiency_percent"] == approx(88.48, abs=0.7)


def test_overdesign_is_five_percent_where_tubes_are_chosen_and_none_where_they_are_given():
    assert boiler().design.overdesign == 0.05 and boiler().summary["overdesign_percent"] >= 5
    rated = boiler(SHORT_TUBES)
    assert rated.design.overdesign is None and rated.summary["overdesign_percent"] < 0


def test_each_objective_wins_by_its_own_measure():
    sized = {aim: boiler({"output": "100 kW", "objective": aim}) for aim in ("mass", "cost", "power")}
    for best in sized.values():
        assert best.ok
        assert best.design.score(best.estimate) <= 1.01 * min(best.design.score(o.estimate) for o in sized.values())
    assert sized["power"].estimate.power < sized["mass"].estimate.power / 2


def test_the_runners_up_pass_and_differ():
    others = [calculate(design) for design in islice(boiler().runners_up, 4)]
    assert all(other.ok for other in others)
    assert len({each.design.geometry for each in (boiler(), *others)}) == 5


def test_a_low_room_gets_a_low_boiler():
    low = boiler({"max_size.height": "1800 mm"})
    assert low.ok and low.summary["estimated_height_mm"] <= 1800 < boiler().summary["estimated_height_mm"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"max_size.height": "1200 mm"}, "max_size.height"),
        ({"output": "300 kW", "flue_fan": "false", "draught_limit": "5 Pa"}, "flue_fan"),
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
def test_the_advice_of_a_refusal_works(changes, key):
    with pytest.raises(DesignError) as refusal:
        boiler(changes)
    assert refusal.value.key == key
    assert boiler(changes | changes_in(refusal.value.remedy)).ok


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"overdesign": "20 %"}, "Overdesign"),
        ({"fuel.hopper_time": "12 h"}, "Hopper: time at nominal output"),
        ({"draught_limit": "10 Pa"}, "Gas-side loss against the draught"),
        ({"water.design_pressure": "4 bar"}, "Side plates: thickness"),
        ({"insulation.front_door": "60 mm"}, "Front door at the flame: rise above the room"),
        ({"equipment.air_fan_flow": "10 m3/h"}, "Air fans: flow"),
    ],
)
def test_the_remedy_of_a_failed_check_works(changes, check):
    remedy = next(each.remedy for each in written(changes).record.checks if each.name == check)
    assert check not in failing(written(changes | changes_in(remedy)))


def test_the_checks_of_a_flue_fan_have_levers():
    sized = boiler({"flue_fan": "true"})
    assert all(levers_for(sized.design, check.name) for check in sized.record.checks)


def test_a_body_out_of_proportion_or_far_too_large_is_warned_of():
    assert not any("usual" in line or "times the surface" in line for line in boiler().record.warnings)
    narrow = boiler({"output": "300 kW", "geometry.furnace_width": "480 mm", "boiler_class": "3"})
    assert any("longer than is usual" in line for line in narrow.record.warnings)
    long = boiler({"geometry.tube_length": "1500 mm", "geometry.tube_rows": "4", "boiler_class": "3"})
    assert any("times the surface" in line for line in long.record.warnings)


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
