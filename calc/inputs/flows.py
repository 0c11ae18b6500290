"""A flow that may be typed as mass, as actual volume or as normal volume."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from calc.base import units
from calc.inputs.numerals import ambiguous_number, split_quantity, with_point_as_grouping
from calc.inputs.quantities import read_quantity

# Volume units at reference conditions: the plain unit, and the reference temperature in K. All at 1 atm.
_REFERENCE_VOLUMES = {
    "nm3": ("m3", units.ZERO_CELSIUS),
    "m3n": ("m3", units.ZERO_CELSIUS),
    "nl": ("l", units.ZERO_CELSIUS),
    "sm3": ("m3", units.to_si(15, "°C")),
    "scf": ("ft3", units.to_si(60, "°F")),
    "scfm": ("ft3/min", units.to_si(60, "°F")),
    "scfh": ("ft3/h", units.to_si(60, "°F")),
}
_PRINTED_IN = {"mass": "kg/s", "volume": "m³/h", "normal": "m³/h"}


@dataclass(frozen=True)
class Flow:
    """`value` is kg/s, m³/s at the inlet, or m³/s at 0 °C and 1.01325 bar."""

    value: float
    basis: Literal["mass", "volume", "normal"] = "mass"

    def mass_flow(self, inlet_density: float, normal_density: float | None = None) -> float:
        if self.basis == "normal":
            if normal_density is None:
                raise ValueError("a normal volume flow needs the density at 0 °C and 1.01325 bar")
            return self.value * normal_density
        return self.value * (inlet_density if self.basis == "volume" else 1)

    def __str__(self) -> str:
        unit = _PRINTED_IN[self.basis]
        return f"{units.from_si(self.value, unit):.12g} {'N' if self.basis == 'normal' else ''}{unit}"


@dataclass(frozen=True)
class AnyFlow:
    """Declares a `Flow` key. `least` and `most` are mass flows; `normal` admits Nm³/h and scfm, for gases."""

    meaning: str
    least: str = "0.0001 kg/s"
    most: str = "5000 kg/s"
    normal: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read)

    def _read(self, typed: Any) -> Flow | None:
        if typed is None or isinstance(typed, Flow):
            return typed
        flow = read_flow(typed) if isinstance(typed, str) else Flow(float(typed))
        if flow.basis == "normal" and not self.normal:
            raise ValueError(f"{typed!r} is a gas flow. Give a mass or volume flow, such as kg/s or m³/h.")
        if not self._admits(flow):
            raise ValueError(f"{flow} is out of range. Give {self.least} to {self.most}.")
        if (grouped := with_point_as_grouping(str(typed))) and self._admits(read_flow(grouped)):
            raise ambiguous_number(typed)
        return flow

    def _admits(self, flow: Flow) -> bool:
        """The fluid is not known here, so a volume is refused only if no fluid could bring it into range."""
        lightest, heaviest = (1.0, 1.0) if flow.basis == "mass" else (0.05, 2000.0)
        least, most = (read_quantity(bound, units.MASS_FLOW) for bound in (self.least, self.most))
        return flow.value * heaviest >= least and flow.value * lightest <= most


def read_flow(text: str) -> Flow:
    value, unit = split_quantity(text)
    volume, slash, time = unit.partition("/")
    if reference := _REFERENCE_VOLUMES.get(volume.strip().lower().replace("³", "3").replace("^", "")):
        plain, temperature = reference
        actual = read_quantity(f"{value:.11e} {plain}{slash}{time}", units.VOLUME_FLOW)
        return Flow(actual * (units.ZERO_CELSIUS / temperature), "normal")
    try:
        return Flow(read_quantity(text, units.VOLUME_FLOW), "volume")
    except ValueError:
        return Flow(read_quantity(text, units.MASS_FLOW))
