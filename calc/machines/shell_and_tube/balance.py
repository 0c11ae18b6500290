"""From the two sides of the design file to streams and a target, solving the heat balance for what is left out."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.solve import root
from calc.base.units import ATMOSPHERE, ZERO_CELSIUS
from calc.fluids.humid_air import NORMAL_DENSITY, HumidAir
from calc.fluids.lookup import dry_air, is_humid_air, single_phase
from calc.fluids.spec import FluidProperties
from calc.fluids.stream import State, Stream
from calc.inputs.flows import Flow
from calc.machines.shell_and_tube.guards import Counterflow
from calc.machines.shell_and_tube.process import Target
from calc.machines.shell_and_tube.spec import Conditions, ShellAndTubeDesign, StreamKeys

_AGREEMENT = 0.03  # between duties that the file states twice
_COLDEST, _HOTTEST = ZERO_CELSIUS - 100, ZERO_CELSIUS + 390
_HOTTEST_HUMID_AIR = ZERO_CELSIUS + 340


@dataclass(frozen=True)
class Balance:
    shell: Stream
    tube: Stream
    target: Target | None


@dataclass(frozen=True)
class _Side:
    keys: StreamKeys
    key: str

    @property
    def missing(self) -> list[str]:
        return [f"{self.key}.{name}" for name in ("flow", "inlet", "outlet") if getattr(self.keys, name) is None]

    @property
    def rise(self) -> float | None:
        return None if self.keys.inlet is None or self.keys.outlet is None else self.keys.outlet - self.keys.inlet

    def stream(self, inlet: float) -> Stream:
        """The flow is 1 kg/s where the file gives none."""
        keys = self.keys
        return open_stream(self.key, keys.fluid, keys, keys.flow or Flow(1.0), State(inlet, keys.moisture or 0.0))

    def gain(self, stream: Stream) -> float:
        assert self.keys.outlet is not None
        return stream.heat_gained(stream.state_at(self.keys.outlet))


def open_stream(key: str, fluid: str | FluidProperties, keys: Conditions, flow: Flow, inlet: State) -> Stream:
    """A liquid whose pressure is not stated is taken at 90 % of its design pressure."""
    pressure = keys.pressure or ATMOSPHERE + 0.9 * (keys.design_pressure or 6e5)
    air = HumidAir(pressure, (inlet.temperature + 300) / 2) if is_humid_air(fluid) else None
    medium = dry_air(pressure) if air else single_phase(fluid, pressure, inlet.temperature, f"{key}.fluid")
    if not medium.is_liquid and keys.pressure is None:
        raise DesignError(
            f"At {inlet.temperature - ZERO_CELSIUS:.4g} °C {medium.name} is a gas, whose density follows its pressure.",
            key=f"{key}.pressure",
            remedy="Give the operating pressure in bara or barg.",
        )
    medium.require(inlet.temperature, f"{key}.inlet")
    if air:
        _require_humid_state(air, inlet, key)
    stream = Stream(key, medium, 1.0, inlet, pressure, keys.fouling, air)
    density = stream.properties(inlet).density / (1 + inlet.moisture)
    normal = _normal_density(stream, fluid) if flow.basis == "normal" else None
    return replace(stream, flow=flow.mass_flow(density, normal))


def outlet_for(stream: Stream, gain: float) -> State:
    """The state in which the stream has taken up that much heat."""
    return stream.state_at(
        _nearest_root(lambda trial: stream.heat_gained(stream.state_at(trial)) - gain, _COLDEST - 50, _HOTTEST + 200)
    )


def _nearest_root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Gives an end of the range where the root lies beyond it, and the caller then refuses that temperature."""
    if rising(low) > 0 or rising(high) < 0:
        return low if rising(low) > 0 else high
    return root(rising, low, high, 1e-9, what="a temperature in the heat balance")


def solve_balance(design: ShellAndTubeDesign) -> Balance:
    shell, tube = _Side(design.shell_side, "shell_side"), _Side(design.tube_side, "tube_side")
    for side in (shell, tube):
        _require_plausible(side)
    if design.duty is None and [*shell.missing, *tube.missing] == ["shell_side.outlet", "tube_side.outlet"]:
        return _rating_only(design, shell, tube)
    _require_enough(design, shell, tube)
    shell_gain = _shell_gain(design, shell, tube)
    (shell_stream, shell_outlet), (tube_stream, tube_outlet) = (
        _complete(shell, shell_gain),
        _complete(tube, -shell_gain),
    )
    hot_side, hot = (tube, tube_stream) if shell_gain > 0 else (shell, shell_stream)
    by_temperature = hot.air is not None and hot_side.keys.outlet is not None
    balance = Balance(
        shell_stream,
        tube_stream,
        Target(abs(shell_gain), shell_outlet, tube_outlet, "temperature" if by_temperature else "duty"),
    )
    return _within_second_law(balance, shell_gain < 0, [*shell.missing, *tube.missing])


def _normal_density(stream: Stream, fluid: str | FluidProperties) -> float:
    if stream.air:
        return NORMAL_DENSITY
    if isinstance(fluid, str) and not stream.fluid.is_liquid:
        normal = single_phase(fluid, ATMOSPHERE, ZERO_CELSIUS, f"{stream.key}.fluid")
        if not normal.is_liquid:
            return normal.at(ZERO_CELSIUS).density
    raise DesignError(
        f"The density of {stream.name} as a gas at 0 °C and 1.01325 bar is not known.",
        key=f"{stream.key}.flow",
        remedy="Give a mass flow, or the volume flow at the inlet.",
    )


def _require_humid_state(air: HumidAir, inlet: State, key: str) -> None:
    if not ZERO_CELSIUS - 40 <= inlet.temperature <= _HOTTEST_HUMID_AIR:
        raise DesignError(
            "The data for humid air cover -40 to 340 °C.", key=f"{key}.inlet", remedy="Use the fluid air."
        )
    most = air.saturation(inlet.temperature)
    if inlet.moisture > most * 1.0001:
        raise DesignError(
            f"At {inlet.temperature - ZERO_CELSIUS:.4g} °C and {air.pressure / 1e5:.4g} bara "
            f"air holds at most {1000 * most:.3f} g/kg.",
            key=f"{key}.moisture",
            remedy="Give less, as liquid water must be separated before the exchanger.",
        )


def _require_plausible(side: _Side) -> None:
    humid, key = is_humid_air(side.keys.fluid), side.key
    if humid != (side.keys.moisture is not None):
        cause = "Humid air needs its moisture." if humid else "Only the fluid humid-air has a moisture."
        raise DesignError(cause, key=f"{key}.moisture", remedy="Give it in g/kg of dry air." if humid else "Remove it.")
    if side.rise is not None and abs(side.rise) < 0.05:
        raise DesignError(
            "The outlet is as warm as the inlet.", key=f"{key}.outlet", remedy="Give the temperature wanted."
        )


def _rating_only(design: ShellAndTubeDesign, shell: _Side, tube: _Side) -> Balance:
    assert shell.keys.inlet and tube.keys.inlet
    if not (design.geometry.shell_bore and design.geometry.tube_length):
        raise DesignError(
            "There is neither a duty to size for nor an exchanger to rate.",
            key="geometry",
            remedy="Give one outlet temperature or the duty, or at least shell_bore and tube_length.",
        )
    if abs(shell.keys.inlet - tube.keys.inlet) < 0.05:
        raise DesignError(
            "Both streams enter equally warm, so no heat flows.", key="tube_side.inlet", remedy="Correct an inlet."
        )
    return Balance(shell.stream(shell.keys.inlet), tube.stream(tube.keys.inlet), None)


def _require_enough(design: ShellAndTubeDesign, shell: _Side, tube: _Side) -> None:
    missing = [*shell.missing, *tube.missing]
    if max(len(shell.missing), len(tube.missing)) > 1 or (design.duty is None and len(missing) > 1):
        raise DesignError(
            f"The heat balance cannot give all of {', '.join(missing)}.",
            key=missing[0],
            remedy="Leave out one value, or one on each side with the duty given, or both outlets to rate a geometry.",
        )


def _shell_gain(design: ShellAndTubeDesign, shell: _Side, tube: _Side) -> float:
    """The heat that the shell side takes up. Where the file states it more than once, the greatest counts."""
    if shell.rise and tube.rise and shell.rise * tube.rise > 0:
        both = "warmer" if shell.rise > 0 else "colder"
        raise DesignError(
            f"Both streams get {both}.", key="tube_side.outlet", remedy="Swap the inlet and outlet of one."
        )
    stated = {side.key: abs(side.gain(side.stream(side.keys.inlet or 0))) for side in (shell, tube) if not side.missing}
    stated |= {"duty": design.duty} if design.duty else {}
    if max(stated.values()) > (1 + _AGREEMENT) * min(stated.values()):
        duties = ", ".join(f"{duty / 1e3:.4g} kW by {key}" for key, duty in stated.items())
        raise DesignError(
            f"The heat balance does not close: {duties}.",
            key=list(stated)[-1],
            remedy="Leave out one flow or temperature, and it is calculated.",
        )
    known = [side.keys.inlet or side.keys.outlet or 0.0 for side in (shell, tube)]
    direction = shell.rise or -(tube.rise or 0) or known[1] - known[0]
    return max(stated.values()) * (1 if direction > 0 else -1)


def _complete(side: _Side, gain: float) -> tuple[Stream, State]:
    keys = side.keys
    if keys.inlet is None:
        assert keys.outlet is not None
        stream = side.stream(_missing_inlet(side, keys.outlet, gain))
    else:
        stream = side.stream(keys.inlet)
    outlet = keys.outlet or outlet_for(stream, gain).temperature
    stream.fluid.require(outlet, f"{side.key}.outlet")
    if keys.flow is None:
        stream = replace(stream, flow=gain / side.gain(stream))
    return stream, stream.state_at(outlet)


def _missing_inlet(side: _Side, outlet: float, gain: float) -> float:
    if is_humid_air(side.keys.fluid):
        air = HumidAir(side.keys.pressure or ATMOSPHERE, outlet)
        low, high = max(air.dew_point(side.keys.moisture or 0.0), ZERO_CELSIUS - 40), _HOTTEST_HUMID_AIR
    else:
        fluid = side.stream(outlet).fluid
        low, high = max(fluid.lowest.temperature, _COLDEST), min(fluid.highest.temperature, _HOTTEST)
    inlet = _nearest_root(lambda trial: gain - side.gain(side.stream(trial)), low, high)
    if abs(side.gain(side.stream(inlet)) / gain - 1) > 1e-4:
        raise DesignError(
            f"No inlet temperature from {low - ZERO_CELSIUS:.1f} to {high - ZERO_CELSIUS:.1f} °C, "
            f"where the fluid keeps its phase, gives {abs(gain) / 1e3:.4g} kW.",
            key=f"{side.key}.inlet",
            remedy="Change this flow or the duty.",
        )
    return inlet


def _within_second_law(balance: Balance, hot_in_shell: bool, missing: list[str]) -> Balance:
    """Refuses a cross at either end or between them, and gives the target its curvature."""
    assert balance.target
    sides = [(balance.shell, balance.target.shell_outlet), (balance.tube, balance.target.tube_outlet)]
    (hot, hot_outlet), (cold, cold_outlet) = sides if hot_in_shell else sides[::-1]
    for stream, outlet, other, gap in (
        (hot, hot_outlet, cold, hot_outlet.temperature - cold.inlet.temperature),
        (cold, cold_outlet, hot, hot.inlet.temperature - cold_outlet.temperature),
    ):
        if gap <= 1e-6:
            raise DesignError(
                f"The {stream.name} would leave at {outlet.temperature - ZERO_CELSIUS:.4g} °C, "
                f"but the {other.name} enters at "
                f"{other.inlet.temperature - ZERO_CELSIUS:.4g} °C: a temperature cross that no exchanger can reach.",
                key=f"{stream.key}.flow" if f"{stream.key}.outlet" in missing else f"{stream.key}.outlet",
                remedy=f"Ask for a smaller change of temperature, or raise the flow of the {stream.name}.",
            )
    if hot.air or cold.air:
        return balance
    lines = Counterflow.between(hot, hot_outlet.temperature, cold, cold_outlet.temperature)
    gap, where = lines.pinch
    if gap <= 0:
        raise DesignError(
            f"The streams cross by {-gap:.1f} K inside the exchanger, where the {hot.name} is at "
            f"{where - ZERO_CELSIUS:.0f} °C, because their specific heats vary along the way.",
            key=f"{cold.key}.flow" if f"{cold.key}.outlet" in missing else f"{cold.key}.outlet",
            remedy=f"Let the {cold.name} leave colder, with more flow, or the {hot.name} leave warmer.",
        )
    return replace(balance, target=replace(balance.target, curvature=lines.curvature))
