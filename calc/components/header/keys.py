"""Keys that the cooler and its components declare alike."""

from typing import Annotated

from calc.base import units
from calc.inputs.spec import Key, Quantity

DesignPressure = Annotated[float, Quantity(units.GAUGE_PRESSURE, "Design pressure PS", "0.1 bar", "40 bar")]
Corrosion = Annotated[float, Quantity(units.LENGTH, "Corrosion allowance on carbon steel", "0 mm", "3 mm")]
WettedGrade = Annotated[str, Key("Steel of all wetted parts: P235GH, P265GH, 1.4301 or 1.4404")]
