"""Keys of a boiler body, which the whole boiler shares."""

from typing import Annotated, Literal

from calc.base.units import GAUGE_PRESSURE, LENGTH, POWER, TEMPERATURE, ZERO_CELSIUS
from calc.inputs.spec import Count, Key, Quantity, Section


class Water(Section):
    flow_temperature: Annotated[float, Quantity(TEMPERATURE, "Water leaving the boiler", "50 °C", "105 °C")] = (
        ZERO_CELSIUS + 80
    )
    return_temperature: Annotated[float, Quantity(TEMPERATURE, "Water coming back", "30 °C", "100 °C")] = (
        ZERO_CELSIUS + 60
    )
    design_temperature: Annotated[
        float | None, Quantity(TEMPERATURE, "TS; left out, 10 K above the flow and at least 90 °C", "60 °C", "110 °C")
    ] = None
    design_pressure: Annotated[float, Quantity(GAUGE_PRESSURE, "PS", "1 bar", "6 bar")] = 3e5
    connection_dn: Annotated[int | None, Count("Nominal size of flow and return", 25, 100)] = None


class BodyMaterials(Section):
    plate: Annotated[Literal["P235GH", "P265GH", "P355GH"], Key("Plates and stays under pressure")] = "P265GH"
    tubes: Annotated[Literal["P235GH", "P265GH"], Key("Smoke tubes and nozzle pipes")] = "P235GH"
    corrosion_allowance: Annotated[float, Quantity(LENGTH, "Taken from every wall", "0 mm", "2 mm")] = 0.001


class BodyGeometry(Section):
    laid_out_for: Annotated[
        float | None,
        Quantity(
            POWER, "Output that sizes grate, jackets, flue and firing openings; left out, output", "15 kW", "300 kW"
        ),
    ] = None
    furnace_width: Annotated[float | None, Quantity(LENGTH, "Between the inner side plates", "380 mm", "1300 mm")] = (
        None
    )
    furnace_height: Annotated[
        float | None, Quantity(LENGTH, "From under the grate to the roof", "480 mm", "1500 mm")
    ] = None
    passes: Annotated[int | None, Count("Tube passes", 2, 4)] = None
    tube_columns: Annotated[int | None, Count("Tubes side by side", 2, 20)] = None
    tube_rows: Annotated[int | None, Count("Rows of tubes in each pass", 1, 8)] = None
    tube_length: Annotated[float | None, Quantity(LENGTH, "Over the tubesheets", "500 mm", "4000 mm")] = None
    tube_diameter: Annotated[float | None, Quantity(LENGTH, "Outside diameter of the tubes", "33 mm", "89 mm")] = None
    tube_wall: Annotated[float | None, Quantity(LENGTH, "Wall of the tubes", "2 mm", "6.3 mm")] = None
    plate_thickness: Annotated[float | None, Quantity(LENGTH, "Of every plate under pressure", "4 mm", "15 mm")] = None
    stay_pitch: Annotated[float | None, Quantity(LENGTH, "Greatest distance between stays", "120 mm", "300 mm")] = None
    stay_diameter: Annotated[float | None, Quantity(LENGTH, "Of the stays and tie bars", "14 mm", "25 mm")] = None
