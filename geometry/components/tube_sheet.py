"""A drilled tubesheet, and the tube holes of any plate that a bundle passes through."""

from collections.abc import Iterable

from calc.base.units import mm
from calc.components.tube_layout import Tube, TubeField
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes import holes
from geometry.shapes.curves import Point
from geometry.shapes.note import Words
from geometry.shapes.outline import Outline

# The general tolerance on a long distance is more than a tube's clearance in its hole.
TRUE_POSITIONS = "Tube holes lie within 0.2 of their true positions."


def points_of(tubes: Iterable[Tube], flip_x: int = 1, flip_y: int = 1) -> tuple[Point, ...]:
    """In millimetres, row by row; a flip of -1 gives the pattern of a plate that is turned over."""
    points = ((mm(flip_x * tube.x) + 0, mm(flip_y * tube.y) + 0) for tube in tubes)
    return tuple(sorted(points, key=lambda point: (point[1], point[0])))


def tube_sheet(
    code: str,
    field: TubeField,
    *,
    diameter: float,
    thickness: float,
    hole: float,
    material: Material,
    standard: str,
    name: Words = "Tubesheet",
    other_holes: tuple[holes.Holes, ...] = (),
    flip_x: int = 1,
    notes: tuple[Words, ...] = (),
) -> Plate:
    tube_holes = holes.TubeField(
        hole, points_of(field.tubes, flip_x), limit=mm(field.limit), chamfer=0.5, tolerance="+0.1/0"
    )
    return Plate(
        code=code,
        name=name,
        material=material,
        standard=standard,
        outline=Outline.disc(diameter),
        thickness=thickness,
        holes=(tube_holes, *other_holes),
        notes=(
            (
                "The cut file has the finished tube holes. Drill them 0.2 smaller and ream to Ra 6.3, free of "
                "lengthwise scores."
            ),
            TRUE_POSITIONS,
            *notes,
        ),
    )
