"""The frame: fixed plate with its nozzles, pressure plate, rear column, guide bars and tie bolts."""

import math
from dataclasses import replace

from calc.base.units import mm
from calc.components.refrigeration.lines import LINE_STEEL
from calc.machines.plate_condenser.hardware import (
    ANCHOR_GAUGE,
    BAR_STEEL,
    COLUMN_STEEL,
    FLOOR_GAP,
    FOOT,
    FOOT_THICKNESS,
    beyond_plate,
)
from calc.standards.flanges import BoltSize, bolt
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import ZINC, nut, washer
from geometry.components.nozzle import Host, Nozzle, Service, add_nozzle
from geometry.components.pipework import LINE_WELDS, add_stub, declare_weld_end, hole_for
from geometry.machines.plate_condenser.layout import ANCHOR_HOLE, Layout
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.parts.envelope import Cylinder, Envelope
from geometry.parts.part import Colour, Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.turned import Turned
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, figure, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, Placement, X, Y, at

LIFTING_HOLE, LIFTING_EDGE = 30.0, 38.0
_FRAME_BLUE: Colour = (0.2, 0.36, 0.58)


def _thread_holes(layout: Layout) -> HoleGrid:
    """For the ends of the guide bars."""
    return layout.bar_holes(mm(bolt(layout.condenser.carrier.thread).clearance_hole))


def _tie_holes(layout: Layout) -> HoleGrid:
    frame = layout.condenser.frame
    span, pitch, count = mm(frame.span), mm(frame.bolt_pitch), frame.bolts_per_side
    return HoleGrid(mm(frame.bolt.clearance_hole), -span / 2, -pitch * (count - 1) / 2, 2, span, count, pitch)


def _frame_plate(layout: Layout, code: str, name: str, holes: tuple[HoleGrid, ...]) -> Plate:
    width, height = layout.frame_width, layout.frame_height
    span = mm(layout.condenser.frame.span)
    lifting = HoleGrid(LIFTING_HOLE, -span / 2, height / 2 - LIFTING_EDGE, 2, span, note="for lifting")
    return Plate(
        code=code,
        name=name,
        material=Material.of(layout.condenser.frame.material.grade),
        standard="EN 10028-2",
        colour=_FRAME_BLUE,
        outline=Outline.rectangle(width, height, -width / 2, -height / 2),
        thickness=layout.thickness,
        holes=(_tie_holes(layout), lifting, *holes),
        notes=("The face towards the pack is to be flat within 0.3 mm.",),
    )


def pressure_plate(layout: Layout, code: str) -> Plate:
    return _frame_plate(layout, code, "Pressure plate", (layout.bar_holes(layout.guide_bar + 1),))


def foot(layout: Layout, code: str) -> Bar:
    return Bar(
        code=code,
        name="Foot",
        material=Material.of("S235JR"),
        standard="EN 10056-1",
        colour=_FRAME_BLUE,
        profile=Profile.angle(FOOT, FOOT, FOOT_THICKNESS),
        length=layout.frame_width,
        holes=(BarHoles(ANCHOR_HOLE, "y", ANCHOR_GAUGE, 30, 2, layout.anchor_pitch),),
    )


def _add_foot(assembly: Assembly, layout: Layout, angle: Bar, host: Plate, heel: Placement) -> None:
    """`heel` is at the middle of the foot's heel, with x along its flat leg."""
    assembly.add(angle, heel @ at(0, angle.length / 2, z_axis=MINUS_Y))
    half = host.outline.box.width / 2
    points = tuple(heel.point((0, y, z)) for y in (-half / 2, half / 2) for z in (FOOT, FLOOR_GAP))
    assembly.welds.append(Weld((angle.code, host.code), Seam.FILLET, 5, points, length=2 * half, count=2))
    assembly.dimensions.append(KeyDimension(heel.point((0, half, 0)), heel.point((0, half, FLOOR_GAP)), "z"))


def fixed_plate(layout: Layout, code: str, angle: Bar) -> Assembly:
    """Gas enters at the top and water at the bottom."""
    ports, y, z = layout.condenser.ports, layout.port_y, layout.port_z
    holes = (
        _thread_holes(layout),
        HoleGrid(hole_for(ports.gas.size), -y, z),
        HoleGrid(hole_for(ports.condensate.size), -y, -z),
        HoleGrid(hole_for(ports.water.size), y, -z, rows=2, pitch_y=2 * z),
    )
    plate = _frame_plate(layout, f"{code}.1", "Fixed plate", holes)
    depths = {figure(hole_for(line.size)): _groove(mm(line.size.wall)) for line in vars(ports).values()}
    grooves = Note(
        "Seen from the pack. On this face, bevel the nozzle holes at 50° to these depths: {size}.",
        {"size": "; ".join(f"⌀{hole}: {figure(depth)}" for hole, depth in depths.items())},
    )
    plate = replace(plate, notes=(*plate.notes, grooves))
    assembly = Assembly(code, "Fixed plate with nozzles")
    assembly.add(plate, layout.across(0))
    _add_nozzles(assembly, layout, Host(plate.code, layout.thickness))
    _add_foot(assembly, layout, angle, plate, at(x_axis=MINUS_X))
    assembly.sections += [CuttingPlane((0, side * y, 0), Y) for side in (-1, 1)]
    assembly.notes += [
        LINE_WELDS,
        "Flange holes straddle the centre lines.",
        "Grind the nozzle welds flush on the face towards the pack, and check its flatness afterwards.",
    ]
    return assembly


def _add_nozzles(assembly: Assembly, layout: Layout, host: Host) -> None:
    condenser, code = layout.condenser, assembly.code
    ports, flange = condenser.ports, condenser.water_flange
    projection = layout.projection

    def seat(side: int, level: int) -> Placement:
        return at(0, side * layout.port_y, layout.centre_height + level * layout.port_z, z_axis=MINUS_X)

    same = ports.gas.size == ports.condensate.size
    for line, number, level, service in (
        (ports.gas, 2, 1, Service("N1", "Refrigerant inlet", "in")),
        (ports.condensate, 2 if same else 3, -1, Service("N2", "Refrigerant outlet", "out")),
    ):
        end = add_stub(assembly, f"{code}.{number}", line.size, projection, host, seat(-1, level))
        declare_weld_end(assembly, service, line.size, end)
    nozzle = Nozzle(f"{code}.4", flange, mm(ports.water.size.wall), projection, Material.of(LINE_STEEL))
    add_nozzle(assembly, nozzle, host, seat(1, -1), Service("N3", "Hot water inlet", "in"))
    add_nozzle(assembly, nozzle, host, seat(1, 1), Service("N4", "Hot water outlet", "out"))
    _weld_from_both_faces(assembly, host)
    gas, outlet, water, _ = (connection.point for connection in assembly.connections)
    assembly.dimensions += [
        KeyDimension(gas, (0, gas[1], FLOOR_GAP + layout.frame_height), "x"),
        KeyDimension((0, -layout.frame_width / 2, 0), outlet, "z"),
        KeyDimension(outlet, gas, "z"),
        KeyDimension(outlet, water, "y"),
    ]


def _groove(pipe_wall: float) -> float:
    return math.ceil(pipe_wall) + 2.0


def _weld_from_both_faces(assembly: Assembly, host: Host) -> None:
    """A groove through so thick a plate would reach the tie bolts: a fillet outside and a shallow groove inside."""
    walls = {child.item.code: child.item.wall for child in assembly.children if isinstance(child.item, Pipe)}
    for index, weld in enumerate(tuple(assembly.welds)):
        if weld.between[1] == host.code:
            depth = _groove(walls[weld.between[0]])
            inside = tuple((host.wall, y, z) for _, y, z in weld.points)
            assembly.welds[index] = replace(weld, seam=Seam.FILLET, size=depth - 1, process="135")
            assembly.welds.append(replace(weld, size=depth, points=inside, process="141"))


def column(layout: Layout, code: str, angle: Bar) -> Assembly:
    carrier, height = layout.condenser.carrier, layout.frame_height
    width, thickness = mm(carrier.column_width), mm(carrier.column_thickness)
    plate = Plate(
        code=f"{code}.1",
        name="Column",
        material=Material.of(COLUMN_STEEL),
        colour=_FRAME_BLUE,
        outline=Outline.rectangle(width, height, -width / 2, -height / 2),
        thickness=thickness,
        holes=(_thread_holes(layout),),
    )
    assembly = Assembly(code, "Column with foot")
    assembly.add(plate, layout.across(0))
    _add_foot(assembly, layout, angle, plate, at(thickness))
    edge = (thickness, -width / 2, FOOT)
    assembly.dimensions.append(KeyDimension((thickness, -angle.length / 2, FOOT), edge, "y"))
    return assembly


def _add_nuts(assembly: Assembly, size: BoltSize, y: float, z: float, far: float) -> None:
    """On the outer face of the fixed plate, and on the face at `far`."""
    for face in (at(0, y, z, z_axis=MINUS_X), at(far, y, z, z_axis=X)):
        assembly.add(washer(size), face)
        assembly.add(nut(size), face @ at(z=mm(size.washer_thickness)))


def add_guide_bars(assembly: Assembly, layout: Layout, code: str) -> None:
    size, radius = bolt(layout.condenser.carrier.thread), layout.guide_bar / 2
    thread, out, far = mm(size.diameter) / 2, beyond_plate(size), layout.column_back
    near, shoulder, end = out + layout.thickness, out + layout.column, far + 2 * out
    steps = [(thread, 0), (thread, near), (radius, near), (radius, shoulder), (thread, shoulder)]
    bar = Turned(
        code=code,
        name="Guide bar",
        material=Material.of(BAR_STEEL),
        profile=Outline.polygon([(0, 0), *steps, (thread, end), (0, end)]),
        threads=((2 * thread, size.label),),
    )
    for _, z in _thread_holes(layout).centres:
        assembly.add(bar, at(-out, 0, layout.centre_height + z, z_axis=X))
        _add_nuts(assembly, size, 0, layout.centre_height + z, far)


def add_tie_bolts(assembly: Assembly, layout: Layout, code: str) -> None:
    size, far = layout.condenser.frame.bolt, layout.pack_end + layout.thickness
    length = layout.tie_length
    rod = Envelope(
        code=code,
        name="Tie bolt, threaded rod",
        material=replace(Material.of("S235JR"), name="8.8"),
        standard="DIN 976-1",
        size=verbatim(f"{size.label} × {figure(length)}"),
        colour=ZINC,
        bodies=(Cylinder(mm(size.diameter), (0, 0, 0), (length, 0, 0)),),
    )
    for y, z in _tie_holes(layout).centres:
        assembly.add(rod, at(-beyond_plate(size), y, layout.centre_height + z))
        _add_nuts(assembly, size, y, layout.centre_height + z, far)
