"""The sheet of a section bar: its sides with their holes, and the section."""

from collections import defaultdict

import shapely

from drawings.parts.callouts import hole_remarks, hole_size
from drawings.parts.contour import extreme_points
from drawings.parts.stations import dimension_stations
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content, aligned_views
from drawings.views.breaks import Breaks
from drawings.views.view import View
from geometry.parts.bar import Bar, BarHoles, Profile
from geometry.shapes.curves import Arc, Line
from geometry.shapes.outline import Outline

_WALLS = {
    ("x", "low"): "near wall only",
    ("x", "high"): "far wall only",
    ("y", "low"): "lower wall only",
    ("y", "high"): "upper wall only",
}


def _metal(profile: Profile) -> shapely.Polygon:
    return shapely.Polygon(profile.outline.points(), [profile.hollow.points()] if profile.hollow else [])


def _is_seen(profile: Profile, point: tuple[float, float], along: str) -> bool:
    """The side view looks along +x and the view from above along -y."""
    eye = (-1e6, point[1]) if along == "x" else (point[0], 1e6)
    return not _metal(profile).buffer(-1e-3, join_style="mitre").intersects(shapely.LineString([point, eye]))


def _hole_is_seen(profile: Profile, holes: BarHoles) -> bool:
    low, high = holes.reach(profile)
    return _is_seen(profile, (low, holes.across) if holes.along == "x" else (holes.across, high), holes.along)


def _side(bar: Bar, along: str, view: View) -> Figure:
    """Both sides are dimensioned from the left end, and across from their lower edge."""
    axis, profile = 1 if along == "x" else 0, bar.profile
    low, high = profile.outline.box[axis], profile.outline.box[axis + 2]
    view.draw(Outline.rectangle(bar.length, high - low, 0, low).edges)
    corners = [] if profile.outline.circle else [vertex[:2] for vertex in profile.outline.vertices]
    corners += [vertex[:2] for vertex in profile.hollow.vertices] if profile.hollow else []
    for level in sorted({corner[axis] for corner in corners} - {low, high}):
        seen = any(_is_seen(profile, corner, along) for corner in corners if corner[axis] == level)
        view.draw([Line((0, level), (bar.length, level))], Pen.VISIBLE if seen else Pen.HIDDEN)
    if profile.outline.circle:
        view.centre_line((0, 0), (bar.length, 0))
    stations = [(bar.length, low)] if along == "x" else []
    alike: dict[tuple[float, tuple[str, ...]], list[Arc]] = defaultdict(list)
    for holes in (holes for holes in bar.holes if holes.along == along):
        circles = [Arc((z, holes.across), holes.drilled / 2) for z in holes.stations]
        seen = _hole_is_seen(profile, holes)
        view.draw(circles, Pen.VISIBLE if seen else Pen.HIDDEN)
        for circle in circles:
            view.centre_mark(circle.centre, circle.radius)
        stations += [circle.centre for circle in (circles if holes.count < 3 else circles[:1])]
        if holes.count > 2:
            view.dimension(circles[0].centre, circles[-1].centre, "top", pitches=holes.count - 1)
        reach = "through" if holes.wall == "all" else _WALLS[along, holes.wall]
        alike[holes.diameter, (view.language.say(reach), *hole_remarks(view.language, holes.thread, holes.note))] += (
            circles
        )
    for (_, remarks), circles in alike.items():
        view.diameter(circles, hole_size(len(circles)), *remarks)
    dimension_stations(view, [(0, low)], stations, "bottom")
    dimension_stations(view, [(0, low)], [(h.z, h.across) for h in bar.holes if h.along == along], "left")
    return view.figure()


def _end(profile: Profile, view: View) -> Figure:
    """Seen from the left end, where x runs to the left. The sizes are those of the stock, so they stand in brackets."""
    outline = profile.outline.mapped((0, 0), (-1, 0), (0, 1))
    inner = [profile.hollow.mapped((0, 0), (-1, 0), (0, 1))] if profile.hollow else []
    view.draw(edge for contour in (outline, *inner) for edge in contour.edges)
    if circle := outline.circle:
        view.centre_mark(circle.centre, circle.radius)
        view.diameter([circle], "(<>)")
        return view.figure()
    corners = [vertex[:2] for contour in (outline, *inner) for vertex in contour.vertices]
    # A wall opposite the datum is as thick as the one at it, and its distance would be taken for the bore.
    box = outline.box
    across = [corner for corner in corners if not box.left < corner[0] < box.left + box.width / 4]
    upwards = [corner for corner in corners if not box.top - box.height / 4 < corner[1] < box.top]
    dimension_stations(view, extreme_points(outline, 0, high=True), across, "top", "(<>)")
    dimension_stations(view, extreme_points(outline, 1), upwards, "right", "(<>)")
    return view.figure()


def bar_content(bar: Bar, issue: Issue) -> Content:
    language, box = issue.language, bar.profile.outline.box
    keep = [(0.0, 0.0), (bar.length, bar.length)]
    breaks = Breaks.around(keep, max(box.width, box.height), [(h.stations, h.diameter) for h in bar.holes])
    has_top = any(holes.along == "y" for holes in bar.holes)

    def main(scale: float) -> Figure:
        front = _side(bar, "x", View(scale, language, breaks))
        top = _side(bar, "y", View(scale, language, breaks)) if has_top else None
        return aligned_views(front, top, _end(bar.profile, View(scale, language)), issue.third_angle)

    size = (bar.length - breaks.saved + box.width, box.height + (box.width if has_top else 0))
    least = max([9 / max(box.width, box.height), *(1.9 / holes.diameter for holes in bar.holes)])
    return Content(main, size, min(1, least), tables=notes([language.say(words) for words in bar.notes]))
