"""The saddles and lifting lugs of a horizontal cylinder. The proportions are our own, in millimetres."""

import math

from calc.base.units import mm
from calc.standards.materials import Material, plate_thickness
from calc.strength.lifting import LiftingHole

SADDLE_WRAP, WEAR_PLATE_WRAP = 120, 140  # degrees
SADDLE_FOOT = 60.0  # The base reaches this far beyond each rib, for the anchor.
_LUG_SIZES = ((20, 8), (26, 12), (36, 15), (46, 20), (56, 25), (66, 30), (76, 40), (90, 50))  # hole, thickness


def saddle_plate(diameter: float) -> float:
    return 6.0 if diameter < 300 else 8.0 if diameter < 600 else 10.0 if diameter < 1000 else 12.0


def base_thickness(diameter: float) -> float:
    return mm(plate_thickness(1.5 * saddle_plate(diameter) / 1000))


def web_width(diameter: float) -> float:
    return 10.0 * math.floor((diameter + 2 * saddle_plate(diameter)) * math.sin(math.radians(SADDLE_WRAP / 2)) / 10)


def anchor_spacing(diameter: float) -> float:
    return web_width(diameter) + 2 * saddle_plate(diameter) + SADDLE_FOOT


def base_length(diameter: float) -> float:
    return anchor_spacing(diameter) + SADDLE_FOOT


def saddle_volume(diameter: float, height: float, width: float) -> float:
    """The steel of one saddle, in mm³. `height` is that of the cylinder's axis."""
    wear_plate = math.radians(WEAR_PLATE_WRAP) * diameter / 2 * width
    web, ribs = web_width(diameter) * (height - 0.43 * diameter), 2 * (width - 20) * (height - diameter / 4)
    return saddle_plate(diameter) * (wear_plate + web + ribs) + base_thickness(diameter) * base_length(diameter) * width


def lug_for(mass: float, metal: Material) -> LiftingHole:
    """The smallest that carries `mass` alone, with as much metal round the hole as the hole is wide."""
    fitting = (size for size in _LUG_SIZES if size[1] <= mm(metal.greatest_thickness("plate")))
    holes = [LiftingHole(hole / 1000, hole / 1000, thickness / 1000, metal) for hole, thickness in fitting]
    return next((hole for hole in holes if hole.carries(mass)), holes[-1])


def lug_outline(hole: LiftingHole) -> tuple[float, float, float]:
    """The radius of the lug's head, the rise of its hole above the pad, and the pad's thickness."""
    return mm(hole.diameter / 2 + hole.ligament), mm(hole.diameter) + 15, 5.0 if mm(hole.thickness) < 15 else 10.0
