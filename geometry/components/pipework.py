"""Welded steel pipework: spools between two points, their elbows, and plain weld-end nozzles."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.base.units import mm
from calc.components.refrigeration.lines import LINE_STEEL
from calc.record import Record, Table
from calc.standards.pipes import PipeSize, elbow_radius
from geometry.assembly.bill import bill_of_materials
from geometry.assembly.markup import Connection, DataTable
from geometry.assembly.tree import Assembly
from geometry.components.nozzle import ROOT_GAP, WELD_GAP, Host, Service, bevel_for, butt_weld, set_in_weld
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import STEEL_GREY, Colour, Material
from geometry.parts.pipe import Pipe
from geometry.shapes.note import Note, Words, figure, verbatim
from geometry.shapes.placement import Placement, Vector, Z, as_vector, at

PIPE_STANDARD = "EN 10216-2"
HOT_GAS: Colour = (0.72, 0.25, 0.2)
LIQUID: Colour = (0.85, 0.66, 0.2)
SUCTION: Colour = (0.3, 0.5, 0.75)
LINE_WELDS = "Welds that hold refrigerant: ISO 5817 level B, under a purge of argon or nitrogen, tested to EN 14276."
_ELBOW_STANDARD = "EN 10253-2, 3D, 90°"
_ELBOW_WELDS = (
    "Butt-weld the elbows right through, process 141. Where the wall is 3 mm or more, bevel every end at 30°."
)
_TRIM = "Leave 20 mm extra at each open end and trim it on assembly."


@dataclass(frozen=True)
class Port:
    """The face of an open end, and the direction in which it looks."""

    point: Vector
    direction: Vector

    def ahead(self, distance: float) -> Vector:
        return as_vector(np.add(self.point, np.multiply(self.direction, distance)))

    def placed(self, placement: Placement) -> "Port":
        return Port(placement.point(self.point), placement.direction(self.direction))

    @property
    def seat(self) -> Placement:
        return at(*self.point, z_axis=self.direction)


def port_of(assembly: Assembly, mark: str) -> Port:
    return next(Port(found.point, found.direction) for found in assembly.connections if found.mark == mark)


@dataclass(frozen=True)
class Spool:
    """One length of line, before it is routed."""

    code: str
    name: Words
    size: PipeSize
    colour: Colour


def straight(code: str, name: Words, size: PipeSize, length: float, colour: Colour = STEEL_GREY) -> Pipe:
    bevel = bevel_for(mm(size.wall))
    return Pipe(
        code=code,
        name=name,
        material=Material.of(LINE_STEEL),
        standard=PIPE_STANDARD,
        colour=colour,
        diameter=mm(size.diameter),
        wall=mm(size.wall),
        length=round(length, 6),
        start_bevel=bevel,
        end_bevel=bevel,
        notes=(ROOT_GAP,),
    )


def add_spool(assembly: Assembly, spool: Spool, route: Sequence[Vector]) -> None:
    """Through the corners of `route`, with a welding elbow at each."""
    start, size = np.array(route[0]), spool.size
    if len(route) == 2:
        pipe = straight(spool.code, spool.name, size, math.dist(*route), spool.colour)
        assembly.add(replace(pipe, notes=(_TRIM,)), at(*route[0], z_axis=route[1] - start))
        return
    line = BentTube(
        code=spool.code,
        name=spool.name,
        material=Material.of(LINE_STEEL),
        standard=PIPE_STANDARD,
        colour=spool.colour,
        diameter=mm(size.diameter),
        wall=mm(size.wall),
        path=tuple(as_vector(np.round(corner - start, 6)) for corner in route),
        radius=mm(elbow_radius(size.dn)),
    )
    elbows: dict[str, float | str] = {"count": _elbows_in(line), "size": f"⌀{size.label}"}
    listed = Note("Welding elbows: {count} × {size}, 90°, EN 10253-2 type 3D. The cut length includes them.", elbows)
    stock = Note(
        "Tube {size} with {count} × elbow", {**elbows, "size": f"⌀{size.label} × {figure(line.cut_length, 1)}"}
    )
    assembly.add(replace(line, size=stock, notes=(listed, _ELBOW_WELDS, _TRIM)), at(*route[0]))


def _elbows_in(line: BentTube) -> int:
    return round(sum(bend.angle for bend in line.bends) / 90)


def list_elbows(machine: Assembly, record: Record) -> None:
    """The model has each line in one piece, so the buyer gets its elbows on the sheet and in elbows.csv."""
    by_size: dict[tuple[float, float], dict[str, int]] = defaultdict(dict)
    for entry in bill_of_materials(machine):
        if isinstance(line := entry.item, BentTube) and _ELBOW_WELDS in line.notes:
            by_size[line.diameter, line.wall][line.code] = entry.quantity * _elbows_in(line)
    if not by_size:
        return
    on_sheet, in_file = [], []
    for (diameter, wall), lines in sorted(by_size.items()):
        count, size, codes = sum(lines.values()), f"⌀{figure(diameter)} × {figure(wall)}", ", ".join(lines)
        kind = verbatim(f"{_ELBOW_STANDARD}, {LINE_STEEL}")
        on_sheet.append((float(count), Note("{size}", {"size": size}), kind, verbatim(codes)))
        in_file.append((str(count), figure(diameter), figure(wall), _ELBOW_STANDARD, LINE_STEEL, codes))
    machine.tables.append(DataTable("Welding elbows to buy", tuple(on_sheet), ("Qty", "Size", "Standard", "For lines")))
    header = ("quantity", "diameter_mm", "wall_mm", "standard", "material", "lines")
    record.tables.append(Table("Welding elbows", header, tuple(in_file), "elbows.csv"))


def add_butt_weld(assembly: Assembly, between: tuple[str, str], size: PipeSize, port: Port) -> None:
    assembly.welds.append(butt_weld(between, port.seat, mm(size.diameter), mm(size.wall)))


def declare_weld_end(assembly: Assembly, service: Service, size: PipeSize, port: Port) -> None:
    assembly.connections.append(
        Connection(
            service.mark,
            service.name,
            f"DN {size.dn}",
            size.label,
            "EN ISO 9692-1",
            port.point,
            port.direction,
            service.flow,
        )
    )


def hole_for(size: PipeSize) -> float:
    return mm(size.diameter) + 2 * WELD_GAP


def add_stub(
    assembly: Assembly, code: str, size: PipeSize, projection: float, host: Host, seat: Placement, inward: float = 0
) -> Port:
    """A set-in pipe that ends `projection` above the wall, to be welded on. `seat` is as for a flanged nozzle."""
    stub = replace(
        straight(code, "Nozzle pipe", size, projection + host.wall + inward),
        saddle=host.diameter - 2 * host.wall if host.diameter and not inward else 0,
        start_bevel=None,
    )
    assembly.add(stub, seat @ at(z=-host.wall - inward))
    weld = set_in_weld(code, stub.diameter, host, seat)
    assembly.welds.append(replace(weld, process="141" if host.wall < 5 else "141/135"))  # a TIG root leaves no spatter
    return Port(seat.point((0, 0, projection)), seat.direction(Z))
