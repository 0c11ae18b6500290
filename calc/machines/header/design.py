"""A header on its own."""

import math
from dataclasses import dataclass
from itertools import pairwise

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
from calc.standards.pipes import PipeSize, pipe, pipe_sizes
from calc.strength.en13445.parts import Chamber, record_hydrotest

_WELD_ROOM = 0.008  # between neighbouring holes, and from a hole to the end
_USUAL_END_DISTANCE = 0.060
_WIDEST_FAN = math.radians(120)  # of all rows together; beyond it they come near the nozzle


@dataclass(frozen=True)
class LooseHeader:
    header: Header
    chamber: Chamber
    test_pressure: float


def calculate(design: HeaderDesign) -> Calculation[HeaderDesign, LooseHeader]:
    given, steel = design.geometry, wetted_steel(design.material)
    chamber = Chamber(design.design_pressure, design.design_temperature, design.corrosion_allowance)
    body = _body(given)
    branch = pipe(given.nozzle_dn, "geometry.nozzle_dn") if given.nozzle_dn else _usual_nozzle(body)
    length = given.length or round_up(max(_span(given) + 2 * _USUAL_END_DISTANCE, _nozzle_room(branch)), 0.01)
    row_angle = given.row_angle or _row_angle(given, body)
    drilling = _drilling(given, length, row_angle)
    _require_room(given, drilling, body, length, branch)
    size = nozzle_flange(branch.dn, given.flange_pn, steel, chamber)
    header = size_header(body, length, drilling, branch, size, steel, chamber, GivenWalls(given.wall, given.end_plate))

    record = Record()
    record.begin("Strength")
    check_header(record, header, chamber)
    test_pressure = record_hydrotest(record, "Test pressure", chamber.pressure, header_strengths(header, chamber))
    record.step("Volume", "V", "π (D_i^2 L + d_i^2 l) / 4", header.volume, "l", "Geometry")
    _describe(record, header)
    chosen = given.with_values(
        diameter=body.diameter,
        wall=header.pipe.thickness,
        length=length,
        row_angle=row_angle if given.hole_rows > 1 else given.row_angle,
        end_plate=header.end_plate,
        nozzle_dn=branch.dn,
        flange_pn=size.pn,
    )
    summary: dict[str, float | int | str] = {
        "hole_count": drilling.count,
        "wall_mm": mm(header.pipe.thickness),
        "volume_l": from_si(header.volume, "l"),
        "test_pressure_bar": from_si(test_pressure, "bar"),
    }
    return Calculation(
        design.with_values(geometry=chosen), LooseHeader(header, chamber, test_pressure), summary, record
    )


def _body(given: HeaderGeometry) -> PipeSize:
    if given.diameter:
        return PipeSize(0, given.diameter, usual_wall(given.diameter))
    bore = given.hole_diameter * max(0.85 * math.sqrt(given.hole_rows * given.holes_per_row), 2, given.hole_rows)
    bore = max(bore, 1.5 * pipe(given.nozzle_dn, "geometry.nozzle_dn").diameter if given.nozzle_dn else 0, 0.06)
    sizes = [size for size in pipe_sizes() if size.dn <= 600]
    return next((size for size in sizes if size.bore >= bore), sizes[-1])


def _usual_nozzle(body: PipeSize) -> PipeSize:
    return [size for size in pipe_sizes() if size.diameter <= 0.6 * body.diameter][-1]


def _nozzle_room(branch: PipeSize) -> float:
    return branch.diameter + 2 * NOZZLE_END_ROOM


def _span(given: HeaderGeometry) -> float:
    return (given.holes_per_row - (0.5 if given.hole_rows > 1 else 1)) * given.hole_pitch


def _row_angle(given: HeaderGeometry, body: PipeSize) -> float:
    """The rows lie 1.75 holes apart, so that a torch passes between them."""
    degrees = round_up(math.degrees(3.5 * given.hole_diameter / body.diameter), 2)
    widest = math.degrees(_WIDEST_FAN) / max(given.hole_rows - 1, 2)
    return math.radians(min(max(degrees, 10), widest))


def _drilling(given: HeaderGeometry, length: float, row_angle: float) -> Drilling:
    first = (length - _span(given)) / 2
    rows = tuple(
        HoleRow((row - (given.hole_rows - 1) / 2) * row_angle, first + row % 2 * given.hole_pitch / 2)
        for row in range(given.hole_rows)
    )
    return Drilling(given.hole_diameter, given.hole_pitch, given.holes_per_row, rows)


def _require_room(given: HeaderGeometry, drilling: Drilling, body: PipeSize, length: float, branch: PipeSize) -> None:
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
    bore = body.diameter - 2 * (given.wall or body.wall)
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
