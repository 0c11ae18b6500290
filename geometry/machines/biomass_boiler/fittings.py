"""What is screwed into the body's sockets, long enough to be reached outside the casing."""

from dataclasses import replace

from geometry.assembly.markup import Connection
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import SOCKETS
from geometry.parts.envelope import Body, Cylinder, Envelope
from geometry.parts.part import Material
from geometry.shapes.note import figure, verbatim
from geometry.shapes.placement import as_vector, at, unit

_BRASS = Material("CW617N", 8430)
_THREAD_LENGTH, _IMMERSION = 12.0, 120.0


def _screw_in(boiler: Assembly, socket: Connection, code: str, name: str, reach: float, *more: Body) -> Connection:
    """Returns the connection at its outer end."""
    thread = SOCKETS[socket.size].thread_diameter - 0.2
    shank, head = (
        Cylinder(thread, (0, 0, -_THREAD_LENGTH), (0, 0, reach)),
        Cylinder(45, (0, 0, reach - 40), (0, 0, reach)),
    )
    fitting = Envelope(
        code=code,
        name=name,
        material=_BRASS,
        size=verbatim(f"{socket.size} × {figure(reach)}"),
        colour=(0.78, 0.64, 0.25),
        stated_mass=0.5,
        bodies=(shank, head, *more),
    )
    place = at(*socket.point, z_axis=socket.direction)
    boiler.add(fitting, place, explode=as_vector(250 * unit(socket.direction)))
    return replace(socket, point=place.point((0, 0, reach)))


def add_water_fittings(boiler: Assembly, weldment: Assembly, wool: float) -> None:
    flow, back, drain, sensor = weldment.connections
    pocket = Cylinder(16, (0, 0, -_IMMERSION), (0, 0, 0))
    boiler.connections += [
        flow,
        back,
        _screw_in(boiler, drain, "91", "Drain cock with extension", wool + 40),
        _screw_in(boiler, sensor, "92", "Immersion pocket", wool + 40, pocket),
    ]
