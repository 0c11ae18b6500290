"""The plates and what seals the channels between them. Corrugations are not modelled."""

from dataclasses import replace

from calc.base.units import mm
from calc.machines.plate_condenser.hardware import PORT_SEAL, SEAL_DENSITY
from geometry.assembly.tree import Assembly
from geometry.components.flange import GASKET_GREEN
from geometry.machines.plate_condenser.layout import Layout
from geometry.parts.part import Material, sizes
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline

_RUBBER = Material("Elastomer", SEAL_DENSITY)


def _channel(layout: Layout, side: int) -> tuple[Outline, ...]:
    """The field, open to the two ports on `side`, and the two ports that pass it by."""
    half, port, seal = mm(layout.condenser.pack.width) / 2, layout.port, mm(PORT_SEAL)
    top, shoulder = layout.port_z + port / 2, layout.port_z - port / 2 - seal
    upper = [(half, top), (half - port, top), (port + seal - half, shoulder), (-half, shoulder)]
    corners = [(side * x, y) for x, y in (*upper, *((x, -y) for x, y in reversed(upper)))]
    passing = (Outline.disc(port, -side * layout.port_y, z) for z in (-layout.port_z, layout.port_z))
    return Outline.polygon(corners), *passing


def add_pack(assembly: Assembly, layout: Layout, code: str) -> Plate:
    """Returns the seal of a refrigerant channel."""
    pack, width, height = layout.condenser.pack, layout.plate_width, layout.plate_height
    thickness, gap = mm(pack.thickness), mm(pack.gap)
    notches = layout.bar_holes(layout.guide_bar + 1)
    ports = HoleGrid(layout.port, -layout.port_y, -layout.port_z, 2, 2 * layout.port_y, 2, 2 * layout.port_z)
    blind = Plate(
        code=f"{code}2",
        name="End plate without ports",
        material=Material.of(pack.material.grade),
        bought=True,
        size=Note("{size}", {"size": f"{sizes(height, width, thickness)}, {figure(pack.angle)}°"}),
        colour=(0.8, 0.82, 0.85),
        outline=Outline.rectangle(width, height, -width / 2, -height / 2),
        thickness=thickness,
        holes=(notches,),
    )
    plate = replace(blind, code=f"{code}1", name="Chevron plate", holes=(notches, ports))
    seal = replace(
        blind,
        material=_RUBBER,
        thickness=gap,
        colour=GASKET_GREEN,
        size=Note("{size}", {"size": sizes(height, width, gap)}),
    )
    water = replace(seal, code=f"{code}3", name="Gasket of a water channel", cutouts=_channel(layout, 1))
    welded = replace(
        seal, code=f"{code}4", name="Weld and port rings of a refrigerant channel", cutouts=_channel(layout, -1)
    )
    start, pitch = layout.thickness, thickness + gap
    assembly.add(replace(plate, code=f"{code}5", name="First plate, with four ring gaskets"), layout.across(start))
    assembly.add_pack(plate, layout.across(start + pitch), (pitch, 0, 0), pack.count - 2)
    assembly.add(blind, layout.across(layout.pack_end - thickness))
    assembly.add_pack(water, layout.across(start + thickness), (2 * pitch, 0, 0), pack.water_channels)
    assembly.add_pack(welded, layout.across(start + thickness + pitch), (2 * pitch, 0, 0), pack.refrigerant_channels)
    return welded
