"""A slightly oval tube under outside pressure, AD 2000 B6. For D_o/D_i up to 1.2 and D_o/L up to 5."""

from calc.standards.materials import POISSON

METHOD = "AD 2000 B6 form, ovality 1.5 %"
_BUCKLING_SAFETY, _YIELD_SAFETY = 3.0, 1.6
_OVALITY = 0.015


def allowed_against_buckling(diameter: float, wall: float, modulus: float) -> float:
    """`wall` is what the allowances leave."""
    return 2 * modulus * (wall / diameter) ** 3 / (_BUCKLING_SAFETY * (1 - POISSON**2))


def allowed_against_yield(diameter: float, wall: float, length: float, proof: float) -> float:
    bending = 1.5 * _OVALITY * (1 - 0.2 * diameter / length) * diameter / wall
    return 2 * proof / _YIELD_SAFETY * wall / diameter / (1 + bending)
