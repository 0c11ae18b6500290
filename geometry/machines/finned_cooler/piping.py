"""What joins the tube ends: return bends, and the headers with their connecting tubes."""

import math
from dataclasses import replace

import numpy as np

from calc.base.units import mm
from calc.machines.finned_cooler.casing import COVER, MARGIN
from calc.machines.finned_cooler.cooler import Unit
from calc.machines.finned_cooler.manifolds import OVERHANG, Feed, Manifold
from calc.strength.en13445.parts import Wall
from geometry.assembly.markup import Connection, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fin_section import TUBE_COLOUR
from geometry.components.header import HeaderCodes, header_assembly
from geometry.components.nozzle import butt_weld, ring
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Material
from geometry.shapes.curves import polar
from geometry.shapes.note import Note, Words
from geometry.shapes.placement import MINUS_X, MINUS_Z, Placement, Vector, X, Z, at

TUBE_CODE, BEND_CODE = "11", "72"
_CONNECTING_CODES = ("24", "25")


def tube_ends(unit: Unit) -> tuple[float, float]:
    """x at the near and the far end, in millimetres."""
    near, far = unit.tube_ends
    return mm(near), mm(far)


def _bent(code: str, name: Words, tube: Wall, radius: float, *path: Vector) -> BentTube:
    return BentTube(
        code=code,
        name=name,
        material=Material.of(tube.material.grade),
        standard=tube.material.standard("tube"),
        colour=TUBE_COLOUR,
        diameter=mm(tube.diameter),
        wall=mm(tube.thickness),
        radius=radius,
        path=path,
    )


def add_return_bends(assembly: Assembly, unit: Unit) -> None:
    block, radius, ends = unit.block, 1000 * unit.block.bend_radius, tube_ends(unit)
    path = ((0, 0, 0), (radius, 0, 0), (radius, 2 * radius, 0), (0, 2 * radius, 0))
    fit = Note("Distance between the ends {pitch} ±0.5.", {"pitch": round(2 * radius, 1)})
    bend, seams = replace(_bent(BEND_CODE, "Return bend", block.section.tube, radius, *path), notes=(fit,)), []
    for turn in block.turns:
        outward, across = X if turn.far else MINUS_X, (0, turn.end.y - turn.start.y, turn.end.z - turn.start.z)
        start = (ends[turn.far], mm(MARGIN + turn.start.y), mm(COVER + turn.start.z))
        assembly.add(bend, at(*start, z_axis=np.cross(outward, across), x_axis=outward))
        seams.append(at(*start, z_axis=X))
    if seams:
        weld = butt_weld((bend.code, TUBE_CODE), seams[block.circuits - 1], bend.diameter, bend.wall)
        assembly.welds.append(replace(weld, count=2 * len(seams)))


def _connecting_tube(manifold: Manifold, feed: Feed, code: str) -> BentTube:
    """From its butt-welded end along x, then bent towards y."""
    straight, tip = mm(manifold.standoff - feed.corner), mm(manifold.tip)
    beyond = mm(math.hypot(feed.corner, feed.sideways)) - tip
    end = (*polar((straight, 0), beyond, abs(math.degrees(feed.row.angle))), 0.0)
    path = [(0, 0, 0), (straight, 0, 0), end] if feed.sideways else [(0, 0, 0), end]
    return _bent(code, "Connecting tube", manifold.tube, mm(manifold.bend_radius), *path)


def _manifold(manifold: Manifold, codes: HeaderCodes, name: Words) -> Assembly:
    assembly, drilling = header_assembly(manifold.header, codes, name), manifold.header.drilling
    standoff, pitch, radius = mm(manifold.standoff), mm(drilling.pitch), mm(manifold.header.pipe.diameter) / 2
    offsets = sorted({abs(feed.sideways) for feed in manifold.feeds})
    lowest = []
    for feed in manifold.feeds:
        tube = _connecting_tube(manifold, feed, _CONNECTING_CODES[offsets.index(abs(feed.sideways))])
        y, first = mm(feed.sideways), mm(feed.row.first)
        for index in range(drilling.per_row):
            assembly.add(tube, at(standoff, y, first + index * pitch, z_axis=Z if y >= 0 else MINUS_Z, x_axis=MINUS_X))
        lowest.append((standoff, y, first))
        last = (standoff, y, first + (drilling.per_row - 1) * pitch)
        assembly.dimensions += [
            KeyDimension((0, 0, 0), lowest[-1], "z"),
            KeyDimension(lowest[-1], last, "z", pitches=drilling.per_row - 1),
            *([KeyDimension((0, 0, first), lowest[-1], "y", tolerance="±0.5")] if y else []),
        ]
    row = min(drilling.rows, key=lambda row: row.first)
    outward = (*polar((0, 0), 1, math.degrees(row.angle)), 0)
    points = ring(at(0, 0, mm(row.first), z_axis=outward, x_axis=Z), tube.diameter, radius, 2 * radius)
    assembly.welds.append(
        Weld(
            (tube.code, codes.pipe),
            Seam.FILLET,
            max(tube.wall, 2.5),
            points,
            process="141",
            count=drilling.count,
            length=math.pi * tube.diameter,
            all_round=True,
        )
    )
    assembly.dimensions.append(KeyDimension((0, 0, lowest[0][2]), lowest[0], "x", tolerance="±0.5"))
    assembly.notes.append("Hold the free tube ends in a tubesheet, used as a jig, while welding the tubes in.")
    return assembly


def header_placements(unit: Unit) -> tuple[Placement, Placement]:
    manifolds, (near, far) = unit.manifolds, tube_ends(unit)
    standoff, bottom = mm(manifolds.inlet.standoff), mm(COVER - OVERHANG)
    top, outlet_y = bottom + mm(manifolds.inlet.header.length), mm(MARGIN + manifolds.outlet_y)
    inlet = at(near - standoff, mm(MARGIN + manifolds.inlet_y), bottom)
    if manifolds.outlet_far:
        return inlet, at(far + standoff, outlet_y, top, z_axis=MINUS_Z, x_axis=MINUS_X)
    return inlet, at(near - standoff, outlet_y, top, z_axis=MINUS_Z)


def add_headers(assembly: Assembly, unit: Unit) -> None:
    manifolds, (upright, upended) = unit.manifolds, header_placements(unit)
    codes = HeaderCodes("20", "21", "22", "23")
    if manifolds.outlet == manifolds.inlet:
        inlet = outlet = _manifold(manifolds.inlet, codes, "Header")
    else:
        inlet = _manifold(manifolds.inlet, codes, "Inlet header")
        outlet = _manifold(manifolds.outlet, replace(codes, assembly="30", pipe="31"), "Outlet header")
    assembly.add(inlet, upright)
    assembly.add(outlet, upended)
    (inlet_nozzle, inlet_top, inlet_bottom), (outlet_nozzle, outlet_bottom, outlet_top) = (
        [_moved(connection, place) for connection in header.connections]
        for header, place in ((inlet, upright), (outlet, upended))
    )
    assembly.connections += [
        replace(inlet_nozzle, mark="N1", service="Inlet", flow="in"),
        replace(outlet_nozzle, mark="N2", service="Outlet", flow="out"),
        replace(inlet_top, mark="N3", service="Vent"),
        replace(outlet_top, mark="N4", service="Vent"),
        replace(inlet_bottom, mark="N5", service="Drain"),
        replace(outlet_bottom, mark="N6", service="Drain"),
    ]
    tube, end = unit.block.section.tube, unit.block.tubes_of_row(unit.block.rows - 1)[-1]
    seam = at(tube_ends(unit)[0], mm(MARGIN + end.y), mm(COVER + end.z), z_axis=X)
    weld = butt_weld((inlet.code, TUBE_CODE), seam, mm(tube.diameter), mm(tube.thickness))
    assembly.welds.append(replace(weld, count=2 * unit.block.circuits))


def _moved(connection: Connection, place: Placement) -> Connection:
    return replace(connection, point=place.point(connection.point), direction=place.direction(connection.direction))
