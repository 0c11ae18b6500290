"""Round holes through a flat face, kept as the pattern that a draughtsman would dimension."""

from dataclasses import KW_ONLY, dataclass

from geometry.shapes.curves import Arc, Point, polar
from geometry.shapes.note import Words
from geometry.shapes.threads import MaybeTapped


@dataclass(frozen=True)
class Holes(MaybeTapped):
    diameter: float  # a thread is modelled at clearance and named in `thread`
    _: KW_ONLY
    tolerance: str = ""  # "+0.2/0" or "H11"
    thread: str = ""  # "M12" or "G 1/2"
    depth: float = 0  # of a blind hole in a plate, from the face at z = thickness
    note: Words = ""

    @property
    def centres(self) -> tuple[Point, ...]:
        raise NotImplementedError

    @property
    def circles(self) -> list[Arc]:
        return [Arc(centre, self.drilled / 2) for centre in self.centres]


@dataclass(frozen=True)
class HoleGrid(Holes):
    """One hole, a row or a grid, from the hole at (x, y) towards +x and +y."""

    x: float
    y: float
    columns: int = 1
    pitch_x: float = 0
    rows: int = 1
    pitch_y: float = 0

    @property
    def centres(self) -> tuple[Point, ...]:
        return tuple(
            (self.x + column * self.pitch_x, self.y + row * self.pitch_y)
            for row in range(self.rows)
            for column in range(self.columns)
        )


@dataclass(frozen=True)
class BoltCircle(Holes):
    """Evenly spaced. Unless `first_angle` is given they straddle the axes, as flange holes do."""

    count: int
    circle: float  # diameter
    x: float = 0
    y: float = 0
    first_angle: float | None = None

    @property
    def start(self) -> float:
        return 180 / self.count if self.first_angle is None else self.first_angle

    @property
    def centres(self) -> tuple[Point, ...]:
        angles = (self.start + 360 * index / self.count for index in range(self.count))
        return tuple(polar((self.x, self.y), self.circle / 2, angle) for angle in angles)


@dataclass(frozen=True)
class LooseHoles(Holes):
    """Holes of one size in no pattern: each is located."""

    points: tuple[Point, ...]

    @property
    def centres(self) -> tuple[Point, ...]:
        return self.points


@dataclass(frozen=True)
class TubeField(LooseHoles):
    """Holes on a lattice, given on the sheet by a table of rows and a detail of the pitch."""

    limit: float = 0  # diameter of the circle about the origin that encloses the tubes, if there is one
    chamfer: float = 0  # 45° on the face at z = thickness; drawn in a detail, not modelled
