"""Gives each weld, connection and stream to the view that shows it best."""

import math
from dataclasses import replace

import numpy as np
import shapely

from drawings.assemblies.shot import Role, Shot, WeldMark
from drawings.assemblies.shots import Shots
from geometry.assembly.markup import Connection, Detail, Weld
from geometry.assembly.tree import Assembly
from geometry.shapes.placement import MINUS_Z, Vector, X, Y, as_vector

_PREFERENCE = {Role.DETAIL: 0.5, Role.SECTION: 0.3, Role.MAIN: 0.4, Role.AUXILIARY: 0.3, Role.ISOMETRIC: -0.3}
_PER_LABEL = 0.06  # a view that is filling up gives way to an emptier one
_MOST_ADDED_DETAILS = 4
_PLUG_HEIGHT = 14


def distinct_welds(assembly: Assembly) -> list[Weld]:
    """Equal joints between the same two items are one entry."""
    merged: dict[Weld, Weld] = {}
    for weld in assembly.welds:
        kind = replace(weld, points=(), count=0, length=round(weld.length))
        known = merged.get(kind, kind)
        merged[kind] = replace(weld, points=known.points + tuple(weld.points), count=known.count + weld.count)
    return list(merged.values())


def assign_welds(welds: list[Weld], shots: Shots) -> None:
    added = 0
    for number, weld in enumerate(welds, 1):
        offers = [offer for shot in shots.assembled if (offer := _offer(weld, shot))]
        if not offers and added < _MOST_ADDED_DETAILS and (detail := _cut_through(weld, shots)):
            shots.add(detail)
            offers, added = [(0, detail, [weld.points[0]])], added + 1
        _, shot, points = max(offers or _hidden_offers(weld, shots), key=lambda offer: offer[0])
        shot.welds.append(WeldMark(number, weld, [shot.camera.flat(point) for point in points]))


def _offer(weld: Weld, shot: Shot) -> tuple[float, Shot, list[Vector]] | None:
    seen = [point for point in shot.shows(weld.points) if shot.on_line(shot.camera.flat(point), 0.4)]
    if shot.camera.window:
        # A detail holds only the parts near it, so nothing hides a point far behind.
        centre, radius = shot.camera.window
        seen = [point for point in seen if math.dist(point, centre) < 2 * radius or _both_show(weld, shot, point)]
    cut = [point for point in seen if shot.in_plane(point)]
    if not seen:
        return None
    merit = _PREFERENCE[shot.role] - shot.reluctance - _PER_LABEL * (len(shot.welds) + len(shot.connections))
    if cut:
        merit += 2 if shot.role is Role.DETAIL else 0.25
    return merit + 0.5 * _both_show(weld, shot, (cut or seen)[0]), shot, cut or seen


def _both_show(weld: Weld, shot: Shot, point: Vector) -> bool:
    """Whether both joined items show round the point, so that the arrow leaves no doubt."""
    turns = np.linspace(0.2, 6.5, 8, endpoint=False)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    around = np.concatenate([shot.camera.flat(point) + ring * reach for reach in (1, 0.8 / shot.scale)])
    owners = shot.projection.scene.owners
    return set(weld.between) <= {owners[body] for body in shot.projection.sight.bodies_at(around) if body >= 0}


def _hidden_offers(weld: Weld, shots: Shots) -> list[tuple[float, Shot, list[Vector]]]:
    return [
        (shot.on_line(shot.camera.flat(point)) - _PER_LABEL * len(shot.welds), shot, [point])
        for shot in shots.main
        for point in weld.points
    ]


def _cut_through(weld: Weld, shots: Shots) -> Shot | None:
    """Across the seam, which is the cut through both parts with the least metal in it."""
    radius = max(25, 8 * weld.size)
    details = [shots.detail(Detail(weld.points[0], radius, looking)) for looking in (Y, X, MINUS_Z)]

    def rank(shot: Shot) -> tuple[bool, float]:
        point, faces = shapely.Point(shot.camera.flat(weld.points[0])), shot.projection.cut_faces
        metal = sum(face.area.intersection(point.buffer(radius)).area for face in faces)
        return sum(face.area.distance(point) < radius / 4 for face in faces) < 2, metal or np.inf

    best = min(details, key=rank)
    return best if len(best.projection.strokes) else None


def assign_streams(assembly: Assembly, shots: Shots) -> None:
    for connection in assembly.connections:
        shot = max(
            (s for s in shots.assembled if not s.camera.window),
            key=lambda s: _merit(connection, s, assembly.connections),
        )
        if not _face_shows(connection, shot):
            shot = _facing(connection, shots) or shot
        shot.connections.append(connection)
    for flow in assembly.flows:
        side_on = [shot for shot in shots.main if abs(shot.camera.away @ flow.direction) < 0.5]
        min(side_on or shots.main, key=lambda shot: (shot.reluctance, len(shot.callouts))).flows.append(flow)


def _face_shows(connection: Connection, shot: Shot) -> bool:
    past_a_plug = as_vector(np.add(connection.point, np.multiply(connection.direction, _PLUG_HEIGHT)))
    hidden = shot.camera.away @ connection.direction > 0.1 or shot.camera.cut and not shot.in_plane(connection.point)
    return not hidden and bool(shot.shows((connection.point, past_a_plug)))


def _facing(connection: Connection, shots: Shots) -> Shot | None:
    """Adds a view of a connection that lies on a far side."""
    for outside in shots.auxiliary:
        if outside.camera.away @ connection.direction < -0.9:
            shot = shots.local_view(outside, connection.point, 12 / shots.scale)
            shots.add(shot)
            return shot if shot.letter else None
    return None


def _merit(connection: Connection, shot: Shot, connections: list[Connection]) -> float:
    flat = shot.camera.flat(connection.point)
    depth = shot.camera.depth(connection.point)
    in_line = [other for other in connections if math.dist(shot.camera.flat(other.point), flat) * shot.scale < 3]
    covered = any(shot.camera.depth(other.point) < depth - 1 or other in shot.connections for other in in_line)
    close = sum(math.dist(shot.camera.flat(other.point), flat) * shot.scale < 20 for other in connections)
    box, side_on = shot.projection.box, abs(shot.camera.depth(connection.direction)) < 0.1
    inside = min(flat[0] - box.left, box.right - flat[0], flat[1] - box.bottom, box.top - flat[1]) * shot.scale
    merit = 3 * _face_shows(connection, shot) + side_on * (0.8 if connection.flow else 0.3) - 1.5 * covered
    merit -= 0.15 * close + 0.015 * min(inside, 50)
    return merit + 0.5 * (shot.role is Role.MAIN) - 2 * shot.reluctance - 0.02 * len(shot.connections)
