"""The inner weldment: furnace, tube bundle and every stay that must be welded while its water side is open."""

import math

from calc.base.units import mm
from calc.components.boiler_body.body import Body
from calc.components.boiler_body.layout import LIP, Layout
from geometry.assembly.markup import CuttingPlane, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.machines.boiler_body.platework import (
    HOLE_PLAY,
    STAY_STICK_OUT,
    BodyStock,
    across,
    along,
    centred,
    grids,
    on_both_sides,
    runs_of,
)
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, X, Y, at

CORE = "11"
LEFT_SIDE, RIGHT_SIDE, REAR_WALL, ROOF, TUBE_SHEET, TUBE, STAY, UPRIGHT = (f"{CORE}.{item}" for item in range(1, 9))


_COUNTERSINK_NEAR = "Countersink the stay holes 2 × 45° on the face shown."
_COUNTERSINK_FAR = "Countersink the stay holes 2 × 45° on the far face."
_BEVEL_TOP = "Bevel the upper edge 45° from the face shown, leaving a land of 1."


def _side_outline(layout: Layout) -> Outline:
    """Stands on the floor. Its ears are the sides of the turning chambers; its notch joins the jackets."""
    notch, ear = layout.depth - layout.water_gap + LIP, layout.chamber + layout.plate + LIP
    depth, valley = layout.depth, layout.roof + layout.plate + LIP
    rear = [(depth, 0), (depth, layout.bed), (notch, layout.bed), (notch, layout.roof), (depth, layout.roof)]
    ears = [(depth, layout.top), (depth - ear, layout.top), (depth - ear, valley), (ear, valley), (ear, layout.top)]
    return Outline.polygon([(0, 0), *rear, *ears, (0, layout.top)])


def _add_plates(core: Assembly, body: Body, stock: BodyStock) -> None:
    layout, stays, firing = body.layout, body.stays, body.layout.firing
    half, plate = layout.width / 2, layout.plate
    holes = (
        *stock.stay_holes(stays.lines, stays.furnace_rows),
        *stock.stay_holes((stays.lines[0], stays.lines[-1]), stays.box_rows),
    )
    air_holes = grids(mm(firing.air_pipe.diameter) + 1, firing.air_inlets, [firing.air_axis])
    outline = _side_outline(layout)
    core.add(
        stock.plate(LEFT_SIDE, "Inner side plate, left", outline, holes, notes=(_COUNTERSINK_NEAR,)),
        along(-half - plate),
    )
    core.add(
        stock.plate(RIGHT_SIDE, "Inner side plate, right", outline, (*holes, *air_holes), notes=(_COUNTERSINK_FAR,)),
        along(half),
    )

    outline = centred(layout.width, layout.bed - plate - LIP, layout.roof)
    rear_wall = stock.plate(
        REAR_WALL,
        "Furnace rear wall",
        outline,
        stock.stay_holes(stays.rear_columns, stays.furnace_rows),
        notes=(_COUNTERSINK_NEAR,),
    )
    core.add(rear_wall, across(layout.furnace_length, plate))
    outline = centred(layout.width, layout.chamber - LIP, layout.depth)
    roof = stock.plate(
        ROOF,
        "Furnace roof",
        outline,
        stock.stay_holes(stays.upright_columns, stays.upright_lines),
        notes=(_COUNTERSINK_FAR, _BEVEL_TOP),
    )
    core.add(roof, at(z=layout.roof))


def _tube_stick_out(body: Body) -> int:
    """The leg of the fillet."""
    return math.ceil(math.sqrt(2) * mm(body.throats.tube))


def _add_bundle(core: Assembly, body: Body, stock: BodyStock) -> None:
    layout, size, steel = body.layout, body.dimensions, body.service.tubes
    diameter, columns = mm(size.tube_diameter), layout.columns
    holes = [
        HoleGrid(
            diameter + HOLE_PLAY, columns[0], rows[0], len(columns), layout.column_pitch, len(rows), layout.row_pitch
        )
        for rows in layout.pass_rows
    ]
    sheet = stock.plate(
        TUBE_SHEET,
        "Tubesheet",
        centred(layout.width, layout.roof + layout.plate, layout.top),
        holes,
        notes=(_BEVEL_TOP,),
    )
    core.add(sheet, across(layout.chamber, layout.plate))
    core.add(sheet, at(y=layout.depth - layout.chamber - layout.plate, z_axis=Y, x_axis=MINUS_X))
    stick_out = _tube_stick_out(body)
    tube = Pipe(
        code=TUBE,
        name="Smoke tube",
        material=Material.of(steel.grade),
        standard=steel.standard("tube"),
        diameter=diameter,
        wall=mm(size.tube_wall),
        length=layout.tube_length + 2 * stick_out,
    )
    for z in layout.rows:
        for x in columns:
            core.add(tube, at(x, layout.chamber - stick_out, z, z_axis=Y))


def _add_stays(core: Assembly, body: Body, stock: BodyStock) -> None:
    """Flush on the gas side, where an end that stood out would burn away."""
    layout, stays = body.layout, body.stays
    stay = stock.stay(STAY, "Stay", layout.water_gap + 2 * layout.plate + STAY_STICK_OUT)
    places = [(y, z) for y in stays.lines for z in stays.furnace_rows]
    places += [(y, z) for y in (stays.lines[0], stays.lines[-1]) for z in stays.box_rows]
    for y, z in places:
        core.add(stay, at(layout.width / 2, y, z, z_axis=X))
        core.add(stay, at(-layout.width / 2, y, z, z_axis=MINUS_X))
    for z in stays.furnace_rows:
        for x in stays.rear_columns:
            core.add(stay, at(x, layout.furnace_length, z, z_axis=Y))
    upright = stock.stay(UPRIGHT, "Upright tie bar", layout.top + layout.plate + STAY_STICK_OUT - layout.roof)
    for y in stays.upright_lines:
        for x in stays.upright_columns:
            core.add(upright, at(x, y, layout.roof))


def _seams(body: Body) -> list[Weld]:
    layout, throat = body.layout, mm(body.throats.seam)
    half, floor, length = layout.width / 2, layout.roof + layout.plate, layout.furnace_length
    line, furnace, box = body.stays.lines[1], (layout.bed + layout.roof) / 2, (floor + layout.top) / 2

    def both(one: str, other: str, run: float, count: int, *points: tuple[float, float, float]) -> Weld:
        return Weld((one, other), Seam.FILLET, throat, on_both_sides(*points), count=count, length=run, both_sides=True)

    rear_sheet = layout.depth - layout.chamber
    return [
        both(ROOF, LEFT_SIDE, layout.depth - layout.chamber, 2, (half, line, layout.roof), (half, layout.depth, floor)),
        both(REAR_WALL, LEFT_SIDE, layout.roof - layout.bed, 2, (half, length, furnace)),
        both(REAR_WALL, ROOF, layout.width, 1, (layout.columns[0], length, layout.roof), (0, length, layout.roof)),
        both(TUBE_SHEET, ROOF, layout.width, 2, (layout.columns[0], rear_sheet, floor), (0, layout.chamber, floor)),
        both(TUBE_SHEET, LEFT_SIDE, layout.top - floor, 4, (half, layout.chamber, box), (half, rear_sheet, box)),
    ]


def _round_welds(body: Body, stock: BodyStock) -> list[Weld]:
    layout, stays, size = body.layout, body.stays, body.dimensions
    radius, throat, girth = stock.stay_diameter / 2, mm(body.throats.stay), math.pi * stock.stay_diameter
    half, line, row = layout.width / 2, stays.lines[1], stays.furnace_rows[-1]
    tube_radius, count = mm(size.tube_diameter) / 2, stays.side_count + stays.rear_count
    tube_points = on_both_sides((layout.columns[0], layout.chamber, layout.rows[0] + tube_radius))
    foot = tuple((x + radius, stays.upright_lines[0], layout.roof + layout.plate) for x in stays.upright_columns)
    water_side, gas_side = (
        on_both_sides((x, line, row + rim)) for x, rim in ((half + layout.plate, radius), (half, -radius))
    )
    return [
        Weld(
            (TUBE, TUBE_SHEET),
            Seam.FILLET,
            mm(body.throats.tube),
            tube_points,
            process="141",
            count=2 * size.tube_count,
            length=2 * math.pi * tube_radius,
            all_round=True,
        ),
        Weld((STAY, LEFT_SIDE), Seam.FILLET, throat, water_side, count=count, length=girth, all_round=True),
        Weld(
            (STAY, LEFT_SIDE), Seam.BEVEL, 2, gas_side, count=count + stays.upright_count, length=girth, all_round=True
        ),
        Weld((UPRIGHT, ROOF), Seam.FILLET, throat, foot, count=stays.upright_count, length=girth, all_round=True),
    ]


def _dimensions(body: Body) -> list[KeyDimension]:
    layout, stays = body.layout, body.stays
    half, x, top = layout.width / 2, layout.columns[0], layout.top
    front, rear, row = layout.chamber, layout.depth - layout.chamber, stays.furnace_rows[0]
    side = next(runs_of(stays.lines))
    return [
        KeyDimension((-half, 0, 0), (half, 0, 0), "x", tolerance="±1"),
        KeyDimension((half, 0, 0), (half, front - LIP, layout.roof), "z"),
        KeyDimension((half, 0, layout.roof), (half, front - LIP, layout.roof), "y"),
        KeyDimension((half, 0, top), (half, front, top), "y"),
        KeyDimension((half, front, layout.roof + layout.plate), (x, front, layout.rows[0]), "z"),
        KeyDimension((half, front, top), (stays.upright_columns[0], stays.upright_lines[0], top), "y"),
        KeyDimension((half, front, top), (half, rear, top), "y", tolerance="±1"),
        KeyDimension((half, 0, 0), (half, layout.furnace_length, layout.bed - layout.plate - LIP), "y"),
        KeyDimension(
            (half, side.first, row),
            (half, side.first + (side.count - 1) * side.pitch, row),
            "y",
            pitches=side.count - 1,
        ),
        KeyDimension((x, front, layout.rows[0]), (-x, front, layout.rows[0]), "x", pitches=len(layout.columns) - 1),
    ]


def furnace_core(body: Body, stock: BodyStock) -> Assembly:
    layout, stays = body.layout, body.stays
    core = Assembly(CORE, "Furnace with tube bundle")
    _add_plates(core, body, stock)
    _add_bundle(core, body, stock)
    _add_stays(core, body, stock)
    core.welds += [*_seams(body), *_round_welds(body, stock)]
    core.dimensions += _dimensions(body)
    core.sections += [
        CuttingPlane((layout.columns[0], 0, 0), MINUS_X),
        CuttingPlane((0, stays.lines[1], 0), Y),
    ]
    stay = (layout.width / 2 + layout.water_gap / 2, stays.lines[1], stays.furnace_rows[-1])
    core.details += [
        Detail((layout.columns[0], layout.chamber, layout.rows[0]), 0.7 * layout.row_pitch, MINUS_X, title="Tube end"),
        Detail(stay, layout.water_gap + 10, Y, title="Stay"),
    ]
    core.notes += [
        "Order of welding: side plates, rear wall and roof; upright bars; tubesheets; tubes; stays.",
        "Tack the stays and upright bars with the outer plates of the body slid on as jigs, or those will not fit.",
        Note("The tubes stand out {length} mm at both ends.", {"length": float(_tube_stick_out(body))}),
        "The roof and the rear wall are dimensioned to the faces towards the fire.",
        "Both side plates are welded alike. Rear stays are welded like side stays.",
        "Countersinks and the bevels of the tubesheets face the gas. Stays and upright bars end flush there.",
    ]
    return core
