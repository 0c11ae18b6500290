"""The water or brine on the other side of an exchanger."""

from dataclasses import dataclass, replace

from calc.base.errors import DesignError
from calc.base.estimate import PUMP_EFFICIENCY
from calc.base.units import ATMOSPHERE
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.spec import WaterKeys
from calc.fluids.fluid import Fluid, Properties
from calc.fluids.lookup import single_phase
from calc.strength.en13445.parts import Chamber
from calc.strength.ped import ped_table

GREATEST_WATER_LOSS = 80e3  # Pa; our own rule for sizing
_LEAST_CHANGE = 1.0  # K


@dataclass(frozen=True)
class Water:
    fluid: Fluid
    inlet: float
    outlet: float
    flow: float
    properties: Properties  # at the mean temperature
    fouling: float
    design_pressure: float
    key: str

    @property
    def volume_flow(self) -> float:
        return self.flow / self.properties.density

    @property
    def pumping(self) -> float:
        """The watts that a pump draws for each pascal lost."""
        return self.volume_flow / PUMP_EFFICIENCY

    @property
    def ped_warnings(self) -> list[str]:
        return self.fluid.ped_warnings(self.key)

    def scaled(self, share: float) -> "Water":
        return replace(self, flow=share * self.flow)

    def outlet_at(self, duty: float) -> float:
        """The outlet temperature when `duty` passes in place of the asked one."""
        change = duty / (self.flow * self.properties.specific_heat)
        return self.inlet + (change if self.outlet > self.inlet else -change)

    def chamber(self, temperature: float) -> Chamber:
        return Chamber(self.design_pressure, temperature, key=f"{self.key}.design_pressure")

    def ped_table(self, temperature: float) -> int:
        return ped_table(gas=self.fluid.is_ped_gas(temperature), group=self.fluid.ped_group_at(temperature))


def water_stream(keys: WaterKeys, duty: float, key: str, *, cooled: bool) -> Water:
    if (keys.inlet - keys.outlet) * (1 if cooled else -1) < _LEAST_CHANGE - 1e-9:
        raise DesignError(
            f"The liquid enters at {celsius(keys.inlet)} and must be {'cooled' if cooled else 'heated'}.",
            key=f"{key}.outlet",
            remedy=f"Give an outlet at least {_LEAST_CHANGE:g} K {'below' if cooled else 'above'} the inlet.",
        )
    fluid = single_phase(keys.fluid, keys.design_pressure + ATMOSPHERE, keys.inlet, f"{key}.fluid")
    if fluid.name == "water" and min(keys.inlet, keys.outlet) < fluid.lowest.temperature:
        raise freezing(fluid, min(keys.inlet, keys.outlet), "here it reaches", f"{key}.fluid", "Keep it warmer")
    fluid.require(keys.inlet, f"{key}.inlet")
    fluid.require(keys.outlet, f"{key}.outlet")
    if not fluid.is_liquid:
        raise DesignError(f"{fluid.name} is a gas here.", key=f"{key}.fluid", remedy="Name a liquid, such as water.")
    properties = fluid.at((keys.inlet + keys.outlet) / 2)
    flow = duty / (properties.specific_heat * abs(keys.inlet - keys.outlet))
    return Water(fluid, keys.inlet, keys.outlet, flow, properties, keys.fouling, keys.design_pressure, key)


def freezing(fluid: Fluid, temperature: float, where: str, key: str, remedy: str) -> DesignError:
    antifreeze = "a glycol such as fluid: MEG-30%" if fluid.name == "water" else "more glycol"
    return DesignError(
        f"The {fluid.name} freezes at {celsius(fluid.lowest.temperature)}, and {where} {celsius(temperature)}.",
        key=key,
        remedy=f"{remedy}, or use {antifreeze}.",
    )
