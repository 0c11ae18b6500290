"""Coils, headers, fans and stands: where each part is, and what the whole weighs."""

import math
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.coil import SIDE_GAP, TUBE_OVERHANG, Coil, Position
from calc.components.plenum import BOLT_GAUGE, FLANGE_WIDTH, GRADE, FanGrid, Plenum, guard_mass, lay_out_plenum
from calc.components.refrigeration.lines import (
    LINE_STEEL,
    Collector,
    Line,
    Manifold,
    design_collector,
    design_header,
    pipe_mass,
)
from calc.heat.finned_bank import PlateFinBank
from calc.standards.fans import Fan
from calc.standards.materials import material
from calc.strength.en13445.parts import Chamber, Wall, cylinder_needs
from calc.strength.lifting import LiftingHole
from calc.strength.steelwork import HollowSection

# The construction is our own.
CASING_GRADE = "DX51D+Z"
COIL_GAP = 0.45  # between the openings of neighbouring coils: their stands and room for a shackle
LOWEST_STAND = 0.8
_FAN_SCREWS = 0.02  # of a fan's mass
_ABOVE_FAN = 0.02  # for the guard and the heads of its screws
_HEADER_GAP = 0.003  # between the outlet header and the inlet tubes that pass over it
# The rest are in millimetres, as is all of the layout.
SHEET = 3.0
FLANGE, GAUGE = mm(FLANGE_WIDTH), mm(BOLT_GAUGE)
OVERHANG = mm(TUBE_OVERHANG)
BEND_LEG = 10.0
HEADER_REACH = 30.0  # beyond each side wall
LEG_INSET = 200.0
_LONGEST_BAY = 1500.0  # between tube plates
_LONGEST_SPAN = 3000.0  # between legs
_LEAST_MARGIN = 40.0  # above and below the fins, for the bolts
RAIL, RAIL_THICKNESS = 70.0, 7.0
LEG, TIE = HollowSection(60.0, 60.0, 4.0), HollowSection(40.0, 40.0, 3.0)
FOOT_LENGTH, FOOT_WIDTH, FOOT_THICKNESS = 180.0, 100.0, 10.0
LUG, LUG_THICKNESS, LUG_HOLE = 100.0, 15.0, 32.0
BESIDE = RAIL_THICKNESS + LEG.width + LUG  # By this the stand reaches beyond each side of the opening.


@dataclass(frozen=True)
class Hardware:
    coil: Coil
    plenum: Plenum
    gas: Collector
    liquid: Collector
    inlet_header: Manifold
    outlet_header: Manifold
    stand_height: float

    @property
    def coil_volume(self) -> float:
        headers = (self.inlet_header.size.flow_area + self.outlet_header.size.flow_area) * self.coil.width
        return self.coil.tube_volume + headers

    @property
    def clearance(self) -> float:
        return clearance(self.coil)


def clearance(coil: Coil) -> float:
    """A strip as wide as one coil is kept free all round, for the air."""
    return round_up(coil.opening, 0.1)


def stand_height(coil: Coil) -> float:
    """The air enters round the stands no faster than it meets the coils."""
    perimeter = 2 * (coil.length + coil.count * (coil.opening + COIL_GAP))
    return round_up(max(coil.face / perimeter, LOWEST_STAND), 0.1)


def fit_out(coil: Coil, grid: FanGrid, gas_line: Line, liquid_line: Line, key: str) -> Hardware:
    gas, liquid = (design_collector(line, coil.count, f"{key}.coil_count") for line in (gas_line, liquid_line))
    ligament = 1 - coil.tube.diameter * coil.circuits / (coil.per_row * coil.bank.pitch_across)
    inlet, outlet = (design_header(each.branch, coil.tube.diameter, ligament) for each in (gas, liquid))
    if (coil.rows - 1) * coil.bank.pitch_along < (outlet.size.diameter + coil.tube.diameter) / 2 + _HEADER_GAP:
        raise DesignError(
            "The coil is too shallow for its inlet tubes to pass over the outlet header.",
            key=f"{key}.rows",
            remedy="Give more rows or more coils.",
        )
    plenum = lay_out_plenum(coil.length, coil.opening, grid)
    return Hardware(coil, plenum, gas, liquid, inlet, outlet, stand_height(coil))


def bend_pitch(bank: PlateFinBank) -> float:
    return min(bank.pitch_across, math.hypot(bank.pitch_across / 2, bank.pitch_along))


def bend_needs(tube: Wall, bank: PlateFinBank, chamber: Chamber) -> float:
    """The inside of a bend is stressed more and its outside is drawn thin; the second governs."""
    return cylinder_needs(tube, chamber) * (1 + tube.diameter / 2 / bend_pitch(bank))


def lifting_hole() -> LiftingHole:
    return LiftingHole(LUG_HOLE / 1000, (LUG - LUG_HOLE) / 2000, LUG_THICKNESS / 1000, material(GRADE))


@dataclass(frozen=True)
class Layout:
    """Places are in millimetres from a lower corner of the first casing's opening. The tubes run along x."""

    condenser: Hardware

    @property
    def length(self) -> float:
        return mm(self.condenser.coil.length)

    @property
    def width(self) -> float:
        return mm(self.condenser.coil.opening)

    @property
    def header_radii(self) -> tuple[float, float]:
        """The inlet header comes first."""
        return mm(self.condenser.inlet_header.size.diameter) / 2, mm(self.condenser.outlet_header.size.diameter) / 2

    @property
    def height(self) -> float:
        """The headers pass through the side walls, clear of their bends."""
        coil = self.condenser.coil
        margin = max(_LEAST_MARGIN, max(self.header_radii) + 15 - mm(coil.bank.pitch_along) / 2)
        return round_up(mm(coil.depth) + 2 * margin, 10)

    @property
    def fin_corner(self) -> tuple[float, float]:
        return mm(SIDE_GAP), (self.height - mm(self.condenser.coil.depth)) / 2

    def centre(self, position: Position) -> tuple[float, float]:
        """The y and z of a tube."""
        across, up = self.condenser.coil.centre(position)
        return self.fin_corner[0] + mm(across), self.fin_corner[1] + mm(up)

    @property
    def outlet_axis(self) -> tuple[float, float]:
        """The x and z of the outlet header, beyond the return bends."""
        coil = self.condenser.coil
        bends = OVERHANG + BEND_LEG + mm(max(coil.bank.pitch_across, coil.bank.pitch_along) + coil.tube.diameter)
        return -round_up(bends + 10 + self.header_radii[1], 10), self.centre(Position(coil.rows - 1, 0))[1]

    @property
    def inlet_axis(self) -> tuple[float, float]:
        return self.outlet_axis[0] - round_up(sum(self.header_radii) + 25, 10), self.centre(Position(0, 0))[1]

    @property
    def nose(self) -> float:
        """How far the side walls reach past the header end, to carry the headers."""
        return round_up(self.header_radii[0] + 30 - self.inlet_axis[0], 10)

    @property
    def tail(self) -> float:
        """The same at the far end, where they guard the return bends."""
        return round_up(OVERHANG + BEND_LEG + mm(self.condenser.coil.bank.pitch_across), 10)

    @property
    def bays(self) -> int:
        return math.ceil(self.length / _LONGEST_BAY)

    @property
    def bay(self) -> float:
        return round_down(self.length / self.bays, 1)

    @property
    def leg_pairs(self) -> int:
        return math.ceil((self.length - 2 * LEG_INSET) / _LONGEST_SPAN) + 1

    @property
    def leg_pitch(self) -> float:
        return round_down((self.length - 2 * LEG_INSET) / (self.leg_pairs - 1), 2)

    @property
    def stand_bolt_rows(self) -> tuple[float, ...]:
        """The first x of each row, at the legs' pitch: a bolt on either side of every leg."""
        return LEG_INSET - 70, LEG_INSET + 70

    @property
    def unit_pitch(self) -> float:
        return mm(self.condenser.coil.opening + COIL_GAP)

    @property
    def bank_width(self) -> float:
        """The width over the openings of all coils."""
        return (self.condenser.coil.count - 1) * self.unit_pitch + self.width

    @property
    def inlet(self) -> tuple[float, float, float]:
        """The open end of the hot-gas line, which looks along -y."""
        (x, z), gas = self.inlet_axis, self.condenser.gas
        return x, self.width / 2 - gas.overhang, z + self.condenser.inlet_header.reach + gas.reach

    @property
    def outlet(self) -> tuple[float, float, float]:
        """The open end of the condensate line, which looks along +y."""
        (x, z), liquid = self.outlet_axis, self.condenser.liquid
        y = self.bank_width - self.width / 2 + liquid.overhang
        return x, y, z - self.condenser.outlet_header.reach - liquid.reach

    @property
    def far_end(self) -> float:
        return self.length + max(self.tail, FLANGE + mm(self.condenser.plenum.thickness))

    @property
    def beside(self) -> float:
        """How far the stands, or the ends of the lines, reach beyond the outer openings."""
        gas, liquid = self.condenser.gas, self.condenser.liquid
        return max(BESIDE, max(gas.overhang, liquid.overhang) - self.width / 2)

    @property
    def size(self) -> Size:
        condenser, plenum, (x, _, z) = self.condenser, self.condenser.plenum, self.inlet
        radius = mm(condenser.gas.end.diameter) / 2
        fans = self.height + mm(plenum.depth + plenum.thickness + plenum.grid.fan.length + _ABOVE_FAN)
        along, across = max(self.nose, radius - x) + self.far_end, self.bank_width + 2 * self.beside
        return Size(along / 1000, across / 1000, condenser.stand_height + max(fans, z + radius) / 1000)


def estimate_core(coil: Coil, fan: Fan, fans: float) -> Estimate:
    """The fins and tubes of all coils, with this many fans in all."""
    tube, bank, tubes = coil.tube, coil.bank, coil.count * coil.tube_count
    sheet = coil.count * coil.width * coil.depth - tubes * math.pi / 4 * tube.diameter**2
    fins = sheet * coil.length * bank.fin_thickness / bank.fin_pitch * coil.fin_material.density
    wall = math.pi * (tube.diameter - tube.thickness) * tube.thickness * tube.material.density
    masses = {BOUGHT: fans * ((1 + _FAN_SCREWS) * fan.mass + guard_mass(fan)), coil.fin_material.grade: fins}
    tubing = wall * coil.count * coil.circuits * coil.circuit_length
    return Estimate(masses | {tube.material.grade: masses.get(tube.material.grade, 0.0) + tubing})


def estimate_hardware(hardware: Hardware) -> Estimate:
    """The size is in the condenser's own axes."""
    coil, plenum, layout, steel = hardware.coil, hardware.plenum, Layout(hardware), material(GRADE).density
    size, height, plates, legs = layout.size, layout.height / 1000, layout.bays + 1, 2 * layout.leg_pairs
    tube_plate = (coil.opening + 2 * FLANGE_WIDTH) * height - coil.tube_count * math.pi / 4 * coil.tube.diameter**2
    casing = 2 * size.length * (height + 2 * FLANGE_WIDTH) + plates * tube_plate + 4 * coil.opening * FLANGE_WIDTH
    rails = 2e-6 * (2 * RAIL - RAIL_THICKNESS) * RAIL_THICKNESS * coil.length
    leg = LEG.area * hardware.stand_height + TIE.area * coil.opening + 1e-9 * FOOT_LENGTH * FOOT_WIDTH * FOOT_THICKNESS
    stand = rails + legs * leg + 4e-9 * LUG**2 * LUG_THICKNESS
    headers = sum(pipe_mass(each.size, coil.opening + 0.2) for each in (hardware.inlet_header, hardware.outlet_header))
    manifolds = sum(each.mass(coil.opening + COIL_GAP) for each in (hardware.gas, hardware.liquid))
    masses = {
        GRADE: plenum.sheet_mass + stand * steel,
        CASING_GRADE: casing * SHEET / 1000 * steel,
        LINE_STEEL: headers,
    }
    seams = 2 * (coil.length + coil.opening) + plenum.grid.columns * coil.opening + legs
    joints = 2 * coil.tube_count * math.pi * coil.tube.diameter
    unit = Estimate(masses, 0.0, plates * coil.tube_count, seams + joints, size)
    core = estimate_core(coil, plenum.grid.fan, coil.count * plenum.grid.count)
    return unit.times(coil.count) + core + Estimate({LINE_STEEL: manifolds})
