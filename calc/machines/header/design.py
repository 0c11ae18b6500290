"""A header on its own."""

import math
from dataclasses import dataclass
from itertools import pairwise, product

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import from_si, mm
from calc.components.header import (
    NOZZLE_END_ROOM,
    Drilling,
    GivenWalls,
    Header,
    HoleRow,
    check_header,
    header_strengths,
    nozzle_flange,
    size_header,
    usual_wall,
    wetted_steel,
)
from calc.machines.header.spec import HeaderDesign, HeaderGeometry
from calc.record import Calculation, Record, Table
from calc.standards.materials import Material
from calc.standards.pipes import PipeSize, pipe, pipe_sizes
from calc.strength.en13445.parts import Chamber, record_hydrotest

# These proportions are our own workshop rules.
_WELD_ROOM = 0.008  # between neighbouring holes, and from a hole to the end
_USUAL_END_DISTANCE = 0.060
_WIDEST_FAN = math.radians(120)  # of all rows together; beyond it they come near the nozzle
_ROW_SPACING, _LEAST_ROW_ANGLE = 1.75, 10  # hole diameters and degrees, so that a torch passes between the rows
_TUBE_BORE = 0.85  # of its hole; the pipe has the flow area of all tubes
_BORE_OVER_NOZZLE, _USUAL_NOZZLE = 1.5, 0.6  # the second is the nozzle's diameter over the pipe's
_SMALLEST_BORE, _LARGEST_DN, _SMALLEST_NOZZLE_DN = 0.06, 600, 15
_SIZES_TRIED = 4


@dataclass(frozen=True)
class LooseHeader:
    header: Header
    chamber: Chamber
    test_pressure: float


def calculate(design: HeaderDesign) -> Calculation[HeaderDesign, LooseHeader]:
    given = design.geometry
    chamber = Chamber(design.design_pressure, design.design_temperature, design.corrosion_allowance)
    header, row_angle = _first_that_can_be_made(given, wetted_steel(design.material), chamber)

    record = Record()
    record.begin("Strength")
    check_header(record, header, chamber)
    test_pressure = record_hydrotest(record, "Test pressure", chamber.pressure, header_strengths(header, chamber))
    record.step("Volume", "V", "π (D_i^2 L + d_i^2 l) / 4", header.volume, "l", "Geometry")
    _describe(record, header)
    chosen = given.with_values(
        diameter=header.pipe.diameter,
        wall=header.pipe.thickness,
        length=header.length,
        row_angle=row_angle if given.hole_rows > 1 else given.row_angle,
        end_plate=header.end_plate,
        nozzle_dn=header.flange.dn,
        flange_pn=header.flange.pn,
    )
    summary: dict[str, float | int | str] = {
        "hole_count": header.drilling.count,
        "wall_mm": mm(header.pipe.thickness),
        "volume_l": from_si(header.volume, "l"),
        "test_pressure_bar": from_si(test_pressure, "bar"),
    }
    return Calculation(
        design.with_values(geometry=chosen), LooseHeader(header, chamber, test_pressure), summary, record
    )


def _first_that_can_be_made(given: HeaderGeometry, steel: Material, chamber: Chamber) -> tuple[Header, float]:
    """Returns the header and its row angle. Where no stock size will do, the usual one says why."""
    refusals = []
    for body in _bodies(given):
        for branch, row_angle in product(_branches(given, body), _row_angles(given, body)):
            try:
                return _header(given, body, branch, row_angle, steel, chamber), row_angle
            except DesignError as refusal:
                refusals.append(refusal)
    raise refusals[0]


def _header(
    given: HeaderGeometry, body: PipeSize, branch: PipeSize, row_angle: float, steel: Material, chamber: Chamber
) -> Header:
    length = given.length or round_up(max(_span(given) + 2 * _USUAL_END_DISTANCE, _nozzle_room(branch)), 0.01)
    drilling = _drilling(given, length, row_angle)
    _require_room(given, drilling, body.diameter - 2 * (given.wall or body.wall), length, branch)
    size = nozzle_flange(branch.dn, given.flange_pn, steel, chamber)
    header = size_header(body, length, drilling, branch, size, steel, chamber, GivenWalls(given.wall, given.end_plate))
    _require_room(given, drilling, header.pipe.bore, length, branch)  # A thicker wall brings the holes closer inside.
    return header


def _bodies(given: HeaderGeometry) -> list[PipeSize]:
    """The usual pipe comes first, and the next larger ones after it."""
    if given.diameter:
        return [PipeSize(0, given.diameter, usual_wall(given.diameter))]
    holes = given.hole_rows * given.holes_per_row
    bore = given.hole_diameter * max(_TUBE_BORE * math.sqrt(holes), 2, given.hole_rows)
    nozzle = pipe(given.nozzle_dn, "geometry.nozzle_dn").diameter if given.nozzle_dn else 0
    bore = max(bore, _BORE_OVER_NOZZLE * nozzle, _SMALLEST_BORE)
    sizes = [size for size in pipe_sizes() if size.dn <= _LARGEST_DN]
    return [size for size in sizes if size.bore >= bore][:_SIZES_TRIED] or sizes[-1:]


def _branches(given: HeaderGeometry, body: PipeSize) -> list[PipeSize]:
    """The usual nozzle comes first, and the next smaller ones after it."""
    if given.nozzle_dn:
        return [pipe(given.nozzle_dn, "geometry.nozzle_dn")]
    sizes = (size for size in reversed(pipe_sizes()) if size.diameter <= _USUAL_NOZZLE * body.diameter)
    return [size for size in sizes if size.dn >= _SMALLEST_NOZZLE_DN][:_SIZES_TRIED]


def _nozzle_room(branch: PipeSize) -> float:
    return branch.diameter + 2 * NOZZLE_END_ROOM


def _span(given: HeaderGeometry) -> float:
    return (given.holes_per_row - (0.5 if given.hole_rows > 1 else 1)) * given.hole_pitch


def _row_angles(given: HeaderGeometry, body: PipeSize) -> list[float]:
    """The usual angle comes first, and wider ones after it."""
    if given.row_angle:
        return [given.row_angle]
    usual = max(round_up(math.degrees(2 * _ROW_SPACING * given.hole_diameter / body.diameter), 2), _LEAST_ROW_ANGLE)
    widest = math.degrees(_WIDEST_FAN) / max(given.hole_rows - 1, 2)
    factors = (1, 1.5, 2) if given.hole_rows > 1 else (1,)
    return [math.radians(angle) for angle in sorted({min(factor * usual, widest) for factor in factors})]


def _drilling(given: HeaderGeometry, length: float, row_angle: float) -> Drilling:
    first = (length - _span(given)) / 2
    rows = tuple(
        HoleRow((row - (given.hole_rows - 1) / 2) * row_angle, first + row % 2 * given.hole_pitch / 2)
        for row in range(given.hole_rows)
    )
    return Drilling(given.hole_diameter, given.hole_pitch, given.holes_per_row, rows)


def _require_room(given: HeaderGeometry, drilling: Drilling, bore: float, length: float, branch: PipeSize) -> None:
    room = drilling.diameter + _WELD_ROOM
    shortest = max(_span(given) + room + _WELD_ROOM, _nozzle_room(branch))
    if length < shortest - 1e-9 or length > 6:
        raise DesignError(
            f"The holes and the nozzle need {mm(shortest):.0f} mm of pipe; it is {mm(length):g} mm, and 6000 at most.",
            key="geometry.length",
            remedy="Change the length, or give fewer holes or a smaller pitch.",
        )
    if drilling.per_row > 1 and drilling.pitch < room - 1e-9:
        cause = f"Holes of {mm(drilling.diameter):g} mm at {mm(drilling.pitch):g} mm leave no room to weld."
        raise DesignError(cause, key="geometry.hole_pitch", remedy=f"Give at least {mm(room):g} mm.")
    neighbours = (*pairwise(drilling.rows), *zip(drilling.rows, drilling.rows[2:], strict=False))
    crowded = any(drilling.spacing(one, other, bore)[1] < room for one, other in neighbours)
    if crowded or drilling.rows[-1].angle - drilling.rows[0].angle > _WIDEST_FAN + 1e-9:
        raise DesignError(
            f"{len(drilling.rows)} rows of holes do not fit within 120° with {mm(_WELD_ROOM):g} mm between holes.",
            key="geometry.row_angle",
            remedy="Change the angle, or give fewer rows or a larger diameter.",
        )


def _describe(record: Record, header: Header) -> None:
    pipe_size = f"{mm(header.pipe.diameter):g} × {mm(header.pipe.thickness):g} × {mm(header.length):g} mm"
    drilling = header.drilling
    holes = f"{len(drilling.rows)} × {drilling.per_row} of {mm(drilling.diameter):g} mm at {mm(drilling.pitch):g} mm"
    rows = (
        ("Pipe", f"{pipe_size}, {header.pipe.material.grade}"),
        ("Tube holes", holes),
        ("End plates", f"{mm(header.end_plate):g} mm"),
        ("Nozzle", header.flange.label),
    )
    record.data_sheets.append(Table("Header", ("Item", "Value"), rows))
    record.description.append(
        "A seamless pipe is drilled radially for set-in tubes and closed by two flat plates, one with a vent and one "
        "with a drain. The flanged nozzle stands opposite the holes. The tubes are not part of this package."
    )
    record.not_checked.append("The PED category, which belongs to the whole exchanger and its fluid.")
