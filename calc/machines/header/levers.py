"""The keys that mend each check of a header."""

from calc.record.levers import Levers, changing, lowering, raising


def header_levers(wall: str, pressure: str) -> Levers:
    """The cooler has other keys for the header's wall and for the design pressure."""
    otherwise = [changing("material"), lowering(pressure)]
    return {
        "Header: wall*": [raising(wall), *otherwise],
        "End plate: thickness": [raising("geometry.end_plate"), *otherwise],
        "Nozzle: *": [raising(wall), lowering("geometry.nozzle_dn"), *otherwise],
        "Flange *: pressure": [raising("geometry.flange_pn"), lowering(pressure)],
    }


LEVERS = header_levers("geometry.wall", "design_pressure")
