"""From the `fluid` key of a design file to its properties."""

import re
from difflib import get_close_matches
from functools import lru_cache

from calc.base.errors import DesignError
from calc.base.units import ATMOSPHERE
from calc.fluids.coolprop import fluid_names, plain_name
from calc.fluids.fluid import Fluid
from calc.fluids.given import given_fluid
from calc.fluids.oils import oil_fluid, oils
from calc.fluids.real import GLYCOLS, glycol_solution, pure_fluid
from calc.fluids.spec import FluidProperties

_GLYCOL = re.compile(rf"\s*({'|'.join(GLYCOLS)})[-_ ]*(\d+(?:[.,]\d+)?)\s*%?\s*", re.IGNORECASE)


def single_phase(fluid: str | FluidProperties, pressure: float, temperature: float, key: str) -> Fluid:
    """The fluid at an absolute `pressure`, in the phase it has at `temperature`. `key` is its path, for errors."""
    if isinstance(fluid, FluidProperties):
        return given_fluid(fluid, temperature)
    if glycol := _GLYCOL.fullmatch(fluid):
        return glycol_solution(glycol[1].upper(), float(glycol[2].replace(",", ".")) / 100, pressure, key)
    for oil in oils():
        if plain_name(oil.name) == plain_name(fluid):
            return oil_fluid(oil)
    if is_humid_air(fluid):
        raise DesignError("Humid air cannot be used here.", key=key, remedy="Name a single-phase fluid.")
    return pure_fluid(coolprop_name(fluid, key), pressure, temperature, key)


@lru_cache(maxsize=8)
def dry_air(pressure: float = ATMOSPHERE) -> Fluid:
    return pure_fluid("Air", pressure, 300.0, "")


def is_humid_air(fluid: str | FluidProperties) -> bool:
    return isinstance(fluid, str) and plain_name(fluid) == "humidair"


def coolprop_name(name: str, key: str) -> str:
    """CoolProp's spelling of a pure fluid or refrigerant typed in any letter case."""
    if plain_name(name) in fluid_names():
        return fluid_names()[plain_name(name)]
    common = ["water", "air", *(f"{glycol}-30%" for glycol in GLYCOLS), *(oil.name for oil in oils())]
    known = fluid_names() | {plain_name(entry): entry for entry in common}
    close = get_close_matches(plain_name(name), known, n=1, cutoff=0.7)
    hint = f"Did you mean {known[close[0]]}? " if close else ""
    raise DesignError(
        f"{name!r} is not a known fluid.",
        key=key,
        remedy=f"{hint}Name {', '.join(common)} or a CoolProp fluid, or give a mapping of its properties.",
    )
