"""Beams and legs against hand calculations."""

from pytest import approx

from calc.record import Record
from calc.standards.materials import ROOM_TEMPERATURE, material
from calc.strength.steelwork import HollowSection, bearer_moment, check_legs, lifted_frame_stress

STEEL = material("S235JR")


def test_a_lifted_frame_bends_as_a_simple_beam():
    # 200 × 100 × 5 with square corners has 2900 mm² and 152.2 cm³, and weighs 22.77 kg/m.
    # Over 6 m: 1.5 × (4000 / 2 + 1.5 × 22.77 × 6) kg × 9.81 × 6 / 8 = 24.33 kN m.
    assert lifted_frame_stress(STEEL, HollowSection(200, 100, 5), 6, 4000) == approx(24.33e3 / 152.2e-6, rel=2e-3)


def test_the_worst_bearer_counts():
    assert bearer_moment([(1000, 0.8), (600, 2.0)]) == approx(1.5 * 600 * 9.81 * 2 / 4, rel=1e-3)


def test_a_leg_that_can_sway_buckles_over_twice_its_height():
    # 60 × 60 × 4 has (60⁴ - 52⁴) / 12 = 47.07 cm⁴. Four legs share 2 t, with a quarter more for unevenness.
    record = Record()
    check_legs(record, "Stand", STEEL, HollowSection(60, 60, 4), 1.5, 2, 2000)
    (check,) = record.checks
    assert check.value == approx(6.13, rel=1e-3)
    assert check.limit == approx(9.8696 * STEEL.modulus(ROOM_TEMPERATURE) * 47.07e-8 / 3**2 / 3 / 1000, rel=1e-3)
