"""Heat run, load profile and ageing."""

import pytest
from pytest import approx

from calc.base.units import from_si, to_si
from calc.machines.transformer_cooling.loading import (
    LOADING_CONSTANTS,
    Interval,
    RatedRises,
    ageing_rate,
    follow_load,
    life_used,
)
from tests.support.transformers import calculated, step

# The example of IEC 60076-7: until minute, load, top oil and hot spot in °C.
PUBLISHED = [
    (190, 1.0, 61.9, 83.8),
    (365, 0.6, 44.4, 54.0),
    (500, 1.5, 89.2, 127),
    (705, 0.3, 35, 37.54),
    (730, 2.1, 67.9, 138.6),
    (745, 0, 60.3, 75.3),
]
RATED = RatedRises(top_oil=38.3, hot_spot_over_top_oil=1.4 * 14.5, load_loss_share=1000 / 1001)
AIR = to_si(25.6, "°C")


@pytest.mark.parametrize(("minute", "top_oil", "hot_spot"), [(row[0], *row[2:]) for row in PUBLISHED])
def test_published_load_steps(minute, top_oil, hot_spot):
    intervals = [Interval(60.0 * until, load, AIR) for until, load, *_ in PUBLISHED]
    history = follow_load(intervals, RATED, LOADING_CONSTANTS["ONAF"], initial_oil_rise=12.7)
    end = next(instant for instant in history if instant.time == approx(60 * minute))
    assert (from_si(end.top_oil, "°C"), from_si(end.hot_spot, "°C")) == approx((top_oil, hot_spot), abs=1.5)


@pytest.mark.parametrize("cooling", LOADING_CONSTANTS)
def test_a_repeating_profile_ends_where_it_began(cooling):
    intervals = [Interval(3600.0, 1.4, AIR), Interval(9000.0, 0.4, AIR - 8)]
    first, *_, last = follow_load(intervals, RATED, LOADING_CONSTANTS[cooling], None)
    assert (first.top_oil, first.hot_spot) == approx((last.top_oil, last.hot_spot))


@pytest.mark.parametrize(
    ("celsius", "upgraded", "rate"),
    [(98, False, 1), (104, False, 2), (80, False, 0.125), (110, True, 1), (98, True, 0.282), (140, True, 17.2)],
)
def test_ageing_rates(celsius, upgraded, rate):
    assert ageing_rate(to_si(celsius, "°C"), upgraded) == approx(rate, rel=3e-3)


def test_a_day_at_104_degrees_uses_two():
    rated = RatedRises(top_oil=60, hot_spot_over_top_oil=24, load_loss_share=0.85)
    history = follow_load([Interval(86400.0, 1.0, to_si(20, "°C"))], rated, LOADING_CONSTANTS["ODAF"], None)
    assert life_used(history, upgraded_paper=False) == approx(2 * 86400)


def test_rated_load_in_a_profile_gives_the_rated_temperatures():
    result = calculated(load_profile={"steps": [{"until": "24 h", "load": 1, "ambient": "30 °C"}]})
    assert result.summary["profile_top_oil_c"] == approx(30 + 43.92, abs=0.02)
    assert result.summary["profile_hot_spot_c"] == approx(30 + 66.32, abs=0.05)
    assert result.summary["profile_ageing_rate"] == approx(2 ** ((96.32 - 98) / 6), rel=0.01)
    assert "Temperatures under the load profile" in [plot.title for plot in result.record.plots]


def test_an_overload_is_warned_of():
    result = calculated(load_profile={"steps": [{"until": "8 h", "load": 1.5}]})
    assert any("gas bubbles" in warning for warning in result.record.warnings)


def test_heat_run():
    readings = [{"name": "LV", "temperature": "79 °C"}, {"name": "HV", "temperature": "83 °C"}]
    run = {
        "total_loss": {"air": "24 °C", "top_oil": "69 °C", "bottom_oil": "61 °C"},
        "rated_current": {"top_oil": "67 °C", "bottom_oil": "61 °C", "windings": readings},
    }
    result = calculated(heat_run=run, load_profile={"steps": [{"until": "1 h", "load": 1}]})
    # Mean oil 41 K; gradients 15 and 19 K.
    assert step(result, "Mean oil rise") == approx(41)
    assert result.summary["heat_run_mean_winding_rise_k"] == approx(41 + 19)
    assert result.summary["heat_run_hot_spot_rise_k"] == approx(45 + 1.3 * 19)
    assert result.summary["profile_hot_spot_c"] == approx(20 + 69.7)
    failed = [check.name for check in result.record.checks if not check.ok]
    assert failed == ["Heat run: hot-spot rise of winding HV"]
    assert "Winding Tap in the heat run." in result.record.not_checked
