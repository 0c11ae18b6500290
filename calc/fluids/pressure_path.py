"""Whether a stream's inlet pressure can pay for its loss, with the fluid still in its phase at each local pressure."""

from dataclasses import dataclass

from calc.base.candidates import Demand
from calc.base.units import ATMOSPHERE
from calc.fluids.fluid import Fluid
from calc.record import Record

_LEAST_LIQUID_PRESSURE = 0.1e5  # absolute; our own rule, since dissolved air comes out of any liquid in a deep vacuum
# In isothermal flow p_out² = p_in² - 2 p_in Δp, where Δp is the loss at the inlet's density.
_GREATEST_GAS_LOSS = 0.5
_NEARLY_SPENT = 0.8  # of the loss that the pressure allows; our own rule


@dataclass(frozen=True)
class PressurePath:
    """A liquid is nearest to boiling either behind its inlet nozzle or at its outlet, so both are judged."""

    fluid: Fluid
    key: str  # of the stream in the design file
    pressure: float  # absolute, at the inlet
    inlet: float
    outlet: float
    nozzle_loss: float
    loss: float  # from flange to flange

    def _available(self, temperature: float) -> float:
        if not self.fluid.is_liquid:
            return _GREATEST_GAS_LOSS * self.pressure
        boiling = self.fluid.vapour_pressure(min(temperature, self.fluid.highest.temperature))
        return max(self.pressure - max(boiling, _LEAST_LIQUID_PRESSURE), 1.0)

    @property
    def _worst(self) -> tuple[float, float]:
        """Gives the loss up to the worse of the two places, and the loss that the pressure allows there."""
        places = (self.nozzle_loss, self._available(self.inlet)), (self.loss, self._available(self.outlet))
        return max(places, key=lambda place: place[0] / place[1])

    def demand(self, reserve: float = 1.0) -> Demand:
        lost, available = self._worst
        outcome = "boils" if self.fluid.is_liquid else "chokes"
        name = f"the pressure that the {self.fluid.name} loses before it {outcome}"
        key = f"{self.key}.pressure"
        return Demand(name, reserve * lost / available, "limit", key, f"Raise {key}.")

    def check(self, record: Record, side: str) -> None:
        if self.fluid.is_liquid:
            method = "Inlet pressure less the vapour pressure or 0.1 bara, behind the inlet nozzle and at the outlet"
        else:
            method = "Half the inlet pressure, beyond which isothermal flow is impossible"
        lost, available = self._worst
        record.at_most(f"{side}: loss within the inlet pressure", lost, available, "kPa", method)
        if self.fluid.is_liquid and _NEARLY_SPENT * available < lost <= available:
            record.warn(
                f"The {self.fluid.name} comes within {(available - lost) / 1e3:.2g} kPa of boiling, so a little more "
                f"flow or heat would make it flash. Raise {self.key}.pressure."
            )
        if self.fluid.is_liquid and 0 < self.pressure - self.loss < ATMOSPHERE <= self.pressure:
            record.warn(
                f"The {self.fluid.name} leaves at {(self.pressure - self.loss) / 1e5:.2f} bara, below the atmosphere, "
                f"so it must be drawn off. Otherwise raise {self.key}.pressure."
            )
