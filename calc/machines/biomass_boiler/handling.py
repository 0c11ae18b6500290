"""Hopper, screws, ash drawer and fans."""

import math
from dataclasses import dataclass

from calc.base.units import GRAVITY, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.firing import ASH_SCREW, FRONT_BLOCK, rounded_up
from calc.components.boiler_body.layout import Layout
from calc.machines.biomass_boiler.fire import Fire
from calc.record import Record

HOPPER_SLOPE = math.radians(60)
ASH_DENSITY = 150.0
_DRAWER_FILL = 0.8
_SPEEDS = tuple(rpm / 60 for rpm in (2, 4, 6, 8, 12, 16, 25, 40))
_MOTORS = (90.0, 120.0, 180.0, 250.0, 370.0, 550.0, 750.0, 1100.0, 1500.0, 2200.0, 3000.0)
_USUAL_DUTY, _GREATEST_DUTY = 0.5, 0.9
_SHAFT_SHEAR = 45e6  # a third of the shear yield of S235JR
_GEAR_EFFICIENCY, _FAN_EFFICIENCY, _FAN_RESERVE = 0.6, 0.35, 1.3
_STEEP = math.radians(25)
AIR_FAN_PRESSURE = 400.0  # assumed for grate, fuel bed and nozzles
_SCREW_METHOD = "Screw conveyor capacity and drag (DIN 15262 form)"


@dataclass(frozen=True)
class Screw:
    """Its pitch equals its diameter."""

    diameter: float
    shaft: float
    length: float
    speed: float
    fill: float
    drag: float
    slope: float = 0.0

    @property
    def capacity(self) -> float:
        """m³/s; a steep screw moves half as much."""
        return math.pi / 4 * self.diameter**3 * self.fill * self.speed * (0.5 if self.slope > _STEEP else 1)

    def conveying_power(self, bulk_density: float) -> float:
        return self.capacity * bulk_density * GRAVITY * self.length * (self.drag + math.sin(self.slope))

    @property
    def torque_limit(self) -> float:
        """Jamming, not conveying, decides the drive: it is to slip or trip before the shaft twists."""
        return _SHAFT_SHEAR * math.pi / 16 * self.shaft**3

    @property
    def motor(self) -> float:
        """It reaches that torque at twice its rated one."""
        return motor_for(self.torque_limit * 2 * math.pi * self.speed / _GEAR_EFFICIENCY / 2)


@dataclass(frozen=True)
class Hopper:
    """A square bin on a pyramid; inside sizes."""

    side: float
    outlet: float
    wall_height: float

    @property
    def funnel_height(self) -> float:
        return (self.side - self.outlet) / 2 * math.tan(HOPPER_SLOPE)

    @property
    def volume(self) -> float:
        funnel = self.funnel_height / 3 * (self.side**2 + self.side * self.outlet + self.outlet**2)
        return funnel + self.side**2 * self.wall_height


@dataclass(frozen=True)
class Blower:
    flow: float
    pressure: float

    @property
    def power(self) -> float:
        return self.flow * self.pressure / _FAN_EFFICIENCY

    @property
    def motor(self) -> float:
        return motor_for(self.power)


@dataclass(frozen=True)
class Handling:
    hopper: Hopper
    hopper_distance: float  # from the front plate to its axis
    fuel_screw: Screw
    ash_screw: Screw
    air_fan: Blower  # two alike, for primary and secondary air
    flue_fan: Blower | None

    @property
    def installed_power(self) -> float:
        """The rotary valve has the smallest motor."""
        fans = 2 * self.air_fan.motor + (self.flue_fan.motor if self.flue_fan else 0)
        return fans + self.fuel_screw.motor + self.ash_screw.motor + _MOTORS[0]


def motor_for(power: float) -> float:
    return next((size for size in _MOTORS if size >= power), _MOTORS[-1])


def hopper_for(volume: float, outlet: float) -> Hopper:
    side = max(rounded_up(mm(1.1 * volume ** (1 / 3)), 50), 450) / 1000
    missing = volume - Hopper(side, outlet, 0).volume
    return Hopper(side, outlet, max(rounded_up(mm(missing / side**2)), 200) / 1000)


def _slowest(diameter: float, length: float, fill: float, drag: float, flow: float) -> Screw:
    screws = [Screw(diameter, 0.03 if diameter <= 0.1 else 0.04, length, speed, fill, drag) for speed in _SPEEDS]
    return next((screw for screw in screws if flow <= _USUAL_DUTY * screw.capacity), screws[-1])


def _record_screw(record: Record, name: str, screw: Screw, flow: float, bulk_density: float) -> None:
    title = f"{name} ⌀{mm(screw.diameter):g} at {screw.speed * 60:g} rpm"
    record.step(f"{title}: capacity", "V", "π D^2 φ s n / 4", screw.capacity, "m³/h", _SCREW_METHOD)
    power = screw.conveying_power(bulk_density)
    record.step(f"{name}: conveying power", "P", "m g (λ L + H)", power, "W", _SCREW_METHOD)
    method = "A third of the shaft's shear yield"
    record.step(f"{name}: torque at which the drive must trip", "T", "π τ d^3 / 16", screw.torque_limit, "N m", method)
    record.at_most(f"{name}: duty cycle", flow / screw.capacity, _GREATEST_DUTY, "%", "Design rule")


def time_to_fill(volume: float, ash_flow: float) -> float:
    """In seconds; `ash_flow` is in m³/s."""
    return _DRAWER_FILL * volume / ash_flow


def size_handling(
    record: Record, fire: Fire, layout: Layout, fuel_rate: float, air: float, flue_duty: Blower | None
) -> Handling:
    """`air` is the volume flow of all combustion air."""
    record.begin("Fuel and ash")
    fuel_flow, ash_flow = fuel_rate / fire.bulk_density, fuel_rate * fire.residue / ASH_DENSITY
    diameter = layout.firing.fuel_screw / 1000
    needed = record.step("Fuel to be held", "V", "B τ / ρ_bulk", fuel_flow * fire.fuel.hopper_time, "l", "Mass balance")
    hopper = hopper_for(needed, diameter + 0.05)
    record.at_least("Hopper: time at nominal output", hopper.volume / fuel_flow, fire.fuel.hopper_time, "h", "Given")
    # The hopper stands clear of the swing of the front door.
    distance = rounded_up(layout.width + 200 + mm(hopper.side) / 2, 50) / 1000
    fuel_screw = _slowest(diameter, distance + FRONT_BLOCK / 1000, 0.3, 2.15, fuel_flow)
    ash_screw = _slowest(ASH_SCREW / 1000, layout.trough_length / 1000, 0.45, 3.0, ash_flow)
    _record_screw(record, "Fuel screw", fuel_screw, fuel_flow, fire.bulk_density)
    _record_screw(record, "Ash screw", ash_screw, ash_flow, ASH_DENSITY)
    drawer = layout.drawer_length * layout.drawer_width * layout.firing.drawer_height * 1e-9
    record.step("Ash drawer", "V", "l b h", drawer, "l", "Geometry")
    lasts = record.step(
        "Ash drawer: time to fill", "τ", "0.8 V ρ_ash / (B a)", time_to_fill(drawer, ash_flow), "h", "Mass balance"
    )
    if lasts < standard.ASH_HOURS:
        record.warn(
            f"The ash drawer fills in {lasts / 3600:.1f} h. EN 303-5 asks for {standard.ASH_HOURS / 3600:g} h unless "
            "the ash is removed automatically: carry it on to a bin outside the boiler."
        )
    flue_fan = flue_duty and Blower(_FAN_RESERVE * flue_duty.flow, _FAN_RESERVE * flue_duty.pressure)
    return Handling(hopper, distance, fuel_screw, ash_screw, Blower(_FAN_RESERVE * air / 2, AIR_FAN_PRESSURE), flue_fan)
