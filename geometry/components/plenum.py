"""The plenum. Its bolting face is y = 0, the opening runs from the origin along x and z, and the fans are at -y."""

import math
from dataclasses import replace

from calc.base.units import mm
from calc.components.plenum import BOLT_GAUGE, BOLT_HOLE, FLANGE_WIDTH, GRADE, BoltRow, Plenum
from geometry.assembly.markup import Axis, CuttingPlane, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.coating import STEEL_COATING
from geometry.components.fan import add_fans, fan_bolt_circle
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Colour, Material
from geometry.parts.plate import Plate
from geometry.shapes.curves import Point
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, X, Y, Z, at

CASING_GREEN: Colour = (0.45, 0.56, 0.53)
_GAUGE = mm(BOLT_GAUGE)


def long_bolt_centres(plenum: Plenum, *, top: bool) -> list[Point]:
    """(x, z) of the holes in the top or the bottom flange."""
    z = mm(plenum.height) + _GAUGE if top else -_GAUGE
    return [(mm(x), z) for row in plenum.long_bolts for x in row.stations]


def end_bolt_centres(plenum: Plenum) -> list[Point]:
    """(x, z) of the holes in both end flanges."""
    return [(x, mm(z)) for x in (-_GAUGE, mm(plenum.length) + _GAUGE) for z in plenum.end_bolts.stations]


def plenum_with_fans(plenum: Plenum, code: str, prefix: str) -> Assembly:
    """Its items take the codes `prefix` + 1 (the welded plenum, with parts 1.1 on), 2 and 2G."""
    assembly = Assembly(code, "Plenum with fans")
    assembly.add(welded_plenum(plenum, f"{prefix}1"))
    face, centres = -mm(plenum.depth + plenum.thickness), [(mm(x), mm(z)) for x, z in plenum.fan_centres]
    seats = [at(x, face, z, z_axis=MINUS_Y) for x, z in centres]
    add_fans(assembly, plenum.grid.fan, f"{prefix}2", seats, mm(plenum.thickness))
    assembly.dimensions += [*_fan_dimensions(plenum), *_flange_dimensions(plenum)]
    bolt_x, bolt_z = max(fan_bolt_circle(plenum.grid.fan, *centres[0]).centres, key=lambda centre: centre[1])
    assembly.details.append(Detail((bolt_x, face, bolt_z), 50, X, title="Fan joint"))
    assembly.sections.append(CuttingPlane((centres[0][0], 0, 0), X))
    assembly.notes.append("Tack-weld nuts and washers inside the plenum, so that a fan can be changed from outside.")
    return assembly


def welded_plenum(plenum: Plenum, code: str) -> Assembly:
    length, height, depth = mm(plenum.length), mm(plenum.height), mm(plenum.depth)
    piece, bay, thickness = mm(plenum.piece_length), mm(plenum.bay), mm(plenum.thickness)
    long_wall = _wall(plenum, f"{code}.1", "Plenum long wall", piece, plenum.piece_bolts)
    end_wall = _wall(plenum, f"{code}.2", "Plenum end wall", height, plenum.end_bolts)
    panel = _fan_panel(plenum, f"{code}.3")
    assembly = Assembly(code, "Plenum")
    for index in range(plenum.wall_pieces):
        assembly.add(long_wall, at(index * piece, z_axis=MINUS_Z))
        assembly.add(long_wall, at((index + 1) * piece, 0, height, x_axis=MINUS_X))
    assembly.add(end_wall, at(0, 0, height, z_axis=MINUS_X, x_axis=MINUS_Z))
    assembly.add(end_wall, at(length, z_axis=X, x_axis=Z))
    for column in range(plenum.grid.columns):
        assembly.add(panel, at(column * bay, -depth, z_axis=MINUS_Y))
    _add_partitions(assembly, plenum)
    assembly.welds += _shell_welds(plenum, long_wall.code, end_wall.code, panel.code)
    assembly.dimensions += [
        KeyDimension((0, -depth, 0), (length, -depth, 0), "x", tolerance="±2"),
        KeyDimension((0, -depth, 0), (0, -depth, height), "z", tolerance="±2"),
        KeyDimension((0, -depth - thickness, 0), (0, 0, -mm(FLANGE_WIDTH)), "y"),
        *_fan_dimensions(plenum),
    ]
    assembly.sections.append(CuttingPlane((0, 0, round(mm(plenum.fan_centres[0][1]), 1)), MINUS_Z))
    assembly.details.append(Detail((0, -depth, height / 4), 20, MINUS_Z, title="Corner seam"))
    assembly.notes += [
        "Bolt the walls to the mating frame or to a flat table before tacking; the flange must be flat within 2 mm.",
        "The walls and panels meet at their inner edges; fill the open corners from outside.",
        STEEL_COATING,
    ]
    return assembly


def _wall(plenum: Plenum, code: str, name: Words, length: float, bolts: BoltRow) -> BentSheet:
    holes = HoleGrid(mm(BOLT_HOLE), mm(bolts.first), _GAUGE, bolts.count, mm(bolts.pitch))
    return BentSheet(
        code=code,
        name=name,
        material=Material.of(GRADE),
        colour=CASING_GREEN,
        length=length,
        width=mm(plenum.depth),
        thickness=mm(plenum.thickness),
        front=Flange(mm(FLANGE_WIDTH), holes=(holes,)),
    )


def _plate(plenum: Plenum, code: str, name: Words, width: float, height: float) -> Plate:
    outline, thickness = Outline.rectangle(width, height), mm(plenum.thickness)
    return Plate(
        code=code, name=name, material=Material.of(GRADE), colour=CASING_GREEN, outline=outline, thickness=thickness
    )


def _fan_panel(plenum: Plenum, code: str) -> Plate:
    fan, rows = plenum.grid.fan, plenum.grid.rows
    centres = [(mm(x), mm(z)) for x, z in plenum.fan_centres[:rows]]
    openings = HoleGrid(mm(fan.diameter), *centres[0], rows=rows, pitch_y=mm(plenum.height) / rows if rows > 1 else 0)
    return replace(
        _plate(plenum, code, "Fan panel", mm(plenum.bay), mm(plenum.height)),
        holes=(openings, *(fan_bolt_circle(fan, *centre) for centre in centres)),
    )


def _throat(plenum: Plenum) -> float:
    """An open corner between two sheets holds no more."""
    return math.floor(1.4 * mm(plenum.thickness)) / 2


def _add_partitions(assembly: Assembly, plenum: Plenum) -> None:
    code, grid = assembly.code, plenum.grid
    height, depth, bay, thickness = mm(plenum.height), mm(plenum.depth), mm(plenum.bay), mm(plenum.thickness)
    if grid.columns > 1:
        upright = _plate(plenum, f"{code}.4", "Plenum partition", depth, height)
        for column in range(1, grid.columns):
            assembly.add(upright, at(column * bay - thickness / 2, -depth, z_axis=X, x_axis=Y))
        inside = tuple((bay + side * thickness / 2, -depth / 2, z) for side in (-1, 1) for z in (0, height))
        behind = ((bay, -depth - thickness, height / 2), (bay, -depth - thickness, height / 4))
        joints = grid.columns - 1
        assembly.notes.append("Each partition stands centred behind the seam between two fan panels.")
        assembly.welds += [
            Weld((upright.code, f"{code}.1"), Seam.FILLET, _throat(plenum), inside, count=2 * joints, length=depth),
            Weld((f"{code}.3", f"{code}.3"), Seam.SQUARE, thickness, behind, count=joints, length=height),
        ]
    if grid.rows > 1:
        shelf = _plate(plenum, f"{code}.5", "Plenum shelf", bay - thickness, depth)
        for column in range(grid.columns):
            assembly.add(shelf, at(column * bay + thickness / 2, -depth, (height - thickness) / 2))
        points = tuple((bay / 2, -depth, (height + side * thickness) / 2) for side in (-1, 1))
        run = bay + 2 * depth
        assembly.sections.append(CuttingPlane((bay / 2, 0, 0), X))
        assembly.dimensions.append(KeyDimension((bay / 2, -depth, 0), points[0], "z"))
        assembly.welds.append(
            Weld((shelf.code, f"{code}.3"), Seam.FILLET, _throat(plenum), points, count=grid.columns, length=run)
        )


def _shell_welds(plenum: Plenum, long_wall: str, end_wall: str, panel: str) -> list[Weld]:
    length, height, depth = mm(plenum.length), mm(plenum.height), mm(plenum.depth)
    corners = tuple((x, -depth / 2, z) for x in (0, length) for z in (0, height))
    along = tuple((mm(plenum.bay) / 4, -depth, z) for z in (0, height))
    upright = tuple((x, -depth, height / 4) for x in (0, length))
    welds = [
        Weld((long_wall, end_wall), Seam.FILLET, _throat(plenum), corners, count=4, length=depth),
        Weld((panel, long_wall), Seam.FILLET, _throat(plenum), along, count=2, length=length),
        Weld((panel, end_wall), Seam.FILLET, _throat(plenum), upright, count=2, length=height),
    ]
    if plenum.wall_pieces > 1:
        thickness, joints = mm(plenum.thickness), 2 * (plenum.wall_pieces - 1)
        points = tuple((mm(plenum.piece_length), -depth / 2, z) for z in (-thickness, height + thickness))
        welds.append(Weld((long_wall, long_wall), Seam.SQUARE, thickness, points, count=joints, length=depth))
    return welds


def _flange_dimensions(plenum: Plenum) -> list[KeyDimension]:
    """What the maker of the mating frame needs."""
    top, ends = long_bolt_centres(plenum, top=True), end_bolt_centres(plenum)
    along, up = plenum.piece_bolts.count, plenum.end_bolts.count
    first, bottom, left, right = top[0], long_bolt_centres(plenum, top=False)[-1], ends[0], ends[up]
    spans: list[tuple[Point, Point, Axis, int]] = [
        (first, top[along - 1], "x", along - 1),
        *((first, following, "x", 1) for following in top[along::along]),
        (ends[up - 1], first, "x", 1),
        (left, right, "x", 1),
        (right, ends[-1], "z", up - 1),
        (bottom, right, "z", 1),
        (bottom, top[-1], "z", 1),
    ]
    face = -mm(plenum.thickness)
    return [KeyDimension((a[0], face, a[1]), (b[0], face, b[1]), axis, pitches=count) for a, b, axis, count in spans]


def _fan_dimensions(plenum: Plenum) -> list[KeyDimension]:
    face = -mm(plenum.depth + plenum.thickness)
    first, last = ((mm(x), face, mm(z)) for x, z in (plenum.fan_centres[0], plenum.fan_centres[-1]))
    dimensions = [KeyDimension((0, face, 0), first, "x"), KeyDimension((0, face, 0), first, "z")]
    if plenum.grid.columns > 1:
        dimensions.append(KeyDimension(first, last, "x", pitches=plenum.grid.columns - 1))
    if plenum.grid.rows > 1:
        dimensions.append(KeyDimension(first, last, "z"))
    return dimensions
