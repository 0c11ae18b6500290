"""The process specification of one exchanger: its streams, its target and its limits."""

import math
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up, round_up_in_series
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS
from calc.components.exchanger.barrels import largest_nozzle
from calc.components.exchanger.bundle import IMPINGEMENT_LIMIT
from calc.components.exchanger.service import Service, Side
from calc.components.exchanger.spec import Geometry
from calc.fluids.stream import State, Stream
from calc.heat.exchange import log_mean
from calc.inputs.machine import SurfaceDesign
from calc.machines.shell_and_tube.spec import Conditions, ShellMethod
from calc.standards.pipes import pipe_sizes
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import ped_table

KeysT = TypeVar("KeysT", bound=Conditions)

# These are our own rules.
_USUAL_LIQUID_DROP, _USUAL_GAS_DROP = 70e3, 0.05  # Pa, and a share of the gas's pressure
_GREATEST_DROP, _GREATEST_GAS_DROP = 500e3, 0.25
_NEARLY_SATURATED = 15.0  # K above its dew point, within which air may carry droplets
NOZZLES_SHARE = 0.2  # of the allowed pressure drop
_HEAD_NOZZLE_MOMENTUM, _GAS_NOZZLE_MOMENTUM = 5000.0, 1500.0  # ρv² that nozzles are sized for
_HEAVY_WALL = 0.93  # The flow area of a nozzle over that of the lightest pipe stocked.
_LARGEST_NOZZLE_DN = 800
_FLOW_SERIES = 10 ** (1 / 16)


@dataclass(frozen=True)
class Target:
    """Where condensation makes the duty uncertain, the air must leave that cool, or else that dry."""

    duty: float
    shell_outlet: State
    tube_outlet: State
    measure: Literal["duty", "temperature", "dew point"] = "duty"
    curvature: float = 1.0  # Varying specific heats need this many times the surface that their means would.


@dataclass(frozen=True)
class DropLimit:
    """An allowed pressure drop, which may cover both sides together."""

    name: str
    key: str
    allowed: float
    most: float  # Nobody is advised to allow more.
    shell: bool = False
    tube: bool = False
    typed: float | None = None  # The value of `key`, where `allowed` is only a part of it.

    def utilisation(self, shell_drop: float, tube_drop: float) -> float:
        return (self.shell * shell_drop + self.tube * tube_drop) / self.allowed


@dataclass(frozen=True)
class Process:
    design: SurfaceDesign
    shell: Stream
    tube: Stream
    target: Target | None
    service: Service  # It has the nozzles that the flows call for; a small shell may have to take smaller ones.
    given: Geometry
    drop_limits: tuple[DropLimit, ...] = ()
    overdesign: float = 0.0
    method: ShellMethod | None = None  # None asks for the worse of the two.
    odd_baffles: bool = False

    @property
    def hot_in_shell(self) -> bool:
        return self.shell.inlet.temperature > self.tube.inlet.temperature

    @property
    def effective_surface(self) -> float:
        """This share of the surface, rated with mean specific heats, does what the whole does with the true ones."""
        return 1 / self.target.curvature if self.target else 1.0

    def at_share(self, share: float) -> "Process":
        """Both flows are at that share, and the outlets stay."""
        target = self.target and replace(self.target, duty=share * self.target.duty)
        return replace(self, shell=self.shell.scaled(share), tube=self.tube.scaled(share), target=target)

    def wanted_difference(self, passes: int, achieved: float = 1.0) -> float:
        """The mean temperature difference with both streams taken that share of the way to their wanted outlets."""
        assert self.target

        def ends(stream: Stream, wanted: State) -> tuple[float, float]:
            inlet = stream.inlet.temperature
            return inlet, inlet + achieved * (wanted.temperature - inlet)

        return mean_difference(
            ends(self.shell, self.target.shell_outlet), ends(self.tube, self.target.tube_outlet), passes
        )

    def needed_conductance(self, passes: int, achieved: float = 1.0) -> float:
        """Gives UA for that share of the target. It is infinite where none will do."""
        assert self.target
        difference = self.wanted_difference(passes, achieved)
        return achieved * self.target.duty * self.target.curvature / difference if difference else math.inf

    def correction_factor(self, passes: int) -> float:
        """F at the wanted outlets."""
        return self.wanted_difference(passes) / self.wanted_difference(1) if self.target else 1.0

    def service_in(self, bore: float, passes: int) -> Service:
        # A short shell must also take two flanges and two saddles along its length.
        along = ((self.given.tube_length or math.inf) - 0.4 * bore - 0.5) / 2.4
        widest = largest_nozzle(bore, min(0.7, max(along / bore, 0.25)))
        shell = self.given.shell_nozzle_dn or min(self.service.shell.inlet_dn, widest)
        tube = self.given.tube_nozzle_dn or min(
            self.service.tube.inlet_dn, largest_nozzle(bore, 0.73 if passes == 1 else 0.6)
        )
        return replace(
            self.service,
            shell=replace(self.service.shell, inlet_dn=shell, outlet_dn=shell),
            tube=replace(self.service.tube, inlet_dn=tube, outlet_dn=tube),
        )


def mean_difference(shell: tuple[float, float], tube: tuple[float, float], passes: int) -> float:
    """Takes each side's inlet and outlet, and gives 0 where no surface, however large, reaches these temperatures."""
    sign = math.copysign(1, shell[0] - tube[0])
    one_end, other_end = sign * (shell[0] - tube[1]), sign * (shell[1] - tube[0])
    if passes > 1:  # This is Underwood's form for one shell pass.
        middle, spread = (one_end + other_end) / 2, math.hypot(shell[0] - shell[1], tube[1] - tube[0]) / 2
        one_end, other_end = middle + spread, middle - spread
    return log_mean(one_end, other_end) if min(one_end, other_end) > 0 else 0.0


def usual_drop(stream: Stream) -> float:
    return _USUAL_LIQUID_DROP if stream.fluid.is_liquid else round_up(_USUAL_GAS_DROP * stream.pressure, 100)


def greatest_drop(stream: Stream) -> float:
    """A gas that loses more is no longer described by its inlet density."""
    return _GREATEST_DROP if stream.fluid.is_liquid else min(_GREATEST_GAS_DROP * stream.pressure, _GREATEST_DROP)


def with_design_conditions(keys: KeysT, stream: Stream, hottest: float) -> KeysT:
    """Fills in PS and TS, and refuses them where they lie below what the stream brings."""
    gauge = keys.pressure - ATMOSPHERE if keys.pressure else 0.0
    if keys.design_pressure is not None and keys.design_pressure < gauge - 1:
        raise DesignError(
            f"The design pressure lies below the operating pressure of {gauge / 1e5:.4g} barg.",
            key=f"{stream.key}.design_pressure",
            remedy="Raise it, usually to 10 % above the operating pressure.",
        )
    if keys.design_temperature is not None and keys.design_temperature < hottest - 1e-6:
        raise DesignError(
            f"The design temperature lies below the {hottest - ZERO_CELSIUS:.4g} °C that the stream can reach.",
            key=f"{stream.key}.design_temperature",
            remedy="Raise it, or leave it out.",
        )
    return keys.with_values(
        design_pressure=keys.design_pressure or min(max(round_up(1.1 * gauge, 1e5), 6e5), 63e5),
        design_temperature=keys.design_temperature or ZERO_CELSIUS + max(round_up(hottest - ZERO_CELSIUS + 10, 5), 50),
    )


def side_of(
    keys: Conditions,
    stream: Stream,
    given: Geometry,
    temperatures: tuple[float, float],
    corrosion: float,
    *,
    in_shell: bool,
) -> Side:
    """`keys` has PS and TS. `temperatures` are the inlet of the other stream, and the lowest of all."""
    assert keys.design_pressure and keys.design_temperature
    fluid, air, (other, coldest) = stream.fluid, stream.air, temperatures
    gas = fluid.is_ped_gas(keys.design_temperature)
    expansion = 1.0 if fluid.is_liquid else max(other / stream.inlet.temperature, 1.0)
    momentum = replace(stream, flow=_flow_for_nozzles(stream.flow, given)).momentum(stream.inlet)
    allowed = (IMPINGEMENT_LIMIT if in_shell else _HEAD_NOZZLE_MOMENTUM) if fluid.is_liquid else _GAS_NOZZLE_MOMENTUM
    allowed = min(allowed, NOZZLES_SHARE * (keys.max_pressure_drop or usual_drop(stream)))
    area = math.sqrt(expansion * momentum / allowed)
    fitting = (size.dn for size in pipe_sizes() if size.dn >= 20 and _HEAVY_WALL * size.flow_area >= area)
    dn = min(next(fitting, _LARGEST_NOZZLE_DN), _LARGEST_NOZZLE_DN)
    return Side(
        fluid=stream.name,
        chamber=Chamber(keys.design_pressure, keys.design_temperature, corrosion, f"{stream.key}.design_pressure"),
        lowest_temperature=ZERO_CELSIUS + min(round_down(coldest - ZERO_CELSIUS, 5), 0),
        ped_table=ped_table(gas=gas, group=fluid.ped_group_at(keys.design_temperature)),
        inlet_dn=dn,
        outlet_dn=dn,
        inlet_momentum=momentum,
        outlet_momentum=expansion * momentum,
        droplets=air is not None
        and air.saturation(stream.inlet.temperature - _NEARLY_SATURATED) < stream.inlet.moisture,
        condensate=stream.flow * (stream.inlet.moisture - stream.state_at(coldest).moisture),
    )


def _flow_for_nozzles(flow: float, given: Geometry) -> float:
    """Released files give a surface and no headroom. Their holes were laid out for the flow rounded up in a series."""
    return round_up_in_series(flow, _FLOW_SERIES) if given.is_fixed and given.inlet_headroom is None else flow
