"""The cross-section of the bundle, and how it is laid out: tubes, tie rods, sealing strips and headroom."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.exchanger.barrels import Shell
from calc.components.exchanger.service import Side
from calc.components.exchanger.spec import Geometry
from calc.components.tube_layout import Lattice, Tube, TubeField, keep_tubes, lay_out_tubes

IMPINGEMENT_LIMIT = 2232.0  # ρv² in the inlet nozzle above which the tubes need a plate, TEMA RCB-4.61
ENTRANCE_LIMIT = 5953.0  # ρv² into and out of the shell, TEMA RCB-4.62
PLATE_THICKNESS = 0.005


_TUBE_GAP = 0.002  # between a tube and any other part of the bundle
_NARROWEST_STRIP = 0.008


@dataclass(frozen=True)
class TieRods:
    thread: int
    spacer_diameter: float
    spacer_wall: float
    centres: tuple[Tube, ...] = ()


_ROD_SIZES = (
    TieRods(12, 0.018, 0.002),
    TieRods(10, 0.016, 0.002),
    TieRods(8, 0.012, 0.0015),
    TieRods(6, 0.010, 0.0015),
)


@dataclass(frozen=True)
class Strip:
    """A flat bar at height `y`, from `inner` to `outer` on both sides of the bundle."""

    y: float
    inner: float
    outer: float


@dataclass(frozen=True)
class ImpingementPlate:
    """It reaches from the rear tubesheet to the next baffle. `y` is the face towards the nozzle."""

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
        """This is the smallest circle about the axis that holds the tubes."""
        ends = (tube for row in self.rows.values() for tube in (row[0], row[-1]))
        return 2 * max(math.hypot(tube.x, tube.y) for tube in ends) + self.tube_diameter

    @cached_property
    def window_tubes(self) -> float:
        """This is the mean of both windows. A row on the cut counts half."""
        shares = {y: 0.5 if abs(abs(y) - self.cut_line) < 1e-7 else float(abs(y) > self.cut_line) for y in self.rows}
        return sum(shares[y] * len(row) for y, row in self.rows.items()) / 2

    @cached_property
    def baffle_area(self) -> float:
        angle = 2 * math.acos(2 * self.cut_line / self.baffle_diameter)
        disc = self.baffle_diameter**2 / 8 * (2 * math.pi - angle + math.sin(angle))
        return disc - (self.field.count - self.window_tubes) * math.pi / 4 * self.baffle_hole**2

    @cached_property
    def rows_crossed(self) -> int:
        """Only the rows between the cuts of two baffles count."""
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
        """The three rows nearest the axis count, lest a short middle row pass for less leakage and bypass."""
        return min(self._width_across(self.rows[y]) for y in sorted(self.rows, key=abs)[:3])

    def _width_across(self, row: list[Tube]) -> float:
        lattice = self.lattice
        gap = lattice.pitch_in_row - self.tube_diameter
        narrowest = min(gap, 2 * (lattice.pitch - self.tube_diameter))
        chord = math.sqrt(self.bore**2 - 4 * row[0].y ** 2)
        return chord - len(row) * self.tube_diameter - (len(row) - 1) * (gap - narrowest)

    def headroom(self, above: bool) -> float:
        """The outermost tubes lie this far from the crown of the shell."""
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
    """Under a nozzle with no plate, the flow escapes round and through the tubes (TEMA RGP-RCB-4.621)."""
    height = max(bundle.headroom(above) - sagitta(bundle.bore, nozzle_bore) / 2, bundle.headroom(above) / 2)
    return math.pi * nozzle_bore * height + area_through_tubes(bundle.lattice, nozzle_bore)


def area_through_tubes(lattice: Lattice, nozzle_bore: float) -> float:
    return math.pi / 4 * nozzle_bore**2 * (1 - lattice.tube_diameter / lattice.pitch)


def lay_out_bundle(shell: Shell, side: Side, given: Geometry, key: str) -> Bundle:
    """The inlet is above. `given` states tube size, pitch, layout, limit, passes and the cut at the least."""
    assert given.tube_diameter and given.tube_pitch and given.tube_layout
    lattice, bore = Lattice(given.tube_diameter, given.tube_pitch, given.tube_layout), shell.wall.bore
    plate_width = min(round_up(shell.inlet.wall.bore + 0.02, 0.005), round_down(0.8 * bore, 0.005))
    plated = given.impingement_plate
    if plated is None:
        plated = side.droplets or side.inlet_momentum / shell.inlet.flow_area**2 > IMPINGEMENT_LIMIT
    above, below = _wanted_headroom(shell, side, lattice, plate_width if plated else None)
    above = above if given.inlet_headroom is None else given.inlet_headroom
    below = below if given.opposite_headroom is None else given.opposite_headroom
    bundle = _fill(bore, lattice, given, above, below, key)
    plate = _plate(bundle, plate_width) if plated else None
    if given.impingement_plate and not plate:
        raise DesignError(
            "The tubes leave no room for an impingement plate.",
            key=f"{key}.impingement_plate",
            remedy="Give fewer tubes, or leave out inlet_headroom, or do without the plate.",
        )
    return replace(bundle, plate=plate, strips=_strips(bundle, given.sealing_strips, key))


def _whole_millimetres(headroom: float, bore: float, lattice: Lattice) -> float:
    """The nearest round figure that leaves the same rows free."""
    if headroom <= 0 or headroom == round(headroom, 3):
        return max(headroom, 0.0)
    crown = bore / 2 - lattice.tube_diameter / 2
    to_first_row = crown - round_down(crown - headroom, lattice.row_pitch)
    whole = round_up(headroom, 0.001)
    return whole if whole < to_first_row - 1e-9 else max(round_down(headroom - 1e-9, 0.001), 0.001)


@lru_cache(maxsize=256)  # Several baffle cuts fall on the same row.
def _fill(bore: float, lattice: Lattice, given: Geometry, above: float, below: float, key: str) -> Bundle:
    """The room under the nozzles gives way, row by row, to a tube count that the file insists on."""
    assert given.tube_limit and given.tube_passes
    crowded = given.tube_count is not None and max(above, below) <= 0
    last_try, wanted = given.tube_count is None or crowded, given.tube_count or 0
    try:
        field = _field(lattice, given.tube_limit, given.tube_passes, bore, above, below, key)
    except DesignError:  # There are too few rows for the passes.
        if last_try:
            raise
    else:
        if last_try or field.count >= wanted:
            bundle = _with_rods(_bare_bundle(bore, field, given, key), given.tube_count if crowded else None, key)
            if last_try or bundle.field.count >= wanted:
                field = keep_tubes(bundle.field, wanted, f"{key}.tube_count") if wanted else bundle.field
                kept_free = _whole_millimetres(above, bore, lattice), _whole_millimetres(below, bore, lattice)
                return replace(bundle, field=field, kept_free=kept_free)
    step = lattice.row_pitch
    return _fill(bore, lattice, given, *((above, below - step) if below > 0 else (above - step, below)), key)


@lru_cache(maxsize=256)
def _field(lattice: Lattice, limit: float, passes: int, bore: float, above: float, below: float, key: str) -> TubeField:
    top, bottom = bore / 2 - above, below - bore / 2
    return lay_out_tubes(lattice, limit, passes, lane_width=lane_width(bore), top=top, bottom=bottom, key=key)


def _wanted_headroom(shell: Shell, side: Side, lattice: Lattice, plate_width: float | None) -> tuple[float, float]:
    """Gives the room above and below the tubes. The outlet is always above; the inlet may be on either side."""
    bore = shell.wall.bore

    def open_room(momentum: float, nozzle_bore: float) -> float:
        area = max(math.sqrt(momentum / (0.7 * ENTRANCE_LIMIT)), 0.75 * math.pi / 4 * nozzle_bore**2)
        area -= area_through_tubes(lattice, nozzle_bore)
        return area / (math.pi * nozzle_bore) + sagitta(bore, nozzle_bore) / 2 if area > 0 else 0.0

    outlet = open_room(side.outlet_momentum, shell.outlet.wall.bore)
    inlet = open_room(side.inlet_momentum, shell.inlet.wall.bore)
    if plate_width:
        area = max(math.sqrt(side.inlet_momentum / (0.8 * ENTRANCE_LIMIT)), 0.6 * shell.inlet.flow_area)
        gap = max(area / (2 * shell.nozzle_reach), 0.006)
        inlet = gap + sagitta(bore, plate_width) + PLATE_THICKNESS + _TUBE_GAP + 0.001
    # A flow that wants more than this is too much for the shell, and its check will say so.
    return min(max(inlet, outlet), 0.3 * bore), min(outlet, 0.2 * bore)


def _bare_bundle(bore: float, field: TubeField, given: Geometry, key: str) -> Bundle:
    assert given.tube_wall and given.baffle_cut
    clearance = 0.003 if bore < 0.45 else 0.005 if bore < 1.0 else 0.006  # TEMA RCB-4.3
    diameter = given.baffle_diameter or round(bore - clearance, 3)
    hole = given.baffle_hole or round(field.lattice.tube_diameter + 0.0006, 4)
    if not field.lattice.tube_diameter + 0.0001 < hole < field.lattice.pitch - 0.001:
        raise DesignError(
            f"A hole of {mm(hole):g} mm does not suit this tube and pitch.",
            key=f"{key}.baffle_hole",
            remedy="Make it 0.4 to 1 mm larger than the tube.",
        )
    least = max(field.limit + hole - field.lattice.tube_diameter + 0.003, bore * (1 - 2 * given.baffle_cut) + 0.003)
    if not least <= diameter <= bore - 0.001 + 1e-9:
        raise DesignError(
            f"A baffle of {mm(diameter):g} mm does not suit a tube limit of {mm(field.limit):g} mm "
            f"in a bore of {mm(bore):g} mm.",
            key=f"{key}.baffle_diameter" if given.baffle_diameter else f"{key}.tube_limit",
            remedy="Keep the baffle 1 to 10 mm inside the bore, and the tube limit 5 mm inside the baffle.",
        )
    room = min(0.010 if bore < 0.25 else 0.016 if bore < 0.7 else 0.018, field.lattice.tube_diameter + 0.001)
    rods = next((rods for rods in _ROD_SIZES if rods.spacer_diameter <= room), _ROD_SIZES[-1])
    return Bundle(bore, field, given.tube_wall, diameter, hole, round(bore * (0.5 - given.baffle_cut), 9), rods)


def _with_rods(bundle: Bundle, insisted: int | None, key: str) -> Bundle:
    """Rods stand at the ends of rows that every baffle covers, in place of a tube where there is no gap."""
    if insisted is not None and insisted > bundle.field.count:
        keep_tubes(bundle.field, insisted, f"{key}.tube_count")
    reach = bundle.cut_line - bundle.rods.spacer_diameter / 2 - 0.003
    rows = sorted(y for y in bundle.rows if abs(y) <= reach)
    if not rows:
        raise DesignError(
            "The baffles overlap too little to take tie rods.", key=f"{key}.baffle_cut", remedy="Give a smaller cut."
        )
    levels = 2 if bundle.bore < 0.38 else 3 if bundle.bore < 0.84 else 4  # TEMA CB-4.71
    centres: list[Tube] = []
    displaced: list[Tube] = []
    gaps = {y: gap for y in rows if (gap := _gap_beside(bundle, y))}
    for level in range(levels):
        target = rows[0] + (rows[-1] - rows[0]) * level / (levels - 1)
        free = [y for y in rows if all(abs(y - rod.y) > bundle.lattice.pitch * 0.8 for rod in centres)]
        near = [y for y in free if y in gaps and (insisted or abs(y - target) <= 0.05 * bundle.bore)]
        if not free:
            break
        y = min(near or free, key=lambda y: abs(y - target))
        ends = [Tube(-gaps[y], y), Tube(gaps[y], y)] if near else [bundle.rows[y][0], bundle.rows[y][-1]]
        centres += dict.fromkeys(ends)
        displaced += [] if near else ends
    field = bundle.field.without(displaced) if displaced else bundle.field
    if displaced and min(field.pass_counts()) == 0:
        raise DesignError(
            "The tie rods leave a pass without tubes.", key=f"{key}.tube_passes", remedy="Give fewer passes."
        )
    return replace(bundle, field=field, rods=replace(bundle.rods, centres=tuple(centres)))


def _gap_beside(bundle: Bundle, y: float) -> float | None:
    """Where a rod can stand beyond the last tube of a row, if anywhere."""
    spacer = bundle.rods.spacer_diameter
    radius = (bundle.baffle_diameter - spacer) / 2 - 0.002
    x = round_down(math.sqrt(max(radius**2 - y**2, 0)), 0.001)
    clear = (spacer + bundle.tube_diameter) / 2 + _TUBE_GAP
    neighbours = (row[-1] for height, row in bundle.rows.items() if abs(height - y) < clear)
    return x if all(tube.x < x and math.hypot(x - tube.x, y - tube.y) >= clear for tube in neighbours) else None


def _plate(bundle: Bundle, width: float) -> ImpingementPlate | None:
    y = round_up(max(bundle.rows) + bundle.tube_diameter / 2 + _TUBE_GAP + PLATE_THICKNESS, 0.001)
    y = max(y, round_up(max(rod.y for rod in bundle.rods.centres) + 0.02, 0.001))
    fits = bundle.bore / 2 - sagitta(bundle.bore, width) - y >= 0.005
    return ImpingementPlate(y, width) if fits else None


def _strips(bundle: Bundle, pairs: int, key: str) -> tuple[Strip, ...]:
    if not pairs:
        return ()
    strips = []
    for y in sorted(bundle.rows):
        clear = bundle.tube_diameter / 2 + _TUBE_GAP + PLATE_THICKNESS / 2
        tubes = (max(row[-1].x, -row[0].x) for height, row in bundle.rows.items() if abs(height - y) < clear)
        inner = round_up(max(tubes) + bundle.tube_diameter / 2 + _TUBE_GAP, 0.001)
        outer = round_down(math.sqrt(bundle.baffle_diameter**2 / 4 - (abs(y) + PLATE_THICKNESS / 2) ** 2), 0.001)
        clear_of_rods = all(abs(y - rod.y) > bundle.rods.spacer_diameter for rod in bundle.rods.centres)
        if abs(y) < bundle.cut_line - PLATE_THICKNESS and clear_of_rods and outer - inner >= _NARROWEST_STRIP:
            strips.append(Strip(y, inner, outer))
    if len(strips) < pairs:
        raise DesignError(
            f"There is room beside the tubes for {len(strips)} pairs of sealing strips, not {pairs}.",
            key=f"{key}.sealing_strips",
            remedy="Give fewer: a bundle that fills its shell needs none.",
        )
    return tuple(strips[round((index + 0.5) * len(strips) / pairs - 0.5)] for index in range(pairs))
