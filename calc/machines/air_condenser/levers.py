"""The keys that mend the checks of the air-cooled condenser."""

from calc.components.refrigeration import design_pressures
from calc.record.levers import Levers, changing, lowering, raising


def condenser_levers(geometry: str) -> Levers:
    """`geometry` is the key under which the design file describes the coils."""
    length, fans = f"{geometry}.finned_length", (f"{geometry}.fan", f"{geometry}.fan_count")
    surface = [raising(length), raising(f"{geometry}.coil_count"), raising("cycle.condensing"), lowering("duty")]
    freer_air = [changing(*fans), raising(length), lowering(f"{geometry}.rows"), raising(f"{geometry}.fin_pitch")]
    pressure = [lowering("cycle.high_design_pressure")]
    return {
        "Air-cooled condenser: duty": surface,
        "Air-cooled condenser: overdesign": [*surface, lowering("overdesign")],
        "Air-cooled condenser: surface over need at turndown": [*surface[:3], raising("turndown")],
        "Fans: flow": [lowering("air.flow"), *freer_air],
        "Fans: *": freer_air,
        "Coil tube: wall": [raising(f"{geometry}.tube_wall")],
        "Return bend: *": [raising(f"{geometry}.tube_wall")],
        "Inlet header*": pressure,
        "Outlet header*": pressure,
        "Hot-gas manifold*": pressure,
        "Condensate manifold*": pressure,
        "Condenser stand*": [lowering(length), lowering(f"{geometry}.tubes_per_row"), lowering(f"{geometry}.rows")],
    }


LEVERS: Levers = {**design_pressures.LEVERS, **condenser_levers("geometry")}
