"""Film coefficients, pressure drops and flow limits of given hardware, with the fluids' properties held fixed."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calc.components.exchanger.bundle import ENTRANCE_LIMIT, IMPINGEMENT_LIMIT, escape_area, sagitta
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.shell_side import Flowing, ShellDrop, ShellFilm, shell_drop, shell_film
from calc.components.exchanger.vibration import Vibration, screen_vibration
from calc.fluids.fluid import LIGHTEST_LIQUID, Properties
from calc.heat.tube_side import (
    LAMINAR_LIMIT,
    TURBULENT_LIMIT,
    friction_factor,
    liquid_wall_factor,
    tube_nusselt,
    velocity_head,
)
from calc.standards.materials import Material

HEAD_NOZZLE_LIMIT = 8928.0  # ρv², TEMA RCB-4.63
_ROUGHNESS = {"ferritic": 5e-5}  # drawn stainless and copper tube is smooth
_SMOOTH = 1.5e-6


@dataclass(frozen=True)
class Operation:
    shell: Flowing
    tube: Flowing
    shell_fouling: float
    tube_fouling: float
    shell_inlet_momentum: float  # ρv² times the area squared
    shell_outlet_momentum: float
    tube_momentum: float
    tube_modulus: float

    def scaled(self, shell: float, tube: float) -> "Operation":
        """With those shares of the flows, at the same temperatures."""
        return replace(
            self,
            shell=replace(self.shell, mass_flow=shell * self.shell.mass_flow),
            tube=replace(self.tube, mass_flow=tube * self.tube.mass_flow),
            shell_inlet_momentum=shell**2 * self.shell_inlet_momentum,
            shell_outlet_momentum=shell**2 * self.shell_outlet_momentum,
            tube_momentum=tube**2 * self.tube_momentum,
        )


@dataclass(frozen=True)
class TubePass:
    count: int
    velocity: float
    reynolds: float
    film: float  # on the inside area
    friction: float
    drop: float  # with the entry, the exit and the turn


@dataclass(frozen=True)
class FlowLimit:
    name: str
    value: float
    limit: float
    unit: str
    source: str


def fastest_in_tubes(fluid: Properties, metal: Material) -> float:
    return 50.0 if fluid.density < LIGHTEST_LIQUID else 2.0 if metal.kind == "copper" else 3.0


@dataclass(frozen=True)
class Performance:
    hardware: Hardware
    operation: Operation

    @cached_property
    def passes(self) -> list[TubePass]:
        counts = self.hardware.bundle.pass_counts
        by_count = {count: self._tube_pass(count) for count in set(counts)}
        return [by_count[count] for count in counts]

    @cached_property
    def shell_film(self) -> ShellFilm:
        return shell_film(self.hardware.bundle, self.hardware.baffles, self.operation.shell)

    @cached_property
    def shell_drop(self) -> ShellDrop:
        nozzle = self.hardware.casing.shell.inlet.flow_area
        return shell_drop(self.hardware.bundle, self.hardware.baffles, self.operation.shell, nozzle)

    @property
    def tube_nozzle_drop(self) -> float:
        flow = self.operation.tube
        return 1.5 * velocity_head(flow.bulk.density, flow.volume_flow / self.hardware.casing.channel.inlet.flow_area)

    @property
    def tube_drop(self) -> float:
        return self.tube_nozzle_drop + sum(each.drop for each in self.passes)

    @property
    def area_ratio(self) -> float:
        return self.hardware.bundle.tube_diameter / self.hardware.bundle.tube_bore

    @cached_property
    def wall_resistance(self) -> float:
        return (
            self.hardware.bundle.tube_diameter * math.log(self.area_ratio) / (2 * self.hardware.tube_metal.conductivity)
        )

    @property
    def fouling(self) -> float:
        return self.operation.shell_fouling + self.operation.tube_fouling * self.area_ratio

    def overall_of(self, each: TubePass, *, clean: bool = False) -> float:
        films = 1 / self.shell_film.coefficient + self.area_ratio / each.film
        return 1 / (films + self.wall_resistance + (0 if clean else self.fouling))

    def overall(self, *, clean: bool = False) -> float:
        return (
            sum(each.count * self.overall_of(each, clean=clean) for each in self.passes)
            / self.hardware.bundle.field.count
        )

    @property
    def tube_film(self) -> float:
        return sum(each.count * each.film for each in self.passes) / self.hardware.bundle.field.count

    @cached_property
    def conductance(self) -> float:
        return self.overall() * self.hardware.area

    def turned_down(self, least_share: float) -> list["Performance"]:
        """Both flows, as far as `least_share`. Only between laminar and turbulent can less flow do worse."""
        numbers = {
            each.reynolds for each in self.passes if LAMINAR_LIMIT < each.reynolds < TURBULENT_LIMIT / least_share
        }
        shares = {max(LAMINAR_LIMIT / reynolds, least_share) for reynolds in numbers} - {1.0}
        return [Performance(self.hardware, self.operation.scaled(share, share)) for share in shares]

    @cached_property
    def vibration(self) -> Vibration:
        operation = self.operation
        velocity = self.shell_drop.crossing_velocity
        return screen_vibration(
            self.hardware, operation.shell.bulk, operation.tube.bulk.density, velocity, operation.tube_modulus
        )

    def tube_limits(self) -> list[FlowLimit]:
        fastest = fastest_in_tubes(self.operation.tube.bulk, self.hardware.tube_metal)
        nozzle = self.operation.tube_momentum / self.hardware.casing.channel.inlet.flow_area**2
        return [
            FlowLimit(
                "Velocity in the tubes",
                max(each.velocity for each in self.passes),
                fastest,
                "m/s",
                "Usual limit against erosion",
            ),
            FlowLimit("Head nozzle: ρv²", nozzle, HEAD_NOZZLE_LIMIT, "Pa", "TEMA RCB-4.63"),
        ]

    def shell_limits(self) -> list[FlowLimit]:
        bundle, shell, operation = self.hardware.bundle, self.hardware.casing.shell, self.operation
        nozzle = operation.shell_inlet_momentum / shell.inlet.flow_area**2
        if plate := bundle.plate:
            entrance = (
                2
                * self.hardware.baffles.end_spacing
                * (bundle.bore / 2 - sagitta(bundle.bore, plate.width) - abs(plate.y))
            )
            inlet = FlowLimit(
                "Shell inlet nozzle, with impingement plate: ρv²", nozzle, ENTRANCE_LIMIT, "Pa", "TEMA RCB-4.62"
            )
        else:
            entrance = escape_area(bundle, shell.inlet.wall.bore, above=not bundle.inlet_below)
            inlet = FlowLimit(
                "Shell inlet nozzle, no impingement plate: ρv²", nozzle, IMPINGEMENT_LIMIT, "Pa", "TEMA RCB-4.61"
            )
        leaving = (
            operation.shell_outlet_momentum
            / min(escape_area(bundle, shell.outlet.wall.bore, above=True), shell.outlet.flow_area) ** 2
        )
        return [
            inlet,
            FlowLimit(
                "Shell entrance: ρv²",
                operation.shell_inlet_momentum / entrance**2,
                ENTRANCE_LIMIT,
                "Pa",
                "TEMA RCB-4.62",
            ),
            FlowLimit("Shell exit: ρv²", leaving, ENTRANCE_LIMIT, "Pa", "TEMA RCB-4.62"),
        ]

    def _tube_pass(self, count: int) -> TubePass:
        flow, bore, length = self.operation.tube, self.hardware.bundle.tube_bore, self.hardware.baffles.length
        velocity = flow.volume_flow / (count * math.pi / 4 * bore**2)
        reynolds = velocity * bore * flow.bulk.density / flow.bulk.viscosity
        nusselt = tube_nusselt(reynolds, flow.bulk.prandtl, bore / length)
        if flow.wall:
            nusselt *= liquid_wall_factor(flow.bulk.prandtl, flow.wall.prandtl)
        friction = (
            friction_factor(reynolds, _ROUGHNESS.get(self.hardware.tube_metal.kind, _SMOOTH) / bore) * flow.drag_factor
        )
        turn = 1.0 if self.hardware.bundle.field.passes > 1 else 0.0
        drop = (1.5 + turn + friction * length / bore) * velocity_head(flow.bulk.density, velocity)
        return TubePass(count, velocity, reynolds, nusselt * flow.bulk.conductivity / bore, friction, drop)
