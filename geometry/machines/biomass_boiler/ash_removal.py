"""The ash screw with its drive, and the drawer that it fills."""

from calc.base.units import mm
from calc.components.boiler_body.layout import Layout
from calc.machines.biomass_boiler.arrangement import GEARBOX
from calc.machines.biomass_boiler.handling import Screw
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import screw
from geometry.components.screw import ALONG_DRIVE, gear_motor, screw_conveyor
from geometry.machines.boiler_body.hearth import RUNNER_HEIGHT
from geometry.machines.boiler_body.platework import centred
from geometry.machines.boiler_body.shell import FRONT_SCREW, ash_drive_holes
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.placement import Y, at

DRIVE_PLATE_LENGTH = 190.0
_DRIVE_PLATE, _SCREW_LENGTH = 10.0, 16.0
_STEEL = Material.of("S235JR")


def _add_screw(whole: Assembly, layout: Layout, conveyor: Screw) -> None:
    """The screw goes in through the port in the front plate, which the drive plate then closes."""
    walls, away = _DRIVE_PLATE + layout.plate, -layout.trough_length
    drive, fixings = at(0, -walls, layout.firing.ash_axis, z_axis=Y), ash_drive_holes(mm(FRONT_SCREW.clearance_hole), 0)
    plate = Plate(
        code="58",
        name="Ash drive plate",
        material=_STEEL,
        outline=centred(DRIVE_PLATE_LENGTH, -GEARBOX / 2, GEARBOX / 2),
        thickness=_DRIVE_PLATE,
        holes=(HoleGrid(mm(conveyor.shaft) + 2, 0, 0), fixings),
        notes=("Drill to suit the gear motor. Bed on the front plate in heat-resisting sealant.",),
    )
    flights = screw_conveyor("55", "Ash screw", conveyor, walls + 5, walls + layout.trough_length)
    whole.add(flights, drive @ ALONG_DRIVE, explode=(0, away - 200, -300))
    whole.add(plate, drive, explode=(0, away - 450, -300))
    for x, y in fixings.centres:
        whole.add(screw(FRONT_SCREW, _SCREW_LENGTH), drive @ at(x, y), explode=(0, away - 520, -300))
    whole.add(gear_motor("56", conveyor), drive, explode=(0, away - 800, -300))


def _drawer(layout: Layout) -> BentSheet:
    height, width = layout.firing.drawer_height, layout.drawer_width
    wall, grip = Flange(height), Flange(height, holes=(HoleGrid(25, width / 2 - 20, height - 25, 2, 40),))
    return BentSheet(
        code="57",
        name="Ash drawer",
        material=_STEEL,
        length=width,
        width=layout.drawer_length,
        thickness=2,
        left=wall,
        right=wall,
        front=wall,
        back=grip,
        closed_corners=True,
        notes=("Weld the four corners tight.",),
    )


def add_ash_removal(whole: Assembly, layout: Layout, conveyor: Screw) -> None:
    _add_screw(whole, layout, conveyor)
    on_runners = at(-layout.drawer_width / 2, layout.depth - layout.drawer_length, layout.plate + RUNNER_HEIGHT)
    whole.add(_drawer(layout), on_runners, explode=(0, 0.8 * layout.depth, 0))
