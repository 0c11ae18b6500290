"""Nozzles and sockets of an exchanger, from the calculation's ports."""

from calc.base.units import mm
from calc.components.exchanger.barrels import Port
from calc.standards.materials import Material as Metal
from geometry.components.nozzle import Nozzle
from geometry.parts.part import Material

VENT = "G 1/2"
AFTER_TESTING = "Drain and dry. Paint carbon steel outside, except for flange faces."
PRESSURE_WELDS = (
    "Welds that hold pressure: ISO 5817 level B, testing group 3 of EN 13445-5, butt welds with full penetration."
)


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
