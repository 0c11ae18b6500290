"""The two thick plates and the tie bolts that hold a plate pack together."""

import math
from dataclasses import dataclass, replace

from calc.base.rounding import round_down, round_up
from calc.machines.plate_condenser.rating import Pack
from calc.record import Record
from calc.standards.flanges import BoltSize, bolt
from calc.standards.materials import Material, material
from calc.strength.en13445.parts import PLATE_TOLERANCE, Chamber, record_design_stress, stock_thicknesses

PLATE_RIM = 0.022  # from the flow field to the edge of a plate: gasket groove and guide notch
_GASKET_LOAD = 1.25  # the bolts also keep the gaskets pressed
_BOLT_STRESS = 800e6 / 4  # class 8.8, R_m / 4
_GRADES = ("P355GH", "P265GH")  # the second is tabulated for thicker plate
_THREADS = (16, 20, 24, 30, 36, 39, 45, 52)
_WIDEST_BOLT_PITCH = 0.3
_LEAST_EDGES = 0.08  # outside both rows of bolts together; the lifting holes lie in those rows
_GREATEST_BOW = 0.0005  # of each frame plate; more would unload the gaskets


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
        """Between the two rows of bolts."""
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
    """None where the plate is too wide for the pressure."""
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
