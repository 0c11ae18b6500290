"""The keys that mend the checks of the chiller."""

from calc.components.refrigeration import design_pressures
from calc.machines.air_condenser import levers as coils
from calc.machines.dx_evaporator.levers import evaporator_levers
from calc.machines.plate_condenser import levers as plates
from calc.record.levers import Levers, lowering, raising

_HIGH, _LOW = [lowering("cycle.high_design_pressure")], [lowering("cycle.low_design_pressure")]

LEVERS: Levers = {
    **design_pressures.LEVERS,
    **evaporator_levers("evaporator"),
    **coils.condenser_levers("air_condenser"),
    **plates.condenser_levers("plate_condenser", "heat_recovery", "heat_recovery.duty", "heat_recovery.condensing"),
    "Compressors: swept volume": [raising("compressors.swept_volume", "compressors.relief_seat")],
    "Compressors: power": [raising("compressors.power")],
    "Suction *": _LOW,
    "Evaporator feed line: *": _LOW,
    "Discharge *": _HIGH,
    "Liquid line: *": _HIGH,
    "Expansion valve: *": [raising("cycle.condensing"), lowering("cycle.evaporating")],
    "Receiver: fill *": [raising("receiver.length"), raising("receiver.shell_dn")],
    "Receiver*": [lowering("receiver.shell_dn"), *_HIGH],
    "RV1: *": [lowering("receiver.length"), lowering("receiver.shell_dn")],
    "RV2: *": [raising("lines.suction_dn"), raising("cycle.low_design_pressure")],
    "RV3: flow area *": [raising("compressors.relief_seat"), lowering("compressors.swept_volume")],
    "RV3: *": [lowering("compressors.relief_seat")],
    "Base frame*": [lowering("evaporator.tube_length", "evaporator.baffle_count"), lowering("compressors.count")],
}
