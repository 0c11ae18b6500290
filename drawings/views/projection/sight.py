"""What can be seen of a scene. Points here are in the camera's axes: right, up and depth."""

from typing import NamedTuple

import numpy as np
import shapely

from drawings.views.projection.camera import Camera
from drawings.views.projection.group import Group
from drawings.views.projection.scene import Scene
from geometry.mesh.rays import Target
from geometry.shapes.triangles import SAG, Flags, Floats, Indices

# An edge lies on the very faces that could hide it, so rays pass just beside it, one on each side.
_BESIDE = 1.3 * SAG
_IN_FRONT = 3 * SAG
_FAR_IN_FRONT = 70  # such a face hides both sides, or else has its own edge just there
_PAST_CUT = 0.0137  # keeps the plane off the faces and seams that lie in it
_SAMPLE_STEP = 1.6  # mm on paper
_SAMPLES_AT_ONCE = 1_500_000
_HALVINGS = 6
_ROUND_A_POINT = ((0.6, 0.4), (-0.4, 0.6), (-0.6, -0.4), (0.4, -0.6))
_COARSE_CELL = 0.8  # mm on paper


class Pieces(NamedTuple):
    """Stretches of strokes, as shares of their length."""

    stroke: Indices
    low: Floats
    high: Floats

    def where(self, chosen: Flags) -> "Pieces":
        return Pieces(self.stroke[chosen], self.low[chosen], self.high[chosen])

    def ends(self, strokes: Floats) -> Floats:
        own, shares = strokes[self.stroke], np.column_stack([self.low, self.high])[..., None]
        return own[:, :1] * (1 - shares) + own[:, 1:] * shares


class Sight:
    def __init__(self, scene: Scene, camera: Camera, scale: float) -> None:
        self.scene, self.camera, self.scale = scene, camera, scale
        nearest = float((scene.corners @ camera.away).min()) - 1
        self.front = nearest if camera.cut is None else camera.depth(camera.cut) + _PAST_CUT
        self._cut_bodies = np.zeros(0, np.intp)
        self._cut_faces = shapely.STRtree([])
        self._cover: shapely.Geometry | None = None
        self._insides: Target | None = None

    def cover_with(self, cut_faces: dict[int, shapely.Geometry]) -> None:
        """A cut face, by its body, hides all that lies behind it."""
        if not cut_faces:
            return
        bodies = np.array(list(cut_faces))
        self._cut_bodies, self._cut_faces = bodies, shapely.STRtree(list(cut_faces.values()))
        solid = np.array(list(cut_faces.values()))
        pieces = shapely.get_parts(solid)
        self._cover = shapely.multipolygons(pieces[shapely.area(pieces) > 0])
        shapely.prepare(self._cover)
        self._insides = self.scene.insides(bodies)

    def may_see(self, group: Group) -> Flags:
        """For each place of the group, whether its box lies behind the cut and reaches into the window."""
        corners = group.corners @ self.camera.axes
        low, high = corners.min(axis=1), corners.max(axis=1)
        inside = high[:, 2] > self.front
        if self.camera.window:
            centre, radius = self.camera.window
            flat = np.array(self.camera.flat(centre))
            inside &= ((low[:, :2] < flat + radius) & (high[:, :2] > flat - radius)).all(axis=1)
        return inside

    def on_cut(self, points: Floats) -> Flags:
        return np.zeros(len(points), bool) if self._cover is None else shapely.contains_xy(self._cover, points[:, :2])

    def bodies_at(self, points: Floats) -> Indices:
        """-1 where there is none."""
        triangle = self.first_met(points)[0]
        bodies = np.where(triangle < 0, -1, self.scene.body_of_triangle[triangle])
        if self._cover is not None:
            cut = np.flatnonzero(self.on_cut(points))
            point, face = self._cut_faces.query(shapely.points(points[cut, :2]), predicate="intersects")
            smallest_last = np.argsort(-shapely.area(self._cut_faces.geometries[face]), kind="stable")
            bodies[cut[point[smallest_last]]] = self._cut_bodies[face[smallest_last]]
        return bodies

    def shows(self, points: Floats, slack: float) -> Flags:
        """Whether nothing stands more than `slack` in front of points that lie on or beside the parts."""
        seen = np.abs(points[:, 2] - self.front) < 0.5 if self.camera.cut is not None else np.zeros(len(points), bool)
        around = points.repeat(len(_ROUND_A_POINT), axis=0) - (0, 0, slack)
        clear = self.sees(around, np.tile(_ROUND_A_POINT, (len(points), 1)), sides=(1,))
        seen |= clear.reshape(-1, len(_ROUND_A_POINT)).any(axis=1) & (points[:, 2] > self.front)
        if self.camera.window:
            centre, radius = self.camera.window
            seen &= np.hypot(*(points[:, :2] - self.camera.flat(centre)).T) < 0.95 * radius
        return seen

    def first_met(self, points: Floats) -> tuple[Indices, Floats]:
        """The triangle behind each point of the paper, and its depth."""
        origins = points[:, :2] @ self.camera.axes[:, :2].T
        origins += self.front * self.camera.away
        hits = self.scene.target.shoot(origins, self.camera.away)
        if self._insides:
            return hits.triangle, np.minimum(
                hits.distance, self._insides.shoot(origins, self.camera.away).distance
            ) + self.front
        return hits.triangle, hits.distance + self.front

    def sees(self, points: Floats, beside: Floats, sides: tuple[int, ...] = (1, -1)) -> Flags:
        seen, tried = np.zeros(len(points), bool), np.arange(len(points))
        for side in sides:
            if not len(tried):
                break
            places = points[:, :2] + side * beside
            lead = points[:, 2] - self.first_met(places)[1]
            clear = lead < _IN_FRONT
            if self._cover is not None:
                clear[clear] = ~shapely.contains_xy(self._cover, places[clear])
            seen[tried[clear]] = True
            again = np.flatnonzero(~clear & (lead < _FAR_IN_FRONT))
            points, beside, tried = points[again], beside[again], tried[again]
        return seen

    def framed(self, strokes: Floats, behind_cut: bool = True) -> Pieces:
        """What lies behind the cutting plane and inside the window."""
        start, step = strokes[:, 0], strokes[:, 1] - strokes[:, 0]
        low, high = np.zeros(len(strokes)), np.ones(len(strokes))
        square = (step[:, :2] ** 2).sum(axis=1) + 1e-18
        if self.camera.cut is not None and behind_cut:
            crossing = (self.front - start[:, 2]) / np.where(step[:, 2] == 0, 1e-12, step[:, 2])
            low, high = (
                np.where(step[:, 2] >= 0, crossing, 0).clip(0),
                np.where(step[:, 2] < 0, crossing, 1).clip(max=1),
            )
        if self.camera.window:
            centre, radius = self.camera.window
            spoke = self.camera.flat(centre) - start[:, :2]
            nearest = (spoke * step[:, :2]).sum(axis=1) / square
            half = np.sqrt((nearest**2 + (radius**2 - (spoke**2).sum(axis=1)) / square).clip(0))
            low, high = np.maximum(low, nearest - half), np.minimum(high, nearest + half)
        return Pieces(np.arange(len(strokes)), low, high).where((high - low) * np.sqrt(square) > 1e-3)

    def _worth_a_ray(self, points: Floats) -> Indices:
        """Where points lie many deep, a coarse depth map rules most of them out more cheaply."""
        cell, (x, y, depth) = _COARSE_CELL / self.scale, points.T
        columns, rows = int((x.max() - x.min()) / cell) + 3, int((y.max() - y.min()) / cell) + 3
        if len(points) < 2.5 * columns * rows:
            return np.arange(len(points))
        left, bottom = x.min() - cell, y.min() - cell
        grid = np.meshgrid(left + cell * (np.arange(columns) + 0.5), bottom + cell * (np.arange(rows) + 0.5))
        far = self.first_met(np.stack(grid, axis=-1).reshape(-1, 2))[1].reshape(rows, columns)
        for axis in (0, 1):
            far = np.maximum(far, np.maximum(np.roll(far, 1, axis), np.roll(far, -1, axis)))
        limit = far.ravel().take(((y - bottom) / cell).astype(np.intp) * columns + ((x - left) / cell).astype(np.intp))
        return np.flatnonzero(depth < limit + 3 * cell)

    def visible(self, strokes: Floats) -> Pieces:
        """In batches, so that memory does not grow with the number of samples."""
        whole = self.framed(strokes)
        ends = whole.ends(strokes)
        samples = np.cumsum(2 + np.hypot(*(ends[:, 1, :2] - ends[:, 0, :2]).T) * self.scale / _SAMPLE_STEP)
        if not len(samples):
            return whole
        batch = samples // _SAMPLES_AT_ONCE
        found = [self._sampled(strokes, whole.where(batch == number)) for number in np.unique(batch)]
        return Pieces(*map(np.concatenate, zip(*found, strict=True)))

    def _sampled(self, strokes: Floats, whole: Pieces) -> Pieces:
        """Samples each stroke, then narrows down where it passes out of sight."""
        start = strokes[whole.stroke, 0]
        step = strokes[whole.stroke, 1] - start
        length = np.hypot(step[:, 0], step[:, 1])
        beside = step[:, [1, 0]] * (_BESIDE, -_BESIDE) / length[:, None]
        row, share, first, last = _samples(whole, length, _SAMPLE_STEP / self.scale)
        points = step.take(row, axis=0) * share[:, None] + start.take(row, axis=0)
        tried, seen = self._worth_a_ray(points), np.zeros(len(row), bool)
        seen[tried] = self.sees(points[tried], beside[row[tried]])

        change = np.flatnonzero((seen[:-1] != seen[1:]) & (row[:-1] == row[1:]))
        before, after, own = share[change], share[change + 1], row[change]
        for _ in range(_HALVINGS):
            middle = (before + after) / 2
            same = self.sees(start[own] + middle[:, None] * step[own], beside[own]) == seen[change]
            before, after = np.where(same, middle, before), np.where(same, after, middle)
        opens, closes = np.full(len(row), np.nan), np.full(len(row), np.nan)
        opens[first], closes[last] = whole.low, whole.high
        opens[change + 1] = closes[change] = (before + after) / 2
        opening, closing = seen & ~np.isnan(opens), seen & ~np.isnan(closes)
        return Pieces(whole.stroke[row[opening]], opens[opening], closes[closing])


def _samples(pieces: Pieces, length: Floats, spacing: float) -> tuple[Indices, Floats, Indices, Indices]:
    """The piece and the share of each sample, then each piece's first and last sample. A short piece has one."""
    span = pieces.high - pieces.low
    steps = length * span / spacing
    counts = np.where(steps < 0.35, 1, np.ceil(steps).astype(np.intp) + 1)
    row, last = np.repeat(np.arange(len(counts)), counts), np.cumsum(counts) - 1
    first = last - counts + 1
    # At the very corner, rays would slip past the part.
    margin = np.where(counts > 1, np.minimum(span / 2, 2 * _BESIDE / length), span / 2)
    pitch = (span - 2 * margin) / np.maximum(counts - 1, 1)
    share = np.arange(len(row)) * pitch.take(row) + (pieces.low + margin - first * pitch).take(row)
    return row, share, first, last
