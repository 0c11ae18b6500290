"""Bending of beams and buckling of legs in the frames that carry a machine. The factors are our own rules."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from calc.base.units import GRAVITY
from calc.record import Record
from calc.standards.materials import ROOM_TEMPERATURE, Material

BUCKLING_SAFETY = 3.0
_YIELD_SAFETY = 1.5
_HOIST_FACTOR = 1.5
_UNEVEN_LEGS = 1.25


@dataclass(frozen=True)
class HollowSection:
    """It is rectangular and stands upright. Its sizes are in millimetres, and all else is in SI."""

    height: float
    width: float
    wall: float

    @property
    def inertia(self) -> float:
        hollow = (self.width - 2 * self.wall) * (self.height - 2 * self.wall) ** 3
        return 1e-12 * (self.width * self.height**3 - hollow) / 12

    @property
    def modulus(self) -> float:
        return 2000 * self.inertia / self.height

    @property
    def area(self) -> float:
        return 2e-6 * self.wall * (self.height + self.width - 2 * self.wall)


def allowed_bending_stress(steel: Material, thickness: float = 0.016) -> float:
    return steel.strength("plate", thickness, ROOM_TEMPERATURE).proof / _YIELD_SAFETY


def allowed_strut_load(steel: Material, inertia: float, buckling_length: float) -> float:
    """Euler's load over the safety factor."""
    return math.pi**2 * steel.modulus(ROOM_TEMPERATURE) * inertia / buckling_length**2 / BUCKLING_SAFETY


def check_legs(
    record: Record, name: str, steel: Material, leg: HollowSection, height: float, pairs: int, mass: float
) -> None:
    """Each inner pair of legs carries one bay, and each of only two pairs half of it."""
    load = _UNEVEN_LEGS * mass * GRAVITY / (2 * max(pairs - 1, 2))
    method = f"Euler, leg free to sway, safety factor {BUCKLING_SAFETY:g}"
    record.at_most(f"{name}: load on a leg", load, allowed_strut_load(steel, leg.inertia, 2 * height), "kN", method)


def lifted_frame_stress(steel: Material, beam: HollowSection, length: float, mass: float) -> float:
    """Of three long beams hung at their ends, the middle one takes half of `mass` and of their own weight."""
    weight = (mass / 2 + 1.5 * beam.area * steel.density * length) * GRAVITY
    return _HOIST_FACTOR * weight * length / 8 / beam.modulus


def bearer_moment(loads: Iterable[tuple[float, float]]) -> float:
    """The worst among bearers of these masses and spans, each with its whole load in the middle."""
    return max(_HOIST_FACTOR * mass * GRAVITY * span / 4 for mass, span in loads)


def check_bending(record: Record, name: str, steel: Material, stress: float) -> None:
    method = f"Simple beam, load × {_HOIST_FACTOR:g}, yield / {_YIELD_SAFETY:g}"
    record.at_most(name, stress, allowed_bending_stress(steel), "MPa", method)
