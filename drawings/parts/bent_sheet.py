"""The sheet of a folded part: the flat pattern with its bends, and the formed profiles."""

from collections import defaultdict
from dataclasses import replace

import shapely

from drawings.parts.contour import Marking
from drawings.parts.face import Face
from drawings.primitives.issue import Issue
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content
from drawings.views.breaks import Breaks
from drawings.views.legibility import legible
from drawings.views.view import View
from geometry.parts.bent_sheet import OUTWARD, BentSheet, Fold
from geometry.shapes.curves import Box, Line, Point, bearing, between, polar
from geometry.shapes.holes import BoltCircle, Holes, LooseHoles
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline


def _unfolded(sheet: BentSheet, fold: Fold, holes: Holes) -> Holes:
    (x, y), along, outward = sheet.flat_axes(fold)

    def lay(point: Point) -> Point:
        return x + point[0] * along[0] + point[1] * outward[0], y + point[0] * along[1] + point[1] * outward[1]

    if isinstance(holes, BoltCircle):
        centre = lay((holes.x, holes.y))
        return replace(holes, x=centre[0], y=centre[1], first_angle=bearing(centre, lay(holes.centres[0])))
    points = tuple(map(lay, holes.centres))
    return LooseHoles(holes.diameter, points, tolerance=holes.tolerance, thread=holes.thread, note=holes.note)


def _flat_pattern(sheet: BentSheet, face: Face, view: View) -> Figure:
    """Seen from the face at z = thickness, so that a positive angle is a bend upwards."""
    marking, say = Marking(), view.language.say
    for fold in sheet.folds:
        start, end = sheet.bend_line(fold)
        view.draw([Line(start, end)], Pen.BEND)
        marking.locate_line(Line(start, end), 0 if OUTWARD[fold.edge][0] else 1)
        values = {"angle": abs(fold.flange.angle), "radius": sheet.radius}
        words = Note("UP {angle}° R{radius}", values) if fold.side > 0 else Note("DOWN {angle}° R{radius}", values)
        view.write_along(Line(start, end), say(words))
    face.draw(view, marking)
    face.note_thickness(view, sheet.thickness)
    for letter, axis in zip("AB", _bent_axes(sheet), strict=False):
        through = between(sheet.base.corners[0], sheet.base.corners[2], 0.42)
        if view.breaks.hides(through[0]):
            through = (view.breaks.omitted[0][0] - 2 / view.scale, through[1])
        view.cutting_plane(letter, through, (-1, 0) if axis else (0, 1))
    return view.figure(say("Flat pattern"))


def _bent_axes(sheet: BentSheet) -> list[int]:
    return [axis for axis in (0, 1) if any(OUTWARD[fold.edge][axis] for fold in sheet.folds)]


def _formed_profile(sheet: BentSheet, axis: int, letter: str, language: Language) -> Figure:
    """Cut along x or y. Each leg is dimensioned between the outside corners, as the brake is set."""
    size, thickness = (sheet.length, sheet.width)[axis], sheet.thickness
    low, high = sheet.base[axis], sheet.base[axis + 2]
    chains: dict[float, list[Fold]] = defaultdict(list)
    for fold in (fold for fold in sheet.folds if OUTWARD[fold.edge][axis]):
        chains[OUTWARD[fold.edge][axis]].append(fold)
    sections = [
        sheet.section(f).mapped((size * (hand > 0), 0), (hand, 0), (0, 1)) for hand, fs in chains.items() for f in fs
    ]
    box = Box.joining([Box(low, 0, high, thickness), *(section.box for section in sections)])
    keep = [(low, low), (high, high), *((section.box.left, section.box.right) for section in sections)]
    breaks = Breaks.around(keep, max(box.height / 2, (box.width - high + low) / 4))
    title = language.say(Note("{letter}-{letter}, formed", {"letter": letter}))

    def draw(scale: float) -> Figure:
        view = View(scale, language, breaks)
        _draw_profile(view, sheet, axis, chains, sections)
        return view.figure(scaled_title(title, scale, language))

    return legible(draw, min(2, scale_to_fit(max(box.width - breaks.saved, 1.6 * box.height), 125)))


def _draw_profile(
    view: View, sheet: BentSheet, axis: int, chains: dict[float, list[Fold]], sections: list[Outline]
) -> None:
    size, thickness = (sheet.length, sheet.width)[axis], sheet.thickness
    low, high = sheet.base[axis], sheet.base[axis + 2]
    view.draw(Line((low, z), (high, z)) for z in (0, thickness))
    view.draw(Line((x, 0), (x, thickness)) for hand, x in ((-1, low), (1, high)) if hand not in chains)
    strips = [shapely.box(low, 0, high, thickness), *(shapely.Polygon(section.points(0.02)) for section in sections)]
    view.hatch(shapely.union_all(strips, grid_size=1e-4))
    ends = {-1.0: (0.0, 0.0), 1.0: (size, 0.0)}
    for hand, folds in chains.items():
        ends[hand] = _draw_chain(view, sheet, folds, size * (hand > 0), hand)
    upward = sum(folds[0].side for folds in chains.values()) >= 0
    view.dimension(ends[-1], ends[1], "bottom" if upward else "top")


def _draw_chain(view: View, sheet: BentSheet, folds: list[Fold], edge: float, hand: float) -> Point:
    """Draws and dimensions the flanges on one edge, and returns the point to which the base is measured."""
    outer = sheet.radius + sheet.thickness

    def place(point: Point) -> Point:
        return edge + hand * point[0], point[1]

    def corner(fold: Fold, for_leg_before: bool) -> Point:
        """A square corner is measured to the face beside it, any other to where the faces would meet."""
        if abs(fold.flange.angle) == 90 and fold.heading % 90 == 0:
            return place(fold.on_bend(outer, for_leg_before))
        return place(polar(fold.on_bend(outer, True), -fold.setback, fold.heading))

    for fold, following in zip(folds, [*folds[1:], None], strict=True):
        section: Outline = sheet.section(fold).mapped((edge, 0), (hand, 0), (0, 1))
        view.draw(e for index, e in enumerate(section.edges[:5]) if index != 2 or not following)
        tip = place(polar(fold.on_bend(outer, True), fold.straight, fold.heading))
        start, end = corner(fold, False), corner(following, True) if following else tip
        heading = fold.heading if hand > 0 else 180 - fold.heading
        if abs(fold.flange.angle) != 90 or fold.heading % 90:
            view.draw((Line(start, place(fold.on_bend(outer, after))) for after in (False, True)), Pen.CENTRE)
            turn = fold.flange.angle * hand
            view.angle(start, min(heading, heading - turn), abs(turn), 6 / view.scale)
            view.draw([Line(start, polar(start, 6 / view.scale, heading - turn))], Pen.THIN)
        if fold.heading % 180 == 90:
            view.dimension(start, end, "right" if hand > 0 else "left")
        elif fold.heading % 180 == 0:
            view.dimension(start, end, "top" if folds[0].side > 0 else "bottom")
        else:
            away = polar((0, 0), 1, heading - 90 * fold.side * hand)
            far = polar(start, fold.flange.length, heading)
            view.draw([Line(tip, far), Line(far, end)] if following else [], Pen.CENTRE)
            view.aligned(start, far, away)
    return corner(folds[0], True)


def _corner_notes(sheet: BentSheet) -> list[Note]:
    """The reliefs are too small to be read from the flat pattern, where they crowd the bend lines."""
    distances = sorted({round(fold.straight + fold.allowance / 2, 1) for fold in sheet.folds})
    words = (
        "The bend lines lie {size} from the edges of the blank. At each corner the walls reach {ear} past "
        "their bends, to meet for welding."
    )
    return [Note(words, {"size": " / ".join(map(figure, distances)), "ear": sheet.ear})] if sheet.ear else []


def bent_sheet_content(sheet: BentSheet, issue: Issue) -> Content:
    language, outline = issue.language, sheet.blank.outline
    on_flanges = [_unfolded(sheet, fold, holes) for fold in sheet.folds for holes in fold.flange.holes]
    face = Face(outline, [*sheet.holes, *on_flanges], sheet.cutouts)
    remarks = [
        Note(
            "Inside radius {radius}, K-factor {k}. Bend lines are the middles of the bends.",
            {"radius": sheet.radius, "k": sheet.k_factor},
        ),
        "Formed sizes are outside ones. UP is towards the viewer of the flat pattern.",
        *_corner_notes(sheet),
        *sheet.notes,
    ]
    shortest = min((fold.flange.length for fold in sheet.folds), default=sheet.length)
    return Content(
        lambda scale: _flat_pattern(sheet, face, View(scale, language, face.breaks)),
        (outline.box.width - face.breaks.saved, outline.box.height),
        min(1, max(face.least_scale, 2 / shortest)),
        views=[
            _formed_profile(sheet, axis, letter, language)
            for letter, axis in zip("AB", _bent_axes(sheet), strict=False)
        ],
        tables=[*notes([language.say(words) for words in remarks]), *face.tables(language)],
    )
