"""The keys that mend the checks of an exchanger's strength and tube supports."""

from calc.record.levers import Lever, Levers, changing, lowering, raising

_FOLLOW_THE_BORE = "shell_wall tube_limit tube_count baffle_diameter head_wall end_thickness tubesheet_thickness"


def larger_shell(geometry: str) -> Lever:
    return raising(f"{geometry}.shell_bore", *(f"{geometry}.{key}" for key in _FOLLOW_THE_BORE.split()))


def exchanger_levers(geometry: str) -> Levers:
    """`geometry` is the key under which the design file describes this exchanger."""

    def more(name: str, *frees: str) -> list[Lever]:
        return [raising(f"{geometry}.{name}", *(f"{geometry}.{each}" for each in frees))]

    def less(name: str, *frees: str) -> list[Lever]:
        return [lowering(f"{geometry}.{name}", *(f"{geometry}.{each}" for each in frees))]

    closer_baffles = [*less("baffle_spacing", "baffle_count"), *more("baffle_count", "baffle_spacing")]
    wider_baffles = [*more("baffle_spacing", "baffle_count"), *less("baffle_count", "baffle_spacing")]
    joint, sheet = changing(f"{geometry}.expansion_joint"), more("tubesheet_thickness")
    return {
        "Shell: wall": more("shell_wall"),
        "Shell between the saddles*": [*more("shell_wall"), *less("tube_length", "baffle_count")],
        "Shell * flange *": less("shell_nozzle_dn"),
        "Shell *: wall": less("shell_nozzle_dn"),
        "Shell *: opening reinforcement": [*more("shell_wall"), *less("shell_nozzle_dn")],
        "Head: wall": more("head_wall"),
        "Head flange *": less("shell_bore", *_FOLLOW_THE_BORE.split()),
        "Head * flange *": less("tube_nozzle_dn"),
        "Head *: wall": less("tube_nozzle_dn"),
        "Head *: opening reinforcement": [*more("head_wall"), *less("tube_nozzle_dn")],
        "* end: thickness": more("end_thickness"),
        "Cone: *": [*more("end_thickness"), *more("head_wall")],
        "Pass partition: thickness": more("partition_thickness"),
        "Tube: wall": more("tube_wall"),
        "Tube, at *": more("tube_wall"),
        "Tubesheet: *": [*sheet, joint],
        "Differential expansion and pressure: shell*": [joint, *sheet, *more("shell_wall")],
        "Differential expansion and pressure: tubes*": [joint, *sheet, *more("tube_wall"), *closer_baffles],
        "Tube joint, *": [*sheet, joint, *more("tube_wall")],
        "Expansion joint: travel": more("expansion_travel"),
        "Unsupported tube span": closer_baffles,
        "Vibration: *": [*closer_baffles, *wider_baffles, larger_shell(geometry), *more("tube_wall")],
        "Lifting lug: *": less("tube_length", "baffle_count"),
    }
