"""Small welded fittings that the radiators, the collectors, the frame and the pump stand share."""

import math
from collections.abc import Iterable
from dataclasses import replace

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.machines.transformer_cooling.arrangement import EYE_FOOT
from calc.machines.transformer_cooling.bank import HollowSection
from calc.machines.transformer_cooling.bank_strength import FRAME_GRADE, PLATE_GRADE, TUBE_GRADE
from geometry.assembly.markup import Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import ring
from geometry.components.steelwork import member
from geometry.parts.bar import Bar, Profile
from geometry.parts.part import Colour, Material, Part
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Y, Placement, Vector, X, Y, at

STEEL, TUBE_STEEL, END_STEEL = map(Material.of, (FRAME_GRADE, TUBE_GRADE, PLATE_GRADE))
STAINLESS = Material.of("1.4301")
FRAME_GREY: Colour = (0.36, 0.39, 0.42)
TUBE_STANDARD = "EN 10216-2"
CLEAN_INSIDE = "Inside: free of scale, spatter and swarf; flush with warm transformer oil, then seal."
WEB = 8.0


def oil_test_note(test_pressure: float) -> Note:
    pressure = round_up(test_pressure / 1e5, 0.1)
    return Note("Leak test under oil at {pressure} bar for 30 min. No water inside.", {"pressure": pressure})


def add_fillet(
    assembly: Assembly, first: Part, second: Part, throat: float, points: Iterable[Vector], length: float
) -> None:
    """All round."""
    seam = tuple(points)
    assembly.welds.append(Weld((first.code, second.code), Seam.FILLET, throat, seam, length=length, all_round=True))


def square_seam(place: Placement, size: float) -> tuple[Vector, ...]:
    """The middles of a square's sides, about the origin of `place`."""
    return ring(place, size)


def merge_welds(assembly: Assembly) -> None:
    """Joints that differ only in their place become one entry with a count."""
    merged: dict[Weld, Weld] = {}
    for weld in assembly.welds:
        kind = replace(weld, points=(), count=1)
        known = merged.get(kind)
        merged[kind] = (
            replace(known, points=known.points + weld.points, count=known.count + weld.count) if known else weld
        )
    assembly.welds[:] = merged.values()


def flat_plate(code: str, name: Words, length: float, width: float, thickness: float, *holes: HoleGrid) -> Plate:
    """Centred on its origin."""
    outline = Outline.rectangle(length, width, -length / 2, -width / 2)
    return Plate(code=code, name=name, material=STEEL, outline=outline, thickness=thickness, holes=holes)


def hollow_bar(code: str, name: str, section: HollowSection, length: float) -> Bar:
    profile = Profile.box(mm(section.width), mm(section.height), mm(section.wall))
    return member(code, name, profile, length, FRAME_GREY)


def corner_holes(diameter: float, pitch_x: float, pitch_y: float) -> HoleGrid:
    return HoleGrid(diameter, -pitch_x / 2, -pitch_y / 2, 2, pitch_x, 2, pitch_y)


def saddle(code: str, diameter: float, reach: float) -> Plate:
    """It stands on y = 0 and holds a third of a pipe whose axis is `reach` above."""
    width, height = 10 * math.ceil(0.087 * diameter + 2), math.floor(reach - diameter / 4)
    outline, _ = Outline.rectangle(width, height, -width / 2).notched(HoleGrid(diameter, 0, reach).circles)
    return Plate(code=code, name="Saddle", material=STEEL, outline=outline, thickness=WEB)


def add_saddle(assembly: Assembly, web: Plate, sole: Part, pipe: Pipe | None, seat: Placement, reach: float) -> None:
    """`seat` is on the sole, with z towards the pipe and x along it. Without a `pipe`, what it holds lies loose."""
    assembly.add(web, seat @ at(-WEB / 2, z_axis=X, x_axis=Y))
    width, faces = web.outline.box.width, (-WEB / 2, WEB / 2)
    seams = [(sole, 0.0), *([(pipe, reach - pipe.diameter / 2)] if pipe else [])]
    for other, height in seams:
        points = tuple(seat.point((x, 0, height)) for x in faces)
        assembly.welds.append(Weld((web.code, other.code), Seam.FILLET, 3, points, length=width, both_sides=True))


def lifting_eye(code: str, width: float, hole: float, thickness: float) -> Plate:
    """It stands on y = 0, with as much metal above its hole as beside it."""
    half, centre = width / 2, hole / 2 + EYE_FOOT
    corners = [(-half, 0), (half, 0), (half, centre + half), (-half, centre + half)]
    return Plate(
        code=code,
        name="Lifting eye",
        material=STEEL,
        outline=Outline.polygon(corners, {2: half, 3: half}),
        thickness=thickness,
        holes=(HoleGrid(hole, 0, centre),),
    )


def add_eye(assembly: Assembly, eye: Plate, pipe: Pipe, x: float, axis: float) -> None:
    """Along the crown of a pipe that runs along x at the height `axis`."""
    crown, half = axis + pipe.diameter / 2, eye.thickness / 2
    assembly.add(eye, at(x, half, crown, z_axis=MINUS_Y))
    add_fillet(assembly, eye, pipe, 4, ((x, -half, crown), (x, half, crown)), 2 * eye.outline.box.width)


def end_plate(code: str, pipe: Pipe, thickness: float, *holes: HoleGrid) -> Plate:
    """Larger than the pipe, to leave room for a fillet weld."""
    outline = Outline.disc(math.ceil(pipe.diameter + 2 * pipe.wall + 6))
    return Plate(code=code, name="End plate", material=END_STEEL, outline=outline, thickness=thickness, holes=holes)


def add_end_plate(assembly: Assembly, plate: Plate, pipe: Pipe, x: float, axis: float, outward: Vector = X) -> None:
    place = at(x, 0, axis, z_axis=outward)
    assembly.add(plate, place)
    throat = max(3, math.ceil(0.7 * min(pipe.wall, plate.thickness)))
    add_fillet(assembly, plate, pipe, throat, ring(place, pipe.diameter), math.pi * pipe.diameter)
