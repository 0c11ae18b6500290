"""A pipe header. Its axis is z, from the lower end of the pipe; the tube holes face +x and the nozzle -x."""

import math
from dataclasses import dataclass

from calc.base.units import mm
from calc.components.header import SOCKET, Header
from geometry.assembly.markup import CuttingPlane, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.fin_section import TUBE_COLOUR
from geometry.components.nozzle import Host, Nozzle, Service, add_nozzle, add_socket, opening_for, ring
from geometry.parts.part import Bevel, Material
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Z, ORIGIN, Y, Z, at

_END_BEVEL = Bevel(50, 1)


@dataclass(frozen=True)
class HeaderCodes:
    """Two headers that differ only in their drilling share the other parts."""

    assembly: str
    pipe: str
    end_plate: str
    nozzle: str


def header_assembly(header: Header, codes: HeaderCodes, name: Words = "Header") -> Assembly:
    steel = header.pipe.material
    material, length, radius = Material.of(steel.grade), mm(header.length), mm(header.pipe.diameter) / 2
    projection, height = mm(header.nozzle_reach) - radius, mm(header.nozzle_height)
    nozzle = Nozzle(
        codes.nozzle, header.flange, mm(header.nozzle.thickness), projection, material, standard=steel.standard("tube")
    )
    pipe, plate = _pipe(header, codes.pipe, nozzle), _end_plate(header, codes.end_plate)
    assembly = Assembly(codes.assembly, name)
    assembly.add(pipe)
    seat = at(-radius, 0, height, z_axis=MINUS_X, x_axis=Z)
    face = add_nozzle(assembly, nozzle, Host(pipe.code, pipe.wall, pipe.diameter), seat, Service("N1", "Liquid"))
    for mark, end in (("N2", at(z=length)), ("N3", at(z_axis=MINUS_Z))):
        assembly.add(plate, end)
        host, service = Host(plate.code, plate.thickness), Service(mark, "Vent or drain")
        add_socket(assembly, SOCKET, material, host, end @ at(z=plate.thickness), service, plugged=True)
    seams = (*ring(ORIGIN, pipe.diameter, length), *ring(ORIGIN, pipe.diameter))
    assembly.welds.append(
        Weld(
            (plate.code, pipe.code),
            Seam.BEVEL,
            pipe.wall,
            seams,
            process="141",
            count=2,
            length=math.pi * pipe.diameter,
            all_round=True,
        )
    )
    staggered = max(pipe.openings[:-1], key=lambda opening: opening.z)
    assembly.dimensions += [
        KeyDimension((0, 0, length), face.origin, "z", tolerance="±1"),
        KeyDimension((0, 0, height), face.origin, "x", tolerance="±1"),
        KeyDimension((-radius, 0, 0), (-radius, 0, length), "z"),
    ]
    assembly.sections += [CuttingPlane((0, 0, 0), Y), CuttingPlane((0, 0, staggered.z), MINUS_Z)]
    assembly.details.append(Detail((-radius / 2, 0, length), max(0.8 * radius, 50), Y, title="End plate"))
    assembly.notes += [
        "Deburr the holes and clean the pipe inside before the end plates go on.",
        "The bolt holes of the flange straddle the axis of the header.",
        "All welds hold pressure: ISO 5817 level B, butt welds with full penetration.",
    ]
    return assembly


def _pipe(header: Header, code: str, nozzle: Nozzle) -> Pipe:
    drilling, steel = header.drilling, header.pipe.material
    holes = (
        Opening(
            mm(drilling.diameter),
            mm(row.first),
            round(math.degrees(row.angle), 6),
            drilling.per_row,
            mm(drilling.pitch),
            tolerance="+0.3/0",
        )
        for row in drilling.rows
    )
    return Pipe(
        code=code,
        name="Header pipe",
        material=nozzle.material,
        standard=steel.standard("tube"),
        colour=TUBE_COLOUR,
        diameter=mm(header.pipe.diameter),
        wall=mm(header.pipe.thickness),
        length=mm(header.length),
        openings=(*holes, Opening(opening_for(nozzle), mm(header.nozzle_height), 180, note="Bevel 45° outside")),
        start_bevel=_END_BEVEL,
        end_bevel=_END_BEVEL,
    )


def _end_plate(header: Header, code: str) -> Plate:
    steel = header.pipe.material
    return Plate(
        code=code,
        name="Header end plate",
        material=Material.of(steel.grade),
        standard=steel.standard("plate"),
        colour=TUBE_COLOUR,
        outline=Outline.disc(mm(header.pipe.diameter)),
        thickness=mm(header.end_plate),
        holes=(HoleGrid(opening_for(SOCKET), 0, 0),),
    )
