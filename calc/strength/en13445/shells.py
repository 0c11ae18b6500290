"""Cylinders and cones, EN 13445-3 clauses 7 and 8. Thicknesses are without allowances."""

import math

from calc.base.solve import root
from calc.standards.materials import POISSON, interpolate

# Figure 8.5-5: collapse pressure over yield pressure, against elastic buckling pressure over yield pressure.
_ELASTIC_RATIO = (0, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7)
_COLLAPSE_RATIO = (0, 0.5, 0.605, 0.68, 0.72, 0.755, 0.803, 0.836, 0.861, 0.879, 0.914, 0.935, 0.959)


def cylinder_thickness(pressure: float, outside_diameter: float, stress: float, joint: float = 1.0) -> float:
    """7.4.2; holds up to a wall of 0.16 outside diameters."""
    return pressure * outside_diameter / (2 * stress * joint + pressure)


def axial_stress(pressure: float, moment: float, bore: float, thickness: float) -> float:
    """The pull of the pressure and of a bending moment along a thin cylinder."""
    return (pressure * bore / 4 + moment / (math.pi / 4 * bore**2)) / thickness


def cone_thickness(pressure: float, bore: float, half_angle: float, stress: float, joint: float = 1.0) -> float:
    """7.6.4, with the bore at the large end."""
    return pressure * bore / ((2 * stress * joint - pressure) * math.cos(half_angle))


def cone_junction_thickness(pressure: float, mean_diameter: float, half_angle: float, stress: float) -> float:
    """7.6.6: the large end of a cone joined to a cylinder of the same wall, without a knuckle."""
    membrane = pressure * mean_diameter / (2 * stress)
    slope = math.tan(half_angle) / (1 + 1 / math.sqrt(math.cos(half_angle)))

    def needed(thickness: float) -> float:
        return membrane * max(math.sqrt(mean_diameter / thickness) * slope / 3 - 0.15, 0.1)

    return root(lambda trial: trial - needed(trial), 0.09 * membrane, membrane, what="a cone's wall", widen=True)


def cone_small_end_pressure(
    mean_diameter: float, half_angle: float, cylinder_wall: float, cone_wall: float, stress: float
) -> float:
    """7.6.8: what the junction of a cone's small end with a cylinder may hold."""
    s, cosine = cone_wall / cylinder_wall, math.cos(half_angle)
    if s < 1:
        tau = s * math.sqrt(s / cosine) + math.sqrt((1 + s**2) / 2)
    else:
        tau = 1 + math.sqrt(s * (1 + s**2) / (2 * cosine))
    beta = 0.4 * math.sqrt(mean_diameter / cylinder_wall) * math.tan(half_angle) / tau + 0.5
    return 2 * stress * cylinder_wall / (mean_diameter * beta)


def allowed_external_pressure(outside_diameter: float, thickness: float, elastic_limit: float, modulus: float) -> float:
    """8.5.2.2 for a tube of unlimited length, which buckles into two lobes; safety factor 1.5."""
    radius = (outside_diameter - thickness) / 2
    at_yield = elastic_limit * thickness / radius
    elastic = modulus * (thickness / radius) ** 3 / (4 * (1 - POISSON**2))
    return at_yield * interpolate(elastic / at_yield, _ELASTIC_RATIO, _COLLAPSE_RATIO) / 1.5
