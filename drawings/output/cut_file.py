"""The blank of a part for a laser, plasma or water-jet machine: 1:1, closed contours, nothing else."""

import shapely
from shapely.ops import polylabel

from drawings.output.document import TEXT_STYLE, add_linetype, document_bytes, new_document, plain_text
from drawings.primitives.lettering import width_of
from drawings.primitives.marks import Pen
from geometry.parts.part import Blank
from geometry.shapes.curves import Point
from geometry.shapes.outline import Outline

_TALLEST_MARK = 10.0


def metal_of(blank: Blank) -> shapely.Polygon:
    return shapely.Polygon(blank.outline.points(0.2), [opening.points(0.5) for opening in blank.openings])


def _mark_place(blank: Blank, number: str) -> tuple[Point, float]:
    """The middle of the widest stretch of metal, and the text height that fits there."""
    metal = metal_of(blank)
    centre = polylabel(metal, max(blank.outline.box.width, blank.outline.box.height) / 100)
    room = 1.8 * centre.distance(metal.boundary)
    return (round(centre.x, 2), round(centre.y, 2)), round(
        min(_TALLEST_MARK, room / (width_of(number, 1) + 1)), 2
    ) or 0.01


def _rounded(outline: Outline) -> list[tuple[float, float, float]]:
    """Closing on a straight edge where there is one: an arc worked out from its bulge ends a hair off the start."""
    vertices = outline.vertices
    first = next((index for index in range(len(vertices)) if not vertices[index - 1].bulge), 0)
    return [(round(x, 6), round(y, 6), round(bulge, 12)) for x, y, bulge in (*vertices[first:], *vertices[:first])]


def cut_bytes(blank: Blank, number: str, r12: bool = False) -> bytes:
    """R12, for older machines, has no light polylines and no unit; its numbers are millimetres all the same."""
    document = new_document("R12" if r12 else "R2013")
    add_linetype(document, "DASHED", tuple(3 * length for length in Pen.HIDDEN.dashes))
    document.layers.add("CUT", color=7)
    document.layers.add("BEND", color=6, linetype="DASHED")
    document.layers.add("MARK", color=3)
    space = document.modelspace()
    add_polyline = space.add_polyline2d if r12 else space.add_lwpolyline
    for outline in (*blank.openings, blank.outline):  # in cutting order: the part drops last
        if circle := outline.circle:
            space.add_circle([round(value, 6) for value in circle.centre], round(circle.radius, 6), {"layer": "CUT"})
        else:
            add_polyline(_rounded(outline), "xyb", close=True, dxfattribs={"layer": "CUT"})
    for start, end in blank.bend_lines:
        space.add_line(start, end, {"layer": "BEND"})
    centre, height = _mark_place(blank, number)
    placed = {"insert": centre, "align_point": centre, "halign": 1, "valign": 2}
    space.add_text(plain_text(number), height=height, dxfattribs={"layer": "MARK", "style": TEXT_STYLE, **placed})
    return document_bytes(document)
