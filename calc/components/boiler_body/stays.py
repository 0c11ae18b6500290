"""Where the stays, the tie bars and the connections between them go. Millimetres, as in the layout."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.units import mm
from calc.components.boiler_body.layout import Layout
from calc.standards.pipes import pipe

_WELD_ROOM = 10


@dataclass(frozen=True)
class StayedWall:
    """The widest cell of a wall is counted to its welded edges too, in metres."""

    name: str
    one_pitch: float
    other_pitch: float


@dataclass(frozen=True)
class Stays:
    lines: tuple[float, ...]  # y of the side stays; in the tube box all but the first and last are cross bars
    furnace_rows: tuple[float, ...]  # z of the side and the rear stays
    box_rows: tuple[float, ...]  # z of the cross bars and of the stays beside the turning chambers
    rear_columns: tuple[float, ...]  # x
    upright_columns: tuple[float, ...]  # x
    upright_lines: tuple[float, ...]  # y
    walls: tuple[StayedWall, ...]
    tube_sheet: StayedWall

    @property
    def side_count(self) -> int:
        return 2 * (len(self.lines) * len(self.furnace_rows) + 2 * len(self.box_rows))

    @property
    def rear_count(self) -> int:
        return len(self.rear_columns) * len(self.furnace_rows)

    @property
    def cross_count(self) -> int:
        return (len(self.lines) - 2) * len(self.box_rows)

    @property
    def upright_count(self) -> int:
        return len(self.upright_columns) * len(self.upright_lines)

    @property
    def count(self) -> int:
        return self.side_count + self.rear_count + self.cross_count + self.upright_count


@dataclass(frozen=True)
class Fittings:
    """These places lie between the stays."""

    hood_length: float  # from the end plate on the flue's side
    flow_x: float
    flow_y: float
    sensor_x: float
    sensor_y: float
    return_z: float
    drain_x: float
    drain_z: float


def widest_gap(stations: Sequence[float]) -> float:
    return max(after - before for before, after in pairwise(stations))


def _divided(start: float, end: float, pitch: float) -> tuple[float, ...]:
    """Stations inside a span, a whole number of millimetres apart; the last gap takes what is left."""
    cells = math.ceil((end - start) / pitch)
    step = min(math.ceil((end - start) / cells), pitch)
    return tuple(start + index * step for index in range(1, cells))


def _in_lanes(lanes: Sequence[float], start: float, end: float, pitch: float) -> tuple[float, ...]:
    """As few of the `lanes` between the tubes as keep every gap within the pitch, or as near to it as they can."""
    chosen = [start]
    while end - chosen[-1] > pitch:
        ahead = [lane for lane in lanes if lane > chosen[-1]]
        if not ahead:
            break
        chosen.append(max((lane for lane in ahead if lane - chosen[-1] <= pitch), default=ahead[0]))
    return tuple(chosen[1:])


def _between(stations: Sequence[float]) -> list[float]:
    return [(before + after) / 2 for before, after in pairwise(stations)]


def _rear_columns(layout: Layout, pitch: float) -> tuple[float, ...]:
    """An odd number of cells leaves the middle free for the return."""
    cells = math.ceil(2 * layout.jacket_half_width / pitch) | 1
    step = min(2 * math.ceil(layout.jacket_half_width / cells), pitch)
    return tuple((index - cells / 2) * step for index in range(1, cells))


def _wall(name: str, one_way: Sequence[float], other_way: Sequence[float]) -> StayedWall:
    return StayedWall(name, widest_gap(one_way) / 1000, widest_gap(other_way) / 1000)


def place_stays(layout: Layout) -> Stays:
    pitch, jacket, half = mm(layout.dimensions.stay_pitch), layout.jacket_half_width, layout.width / 2
    first, last = layout.end_stay, layout.depth - layout.end_stay
    front_sheet, rear_sheet = layout.chamber + layout.plate, layout.depth - layout.chamber - layout.plate
    lines = (first, *_divided(first, last, pitch), last)
    furnace_rows = _divided(layout.bed, layout.lowest_lane, pitch)
    level_lanes = [math.floor(lane) for lane in _between(layout.rows)]
    box_rows = (layout.lowest_lane, *_in_lanes(level_lanes, layout.lowest_lane, layout.top, pitch))
    rear_columns = _rear_columns(layout, pitch)
    upright_columns = _in_lanes(_between(layout.columns), -jacket, jacket, pitch)
    # Set back from the cross bars just so far that the first stands one pitch from the tubesheet.
    behind_cross_bars = (line + front_sheet - first for line in lines[1:-1])
    upright_lines = tuple(line for line in behind_cross_bars if line <= rear_sheet - 25)
    walls = (
        _wall("Side plates", (0, *lines, layout.depth), (layout.bed, *furnace_rows, *box_rows, layout.top)),
        _wall("Rear walls", (-jacket, *rear_columns, jacket), (layout.bed, *furnace_rows, layout.roof)),
        _wall("Roof and top plate", (-jacket, *upright_columns, jacket), (front_sheet, *upright_lines, rear_sheet)),
    )
    sheet = _wall("Tube sheets", (-half, *layout.columns, half), (layout.roof + layout.plate, *layout.rows, layout.top))
    return Stays(lines, furnace_rows, box_rows, rear_columns, upright_columns, upright_lines, walls, sheet)


def _require_clear(distance: float, layout: Layout, name: str) -> None:
    dimensions = layout.dimensions
    if distance < mm(pipe(dimensions.connection_dn).diameter + dimensions.stay_diameter) / 2 + _WELD_ROOM:
        raise DesignError(
            f"The {name} connection DN {dimensions.connection_dn} does not fit between the stays.",
            key="geometry.stay_pitch",
            remedy="Give a wider pitch with a thicker plate, or a smaller water.connection_dn.",
        )


def _place_fittings(layout: Layout, stays: Stays) -> Fittings:
    """The hood's inner wall, the sensor and the flow each take a gap between two lines of upright bars."""
    step = stays.lines[1] - stays.lines[0]
    ends = (layout.chamber + layout.plate, *stays.upright_lines, layout.depth - layout.chamber - layout.plate)
    # Each gap begins at an upright bar or the tubesheet; a cross bar lies near its far end.
    gaps = [before for before, after in pairwise(ends) if after - before >= step - 1e-6]
    middles = [round(start + step / 2) for start in gaps]
    reaches = middles if layout.flue_at_front else [layout.depth - middle for middle in reversed(middles)]
    under_hood = next((index for index, reach in enumerate(reaches) if reach >= layout.flue_diameter + 45), len(gaps))
    if len(gaps) - under_hood < 3:
        raise DesignError(
            "The top plate is too short for the smoke hood, the sensor and the flow connection.",
            key="geometry.tube_length",
            remedy="Give longer tubes or a smaller stay pitch.",
        )
    flow, sensor = (-1, -2) if layout.flue_at_front else (0, 1)
    jacket = layout.jacket_half_width
    flow_x = min(map(round, _between((-jacket, *stays.upright_columns, jacket))), key=lambda x: abs(x))
    return_z = layout.bed + math.ceil(mm(pipe(layout.dimensions.connection_dn).diameter) / 2) + 15
    beside_flow = min(abs(column - flow_x) for column in stays.upright_columns)
    _require_clear(math.hypot(beside_flow, step / 2), layout, "flow")
    beside_return = min(abs(row - return_z) for row in stays.furnace_rows)
    _require_clear(math.hypot(min(map(abs, stays.rear_columns)), beside_return), layout, "return")
    return Fittings(
        hood_length=reaches[under_hood],
        flow_x=flow_x,
        flow_y=middles[flow],
        sensor_x=max(_between(layout.columns)),
        sensor_y=gaps[sensor] + round((step - (ends[0] - layout.end_stay)) / 2),
        return_z=return_z,
        drain_x=layout.width / 2 - 35,
        drain_z=layout.bed + 22,
    )


def place_stays_and_fittings(layout: Layout) -> tuple[Stays, Fittings]:
    """Refuses a body that has no room for what it has to hold."""
    layout.require_room()
    stays = place_stays(layout)
    return stays, _place_fittings(layout, stays)
