"""A spread of parts of every kind, with the features that the drafters must cope with."""

import math

from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Bevel, Material
from geometry.parts.pipe import Opening, Pipe, RolledShell, SawCuts
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.holes import BoltCircle, HoleGrid, LooseHoles, TubeField
from geometry.shapes.outline import Outline

STEEL = Material("S235JR", 7850)


def _named(code):
    return {"code": code, "name": code.replace("-", " ").capitalize(), "material": STEEL}


def triangular_field(limit, pitch=32, tube=22):
    lattice = ((pitch * (i + j % 2 / 2), pitch * j * math.sqrt(3) / 2) for i in range(-40, 41) for j in range(-40, 41))
    return tuple(point for point in lattice if math.hypot(*point) <= (limit - tube) / 2)


_LIP = Flange(40, holes=(HoleGrid(10, 100, 25, 5, 150),))
_WALL = Flange(180, then=Flange(50, -90, holes=(HoleGrid(12, 60, 30, 4, 150),)))
_HUB = [(45, 0), (66, 0), (66, 3), (95, 3), (95, 18), (58, 18), (49, 36), (49, 42), (45, 42)]

PARTS = [
    Plate(**_named("disc"), outline=Outline.disc(159), thickness=8, holes=(HoleGrid(21.5, 0, 0),), bevel=Bevel()),
    Plate(
        **_named("panel"),
        outline=Outline.rectangle(2100, 1400),
        thickness=3,
        holes=(
            *(BoltCircle(14, 16, 629, x, 700) for x in (550, 1550)),
            *(HoleGrid(11, 50, y, 11, 200) for y in (30, 1370)),
        ),
        cutouts=(Outline.disc(572, 550, 700), Outline.disc(572, 1550, 700)),
    ),
    Plate(
        **_named("gusset"),
        outline=Outline.polygon([(0, 0), (240, 0), (240, 40), (60, 180), (0, 180)], {0: 15, 3: 20}),
        thickness=10,
        holes=(LooseHoles(18, ((40, 130), (150, 45))),),
        cutouts=(Outline.slot((40, 40), (70, 40), 14), Outline.rectangle(40, 25, 70, 75)),
    ),
    Plate(**_named("strip"), outline=Outline.rectangle(1400, 60), thickness=6, holes=(HoleGrid(14, 56, 30, 15, 92),)),
    Plate(
        **_named("tube-sheet"),
        outline=Outline.disc(895),
        thickness=50,
        holes=(TubeField(22.3, triangular_field(672), 672, 1, tolerance="+0.1/0"), BoltCircle(30, 24, 840)),
    ),
    Plate(
        **_named("baffle"),
        outline=Outline.cut_disc(400, 110.85),
        thickness=5,
        holes=(TubeField(23, tuple(p for p in triangular_field(380) if p[1] < 120)),),
    ),
    Pipe(**_named("tube"), diameter=25, wall=2, length=2190),
    Pipe(**_named("branch"), diameter=88.9, wall=3.2, length=150, saddle=168.3, end_bevel=Bevel()),
    Pipe(
        **_named("header"),
        diameter=168.3,
        wall=4.5,
        length=1450,
        openings=(Opening(25, 58, -25, 15, 92), Opening(25, 104, 25, 15, 92), Opening(17, 1400, 180)),
        start_bevel=Bevel(),
        end_bevel=Bevel(),
    ),
    Pipe(
        **_named("manifold"),
        diameter=139.7,
        wall=4,
        length=600,
        openings=(Opening(25, 60, 0, 6, 92, offset=-39.5), Opening(25, 106, 0, 5, 92, offset=39.5)),
    ),
    Pipe(**_named("collector"), diameter=88.9, wall=3.2, length=800, saw_cuts=(SawCuts(10, 30, 120, 270, 14, 45),)),
    RolledShell(
        **_named("shell"),
        diameter=720,
        wall=10,
        length=2400,
        openings=(Opening(324, 400, 90), Opening(324, 2000, 270), Opening(34, 1200, 270)),
        bevel=Bevel(),
    ),
    RolledShell(
        **_named("cone"), diameter=720, end_diameter=508, wall=8, length=700, openings=(Opening(34, 200, 270),)
    ),
    RolledShell(**_named("wear-plate"), diameter=736, wall=8, length=200, sweep=132),
    BentTube(
        **_named("return-bend"), diameter=25, wall=2, radius=46, path=((0, 0, 0), (66, 0, 0), (66, 92, 0), (0, 92, 0))
    ),
    BentTube(
        **_named("offset"), diameter=25, wall=2, radius=50, path=((0, 0, 0), (0, 0, 120), (0, 80, 200), (0, 80, 340))
    ),
    BentTube(
        **_named("line"),
        diameter=42,
        wall=1.5,
        radius=84,
        path=((0, 0, 0), (600, 0, 0), (600, 400, 0), (600, 400, 500)),
    ),
    BentSheet(**_named("channel"), length=800, width=120, thickness=3, front=_LIP, back=_LIP),
    BentSheet(**_named("tray"), length=900, width=600, thickness=2, left=_WALL, right=_WALL, front=_WALL, back=_WALL),
    BentSheet(
        **_named("chute"),
        length=300,
        width=200,
        thickness=3,
        left=Flange(80, 45, then=Flange(30, 45)),
        right=Flange(50, -60),
    ),
    Turned(**_named("flange"), profile=Outline.polygon(_HUB), holes=(BoltCircle(18, 4, 150),)),
    Turned(**_named("socket"), profile=Outline.rectangle(5, 34, 10.75), threads=((21.5, "G 1/2"),)),
    Turned(**_named("pin"), profile=Outline.polygon([(0, 0), (15, 0), (15, 8), (10, 8), (10, 58), (8, 60), (0, 60)])),
    DishedEnd(
        **_named("end"),
        diameter=610,
        wall=8,
        crown_radius=610,
        knuckle_radius=61,
        skirt=30,
        holes=(HoleGrid(114.3, 0, 0),),
        bevel=Bevel(),
    ),
    Bar(
        **_named("angle"),
        profile=Profile.angle(50, 50, 5),
        length=2200,
        holes=(BarHoles(12, "x", 30, 100, 11, 200), BarHoles(14, "y", 28, 50, 2, 2100)),
    ),
    Bar(
        **_named("beam"),
        profile=Profile.channel(100, 50, 6, 8.5),
        length=900,
        holes=(BarHoles(18, "y", 30, 60, 2, 780, wall="low"),),
    ),
    Bar(**_named("stay"), profile=Profile.round(20), length=84),
]
