"""Positions along an axis, each stated once and from the same datum."""

from collections import defaultdict
from collections.abc import Iterable

from drawings.views.dimensioning.linear import Side
from drawings.views.view import View
from geometry.shapes.curves import Point

_MOST_PARALLEL = 4  # beyond this many, running dimensions take less room than a stack of dimension lines


def dimension_stations(
    view: View, datum: Iterable[Point], points: Iterable[Point], side: Side, template: str = "<>"
) -> None:
    """`datum` holds points that share the datum's coordinate. Of points in line, the nearest to `side` is used."""
    axis = 0 if side in ("top", "bottom") else 1
    nearest = max if side in ("top", "right") else min
    origin = nearest(datum, key=lambda point: point[1 - axis])
    in_line: dict[float, list[Point]] = defaultdict(list)
    for point in points:
        if abs(point[axis] - origin[axis]) > 0.04:
            in_line[round(point[axis] - origin[axis] + 1e-6, 1)].append(point)
    stations = [nearest(group, key=lambda point: point[1 - axis]) for group in in_line.values()]
    if len(stations) > _MOST_PARALLEL and template == "<>":
        view.running(origin, stations, side)
        return
    for station in stations:
        view.dimension(origin, station, side, template)
