"""Keys and catalogue entries that the finned cooler shares with its header, fin section and plenum."""

from typing import Annotated, Self

from pydantic import model_validator

from calc.base import units
from calc.base.units import LENGTH
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.standards.catalogue import Entry
from calc.standards.fans import Fan

DesignPressure = Annotated[float, Quantity(units.GAUGE_PRESSURE, "Design pressure PS", "0.1 bar", "40 bar")]
Corrosion = Annotated[float, Quantity(units.LENGTH, "Corrosion allowance on carbon steel", "0 mm", "3 mm")]
WettedGrade = Annotated[str, Key("Steel of all wetted parts: P235GH, P265GH, 1.4301 or 1.4404")]


FinPitch = Annotated[float, Quantity(LENGTH, "Fin pitch", "4 mm", "40 mm")]
SectionName = Annotated[str | None, Key("Name of the fin section in the catalogue")]
GivenPitch = Annotated[float | None, Quantity(LENGTH, "Fin pitch", "4 mm", "40 mm")]
TubeWall = Annotated[float | None, Quantity(LENGTH, "Wall of the tubes", "0.8 mm", "5 mm")]
FanName = Annotated[str | None, Key("Name of the fan in the catalogue, such as AX630-6")]
FanCount = Annotated[int | None, Count("Fans on one plenum", 1, 24)]


class SectionType(Entry):
    tube_diameter: Annotated[float, Quantity(LENGTH, "Outside diameter of the tubes", "15 mm", "40 mm")]
    tube_wall: Annotated[float, Quantity(LENGTH, "Thinnest wall of the tubes", "1 mm", "4 mm")]
    tubes_per_row: Annotated[int, Count("Tubes in each of the two rows", 2, 10)]
    pitch_across: Annotated[float, Quantity(LENGTH, "Tube pitch across the air flow", "40 mm", "200 mm")]
    pitch_along: Annotated[float, Quantity(LENGTH, "Row pitch along the air flow", "40 mm", "150 mm")]
    fin_thickness: Annotated[float, Quantity(LENGTH, "Thickness of a fin", "0.2 mm", "1 mm")]
    fin_material: Annotated[str, Key("Grade of the fins")]
    fin_conductivity: Annotated[float, Quantity(units.CONDUCTIVITY, "Conductivity of the fins", "10 W/mK", "400 W/mK")]
    fin_pitches: Annotated[tuple[FinPitch, ...], Key("Fin pitches in which it is made")]
    shortest: Annotated[float, Quantity(LENGTH, "Shortest finned length", "400 mm", "6000 mm")]
    longest: Annotated[float, Quantity(LENGTH, "Longest finned length", "400 mm", "6000 mm")]
    most_high: Annotated[int, Count("Most sections on top of each other", 1, 10)]
    most_deep: Annotated[int, Count("Most sections behind each other", 1, 8)]

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        if self.pitch_across < 2 * self.tube_diameter + 0.02 or self.pitch_along < 2 * self.tube_diameter:
            raise ValueError(
                "The tubes stand too close to bend and weld. "
                "Make pitch_along at least two tube diameters, and pitch_across 20 mm more than that."
            )
        if not self.fin_pitches or self.shortest > self.longest:
            raise ValueError("No size of this section exists. Give a fin pitch, and shortest no longer than longest.")
        return self


class SectionCatalogue(Section):
    sections: Annotated[tuple[SectionType, ...], Key("Your own fin sections")] = ()


class FanCatalogue(Section):
    fans: Annotated[tuple[Fan, ...], Key("Your own fans")] = ()
