"""The keys that describe one exchanger's hardware."""

from typing import Annotated, Literal

from calc.base.units import FRACTION, LENGTH
from calc.components.tube_layout import Layout
from calc.inputs.spec import Count, Key, Quantity, Section

HeadKind = Literal["dished", "flat", "cone"]
Drain = Literal["plugged", "G 1/2", "G 3/4", "G 1", "G 1 1/2", "G 2"]


class Materials(Section):
    shell: Annotated[str | None, Key("Grade of the shell; P265GH, or 1.4404 below -10 °C")] = None
    heads: Annotated[str | None, Key("Grade of the heads; P265GH, or 1.4404 below -10 °C")] = None
    tubesheets: Annotated[str | None, Key("Grade of the tubesheets; stainless if shell or heads are")] = None
    tubes: Annotated[str | None, Key("Grade of the tubes; P235GH, or stainless for humid air and below -10 °C")] = None


class Geometry(Section):
    shell_bore: Annotated[float | None, Quantity(LENGTH, "Inside diameter of the shell", "100 mm", "1210 mm")] = None
    shell_wall: Annotated[float | None, Quantity(LENGTH, "Wall of the shell", "2 mm", "60 mm")] = None
    tube_diameter: Annotated[float | None, Quantity(LENGTH, "Outside diameter of a tube", "8 mm", "51 mm")] = None
    tube_wall: Annotated[float | None, Quantity(LENGTH, "Wall of a tube", "0.5 mm", "5 mm")] = None
    tube_length: Annotated[
        float | None, Quantity(LENGTH, "Heated length of a tube, between the tubesheets", "500 mm", "12000 mm")
    ] = None
    tube_pitch: Annotated[float | None, Quantity(LENGTH, "Distance between tube centres", "10 mm", "100 mm")] = None
    tube_layout: Annotated[Layout | None, Key("Tube pattern; triangular when left out")] = None
    tube_limit: Annotated[float | None, Quantity(LENGTH, "Circle that encloses the tubes", "50 mm", "1200 mm")] = None
    tube_count: Annotated[int | None, Count("Tubes; as many as fit when left out", 1, 6000)] = None
    tube_passes: Annotated[Literal[1, 2, 4, 6, 8] | None, Key("Tube passes")] = None
    inlet_headroom: Annotated[
        float | None, Quantity(LENGTH, "Height kept free of tubes at the shell's inlet", "0 mm", "600 mm")
    ] = None
    opposite_headroom: Annotated[
        float | None, Quantity(LENGTH, "Height kept free of tubes opposite the shell's inlet", "0 mm", "600 mm")
    ] = None
    impingement_plate: Annotated[bool | None, Key("Plate at the shell's inlet; fitted when needed if left out")] = None
    baffle_spacing: Annotated[float | None, Quantity(LENGTH, "Baffle pitch, centre to centre", "30 mm", "3000 mm")] = (
        None
    )
    baffle_count: Annotated[int | None, Count("Baffles; an even number puts the shell inlet below", 1, 200)] = None
    baffle_cut: Annotated[float | None, Quantity(FRACTION, "Window height over shell bore", "15 %", "40 %")] = None
    baffle_diameter: Annotated[float | None, Quantity(LENGTH, "Diameter of a baffle", "90 mm", "1210 mm")] = None
    baffle_hole: Annotated[float | None, Quantity(LENGTH, "Tube hole in a baffle", "8 mm", "54 mm")] = None
    sealing_strips: Annotated[int, Count("Pairs of strips that block the gap round the bundle", 0, 6)] = 0
    shell_nozzle_dn: Annotated[int | None, Count("Nominal size of the shell's nozzles", 15, 800)] = None
    tube_nozzle_dn: Annotated[int | None, Count("Nominal size of the heads' nozzles", 15, 800)] = None
    heads: Annotated[HeadKind | None, Key("Form of the heads; cones are for one pass")] = None
    head_wall: Annotated[float | None, Quantity(LENGTH, "Wall of a head's cylinder", "2 mm", "60 mm")] = None
    end_thickness: Annotated[
        float | None, Quantity(LENGTH, "Thickness of a head's dished end, flat end or cone", "2 mm", "150 mm")
    ] = None
    tubesheet_thickness: Annotated[float | None, Quantity(LENGTH, "Thickness of a tubesheet", "10 mm", "150 mm")] = None
    expansion_joint: Annotated[bool | None, Key("Bellows in the shell; fitted when needed if left out")] = None
    expansion_travel: Annotated[
        float | None, Quantity(LENGTH, "Travel either way for which the bellows are ordered", "1 mm", "200 mm")
    ] = None
    partition_thickness: Annotated[
        float | None, Quantity(LENGTH, "Thickness of a pass partition", "3 mm", "150 mm")
    ] = None
    shell_drain: Annotated[Drain | None, Key("Largest thread of the shell's condensate drains, or plugged")] = None
    head_drain: Annotated[
        Drain | None, Key("The same for the heads; with a thread, the flow falls through the passes")
    ] = None

    @property
    def is_fixed(self) -> bool:
        """The surface is given, so it is rated, and not refused if it misses a limit."""
        return bool(self.shell_bore and self.tube_length)

    @property
    def is_settled(self) -> bool:
        """Nothing is left that a pressure drop would decide."""
        return self.is_fixed and bool(self.tube_passes and (self.baffle_spacing or self.baffle_count))

    @property
    def limits_strength(self) -> bool:
        """Something is given that sizing would otherwise choose to pass a check of strength."""
        walls = self.shell_wall, self.head_wall, self.tube_wall, self.partition_thickness
        return any((*walls, self.end_thickness, self.tubesheet_thickness, self.expansion_joint is False))
