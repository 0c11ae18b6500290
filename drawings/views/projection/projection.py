"""One view of a scene, as curves in the part's millimetres."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from drawings.views.projection import thin_lines
from drawings.views.projection.camera import Camera
from drawings.views.projection.contours import NO_STROKES, Strokes, contours_of
from drawings.views.projection.cutting import cut_faces
from drawings.views.projection.group import Group
from drawings.views.projection.scene import Scene
from drawings.views.projection.sight import Sight
from drawings.views.projection.tracing import traced
from geometry.shapes.curves import Arc, Box, Curve, Line, Point
from geometry.shapes.triangles import Flags, Floats, Indices

# Millimetres on paper.
_SPECK = 0.25
_NEAR, _NEAR_FINE, _NEAR_IN_PICTURE = 0.3, 0.42, 0.6  # lines closer than this are one line
_FEWEST_IN_STACK = 40
_SLENDER = 2.7  # thick lines would fill in a part narrower than this
_CROWDED_TUBE = 3.3
_CURVES_PER_BODY = 1 << 24


class Projection:
    """`scale` is paper over real size. It decides only what is too small to show; the curves are true size."""

    def __init__(self, scene: Scene, camera: Camera, scale: float) -> None:
        crowded = any(_is_crowded(bundle, camera, scale) for bundle in scene.bundles)
        self.scene = scene.thinned if crowded else scene
        self.camera, self.scale = camera, scale
        self.sight = sight = Sight(self.scene, camera, scale)
        self.cut_faces = cut_faces(sight)
        sight.cover_with({face.body: face.area for face in self.cut_faces})
        behind = _joined(list(self._contours()))
        cut = _joined([Strokes(f.outline.ends, f.outline.curves + f.body * _CURVES_PER_BODY) for f in self.cut_faces])
        seen, framed = sight.visible(behind.ends), sight.framed(cut.ends, behind_cut=False)
        self.strokes: Floats = np.concatenate([seen.ends(behind.ends), framed.ends(cut.ends)])[:, :, :2]
        self._numbers = np.concatenate([2 * behind.curves[seen.stroke], 2 * cut.curves[framed.stroke] + 1])
        self.bodies: Indices = self._numbers // (2 * _CURVES_PER_BODY)

    def _contours(self) -> Iterator[Strokes]:
        for group, first in zip(self.scene.groups, self.scene.first_body, strict=False):
            places = np.flatnonzero(self.sight.may_see(group))
            motions = self.camera.axes.T @ group.matrices[places, :3]
            alike: dict[bytes, dict[bytes, int]] = {}
            keys = motions.round(6) + 0.0
            # Of those that stand exactly behind one another only the nearest shows, unless it is cut open.
            for index in np.argsort(-motions[:, 2, 3], kind="stable").tolist():
                own = keys[index, :2] if self.camera.cut is None else keys[index]
                alike.setdefault(keys[index, 2, :3].tobytes(), {})[own.tobytes()] = index
            for nearest in alike.values():
                chosen = list(nearest.values())
                strokes = contours_of(group.part).facing(-motions[chosen[0], 2, :3])
                ends = strokes.ends.reshape(-1, 3) @ motions[chosen, :, :3].transpose(0, 2, 1)
                numbers = strokes.curves + (first + places[chosen, None]) * _CURVES_PER_BODY
                yield Strokes((ends + motions[chosen, None, :, 3]).reshape(-1, 2, 3), numbers.ravel())

    @cached_property
    def _is_slender(self) -> Flags:
        widths = [_width(group) for group in self.scene.groups]
        return (np.repeat(widths, np.diff(self.scene.first_body)) * self.scale < _SLENDER)[self.bodies]

    @cached_property
    def edges(self) -> list[Curve]:
        bold = np.logical_not(self._is_slender)
        return traced(self.strokes[bold], self._numbers[bold], _SPECK / self.scale, _NEAR / self.scale)

    @cached_property
    def fine_edges(self) -> list[Curve]:
        """Of slender parts, and of the plates of a pack."""
        fine = np.flatnonzero(self._is_slender)
        near = _NEAR_IN_PICTURE if np.abs(self.camera.away).max() < 0.99 else _NEAR_FINE
        return traced(
            self.strokes[fine], self._numbers[fine], _SPECK / self.scale, near / self.scale
        ) + thin_lines.fin_lines(self.sight, self.cut_faces)

    @cached_property
    def centre_lines(self) -> list[Line]:
        cut = np.array([face.body for face in self.cut_faces], np.intp)
        return [
            *thin_lines.axis_lines(self.sight, self.strokes, self.bodies, cut),
            *thin_lines.centre_crosses(self.edges + self.fine_edges, self.scale),
            *thin_lines.omitted_tubes(self.sight),
            *thin_lines.field_limits(self.sight),
        ]

    @cached_property
    def box(self) -> Box:
        points = self.strokes.reshape(-1, 2)
        arcs = (curve.box for curve in self.edges if isinstance(curve, Arc) and curve.radius * self.scale > 1)
        return Box.joining([Box(*points.min(axis=0).tolist(), *points.max(axis=0).tolist()), *arcs])

    @cached_property
    def straight_lines(self) -> tuple[Floats, Flags]:
        """The ends of each, and whether it is a centre line."""
        lines = [*(curve for curve in self.edges + self.fine_edges if isinstance(curve, Line)), *self.centre_lines]
        ends = np.array([(*line.start, *line.end) for line in lines]).reshape(-1, 2, 2)
        return ends, np.arange(len(lines)) >= len(lines) - len(self.centre_lines)

    @cached_property
    def circle_centres(self) -> Floats:
        arcs = (curve for curve in self.edges + self.fine_edges if isinstance(curve, Arc) and curve.sweep > 170)
        return np.array([arc.centre for arc in arcs]).reshape(-1, 2)

    @cached_property
    def _segments(self) -> tuple[Floats, Floats]:
        axes = np.array([(line.start, line.end) for line in self.centre_lines]).reshape(-1, 2, 2)
        ends = np.concatenate([self.strokes, axes]) @ (1, 1j)
        return ends[:, 0], ends[:, 1] - ends[:, 0] + 1e-9

    def distance_to_line(self, point: Point) -> float:
        """To the nearest edge or centre line."""
        start, step = self._segments
        spoke = complex(*point) - start
        return float(np.abs(spoke - step * (spoke / step).real.clip(0, 1)).min(initial=np.inf))


def _joined(strokes: list[Strokes]) -> Strokes:
    ends, curves = zip(NO_STROKES, *strokes, strict=True)
    return Strokes(np.concatenate(ends), np.concatenate(curves))


def _width(group: Group) -> float:
    """Of a plate that is one of very many, its thickness: that is how they crowd the paper."""
    stacked = len(group.owners) >= _FEWEST_IN_STACK and not group.pack
    return float(getattr(group.part, "diameter", 0) or (group.size.min() if stacked else np.median(group.size)))


def _is_crowded(bundle: Group, camera: Camera, scale: float) -> bool:
    side_on = abs(bundle.matrices[0, :3, 2] @ camera.away) < 0.01
    return bool(side_on) and camera.window is None and _width(bundle) * scale < _CROWDED_TUBE
