"""Fixed tubesheets by TEMA (8th edition) RCB-7. Thicknesses are without allowances."""

import math
from itertools import combinations

from calc.standards.materials import Strength


def ligament_efficiency(diameter: float, pitch: float, *, triangular: bool) -> float:
    """RCB-7.132 gives it as 1 less the share of the plate that is drilled."""
    return 1 - (0.907 if triangular else 0.785) * (diameter / pitch) ** 2


def bending_thickness(diameter: float, pressure: float, efficiency: float, stress: float) -> float:
    """This is RCB-7.132 with a restraint factor of 1."""
    return diameter / 3 * math.sqrt(pressure / (efficiency * stress))


def effective_pressure(shell: float, tubes: float, expansion: float, operating: float, seating: float) -> float:
    """RCB-7.163 and 7.164. A case that includes the thermal expansion counts half."""
    opposed = tubes - min(shell, 0) + operating
    cases = (shell, seating, shell - seating, opposed)
    with_expansion = (shell - expansion, shell - expansion - seating, seating + expansion, opposed + expansion)
    return max(*map(abs, cases), *(abs(case) / 2 for case in with_expansion))


def extremes(pressures: tuple[float, float], expansion: float) -> tuple[float, float]:
    """Gives the greatest pull and push of all combinations of the loads. A pull with expansion counts half."""
    plain = [sum(chosen) for count in range(3) for chosen in combinations(pressures, count)]
    heated = [case + expansion for case in plain]
    return max(*plain, *(case / 2 for case in heated)), 0 - min(*plain, *heated)


def rim_thickness(moment: float, outside: float, bore: float, stress: float) -> float:
    """RCB-7.1341 gives this for the part that is extended as a flange."""
    r = outside / bore
    return 0.98 * math.sqrt(
        moment * (r**2 - 1 + 3.71 * r**2 * math.log(r)) / (stress * (outside - bore) * (1 + 1.86 * r**2))
    )


def column_stress(slenderness: float, strength: Strength, flexibility: float) -> float:
    """RCB-7.24 allows this compression in a tube at the rim."""
    elastic_from = math.sqrt(2 * math.pi**2 * strength.modulus / strength.proof)
    if slenderness >= elastic_from:
        critical = math.pi**2 * strength.modulus / slenderness**2
    else:
        critical = strength.proof * (1 - slenderness / (2 * elastic_from))
    return min(critical / min(max(3.25 - 0.5 * flexibility, 1.25), 2.0), strength.design)
