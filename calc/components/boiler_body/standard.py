"""What EN 303-5 asks of a boiler. Taken from secondary quotations: none is confirmed against the standard."""

import math
from dataclasses import dataclass

SOURCE = "EN 303-5 (value not confirmed against the standard)"
CLASSES = (3, 4, 5)
DOOR_RISE = 100.0  # K above the room
CASING_RISE = 60.0
ASH_HOURS = 12 * 3600.0
CHIMNEY_ADVICE_RISE = 160.0


@dataclass(frozen=True)
class LeastWalls:
    """These hold for carbon steel."""

    furnace: float
    tube: float


@dataclass(frozen=True)
class EmissionLimits:
    """The limits are in mg per normal m³ of dry gas at 10 % oxygen, for wood stoked automatically."""

    monoxide: float
    organic_carbon: float
    dust: float


def least_walls(output: float) -> LeastWalls:
    """The quoted table ends at 100 kW. Above it the furnace wall is taken one size thicker."""
    return LeastWalls(furnace=0.005 if output <= 100e3 else 0.006, tube=0.0032)


def hydrotest_pressure(design_pressure: float) -> float:
    return max(2 * design_pressure, 4e5)


def drain_thread(output: float) -> str:
    return "G 1/2" if output <= 70e3 else "G 3/4"


def least_efficiency(boiler_class: int, output: float) -> float:
    """Classes 4 and 5 level off at 100 kW."""
    base, slope, level_from = {3: (67, 6, 300e3), 4: (80, 2, 100e3), 5: (87, 1, 100e3)}[boiler_class]
    return (base + slope * math.log10(min(output, level_from) / 1000)) / 100


def emission_limits(boiler_class: int, output: float) -> EmissionLimits:
    if boiler_class == 5:
        return EmissionLimits(500, 20, 40)
    if boiler_class == 4:
        return EmissionLimits(1000, 30, 60)
    if output <= 50e3:
        return EmissionLimits(3000, 100, 150)
    return EmissionLimits(2500 if output <= 150e3 else 1200, 80, 150)
