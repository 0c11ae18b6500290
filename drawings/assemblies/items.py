"""Gives each item's balloon to the view that shows it best, adding a view for an item that none shows."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from drawings.assemblies.shot import Callout, Role, Shot
from drawings.assemblies.shots import Shots
from drawings.views.projection.scene import Scene
from drawings.views.projection.sight import Sight
from drawings.views.projection.spots import Spots
from geometry.assembly.markup import CuttingPlane, Detail
from geometry.assembly.tree import Assembly
from geometry.mesh.part_mesh import size_of
from geometry.parts.envelope import Envelope
from geometry.shapes.placement import MINUS_Z, X, Y, as_vector
from geometry.shapes.triangles import Floats

_ROOMY, _CRAMPED = 0.45, 0.2  # clearance round a leader's dot, mm on paper
_SMALL_ITEM = 32  # mm on paper; it is worth a detail but not a whole view
_LARGEST_FASTENER = 110  # mm across
_MOST_ENLARGEMENTS = 3
_PREFERENCE = {Role.EXPLODED: 0.55, Role.MAIN: 0.3, Role.SECTION: 0.22, Role.DETAIL: 0.17, Role.AUXILIARY: 0.2}
_WHEN_CUT, _BEHIND_A_DETAIL = 0.16, 0.2
_IN_ISOMETRIC = -0.22
_END_ON = 0.4  # in a view much shorter than the others, items stand behind one another
_PER_BALLOON = 0.006  # a view that is filling up gives way to an emptier one


def assign_balloons(assembly: Assembly, codes: Sequence[str], shots: Shots) -> None:
    """`codes` are in the order of the parts list."""
    sets = _fastener_sets(assembly)
    callouts = [*sets, *((code,) for code in codes if not any(code in members for members in sets))]
    for code, *_ in callouts:
        if _clearance(code, shots) < 0 and not _from_outside(code, shots, _CRAMPED):
            _reveal(code, shots)
    most = len(shots.cuts) + _MOST_ENLARGEMENTS
    for code, *others in callouts:
        cramped = not others and len(shots.cuts) < most and _clearance(code, shots) < _CRAMPED
        enlarged = any(
            shot.role is Role.DETAIL and code in shot.cut_items and code in shot.spots for shot in shots.cuts
        )
        if cramped and not enlarged and not _from_outside(code, shots, _ROOMY):
            _enlarge(code, shots)
    for members in callouts:
        shot, spots = max(_sightings(members, shots), key=partial(_merit, members, shots), default=(shots.front, None))
        if spots is None:
            spots = Spots(np.array([shot.camera.flat(_box_of(members[0], shots.whole).mean(axis=0))]), 0)
        shot.callouts.append(Callout(tuple(codes.index(code) + 1 for code in members), spots))


def _merit(members: Sequence[str], shots: Shots, sighting: tuple[Shot, Spots]) -> float:
    shot, spots = sighting
    clarity = min(spots.clearance, _ROOMY) + 0.1 * spots.clearance
    is_set, is_cut = len(members) > 1, members[0] in shot.cut_items
    if is_cut and (is_set or spots.clearance < _ROOMY):
        clarity += _WHEN_CUT
    elif shot.role is Role.DETAIL and shot.cut_items and not is_cut and not is_set:
        clarity -= _BEHIND_A_DETAIL
    if shot in shots.main:
        sizes = [max(main.projection.box.width, main.projection.box.height) for main in shots.main]
        clarity -= _END_ON * max(0, 1 - 2 * sizes[shots.main.index(shot)] / max(sizes))
    return clarity + _PREFERENCE.get(shot.role, _IN_ISOMETRIC) - _PER_BALLOON * len(shot.callouts) - shot.reluctance


def _sightings(members: Sequence[str], shots: Shots) -> Iterator[tuple[Shot, Spots]]:
    """A set is pointed at by its screw where that shows, since its washers may serve other screws too."""
    for code in members:
        found = [(shot, shot.spots[code]) for shot in (*shots.flat, *shots.pictures) if code in shot.spots]
        if found:
            yield from found
            return


def _clearance(code: str, shots: Shots) -> float:
    return max((spots.clearance for _, spots in _sightings([code], shots)), default=-1)


def _fastener_sets(assembly: Assembly) -> list[tuple[str, ...]]:
    """Small bought items that sit on one axis, the longest first."""
    on_axis: dict[bytes, dict[str, float]] = {}
    for child in assembly.children:
        if isinstance(child.item, Envelope) and child.item.standard and child.count == 1:
            size = size_of(child.item)
            axis, origin = child.placement.matrix[:3, 2], child.placement.matrix[:3, 3]
            if max(size[:2]) < _LARGEST_FASTENER:
                line = np.append(axis[:, None] * axis, origin - axis * (axis @ origin))
                on_axis.setdefault((line.round(2) + 0.0).tobytes(), {})[child.item.code] = size[2]
    sets: dict[str, tuple[str, ...]] = {}
    for lengths in on_axis.values():
        screws = [code for code, length in lengths.items() if length > 0.5 * max(lengths.values())]
        if len(screws) == 1 and 1 < len(lengths) <= 4:
            sets.setdefault(screws[0], tuple(sorted(lengths, key=lambda code: -lengths[code])))
    return list(sets.values())


def _box_of(code: str, scene: Scene) -> Floats:
    """Lowest and highest corner of the item's largest body; of equal ones, the highest."""
    corners = scene.corners[np.array(scene.owners) == code]
    low, high = corners.min(axis=1), corners.max(axis=1)
    best = np.lexsort((high[:, 2], np.linalg.norm(high - low, axis=1).round()))[-1]
    return np.array([low[best], high[best]])


def _across(box: Floats) -> list[int]:
    """The axes to look along, best first: a flat thing is cut through its thickness, a long one lengthwise."""
    size = box[1] - box[0]
    middle = np.median(size)
    return sorted((1, 0, 2), key=lambda axis: abs(np.log((size[axis] + 1) / (middle + 1))) > 0.7)


def _from_outside(code: str, shots: Shots, clearance: float) -> bool:
    """Adds a view from the far side, if the item lies open there."""
    box = _box_of(code, shots.whole)
    for shot in shots.auxiliary:
        body = Sight(shot.scene, shot.camera, shot.scale).bodies_at(box.mean(axis=0, keepdims=True) @ shot.camera.axes)[
            0
        ]
        in_sight = body >= 0 and shot.scene.owners[body] == code
        size = float(np.max(box[1] - box[0]))
        if in_sight and not shot.letter and size * shots.scale < _SMALL_ITEM:
            shot = shots.local_view(shot, as_vector(box.mean(axis=0)), max(30, size))
        if in_sight and code in shot.spots and shot.spots[code].clearance >= clearance:
            shots.add(shot)
            return True
    return False


def _reveal(code: str, shots: Shots) -> None:
    box = _box_of(code, shots.whole)
    centre, size = as_vector(box.mean(axis=0)), float(np.max(box[1] - box[0]))
    for axis in _across(box):
        looking = (X, Y, MINUS_Z)[axis]
        if size * shots.scale < _SMALL_ITEM:
            shot = shots.detail(Detail(centre, max(25, 0.8 * size), looking))
        else:
            shot = shots.section(CuttingPlane(centre, looking))
        if code in shot.spots:
            shots.add(shot)
            return


def _enlarge(code: str, shots: Shots) -> None:
    """A cut detail of a small item, or of the rim of a thin one."""
    box = _box_of(code, shots.whole)
    size, centre, axis = box[1] - box[0], box.mean(axis=0), _across(box)[0]
    radius = float(np.clip(4 / shots.scale, 25, 50))
    longest = max((other for other in range(3) if other != axis), key=lambda other: size[other])
    if size[longest] > 1.5 * radius:
        centre[longest] = box[1, longest] - radius / 4
    shot = shots.detail(Detail(as_vector(centre), radius, (X, Y, MINUS_Z)[axis]))
    if code in shot.spots and shot.spots[code].clearance >= _CRAMPED:
        shots.add(shot)
