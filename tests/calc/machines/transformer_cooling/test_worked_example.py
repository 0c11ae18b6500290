"""The constructed ODAF example of 320 kW against its independent recomputation."""

import pytest
from pytest import approx

from calc.machines.transformer_cooling.radiators import RadiatorRating
from calc.machines.transformer_cooling.windings import SCHEMES
from tests.support.transformers import calculated, step

WINDINGS = ("LV", "HV", "Tap")


@pytest.fixture(scope="module")
def example():
    return calculated()


def test_summary(example):
    summary = example.summary
    assert (summary["radiator_count"], summary["pump"]) == (22, "B")
    assert summary["oil_flow_m3_h"] == approx(86.60, rel=1e-3)
    assert summary["top_oil_rise_k"] == approx(43.92, abs=0.02)
    assert summary["mean_winding_rise_k"] == approx(57.72, abs=0.05)
    assert summary["hot_spot_rise_k"] == approx(66.32, abs=0.05)
    assert summary["area_m2"] == approx(626.2, abs=0.05)
    assert example.ok


@pytest.mark.parametrize(
    ("name", "values", "tolerance"),
    [
        ("{}: oil flow for the chosen rise", (32.07, 43.73, 3.499), {"rel": 1e-3}),
        ("{}: duct velocity", (0.1237, 0.1350, 0.0324), {"rel": 2e-3}),
        ("{}: drop in the insulation", (5.88, 10.87, 7.80), {"abs": 0.01}),
        ("{}: drop in the oil film", (10.00, 6.76, 6.25), {"abs": 0.01}),
        ("{}: gradient", (15.88, 17.62, 14.05), {"abs": 0.01}),
        ("Oil leaving winding {} allows", (43.00, 43.00, 47.73), {"abs": 0.01}),
        ("Hot spot of winding {} allows", (40.36, 38.09, 47.47), {"abs": 0.01}),
        ("Mean of winding {} allows", (40.62, 38.88, 44.82), {"abs": 0.01}),
        ("{}: to be lost in the holes", (248.7, 48.7, 398.7), {"rel": 0.01}),
        ("{}: bore of its four holes", (69.1, 120, 36.6), {"abs": 0.5}),
    ],
)
def test_steps_of_each_winding(example, name, values, tolerance):
    assert [step(example, name.format(winding)) for winding in WINDINGS] == approx(values, **tolerance)


@pytest.mark.parametrize(
    ("name", "value", "tolerance"),
    [
        ("Tap: oil flow raised to the least velocity", 10.80, 0.01),
        ("Tap: oil rise at that flow", 2.268, 0.01),
        ("Top oil allows", 42.46, 0.01),
        ("Adopted bottom oil", 37.0, 0.01),
        ("Mixed oil of the windings", 43.41, 0.01),
        ("Added by the core", 1.13, 0.01),
        ("Design top oil", 44.54, 0.01),
        ("Capacity in still air at 55 K", 9107.8, 9),
        ("One radiator at the design top oil", 14752, 15),
        ("Common branch pressure drop", 3248.7, 6),
        ("Friction factor of the pipework", 0.02313, 5e-5),
        ("Pressure drop of the pipework", 6548, 32),
        ("Duty pressure rise", 9797, 49),
        ("Pump A at the duty flow", 7500, 37),
        ("Pump B at the duty flow", 11500, 57),
        ("Operating flow of pump B", 91.62, 0.45),
        ("Operating pressure rise", 10964, 55),
        ("Bottom-oil rise", 36.79, 0.05),
    ],
)
def test_steps(example, name, value, tolerance):
    assert step(example, name) == approx(value, abs=tolerance)


def test_duct_velocities_at_the_operating_point(example):
    velocities = [check.value for check in example.record.checks if "static charging" in check.name]
    assert velocities == approx([0.131, 0.143, 0.106], rel=0.01)


def test_small_holes_are_warned_of(example):
    (warning,) = example.record.warnings
    assert "Tap" in warning and "60 to 120 mm" in warning


def test_heat_flux_from_the_conductor():
    conductor = {"height": "24.12 mm", "width": "50.75 mm", "loss": "170 W/m", "wetted": "70 %"}
    result = calculated({"HV": {"heat_flux": None, "conductor": conductor}})
    assert step(result, "HV: conductor perimeter") == approx(149.74, abs=0.01)
    assert step(result, "HV: heat flux") == approx(1621.9, abs=0.1)


def test_one_radiator_fewer_takes_the_hot_spot_over_its_limit():
    result = calculated(radiators={"fan_factor": 2, "count": 21})
    assert result.summary["top_oil_rise_k"] == approx(46.0, abs=0.05)
    assert result.summary["hot_spot_rise_k"] == approx(68.4, abs=0.05)
    assert [check.name for check in result.record.checks if not check.ok] == ["Winding HV: hot-spot rise"]


@pytest.mark.parametrize(
    ("cooling", "factors"),
    [
        ("ONAN", (0.469, 0.672, 1.115, 1.352)),
        ("ONAF", (0.469, 0.672, 1.115, 1.352)),
        ("OFAF", (0.545, 0.727, 1.091, 1.273)),
        ("ODAF", (0.545, 0.727, 1.091, 1.273)),
    ],
)
def test_capacity_grows_at_least_as_fast_as_the_rise(cooling, factors):
    rating = RadiatorRating(area=1, still_air=1, height_factor=1, fan_factor=1)
    assert [rating.capacity(rise, SCHEMES[cooling]) for rise in (30, 40, 60, 70)] == approx(factors, abs=1e-3)


def test_the_report_plots_height_and_pump(example):
    height, pump = example.record.plots
    assert height.series[0].x == approx((36.79, 43.92), abs=0.05)
    assert max(height.series[-1].x) == approx(66.32, abs=0.05)
    assert [series.label for series in pump.series] == ["System", "Pump B", "Operating point", "Duty"]
