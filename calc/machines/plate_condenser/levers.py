"""The keys that mend the checks of the plate condenser."""

from calc.components.refrigeration import design_pressures
from calc.record.levers import Levers, lowering, raising


def condenser_levers(geometry: str, water: str, duty: str, condensing: str) -> Levers:
    """The arguments are the keys under which the design file has each."""
    plates, narrower = raising(f"{geometry}.plate_count"), [lowering(f"{geometry}.plate_width")]
    surface = [plates, raising(f"{geometry}.plate_length"), raising(condensing), lowering(duty)]
    lighter = [lowering(f"{geometry}.plate_count"), *narrower]
    return {
        "Plate condenser: duty": surface,
        "Plate condenser: overdesign": [*surface, lowering("overdesign")],
        "Plate condenser: surface over need at turndown": [*surface[:3], raising("turndown")],
        "Plate condenser: pinch": [
            raising(condensing),
            lowering(f"{water}.outlet"),
            lowering(f"{water}.inlet"),
            plates,
        ],
        "Plate condenser: design temperature of the water": [raising(f"{water}.design_temperature")],
        "Plate condenser, water *": [lowering(f"{water}.design_pressure")],
        "Plate condenser, * nozzle: wall": [lowering("cycle.high_design_pressure")],
        "Plate condenser, lifting hole: *": lighter,
        "Frame plate: *": narrower,
        "Tie bolts: stress": narrower,
        "Guide bar: *": lighter,
        "Column: *": lighter,
    }


LEVERS: Levers = {**design_pressures.LEVERS, **condenser_levers("geometry", "water", "duty", "cycle.condensing")}
