"""The keys of the family `finned-cooler`."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from calc.base import units
from calc.base.units import FOULING, LENGTH, PRESSURE_DROP, TEMPERATURE
from calc.components.cooler_keys import (
    Corrosion,
    DesignPressure,
    FanCatalogue,
    FanCount,
    FanName,
    GivenPitch,
    SectionCatalogue,
    SectionName,
    TubeWall,
    WettedGrade,
)
from calc.fluids.spec import FluidChoice
from calc.inputs.flows import AnyFlow, Flow
from calc.inputs.machine import SurfaceDesign
from calc.inputs.spec import Count, Key, Quantity, Section
from calc.standards.catalogue import Entry

MOST_UNITS = 12
LARGEST_NOZZLE_DN = 200


class Liquid(Section):
    fluid: FluidChoice
    inlet: Annotated[float, Quantity(TEMPERATURE, "Inlet temperature", "-20 °C", "200 °C")]
    outlet: Annotated[float | None, Quantity(TEMPERATURE, "Outlet temperature", "-30 °C", "200 °C")] = None
    flow: Annotated[Flow | None, AnyFlow("Flow; give two of duty, outlet and flow", "0.01 kg/s", "500 kg/s")] = None
    pressure: Annotated[
        float | None, Quantity(units.ABSOLUTE_PRESSURE, "Operating pressure; PS when left out", "0.5 bara", "40 barg")
    ] = None
    design_pressure: DesignPressure
    design_temperature: Annotated[
        float | None, Quantity(TEMPERATURE, "Design temperature TS; the inlet when left out", "-20 °C", "200 °C")
    ] = None
    design_density: Annotated[
        float | None,
        Quantity(
            units.DENSITY, "Heaviest filling that the supports carry; at least water", "1000 kg/m3", "25000 kg/m3"
        ),
    ] = None
    max_pressure_drop: Annotated[
        float | None, Quantity(PRESSURE_DROP, "Limit; left out, 70 kPa is aimed at", "1 kPa", "1000 kPa")
    ] = None
    fouling: Annotated[float, Quantity(FOULING, "Fouling inside the tubes", "0 m2K/W", "0.005 m2K/W")] = 0.00018


class Air(Section):
    inlet: Annotated[float, Quantity(TEMPERATURE, "Inlet temperature", "-40 °C", "80 °C")]
    outlet: Annotated[
        float | None, Quantity(TEMPERATURE, "Outlet temperature at the duty; sets the air flow", "-40 °C", "200 °C")
    ] = None
    flow: Annotated[
        Flow | None, AnyFlow("Flow instead of outlet; chosen if both are left out", "0.05 kg/s", "1000 kg/s", True)
    ] = None
    pressure: Annotated[float, Quantity(units.ABSOLUTE_PRESSURE, "Barometric pressure", "0.5 bara", "1.1 bara")] = (
        units.ATMOSPHERE
    )
    max_pressure_drop: Annotated[
        float | None, Quantity(PRESSURE_DROP, "Limit across the block; left out, 120 Pa is aimed at", "5 Pa", "1 kPa")
    ] = None
    fouling: Annotated[float, Quantity(FOULING, "Fouling on the finned surface", "0 m2K/W", "0.005 m2K/W")] = 0.00035


class Method(Section):
    air_side: Annotated[Literal["vdi", "hausen"], Key("Finned bank (vdi), or bare bank (hausen, optimistic)")] = "vdi"
    tube_side: Annotated[
        Literal["gnielinski", "gnielinski-simple"], Key("Laminar to turbulent, or the short turbulent form")
    ] = "gnielinski"


class Geometry(Section):
    units: Annotated[int | None, Count("Identical coolers in parallel", 1, MOST_UNITS)] = None
    section: SectionName = None
    sections_high: Annotated[int | None, Count("Sections on top of each other", 1, 10)] = None
    sections_deep: Annotated[int | None, Count("Sections behind each other", 1, 8)] = None
    passes: Annotated[int | None, Count("Liquid passes: sections_deep, or twice as many", 1, 16)] = None
    finned_length: Annotated[float | None, Quantity(LENGTH, "Finned length", "400 mm", "6000 mm")] = None
    fin_pitch: GivenPitch = None
    tube_wall: TubeWall = None
    fan: FanName = None
    fan_count: FanCount = None
    header_diameter: Annotated[float | None, Quantity(LENGTH, "Outside diameter of the headers", "60 mm", "410 mm")] = (
        None
    )
    header_wall: Annotated[float | None, Quantity(LENGTH, "Wall of the headers", "1 mm", "25 mm")] = None
    end_plate: Annotated[float | None, Quantity(LENGTH, "Thickness of the headers' end plates", "2 mm", "50 mm")] = None
    nozzle_dn: Annotated[int | None, Count("Nominal size of the nozzles", 15, LARGEST_NOZZLE_DN)] = None
    flange_pn: Annotated[int | None, Count("Pressure class of their flanges", 6, 63)] = None
    tube_sheet: Annotated[float | None, Quantity(LENGTH, "Thickness of the tubesheets", "5 mm", "25 mm")] = None

    @property
    def fixes_block(self) -> bool:
        """With height, depth and length all given there is nothing to size: the block is rated as it is."""
        return bool(self.sections_high and self.sections_deep and self.finned_length)


class HeaderPipe(Entry):
    diameter: Annotated[float, Quantity(LENGTH, "Outside diameter", "60 mm", "410 mm")]
    wall: Annotated[float, Quantity(LENGTH, "Thinnest wall stocked", "2 mm", "25 mm")]


class OwnFlange(Entry):
    """A weld-neck flange with a raised face; its name is printed as its standard."""

    dn: Annotated[int, Count("Nominal size", 15, LARGEST_NOZZLE_DN)]
    pn: Annotated[int, Count("Pressure class; rated over temperature like that of EN 1092-1", 6, 63)]
    diameter: Annotated[float, Quantity(LENGTH, "Outside diameter", "60 mm", "500 mm")]
    bolt_circle: Annotated[float, Quantity(LENGTH, "Bolt circle", "40 mm", "450 mm")]
    hole_count: Annotated[int, Count("Bolt holes", 4, 24)]
    hole_diameter: Annotated[float, Quantity(LENGTH, "Diameter of the bolt holes", "11 mm", "36 mm")]
    face_diameter: Annotated[float, Quantity(LENGTH, "Diameter of the raised face", "30 mm", "400 mm")]
    hub_diameter: Annotated[float, Quantity(LENGTH, "Diameter of the hub at the disc", "20 mm", "400 mm")]
    thickness: Annotated[float, Quantity(LENGTH, "Thickness with the raised face", "10 mm", "60 mm")]
    height: Annotated[float, Quantity(LENGTH, "From the gasket face to the weld", "20 mm", "150 mm")]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        inside = max(self.face_diameter, self.hub_diameter)
        if not inside + self.hole_diameter < self.bolt_circle < self.diameter - self.hole_diameter:
            raise ValueError("The bolt holes do not fit between hub, raised face and rim. Check the diameters.")
        if self.height < self.thickness + 0.005 or self.hole_count * self.hole_diameter > 2 * self.bolt_circle:
            raise ValueError("The flange has no neck, or too many holes. Check height and hole_count.")
        return self


class Catalogue(SectionCatalogue, FanCatalogue):
    headers: Annotated[tuple[HeaderPipe, ...], Key("Your own header pipes, beside those of EN 10220")] = ()
    flanges: Annotated[tuple[OwnFlange, ...], Key("Your own flanges, preferred to those of EN 1092-1")] = ()


class FinnedCoolerDesign(SurfaceDesign):
    duty: Annotated[float | None, Quantity(units.POWER, "Heat to be removed", "1 kW", "3000 kW")] = None
    liquid: Annotated[Liquid, Key("The liquid, in the tubes")]
    air: Annotated[Air, Key("The cooling air, taken as dry")]
    material: WettedGrade = "P235GH"
    corrosion_allowance: Corrosion = 0.001
    method: Annotated[Method, Key("Correlations")] = Method()
    geometry: Annotated[Geometry, Key("Dimensions of one cooler; those left out are chosen")] = Geometry()
    catalogue: Annotated[Catalogue, Key("Additions to the shipped catalogues")] = Catalogue()
