"""The `air-condenser` family: the exchanger on its own."""

from calc.base.units import from_si, mm
from calc.components.fans import fan_catalogue
from calc.components.refrigeration.cycle import record_cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures, record_design_pressures
from calc.components.refrigeration.lines import gas_line, liquid_line
from calc.components.refrigeration.relief import NOT_PROTECTED
from calc.machines.air_condenser.condenser import AirCondenser, design_condenser
from calc.machines.air_condenser.report import record_condenser
from calc.machines.air_condenser.sizing import CoilService
from calc.machines.air_condenser.spec import AirCondenserDesign
from calc.record import Calculation, Record


def calculate(design: AirCondenserDesign) -> Calculation[AirCondenserDesign, AirCondenser]:
    cycle = solve_cycle(design.cycle)
    pressures = design_pressures(design.cycle, [cycle], air=design.air.inlet)
    stream = cycle.condensing_stream(design.duty / cycle.rejected)
    gas, liquid = gas_line(stream, pressures.high), liquid_line(stream, pressures.high)
    service = CoilService(stream, design.air, pressures.high, fan_catalogue(design.catalogue.fans), gas, liquid)
    condenser = design_condenser(service, design.geometry, "geometry")

    record, coil = Record(), condenser.coil
    record_cycle(record, cycle, stream.flow)
    record_design_pressures(record, pressures, low=False)
    record_condenser(record, condenser)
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
    }
    chosen = design.with_values(
        cycle=pressures.written_into(design.cycle), geometry=condenser.written_into(design.geometry)
    )
    return Calculation(chosen, condenser, summary, record)
