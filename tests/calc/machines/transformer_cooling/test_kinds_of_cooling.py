"""The other kinds of cooling, makers' factors and coolers. Expected values are hand calculations."""

import pytest
from pytest import approx

from tests.support.transformers import calculated, step

NATURAL = {"limits": None, "oil_rise": None, "margin": "1 K", "pumps": None, "pipework": None}


# LV governs: g = 5.88 + 2400/130 = 24.34 K, so the top oil may rise 78 - 1.3 g - 1 = 45.36 K.
@pytest.mark.parametrize(
    ("cooling", "count", "top_oil"),
    [
        ("ONAN", 45, 55 * (320000 / 45 / 9107.84) ** 0.8),  # 7158 W each
        ("ONAF", 23, 55 * (320000 / 23 / 18215.68) ** 0.8),  # 14317 W each
        ("OFAF", 22, 55 * 320000 / 22 / 18215.68),  # 15022 W each
    ],
)
def test_natural_flow_through_the_windings(cooling, count, top_oil):
    summary = calculated(cooling=cooling, **NATURAL).summary
    assert summary["radiator_count"] == count
    assert summary["top_oil_rise_k"] == approx(top_oil)
    assert summary["hot_spot_rise_k"] == approx(top_oil + 1.3 * 24.3415, abs=1e-3)
    assert summary["oil_flow_m3_h"] == approx(3600 * 320000 / (840 * 2100 * 20))
    assert (summary["pump"] == "none") == cooling.startswith("ON")


@pytest.mark.parametrize(("cooling", "mean_winding"), [("ONAF", 65), ("ODAF", 70)])
def test_the_default_limits_are_those_of_iec_60076_2(cooling, mean_winding):
    limits = calculated(cooling=cooling, **NATURAL).design.limits
    assert (limits.top_oil, limits.mean_winding, limits.hot_spot) == (60, mean_winding, 78)


def test_radial_ducts_cool_less_well():
    result = calculated({"Tap": {"radial_ducts": True}}, cooling="ONAF", **NATURAL)
    assert step(result, "Tap: drop in the oil film") == approx(1500 / 80)


def test_load_with_the_fans_off():
    # The top oil reaches its 50 K first: 22 × 9107.84 × (50/55)^1.25 = 177.87 kW, of which the core makes 48.
    assert calculated().summary["odan_load_percent"] == approx(100 * (129.87 / 272) ** 0.5, abs=0.01)


def test_load_with_pumps_and_fans_off():
    result = calculated()
    loss = 1000 * step(result, "Pumps and fans off (ONAN): loss carried")
    # Buoyancy over 0.95 m against the system curve through 86.6 m³/h at 9797 Pa gives the oil's fall...
    fall = (9797 / (86.6 / 3600) ** 2 * (loss / (840 * 2100)) ** 2 / (840 * 7e-4 * 9.81 * 0.95)) ** (1 / 3)
    assert fall == approx(27.7, abs=0.1)
    # ...so from 50 K the logarithmic mean is 34.3 K, where the rating has 44.25 K.
    assert loss == approx(22 * 9107.84 * (34.3 / 44.25) ** 1.25, rel=0.005)
    assert result.summary["onan_load_percent"] < result.summary["onaf_load_percent"] < 100


def test_a_core_that_overheats_the_oil_alone_leaves_no_load():
    result = calculated(core_loss="600 kW", radiators={"fan_factor": 4}, pumps=None)
    assert result.summary["odan_load_percent"] == 0


def test_makers_tables_are_interpolated():
    radiators = {
        "length": "2.5 m",
        "plates": 21,
        "length_factors": [["2 m", 0.98], ["3 m", 0.90]],
        "plate_factors": [[14, 1], [28, 0.9]],
        "height_ratio": 0.3,
        "height_factors": [[0.1, 0.8], [0.5, 1]],
    }
    result = calculated(cooling="ONAN", radiators=radiators, **NATURAL)
    assert step(result, "Capacity at 55 K, ONAN") == approx(320 * 1.07 * 2.5 * 21 * 0.94 * 0.95 * 0.9)
    assert not any("assumed to be 1" in warning for warning in result.record.warnings)


def test_a_missing_factor_is_a_stated_assumption():
    result = calculated(radiators={"length": "2.5 m", "fan_factor": 2})
    assert any("length factor is assumed to be 1" in text and "overrates" in text for text in result.record.warnings)


def test_shortened_plates_count_with_their_own_length():
    result = calculated(radiators={"fan_factor": 2, "shortened": {"plates": 4, "length": "1.4 m"}})
    assert step(result, "Surface") == approx(1.07 * (10 * 1.9 + 4 * 1.4))


def test_without_pumps_the_duty_is_stated():
    assert calculated(pumps=None).summary["pump"] == "86.7 m³/h at 9.80 kPa"


def test_given_holes_are_kept_and_every_winding_still_gets_its_flow():
    result = calculated({"Tap": {"balancing_hole": "60 mm"}})
    assert result.design.windings[2].balancing_hole == approx(0.06)
    needed, running = result.machine.need.circulation.windings, result.machine.circuit.circulation.windings
    assert all(got.flow >= wanted.flow for got, wanted in zip(running, needed, strict=True))
    assert running[2].flow / needed[2].flow > 1.05 * running[1].flow / needed[1].flow


def test_a_large_pump_warms_the_bottom_oil_and_costs_radiators():
    strong = [{"name": "C", "curve": [["0 m3/h", "90 kPa"], ["400 m3/h", "0 kPa"]]}]
    result = calculated(pumps=strong, limits={"top_oil": "50 K", "mean_winding": "58 K"}, margin="0 K")
    assert result.ok
    assert result.summary["radiator_count"] > step(result, "Radiators needed") + 1


@pytest.fixture(scope="module")
def with_coolers():
    return calculated(radiators=None, coolers={}, pumps=None)


def test_the_coolers_give_off_the_loss_at_the_oils_flow_and_temperature(with_coolers):
    plant, cooler = with_coolers.machine, with_coolers.machine.equipment.cooler
    assert cooler.duty == approx(320e3, rel=1e-5)
    assert cooler.conditions.liquid.volume_flow * 3600 == approx(86.6, rel=2e-3)
    assert cooler.conditions.liquid.inlet == approx(293.15 + plant.top_oil)
    assert cooler.conditions.liquid.outlet == approx(293.15 + plant.bottom_oil, abs=1e-3)
    assert plant.top_oil <= 44.54 and with_coolers.ok


def test_the_coolers_pressure_drop_enters_the_pumps_duty(with_coolers):
    drop = with_coolers.machine.equipment.cooler.liquid_pressure_drop
    others = 3248.7 + step(with_coolers, "Pressure drop of the pipework")
    assert step(with_coolers, "Duty pressure rise") == approx(others + drop, rel=5e-3)
    assert drop > 5000


def test_coolers_are_sized_to_suit_weak_pumps():
    result = calculated(radiators=None, coolers={})
    assert result.ok and result.machine.circuit.pumping.duty.pressure <= 16e3
