"""What is chosen, what is kept and what is refused."""

import math
from pathlib import Path

import pytest
from pytest import approx

from benchmarks.envelope import design_text, faults_of
from calc.base.errors import DesignError
from generator import calculate, load
from generator.design_files.reading.loader import loads

EXAMPLE = Path(__file__).parents[4] / "examples" / "oil-cooler.yaml"
BLOCK = {"geometry.sections_high": "4", "geometry.sections_deep": "6", "geometry.finned_length": "3000 mm"}
OWN_PARTS = """
catalogue:
  sections:
    - {name: AL20, tube_diameter: 20 mm, tube_wall: 2 mm, tubes_per_row: 5, pitch_across: 60 mm, pitch_along: 52 mm,
       fin_thickness: 0.3 mm, fin_material: aluminium, fin_conductivity: 200 W/mK, fin_pitches: [4 mm],
       shortest: 500 mm, longest: 4000 mm, most_high: 6, most_deep: 4}
  fans:
    - {name: Ours, diameter: 500 mm, length: 200 mm, flange_diameter: 600 mm, bolt_circle: 560 mm, hole_count: 8,
       hole_diameter: 12 mm, speed: 1400 rpm, motor_power: 1.5 kW, mass: 20 kg,
       curve: [{flow: 0 m3/h, pressure: 300 Pa}, {flow: 14000 m3/h, pressure: 0 Pa}]}
  flanges:
    - {name: Works standard 7, dn: 80, pn: 10, diameter: 180 mm, bolt_circle: 145 mm, hole_count: 6,
       hole_diameter: 14 mm, face_diameter: 125 mm, hub_diameter: 105 mm, thickness: 18 mm, height: 45 mm}
  headers:
    - {name: Stock, diameter: 139 mm, wall: 3.2 mm}
"""


def cooler(overrides=None):
    return calculate(load(EXAMPLE, overrides or {}))


def failing(calculation):
    return [check.name for check in calculation.record.checks if not check.ok]


def test_a_water_cooler_is_one_unit_that_one_step_shorter_would_fail():
    sized = cooler({"liquid.fluid": "water"})
    geometry = sized.design.geometry
    assert sized.ok and geometry.units == 1 and 150 <= sized.summary["duty_kw"] < 153
    shorter = geometry.with_values(finned_length=geometry.finned_length - 0.05)
    assert "Duty" in failing(calculate(sized.design.with_values(geometry=shorter)))


@pytest.mark.parametrize("family", ["finned-cooler", "header", "fin-section", "plenum"])
def test_random_designs_pass_balance_and_rate_again_as_they_were_sized(family):
    for seed in range(20):
        calculation = calculate(loads(design_text(family, seed)))
        assert calculation.ok and not list(faults_of(calculation)), seed


@pytest.mark.parametrize(
    "overrides",
    [
        {},
        {"liquid.fluid": "water", "liquid.outlet": "83 °C"},
        {"liquid.fluid": "synthetic-ester", "liquid.outlet": "70 °C", "air.outlet": ""},
        {"liquid.fluid": "MPG-40%", "liquid.outlet": "60 °C", "air.outlet": "", "geometry.sections_deep": "4"},
        {"liquid.fluid": "ISO-VG-46", "liquid.max_pressure_drop": "100 kPa", "method.tube_side": "gnielinski-simple"},
    ],
)
def test_more_duty_at_the_same_temperatures_never_gives_less_surface(overrides):
    design = load(EXAMPLE, overrides)
    areas = [calculate(design.with_values(duty=20e3 * 30 ** (step / 18))).summary["area_m2"] for step in range(19)]
    assert areas == sorted(areas)


def test_more_duty_from_the_same_flows_never_gives_less_surface():
    flows = {"liquid.fluid": "ISO-VG-32", "liquid.outlet": "", "liquid.flow": "5 kg/s", "air.outlet": ""}
    design = load(EXAMPLE, flows | {"air.flow": "5 kg/s"})
    areas = [calculate(design.with_values(duty=duty * 1e3)).summary["area_m2"] for duty in range(40, 140, 10)]
    assert areas == sorted(areas)


@pytest.mark.parametrize("method", ["gnielinski", "gnielinski-simple"])
def test_a_sized_cooler_meets_every_smaller_duty_at_the_same_temperatures(method):
    sized = cooler({"method.tube_side": method}).design
    assert all(calculate(sized.with_values(duty=150e3 * share / 20)).ok for share in range(3, 20))


def test_the_smaller_block_named_for_a_steady_flow_meets_the_duty_but_not_part_of_it():
    sized = cooler()
    [advice] = [text for text in sized.record.assumptions if "steady flow" in text]
    keys = dict(entry.split(" ", 1) for entry in advice.rstrip(".").split("geometry: ")[1].split(", "))
    steady = cooler({f"geometry.{key}": value for key, value in keys.items()})
    assert steady.ok and 150 <= steady.summary["duty_kw"] < 153
    assert any("Duty" in failing(calculate(steady.design.with_values(duty=duty * 1e3))) for duty in range(20, 90, 5))


def test_a_second_unit_is_taken_only_when_the_face_would_not_fit_on_one():
    units = [cooler({"liquid.fluid": "water", "duty": f"{duty} kW"}).machine.unit.block for duty in (400, 700)]
    assert [block.units for block in units] == [1, 2]
    assert 2 * units[1].face_area > 5 * 0.276 * 5.6


def test_more_pressure_never_gives_a_thinner_wall():
    chosen = [cooler({"liquid.design_pressure": f"{bar} bar"}) for bar in (1, 2.5, 6, 10, 16, 25, 32, 40)]
    assert all(calculation.ok for calculation in chosen)
    for key in ("tube_wall", "header_wall", "end_plate", "flange_pn"):
        sizes = [getattr(calculation.design.geometry, key) for calculation in chosen]
        assert sizes == sorted(sizes) and sizes[-1] > sizes[0], key


def test_us_units_give_the_same_machine():
    temperatures = {
        "liquid.inlet": "185 °F",
        "liquid.outlet": "172.4 °F",
        "air.inlet": "104 °F",
        "air.outlet": "149 °F",
    }
    us = cooler(temperatures | {"duty": "511821 Btu/h", "liquid.design_pressure": "36.26 psig"})
    assert us.design.geometry == cooler().design.geometry


def test_a_megawatt_takes_several_units_and_says_so():
    sized = cooler({"duty": "1 MW"})
    assert sized.ok and sized.summary["units"] > 1
    assert any("identical units" in paragraph for paragraph in sized.record.description)


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("sections_high", "5", 5),
        ("sections_deep", "3", 3),
        ("passes", "5", 5),
        ("finned_length", "4 m", 4.0),
        ("fin_pitch", "15 mm", 0.015),
        ("fan", "ax560-4", "AX560-4"),
        ("fan_count", "3", 3),
        ("units", "2", 2),
        ("header_diameter", "168.3 mm", 0.1683),
        ("nozzle_dn", "100", 100),
    ],
)
def test_what_is_given_is_kept(key, typed, value):
    sized = cooler({f"geometry.{key}": typed})
    assert sized.ok and getattr(sized.design.geometry, key) == approx(value)


@pytest.mark.parametrize(
    ("key", "typed", "check"),
    [
        ("tube_wall", "1.4 mm", "Tube: wall"),
        ("header_wall", "1.5 mm", "Header: wall at the tube holes"),
        ("end_plate", "2 mm", "End plate: thickness"),
    ],
)
def test_a_given_wall_that_is_too_thin_fails(key, typed, check):
    assert check in failing(cooler({f"geometry.{key}": typed}))


def test_pressure_drop_limits_are_met():
    sized = cooler({"liquid.max_pressure_drop": "15 kPa", "air.max_pressure_drop": "20 Pa"})
    assert sized.ok and sized.summary["liquid_dp_kpa"] <= 15 and sized.summary["air_dp_pa"] <= 20


def test_a_block_with_its_fans_is_rated_at_the_air_they_deliver():
    plain = {"duty": "", "liquid.outlet": "", "liquid.flow": "40 m3/h", "air.outlet": ""}
    rating = cooler(plain | BLOCK | {"geometry.fan": "AX800-6", "geometry.fan_count": "2"})
    [air] = [check for check in rating.record.checks if check.name == "Fans: air flow"]
    assert rating.ok and air.limit == approx(air.value, rel=0.01)


def test_fans_too_weak_for_a_given_block_fail_their_check():
    assert "Fans: air flow" in failing(cooler(BLOCK | {"geometry.fan": "AX400-4", "geometry.fan_count": "1"}))


def test_a_hopeless_block_is_rated_as_failing_and_its_design_file_rates_the_same():
    rating = cooler(BLOCK | {"duty": "1 MW", "air.outlet": ""})
    assert "Duty" in failing(rating) and calculate(rating.design).summary == approx(rating.summary)


def test_fouling_costs_duty():
    clean = cooler(BLOCK | {"liquid.fouling": "0 m2K/W", "air.fouling": "0 m2K/W"})
    assert clean.summary["duty_kw"] > 1.01 * cooler(BLOCK).summary["duty_kw"]


def test_hot_water_counts_as_a_gas_for_the_category():
    hot = cooler({"liquid.fluid": "water", "liquid.inlet": "125 °C", "liquid.design_pressure": "6 bar"})
    assert 200 < 6 * 1000 * hot.machine.unit.volume <= 1000 and hot.summary["ped_category"] == "II"


def test_own_catalogue_entries_are_chosen():
    sized = calculate(loads(EXAMPLE.read_text("utf-8") + OWN_PARTS + "geometry: {section: AL20, fan: Ours}"))
    assert sized.ok and sized.design.geometry.header_diameter == approx(0.139)
    assert sized.machine.unit.block.section.bank.fin_area == approx(
        2 * (0.06 * 0.052 - math.pi * 1e-4) / 0.004, rel=0.005
    )
    flange = sized.machine.unit.manifolds.inlet.header.flange
    assert (flange.standard, flange.bolt_count, flange.bolt.label) == ("Works standard 7", 6, "M12")
    assert not list(faults_of(sized))


@pytest.mark.parametrize(
    ("overrides", "key", "cause"),
    [
        ({"liquid.outlet": "35 °C"}, "liquid.outlet", "Temperature cross"),
        ({"air.outlet": "90 °C"}, "air.outlet", "Temperature cross"),
        ({"air.outlet": "", "air.flow": "1 kg/s"}, "air.flow", "Temperature cross"),
        ({"liquid.outlet": "", "liquid.flow": "0.5 kg/s"}, "liquid.flow", "Temperature cross"),
        ({"liquid.outlet": "90 °C"}, "liquid.outlet", "no cooler than it enters"),
        ({"air.outlet": "30 °C"}, "air.outlet", "no warmer than it enters"),
        ({"liquid.flow": "20 kg/s"}, "duty", "not the 150 kW given"),
        ({"liquid.outlet": ""}, "liquid", "does not follow"),
        ({"liquid.fluid": "unobtainium"}, "liquid.fluid", "not a known fluid"),
        ({"liquid.fluid": "nitrogen"}, "liquid.fluid", "not a liquid"),
        ({"liquid.fluid": "water", "liquid.inlet": "160 °C"}, "liquid.fluid", "not a liquid"),
        ({"material": "Cu-DHP"}, "material", "not a steel"),
        ({"duty": "1 MW", "geometry.units": "1"}, "geometry", "No single cooler"),
        ({"geometry.sections_high": "6"}, "geometry.sections_high", "at most 5 high"),
        ({"geometry.sections_deep": "6", "geometry.passes": "4"}, "geometry.passes", "cannot have 4 passes"),
        (BLOCK | {"geometry.fan": "AX1250-8"}, "geometry", "do not fit"),
    ],
)
def test_refusals_name_key_and_cause(overrides, key, cause):
    with pytest.raises(DesignError, match=cause) as refusal:
        cooler(overrides)
    assert refusal.value.key == key and refusal.value.remedy
