"""What steers the sizing of the chiller and its exchangers, and the advice that they give."""

from itertools import islice

import pytest
from pytest import approx

from calc.base.errors import DesignError
from generator import calculate
from generator.design_files.reading.loader import loads
from generator.design_files.writer import design_yaml
from tests.support.advice import changes_in
from tests.support.chillers import calculated, design, rewritten

EXCHANGERS = ("dx-evaporator", "air-condenser", "plate-condenser")
every_exchanger = pytest.mark.parametrize("family", EXCHANGERS)
every_family = pytest.mark.parametrize("family", [*EXCHANGERS, "water-chiller"])


def failing(calculation):
    return {check.name: check for check in calculation.record.checks if not check.ok}


@every_family
def test_overdesign_is_five_percent_unless_given_and_is_written_down(family):
    usual, more = calculated(family), calculated(family, overdesign="30 %")
    assert (usual.design.overdesign, more.design.overdesign) == approx((0.05, 0.3))
    assert 5 <= usual.summary["overdesign_percent"] < 30 <= more.summary["overdesign_percent"]


@every_exchanger
def test_a_given_exchanger_needs_no_overdesign_unless_it_is_asked_for(family):
    assert calculate(rewritten(family, overdesign="")).design.overdesign is None
    (name,) = failing(calculate(rewritten(family, overdesign="60 %")))
    assert name.endswith(": overdesign")


def test_turndown_holds_at_every_share_of_the_flows():
    def reaches(sized, share):
        rated = calculate(
            loads(design_yaml(sized.design), {"duty": f"{60 * share} kW", "turndown": "", "overdesign": ""})
        )
        return rated.summary["overdesign_percent"] >= 0

    shares = [share / 20 for share in range(6, 21)]
    assert not all(reaches(calculated("dx-evaporator", duty="60 kW"), share) for share in shares)
    assert all(reaches(calculated("dx-evaporator", turndown="30 %", duty="60 kW"), share) for share in shares)


@every_exchanger
def test_each_objective_gives_the_least_of_its_own(family):
    light, frugal = calculated(family).estimate, calculated(family, objective="power").estimate
    assert light.mass < frugal.mass
    assert frugal.power < light.power


@every_family
def test_the_runners_up_are_other_machines_that_pass(family):
    sized = calculate(design(family))
    others = [calculate(other) for other in islice(sized.runners_up, 3)]
    assert len({design_yaml(each.design) for each in (sized, *others)}) == 4
    assert all(each.ok for each in others)


@pytest.mark.parametrize(
    ("family", "side"),
    [
        ("dx-evaporator", "length"),
        ("air-condenser", "length"),
        ("plate-condenser", "height"),
        ("water-chiller", "length"),
        ("water-chiller", "width"),
    ],
)
def test_max_size_is_kept(family, side):
    limit = round(0.93 * calculated(family).summary[f"estimated_{side}_mm"])
    smaller = calculated(family, **{f"max_size__{side}": f"{limit} mm"})
    assert smaller.ok
    assert smaller.summary[f"estimated_{side}_mm"] <= limit


@every_family
def test_a_size_that_nothing_fits_is_refused_with_one_that_will_do(family):
    with pytest.raises(DesignError, match=r"max_size.height: .*overall height") as refusal:
        calculate(design(family, max_size__height="400 mm"))
    assert calculate(design(family, **changes_in(refusal.value.remedy))).ok


@every_family
def test_a_given_machine_that_is_too_large_is_rated_and_fails(family):
    assert list(failing(calculate(rewritten(family, max_size__height="400 mm")))) == ["Overall height"]


@pytest.mark.parametrize(
    ("family", "key", "value"),
    [
        ("air-condenser", "geometry.fan_count", 1),
        ("dx-evaporator", "geometry.tube_count", 20),
        ("plate-condenser", "geometry.plate_width", "380 mm"),
    ],
)
def test_a_dimension_that_rules_out_the_duty_is_named(family, key, value):
    tight = {
        "air-condenser": {"duty": "900 kW", "geometry.fan": "AX450-6"},
        "plate-condenser": {"duty": "700 kW", "water.outlet": "51.5 °C", "overdesign": "200 %"},
    }
    overrides = tight.get(family, {}) | {key: value}
    with pytest.raises(DesignError, match=f"In the nearest.* Leave out .*{key}"):
        calculate(design(family, **overrides))


@pytest.mark.parametrize(
    ("family", "change", "check"),
    [
        ("dx-evaporator", {"duty": "170 kW"}, "Evaporator: duty"),
        ("air-condenser", {"duty": "135 kW"}, "Air-cooled condenser: duty"),
        ("air-condenser", {"geometry__tube_wall": "0.3 mm"}, "Return bend: wall before bending"),
        ("air-condenser", {"cycle__high_design_temperature": "60 °C"}, "High side: design temperature"),
        ("plate-condenser", {"duty": "230 kW"}, "Plate condenser: duty"),
        ("water-chiller", {"compressors__swept_volume": "40 m3/h"}, "Compressors: swept volume"),
        ("water-chiller", {"compressors__relief_seat": "7 mm"}, "RV3: flow area of a 7 mm seat"),
    ],
)
def test_the_remedy_of_a_failed_check_works(family, change, check):
    remedy = failing(calculate(rewritten(family, **change)))[check].remedy
    assert check not in failing(
        calculate(
            rewritten(
                family, **change | {key.replace(".", "__"): value or "" for key, value in changes_in(remedy).items()}
            )
        )
    )


def test_a_given_evaporator_that_would_freeze_is_rated_and_fails():
    cold = rewritten("dx-evaporator", chilled_water__outlet="2 °C", cycle__evaporating="-8 °C")
    assert "Evaporator: coldest tube wall" in failing(calculate(cold))


@pytest.mark.parametrize(
    ("family", "overrides", "warning"),
    [
        ("air-condenser", {"geometry__fan": "AX400-2"}, "speed is 2850 rpm"),
        (
            "air-condenser",
            {"duty": "20 kW", "geometry__finned_length": "4 m", "geometry__tubes_per_row": 36},
            "far larger",
        ),
        ("plate-condenser", {"duty": "5 kW"}, "velocity between the plates"),
        ("dx-evaporator", {"geometry__shell_bore": "800 mm", "geometry__tube_passes": 2}, "carries oil"),
    ],
)
def test_a_machine_outside_good_practice_says_so(family, overrides, warning):
    assert [line for line in calculated(family, **overrides).record.warnings if warning in line]


def test_a_given_air_flow_that_throttles_the_fans_says_so():
    flow = 0.7 * calculated("air-condenser").summary["air_flow_m3_h"]
    warnings = calculate(rewritten("air-condenser", air__flow=f"{flow:.0f} m3/h", duty="80 kW")).record.warnings
    assert [line for line in warnings if "must be slowed" in line]
