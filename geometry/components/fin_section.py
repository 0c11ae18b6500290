"""A fin section. x runs along the tubes from the first end plate's inner face, y with the air, z up."""

from itertools import pairwise

from calc.base.units import mm
from calc.components.fin_section import BARE_END, PLATE_GRADE, PLATE_THICKNESS, ROWS, FinSection
from geometry.assembly.markup import CuttingPlane, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.parts.part import Colour, Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Z, Placement, X, at

TUBE_COLOUR: Colour = (0.42, 0.44, 0.48)
_GALVANISED: Colour = (0.76, 0.78, 0.8)
_PLATE = mm(PLATE_THICKNESS)
_PLATE_HOLE_CLEARANCE = 0.3


def fin_section(section: FinSection, code: str, prefix: str) -> Assembly:
    """Its parts take the codes `prefix` + 1 (tube), 2 (fin) and 3 (support plate)."""
    tube, fin, plate = _tube(section, f"{prefix}1"), _fin(section, f"{prefix}2"), _support_plate(section, f"{prefix}3")
    assembly, pitch = Assembly(code, "Fin section"), mm(section.fin_pitch)
    for holes in fin.holes:
        for y, z in holes.centres:
            assembly.add(tube, at(-mm(BARE_END), y, z, z_axis=X))
    for first, after in pairwise([0, *section.fins_before_plates, section.fin_count]):
        start = mm(section.first_fin) + first * pitch - fin.thickness / 2
        assembly.add_pack(fin, _across(start), (pitch, 0, 0), after - first)
    for face in _plate_faces(section):
        assembly.add(plate, _across(face))
    _mark_up(assembly, section, tube.code, plate.code)
    return assembly


def _across(x: float) -> Placement:
    return at(x, z_axis=X)


def _plate_faces(section: FinSection) -> list[float]:
    return [-_PLATE, *(mm(middle) - _PLATE / 2 for middle in section.inner_plates), mm(section.length)]


def _tube(section: FinSection, code: str) -> Pipe:
    wall = section.tube
    return Pipe(
        code=code,
        name="Cooler tube",
        material=Material.of(wall.material.grade),
        standard=wall.material.standard("tube"),
        colour=TUBE_COLOUR,
        diameter=mm(wall.diameter),
        wall=mm(wall.thickness),
        length=mm(section.tube_length),
    )


def _punched(
    section: FinSection, code: str, name: Words, grade: str, thickness: float, hole: float, tolerance: str, note: Words
) -> Plate:
    count, pitch = section.kind.tubes_per_row, mm(section.kind.pitch_across)
    rows = (map(mm, section.lowest_tube(row)) for row in range(ROWS))
    return Plate(
        code=code,
        name=name,
        material=Material.of(grade),
        colour=_GALVANISED,
        outline=Outline.rectangle(mm(section.depth), mm(section.height)),
        thickness=thickness,
        holes=tuple(HoleGrid(hole, y, z, rows=count, pitch_y=pitch, tolerance=tolerance) for y, z in rows),
        notes=(note,),
    )


def _fin(section: FinSection, code: str) -> Plate:
    note = (
        "Outline -0.2/-0.7, so that no fin stands proud of the support plates: cut 0.2 inside the contour "
        "of the cut file."
    )
    thickness, hole = mm(section.kind.fin_thickness), mm(section.tube.diameter)
    return _punched(section, code, "Fin", section.fin_material.grade, thickness, hole, "0/-0.1", note)


def _support_plate(section: FinSection, code: str) -> Plate:
    note = "Outline ±0.2: the sections stand on each other's support plates."
    hole = mm(section.tube.diameter) + _PLATE_HOLE_CLEARANCE
    return _punched(section, code, "Support plate", PLATE_GRADE, _PLATE, hole, "+0.2/0", note)


def _mark_up(assembly: Assembly, section: FinSection, tube: str, plate: str) -> None:
    length, height, radius = mm(section.length), mm(section.height), mm(section.tube.diameter) / 2
    y, z = map(mm, section.lowest_tube(0))
    first = mm(section.first_fin) - mm(section.kind.fin_thickness) / 2
    last = first + (section.fin_count - 1) * mm(section.fin_pitch)
    assembly.dimensions += [
        KeyDimension((0, 0, 0), (length, 0, 0), "x", tolerance="±1"),
        KeyDimension((-mm(BARE_END), y, z), (0, 0, 0), "x", tolerance="±0.5"),
        KeyDimension((first, 0, height), (last, 0, height), "x", pitches=section.fin_count - 1),
        *(KeyDimension((0, 0, 0), (face, 0, 0), "x") for face in _plate_faces(section)[1:-1]),
    ]
    assembly.sections.append(CuttingPlane((mm(section.first_fin + section.fin_pitch / 2), 0, 0), X))
    assembly.details.append(Detail((0, y, z), max(3 * radius, 3 * mm(section.fin_pitch)), MINUS_Z, title="Tube end"))
    assembly.notes += [
        Note("First fin {distance} mm from the end plate.", {"distance": round(first, 1)}),
        "Lengths are taken to the inner faces of the end plates.",
        "The fins have no collars: set their pitch with spacer combs.",
    ]
    if not section.galvanised:
        assembly.notes.append(
            "Push fins and plates on, then expand the tubes into them. Leave the bare ends as they are."
        )
        return
    points = tuple((x, y + side * radius, z) for x in (-_PLATE, length + _PLATE) for side in (-1, 1))
    tacks = 2 * section.tube_count
    assembly.welds.append(Weld((tube, plate), Seam.FILLET, 2, points, process="141", count=tacks, length=10))
    assembly.notes += [
        "Press the fins and the inner support plates onto the tubes, then the end plates.",
        "Fix each end plate with one weld 10 mm long on every tube. The inner support plates are not welded.",
        "Hot-dip galvanise the outside to bond the fins. Cap the tubes, vented, and keep 30 mm of each end bare.",
    ]
