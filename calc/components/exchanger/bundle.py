"""The cross-section of the bundle: tubes, tie rods, sealing strips and the room under the nozzles."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calc.components.tube_layout import Lattice, Tube, TubeField

IMPINGEMENT_LIMIT = 2232.0  # ρv² in the inlet nozzle above which the tubes need a plate, TEMA RCB-4.61
ENTRANCE_LIMIT = 5953.0  # ρv² into and out of the shell, TEMA RCB-4.62
PLATE_THICKNESS = 0.005


@dataclass(frozen=True)
class TieRods:
    thread: int
    spacer_diameter: float
    spacer_wall: float
    centres: tuple[Tube, ...] = ()


@dataclass(frozen=True)
class Strip:
    """A flat bar at height `y`, from `inner` to `outer` on both sides of the bundle."""

    y: float
    inner: float
    outer: float


@dataclass(frozen=True)
class ImpingementPlate:
    """From the rear tubesheet to the baffle next to it; `y` is the face towards the nozzle."""

    y: float
    width: float


@dataclass(frozen=True)
class Bundle:
    bore: float
    field: TubeField
    tube_wall: float
    baffle_diameter: float
    baffle_hole: float
    cut_line: float  # distance of a baffle's straight edge from the axis
    rods: TieRods
    strips: tuple[Strip, ...] = ()
    plate: ImpingementPlate | None = None
    inlet_below: bool = False
    kept_free: tuple[float, float] = (0.0, 0.0)  # the headroom asked for at the inlet, and opposite it

    @property
    def lattice(self) -> Lattice:
        return self.field.lattice

    @cached_property
    def tube_diameter(self) -> float:
        return self.lattice.tube_diameter

    @cached_property
    def tube_bore(self) -> float:
        return self.tube_diameter - 2 * self.tube_wall

    @property
    def cut(self) -> float:
        return 0.5 - self.cut_line / self.bore

    @cached_property
    def rows(self) -> dict[float, list[Tube]]:
        return self.field.rows()

    @cached_property
    def pass_counts(self) -> tuple[int, ...]:
        return self.field.pass_counts()

    @cached_property
    def diameter(self) -> float:
        """Of the smallest circle about the axis that holds the tubes."""
        ends = (tube for row in self.rows.values() for tube in (row[0], row[-1]))
        return 2 * max(math.hypot(tube.x, tube.y) for tube in ends) + self.tube_diameter

    @cached_property
    def window_tubes(self) -> float:
        """In one window, as the mean of both. A row on the cut counts half."""
        shares = {y: 0.5 if abs(abs(y) - self.cut_line) < 1e-7 else float(abs(y) > self.cut_line) for y in self.rows}
        return sum(shares[y] * len(row) for y, row in self.rows.items()) / 2

    @cached_property
    def baffle_area(self) -> float:
        angle = 2 * math.acos(2 * self.cut_line / self.baffle_diameter)
        disc = self.baffle_diameter**2 / 8 * (2 * math.pi - angle + math.sin(angle))
        return disc - (self.field.count - self.window_tubes) * math.pi / 4 * self.baffle_hole**2

    @cached_property
    def rows_crossed(self) -> int:
        """Between the cuts of two baffles."""
        return max(sum(abs(y) <= self.cut_line + 1e-7 for y in self.rows) - 1, 1)

    @cached_property
    def rows_in_end_zone(self) -> float:
        return sum((y >= -self.cut_line - 1e-7) + (y <= self.cut_line + 1e-7) for y in self.rows) / 2

    @cached_property
    def free_width(self) -> float:
        """The narrowest gaps across the row nearest the axis, with those beside the shell."""
        return self._width_across(self.rows[min(self.rows, key=abs)])

    @cached_property
    def least_free_width(self) -> float:
        """Of the three rows nearest the axis. A short middle row must not pass for less leakage and bypass."""
        return min(self._width_across(self.rows[y]) for y in sorted(self.rows, key=abs)[:3])

    def _width_across(self, row: list[Tube]) -> float:
        lattice = self.lattice
        gap = lattice.pitch_in_row - self.tube_diameter
        narrowest = min(gap, 2 * (lattice.pitch - self.tube_diameter))
        chord = math.sqrt(self.bore**2 - 4 * row[0].y ** 2)
        return chord - len(row) * self.tube_diameter - (len(row) - 1) * (gap - narrowest)

    def headroom(self, above: bool) -> float:
        """From the outermost tubes to the crown of the shell."""
        return self.bore / 2 - (max(self.rows) if above else -min(self.rows)) - self.tube_diameter / 2

    @cached_property
    def upside_down(self) -> "Bundle":
        def flipped(points: tuple[Tube, ...]) -> tuple[Tube, ...]:
            return tuple(sorted((Tube(point.x, 0 - point.y) for point in points), key=lambda point: (point.y, point.x)))

        lanes = tuple(0 - y for y in reversed(self.field.horizontal_lanes))
        return replace(
            self,
            field=replace(self.field, tubes=flipped(self.field.tubes), horizontal_lanes=lanes),
            rods=replace(self.rods, centres=flipped(self.rods.centres)),
            strips=tuple(replace(strip, y=0 - strip.y) for strip in self.strips),
            plate=self.plate and replace(self.plate, y=-self.plate.y),
            inlet_below=not self.inlet_below,
        )


def lane_width(bore: float) -> float:
    return 0.010 if bore < 0.35 else 0.014


def sagitta(bore: float, width: float) -> float:
    return (bore - math.sqrt(max(bore**2 - width**2, 0))) / 2


def escape_area(bundle: Bundle, nozzle_bore: float, above: bool) -> float:
    """Round and through the tubes under a nozzle that has no plate, TEMA RGP-RCB-4.621."""
    height = max(bundle.headroom(above) - sagitta(bundle.bore, nozzle_bore) / 2, bundle.headroom(above) / 2)
    return math.pi * nozzle_bore * height + area_through_tubes(bundle.lattice, nozzle_bore)


def area_through_tubes(lattice: Lattice, nozzle_bore: float) -> float:
    return math.pi / 4 * nozzle_bore**2 * (1 - lattice.tube_diameter / lattice.pitch)
