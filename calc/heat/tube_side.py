"""Single-phase flow in a round tube. `slenderness` is bore over heated length."""

import math

from calc.base.solve import root

LAMINAR_LIMIT = 2300.0
TURBULENT_LIMIT = 1e4
_FRICTION_TURBULENT = 4000.0


def laminar_nusselt(reynolds: float, prandtl: float, slenderness: float) -> float:
    """Mean value for developing flow at a constant wall temperature (VDI Heat Atlas G1)."""
    graetz = reynolds * prandtl * slenderness
    thermal = 1.615 * graetz ** (1 / 3)
    hydraulic = (2 / (1 + 22 * prandtl)) ** (1 / 6) * math.sqrt(graetz)
    return (3.66**3 + 0.7**3 + (thermal - 0.7) ** 3 + hydraulic**3) ** (1 / 3)


def turbulent_nusselt(reynolds: float, prandtl: float, slenderness: float) -> float:
    """Gnielinski (VDI Heat Atlas G1): Re 1e4 to 1e6, Pr 0.1 to 1000."""
    eighth = (1.8 * math.log10(reynolds) - 1.5) ** -2 / 8
    developed = eighth * reynolds * prandtl / (1 + 12.7 * math.sqrt(eighth) * (prandtl ** (2 / 3) - 1))
    return developed * (1 + slenderness ** (2 / 3))


def tube_nusselt(reynolds: float, prandtl: float, slenderness: float) -> float:
    """Laminar to turbulent without a jump: a straight line from Re 2300 to 1e4 (VDI Heat Atlas G1)."""
    if reynolds <= LAMINAR_LIMIT:
        return laminar_nusselt(reynolds, prandtl, slenderness)
    if reynolds >= TURBULENT_LIMIT:
        return turbulent_nusselt(reynolds, prandtl, slenderness)
    share = (reynolds - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT)
    laminar = laminar_nusselt(LAMINAR_LIMIT, prandtl, slenderness)
    return laminar + share * (turbulent_nusselt(TURBULENT_LIMIT, prandtl, slenderness) - laminar)


def gnielinski_simple_nusselt(reynolds: float, prandtl: float, slenderness: float) -> float:
    """Gnielinski's short form for liquids: Re 3e3 to 1e6, Pr 1.5 to 500. Negative below Re 650."""
    return 0.012 * (reynolds**0.87 - 280) * prandtl**0.4 * (1 + slenderness ** (2 / 3))


def gnielinski_simple_onset(prandtl: float, slenderness: float) -> float:
    """The Reynolds number at which the short form overtakes the laminar value."""

    def lead(reynolds: float) -> float:
        laminar = laminar_nusselt(min(reynolds, LAMINAR_LIMIT), prandtl, slenderness)
        return gnielinski_simple_nusselt(reynolds, prandtl, slenderness) - laminar

    return root(lead, 600, 1e6, what="the onset of turbulence")


def liquid_wall_factor(prandtl: float, wall_prandtl: float) -> float:
    """Multiplies Nu for the change of viscosity towards the wall: Pr/Pr_wall from 0.1 to 10."""
    return (prandtl / wall_prandtl) ** 0.11


def friction_factor(reynolds: float, relative_roughness: float) -> float:
    """Darcy factor: 64/Re, Colebrook from Re 4000, and a straight line between."""
    if reynolds <= LAMINAR_LIMIT:
        return 64 / reynolds
    from fluids.friction import Clamond

    turbulent = Clamond(max(reynolds, _FRICTION_TURBULENT), relative_roughness)
    share = min((reynolds - LAMINAR_LIMIT) / (_FRICTION_TURBULENT - LAMINAR_LIMIT), 1.0)
    return (1 - share) * 64 / LAMINAR_LIMIT + share * turbulent


def velocity_head(density: float, velocity: float) -> float:
    return density * velocity**2 / 2
