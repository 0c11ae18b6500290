"""A bolted head. The flange face lies in x = 0, and the head reaches along `outward`."""

import math
from dataclasses import dataclass, replace

from calc.base.units import mm
from calc.components.exchanger.heads import Head, HeadNozzle
from calc.components.exchanger.mechanical import Exchanger, drain_thread
from calc.components.exchanger.service import Side
from calc.components.exchanger.spec import Drain
from geometry.assembly.markup import Connection, CuttingPlane, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.cylinder import BEVELLED_OPENINGS, DOWN, SEAM_ANGLES, UP, cylinder, host_of
from geometry.components.exchanger.fittings import PRESSURE_WELDS, VENT, nozzle_of, socket_material
from geometry.components.exchanger.partitions import orientation_notes, partition
from geometry.components.flange import weld_neck_flange
from geometry.components.nozzle import (
    Host,
    Nozzle,
    Service,
    add_nozzle,
    add_socket,
    bevel_for,
    butt_weld,
    connect_flange,
    opening_for,
    ring,
)
from geometry.parts.part import Material, Part
from geometry.parts.pipe import Opening, RolledShell
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, MINUS_Z, ORIGIN, Placement, Y, Z, at

_LIFTED_BY_HAND = 250  # mm of diameter
_SLINGS = "Lift the head by soft slings round its cylinder, never by the partitions or the sockets."
_OFF_THE_AXIS = (
    "Partitions are dimensioned to their upper faces. Off the axis they leave a wedge at the wall: "
    "fill it with weld before the fillet."
)
_NARROW_CHAMBERS = (
    "Weld the partitions in from both ends of the cylinder before closing it. Finish their seams from "
    "the side nearer the axis."
)
_TORCH_ROOM = 150.0  # a lower compartment can only be welded from the one beside it


@dataclass(frozen=True)
class HeadRole:
    prefix: str  # of the codes: the front head is 50 and the rear one 60, with the parts they share from 51
    front: bool
    mark: str
    drain: Drain
    vented: bool = True  # vents, drains and weep holes; not for a refrigerant

    @property
    def own(self) -> str:
        return f"{self.prefix}{5 if self.front else 6}"

    @property
    def shared(self) -> str:
        return f"{self.prefix}5"

    @property
    def frame(self) -> Placement:
        """z along the axis away from the tubesheet, y up."""
        sign = -1 if self.front else 1
        return at(z_axis=(sign, 0, 0), x_axis=(0, sign, 0))


@dataclass(frozen=True)
class HeadModel:
    head: Head
    role: HeadRole
    assembly: Assembly
    connections: list[Connection]
    faces: dict[str, Placement]  # by mark
    turn: Placement = ORIGIN  # of the assembly, where the front head serves at the rear too


def head_pair(exchanger: Exchanger, prefix: str, mark: str, *, vented: bool) -> tuple[HeadModel, HeadModel]:
    """Front and rear. The tube-side inlet is N3 and the outlet N4."""
    side = exchanger.service.tube
    front = _head_model(exchanger.front, HeadRole(prefix, True, mark, exchanger.head_drain, vented), side)
    rear = _head_model(exchanger.rear, HeadRole(prefix, False, mark, exchanger.head_drain, vented), side)
    if not exchanger.rear.nozzles or side.inlet_dn != side.outlet_dn or exchanger.head_drain != "plugged":
        return front, rear
    # With one pass the rear head is the front one again, upside down if its nozzle is radial. What a connection
    # serves then depends on the end, so only the exchanger's sheet names it.
    both = replace(front.assembly, name="Head", connections=[])
    turn = at(z_axis=Z if exchanger.hardware.casing.axial_nozzles else MINUS_Z, x_axis=MINUS_X)
    return replace(front, assembly=both), replace(rear, assembly=both, turn=turn)


def _head_model(head: Head, role: HeadRole, side: Side) -> HeadModel:
    assembly, frame = Assembly(f"{role.own}0", "Front head" if role.front else "Rear head"), role.frame
    model = HeadModel(head, role, assembly, assembly.connections, {})
    diameter, wall = mm(head.cylinder.diameter), mm(head.cylinder.thickness)
    start, depth = mm(head.flange.height), mm(head.flange.height + head.cylinder_length)
    flange = weld_neck_flange(f"{role.shared}1", head.flange, wall)
    assembly.add(flange, frame @ at(z_axis=MINUS_Z))
    barrel = _add_cylinder(model, side)
    end = _end(f"{role.shared}3", head)
    assembly.add(end, frame @ at(z=depth))
    assembly.welds.append(butt_weld((flange.code, barrel.code), frame, diameter, wall, start))
    if head.kind == "flat":
        points = ring(frame, diameter, depth)
        assembly.welds.append(
            Weld((barrel.code, end.code), Seam.BEVEL, wall, points, length=math.pi * diameter, all_round=True)
        )
    else:
        thinner = min(wall, mm(head.end.thickness))
        assembly.welds.append(butt_weld((barrel.code, end.code), frame, diameter, thinner, depth))
    for nozzle in head.nozzles:
        if nozzle.position == "axis":
            _add_axial_nozzle(model, nozzle, end, side)
    _add_partitions(assembly, head, role, end, barrel.code)
    assembly.sections.append(CuttingPlane((0, 0, 0), Y))
    assembly.notes += ["Flange holes straddle the centre lines.", *orientation_notes(head), PRESSURE_WELDS]
    if diameter > _LIFTED_BY_HAND:
        assembly.notes.append(_SLINGS)
    if head.kind == "cone" and head.cylinder.form == "plate":
        assembly.notes.append("Set the cone's long seam at least 100 mm from that of the cylinder.")
    return model


def _service(role: HeadRole, nozzle: HeadNozzle) -> Service:
    if nozzle.flow == "in":
        return Service(f"{role.mark}N3", "Tube inlet", "in")
    return Service(f"{role.mark}N4", "Tube outlet", "out")


def _nozzle(head: Head, role: HeadRole, nozzle: HeadNozzle, side: Side) -> Nozzle:
    return nozzle_of(_nozzle_code(role, nozzle, side), nozzle.port, mm(head.nozzle_length(nozzle)))


def _nozzle_code(role: HeadRole, nozzle: HeadNozzle, side: Side) -> str:
    return f"{role.shared}{4 if nozzle.port.flange.dn == side.inlet_dn else 5}"


def _add_cylinder(model: HeadModel, side: Side) -> Part:
    """Top and bottom each take a nozzle, or else a vent or a drain."""
    head, role = model.head, model.role
    radial = {nozzle.position: nozzle for nozzle in head.nozzles}
    length, radius, number = mm(head.cylinder_length), mm(head.cylinder.diameter) / 2, 1 if role.front else 2
    middle, host = mm(head.flange.height) + length / 2, host_of(f"{role.own}2", head.cylinder)
    openings = []
    for position, sign in (("top", 1), ("bottom", -1)):
        seat = role.frame @ at(0, sign * radius, middle, z_axis=(0, sign, 0), x_axis=Z)
        fitting: Nozzle | str
        if position in radial:
            fitting, service = _nozzle(head, role, radial[position], side), _service(role, radial[position])
            face = add_nozzle(model.assembly, fitting, host, seat, service)
            model.assembly.dimensions.append(KeyDimension(role.frame.point((0, 0, middle)), face.origin, "z"))
        elif role.vented:
            fitting, service = VENT, Service(f"{role.mark}V{number + 1}", "Head vent")
            if sign < 0:
                fitting, mark = (
                    drain_thread(role.drain, min(head.cylinder.diameter, 2.4 * head.cylinder_length)),
                    f"{role.mark}D{number + 2}",
                )
                service = Service(mark, "Head drain") if role.drain == "plugged" else Service(mark, "Condensate", "out")
            material = socket_material(head.cylinder.material)
            face = add_socket(model.assembly, fitting, material, host, seat, service, plugged=not service.flow)
        else:
            continue
        model.faces[service.mark] = face
        openings.append(Opening(opening_for(fitting), length / 2, UP if sign > 0 else DOWN))
    if openings:
        model.assembly.dimensions.append(KeyDimension((0, 0, 0), face.origin, "x"))
    part = cylinder(
        host.code, "Head cylinder", head.cylinder, length, tuple(openings), square_joints=(False, head.kind == "flat")
    )
    model.assembly.add(part, role.frame @ at(z=mm(head.flange.height)))
    return part


def _end(code: str, head: Head) -> Part:
    metal, diameter, thickness = head.end.material, mm(head.end.diameter), mm(head.end.thickness)
    material, standard = Material.of(metal.grade), metal.standard("plate")
    if head.kind == "dished":
        return DishedEnd(
            code=code,
            name="Dished end",
            material=material,
            standard="DIN 28011",
            diameter=diameter,
            wall=thickness,
            crown_radius=diameter,
            knuckle_radius=round(diameter / 10, 1),
            skirt=mm(head.skirt),
            bevel=bevel_for(thickness),
        )
    if head.kind == "cone":
        return RolledShell(
            code=code,
            name="Cone",
            material=material,
            standard=standard,
            diameter=diameter,
            end_diameter=mm(head.nozzles[0].port.wall.diameter),
            wall=thickness,
            length=mm(head.cone_length),
            seam=SEAM_ANGLES[1],
            bevel=bevel_for(thickness),
        )
    axial = (nozzle for nozzle in head.nozzles if nozzle.position == "axis")
    holes = tuple(HoleGrid(opening_for(nozzle_of(code, nozzle.port, 0)), 0, 0) for nozzle in axial)
    return Plate(
        code=code,
        name="Flat end",
        material=material,
        standard=standard,
        outline=Outline.disc(diameter),
        thickness=thickness,
        holes=holes,
        notes=(BEVELLED_OPENINGS,) if holes else (),
    )


def _add_axial_nozzle(model: HeadModel, nozzle: HeadNozzle, end: Part, side: Side) -> None:
    head, role = model.head, model.role
    assembly, service, depth = model.assembly, _service(role, nozzle), mm(head.flange.height + head.cylinder_length)
    if isinstance(end, Plate):
        seat = role.frame @ at(z=depth + end.thickness)
        face = add_nozzle(assembly, _nozzle(head, role, nozzle, side), Host(end.code, end.thickness), seat, service)
    else:
        size, wall = nozzle.port.flange, mm(nozzle.port.wall.thickness)
        seat = role.frame @ at(z=depth + mm(head.cone_length))
        neck = cylinder(_nozzle_code(role, nozzle, side), "Nozzle pipe", nozzle.port.wall, mm(head.neck_length))
        flange, face = weld_neck_flange(f"{neck.code}F", size, wall), seat @ at(z=mm(head.nozzle_length(nozzle)))
        assembly.add(neck, seat)
        assembly.add(flange, face)
        for other, z in ((end, 0.0), (flange, neck.length)):
            assembly.welds.append(butt_weld((neck.code, other.code), seat, neck.diameter, wall, z))
        connect_flange(assembly, service, size, face)
    assembly.dimensions.append(KeyDimension((0, 0, 0), face.origin, "x"))
    model.faces[service.mark] = face


def _add_partitions(assembly: Assembly, head: Head, role: HeadRole, end: Part, barrel: str) -> None:
    heights = [mm(height) for height in head.partitions]
    distinct = sorted({abs(height) for height in heights})
    reachable = mm(head.cylinder.bore) / (len(heights) + 1) >= _TORCH_ROOM
    for height in heights:
        plate = partition(f"{role.own}{6 + distinct.index(abs(height))}", head, height, end, weep_hole=role.vented)
        top, box = height + plate.thickness / 2, plate.outline.box
        assembly.add(plate, role.frame @ at(0, top, 0, z_axis=MINUS_Y))
        inner = top - plate.thickness if height > 0 else top
        points = tuple(map(role.frame.point, ((0, inner, box.top), (box.right, inner, 0), (box.left, inner, 0))))
        length = 2 * box.height + box.width
        weld = Weld((plate.code, barrel), Seam.FILLET, 4, points, length=length, both_sides=True)
        assembly.welds.append(weld if reachable else replace(weld, both_sides=False, process="111"))
        if height:
            assembly.dimensions.append(KeyDimension((0, 0, 0), (0, 0, top), "z"))
    if any(heights):
        assembly.notes.append(_OFF_THE_AXIS)
    if heights and not reachable:
        assembly.notes.append(_NARROW_CHAMBERS)
    if heights:
        assembly.notes.append("After welding, machine the partitions and the flange face to one plane.")
