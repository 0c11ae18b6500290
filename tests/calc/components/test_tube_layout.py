import math
import random
from itertools import combinations
from pathlib import Path

import pytest

from calc.base.errors import DesignError
from calc.components.tube_layout import (
    LANE_WIDTH,
    LAYOUT_ANGLES,
    PASS_COUNTS,
    Lattice,
    hole_table,
    keep_tubes,
    lay_out_tubes,
)
from generator import calculate, load

EXAMPLE = Path(__file__).parents[3] / "examples" / "tube-sheet.yaml"


@pytest.mark.parametrize(("pitch", "published"), [(0.036, (805, 782, 760)), (0.035, (861, 838, 816))])
def test_phadkes_counts_for_one_two_and_four_passes(pitch, published):
    lattice = Lattice(0.028, pitch, "rotated-square")
    assert (
        tuple(lay_out_tubes(lattice, 1.184, passes, arrangement="quadrant").count for passes in (1, 2, 4)) == published
    )


@pytest.mark.parametrize(("limit", "count"), [(0.672, 379), (1.148, 1135)])
def test_triangular_counts(limit, count):
    assert lay_out_tubes(Lattice(0.022, 0.032, "triangular"), limit).count == count


@pytest.mark.parametrize("layout", LAYOUT_ANGLES)
@pytest.mark.parametrize("passes", PASS_COUNTS)
def test_tubes_keep_their_pitch_the_limit_and_the_lanes(layout, passes):
    draws = random.Random(f"{layout}{passes}")
    lattice, limit = Lattice(0.02, draws.uniform(0.025, 0.027), layout), draws.uniform(0.42, 0.46)
    field = lay_out_tubes(lattice, limit, passes, arrangement=draws.choice(["ribbon", "quadrant"]))
    assert min(math.dist(*pair) for pair in combinations(field.tubes, 2)) == pytest.approx(lattice.pitch)
    assert max(math.hypot(*tube) for tube in field.tubes) <= limit / 2 - 0.01
    gaps = [abs(tube.y - lane) for tube in field.tubes for lane in field.horizontal_lanes]
    gaps += [abs(tube.x) for tube in field.tubes if field.vertical_lane]
    assert all(gap >= 0.01 + LANE_WIDTH / 2 - 1e-9 for gap in gaps)
    assert len(field.pass_counts()) == passes
    assert sum(field.pass_counts()) == field.count
    assert min(field.pass_counts()) > 0


def test_surplus_tubes_come_off_the_fullest_passes():
    field = keep_tubes(lay_out_tubes(Lattice(0.02, 0.026, "triangular"), 0.6, 4), 280)
    assert field.pass_counts() == (70, 70, 70, 70)
    assert len(hole_table(field).rows) == 280


def test_too_many_tubes_is_an_error_that_says_how_many_fit():
    assert calculate(load(EXAMPLE)).summary["tube_count"] == 379
    with pytest.raises(DesignError, match="401 tubes do not fit: a tube limit of 672 mm holds 379"):
        calculate(load(EXAMPLE, {"geometry.tube_count": "401"}))


def test_a_count_alone_gives_the_smallest_limit():
    left_out = dict.fromkeys(("geometry.diameter", "geometry.tube_limit", "geometry.bolts"), "null")
    summary = calculate(load(EXAMPLE, left_out | {"geometry.tube_count": "19"})).summary
    assert summary["tube_limit_mm"] == 4 * 32 + 22  # two rings round the centre


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("bolts.circle", "880 mm", "edge of the plate"),
        ("bolts.circle", "690 mm", "into the tube limit"),
        ("bolts.count", "90", "run into each other"),
        ("tube_hole", "21 mm", "smaller than the tube"),
        ("tube_pitch", "23 mm", "under 2 mm"),
    ],
)
def test_holes_that_leave_no_metal_are_refused(key, value, said):
    with pytest.raises(DesignError, match=said):
        calculate(load(EXAMPLE, {f"geometry.{key}": value}))
