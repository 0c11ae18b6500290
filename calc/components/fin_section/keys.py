"""The keys of the family `fin-section`, and a section as a catalogue describes it."""

from typing import Annotated, Self

from pydantic import model_validator

from calc.base import units
from calc.base.units import LENGTH
from calc.components.header.keys import Corrosion, DesignPressure, WettedGrade
from calc.inputs.spec import Count, Design, Key, Quantity, Section
from calc.standards.catalogue import Entry

FinPitch = Annotated[float, Quantity(LENGTH, "Fin pitch", "4 mm", "40 mm")]
SectionName = Annotated[str | None, Key("Name of the fin section in the catalogue")]
GivenPitch = Annotated[float | None, Quantity(LENGTH, "Fin pitch", "4 mm", "40 mm")]
TubeWall = Annotated[float | None, Quantity(LENGTH, "Wall of the tubes", "0.8 mm", "5 mm")]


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


class FinSectionGeometry(Section):
    section: SectionName = None
    finned_length: Annotated[float, Quantity(LENGTH, "Finned length", "400 mm", "6000 mm")]
    fin_pitch: GivenPitch = None
    tube_wall: TubeWall = None


class FinSectionDesign(Design):
    design_pressure: DesignPressure
    design_temperature: Annotated[float, Quantity(units.TEMPERATURE, "Design temperature TS", "0 °C", "200 °C")]
    material: WettedGrade = "P235GH"
    corrosion_allowance: Corrosion = 0.001
    geometry: Annotated[FinSectionGeometry, Key("Dimensions; those left out are chosen")]
    catalogue: Annotated[SectionCatalogue, Key("Additions to the shipped catalogue")] = SectionCatalogue()
