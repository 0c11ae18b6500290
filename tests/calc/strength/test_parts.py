"""The strength figures are those that a commercial EN 13445 program prints for a dryer of S275JR at 5 bar."""

import math
import random

import pytest

from calc.record import Record
from calc.standards.materials import material
from calc.strength.en13445 import ends, openings, parts, shells
from calc.strength.en13445.parts import Chamber, Wall
from calc.strength.ped import ped_category

PRESSURE, STRESS, JOINT, ALLOWANCES = 0.5e6, 170.83e6, 0.85, 0.0015


@pytest.mark.parametrize(("diameter", "printed"), [(0.72, 2.74), (1.22, 3.60)])
def test_cylinder(diameter, printed):
    needed = shells.cylinder_thickness(PRESSURE, diameter, STRESS, JOINT) + ALLOWANCES
    assert 1000 * needed == pytest.approx(printed, abs=0.01)


def test_cone():
    needed = shells.cone_thickness(PRESSURE, 0.7, math.atan(100 / 700), STRESS, JOINT) + ALLOWANCES
    assert 1000 * needed == pytest.approx(2.72, abs=0.01)


@pytest.mark.parametrize(
    ("diameter", "nozzle_wall", "load", "resistance"), [(0.72, 0.009125, 67.61, 231.01), (1.22, 0.0105, 116.74, 291.81)]
)
def test_opening(diameter, nozzle_wall, load, resistance):
    opening = openings.nozzle_opening(
        PRESSURE,
        shell_diameter=diameter,
        shell_wall=0.0085,
        shell_stress=STRESS,
        nozzle_diameter=0.508,
        nozzle_wall=nozzle_wall,
        nozzle_stress=STRESS,
    )
    assert (opening.load / 1e3, opening.resistance / 1e3) == pytest.approx((load, resistance), rel=0.001)


def test_flat_end_with_and_without_an_opening():
    c1, c2 = ends.flat_end_c1(PRESSURE, 1.201, 0.0095, STRESS), ends.flat_end_c2(PRESSURE, 1.201, 0.0095, STRESS)
    assert c1 == pytest.approx(0.3843, abs=1e-4)
    assert c2 == pytest.approx(0.4958, rel=0.01)
    assert 1000 * ends.flat_end_thickness(PRESSURE, 1.201, STRESS, c1, 0.4958) + 0.5 == pytest.approx(32.72, abs=0.05)
    pierced = ends.flat_end_thickness(PRESSURE, 1.201, STRESS, c1, 0.4958, 1.16, 1.07)  # its nozzle is off centre
    assert ends.opening_factors(1.201, 0.152)[1] == pytest.approx(1.07, abs=0.001)
    assert 1000 * pierced + 0.5 == pytest.approx(37.91, abs=0.1)


def test_a_flat_end_of_25_mm_fails():
    steel, record = material("S275JR"), Record()
    shell, chamber = Wall(steel, "plate", 1.22, 0.010), Chamber(PRESSURE, 323.15, 0.0005)
    parts.check_flat_end(record, "End", steel, 0.025, shell, chamber)
    assert not record.checks[0].ok
    assert record.checks[0].limit == pytest.approx(32.72, rel=0.02)
    assert parts.choose_flat_end(steel, shell, chamber) == 0.035


def test_published_cylinder_and_dished_end():
    assert 1000 * shells.cylinder_thickness(1e6, 1.0, 120e6) + 1.5 == pytest.approx(5.649, abs=0.001)
    assert ends.knuckle_factor(0.008, 1.0, 0.06, 0.984) == pytest.approx(1.148053, abs=1e-6)

    def needed(bar):
        return ends.dished_end_thickness(bar * 1e5, 0.984, 1.0, 0.06, 120e6, buckling_stress=120e6)

    assert needed(8.831837) == pytest.approx(0.008, rel=1e-5)
    assert needed(8.84) > 0.008


def test_thin_tube_collapses_at_a_third_of_the_ring_formula():
    # 2 E (e/D)³ / (1 - ν²), halved for imperfection and divided by 1.5
    assert shells.allowed_external_pressure(0.202, 0.002, 200e6, 200e9) == pytest.approx(2 * 200e9 * 1e-6 / 0.91 / 3)


def test_hydrotest_takes_the_greater_rule():
    steel = material("P265GH")
    assert parts.hydrotest_pressure(5e5, [steel.strength("plate", 0.01, 293.15)]) == pytest.approx(7.15e5)
    hot = parts.hydrotest_pressure(10e5, [steel.strength("plate", 0.01, 573.15)])
    assert hot == pytest.approx(1.25 * 10e5 * (410 / 2.4) / (173 / 1.5))


def test_more_pressure_never_gives_a_thinner_wall():
    draws, steel = random.Random(4), material("P265GH")
    for _ in range(60):
        diameter, temperature = draws.uniform(0.15, 1.2), draws.uniform(293, 570)
        chambers = [Chamber(bar * 1e5, temperature) for bar in sorted(draws.uniform(1, 25) for _ in range(2))]
        shell = parts.choose_cylinder(steel, "plate", diameter, chambers[1], 0.006)
        for choose in (
            lambda chamber, diameter=diameter: parts.choose_cylinder(steel, "plate", diameter, chamber).thickness,
            lambda chamber, diameter=diameter: parts.choose_dished_end(steel, diameter, chamber).thickness,
            lambda chamber, shell=shell: parts.choose_flat_end(steel, shell, chamber),
        ):
            assert choose(chambers[0]) <= choose(chambers[1])


@pytest.mark.parametrize(
    ("bar", "litres", "table", "category"),
    [
        (0.5, 1e5, 1, "SEP"),
        (5, 10, 1, "I"),
        (5, 10.1, 1, "II"),
        (5, 10, 2, "SEP"),
        (5, 3750, 2, "IV"),
        (4, 3750, 2, "III"),
        (10, 100, 3, "I"),
        (16, 100, 3, "II"),
        (10, 1e4, 4, "SEP"),
        (16, 700, 4, "I"),
        (3, 300, 5, "III"),
        (2, 1100, 5, "IV"),
    ],
)
def test_ped_category(bar, litres, table, category):
    assert ped_category(bar * 1e5, litres / 1000, table) == category
