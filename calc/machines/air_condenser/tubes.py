"""The tube and the fin pattern of a coil: given, or chosen for the refrigerant and its pressure."""

import math

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import mm
from calc.components.refrigeration.in_tubes import TUBE_WALLS, tube_material
from calc.components.refrigeration.refrigerant import Refrigerant
from calc.heat.finned_bank import PlateFinBank
from calc.machines.air_condenser.spec import CoilKeys
from calc.strength.en13445.parts import Chamber, Wall, cylinder_needs, thinnest

_TIGHTEST_BEND = 1.8  # pitch over diameter
_LEAST_FIN_EDGE = 0.002


def fin_pattern(keys: CoilKeys, key: str) -> PlateFinBank:
    diameter = keys.tube_diameter
    across = keys.pitch_across or round_down(2.5 * diameter, 0.001)
    along = keys.pitch_along or round_up(0.866 * across, 0.001)
    bank = PlateFinBank(diameter, across, along, keys.fin_thickness, keys.fin_pitch)
    if bend_pitch(bank) < _TIGHTEST_BEND * diameter or along < diameter + 2 * _LEAST_FIN_EDGE:
        raise DesignError(
            f"Tubes of {mm(diameter):g} mm cannot be joined by return bends at this pitch.",
            key=f"{key}.{'pitch_across' if across < _TIGHTEST_BEND * diameter else 'pitch_along'}",
            remedy=f"Keep neighbouring tubes at least {mm(_TIGHTEST_BEND * diameter):.0f} mm apart.",
        )
    return bank


def bend_pitch(bank: PlateFinBank) -> float:
    return min(bank.pitch_across, math.hypot(bank.pitch_across / 2, bank.pitch_along))


def bend_needs(tube: Wall, bank: PlateFinBank, chamber: Chamber) -> float:
    """The inside of a bend is stressed more and its outside is drawn thin; the second governs."""
    return cylinder_needs(tube, chamber) * (1 + tube.diameter / 2 / bend_pitch(bank))


def choose_tube(keys: CoilKeys, bank: PlateFinBank, refrigerant: Refrigerant, chamber: Chamber, key: str) -> Wall:
    metal = tube_material(keys.tube_material, refrigerant, chamber, "1.4301", f"{key}.tube_material")

    def holds(wall: float) -> bool:
        return wall >= bend_needs(Wall(metal, "tube", keys.tube_diameter, wall), bank, chamber)

    return Wall(metal, "tube", keys.tube_diameter, keys.tube_wall or thinnest(TUBE_WALLS, holds, "coil tube", chamber))
