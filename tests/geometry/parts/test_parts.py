"""Each kind of part against volumes and sizes worked out by hand."""

import math
import random

import pytest
from pytest import approx

from geometry.assembly.bill import bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.bent_tube import BentTube
from geometry.parts.envelope import Block, Cylinder, Envelope
from geometry.parts.part import Material
from geometry.parts.pipe import Opening, Pipe, RolledShell
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.holes import BoltCircle, HoleGrid, LooseHoles
from geometry.shapes.outline import Outline
from geometry.shapes.placement import X, at

NAMED = {"code": "1", "name": "Part", "material": Material("S235JR", 7850)}


def disc(diameter):
    return math.pi * diameter**2 / 4


def sound_volume(part):
    assert part.solid.isValid() and len(part.solid.Solids()) == 1
    assert part.volume == approx(part.solid.Volume(), rel=1e-4)
    return part.volume


def extent(part):
    box = part.solid.BoundingBox()
    return approx((box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax), abs=0.01)


def test_plate_with_rounded_corners_holes_and_a_slot():
    plate = Plate(
        **NAMED,
        outline=Outline.rectangle(300, 200, radius=20),
        thickness=10,
        holes=(HoleGrid(14, 30, 30, 3, 50),),
        cutouts=(Outline.slot((100, 120), (160, 120), 20),),
    )
    assert sound_volume(plate) == approx(10 * (300 * 200 - 40**2 + disc(40) - 3 * disc(14) - 60 * 20 - disc(20)))


def test_holes_on_a_baffles_cut_become_notches():
    holes = LooseHoles(20, ((-40, 0), (0, 0), (40, 0), (0, -50)))
    baffle = Plate(**NAMED, outline=Outline.cut_disc(200, 0), thickness=5, holes=(holes,))
    assert sound_volume(baffle) == approx(5 * (disc(200) / 2 - 2.5 * disc(20)))
    assert len(baffle.blank.openings) == 1


def test_blind_and_tapped_holes_are_not_cut_at_the_size_that_is_modelled():
    holes = (HoleGrid(10, 20, 20, 2, 40, thread="M10", depth=15), HoleGrid(12, 50, 70, thread="M12"))
    plate = Plate(**NAMED, outline=Outline.rectangle(100, 100), thickness=30, holes=holes)
    assert sound_volume(plate) == approx(30 * (100 * 100 - disc(12)) - 2 * 15 * disc(10))
    assert plate.solid.isInside((20, 20, 10)) and not plate.solid.isInside((20, 20, 20))
    assert [opening.area for opening in plate.blank.openings] == [approx(disc(10.2))]


def test_return_bend_is_one_stroke_of_180_degrees():
    bend = BentTube(**NAMED, diameter=25, wall=2, radius=40, path=((0, 0, 0), (60, 0, 0), (60, 80, 0), (0, 80, 0)))
    assert [(b.feed, b.angle) for b in bend.bends] == [approx((20, 180))]
    assert sound_volume(bend) == approx((disc(25) - disc(21)) * (40 + 40 * math.pi))


def test_tube_bent_in_two_planes():
    tube = BentTube(**NAMED, diameter=20, wall=2, radius=50, path=((0, 0, 0), (50, 0, 0), (50, 200, 0), (50, 200, 300)))
    assert [(b.feed, b.angle) for b in tube.bends] == [approx((0, 90)), approx((100, 90))]
    assert tube.bends[1].rotation == approx(90)
    assert sound_volume(tube) == approx((disc(20) - disc(16)) * (350 + 50 * math.pi))


def test_saddled_pipe_reaches_down_the_sides_of_its_run():
    branch = Pipe(**NAMED, diameter=60, wall=3, length=100, saddle=100)
    sound_volume(branch)
    assert extent(branch) == (-30, -30, -10, 30, 30, 100)


def test_holes_pierce_one_wall_of_a_pipe():
    header = Pipe(**NAMED, diameter=200, wall=4, length=500, openings=(Opening(20, 100, 0, 4, 100),))
    assert (disc(200) - disc(192)) * 500 - sound_volume(header) == approx(4 * disc(20) * 4, rel=0.01)


@pytest.mark.parametrize("seed", range(6))
def test_a_development_holds_the_metal_of_its_shell(seed):
    pick = random.Random(seed)
    shell = RolledShell(
        **NAMED,
        diameter=pick.uniform(500, 900),
        end_diameter=pick.choice([None, 400, 1100]),
        wall=pick.uniform(4, 12),
        length=pick.uniform(600, 900),
        openings=(Opening(pick.uniform(50, 250), 300, pick.uniform(0, 360)),),
    )
    assert shell.blank.area * shell.wall == approx(sound_volume(shell), rel=1e-3)


def test_channel_has_its_outside_sizes_and_the_bend_allowance():
    lip = Flange(40, holes=(HoleGrid(10, 100, 25, 2, 300),))
    channel = BentSheet(**NAMED, length=500, width=100, thickness=3, front=lip, back=lip)
    assert extent(channel) == (0, 0, 0, 500, 100, 40)
    assert channel.blank.outline.box.height == approx(88 + 2 * 34 + math.pi * (3 + 0.4 * 3))
    assert sound_volume(channel) == approx(3 * (500 * (88 + 68 + math.pi * 4.5) - 4 * disc(10)))
    for x, y in ((100, 1.5), (400, 98.5)):
        assert not channel.solid.isInside((x, y, 25)) and channel.solid.isInside((x, y, 10))


def test_closed_corners_bring_the_walls_of_a_tray_together():
    walls = dict.fromkeys(("left", "right", "front", "back"), Flange(50))
    tray = BentSheet(**NAMED, length=400, width=300, thickness=3, closed_corners=True, **walls)
    assert extent(tray) == (0, 0, 0, 400, 300, 50)
    assert sound_volume(tray) == approx(3 * (388 * 288 + 2 * (388 + 288) * 4.5 * math.pi / 2 + 2 * (393 + 293) * 44))
    assert tray.blank.area == approx(388 * 288 + 2 * (388 + 288) * 4.2 * math.pi / 2 + 2 * (393 + 293) * 44)
    assert tray.solid.isInside((1.5, 3.6, 30)) and tray.solid.isInside((3.6, 1.5, 30))


def test_tray_with_lips_turned_outwards():
    wall = Flange(80, then=Flange(30, -90, holes=(HoleGrid(8, 60, 18),)))
    tray = BentSheet(**NAMED, length=400, width=300, thickness=2, left=wall, right=wall, front=wall, back=wall)
    assert extent(tray) == (-28, -28, 0, 428, 328, 80)
    assert tray.blank.area * 2 == approx(sound_volume(tray), rel=0.005)
    for centre in ((-16, 60, 79), (416, 60, 79), (60, -16, 79), (60, 316, 79)):
        assert not tray.solid.isInside(centre)


def test_flange_ring():
    ring = Turned(**NAMED, profile=Outline.rectangle(50, 18, 45), holes=(BoltCircle(18, 4, 150),))
    assert sound_volume(ring) == approx(18 * (disc(190) - disc(90) - 4 * disc(18)))


def test_dished_end_has_the_height_of_din_28011():
    end = DishedEnd(**NAMED, diameter=1000, wall=10, crown_radius=1000, knuckle_radius=100, skirt=35)
    sound_volume(end)
    assert end.height == approx(35 + 0.1935 * 1000 - 0.455 * 10 + 10, abs=0.5)


def test_bar_drilled_through_one_flange():
    holes = BarHoles(12, "y", 30, 50, 2, 400, wall="low")
    bar = Bar(**NAMED, profile=Profile.channel(100, 50, 6, 8), length=500, holes=(holes,))
    assert sound_volume(bar) == approx(500 * (2 * 50 * 8 + 84 * 6) - 2 * 8 * disc(12))


def test_envelope_weighs_what_its_maker_states():
    motor = Envelope(
        **NAMED, bodies=(Block((0, 0, 0), (50, 50, 10)), Cylinder(20, (25, 25, 10), (25, 25, 40))), stated_mass=7
    )
    assert sound_volume(motor) == approx(25000 + 30 * disc(20))
    assert motor.mass == 7


def test_bill_multiplies_through_the_tree_and_refuses_a_shared_code():
    fin = Plate(**NAMED, outline=Outline.rectangle(100, 100), thickness=1)
    section, block = Assembly("2", "Section"), Assembly("", "Block")
    section.add_pack(fin, at(z_axis=X), (10, 0, 0), 20)
    for level in range(3):
        block.add(section, at(z=100 * level))
    assert [(entry.item.code, entry.quantity) for entry in bill_of_materials(block)] == [("", 1), ("2", 3), ("1", 60)]
    assert block.mass == approx(60 * 0.0785)
    block.add(Plate(**NAMED, outline=Outline.rectangle(100, 101), thickness=1))
    with pytest.raises(ValueError, match="two different items"):
        bill_of_materials(block)
