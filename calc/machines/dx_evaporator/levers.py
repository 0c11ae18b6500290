"""The keys that mend the checks of the evaporator."""

from calc.components.exchanger.levers import exchanger_levers
from calc.components.refrigeration import design_pressures
from calc.record.levers import Levers, changing, lowering, of_component, raising


def evaporator_levers(geometry: str) -> Levers:
    """`geometry` is the key under which the design file describes the evaporator."""
    longer = raising(f"{geometry}.tube_length", f"{geometry}.baffle_count")
    surface = [longer, lowering("cycle.evaporating"), lowering("cycle.superheat"), lowering("duty")]
    warmer = [raising("cycle.evaporating"), raising("chilled_water.outlet"), changing("chilled_water.fluid")]
    own = {
        "duty": surface,
        "overdesign": [*surface, lowering("overdesign")],
        "surface over need at turndown": [*surface[:2], raising("turndown")],
        "coldest tube wall": warmer,
    }
    return of_component("Evaporator", {**own, **exchanger_levers(geometry)})


LEVERS: Levers = {**design_pressures.LEVERS, **evaporator_levers("geometry")}
