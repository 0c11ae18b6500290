"""Heat transfer and pressure loss of a plate pack in single-pass counterflow."""

from dataclasses import dataclass, replace
from functools import cached_property

from calc.base.candidates import Demand
from calc.base.errors import DesignError
from calc.base.estimate import Estimate
from calc.components.refrigeration.cycle import Cycle
from calc.components.refrigeration.design_pressures import next_ten_degrees
from calc.components.refrigeration.lines import Line, water_line
from calc.components.refrigeration.sizing import Performance, usually_from, usually_up_to
from calc.components.refrigeration.two_phase import plate_condensing_film, with_glide
from calc.components.refrigeration.water import Water, water_stream
from calc.components.refrigeration.zones import Rating, Span, Stream, Zone, balance, mean, series, split
from calc.heat.tube_side import velocity_head
from calc.machines.plate_condenser.hardware import Hardware, Pack, Ports, estimate_hardware
from calc.machines.plate_condenser.spec import HotWaterKeys, PlateKeys
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import Category, highest, ped_category, ped_table

_PORT_LOSS = 1.4  # velocity heads, in and out together (Kakaç and Liu)
# The rest are our own rules.
LEAST_PINCH = 0.5  # K
GREATEST_WATER_LOSS = 80e3
GREATEST_SATURATION_DROP = 1.0  # K
_LEAST_WATER_VELOCITY = 0.15  # Slower water fouls, and spreads unevenly between the channels.
_TS_OVER_DEW, _TS_OVER_WATER = 20.0, 10.0  # K


@dataclass(frozen=True)
class PlateService:
    stream: Stream
    water: Water
    chamber: Chamber  # of the refrigerant
    idle: Stream | None  # the gas that passes on to another condenser while no water is heated
    ports: Ports

    @property
    def in_series(self) -> bool:
        """The flow is fixed, and another condenser takes what is left."""
        return self.idle is not None


def plate_service(
    stream: Stream, idle: Stream | None, keys: HotWaterKeys, key: str, gas: Line, outlet: Line, water_dn: int | None
) -> PlateService:
    """In series the gas flows on while the water stands, and heats it to its own temperature."""
    water = water_stream(keys, stream.duty, key, cooled=False)
    standing = stream.inlet.temperature if idle else 0.0
    hottest = max(stream.saturation.dew + _TS_OVER_DEW, water.outlet + _TS_OVER_WATER, standing)
    hot_water = water_line(water, keys.design_temperature or next_ten_degrees(hottest), water_dn, "lines.hot_water_dn")
    gas = replace(gas, volume_flow=stream.flow / stream.inlet.density)
    outlet = replace(outlet, volume_flow=stream.flow / stream.outlet.density)
    return PlateService(stream, water, gas.chamber, idle, Ports(gas, outlet, hot_water))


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


@dataclass(frozen=True)
class PlateCondenser(Hardware, Performance):
    service: PlateService
    rating: Rating

    @cached_property
    def capacity(self) -> float:
        service, stream = self.service, self.service.stream
        drop = stream.inlet_enthalpy - stream.outlet_enthalpy

        def surface_ratio(share: float) -> float:
            if service.in_series:
                trial = replace(stream, outlet_enthalpy=stream.inlet_enthalpy - share * drop)
            else:
                trial = stream.scaled(share)
            return rate(self.pack, self.ports, trial, service.water).surface_ratio

        coldest = stream.refrigerant.at_temperature(stream.pressure, service.water.inlet, liquid=True).enthalpy
        most = max((stream.inlet_enthalpy - coldest) / drop, 1.0) if service.in_series else 20.0
        return stream.duty * balance(surface_ratio, most)

    def surface_ratio_at(self, share: float) -> float:
        stream, water = self.service.stream.scaled(share), self.service.water.scaled(share)
        return rate(self.pack, self.ports, stream, water).surface_ratio

    @property
    def saturation_drop(self) -> float:
        """In series it is the greater of that with hot water and that without."""
        stream, idle = self.service.stream, self.service.idle
        without = idle.saturation_change(refrigerant_loss(self.pack, self.ports, idle)) if idle else 0.0
        return max(stream.saturation_change(self.rating.refrigerant_loss), without)

    @property
    def practice(self) -> list[Demand]:
        velocity = self.pack.mass_flux(self.service.water.volume_flow, self.pack.water_channels)
        return [
            usually_up_to("the water's pressure loss", self.rating.other_loss, GREATEST_WATER_LOSS, "kPa"),
            usually_up_to("the loss of condensing temperature", self.saturation_drop, GREATEST_SATURATION_DROP, "K"),
            usually_from("the water's velocity between the plates", velocity, _LEAST_WATER_VELOCITY, "m/s"),
        ]

    @property
    def estimate(self) -> Estimate:
        return replace(estimate_hardware(self), power=self.service.water.pumping * self.rating.other_loss)

    @property
    def category(self) -> Category:
        service, water = self.service, self.ports.water.chamber
        table = ped_table(gas=True, group=service.stream.refrigerant.ped_group)
        return highest(
            ped_category(service.chamber.pressure, self.refrigerant_volume, table),
            ped_category(water.pressure, self.water_volume, service.water.ped_table(water.temperature)),
        )

    def written_into(self, keys: PlateKeys) -> PlateKeys:
        pack = self.pack
        return keys.with_values(
            plate_width=pack.width, plate_length=pack.length, plate_count=pack.count, plate_thickness=pack.thickness
        )


def rate(pack: Pack, ports: Ports, stream: Stream, water: Water) -> Rating:
    loss = refrigerant_loss(pack, ports, stream)
    fluid, water_flux = water.properties, pack.mass_flux(water.flow, pack.water_channels)
    water_loss = pack.channel_loss(water_flux, fluid.density, fluid.viscosity)
    water_loss += _PORT_LOSS * velocity_head(fluid.density, water.volume_flow / ports.water.size.flow_area)
    return Rating(zones(pack, stream, water, loss), pack.area, loss, pack.film(water_flux, fluid), water_loss)


def zones(pack: Pack, stream: Stream, water: Water, loss: float) -> tuple[Zone, ...]:
    water_film = pack.film(pack.mass_flux(water.flow, pack.water_channels), water.properties)
    beyond = pack.thickness / pack.material.conductivity + water.fouling + 1 / water_film
    flux = pack.mass_flux(stream.flow, pack.refrigerant_channels)
    spans = split(stream, loss, water.inlet, water.outlet_at(stream.duty))
    films = [_refrigerant_film(pack, span, flux) for span in spans]
    return tuple(Zone(span, film, series(film, beyond), span.log_mean) for span, film in zip(spans, films, strict=True))


def _refrigerant_film(pack: Pack, span: Span, flux: float) -> float:
    if span.phase != "two-phase":
        return pack.film(flux, span.properties)
    dome = span.saturation
    return mean(
        [
            with_glide(plate_condensing_film(dome, flux, pack.gap, x), dome, x, pack.film(x * flux, dome.vapour))
            for x in span.qualities
        ]
    )


def refrigerant_loss(pack: Pack, ports: Ports, stream: Stream) -> float:
    """Homogeneous flow over the whole length. The pressure regained by falling and slowing down is left out."""
    dome, flux = stream.saturation, pack.mass_flux(stream.flow, pack.refrigerant_channels)
    friction = mean(
        [
            pack.channel_loss(
                flux, dome.homogeneous_density(x), 1 / (x / dome.vapour.viscosity + (1 - x) / dome.liquid.viscosity)
            )
            for x in stream.qualities
        ]
    )
    density = stream.inlet.density
    velocity = stream.flow / density / ports.gas.size.flow_area
    return friction + _PORT_LOSS * velocity_head(density, velocity)
