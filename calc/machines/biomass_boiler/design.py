"""A boiler sized for its output, or rated as given."""

from dataclasses import asdict, dataclass

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import (
    Body,
    body_data_sheet,
    body_description,
    body_summary,
    settle_body,
    with_body,
)
from calc.components.boiler_body.layout import Layout
from calc.fluids.lookup import dry_air
from calc.machines.biomass_boiler import report
from calc.machines.biomass_boiler.fire import Fire, record_combustion
from calc.machines.biomass_boiler.furnace import Refractory, refractory_for
from calc.machines.biomass_boiler.handling import Blower, Handling, size_handling
from calc.machines.biomass_boiler.insulation import Thicknesses
from calc.machines.biomass_boiler.rating import Conditions, Rating, conditions_of, rate, rate_for_output
from calc.machines.biomass_boiler.series import body_for
from calc.machines.biomass_boiler.sizing import FAN_DRAUGHT, draught_of
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign
from calc.record import Calculation, Record, Table

_LEAST_FIRING, _GREATEST_FIRING = 0.5, 2.0  # heat in a given fuel rate, over the nominal output


@dataclass(frozen=True)
class Boiler:
    body: Body
    insulation: Thicknesses
    lining: Refractory
    handling: Handling
    fuel_kind: str
    moisture: float
    boiler_class: int  # that the efficiency supports, at most the one asked for; 0 for none
    efficiency: float
    draught_loss: float


def _rating(design: BiomassBoilerDesign, conditions: Conditions, layout: Layout) -> Rating:
    if design.fuel.rate:
        balanced = design.output / conditions.fire.heating_value
        if not _LEAST_FIRING * balanced <= design.fuel.rate <= _GREATEST_FIRING * balanced:
            raise DesignError(
                f"This fuel rate brings {design.fuel.rate * conditions.fire.heating_value / 1000:.0f} kW, "
                f"far from the output of {design.output / 1000:.4g} kW.",
                key="fuel.rate",
                remedy=f"Give {_LEAST_FIRING * balanced * 3600:.1f} to {_GREATEST_FIRING * balanced * 3600:.1f} kg/h, "
                "or leave it out.",
            )
        return rate(conditions, layout, design.fuel.rate)
    rating = rate_for_output(conditions, layout, design.output)
    if rating is None:
        raise DesignError(
            "These tubes cannot give the output at any sensible firing.",
            key="geometry",
            remedy="Give more or longer tubes, or leave them to be chosen.",
        )
    return rating


def _check_duty(record: Record, design: BiomassBoilerDesign, rating: Rating) -> int:
    """Returns the class that the efficiency supports."""
    record.at_least("Heat output", rating.output, design.output, "kW", "Given")
    limit = standard.least_efficiency(design.boiler_class, design.output)
    record.at_least(f"Efficiency for class {design.boiler_class}", rating.efficiency, limit, "%", standard.SOURCE)
    met = (each for each in standard.CLASSES if rating.efficiency >= standard.least_efficiency(each, design.output))
    return min(max(met, default=0), design.boiler_class)


def _check_draught(record: Record, fire: Fire, rating: Rating, draught: float, wanted: bool | None) -> Blower | None:
    """Returns the duty of the flue fan, if there is one."""
    loss, path = rating.draught_loss, rating.path
    report.record_draught(record, rating)
    needs = f"The body loses {loss:.0f} Pa and the chimney is taken to give {draught:.0f} Pa"
    if not (loss > draught if wanted is None else wanted):
        record.at_most("Gas-side loss against the draught", loss, draught, "Pa", "draught_limit")
        if loss > draught:
            record.warn(f"{needs}: it needs a flue fan. Set flue_fan to true, or give more tubes in each pass.")
        return None
    record.at_most("Gas-side loss with a flue fan", loss, FAN_DRAUGHT, "Pa", "Design rule")
    if loss > draught:
        record.warn(f"{needs}, so a flue fan is fitted. The instructions for the boiler must say so.")
    return Blower(path.fuel_rate * fire.gas.products.mass / fire.gas.density(path.stack), loss)


def _data_sheet(boiler: Boiler, fire: Fire, rating: Rating) -> Table:
    path, water, handling = rating.path, boiler.body.service.water, boiler.handling
    fan = handling.flue_fan
    fuel = f"{boiler.fuel_kind}, {100 * boiler.moisture:.3g} % moisture, {fire.heating_value / 1e6:.2f} MJ/kg"
    temperatures = (temperature - ZERO_CELSIUS for temperature in (water.flow_temperature, water.return_temperature))
    rows = (
        ("Heat output", f"{rating.output / 1000:.1f} kW"),
        ("Efficiency", f"{100 * rating.efficiency:.1f} %"),
        ("EN 303-5 class by efficiency", str(boiler.boiler_class or "none")),
        ("Water, flow and return", " / ".join(f"{temperature:.4g}" for temperature in temperatures) + " °C"),
        ("Fuel", fuel),
        ("Fuel rate", f"{path.fuel_rate * 3600:.2f} kg/h"),
        (
            "Flue gas",
            f"{path.fuel_rate * fire.gas.products.mass * 3600:.1f} kg/h at {path.stack - ZERO_CELSIUS:.0f} °C",
        ),
        ("Gas-side loss", f"{rating.draught_loss:.1f} Pa"),
        ("Flue fan", f"{fan.flow * 3600:.0f} m³/h at {fan.pressure:.0f} Pa" if fan else "none"),
        ("Hopper", f"{handling.hopper.volume * 1000:.0f} l"),
        ("Motors installed", f"{handling.installed_power:.0f} W"),
    )
    return Table("Boiler", ("Item", "Value"), rows)


def _description(boiler: Boiler) -> list[str]:
    return [
        "Fuel falls from the hopper through a rotary valve, and a screw pushes it onto a fixed grate. Primary air "
        "rises through the grate and secondary air enters behind it, each from its fan. The flame burns out between "
        "fireclay linings and under a fireclay baffle. The gas turns over the baffle, rises into the front chamber and "
        "runs through the tube passes to the smoke hood. Ash falls off the grate into a trough, whose screw carries it "
        "to a drawer behind the rear ash door.",
        body_description(boiler.body),
        f"The front door opens the furnace and the front ends of the tubes; the rear door opens their other ends. "
        f"{mm(boiler.insulation.wool):g} mm of stone wool lies under the sheet casing.",
    ]


def calculate(design: BiomassBoilerDesign) -> Calculation[BiomassBoilerDesign, Boiler]:
    record, conditions, draught = Record(), conditions_of(design), draught_of(design)
    service, fire, insulation = conditions.service, conditions.fire, conditions.insulation
    layout = Layout(body_for(design))
    layout.require_room()
    rating = _rating(design, conditions, layout)
    path = rating.path

    record_combustion(record, fire, design.excess_air)
    report.record_heat_transfer(record, layout, rating)
    report.record_insulation(record, rating)
    report.record_balance(record, rating)
    boiler_class = _check_duty(record, design, rating)
    report.record_condensation(record, conditions, path.stack)
    flue_duty = _check_draught(record, fire, rating, draught, design.flue_fan)
    report.record_limits_of_method(record, design.boiler_class, design.output)
    if design.draught_limit is None:
        record.assumptions.append(
            f"The chimney is taken to give {draught:.0f} Pa, scaled from 30 Pa at 30 kW. Compare it with the draught "
            "chart of EN 303-5 and with the real chimney, and give it as draught_limit."
        )
    body = settle_body(record, service, layout.dimensions)
    air = path.fuel_rate * design.excess_air * fire.composition.air_demand / dry_air().at(fire.gas.room).density
    handling = size_handling(record, fire, layout, path.fuel_rate, air, flue_duty)

    boiler = Boiler(
        body=body,
        insulation=insulation,
        lining=refractory_for(path.flame_zone.wall),
        handling=handling,
        fuel_kind=fire.fuel.kind,
        moisture=fire.composition.water,
        boiler_class=boiler_class,
        efficiency=rating.efficiency,
        draught_loss=rating.draught_loss,
    )
    record.data_sheets[:0] = [_data_sheet(boiler, fire, rating), body_data_sheet(body)]
    record.description += _description(boiler)
    record.plots.append(report.temperature_plot(fire, layout, path, service.mean_water))
    settled = with_body(design, body).with_values(
        fuel=fire.fuel,
        draught_limit=draught,
        flue_fan=flue_duty is not None,
        insulation=design.insulation.with_values(**asdict(insulation)),
    )
    summary: dict[str, float | int | str] = {
        "output_kw": rating.output / 1000,
        "efficiency_percent": 100 * rating.efficiency,
        "boiler_class": boiler_class,
        "fuel_kg_h": path.fuel_rate * 3600,
        "flue_gas_kg_h": path.fuel_rate * fire.gas.products.mass * 3600,
        "flame_c": fire.flame - ZERO_CELSIUS,
        "stack_c": path.stack - ZERO_CELSIUS,
        "gas_dp_pa": rating.draught_loss,
    }
    return Calculation(settled, boiler, summary | body_summary(body), record)
