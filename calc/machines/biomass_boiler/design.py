"""A boiler sized for its output, or rated as given."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass

from calc.base.errors import DesignError
from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body.body import Body, body_data_sheet, body_estimate, body_summary, settle_body
from calc.components.boiler_body.dimensions import BodyDimensions
from calc.components.boiler_body.layout import Layout
from calc.inputs.machine import FAR_TOO_MUCH_SURFACE, USUAL_OVERDESIGN, MaxSize
from calc.machines.biomass_boiler import report
from calc.machines.biomass_boiler.arrangement import Feed, boiler_estimate
from calc.machines.biomass_boiler.combustion import record_combustion
from calc.machines.biomass_boiler.gas_path import REFRACTORIES
from calc.machines.biomass_boiler.handling import Handling, as_equipment, check_handling, choose_handling
from calc.machines.biomass_boiler.insulation import Thicknesses
from calc.machines.biomass_boiler.rating import (
    Conditions,
    Rating,
    conditions_of,
    draught_of,
    overdesign_of,
    rate,
    rate_for_output,
)
from calc.machines.biomass_boiler.sizing import has_flue_fan, size_boiler
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign
from calc.machines.boiler_body.design import with_body
from calc.machines.boiler_body.sizing import size_body
from calc.record import Calculation, Record

_LEAST_FIRING, _GREATEST_FIRING = 0.5, 2.0  # A given fuel rate must bring between these multiples of the output.


@dataclass(frozen=True)
class Boiler:
    body: Body
    insulation: Thicknesses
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
    return rate_for_output(conditions, layout)


def _sized(
    design: BiomassBoilerDesign, conditions: Conditions, record: Record
) -> tuple[BiomassBoilerDesign, BodyDimensions, Iterator[BodyDimensions]]:
    """Gives the design with its overdesign written in, the best body and the next best."""
    given = design.geometry
    if given.passes and given.tube_columns and given.tube_rows and given.tube_length:
        outcome = size_body(design.with_values(max_size=MaxSize()), conditions.service)
        return design, outcome.best.machine, (trial.machine for trial in outcome.runners_up)
    overdesign = USUAL_OVERDESIGN if design.overdesign is None else design.overdesign
    outcome = size_boiler(design, conditions, overdesign)
    body = outcome.best.machine
    # Tubes that the file limits are kept even if they fail, so that the checks can say by how much.
    if not outcome.best.passes and not (given.tube_length or given.tube_rows):
        tube = f"{mm(body.tube_diameter):g} × {mm(body.tube_length):g} mm"
        raise outcome.refusal(
            "No boiler in range meets every limit", f"{body.passes} passes of {body.tubes_per_pass} tubes {tube}"
        )
    for demand in outcome.best.demands:
        if demand.kind == "practice" and demand.utilisation > 1:
            record.warn(
                f"{demand.name} than is usual at this output, by {math.ceil(100 * (demand.utilisation - 1))} %. "
                "Leave room for cleaning, or fix fewer keys."
            )
    return design.with_values(overdesign=overdesign), body, (trial.machine for trial in outcome.runners_up)


def calculate(given: BiomassBoilerDesign) -> Calculation[BiomassBoilerDesign, Boiler]:
    record, conditions, draught = Record(), conditions_of(given), draught_of(given)
    service, fire, insulation = conditions.service, conditions.fire, conditions.insulation
    design, dimensions, runners_up = _sized(given, conditions, record)
    layout = Layout(dimensions)
    rating, overdesign = _rating(design, conditions, layout), overdesign_of(conditions, layout)
    path, fan = rating.path, has_flue_fan(design, rating.draught_loss)
    handling = choose_handling(design.equipment, fire, layout, path, rating.draught_loss if fan else None)

    record_combustion(record, fire, design.excess_air)
    report.record_heat_transfer(record, layout, rating, REFRACTORIES[handling.lining])
    report.record_insulation(record, rating)
    report.record_balance(record, rating)
    boiler_class = report.check_duty(record, design, rating, overdesign)
    if design is not given and 1 + overdesign > FAR_TOO_MUCH_SURFACE * (1 + (design.overdesign or 0)):
        record.warn(
            f"The tubes have {1 + overdesign:.1f} times the surface that class {design.boiler_class} needs, since the "
            "flame, the draught or the given dimensions ask for a body this large."
        )
    report.record_condensation(record, conditions, path.stack)
    report.check_draught(record, rating, draught, fan=fan)
    report.record_limits_of_method(record, design.boiler_class, design.output)
    if design.draught_limit is None:
        record.assumptions.append(
            f"The chimney is taken to give {draught:.0f} Pa, scaled from 30 Pa at 30 kW. Compare it with the draught "
            "chart of EN 303-5 and with the real chimney, and give it as draught_limit."
        )
    body = settle_body(record, service, dimensions)
    check_handling(record, fire, layout, rating, handling)
    record.data_sheets[:0] = [report.data_sheet(conditions, rating, handling, boiler_class), body_data_sheet(body)]
    record.description += report.description(body, insulation.wool)
    record.plots.append(report.temperature_plot(fire, layout, path, service.mean_water))

    boiler = Boiler(
        body=body,
        insulation=insulation,
        handling=handling,
        fuel_kind=fire.fuel.kind,
        moisture=fire.composition.water,
        boiler_class=boiler_class,
        efficiency=rating.efficiency,
        draught_loss=rating.draught_loss,
    )
    written = with_body(design, service, dimensions).with_values(
        fuel=fire.fuel,
        draught_limit=draught,
        flue_fan=fan,
        insulation=design.insulation.with_values(**asdict(insulation)),
        equipment=as_equipment(handling),
    )
    summary: dict[str, float | int | str] = {
        "output_kw": rating.output / 1000,
        "efficiency_percent": 100 * rating.efficiency,
        "boiler_class": boiler_class,
        "overdesign_percent": 100 * overdesign,
        "fuel_kg_h": path.fuel_rate * 3600,
        "flue_gas_kg_h": path.fuel_rate * fire.gas.products.mass * 3600,
        "flame_c": fire.flame - ZERO_CELSIUS,
        "stack_c": path.stack - ZERO_CELSIUS,
        "gas_dp_pa": rating.draught_loss,
    }
    bare = body_estimate(service, layout, body.stays, body.connections)
    estimate = boiler_estimate(bare, Feed(layout, handling), insulation, body.connections.projection)
    others = (with_body(design, service, other) for other in runners_up)
    return Calculation(written, boiler, summary | body_summary(body), record, estimate, others)
