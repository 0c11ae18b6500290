"""What carries the block: base, tubesheets and top frame, with the load path from the crane and to the floor.

The sections stand on each other's support plates, and these on the cross members of the base. The tubes pass the
tubesheets with clearance, so the bundle is free to grow. Slings hold the tubesheets, and the base hangs from them.
x runs from the outer face of the near tubesheet, y from the plenum's bolting face and z from the top of the base.
"""

from dataclasses import dataclass
from functools import cache

from calc.base.rounding import round_up
from calc.base.units import GRAVITY
from calc.components.fin_section import PLATE_THICKNESS
from calc.components.plenum import FLANGE_WIDTH, BoltRow, bolt_row
from calc.machines.finned_cooler.block import Block
from calc.standards.channels import Channel, channels
from calc.standards.flanges import bolt
from calc.standards.materials import ROOM_TEMPERATURE, material, plate_thickness
from calc.strength.lifting import SAFETY_FACTOR, LiftingHole

GRADE = "S235JR"
# The dimensions and factors below are our own workshop rules, unless a standard is named.
COVER = 0.003
HEADROOM = 0.002  # above the stack, for its tolerance
MARGIN = 0.060  # before and behind the block: shelters the fins and takes the bolts of the posts
ANGLE_LEG, ANGLE_THICKNESS = 0.050, 0.005
BASE_BOLT = 16
CRANE_FACTOR = 1.25
_BOLT_SHEAR = 0.6 * 800e6 / 1.25  # grade 8.8 with the partial factor of EN 1993-1-8, table 3.4
_DEAD_LOAD_FACTOR = 1.35  # EN 1990
_MIDDLE_SUPPORT = 1.25  # the reaction of a continuous beam over two spans, in loads of one span
_SHACKLE_HOLE = 0.030
_SHEET_THICKNESSES = (0.008, 0.010, 0.012, 0.015, 0.020, 0.025)
_LIGAMENTS = (0.05, 0.06, 0.07, 0.08)
_STOCKINESS = 6.5  # most ligament over thickness, so that a careless side pull does not fold the ear
_NARROWEST = 0.270  # that has room for two bolts between the runners
_LEAST_GAP = 0.005
_LEAST_SPREAD = 0.15  # of each lifting hole from the centre of gravity
_SHORTEST_TOE = 0.1  # of a skid beyond the base, for its anchor
_STANCE = 0.45  # of the feet on either side of the centre of gravity, over the height


@dataclass(frozen=True)
class Load:
    """What the casing of one unit is sized for."""

    empty: float
    filled_block: float  # what the support plates bring down
    centre_y: float


@dataclass(frozen=True)
class Casing:
    block: Block
    least_gap: float
    lifting_hole: LiftingHole
    runner: Channel
    cross_thickness: float
    centre_y: float  # the centre of gravity that holes and feet are placed about

    @property
    def tube_sheet(self) -> float:
        return self.lifting_hole.thickness

    @property
    def block_x(self) -> float:
        return round_up(self.tube_sheet + self.least_gap + PLATE_THICKNESS, 0.001)

    @property
    def gap(self) -> float:
        """The play between a section's end plate and the tubesheet."""
        return self.block_x - self.tube_sheet - PLATE_THICKNESS

    @property
    def length(self) -> float:
        """The length is taken over both tubesheets."""
        return self.block.section.length + 2 * self.block_x

    @property
    def span(self) -> float:
        return self.length - 2 * self.tube_sheet

    @property
    def width(self) -> float:
        return max(self.block.depth + 2 * MARGIN, _NARROWEST)

    @property
    def height(self) -> float:
        return casing_height(self.block)

    @property
    def end_member(self) -> float:
        """It is thick enough to lie under the sections' end plates wherever these slide."""
        return plate_thickness(2 * self.gap + PLATE_THICKNESS)

    @property
    def cross_members(self) -> list[float]:
        return [round(self.block_x + station, 3) for station in self.block.section.inner_plates]

    @property
    def skid(self) -> Channel:
        return min(self.runner, channels()[1], key=lambda channel: channel.height)

    @property
    def skid_reach(self) -> tuple[float, float]:
        stance = _STANCE * self.height
        front, rear = stance - self.centre_y, self.centre_y + stance - self.width
        return -round_up(max(front, _SHORTEST_TOE), 0.01), self.width + round_up(max(rear, _SHORTEST_TOE), 0.01)

    @property
    def base_bolts(self) -> BoltRow:
        """y of the bolts between a tubesheet and the base, clear of the runners."""
        inset = self.runner.width - 0.02
        return bolt_row(self.width - 2 * inset).shifted(inset)

    @property
    def frame_bolts(self) -> BoltRow:
        """y of the bolts between a tubesheet and the top frame."""
        return bolt_row(self.width - 0.06).shifted(0.03)

    @property
    def ear(self) -> float:
        """The distance from the middle of a lifting hole to the edges round it."""
        return self.lifting_hole.ligament + self.lifting_hole.diameter / 2

    @property
    def lifting_z(self) -> float:
        return self.height + FLANGE_WIDTH + 0.005 + self.ear

    @property
    def lifting_y(self) -> tuple[float, float]:
        """The holes straddle the centre of gravity, so the unit hangs level. The first may overhang the plenum."""
        spread = min(max(self.centre_y - self.ear, _LEAST_SPREAD), self.width - self.ear - self.centre_y)
        return self.centre_y - spread, self.centre_y + spread

    @property
    def overhang(self) -> float:
        """How far the tubesheet's head stands in front of the bolting face."""
        return max(round(self.ear - self.lifting_y[0], 9), 0)

    @property
    def overall_height(self) -> float:
        return self.skid.height + self.runner.height + self.lifting_z + self.ear

    @property
    def mass(self) -> float:
        sheet_height = self.runner.height + self.lifting_z + self.ear
        holes = self.block.tube_count * 0.9 * self.block.section.tube.diameter**2
        sheets = 2 * self.tube_sheet * (self.width * sheet_height + 2 * self.ear * self.overhang - holes)
        cross = len(self.cross_members)
        angles = (2 * self.span + (2 + cross) * self.width + 2 * self.height) * 2 * ANGLE_LEG * ANGLE_THICKNESS
        members = (2 * self.end_member + cross * self.cross_thickness) * self.width * self.runner.height
        skids = (2 + cross) * (self.skid_reach[1] - self.skid_reach[0]) * self.skid.area
        base = 2 * self.span * self.runner.area + members + skids
        return (sheets + angles + base + 2 * COVER * self.span * self.width) * material(GRADE).density


def casing_height(block: Block) -> float:
    """The height is taken over both covers."""
    return block.height + HEADROOM + 2 * COVER


def growth(block: Block, temperature: float) -> float:
    """How much the tubes lengthen from the workshop to `temperature`, while the casing stays cold."""
    section = block.section
    return section.tube.material.expansion * section.length * max(temperature - ROOM_TEMPERATURE, 0)


@cache
def allowed_stress(thickness: float) -> float:
    return material(GRADE).strength("plate", thickness, ROOM_TEMPERATURE).proof / SAFETY_FACTOR


def runner_stress(runner: Channel, span: float, mass: float) -> float:
    """Both runners act as simple beams between the tubesheets, on the crane."""
    return CRANE_FACTOR * mass * GRAVITY * span / 8 / (2 * runner.section_modulus)


def cross_member_stress(block: Block, runner: Channel, thickness: float, filled_block: float) -> float:
    share = _MIDDLE_SUPPORT / (len(block.section.inner_plates) + 1)
    moment = share * filled_block * GRAVITY * (block.depth + 4 * MARGIN) / 8
    return moment / (thickness * runner.height**2 / 6)


def overhang_stress(casing: Casing, mass: float) -> float:
    """Half the unit hangs on the overhanging hole."""
    lever = max(-casing.lifting_y[0], 0)
    return CRANE_FACTOR * mass * GRAVITY / 2 * lever / (casing.tube_sheet * (2 * casing.ear) ** 2 / 6)


def base_bolt_capacity(casing: Casing) -> float:
    """The bolts of one end are loaded in shear."""
    return casing.base_bolts.count * _BOLT_SHEAR * bolt(BASE_BOLT).stress_area / _DEAD_LOAD_FACTOR


def lightest_casing(block: Block) -> Casing:
    """It has the least stock size of everything, whether or not that carries the block."""
    hole = LiftingHole(_SHACKLE_HOLE, _LIGAMENTS[0], _SHEET_THICKNESSES[0], material(GRADE))
    return Casing(block, _LEAST_GAP, hole, channels()[0], _SHEET_THICKNESSES[0], block.depth / 2)


def size_casing(block: Block, load: Load, temperature: float, tube_sheet: float | None) -> Casing:
    """Where nothing in stock is strong enough the strongest is taken, and its check fails."""
    span = block.section.length + 0.03
    stock = channels()
    runners = (size for size in stock if runner_stress(size, span, load.empty) <= allowed_stress(size.flange))
    runner = next(runners, stock[-1])
    crosses = (
        thickness
        for thickness in _SHEET_THICKNESSES
        if cross_member_stress(block, runner, thickness, load.filled_block) <= allowed_stress(thickness)
    )
    cross = next(crosses, _SHEET_THICKNESSES[-1])
    gap = max(round_up(growth(block, temperature) / 2 + 0.001, 0.001), _LEAST_GAP)
    holes = [
        (ligament, thickness)
        for thickness in ([tube_sheet] if tube_sheet else _SHEET_THICKNESSES)
        for ligament in _LIGAMENTS
        if ligament <= max(_STOCKINESS * thickness, _LIGAMENTS[0])
    ]
    for ligament, thickness in holes:
        hole = LiftingHole(_SHACKLE_HOLE, ligament, thickness, material(GRADE))
        casing = Casing(block, gap, hole, runner, cross, load.centre_y)
        if hole.carries(load.empty) and overhang_stress(casing, load.empty) <= allowed_stress(thickness):
            break
    return casing
