"""An axial fan as a catalogue describes it."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from calc.base import units
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.standards.catalogue import Entry

_SPEED = units.Kind("rotational speed", "rpm")


class CurvePoint(Section):
    flow: Annotated[float, Quantity(units.VOLUME_FLOW, "Air flow", "0 m3/h", "1000000 m3/h")]
    pressure: Annotated[float, Quantity(units.PRESSURE_DROP, "Static pressure at 1.2 kg/m³", "0 Pa", "5 kPa")]


class Fan(Entry):
    diameter: Annotated[float, Quantity(units.LENGTH, "Bore of the casing", "200 mm", "2500 mm")]
    length: Annotated[float, Quantity(units.LENGTH, "Length of the casing", "100 mm", "1500 mm")]
    flange_diameter: Annotated[float, Quantity(units.LENGTH, "Outside diameter of the flanges", "200 mm", "2800 mm")]
    bolt_circle: Annotated[float, Quantity(units.LENGTH, "Bolt circle of the flanges", "200 mm", "2800 mm")]
    hole_count: Annotated[int, Count("Holes in each flange", 4, 48)]
    hole_diameter: Annotated[float, Quantity(units.LENGTH, "Diameter of those holes", "9 mm", "22 mm")]
    speed: Annotated[float, Quantity(_SPEED, "Speed", "100 rpm", "3600 rpm")]
    motor_power: Annotated[float, Quantity(units.POWER, "Rated power of the motor", "0.02 kW", "200 kW")]
    efficiency: Annotated[float, Quantity(units.FRACTION, "Total efficiency of the impeller", "20 %", "90 %")] = 0.65
    mass: Annotated[float, Quantity(units.MASS, "Mass with motor", "1 kg", "2000 kg")]
    curve: Annotated[tuple[CurvePoint, ...], Key("The stable part of the curve, by rising flow, with free discharge")]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(self.curve) < 2 or any(b.flow <= a.flow or b.pressure >= a.pressure for a, b in pairwise(self.curve)):
            raise ValueError("The curve needs two or more points with rising flow and falling pressure.")
        land = 2 * self.hole_diameter
        if not self.diameter + land + 0.01 <= self.bolt_circle <= self.flange_diameter - land:
            raise ValueError("The bolt holes do not fit on the flange. Check diameter, bolt_circle, flange_diameter.")
        return self
