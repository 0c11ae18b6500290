"""The plates that the sizing search chooses from: each size of plate is a ladder of plate counts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

from calc.base.candidates import Demand, Ladder, Offer, Screening, Trial
from calc.base.errors import DesignError
from calc.base.sizing import Outcome
from calc.base.units import from_si, mm
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.sizing import Goal, Margins, with_advice, worst
from calc.components.refrigeration.zones import split
from calc.fluids.compatibility import require_resistant
from calc.machines.plate_condenser.hardware import Hardware, Pack, design_carrier, design_frame, estimate_hardware
from calc.machines.plate_condenser.rating import (
    GREATEST_SATURATION_DROP,
    GREATEST_WATER_LOSS,
    LEAST_PINCH,
    PlateCondenser,
    PlateService,
    rate,
)
from calc.machines.plate_condenser.spec import PlateKeys
from calc.standards.catalogue import standard_table
from calc.standards.flanges import FlangeSize, flange_for
from calc.standards.materials import material

# These are our own rules.
_COUNTS = range(10, 302, 2)
_GENTLER_WATER = (1, 1 / 2, 1 / 4, 1 / 8, 1 / 16)  # Shares of the greatest loss, offered where pumping counts.
_THIN_PLATE, _THICK_PLATE, _THIN_PLATE_HOLDS = 0.0006, 0.0008, 25e5


def size_condenser(
    service: PlateService, keys: PlateKeys, key: str, margins: Margins, goal: Goal
) -> Outcome[PlateCondenser]:
    """With the plate count given, the nearest miss is rated."""
    if not keys.is_fixed:
        _require_pinch(service)
    outcome = goal.search(partial(_offers, service, keys, key, margins), key)
    last = Demand("", 0, key="cycle.condensing", remedy="Raise the condensing temperature, or heat the water less.")
    outcome = with_advice(outcome, keys, key, ("plate_width", "plate_length"), last)
    if not outcome.best.passes and not keys.plate_count:
        pack = outcome.best.machine.pack
        nearest = f"{pack.count} plates of {mm(pack.width):g} × {mm(pack.length):g} mm"
        raise outcome.refusal(f"No pack of up to {_COUNTS[-1]} plates will do", nearest)
    return outcome


def _offers(
    service: PlateService, keys: PlateKeys, key: str, margins: Margins, goal: Goal
) -> Iterator[Offer[PlateCondenser]]:
    ports, water = service.ports, service.ports.water.chamber
    flange = flange_for(ports.water.size.dn, water.pressure, water.temperature, key=water.key)
    governing = replace(service.chamber, pressure=max(service.chamber.pressure, water.pressure))
    packs = _fitting_packs(service, keys, flange, key)
    frames = [(pack, frame) for pack in packs if (frame := design_frame(pack, ports.diameter, governing))]
    if not frames:
        raise DesignError(
            f"No frame holds {governing.pressure / 1e5:.4g} bar on a plate {mm(packs[0].width):g} mm wide.",
            key=f"{key}.plate_width" if keys.plate_width else f"{service.water.key}.outlet",
            remedy="Give a narrower plate, and less water so that its ports fit.",
        )
    counts = [keys.plate_count] if keys.plate_count else list(_COUNTS)
    shares = _GENTLER_WATER[: 1 if goal.design.objective == "mass" or keys.plate_count else None]

    def ladders(smallest: Hardware) -> Iterator[_Counts]:
        return (_Counts(service, smallest, counts, share, margins, goal) for share in shares)

    for pack, frame in frames:
        smallest = Hardware(pack, ports, frame, design_carrier(pack, frame), flange)
        yield goal.group(partial(ladders, smallest), goal.screening(estimate_hardware(smallest)))


class _Counts(Ladder[PlateCondenser]):
    """A rating is cheap enough to serve as its own estimate."""

    def __init__(
        self, service: PlateService, smallest: Hardware, counts: list[int], share: float, margins: Margins, goal: Goal
    ) -> None:
        self.service, self.smallest, self.margins, self.goal = service, smallest, margins, goal
        self.sizes, self.water_loss = counts, share * GREATEST_WATER_LOSS
        self._trial = cache(self._rated)

    def _rated(self, count: float) -> Trial[PlateCondenser]:
        service, frame, pack = self.service, self.smallest.frame, replace(self.smallest.pack, count=int(count))
        rating, carrier = rate(pack, service.ports, service.stream, service.water), design_carrier(pack, frame)
        condenser = PlateCondenser(pack, service.ports, frame, carrier, self.smallest.water_flange, service, rating)
        losses = [
            Demand("the water's pressure loss", rating.other_loss / self.water_loss, "size"),
            Demand("the loss of condensing temperature", condenser.saturation_drop / GREATEST_SATURATION_DROP, "size"),
        ]
        demands = [
            *condenser.surface_demands(self.margins),
            *condenser.practice,
            *(losses if len(self.sizes) > 1 else ()),
            Demand("the closeness of the temperatures", 1 + LEAST_PINCH - rating.pinch, "size"),
        ]
        return self.goal.trial(condenser, condenser.estimate, demands)

    def shortfall(self, size: float) -> float:
        return self._trial(size).worst("size")

    def screen(self, size: float) -> Screening:
        condenser = self._trial(size).machine
        return self.goal.screening(condenser.estimate, practice=worst(condenser.practice))

    def rate(self, size: float) -> Trial[PlateCondenser]:
        return self._trial(size)


def _require_pinch(service: PlateService) -> None:
    water = service.water
    stations = [end for span in split(service.stream, 0, water.inlet, water.outlet) for end in (span.start, span.end)]
    closest = min(stations, key=lambda station: station.difference)
    if closest.difference < LEAST_PINCH:
        at_inlet = closest is stations[-1]
        raise DesignError(
            f"{'At the cold end of' if at_inlet else 'Inside'} the plate condenser the water is at "
            f"{celsius(closest.other)} and the refrigerant only at {celsius(closest.refrigerant.temperature)}.",
            key=f"{water.key}.{'inlet' if at_inlet else 'outlet'}",
            remedy=f"Raise the condensing temperature by {LEAST_PINCH + 1 - closest.difference:.1f} K or more, or "
            + ("give colder water or less subcooling." if at_inlet else "heat the water less."),
        )


def _fitting_packs(service: PlateService, keys: PlateKeys, flange: FlangeSize, key: str) -> list[Pack]:
    if keys.plate_count and keys.plate_count % 2:
        raise DesignError(
            "Plates are welded in pairs, with one more at each end.",
            key=f"{key}.plate_count",
            remedy=f"Give an even number, such as {keys.plate_count + 1}.",
        )
    ports, metal = service.ports, material(keys.plate_material, f"{key}.plate_material")
    require_resistant(service.stream.refrigerant.name, metal)
    thickness = keys.plate_thickness or (_THIN_PLATE if service.chamber.pressure <= _THIN_PLATE_HOLDS else _THICK_PLATE)
    angle = from_si(keys.chevron_angle, "°")
    sizes = {
        (keys.plate_width or size["width"] / 1000, keys.plate_length or size["length"] / 1000): None
        for size in standard_table("plates")["sizes"]
    }
    # The water flange must clear the refrigerant pipe beside it, and the sealing rings each other.
    narrowest = ports.diameter + max((flange.diameter + ports.diameter) / 2 + 0.01, ports.diameter + 0.03)
    shortest = flange.diameter + 0.05
    count = keys.plate_count or _COUNTS[0]
    packs = [
        Pack(width, length, count, thickness, metal, keys.gap, keys.enlargement, angle, keys.correlation)
        for width, length in sizes
        if width >= narrowest and length >= shortest
    ]
    if not packs:
        raise DesignError(
            f"The ports of {mm(ports.diameter):g} mm need a plate at least {mm(narrowest):.0f} mm wide "
            f"and {mm(shortest):.0f} mm long.",
            key=f"{key}.plate_width",
            remedy="Give a larger plate, or let the water warm by more so that less of it flows.",
        )
    return packs
