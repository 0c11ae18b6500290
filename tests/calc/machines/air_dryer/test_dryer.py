from dataclasses import replace
from pathlib import Path

import pytest

from calc.base.errors import DesignError
from calc.components.exchanger.shell_side import shell_drop
from calc.machines.air_dryer.brief import read_brief
from calc.machines.air_dryer.spec import Stages
from calc.machines.shell_and_tube.candidate import Candidate
from calc.machines.shell_and_tube.rating import rate
from generator import calculate, load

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
    found = [
        value for each in (first, second) for value in (each.shell_film.coefficient, each.tube_film, each.overall())
    ]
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


@pytest.mark.parametrize(
    ("key", "values", "stages"),
    [
        ("air.dew_point", ["21 °C", "20.5 °C", "20 °C", "19 °C"], ["cooler"]),
        ("air.outlet", ["50 °C", "51 °C", "52 °C", "56 °C"], ["precooler"]),
        ("air.flow", [f"{flow} Nm3/h" for flow in (1055, 1300, 1605, 2000, 2500, 3200)], ["precooler", "cooler"]),
    ],
)
def test_more_duty_never_gives_less_surface(key, values, stages):
    summaries = [calculate(load(TEMPLATE, {"air.flow": "1000 Nm3/h", key: value})).summary for value in values]
    for stage in stages:
        areas = [summary[f"{stage}_area_m2"] for summary in summaries]
        assert areas == sorted(areas)
        assert areas[0] < areas[-1]


@pytest.mark.parametrize("outlet", [333.15, None])
@pytest.mark.parametrize("stage", ["precooler", "cooler"])
def test_a_higher_dew_point_brings_no_stage_nearer_to_its_pressure_drop(sized, stage, outlet):
    exchanger, demands = getattr(sized.machine, stage).exchanger, []
    for dew_point in (302.15, 306.15, 312.15, 318.15):
        air = sized.design.air.with_values(dew_point=dew_point, outlet=outlet)
        task = getattr(read_brief(sized.design.with_values(air=air, geometry=Stages())), stage)
        performance = rate(exchanger.hardware, task.shell, task.tube).performance
        demands.append(Candidate(replace(task, shell_drop=1.0), exchanger.service, performance, 1.0).shortfall)
        assert demands[-1] >= performance.shell_drop.total
    assert demands == sorted(demands, reverse=True)


def test_without_a_wanted_outlet_one_precooler_serves_every_dew_point():
    found = [
        calculate(load(TEMPLATE, {"air.outlet": "null", "air.dew_point": f"{dew_point} °C"})) for dew_point in (18, 35)
    ]
    assert found[0].design.geometry.precooler == found[1].design.geometry.precooler
    for each in found:
        dried, inlet = each.machine.cooler.rating.shell_outlet.temperature, each.design.air.inlet
        assert each.ok
        assert 0.35 < (each.machine.delivered.temperature - dried) / (inlet - dried) < 0.5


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
