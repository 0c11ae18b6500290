"""Flanged nozzles and threaded sockets, set into a flat or a cylindrical wall.

`seat` has its origin on the wall's outer face and z pointing out; on a cylinder its x runs along the axis.
The caller cuts the hole, `opening_for` wide, in its own wall.
"""

import math
from dataclasses import KW_ONLY, dataclass
from functools import cache
from typing import Literal

from calc.base.units import mm
from calc.standards.flanges import FlangeSize
from calc.standards.sockets import SOCKETS
from geometry.assembly.markup import Connection, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import ZINC, hexagon
from geometry.components.flange import weld_neck_flange
from geometry.parts.envelope import Envelope, Prism
from geometry.parts.part import Bevel, Material
from geometry.parts.pipe import Pipe
from geometry.parts.turned import Turned
from geometry.shapes.note import Words, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Placement, Vector, Z, at

WELD_GAP = 0.5
THINNEST_BEVELLED = 3.0  # thinner walls are welded square
ROOT_GAP = "The length includes the root gaps. Trim 2 mm for each butt weld at fit-up, to the assembly's dimensions."


@dataclass(frozen=True)
class Host:
    """The wall that takes the connection."""

    code: str
    wall: float
    diameter: float = 0  # outside; 0 for a flat wall


@dataclass(frozen=True)
class Nozzle:
    code: str  # of the pipe; the flange adds "F"
    flange: FlangeSize
    wall: float
    projection: float  # from the host's outer face to the gasket face
    material: Material
    _: KW_ONLY
    standard: str = "EN 10216-2"
    inward: float = 0  # how far it reaches past the inner face of a flat wall


@dataclass(frozen=True)
class Service:
    """What the connection table says about it."""

    mark: str
    name: Words
    flow: Literal["in", "out", ""] = ""


def opening_for(item: Nozzle | str) -> float:
    """Diameter of the hole for a nozzle, or for a socket named by its thread."""
    return (SOCKETS[item].diameter if isinstance(item, str) else mm(item.flange.pipe_diameter)) + 2 * WELD_GAP


def shortest_projection(flange: FlangeSize) -> float:
    return 10.0 * math.ceil(mm(flange.shortest_projection) / 10)


def ring(place: Placement, diameter: float, z: float = 0, host_diameter: float = 0) -> tuple[Vector, ...]:
    """Four points round a seam; on a cylindrical host those across its axis lie lower."""
    radius = diameter / 2
    drop = host_diameter / 2 - math.sqrt(host_diameter**2 / 4 - radius**2) if host_diameter else 0
    corners = ((radius, 0, z), (-radius, 0, z), (0, radius, z - drop), (0, -radius, z - drop))
    return tuple(map(place.point, corners))


def bevel_for(wall: float) -> Bevel | None:
    return Bevel() if wall >= THINNEST_BEVELLED else None


def butt_weld(between: tuple[str, str], place: Placement, diameter: float, wall: float, z: float = 0) -> Weld:
    """A girth seam welded through from outside."""
    seam = Seam.V if bevel_for(wall) else Seam.SQUARE
    process = "141" if wall < 5 else "141/135"
    return Weld(
        between, seam, wall, ring(place, diameter, z), process=process, length=math.pi * diameter, all_round=True
    )


@cache
def _nozzle_pipe(nozzle: Nozzle, length: float, saddle: float) -> Pipe:
    return Pipe(
        code=nozzle.code,
        name="Nozzle pipe",
        material=nozzle.material,
        standard=nozzle.standard,
        diameter=mm(nozzle.flange.pipe_diameter),
        wall=nozzle.wall,
        length=length,
        saddle=saddle,
        end_bevel=bevel_for(nozzle.wall),
        notes=(ROOT_GAP,),
    )


def add_nozzle(assembly: Assembly, nozzle: Nozzle, host: Host, seat: Placement, service: Service | None) -> Placement:
    """Adds pipe, flange, both welds and the connection. Returns the gasket face."""
    size, diameter = nozzle.flange, mm(nozzle.flange.pipe_diameter)
    start, end = -host.wall - nozzle.inward, nozzle.projection - mm(size.height)
    pipe = _nozzle_pipe(nozzle, round(end - start, 6), host.diameter - 2 * host.wall if host.diameter else 0)
    flange, face = weld_neck_flange(f"{nozzle.code}F", size, nozzle.wall), seat @ at(z=nozzle.projection)
    assembly.add(pipe, seat @ at(z=start))
    assembly.add(flange, face)
    assembly.welds += [
        set_in_weld(pipe.code, diameter, host, seat),
        butt_weld((pipe.code, flange.code), seat, diameter, nozzle.wall, end),
    ]
    if service:
        connect_flange(assembly, service, size, face)
    return face


@cache
def socket(thread: str, material: Material) -> Turned:
    size = SOCKETS[thread]
    inside = size.thread_diameter / 2
    return Turned(
        code=f"S{size.thread_diameter:.0f}-{material.name.replace(' ', '')}",
        name="Threaded socket",
        material=material,
        standard="EN 10241",
        bought=True,
        size=verbatim(thread),
        profile=Outline.rectangle(size.diameter / 2 - inside, size.length, inside),
    )


@cache
def plug(thread: str) -> Envelope:
    """Its collar seats on z = 0."""
    size = SOCKETS[thread]
    return Envelope(
        code=f"P{size.thread_diameter:.0f}",
        name="Screw plug with seal",
        material=Material("A4", 8000),
        standard="DIN 910",
        size=verbatim(thread),
        colour=ZINC,
        bodies=(
            Prism(Outline.disc(size.thread_diameter - 0.2), 12, at(z=-12)),
            Prism(Outline.disc(size.diameter - 1), 4),
            Prism(hexagon(round(0.7 * size.diameter)), 8, at(z=4)),
        ),
    )


def add_socket(
    assembly: Assembly,
    thread: str,
    material: Material,
    host: Host,
    seat: Placement,
    service: Service | None,
    *,
    plugged: bool = False,
) -> Placement:
    """Flush inside, unless the wall is so thick that too little would stand out to weld to. Returns its face."""
    size, part = SOCKETS[thread], socket(thread, material)
    depth = min(host.wall, size.length - 12)
    face = seat @ at(z=size.length - depth)
    assembly.add(part, seat @ at(z=-depth))
    if plugged:
        assembly.add(plug(thread), face)
    points = ring(seat, size.diameter, 0, host.diameter)
    assembly.welds.append(
        Weld(
            (part.code, host.code),
            Seam.FILLET,
            3,
            points,
            process="141",
            length=math.pi * size.diameter,
            all_round=True,
        )
    )
    if service:
        _connect(assembly, service, thread, "", "ISO 228-1", face)
    return face


def set_in_weld(code: str, diameter: float, host: Host, seat: Placement) -> Weld:
    points = ring(seat, diameter, 0, host.diameter)
    return Weld((code, host.code), Seam.BEVEL, host.wall, points, length=math.pi * diameter, all_round=True)


def connect_flange(assembly: Assembly, service: Service, size: FlangeSize, face: Placement) -> None:
    _connect(assembly, service, f"DN {size.dn}", f"PN {size.pn}", size.standard, face)


def _connect(assembly: Assembly, service: Service, size: str, rating: str, standard: str, face: Placement) -> None:
    assembly.connections.append(
        Connection(service.mark, service.name, size, rating, standard, face.origin, face.direction(Z), service.flow)
    )
