"""One coil: fins, tubes, return bends and headers in their casing."""

import math
from dataclasses import replace
from itertools import pairwise

from calc.base.units import mm
from calc.components.coil import Position
from calc.components.refrigeration.lines import Manifold
from calc.machines.air_condenser.hardware import BEND_LEG, HEADER_REACH, OVERHANG, SHEET
from geometry.assembly.markup import Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.manifold import Branches, manifold_assembly
from geometry.components.nozzle import Service, ring
from geometry.components.pipework import HOT_GAS, LIQUID, Port, declare_weld_end
from geometry.components.pressure_marking import pressure_test_note
from geometry.machines.air_condenser.casing import add_casing
from geometry.machines.air_condenser.circuiting import circuiting_diagram
from geometry.machines.air_condenser.layout import Layout
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import STEEL_GREY, Colour, Material
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.note import Note, Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Z, Placement, X, Y, Z, at

_COPPER: Colour = (0.76, 0.46, 0.3)
_ALUMINIUM: Colour = (0.82, 0.84, 0.86)
_COLLAR_CLEARANCE = 0.2
_BRAZING_CLEARANCE = 0.2
_STUB_PROTRUSION = 1.5
_SOCKET_DEPTH = 8.0
_BEND_SPRING = 0.5  # by which a return bend gives, to suit a slightly different pitch


def coil_assembly(layout: Layout, code: str) -> Assembly:
    coil, assembly = layout.condenser.coil, Assembly(code, "Condenser coil")
    tube = Pipe(
        code=f"{code}.2",
        name="Coil tube",
        material=Material.of(coil.tube.material.grade),
        standard=coil.tube.material.standard("tube"),
        colour=_COPPER if coil.tube.material.kind == "copper" else STEEL_GREY,
        diameter=mm(coil.tube.diameter),
        wall=mm(coil.tube.thickness),
        length=layout.length + 2 * OVERHANG,
        notes=_tube_notes(layout),
    )
    _add_fins(assembly, layout, f"{code}.1")
    for row in range(coil.rows):
        for column in range(coil.per_row):
            assembly.add(tube, at(-OVERHANG, *layout.centre(Position(row, column)), z_axis=X))
    _add_return_bends(assembly, layout, tube, f"{code}.3")
    _add_header(assembly, layout, tube, f"{code}.4", inlet=True)
    _add_header(assembly, layout, tube, f"{code}.5", inlet=False)
    add_casing(assembly, layout, f"{code}.6")
    _mark_up(assembly, layout)
    return assembly


def _tube_notes(layout: Layout) -> tuple[Words, ...]:
    shrinkage = "This is the length after expanding: add for shrinkage."
    if not _is_brazed(layout):
        return (shrinkage,)
    socket = {"bore": mm(layout.condenser.coil.tube.diameter) + _BRAZING_CLEARANCE, "depth": _SOCKET_DEPTH}
    return shrinkage, Note("Beyond it, form a socket at each end: ⌀{bore} inside, {depth} deep.", socket)


def _add_fins(assembly: Assembly, layout: Layout, code: str) -> None:
    coil = layout.condenser.coil
    pitch, thickness, (y, z) = mm(coil.bank.fin_pitch), mm(coil.bank.fin_thickness), layout.fin_corner
    fin = Plate(
        code=code,
        name="Fin",
        material=Material.of(coil.fin_material.grade),
        colour=_ALUMINIUM,
        outline=Outline.rectangle(mm(coil.width), mm(coil.depth)),
        thickness=thickness,
        holes=layout.tube_holes(_COLLAR_CLEARANCE, -y, -z),
        notes=(
            Note(
                "Holes are shown as formed. Draw each into a collar {height} mm high, which spaces the fins.",
                {"height": pitch - thickness},
            ),
        ),
    )
    starts = [0, *(index * layout.bay + 2 * SHEET for index in range(1, layout.bays))]  # past the plate and its bend
    ends = [*(index * layout.bay for index in range(1, layout.bays)), layout.length]
    for start, end in zip(starts, ends, strict=True):
        count = math.floor((end - start - thickness) / pitch) + 1
        first = (start + end - (count - 1) * pitch - thickness) / 2
        assembly.add_pack(fin, at(first, y, z, z_axis=X, x_axis=Y), (pitch, 0, 0), count)


def _joint(between: tuple[str, str], tube: Pipe, place: Placement, count: int, *, brazed: bool) -> Weld:
    seam, process = (Seam.BRAZED, "912") if brazed else (Seam.SQUARE, "141")
    points, length = ring(place, tube.diameter), math.pi * tube.diameter
    return Weld(between, seam, tube.wall, points, process=process, count=count, length=length, all_round=True)


def _is_brazed(layout: Layout) -> bool:
    return layout.condenser.coil.tube.material.kind == "copper"


def _add_return_bends(assembly: Assembly, layout: Layout, tube: Pipe, code: str) -> None:
    """One bend serves within and between the rows where their pitches are nearly equal, as they usually are."""
    coil = layout.condenser.coil
    across = mm(coil.bank.pitch_across)
    diagonal = round(math.hypot(across / 2, mm(coil.bank.pitch_along)), 6)
    within = between = _return_bend(tube, f"{code}1", "Return bend", across)
    if abs(diagonal - across) > _BEND_SPRING:
        within = replace(within, name="Return bend within a row")
        between = _return_bend(tube, f"{code}2", "Return bend between rows", diagonal)
    seats: dict[str, list[Placement]] = {}
    for circuit in map(coil.circuit, range(coil.circuits)):
        for index, (start, end) in enumerate(pairwise(circuit)):
            bend, first, second = within if start.row == end.row else between, *map(layout.centre, (start, end))
            x, outward = (-OVERHANG, MINUS_X) if index % 2 else (layout.length + OVERHANG, X)
            seat = at(x, *first, z_axis=outward, x_axis=(0, second[0] - first[0], second[1] - first[1]))
            assembly.add(bend, seat.shifted(seat.direction((math.dist(first, second) / 2 - bend.radius, 0, 0))))
            seats.setdefault(bend.code, []).append(seat)
    for bend_code, own in seats.items():
        assembly.welds.append(_joint((bend_code, tube.code), tube, own[0], 2 * len(own), brazed=_is_brazed(layout)))


def _return_bend(tube: Pipe, code: str, name: str, pitch: float) -> BentTube:
    reach = BEND_LEG + pitch / 2
    return BentTube(
        code=code,
        name=name,
        material=tube.material,
        standard=tube.standard,
        colour=tube.colour,
        diameter=tube.diameter,
        wall=tube.wall,
        path=((0, 0, 0), (0, 0, reach), (pitch, 0, reach), (pitch, 0, 0)),
        radius=pitch / 2,
    )


def _add_header(assembly: Assembly, layout: Layout, tube: Pipe, code: str, *, inlet: bool) -> None:
    """The inlet's nozzle points up and the outlet's down; each header runs along y."""
    condenser, coil = layout.condenser, layout.condenser.coil
    manifold: Manifold = condenser.inlet_header if inlet else condenser.outlet_header
    x, z = layout.inlet_axis if inlet else layout.outlet_axis
    first = layout.centre(coil.circuit(0)[0 if inlet else -1])[0] + HEADER_REACH
    pitch, length = mm(coil.bank.pitch_across) * coil.per_row / coil.circuits, layout.width + 2 * HEADER_REACH
    holes = Opening(tube.diameter + _BRAZING_CLEARANCE, first, 90 if inlet else 270, coil.circuits, pitch)
    header = manifold_assembly(
        code,
        "Inlet header" if inlet else "Outlet header",
        manifold,
        length,
        Branches(length / 2),
        colour=HOT_GAS if inlet else LIQUID,
        closed=True,
        holes=(holes,),
    )
    _add_connectors(header, replace(tube, code=f"{code}.4"), manifold, holes, -OVERHANG - x, brazed=_is_brazed(layout))
    direction = Z if inlet else MINUS_Z
    place = at(x, -HEADER_REACH, z, z_axis=direction, x_axis=Y)
    assembly.add(header, place)
    seat = at(-OVERHANG, first - HEADER_REACH, z, z_axis=X)
    assembly.welds.append(_joint((code, tube.code), tube, seat, coil.circuits, brazed=_is_brazed(layout)))
    service = Service("N1", "Refrigerant inlet", "in") if inlet else Service("N2", "Refrigerant outlet", "out")
    declare_weld_end(assembly, service, manifold.branch, Port(place.point((length / 2, 0, manifold.reach)), direction))


def _add_connectors(
    header: Assembly, tube: Pipe, manifold: Manifold, holes: Opening, reach: float, *, brazed: bool
) -> None:
    """Short tubes from the header to the coil, `reach` from its axis."""
    bore, side = mm(manifold.size.bore), -1 if holes.angle == 90 else 1
    inner = math.floor(math.sqrt(bore**2 - tube.diameter**2) / 2 - _STUB_PROTRUSION)
    connector = replace(tube, name="Connecting tube", length=reach - inner, notes=())
    for x in holes.stations:
        header.add(connector, at(x, side * inner, z_axis=(0, side, 0)))
    seat = at(holes.z, side * mm(manifold.size.diameter) / 2, z_axis=(0, side, 0))
    joint = _joint((connector.code, f"{header.code}.1"), tube, seat, holes.count, brazed=brazed)
    header.welds.append(joint if brazed else replace(joint, seam=Seam.FILLET, size=2))
    first, last = ((x, side * reach, 0) for x in (holes.stations[0], holes.stations[-1]))
    header.dimensions += [KeyDimension((0, 0, 0), first, "x"), KeyDimension((0, 0, 0), first, "y")]
    if holes.count > 1:
        header.dimensions.append(KeyDimension(first, last, "x", pitches=holes.count - 1))
    if brazed:
        header.notes.append("Braze copper to steel with a silver alloy free of phosphorus, after all welding.")


def _mark_up(assembly: Assembly, layout: Layout) -> None:
    condenser, top = layout.condenser, layout.height
    inlet, outlet = (connection.point for connection in assembly.connections)
    assembly.dimensions += [
        KeyDimension((0, 0, top), (layout.length, 0, top), "x", tolerance="±2"),
        KeyDimension((0, 0, top), (0, layout.width, top), "y"),
        KeyDimension(inlet, (0, 0, top), "x"),
        KeyDimension(outlet, (0, 0, 0), "x"),
        KeyDimension((0, 0, top), inlet, "y"),
    ]
    if layout.bays > 1:
        last = ((layout.bays - 1) * layout.bay, 0, top)
        assembly.dimensions.append(KeyDimension((0, 0, top), last, "x", pitches=layout.bays - 1))
    y = layout.centre(Position(0, 0))[0]
    assembly.details += [
        Detail((-layout.nose / 2 + 20, y, top / 2), layout.nose / 2 + 60, Y, title="Header end"),
        Detail((layout.length + 20, y, top / 2), 0.65 * top, Y, title="Far end"),
    ]
    assembly.diagrams.append(circuiting_diagram(condenser.coil))
    assembly.notes += [
        Note(
            "Lace the tubes through tube plates and fins, at a fin pitch of {pitch} mm, and expand them.",
            {"pitch": mm(condenser.coil.bank.fin_pitch)},
        ),
        "Fit the return bends by the circuiting diagram, purging with nitrogen; then headers, then side walls.",
        *(("Braze copper to copper with a copper-phosphorus filler, ISO 17672.",) if _is_brazed(layout) else ()),
        "Line the holes for the headers with an elastomer strip.",
        "Weld the nameplate bracket to the side wall before fitting it, and repair the zinc.",
        pressure_test_note(condenser.test_pressure),
    ]
