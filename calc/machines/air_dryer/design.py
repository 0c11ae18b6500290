"""Sizing and rating of a two-stage compressed-air dryer."""

from dataclasses import replace

from calc.base.estimate import PUMP_EFFICIENCY
from calc.base.units import ZERO_CELSIUS, mm
from calc.machines.air_dryer.layout import estimate_dryer
from calc.machines.air_dryer.process import read_process
from calc.machines.air_dryer.rating import Dryer
from calc.machines.air_dryer.report import record_dryer
from calc.machines.air_dryer.sizing import size_dryer
from calc.machines.air_dryer.spec import AirDryerDesign, Stages
from calc.machines.shell_and_tube.spec import Method
from calc.machines.shell_and_tube.trial import pumping_power
from calc.record import Calculation
from calc.strength.ped import highest


def calculate(design: AirDryerDesign) -> Calculation[AirDryerDesign, Dryer]:
    process = read_process(design)
    sized = size_dryer(process)
    dryer, overdesign = sized.rated.dryer, sized.rated.overdesign
    first, second = dryer.precooler, dryer.cooler
    second.rating.tube.fluid.require(second.rating.tube_outlet.temperature, "water.flow")
    chosen = process.design.with_values(
        geometry=Stages(precooler=first.exchanger.as_keys(), cooler=second.exchanger.as_keys()),
        materials=process.cooler.service.metals.as_keys(),
        method=Method(shell_side=second.rating.performance.method),
        overdesign=process.overdesign or design.overdesign,
    )
    in_pipes = dryer.pipe_drop * second.rating.performance.operation.shell.volume_flow / PUMP_EFFICIENCY
    power = pumping_power(first.rating.performance) + pumping_power(second.rating.performance) + in_pipes
    return Calculation(
        chosen,
        dryer,
        _summary(dryer) | ({} if overdesign is None else {"overdesign_percent": 100 * overdesign}),
        record_dryer(process, sized.rated),
        replace(estimate_dryer(first.exchanger, second.exchanger, dryer.layout), power=power),
        (chosen.with_values(geometry=stages) for stages in sized.runners_up),
    )


def _summary(dryer: Dryer) -> dict[str, float | int | str]:
    first, second = dryer.precooler, dryer.cooler
    summary: dict[str, float | int | str] = {
        "precooler_duty_kw": first.rating.duty / 1e3,
        "cooler_duty_kw": second.rating.duty / 1e3,
        "air_outlet_c": dryer.delivered.temperature - ZERO_CELSIUS,
        "dew_point_c": dryer.dew_point - ZERO_CELSIUS,
        "condensate_kg_s": dryer.condensate,
        "air_dp_kpa": dryer.air_drop / 1e3,
        "water_flow_kg_s": second.rating.tube.flow,
        "water_outlet_c": second.rating.tube_outlet.temperature - ZERO_CELSIUS,
        "water_dp_kpa": second.rating.performance.tube_drop / 1e3,
        "ped_category": highest(first.exchanger.category, second.exchanger.category),
    }
    for name, stage in (("precooler", first), ("cooler", second)):
        summary[f"{name}_area_m2"] = stage.exchanger.hardware.area
        summary[f"{name}_bore_mm"] = mm(stage.exchanger.hardware.bundle.bore)
    return summary
