"""Flat plates held by welded stays on a rectangular grid. Thicknesses are without allowances."""

import math

METHOD = "Stayed flat plate, AD 2000 B5 form with C = 0.4"
WELD_METHOD = "Welded-in stay, AD 2000 B5 form with S = 1.8"
_WELDED_STAY = 0.4
_WELD_SAFETY = 1.8


def stayed_thickness(pressure: float, one_pitch: float, other_pitch: float, stress: float) -> float:
    return _WELDED_STAY * math.hypot(one_pitch, other_pitch) * math.sqrt(pressure / stress)


def widest_square_pitch(pressure: float, thickness: float, stress: float) -> float:
    return thickness / stayed_thickness(pressure, 1, 1, stress)


def stay_force(pressure: float, one_pitch: float, other_pitch: float) -> float:
    """Each stay of a rectangular grid carries one whole cell."""
    return pressure * one_pitch * other_pitch


def stay_weld_throat(force: float, diameter: float, stress: float) -> float:
    return 0.4 * force * _WELD_SAFETY / (diameter * stress)


def weld_shear(force: float, perimeter: float, throat: float) -> float:
    return force / (perimeter * throat)
