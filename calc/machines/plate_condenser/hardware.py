"""The plate pack, the frame that holds it together, where each part is, and what the whole weighs."""

import math
from dataclasses import dataclass, replace

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_down, round_up
from calc.base.units import GRAVITY, mm
from calc.components.exchanger.estimate import flange_mass
from calc.components.refrigeration.lines import LINE_STEEL, Line, pipe_mass
from calc.fluids.fluid import Properties
from calc.heat.plate_channel import kumar_nusselt, martin_friction, wanniarachchi_nusselt
from calc.heat.tube_side import velocity_head
from calc.record import Record
from calc.standards.flanges import BoltSize, FlangeSize, bolt
from calc.standards.materials import Material, material
from calc.strength.en13445.parts import (
    PLATE_TOLERANCE,
    Chamber,
    hydrotest_pressure,
    record_design_stress,
    stock_thicknesses,
)
from calc.strength.steelwork import BUCKLING_SAFETY, allowed_bending_stress, allowed_strut_load

# All but the bolts' stress are our own rules.
PORT_SEAL = 0.012  # width of the ring that shuts a port off from a channel
SEAL_DENSITY = 1200.0
PLATE_RIM = 0.022  # from the flow field to the edge of a plate: gasket groove and guide notch
_GASKET_LOAD = 1.25  # the bolts also keep the gaskets pressed
_BOLT_STRESS = 800e6 / 4  # class 8.8, R_m / 4, EN 13445-3 11.4.3
_GRADES = ("P355GH", "P265GH")  # the second is tabulated for thicker plate
_THREADS = (16, 20, 24, 30, 36, 39, 45, 52)
_WIDEST_BOLT_PITCH = 0.3
_LEAST_EDGES = 0.08  # outside both rows of bolts together; the lifting holes lie in those rows
_GREATEST_BOW = 0.0005  # of each frame plate; more would unload the gaskets
BAR_STEEL, COLUMN_STEEL = "1.4301", "S235JR"
NOTCH_DEPTH = 0.015  # by which a bar enters the edge of the plates
_BARS = {30: 20, 40: 24, 50: 30, 60: 36, 70: 36, 80: 36, 100: 36, 120: 36, 150: 36}  # diameter: thread of its ends
_COLUMNS = (0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06)
FOOT, FOOT_THICKNESS = 80.0, 8.0  # mm, as is all of the layout
FLOOR_GAP = 45.0  # under the frame plates
ANCHOR_GAUGE = 48.0
_NUTS_AS_SHANK = 4  # The nuts and washers of a rod weigh as much as this many diameters of it.


@dataclass(frozen=True)
class Pack:
    """Water runs in the two outer channels and every second one between them."""

    width: float
    length: float
    count: int
    thickness: float
    material: Material
    gap: float
    enlargement: float
    angle: float  # degrees from the flow
    correlation: str = "wanniarachchi"

    @property
    def water_channels(self) -> int:
        return self.count // 2

    @property
    def refrigerant_channels(self) -> int:
        return self.count - 1 - self.water_channels

    @property
    def area(self) -> float:
        """The end plates pass no heat."""
        return self.enlargement * self.width * self.length * (self.count - 2)

    @property
    def hydraulic_diameter(self) -> float:
        return 2 * self.gap / self.enlargement

    @property
    def depth(self) -> float:
        return self.count * self.thickness + (self.count - 1) * self.gap

    def mass_flux(self, flow: float, channels: int) -> float:
        return flow / (channels * self.width * self.gap)

    def reynolds(self, mass_flux: float, viscosity: float) -> float:
        return mass_flux * self.hydraulic_diameter / viscosity

    def film(self, mass_flux: float, fluid: Properties) -> float:
        reynolds = self.reynolds(mass_flux, fluid.viscosity)
        if self.correlation == "kumar":
            nusselt = kumar_nusselt(reynolds, fluid.prandtl, self.angle)
        else:
            nusselt = wanniarachchi_nusselt(reynolds, fluid.prandtl, self.angle, self.enlargement)
        return nusselt * fluid.conductivity / self.hydraulic_diameter

    def channel_loss(self, mass_flux: float, density: float, viscosity: float) -> float:
        friction = martin_friction(self.reynolds(mass_flux, viscosity), self.angle)
        return friction * self.length / self.hydraulic_diameter * velocity_head(density, mass_flux / density)


@dataclass(frozen=True)
class Ports:
    gas: Line
    condensate: Line
    water: Line

    @property
    def diameter(self) -> float:
        """The four holes in a plate have this diameter, in whole millimetres."""
        return round(max(line.size.diameter for line in (self.gas, self.condensate, self.water)), 3)


@dataclass(frozen=True)
class Frame:
    material: Material
    chamber: Chamber
    port: float
    field_width: float  # the area under pressure
    field_height: float
    bolt: BoltSize
    bolts_per_side: int
    thickness: float = 0.0

    @property
    def span(self) -> float:
        """The distance between the two rows of bolts."""
        return round_up(self.field_width + 2 * PLATE_RIM + self.bolt.diameter + 0.012, 0.01)

    @property
    def width(self) -> float:
        return round_up(self.span + max(3 * self.bolt.clearance_hole, _LEAST_EDGES), 0.01)

    @property
    def bolt_pitch(self) -> float:
        return round_down(self.field_height / self.bolts_per_side, 0.002)

    @property
    def load(self) -> float:
        return _GASKET_LOAD * self.chamber.pressure * self.field_width * self.field_height

    @property
    def bolt_stress(self) -> float:
        return self.load / (2 * self.bolts_per_side * self.bolt.stress_area)

    @property
    def thickness_needed(self) -> float:
        """A strip simply supported on the two rows of bolts, weakened by the ports."""
        stress = self.material.strength("plate", self.thickness, self.chamber.temperature).design
        weakening = 1 + self.port / self.span
        return self.span * math.sqrt(0.75 * _GASKET_LOAD * self.chamber.pressure * weakening / stress) + PLATE_TOLERANCE

    @property
    def bow(self) -> float:
        stiffness = self.material.modulus(self.chamber.temperature) * self.thickness**3
        return 5 * _GASKET_LOAD * self.chamber.pressure * self.span**4 / (32 * stiffness)

    @property
    def holds(self) -> bool:
        return self.thickness >= self.thickness_needed and self.bow <= _GREATEST_BOW


def design_frame(pack: Pack, port: float, chamber: Chamber) -> Frame | None:
    """Gives None where the plate is too wide for the pressure."""
    steels, height = [material(grade, chamber.key) for grade in _GRADES], pack.length + port
    fewest = max(3, math.ceil(height / _WIDEST_BOLT_PITCH))
    bolted = (
        Frame(steels[0], chamber, port, pack.width, height, bolt(thread), count)
        for thread in _THREADS
        for count in range(fewest, int(height / (0.003 * thread + 0.04)) + 1)
    )
    frame = next((trial for trial in bolted if trial.bolt_stress <= _BOLT_STRESS), None)
    if frame is None:
        return None
    plates = (
        replace(frame, material=steel, thickness=thickness)
        for steel in steels
        for thickness in stock_thicknesses(steel, "plate", 0.02)
    )
    return next((trial for trial in plates if trial.holds), None)


def check_frame(record: Record, frame: Frame) -> None:
    method, thickness = "Simply supported strip between the bolt rows", frame.thickness
    strength = frame.material.strength("plate", thickness, frame.chamber.temperature)
    record_design_stress(record, "Frame plate", frame.material, strength)
    needed = frame.thickness_needed
    record.step("Frame plate: thickness needed", "e", "L sqrt(0.75 · 1.25 P (1 + d / L) / f) + δ", needed, "mm", method)
    record.at_least("Frame plate: thickness", thickness, needed, "mm", method)
    record.at_most("Frame plate: bow", frame.bow, _GREATEST_BOW, "mm", method)
    record.step("Load on the tie bolts", "F", "1.25 P B H", frame.load, "kN", "Pressure and a quarter for the gaskets")
    record.at_most("Tie bolts: stress", frame.bolt_stress, _BOLT_STRESS, "MPa", "EN 13445-3 11.4.3, class 8.8")


@dataclass(frozen=True)
class Carrier:
    """The two guide bars and the rear column carry the pressure plate and the pack while the frame is open."""

    pack: Pack
    frame: Frame
    bar: float  # diameter
    thread: int
    column_thickness: float

    @property
    def plate_width(self) -> float:
        return self.pack.width + 2 * PLATE_RIM

    @property
    def plate_height(self) -> float:
        return self.frame.field_height + 2 * PLATE_RIM

    @property
    def frame_height(self) -> float:
        return round_up(self.plate_height + 2 * (self.bar + 0.03), 0.01)

    @property
    def slack(self) -> float:
        """The pack grows by this when its gaskets are released."""
        return 0.2 * self.pack.depth + 0.02

    @property
    def span(self) -> float:
        """The bars are long enough for the pressure plate to slide back, so that a plate can be tilted out."""
        room = self.pack.depth + self.frame.thickness + self.slack + max(0.4 * self.plate_width, 0.18)
        return round_up(self.frame.thickness + room, 0.01) - self.frame.thickness

    @property
    def column_width(self) -> float:
        return max(0.1, self.bar + 0.04)

    @property
    def pressure_plate_weight(self) -> float:
        return GRAVITY * self.frame.material.density * self.frame.width * self.frame_height * self.frame.thickness

    @property
    def pack_weight(self) -> float:
        pack = self.pack
        return GRAVITY * pack.material.density * pack.count * self.plate_width * self.plate_height * pack.thickness

    @property
    def bar_stress(self) -> float:
        """The lower bar has half the pressure plate at mid-span, and the pack spread from one end: at most 0.15 W L."""
        moment = (self.pressure_plate_weight / 8 + 0.15 * self.pack_weight) * self.span
        return moment / (math.pi / 32 * self.bar**3)

    @property
    def column_load(self) -> float:
        """The pressure plate is slid back against it."""
        return self.pressure_plate_weight + self.pack_weight / 2

    @property
    def allowed_column_load(self) -> float:
        inertia = self.column_width * self.column_thickness**3 / 12
        return allowed_strut_load(material(COLUMN_STEEL), inertia, self.frame_height)


def _allowed_bar_stress() -> float:
    return allowed_bending_stress(material(BAR_STEEL), 0.03)


def design_carrier(pack: Pack, frame: Frame) -> Carrier:
    """The thinnest bars that hold, and then the thinnest column."""
    trials = (Carrier(pack, frame, bar / 1000, thread, column) for bar, thread in _BARS.items() for column in _COLUMNS)
    allowed = _allowed_bar_stress()
    able = (trial for trial in trials if trial.bar_stress <= allowed and trial.column_load <= trial.allowed_column_load)
    return next(able, Carrier(pack, frame, max(_BARS) / 1000, max(_BARS.values()), _COLUMNS[-1]))


def check_carrier(record: Record, carrier: Carrier) -> None:
    beam, euler = "Simple beam, yield / 1.5", f"Euler, pinned at both bars, safety factor {BUCKLING_SAFETY:g}"
    record.at_most("Guide bar: bending with the frame open", carrier.bar_stress, _allowed_bar_stress(), "MPa", beam)
    record.at_most("Column: load with the frame open", carrier.column_load, carrier.allowed_column_load, "kN", euler)


@dataclass(frozen=True)
class Hardware:
    pack: Pack
    ports: Ports
    frame: Frame
    carrier: Carrier
    water_flange: FlangeSize

    @property
    def refrigerant_volume(self) -> float:
        return self._volume(self.pack.refrigerant_channels)

    @property
    def water_volume(self) -> float:
        return self._volume(self.pack.water_channels)

    def _volume(self, channels: int) -> float:
        pack, port = self.pack, self.ports.diameter
        field = pack.width * pack.length - PORT_SEAL * (pack.width + port + PORT_SEAL)
        return channels * pack.gap * field + math.pi / 2 * port**2 * (pack.depth - channels * pack.gap)

    def test_pressure(self, chamber: Chamber) -> float:
        strength = self.frame.material.strength("plate", self.frame.thickness, chamber.temperature)
        return hydrotest_pressure(chamber.pressure, [strength])


def beyond_plate(size: BoltSize) -> float:
    """The millimetres by which a rod stands out of a plate, for its nut."""
    return round_up(mm(size.washer_thickness + size.nut_height + 2 * size.pitch), 5)


@dataclass(frozen=True)
class Layout:
    """Places are in millimetres, with x from the outer face of the fixed plate along the pack."""

    condenser: Hardware

    @property
    def port(self) -> float:
        return mm(self.condenser.ports.diameter)

    @property
    def port_y(self) -> float:
        """The refrigerant's ports are at -port_y and the water's at +port_y."""
        return (mm(self.condenser.pack.width) - self.port) / 2

    @property
    def port_z(self) -> float:
        return mm(self.condenser.pack.length) / 2

    @property
    def plate_width(self) -> float:
        return mm(self.condenser.carrier.plate_width)

    @property
    def plate_height(self) -> float:
        return mm(self.condenser.carrier.plate_height)

    @property
    def frame_width(self) -> float:
        return mm(self.condenser.frame.width)

    @property
    def frame_height(self) -> float:
        return mm(self.condenser.carrier.frame_height)

    @property
    def thickness(self) -> float:
        return mm(self.condenser.frame.thickness)

    @property
    def centre_height(self) -> float:
        return FLOOR_GAP + self.frame_height / 2

    @property
    def pack_end(self) -> float:
        return self.thickness + mm(self.condenser.pack.depth)

    @property
    def column(self) -> float:
        """The x of its face towards the pack."""
        return self.thickness + mm(self.condenser.carrier.span)

    @property
    def column_back(self) -> float:
        return self.column + mm(self.condenser.carrier.column_thickness)

    @property
    def guide_bar(self) -> float:
        return mm(self.condenser.carrier.bar)

    @property
    def anchor_pitch(self) -> float:
        return self.frame_width - 60

    @property
    def anchor_stations(self) -> tuple[float, float]:
        return -ANCHOR_GAUGE, self.column_back + ANCHOR_GAUGE

    @property
    def projection(self) -> float:
        """The length of the nozzles, whose flange screws clear the tie bolts."""
        flange, tie = self.condenser.water_flange, self.condenser.frame.bolt
        return round_up(mm(flange.shortest_projection), 10.0) + round_up(beyond_plate(tie), 10)

    @property
    def tie_length(self) -> float:
        ends, slack = 2 * beyond_plate(self.condenser.frame.bolt), mm(self.condenser.carrier.slack)
        return round_up(self.pack_end + self.thickness + ends + slack, 10)

    @property
    def size(self) -> Size:
        rim = mm(self.condenser.water_flange.diameter) / 2
        along = self.projection + self.column_back + FOOT
        across = self.frame_width / 2 + max(self.frame_width / 2, self.port_y + rim)
        height = self.centre_height + max(self.frame_height / 2, self.port_z + rim)
        return Size(along / 1000, across / 1000, height / 1000)


def estimate_hardware(hardware: Hardware) -> Estimate:
    """The size is in the condenser's own axes."""
    pack, ports, frame, carrier = hardware.pack, hardware.ports, hardware.frame, hardware.carrier
    layout, steel, ties = Layout(hardware), frame.material.density, 2 * frame.bolts_per_side
    sheet, port = carrier.plate_width * carrier.plate_height, math.pi / 4 * ports.diameter**2
    drilled = frame.width * carrier.frame_height - 2 * port - ties * math.pi / 4 * frame.bolt.clearance_hole**2
    rods = ties * frame.bolt.diameter**2 * (layout.tie_length / 1000 + _NUTS_AS_SHANK * frame.bolt.diameter)
    column = carrier.column_width * carrier.column_thickness * carrier.frame_height
    feet = 4e-6 * FOOT * FOOT_THICKNESS * frame.width
    seals = (pack.count - 1) * (sheet - pack.width * pack.length - 2 * port) * pack.gap * SEAL_DENSITY
    lines = (ports.gas, ports.condensate, ports.water, ports.water)
    plates = pack.count * (sheet - 4 * port) * pack.thickness * pack.material.density
    masses = {
        frame.material.grade: 2 * drilled * frame.thickness * steel,
        COLUMN_STEEL: (column + feet) * steel,
        BAR_STEEL: math.pi / 2 * carrier.bar**2 * layout.column_back / 1000 * steel,
        LINE_STEEL: sum(pipe_mass(line.size, layout.projection / 1000) for line in lines),
        BOUGHT: plates + seals + math.pi / 4 * rods * steel + 2 * flange_mass(hardware.water_flange, ports.water.wall),
    }
    seams = sum(2 * math.pi * line.size.diameter for line in lines) + 2 * frame.width
    return Estimate(masses, 0.0, 2 * ties + 14, seams, layout.size)
