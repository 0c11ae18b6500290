"""The sheets of round parts, in full section: turned parts with the axis level, dished ends upright."""

import math
from collections.abc import Sequence

import shapely

from drawings.parts.callouts import times
from drawings.parts.contour import Marking, extreme_points, runs_on
from drawings.parts.face import Face
from drawings.parts.stations import dimension_stations
from drawings.parts.weld_preparation import bevel_detail
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Figure
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content, aligned_views
from drawings.views.breaks import Breaks
from drawings.views.view import View
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.curves import Arc, Line, Point
from geometry.shapes.holes import BoltCircle, Holes
from geometry.shapes.note import Note
from geometry.shapes.outline import Outline

_ON_AXIS = 1e-6


def _cut_bores(holes: Sequence[Holes]) -> list[tuple[float, float]]:
    """Place and radius of the holes that a section through the axis shows. Bolt holes are turned into it."""
    bores = []
    for pattern in holes:
        if isinstance(pattern, BoltCircle) and not (pattern.x or pattern.y):
            bores += [(side * pattern.circle / 2, pattern.drilled / 2) for side in (-1, 1)]
        else:
            bores += [(x, pattern.drilled / 2) for x, y in pattern.centres if abs(y) < _ON_AXIS]
    return bores


def _section(view: View, profile: Outline, holes: Sequence[Holes], upright: bool) -> None:
    """Upright, x is the radius as in the profile; otherwise the axis runs along x. Solid parts are not cut."""

    def place(radius: float, z: float) -> Point:
        return (radius, z) if upright else (z, radius)

    halves = [profile.mapped((0, 0), place(side, 0), place(0, 1)) for side in (1, -1)]
    radial = 0 if upright else 1
    for half in halves:
        view.draw(e for e in half.edges if max(abs(e.start[radial]), abs(e.end[radial])) > _ON_AXIS)
    metal = shapely.union_all([shapely.Polygon(half.points(0.02 / view.scale)) for half in halves], grid_size=1e-5)
    is_solid = not holes and metal.buffer(1e-3).contains(shapely.LineString([place(0, z) for z in profile.box[1::2]]))
    for before, edge in zip((profile.edges[-1], *profile.edges), profile.edges, strict=False):
        radius, z = edge.start
        across = Line(place(-radius, z), place(radius, z))
        in_the_open = not metal.buffer(-1e-3).intersects(shapely.LineString(across.points()))
        if radius > _ON_AXIS and not runs_on(before, edge) and (is_solid or in_the_open):
            view.draw([across])
    low, high = profile.box.bottom, profile.box.top
    for centre, radius in _cut_bores(holes):
        bore = shapely.MultiPoint([place(centre - radius, low - 1), place(centre + radius, high + 1)]).envelope
        cut_away = metal.intersection(bore)
        for side in (centre - radius, centre + radius):
            walls = shapely.get_parts(metal.intersection(shapely.LineString([place(side, low), place(side, high)])))
            view.draw(Line(wall.coords[0], wall.coords[-1]) for wall in walls if wall.length)
        if centre and not cut_away.is_empty:
            view.centre_line(place(centre, cut_away.bounds[1 - radial]), place(centre, cut_away.bounds[3 - radial]))
        metal = metal.difference(bore)
    if not is_solid:
        view.hatch(metal)
    view.centre_line(place(0, low), place(0, high))


def _dimension_profile(view: View, part: Turned) -> None:
    lying, marking = part.profile.mapped((0, 0), (0, -1), (1, 0)), Marking()
    marking.add(lying)
    for x, y in marking.crosses:
        view.centre_mark((x, y), 1 / view.scale)
        view.centre_mark((x, -y), 1 / view.scale)
    dimension_stations(view, extreme_points(lying, 0), marking.located[0], "bottom")
    box = lying.box
    for radius in sorted({round(-y, 4) for _, y in marking.located[1] if -y > _ON_AXIS}):
        ends = [x for x, y in marking.located[1] if abs(y + radius) < 1e-3]
        from_left, from_right = min(ends) - box.left, box.right - max(ends)
        on_left = from_left < from_right or (from_left == from_right and radius < -box.bottom - 1e-3)
        x = min(ends) if on_left else max(ends)
        thread = next((name for diameter, name in part.threads if math.isclose(diameter, 2 * radius, abs_tol=0.01)), "")
        if thread:
            for length in (line for line in marking.lines if abs(line.middle[1] + radius) < 1e-3):
                view.note([(x, side * radius) for x in (length.middle[0], length.start[0]) for side in (1, -1)], thread)
        else:
            view.dimension((x, -radius), (x, radius), "left" if on_left else "right", "⌀<>")
    for arcs in marking.radii.values():
        view.radius(arcs, f"{times(len(arcs))}<>")


def _hole_view(view: View, diameter: float, holes: Sequence[Holes], profile: Outline | None = None) -> Figure:
    Face(Outline.disc(diameter), holes, sized=False).draw(view)
    if profile:
        metal = shapely.Polygon(profile.points()).buffer(-1e-3)
        seen = {r for r, z, _ in profile.vertices if not metal.intersects(shapely.LineString([(r, z), (r, 1e6)]))}
        view.draw(Arc((0, 0), radius) for radius in sorted(seen) if _ON_AXIS < radius < diameter / 2)
    return view.figure()


def turned_content(part: Turned, issue: Issue) -> Content:
    language, box = issue.language, part.profile.box
    diameter = 2 * box.right
    breaks = Breaks.around([(e.box.bottom, e.box.top) for e in part.profile.edges if e.box.width > 1e-3], diameter)

    def main(scale: float) -> Figure:
        view = View(scale, language, breaks)
        _section(view, part.profile, part.holes, upright=False)
        _dimension_profile(view, part)
        if not part.holes:
            return view.figure()
        # The face with the holes is the front view; the section stands beside it as the view from the left.
        front = _hole_view(View(scale, language), diameter, part.holes, part.profile)
        return aligned_views(front, None, view.figure(), issue.third_angle)

    finest = min(max(edge.box.width, edge.box.height) for edge in part.profile.edges)
    size = (box.height - breaks.saved + (diameter if part.holes else 0), diameter)
    return Content(main, size, min(1, 0.8 / finest), "A3", tables=notes([language.say(words) for words in part.notes]))


def dished_end_content(end: DishedEnd, issue: Issue) -> Content:
    language, outer = issue.language, end.diameter / 2

    def main(scale: float) -> Figure:
        view = View(scale, language)
        _section(view, end.profile, end.holes, upright=True)
        view.dimension((-outer, 0), (outer, 0), "bottom", "⌀<>")
        view.dimension((-outer, 0), (-outer, end.skirt), "left")
        view.dimension((outer, 0), (0, end.height), "right", "(<>)")
        inside = language.say("inside")
        view.radius([Arc(end.knuckle_centre, end.knuckle_radius, 0, end.knuckle_sweep)], "<>", inside)
        view.radius(
            [Arc((0, end.crown_centre_z), end.crown_radius, end.knuckle_sweep, 70 - 0.8 * end.knuckle_sweep)],
            "<>",
            inside,
        )
        view.note(
            [(-share * outer, end.outside_z(share * outer)) for share in (0.5, 0.7)], f"t = {language.figure(end.wall)}"
        )
        top = _hole_view(View(scale, language), end.diameter, end.holes) if end.holes else None
        return aligned_views(view.figure(), top, None, issue.third_angle)

    remarks = [
        Note("The wall must be at least {wall} after forming.", {"wall": end.least_wall}),
        *end.notes,
    ]
    edge = language.say("Edge, all round")
    return Content(
        main,
        (end.diameter, end.height + (end.diameter if end.holes else 0)),
        min(1, 90 / end.diameter),
        "A3",
        views=[bevel_detail(end.bevel, end.wall, edge, language, round_wall=True)] if end.bevel else [],
        tables=notes([language.say(words) for words in remarks]),
    )
