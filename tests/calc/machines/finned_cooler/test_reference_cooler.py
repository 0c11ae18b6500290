"""An existing 150 kW oil cooler. Expected values are an independent recomputation of its design calculation."""

from functools import cache
from pathlib import Path

import pytest
from pytest import approx

from calc.components.fans import FanGroup, fan_catalogue
from calc.components.header import Drilling, HoleRow, drilled_wall_needs
from calc.standards.materials import material
from calc.strength.en13445.parts import Chamber, Wall
from calc.strength.lifting import LiftingHole
from generator import calculate, load

EXAMPLE = Path(__file__).parents[4] / "examples" / "oil-cooler-rating.yaml"


@cache
def rated(**overrides):
    keys = {key.replace("__", "."): value for key, value in overrides.items()}
    return calculate(load(EXAMPLE, keys))


def step(calculation, name):
    [value] = [step.value for step in calculation.record.steps if step.name == name]
    return value


def failing(calculation):
    return [check.name for check in calculation.record.checks if not check.ok]


@pytest.mark.parametrize(
    ("name", "hausen", "vdi", "tolerance"),
    [
        ("Velocity in the tubes", 1.1304, 1.1304, 0.001),
        ("Reynolds number in the tubes", 4561, 4561, 0.001),
        ("Nusselt number in the tubes", 87.37, 87.37, 0.002),
        ("Film coefficient in the tubes", 495.1, 495.1, 0.002),
        ("Reynolds number of the air", 3571, 3759, 0.005),
        ("Nusselt number of the air", 49.09, 30.55, 0.005),
        ("Film coefficient of the air", 55.50, 34.54, 0.005),
        ("Fin efficiency", 0.286, 0.376, 0.01),
        ("Air side referred to the bare tube", 327.7, 257.6, 0.01),
        ("Overall coefficient on the bare tube", 182.05, 158.13, 0.005),
        ("Overall coefficient on the finned surface", 9.999, 8.685, 0.005),
        ("Air-side surface", 540.55, 540.55, 0.001),
        ("Correction on the log mean", 0.999, 0.999, 0.001),
        ("Rated duty", 150.9, 138.3, 0.005),
        ("Liquid outlet", 77.96, 78.55, 0.001),
        ("Velocity in the nozzles", 2.197, 2.197, 0.001),
        ("Friction factor", 0.04088, 0.04088, 0.005),
        ("Friction in the finned tubes", 13.007, 13.007, 0.005),
        ("Across the block", 48.9, 48.9, 0.02),
        ("Test pressure", 3.575, 3.575, 0.001),
    ],
)
def test_steps(name, hausen, vdi, tolerance):
    assert step(rated(), name) == approx(vdi, rel=tolerance)
    assert step(rated(method__air_side="hausen"), name) == approx(hausen, rel=tolerance)


def test_flows():
    conditions = rated().machine.conditions
    assert (conditions.liquid.mass_flow, conditions.air.mass_flow) == approx((9.749, 5.955), rel=0.001)


def test_only_the_duty_fails_and_only_with_the_finned_bank_correlation():
    assert failing(rated()) == ["Duty"]
    assert failing(rated(method__air_side="hausen")) == []


def test_liquid_loss_is_the_reference_plus_the_friction_that_it_leaves_out():
    bare = step(rated(), "Friction in bends and bare tubes")
    assert rated().summary["liquid_dp_kpa"] - bare == approx(17.935, rel=0.005)
    assert 1.281 < bare < 2.5  # five bends alone make 1.281 kPa


@pytest.mark.parametrize(("air_side", "needed"), [("hausen", 2.077), ("vdi", 2.474)])
def test_length_for_150_kw(air_side, needed):
    sized = rated(method__air_side=air_side, geometry__finned_length="", geometry__passes="6", overdesign="0 %")
    assert needed <= sized.design.geometry.finned_length < needed + 0.05
    exact = rated(method__air_side=air_side, geometry__finned_length=f"{needed} m")
    assert exact.summary["duty_kw"] == approx(150, rel=0.004)


def test_the_default_tube_side_allows_for_the_transition():
    calculation = rated(method__tube_side="gnielinski")
    assert 130 <= calculation.summary["duty_kw"] <= 135.5
    assert any("between laminar and turbulent" in warning for warning in calculation.record.warnings)


def test_volume_and_category():
    calculation = rated(geometry__header_diameter="168.3 mm")
    left_out = (180 * 0.120 + 60 * 0.16) * 346.4e-6  # bare tube ends and connecting tubes
    assert calculation.machine.unit.volume == approx(0.2033 + left_out, rel=0.01)
    assert calculation.summary["ped_category"] == "I"
    assert rated(liquid__fluid__ped_group="2").summary["ped_category"] == "SEP"


def test_nozzle_and_flange():
    flange = rated().machine.unit.manifolds.inlet.header.flange
    assert (flange.label, flange.diameter, flange.bolt_circle, flange.bolt_count) == ("DN 80 PN 6", 0.19, 0.15, 4)


def test_masses_of_tubes_and_fins():
    (_, tubes), (_, fins), _ = rated().machine.unit.block.section.masses
    assert (30 * tubes * 2100 / 2220, 30 * fins) == approx((429, 1005), rel=0.005)


@pytest.mark.parametrize(("rows", "per_row", "pitch", "needed"), [(2, 15, 92, 1.810), (1, 30, 46, 1.957)])
def test_header_wall_at_the_holes(rows, per_row, pitch, needed):
    """With f = 116.67 MPa, as for P195GH at 100 °C; 1.5625 mm of that is allowance."""
    holes = tuple(HoleRow(1.0 * row, 0.046 * row) for row in range(rows))
    pipe = Wall(material("P195GH"), "tube", 0.1683, 0.0045)
    drilling = Drilling(0.025, pitch / 1000, per_row, holes)
    assert 1000 * drilled_wall_needs(pipe, drilling, Chamber(2.5e5, 373.15)) == approx(needed, abs=0.01)


def test_lifting_hole():
    hole = LiftingHole(0.030, 0.050, 0.012, material("P235GH"))
    assert hole.shear(3500) == approx(57.2e6, abs=0.1e6)
    assert hole.carries(3500) and not hole.carries(5000)


def test_parallel_fans_share_the_flow_and_not_the_pressure():
    fan = fan_catalogue()[10]
    assert FanGroup(fan, 2, 1.2).static_pressure(2 * fan.curve[2].flow) == approx(fan.curve[2].pressure)
    calculation = rated()
    assert step(calculation, "Flow of one fan") == approx(5.955 / 1.1274 / 2, rel=0.002)  # air at 40 °C
    assert step(calculation, "Static pressure of each fan") > 48.9
