"""Sizing and rating of the finned cooler. Whatever is chosen, the machine is then rated as if it had been given."""

from calc.inputs.flows import Flow
from calc.machines.finned_cooler import report
from calc.machines.finned_cooler.cooler import Cooler, Operation
from calc.machines.finned_cooler.rating import rate
from calc.machines.finned_cooler.sizing import size
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service, read_service
from calc.record import Calculation, Record


def calculate(design: FinnedCoolerDesign) -> Calculation[FinnedCoolerDesign, Cooler]:
    service, record = read_service(design), Record()
    outcome = size(design, service)
    operation = outcome.best.machine
    completed = _with_choices(design, service, operation)
    cooler = rate(record, completed, service, operation)
    report.warn(record, completed, operation, cooler, service.duty)
    report.describe(record, cooler)
    return Calculation(
        completed,
        cooler,
        report.summary(cooler),
        record,
        estimate=operation.estimate,
        runners_up=(_with_choices(design, service, trial.machine) for trial in outcome.runners_up),
        fin_count=cooler.unit.block.fin_count,
    )


def _with_choices(design: FinnedCoolerDesign, service: Service, operation: Operation) -> FinnedCoolerDesign:
    unit = operation.unit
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
        air = air.with_values(flow=Flow(operation.conditions.air.mass_flow))
    liquid = design.liquid.with_values(
        design_temperature=service.chamber.temperature, design_density=service.design_density
    )
    overdesign = design.overdesign if design.geometry.fixes_block else design.overdesign_for(size_is_chosen=True)
    return design.with_values(geometry=geometry, air=air, liquid=liquid, overdesign=overdesign)
