"""Which views an assembly gets, and at what scale."""

from collections import Counter

import numpy as np

from drawings.assemblies.shot import Role, Shot
from drawings.primitives.scales import SCALES, scale_to_fit
from drawings.views.projection.camera import Camera
from drawings.views.projection.scene import Scene
from drawings.views.projection.sight import Sight
from geometry.assembly.markup import CuttingPlane, Detail
from geometry.assembly.tree import Assembly
from geometry.shapes.placement import MINUS_X, MINUS_Z, Vector, Y, as_vector

_LETTERS = "ABCDEFGHJKLMPRSTUVXYZ"  # not I, O and Q, nor N and W, which mark nozzles and welds
# Millimetres on paper.
_DETAIL_SIZE, _SECTION_SIZE, _SECTION_AREA, _PICTURE_SIZE = 145, 280, 24000, 330
_LOCAL_VIEW_SIZE, _EXPLODED_SIZE = 75, (720, 470)
_MANY_BODIES = 400
_PEEP = 48  # rays across a view when only a rough idea of it is wanted


def front_of(scene: Scene) -> Camera:
    """Along Y, unless the assembly is much longer that way: the front view shows the long side."""
    length, depth, _ = np.ptp(scene.corners.reshape(-1, 3), axis=0)
    return Camera(MINUS_X if depth > 1.4 * length else Y)


class Shots:
    def __init__(self, assembly: Assembly, whole: Scene, scale: float, large_sheet: bool) -> None:
        self.whole, self.scale = whole, scale
        self._room = 1 if large_sheet else 0.72
        self.scene = scene = whole.at_scale(scale)
        front = front_of(whole)
        self._right = as_vector(front.axes[:, 0])
        cameras = (front, Camera(MINUS_Z, right=self._right), Camera(self._right))
        self.main = [Shot(Role.MAIN, scene, camera, scale) for camera in cameras]
        self.auxiliary = [
            Shot(Role.AUXILIARY, scene, Camera(as_vector(-camera.away), right=self._right), scale)
            for camera in (cameras[2], cameras[0], cameras[1])
        ]
        self.cuts: list[Shot] = []  # and the auxiliary views that have been added
        for plane in assembly.sections:
            self.add(self.section(plane))
        for detail in assembly.details:
            self.add(self.detail(detail))
        self.pictures = [self._picture(Role.ISOMETRIC, scene)]
        if any(any(child.explode) for child in assembly.children):
            self.pictures.append(self._picture(Role.EXPLODED, Scene.of(assembly, exploded=True).at_scale(scale)))
            self.pictures[1].trails = _trails(assembly)

    @property
    def front(self) -> Shot:
        return self.main[0]

    def offer_stand_ins(self) -> None:
        """A section may replace the main view that looks the same way, as long as one outside view remains."""
        for main in self.main[::-1]:
            for section in self.cuts:
                alike = section.role is Role.SECTION and section.camera.away @ main.camera.away > 0.99
                as_large = alike and np.allclose(section.projection.box, main.projection.box, atol=0.3, rtol=0)
                if as_large and section.scale == main.scale and sum(bool(shot.stand_in) for shot in self.main) < 2:
                    main.stand_in = section
                    break

    def settle(self) -> None:
        """Once all is assigned: sections step in, and each further view is marked on the one it is taken from."""
        self.main = [main.stand_in if main.stand_in and main.is_bare else main for main in self.main]
        for shot in self.cuts:
            self._parent(shot).derived.append(shot)
        self.cuts = [shot for shot in self.cuts if shot not in self.main]

    @property
    def flat(self) -> list[Shot]:
        return self.main + self.cuts

    @property
    def assembled(self) -> list[Shot]:
        return [*self.flat, self.pictures[0]]

    def _picture(self, role: Role, scene: Scene) -> Shot:
        """From the upper corner that shows most of the items, and from the front left if it is nearly as good."""
        corners = {(1, 1): 1.22, (-1, 1): 1.16, (1, -1): 1, (-1, -1): 1}
        x, y = max(corners, key=lambda xy: corners[xy] * _shown(scene, Camera((xy[0], xy[1], -1))))
        camera = Camera((x, y, -1))
        room = _EXPLODED_SIZE if role is Role.EXPLODED else (_PICTURE_SIZE, _PICTURE_SIZE)
        return Shot(role, scene, camera, min(self.scale, *map(scale_to_fit, extent(scene, camera), room)))

    def section(self, plane: CuttingPlane) -> Shot:
        """A small one is drawn larger than the main views."""
        camera = Camera(plane.looking, plane.point, right=self._right)
        width, height = extent(self.scene, camera)
        fitting = min(
            scale_to_fit(max(width, height), _SECTION_SIZE),
            scale_to_fit((width * height) ** 0.5, self._room * _SECTION_AREA**0.5),
        )
        scale = min(fitting, 1, 5 * self.scale)
        scale = scale if scale > 1.5 * self.scale else self.scale
        # A second scene of a large machine costs more time than its washers are worth.
        scene = self.scene if len(self.scene.owners) > _MANY_BODIES else self.whole.at_scale(scale)
        return Shot(Role.SECTION, scene, camera, scale)

    def detail(self, detail: Detail) -> Shot:
        camera = Camera(
            detail.looking, detail.point if detail.cut else None, (detail.point, detail.radius), self._right
        )
        next_larger = min((scale for scale in SCALES if scale > self.scale), default=self.scale)
        scale = max(next_larger, min(2, scale_to_fit(2 * detail.radius, self._room * _DETAIL_SIZE)))
        return Shot(
            Role.DETAIL, self.whole.around(detail.point, detail.radius, scale), camera, scale, title=detail.title
        )

    def local_view(self, outside: Shot, point: Vector, radius: float) -> Shot:
        """Just the neighbourhood of a point, from where one of the auxiliary views looks."""
        detail = self.detail(Detail(point, radius, outside.camera.looking, cut=False))
        scale = max(self.scale, scale_to_fit(2 * radius, _LOCAL_VIEW_SIZE))
        return Shot(Role.AUXILIARY, detail.scene, detail.camera, min(scale, detail.scale))

    def add(self, shot: Shot) -> None:
        """Gives the view the next letter. An empty one is dropped."""
        if shot.letter or not len(shot.projection.strokes):
            return
        count, letters = len(self.cuts), len(_LETTERS)
        shot.letter = _LETTERS[count % letters] * (1 + count // letters)
        self.cuts.append(shot)

    def _parent(self, shot: Shot) -> Shot:
        away = shot.camera.away
        if shot.role is not Role.DETAIL or not shot.camera.window:
            return min(
                self.main, key=lambda main: (round(abs(float(main.camera.away @ away)), 1), main.role is not Role.MAIN)
            )
        point = shot.camera.window[0]

        def merit(parent: Shot) -> tuple[bool, bool, float]:
            alike = float(parent.camera.away @ away)
            return abs(alike) > 0.9, parent.in_plane(point), alike + len(parent.shows((point,))) / 2

        return max((parent for parent in self.flat if not parent.camera.window), key=merit)


def extent(scene: Scene, camera: Camera) -> tuple[float, float]:
    width, height = np.ptp(scene.corners.reshape(-1, 3) @ camera.axes[:, :2], axis=0).tolist()
    return width, height


def _trails(assembly: Assembly) -> list[tuple[Vector, Vector]]:
    """One for each kind of item and direction, from the middle of the item."""
    moved = {(child.item.code, child.explode): child for child in assembly.children if any(child.explode)}
    trails = []
    for child in moved.values():
        corners = Scene.of(Assembly("", "", children=[child])).corners.reshape(-1, 3)
        middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
        trails.append((as_vector(middle), as_vector(middle + child.explode)))
    return trails


def _shown(scene: Scene, camera: Camera) -> float:
    """Grows with every item in sight, and only slowly with how much of it is."""
    corners = scene.corners.reshape(-1, 3) @ camera.axes[:, :2]
    grid = np.meshgrid(*np.linspace(corners.min(axis=0), corners.max(axis=0), _PEEP).T)
    bodies = Sight(scene, camera, 1).bodies_at(np.stack(grid, axis=-1).reshape(-1, 2))
    return sum(count**0.25 for count in Counter(scene.owners[body] for body in bodies[bodies >= 0]).values())
