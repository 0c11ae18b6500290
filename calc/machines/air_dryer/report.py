"""Records the calculation of a dryer."""

from dataclasses import replace

from calc.base.units import ZERO_CELSIUS
from calc.components.exchanger.strength import check_exchanger
from calc.components.tube_layout import hole_table
from calc.fluids.humid_air import SOURCE
from calc.machines.air_dryer.layout import elbow_chamber
from calc.machines.air_dryer.process import DryerProcess
from calc.machines.air_dryer.rating import Dryer, RatedDryer
from calc.machines.shell_and_tube import report
from calc.machines.shell_and_tube.design import ShellAndTube
from calc.machines.shell_and_tube.performance import other_method
from calc.machines.shell_and_tube.practice import warnings_of
from calc.machines.shell_and_tube.process import Process
from calc.machines.shell_and_tube.report import data_sheets, describe, figures
from calc.record import Record, Table
from calc.strength.en13445.parts import check_cylinder

_GREATEST_MISFIT = 1e-4


def record_dryer(process: DryerProcess, rated: RatedDryer) -> Record:
    record, dryer = Record(), rated.dryer
    _record_dryer(record, process, dryer)
    _record_margins(record, process, rated)
    for stream in (process.air, process.cooler.tube):
        report.warn_of_no_fouling(record, stream)
    water_drop = process.design.water.max_pressure_drop
    record.include(_stage_record(process.precooler, dryer.precooler, None, "precooler"), "Precooler")
    record.include(_stage_record(process.cooler, dryer.cooler, water_drop, "cooler"), "Cooler")
    return record


def check_misfit(record: Record, pipe_name: str, misfit: float) -> None:
    record.at_most(f"{pipe_name}: misfit of its flanges", misfit, _GREATEST_MISFIT, "mm", "Measured on the model")


def _record_margins(record: Record, process: DryerProcess, rated: RatedDryer) -> None:
    if rated.overdesign is None:
        report.warn_of_unused_margins(record, process.design)
    else:
        report.record_overdesign(record, rated.overdesign, process.overdesign)
    if rated.turned_down:
        report.check_turndown(record, {share: min(each.values()) for share, each in rated.turned_down.items()})
    used, allowed = (
        [each.rating.performance for each in (rated.dryer.precooler, rated.dryer.cooler)],
        process.design.air.max_pressure_drop,
    )
    assert used[0].method
    second = other_method(used[0].method)
    lower = any(replace(each, method=second).shell_coefficient < each.shell_coefficient for each in used)
    if lower and process.has_wish and min(rated.achieved(second).values()) < 1 <= min(rated.achieved().values()):
        report.warn_of_second_method(record, second, "the air would miss its dew point or its outlet temperature")
    if allowed and rated.dryer.air_drop <= allowed < (drop := rated.dryer.drop_by(second)):
        report.warn_of_second_method(record, second, f"the air would lose {drop / 1e3:.3g} kPa")


def _record_dryer(record: Record, process: DryerProcess, dryer: Dryer) -> None:
    air, first, second, method = (
        process.design.air,
        dryer.precooler.rating,
        dryer.cooler.rating,
        "Both stages solved together",
    )
    record.begin("The dryer")
    record.step("Air delivered", "T_out", "", dryer.delivered.temperature, "°C", method)
    record.step("Pressure dew point", "T_d", "", dryer.dew_point, "°C", SOURCE)
    record.step("Condensate", "m_c", "m_air (x_in - x_out)", dryer.condensate, "kg/s", method)
    formula = "Σ (0.22 n + f L / d) ρ w^2 / 2"
    record.step(
        "Pressure drop in the pipes and elbows",
        "Δp_p",
        formula,
        dryer.pipe_drop,
        "kPa",
        "Colebrook; long-radius elbows",
    )
    record.step("Pressure drop of the air", "Δp", "Δp_s1 + Δp_s2 + Δp_t1 + Δp_p", dryer.air_drop, "kPa", method)
    if air.dew_point:
        record.at_most("Pressure dew point", dryer.dew_point, air.dew_point, "°C", "Design file")
    if air.outlet:
        record.at_least("Air outlet temperature", dryer.delivered.temperature, air.outlet, "°C", "Design file")
    if air.max_pressure_drop:
        record.at_most("Air: pressure drop", dryer.air_drop, air.max_pressure_drop, "kPa", "Design file")
    if process.design.water.max_pressure_drop:
        record.at_most(
            "Water: pressure drop",
            second.performance.tube_drop,
            process.design.water.max_pressure_drop,
            "kPa",
            "Design file",
        )
    carried = first.solution.condensate_heat + second.solution.condensate_heat
    released = -first.shell.heat_gained(dryer.delivered, ZERO_CELSIUS) - carried
    imbalance = abs(released / second.tube.heat_gained(second.tube_outlet) - 1)
    record.at_most("Heat balance of the dryer", imbalance, 0.001, "%", "Air in and out, condensate and water")
    check_cylinder(
        record,
        "Pipes, at 1.25 PS for the elbows",
        dryer.layout.crossover.wall,
        elbow_chamber(process.cooler.service.shell.chamber),
    )
    record.data_sheets.append(_states(dryer))
    record.description.append(
        "The hot, wet air passes round the tubes of the precooler and then round those of the cooler, where water "
        "condenses its moisture. It returns through the tubes of the precooler, which reheats it well above its dew "
        "point. The stages stand side by side, joined by two flanged pipes."
    )
    record.assumptions.append(report.WET_WALL)
    record.not_checked += [*report.NOT_CHECKED, report.CARRY_OVER, "Thermal expansion of the pipes between the stages."]


def _states(dryer: Dryer) -> Table:
    first, second = dryer.precooler.rating, dryer.cooler.rating
    air = first.shell.air
    assert air
    rows = tuple(
        (
            name,
            figures(state.temperature, "°C"),
            figures(state.moisture, "g/kg"),
            figures(air.dew_point(state.moisture), "°C"),
        )
        for name, state in (
            ("Inlet", first.shell.inlet),
            ("After the precooler", first.shell_outlet),
            ("After the cooler", second.shell_outlet),
            ("Delivered", dryer.delivered),
        )
    )
    return Table("The air on its way", ("Place", "Temperature, °C", "Moisture, g/kg", "Dew point, °C"), rows)


def _stage_record(process: Process, stage: ShellAndTube, tube_drop: float | None, name: str) -> Record:
    record = Record()
    report.record_rating(record, stage.rating)
    check_exchanger(record, stage.exchanger)
    record.description.append(describe(stage.exchanger, stage.rating))
    record.warnings += warnings_of(replace(process, target=None), stage.rating.performance)
    record.data_sheets += data_sheets(stage.exchanger, stage.rating, (None, tube_drop))
    record.tables.append(hole_table(stage.exchanger.hardware.bundle.field, f"{name}-tube-holes.csv"))
    return record
