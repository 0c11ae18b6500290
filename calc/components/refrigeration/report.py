"""What the chiller's exchangers record alike: zones, surface checks and rows of their data sheets."""

import math

from calc.base.rounding import round_up
from calc.base.units import from_si
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.sizing import Margins, Performance
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Method, Rating, Span, Stream
from calc.inputs.machine import FAR_TOO_MUCH_DUTY, FAR_TOO_MUCH_SURFACE
from calc.record import Plot, Record, Series, Table
from calc.strength.en13445.parts import Chamber

Rows = dict[str, str]


def data_sheet(title: str, rows: Rows) -> Table:
    return Table(title, ("Quantity", "Value"), tuple(rows.items()))


def duty_rows(stream: Stream, rating: Rating, capacity: float) -> Rows:
    return {
        "Duty asked / reached": f"{stream.duty / 1000:.1f} / {capacity / 1000:.1f} kW",
        "Refrigerant": f"{stream.refrigerant.name}, {stream.flow:.3f} kg/s at {stream.pressure / 1e5:.2f} bara",
        "Dew point": celsius(stream.saturation.dew),
        "Refrigerant pressure loss": (
            f"{rating.refrigerant_loss / 1000:.1f} kPa ({stream.saturation_change(rating.refrigerant_loss):.2f} K)"
        ),
        "Surface on the refrigerant side": f"{rating.area:.2f} m²",
    }


def water_rows(water: Water, rating: Rating) -> Rows:
    return {
        "Liquid": f"{water.fluid.name}, {water.volume_flow * 3600:.1f} m³/h",
        "Liquid in / out": f"{celsius(water.inlet)} / {celsius(water.outlet)}",
        "Liquid pressure loss": f"{rating.other_loss / 1000:.1f} kPa",
    }


def chamber_text(chamber: Chamber, test_pressure: float, volume: float) -> str:
    return (
        f"PS {chamber.pressure / 1e5:g} bar, TS {celsius(chamber.temperature)}, "
        f"test {round_up(test_pressure / 1e5, 0.1):g} bar, {volume * 1000:.1f} l"
    )


def check_surface(record: Record, name: str, stream: Stream, exchanger: Performance, margins: Margins) -> None:
    rating, capacity = exchanger.rating, exchanger.capacity
    method = "Zone method, at the stated dew point, inlet and flow"
    record.step("Surface", "A", "", rating.area, "m²", "From the dimensions")
    record.step("Overdesign", "o", "A / Σ A_z - 1", rating.surface_ratio - 1, "%", method)
    record.step("Duty at which the surface is used up", "Q", "", capacity, "kW", method)
    record.at_least(f"{name}: duty", capacity, stream.duty, "kW", method)
    if margins.overdesign:
        record.at_least(f"{name}: overdesign", rating.surface_ratio - 1, margins.overdesign, "%", method)
    if margins.turndown:
        share, ratio = exchanger.worst_part_load(margins.turndown)
        source = f"Zone method, at its worst with {100 * share:.0f} % of the flows"
        record.at_least(f"{name}: surface over need at turndown", ratio, 1, "%", source)
    for demand in exchanger.practice:
        if demand.utilisation > 1:
            record.warn(f"{name}: {demand.remedy}")
    asked = 1 + margins.overdesign
    if rating.surface_ratio > FAR_TOO_MUCH_SURFACE * asked or capacity > FAR_TOO_MUCH_DUTY * asked * stream.duty:
        record.warn(
            f"{name}: It is far larger than its duty, with {rating.surface_ratio:.2g} times the surface needed "
            f"and {capacity / stream.duty:.2g} times the duty."
        )


def _zone_name(span: Span, condenses: bool) -> str:
    if condenses:
        return {"vapour": "Desuperheating", "two-phase": "Condensing", "liquid": "Subcooling"}[span.phase]
    return {"vapour": "Superheating", "two-phase": "Boiling", "liquid": "Preheating"}[span.phase]


def record_zones(
    record: Record, name: str, stream: Stream, rating: Rating, two_phase: Method, single_phase: Method, other: str
) -> None:
    for zone in rating.zones:
        label = _zone_name(zone.span, stream.condenses)
        method = two_phase if zone.span.phase == "two-phase" else single_phase
        record.step(f"{label}: duty", "Q_z", "m Δh", zone.span.duty, "kW", "Energy balance")
        record.step(f"{label}: refrigerant film", "α_R", method.formula, zone.film, "W/m²K", method.source)
        record.step(f"{label}: overall coefficient", "k", "1 / (1 / α_R + R)", zone.overall, "W/m²K", "In series")
        mean_difference = "F (Δt_1 - Δt_2) / ln(Δt_1 / Δt_2)"
        record.step(f"{label}: mean difference", "Δt_m", mean_difference, zone.mean_difference, "K", "Log mean")
        if math.isfinite(zone.area):
            record.step(f"{label}: surface needed", "A_z", "Q_z / (k Δt_m)", zone.area, "m²", "Zone method")
    record.plots.append(_temperature_plot(name, rating, other))


def _temperature_plot(name: str, rating: Rating, other: str) -> Plot:
    stations = [rating.zones[0].span.start, *(zone.span.end for zone in rating.zones)]
    passed = tuple(sum(zone.span.duty for zone in rating.zones[:index]) / 1000 for index in range(len(stations)))
    return Plot(
        f"{name}: temperatures along the refrigerant",
        "Heat passed, kW",
        "Temperature, °C",
        (
            Series("Refrigerant", passed, tuple(from_si(at.refrigerant.temperature, "°C") for at in stations)),
            Series(other, passed, tuple(from_si(at.other, "°C") for at in stations), "dashed"),
        ),
    )
