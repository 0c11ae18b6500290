"""Lays out the holes of a tubesheet and checks that they leave metal between them."""

import math
from bisect import bisect_left
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.tube_layout import (
    HOLE_CLEARANCE,
    LAYOUT_ANGLES,
    Lattice,
    TubeField,
    hole_table,
    keep_tubes,
    lay_out_tubes,
    usual_pitch,
)
from calc.machines.tube_sheet.spec import Bolts, TubeSheetDesign, TubeSheetGeometry
from calc.record import Calculation, Record, Table
from calc.standards.materials import Material, material, plate_thickness

MOST_HOLES = 20000
_SMALLEST_LIMIT, _LARGEST_LIMIT = 10, 3900  # mm, the range of geometry.tube_limit
_LARGEST_PLATE = 4.0
# These sizes are our own rules.
_LEAST_METAL = 0.001  # between two holes, or a hole and the edge
_LEAST_LIGAMENT = 0.0015
_RIM = 0.02  # left free round the tubes, for the shell or the gasket


@dataclass(frozen=True)
class TubeSheet:
    field: TubeField
    diameter: float
    thickness: float
    hole: float
    bolts: Bolts | None
    material: Material


def calculate(design: TubeSheetDesign) -> Calculation[TubeSheetDesign, TubeSheet]:
    given = design.geometry
    lattice = Lattice(given.tube_diameter, given.tube_pitch or usual_pitch(given.tube_diameter), given.tube_layout)
    field = _field(given, lattice, given.tube_limit or _limit(given, lattice))
    widest = given.bolts.circle + 2.5 * given.bolts.hole if given.bolts else field.limit + 2 * _RIM
    sheet = TubeSheet(
        field=field,
        diameter=given.diameter or min(round_up(widest, 0.005), _LARGEST_PLATE),
        thickness=given.thickness or plate_thickness(max(given.tube_diameter, 0.02)),
        hole=given.tube_hole or round_up(given.tube_diameter + HOLE_CLEARANCE, 1e-5),
        bolts=given.bolts,
        material=material(design.material, "material"),
    )
    _require_metal(sheet)
    chosen = given.with_values(
        diameter=sheet.diameter,
        thickness=sheet.thickness,
        tube_hole=sheet.hole,
        tube_pitch=lattice.pitch,
        tube_limit=field.limit,
        tube_count=field.count,
    )
    summary: dict[str, float | int | str] = {
        "tube_count": field.count,
        "tube_passes": field.passes,
        "tube_limit_mm": mm(field.limit),
        "ligament_mm": mm(lattice.pitch - sheet.hole),
    }
    return Calculation(design.with_values(geometry=chosen), sheet, summary, _record(sheet))


def _all_that_fit(given: TubeSheetGeometry, lattice: Lattice, limit: float) -> TubeField:
    return lay_out_tubes(lattice, limit, given.tube_passes, arrangement=given.lanes, lane_width=given.lane_width)


def _field(given: TubeSheetGeometry, lattice: Lattice, limit: float) -> TubeField:
    field = _all_that_fit(given, lattice, limit)
    if given.tube_count:
        return keep_tubes(field, given.tube_count)
    if field.count > MOST_HOLES:
        raise DesignError(
            f"{field.count} holes would fit; at most {MOST_HOLES} are drawn.",
            key=f"geometry.{'tube_limit' if given.tube_limit else 'bolts.circle' if given.bolts else 'diameter'}",
            remedy=f"Make it smaller, widen the pitch, or give a geometry.tube_count of at most {MOST_HOLES}.",
        )
    return field


def _limit(given: TubeSheetGeometry, lattice: Lattice) -> float:
    """It is as large as the bolts or the edge allow; without either, the smallest that holds the tubes."""
    if outside := given.bolts.circle - given.bolts.hole if given.bolts else given.diameter:
        return min(max(round_down(outside - 2 * _RIM, 0.001), _SMALLEST_LIMIT / 1000), _LARGEST_LIMIT / 1000)
    if (count := given.tube_count) is None:
        raise DesignError(
            "Nothing says how large the plate is.", key="geometry", remedy="Give diameter, tube_limit or tube_count."
        )

    def holds(millimetres: int) -> int:
        try:
            return _all_that_fit(given, lattice, millimetres / 1000).count
        except DesignError:
            return 0

    packed = mm(lattice.pitch) * math.sqrt(count)
    roomy = math.ceil(1.14 * packed + given.tube_passes * mm(2 * lattice.pitch + given.lane_width))
    limits = range(min(max(math.floor(packed), _SMALLEST_LIMIT), _LARGEST_LIMIT), min(roomy, _LARGEST_LIMIT) + 1)
    return limits[min(bisect_left(limits, count, key=holds), len(limits) - 1)] / 1000


def _require_metal(sheet: TubeSheet) -> None:
    lattice, bolts = sheet.field.lattice, sheet.bolts
    if sheet.hole < lattice.tube_diameter:
        raise DesignError(
            "The hole is smaller than the tube.",
            key="geometry.tube_hole",
            remedy="Give 0.2 to 0.4 mm more than the tube.",
        )
    holes_end = sheet.field.limit + sheet.hole - lattice.tube_diameter
    gaps = [
        (
            lattice.pitch - sheet.hole,
            "The tube holes run into each other.",
            "tube_hole",
            "Give a smaller hole or a wider pitch.",
        ),
        (
            (sheet.diameter - holes_end) / 2,
            "The tube limit reaches the edge of the plate.",
            "tube_limit",
            "Give a smaller limit.",
        ),
    ]
    if bolts:
        apart = bolts.circle * math.sin(math.pi / bolts.count)
        gaps += [
            (
                (sheet.diameter - bolts.circle - bolts.hole) / 2,
                "The bolt holes reach the edge of the plate.",
                "bolts.circle",
                "Give a smaller circle.",
            ),
            (
                (bolts.circle - bolts.hole - holes_end) / 2,
                "The bolt holes reach into the tube limit.",
                "bolts.circle",
                "Give a larger circle.",
            ),
            (apart - bolts.hole, "The bolt holes run into each other.", "bolts.count", "Give fewer bolts."),
        ]
    for metal, cause, key, remedy in gaps:
        if metal < _LEAST_METAL - 1e-9:
            raise DesignError(cause, key=f"geometry.{key}", remedy=remedy)


def _record(sheet: TubeSheet) -> Record:
    record, field, lattice = Record(), sheet.field, sheet.field.lattice
    record.begin("Tube field")
    record.step(
        "Distance between the rows", "s_2", "", lattice.row_pitch, "mm", f"{LAYOUT_ANGLES[lattice.layout]}° pattern"
    )
    record.step(
        "Pitch within a row", "s_1", "", lattice.pitch_in_row, "mm", f"{LAYOUT_ANGLES[lattice.layout]}° pattern"
    )
    record.step("Tubes", "n", "", field.count, "", "Counted on a lattice about the centre")
    ligament = record.step("Ligament", "b", "p - d_h", lattice.pitch - sheet.hole, "mm", "Geometry")
    record.at_least(
        "Ligament between tube holes", ligament, _LEAST_LIGAMENT, "mm", "Least that drilling and expanding leave intact"
    )
    record.warn_outside(
        "TEMA RCB-2.5", "pitch over diameter", round(lattice.pitch / lattice.tube_diameter, 3), 1.25, 10
    )
    if sheet.thickness < 0.75 * lattice.tube_diameter:
        record.warn("The plate is thinner than 0.75 tube diameters, too thin for expanded joints (TEMA C-7.131).")
    if min(field.pass_counts()) < 0.8 * max(field.pass_counts()):
        record.warn("The passes differ by more than 20 % in their number of tubes.")
    passes = tuple((str(number), str(count)) for number, count in enumerate(field.pass_counts(), 1))
    record.data_sheets.append(Table("Tubes in each pass", ("Pass", "Tubes"), passes))
    record.tables.append(hole_table(field))
    record.description.append(
        f"A plate of {sheet.material.grade}, {mm(sheet.diameter):g} mm across and {mm(sheet.thickness):g} mm thick, "
        f"drilled for {field.count} tubes of {mm(lattice.tube_diameter):g} mm."
    )
    record.not_checked.append(
        "Strength: it depends on the shell and the tubes, so the family shell-and-tube checks it."
    )
    return record
