"""The outer plates, which close the water space round the core, with the cross bars and the dividers."""

import math
from dataclasses import replace

from calc.base.units import mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import Body
from calc.components.boiler_body.dimensions import GREATEST_STAY_FILLET
from calc.components.boiler_body.layout import ASH_SCREW, DRAWER_SILL, IGNITER, Layout
from calc.machines.biomass_boiler.arrangement import DOOR_SEAL
from calc.standards.flanges import bolt
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import opening_for
from geometry.machines.boiler_body.core import CORE
from geometry.machines.boiler_body.platework import (
    STAY_STICK_OUT,
    WELDED_THROUGH,
    BodyStock,
    across,
    along,
    between,
    centred,
    on_both_sides,
)
from geometry.parts.plate import Plate
from geometry.shapes.holes import BoltCircle, HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, Vector, X, Y, at

FRONT, REAR, OUTER_SIDE, TOP, SIDE_FLOOR, REAR_FLOOR, BOTTOM, CROSS_BAR, DIVIDER = (
    f"10.{item:02}" for item in range(1, 10)
)
SENSOR_THREAD = "G 1/2"
FRONT_SCREW = bolt(8)  # of the stoker and the ash drive, tapped into the front plate
ASH_PORT = ASH_SCREW + 4  # the screw is put in, and drawn out, from the front
DIVIDER_BOARD = 25.0
_OPENING_RADIUS = 10.0
_APART = 450.0  # in the exploded view


def stoker_circle(layout: Layout) -> float:
    return layout.firing.fuel_flange - 30


def ash_drive_holes(diameter: float, axis: float, thread: str = "") -> HoleGrid:
    """Beside the gearbox, and between the trough's wings and the air box."""
    return HoleGrid(diameter, -80, axis - 30, 2, 160, 2, 60, thread=thread)


def ash_door_head(layout: Layout) -> float:
    return DRAWER_SILL + layout.firing.drawer_height + 20


def divider_underside(layout: Layout, middle: float) -> float:
    """The plate and the board under it share the room between two passes."""
    return middle + math.floor((DIVIDER_BOARD - layout.plate) / 2)


def _door_opening(layout: Layout, sill: float, head: float) -> Outline:
    return centred(layout.opening_width, sill, head, _OPENING_RADIUS)


def _front_plate(layout: Layout, stock: BodyStock) -> Plate:
    firing, tapped = layout.firing, mm(FRONT_SCREW.diameter) + 0.2
    holes = (
        HoleGrid(mm(firing.fuel_pipe.diameter) + 2, 0, firing.fuel_axis),
        BoltCircle(tapped, 4, stoker_circle(layout), 0, firing.fuel_axis, thread=FRONT_SCREW.label),
        HoleGrid(IGNITER, firing.igniter_offset, firing.fuel_axis),
        HoleGrid(ASH_PORT, 0, firing.ash_axis),
        ash_drive_holes(tapped, firing.ash_axis, FRONT_SCREW.label),
    )
    outline, door = (
        centred(2 * layout.half_width, 0, layout.height),
        _door_opening(layout, firing.door_sill, layout.door_head),
    )
    return stock.plate(FRONT, "Front plate", outline, holes, [door])


def _rear_plate(body: Body, stock: BodyStock) -> Plate:
    layout, stays, fittings = body.layout, body.stays, body.fittings
    holes = (
        *stock.stay_holes(stays.rear_columns, stays.furnace_rows),
        HoleGrid(mm(body.connections.pipe.diameter) + 1, 0, fittings.return_z),
        HoleGrid(opening_for(standard.drain_thread(body.dimensions.laid_out_for)), fittings.drain_x, fittings.drain_z),
    )
    doors = [
        _door_opening(layout, layout.rear_door_sill, layout.door_head),
        _door_opening(layout, DRAWER_SILL, ash_door_head(layout)),
    ]
    return stock.plate(REAR, "Rear plate", centred(2 * layout.half_width, 0, layout.height), holes, doors)


def _top_plate(body: Body, stock: BodyStock) -> Plate:
    layout, stays, fittings = body.layout, body.stays, body.fittings
    holes = (
        *stock.stay_holes(stays.upright_columns, stays.upright_lines),
        HoleGrid(mm(body.connections.pipe.diameter) + 1, fittings.flow_x, fittings.flow_y),
        HoleGrid(opening_for(SENSOR_THREAD), fittings.sensor_x, fittings.sensor_y),
    )
    start = 15 if layout.flue_at_front else layout.depth - 15 - layout.flue_port_length
    port = centred(layout.opening_width, start, start + layout.flue_port_length, _OPENING_RADIUS)
    return stock.plate(TOP, "Top plate", centred(2 * layout.half_width, 0, layout.depth), holes, [port])


def _add_side_jackets(weldment: Assembly, body: Body, stock: BodyStock) -> None:
    """The two outer plates are mirror images, since each is bevelled from outside."""
    layout, stays = body.layout, body.stays
    depth, jacket, inside = layout.depth, layout.jacket_half_width, layout.width / 2 + layout.plate
    outline, rows = between(0, depth, layout.bed, layout.top), (*stays.furnace_rows, *stays.box_rows)
    from_rear, apart = [depth - line for line in reversed(stays.lines)], _APART + depth / 2
    right = stock.plate(
        OUTER_SIDE, "Outer side plate, right", outline, stock.stay_holes(stays.lines, rows), bevel=WELDED_THROUGH
    )
    left = stock.plate(
        f"{OUTER_SIDE}L", "Outer side plate, left", outline, stock.stay_holes(from_rear, rows), bevel=WELDED_THROUGH
    )
    weldment.add(right, along(jacket), explode=(apart, 0, 0))
    weldment.add(left, at(-jacket, depth, z_axis=MINUS_X, x_axis=MINUS_Y), explode=(-apart, 0, 0))
    strip = stock.plate(SIDE_FLOOR, "Floor of the side jacket", Outline.rectangle(depth, layout.half_width - inside))
    for x, offset in ((layout.half_width, _APART), (-inside, -_APART)):
        weldment.add(strip, at(x, 0, layout.bed - layout.plate, x_axis=Y), explode=(offset, 0, 0))


def _add_plates(weldment: Assembly, body: Body, stock: BodyStock) -> None:
    layout = body.layout
    plate, depth = layout.plate, layout.depth
    weldment.add(_front_plate(layout, stock), across(-plate, plate), explode=(0, -_APART - layout.width, 0))
    weldment.add(_rear_plate(body, stock), across(depth, plate), explode=(0, _APART, 0))
    weldment.add(_top_plate(body, stock), at(z=layout.top), explode=(0, 0, _APART))
    _add_side_jackets(weldment, body, stock)
    rear_floor = stock.plate(
        REAR_FLOOR, "Floor of the rear jacket", centred(layout.width, 0, layout.water_gap), bevel=WELDED_THROUGH
    )
    weldment.add(rear_floor, at(0, depth, layout.bed, z_axis=MINUS_Z))
    weldment.add(stock.plate(BOTTOM, "Bottom plate", centred(layout.width, 0, depth)), explode=(0, 0, -_APART / 2))


def _add_cross_bars(weldment: Assembly, body: Body, stock: BodyStock) -> None:
    reach = body.layout.jacket_half_width + body.layout.plate + STAY_STICK_OUT
    bar = stock.stay(CROSS_BAR, "Cross tie bar", 2 * reach)
    for y in body.stays.lines[1:-1]:
        for z in body.stays.box_rows:
            weldment.add(bar, at(-reach, y, z, z_axis=X))


def _add_dividers(weldment: Assembly, layout: Layout, stock: BodyStock) -> None:
    """A tongue reaches through the door opening to the door's board."""
    half, tongue, reach = layout.width / 2, layout.opening_width / 2, -layout.plate - DOOR_SEAL
    right = [(tongue, reach), (tongue, 0), (half, 0), (half, layout.chamber)]
    divider = stock.plate(DIVIDER, "Pass divider", Outline.polygon([*right, *((-x, y) for x, y in reversed(right))]))
    points: list[Vector] = []
    for index, middle in enumerate(layout.dividers):
        z, in_front = divider_underside(layout, middle), index % 2 == 0
        place = at(z=z) if in_front else at(0, layout.depth, z, x_axis=(-1, 0, 0))
        weldment.add(divider, place)
        points += [place.point((x, layout.chamber, layout.plate)) for x in (0, half, -half)]
        weldment.dimensions.append(KeyDimension(place.point((tongue, 0, -z)), place.point((tongue, 0, 0)), "z"))
    run = layout.width + 2 * layout.chamber
    weldment.welds.append(Weld((DIVIDER, CORE), Seam.FILLET, 3, tuple(points), count=len(layout.dividers), length=run))


def _welds(body: Body, stock: BodyStock) -> list[Weld]:
    """A seam that can be reached from one side only is bevelled and welded through."""
    layout, stays, throat = body.layout, body.stays, mm(body.throats.seam)
    half, plate, depth, line = layout.width / 2, layout.plate, layout.depth, stays.lines[1]
    outside, floor, wet = layout.jacket_half_width + plate, layout.bed - plate, layout.top - layout.bed

    def through(one: str, other: str, run: float, count: int, *points: Vector) -> Weld:
        return Weld((one, other), Seam.BEVEL, plate, on_both_sides(*points), count=count, length=run)

    def fillets(one: str, other: str, run: float, count: int, *points: Vector) -> Weld:
        return Weld((one, other), Seam.FILLET, throat, on_both_sides(*points), count=count, length=run, both_sides=True)

    radius, ends = stock.stay_diameter / 2, stays.count + stays.cross_count
    stay_ends = on_both_sides((outside, line, stays.furnace_rows[-1] + radius))
    rear_wall, floor_ends = depth - layout.water_gap, tuple((-(half + outside) / 2, y, floor) for y in (0, depth))
    round_floor = 2 * (layout.width + layout.water_gap)
    rear_floor = through(REAR_FLOOR, REAR, round_floor, 1, (0, depth, floor), (0, rear_wall, floor))
    return [
        fillets(FRONT, CORE, layout.top, 4, (half + plate, 0, layout.bed / 3), (half + plate, depth, layout.bed / 3)),
        fillets(TOP, FRONT, 2 * layout.half_width, 2, (0, 0, layout.top + plate), (half, depth, layout.top + plate)),
        fillets(SIDE_FLOOR, CORE, depth, 2, (half + plate, line, floor)),
        Weld((SIDE_FLOOR, FRONT), Seam.FILLET, throat, floor_ends, count=4, length=outside - half, both_sides=True),
        fillets(TOP, CORE, layout.chamber, 4, (half, stays.lines[0], layout.top), (half, stays.lines[-1], layout.top)),
        through(
            TOP,
            CORE,
            layout.width,
            2,
            (0, layout.chamber, layout.top),
            (0, depth - layout.chamber, layout.top),
        ),
        through(REAR, CORE, layout.width, 1, (0, depth, layout.roof + plate)),
        replace(rear_floor, all_round=True),
        Weld(
            (OUTER_SIDE, SIDE_FLOOR),
            Seam.BEVEL,
            plate,
            on_both_sides((outside, line, layout.bed), (outside, line, layout.top)),
            count=2,
            length=2 * (depth + wet),
            all_round=True,
        ),
        Weld(
            (CROSS_BAR, OUTER_SIDE),
            Seam.FILLET if body.throats.stay <= GREATEST_STAY_FILLET else Seam.BEVEL,
            mm(body.throats.stay),
            stay_ends,
            count=ends,
            length=2 * math.pi * radius,
            all_round=True,
        ),
        Weld(
            (BOTTOM, CORE),
            Seam.SQUARE,
            3,
            on_both_sides((half, line, 0), (0, 0, 0)),
            length=2 * (depth + layout.width),
            all_round=True,
        ),
    ]


def _dimensions(layout: Layout, line: float) -> list[KeyDimension]:
    jacket, inside = layout.jacket_half_width, layout.width / 2 + layout.plate
    return [
        KeyDimension((-jacket, line, layout.top), (jacket, line, layout.top), "x"),
        KeyDimension((inside, line, layout.bed), (jacket, line, layout.bed), "x"),
        KeyDimension((inside, line, 0), (layout.half_width, line, layout.bed), "z"),
        KeyDimension((inside, line, 0), (layout.half_width, line, layout.top), "z"),
        KeyDimension((0, 0, layout.height), (0, layout.depth, layout.height), "y"),
    ]


def add_shell(weldment: Assembly, body: Body, stock: BodyStock) -> None:
    _add_plates(weldment, body, stock)
    _add_cross_bars(weldment, body, stock)
    _add_dividers(weldment, body.layout, stock)
    weldment.welds += _welds(body, stock)
    weldment.dimensions += _dimensions(body.layout, body.stays.lines[1])
