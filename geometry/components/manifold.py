"""A pipe with a row of set-in branches and flat ends, and the way that it joins equal units to one line."""

from dataclasses import dataclass, replace

import numpy as np

from calc.base.units import mm
from calc.components.refrigeration.lines import END_STEEL, Collector, Manifold
from geometry.assembly.markup import CuttingPlane, KeyDimension, Seam
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.cylinder import BEVELLED_OPENINGS
from geometry.components.nozzle import ROOT_GAP, Host, bevel_for, butt_weld
from geometry.components.pipework import (
    LINE_WELDS,
    Port,
    Spool,
    add_spool,
    add_stub,
    hole_for,
    straight,
)
from geometry.parts.part import Bevel, Colour, Material
from geometry.parts.pipe import Opening
from geometry.parts.plate import Plate
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, Vector, X, Z, as_vector, at, unit

_AGAINST_THE_END = Bevel(50)  # a flat end is left square, so the pipe opens all of the joint


@dataclass(frozen=True)
class Branches:
    """A row along a manifold; they point up."""

    first: float
    count: int = 1
    pitch: float = 0


def manifold_assembly(
    code: str,
    name: Words,
    manifold: Manifold,
    length: float,
    branches: Branches,
    *,
    colour: Colour,
    closed: bool,
    holes: tuple[Opening, ...] = (),
) -> Assembly:
    """Along x, shut at x = 0 and, if `closed`, at its `length`. Angles of `holes` count from +z towards -y."""
    size, diameter, end = manifold.size, mm(manifold.size.diameter), mm(manifold.end_thickness)
    row = Opening(hole_for(manifold.branch), branches.first, 0, branches.count, branches.pitch)
    pipe = replace(
        straight(f"{code}.1", "Manifold pipe", size, length, colour),
        openings=(row, *holes),
        start_bevel=_AGAINST_THE_END,
        end_bevel=_AGAINST_THE_END if closed else bevel_for(mm(size.wall)),
        notes=(BEVELLED_OPENINGS, ROOT_GAP),
    )
    cap = Plate(
        code=f"{code}.2",
        name="Flat end",
        material=Material.of(END_STEEL),
        standard="EN 10028-2",
        outline=Outline.disc(diameter),
        thickness=end,
    )
    assembly = Assembly(code, name)
    assembly.add(pipe, at(z_axis=X, x_axis=Z))
    for port in [Port((0, 0, 0), MINUS_X), Port((length, 0, 0), X)][: 1 + closed]:
        assembly.add(cap, port.seat)
        seam = butt_weld((pipe.code, cap.code), port.seat, diameter, pipe.wall)
        assembly.welds.append(replace(seam, seam=Seam.BEVEL))
    host, reach = Host(pipe.code, mm(size.wall), diameter), manifold.reach
    stub, seats = f"{code}.3", (at(x, 0, diameter / 2) for x in row.stations)
    tips = [add_stub(assembly, stub, manifold.branch, reach - diameter / 2, host, seat).point for seat in seats]
    assembly.dimensions += [KeyDimension((0, 0, 0), tips[0], "x"), KeyDimension((0, 0, 0), tips[0], "z")]
    if len(tips) > 1:
        assembly.dimensions.append(KeyDimension(tips[0], tips[-1], "x", pitches=len(tips) - 1))
    assembly.sections.append(CuttingPlane(tips[0], X))
    assembly.notes += [LINE_WELDS, "Clean and dry inside; cap the open ends until assembly."]
    return assembly


@dataclass(frozen=True)
class PortRow:
    """Equal ports, `pitch` apart from `first` towards the end where their line leaves."""

    first: Port
    along: Vector
    pitch: float
    code: str  # of the item that has them
    on_site: bool = False  # where they are welded on


def add_collector(
    assembly: Assembly, code: str, name: Words, collector: Collector, row: PortRow, colour: Colour
) -> Port:
    """Welds the manifold, or the one elbow, to the ports and returns its open end."""
    corner = np.array(row.first.ahead(collector.reach))
    along, overhang, span = unit(row.along), collector.overhang, (collector.count - 1) * row.pitch
    end = Port(as_vector(corner + (span + overhang) * along), row.along)
    if collector.manifold is None:
        elbow = Spool(code, "Connection elbow", collector.main.size, colour)
        add_spool(assembly, elbow, [row.first.point, as_vector(corner), end.point])
    else:
        branches = Branches(overhang, collector.count, row.pitch)
        manifold = manifold_assembly(
            code, name, collector.manifold, span + 2 * overhang, branches, colour=colour, closed=False
        )
        assembly.add(manifold, at(*(corner - overhang * along), z_axis=np.negative(row.first.direction), x_axis=along))
    weld = butt_weld(
        (code, row.code), row.first.seat, mm(collector.branch.size.diameter), mm(collector.branch.size.wall)
    )
    assembly.welds.append(replace(weld, count=collector.count, on_site=row.on_site))
    return end
