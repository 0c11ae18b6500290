"""A stream as it enters an exchanger."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calc.base.units import ZERO_CELSIUS
from calc.fluids.fluid import Fluid, Properties
from calc.fluids.humid_air import WATER_HEAT, HumidAir

_SIMPSON = (1, 4, 2, 4, 1)


class State(NamedTuple):
    temperature: float
    moisture: float = 0.0

    def toward(self, other: "State", share: float) -> "State":
        return State(
            self.temperature + share * (other.temperature - self.temperature),
            self.moisture + share * (other.moisture - self.moisture),
        )


@dataclass(frozen=True)
class Stream:
    """For humid air, `fluid` and `flow` are those of the dry air in it."""

    key: str
    fluid: Fluid
    flow: float
    inlet: State
    pressure: float
    fouling: float = 0.0
    air: HumidAir | None = None

    @property
    def name(self) -> str:
        return "humid air" if self.air else self.fluid.name

    def scaled(self, share: float) -> "Stream":
        return replace(self, flow=share * self.flow)

    def mass_flow(self, state: State) -> float:
        return self.flow * (1 + state.moisture)

    def properties(self, state: State) -> Properties:
        return self.air.properties(state.temperature, state.moisture) if self.air else self.fluid.at(state.temperature)

    def momentum(self, state: State) -> float:
        """ρv² in an opening of one square metre."""
        density = self.air.density(state.temperature, state.moisture) if self.air else self.properties(state).density
        return self.mass_flow(state) ** 2 / density

    def state_at(self, temperature: float) -> State:
        """The whole stream is brought to that temperature, and drops whatever water it cannot hold."""
        return State(temperature, min(self.inlet.moisture, self.air.saturation(temperature)) if self.air else 0.0)

    def capacity(self, outlet: float) -> float:
        """Mean sensible heat capacity rate between the inlet and `outlet`."""
        if self.air:
            return self.flow * self.air.specific_heat(self.inlet.moisture)
        start, step = self.inlet.temperature, (outlet - self.inlet.temperature) / 4
        heats = (weight * self.fluid.at(start + index * step).specific_heat for index, weight in enumerate(_SIMPSON))
        return self.flow * sum(heats) / sum(_SIMPSON)

    def heat_gained(self, outlet: State, condensate_temperature: float | None = None) -> float:
        if not self.air:
            return self.capacity(outlet.temperature) * (outlet.temperature - self.inlet.temperature)
        water = WATER_HEAT * ((condensate_temperature or outlet.temperature) - ZERO_CELSIUS)
        entering = self.air.enthalpy(self.inlet.temperature, self.inlet.moisture)
        leaving = (
            self.air.enthalpy(outlet.temperature, outlet.moisture) + (self.inlet.moisture - outlet.moisture) * water
        )
        return self.flow * (leaving - entering)
