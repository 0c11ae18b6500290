"""What a given body does at a given firing: its balance and its loss of draught."""

import math
from dataclasses import dataclass
from functools import cache

from calc.base.errors import DesignError
from calc.base.solve import root
from calc.components.boiler_body import standard
from calc.components.boiler_body.dimensions import Service, service_of
from calc.components.boiler_body.layout import LIP, Layout
from calc.heat.tube_side import velocity_head
from calc.machines.biomass_boiler.combustion import Fire, light_fire
from calc.machines.biomass_boiler.gas_path import ENTRY_AND_EXIT_LOSS, GasPath, follow_gas, surfaces_of
from calc.machines.biomass_boiler.insulation import OuterSurface, Thicknesses, choose_insulation, outer_surfaces
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign

TURN_LOSS = 0.17  # of the velocity head of the pass before the turn
# The figures below are our own rules.
FAN_DRAUGHT = 200.0  # Pa that the body may lose when a fan draws the gas
FLAME_LOAD = 450e3  # W/m³ released in the flame zone
DEW_MARGIN = 15.0  # K that the stack keeps above the dew point
_HARDEST_FIRING = 4.0  # times the output
_LEAST_SHARE, _GREATEST_SHARE = (
    0.05,
    10.0,
)  # The tube surface needed is sought between these multiples of what there is.


@dataclass(frozen=True)
class Conditions:
    """All that a rating needs beside the body and the fuel rate."""

    fire: Fire
    service: Service
    insulation: Thicknesses
    fouling: float
    least_efficiency: float  # of the class

    @property
    def class_firing(self) -> float:
        """The fuel rate that gives the output at just the efficiency of the class."""
        return self.service.output / (self.least_efficiency * self.fire.heating_value)


def draught_of(design: BiomassBoilerDesign) -> float:
    """Our own rule takes 30 Pa at 30 kW, growing as the chimneys of larger boilers do."""
    return design.draught_limit or float(round(30 * (design.output / 30e3) ** 0.25))


def conditions_of(design: BiomassBoilerDesign) -> Conditions:
    service, fire = service_of(design.output, design.water, design.materials), light_fire(design)
    insulation = choose_insulation(design.insulation, service.water.flow_temperature, fire.flame, fire.gas.room)
    return Conditions(
        fire, service, insulation, design.fouling, standard.least_efficiency(design.boiler_class, design.output)
    )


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
    """They count from over the grate, where the air fans have spent their pressure, into the flue stub."""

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


def rate(conditions: Conditions, layout: Layout, fuel_rate: float, share: float = 1.0) -> Rating:
    """Only `share` of the tube surface takes heat."""
    fire, service = conditions.fire, conditions.service
    surfaces = surfaces_of(layout, fire.gas.radiating_share, service.mean_water, conditions.fouling, share)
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


def rate_for_output(conditions: Conditions, layout: Layout) -> Rating:
    """Finds the firing that gives the nominal output."""
    output = conditions.service.output
    fired = cache(lambda multiple: rate(conditions, layout, multiple * output / conditions.fire.heating_value))
    if fired(_HARDEST_FIRING).output <= output:
        raise DesignError(
            "These tubes cannot give the output at any sensible firing.",
            key="geometry",
            remedy="Give more or longer tubes, or leave them to be chosen.",
        )
    return fired(
        root(lambda multiple: fired(multiple).output / output - 1, 1, _HARDEST_FIRING, 1e-11, what="the fuel rate")
    )


def overdesign_of(conditions: Conditions, layout: Layout) -> float:
    """Gives the tube surface beyond that which just meets the class, and -1 where no surface would."""

    @cache
    def spare(share: float) -> float:
        return rate(conditions, layout, conditions.class_firing, share).efficiency - conditions.least_efficiency

    low, high = (_LEAST_SHARE, 1.0) if spare(1.0) > 0 else (1.0, _GREATEST_SHARE)
    if spare(high) < 0:
        return -1.0
    return 1 / (low if spare(low) > 0 else root(spare, low, high, 1e-9, what="the tube surface needed")) - 1
