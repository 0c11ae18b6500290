"""Fans chosen for a rectangular face, and the plenum that carries them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.fans import (
    GENERIC_CURVES,
    GUARD_LOSS,
    PLENUM_LOSS,
    FanGroup,
    FanPoint,
    Resistance,
    fan_catalogue,
    fan_plot,
)
from calc.record import Record
from calc.standards.fans import Fan
from calc.standards.materials import material

GRADE = "S235JR"
FLANGE_WIDTH = 0.050
BOLT_GAUGE = 0.030  # from the edge of the opening to the bolts
BOLT_THREAD = 10
BOLT_HOLE = 0.012
MOST_FANS = 24
GUARD_THICKNESS = 0.003
# The proportions below are our own rules.
LEAST_COVERAGE, _GOOD_COVERAGE = 0.15, 0.25  # fan area over face area
_SQUARE_ENOUGH = 1.4  # the longer side of a fan's chamber over the shorter
MOTOR_BURDEN = 60.0  # kg of fan that a buyer would accept to save one motor with its starter and cable
_POWER_PER_KG = 10.0  # W of motor that weigh as much in the choice as 1 kg of fan
_GUARD_SCREW = 0.016  # the highest head, with its washer
_MOST_ROWS = 2
_FAN_CLEARANCE = 0.020  # leaves room for the seam round a fan panel
_LONGEST_BEND = 3.0
_END_DISTANCE = 0.060
_WIDEST_PITCH = 0.250
_SPANNER_ROOM = 0.025
_GUARD_MASS = 9.0  # kg/m², of a wire guard with its ring


def guard_mass(fan: Fan) -> float:
    return _GUARD_MASS * math.pi / 4 * fan.flange_diameter**2


@dataclass(frozen=True)
class FanGrid:
    fan: Fan
    columns: int  # along the length
    rows: int = 1

    @property
    def count(self) -> int:
        return self.columns * self.rows

    @property
    def mass(self) -> float:
        """The guards are included."""
        return self.count * (self.fan.mass + guard_mass(self.fan))

    def coverage(self, length: float, height: float) -> float:
        return self.count * math.pi / 4 * self.fan.diameter**2 / (length * height)


@dataclass(frozen=True)
class BoltRow:
    first: float
    pitch: float
    count: int

    @property
    def stations(self) -> list[float]:
        return [self.first + index * self.pitch for index in range(self.count)]

    def shifted(self, by: float) -> "BoltRow":
        return BoltRow(self.first + by, self.pitch, self.count)


@dataclass(frozen=True)
class Plenum:
    """`length` and `height` are those of the opening; the bolting flange lies outside it."""

    length: float
    height: float
    depth: float
    thickness: float
    grid: FanGrid
    wall_pieces: int  # of each long wall, so that a press brake can bend it
    piece_bolts: BoltRow
    end_bolts: BoltRow

    @property
    def piece_length(self) -> float:
        return round_down(self.length / self.wall_pieces, 1e-4)

    @property
    def long_bolts(self) -> list[BoltRow]:
        return [self.piece_bolts.shifted(index * self.piece_length) for index in range(self.wall_pieces)]

    @property
    def bay(self) -> float:
        """Each column of fans has its own chamber, so that air cannot return through a fan that stands still."""
        return round_down(self.length / self.grid.columns, 1e-4)

    @property
    def fan_centres(self) -> list[tuple[float, float]]:
        columns, rows = range(self.grid.columns), range(self.grid.rows)
        first = round(self.bay / 2, 3)
        return [(first + i * self.bay, (j + 0.5) * self.height / len(rows)) for i in columns for j in rows]

    @property
    def reach(self) -> float:
        """The distance from the bolting face to the screws of the guards."""
        return self.depth + self.thickness + self.grid.fan.length + GUARD_THICKNESS + _GUARD_SCREW

    @property
    def weld_length(self) -> float:
        return 3 * self.length + (self.grid.columns + 1) * (self.height + 2 * self.depth)

    @property
    def sheet_mass(self) -> float:
        walls = 2 * (self.length + self.height) * (self.depth + FLANGE_WIDTH)
        partitions = ((self.grid.columns - 1) * self.height + (self.grid.rows - 1) * self.length) * self.depth
        panels = self.length * self.height * (1 - self.grid.coverage(self.length, self.height))
        return (walls + partitions + panels) * self.thickness * material(GRADE).density


def fitting_grids(length: float, height: float, fans: Iterable[Fan], count: int | None = None) -> Iterator[FanGrid]:
    """Each fan and count takes the arrangement with the squarest chambers, so that the two name one grid."""
    for fan in fans:
        room = fan.flange_diameter + _FAN_CLEARANCE - 1e-9
        most_columns, most_rows = int(length / room), min(int(height / room), _MOST_ROWS)
        for total in [count] if count else range(1, min(most_columns * most_rows, MOST_FANS) + 1):
            rows = [n for n in range(1, most_rows + 1) if total % n == 0 and total // n <= most_columns]
            if rows:
                best = min(rows, key=lambda n: abs(math.log(length * n * n / (height * total))))
                yield FanGrid(fan, total // best, best)


def unevenness(grid: FanGrid, length: float, height: float) -> float:
    """It is 1 where the fans cover enough of the face and their chambers are nearly square, and more otherwise."""
    sides = (length / grid.columns, height / grid.rows)
    return max(max(sides) / min(sides) / _SQUARE_ENOUGH, 1) * max(_GOOD_COVERAGE / grid.coverage(length, height), 1)


def choose_fans(
    length: float,
    height: float,
    grids: Iterable[FanGrid],
    flow: float,
    density: float,
    resistance: Resistance,
) -> FanGrid | None:
    """Picks the best in power, mass and even spread of the `grids` that deliver `flow` without stalling."""

    def burden(grid: FanGrid) -> float:
        each = grid.fan.motor_power + _POWER_PER_KG * (grid.fan.mass + MOTOR_BURDEN)
        return grid.count * each * unevenness(grid, length, height)

    ranked = sorted(grids, key=burden)
    return next((g for g in ranked if FanGroup(g.fan, g.count, density).delivers(flow, resistance)), None)


def bolt_row(length: float, avoid: Sequence[float] = (), widest: float = _WIDEST_PITCH) -> BoltRow:
    """The bolts are evenly pitched and centred, and clear of the stations in `avoid` where that can be done."""
    span = length - 2 * _END_DISTANCE
    fewest = math.ceil(span / widest - 1e-9)
    rows = [
        BoltRow((length - gaps * pitch) / 2, pitch, gaps + 1)
        for gaps in range(fewest, fewest + 3)
        for pitch in (round_down(span / gaps, 0.005) - 0.005 * shorter for shorter in range(3))
    ]
    clear = (row for row in rows if all(abs(x - at) >= _SPANNER_ROOM for x in row.stations for at in avoid))
    return next(clear, rows[0])


def lay_out_plenum(
    length: float,
    height: float,
    grid: FanGrid,
    *,
    depth: float | None = None,
    thickness: float | None = None,
    avoid: Sequence[float] = (),
) -> Plenum:
    """`avoid` holds stations along the length where the mating frame has no room for a nut."""
    pieces = math.ceil(length / _LONGEST_BEND - 1e-9)
    piece = round_down(length / pieces, 1e-4)
    return Plenum(
        length=length,
        height=height,
        depth=depth or round_up(min(depth_needed(length, height, grid), 1.0), 0.05),
        thickness=thickness or (0.003 if grid.fan.mass <= 120 else 0.004 if grid.fan.mass <= 220 else 0.005),
        grid=grid,
        wall_pieces=pieces,
        piece_bolts=bolt_row(piece, [station % piece for station in avoid]),
        end_bolts=bolt_row(height),
    )


def depth_needed(length: float, height: float, grid: FanGrid) -> float:
    """The jet of a fan spreads at no more than 45° on its way to the middle of the farthest wall."""
    side = max(length / grid.columns, height / grid.rows)
    return max((side - grid.fan.diameter) / 2, 0.4 * grid.fan.diameter)


def check_fans(record: Record, fans: FanGroup, flow: float, resistance: Resistance) -> FanPoint:
    point, curve = fans.operating_point(resistance), f"Curve of {fans.fan.name}"
    losses = f"({PLENUM_LOSS:g} + {GUARD_LOSS:g}) ρ w_fan^2 / 2"
    own = record.step("Loss in plenum and guard", "Δp_p", losses, fans.installation_loss(flow), "Pa", "Typical values")
    record.step("Flow of one fan", "V_1", "V / n", flow / fans.count, "m³/s", "Fans in parallel")
    record.step("Static pressure of each fan", "Δp_s", "Δp_a + Δp_p", resistance(flow) + own, "Pa", "Fans in parallel")
    record.step("Flow at the operating point", "V_op", "", point.flow, "m³/s", curve)
    record.step("Static pressure there", "Δp_op", "", point.static_pressure, "Pa", curve)
    record.step("Shaft power", "P", "V_op (Δp_op + ρ w_fan^2 / 2) / η", point.shaft_power, "kW", curve)
    record.at_least("Fans: air flow", point.flow, flow, "m³/s", curve)
    record.at_least("Fans: clear of stall", point.flow, fans.least_flow, "m³/s", curve)
    record.at_most("Fans: motor power", point.shaft_power / fans.count, fans.fan.motor_power, "kW", curve)
    record.plots.append(fan_plot(fans, resistance, flow))
    if fans.fan in fan_catalogue():
        record.assumptions.append(GENERIC_CURVES)
    return point


def check_spread(record: Record, plenum: Plenum) -> None:
    coverage = plenum.grid.coverage(plenum.length, plenum.height)
    record.step("Fan area over face area", "a", "n π D^2 / (4 L H)", coverage, "%", "Geometry")
    if coverage < LEAST_COVERAGE:
        record.warn(f"The fans cover only {coverage:.0%} of the face, so the air will spread unevenly.")
    needed = depth_needed(plenum.length, plenum.height, plenum.grid)
    if plenum.depth < needed - 1e-9:
        record.warn(f"The air needs a plenum {mm(needed):.0f} mm deep to spread at 45°; it is {mm(plenum.depth):g} mm.")
    record.not_checked.append("Noise, and vibration of the plenum under its fans.")
