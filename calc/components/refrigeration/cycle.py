"""The single-stage vapour-compression cycle, between the pressures at the compressor."""

from dataclasses import dataclass

from calc.base.errors import DesignError
from calc.base.units import from_si
from calc.components.refrigeration.refrigerant import Refrigerant, State, refrigerant_named
from calc.components.refrigeration.spec import CycleKeys
from calc.components.refrigeration.zones import Stream
from calc.record import Plot, Record, Series, Table

_NEAREST_TO_CRITICAL = 5.0  # K
_LEAST_LIFT = 10.0  # K; less leaves the expansion valve no pressure to work with
_HOTTEST_FOR_OIL = 403.15


def celsius(temperature: float) -> str:
    return f"{round(from_si(temperature, '°C'), 1) + 0.0:g} °C"


@dataclass(frozen=True)
class Cycle:
    """Energies are per kilogram of refrigerant."""

    refrigerant: Refrigerant
    suction: State
    discharge: State
    liquid: State
    expanded: State

    @property
    def cooling(self) -> float:
        return self.suction.enthalpy - self.liquid.enthalpy

    @property
    def work(self) -> float:
        return self.discharge.enthalpy - self.suction.enthalpy

    @property
    def rejected(self) -> float:
        return self.cooling + self.work

    @property
    def cop(self) -> float:
        return self.cooling / self.work

    @property
    def pressure_ratio(self) -> float:
        return self.discharge.pressure / self.suction.pressure

    @property
    def evaporating(self) -> float:
        return self.refrigerant.saturation(self.suction.pressure).dew

    @property
    def condensing(self) -> float:
        return self.refrigerant.saturation(self.discharge.pressure).dew

    def boiling_stream(self, flow: float) -> Stream:
        return Stream(self.refrigerant, flow, self.suction.pressure, self.liquid.enthalpy, self.suction.enthalpy)

    def condensing_stream(self, flow: float) -> Stream:
        return Stream(self.refrigerant, flow, self.discharge.pressure, self.discharge.enthalpy, self.liquid.enthalpy)


def highest_condensing(refrigerant: Refrigerant) -> float:
    return refrigerant.critical_temperature - _NEAREST_TO_CRITICAL


def solve_cycle(keys: CycleKeys, condensing_key: str = "cycle.condensing") -> Cycle:
    refrigerant = refrigerant_named(keys.refrigerant)
    _require_lift(keys, refrigerant, condensing_key)
    low, high = (refrigerant.saturation_pressure(dew, 1) for dew in (keys.evaporating, keys.condensing))
    suction = refrigerant.at_temperature(low, keys.evaporating + keys.superheat, liquid=False)
    work = (refrigerant.isentropic_enthalpy(suction, high) - suction.enthalpy) / keys.isentropic_efficiency
    liquid = refrigerant.at_temperature(high, refrigerant.saturation(high).bubble - keys.subcooling, liquid=True)
    expanded = refrigerant.at_enthalpy(low, liquid.enthalpy)
    if expanded.quality > 0.8:
        raise DesignError(
            f"{expanded.quality:.0%} of the liquid would flash in the expansion valve, leaving little to cool with.",
            key=condensing_key,
            remedy="Lower the condensing temperature or add subcooling.",
        )
    if expanded.quality == 0:
        raise DesignError(
            f"The liquid, at {celsius(liquid.temperature)}, would be colder than the evaporator.",
            key="cycle.subcooling",
            remedy="Give less subcooling.",
        )
    return Cycle(refrigerant, suction, refrigerant.at_enthalpy(high, suction.enthalpy + work), liquid, expanded)


def _require_lift(keys: CycleKeys, refrigerant: Refrigerant, key: str) -> None:
    if keys.condensing > highest_condensing(refrigerant):
        relation = "above" if keys.condensing >= refrigerant.critical_temperature else "too near"
        raise DesignError(
            f"{celsius(keys.condensing)} is {relation} the critical point of {refrigerant.name}, "
            f"{celsius(refrigerant.critical_temperature)}, beyond which nothing condenses.",
            key=key,
            remedy=f"Condense below {celsius(highest_condensing(refrigerant))}, or choose another refrigerant.",
        )
    if keys.condensing < keys.evaporating + _LEAST_LIFT:
        raise DesignError(
            f"Condensing at {celsius(keys.condensing)} leaves the expansion valve too little pressure.",
            key=key,
            remedy=f"Condense at {celsius(keys.evaporating + _LEAST_LIFT)} or more.",
        )


def record_cycle(record: Record, cycle: Cycle, flow: float, title: str = "Cycle") -> None:
    source, balance = "CoolProp", "Energy balance"
    record.begin(title)
    record.step("Evaporating pressure, absolute", "p_e", "p_dew (t_e)", cycle.suction.pressure, "bar", source)
    record.step("Condensing pressure, absolute", "p_c", "p_dew (t_c)", cycle.discharge.pressure, "bar", source)
    record.step("Discharge enthalpy", "h_2", "h_1 + (h_2s - h_1) / η_is", cycle.discharge.enthalpy, "kJ/kg", source)
    record.step("Refrigerant flow", "m", "Q_e / (h_1 - h_3)", flow, "kg/s", balance)
    record.step("Compressor power", "P", "m (h_2 - h_1)", flow * cycle.work, "kW", balance)
    record.step("Heat rejected", "Q_c", "m (h_2 - h_3)", flow * cycle.rejected, "kW", balance)
    record.step("Coefficient of performance", "COP", "Q_e / P", cycle.cop, "", balance)
    record.tables.append(_state_table(cycle, title))
    record.plots.append(_pressure_enthalpy_plot(cycle, title))
    if cycle.discharge.temperature > _HOTTEST_FOR_OIL:
        record.warn(
            f"The gas leaves the compressor at {celsius(cycle.discharge.temperature)}. Above "
            f"{celsius(_HOTTEST_FOR_OIL)} the compressor needs oil or head cooling, which is not designed here."
        )
    if cycle.discharge.quality < 1:
        record.warn("The compression ends in wet vapour. Give more superheat.")


def _state_table(cycle: Cycle, title: str) -> Table:
    states = {
        "1 Suction": cycle.suction,
        "2 Discharge": cycle.discharge,
        "3 Liquid": cycle.liquid,
        "4 After the expansion valve": cycle.expanded,
    }
    rows = tuple(
        (
            name,
            f"{state.pressure / 1e5:.3f}",
            f"{from_si(state.temperature, '°C'):.2f}",
            f"{state.enthalpy / 1000:.2f}",
            f"{state.density:.2f}",
            f"{state.quality:.3f}",
        )
        for name, state in states.items()
    )
    header = ("State", "p, bara", "t, °C", "h, kJ/kg", "ρ, kg/m³", "Vapour quality")
    return Table(f"{title}: states of {cycle.refrigerant.name}", header, rows)


def _pressure_enthalpy_plot(cycle: Cycle, title: str) -> Plot:
    refrigerant = cycle.refrigerant
    lowest = 0.5 * cycle.suction.pressure
    top = refrigerant.saturation_pressure(refrigerant.critical_temperature - 2, 1)
    domes = [refrigerant.saturation(lowest + (top - lowest) * (step / 40) ** 2) for step in range(41)]
    enthalpies = [dome.bubble_enthalpy for dome in domes] + [dome.dew_enthalpy for dome in reversed(domes)]
    pressures = [dome.pressure / 1e5 for dome in (*domes, *reversed(domes))]
    loop = (cycle.suction, cycle.discharge, cycle.liquid, cycle.expanded, cycle.suction)
    corners = (tuple(state.enthalpy / 1000 for state in loop), tuple(state.pressure / 1e5 for state in loop))
    return Plot(
        f"{title}: log p-h diagram of {refrigerant.name}",
        "Enthalpy, kJ/kg",
        "Pressure, bara",
        (
            Series("Saturation", tuple(h / 1000 for h in enthalpies), tuple(pressures), "dashed"),
            Series("Cycle", *corners),
            Series("States 1 to 4, anticlockwise from the lower right", *corners, "points"),
        ),
        log_y=True,
    )
