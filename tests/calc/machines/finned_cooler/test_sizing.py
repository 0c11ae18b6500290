"""What is chosen, what is kept and what is refused."""

import math
from functools import cache
from itertools import islice
from pathlib import Path

import pytest
from pytest import approx

from benchmarks.envelope import faults_of, faults_of_estimate
from calc.base.errors import DesignError
from generator import calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from generator.package.modelling import assembled, with_mass_and_size
from tests.support.advice import changes_in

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


@cache
def example():
    return cooler()


def from_design_file(calculation, overrides):
    return calculate(loads(design_yaml(calculation.design), overrides))


def warns(calculation, words):
    return any(words in warning for warning in calculation.record.warnings)


def test_the_example_is_light_and_its_fans_are_modest():
    built = with_mass_and_size(assembled(example()))
    assert built.ok and built.summary["mass_kg"] < 3050 and built.design.overdesign == 0.05
    assert built.summary["overdesign_percent"] >= 5 and built.summary["fan_power_kw"] < 0.01 * 150
    assert not warns(built, "throttled") and not warns(built, "is usual")


def test_one_step_shorter_lacks_the_overdesign():
    shorter = 1000 * example().design.geometry.finned_length - 50
    assert failing(from_design_file(example(), {"geometry.finned_length": f"{shorter:.0f} mm"})) == ["Overdesign"]


def test_overdesign_of_the_reference_cooler():
    """It has 540.55 m², and needs 615.9 m² by the finned-bank correlation and 535.0 m² by Hausen's."""
    for air_side, needed in (("vdi", 615.9), ("hausen", 535.0)):
        rating = calculate(load(EXAMPLE.with_stem("oil-cooler-rating"), {"method.air_side": air_side}))
        assert rating.summary["overdesign_percent"] == approx(100 * (540.55 / needed - 1), abs=0.5)
        assert rating.design.overdesign is None and warns(rating, "liquid.fouling is zero")


@pytest.mark.parametrize("percent", [0, 30])
def test_the_overdesign_asked_for_is_kept_and_hardly_exceeded(percent):
    sized = cooler({"overdesign": f"{percent} %"})
    assert sized.ok and percent <= sized.summary["overdesign_percent"] < percent + 3


@pytest.mark.parametrize("method", ["gnielinski", "gnielinski-simple"])
def test_with_turndown_the_outlet_is_reached_at_every_share_of_the_flows(method):
    sized = cooler({"method.tube_side": method, "turndown": "20 %"}).design.with_values(overdesign=None, turndown=None)
    outlets = [calculate(sized.with_values(duty=7.5e3 * step)).summary["liquid_outlet_c"] for step in range(4, 21)]
    assert max(outlets) <= 78


def test_a_cooler_sized_for_a_steady_flow_fails_where_its_oil_turns_laminar():
    assert failing(from_design_file(example(), {"turndown": "20 %"})) == ["Duty at turndown"]
    assert from_design_file(example(), {"duty": "60 kW"}).summary["liquid_outlet_c"] > 78


def test_each_objective_wins_by_its_own_measure():
    sized = {"mass": example(), **{name: cooler({"objective": name}) for name in ("cost", "power")}}
    for name, calculation in sized.items():
        scores = {other: calculation.design.score(rival.estimate) for other, rival in sized.items()}
        assert calculation.ok and min(scores, key=scores.get) == name


def test_runners_up_pass_and_are_no_lighter():
    best = cooler()
    others = [calculate(design) for design in islice(best.runners_up, 3)]
    assert len({design_yaml(each.design) for each in (best, *others)}) == 4
    assert all(each.ok and each.estimate.mass > 0.99 * best.estimate.mass for each in others)


@pytest.mark.parametrize(("name", "limit"), [("length", 3500), ("width", 1500), ("height", 1300)])
def test_max_size_is_kept_by_the_model(name, limit):
    assert example().summary[f"estimated_{name}_mm"] > limit
    built = with_mass_and_size(assembled(cooler({f"max_size.{name}": f"{limit} mm"})))
    assert built.ok and built.summary[f"overall_{name}_mm"] <= built.summary[f"estimated_{name}_mm"] <= limit
    assert list(faults_of_estimate(built.summary)) == []


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("cases").glob("*.yaml")), ids=lambda path: path.stem)
def test_cases_pass_and_rate_again_as_they_were_sized(path):
    sized = calculate(load(path))
    assert sized.ok and list(faults_of(sized)) == []


def test_design_yaml_pins_every_part():
    def parts(calculation):
        return {entry.item.code: (entry.quantity, entry.item.mass) for entry in assembled(calculation).bill}

    sized = cooler({"liquid.fluid": "MEG-50%", "duty": "100 kW"})
    other = {"duty": "10 kW", "liquid.inlet": "25 °C", "liquid.outlet": "15 °C", "air.inlet": "0 °C"}
    changed = from_design_file(sized, other | {"air.outlet": "5 °C"})
    assert parts(changed) == parts(sized) and changed.design.liquid.design_density == sized.design.liquid.design_density


def test_a_kept_air_outlet_that_would_throttle_the_fans_is_warned_of():
    assert warns(from_design_file(example(), {"duty": "100 kW"}), "air.outlet holds the air")
    as_built = from_design_file(example(), {"duty": "100 kW", "air.outlet": ""})
    assert not warns(as_built, "throttled") and as_built.machine.conditions.air.mass_flow > 5.955


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"liquid.outlet": "84.8 °C"}, "expect erosion"),
        ({"duty": "2 kW", "air.outlet": ""}, "silt and air collect"),
        ({"max_size.length": "3 m"}, "State liquid.max_pressure_drop"),
        (BLOCK | {"duty": "20 kW", "air.outlet": ""}, "far larger than its duty"),
        (BLOCK | {"air.outlet": "", "geometry.fan": "AX900-4", "geometry.fan_count": "2"}, "complaints of noise"),
    ],
)
def test_a_cooler_outside_good_practice_says_so(overrides, words):
    assert warns(cooler(overrides), words)


@pytest.mark.parametrize(
    ("overrides", "key"),
    [
        ({"max_size.length": "1500 mm"}, "max_size.length"),
        ({"max_size.height": "500 mm", "max_size.length": "5 m"}, "max_size.height"),
        ({"liquid.max_pressure_drop": "3 kPa", "geometry.units": "1"}, "liquid.max_pressure_drop"),
        (
            {
                "air.max_pressure_drop": "5 Pa",
                "geometry.units": "1",
                "geometry.passes": "6",
                "geometry.sections_deep": "6",
            },
            "air.max_pressure_drop",
        ),
    ],
)
def test_the_advice_of_a_refusal_works(overrides, key):
    with pytest.raises(DesignError, match="its limit") as refusal:
        cooler(overrides)
    changes = changes_in(refusal.value.remedy)
    assert key in changes and cooler(overrides | changes).ok


@pytest.mark.parametrize(
    ("overrides", "name"),
    [
        ({"liquid.outlet": "76 °C"}, "Duty"),
        ({"overdesign": "15 %"}, "Overdesign"),
        ({"turndown": "30 %"}, "Duty at turndown"),
        ({"liquid.max_pressure_drop": "30 kPa"}, "Pressure drop of the liquid"),
        ({"air.max_pressure_drop": "25 Pa"}, "Pressure drop of the air"),
        ({"geometry.fan": "AX400-4"}, "Fans: air flow"),
        ({"geometry.tube_wall": "1.6 mm"}, "Tightest bend: wall"),
        ({"geometry.header_wall": "1.5 mm"}, "Header: wall at the tube holes"),
        ({"liquid.design_pressure": "10 bar"}, "Flange DN 80 PN 6: pressure"),
        ({"max_size.height": "1 m"}, "Overall height"),
    ],
)
def test_the_remedy_of_a_failed_check_works(overrides, name):
    [check] = [check for check in from_design_file(example(), overrides).record.checks if check.name == name]
    mended = from_design_file(example(), overrides | changes_in(check.remedy))
    assert not check.ok and name not in failing(mended)


def test_more_pressure_never_gives_a_thinner_wall():
    chosen = [
        cooler(BLOCK | {"duty": "130 kW", "liquid.design_pressure": f"{bar} bar"})
        for bar in (1, 2.5, 6, 10, 16, 25, 32, 40)
    ]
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
    assert us.design.geometry == example().design.geometry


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
