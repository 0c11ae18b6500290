"""What is welded into the dry base: air boxes, ledges for the fireclay, ash trough and drawer runners."""

import math

from calc.base.units import mm
from calc.components.boiler_body.layout import (
    AIR_PIPE_REACH,
    GRATE_THICKNESS,
    TROUGH_BASE,
    TROUGH_SHEET,
    TROUGH_SLOPE,
    Layout,
)
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.machines.boiler_body.core import CORE
from geometry.machines.boiler_body.platework import centred, on_both_sides
from geometry.machines.boiler_body.shell import BOTTOM
from geometry.parts.bar import Bar, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import MINUS_X, X, Y, at

HEARTH = "12"
HEAT_RESISTING = Material("1.4828", 7900)
RUNNER_HEIGHT = 40.0
_BOX_SHEET, _JET_PITCH, _RUNNER = 4.0, 40.0, 10.0


def _air_box(code: str, name: str, layout: Layout, length: float) -> BentSheet:
    """The inner side plates close its ends."""
    wall = Flange(layout.firing.air_box_size)
    steel = Material.of("S235JR")
    return BentSheet(
        code=code,
        name=name,
        material=steel,
        length=layout.width,
        width=length,
        thickness=_BOX_SHEET,
        front=wall,
        back=wall,
    )


def _jet_plate(layout: Layout) -> Plate:
    firing = layout.firing
    columns, rows = int(firing.grate_width // _JET_PITCH), 1 if firing.air_box_size < 130 else 2
    diameter = min(round(math.sqrt(firing.secondary_jet_area / (columns * rows) / (math.pi / 4))), 30)
    first_x, first_y = -(columns - 1) * _JET_PITCH / 2, (firing.air_box_size - (rows - 1) * _JET_PITCH) / 2
    return Plate(
        code=f"{HEARTH}.3",
        name="Secondary air plate",
        material=HEAT_RESISTING,
        standard="EN 10095",
        outline=centred(firing.grate_width, 0, firing.air_box_size),
        thickness=GRATE_THICKNESS,
        holes=(HoleGrid(diameter, first_x, first_y, columns, _JET_PITCH, rows, _JET_PITCH),),
    )


def _hearth(layout: Layout) -> Assembly:
    firing, half, bed = layout.firing, layout.width / 2, layout.bed
    primary = _air_box(f"{HEARTH}.1", "Primary air box", layout, firing.grate_end)
    secondary = _air_box(f"{HEARTH}.2", "Secondary air box", layout, firing.air_box_size)
    jets = _jet_plate(layout)
    ledge = Bar(
        code=f"{HEARTH}.4",
        name="Ledge for the fireclay",
        material=Material.of("S235JR"),
        profile=Profile.flat(firing.lining, GRATE_THICKNESS),
        length=layout.baffle_end,
    )
    hearth = Assembly(HEARTH, "Hearth")
    hearth.add(primary, at(-half, 0, firing.air_box_bottom))
    hearth.add(secondary, at(-half, firing.secondary_start, firing.air_box_bottom))
    hearth.add(jets, at(0, firing.secondary_start, bed))
    for x in (half, firing.lining - half):
        hearth.add(ledge, at(x, 0, bed, z_axis=Y, x_axis=MINUS_X))
    for box, end in ((primary, firing.grate_end), (secondary, firing.secondary_end)):
        under_ledge = on_both_sides((half, end, bed))
        hearth.welds.append(Weld((ledge.code, box.code), Seam.FILLET, 3, under_ledge, count=4, length=firing.lining))
    under_jets = ((0, firing.secondary_start, bed), (0, firing.secondary_end, bed))
    hearth.welds.append(
        Weld((jets.code, secondary.code), Seam.SQUARE, 3, under_jets, process="141", count=2, length=firing.grate_width)
    )
    hearth.dimensions += [
        KeyDimension((half, 0, bed), (half, firing.secondary_start, bed), "y"),
        KeyDimension((firing.lining - half, 0, bed), (half - firing.lining, 0, bed), "x"),
    ]
    hearth.sections.append(CuttingPlane((0, 0, 0), MINUS_X))
    hearth.notes.append("Join heat-resisting steel to carbon steel with filler ISO 14343-A W 23 12 L.")
    return hearth


def _trough(code: str, layout: Layout) -> BentSheet:
    wing = Flange(math.floor((layout.width - TROUGH_BASE) / 2 / math.cos(math.radians(TROUGH_SLOPE))), TROUGH_SLOPE)
    return BentSheet(
        code=code,
        name="Ash trough",
        material=Material.of("S235JR"),
        length=layout.trough_length,
        width=TROUGH_BASE,
        thickness=TROUGH_SHEET,
        front=wing,
        back=wing,
    )


def add_hearth(weldment: Assembly, layout: Layout, section_y: float) -> None:
    """`section_y` is where the drawing cuts across, so that the welds can be shown there."""
    firing, half, steel = layout.firing, layout.width / 2, Material.of("S235JR")
    trough = _trough("10.11", layout)
    runner = Bar(
        code="10.12",
        name="Drawer runner",
        material=steel,
        profile=Profile.flat(_RUNNER, RUNNER_HEIGHT),
        length=layout.drawer_length,
    )
    air_pipe = Pipe(
        code="10.13",
        name="Air pipe",
        material=Material.of("P235TR1"),
        diameter=mm(firing.air_pipe.diameter),
        wall=mm(firing.air_pipe.wall),
        length=layout.half_width + AIR_PIPE_REACH - half,
    )
    weldment.add(_hearth(layout))
    weldment.add(trough, at(TROUGH_BASE / 2, 0, firing.trough_bottom, x_axis=Y))
    track, front, runner_top = half - 60, layout.depth - layout.drawer_length, layout.plate + RUNNER_HEIGHT
    for x in (track + _RUNNER, -track):
        weldment.add(runner, at(x, front, layout.plate, z_axis=Y, x_axis=MINUS_X))
    for y in firing.air_inlets:
        weldment.add(air_pipe, at(half, y, firing.air_axis, z_axis=X))

    rim, trough_top = air_pipe.diameter / 2, firing.trough_bottom + firing.trough_rise
    on_air_pipes = tuple((half + layout.plate, y, firing.air_axis - rim) for y in firing.air_inlets)
    on_runners = on_both_sides((track + _RUNNER, front, layout.plate), (track + _RUNNER, layout.depth, layout.plate))
    on_ledges = on_both_sides((half, section_y, layout.bed + GRATE_THICKNESS))
    boxes = (firing.grate_end / 2, firing.air_inlets[1])
    under_boxes = on_both_sides(*((half, y, firing.air_box_bottom) for y in boxes))
    round_boxes = firing.grate_end + 4 * firing.air_box_size
    weldment.welds += [
        Weld((HEARTH, CORE), Seam.FILLET, 3, on_ledges, count=2, length=layout.baffle_end),
        Weld((HEARTH, CORE), Seam.FILLET, 3, under_boxes, count=2, length=round_boxes),
        Weld(
            (trough.code, CORE),
            Seam.FILLET,
            3,
            on_both_sides((half, section_y, trough_top)),
            count=2,
            length=trough.length,
            stitch=(40, 120),
        ),
        Weld((air_pipe.code, CORE), Seam.FILLET, 3, on_air_pipes, count=2, length=2 * math.pi * rim, all_round=True),
        Weld((runner.code, BOTTOM), Seam.FILLET, 3, on_runners, count=2, length=runner.length, stitch=(40, 120)),
    ]
    weldment.dimensions += [
        KeyDimension((half, section_y, 0), (0, section_y, firing.trough_bottom), "z"),
        KeyDimension((0, 0, 0), (0, firing.secondary_end, layout.bed + GRATE_THICKNESS), "z"),
        KeyDimension((-track, layout.depth, runner_top), (track, layout.depth, runner_top), "x"),
    ]
