"""Film coefficients, pressure drops and flow limits of given hardware, with the fluids' properties held fixed."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calc.components.exchanger.bell_delaware import BellDelaware, bell_delaware
from calc.components.exchanger.bundle import ENTRANCE_LIMIT, IMPINGEMENT_LIMIT, escape_area, sagitta
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.shell_side import Flowing, ShellDrop, ShellFilm, shell_drop, shell_film
from calc.components.exchanger.vibration import Vibration, screen_vibration
from calc.fluids.fluid import LIGHTEST_LIQUID, Properties
from calc.heat.tube_side import (
    friction_factor,
    liquid_wall_factor,
    tube_nusselt,
    velocity_head,
)
from calc.machines.shell_and_tube.spec import ShellMethod
from calc.standards.materials import Material

HEAD_NOZZLE_LIMIT = 8928.0  # ρv², TEMA RCB-4.63
_ROUGHNESS = {"ferritic": 5e-5}  # drawn stainless and copper tube is smooth
_SMOOTH = 1.5e-6
_ENTRY_AND_EXIT, _TURN = 1.5, 1.0  # velocity heads
_FASTEST_GAS, _FASTEST_IN_COPPER, _FASTEST_IN_STEEL = 50.0, 2.0, 3.0  # m/s; the usual limits against erosion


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

    def scaled(self, share: float) -> "Operation":
        """Both flows are at that share, and at the same temperatures."""
        return replace(
            self,
            shell=replace(self.shell, mass_flow=share * self.shell.mass_flow),
            tube=replace(self.tube, mass_flow=share * self.tube.mass_flow),
            shell_inlet_momentum=share**2 * self.shell_inlet_momentum,
            shell_outlet_momentum=share**2 * self.shell_outlet_momentum,
            tube_momentum=share**2 * self.tube_momentum,
        )


@dataclass(frozen=True)
class TubePass:
    count: float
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
    if fluid.density < LIGHTEST_LIQUID:
        return _FASTEST_GAS
    return _FASTEST_IN_COPPER if metal.kind == "copper" else _FASTEST_IN_STEEL


def other_method(method: ShellMethod) -> ShellMethod:
    return "gnielinski-gaddis" if method == "bell-delaware" else "bell-delaware"


@dataclass(frozen=True)
class Performance:
    hardware: Hardware
    operation: Operation
    method: ShellMethod | None = "gnielinski-gaddis"  # None takes the lower film and the higher pressure drop.

    @cached_property
    def passes(self) -> list[TubePass]:
        counts, length = self.hardware.bundle.pass_counts, self.hardware.baffles.length
        by_count = {count: self.tube_pass(count, length, len(counts)) for count in set(counts)}
        return [by_count[count] for count in counts]

    @cached_property
    def gnielinski_film(self) -> ShellFilm:
        return shell_film(self.hardware.bundle, self.hardware.baffles, self.operation.shell)

    @cached_property
    def gnielinski_drop(self) -> ShellDrop:
        nozzle = self.hardware.casing.shell.inlet.flow_area
        return shell_drop(self.hardware.bundle, self.hardware.baffles, self.operation.shell, nozzle)

    @cached_property
    def bell_delaware(self) -> BellDelaware:
        return bell_delaware(self.hardware.bundle, self.hardware.baffles, self.operation.shell)

    @property
    def lower_method(self) -> ShellMethod:
        return (
            "bell-delaware"
            if self.bell_delaware.coefficient < self.gnielinski_film.coefficient
            else "gnielinski-gaddis"
        )

    @cached_property
    def shell_coefficient(self) -> float:
        by_bell = (self.method or self.lower_method) == "bell-delaware"
        return (self.bell_delaware if by_bell else self.gnielinski_film).coefficient

    @cached_property
    def shell_drop(self) -> float:
        if self.method == "gnielinski-gaddis":
            return self.gnielinski_drop.total
        by_bell = self.bell_delaware.pressure_drop + self.gnielinski_drop.nozzles
        return by_bell if self.method else max(by_bell, self.gnielinski_drop.total)

    @property
    def tube_nozzle_drop(self) -> float:
        flow = self.operation.tube
        return _ENTRY_AND_EXIT * velocity_head(
            flow.bulk.density, flow.volume_flow / self.hardware.casing.channel.inlet.flow_area
        )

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
        films = 1 / self.shell_coefficient + self.area_ratio / each.film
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

    @cached_property
    def vibration(self) -> Vibration:
        operation = self.operation
        velocity = self.gnielinski_drop.crossing_velocity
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

    def tube_pass(self, count: float, length: float, passes: int) -> TubePass:
        flow, bore = self.operation.tube, self.hardware.bundle.tube_bore
        velocity = flow.volume_flow / (count * math.pi / 4 * bore**2)
        reynolds = velocity * bore * flow.bulk.density / flow.bulk.viscosity
        nusselt = tube_nusselt(reynolds, flow.bulk.prandtl, bore / length)
        if flow.wall:
            nusselt *= liquid_wall_factor(flow.bulk.prandtl, flow.wall.prandtl)
        friction = (
            friction_factor(reynolds, _ROUGHNESS.get(self.hardware.tube_metal.kind, _SMOOTH) / bore) * flow.drag_factor
        )
        drop = (_ENTRY_AND_EXIT + _TURN * (passes > 1) + friction * length / bore) * velocity_head(
            flow.bulk.density, velocity
        )
        return TubePass(count, velocity, reynolds, nusselt * flow.bulk.conductivity / bore, friction, drop)
