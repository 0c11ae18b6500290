"""The fuel feed: stoker tube with its screw and drive, rotary valve and igniter."""

import math

from calc.base.units import mm
from calc.components.boiler_body.layout import FRONT_BLOCK, IGNITER, Layout
from calc.machines.biomass_boiler.arrangement import CHUTE_FLANGE, STOKER_END_PLATE, Feed
from calc.standards.flanges import bolt
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import add_bolts, screw
from geometry.components.nozzle import ring
from geometry.components.screw import ALONG_DRIVE, MOTOR_BLUE, gear_motor, screw_conveyor
from geometry.machines.boiler_body.platework import across, centred, on_both_sides
from geometry.machines.boiler_body.shell import FRONT_SCREW, stoker_circle
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.envelope import Block, Cylinder, Envelope, Prism
from geometry.parts.part import Material, sizes
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import BoltCircle, HoleGrid
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Z, Y, at

_CHUTE_BOLT = bolt(8)
_CHUTE_RIM, _BOX_SHEET, _WALL_FLANGE, _SCREW_LENGTH = 40.0, 4.0, 10.0, 16.0
_STEEL = Material.of("S235JR")


def _chute_holes(outlet: float) -> HoleGrid:
    reach = outlet / 2 + 25
    return HoleGrid(mm(_CHUTE_BOLT.clearance_hole), -reach, -reach, 2, 2 * reach, 2, 2 * reach)


def _square(side: float) -> Outline:
    return centred(side, -side / 2, side / 2)


def chute_flange(outlet: float) -> Plate:
    return Plate(
        code="41.5",
        name="Chute flange",
        material=_STEEL,
        outline=_square(outlet + 2 * _CHUTE_RIM),
        thickness=CHUTE_FLANGE,
        holes=(_chute_holes(outlet),),
        cutouts=(_square(outlet),),
    )


class Stoker:
    """It is laid out in the boiler's axes."""

    def __init__(self, feed: Feed) -> None:
        self.feed, self.layout, self.handling = feed, feed.layout, feed.handling
        self.axis, self.tube_diameter = feed.layout.firing.fuel_axis, mm(feed.layout.firing.fuel_pipe.diameter)
        self.outlet = mm(feed.hopper.outlet)
        self.centre, self.box_top, self.drive_face = feed.centre, feed.box_top, feed.drive_face

    def _wall_screws(self, diameter: float) -> BoltCircle:
        return BoltCircle(diameter, 4, stoker_circle(self.layout))

    def _add_box(self, housing: Assembly) -> None:
        pipe, half = self.layout.firing.fuel_pipe, self.outlet / 2
        bottom = self.axis - math.ceil(mm(pipe.bore) / 2) - _BOX_SHEET
        wall = Flange(self.box_top - bottom)
        box = BentSheet(
            code="41.3",
            name="Inlet box",
            material=_STEEL,
            length=self.outlet + 2 * _BOX_SHEET,
            width=self.outlet,
            thickness=_BOX_SHEET,
            left=wall,
            right=wall,
        )
        housing.add(box, at(-half - _BOX_SHEET, self.centre - half, bottom))
        outline = centred(self.outlet + 24, bottom - 12, self.box_top)
        shaft = mm(self.handling.fuel_screw.shaft)
        ends = (
            ("41.4", "Tube end plate", self.tube_diameter + 1, self.centre + half),
            ("41.6", "Drive plate", shaft + 2, self.drive_face),
        )
        for code, name, hole, y in ends:
            plate = Plate(
                code=code,
                name=name,
                material=_STEEL,
                outline=outline,
                thickness=STOKER_END_PLATE,
                holes=(HoleGrid(hole, 0, self.axis),),
            )
            housing.add(plate, across(y, STOKER_END_PLATE))
        flange = chute_flange(self.outlet)
        housing.add(flange, at(0, self.centre, self.box_top))
        for code, y in (("41.6", self.centre - half), ("41.4", self.centre + half)):
            on_end = on_both_sides((0, y, bottom), (half + _BOX_SHEET, y, self.axis))
            housing.welds.append(Weld((box.code, code), Seam.FILLET, 3, on_end, length=self.outlet + 2 * wall.length))
        on_flange = on_both_sides((half + _BOX_SHEET, self.centre, self.box_top), (0, self.drive_face, self.box_top))
        housing.welds.append(
            Weld((flange.code, box.code), Seam.FILLET, 3, on_flange, length=4 * self.outlet, all_round=True)
        )

    def housing(self) -> Assembly:
        firing, start = self.layout.firing, self.centre + self.outlet / 2
        tube = Pipe(
            code="41.1",
            name="Stoker tube",
            material=Material.of("P235TR1"),
            diameter=self.tube_diameter,
            wall=mm(firing.fuel_pipe.wall),
            length=FRONT_BLOCK - start,
        )
        flange = Plate(
            code="41.2",
            name="Stoker flange",
            material=_STEEL,
            outline=Outline.disc(firing.fuel_flange),
            thickness=_WALL_FLANGE,
            holes=(HoleGrid(self.tube_diameter + 1, 0, 0), self._wall_screws(mm(FRONT_SCREW.clearance_hole))),
        )
        housing, face = (
            Assembly("41", "Stoker housing", sections=[CuttingPlane((0, 0, 0), MINUS_X)]),
            -self.layout.plate,
        )
        on_axis = at(0, 0, self.axis, z_axis=Y)
        housing.add(tube, on_axis @ at(z=start))
        housing.add(flange, on_axis @ at(z=face - _WALL_FLANGE))
        self._add_box(housing)
        for other, y in ((flange.code, face - _WALL_FLANGE), ("41.4", start + STOKER_END_PLATE)):
            points = ring(on_axis, tube.diameter, y)
            housing.welds.append(
                Weld((tube.code, other), Seam.FILLET, 3, points, length=math.pi * tube.diameter, all_round=True)
            )
        rim = self.axis + firing.fuel_flange / 2
        housing.dimensions += [
            KeyDimension((0, face, rim), (0, FRONT_BLOCK, self.axis + tube.diameter / 2), "y"),
            KeyDimension((0, start, self.box_top + CHUTE_FLANGE), (0, face, rim), "y"),
            KeyDimension((0, self.drive_face, self.axis), (0, self.drive_face, self.box_top + CHUTE_FLANGE), "z"),
        ]
        housing.notes.append(
            "The flange's holes straddle the upright plane. Drill the drive plate to suit the gear motor."
        )
        return housing

    def _valve(self) -> Envelope:
        body, height, flange = self.outlet + 12, self.feed.valve_height, chute_flange(self.outlet)
        holes = tuple(Outline.disc(flange.holes[0].diameter, *centre) for centre in flange.holes[0].centres)
        return Envelope(
            code="44",
            name="Rotary valve with drive",
            material=_STEEL,
            size=verbatim(sizes(self.outlet, self.outlet, height)),
            colour=MOTOR_BLUE,
            stated_mass=self.feed.valve_mass,
            bodies=(
                Block((-body / 2, -body / 2, 0), (body, body, height)),
                *(Prism(flange.outline, CHUTE_FLANGE, at(z=z), holes) for z in (0, height - CHUTE_FLANGE)),
                Cylinder(100, (0, 0, height / 2), (body / 2 + 130, 0, height / 2)),
            ),
        )

    def _bolt_chute(self, assembly: Assembly, joint: float) -> None:
        face = at(0, self.centre, joint + CHUTE_FLANGE, z_axis=MINUS_Z)
        add_bolts(assembly, _CHUTE_BOLT, 2 * CHUTE_FLANGE, face, _chute_holes(self.outlet).centres)

    def unit(self) -> Assembly:
        """Ready to be screwed to the front plate, with the bolts that will hold the hopper."""
        conveyor, drive = self.handling.fuel_screw, at(0, self.drive_face, self.axis, z_axis=Y)
        unit = Assembly("40", "Stoker", sections=[CuttingPlane((0, 0, 0), MINUS_X)])
        unit.add(self.housing())
        unit.add(
            screw_conveyor("42", "Fuel screw", conveyor, STOKER_END_PLATE + 2, FRONT_BLOCK - self.drive_face),
            drive @ ALONG_DRIVE,
        )
        unit.add(gear_motor("43", conveyor), drive)
        unit.add(self._valve(), at(0, self.centre, self.box_top + CHUTE_FLANGE))
        self._bolt_chute(unit, self.box_top + CHUTE_FLANGE)
        self._bolt_chute(unit, self.feed.hopper_seat)
        wall = at(0, -self.layout.plate - _WALL_FLANGE, self.axis, z_axis=Y)
        for x, y in self._wall_screws(0).centres:
            unit.add(screw(FRONT_SCREW, _SCREW_LENGTH), wall @ at(x, y))
        unit.notes += [
            "Push the screw in from the open end of the tube. Buy the valve first: its height sets that of the hopper.",
            "The upper bolts take the hopper; the screws at the flange go into the front plate.",
            "Seal every flange and the gear motor's face with heat-resisting sealant: a leak lets the fire burn back.",
        ]
        return unit


def igniter(layout: Layout) -> Envelope:
    """Along z, with the front plate's outer face at z = 0."""
    return Envelope(
        code="45",
        name="Hot-air igniter",
        material=Material.of("1.4301"),
        size=verbatim(f"⌀{IGNITER - 1}"),
        colour=(0.15, 0.15, 0.15),
        stated_mass=1.2,
        bodies=(
            Cylinder(IGNITER - 1, (0, 0, -120), (0, 0, layout.plate + FRONT_BLOCK)),
            Cylinder(60, (0, 0, -300), (0, 0, -120)),
        ),
    )
