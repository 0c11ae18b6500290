"""The few dimensions from which the whole body follows, and the choice of those that pressure decides."""

import math
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.keys import BoilerBodyDesign, Water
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
from calc.strength.stayed_plate import widest_square_pitch

HEATED_WALL_MARGIN = 50.0  # K above TS for a wall that gas heats
LEAST_STAY_PITCH, GREATEST_STAY_PITCH = 0.12, 0.25
_STAY_DIAMETERS = (0.020, 0.025)
_THICKEST_PLATE = 0.015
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
    output: float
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
    def tubes_per_pass(self) -> int:
        return self.tube_columns * self.tube_rows

    @property
    def tube_count(self) -> int:
        return self.passes * self.tubes_per_pass

    @property
    def tube_area(self) -> float:
        return self.tube_count * math.pi * self.tube_bore * self.tube_length


def scaled(at_30_kw: float, exponent: float, output: float) -> int:
    """A length in whole centimetres, given in mm, that grows with the output as boilers of this kind do."""
    return 10 * round(at_30_kw * (output / 30e3) ** exponent / 10)


def tube_pitch(tube_diameter: float, stay_diameter: float) -> int:
    """In mm: a tie bar passes between any two tubes with 6 mm on each side."""
    return 5 * math.ceil((mm(tube_diameter + stay_diameter) + 12) / 5)


def water_gap(output: float) -> int:
    """In mm."""
    return 40 if output <= 100e3 else 50


def most_columns(furnace_width: float, tube_diameter: float, stay_diameter: float) -> int:
    return int(mm(furnace_width) // tube_pitch(tube_diameter, stay_diameter))


def service_of(design: BoilerBodyDesign) -> Service:
    water = design.water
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
    grades = design.materials
    plate, tubes = material(grades.plate, "materials.plate"), material(grades.tubes, "materials.tubes")
    return Service(water, design_temperature, plate, tubes, grades.corrosion_allowance)


def widest_pitch(service: Service, thickness: float) -> float:
    """Rounded down to 5 mm."""
    left = thickness - service.plate_allowance
    pitch = min(widest_square_pitch(load.pressure, left, load.stress) for load in service.loads(thickness))
    return math.floor(mm(pitch) / 5) * 5 / 1000


def _to_first_lane(output: float, thickness: float, column_pitch: float) -> float:
    """Whatever pitch is wanted, no upright bar can stand nearer to the outer side plate than this."""
    return water_gap(output) / 1000 + thickness + column_pitch + 0.01


def _plate_thickness(design: BoilerBodyDesign, service: Service, column_pitch: float) -> float:
    """The thinnest plate whose stays are few enough to weld: a larger boiler asks for a wider pitch."""
    wanted = design.geometry.stay_pitch or 0.14 * (design.output / 15e3) ** 0.135
    for thickness in stock_thicknesses(service.plate, "plate", standard.least_walls(design.output).furnace):
        spanned = max(wanted, _to_first_lane(design.output, thickness, column_pitch))
        if thickness <= _THICKEST_PLATE and widest_pitch(service, thickness) >= spanned - 1e-9:
            return thickness
    raise DesignError(
        f"Tie bars stand between the tubes, and so far apart they would need plates over {mm(_THICKEST_PLATE):g} mm.",
        key="geometry.tube_columns",
        remedy="Give more columns or a narrower furnace.",
    )


def _stays_hold(service: Service, size: BodyDimensions) -> bool:
    lane = _to_first_lane(size.output, size.plate_thickness, size.furnace_width / size.tube_columns)
    cell, section = size.stay_pitch * max(size.stay_pitch, lane), service.stay_section(size.stay_diameter)
    return all(load.pressure * cell <= load.stress * section for load in service.loads(size.stay_diameter))


def _tube_wall(design: BoilerBodyDesign, service: Service, diameter: float) -> float:
    def holds(wall: float) -> bool:
        allowed = allowed_external_pressure(Wall(service.tubes, "tube", diameter, wall), service.chamber)
        return allowed >= service.water.design_pressure

    stock = stock_thicknesses(service.tubes, "tube", standard.least_walls(design.output).tube)
    return thinnest(stock, holds, "smoke tubes", service.chamber)


def _connection_dn(design: BoilerBodyDesign, service: Service) -> int:
    water = design.water
    if water.connection_dn:
        return pipe(water.connection_dn, "water.connection_dn").dn
    state = service.water_at(service.mean_water)
    flow = design.output / (state.specific_heat * state.density * (water.flow_temperature - water.return_temperature))
    return min(pipe_for_flow(flow, _CONNECTION_VELOCITY, least_dn=25).dn, 100)


def _with_stays(design: BoilerBodyDesign, service: Service, stay_diameter: float) -> BodyDimensions:
    given, output = design.geometry, design.output
    width = given.furnace_width or scaled(480, 0.3, output) / 1000
    diameter = given.tube_diameter or (0.038 if output <= 60e3 else 0.0483 if output <= 160e3 else 0.0603)
    columns = given.tube_columns or most_columns(width, diameter, stay_diameter)
    thickness = given.plate_thickness or _plate_thickness(design, service, width / columns)
    pitch = min(max(widest_pitch(service, thickness), LEAST_STAY_PITCH), GREATEST_STAY_PITCH)
    return BodyDimensions(
        output=output,
        connection_dn=_connection_dn(design, service),
        furnace_width=width,
        furnace_height=given.furnace_height or scaled(600, 0.26, output) / 1000,
        passes=given.passes or 2,
        tube_columns=columns,
        tube_rows=given.tube_rows or 1,
        tube_length=given.tube_length or 0.5,
        tube_diameter=diameter,
        tube_wall=given.tube_wall or _tube_wall(design, service, diameter),
        plate_thickness=thickness,
        stay_pitch=given.stay_pitch or pitch,
        stay_diameter=stay_diameter,
    )


def first_dimensions(design: BoilerBodyDesign, service: Service) -> BodyDimensions:
    """Everything is settled but passes, rows and length of the tubes, which start at their least if left out."""
    given = design.geometry
    for diameter in [given.stay_diameter] if given.stay_diameter else _STAY_DIAMETERS:
        size = _with_stays(design, service, diameter)
        if _stays_hold(service, size):
            return size
    while not given.stay_pitch and size.stay_pitch > LEAST_STAY_PITCH and not _stays_hold(service, size):
        size = replace(size, stay_pitch=(mm(size.stay_pitch) - 5) / 1000)
    return size
