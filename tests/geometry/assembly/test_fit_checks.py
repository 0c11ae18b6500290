"""The checks that the families' tests rely on must find faults that are planted, and no others."""

from dataclasses import replace

import pytest

from geometry.assembly.tree import Assembly
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Material
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import X, at
from tests.support.bolting import misaligned_holes
from tests.support.fit import clashes, loose_parts
from tests.support.stream import Pipework

STEEL = Material("S235JR", 7850)
PLATE = Plate(
    code="1", name="Plate", material=STEEL, outline=Outline.rectangle(200, 60), thickness=5,
    holes=(HoleGrid(20, 40, 30, 3, 60),),
)  # fmt: skip
TUBE = Pipe(code="2", name="Tube", material=STEEL, diameter=20, wall=2, length=500)


def assembled(*placed):
    assembly = Assembly("", "Trial")
    for part, placement in placed:
        assembly.add(part, placement)
    return assembly


def finned(last_tube_x):
    assembly = assembled(*((TUBE, at(x, 30, 0, x_axis=(3, 1, 0))) for x in (40, 100, last_tube_x)))
    assembly.add_pack(replace(PLATE, thickness=0.5), at(0, 0, 10), (0, 0, 4), 100)
    return assembly


def test_tubes_that_fill_their_holes_neither_clash_nor_float():
    assert clashes(finned(160)) == loose_parts(finned(160)) == misaligned_holes(finned(160)) == []


def test_one_tube_half_a_millimetre_off_clashes_with_the_fins():
    assert [fault[:26] for fault in clashes(finned(160.5))] == ["1 Plate and 2 Tube overlap"]


@pytest.mark.parametrize(("height", "clashing", "loose"), [(3, 1, 0), (4.9, 1, 0), (5, 0, 0), (7, 0, 0), (8, 0, 1)])
def test_plate_above_plate(height, clashing, loose):
    pair = assembled((PLATE, at()), (PLATE, at(z=height)))
    assert (len(clashes(pair)), len(loose_parts(pair))) == (clashing, loose)


def test_a_tube_in_the_middle_of_a_wide_hole_is_loose():
    assert len(loose_parts(assembled((PLATE, at()), (replace(TUBE, diameter=12), at(40, 30, -50))))) == 1


@pytest.mark.parametrize(("shift", "faults"), [(0, 0), (60, 0), (1, 1), (30, 1)])
def test_holes_line_up_only_at_whole_pitches(shift, faults):
    assert len(misaligned_holes(assembled((PLATE, at()), (PLATE, at(shift, 0, 5))))) == faults


def test_stream_runs_from_a_header_through_a_return_bend():
    header = replace(TUBE, code="3", diameter=100, wall=5, openings=(Opening(20, 100),))
    path = ((0, 0, 0), (40, 0, 0), (40, 0, 60), (0, 0, 60))
    bend = BentTube(code="4", name="Bend", material=STEEL, diameter=20, wall=2, radius=30, path=path)
    tubes = ((TUBE, at(45, 0, height, z_axis=X)) for height in (100, 160))
    pipework = Pipework(assembled((header, at()), (bend, at(545, 0, 100)), *tubes))
    [first] = pipework.joined_to[pipework.openings[0]]
    assert [end.owner.part.code for end in pipework.follow(first)] == ["2", "4", "2"]


def test_a_part_placed_twice_clashes_with_itself():
    assert len(clashes(assembled((TUBE, at()), (TUBE, at())))) == 1
