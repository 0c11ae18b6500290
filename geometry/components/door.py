"""A hinged door: a folded tray that holds an insulating board and seats on a flat wall.

The tray's outer face is z = 0 and the wall is at z = `Door.depth`. x is centred; y rises from the lower edge.
"""

from dataclasses import dataclass

from calc.machines.biomass_boiler.arrangement import BOARD_DENSITY, DOOR_KNOB, DOOR_SEAL, DOOR_SHEET
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import ZINC
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.envelope import Block, Cylinder, Envelope
from geometry.parts.part import Colour, Material, sizes
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, Words, figure, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import X, Z, at

OVERLAP = 25.0  # The door reaches this far past its opening.
FITTING_ROOM = 42.0  # taken by hinges and clamps beside the door
BOARD = Material("CaSi 1100", BOARD_DENSITY)
BOARD_WHITE: Colour = (0.92, 0.9, 0.84)
_DOOR_RED: Colour = (0.62, 0.16, 0.12)
_SIGHT_HOLE, _FITTING_EDGE, _FITTING_PITCH = 40.0, 55.0, 700.0


@dataclass(frozen=True)
class Door:
    code: str
    name: Words
    opening_width: float
    opening_height: float
    board: float
    sight_height: float | None = None  # of a sight glass above the lower edge

    @property
    def width(self) -> float:
        return self.opening_width + 2 * OVERLAP

    @property
    def height(self) -> float:
        return self.opening_height + 2 * OVERLAP

    @property
    def depth(self) -> float:
        return DOOR_SHEET + self.board + DOOR_SEAL


def insulating_board(
    code: str, name: Words, outline: Outline, thickness: float, holes: tuple[HoleGrid, ...] = ()
) -> Plate:
    """One without holes is bought cut to size."""
    size = Note("Board {size}", {"size": sizes(thickness, outline.box.width, outline.box.height)})
    return Plate(
        code=code,
        name=name,
        material=BOARD,
        bought=not holes,
        size=size,
        colour=BOARD_WHITE,
        outline=outline,
        thickness=thickness,
        holes=holes,
    )


def _hinge(depth: float) -> Envelope:
    """Its pin lies at the door's outer face, so that a thick door swings clear of the casing."""
    return Envelope(
        code=f"HINGE-{figure(depth)}",
        name="Weld-on hinge",
        material=Material.of("S235JR"),
        size=verbatim(sizes(80, depth)),
        colour=ZINC,
        bodies=(Block((0, -40, 12), (12, 80, depth - 12)), Cylinder(20, (18, -40, 14), (18, 40, 14))),
    )


def _clamp(depth: float) -> Envelope:
    return Envelope(
        code=f"CLAMP-{figure(depth)}",
        name="Door clamp with plastic knob",
        material=Material.of("S235JR"),
        size=verbatim(f"M12 × {figure(depth)}"),
        colour=(0.15, 0.15, 0.15),
        bodies=(
            Block((-30, -20, 12), (30, 40, 10)),
            Cylinder(12, (-18, 0, -5), (-18, 0, depth)),
            Cylinder(40, (-18, 0, -DOOR_KNOB), (-18, 0, -5)),
        ),
    )


def _seal(door: Door) -> Plate:
    return Plate(
        code=f"{door.code}.3",
        name="Glass-fibre tape",
        material=Material("E-glass", 800),
        bought=True,
        size=verbatim(sizes(OVERLAP, DOOR_SEAL, 2 * (door.width + door.opening_height))),
        colour=(0.25, 0.25, 0.25),
        outline=Outline.rectangle(door.width, door.height, -door.width / 2),
        thickness=DOOR_SEAL,
        cutouts=(Outline.rectangle(door.opening_width, door.opening_height, -door.opening_width / 2, OVERLAP),),
    )


def _add_fittings(assembly: Assembly, door: Door, tray: BentSheet) -> None:
    span, half = door.height - 2 * _FITTING_EDGE, door.width / 2
    gaps = 1 + int(span // _FITTING_PITCH)
    pitch = span // gaps
    heights = [_FITTING_EDGE + index * pitch for index in range(gaps + 1)]
    for fitting, x, run in ((_hinge(door.depth), half, 80), (_clamp(door.depth), -half, 40)):
        for y in heights:
            assembly.add(fitting, at(x, y))
        points = tuple((x, y, 12.0) for y in heights)
        assembly.welds.append(Weld((fitting.code, tray.code), Seam.FILLET, 3, points, count=len(heights), length=run))
    assembly.dimensions += [
        KeyDimension((-half + 6, 0, 0), (-half - 18, heights[0], -DOOR_KNOB), "y"),
        KeyDimension((-half - 18, heights[0], -DOOR_KNOB), (-half - 18, heights[-1], -DOOR_KNOB), "y", pitches=gaps),
    ]


def hinged_door(door: Door) -> Assembly:
    half, rim, inset = door.width / 2, Flange(DOOR_SHEET + door.board), 2 * DOOR_SHEET
    sight = () if door.sight_height is None else (HoleGrid(_SIGHT_HOLE, half, door.sight_height),)
    tray = BentSheet(
        code=f"{door.code}.1",
        name="Door tray",
        material=Material.of("S235JR"),
        colour=_DOOR_RED,
        length=door.width,
        width=door.height,
        thickness=DOOR_SHEET,
        left=rim,
        right=rim,
        front=rim,
        back=rim,
        closed_corners=True,
        holes=sight,
    )
    outline = Outline.rectangle(door.width - 2 * inset, door.height - 2 * inset, inset, inset)
    assembly = Assembly(door.code, door.name, sections=[CuttingPlane((0, 0, 0), X)])
    assembly.add(tray, at(-half))
    assembly.add(insulating_board(f"{door.code}.2", "Door board", outline, door.board, sight), at(-half, 0, DOOR_SHEET))
    assembly.add(_seal(door), at(z=DOOR_SHEET + door.board))
    if door.sight_height is not None:
        glass = Envelope(
            code=f"{door.code}.4",
            name="Sight glass with shutter",
            material=Material.of("1.4301"),
            size=verbatim(f"⌀{figure(_SIGHT_HOLE)}"),
            stated_mass=0.4,
            bodies=(Cylinder(70, (0, 0, -15), (0, 0, 0)),),
        )
        assembly.add(glass, at(0, door.sight_height, z_axis=Z))
    corners = tuple(
        (x, y, door.board / 2)
        for x in (-half + DOOR_SHEET, half - DOOR_SHEET)
        for y in (DOOR_SHEET, door.height - DOOR_SHEET)
    )
    assembly.welds.append(Weld((tray.code, tray.code), Seam.FILLET, 3, corners, count=4, length=door.board))
    _add_fittings(assembly, door, tray)
    assembly.notes += [
        "Each hinge is level with a clamp. Both reach to the face of the tape.",
        "Bed the board in refractory adhesive, pack its edges with fibre and glue the tape on.",
    ]
    if door.sight_height is not None:
        assembly.notes.append("Drill the tray to suit the sight glass, and screw that on before the board goes in.")
    return assembly
