"""Hopper, screws, ash drawer and fans."""

import math
from dataclasses import dataclass

from calc.base.units import GRAVITY, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.layout import ASH_SCREW, FRONT_BLOCK, Layout, rounded_up
from calc.machines.biomass_boiler.combustion import Fire
from calc.machines.biomass_boiler.gas_path import GasPath, refractory_for
from calc.machines.biomass_boiler.rating import Rating
from calc.machines.biomass_boiler.spec import Equipment
from calc.record import Record

# The figures below are our own rules, and the speeds and motors those usually stocked.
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
_FUEL_FILL, _FUEL_DRAG, _ASH_FILL, _ASH_DRAG = 0.3, 2.15, 0.45, 3.0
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
        """A steep screw moves half as much."""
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
    """A square bin stands on a pyramid. The sizes are those inside."""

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
    lining: str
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


def _hopper(given: Equipment, volume: float, outlet: float) -> Hopper:
    side = given.hopper_side or max(rounded_up(mm(1.1 * volume ** (1 / 3)), 50), 450) / 1000
    missing = volume - Hopper(side, outlet, 0).volume
    return Hopper(side, outlet, given.hopper_wall or max(rounded_up(mm(missing / side**2)), 200) / 1000)


def _screw(speed: float | None, diameter: float, length: float, fill: float, drag: float, flow: float) -> Screw:
    """Unless its speed is given, it is the slowest that rests half of the time."""
    for each in [speed] if speed else _SPEEDS:
        screw = Screw(diameter, 0.03 if diameter <= 0.1 else 0.04, length, each, fill, drag)
        if flow <= _USUAL_DUTY * screw.capacity:
            break
    return screw


@dataclass(frozen=True)
class Flows:
    """The volume flows at one firing."""

    fuel: float
    ash: float
    air: float  # through each of the two fans
    flue_gas: float

    @classmethod
    def of(cls, fire: Fire, path: GasPath) -> "Flows":
        volumes = (
            1 / fire.bulk_density,
            fire.residue / ASH_DENSITY,
            fire.air_volume / 2,
            fire.gas.products.mass / fire.gas.density(path.stack),
        )
        return cls(*(path.fuel_rate * volume for volume in volumes))


def _fan_flow(needed: float) -> float:
    return round(_FAN_RESERVE * needed * 3600) / 3600


def choose_handling(
    given: Equipment, fire: Fire, layout: Layout, path: GasPath, fan_pressure: float | None
) -> Handling:
    """`fan_pressure` is what a flue fan has to draw, if there is one."""
    flows, diameter = Flows.of(fire, path), layout.firing.fuel_screw / 1000
    hopper = _hopper(given, flows.fuel * fire.fuel.hopper_time, diameter + 0.05)
    # The hopper stands clear of the swing of the front door.
    distance = rounded_up(layout.width + 200 + mm(hopper.side) / 2, 50) / 1000
    flue_fan = None
    if fan_pressure is not None:
        pressure = given.flue_fan_pressure or float(max(round(_FAN_RESERVE * fan_pressure), math.ceil(fan_pressure)))
        flue_fan = Blower(given.flue_fan_flow or _fan_flow(flows.flue_gas), pressure)
    return Handling(
        given.lining or refractory_for(path.flame_zone.wall),
        hopper,
        distance,
        _screw(given.fuel_screw_speed, diameter, distance + FRONT_BLOCK / 1000, _FUEL_FILL, _FUEL_DRAG, flows.fuel),
        _screw(given.ash_screw_speed, ASH_SCREW / 1000, layout.trough_length / 1000, _ASH_FILL, _ASH_DRAG, flows.ash),
        Blower(given.air_fan_flow or _fan_flow(flows.air), AIR_FAN_PRESSURE),
        flue_fan,
    )


def as_equipment(handling: Handling) -> Equipment:
    fan = handling.flue_fan
    return Equipment().with_values(
        lining=handling.lining,
        hopper_side=handling.hopper.side,
        hopper_wall=handling.hopper.wall_height,
        fuel_screw_speed=handling.fuel_screw.speed,
        ash_screw_speed=handling.ash_screw.speed,
        air_fan_flow=handling.air_fan.flow,
        flue_fan_flow=fan and fan.flow,
        flue_fan_pressure=fan and fan.pressure,
    )


def _record_screw(record: Record, name: str, screw: Screw, flow: float, bulk_density: float) -> None:
    title = f"{name} ⌀{mm(screw.diameter):g} at {screw.speed * 60:g} rpm"
    record.step(f"{title}: capacity", "V", "π D^2 φ s n / 4", screw.capacity, "m³/h", _SCREW_METHOD)
    power = screw.conveying_power(bulk_density)
    record.step(f"{name}: conveying power", "P", "m g (λ L + H)", power, "W", _SCREW_METHOD)
    method = "A third of the shaft's shear yield"
    record.step(f"{name}: torque at which the drive must trip", "T", "π τ d^3 / 16", screw.torque_limit, "N m", method)
    record.at_most(f"{name}: duty cycle", flow / screw.capacity, _GREATEST_DUTY, "%", "Design rule")


def time_to_fill(volume: float, ash_flow: float) -> float:
    """`ash_flow` is a volume flow."""
    return _DRAWER_FILL * volume / ash_flow


def check_handling(record: Record, fire: Fire, layout: Layout, rating: Rating, handling: Handling) -> None:
    record.begin("Fuel, air and ash")
    flows, hours = Flows.of(fire, rating.path), fire.fuel.hopper_time
    record.step("Fuel to be held", "V", "B τ / ρ_bulk", flows.fuel * hours, "l", "Mass balance")
    record.at_least("Hopper: time at nominal output", handling.hopper.volume / flows.fuel, hours, "h", "Given")
    _record_screw(record, "Fuel screw", handling.fuel_screw, flows.fuel, fire.bulk_density)
    _record_screw(record, "Ash screw", handling.ash_screw, flows.ash, ASH_DENSITY)
    record.at_least("Air fans: flow", handling.air_fan.flow, flows.air, "m³/h", "Half of the combustion air each")
    if fan := handling.flue_fan:
        record.at_least("Flue fan: flow", fan.flow, flows.flue_gas, "m³/h", "Flue gas at the stack")
        record.at_least("Flue fan: pressure", fan.pressure, rating.draught_loss, "Pa", "Gas-side loss")
    drawer = layout.drawer_length * layout.drawer_width * layout.firing.drawer_height * 1e-9
    record.step("Ash drawer", "V", "l b h", drawer, "l", "Geometry")
    lasts = record.step(
        "Ash drawer: time to fill", "τ", "0.8 V ρ_ash / (B a)", time_to_fill(drawer, flows.ash), "h", "Mass balance"
    )
    if lasts < standard.ASH_HOURS:
        record.warn(
            f"The ash drawer fills in {lasts / 3600:.1f} h. EN 303-5 asks for {standard.ASH_HOURS / 3600:g} h unless "
            "the ash is removed automatically: carry it on to a bin outside the boiler."
        )
