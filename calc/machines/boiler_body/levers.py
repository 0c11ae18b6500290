"""Which keys mend which check of a boiler body."""

from calc.record.levers import Levers, changing, lowering, raising

_PRESSURE = lowering("water.design_pressure")
_PLATE, _PITCH = raising("geometry.plate_thickness"), lowering("geometry.stay_pitch")

LEVERS: Levers = {
    "Plates: least wall*": [_PLATE],
    "Tube sheets: thickness": [_PLATE, raising("geometry.tube_columns"), _PRESSURE],
    "Tubes: *": [raising("geometry.tube_wall"), _PRESSURE],
    "Tube welds: *": [_PRESSURE],
    "Stay*": [raising("geometry.stay_diameter"), _PITCH, _PRESSURE],
    "Plate seams: *": [_PITCH, _PRESSURE],
    "Flow and return pipes*": [_PRESSURE],
    "Flanges *": [_PRESSURE],
    "*: thickness": [_PLATE, _PITCH, changing("materials.plate"), _PRESSURE],
    "Water velocity in the connections": [raising("water.connection_dn"), lowering("water.return_temperature")],
    "Lifting lug: *": [lowering("geometry.tube_length"), lowering("geometry.tube_rows")],
}
