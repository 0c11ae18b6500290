"""An isolated radial nozzle by the pressure-area method, EN 13445-3 9.5. Walls are without allowances."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Opening:
    """Forces on one half of the section through the nozzle's axis."""

    load: float
    resistance: float
    shell_length: float  # of shell that helps; another opening or a flange must keep this far away


def nozzle_opening(
    pressure: float,
    *,
    shell_diameter: float,
    shell_wall: float,
    shell_stress: float,
    nozzle_diameter: float,
    nozzle_wall: float,
    nozzle_stress: float,
    nozzle_length: float = math.inf,
    spherical: bool = False,
) -> Opening:
    """Diameters are outside; for a dished end give twice the outside crown radius."""
    radius = shell_diameter / 2 - shell_wall
    shell_length = math.sqrt((2 * radius + shell_wall) * shell_wall)
    helping_wall = min(nozzle_wall, 2 * shell_wall)  # 9.4.6 limits how much of a heavy nozzle counts
    length = min(math.sqrt((nozzle_diameter - helping_wall) * helping_wall), nozzle_length) + shell_wall
    shell_area = radius * (shell_length + nozzle_diameter / 2) / (2 if spherical else 1)
    nozzle_area = (nozzle_diameter / 2 - nozzle_wall) * length
    resistance = shell_wall * shell_length * (shell_stress - pressure / 2)
    resistance += helping_wall * length * (min(shell_stress, nozzle_stress) - pressure / 2)
    return Opening(pressure * (shell_area + nozzle_area), resistance, shell_length)


def flat_end_opening(nozzle_diameter: float, nozzle_wall: float, needed_wall: float, end_thickness: float) -> float:
    """10.6.2.2: the equivalent diameter of a set-in nozzle, less what its spare wall makes good."""
    length = 0.8 * math.sqrt((nozzle_diameter - nozzle_wall) * nozzle_wall)
    area = max(nozzle_wall - needed_wall, 0) * length + nozzle_wall * end_thickness
    return nozzle_diameter - 2 * area / end_thickness
