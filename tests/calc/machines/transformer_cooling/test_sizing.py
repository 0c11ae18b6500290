"""What the search chooses, and what a written design keeps. Expected values are hand calculations."""

from itertools import islice

import pytest
from pytest import approx

from calc.base.errors import DesignError
from calc.machines.transformer_cooling.levers import LEVERS
from generator import calculate
from generator.calculating.remedies import levers_for
from generator.design_files.keys import Form, forms_at
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in
from tests.support.transformers import calculated, example_keys

ONAN = {"cooling": "ONAN", "limits": None, "oil_rise": None, "margin": None, "pumps": None, "pipework": None}
TABLES = {
    "length_factors": [["1.2 m", 1.05], ["1.9 m", 1], ["3 m", 0.92]],
    "plate_factors": [[8, 1.04], [14, 1], [20, 0.96]],
}
COOLERS = {"radiators": None, "coolers": {}, "margin": None, "pumps": None}
# The hot spot of LV allows a top oil of 78 - 1.3 × 24.34 = 46.36 K, at which one radiator gives off 7355 W.
NEEDED = 320000 / (9107.84 * (46.356 / 55) ** 1.25)


def written(sized, changes):
    return calculate(loads(design_yaml(sized.design), changes))


def failing(calculation):
    return {check.name: check.remedy for check in calculation.record.checks if not check.ok}


@pytest.mark.parametrize(
    ("keys", "count", "recorded"),
    [
        ({}, 46, 0.05),  # 43.5 × 1.05
        ({"overdesign": "0 %"}, 44, 0.0),
        ({"overdesign": "20 %"}, 53, 0.2),
        ({"margin": "1 K"}, 45, None),  # 44.7 at 45.36 K
        ({"margin": "1 K", "overdesign": "5 %"}, 46, 0.05),  # Piled up, they would take 47.
        ({"radiators": {"count": 44}}, 44, None),
    ],
)
def test_overdesign_and_margin(keys, count, recorded):
    sized = calculated(**ONAN | keys)
    assert sized.ok and (sized.summary["radiator_count"], sized.design.overdesign) == (count, recorded)
    assert sized.summary["overdesign_percent"] == approx(100 * (count / NEEDED - 1), abs=0.02)


def test_other_sizes_are_chosen_only_from_the_makers_tables():
    rated, tabled = calculated(**ONAN | {"radiators": {}}), calculated(**ONAN | {"radiators": TABLES})
    assert (rated.design.radiators.length, rated.design.radiators.plates) == (1.9, 14)
    assert 1.9 < tabled.design.radiators.length <= 3 and 8 <= tabled.design.radiators.plates <= 20
    assert tabled.ok and tabled.estimate.mass < rated.estimate.mass
    assert all(calculate(design).ok for design in islice(tabled.runners_up, 3))


def test_a_low_room_gets_shorter_radiators():
    low = calculated(**ONAN | {"radiators": {}, "max_size": {"height": "2.6 m"}})
    assert low.ok and low.design.radiators.length < 1.9 and low.summary["estimated_height_mm"] <= 2600


def test_the_least_power_takes_wider_pipes():
    light, thrifty = (calculated(pumps=None, pipework=None, objective=aim) for aim in ("mass", "power"))
    assert thrifty.design.pipework.bore > light.design.pipework.bore
    assert thrifty.estimate.power < light.estimate.power and thrifty.estimate.mass > light.estimate.mass


def test_a_second_bank_lets_a_small_pump_do():
    sized = calculated(pumps=example_keys()["pumps"][:1])
    assert sized.ok and (sized.summary["radiator_count"], sized.machine.circuit.count) == (25, 2)


def test_a_plant_far_too_large_is_warned_of():
    small = {name: {"loss": "0.5 kW"} for name in ("LV", "HV", "Tap")}
    assert any("times the surface" in line for line in calculated(small, **ONAN, core_loss="0.5 kW").record.warnings)


@pytest.mark.parametrize(("keys", "side"), [({}, "height"), (COOLERS | {"coolers": {"units": 1}}, "length")])
def test_the_advice_of_a_refusal_for_size_works(keys, side):
    with pytest.raises(DesignError) as refusal:
        calculated(**keys, max_size={side: "0.5 m"})
    assert refusal.value.key == f"max_size.{side}"
    assert calculated(**keys, max_size={side: changes_in(refusal.value.remedy)[f"max_size.{side}"]}).ok


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"core_loss": "65 kW"}, "Winding HV: hot-spot rise"),
        ({"overdesign": "8 %"}, "Overdesign"),
        ({"pump": "A"}, "Pump: flow against its duty"),
        ({"design_pressure": "0.5 bar"}, "Working pressure against design pressure"),
        ({"design_temperature": "60 °C"}, "Top oil against design temperature"),
    ],
)
def test_the_remedy_of_a_failed_check_works(changes, check):
    sized = calculated()
    remedy = failing(written(sized, changes))[check]
    assert check not in failing(written(sized, changes | changes_in(remedy)))


@pytest.fixture(scope="module")
def coolers():
    return calculated(**COOLERS)


def test_coolers_get_their_overdesign_and_more_when_it_is_asked_for(coolers):
    assert coolers.ok and 5 <= coolers.summary["overdesign_percent"] < 20
    assert written(coolers, {}).summary == approx(coolers.summary)
    remedy = failing(written(coolers, {"overdesign": "25 %"}))["Overdesign"]
    assert written(coolers, {"overdesign": "25 %"} | changes_in(remedy)).ok


def test_coolers_leave_room_for_their_pumps(coolers):
    limit = 0.9 * coolers.estimate.size.length
    short = calculated(**COOLERS, max_size={"length": f"{limit:.3f} m"})
    assert short.ok and short.estimate.size.length <= limit + 1e-3


def test_every_check_of_coolers_has_levers_and_every_lever_is_a_key(coolers):
    assert [check.name for check in coolers.record.checks if levers_for(coolers.design, check.name) is None] == []
    keys = {key for levers in LEVERS.values() for lever in levers for key in (lever.key, *lever.frees)}
    assert [key for key in keys if not forms_at([Form(type(coolers.design), None)], key)] == []
