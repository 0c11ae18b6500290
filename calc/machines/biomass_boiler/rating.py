"""What a given body does at a given firing: its balance and its loss of draught."""

import math
from dataclasses import dataclass

from calc.components.boiler_body.dimensions import Service, service_of
from calc.components.boiler_body.layout import LIP, Layout
from calc.heat.tube_side import velocity_head
from calc.machines.biomass_boiler.fire import Fire, light_fire
from calc.machines.biomass_boiler.furnace import surfaces_of
from calc.machines.biomass_boiler.gas_path import ENTRY_AND_EXIT_LOSS, GasPath, follow_gas
from calc.machines.biomass_boiler.insulation import OuterSurface, Thicknesses, choose_insulation, outer_surfaces
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign

TURN_LOSS = 0.17  # of the velocity head of the pass before the turn


@dataclass(frozen=True)
class Conditions:
    """All that a rating needs beside the body and the fuel rate."""

    fire: Fire
    service: Service
    insulation: Thicknesses
    fouling: float


def conditions_of(design: BiomassBoilerDesign) -> Conditions:
    service, fire = service_of(design), light_fire(design)
    insulation = choose_insulation(design.insulation, service.water.flow_temperature, fire.flame, fire.gas.room)
    return Conditions(fire, service, insulation, design.fouling)


@dataclass(frozen=True)
class Rating:
    path: GasPath
    heat_input: float
    stack_loss: float  # W, like the other losses
    unburnt_loss: float
    surfaces: list[OuterSurface]
    draught_losses: dict[str, float]

    @property
    def casing_loss(self) -> float:
        return sum(surface.loss for surface in self.surfaces)

    @property
    def output(self) -> float:
        return self.path.duty - self.casing_loss

    @property
    def efficiency(self) -> float:
        return self.output / self.heat_input

    @property
    def imbalance(self) -> float:
        """Heat by the laws of transfer against heat by the enthalpy of the gas, as a share of the input."""
        return abs(1 - (self.output + self.stack_loss + self.unburnt_loss + self.casing_loss) / self.heat_input)

    @property
    def draught_loss(self) -> float:
        return sum(self.draught_losses.values())


def _draught_losses(fire: Fire, layout: Layout, path: GasPath) -> dict[str, float]:
    """From over the grate, where the air fans have spent their pressure, into the flue stub."""

    def head(area: float, temperature: float) -> float:
        density = fire.gas.density(temperature)
        return velocity_head(density, path.fuel_rate * fire.gas.products.mass / (density * area * 1e-6))

    over_baffle = head(layout.width * layout.channel_height, path.flame_zone.outlet)
    roof_port = head(layout.width * (layout.chamber - LIP), path.gas_zone.outlet)
    flue_port = head(layout.opening_width * layout.flue_port_length, path.stack)
    stub = head(math.pi / 4 * layout.flue_diameter**2, path.stack)
    return {
        "Furnace and roof port": ENTRY_AND_EXIT_LOSS * (over_baffle + roof_port),
        **{f"Pass {number}": each.pressure_loss for number, each in enumerate(path.passes, 1)},
        "Turns between the passes": TURN_LOSS * sum(each.head for each in path.passes[:-1]),
        "Smoke hood": ENTRY_AND_EXIT_LOSS * (flue_port + stub),
    }


def rate(conditions: Conditions, layout: Layout, fuel_rate: float) -> Rating:
    fire, service = conditions.fire, conditions.service
    surfaces = surfaces_of(layout, fire.gas.radiating_share, service.mean_water, conditions.fouling)
    path = follow_gas(fire.gas, fuel_rate, fire.flame, surfaces)
    heat_input = fuel_rate * fire.heating_value
    return Rating(
        path=path,
        heat_input=heat_input,
        stack_loss=fuel_rate * fire.gas.enthalpy(path.stack),
        unburnt_loss=fire.unburnt_loss * heat_input,
        surfaces=outer_surfaces(layout, conditions.insulation, path, service.water.flow_temperature, fire.gas.room),
        draught_losses=_draught_losses(fire, layout, path),
    )


def rate_for_output(conditions: Conditions, layout: Layout, output: float) -> Rating | None:
    """At the firing that gives `output`; None if four times as much heat in the fuel would not."""
    from fluids.numerics import brenth

    least = output / conditions.fire.heating_value

    def excess(multiple: float) -> float:
        return rate(conditions, layout, multiple * least).output / output - 1

    return rate(conditions, layout, brenth(excess, 1, 4, xtol=1e-12) * least) if excess(4) > 0 else None
