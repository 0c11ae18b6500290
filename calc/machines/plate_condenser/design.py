"""The `plate-condenser` family: the exchanger on its own."""

from calc.base.units import from_si
from calc.components.refrigeration.cycle import record_cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures, record_design_pressures
from calc.components.refrigeration.lines import gas_line, liquid_line
from calc.components.refrigeration.relief import NOT_PROTECTED
from calc.components.refrigeration.sizing import Goal, Margins, in_plan
from calc.machines.plate_condenser.rating import PlateCondenser, plate_service, recovering
from calc.machines.plate_condenser.report import record_condenser
from calc.machines.plate_condenser.sizing import size_condenser
from calc.machines.plate_condenser.spec import PlateCondenserDesign
from calc.record import Calculation, Record


def calculate(design: PlateCondenserDesign) -> Calculation[PlateCondenserDesign, PlateCondenser]:
    cycle, lines = solve_cycle(design.cycle), design.lines
    pressures = design_pressures(design.cycle, [cycle])
    stream = recovering(cycle, design.refrigerant_flow or design.duty / cycle.rejected, design.duty, "duty")
    idle = stream.without_heat if design.refrigerant_flow else None
    gas = gas_line(stream, pressures.high, lines.discharge_dn, "lines.discharge_dn")
    outlet = liquid_line(stream, pressures.high, lines.liquid_dn or (gas.size.dn if idle else None), "lines.liquid_dn")
    service = plate_service(stream, idle, design.water, "water", gas, outlet, lines.hot_water_dn)
    margins = Margins.of(design, not design.geometry.is_fixed)
    outcome = size_condenser(service, design.geometry, "geometry", margins, Goal(design, design.max_size))
    condenser, water, hot_water = outcome.best.machine, service.water, service.ports.water

    record = Record()
    record_cycle(record, cycle, stream.flow)
    record_design_pressures(record, pressures, low=False)
    record_condenser(record, condenser, margins)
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
        "overdesign_percent": condenser.overdesign_percent,
    }
    chosen = design.with_values(
        overdesign=margins.to_write(design),
        cycle=pressures.written_into(design.cycle),
        water=design.water.with_values(design_temperature=hot_water.chamber.temperature),
        geometry=condenser.written_into(design.geometry),
        lines=lines.with_values(discharge_dn=gas.size.dn, liquid_dn=outlet.size.dn, hot_water_dn=hot_water.size.dn),
    )
    others = (chosen.with_values(geometry=each.machine.written_into(design.geometry)) for each in outcome.runners_up)
    return Calculation(chosen, condenser, summary, record, in_plan(condenser.estimate), others)
