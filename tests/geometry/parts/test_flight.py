import math

import cadquery as cq
import pytest
from pytest import approx

from geometry.export.step import step_bytes
from geometry.parts.flight import Flight
from geometry.parts.part import Material


def flight(diameter, bore, pitch):
    return Flight(
        code="1",
        name="Flight",
        material=Material("S235JR", 7850),
        diameter=diameter,
        bore=bore,
        pitch=pitch,
        thickness=4,
    )


def test_blank_by_hand():
    # Edges of 137.41 and 329.69 mm, 35 mm apart: the ring's bore is 2 × 35 × 137.41 / 192.28.
    turn = flight(100, 30, 100)
    assert (turn.blank_bore, turn.blank_diameter, turn.blank_sweep) == approx((50.03, 120.03, 314.8), abs=0.05)


@pytest.mark.parametrize("sizes", [(100, 31, 100), (150, 41, 150), (200, 60, 120)])
def test_formed_turn_is_a_right_handed_solid_of_the_blanks_metal_when_read_from_step(sizes, tmp_path):
    turn = flight(*sizes)
    path = tmp_path / "flight.step"
    path.write_bytes(step_bytes(turn, "T"))
    solid, middle = cq.importers.importStep(str(path)).solids().val(), (turn.diameter + turn.bore) / 4
    assert solid.isValid()
    assert solid.Volume() == approx(turn.blank.area * 4, rel=2e-3)
    quarter = turn.pitch / 4 + turn.axial_thickness / 2
    assert solid.isInside((0, middle, quarter)) and not solid.isInside((0, -middle, quarter))
    edges = sorted(edge.length for edge in turn.blank.outline.edges)[2:]
    assert edges == approx([math.hypot(math.pi * size, turn.pitch) for size in (turn.bore, turn.diameter)])
