"""The sheet of a straight pipe: cut length, openings and end preparation."""

import math

import shapely

from drawings.parts.callouts import times
from drawings.parts.round_wall import Drilling
from drawings.parts.stations import dimension_stations
from drawings.parts.weld_preparation import bevel_detail
from drawings.primitives.issue import Issue
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.tables import notes
from drawings.sheet.layout import Content
from drawings.views.breaks import Breaks
from drawings.views.view import View
from geometry.parts.pipe import Opening, Pipe, SawCuts
from geometry.shapes.curves import Arc, Chain, Line, Point
from geometry.shapes.note import Note, Words


def _start_at(pipe: Pipe, y: float) -> Point:
    """A saddled pipe is seen along the pipe that it stands on."""
    radius = pipe.saddle / 2
    return (math.sqrt(radius**2 - y**2) - radius if radius else 0), y


def _draw_body(view: View, pipe: Pipe, cut_open: bool) -> None:
    outer, inner, length = pipe.diameter / 2, pipe.bore / 2, pipe.length
    low, high = _start_at(pipe, -outer), _start_at(pipe, outer)
    view.draw([Line(low, (length, -outer)), Line(high, (length, outer)), Line((length, -outer), (length, outer))])
    view.centre_line((-pipe.horn, 0), (length, 0))
    if pipe.saddle:
        half = math.degrees(math.asin(pipe.diameter / pipe.saddle))
        saddle = Arc((-pipe.saddle / 2, 0), pipe.saddle / 2, -half, 2 * half)
        view.draw([saddle])
        view.radius([saddle])
        view.dimension((0, 0), (length, outer), "top", "(<>)")
    else:
        view.draw([Line(low, high)])
    for side in (-1, 1):
        bore = (_start_at(pipe, side * inner), (length, side * inner))
        if cut_open or pipe.wall * view.scale > 0.8:
            view.draw([Line(*bore)], Pen.VISIBLE if cut_open else Pen.HIDDEN)
        if cut_open:
            view.hatch(shapely.Polygon([*bore, (length, side * outer), _start_at(pipe, side * outer)]))
    view.dimension((length, -outer), (length, outer), "right", f"⌀<> × {view.language.figure(pipe.wall)}")


def _draw_saw_cuts(view: View, cuts: SawCuts, outer: float, facing: float) -> list[Point]:
    half = math.degrees(math.acos(1 - cuts.depth / outer))
    turns = [math.radians(cuts.angle - facing + half * step / 12) for step in range(-12, 13)]
    near = [turn for turn in turns if math.cos(turn) > -1e-6]
    heights = [-outer * math.sin(turn) for turn in near or turns]
    low, high = min(heights), max(heights)
    for z in cuts.stations:
        left, right = z - cuts.width / 2, z + cuts.width / 2
        corners = ((left, low), (right, low), (right, high), (left, high), (left, low))
        view.draw([Chain(corners)], Pen.VISIBLE if near else Pen.HIDDEN)
        if not view.breaks.hides(z):
            view.centre_line((z, low), (z, high))
    size = view.language.say(Note("slot {width} wide", {"width": cuts.width}))
    view.note([(z + cuts.width / 2, y) for z in cuts.stations for y in (low, high)], times(cuts.count) + size)
    return [(z, high) for z in cuts.stations]


def _end_preparation(pipe: Pipe, issue: Issue) -> tuple[list[Figure], list[Words]]:
    ends = {"Left end": pipe.start_bevel, "Right end": pipe.end_bevel}
    if pipe.start_bevel == pipe.end_bevel:
        ends = {"Both ends": pipe.end_bevel}
    language = issue.language
    details = [
        bevel_detail(bevel, pipe.wall, language.say(end), language, end == "Left end", round_wall=True)
        for end, bevel in ends.items()
        if bevel
    ]
    remarks: list[Words] = []
    if not (pipe.end_bevel and (pipe.start_bevel or pipe.saddle)):
        remarks.append("Other end square, deburred." if details or pipe.saddle else "Ends square, deburred.")
    return details, remarks


def pipe_content(pipe: Pipe, issue: Issue) -> Content:
    language, outer = issue.language, pipe.diameter / 2
    rows: list[Opening | SawCuts] = [*pipe.openings, *pipe.saw_cuts]
    facing = 0 if pipe.saddle or not rows else max(rows, key=lambda row: row.count).angle
    drilling = Drilling(pipe.openings, lambda _: outer, facing)
    keep = [(-pipe.horn, 0.0), (pipe.length, pipe.length)]
    features = [(o.stations, o.diameter / 2) for o in pipe.openings] + [(c.stations, c.width) for c in pipe.saw_cuts]
    breaks = Breaks.around(keep, pipe.diameter, features)

    def main(scale: float) -> Figure:
        view = View(scale, language, breaks)
        _draw_body(view, pipe, cut_open=not rows)
        for opening in pipe.openings:
            drilling.draw(view, opening)
        centres = [[drilling.centre(opening, z) for z in opening.stations] for opening in pipe.openings]
        centres += [_draw_saw_cuts(view, cuts, outer, facing) for cuts in pipe.saw_cuts]
        stations = [(pipe.length, -outer)]
        for row in centres:
            stations += row if len(row) < 3 else row[:1]
            if len(row) > 2:
                view.dimension(row[0], row[-1], "top", pitches=len(row) - 1)
        dimension_stations(view, [_start_at(pipe, -outer)], stations, "bottom")
        if rows:
            view.cutting_plane("A", centres[0][0], (-1, 0))
        return view.figure()

    details, remarks = _end_preparation(pipe, issue)
    if rows:
        details.insert(0, drilling.cross_section(pipe.diameter, pipe.wall, language, pipe.saw_cuts))
    if len(drilling.directions) + len(pipe.saw_cuts) > 1:
        remarks.append("A-A shows every row of holes in one plane.")
    smallest = min((opening.diameter for opening in pipe.openings), default=pipe.diameter)
    # The pitches of a row are hard to assign to their holes when these are only dots.
    least_on_paper = 4.5 if any(opening.count > 2 for opening in pipe.openings) else 2.4
    return Content(
        main,
        (pipe.cut_length - breaks.saved, pipe.diameter),
        min(1, max(least_on_paper / smallest, 12 / pipe.diameter, 45 / max(pipe.diameter, pipe.length))),
        views=details,
        tables=notes([language.say(words) for words in (*remarks, *pipe.notes)]),
    )
