"""Keys of a boiler body."""

from typing import Annotated

from calc.base.units import POWER
from calc.components.boiler_body.keys import BodyGeometry, BodyMaterials, Water
from calc.inputs.machine import MachineDesign
from calc.inputs.spec import Key, Quantity


class BoilerBodyDesign(MachineDesign):
    output: Annotated[float, Quantity(POWER, "Nominal heat output", "15 kW", "300 kW")]
    water: Annotated[Water, Key("The heating water")] = Water()
    materials: Annotated[BodyMaterials, Key("Steels of the body")] = BodyMaterials()
    geometry: Annotated[BodyGeometry, Key("Dimensions of the body; what is left out is chosen")] = BodyGeometry()
