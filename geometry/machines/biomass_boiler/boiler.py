"""The general arrangement of the boiler."""

from calc.base.units import mm
from calc.components.boiler_body.body import check_lifting
from calc.components.boiler_body.layout import AIR_PIPE_REACH, DRAWER_SILL, Layout
from calc.machines.biomass_boiler.arrangement import CASING_SHEET, DOOR_SEAL, STUB_TOP, Feed, flue_fan_height
from calc.machines.biomass_boiler.design import Boiler
from calc.machines.biomass_boiler.gas_path import REFRACTORIES
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign
from calc.record import Calculation
from geometry.assembly.markup import Connection, CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.door import OVERLAP, Door, hinged_door, insulating_board
from geometry.components.nameplate import LENGTH, WIDTH
from geometry.machines.biomass_boiler import hood
from geometry.machines.biomass_boiler.ash_removal import add_ash_removal
from geometry.machines.biomass_boiler.casing import Casing
from geometry.machines.biomass_boiler.fittings import add_water_fittings
from geometry.machines.biomass_boiler.hopper import fuel_hopper
from geometry.machines.biomass_boiler.linings import add_divider_boards, furnace_lining
from geometry.machines.biomass_boiler.stoker import Stoker, igniter
from geometry.machines.boiler_body.body import (
    BODY,
    Row,
    design_data,
    measure_water,
    nameplate_text,
    welded_body,
    with_unit,
)
from geometry.machines.boiler_body.platework import centred, on_both_sides
from geometry.machines.boiler_body.shell import ash_door_head
from geometry.parts.envelope import Block, Envelope
from geometry.parts.part import Material, sizes
from geometry.shapes.note import Note, figure, verbatim
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, Z, at

_NAMEPLATE_FROM_FRONT, _EYE_HEIGHT = 150, 1500
_FUEL_NAMES = {"wood-chips": "Wood chips", "pellets": "Wood pellets"}


def _front_door(layout: Layout, board: float) -> tuple[Door, Assembly]:
    """A strip on its board closes the gap in front of the baffle, or the flame would go straight to the tubes."""
    sill, lining = layout.firing.door_sill, layout.firing.lining
    baffle = layout.baffle - sill + OVERLAP
    door = Door("20", "Front door", layout.opening_width, layout.door_head - sill, board, round((OVERLAP + baffle) / 2))
    assembly, face = hinged_door(door), door.depth - DOOR_SEAL
    strip = insulating_board(
        "20.5", "Baffle strip", centred(layout.opening_width - 4, 0, lining), layout.plate + DOOR_SEAL
    )
    assembly.add(strip, at(0, baffle, face))
    assembly.dimensions.append(KeyDimension((0, 0, face), (0, baffle, face + strip.thickness), "y"))
    assembly.notes.append("Fix the baffle strip with refractory adhesive and three heat-resisting screws.")
    return door, assembly


def _add_doors(whole: Assembly, boiler: Boiler) -> None:
    layout, board = boiler.body.layout, mm(boiler.insulation.rear_doors)
    door, assembly = _front_door(layout, mm(boiler.insulation.front_door))
    place = at(0, -layout.plate - door.depth, layout.firing.door_sill - OVERLAP, z_axis=Y, x_axis=MINUS_X)
    whole.add(assembly, place, explode=(0, -1.6 * layout.width - 300, 0.7 * layout.height))
    for code, name, sill, head in (
        ("21", "Rear door", layout.rear_door_sill, layout.door_head),
        ("22", "Ash door", DRAWER_SILL, ash_door_head(layout)),
    ):
        door = Door(code, name, layout.opening_width, head - sill, board)
        place = at(0, layout.depth + layout.plate + door.depth, sill - OVERLAP, z_axis=MINUS_Y, x_axis=X)
        whole.add(hinged_door(door), place, explode=(0, 1.3 * layout.depth, 0))


def _add_feed(whole: Assembly, boiler: Boiler) -> None:
    layout, firing = boiler.body.layout, boiler.body.layout.firing
    feed = Feed(layout, boiler.handling)
    stoker = Stoker(feed)
    away = -1.5 * layout.width - 300
    whole.add(stoker.unit(), explode=(0, away, 0))
    whole.add(fuel_hopper(feed), at(y=stoker.centre), explode=(0, 2.2 * away, 0))
    whole.add(
        igniter(layout), at(firing.igniter_offset, -layout.plate, firing.fuel_axis, z_axis=Y), explode=(250, -450, 0)
    )
    fan = hood.air_fan(boiler.handling.air_fan, mm(firing.air_pipe.diameter))
    for y in firing.air_inlets:
        whole.add(
            fan,
            at(layout.half_width + AIR_PIPE_REACH, y, firing.air_axis, z_axis=X, x_axis=(0, 0, -1)),
            explode=(400, 0, 0),
        )
    front = (0, -layout.plate, 0)
    whole.dimensions += [
        KeyDimension((0, stoker.drive_face, stoker.axis), front, "z"),
        KeyDimension((0, stoker.centre, feed.hopper_seat), front, "y"),
    ]


def _add_flue(whole: Assembly, boiler: Boiler) -> None:
    layout, fan = boiler.body.layout, boiler.handling.flue_fan
    length, diameter = boiler.body.fittings.hood_length - hood.HOOD_START, layout.flue_diameter
    middle, foot = hood.HOOD_START + length / 2, layout.top + layout.plate
    y, outlet = middle if layout.flue_at_front else layout.depth - middle, foot + STUB_TOP
    box = hood.smoke_hood(layout, length)
    whole.add(box, at(0, y, foot), explode=(0, 0, 400))
    points = on_both_sides((0, y - length / 2, foot), (0, y + length / 2, foot), (layout.width / 2, y, foot))
    whole.welds.append(
        Weld((box.code, BODY), Seam.FILLET, 3, points, length=2 * (length + layout.width), all_round=True)
    )
    if fan:
        whole.add(hood.flue_fan(fan, diameter), at(0, y, outlet), explode=(0, 0, 650))
        outlet += flue_fan_height(diameter)
    whole.connections.append(Connection("N5", "Flue", f"⌀{diameter}", "", "EN 1856-2", (0, y, outlet), Z, "out"))
    whole.dimensions.append(KeyDimension((0, -layout.plate, layout.height), (0, y, outlet), "y"))


def _add_casing(whole: Assembly, boiler: Boiler) -> None:
    layout = boiler.body.layout
    casing = Casing(boiler.body, mm(boiler.insulation.wool))
    away = (-4 * casing.half - layout.depth, 0.5 * layout.depth, 0)
    whole.add(casing.assembly(), explode=away)
    plate = Envelope(
        code="90",
        name="Nameplate with rivets",
        material=Material.of("1.4301"),
        size=verbatim(sizes(LENGTH, WIDTH, 1)),
        bodies=(Block((0, 0, 0), (1, LENGTH, WIDTH)),),
    )
    side, front = casing.half + CASING_SHEET, casing.front - casing.wool - 2 * CASING_SHEET
    corner = (side + 1, front + _NAMEPLATE_FROM_FRONT, min(_EYE_HEIGHT, 100 * (layout.top // 100 - 2)))
    whole.add(plate, at(side, *corner[1:]), explode=away)
    whole.dimensions += [
        KeyDimension((side, front, 0), corner, "z"),
        KeyDimension((side, front, casing.top), corner, "y"),
    ]


def _add_tables(whole: Assembly, weldment: Assembly, calculation: Calculation[BiomassBoilerDesign, Boiler]) -> None:
    boiler = calculation.machine
    litres = measure_water(calculation.record, weldment, boiler.body)
    fuel = Note(
        "{fuel}, moisture up to {moisture} %",
        {"fuel": Note(_FUEL_NAMES[boiler.fuel_kind]), "moisture": figure(100 * boiler.moisture, 0)},
    )
    rated: tuple[Row, ...] = (
        ("Fuel", fuel),
        ("Boiler class, subject to type test", verbatim(str(boiler.boiler_class or "-"))),
    )
    calculated: tuple[Row, ...] = (
        ("Calculated efficiency", with_unit(100 * boiler.efficiency, "%")),
        ("Gas-side loss", verbatim(f"{boiler.draught_loss:.0f} Pa")),
    )
    supply = ("Motors", verbatim(f"230/400 V, 50 Hz, {boiler.handling.installed_power:.0f} W"))
    whole.tables.append(design_data(boiler.body, litres, (*rated, *calculated)))
    weldment.tables.append(design_data(boiler.body, litres))
    whole.nameplate = nameplate_text(calculation.design.project, boiler.body, litres, (*rated, supply))


def assemble(calculation: Calculation[BiomassBoilerDesign, Boiler]) -> Assembly:
    boiler, layout = calculation.machine, calculation.machine.body.layout
    weldment, whole = welded_body(BODY, boiler.body), Assembly("", "Biomass boiler")
    whole.add(weldment)
    add_water_fittings(whole, weldment, mm(boiler.insulation.wool))
    whole.add(
        furnace_lining(layout, REFRACTORIES[boiler.handling.lining]),
        explode=(3 * layout.width + 600, -layout.depth / 2, -300),
    )
    add_divider_boards(whole, layout)
    _add_doors(whole, boiler)
    add_ash_removal(whole, layout, boiler.handling.ash_screw)
    _add_flue(whole, boiler)
    _add_casing(whole, boiler)
    check_lifting(calculation.record, boiler.body, whole.mass)
    _add_feed(whole, boiler)
    _add_tables(whole, weldment, calculation)
    flow, back = weldment.connections[0].point, weldment.connections[1].point
    whole.dimensions += [
        KeyDimension((0, -layout.plate, layout.height), flow, "y"),
        KeyDimension((0, layout.depth + layout.plate, 0), flow, "z"),
        KeyDimension((0, layout.depth + layout.plate, 0), back, "z"),
    ]
    whole.sections += [CuttingPlane((0, 0, 0), MINUS_X), CuttingPlane((0, boiler.body.stays.lines[1], 0), Y)]
    whole.notes += [
        "Order of fitting: hood and doors; lining and divider boards; casing; ash screw; stoker; hopper; the rest.",
        "Hold each door centred on its opening and weld its hinges and clamps to the body, fillet a3.",
        "Paint the body, hood, doors and stoker outside for 200 °C, and the hopper. Keep joint faces and threads bare.",
        "Fix each divider board under its divider with refractory adhesive and two M6 stainless screws, drilled on "
        "fitting.",
        "Join each fan to its pipe with a sleeve and two clips. Fix the igniter as its maker says, and seal its hole.",
        "Take the hopper, the stoker and the top of the casing off before lifting.",
        "Stand the boiler on a non-combustible floor.",
        "The installer fits a safety valve, set to PS at most, to the flow pipe, ahead of any stop valve.",
    ]
    return whole
