"""A refrigerant's states. Blends are CoolProp's pseudo-pure fluids, with the glide linear in quality."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from calc.base.solve import fixed_point
from calc.fluids.coolprop import library, new_state
from calc.fluids.fluid import Properties
from calc.standards.catalogue import standard_table


@dataclass(frozen=True)
class Saturation:
    pressure: float
    bubble: float
    dew: float
    bubble_enthalpy: float
    dew_enthalpy: float
    liquid: Properties
    vapour: Properties
    critical_pressure: float
    molar_mass: float

    @property
    def latent_heat(self) -> float:
        return self.dew_enthalpy - self.bubble_enthalpy

    @property
    def glide(self) -> float:
        return self.dew - self.bubble

    def quality(self, enthalpy: float) -> float:
        """It is held at 0 for liquid and at 1 for vapour."""
        return min(max((enthalpy - self.bubble_enthalpy) / self.latent_heat, 0.0), 1.0)

    def temperature(self, quality: float) -> float:
        return self.bubble + quality * self.glide

    def homogeneous_density(self, quality: float) -> float:
        return 1 / (quality / self.vapour.density + (1 - quality) / self.liquid.density)


@dataclass(frozen=True)
class State:
    pressure: float
    temperature: float
    enthalpy: float
    density: float
    quality: float


@dataclass(frozen=True)
class Refrigerant:
    name: str
    coolprop: str
    safety_class: str
    ped_group: int
    gwp: float
    suction: float  # greatest usual velocity in that line
    discharge: float
    attacks_copper: bool = False

    @property
    def critical_temperature(self) -> float:
        return float(_state(self.coolprop).T_critical())

    @property
    def is_flammable(self) -> bool:
        return not self.safety_class.endswith("1")

    def saturation_pressure(self, temperature: float, quality: float) -> float:
        state = _state(self.coolprop)
        state.update(library().QT_INPUTS, quality, temperature)
        return float(state.p())

    def saturation(self, pressure: float) -> Saturation:
        return _saturation(self.coolprop, pressure)

    def properties(self, pressure: float, temperature: float, *, liquid: bool) -> Properties:
        return _properties(self._single_phase(pressure, temperature, liquid))

    def at_temperature(self, pressure: float, temperature: float, *, liquid: bool) -> State:
        state = self._single_phase(pressure, temperature, liquid)
        return State(pressure, temperature, state.hmass(), state.rhomass(), 0.0 if liquid else 1.0)

    @lru_cache(maxsize=256)  # noqa: B019  There are only seven refrigerants to keep alive.
    def at_enthalpy(self, pressure: float, enthalpy: float) -> State:
        dome = self.saturation(pressure)
        quality = dome.quality(enthalpy)
        if dome.bubble_enthalpy <= enthalpy <= dome.dew_enthalpy:
            return State(pressure, dome.temperature(quality), enthalpy, dome.homogeneous_density(quality), quality)
        state = self._solve(dome, quality == 0, lambda state: (enthalpy - state.hmass()) / state.cpmass())
        return State(pressure, state.T(), enthalpy, state.rhomass(), quality)

    def isentropic_enthalpy(self, vapour: State, pressure: float) -> float:
        """Heavy molecules such as R1234ze(E) can end a loss-free compression inside the dome."""
        entropy = self._single_phase(vapour.pressure, vapour.temperature, False).smass()
        dome = self.saturation(pressure)
        short = self._single_phase(pressure, dome.dew, False).smass() - entropy
        if short >= 0:
            return float(dome.dew_enthalpy - short * dome.dew)
        return float(self._solve(dome, False, lambda s: (entropy - s.smass()) * s.T() / s.cpmass()).hmass())

    def isentropic_exponent(self, vapour: State) -> float:
        """The exponent is that of the real gas. Near the dew line it is well below c_p / c_v, and can be below 1."""
        state = self._single_phase(vapour.pressure, vapour.temperature, False)
        return float(state.rhomass() * state.speed_sound() ** 2 / vapour.pressure)

    def _solve(self, dome: Saturation, liquid: bool, correction: Callable[[Any], float]) -> Any:
        """Newton's method from the edge of the dome, where CoolProp's own flashes can fail."""

        def improved(temperature: float) -> float:
            return temperature + correction(self._single_phase(dome.pressure, temperature, liquid))

        start = dome.bubble if liquid else dome.dew
        temperature = fixed_point(improved, start, 1e-6, what=f"the temperature of {self.name}")
        return self._single_phase(dome.pressure, temperature, liquid)

    def _single_phase(self, pressure: float, temperature: float, liquid: bool) -> Any:
        state = _state(self.coolprop, "iphase_liquid" if liquid else "iphase_gas")
        state.update(library().PT_INPUTS, pressure, temperature)
        return state


def refrigerant_named(name: str) -> Refrigerant:
    number = "R717" if name == "ammonia" else name
    return Refrigerant(number, **standard_table("refrigerants")[number])


@cache
def _state(name: str, phase: str = "") -> Any:
    state = new_state(name)
    if phase:
        state.specify_phase(getattr(library(), phase))
    return state


def _properties(state: Any) -> Properties:
    return Properties(state.rhomass(), state.cpmass(), state.conductivity(), state.viscosity())


@lru_cache(maxsize=256)
def _saturation(name: str, pressure: float) -> Saturation:
    state = _state(name)
    state.update(library().PQ_INPUTS, pressure, 0)
    bubble, bubble_enthalpy, liquid = state.T(), state.hmass(), _properties(state)
    state.update(library().PQ_INPUTS, pressure, 1)
    return Saturation(
        pressure=pressure,
        bubble=bubble,
        dew=state.T(),
        bubble_enthalpy=bubble_enthalpy,
        dew_enthalpy=state.hmass(),
        liquid=liquid,
        vapour=_properties(state),
        critical_pressure=state.p_critical(),
        molar_mass=state.molar_mass(),
    )
