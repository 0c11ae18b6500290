"""A shackle hole in a plate, pulled in the plane of the plate."""

from dataclasses import dataclass

from calc.base.units import GRAVITY
from calc.record import Record
from calc.standards.materials import ROOM_TEMPERATURE, Material

SAFETY_FACTOR = 1.5
_PIN_SHARE = 0.7  # the thinnest shackle pin allowed for, over the hole


@dataclass(frozen=True)
class LiftingHole:
    diameter: float
    ligament: float  # metal above the hole
    thickness: float
    material: Material

    @property
    def proof(self) -> float:
        return self.material.strength("plate", self.thickness, ROOM_TEMPERATURE).proof

    @property
    def allowed_shear(self) -> float:
        return self.proof / 2 / SAFETY_FACTOR

    @property
    def allowed_bearing(self) -> float:
        return 1.5 * self.proof / SAFETY_FACTOR

    def shear(self, mass: float) -> float:
        return mass * GRAVITY / (self.ligament * self.thickness)

    def bearing(self, mass: float) -> float:
        return mass * GRAVITY / (_PIN_SHARE * self.diameter * self.thickness)

    def carries(self, mass: float) -> bool:
        return self.shear(mass) <= self.allowed_shear and self.bearing(mass) <= self.allowed_bearing


def check_lifting_hole(record: Record, name: str, hole: LiftingHole, mass: float) -> None:
    """One hole takes all of `mass`, which covers uneven slings and the jerk of the crane."""
    method = f"Whole weight on one hole, Tresca, safety factor {SAFETY_FACTOR:g}"
    record.step(f"{name}: shear above the hole", "τ", "m g / (h t)", hole.shear(mass), "MPa", method)
    record.at_most(f"{name}: shear", hole.shear(mass), hole.allowed_shear, "MPa", method)
    method = f"EN 1993-1-8 pin bearing, safety factor {SAFETY_FACTOR:g}"
    record.at_most(f"{name}: bearing of the pin", hole.bearing(mass), hole.allowed_bearing, "MPa", method)
