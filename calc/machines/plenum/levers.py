"""The keys that mend each check of a plenum."""

from calc.record.levers import Levers, changing, lowering, raising

OTHER_FANS = [changing("geometry.fan"), changing("geometry.fan", "geometry.fan_count")]

LEVERS: Levers = {
    "Fans: air flow": [*OTHER_FANS, raising("geometry.fan_count"), lowering("air.flow")],
    "Fans: clear of stall": [*OTHER_FANS, lowering("geometry.fan_count"), lowering("air.pressure_drop")],
    "Fans: motor power": [*OTHER_FANS, raising("air.temperature")],
}
