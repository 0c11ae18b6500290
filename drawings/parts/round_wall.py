"""Openings in a pipe or a shell: seen from the side, and cut across to show their angles."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import shapely

from drawings.parts import callouts
from drawings.parts.callouts import hole_remarks, hole_size
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure, Pen
from drawings.primitives.scales import scale_to_fit, scaled_title
from drawings.views.view import View
from geometry.parts.pipe import Opening, SawCuts
from geometry.shapes.curves import Arc, Chain, Line, Point, polar

_RIM_POINTS = 48
_MOST_SCALE_OF_SECTION = 2


@dataclass(frozen=True)
class Drilling:
    """The side view has z to the right and looks at the side that faces `facing` degrees."""

    openings: Sequence[Opening]
    radius_at: Callable[[float], float]  # outside
    facing: float

    @property
    def directions(self) -> list[tuple[float, float]]:
        return sorted(set(map(self._heading, self.openings)))

    def _heading(self, opening: Opening) -> tuple[float, float]:
        return round((opening.angle - self.facing) % 360, 4), opening.offset

    def tag(self, opening: Opening) -> str:
        """Ties a row in the side view to its direction in the section."""
        if len(self.directions) < 2:
            return ""
        return callouts.tag(self.directions.index(self._heading(opening)))

    def _surface(self, opening: Opening, sideways: float, z: float) -> tuple[Point, bool]:
        """A point of the outer face in the side view, and whether it is on the near side."""
        radius = self.radius_at(z)
        turn = math.radians(opening.angle - self.facing) + math.asin(
            max(-1, min(1, (opening.offset + sideways) / radius))
        )
        return (z, -radius * math.sin(turn)), math.cos(turn) > -1e-6

    def centre(self, opening: Opening, z: float) -> Point:
        return self._surface(opening, 0, z)[0]

    def size_lines(self, opening: Opening, language: Language) -> tuple[str, ...]:
        tag = self.tag(opening)
        size = f"{tag + ': ' if tag else ''}{hole_size(opening.count, language.with_decimal_sign(opening.tolerance))}"
        return size, *hole_remarks(language, opening.thread, opening.note)

    def draw(self, view: View, opening: Opening, call_out: bool = True) -> None:
        radius, turned = opening.drilled / 2, (opening.angle - self.facing) % 360
        circles, tips = [], []
        for z in opening.stations:
            view.centre_mark(self.centre(opening, z), radius)
            if turned in (0, 180):
                circles.append(Arc(self.centre(opening, z), radius))
                continue
            rim = [
                self._surface(opening, *polar((0, z), radius, 360 * i / _RIM_POINTS)) for i in range(_RIM_POINTS + 1)
            ]
            for near, stretch in groupby(pairwise(rim), key=lambda pair: pair[0][1] and pair[1][1]):
                pairs = list(stretch)
                view.draw([Chain((pairs[0][0][0], *(end[0] for _, end in pairs)))], Pen.VISIBLE if near else Pen.HIDDEN)
            tips += [point for point, _ in rim[_RIM_POINTS // 8 :: _RIM_POINTS // 4]]
        view.draw(circles, Pen.HIDDEN if turned else Pen.VISIBLE)
        size, *remarks = self.size_lines(opening, view.language)
        if call_out and circles:
            view.diameter(circles, size, *remarks)
        elif call_out:
            view.note(tips, size.replace("<>", f"⌀{view.language.figure(opening.drilled)}"), *remarks)

    def cross_section(
        self,
        diameter: float,
        wall: float,
        language: Language,
        saw_cuts: Sequence[SawCuts] = (),
        seam: float | None = None,
    ) -> Figure:
        """Every direction is turned into the one plane. Angles run on from the seam, or from the first direction."""
        view = View(min(_MOST_SCALE_OF_SECTION, scale_to_fit(diameter, 95)), language)
        outer, inner = diameter / 2, diameter / 2 - wall
        view.draw([Arc((0, 0), outer), Arc((0, 0), inner)])
        view.centre_mark((0, 0), outer)
        ring = shapely.Point(0, 0).buffer(outer, 32).difference(shapely.Point(0, 0).buffer(inner, 32))
        for turned, offset in self.directions:
            alike = [opening for opening in self.openings if self._heading(opening) == (turned, offset)]
            opening = max(alike, key=lambda o: o.diameter)
            ring = _cut(view, ring, 180 + turned, offset, opening.drilled / 2, outer)
            self._direction(view, opening, 180 + turned, outer)
        for cuts in saw_cuts:
            ring = _saw(view, ring, 180 + cuts.angle - self.facing, cuts.depth, outer)
        view.hatch(ring)
        facings = [opening.angle for opening in self.openings] + [cuts.angle for cuts in saw_cuts]
        angles = {(180 + angle - self.facing) % 360 for angle in facings}
        _dimension_angles(view, angles, None if seam is None else (180 + seam - self.facing) % 360, outer)
        return replace(view.figure(scaled_title("A-A", view.scale, language)), name="A-A")

    def _direction(self, view: View, opening: Opening, angle: float, outer: float) -> None:
        foot = polar((0, 0), opening.offset, angle + 90)
        mouth = polar(foot, math.sqrt(outer**2 - opening.offset**2), angle)
        if opening.offset or angle % 90:
            view.centre_line(foot, mouth)
        if opening.offset and angle % 90:
            view.centre_line((0, 0), polar((0, 0), outer, angle))
            view.aligned(polar((0, 0), outer, angle), polar(foot, outer, angle), polar((0, 0), 1, angle))
        elif opening.offset:
            view.dimension(
                polar((0, 0), outer, angle), mouth, ("right", "top", "left", "bottom")[int(angle % 360 // 90)]
            )
        if tag := self.tag(opening):
            view.note([mouth], tag)


def _cut(
    view: View, ring: shapely.Geometry, angle: float, offset: float, radius: float, outer: float
) -> shapely.Geometry:
    sides = [
        (foot, polar(foot, outer + 1, angle))
        for foot in (polar((0, 0), offset + s, angle + 90) for s in (-radius, radius))
    ]
    for side in sides:
        walls = shapely.get_parts(ring.intersection(shapely.LineString(side)))
        view.draw(Line(wall.coords[0], wall.coords[-1]) for wall in walls if wall.length)
    return ring.difference(shapely.Polygon([*sides[0], *reversed(sides[1])]))


def _saw(view: View, ring: shapely.Geometry, angle: float, depth: float, outer: float) -> shapely.Geometry:
    floor, crown = polar((0, 0), outer - depth, angle), polar((0, 0), outer, angle)
    half = math.sqrt(outer**2 - (outer - depth) ** 2)
    ends = [polar(floor, reach, angle + 90) for reach in (-half, half)]
    walls = shapely.get_parts(ring.intersection(shapely.LineString(ends)))
    view.draw(Line(wall.coords[0], wall.coords[-1]) for wall in walls if wall.length)
    if angle % 90:
        view.aligned(floor, crown, polar((0, 0), 1, angle + 90))
    else:
        view.dimension(crown, ends[0], "bottom" if angle % 180 == 0 else "left")
    return ring.difference(shapely.Polygon([*ends, *(polar(end, depth + 1, angle) for end in reversed(ends))]))


def _dimension_angles(view: View, angles: set[float], seam: float | None, outer: float) -> None:
    """From each direction to the next; the widest gap is left open, so that no angle is stated twice."""
    if seam is not None:
        view.draw([Line(polar((0, 0), 0.9 * outer, seam), polar((0, 0), outer, seam))], Pen.THIN)
        view.note([polar((0, 0), outer, seam)], view.language.say("seam"))
    ordered = sorted(angles if seam is None else angles | {seam})
    gaps = [(b - a, a) for a, b in pairwise([*ordered, ordered[0] + 360])]
    for sweep, start in sorted(gaps)[:-1]:
        view.angle((0, 0), start, sweep, outer)
