"""The keys of the family `fin-section`."""

from typing import Annotated

from calc.base import units
from calc.base.units import LENGTH
from calc.components.cooler_keys import (
    Corrosion,
    DesignPressure,
    GivenPitch,
    SectionCatalogue,
    SectionName,
    TubeWall,
    WettedGrade,
)
from calc.inputs.spec import Design, Key, Quantity, Section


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
