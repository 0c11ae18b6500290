"""Pure fluids and glycol solutions from CoolProp."""

import math
from functools import cache, lru_cache
from typing import Any

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS
from calc.fluids.coolprop import library, new_state
from calc.fluids.fluid import LIGHTEST_LIQUID, Fluid, Limit, Properties

GLYCOLS = ("MEG", "MPG")
_STRONGEST_GLYCOL = 0.6
_OFF_SATURATION = 0.01  # K
_REMEMBERED = 8192  # temperatures; a sizing comes back to the same ones
# Neither flammable, toxic nor oxidising. Every other fluid is taken as hazardous.
_GROUP_2 = {
    *("Water", "Air", "Nitrogen", "Argon", "Helium", "Neon", "Krypton", "Xenon", "CarbonDioxide"),
    *("R134a", "R1234ze(E)", "R410A", "R407C", "R404A", "R507A", "R125", "R22", "SulfurHexafluoride"),
}


def pure_fluid(name: str, pressure: float, temperature: float, key: str) -> Fluid:
    """The fluid keeps the phase that it has at `temperature`."""
    coolprop, state = library(), new_state(name)
    lowest = Limit(state.Tmin(), "freezes")
    highest = Limit(state.Tmax(), "leaves its data")
    where = f"under {pressure / 1e5:.3g} bara"
    if state.trivial_keyed_output(coolprop.iP_triple) < pressure < state.p_critical():
        bubble, dew = (_saturation_temperature(state, pressure, quality) for quality in (0, 1))
        if temperature < bubble:
            highest = Limit(bubble - _OFF_SATURATION, f"boils {where}", "raise the pressure")
            state.specify_phase(coolprop.iphase_liquid)
        else:
            lowest = Limit(dew + _OFF_SATURATION, f"condenses {where}", "lower the pressure")
            state.specify_phase(coolprop.iphase_gas)

    @lru_cache(maxsize=_REMEMBERED)
    def evaluate(at: float) -> Properties:
        try:
            return _properties(state, pressure, at)
        except ValueError as error:
            raise DesignError(
                f"CoolProp has no properties for {name} at {at - ZERO_CELSIUS:.1f} °C {where} ({error}).",
                key=key,
                remedy="Give the fluid as a mapping of density, specific_heat, conductivity and viscosity.",
            ) from error

    density = evaluate(min(max(temperature, lowest.temperature), highest.temperature)).density
    return Fluid(
        name=name.lower() if name in ("Water", "Air") else name,
        source="CoolProp",
        is_liquid=temperature < state.T_critical() and density > min(state.rhomass_critical(), LIGHTEST_LIQUID),
        ped_group=2 if name in _GROUP_2 else 1,
        lowest=lowest,
        highest=highest,
        evaluate=evaluate,
        vapour_pressure=lambda at: vapour_pressure(name, at),
    )


def glycol_solution(glycol: str, mass_fraction: float, pressure: float, key: str) -> Fluid:
    """Glycol raises the boiling point by a few kelvin only, so that of water is taken."""
    name = f"{glycol}-{100 * mass_fraction:g}%"
    if not 0 < mass_fraction <= _STRONGEST_GLYCOL:
        raise DesignError(f"There are no data for {name}.", key=key, remedy="Give 1 to 60 % of glycol by mass.")
    state = library().AbstractState("INCOMP", glycol)
    state.set_mass_fractions([mass_fraction])
    highest = Limit(state.Tmax(), "leaves its data", "give its properties as a table")
    if pressure < vapour_pressure("Water", highest.temperature):
        boiling = _saturation_temperature(new_state("Water"), pressure, 0) - _OFF_SATURATION
        highest = Limit(boiling, f"boils, like water, under {pressure / 1e5:.3g} bara", "raise the pressure")
    return Fluid(
        name=name,
        source="CoolProp (Melinder)",
        is_liquid=True,
        ped_group=2,
        lowest=Limit(state.keyed_output(library().iT_freeze) + _OFF_SATURATION, "freezes", "use more glycol"),
        highest=highest,
        evaluate=lambda at: _properties(state, 1e6, at),  # incompressible: any pressure that keeps it liquid
        vapour_pressure=lambda at: vapour_pressure("Water", at),  # an upper bound
    )


@cache
def _saturated(name: str) -> Any:
    """A new state costs far more than a saturation pressure."""
    return new_state(name)


@lru_cache(maxsize=_REMEMBERED)
def vapour_pressure(name: str, temperature: float) -> float:
    """It is infinite above the critical temperature, where nothing stays liquid."""
    state = _saturated(name)
    if temperature >= state.T_critical() - _OFF_SATURATION:
        return math.inf
    state.update(library().QT_INPUTS, 0, max(temperature, state.Tmin()))
    return state.p()


def _saturation_temperature(state: Any, pressure: float, quality: float) -> float:
    state.update(library().PQ_INPUTS, pressure, quality)
    return state.T()


def _properties(state: Any, pressure: float, temperature: float) -> Properties:
    state.update(library().PT_INPUTS, pressure, temperature)
    return Properties(state.rhomass(), state.cpmass(), state.conductivity(), state.viscosity())
