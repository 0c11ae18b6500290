"""Which keys mend which check of a cooling plant."""

from dataclasses import replace

from calc.machines.finned_cooler.levers import LEVERS as OF_THE_FINNED_COOLER
from calc.machines.transformer_cooling.coolers import in_our_keys
from calc.record.levers import Lever, Levers, changing, lowering, of_component, raising

# Other radiators make other rows, under which the fans are spread anew.
_FANS = ("radiators.fan", "radiators.fans_per_row")
_COOLER_FANS = ("coolers.fan", "coolers.fan_count", "coolers.air_flow", "coolers.tube_sheet")
_MORE_COOLING = [
    raising("radiators.count"),
    raising("radiators.count", *_FANS, "pump", "pump_duty"),
    raising("coolers.finned_length"),
    raising("coolers.finned_length", *_COOLER_FANS, "pump", "pump_duty"),
]
_LIGHTER = [raising("radiators.design_density"), lowering("radiators.plates"), lowering("radiators.length")]
_LESS_PRESSURE = [lowering("design_pressure")]


def _in_our_keys(lever: Lever) -> Lever | None:
    """The cooler's duty and streams follow from the transformer, and so are no keys here."""
    own = ("coolers.", "design_")
    key, frees = in_our_keys(lever.key), tuple(key for key in map(in_our_keys, lever.frees) if key.startswith(own))
    return replace(lever, key=key, frees=frees) if key.startswith(own) else None


_OF_THE_COOLER = {
    pattern: list(filter(None, map(_in_our_keys, levers))) or ([raising("coolers.units")] if levers else [])
    for pattern, levers in OF_THE_FINNED_COOLER.items()
}

LEVERS: Levers = {
    **of_component("Cooler", _OF_THE_COOLER),
    "Top-oil rise": [*_MORE_COOLING, raising("limits.top_oil")],
    "Winding *: rise of the oil leaving it": [*_MORE_COOLING, raising("limits.top_oil")],
    "Winding *: mean rise": [*_MORE_COOLING, raising("limits.mean_winding")],
    "Winding *: hot-spot rise": [*_MORE_COOLING, raising("limits.hot_spot")],
    "Overdesign": [*_MORE_COOLING, lowering("overdesign")],
    "Winding *: duct velocity against*": [raising("pipework.loss_coefficient"), changing("pump"), raising("oil_rise")],
    "Winding *: duct velocity for cooling": [changing("pump"), lowering("pipework.loss_coefficient")],
    "Pump as ordered: *": [changing("pump_duty")],
    "Pump: flow*": [changing("pump"), raising("pipework.bore", "radiators.collector_dn"), raising("oil_rise")],
    "Working pressure*": [raising("design_pressure")],
    "Top oil against design temperature": [raising("design_temperature"), *_MORE_COOLING],
    "Heat run: top-oil rise": [raising("limits.top_oil")],
    "Heat run: mean rise*": [raising("limits.mean_winding")],
    "Heat run: hot-spot rise*": [raising("limits.hot_spot")],
    "Slotted bottom header: *": _LIGHTER,
    "Rail: *": _LIGHTER,
    "Cross beam: *": _LIGHTER,
    "Leg: *": _LIGHTER[1:],
    "Radiator's lifting eye: *": _LIGHTER[1:],
    "Collectors' lifting eye: *": [lowering("radiators.collector_dn")],
    "Filled radiator against*": [],
    "Radiator plate: *": _LESS_PRESSURE,
    "Radiator branch*": _LESS_PRESSURE,
    "Radiator flange*": _LESS_PRESSURE,
    "Header end*": _LESS_PRESSURE,
    "Collector*": _LESS_PRESSURE,
}
# The checks made on the model of a cooler bear no heading.
LEVERS = {**LEVERS, **{pattern: levers for pattern, levers in _OF_THE_COOLER.items() if pattern not in LEVERS}}
