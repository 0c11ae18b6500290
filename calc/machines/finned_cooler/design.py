"""Sizing and rating of the finned cooler. Whatever is chosen, the machine is then rated as if it had been given."""

import math

from calc.base.errors import DesignError
from calc.base.rounding import round_down, round_up
from calc.base.units import from_si, mm
from calc.components.plenum import FanGrid, check_fans, check_spread
from calc.inputs.flows import Flow
from calc.machines.finned_cooler import rating, report
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.choices import Choices
from calc.machines.finned_cooler.cooler import Cooler, Unit, build_unit
from calc.machines.finned_cooler.sizing import Sizer, block_resistance, fan_flow, fan_group, fans_for
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service, Stream, air_flow_for, air_stream, read_service
from calc.machines.finned_cooler.thermal import Conditions, air_loss, liquid_loss, rated_conditions, transfer
from calc.record import Calculation, Record

# Where the air flow is left out: its warming, as a share of the gap between the mean liquid and the air inlet.
_AIR_WARMING = (0.5, 0.3, 0.15)
_FACE_VELOCITIES = (2.5, 3.0, 3.5, 4.0, 2.0, 1.5)  # for a given block, in the order tried
_AIR_FLOW_STEP, _LEAST_AIR_FLOW = 0.01, 0.05
_WORTH_TELLING = 0.95  # of the surface


def calculate(design: FinnedCoolerDesign) -> Calculation[FinnedCoolerDesign, Cooler]:
    service = read_service(design)
    choices = Choices(design, service.chamber)
    record = Record()
    if block := choices.given_block():
        air_flow = service.air_flow
    else:
        block, air_flow = _size(choices, service, record)
    grid, air = _fans_and_air(choices, service, block, air_flow)
    density = service.liquid.inlet_density
    manifolds = choices.manifolds(block, service)
    unit = build_unit(block, manifolds, grid, service.chamber, density, design.geometry.tube_sheet)
    cooler = _rate(record, design, service, unit, air)
    report.describe(record, cooler)
    return Calculation(
        _with_choices(design, cooler), cooler, _summary(cooler), record, fin_count=cooler.unit.block.fin_count
    )


def _size(choices: Choices, service: Service, record: Record) -> tuple[Block, float]:
    """The block and its air flow."""
    design, duty = choices.design, service.duty
    if duty is None:
        raise DesignError(
            "There is neither a duty to size for nor a block to rate.",
            key="duty",
            remedy="Give duty or liquid.outlet, or else sections_high, sections_deep and finned_length in geometry.",
        )
    gap = service.liquid.after(-duty).mean - design.air.inlet
    flows = [max(air_flow_for(design, duty, share * gap), _LEAST_AIR_FLOW) for share in _AIR_WARMING]
    streams = [air_stream(design, flow) for flow in ([service.air_flow] if service.air_flow else flows)]
    trials = [Conditions.at(duty, service.liquid, air, design.method) for air in streams]
    # With height and depth given, the question is how long that block must be for this very duty.
    sizer = Sizer(
        choices, service, duty, part_flow=not (design.geometry.sections_high and design.geometry.sections_deep)
    )
    if (sized := sizer.least(trials)) is None:
        raise sizer.refusal()
    steady = Sizer(choices, service, duty, part_flow=False)
    if "part_flow" in sizer.obstacles and (smaller := steady.least(trials, _WORTH_TELLING * sized.block.total_area)):
        record.assumptions.append(report.at_steady_flow(sized, smaller))
    four_digits = 10 ** (math.floor(math.log10(sized.air_flow)) - 3)
    return sized.block, service.air_flow or round_up(sized.air_flow, four_digits)


def _rounded(air_flow: float) -> float:
    return max(round_down(air_flow, _AIR_FLOW_STEP), _LEAST_AIR_FLOW)


def _fans_and_air(choices: Choices, service: Service, block: Block, air_flow: float | None) -> tuple[FanGrid, Stream]:
    """An `air_flow` that is left out is chosen. Where none will do the nearest are kept, and a check fails."""
    design, grids = choices.design, list(choices.grids(block))
    if not grids:
        raise DesignError(
            f"The fans do not fit on a face of {mm(block.section.length):g} × {mm(block.height):g} mm.",
            key="geometry.fan_count" if design.geometry.fan_count else "geometry",
            remedy="Give fewer or smaller fans, or a higher or longer block.",
        )
    density = air_stream(design, 1).inlet_density
    flows = [_rounded(velocity * density * block.face_area * block.units) for velocity in _FACE_VELOCITIES]
    if air_flow or len(grids) == 1:
        flows = [air_flow or _delivered_flow(design, service, block, grids[0], flows[0])]
    fallback = None
    for flow in flows:
        conditions = rated_conditions(block, service.liquid, air_stream(design, flow), design.method)
        if grid := fans_for(choices, block, conditions):
            if _meets(design, service, block, conditions):
                return grid, conditions.air_stream
            fallback = fallback or (grid, conditions.air_stream)
    resistance = block_resistance(block, conditions)
    strongest = max(grids, key=lambda grid: fan_group(grid, conditions).operating_point(resistance).flow)
    return fallback or (strongest, conditions.air_stream)


def _meets(design: FinnedCoolerDesign, service: Service, block: Block, conditions: Conditions) -> bool:
    limit = design.air.max_pressure_drop
    within = limit is None or air_loss(block, conditions.air) <= limit
    return within and transfer(block, conditions).duty >= (service.duty or 0)


def _delivered_flow(design: FinnedCoolerDesign, service: Service, block: Block, grid: FanGrid, flow: float) -> float:
    for _ in range(3):
        conditions = rated_conditions(block, service.liquid, air_stream(design, flow), design.method)
        fans = fan_group(grid, conditions)
        flow = fans.operating_point(block_resistance(block, conditions)).flow * fans.density * block.units
    return _rounded(0.997 * flow)


def _rate(record: Record, design: FinnedCoolerDesign, service: Service, unit: Unit, air: Stream) -> Cooler:
    block, chamber, fluid = unit.block, service.chamber, service.liquid.fluid
    conditions = rated_conditions(block, service.liquid, air, design.method)
    fluid.require(conditions.liquid.outlet, "liquid.flow" if design.liquid.flow else "liquid.outlet")
    heat = transfer(block, conditions)
    nozzle_bore = unit.manifolds.inlet.header.nozzle.bore
    loss = liquid_loss(block, conditions, heat, nozzle_bore, unit.manifolds.connecting_length)
    rating.record_heat_transfer(record, block, conditions, heat, service.duty)
    rating.record_pressure_drops(record, design, block, conditions, loss)
    record.begin("Fans")
    fans = fan_group(unit.plenum.grid, conditions)
    flow, resistance = fan_flow(block, conditions), block_resistance(block, conditions)
    point = check_fans(record, fans, flow, resistance)
    rating.record_duty_at_fan_point(record, block, conditions, point.flow * fans.density * block.units)
    check_spread(record, unit.plenum)
    test_pressure = rating.check_pressure_parts(record, unit, chamber)
    category = rating.classify(record, unit, fluid, chamber)
    rating.check_supports(record, unit, chamber, service.liquid.inlet_density)
    report.warn_of_service(record, unit, conditions, heat, loss, chamber)
    return Cooler(
        unit=unit,
        chamber=chamber,
        conditions=conditions,
        duty=heat.duty,
        liquid_pressure_drop=loss.total,
        fan_power=point.shaft_power * block.units,
        fan_flow=flow / fans.count,
        fan_pressure=resistance(flow) + fans.installation_loss(flow),
        test_pressure=test_pressure,
        fluid_group=fluid.ped_group_at(chamber.temperature),
        category=category,
    )


def _with_choices(design: FinnedCoolerDesign, cooler: Cooler) -> FinnedCoolerDesign:
    unit = cooler.unit
    block, header = unit.block, unit.manifolds.inlet.header
    geometry = design.geometry.with_values(
        units=block.units,
        section=block.section.kind.name,
        sections_high=block.high,
        sections_deep=block.deep,
        passes=block.passes,
        finned_length=block.section.length,
        fin_pitch=block.section.fin_pitch,
        tube_wall=block.section.tube.thickness,
        fan=unit.plenum.grid.fan.name,
        fan_count=unit.plenum.grid.count,
        header_diameter=header.pipe.diameter,
        header_wall=header.pipe.thickness,
        end_plate=header.end_plate,
        nozzle_dn=header.flange.dn,
        flange_pn=header.flange.pn,
        tube_sheet=unit.casing.tube_sheet,
    )
    air = design.air
    if air.outlet is None and air.flow is None:
        air = air.with_values(flow=Flow(cooler.conditions.air.mass_flow))
    liquid = design.liquid.with_values(design_temperature=cooler.chamber.temperature)
    return design.with_values(geometry=geometry, air=air, liquid=liquid)


def _summary(cooler: Cooler) -> dict[str, float | int | str]:
    block, conditions = cooler.unit.block, cooler.conditions
    return {
        "duty_kw": from_si(cooler.duty, "kW"),
        "area_m2": block.total_area,
        "units": block.units,
        "finned_length_mm": mm(block.section.length),
        "tube_count": block.units * block.tube_count,
        "liquid_outlet_c": from_si(conditions.liquid.outlet, "°C"),
        "air_outlet_c": from_si(conditions.air.outlet, "°C"),
        "liquid_dp_kpa": from_si(cooler.liquid_pressure_drop, "kPa"),
        "air_dp_pa": air_loss(block, conditions.air),
        "fan_power_kw": from_si(cooler.fan_power, "kW"),
        "test_pressure_bar": from_si(cooler.test_pressure, "bar"),
        "ped_category": cooler.category,
    }
