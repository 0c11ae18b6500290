"""The plate condenser for a service: the least surface that does the duty within the pressure losses."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.units import from_si, mm
from calc.components.refrigeration.cycle import Cycle, celsius
from calc.components.refrigeration.design_pressures import next_ten_degrees
from calc.components.refrigeration.lines import Line, liquid_line
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Stream, balance, split
from calc.machines.plate_condenser.carrier import Carrier, design_carrier
from calc.machines.plate_condenser.frame import Frame, design_frame
from calc.machines.plate_condenser.rating import Pack, Ports, rate, refrigerant_loss
from calc.machines.plate_condenser.spec import PlateKeys
from calc.standards.catalogue import standard_table
from calc.standards.flanges import FlangeSize, flange_for
from calc.standards.materials import material
from calc.strength.en13445.parts import Chamber, hydrotest_pressure
from calc.strength.ped import Category, highest, ped_category, ped_table

LEAST_PINCH = 0.5  # K
PORT_SEAL = 0.012  # width of the ring that shuts a port off from a channel
GREATEST_WATER_LOSS = 80e3
GREATEST_SATURATION_DROP = 1.0  # K
_RESERVE = 1.05
_COUNTS = range(10, 302, 2)


@dataclass(frozen=True)
class PlateService:
    stream: Stream
    water: Water
    chamber: Chamber  # of the refrigerant
    idle: Stream | None  # the gas that passes on to another condenser while no water is heated
    gas: Line
    water_line: Line

    @property
    def in_series(self) -> bool:
        """The flow is fixed, and another condenser takes what is left."""
        return self.idle is not None


@dataclass(frozen=True)
class PlateCondenser:
    service: PlateService
    pack: Pack
    ports: Ports
    frame: Frame
    carrier: Carrier
    water_flange: FlangeSize
    rating: Rating
    capacity: float

    @property
    def refrigerant_volume(self) -> float:
        return self._volume(self.pack.refrigerant_channels)

    @property
    def water_volume(self) -> float:
        return self._volume(self.pack.water_channels)

    def _volume(self, channels: int) -> float:
        pack, port = self.pack, self.ports.diameter
        field = pack.width * pack.length - PORT_SEAL * (pack.width + port + PORT_SEAL)
        return channels * pack.gap * field + math.pi / 2 * port**2 * (pack.depth - channels * pack.gap)

    @property
    def category(self) -> Category:
        service, water = self.service, self.ports.water.chamber
        table = ped_table(gas=True, group=service.stream.refrigerant.ped_group)
        return highest(
            ped_category(service.chamber.pressure, self.refrigerant_volume, table),
            ped_category(water.pressure, self.water_volume, service.water.ped_table(water.temperature)),
        )

    def test_pressure(self, chamber: Chamber) -> float:
        strength = self.frame.material.strength("plate", self.frame.thickness, chamber.temperature)
        return hydrotest_pressure(chamber.pressure, [strength])

    def written_into(self, keys: PlateKeys) -> PlateKeys:
        pack = self.pack
        return keys.with_values(
            plate_width=pack.width, plate_length=pack.length, plate_count=pack.count, plate_thickness=pack.thickness
        )


def recovering(cycle: Cycle, flow: float, duty: float, key: str) -> Stream:
    """The hot gas, of which `duty` is taken."""
    whole = cycle.condensing_stream(flow)
    if duty > whole.duty * (1 + 1e-9):
        raise DesignError(
            f"The refrigerant gives off only {whole.duty / 1000:.1f} kW.",
            key=key,
            remedy=f"Ask for at most {int(whole.duty / 1000)} kW.",
        )
    return replace(whole, outlet_enthalpy=whole.inlet_enthalpy - duty / flow)


def design_condenser(service: PlateService, keys: PlateKeys, key: str) -> PlateCondenser:
    _require_pinch(service)
    ports = _ports(service)
    water_chamber = ports.water.chamber
    flange = flange_for(ports.water.size.dn, water_chamber.pressure, water_chamber.temperature, key=water_chamber.key)
    governing = replace(service.chamber, pressure=max(service.chamber.pressure, water_chamber.pressure))
    packs = _fitting_packs(service, keys, ports, flange, key)
    frames = {(pack.width, pack.length): design_frame(pack, ports.diameter, governing) for pack in packs}
    if not any(frames.values()):
        raise DesignError(
            f"No frame holds {governing.pressure / 1e5:.4g} bar on a plate {mm(packs[0].width):g} mm wide.",
            key=f"{key}.plate_width" if keys.plate_width else f"{service.water.key}.outlet",
            remedy="Give a narrower plate, and less water so that its ports fit.",
        )
    pack = _choose_pack(service, ports, [pack for pack in packs if frames[pack.width, pack.length]], keys, key)
    frame = frames[pack.width, pack.length]
    assert frame
    rating = rate(pack, ports, service.stream, service.water)
    carrier = design_carrier(pack, frame)
    return PlateCondenser(service, pack, ports, frame, carrier, flange, rating, _capacity(service, pack, ports))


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


def _ports(service: PlateService) -> Ports:
    stream, gas = service.stream, service.gas
    if service.in_series:
        return Ports(gas, replace(gas, volume_flow=stream.flow / stream.outlet.density), service.water_line)
    return Ports(gas, liquid_line(stream, service.chamber), service.water_line)


def hottest_water(stream: Stream, water: Water, *, in_series: bool) -> float:
    """TS of the water side. In series the gas flows on while the water stands, and heats it to its own temperature."""
    return next_ten_degrees(max(stream.saturation.dew + 20, water.outlet + 10, stream.inlet.temperature * in_series))


def _fitting_packs(service: PlateService, keys: PlateKeys, ports: Ports, flange: FlangeSize, key: str) -> list[Pack]:
    if keys.plate_count and keys.plate_count % 2:
        raise DesignError(
            "Plates are welded in pairs, with one more at each end.",
            key=f"{key}.plate_count",
            remedy=f"Give an even number, such as {keys.plate_count + 1}.",
        )
    metal = material(keys.plate_material, f"{key}.plate_material")
    service.stream.refrigerant.require_compatible(metal)
    thickness = keys.plate_thickness or (0.0006 if service.chamber.pressure <= 25e5 else 0.0008)
    angle = from_si(keys.chevron_angle, "°")
    sizes = {
        (keys.plate_width or size["width"] / 1000, keys.plate_length or size["length"] / 1000): None
        for size in standard_table("plates")["sizes"]
    }
    # The water flange must clear the refrigerant pipe beside it, and the sealing rings each other.
    narrowest = ports.diameter + max((flange.diameter + ports.diameter) / 2 + 0.01, ports.diameter + 0.03)
    shortest = flange.diameter + 0.05
    packs = [
        Pack(width, length, _COUNTS[-1], thickness, metal, keys.gap, keys.enlargement, angle, keys.correlation)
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


def _choose_pack(service: PlateService, ports: Ports, packs: list[Pack], keys: PlateKeys, key: str) -> Pack:
    stream, idle = service.stream, service.idle

    def suffices(pack: Pack) -> bool:
        # At their true velocity, the next size of port would let a larger duty do with fewer plates.
        rating = rate(pack, ports, stream, service.water, fastest=True)
        drops = [stream.saturation_change(rating.refrigerant_loss)]
        drops += [idle.saturation_change(refrigerant_loss(pack, ports, idle, fastest=True))] if idle else []
        return (
            rating.surface_ratio >= _RESERVE
            and rating.pinch >= LEAST_PINCH
            and rating.other_loss <= GREATEST_WATER_LOSS
            and max(drops) <= GREATEST_SATURATION_DROP
        )

    best: Pack | None = None
    for size in packs:
        # A wide frame round a few plates would be mostly frame.
        counts = (
            [keys.plate_count]
            if keys.plate_count
            else [n for n in _COUNTS if keys.plate_width or n >= 100 * size.width - 10]
        )
        smaller = [
            pack for count in counts if (pack := replace(size, count=count)).area < (best.area if best else math.inf)
        ]
        if smaller and suffices(smaller[-1]):
            best = smaller[bisect_left(smaller, True, key=suffices)]
    if best:
        return best
    if count := keys.plate_count:
        given = [replace(size, count=count) for size in packs]
        return max(given, key=lambda pack: rate(pack, ports, service.stream, service.water).surface_ratio)
    raise DesignError(
        f"No pack of up to {_COUNTS[-1]} plates does this duty within its pressure losses.",
        key=f"{key}.plate_width" if keys.plate_width or keys.plate_length else f"{service.water.key}.outlet",
        remedy="Raise the condensing temperature, heat the water less, or give a larger plate.",
    )


def _capacity(service: PlateService, pack: Pack, ports: Ports) -> float:
    stream = service.stream
    drop = stream.inlet_enthalpy - stream.outlet_enthalpy

    def surface_ratio(share: float) -> float:
        if service.in_series:
            trial = replace(stream, outlet_enthalpy=stream.inlet_enthalpy - share * drop)
        else:
            trial = stream.scaled(share)
        return rate(pack, ports, trial, service.water).surface_ratio

    coldest = stream.refrigerant.at_temperature(stream.pressure, service.water.inlet, liquid=True).enthalpy
    most = max((stream.inlet_enthalpy - coldest) / drop, 1.0) if service.in_series else 20.0
    return stream.duty * balance(surface_ratio, most)
