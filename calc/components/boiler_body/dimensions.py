"""The few dimensions from which the whole body follows, and the choice of those that pressure decides."""

import math
from dataclasses import dataclass, replace
from itertools import islice

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.keys import BodyGeometry, BodyMaterials, Water
from calc.fluids.fluid import Properties
from calc.fluids.lookup import single_phase
from calc.standards.materials import Material, material
from calc.standards.pipes import pipe, pipe_for_flow
from calc.strength.en13445.parts import (
    PLATE_TOLERANCE,
    Chamber,
    Wall,
    allowed_external_pressure,
    stock_thicknesses,
    thinnest,
)
from calc.strength.stayed_plate import stay_weld_throat, widest_square_pitch

HEATED_WALL_MARGIN = 50.0  # K above TS for a wall that gas heats, as in EN 12953-3.
GREATEST_STAY_FILLET = 0.005  # More does not fit on the end of a stay, and its hole is bevelled instead.
# The figures below are our own rules.
LEAST_STAY_PITCH, GREATEST_STAY_PITCH = 0.12, 0.25
_STAY_DIAMETERS = (0.016, 0.020, 0.025)
_THICKEST_PLATE, _PLATES_TRIED = 0.015, 3
_ROOT_FACE = 0.001  # This much of the plate is left under a bevel.
_CONNECTION_VELOCITY = 0.7
_LEAST_WATER_RISE = 5.0


@dataclass(frozen=True)
class Load:
    name: str
    pressure: float
    stress: float


@dataclass(frozen=True)
class Service:
    """What the body has to stand."""

    output: float
    water: Water
    design_temperature: float
    plate: Material
    tubes: Material
    corrosion: float

    @property
    def chamber(self) -> Chamber:
        temperature = self.design_temperature + HEATED_WALL_MARGIN
        return Chamber(self.water.design_pressure, temperature, self.corrosion, "water.design_pressure")

    @property
    def test_pressure(self) -> float:
        return standard.hydrotest_pressure(self.water.design_pressure)

    @property
    def plate_allowance(self) -> float:
        return self.corrosion + PLATE_TOLERANCE

    @property
    def mean_water(self) -> float:
        return (self.water.flow_temperature + self.water.return_temperature) / 2

    def loads(self, thickness: float) -> tuple[Load, Load]:
        strength = self.plate.strength("plate", thickness, self.chamber.temperature)
        return (
            Load("service", self.water.design_pressure, strength.design),
            Load("test", self.test_pressure, strength.test),
        )

    def stay_section(self, diameter: float) -> float:
        return math.pi / 4 * (diameter - 2 * self.corrosion) ** 2

    def water_at(self, temperature: float) -> Properties:
        pressure = self.water.design_pressure + ATMOSPHERE
        return single_phase("water", pressure, self.water.return_temperature, "water").at(temperature)


@dataclass(frozen=True)
class BodyDimensions:
    laid_out_for: float
    connection_dn: int
    furnace_width: float
    furnace_height: float
    passes: int
    tube_columns: int
    tube_rows: int
    tube_length: float
    tube_diameter: float
    tube_wall: float
    plate_thickness: float
    stay_pitch: float
    stay_diameter: float

    @property
    def tube_bore(self) -> float:
        return self.tube_diameter - 2 * self.tube_wall

    @property
    def tube_section(self) -> float:
        return math.pi * (self.tube_diameter - self.tube_wall) * self.tube_wall

    @property
    def tubes_per_pass(self) -> int:
        return self.tube_columns * self.tube_rows

    @property
    def tube_count(self) -> int:
        return self.passes * self.tubes_per_pass

    @property
    def tube_area(self) -> float:
        return self.tube_count * math.pi * self.tube_bore * self.tube_length


def scaled(at_30_kw: float, exponent: float, output: float) -> int:
    """Scales a length in mm with the output, to whole centimetres. The exponents are our own rules."""
    return 10 * round(at_30_kw * (output / 30e3) ** exponent / 10)


def tube_pitch(tube_diameter: float, stay_diameter: float) -> int:
    """The pitch is in mm. A tie bar passes between any two tubes with 6 mm on each side."""
    return 5 * math.ceil((mm(tube_diameter + stay_diameter) + 12) / 5)


def water_gap(output: float) -> int:
    """The gap is in mm, and our own rule."""
    return 40 if output <= 100e3 else 50


def most_columns(furnace_width: float, tube_diameter: float, stay_diameter: float) -> int:
    return int(mm(furnace_width) // tube_pitch(tube_diameter, stay_diameter))


def service_of(output: float, water: Water, grades: BodyMaterials) -> Service:
    if water.flow_temperature - water.return_temperature < _LEAST_WATER_RISE - 1e-6:
        raise DesignError(
            f"The return must be at least {_LEAST_WATER_RISE:g} K colder than the flow.",
            key="water.return_temperature",
            remedy=f"Give {water.flow_temperature - ZERO_CELSIUS - _LEAST_WATER_RISE:.4g} °C or less.",
        )
    usual = min(max(water.flow_temperature + 10, ZERO_CELSIUS + 90), ZERO_CELSIUS + 110)
    design_temperature = water.design_temperature or usual
    if design_temperature < water.flow_temperature - 1e-6:
        raise DesignError(
            "The design temperature is below the flow temperature.",
            key="water.design_temperature",
            remedy=f"Give {water.flow_temperature - ZERO_CELSIUS:.4g} °C or more.",
        )
    plate, tubes = material(grades.plate, "materials.plate"), material(grades.tubes, "materials.tubes")
    return Service(output, water, design_temperature, plate, tubes, grades.corrosion_allowance)


def widest_pitch(service: Service, thickness: float) -> float:
    left = thickness - service.plate_allowance
    pitch = min(widest_square_pitch(load.pressure, left, load.stress) for load in service.loads(thickness))
    return math.floor(mm(pitch) / 5) * 5 / 1000


def greatest_stay_throat(plate_thickness: float) -> float:
    return max(GREATEST_STAY_FILLET, plate_thickness - _ROOT_FACE)


def usual_furnace_width(output: float) -> float:
    return scaled(480, 0.3, output) / 1000


def usual_furnace_height(output: float) -> float:
    return scaled(600, 0.26, output) / 1000


def _widest_span(size: BodyDimensions) -> float:
    """Whatever pitch is wanted, no upright bar can stand nearer to the outer side plate than the first lane."""
    lane = water_gap(size.laid_out_for) / 1000 + size.plate_thickness + size.furnace_width / size.tube_columns + 0.01
    return max(size.stay_pitch, lane)


def _stays_hold(service: Service, size: BodyDimensions) -> bool:
    cell, diameter = size.stay_pitch * _widest_span(size), size.stay_diameter
    return all(
        load.pressure * cell <= load.stress * service.stay_section(diameter)
        and stay_weld_throat(load.pressure * cell, diameter, load.stress) <= greatest_stay_throat(size.plate_thickness)
        for load in service.loads(diameter)
    )


def _tube_wall(service: Service, diameter: float) -> float:
    def holds(wall: float) -> bool:
        allowed = allowed_external_pressure(Wall(service.tubes, "tube", diameter, wall), service.chamber)
        return allowed >= service.water.design_pressure

    stock = stock_thicknesses(service.tubes, "tube", standard.least_walls(service.output).tube)
    return thinnest(stock, holds, "smoke tubes", service.chamber)


def _connection_dn(service: Service) -> int:
    water = service.water
    if water.connection_dn:
        return pipe(water.connection_dn, "water.connection_dn").dn
    state = service.water_at(service.mean_water)
    flow = service.output / (state.specific_heat * state.density * (water.flow_temperature - water.return_temperature))
    return min(pipe_for_flow(flow, _CONNECTION_VELOCITY, least_dn=25).dn, 100)


def _with_stays(service: Service, given: BodyGeometry, size: BodyDimensions) -> BodyDimensions:
    """Takes the thinnest stays that hold at the widest pitch of the plate, or else narrows the pitch."""
    widest = min(max(widest_pitch(service, size.plate_thickness), LEAST_STAY_PITCH), GREATEST_STAY_PITCH)
    for diameter in [given.stay_diameter] if given.stay_diameter else _STAY_DIAMETERS:
        columns = given.tube_columns or most_columns(size.furnace_width, size.tube_diameter, diameter)
        size = replace(size, tube_columns=columns, stay_pitch=given.stay_pitch or widest, stay_diameter=diameter)
        if _stays_hold(service, size):
            return size
    while not given.stay_pitch and size.stay_pitch > LEAST_STAY_PITCH and not _stays_hold(service, size):
        size = replace(size, stay_pitch=(mm(size.stay_pitch) - 5) / 1000)
    return size


def with_each_plate(service: Service, given: BodyGeometry, width: float, diameter: float) -> list[BodyDimensions]:
    """Gives a body of this furnace width and tube diameter in each of the thinnest plates that hold.

    Passes, rows and length of the tubes are at their least where they are left out.
    """
    output = given.laid_out_for or service.output
    bare = BodyDimensions(
        laid_out_for=output,
        connection_dn=_connection_dn(service),
        furnace_width=width,
        furnace_height=given.furnace_height or usual_furnace_height(output),
        passes=given.passes or 2,
        tube_columns=0,
        tube_rows=given.tube_rows or 1,
        tube_length=given.tube_length or 0.5,
        tube_diameter=diameter,
        tube_wall=given.tube_wall or _tube_wall(service, diameter),
        plate_thickness=given.plate_thickness or 0.0,
        stay_pitch=0.0,
        stay_diameter=0.0,
    )
    if given.plate_thickness:
        return [_with_stays(service, given, bare)]
    stock = stock_thicknesses(service.plate, "plate", standard.least_walls(service.output).furnace)
    bodies = (_with_stays(service, given, replace(bare, plate_thickness=t)) for t in stock if t <= _THICKEST_PLATE)
    holding = (body for body in bodies if widest_pitch(service, body.plate_thickness) >= _widest_span(body) - 1e-9)
    if not (thinnest_few := list(islice(holding, _PLATES_TRIED))):
        raise DesignError(
            f"Tie bars between tubes so far apart would need plates over {mm(_THICKEST_PLATE):g} mm.",
            key="geometry.tube_columns",
            remedy="Give more columns or a narrower furnace.",
        )
    return thinnest_few
