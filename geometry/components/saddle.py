"""A welded saddle for a horizontal cylinder. The origin is on the cylinder's axis, which runs along X."""

import math

from calc.components.supports import (
    SADDLE_FOOT,
    WEAR_PLATE_WRAP,
    anchor_spacing,
    base_length,
    base_thickness,
    saddle_plate,
    web_width,
)
from geometry.assembly.markup import KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.parts.part import Material
from geometry.parts.pipe import RolledShell
from geometry.parts.plate import Plate
from geometry.shapes.outline import Outline, Vertex, bulge_of
from geometry.shapes.placement import MINUS_Y, Placement, X, Y, at

_VENT_GAP = "Leave 10 mm of the weld round each wear plate and pad open at its lowest point, as a vent."


def anchor_thread(diameter: float) -> int:
    return 16 if diameter < 600 else 20


def saddle(code: str, diameter: float, height: float, width: float, shell_material: Material) -> Assembly:
    """Numbered `code` and 0 to 4. `height` is the axis above the floor; slots let one end of the cylinder slide."""
    thickness, steel = saddle_plate(diameter), Material.of("S235JR")
    radius, half = diameter / 2 + thickness, web_width(diameter) / 2
    floor, horn = -height + base_thickness(diameter), -math.sqrt(radius**2 - half**2)
    wear_plate = RolledShell(
        code=f"{code}1",
        name="Wear plate",
        material=shell_material,
        diameter=2 * radius,
        wall=thickness,
        length=width,
        sweep=WEAR_PLATE_WRAP,
        seam=270 - WEAR_PLATE_WRAP / 2,
    )
    seat = bulge_of(-2 * math.degrees(math.asin(half / radius)))
    corners = (Vertex(-half, 0), Vertex(half, 0), Vertex(half, horn - floor, seat), Vertex(-half, horn - floor))
    web = Plate(code=f"{code}2", name="Saddle web", material=steel, outline=Outline(corners), thickness=thickness)
    outline = Outline.rectangle(width - 20, math.floor(horn - floor))
    rib = Plate(code=f"{code}3", name="Saddle rib", material=steel, outline=outline, thickness=thickness)
    base = _base(f"{code}4", diameter, width, base_thickness(diameter), steel)

    assembly = Assembly(f"{code}0", "Saddle")
    assembly.add(wear_plate, at(-width / 2, z_axis=X, x_axis=Y))
    assembly.add(web, at(-thickness / 2, 0, floor, z_axis=X, x_axis=Y))
    for y in (-half, half + thickness):
        assembly.add(rib, at(10 - width / 2, y, floor, z_axis=MINUS_Y, x_axis=X))
    length = base_length(diameter)
    assembly.add(base, at(width / 2, -length / 2, -height, x_axis=Y))
    throat, faces = max(3.0, thickness / 2), (-thickness / 2, thickness / 2)
    outer = (-half - thickness, half + thickness)
    for other, points, run, count in (
        (wear_plate, tuple((x, 0.0, -radius) for x in faces), 2.1 * radius, 1),
        (base, tuple((x, y, floor) for x in faces for y in (0.0, half / 2)), 2 * half, 1),
        (rib, tuple((x, y, (floor + horn) / 2) for x in faces for y in (-half, half)), horn - floor, 2),
    ):
        assembly.welds.append(
            Weld((web.code, other.code), Seam.FILLET, throat, points, count=count, length=run, both_sides=True)
        )
    for other, z in ((base, floor), (wear_plate, math.floor(horn - floor) + floor)):
        points = tuple((0.0, y, z) for y in outer)
        assembly.welds.append(Weld((rib.code, other.code), Seam.FILLET, throat, points, count=2, length=width - 20))
    assembly.dimensions += [
        KeyDimension((0, 0, -height), (0, 0, -diameter / 2), "z"),
        KeyDimension((0, -half, floor), (0, half, floor), "y"),
        KeyDimension((-width / 2, 0, floor), (-thickness / 2, 0, floor), "x"),
    ]
    assembly.notes.append("All plates are centred on the base.")
    return assembly


def add_saddle(assembly: Assembly, item: Assembly, place: Placement, host: str) -> None:
    """Welds the wear plate of a `saddle` to the cylinder `host`."""
    wear_plate = item.children[0].item
    assert isinstance(wear_plate, RolledShell)
    assembly.add(item, place)
    radius, half = wear_plate.diameter / 2 - wear_plate.wall, wear_plate.length / 2
    side, drop = (radius * f(math.radians(WEAR_PLATE_WRAP / 2)) for f in (math.sin, math.cos))
    points = tuple(map(place.point, ((0, -side, -drop), (0, side, -drop), (-half, 0, -radius), (half, 0, -radius))))
    length = 2 * (wear_plate.length + radius * math.radians(WEAR_PLATE_WRAP))
    assembly.welds.append(Weld((item.code, host), Seam.FILLET, 3, points, length=length, all_round=True))
    if _VENT_GAP not in assembly.notes:
        assembly.notes.append(_VENT_GAP)


def _base(code: str, diameter: float, width: float, thickness: float, steel: Material) -> Plate:
    spacing, hole, travel = anchor_spacing(diameter), anchor_thread(diameter) + 2, 20 if diameter < 600 else 30
    ends = (SADDLE_FOOT / 2, SADDLE_FOOT / 2 + spacing)
    slots = tuple(Outline.slot((x, (width - travel) / 2), (x, (width + travel) / 2), hole) for x in ends)
    outline = Outline.rectangle(base_length(diameter), width)
    return Plate(code=code, name="Base plate", material=steel, outline=outline, thickness=thickness, cutouts=slots)
