"""Balloons in rows and columns round a view, on leaders that cross neither each other nor any text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from drawings.assemblies.shot import Callout
from drawings.primitives.marks import Insert, Stroke, Text, arrowhead, dot, line
from drawings.views.dimensioning.room import Room
from geometry.shapes.curves import Arc, Point
from geometry.shapes.triangles import Flags, Floats

RADIUS = 4.5
_PITCH, _STAND_OFF = 11.5, 12.0
_RING = (Stroke(Arc((0, 0), RADIUS)),)
# The directions in which rows may face, and what each costs: the top is where a reader looks first.
SQUARE_ROWS = {90: 0, 270: 6, 0: 8, 180: 10}
ISOMETRIC_ROWS = SQUARE_ROWS | {120: 2, 60: 2, 240: 6, 300: 6}
_OPTIONS = 90
_ROOM_FOR_A_DOT = 0.4
# Costs, in millimetres of leader that one would rather draw.
_CLASH, _PER_CROSSING, _SQUARE_ON, _SHALLOW, _LONE_ROW = 1e4, 1.5, 14, 60, 22


@dataclass(frozen=True)
class _Options:
    """The ways to place one callout."""

    tips: Floats
    centres: Floats
    sides: Floats  # the direction that the row faces
    costs: Floats


def place_balloons(
    room: Room, callouts: Sequence[Callout], scale: float, rows: Mapping[int, int] = SQUARE_ROWS
) -> None:
    if not callouts:
        return
    centres, sides = _slots(room, len(callouts), list(rows))
    options = [_options(room, callout.spots.points * scale, centres, sides, rows) for callout in callouts]
    for callout, own, choice in zip(callouts, options, _choose(options), strict=True):
        tip, centre = own.tips[choice], own.centres[choice]
        _draw(room, callout, tip, centre, _facing(own.sides[choice]))


def _facing(angles: Floats) -> Floats:
    return np.stack([np.cos(np.radians(angles)), np.sin(np.radians(angles))], axis=-1).round(12)


def _slots(room: Room, count: int, sides: list[int]) -> tuple[Floats, Floats]:
    """Just outside the dimensions; a small view with many items has its rows further out."""
    normals = _facing(np.array(sides, float))
    reach = (shapely.get_coordinates(room.hull) @ normals.T).max(axis=0) + _STAND_OFF
    if sides == list(SQUARE_ROWS):
        reach = np.maximum(reach, (np.array(room.extent.corners) @ normals.T).max(axis=0) + RADIUS + 3)
    reach += max(0, (1.7 * count * _PITCH - 2 * reach[:4].sum()) / 8)
    middle, most = np.array(room.body.centre), int(reach[:4].sum() / _PITCH)
    feet = middle + normals * (reach - normals @ middle)[:, None]
    along = normals[:, None, ::-1] * (1, -1) * _PITCH * np.arange(-most, most + 1)[:, None]
    centres, row = (feet[:, None] + along).reshape(-1, 2), np.repeat(np.arange(len(sides)), 2 * most + 1)
    # Each row stops short of the corners, by as much as keeps it clear of the next row.
    short = 0.45 * _PITCH * np.linalg.norm(normals[:, None] - normals, axis=2)[row]
    inside = (centres @ normals.T < reach - short + 1e-6).all(axis=1)
    inside[inside] = room.label_clashes(shapely.box(*(centres[inside] - RADIUS).T, *(centres[inside] + RADIUS).T)) == 0
    return centres[inside], np.array(sides, float)[row[inside]]


def _options(room: Room, spots: Floats, centres: Floats, sides: Floats, rows: Mapping[int, int]) -> _Options:
    tips, slot = np.repeat(spots, len(centres), axis=0), np.tile(np.arange(len(centres)), len(spots))
    run = centres[slot] - tips
    length = np.hypot(*run.T)
    outward = (run * _facing(sides)[slot]).sum(axis=1) / length
    square = np.abs(run).max(axis=1) / length > 0.975
    # Square to the view, a leader passes for an edge; flat along the row, it grazes the next balloon.
    cost = (
        length + np.array([rows[int(side)] for side in sides])[slot] + _SQUARE_ON * square + _SHALLOW * (outward < 0.6)
    )
    cost += _CLASH * (outward < 0.42)
    rank = np.argsort(np.argsort(cost.reshape(len(spots), -1), axis=0), axis=0).ravel()
    tried = np.argsort(cost + 25 * rank, kind="stable")[: 4 * _OPTIONS]
    stems = shapely.linestrings(np.stack([tips[tried], centres[slot[tried]]], axis=1))
    # Under a row of dimensions, text may stand in the way of all the nearest places.
    clashes = room.leader_clashes(stems)
    clearest = np.argsort(clashes > 0, kind="stable")[:_OPTIONS]
    kept, crossings = tried[clearest], room.crossings(stems[clearest])
    cost = cost[kept] + _CLASH * clashes[clearest] + _PER_CROSSING * np.minimum(crossings, 14)
    return _Options(tips[kept], centres[slot[kept]], sides[slot[kept]], cost)


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _conflicts(own: _Options, tips: Floats, centres: Floats) -> Flags:
    """Each of its options against each of the leaders given."""
    start, step = own.tips[:, None], (own.centres - own.tips)[:, None]
    other = centres - tips
    apart_own = _cross(step, tips - start) * _cross(step, centres - start)
    apart_other = _cross(other, start - tips) * _cross(other, start + step - tips)
    same_slot = np.linalg.norm(own.centres[:, None] - centres, axis=2) < 2 * RADIUS + 0.3
    return ((apart_own < 0) & (apart_other < 0)) | same_slot | (np.abs(start - tips).max(axis=2) < 0.8)


def _choose(options: Sequence[_Options]) -> list[int]:
    """Each takes its best option in turn, given the others; two that still conflict are then chosen together."""
    chosen: dict[int, int] = {}

    def costs(index: int, ignoring: int = -1) -> Floats:
        others = [(options[other], choice) for other, choice in chosen.items() if other not in (index, ignoring)]
        own = options[index]
        if not others:
            return own.costs
        tips, centres = np.array([[other.tips[choice], other.centres[choice]] for other, choice in others]).swapaxes(
            0, 1
        )
        alone = ~np.isin(own.sides, [other.sides[choice] for other, choice in others])
        return own.costs + _CLASH * _conflicts(own, tips, centres).sum(axis=1) + _LONE_ROW * alone

    for index in [*range(len(options))] * 2:
        chosen[index] = int(costs(index).argmin())
    for index in [*range(len(options))] * 3:
        own = options[index]
        regret = costs(index)[chosen[index]] - own.costs.min()
        for other in chosen if regret > 2 * _LONE_ROW else ():
            rival = options[other]
            wanted = np.argsort(own.costs)[:8]
            in_the_way = _conflicts(own, rival.tips[[chosen[other]]], rival.centres[[chosen[other]]])[:, 0]
            if other != index and in_the_way[[*wanted, chosen[index]]].any():
                both = (
                    costs(index, other)[:, None]
                    + costs(other, index)
                    + _CLASH * _conflicts(own, rival.tips, rival.centres)
                )
                chosen[index], chosen[other] = divmod(int(both.argmin()), len(rival.costs))
    return [chosen[index] for index in range(len(options))]


def _point(values: Floats) -> Point:
    return float(values[0]), float(values[1])


def _draw(room: Room, callout: Callout, tip: Floats, centre: Floats, outward: Floats) -> None:
    start, rim = _point(tip), _point(centre + (tip - centre) * RADIUS / np.linalg.norm(tip - centre))
    room.add(line(start, rim), dot(start) if callout.spots.clearance > _ROOM_FOR_A_DOT else arrowhead(rim, start))
    for index, item in enumerate(callout.items):
        number = Text(str(item), (0, -1.75), align="centre")
        balloon = Insert("BALLOON", _point(centre + outward * 2 * RADIUS * index), _RING, {"ITEM": number})
        room.add(balloon)
        room.reserve(balloon.box, (start, rim))
