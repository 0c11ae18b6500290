"""What the pieces of a boiler are described with: flat plates square to the axes, and their holes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calc.base.units import mm
from calc.components.boiler_body.body import Body
from geometry.parts.bar import Bar, Profile
from geometry.parts.part import Bevel, Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid, Holes
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Y, Placement, Vector, X, Y, at

HOLE_PLAY = 0.5  # on the diameter of a stay or a tube
WELDED_THROUGH = Bevel(45, 1)
STAY_STICK_OUT = 7.0  # past the plate, for the fillet


@dataclass(frozen=True)
class Run:
    first: float
    count: int
    pitch: float


def across(y: float, thickness: float) -> Placement:
    """For a plate outlined in x and z, whose metal runs back from `y`."""
    return at(y=y + thickness, z_axis=MINUS_Y, x_axis=X)


def along(x: float) -> Placement:
    """For a plate outlined in y and z, whose metal runs to the right from `x`."""
    return at(x, z_axis=X, x_axis=Y)


def between(left: float, right: float, bottom: float, top: float, radius: float = 0) -> Outline:
    return Outline.rectangle(right - left, top - bottom, left, bottom, radius)


def centred(width: float, bottom: float, top: float, radius: float = 0) -> Outline:
    return between(-width / 2, width / 2, bottom, top, radius)


def on_both_sides(*points: Vector) -> tuple[Vector, ...]:
    return (*points, *((-x, y, z) for x, y, z in points))


def runs_of(stations: Sequence[float]) -> Iterator[Run]:
    """Rising stations as runs of equal pitch."""
    start = 0
    while start < len(stations):
        end = min(start + 1, len(stations) - 1)
        pitch = stations[end] - stations[start]
        while end + 1 < len(stations) and abs(stations[end + 1] - stations[end] - pitch) < 1e-6:
            end += 1
        yield Run(stations[start], end - start + 1, pitch)
        start = end + 1


def grids(diameter: float, columns: Sequence[float], rows: Sequence[float]) -> tuple[HoleGrid, ...]:
    """A hole at every crossing."""
    return tuple(
        HoleGrid(diameter, x.first, y.first, x.count, x.pitch, y.count, y.pitch)
        for x in runs_of(columns)
        for y in runs_of(rows)
    )


class BodyStock:
    """Makes parts from the plate and the bar that the calculation chose."""

    def __init__(self, body: Body) -> None:
        self.steel = Material.of(body.service.plate.grade)
        self.standard = body.service.plate.standard("plate")
        self.thickness = mm(body.dimensions.plate_thickness)
        self.stay_diameter = mm(body.dimensions.stay_diameter)

    def plate(
        self,
        code: str,
        name: Words,
        outline: Outline,
        holes: Sequence[Holes] = (),
        cutouts: Sequence[Outline] = (),
        *,
        notes: tuple[Words, ...] = (),
        bevel: Bevel | None = None,
    ) -> Plate:
        return Plate(
            code=code,
            name=name,
            material=self.steel,
            standard=self.standard,
            outline=outline,
            thickness=self.thickness,
            holes=tuple(holes),
            cutouts=tuple(cutouts),
            notes=notes,
            bevel=bevel,
        )

    def stay(self, code: str, name: Words, length: float) -> Bar:
        profile = Profile.round(self.stay_diameter)
        return Bar(code=code, name=name, material=self.steel, standard="EN 10273", profile=profile, length=length)

    def stay_holes(self, columns: Sequence[float], rows: Sequence[float]) -> tuple[HoleGrid, ...]:
        return grids(self.stay_diameter + HOLE_PLAY, columns, rows)
