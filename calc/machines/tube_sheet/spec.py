"""The design file of a tubesheet."""

from typing import Annotated, Literal

from calc.base.units import LENGTH
from calc.components.tube_layout import Arrangement, Layout
from calc.inputs.spec import Count, Design, Key, Quantity, Section


class Bolts(Section):
    count: Annotated[int, Count("Bolt holes, evenly spaced and straddling the centre lines", 3, 200)]
    circle: Annotated[float, Quantity(LENGTH, "Diameter of the bolt circle", "40 mm", "4000 mm")]
    hole: Annotated[float, Quantity(LENGTH, "Diameter of a bolt hole", "4 mm", "80 mm")]


class TubeSheetGeometry(Section):
    diameter: Annotated[float | None, Quantity(LENGTH, "Outside diameter", "50 mm", "4000 mm")] = None
    thickness: Annotated[
        float | None, Quantity(LENGTH, "Thickness; a stock plate no thinner than a tube is wide", "2 mm", "300 mm")
    ] = None
    tube_diameter: Annotated[float, Quantity(LENGTH, "Outside diameter of a tube", "5 mm", "120 mm")]
    tube_hole: Annotated[
        float | None, Quantity(LENGTH, "Diameter of a tube hole; 0.2 mm over the tube", "5 mm", "125 mm")
    ] = None
    tube_pitch: Annotated[float | None, Quantity(LENGTH, "Distance between tube centres", "7 mm", "300 mm")] = None
    tube_layout: Annotated[Layout, Key("Tube pattern")] = "triangular"
    tube_limit: Annotated[float | None, Quantity(LENGTH, "Circle that encloses the tubes", "10 mm", "3900 mm")] = None
    tube_count: Annotated[int | None, Count("Tubes; as many as fit when left out", 1, 20000)] = None
    tube_passes: Annotated[Literal[1, 2, 4, 6, 8], Key("Tube passes")] = 1
    lanes: Annotated[
        Arrangement, Key("quadrant: one lane is vertical from four passes up; ribbon: all are horizontal")
    ] = "quadrant"
    lane_width: Annotated[
        float, Quantity(LENGTH, "Least clear width between the tubes of two passes", "3 mm", "100 mm")
    ] = 0.012
    bolts: Annotated[Bolts | None, Key("Bolt holes; none when left out")] = None


class TubeSheetDesign(Design):
    material: Annotated[str, Key("Grade")] = "P265GH"
    geometry: Annotated[TubeSheetGeometry, Key("Dimensions; give the diameter, the tube limit or the tube count")]
