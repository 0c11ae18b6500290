"""Dished and flat ends, EN 13445-3 clauses 7.5 and 10. Thicknesses are without allowances."""

import math

from calc.base.solve import root
from calc.standards.materials import POISSON, interpolate


def knuckle_factor(thickness: float, crown_radius: float, knuckle_radius: float, bore: float) -> float:
    """β of 7.5.3.5, for a knuckle radius of 0.06 to 0.2 bores."""
    y = min(thickness / crown_radius, 0.04)
    z = math.log10(1 / y)
    n = 1.006 - 1 / (6.2 + (90 * y) ** 4)
    factors = (
        n * (-0.3635 * z**3 + 2.2124 * z**2 - 3.2937 * z + 1.8873),
        n * (-0.1833 * z**3 + 1.0383 * z**2 - 1.2943 * z + 0.837),
        max(0.95 * (0.56 - 1.94 * y - 82.5 * y**2), 0.5),
    )
    return interpolate(knuckle_radius / bore, (0.06, 0.1, 0.2), factors)


def dished_end_thickness(
    pressure: float,
    bore: float,
    crown_radius: float,
    knuckle_radius: float,
    stress: float,
    *,
    buckling_stress: float,
    joint: float = 1.0,
) -> float:
    """7.5.3.2: the greatest of crown membrane, knuckle yield and knuckle buckling."""
    span = 0.75 * crown_radius + 0.2 * bore
    crown = pressure * crown_radius / (2 * stress * joint - 0.5 * pressure)
    buckling = span * (pressure / (111 * buckling_stress) * (bore / knuckle_radius) ** 0.825) ** (2 / 3)
    membrane = pressure * span / stress

    def excess(thickness: float) -> float:
        beta = knuckle_factor(max(thickness, 0.001 * crown_radius), crown_radius, knuckle_radius, bore)
        return thickness - beta * membrane

    knuckle = root(excess, 0.0, 2 * membrane, what="a dished end's knuckle", widen=True)
    return float(max(crown, knuckle, buckling))


def flat_end_c1(pressure: float, bore: float, shell_wall: float, stress: float) -> float:
    """10.4.4: bending at the centre of an end welded to a shell."""
    mean = bore + shell_wall
    b1 = (
        1
        - 3 * stress / pressure * (shell_wall / mean) ** 2
        + 3 / 16 * (bore / mean) ** 4 * pressure / stress
        - 0.75 * (2 * bore + shell_wall) * shell_wall**2 / mean**3
    )
    a1 = b1 * (1 - b1 * shell_wall / (2 * mean))
    return max(0.40825 * a1 * mean / bore, 0.299 * (1 + 1.7 * shell_wall / bore))


def flat_end_c2(pressure: float, bore: float, shell_wall: float, stress: float) -> float:
    """10.4.6: bending in the shell at the junction. The root of a cubic, never taken below 0.3."""
    mean = bore + shell_wall
    g, thin = bore / mean, shell_wall / mean
    h = (12 * (1 - POISSON**2)) ** 0.25 * math.sqrt(thin)
    j = 3 * stress / pressure - bore**2 / (4 * mean * shell_wall) - 1
    u = 2 * (2 - POISSON * g) / math.sqrt(3 * (1 - POISSON**2))
    f1 = 2 * g**2 - g**4
    leading = (0.75 * u * bore / shell_wall - 2 * j) * (1 + POISSON) * (1 + (1 - POISSON) * thin)
    a = ((0.375 * u * bore / shell_wall - j) * h**2 - 1.5 * (2 - POISSON * g) * g) * h / leading
    b = ((0.375 * u * g + 3 / 16 * f1 / thin - 2 * j * thin) * h**2 - 3 * (2 - POISSON * g) * g * thin) / leading
    c = (0.375 * f1 - 2 * j * thin**2) * h / leading
    n, q = b / 3 - a**2 / 9, c / 2 - a * b / 6 + a**3 / 27
    if q**2 + n**3 >= 0:
        s = math.copysign((abs(q) + math.sqrt(q**2 + n**3)) ** (1 / 3), q)
        solution = n / s - s - a / 3
    else:
        solution = 2 * math.sqrt(-n) * math.cos(math.acos(-q / math.sqrt(-(n**3))) / 3) - a / 3
    return float(max(mean * solution / (bore * math.sqrt(pressure / stress)), 0.3))


def opening_factors(bore: float, opening: float) -> tuple[float, float]:
    """10.6.2: Y1 and Y2 for a central opening of that equivalent diameter."""
    return min(2, (bore / (bore - opening)) ** (1 / 3)), math.sqrt(bore / (bore - opening))


def flat_end_thickness(
    pressure: float, bore: float, stress: float, c1: float, c2: float, y1: float = 1.0, y2: float = 1.0
) -> float:
    """10.4.3 and, with the factors of an opening, 10.6.2."""
    return max(y1 * max(c1, c2), c1 * y2) * bore * math.sqrt(pressure / stress)
