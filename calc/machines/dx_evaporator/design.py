"""The `dx-evaporator` family: the exchanger on its own."""

from calc.base.units import from_si, mm
from calc.components.refrigeration.cycle import record_cycle, solve_cycle
from calc.components.refrigeration.design_pressures import design_pressures, record_design_pressures
from calc.components.refrigeration.lines import gas_line
from calc.components.refrigeration.relief import NOT_PROTECTED
from calc.components.refrigeration.sizing import Goal, Margins
from calc.components.refrigeration.water import water_stream
from calc.machines.dx_evaporator.rating import Evaporator, EvaporatorService
from calc.machines.dx_evaporator.report import record_evaporator
from calc.machines.dx_evaporator.sizing import layout_share, size_evaporator
from calc.machines.dx_evaporator.spec import DxEvaporatorDesign
from calc.record import Calculation, Record


def calculate(design: DxEvaporatorDesign) -> Calculation[DxEvaporatorDesign, Evaporator]:
    cycle = solve_cycle(design.cycle)
    pressures = design_pressures(design.cycle, [cycle], water=design.chilled_water.inlet)
    water = water_stream(design.chilled_water, design.duty, "chilled_water", cooled=True)
    stream, share = cycle.boiling_stream(design.duty / cycle.cooling), layout_share(design.duty, design.geometry)
    suction = gas_line(stream.scaled(share), pressures.low, design.lines.suction_dn, "lines.suction_dn")
    service, margins = (
        EvaporatorService(stream, water, pressures, suction),
        Margins.of(design, not design.geometry.is_fixed),
    )
    goal = Goal(design, design.max_size)
    outcome = size_evaporator(service, design.geometry, design.materials, ("geometry", "materials"), margins, goal)
    evaporator = outcome.best.machine

    record, exchanger = Record(), evaporator.exchanger
    record_cycle(record, cycle, stream.flow)
    record_design_pressures(record, pressures, high=False)
    record_evaporator(record, evaporator, margins)
    record.not_checked.append(NOT_PROTECTED)
    record.description.append(
        f"A dry-expansion evaporator with fixed tubesheets. {cycle.refrigerant.name} enters the front head from below "
        f"and rises through {exchanger.hardware.bundle.field.passes} passes, boiling and then superheating. The "
        f"{water.fluid.name} crosses the tubes between segmental baffles. Insulate it vapour-tight after testing."
    )
    summary: dict[str, float | int | str] = {
        "duty_kw": evaporator.capacity / 1000,
        "area_m2": exchanger.hardware.area,
        "tube_count": exchanger.hardware.bundle.field.count,
        "tube_length_mm": mm(exchanger.hardware.baffles.length),
        "water_outlet_c": from_si(water.outlet_at(evaporator.capacity), "°C"),
        "water_dp_kpa": evaporator.rating.other_loss / 1000,
        "refrigerant_dp_kpa": evaporator.rating.refrigerant_loss / 1000,
        "ped_category": exchanger.category,
        "overdesign_percent": evaporator.overdesign_percent,
    }
    chosen = design.with_values(
        overdesign=margins.to_write(design),
        lines=design.lines.with_values(suction_dn=suction.size.dn),
        cycle=pressures.written_into(design.cycle),
        materials=exchanger.service.metals.as_keys(),
        geometry=exchanger.as_keys(),
    )
    others = (chosen.with_values(geometry=each.machine.exchanger.as_keys()) for each in outcome.runners_up)
    return Calculation(chosen, evaporator, summary, record, evaporator.estimate, others)
