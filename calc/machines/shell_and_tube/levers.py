"""The keys that mend each check of a shell-and-tube exchanger."""

from calc.components.exchanger.levers import exchanger_levers, larger_shell
from calc.record.levers import Lever, Levers, changing, lowering, raising


def longer_tubes(geometry: str) -> list[Lever]:
    """With more of the same baffles the pressure drop may be too high, and then they are chosen anew."""
    length, count, spacing = (f"{geometry}.{key}" for key in ("tube_length", "baffle_count", "baffle_spacing"))
    return [raising(length, count), raising(length, count, spacing)]


def fewer_passes(geometry: str) -> Lever:
    return lowering(f"{geometry}.tube_passes", f"{geometry}.partition_thickness")


def stage_levers(geometry: str, shell: str, tube: str, cold_inlet: str) -> Levers:
    """These serve any exchanger that `record_rating` and `check_exchanger` have checked. The arguments are keys."""
    layout = [f"{geometry}.{key}" for key in ("tube_count", "inlet_headroom", "opposite_headroom", "impingement_plate")]
    larger_nozzle = raising(f"{geometry}.shell_nozzle_dn", *layout, f"{geometry}.baffle_count")
    return {
        "Heat balance": [],
        "Coldest wet wall, against ice": [raising(cold_inlet)],
        "Shell side: loss within the inlet pressure": [
            raising(f"{shell}.pressure"),
            raising(f"{geometry}.baffle_spacing", f"{geometry}.baffle_count"),
        ],
        "Tube side: loss within the inlet pressure": [raising(f"{tube}.pressure"), fewer_passes(geometry)],
        "Shell side: coldest wall, against freezing": [raising(f"{tube}.inlet")],
        "Tube side: coldest wall, against freezing": [raising(f"{shell}.inlet")],
        "Velocity in the tubes": [fewer_passes(geometry), larger_shell(geometry)],
        "Head nozzle: ρv²": [raising(f"{geometry}.tube_nozzle_dn")],
        "Shell inlet nozzle, no impingement plate: ρv²": [changing(layout[3], *layout[:3]), larger_nozzle],
        "Shell *ρv²": [larger_nozzle, raising(layout[1], layout[0]), raising(layout[2], layout[0])],
        **exchanger_levers(geometry),
    }


_MORE_HEAT = [*longer_tubes("geometry"), lowering("duty"), larger_shell("geometry")]
LEVERS: Levers = {
    "Duty": _MORE_HEAT,
    "Air outlet temperature": _MORE_HEAT,
    "Overdesign": [*longer_tubes("geometry"), lowering("overdesign")],
    "Outlets at turndown": [*longer_tubes("geometry"), raising("turndown")],
    "Shell side: pressure drop": [
        raising("geometry.baffle_spacing", "geometry.baffle_count"),
        raising("shell_side.max_pressure_drop"),
    ],
    "Tube side: pressure drop": [fewer_passes("geometry"), raising("tube_side.max_pressure_drop")],
    "Shell side: outlet within the design temperature": [raising("shell_side.design_temperature")],
    "Tube side: outlet within the design temperature": [raising("tube_side.design_temperature")],
    **stage_levers("geometry", "shell_side", "tube_side", "tube_side.inlet"),
}
