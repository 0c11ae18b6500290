"""Nozzles and sockets of an exchanger, from the calculation's ports."""

from calc.base.units import mm
from calc.components.exchanger.barrels import Port
from calc.standards.materials import Material as Metal
from geometry.components.nozzle import SOCKETS, Nozzle
from geometry.parts.part import Material

VENT = "G 1/2"
AFTER_TESTING = "Drain and dry. Paint carbon steel outside, except for flange faces."
PRESSURE_WELDS = (
    "Welds that hold pressure: ISO 5817 level B, testing group 3 of EN 13445-5, butt welds with full penetration."
)
_CONDENSATE_VELOCITY = 0.5  # m/s, so that the drain runs by gravity


def nozzle_of(code: str, port: Port, projection: float) -> Nozzle:
    metal = port.wall.material
    return Nozzle(
        code,
        port.flange,
        mm(port.wall.thickness),
        projection,
        Material.of(metal.grade),
        standard=metal.standard("tube"),
    )


def socket_material(host: Metal) -> Material:
    return Material.of("1.4404" if host.kind == "austenitic" else "P235GH")


def drain_thread(condensate: float, bore: float) -> str:
    """`condensate` in kg/s, `bore` of the drained cylinder in mm."""
    needed = 1000 * (condensate / 1000 / _CONDENSATE_VELOCITY / 0.785) ** 0.5
    sizes = [size for size in SOCKETS.values() if SOCKETS[VENT].diameter <= size.diameter <= max(0.25 * bore, 27)]
    return next((size for size in sizes if 0.85 * size.thread_diameter >= needed), sizes[-1]).thread
