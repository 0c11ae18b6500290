"""Which keys mend which check of a boiler."""

from calc.machines.boiler_body.levers import LEVERS as OF_THE_BODY
from calc.record.levers import Levers, changing, lowering, raising

# Longer tubes lose more draught, so the fan must be free to follow them.
_FAN = ("flue_fan", "equipment.flue_fan_flow", "equipment.flue_fan_pressure")
_LONGER, _MORE_ROWS = raising("geometry.tube_length"), raising("geometry.tube_rows")
_MORE_SURFACE = [_LONGER, _MORE_ROWS, raising("geometry.passes"), raising("geometry.tube_length", *_FAN)]

LEVERS: Levers = {
    "Heat output": [raising("fuel.rate"), lowering("output")],
    "Efficiency for class *": [*_MORE_SURFACE, lowering("boiler_class"), lowering("excess_air")],
    "Overdesign": [*_MORE_SURFACE, lowering("overdesign"), lowering("boiler_class")],
    "Heat released in the flame zone": [_LONGER, raising("geometry.furnace_height"), lowering("output")],
    "Lining of *": [changing("equipment.lining"), raising("excess_air")],
    "Casing *": [raising("insulation.wool")],
    "Front door *": [raising("insulation.front_door"), raising("excess_air")],
    "Front plate *": [raising("excess_air")],
    "Rear door: *": [raising("insulation.rear_doors")],
    "Ash door: *": [raising("insulation.rear_doors")],
    "Heat balance: *": [lowering("geometry.tube_length")],
    "Stack above the dew point": [lowering("geometry.tube_length"), raising("water.return_temperature")],
    "Gas-side loss against the draught": [changing("flue_fan"), _MORE_ROWS, raising("draught_limit")],
    "Gas-side loss with a flue fan": [_MORE_ROWS, lowering("geometry.passes"), lowering("output")],
    "Hopper: *": [raising("equipment.hopper_wall"), lowering("fuel.hopper_time")],
    "Fuel screw: *": [raising("equipment.fuel_screw_speed"), raising("fuel.bulk_density")],
    "Ash screw: *": [raising("equipment.ash_screw_speed")],
    "Air fans: flow": [raising("equipment.air_fan_flow")],
    "Flue fan: flow": [raising("equipment.flue_fan_flow")],
    "Flue fan: pressure": [raising("equipment.flue_fan_pressure")],
    **OF_THE_BODY,
}
