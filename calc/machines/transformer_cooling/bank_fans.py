"""The fans under the two rows of a radiator bank: which, how many, and where."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.machines.transformer_cooling.spec import Radiators
from calc.standards.catalogue import named
from calc.standards.fans import Fan

AIR_RISE = 10.0  # K at free delivery, which fans that are chosen aim for
AIR_CAPACITY = 1.2 * 1006  # J/m³K
DECK_MARGIN = 0.020  # of the deck plate, round the fan's flange
_DECK_GAP = 0.010
_FASTEST_OUTLET = 17.0  # m/s; faster fans are too loud for a substation, and are taken only by name


@dataclass(frozen=True)
class Bay:
    """The free length between two cross beams."""

    start: float
    end: float

    def room_for(self, fan: Fan) -> int:
        return math.floor((self.end - self.start) / (fan.flange_diameter + 2 * DECK_MARGIN + _DECK_GAP))


@dataclass(frozen=True)
class FanRow:
    fan: Fan
    centres: tuple[float, ...]


def free_delivery(fan: Fan) -> float:
    return fan.curve[-1].flow


def choose_fans(
    radiators: Radiators, catalogue: Sequence[Fan], bays: Sequence[Bay], width: float, heat: float
) -> FanRow:
    """`heat` is that of one row, and `width` the room under it; a wider fan lengthens the bottom headers."""
    wanted = heat / (AIR_CAPACITY * AIR_RISE)

    def room(fan: Fan) -> int:
        return min(sum(bay.room_for(fan) for bay in bays), 12)

    def count(fan: Fan) -> int:
        spread = max(math.ceil(wanted / free_delivery(fan)), len(bays))
        return radiators.fans_per_row or max(min(spread, room(fan)), 1)

    candidates = [named(catalogue, radiators.fan, "radiators.fan")] if radiators.fan else _quiet(catalogue)
    fitting = [fan for fan in candidates if room(fan) >= count(fan)]
    if not fitting:
        best = max(candidates, key=room)
        raise DesignError(
            f"A row of this bank has room for {room(best)} fans {best.name}, not for {count(best)}.",
            key="radiators.fans_per_row" if radiators.fans_per_row else "radiators.fan",
            remedy="Give fewer or smaller fans, or leave them to be chosen.",
        )
    widest = max(width, min(fan.flange_diameter for fan in fitting))
    fan = min(
        (fan for fan in fitting if fan.flange_diameter <= widest),
        key=lambda fan: (max(wanted - count(fan) * free_delivery(fan), 0), -fan.diameter, fan.motor_power),
    )
    return FanRow(fan, _spread(fan, count(fan), bays))


def _quiet(catalogue: Sequence[Fan]) -> list[Fan]:
    quiet = [fan for fan in catalogue if free_delivery(fan) <= _FASTEST_OUTLET * math.pi * fan.diameter**2 / 4]
    return quiet or list(catalogue)


def _spread(fan: Fan, count: int, bays: Sequence[Bay]) -> tuple[float, ...]:
    """Each further fan goes to the bay where it serves the greatest length."""
    taken = dict.fromkeys(bays, 0)
    for _ in range(count):
        free = (bay for bay in bays if taken[bay] < bay.room_for(fan))
        taken[max(free, key=lambda bay: round((bay.end - bay.start) / (taken[bay] + 0.5), 6))] += 1
    return tuple(
        round(bay.start + (bay.end - bay.start) * (index + 0.5) / fans, 3)
        for bay, fans in taken.items()
        for index in range(fans)
    )
