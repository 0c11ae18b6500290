"""Many holes of one size: a table of rows, and for tube holes the pitch and the hole enlarged."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from drawings.parts.callouts import tag
from drawings.parts.patterns import Run, rows, runs
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.primitives.tables import tables
from drawings.views.view import View
from geometry.shapes.curves import Arc, Chain, Line, Point
from geometry.shapes.holes import Holes, TubeField
from geometry.shapes.note import Note


def _row_pitch(holes: Holes) -> float:
    steps = Counter(round(b - a, 3) for xs in rows(holes.centres).values() for a, b in pairwise(xs))
    return steps.most_common(1)[0][0] if steps else 0


def _row_runs(xs: list[float], pitch: float) -> Iterator[Run]:
    """A pair that only straddles a lane is not a run."""
    while xs:
        run = runs(xs)[0]
        if run.count == 2 and abs(run.pitch - pitch) > 1e-2:
            run = Run(xs[0], 1, 0)
        yield run
        xs = xs[run.count :]


def row_tables(holes: Holes, datum: Point, origin: str, language: Language) -> list[Figure]:
    """Every hole is found from its row. `origin` says in words where the datum is."""
    pitch, body = _row_pitch(holes), []
    for number, (y, xs) in enumerate(rows(holes.centres).items(), 1):
        for run in _row_runs(xs, pitch):
            place = [language.figure(value, 2) for value in (y - datum[1], run.first - datum[0])]
            body.append([str(number), *place, str(run.count), language.figure(run.pitch, 3) if run.count > 1 else ""])
    title = language.say(Note("Rows of holes ⌀{diameter}", {"diameter": holes.diameter}))
    return tables(title, [language.say(label) for label in ("Row", "y", "First x", "Holes", "Pitch")], body, origin)


def grid_tables(grids: Sequence[Holes], datum: Point, origin: str, language: Language) -> list[Figure]:
    body = []
    for index, holes in enumerate(grids):
        along = [runs({round(centre[axis], 4) for centre in holes.centres})[0] for axis in (0, 1)]
        firsts = [language.figure(run.first - zero, 2) for run, zero in zip(along, datum, strict=True)]
        pitches = [
            f"{run.count - 1} × {language.figure(run.pitch, 3)} (= {language.figure(run.last - run.first, 2)})"
            if run.count > 1
            else ""
            for run in along
        ]
        body.append([tag(index), *firsts, *pitches])
    header = [language.say(label) for label in ("Holes", "First x", "First y", "Along x", "Along y")]
    return tables(language.say("Hole patterns"), header, body, origin)


def pitch_detail(field: TubeField, language: Language) -> list[Figure]:
    """Two holes of a row and their neighbours in the next. The figures repeat the table, so they stand in brackets."""
    pitch, levels = _row_pitch(field), list(rows(field.centres).items())
    if not pitch or len(levels) < 2:
        return []
    steps = Counter((round(a[0] - b[0], 3), round((a[1][0] - b[1][0] + 1e-3) % pitch, 2)) for a, b in pairwise(levels))
    rise, shift = min(steps, key=lambda step: (-steps[step], step))
    size = max(pitch + shift, rise) + field.diameter
    view = View(scale_to_fit(size, 75), language)
    centres = [(0.0, 0.0), (pitch, 0.0), (shift, rise), *([] if shift else [(pitch, rise)])]
    for centre in centres:
        view.draw([Arc(centre, field.diameter / 2)])
        view.centre_mark(centre, field.diameter / 2)
    view.dimension(centres[0], centres[1], "bottom", "(<>)")
    view.dimension(centres[0], centres[2], "left", "(<>)")
    view.dimension(centres[0], centres[2], "top", "(<>)")
    if shift:
        view.draw([Chain((*centres, centres[0]))], Pen.CENTRE)
    return [view.figure(scaled_title(language.say("Hole pitch"), view.scale, language))]


def hole_section(field: TubeField, thickness: float, language: Language) -> Figure:
    radius, chamfer = field.diameter / 2, field.chamfer
    reach = radius + max(0.4 * field.diameter, 2 * chamfer)
    view = View(scale_to_fit(max(2 * reach, thickness), 70), language)
    for side in (-1, 1):
        edge = [
            (reach, 0),
            (radius, 0),
            (radius, thickness - chamfer),
            (radius + chamfer, thickness),
            (reach, thickness),
        ]
        points = tuple((side * x, y) for x, y in edge)
        view.draw([Chain(points)])
        view.draw([Line(points[0], points[-1])], Pen.THIN)
        view.hatch(shapely.Polygon(points))
    levels = {(radius, 0.0), (radius, thickness - chamfer), (radius + chamfer, thickness)}
    view.draw(Line((-x, y), (x, y)) for x, y in sorted(levels))
    view.centre_line((0, 0), (0, thickness))
    view.dimension((-radius, 0), (radius, 0), "bottom", f"(⌀<> {field.tolerance}".strip() + ")")
    if not math.isclose(chamfer, 0):
        tip = (radius + chamfer / 2, thickness - chamfer / 2)
        view.note([tip], f"{language.figure(chamfer)} × 45°", language.say("on the face shown"))
    return view.figure(scaled_title(language.say("Tube hole"), view.scale, language))
