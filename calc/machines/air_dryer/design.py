"""Sizing and rating of a two-stage compressed-air dryer."""

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.exchanger.spare_surface import explain_surface
from calc.components.exchanger.strength import check_exchanger
from calc.components.tube_layout import hole_table
from calc.fluids.humid_air import SOURCE
from calc.machines.air_dryer.brief import Brief, read_brief
from calc.machines.air_dryer.coupling import Dryer, size_dryer
from calc.machines.air_dryer.layout import elbow_chamber
from calc.machines.air_dryer.spec import AirDryerDesign, Stages
from calc.machines.shell_and_tube.data_sheet import data_sheets, describe, figures
from calc.machines.shell_and_tube.design import CARRY_OVER, NOT_CHECKED, WET_WALL
from calc.machines.shell_and_tube.report import record_rating
from calc.machines.shell_and_tube.series import Sized
from calc.record import Calculation, Record, Table
from calc.strength.en13445.parts import check_cylinder
from calc.strength.ped import highest


def calculate(design: AirDryerDesign) -> Calculation[AirDryerDesign, Dryer]:
    brief = read_brief(design)
    dryer = size_dryer(brief)
    water = dryer.cooler.rating
    water.tube.fluid.require(water.tube_outlet.temperature, "water.flow")

    record = Record()
    _record_dryer(record, brief, dryer)
    record.include(_stage_record(dryer.precooler, None, "precooler"), "Precooler")
    record.include(_stage_record(dryer.cooler, brief.cooler.tube_drop, "cooler"), "Cooler")
    stages = Stages(precooler=dryer.precooler.exchanger.as_keys(), cooler=dryer.cooler.exchanger.as_keys())
    chosen = brief.design.with_values(geometry=stages, materials=brief.cooler.service.metals.as_keys())
    return Calculation(chosen, dryer, _summary(dryer), record)


def _record_dryer(record: Record, brief: Brief, dryer: Dryer) -> None:
    air, first, second, method = (
        brief.design.air,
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
    if brief.cooler.tube_drop:
        record.at_most(
            "Water: pressure drop", second.performance.tube_drop, brief.cooler.tube_drop, "kPa", "Design file"
        )
    carried = first.solution.condensate_heat + second.solution.condensate_heat
    released = -first.shell.heat_gained(dryer.delivered, ZERO_CELSIUS) - carried
    imbalance = abs(released / second.tube.heat_gained(second.tube_outlet) - 1)
    record.at_most("Heat balance of the dryer", imbalance, 0.001, "%", "Air in and out, condensate and water")
    check_cylinder(
        record,
        "Pipes, at 1.25 PS for the elbows",
        dryer.layout.crossover.wall,
        elbow_chamber(brief.cooler.service.shell.chamber),
    )
    record.data_sheets.append(_states(dryer))
    record.description.append(
        "The hot, wet air passes round the tubes of the precooler and then round those of the cooler, where water "
        "condenses its moisture. It returns through the tubes of the precooler, which reheats it well above its dew "
        "point. The stages stand side by side, joined by two flanged pipes."
    )
    record.assumptions.append(WET_WALL)
    record.not_checked += [*NOT_CHECKED, CARRY_OVER, "Thermal expansion of the pipes between the stages."]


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


def _stage_record(stage: Sized, tube_drop: float | None, name: str) -> Record:
    record = Record()
    record_rating(record, stage.rating)
    check_exchanger(record, stage.exchanger)
    record.description.append(describe(stage.exchanger, stage.rating))
    record.assumptions += explain_surface(stage.exchanger, stage.least)
    record.data_sheets += data_sheets(stage.exchanger, stage.rating, (None, tube_drop))
    record.tables.append(hole_table(stage.exchanger.hardware.bundle.field, f"{name}-tube-holes.csv"))
    return record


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
