"""Rows that the data sheets of the chiller and its exchangers share."""

from calc.base.rounding import round_up
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.water import Water
from calc.components.refrigeration.zones import Rating, Stream
from calc.record import Record, Table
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


def check_capacity(record: Record, name: str, stream: Stream, rating: Rating, capacity: float) -> None:
    method = "Zone method, at the stated dew point, inlet and flow"
    record.step("Surface", "A", "", rating.area, "m²", "From the dimensions")
    record.step("Duty at which the surface is used up", "Q", "", capacity, "kW", method)
    record.at_least(f"{name}: duty", capacity, stream.duty, "kW", method)
