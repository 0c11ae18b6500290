"""The coil's galvanised casing: tube plates, bolted between two side walls that also carry the headers."""

from dataclasses import replace

from calc.base.units import mm
from calc.components.plenum import BOLT_HOLE
from calc.machines.air_condenser.hardware import CASING_GRADE, FLANGE, GAUGE, SHEET
from calc.standards.flanges import bolt
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import ZINC, add_bolts
from geometry.machines.air_condenser.layout import Layout
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Material
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, at

_SCREW, _SCREW_HOLE, _SCREW_EDGE = 8, 9.0, 22.0
_TUBE_CLEARANCE = 0.6
_HEADER_CLEARANCE = 3.0


def _screw_column(layout: Layout, x: float, columns: int = 1, pitch: float = 0) -> HoleGrid:
    return HoleGrid(_SCREW_HOLE, x, _SCREW_EDGE, columns, pitch, 2, layout.height - 2 * _SCREW_EDGE)


def _tube_plate(layout: Layout, code: str) -> BentSheet:
    """Its x is the coil's y, and its flanges point along the tubes."""
    side = Flange(FLANGE, holes=(HoleGrid(_SCREW_HOLE, _SCREW_EDGE, GAUGE, 2, layout.height - 2 * _SCREW_EDGE),))
    return BentSheet(
        code=code,
        name="Intermediate tube plate",
        material=Material.of(CASING_GRADE),
        colour=ZINC,
        length=layout.width,
        width=layout.height,
        thickness=SHEET,
        left=side,
        right=side,
        holes=layout.tube_holes(_TUBE_CLEARANCE, 0, 0),
    )


def _end_plate(layout: Layout, code: str, *, mirrored: bool) -> BentSheet:
    """The plate at the header end is seen from the other side, and the staggered rows make it a mirror image."""
    bolts = layout.condenser.plenum.end_bolts
    plate = _tube_plate(layout, code)
    row = HoleGrid(mm(BOLT_HOLE), mm(bolts.first), GAUGE, bolts.count, mm(bolts.pitch))
    plate = replace(plate, name="End plate, far end", front=Flange(FLANGE), back=Flange(FLANGE, holes=(row,)))
    if not mirrored:
        return plate
    grids = layout.tube_holes(_TUBE_CLEARANCE, 0, 0)
    holes = tuple(replace(grid, x=layout.width - grid.centres[-1][0]) for grid in grids)
    return replace(plate, name="End plate, header end", holes=holes)


def _screw_stations(layout: Layout) -> list[float]:
    return [-GAUGE, *(index * layout.bay + GAUGE for index in range(1, layout.bays)), layout.length + GAUGE]


def _side_wall(layout: Layout, code: str, *, front: bool) -> BentSheet:
    """Both lie with x along the tubes, so the flanges of one are bent the other way."""
    nose, turn = layout.nose, 90 if front else -90
    plenum = tuple(
        HoleGrid(mm(BOLT_HOLE), nose + mm(row.first), GAUGE, row.count, mm(row.pitch))
        for row in layout.condenser.plenum.long_bolts
    )
    stand = tuple(
        HoleGrid(mm(BOLT_HOLE), nose + x, GAUGE, layout.leg_pairs, layout.leg_pitch) for x in layout.stand_bolt_rows
    )
    holes = [_screw_column(layout, nose - GAUGE, 2, layout.length + 2 * GAUGE)]
    if layout.bays > 1:
        holes.append(_screw_column(layout, nose + layout.bay + GAUGE, layout.bays - 1, layout.bay))
    for radius, (x, z) in zip(layout.header_radii, (layout.inlet_axis, layout.outlet_axis), strict=True):
        holes.append(HoleGrid(round(2 * radius + _HEADER_CLEARANCE), nose + x, z))
    return BentSheet(
        code=code,
        name="Side wall, front" if front else "Side wall, back",
        material=Material.of(CASING_GRADE),
        colour=ZINC,
        length=nose + layout.length + layout.tail,
        width=layout.height,
        thickness=SHEET,
        front=Flange(FLANGE, turn, holes=stand),
        back=Flange(FLANGE, turn, holes=plenum),
        holes=tuple(holes),
    )


def add_casing(assembly: Assembly, layout: Layout, code: str) -> None:
    width = layout.width
    assembly.add(_end_plate(layout, f"{code}1", mirrored=True), at(0, width, z_axis=MINUS_X, x_axis=MINUS_Y))
    assembly.add(_end_plate(layout, f"{code}2", mirrored=False), at(layout.length, z_axis=X, x_axis=Y))
    between = _tube_plate(layout, f"{code}3")
    for index in range(1, layout.bays):
        assembly.add(between, at(index * layout.bay, z_axis=X, x_axis=Y))
    assembly.add(_side_wall(layout, f"{code}4", front=True), at(-layout.nose, z_axis=MINUS_Y))
    assembly.add(_side_wall(layout, f"{code}5", front=False), at(-layout.nose, width + SHEET, z_axis=MINUS_Y))
    for x in _screw_stations(layout):
        for _, z in _screw_column(layout, 0).centres:
            for face in (at(x, SHEET, z, z_axis=MINUS_Y), at(x, width - SHEET, z, z_axis=Y)):
                add_bolts(assembly, bolt(_SCREW), 2 * SHEET, face, [(0, 0)])
