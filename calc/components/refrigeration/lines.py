"""Steel lines: the standard size for a flow, its wall, and its category."""

from dataclasses import dataclass

from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Stream
from calc.standards.materials import material
from calc.standards.pipes import PipeSize, pipe, pipe_for_flow
from calc.strength.en13445.parts import Chamber, Wall, choose_cylinder
from calc.strength.ped import Category

LINE_STEEL = "P235GH"
_LIQUID_VELOCITY = 0.9
_WATER_VELOCITY = 1.2
MAIN_VELOCITY, _SMALLEST_MAIN = 2.0, 150  # large water pipes may run faster


@dataclass(frozen=True)
class Line:
    size: PipeSize
    volume_flow: float
    chamber: Chamber

    @property
    def velocity(self) -> float:
        return self.volume_flow / self.size.flow_area

    @property
    def wall(self) -> Wall:
        return Wall(material(LINE_STEEL), "tube", self.size.diameter, self.size.wall)


def size_line(volume_flow: float, velocity: float, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    size = pipe(dn, key) if dn else pipe_for_flow(volume_flow, velocity, key=key)
    wall = choose_cylinder(material(LINE_STEEL, chamber.key), "tube", size.diameter, chamber, size.wall)
    return Line(size.with_wall(wall.thickness), volume_flow, chamber)


def gas_line(stream: Stream, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    """To a condenser or from an evaporator."""
    if stream.condenses:
        return size_line(stream.flow / stream.inlet.density, stream.refrigerant.discharge, chamber, dn, key)
    return size_line(stream.flow / stream.outlet.density, stream.refrigerant.suction, chamber, dn, key)


def liquid_line(condensing: Stream, chamber: Chamber, dn: int | None = None, key: str = "") -> Line:
    return size_line(condensing.flow / condensing.outlet.density, _LIQUID_VELOCITY, chamber, dn, key)


def water_line(water: Water, temperature: float, dn: int | None = None, key: str = "") -> Line:
    """`temperature` is its TS."""
    gentle = pipe_for_flow(water.volume_flow, _WATER_VELOCITY, key=key).dn
    brisk = pipe_for_flow(water.volume_flow, MAIN_VELOCITY, least_dn=_SMALLEST_MAIN, key=key).dn
    return size_line(water.volume_flow, 0, water.chamber(temperature), dn or min(gentle, brisk), key)


def piping_category(pressure: float, dn: int, table: int) -> Category:
    """2014/68/EU Annex II, tables 6 to 9, up to 350 °C and 500 bar. `table` is that of a vessel with the same fluid."""
    bar = round(pressure / 1e5, 9)
    product = bar * dn
    limits: dict[int, dict[Category, bool]] = {
        1: {"SEP": dn <= 25, "I": dn <= 100 and product <= 1000, "II": dn <= 100 or (dn <= 350 and product <= 3500)},
        2: {"SEP": dn <= 32 or product <= 1000, "I": dn <= 100 or product <= 3500, "II": dn <= 250 or product <= 5000},
        3: {"SEP": dn <= 25 or product <= 2000, "I": bar <= 10, "II": True},
        4: {"SEP": bar <= 10 or dn <= 200 or product <= 5000, "I": True},
    }
    return "SEP" if bar <= 0.5 else next((category for category, holds in limits[table].items() if holds), "III")
