"""The two headers, where they stand and the bent tubes that connect them to the block.

The inlet header stands upright at the near end with its nozzle on top. The outlet header stands on its head, so that
every circuit has the same way to go; at the near end it is the very same part.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.header import (
    NOZZLE_END_ROOM,
    Drilling,
    GivenWalls,
    Header,
    HoleRow,
    nozzle_flange,
    size_header,
    usual_wall,
)
from calc.heat.tube_side import velocity_head
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.spec import LARGEST_NOZZLE_DN, FinnedCoolerDesign, OwnFlange
from calc.standards.flanges import FlangeSize, bolt
from calc.standards.materials import Material
from calc.standards.pipes import PipeSize, pipe, pipe_sizes
from calc.strength.en13445.parts import Chamber, Wall

# These proportions are our own workshop rules.
HOLE_CLEARANCE = 0.0005
OVERHANG = 0.040  # of the header's pipe above and below the block
_STRAIGHT = 0.045  # of a connecting tube from its corner to the header
_TORCH_ROOM = 0.100  # from that corner to the butt weld, so that a hand gets in behind the header
_STEEPEST = math.radians(40)
_ROOM_BETWEEN = 0.050  # the two headers, or their flanges
_NOZZLE_VELOCITY = 2.5
NOZZLE_SHARE = 0.13  # of a stated pressure drop, for one velocity head of water
_HEADER_OVER_NOZZLE = 2.4  # flow areas; keeps the header's velocity head small beside a circuit's loss
_SMALLEST_NOZZLE_DN = 25
_SMALLEST_HEADER, _LARGEST_HEADER = 0.076, 0.410


@dataclass(frozen=True)
class Feed:
    """A row of connecting tubes, in the header's axes: along -x from the block, then bent to meet the axis."""

    sideways: float  # y of the tubes in the block
    row: HoleRow

    @property
    def corner(self) -> float:
        return self.sideways / math.tan(self.row.angle) if self.row.angle else 0.0


@dataclass(frozen=True)
class Manifold:
    header: Header
    tube: Wall
    feeds: tuple[Feed, ...]
    standoff: float  # from the tube ends of the block to the header's axis

    @property
    def bend_radius(self) -> float:
        return 2 * self.tube.diameter

    @property
    def tip(self) -> float:
        """The distance from the axis to the end of a tube that just fills its hole."""
        return math.sqrt(self.header.pipe.bore**2 - self.tube.diameter**2) / 2

    def tube_length(self, feed: Feed) -> float:
        angle = abs(feed.row.angle)
        cut_corner = self.bend_radius * (2 * math.tan(angle / 2) - angle)
        return self.standoff - feed.corner + math.hypot(feed.corner, feed.sideways) - self.tip - cut_corner

    @property
    def mean_tube_length(self) -> float:
        return sum(map(self.tube_length, self.feeds)) / len(self.feeds)


@dataclass(frozen=True)
class Manifolds:
    inlet: Manifold
    outlet: Manifold
    inlet_y: float  # in the block's axes
    outlet_y: float
    outlet_far: bool

    @property
    def connecting_length(self) -> float:
        return self.inlet.mean_tube_length + self.outlet.mean_tube_length


def lay_out_manifolds(design: FinnedCoolerDesign, block: Block, volume_flow: float, chamber: Chamber) -> Manifolds:
    """`volume_flow` is that of one unit."""
    given, steel = design.geometry, block.section.tube.material
    branch = nozzle_pipe(design, volume_flow)
    flange = flange_on(design, branch, steel, chamber)
    body = header_pipe(design, block.flow_area, branch)
    length, far = block.height + 2 * OVERHANG, block.passes % 2 == 1
    first, last = block.rows_of_pass(0), block.rows_of_pass(block.passes - 1)
    inlet_y, outlet_y = _middle(block, first), _middle(block, last)
    splay = 0.0 if far else _splay(block, inlet_y - outlet_y, body, flange, length)
    inlet_y, outlet_y = inlet_y + splay, outlet_y - splay

    def manifold(tubes: Sequence[tuple[float, float]]) -> Manifold:
        feeds = tuple(sorted((_feed(y, z + OVERHANG, body) for y, z in tubes), key=lambda feed: feed.sideways))
        hole, kind = block.section.tube.diameter + HOLE_CLEARANCE, block.section.kind
        drilling = Drilling(hole, kind.pitch_across, block.tubes_per_row, tuple(feed.row for feed in feeds))
        walls = GivenWalls(given.header_wall, given.end_plate)
        header = size_header(body, length, drilling, branch, flange, steel, chamber, walls)
        reach = max(body.diameter / 2 + _STRAIGHT, *(feed.corner for feed in feeds))
        return Manifold(header, block.section.tube, feeds, round_up(reach + _TORCH_ROOM, 0.01))

    inlet = manifold([(y - inlet_y, z) for y, z in map(block.section.lowest_tube, first)])
    if not far:
        return Manifolds(inlet, inlet, inlet_y, outlet_y, far)
    # Turned about y, the highest tube of each row becomes its first.
    tops = [block.tubes_of_row(row)[-1] for row in last]
    outlet = manifold([(top.y - outlet_y, block.height - top.z) for top in tops])
    return Manifolds(inlet, replace(outlet, standoff=inlet.standoff), inlet_y, outlet_y, far)


def _middle(block: Block, rows: range) -> float:
    return sum(block.section.lowest_tube(row)[0] for row in rows) / len(rows)


def _splay(block: Block, spacing: float, body: PipeSize, flange: FlangeSize, length: float) -> float:
    """How far each header moves outward. In half row pitches a tube is either straight or clearly bent."""
    between_nozzles = max(length - flange.pipe_diameter - 2 * NOZZLE_END_ROOM - 0.01, 0)
    for_flanges = math.sqrt(max((flange.diameter + _ROOM_BETWEEN) ** 2 - between_nozzles**2, 0))
    lacking = max(body.diameter + _ROOM_BETWEEN, for_flanges) - spacing
    return round_up(max(lacking, 0) / 2, block.section.kind.pitch_along / 2)


def _feed(sideways: float, first: float, body: PipeSize) -> Feed:
    sideways = round(sideways, 9)
    steepest = math.asin(min(abs(sideways) / (body.diameter / 2 + _STRAIGHT), math.sin(_STEEPEST)))
    angle = math.radians(round_down(math.degrees(steepest), 1))
    return Feed(sideways, HoleRow(math.copysign(angle, sideways), round(first, 9)))


def nozzle_pipe(design: FinnedCoolerDesign, volume_flow: float) -> PipeSize:
    if design.geometry.nozzle_dn:
        return pipe(design.geometry.nozzle_dn, "geometry.nozzle_dn")
    head = NOZZLE_SHARE * (design.liquid.max_pressure_drop or math.inf)
    velocity = min(_NOZZLE_VELOCITY, math.sqrt(head / velocity_head(1000, 1)))
    sizes = [size for size in pipe_sizes() if _SMALLEST_NOZZLE_DN <= size.dn <= LARGEST_NOZZLE_DN]
    return next((size for size in sizes if volume_flow <= velocity * size.flow_area), sizes[-1])


def flange_on(design: FinnedCoolerDesign, branch: PipeSize, steel: Material, chamber: Chamber) -> FlangeSize:
    given = design.geometry.flange_pn
    fitting = sorted((own for own in design.catalogue.flanges if own.dn == branch.dn), key=lambda own: own.pn)
    for size in (_own_flange(own, nozzle_flange(own.dn, 40, steel, chamber)) for own in fitting):
        if size.pn == given if given else size.allowed_pressure(chamber.temperature) >= chamber.pressure:
            return size
    return nozzle_flange(branch.dn, given, steel, chamber)


def _own_flange(own: OwnFlange, pattern: FlangeSize) -> FlangeSize:
    if min(own.hub_diameter, own.face_diameter) <= pattern.pipe_diameter:
        cause = f"Hub and face of {own.name} must be larger than its pipe of {mm(pattern.pipe_diameter):g} mm."
        raise DesignError(cause, key="catalogue.flanges", remedy="Check dn, hub_diameter and face_diameter.")
    screws = map(bolt, (33, 30, 27, 24, 20, 16, 12, 10))
    return replace(
        pattern,
        standard=own.name,
        bolt=next(screw for screw in screws if screw.clearance_hole <= own.hole_diameter + 1e-9),
        bolt_count=own.hole_count,
        bolt_hole=own.hole_diameter,
        **own.model_dump(exclude={"name", "hole_count", "hole_diameter"}),
    )


def header_pipe(design: FinnedCoolerDesign, tube_area: float, branch: PipeSize) -> PipeSize:
    own = [PipeSize(0, entry.diameter, entry.wall) for entry in design.catalogue.headers]
    if diameter := design.geometry.header_diameter:
        listed = (size for size in own if abs(size.diameter - diameter) < 1e-6)
        return next(listed, PipeSize(0, diameter, usual_wall(diameter)))
    standard = (size for size in pipe_sizes() if all(abs(size.diameter - o.diameter) > 1e-6 for o in own))
    sizes = sorted((*own, *standard), key=lambda size: size.diameter)
    sizes = [size for size in sizes if _SMALLEST_HEADER <= size.diameter <= _LARGEST_HEADER]
    flow_area = max(tube_area, _HEADER_OVER_NOZZLE * branch.flow_area)
    return next((size for size in sizes if size.flow_area >= flow_area), sizes[-1])
