"""The exchanger that sizing chooses, and what it says where it can choose none."""

from functools import cache
from pathlib import Path

import pytest

from generator import DesignError, calculate, load
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in

CASES, EXAMPLE = Path(__file__).with_name("cases"), "examples/shell-and-tube.yaml"


@cache
def case(name):
    return calculate(load(CASES / f"{name}.yaml"))


def again(calculation, changes):
    """Its design.yaml, changed."""
    return calculate(loads(design_yaml(calculation.design), changes))


def failed(calculation):
    return {check.name: check for check in calculation.record.checks if not check.ok}


def warned(calculation, words):
    return any(words in warning for warning in calculation.record.warnings)


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml")))
def test_a_chosen_exchanger_passes_by_both_methods(name):
    assert case(name).ok
    for method in ("bell-delaware", "gnielinski-gaddis"):
        other = again(case(name), {"method.shell_side": method})
        assert other.ok
        assert other.summary["overdesign_percent"] >= 5
        assert other.summary["duty_kw"] >= case(name).summary["duty_kw"] * (1 - 1e-6)


@pytest.mark.parametrize(
    ("name", "most"), [("cross", 110), ("cross-with-16-mm-tubes", 150), ("toluene-and-benzene", 14)]
)
def test_a_temperature_cross_gets_a_slender_shell_and_not_a_huge_one(name, most):
    assert case(name).summary["area_m2"] <= most
    assert min(each.velocity for each in case(name).machine.rating.performance.passes) > 0.2


def test_a_wide_difference_gets_little_more_than_it_asks():
    assert 90 <= case("wide-difference").summary["tube_outlet_c"] < 93


def test_the_smallest_exchanger_says_that_it_is_far_too_large():
    small = calculate(load(CASES / "wide-difference.yaml", {"geometry.shell_bore": "400 mm"}))
    assert warned(small, "far larger than its duty") or small.summary["duty_kw"] < 1.25 * 500
    assert warned(
        again(
            case("wide-difference"),
            {"geometry.tube_length": "3 m", "geometry.baffle_count": None, "tube_side.pressure": "5 barg"},
        ),
        "far larger",
    )


def test_steam_is_not_cooled_into_condensing():
    assert 151.9 < case("superheated-steam").summary["shell_outlet_c"] <= 180  # It condenses at 151.8 °C.


def test_overdesign_is_surface_beyond_the_need():
    """In counterflow the need is Q / (U ΔT), and ΔT is the logarithmic mean of 20 and 10 K."""
    summary = calculate(load(CASES / "cross.yaml", {"overdesign": "20 %"})).summary
    by_hand = summary["area_m2"] * summary["u_fouled_w_m2k"] * 14.427 / 1.5e6 - 1
    assert summary["overdesign_percent"] == pytest.approx(100 * by_hand, abs=1.5)
    assert 20 <= summary["overdesign_percent"] < 26


def test_a_given_exchanger_is_rated_by_gnielinski_and_warns_of_the_other_method():
    given = {"method.shell_side": None, "overdesign": None, "geometry.baffle_count": None}
    length = f"{0.88 * case('oil-in-the-shell').design.geometry.tube_length:.2f} m"
    shorter = again(case("oil-in-the-shell"), given | {"geometry.tube_length": length})
    assert (shorter.ok, shorter.design.method.shell_side, shorter.design.overdesign) == (
        True,
        "gnielinski-gaddis",
        None,
    )
    assert warned(shorter, "By Bell-Delaware it would reach only")


def test_fouling_left_at_zero_is_warned_of():
    assert warned(case("wide-difference"), "give shell_side.fouling")
    assert not warned(case("cross"), "fouling is allowed")


def test_fouled_tubes_can_be_cleaned():
    geometry = calculate(load(EXAMPLE, {"tube_side.fouling": "0.0004 m2K/W"})).design.geometry
    assert geometry.tube_diameter - 2 * geometry.tube_wall >= 0.016 - 1e-9


def test_the_outlets_are_reached_at_every_share_down_to_the_turndown():
    oil = {"tube_side.fluid": "MPG-50%", "shell_side.flow": "3 kg/s", "overdesign": "0 %"}
    chosen, steady = (calculate(load(EXAMPLE, oil | more)) for more in ({"turndown": "30 %"}, {}))

    def warmest_outlet(calculation):
        parts = ({"shell_side.flow": f"{3 * share / 10} kg/s", "turndown": None} for share in range(3, 11))
        return max(again(calculation, part).summary["shell_outlet_c"] for part in parts)

    assert chosen.ok
    assert warmest_outlet(chosen) <= 50.01 < warmest_outlet(steady)
    assert "Outlets at turndown" in failed(again(steady, {"turndown": "30 %"}))


def test_each_objective_gets_the_least_of_its_own():
    found = {each: calculate(load(EXAMPLE, {"objective": each})) for each in ("mass", "cost", "power")}
    for objective, calculation in found.items():
        scores = {name: calculation.design.score(other.estimate) for name, other in found.items()}
        assert scores[objective] <= 1.02 * min(scores.values())
    assert found["power"].estimate.power < 0.7 * found["mass"].estimate.power


def test_max_size_is_kept():
    short = calculate(load(EXAMPLE, {"max_size.length": "3 m"}))
    assert short.ok
    assert short.summary["estimated_length_mm"] <= 3000 < calculate(load(EXAMPLE)).summary["estimated_length_mm"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"max_size.length": "1.2 m"}, "max_size.length"),
        ({"max_size.width": "300 mm"}, "max_size.width"),
        ({"geometry.shell_bore": "260.4 mm", "shell_side.max_pressure_drop": "3 kPa"}, "shell_side.max_pressure_drop"),
    ],
)
def test_a_refusal_names_its_limit_and_its_advice_works(changes, key):
    with pytest.raises(DesignError) as refused:
        calculate(load(EXAMPLE, changes))
    assert key in changes_in(refused.value.remedy)
    assert calculate(load(EXAMPLE, changes | changes_in(refused.value.remedy))).ok


@pytest.mark.parametrize(
    "changes",
    [
        {"shell_side.outlet": "47 °C"},
        {"shell_side.max_pressure_drop": "20 kPa"},
        {"geometry.tubesheet_thickness": "12 mm"},
        {"geometry.shell_wall": "2 mm", "geometry.inlet_headroom": None},
        {"overdesign": "30 %"},
        {"max_size.length": "2 m"},
    ],
)
def test_the_remedy_of_a_failed_check_works(changes):
    written = calculate(load(EXAMPLE))
    assert (checks := failed(again(written, changes)))
    for name, check in checks.items():
        assert set(failed(again(written, changes | changes_in(check.remedy)))) <= set(checks) - {name}


def test_a_given_surface_that_is_too_small_still_keeps_its_pressure_drops():
    assert set(
        failed(calculate(load(EXAMPLE, {"geometry.shell_bore": "260.4 mm", "geometry.tube_length": "2 m"})))
    ) == {"Duty"}


def test_a_thin_wall_that_is_given_is_kept_and_fails():
    calculation = calculate(load(EXAMPLE, {"geometry.tubesheet_thickness": "10 mm"}))
    assert "Tubesheet: thickness, bending" in failed(calculation)
