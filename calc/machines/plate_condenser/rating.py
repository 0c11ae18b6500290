"""Heat transfer and pressure loss of a plate pack in single-pass counterflow."""

from dataclasses import dataclass

from calc.components.refrigeration.lines import MAIN_VELOCITY, Line
from calc.components.refrigeration.two_phase import plate_condensing_film, with_glide
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Span, Stream, Zone, mean, series, split
from calc.fluids.fluid import Properties
from calc.heat.plate_channel import kumar_nusselt, martin_friction, wanniarachchi_nusselt
from calc.heat.tube_side import velocity_head
from calc.standards.materials import Material

_PORT_LOSS = 1.4  # velocity heads, in and out together (Kakaç and Liu)


@dataclass(frozen=True)
class Pack:
    """Water runs in the two outer channels and every second one between them."""

    width: float
    length: float
    count: int
    thickness: float
    material: Material
    gap: float
    enlargement: float
    angle: float  # degrees from the flow
    correlation: str = "wanniarachchi"

    @property
    def water_channels(self) -> int:
        return self.count // 2

    @property
    def refrigerant_channels(self) -> int:
        return self.count - 1 - self.water_channels

    @property
    def area(self) -> float:
        """The end plates pass no heat."""
        return self.enlargement * self.width * self.length * (self.count - 2)

    @property
    def hydraulic_diameter(self) -> float:
        return 2 * self.gap / self.enlargement

    @property
    def depth(self) -> float:
        return self.count * self.thickness + (self.count - 1) * self.gap

    def mass_flux(self, flow: float, channels: int) -> float:
        return flow / (channels * self.width * self.gap)

    def reynolds(self, mass_flux: float, viscosity: float) -> float:
        return mass_flux * self.hydraulic_diameter / viscosity

    def film(self, mass_flux: float, fluid: Properties) -> float:
        reynolds = self.reynolds(mass_flux, fluid.viscosity)
        if self.correlation == "kumar":
            nusselt = kumar_nusselt(reynolds, fluid.prandtl, self.angle)
        else:
            nusselt = wanniarachchi_nusselt(reynolds, fluid.prandtl, self.angle, self.enlargement)
        return nusselt * fluid.conductivity / self.hydraulic_diameter

    def channel_loss(self, mass_flux: float, density: float, viscosity: float) -> float:
        friction = martin_friction(self.reynolds(mass_flux, viscosity), self.angle)
        return friction * self.length / self.hydraulic_diameter * velocity_head(density, mass_flux / density)


@dataclass(frozen=True)
class Ports:
    gas: Line
    condensate: Line
    water: Line

    @property
    def diameter(self) -> float:
        """Of the four holes in a plate, in whole millimetres."""
        return round(max(line.size.diameter for line in (self.gas, self.condensate, self.water)), 3)


def rate(pack: Pack, ports: Ports, stream: Stream, water: Water, *, fastest: bool = False) -> Rating:
    """With `fastest`, the ports count at the highest velocity that their lines are ever sized for."""
    loss = refrigerant_loss(pack, ports, stream, fastest=fastest)
    fluid, water_flux = water.properties, pack.mass_flux(water.flow, pack.water_channels)
    water_loss = pack.channel_loss(water_flux, fluid.density, fluid.viscosity)
    water_loss += _PORT_LOSS * velocity_head(fluid.density, max(ports.water.velocity, MAIN_VELOCITY * fastest))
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


def refrigerant_loss(pack: Pack, ports: Ports, stream: Stream, *, fastest: bool = False) -> float:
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
    velocity = max(stream.flow / density / ports.gas.size.flow_area, stream.refrigerant.discharge * fastest)
    return friction + _PORT_LOSS * velocity_head(density, velocity)
