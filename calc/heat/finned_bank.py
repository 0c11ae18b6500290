"""Air across a staggered bank of tubes with plate fins. Re and Nu are on the tube's outside diameter."""

import math
from dataclasses import dataclass

_VDI_STAGGERED = {1: 0.2, 2: 0.33, 3: 0.36}  # by rows; 0.38 from four on


@dataclass(frozen=True)
class PlateFinBank:
    """Areas are per metre of one tube."""

    tube_diameter: float
    pitch_across: float  # across the air flow
    pitch_along: float
    fin_thickness: float
    fin_pitch: float

    @property
    def fin_area(self) -> float:
        return 2 * (self.pitch_across * self.pitch_along - math.pi * self.tube_diameter**2 / 4) / self.fin_pitch

    @property
    def bare_area(self) -> float:
        return math.pi * self.tube_diameter

    @property
    def open_share(self) -> float:
        """The part of the length that fins leave free."""
        return 1 - self.fin_thickness / self.fin_pitch

    @property
    def root_area(self) -> float:
        return self.bare_area * self.open_share

    @property
    def area(self) -> float:
        return self.fin_area + self.root_area

    @property
    def area_ratio(self) -> float:
        return self.area / self.bare_area

    @property
    def free_flow_ratio(self) -> float:
        """Narrowest section, across or diagonal, over the face area."""
        diagonal = math.hypot(self.pitch_across / 2, self.pitch_along)
        gap = min(self.pitch_across - self.tube_diameter, 2 * (diagonal - self.tube_diameter))
        return gap / self.pitch_across * self.open_share

    @property
    def fin_radius(self) -> float:
        """This is the radius of a round fin with the same area."""
        return math.sqrt(self.pitch_across * self.pitch_along / math.pi)

    def fin_efficiency(self, film: float, conductivity: float) -> float:
        return round_fin_efficiency(self.tube_diameter / 2, self.fin_radius, self.fin_thickness, conductivity, film)

    def film_on_bare_tube(self, film: float, fin_efficiency: float) -> float:
        """The coefficient that a bare tube would need to pass the same heat."""
        return film * (fin_efficiency * self.fin_area + self.root_area) / self.bare_area


def round_fin_efficiency(root: float, tip: float, thickness: float, conductivity: float, film: float) -> float:
    """Exact solution for an annular fin between two radii, with an insulated tip (Gardner)."""
    from scipy.special import i0e, i1e, k0e, k1e

    decay = math.sqrt(2 * film / (conductivity * thickness))
    inner, outer = decay * root, decay * tip
    damping = math.exp(2 * (inner - outer))  # the scaled Bessel functions cannot overflow
    gradient = (i1e(outer) * k1e(inner) - damping * k1e(outer) * i1e(inner)) / (
        i1e(outer) * k0e(inner) + damping * k1e(outer) * i0e(inner)
    )
    return float(2 * inner * gradient / (outer**2 - inner**2))


def vdi_constant(rows: int, *, staggered: bool = True) -> float:
    if staggered:
        return _VDI_STAGGERED.get(rows, 0.38)
    return 0.22 if rows >= 4 else 0.2


def vdi_nusselt(reynolds: float, prandtl: float, area_ratio: float, rows: int, *, staggered: bool = True) -> float:
    """Finned bank (VDI Heat Atlas M1), Re in the narrowest section: Re 1e3 to 1e5, A/A_0 from 5 to 30."""
    return vdi_constant(rows, staggered=staggered) * reynolds**0.6 * area_ratio**-0.15 * prandtl ** (1 / 3)


def hausen_nusselt(reynolds: float, prandtl: float, wall_prandtl: float, bank: PlateFinBank) -> float:
    """Staggered bare tubes (Hausen), Re between the tubes as if there were no fins. Optimistic for a finned bank."""
    arrangement = 1 + 0.1 * bank.pitch_across / bank.tube_diameter + 0.34 * bank.tube_diameter / bank.pitch_along
    return 0.35 * arrangement * reynolds**0.57 * prandtl**0.31 * (prandtl / wall_prandtl) ** 0.25


def esdu_loss_coefficient(reynolds: float, bank: PlateFinBank, rows: int) -> float:
    """Velocity heads of the narrowest section lost in a staggered high-fin bank (ESDU 86022): Re 5e3 to 5e4."""
    per_row = (
        4.567
        * reynolds**-0.242
        * bank.area_ratio**0.504
        * (bank.pitch_across / bank.tube_diameter) ** -0.376
        * (bank.pitch_along / bank.tube_diameter) ** -0.546
    )
    return 1 + bank.free_flow_ratio**2 + rows * per_row
