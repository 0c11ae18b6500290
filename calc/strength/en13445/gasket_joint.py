"""Bolt loads on the gasket of a flanged joint, by EN 13445-3 11.5.2."""

import math
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.record import Record
from calc.standards.flanges import FlangeSize

_NUT_FACTOR = 0.2  # lightly oiled steel
_GASKET_FACTOR, _SEATING_STRESS = 2.5, 25e6  # bonded fibre sheet, 2 mm
_BOLT_STRESS = 100e6  # class 5.6 by EN 13445-3 11.4.3


@dataclass(frozen=True)
class GasketJoint:
    flange: FlangeSize

    @property
    def width(self) -> float:
        """Only this width of the gasket seals."""
        half_width = (self.flange.face_diameter - self.flange.pipe_diameter) / 4
        return min(half_width, 2.52e-3 * math.sqrt(1000 * half_width))

    @property
    def diameter(self) -> float:
        return self.flange.face_diameter - 2 * self.width

    def end_load(self, pressure: float) -> float:
        return math.pi / 4 * self.diameter**2 * pressure

    def sealing_load(self, pressure: float) -> float:
        return self.end_load(pressure) + 2 * math.pi * self.width * self.diameter * _GASKET_FACTOR * pressure

    def seating_load(self, pressure: float) -> float:
        """Midway between what the joint needs and what the bolts may carry."""
        needed = max(self.sealing_load(pressure), math.pi * self.width * self.diameter * _SEATING_STRESS)
        return (needed + self.flange.bolt_count * self.flange.bolt.stress_area * _BOLT_STRESS) / 2

    def torque(self, pressure: float, test_pressure: float) -> float:
        """This torque on each bolt seats the gasket and keeps it closed in the test."""
        load = max(self.seating_load(pressure), self.sealing_load(test_pressure))
        return _NUT_FACTOR * self.flange.bolt.diameter * load / self.flange.bolt_count


def record_torque(record: Record, title: str, flange: FlangeSize, pressure: float, test_pressure: float) -> float:
    """The torque is rounded up to a figure that a wrench can be set to."""
    torque = round_up(GasketJoint(flange).torque(pressure, test_pressure), 5)
    method = "EN 13445-3 11.5.2: W seats the gasket and seals it at the test pressure; threads lightly oiled"
    record.begin(title)
    return record.step("Tightening torque", "T", f"{_NUT_FACTOR:g} d W / n", torque, "N m", method)
