"""EN 1092-1 flanges, their gaskets and the bolted joint. A gasket face lies in z = 0 and looks along +z."""

from functools import cache

from calc.base.units import mm
from calc.record import Record
from calc.standards.flanges import GASKET_THICKNESS, STAINLESS_STEEL, STANDARD, FlangeSize
from calc.strength.en13445.gasket_joint import record_torque
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import add_bolts
from geometry.parts.part import Colour, Material
from geometry.parts.turned import Turned
from geometry.shapes.holes import BoltCircle
from geometry.shapes.note import Note, figure, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import Placement, at

GASKET = mm(GASKET_THICKNESS)
GASKET_SHEET = Material("Aramid/NBR", 1750)
GASKET_GREEN: Colour = (0.25, 0.5, 0.35)
BOLT_GRADE = "5.6"  # ductile enough for pressure service, EN 1515-4


def bolt_grade(size: FlangeSize) -> str:
    return "A4-70" if size.grade == STAINLESS_STEEL else "25CrMo4" if size.hot else BOLT_GRADE


def gasket_material(size: FlangeSize) -> Material:
    return Material("Graphite/1.4401", 1300) if size.hot else GASKET_SHEET


def bolt_circle(size: FlangeSize) -> BoltCircle:
    return BoltCircle(mm(size.bolt_hole), size.bolt_count, mm(size.bolt_circle))


def _designation(size: FlangeSize, kind: str) -> str:
    return f"{STANDARD}/{kind}/B1" if size.standard == STANDARD else size.standard


def _rim(size: FlangeSize) -> list[tuple[float, float]]:
    face, outside, step = mm(size.face_diameter) / 2, mm(size.diameter) / 2, -mm(size.face_height)
    return [(face, 0), (face, step), (outside, step), (outside, -mm(size.thickness))]


@cache
def weld_neck_flange(code: str, size: FlangeSize, wall: float) -> Turned:
    """Bored for a pipe of that wall, which it meets at z = -height."""
    pipe, back, end = mm(size.pipe_diameter) / 2, -mm(size.thickness), -mm(size.height)
    neck = min(max(6.0, round(pipe / 20)), (back - end) / 2)
    hub = [(mm(size.hub_diameter) / 2, back), (pipe, end + neck), (pipe, end), (pipe - wall, end)]
    return Turned(
        code=code,
        name="Weld-neck flange",
        material=Material.of(size.grade),
        standard=_designation(size, "11"),
        bought=True,
        size=verbatim(f"{size.label}, {figure(2 * pipe)} × {figure(wall)}"),
        profile=Outline.polygon([(pipe - wall, 0), *_rim(size), *hub]),
        holes=(bolt_circle(size),),
    )


@cache
def blind_flange(code: str, size: FlangeSize) -> Turned:
    return Turned(
        code=code,
        name="Blind flange",
        material=Material.of(size.grade),
        standard=_designation(size, "05"),
        bought=True,
        size=verbatim(size.label),
        profile=Outline.polygon([(0, 0), *_rim(size), (0, -mm(size.thickness))]),
        holes=(bolt_circle(size),),
    )


@cache
def gasket(size: FlangeSize) -> Turned:
    """From z = 0 up; centred by the bolts."""
    inside, outside = round(mm(size.pipe_diameter) + 0.4) / 2, mm(size.gasket_diameter) / 2
    return Turned(
        code=f"G{size.dn}-{size.pn}" + ("H" if size.hot else ""),
        name="Gasket",
        material=gasket_material(size),
        standard="EN 1514-1 IBC",
        bought=True,
        size=verbatim(f"{size.label} × {figure(GASKET)}"),
        colour=GASKET_GREEN,
        profile=Outline.rectangle(outside - inside, GASKET, inside),
    )


def add_flanged_joint(assembly: Assembly, size: FlangeSize, face: Placement) -> None:
    """Gasket and bolts for a flange at `face`, which takes the heads. Its mate's face is GASKET further along z."""
    assembly.add(gasket(size), face)
    behind = face @ at(z=-mm(size.thickness))
    add_bolts(assembly, size.bolt, mm(size.grip), behind, bolt_circle(size).centres, bolt_grade(size))


def torque_note(record: Record, size: FlangeSize, pressure: float, test_pressure: float) -> Note:
    return Note(
        "Oil the bolts of the {flange} joints and tighten them crosswise, in three steps, to {torque} N m.",
        {"flange": size.label, "torque": record_torque(record, f"Bolts, {size.label}", size, pressure, test_pressure)},
    )
