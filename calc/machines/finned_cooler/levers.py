"""The keys that mend each check of a finned cooler."""

from calc.machines.header.levers import header_levers
from calc.machines.plenum.levers import OTHER_FANS
from calc.record.levers import Levers, lowering, raising

# More surface is heavier and resists the air differently, so the tubesheets and the fans follow from it.
_FOLLOWERS = ("geometry.tube_sheet", "geometry.fan", "geometry.fan_count")
_LONGER = raising("geometry.finned_length", *_FOLLOWERS)
_HIGHER = raising("geometry.sections_high", *_FOLLOWERS)
_MORE_UNITS = raising("geometry.units", *_FOLLOWERS)
_MORE_SURFACE = [_LONGER, raising("geometry.sections_deep", "geometry.passes", *_FOLLOWERS), _HIGHER, _MORE_UNITS]
_STRONGER_TUBES = [raising("geometry.tube_wall"), lowering("liquid.design_pressure")]
_LIGHTER_UNITS = [lowering("geometry.finned_length", "geometry.units"), raising("geometry.units")]

LEVERS: Levers = {
    "Duty": [*_MORE_SURFACE, raising("air.flow", *_FOLLOWERS), lowering("duty")],
    "Overdesign": [*_MORE_SURFACE, lowering("overdesign")],
    "Duty at turndown": [*_MORE_SURFACE, raising("turndown")],
    "Pressure drop of the liquid": [_HIGHER, raising("liquid.max_pressure_drop")],
    "Liquid: loss within the inlet pressure": [raising("liquid.pressure"), raising("liquid.design_pressure"), _HIGHER],
    "Pressure drop of the air": [_LONGER, raising("air.max_pressure_drop")],
    "Fans: air flow": [*OTHER_FANS, raising("air.outlet"), lowering("air.flow"), _LONGER, _MORE_UNITS],
    "Fans: clear of stall": [*OTHER_FANS, lowering("geometry.fan_count"), _LONGER],
    "Fans: motor power": [*OTHER_FANS, raising("air.inlet")],
    "Tube: wall": _STRONGER_TUBES,
    "Tightest bend: wall": _STRONGER_TUBES,
    **header_levers("geometry.header_wall", "liquid.design_pressure"),
    "Room for the tubes to grow": [lowering("liquid.design_temperature")],
    "Cross member: bending": [raising("liquid.design_density"), lowering("geometry.sections_high")],
    "Lifting *": [raising("geometry.tube_sheet"), *_LIGHTER_UNITS],
    "Base *": _LIGHTER_UNITS,
    "Centre of gravity off the middle of the slings": [raising("geometry.sections_deep", "geometry.passes")],
    "Tilt before the unit tips over": [lowering("geometry.sections_high")],
}
