"""Air across staggered tubes in closely pitched, continuous plain fins, as in a refrigeration coil."""

import math

from calc.heat.finned_bank import PlateFinBank


def gray_webb_colburn(reynolds: float, bank: PlateFinBank, rows: int) -> float:
    """Gray and Webb (1986), Re on the tube in the narrowest section.

    Re 500 to 24 700; pitch over diameter 1.97 to 2.55 across and 1.70 to 2.58 along; fin gap 0.08 to 0.64 diameters.
    """
    gap = (bank.fin_pitch - bank.fin_thickness) / bank.tube_diameter
    deep = 0.14 * reynolds**-0.328 * (bank.pitch_across / bank.pitch_along) ** -0.502 * gap**0.0312
    if rows >= 4:
        return deep
    return deep * 0.991 * (2.24 * reynolds**-0.092 * (rows / 4) ** -0.031) ** (0.607 * (4 - rows))


def schmidt_fin_efficiency(bank: PlateFinBank, film: float, conductivity: float) -> float:
    """Each tube's fin is taken as a hexagon, after Schmidt (1949)."""
    short, long = sorted((bank.pitch_across, math.hypot(bank.pitch_across / 2, bank.pitch_along)))
    radius_ratio = 1.27 * short / bank.tube_diameter * math.sqrt(long / short - 0.3)
    height = bank.tube_diameter / 2 * (radius_ratio - 1) * (1 + 0.35 * math.log(radius_ratio))
    reach = height * math.sqrt(2 * film / (conductivity * bank.fin_thickness))
    return math.tanh(reach) / reach


def gogolin_pressure_loss(mass_flux: float, bank: PlateFinBank, rows: int) -> float:
    """Pa, from the mass flux in the narrowest section: Gogolin's empirical formula for dry fins."""
    return 0.233 * rows * (bank.pitch_along / (bank.fin_pitch - bank.fin_thickness)) ** 0.42 * mass_flux**1.8
