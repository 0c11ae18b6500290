from pathlib import Path

import pytest

from calc.base.errors import DesignError
from calc.components.exchanger.shell_side import shell_drop
from generator import calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in

REFERENCE = Path(__file__).with_name("reference-dryer.yaml")
TEMPLATE = "generator/families/templates/air-dryer.yaml"


@pytest.fixture(scope="module")
def reference():
    return calculate(load(REFERENCE))


@pytest.fixture(scope="module")
def sized():
    return calculate(load("examples/air-dryer.yaml"))


def stages(calculation):
    return calculation.machine.precooler.rating, calculation.machine.cooler.rating


def test_counts_come_from_the_drilled_coordinates(reference):
    bundles = [rating.performance.hardware.bundle for rating in stages(reference)]
    found = [
        (each.window_tubes, each.rows_crossed, each.rows_in_end_zone, round(1000 * each.free_width)) for each in bundles
    ]
    assert found == [(99, 8, 16, 238), (154, 24, 33, 430)]


def test_film_coefficients(reference):
    first, second = (rating.performance for rating in stages(reference))
    found = [value for each in (first, second) for value in (each.shell_coefficient, each.tube_film, each.overall())]
    assert found == pytest.approx([347.0, 265.9, 142.4, 214.0, 929, 170.6], rel=0.02)


def test_temperatures_duties_and_condensate(reference):
    first, second = stages(reference)
    assert first.shell_outlet.temperature - 273.15 == pytest.approx(72.94, abs=0.7)
    assert second.shell_outlet.temperature - 273.15 == pytest.approx(26.38, abs=0.3)
    assert reference.summary["air_outlet_c"] == pytest.approx(60.04, abs=0.7)
    assert reference.summary["water_outlet_c"] == pytest.approx(30.12, abs=0.1)
    assert (first.duty, second.duty) == pytest.approx((406.8e3, 1213e3), rel=0.02)
    assert first.shell.air.dew_point(0.027) - 273.15 == pytest.approx(60.6, abs=0.3)
    assert second.shell_outlet.moisture == pytest.approx(4.38e-3, rel=0.03)
    assert reference.summary["condensate_kg_s"] == pytest.approx(0.268, rel=0.02)
    assert first.condensate > 0  # its wall is wet although its air is not saturated


def test_pressure_drops(reference):
    """With the nozzle bores of the recomputation: 486 mm on the shells, 500 and 300 mm on the heads."""
    found = []
    for rating, bore in zip(stages(reference), (0.5, 0.3), strict=True):
        performance, hardware = rating.performance, rating.performance.hardware
        found.append(
            shell_drop(hardware.bundle, hardware.baffles, performance.operation.shell, 0.7854 * 0.486**2).total
        )
        nozzles = performance.tube_nozzle_drop * (hardware.casing.channel.inlet.wall.bore / bore) ** 4
        found.append(performance.tube_drop - performance.tube_nozzle_drop + nozzles)
    assert found[:3] == pytest.approx([16006, 3855, 9801], rel=0.03)
    assert found[3] == pytest.approx(987, rel=0.02)


def test_its_long_copper_tubes_fail_the_span_and_vibration_checks(reference):
    failed = {check.name for check in reference.record.checks if not check.ok}
    assert {"Cooler: Unsupported tube span", "Cooler: Vibration: crossflow velocity, fluid-elastic"} <= failed
    assert reference.summary["ped_category"] == "IV"


def test_a_sized_dryer_meets_its_wishes_without_waste(sized):
    assert sized.ok
    assert 28.5 < sized.summary["dew_point_c"] <= 30
    assert 60 <= sized.summary["air_outlet_c"] < 64
    assert sized.summary["air_dp_kpa"] <= 30


def test_water_and_energy_are_conserved(sized):
    summary, air = sized.summary, sized.machine.precooler.rating.shell
    left = summary["air_outlet_c"] + 273.15
    moisture = air.air.saturation(summary["dew_point_c"] + 273.15)
    assert summary["condensate_kg_s"] == pytest.approx(air.flow * (0.027 - moisture), rel=1e-4)
    assert summary["precooler_duty_kw"] == pytest.approx(
        air.flow * (1.013 + 1.88 * moisture) * (left - sized.machine.cooler.rating.shell_outlet.temperature), rel=0.003
    )
    assert summary["cooler_duty_kw"] == pytest.approx(70.5 * 4.18 * (summary["water_outlet_c"] - 26), rel=0.001)
    assert max(check.value for check in sized.record.checks if "Heat balance" in check.name) < 0.001  # per cent


def test_rating_a_sized_dryer_returns_it(sized):
    rated = calculate(sized.design.with_values(air=sized.design.air.with_values(dew_point=None, outlet=None)))
    for key in ("air_outlet_c", "dew_point_c", "air_dp_kpa"):
        assert rated.summary[key] == pytest.approx(sized.summary[key], rel=1e-4)


def test_without_a_wanted_outlet_the_air_is_reheated_about_two_fifths_of_the_way():
    found = calculate(load(TEMPLATE, {"air.outlet": "null"}))
    dried, inlet = found.machine.cooler.rating.shell_outlet.temperature, found.design.air.inlet
    assert found.ok
    assert 0.4 <= (found.machine.delivered.temperature - dried) / (inlet - dried) < 0.55


def again(calculation, changes):
    return calculate(loads(design_yaml(calculation.design), changes))


@pytest.mark.parametrize("method", ["bell-delaware", "gnielinski-gaddis"])
def test_a_sized_dryer_passes_by_both_methods(sized, method):
    rated = again(sized, {"method.shell_side": method})
    assert rated.ok
    assert rated.summary["overdesign_percent"] >= 5


def test_air_reheated_nearly_to_its_inlet_takes_long_tubes_and_says_so():
    path = REFERENCE.with_name("reheated-nearly-to-the-inlet.yaml")
    found = calculate(load(path))
    assert found.ok
    assert any("longer than the 6 m" in warning for warning in found.record.warnings)
    with pytest.raises(DesignError, match="the surface needed"):
        calculate(load(path, {"air.outlet": "99.5 °C"}))


def test_overdesign_turndown_and_max_size_are_kept():
    found = calculate(load(TEMPLATE, {"overdesign": "20 %", "turndown": "40 %", "max_size.length": "4.5 m"}))
    assert found.ok
    assert found.summary["overdesign_percent"] >= 20
    assert found.summary["estimated_length_mm"] <= 4500
    part = again(found, {"air.flow": "1200 Nm3/h", "turndown": None}).summary
    assert part["dew_point_c"] <= 20
    assert part["air_outlet_c"] >= 55


@pytest.mark.parametrize(
    "changes", [{"max_size.length": "2 m"}, {"air.flow": "20000 Nm3/h", "air.max_pressure_drop": "2 kPa"}]
)
def test_the_advice_of_a_refusal_works(changes):
    with pytest.raises(DesignError) as refused:
        calculate(load(TEMPLATE, changes))
    assert calculate(load(TEMPLATE, changes | changes_in(refused.value.remedy))).ok


def test_the_remedy_for_a_missed_dew_point_works():
    written, lower = (
        calculate(load(TEMPLATE)),
        {"air.dew_point": "19 °C", "overdesign": None, "air.max_pressure_drop": None},
    )
    (check,) = (check for check in again(written, lower).record.checks if not check.ok)
    assert again(written, lower | changes_in(check.remedy)).ok


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("air.dew_point", "14 °C", "cannot reach the water's 15 °C"),
        ("air.dew_point", "70 °C", "already enters"),
        ("air.outlet", "115 °C", "cannot be reheated"),
        ("air.outlet", "19 °C", "leaves the cooler at about"),
        ("air.moisture", "250 g/kg", "holds at most"),
        ("air.design_pressure", "5 bar", "below the operating pressure"),
        ("water.flow", "3 kg/s", "settles its outlet"),
        ("water.outlet", "90 °C", "temperature cross"),
        ("geometry.cooler.baffle_count", "4", "at the top"),
        ("geometry.precooler.tube_passes", "2", "one tube pass"),
    ],
)
def test_impossible_wishes_are_named(key, value, said):
    with pytest.raises(DesignError, match=said):
        calculate(load(TEMPLATE, {key: value}))
