"""Relief valves that blow refrigerant vapour into the open: the flow to EN 13136, the area to EN ISO 4126-7."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calc.base.units import ATMOSPHERE, mm
from calc.components.refrigeration.cycle import highest_condensing
from calc.components.refrigeration.refrigerant import Refrigerant, Saturation, State
from calc.record import Record
from calc.standards.pipes import PipeSize, pipe_sizes
from calc.strength.en13445.parts import Chamber

FIRE_FLUX = 10e3  # W/m² of outside surface, with no credit for insulation
DISCHARGE_COEFFICIENT = 0.5  # K_dr, taken low so that the connection suits most makes
_OVERPRESSURE = 1.1
_SEATS = tuple(size / 1000 for size in (7, 10, 13, 18, 23, 29, 37, 46, 60, 74, 92, 125, 165, 200))  # generic
_INLET_HEADS = 0.8  # a sharp entry, and a stub of up to 15 bores
_GREATEST_INLET_LOSS = 0.03
_FLOW_METHOD, _AREA_METHOD = "EN 13136 (not confirmed)", "EN ISO 4126-7, critical flow (not confirmed)"
NOT_PROTECTED = "Protection against overpressure: the plant that takes this exchanger must provide it."
ASSUMPTION = (
    f"Relief valves are generic, with K_dr = {DISCHARGE_COEFFICIENT:g}: order each by its set pressure and its least "
    "K_dr A, and have the maker confirm it. Their formulas are not confirmed against EN 13136 and EN ISO 4126-7."
)


@dataclass(frozen=True)
class Demand:
    """What a valve that is set to the chamber's PS must pass."""

    cause: str
    formula: str
    flow: float
    chamber: Chamber
    vapour: State  # ahead of the valve
    exponent: float  # isentropic, of that vapour

    @property
    def mass_flux(self) -> float:
        return choked_flux(self.vapour.pressure, self.vapour.density, self.exponent)

    @property
    def effective_area(self) -> float:
        """The least K_dr A."""
        return self.flow / self.mass_flux


@dataclass(frozen=True)
class ReliefValve:
    demand: Demand
    seat: float  # diameter
    inlet: PipeSize

    @property
    def area(self) -> float:
        return math.pi / 4 * self.seat**2

    @property
    def capacity(self) -> float:
        return DISCHARGE_COEFFICIENT * self.area * self.demand.mass_flux

    @property
    def inlet_loss(self) -> float:
        """It is a share of the relieving pressure, at full capacity. A valve chatters if it is large."""
        vapour = self.demand.vapour
        return _INLET_HEADS * (self.capacity / self.inlet.flow_area) ** 2 / (2 * vapour.density * vapour.pressure)


def choked_flux(pressure: float, density: float, exponent: float) -> float:
    """kg/m²s through a loss-free nozzle."""
    from fluids.safety_valve import API520_C

    return float(API520_C(exponent)) / 0.03948 * math.sqrt(pressure * density)  # the divisor undoes API 520's units


def relieving(refrigerant: Refrigerant, chamber: Chamber) -> Saturation:
    """The valve relieves at 1.1 PS. Near the critical point, the state 5 K below it counts."""
    highest = refrigerant.saturation_pressure(highest_condensing(refrigerant), 1)
    return refrigerant.saturation(min(_OVERPRESSURE * chamber.pressure + ATMOSPHERE, highest))


def fire_demand(refrigerant: Refrigerant, chamber: Chamber, surface: float) -> Demand:
    dome = relieving(refrigerant, chamber)
    vapour = refrigerant.at_temperature(dome.pressure, dome.dew, liquid=False)
    flow = FIRE_FLUX * surface / dome.latent_heat
    cause = f"{FIRE_FLUX / 1000:g} kW/m² of fire on {surface:.2f} m², at {dome.latent_heat / 1000:.1f} kJ/kg"
    return Demand(cause, "φ A / Δh_v", flow, chamber, vapour, refrigerant.isentropic_exponent(vapour))


def compressor_demand(refrigerant: Refrigerant, chamber: Chamber, flow: float) -> Demand:
    """The gas is taken at TS, where it is thinnest."""
    dome = relieving(refrigerant, chamber)
    vapour = refrigerant.at_temperature(dome.pressure, max(chamber.temperature, dome.dew), liquid=False)
    return Demand("the compressors", "n V_s λ ρ_10", flow, chamber, vapour, refrigerant.isentropic_exponent(vapour))


def choose_relief_valve(demand: Demand, least_dn: int = 15, seat: float | None = None) -> ReliefValve:
    """The given seat or the smallest that passes the flow, on the smallest pipe that feeds it."""
    needed = demand.effective_area / DISCHARGE_COEFFICIENT
    seat = seat or next((seat for seat in _SEATS if math.pi / 4 * seat**2 >= needed), _SEATS[-1])
    valves = (ReliefValve(demand, seat, size) for size in pipe_sizes() if size.dn >= least_dn)
    # The reserve is for a stub whose wall has to be thickened.
    return next(valve for valve in valves if valve.inlet_loss <= _GREATEST_INLET_LOSS / 2)


def warn_near_critical(record: Record, refrigerant: Refrigerant, valves: Mapping[str, ReliefValve]) -> None:
    """EN ISO 4126-7 advises against its formula above 90 % of the critical temperature and half the pressure."""

    def is_near(vapour: State) -> bool:
        dense = vapour.pressure > refrigerant.saturation(vapour.pressure).critical_pressure / 2
        return dense and vapour.temperature > 0.9 * refrigerant.critical_temperature

    if tags := [tag for tag, valve in valves.items() if is_near(valve.demand.vapour)]:
        record.warn(
            f"The vapour at {' and '.join(tags)} is nearer to its critical point than EN ISO 4126-7 recommends for its "
            "formula. The real gas's density and exponent are used; have the valve's maker confirm the size."
        )


def check_relief_valve(record: Record, tag: str, valve: ReliefValve) -> None:
    demand, vapour = valve.demand, valve.demand.vapour
    record.step(f"{tag}: flow caused by {demand.cause}", "Q_md", demand.formula, demand.flow, "kg/s", _FLOW_METHOD)
    pressure = "min(1.1 PS + p_atm, p_dew (t_crit - 5))"
    record.step(f"{tag}: relieving pressure, absolute", "p_0", pressure, vapour.pressure, "bar", _FLOW_METHOD)
    record.step(f"{tag}: density of the vapour", "ρ_0", "", vapour.density, "kg/m³", "CoolProp")
    record.step(f"{tag}: isentropic exponent", "k", "ρ_0 c^2 / p_0", demand.exponent, "", "CoolProp")
    flux = "sqrt(k p_0 ρ_0 (2 / (k + 1))^((k + 1) / (k - 1)))"
    record.step(f"{tag}: mass flux in the seat", "G", flux, demand.mass_flux, "kg/m²s", _AREA_METHOD)
    needed = demand.effective_area / DISCHARGE_COEFFICIENT
    record.step(f"{tag}: flow area needed", "A_c", "Q_md / (K_dr G)", needed, "mm²", _AREA_METHOD)
    record.at_least(f"{tag}: flow area of a {mm(valve.seat):g} mm seat", valve.area, needed, "mm²", _AREA_METHOD)
    name = f"{tag}: pressure lost in its inlet DN {valve.inlet.dn}"
    record.at_most(name, valve.inlet_loss, _GREATEST_INLET_LOSS, "%", _FLOW_METHOD)
