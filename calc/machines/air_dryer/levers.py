"""The keys that mend each check of a dryer."""

from calc.machines.shell_and_tube.levers import fewer_passes, longer_tubes, stage_levers
from calc.record.levers import Levers, lowering, of_component, raising

_PRECOOLER, _COOLER = "geometry.precooler", "geometry.cooler"
LEVERS: Levers = {
    "Pressure dew point": [*longer_tubes(_COOLER), raising("air.dew_point")],
    "Air outlet temperature": [*longer_tubes(_PRECOOLER), lowering("air.outlet")],
    "Overdesign": [*longer_tubes(_COOLER), *longer_tubes(_PRECOOLER), lowering("overdesign")],
    "Outlets at turndown": [*longer_tubes(_COOLER), *longer_tubes(_PRECOOLER), raising("turndown")],
    "Air: pressure drop": [raising("air.max_pressure_drop")],
    "Water: pressure drop": [fewer_passes(_COOLER), raising("water.max_pressure_drop")],
    "Heat balance of the dryer": [],
    "* pipe: misfit of its flanges": [],
    "Pipes, *": [lowering("air.design_pressure")],
    **of_component("Precooler", stage_levers(_PRECOOLER, "air", "air", "water.inlet")),
    **of_component("Cooler", stage_levers(_COOLER, "air", "water", "water.inlet")),
}
