"""The sheet of a pressed radiator half: its face, and a section across a channel."""

from collections.abc import Iterator

import shapely

from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content
from drawings.views.breaks import Breaks
from drawings.views.view import View
from geometry.parts.pressed_sheet import PressedSheet
from geometry.shapes.curves import Box, Chain, Curve, Line, Point
from geometry.shapes.outline import Outline

_NOTES = (
    "Shown from the raised side. Both ends are alike.",
    "All slopes are as in A-A, those at the ends too.",
    "Cut the blank to its finished size and hold the rim while pressing, so that only the slopes stretch.",
    "Round every pressed edge to R2.",
)


def _lying(point: Point) -> Point:
    """The length runs along the sheet."""
    return point[1], point[0]


def _slope(foot: Box, crest: Box) -> Iterator[Line]:
    for box in (foot, crest):
        yield from (Line(_lying(box.corners[side - 1]), _lying(box.corners[side])) for side in range(4))
    yield from (Line(_lying(low), _lying(high)) for low, high in zip(foot.corners, crest.corners, strict=True))


def _pressed_edges(sheet: PressedSheet) -> Iterator[Curve]:
    """Without what the notches take away."""
    edges = [*_slope(sheet.raised, sheet.raised.grown(-sheet.slope))]
    edges += [edge for land in sheet.lands for edge in _slope(land, land.grown(sheet.slope))]
    gone = shapely.MultiPoint([_lying(notch.centre) for notch in sheet.notches]).buffer(sheet.notch / 2, 64)
    for edge in edges:
        for piece in shapely.get_parts(shapely.LineString(edge.points()).difference(gone)):
            yield Line(piece.coords[0], piece.coords[-1])


def _face(sheet: PressedSheet, view: View) -> Figure:
    outline: Outline = sheet.blank.outline.mapped((0, 0), (0, 1), (1, 0))
    length, width, first, last = sheet.length, sheet.width, sheet.lands[0], sheet.lands[-1]
    view.draw([*outline.edges, *_pressed_edges(sheet)], Pen.VISIBLE)
    view.centre_line((0, width / 2), (length, width / 2))
    view.dimension((0, 0), (length, 0), "bottom")
    view.dimension((0, 0), (sheet.land_start, first.left), "bottom")
    view.dimension((0, width), (sheet.rim, width - sheet.rim), "top")
    view.dimension((0, 0), (0, width), "left")
    view.dimension((0, 0), (0, width / 2), "left")
    view.dimension((first.top, first.left), (last.top, last.left), "right", pitches=len(sheet.lands) - 1)
    view.radius([edge for edge in outline.edges if not isinstance(edge, Line)], "2 × <>")
    view.cutting_plane("A", (sheet.length - sheet.land_start - sheet.pitch, 0), (1, 0))
    return view.figure()


def _section(sheet: PressedSheet, language: Language) -> Figure:
    """From the edge to the middle of the second channel."""
    rim, slope, depth, thickness = sheet.rim, sheet.slope, sheet.depth, sheet.thickness
    land, end = sheet.lands[0], sheet.lands[0].right + sheet.channel_width / 4
    corners = (0, rim, rim + slope, land.left - slope, land.left, land.right, land.right + slope, end)
    inner = list(zip(corners, (0, 0, depth, depth, 0, 0, depth, depth), strict=True))
    outer = [(x, z + thickness) for x, z in inner]
    view = View(scale_to_fit(end, 230), language)
    view.draw([Chain((*reversed(outer), *inner))])
    view.draw([Line(inner[-1], outer[-1])], Pen.THIN)
    view.hatch(shapely.Polygon([*inner, *reversed(outer)]))
    view.dimension(inner[0], inner[1], "bottom")
    view.dimension(inner[1], inner[4], "bottom", f"<> ({sheet.channels}×)")
    view.dimension(inner[4], inner[5], "bottom")
    view.dimension(outer[1], outer[2], "top")
    view.dimension(outer[3], outer[4], "top")
    view.dimension(inner[0], outer[0], "left")
    view.dimension(inner[5], inner[-1], "right")
    return view.figure(scaled_title("A-A", view.scale, language))


def pressed_sheet_content(sheet: PressedSheet, issue: Issue) -> Content:
    language, kept = issue.language, sheet.land_start + 2 * sheet.pitch
    breaks = Breaks(((kept, sheet.length - kept),)) if sheet.length > 3 * kept else Breaks()
    return Content(
        lambda scale: _face(sheet, View(scale, language, breaks)),
        (sheet.length - breaks.saved, sheet.width),
        1.4 / sheet.slope,
        views=[_section(sheet, language)],
        tables=notes([language.say(words) for words in (*_NOTES, *sheet.notes)]),
    )
