"""A flat face with its holes and cut-outs, drawn and dimensioned: a plate, a flat pattern, a bar's section."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from drawings.parts.callouts import hole_remarks, hole_size, tag, times
from drawings.parts.contour import Marking, extreme_points
from drawings.parts.hole_field import grid_tables, row_tables
from drawings.parts.patterns import as_grid
from drawings.parts.stations import dimension_stations
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.views.breaks import Breaks, Row
from drawings.views.dimensioning.linear import SIDES
from drawings.views.view import View
from geometry.shapes.curves import Arc, Box, Line, Point, bearing, polar
from geometry.shapes.holes import BoltCircle, Holes, LooseHoles, TubeField
from geometry.shapes.note import Note
from geometry.shapes.outline import Outline

_MOST_LOOSE = 8  # more holes than this in no grid go into a table
_MOST_PITCHES = 2  # along one side of a view
_EASILY_CONFUSED = 1.35  # ratio of two diameters that the eye cannot tell apart on a sheet
_SMALLEST_HOLE, _SMALLEST_TUBE_HOLE = 1.5, 4.0  # on paper
_PER_PATTERN = 30  # mm of paper that the ordinates of one more pattern of holes need


@dataclass(frozen=True)
class Face:
    """The datum is the centre of a round face, otherwise its left and lower edges."""

    outline: Outline
    holes: Sequence[Holes] = ()
    cutouts: Sequence[Outline] = ()
    sized: bool = True  # not so where another view gives the outline's size

    @cached_property
    def rim(self) -> Arc | None:
        """The largest arc, if with its fellows it makes up most of the outline."""
        arcs = [edge for edge in self.outline.edges if isinstance(edge, Arc)]
        largest = max(arcs, key=lambda arc: arc.radius, default=None)
        if not largest or largest.radius < 0.49 * max(self.outline.box.width, self.outline.box.height):
            return None
        sweep = sum(
            abs(arc.sweep)
            for arc in arcs
            if math.dist(arc.centre, largest.centre) < 0.01 and arc.radius > largest.radius - 0.01
        )
        return largest if sweep > 181 else None

    @property
    def datum(self) -> Point:
        return self.rim.centre if self.rim else (self.outline.box.left, self.outline.box.bottom)

    @cached_property
    def patterns(self) -> list[Holes]:
        """Round cut-outs are holes like any other."""
        discs: dict[float, list[Point]] = defaultdict(list)
        for circle in filter(None, (cutout.circle for cutout in self.cutouts)):
            discs[round(2 * circle.radius, 4)].append(circle.centre)
        loose = (LooseHoles(diameter, tuple(centres)) for diameter, centres in discs.items())
        return [holes for holes in (*self.holes, *loose) if holes.centres]

    @cached_property
    def tabled(self) -> list[Holes]:
        many = (holes for holes in self.patterns if isinstance(holes, LooseHoles) and len(holes.centres) > _MOST_LOOSE)
        return [holes for holes in many if not as_grid(holes.centres)]

    @cached_property
    def listed(self) -> list[Holes]:
        """Grids, when they are so many that their pitches would be hard to tell apart on the view."""
        grids = [(h, grid) for h in self.patterns if not isinstance(h, BoltCircle) and (grid := as_grid(h.centres))]
        rows = [(holes, grid) for holes, grid in grids if max(run.count for run in grid) > 2]
        crowded = any(len({grid[axis] for _, grid in rows if grid[axis].count > 2}) > _MOST_PITCHES for axis in (0, 1))
        return [holes for holes, _ in rows] if crowded else []

    @property
    def least_scale(self) -> float:
        """At which the smallest feature can still be seen."""
        wanted = [
            (_SMALLEST_TUBE_HOLE if isinstance(h, TubeField) else _SMALLEST_HOLE) / h.diameter for h in self.patterns
        ]
        wanted += [_SMALLEST_HOLE / min(cutout.box.width, cutout.box.height) for cutout in self.cutouts]
        wanted += [_PER_PATTERN * len(self.patterns) / max(self.outline.box.width, self.outline.box.height)]
        return min(1, max([*wanted, 45 / max(self.outline.box.width, self.outline.box.height)]))

    @cached_property
    def breaks(self) -> Breaks:
        keep = [(edge.box.left, edge.box.right) for edge in self.outline.edges if edge.box.height > 1e-3]
        keep += [(cutout.box.left, cutout.box.right) for cutout in self.cutouts]
        rows: list[Row] = []
        for holes in self.patterns:
            xs = sorted({round(x, 4) for x, _ in holes.centres})
            rows += [(row, holes.diameter / 2) for row in ([xs] if as_grid(holes.centres) else [[x] for x in xs])]
        return Breaks.around(keep, self.outline.box.height, rows)

    def tables(self, language: Language) -> list[Figure]:
        origin = language.say("x, y from the centre" if self.rim else "x, y from the left and lower edge")
        grids = grid_tables(self.listed, self.datum, origin, language) if self.listed else []
        return [*grids, *(table for holes in self.tabled for table in row_tables(holes, self.datum, origin, language))]

    def draw(self, view: View, marking: Marking | None = None) -> None:
        """`marking` holds whatever else is to be located from the same datum, such as bend lines."""
        marking = marking or Marking()
        notched, whole = self.outline.notched(circle for holes in self.patterns for circle in holes.circles)
        view.draw([*notched.edges, *whole])
        if self.sized:
            marking.add(self.outline)
        self._cutouts(view, marking)
        for holes in self.patterns:
            self._locate(view, holes, marking)
        self._call_out(view, set(whole))
        for point in dict.fromkeys(marking.crosses):
            if not self._is_centre(point):
                view.centre_mark(point, 1 / view.scale)
        for arcs in marking.radii.values():
            if self.rim in arcs:
                view.diameter(arcs)
            else:
                view.radius(arcs, f"{times(len(arcs))}<>")
        self._from_datum(view, marking)

    def note_thickness(self, view: View, thickness: float) -> None:
        """With a dot on the metal, a little inside the edge."""
        box = self.outline.box
        inset = min(3 / view.scale, min(box.width, box.height) / 4)
        rings = shapely.get_rings(shapely.get_parts(shapely.Polygon(self.outline.points(0.5)).buffer(-inset)))
        rim = max(rings, key=lambda ring: ring.length, default=shapely.LinearRing(self.outline.points()))
        spots = [rim.interpolate((step + 0.3) / 13, normalized=True).coords[0] for step in range(13)]
        openings = [cutout.box for cutout in self.cutouts] + [c.box for holes in self.patterns for c in holes.circles]
        on_metal = [s for s in spots if not any(o.grown(1 / view.scale).overlaps(Box(*s, *s)) for o in openings)]
        shown = [spot for spot in on_metal if not view.breaks.hides(spot[0])]
        view.note(shown or spots, f"t = {view.language.figure(thickness)}", on_face=True)

    def _is_centre(self, point: Point) -> bool:
        return self.rim is not None and math.dist(point, self.datum) < 1e-3

    def _from_datum(self, view: View, marking: Marking) -> None:
        box, (x, y) = self.outline.box, self.datum
        if self.rim:
            ends = [(x, min(box.bottom, y)), (x, max(box.top, y))], [(min(box.left, x), y), (max(box.right, x), y)]
            for start, end in ends:
                view.centre_line(start, end)
        else:
            ends = extreme_points(self.outline, 0), extreme_points(self.outline, 1)
        view.draw(marking.ties(), Pen.THIN)
        dimension_stations(view, ends[0], marking.located[0], "bottom")
        dimension_stations(view, ends[1], marking.located[1], "left")
        for axis in () if self.rim else (0, 1):
            if all(abs(point[axis] - box[axis + 2]) > 0.04 for point in marking.located[axis]):
                far = extreme_points(self.outline, axis, high=True)[0]
                view.dimension(ends[axis][0], far, "right" if axis else "top", "(<>)")

    def _locate(self, view: View, holes: Holes, marking: Marking) -> None:
        if holes.thread:
            view.draw((Arc(centre, holes.diameter / 2, 100, 270) for centre in holes.centres), Pen.FINE)
        if isinstance(holes, BoltCircle):
            _bolt_circle(view, holes, marking, centred=self._is_centre((holes.x, holes.y)))
            return
        if len(holes.centres) <= 60:
            for centre in holes.centres:
                if not self._is_centre(centre):
                    view.centre_mark(centre, holes.diameter / 2)
        if isinstance(holes, TubeField) and holes.limit:
            limit = Arc((0, 0), holes.limit / 2)
            view.draw([limit], Pen.CENTRE)
            view.diameter([limit], "<>", view.language.say("tube limit"))
        if holes not in self.tabled and holes not in self.listed:
            _locate_points(view, holes.centres, marking, self.outline)

    def _call_out(self, view: View, whole: set[Arc]) -> None:
        say = view.language.say
        alike: dict[tuple[float, str, tuple[str, ...]], list[Holes]] = defaultdict(list)
        for holes in self.patterns:
            after, remarks = holes.tolerance, hole_remarks(view.language, holes.thread, holes.note, holes.depth)
            if isinstance(holes, BoltCircle):
                after = f"{after} {say(Note('on ⌀{circle}', {'circle': holes.circle}))}".strip()
                remarks.append(
                    say(Note("equally spaced, first at {angle}°", {"angle": holes.start % (360 / holes.count)}))
                )
            if holes in self.tabled:
                remarks.append(say("see table"))
            alike[holes.diameter, after, tuple(remarks)].append(holes)
        for (diameter, after, more), group in alike.items():
            similar = sum(1 / _EASILY_CONFUSED < other / diameter < _EASILY_CONFUSED for other, *_ in alike) > 1
            apart = similar or any(isinstance(holes, BoltCircle) or holes in self.listed for holes in group)
            for patterns in [[holes] for holes in group] if apart else [group]:
                circles = [circle for holes in patterns for circle in holes.circles]
                name = f"{tag(self.listed.index(patterns[0]))}: " if patterns[0] in self.listed else ""
                view.diameter(
                    [c for c in circles if c in whole] or circles, name + hole_size(len(circles), after), *more
                )

    def _cutouts(self, view: View, marking: Marking) -> None:
        for group in _same_shapes([cutout for cutout in self.cutouts if not cutout.circle]):
            view.draw(edge for cutout in group for edge in cutout.edges)
            first = group[0]
            ends = [edge for edge in first.edges if isinstance(edge, Arc) and abs(abs(edge.sweep) - 180) < 1e-3]
            if len(ends) == 2 and len(first.edges) == 4 and round(bearing(ends[0].centre, ends[1].centre), 3) % 90 == 0:
                _slots(view, group, 2 * ends[0].radius, marking, self.outline)
                continue
            marking.add(first)
            if len(group) > 1:
                corners = [min(extreme_points(cutout, 0), key=lambda point: point[1]) for cutout in group]
                _locate_points(view, corners, marking, self.outline)
                view.note(corners, view.language.say(Note("{count} equal cut-outs", {"count": len(group)})))


def _same_shapes(cutouts: Sequence[Outline]) -> Iterator[list[Outline]]:
    groups: dict[frozenset[tuple[float, ...]], list[Outline]] = defaultdict(list)
    for cutout in sorted(cutouts, key=lambda cutout: (round(cutout.box.bottom, 3), cutout.box.left)):
        vertices = cutout.moved(-cutout.box.left, -cutout.box.bottom).vertices
        groups[frozenset(tuple(round(value, 3) for value in vertex) for vertex in vertices)].append(cutout)
    yield from groups.values()


def _slots(view: View, slots: list[Outline], width: float, marking: Marking, outline: Outline) -> None:
    """Located by their middles, sized by width and overall length."""
    for slot in slots:
        x, y = slot.box.centre
        view.centre_line((slot.box.left, y), (slot.box.right, y))
        view.centre_line((x, slot.box.bottom), (x, slot.box.top))
    _locate_points(view, [slot.box.centre for slot in slots], marking, outline)
    size = Note("slot {width} × {length}", {"width": width, "length": max(slots[0].box.width, slots[0].box.height)})
    tips = [edge.middle for slot in slots for edge in slot.edges if isinstance(edge, Arc)]
    view.note(tips, times(len(slots)) + view.language.say(size))


def _locate_points(view: View, points: Sequence[Point], marking: Marking, outline: Outline) -> None:
    """A grid by its first point and its pitches, these on the nearer side; anything else point by point."""
    grid = as_grid(points)
    for axis in (0, 1):
        run = grid[axis] if grid else None
        if not grid or not run or run.count < 3:
            marking.located[axis].extend(points)
            continue
        marking.located[axis].extend(point for point in points if abs(point[axis] - run.first) < 1e-3)
        across, box = grid[1 - axis], outline.box
        high = box[3 - axis] - across.last <= across.first - box[1 - axis] + 1e-3
        level = across.last if high else across.first
        start, end = ((level, at) if axis else (at, level) for at in (run.first, run.last))
        view.dimension(start, end, SIDES[axis][high], pitches=run.count - 1)
    if grid and len(points) > 60:
        for x, y in ((x, y) for x in (grid[0].first, grid[0].last) for y in (grid[1].first, grid[1].last)):
            view.centre_mark((x, y), 1 / view.scale)


def _bolt_circle(view: View, holes: BoltCircle, marking: Marking, centred: bool) -> None:
    centre, radius = (holes.x, holes.y), holes.circle / 2
    reach = holes.diameter / 2 + 1.2 / view.scale
    view.draw([Arc(centre, radius)], Pen.CENTRE)
    spokes = (bearing(centre, hole) for hole in holes.centres)
    view.draw((Line(polar(centre, radius - reach, a), polar(centre, radius + reach, a)) for a in spokes), Pen.CENTRE)
    if not centred:
        view.centre_mark(centre, radius)
        marking.locate(centre)
