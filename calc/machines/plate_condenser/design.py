"""The `plate-condenser` family: the exchanger on its own."""

from calc.base.units import from_si
from calc.components.refrigeration.cycle import record_cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures, record_design_pressures
from calc.components.refrigeration.lines import gas_line, water_line
from calc.components.refrigeration.relief import NOT_PROTECTED
from calc.components.refrigeration.water import water_stream
from calc.machines.plate_condenser.condenser import (
    PlateCondenser,
    PlateService,
    design_condenser,
    hottest_water,
    recovering,
)
from calc.machines.plate_condenser.report import record_condenser
from calc.machines.plate_condenser.spec import PlateCondenserDesign
from calc.record import Calculation, Record


def calculate(design: PlateCondenserDesign) -> Calculation[PlateCondenserDesign, PlateCondenser]:
    cycle = solve_cycle(design.cycle)
    pressures = design_pressures(design.cycle, [cycle])
    stream = recovering(cycle, design.refrigerant_flow or design.duty / cycle.rejected, design.duty, "duty")
    water = water_stream(design.water, design.duty, "water", cooled=False)
    in_series = design.refrigerant_flow is not None
    service = PlateService(
        stream,
        water,
        pressures.high,
        idle=stream.without_heat if in_series else None,
        gas=gas_line(stream, pressures.high),
        water_line=water_line(water, hottest_water(stream, water, in_series=in_series)),
    )
    condenser = design_condenser(service, design.geometry, "geometry")

    record = Record()
    record_cycle(record, cycle, stream.flow)
    record_design_pressures(record, pressures, low=False)
    record_condenser(record, condenser)
    record.not_checked.append(NOT_PROTECTED)
    record.description.append(
        f"A single-pass plate condenser of {condenser.pack.count} plates. {cycle.refrigerant.name} condenses downward "
        "inside pairs of plates that are welded together; water rises through the gasketed channels between them. "
        "All four connections are on the fixed frame plate, so the pack opens without cutting a pipe."
    )
    summary: dict[str, float | int | str] = {
        "duty_kw": condenser.capacity / 1000,
        "area_m2": condenser.pack.area,
        "plate_count": condenser.pack.count,
        "pinch_k": condenser.rating.pinch,
        "water_outlet_c": from_si(water.outlet_at(condenser.capacity), "°C"),
        "water_dp_kpa": condenser.rating.other_loss / 1000,
        "refrigerant_dp_kpa": condenser.rating.refrigerant_loss / 1000,
        "ped_category": condenser.category,
    }
    chosen = design.with_values(
        cycle=pressures.written_into(design.cycle), geometry=condenser.written_into(design.geometry)
    )
    return Calculation(chosen, condenser, summary, record)
