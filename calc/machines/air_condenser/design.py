"""The `air-condenser` family: the exchanger on its own."""

from calc.base.units import from_si, mm
from calc.components.fans import fan_catalogue
from calc.components.refrigeration.cycle import record_cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures, record_design_pressures
from calc.components.refrigeration.lines import gas_line, liquid_line
from calc.components.refrigeration.relief import NOT_PROTECTED
from calc.components.refrigeration.sizing import Goal, Margins, in_plan
from calc.machines.air_condenser.rating import AirCondenser, CoilService
from calc.machines.air_condenser.report import record_condenser
from calc.machines.air_condenser.sizing import size_condenser
from calc.machines.air_condenser.spec import AirCondenserDesign
from calc.record import Calculation, Record


def calculate(design: AirCondenserDesign) -> Calculation[AirCondenserDesign, AirCondenser]:
    cycle = solve_cycle(design.cycle)
    pressures = design_pressures(design.cycle, [cycle], air=design.air.inlet)
    stream = cycle.condensing_stream(design.duty / cycle.rejected)
    gas = gas_line(stream, pressures.high, design.lines.discharge_dn, "lines.discharge_dn")
    liquid = liquid_line(stream, pressures.high, design.lines.liquid_dn, "lines.liquid_dn")
    service = CoilService(stream, design.air, pressures.high, fan_catalogue(design.catalogue.fans), gas, liquid)
    margins = Margins.of(design, not design.geometry.is_fixed)
    outcome = size_condenser(service, design.geometry, "geometry", margins, Goal(design, design.max_size))
    condenser = outcome.best.machine

    record, coil = Record(), condenser.coil
    record_cycle(record, cycle, stream.flow)
    record_design_pressures(record, pressures, low=False)
    record_condenser(record, condenser, margins)
    record.not_checked.append(NOT_PROTECTED)
    record.description.append(
        f"An air-cooled condenser for {cycle.refrigerant.name} of {coil.count} horizontal "
        f"coil{'s' * (coil.count > 1)} on stands. The tubes are expanded into continuous fins and joined by brazed "
        "return bends. Hot gas enters the top row and drains from the bottom one, against air that fans draw upward."
    )
    summary: dict[str, float | int | str] = {
        "duty_kw": condenser.capacity / 1000,
        "area_m2": coil.outside_area,
        "coil_count": coil.count,
        "finned_length_mm": mm(coil.length),
        "air_flow_m3_h": condenser.air.volume_flow * 3600,
        "air_outlet_c": from_si(condenser.air.outlet(condenser.capacity), "°C"),
        "air_dp_pa": condenser.rating.other_loss,
        "refrigerant_dp_kpa": condenser.rating.refrigerant_loss / 1000,
        "ped_category": condenser.category,
        "overdesign_percent": condenser.overdesign_percent,
        "fan_kw": condenser.fan_power / 1000,
    }
    chosen = design.with_values(
        overdesign=margins.to_write(design),
        cycle=pressures.written_into(design.cycle),
        geometry=condenser.written_into(design.geometry),
        lines=design.lines.with_values(discharge_dn=gas.size.dn, liquid_dn=liquid.size.dn),
    )
    others = (chosen.with_values(geometry=each.machine.written_into(design.geometry)) for each in outcome.runners_up)
    return Calculation(chosen, condenser, summary, record, in_plan(condenser.estimate), others)
