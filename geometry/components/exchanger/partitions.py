"""Pass partitions and the ribbed gasket that seals them. In a head's axes, z points away from the tubesheet."""

import math
from itertools import pairwise

from calc.base.units import mm
from calc.components.exchanger.heads import Head
from geometry.components.flange import GASKET, GASKET_GREEN, gasket, gasket_material
from geometry.parts.part import Material, Part
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd
from geometry.shapes.curves import Point
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, Words, figure, verbatim
from geometry.shapes.outline import Outline, Vertex, bulge_of

_FIT = 1.0  # clearance to the wall
_WEEP_HOLE = 5.0


def partition(code: str, head: Head, height: float, end: Part, *, weep_hole: bool) -> Plate:
    """Its x runs across the head and its y along the axis from the flange face."""
    thickness, depth = mm(head.partition_thickness), mm(head.flange.height + head.cylinder_length)
    offset = abs(height) + thickness / 2  # of the face that meets the wall first
    half = math.floor(2 * math.sqrt(mm(head.cylinder.bore) ** 2 / 4 - offset**2) - 2 * _FIT) / 2
    if isinstance(end, DishedEnd):
        outline = _dished_outline(end, offset, half, depth)
    else:
        outline = Outline.rectangle(2 * half, depth, -half)
    notes: tuple[Words, ...] = ()
    if head.partition_thickness > head.rib_width:
        notes = (Note("Taper the straight edge from both faces to {width} wide.", {"width": mm(head.rib_width)}),)
    metal = head.end.material
    return Plate(
        code=code,
        name="Pass partition",
        material=Material.of(metal.grade),
        standard=metal.standard("plate"),
        outline=outline,
        thickness=thickness,
        holes=(HoleGrid(_WEEP_HOLE, 0, 30),) if weep_hole else (),
        notes=notes,
    )


def head_gasket(code: str, head: Head) -> Part:
    if not head.partitions:
        return gasket(head.flange)
    radius, rib = math.floor(mm(head.cylinder.bore)) / 2, mm(head.rib_width)
    edges = [-math.inf, *(mm(height) for height in head.partitions), math.inf]
    return Plate(
        code=code,
        name="Gasket with ribs",
        material=gasket_material(head.flange),
        size=verbatim(f"{figure(GASKET)} × ⌀{figure(mm(head.flange.gasket_diameter))}"),
        colour=GASKET_GREEN,
        outline=Outline.disc(mm(head.flange.gasket_diameter)),
        thickness=GASKET,
        cutouts=tuple(_between_ribs(radius, low + rib / 2, high - rib / 2) for low, high in pairwise(edges)),
        notes=orientation_notes(head),
    )


def orientation_notes(head: Head) -> tuple[Words, ...]:
    """For a head and its gasket, whose bolt holes fit either way up."""
    heights = [round(mm(height), 1) for height in head.partitions]
    symmetrical = heights == [-height for height in reversed(heights)]
    return () if symmetrical else ("Mark the top. Fitted upside down, it misses the lanes between the tubes.",)


def _between_ribs(radius: float, low: float, high: float) -> Outline:
    if math.isinf(low):
        return Outline.cut_disc(2 * radius, high)
    if math.isinf(high):
        return Outline.cut_disc(2 * radius, -low).mapped((0, 0), (-1, 0), (0, -1))
    lower, upper = (math.sqrt(radius**2 - y**2) for y in (low, high))
    arc = bulge_of(math.degrees(math.asin(high / radius) - math.asin(low / radius)))
    return Outline((Vertex(-lower, low), Vertex(lower, low, arc), Vertex(upper, high), Vertex(-upper, high, arc)))


def _dished_outline(end: DishedEnd, offset: float, half: float, depth: float) -> Outline:
    """The plane cuts the crown in a circle and the knuckle in a curve that one arc follows closely."""
    knuckle, crown = end.knuckle_radius - 1.5 * _FIT, end.crown_radius - 1.5 * _FIT

    def on_knuckle(angle: float) -> Point:
        radius = end.knuckle_centre[0] + knuckle * math.cos(math.radians(angle))
        return min(math.sqrt(max(radius**2 - offset**2, 1)), half), depth + end.skirt + knuckle * math.sin(
            math.radians(angle)
        )

    start, middle, last = (on_knuckle(end.knuckle_sweep * share) for share in (0, 0.5, 1))
    if half - start[0] < 2:
        half = start[0]
    apex = (0, depth + end.crown_centre_z + math.sqrt(crown**2 - offset**2))
    side, top = _bulge_through(start, middle, last), _bulge_through(last, apex, (-last[0], last[1]))
    step = [(half, depth - _FIT), (start[0], depth - _FIT)] if half > start[0] else []
    right = [Vertex(half, 0), *(Vertex(*corner) for corner in step), Vertex(*start, side), Vertex(*last, top)]
    left = [Vertex(-x, y) for x, y, _ in reversed(right)]
    return Outline.through([*right, left[0]._replace(bulge=side), *left[1:]])


def _bulge_through(start: Point, middle: Point, end: Point) -> float:
    turn = math.atan2(end[1] - middle[1], end[0] - middle[0]) - math.atan2(middle[1] - start[1], middle[0] - start[0])
    return math.tan(((turn + math.pi) % (2 * math.pi) - math.pi) / 2)
