"""Stone wool round the body and the sheet panels over it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.units import mm
from calc.components.boiler_body.body import Body, lifting_hole
from calc.components.boiler_body.layout import LIP, LUG_LENGTH
from calc.machines.biomass_boiler.arrangement import CASING_SHEET, GEARBOX, WOOL_DENSITY
from geometry.assembly.markup import CuttingPlane, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.door import FITTING_ROOM, OVERLAP
from geometry.machines.biomass_boiler.ash_removal import DRIVE_PLATE_LENGTH
from geometry.machines.biomass_boiler.hood import HOOD_START
from geometry.machines.boiler_body.platework import across, along, between, centred
from geometry.machines.boiler_body.shell import ash_door_head
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.part import Colour, Material, sizes
from geometry.parts.plate import Plate
from geometry.shapes.curves import Box
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, at

_PANEL_GREY: Colour = (0.8, 0.82, 0.84)
_ZINC_COATED = Material.of("DX51D+Z")
_GAP, _SOCKET_HOLE, _RETURN_LIP, _EDGE_PLAY = 5.0, 60.0, 20.0, 2.0


@dataclass(frozen=True)
class _Face:
    """What a panel and the wool behind it have in common."""

    outline: Outline
    holes: tuple[HoleGrid, ...] = ()
    cutouts: tuple[Outline, ...] = ()


def _apart_or_joined(outline: Outline, one: HoleGrid, other: HoleGrid, cutouts: Sequence[Outline]) -> _Face:
    """Two holes that would run into each other become one opening."""
    if math.dist(one.centres[0], other.centres[0]) > (one.diameter + other.diameter) / 2 + 2 * _GAP:
        return _Face(outline, (one, other), tuple(cutouts))
    both = Box.joining(hole.circles[0].box for hole in (one, other))
    return _Face(outline, (), (*cutouts, Outline.polygon(both.corners)))


class Casing:
    """The wool stands on the edges of the end plates, clear of the stay ends."""

    def __init__(self, body: Body, wool: float) -> None:
        layout = body.layout
        self.body, self.layout, self.wool = body, layout, wool
        self.front, self.rear = -layout.plate - LIP, layout.depth + layout.plate + LIP
        self.half, self.top = layout.half_width + wool, layout.height + wool  # over the wool
        self.door_room = layout.opening_width + 2 * (OVERLAP + FITTING_ROOM)
        self.flange_hole = mm(body.connections.flange.diameter) + 2 * _GAP

    def _front_face(self, half: float) -> _Face:
        """Open at the fuel inlet too: the dry plate there must be able to shed its heat."""
        layout, firing = self.layout, self.layout.firing
        door = centred(self.door_room, layout.bed - 20, layout.door_head + OVERLAP + _GAP)
        reach = GEARBOX / 2 + _GAP
        drive = between(-DRIVE_PLATE_LENGTH / 2 - _GAP, reach + 130, firing.ash_axis - reach, firing.ash_axis + reach)
        return _Face(centred(2 * half, 0, self.top), (), (door, drive))

    def _rear_face(self, half: float) -> _Face:
        layout, fittings, room = self.layout, self.body.fittings, self.door_room / 2
        head = ash_door_head(layout) + OVERLAP + _GAP
        right = [(room, head), (room, 0), (half, 0), (half, self.top)]
        outline = Outline.polygon([*right, *((-x, z) for x, z in reversed(right))])
        door = centred(self.door_room, layout.rear_door_sill - OVERLAP - _GAP, layout.door_head + OVERLAP + _GAP)
        flange, drain = (
            HoleGrid(self.flange_hole, 0, fittings.return_z),
            HoleGrid(_SOCKET_HOLE, fittings.drain_x, fittings.drain_z),
        )
        return _apart_or_joined(outline, flange, drain, [door])

    def _top_face(self, half: float, front: float, rear: float) -> _Face:
        layout, fittings, lines = self.layout, self.body.fittings, self.body.stays.lines
        near, far = HOOD_START - 2, fittings.hood_length + 2
        hood = centred(
            layout.width + 4, *((near, far) if layout.flue_at_front else (layout.depth - far, layout.depth - near))
        )
        outer, reach = layout.half_width - LIP + 3, LUG_LENGTH / 2 + _GAP
        inner = outer - mm(lifting_hole(self.body).thickness) - 6
        slots = [
            between(left, right, y - reach, y + reach)
            for left, right in ((inner, outer), (-outer, -inner))
            for y in (lines[0], lines[-1])
        ]
        flange, sensor = (
            HoleGrid(self.flange_hole, fittings.flow_x, fittings.flow_y),
            HoleGrid(_SOCKET_HOLE, fittings.sensor_x, fittings.sensor_y),
        )
        return _apart_or_joined(centred(2 * half, front, rear), flange, sensor, [hood, *slots])

    def _air_holes(self, first: float, pitch: float) -> tuple[HoleGrid, ...]:
        firing = self.layout.firing
        return (HoleGrid(math.ceil(mm(firing.air_pipe.diameter) + _GAP), first, firing.air_axis, 2, pitch),)

    def _slab(self, code: str, name: str, face: _Face) -> Plate:
        box = face.outline.box
        return Plate(
            code=code,
            name=name,
            material=Material("MW 80", WOOL_DENSITY),
            standard="EN 14303",
            bought=True,
            size=verbatim(sizes(self.wool, box.width, box.height)),
            colour=(0.85, 0.78, 0.35),
            outline=face.outline,
            thickness=self.wool,
            holes=face.holes,
            cutouts=face.cutouts,
        )

    def _panel(self, code: str, name: str, face: _Face) -> Plate:
        return Plate(
            code=code,
            name=name,
            material=_ZINC_COATED,
            colour=_PANEL_GREY,
            outline=face.outline,
            thickness=CASING_SHEET,
            holes=face.holes,
            cutouts=face.cutouts,
        )

    def _side_panel(self, code: str, name: str, holes: tuple[HoleGrid, ...]) -> BentSheet:
        """Its lips lap over the front, rear and top panels."""
        lip, length = Flange(_RETURN_LIP), self.rear - self.front + 2 * self.wool + 4 * CASING_SHEET
        return BentSheet(
            code=code,
            name=name,
            material=_ZINC_COATED,
            colour=_PANEL_GREY,
            length=length,
            width=self.top + 2 * CASING_SHEET,
            thickness=CASING_SHEET,
            left=lip,
            right=lip,
            back=lip,
            holes=holes,
        )

    def assembly(self) -> Assembly:
        layout, wool, half = self.layout, self.wool, self.half
        front, rear, narrow = self.front - wool, self.rear + wool, half - _EDGE_PLAY
        primary, secondary = layout.firing.air_inlets
        side = between(self.front, self.rear, 0, layout.height)
        casing = Assembly("80", "Casing with insulation")
        casing.add(
            self._panel("80.1", "Front panel", self._front_face(narrow)),
            across(front - CASING_SHEET, CASING_SHEET),
            explode=(0, -700, 0),
        )
        casing.add(
            self._panel("80.2", "Rear panel", self._rear_face(narrow)), across(rear, CASING_SHEET), explode=(0, 700, 0)
        )
        casing.add(
            self._panel("80.3", "Top panel", self._top_face(narrow, front, rear)), at(z=self.top), explode=(0, 0, 700)
        )
        left = self._side_panel("80.4", "Side panel, left", ())
        casing.add(left, at(-half - CASING_SHEET, front - 2 * CASING_SHEET, z_axis=X, x_axis=Y), explode=(-700, 0, 0))
        right = self._side_panel(
            "80.5", "Side panel, right", self._air_holes(rear + 2 * CASING_SHEET - secondary, secondary - primary)
        )
        casing.add(
            right, at(half + CASING_SHEET, rear + 2 * CASING_SHEET, z_axis=MINUS_X, x_axis=MINUS_Y), explode=(700, 0, 0)
        )
        casing.add(
            self._slab("81.1", "Stone wool, front", self._front_face(half)), across(front, wool), explode=(0, -300, 0)
        )
        casing.add(
            self._slab("81.2", "Stone wool, rear", self._rear_face(half)), across(self.rear, wool), explode=(0, 300, 0)
        )
        casing.add(
            self._slab("81.3", "Stone wool, top", self._top_face(half, self.front, self.rear)),
            at(z=layout.height),
            explode=(0, 0, 300),
        )
        casing.add(self._slab("81.4", "Stone wool, left", _Face(side)), along(-half), explode=(-300, 0, 0))
        casing.add(
            self._slab("81.5", "Stone wool, right", _Face(side, self._air_holes(primary, secondary - primary))),
            along(layout.half_width),
            explode=(300, 0, 0),
        )
        casing.sections.append(CuttingPlane((0, layout.depth / 2, 0), Y))
        casing.dimensions.append(
            KeyDimension((-layout.half_width, layout.depth / 2, 0), (layout.half_width, layout.depth / 2, 0), "x")
        )
        casing.notes += [
            "Cut the wool to the openings of its panel.",
            "The casing stands on the floor. Put up the end panels, then the top, then the sides.",
            Note(
                "Join the panels through the lips of the side panels with {count} self-drilling screws ISO 15480 "
                "ST4.2 × 16, about 250 mm apart.",
                {"count": str(2 * (2 * math.ceil(self.top / 250) + math.ceil((rear - front) / 250) + 3))},
            ),
        ]
        return casing
