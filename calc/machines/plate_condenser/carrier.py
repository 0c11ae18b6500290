"""The two guide bars and the rear column, which carry the pressure plate and the pack while the frame is open."""

import math
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.base.units import GRAVITY
from calc.machines.plate_condenser.frame import PLATE_RIM, Frame
from calc.machines.plate_condenser.rating import Pack
from calc.record import Record
from calc.standards.materials import ROOM_TEMPERATURE, material

BAR_STEEL, COLUMN_STEEL = "1.4301", "S235JR"
NOTCH_DEPTH = 0.015  # by which a bar enters the edge of the plates
_BARS = {30: 20, 40: 24, 50: 30, 60: 36, 70: 36, 80: 36, 100: 36, 120: 36, 150: 36}  # diameter: thread of its ends
_COLUMNS = (0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06)
_BUCKLING_SAFETY = 3.0


@dataclass(frozen=True)
class Carrier:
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
        """By which the pack grows when its gaskets are released."""
        return 0.2 * self.pack.depth + 0.02

    @property
    def span(self) -> float:
        """From the fixed plate to the column. The pressure plate slides back, so that a plate can be tilted out."""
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
        """With the pressure plate slid back against it."""
        return self.pressure_plate_weight + self.pack_weight / 2

    @property
    def allowed_column_load(self) -> float:
        stiffness = material(COLUMN_STEEL).modulus(ROOM_TEMPERATURE) * self.column_width * self.column_thickness**3 / 12
        return math.pi**2 * stiffness / self.frame_height**2 / _BUCKLING_SAFETY


def _allowed_bar_stress() -> float:
    return material(BAR_STEEL).strength("plate", 0.03, ROOM_TEMPERATURE).proof / 1.5


def design_carrier(pack: Pack, frame: Frame) -> Carrier:
    """The thinnest bars that hold, and then the thinnest column."""
    trials = [Carrier(pack, frame, bar / 1000, thread, column) for bar, thread in _BARS.items() for column in _COLUMNS]
    allowed = _allowed_bar_stress()
    able = (trial for trial in trials if trial.bar_stress <= allowed and trial.column_load <= trial.allowed_column_load)
    return next(able, trials[-1])


def check_carrier(record: Record, carrier: Carrier) -> None:
    beam, euler = "Simple beam, yield / 1.5", f"Euler, pinned at both bars, safety factor {_BUCKLING_SAFETY:g}"
    record.at_most("Guide bar: bending with the frame open", carrier.bar_stress, _allowed_bar_stress(), "MPa", beam)
    record.at_most("Column: load with the frame open", carrier.column_load, carrier.allowed_column_load, "kN", euler)
