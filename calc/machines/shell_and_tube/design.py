"""Sizing and rating of a shell-and-tube exchanger."""

from dataclasses import dataclass, replace
from functools import partial

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.exchanger.mechanical import Exchanger
from calc.components.exchanger.service import Service, choose_metals
from calc.components.exchanger.spare_surface import explain_surface
from calc.components.exchanger.strength import check_exchanger
from calc.components.tube_layout import hole_table
from calc.fluids.stream import State, Stream
from calc.machines.shell_and_tube.balance import Balance, solve_balance
from calc.machines.shell_and_tube.data_sheet import data_sheets, describe
from calc.machines.shell_and_tube.flow_steps import Part
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.report import record_rating
from calc.machines.shell_and_tube.series import size_in_series
from calc.machines.shell_and_tube.spec import ShellAndTubeDesign, StreamKeys
from calc.machines.shell_and_tube.task import Task, is_settled, side_of, usual_drop, with_design_conditions
from calc.record import Calculation, Record

WET_WALL = (
    "Condensation follows a wet-wall model with a Lewis number of 1, at the inlet pressure, "
    "with all condensate drained."
)
NOT_CHECKED = ("Uneven flow among the tubes, and heat lost to the room.",)
CARRY_OVER = "Droplets carried out with the air: fit a separator where they matter."


@dataclass(frozen=True)
class ShellAndTube:
    exchanger: Exchanger
    rating: Rating


def calculate(design: ShellAndTubeDesign) -> Calculation[ShellAndTubeDesign, ShellAndTube]:
    balance = solve_balance(design)
    target = balance.target
    outlets = (target.shell_outlet, target.tube_outlet) if target else (balance.tube.inlet, balance.shell.inlet)
    for _ in range(3):
        completed = _with_conditions(design, balance, outlets)
        task = _task(completed, balance)
        sized = size_in_series(task, partial(_task_for, completed, task))
        exchanger, rating = sized.exchanger, sized.rating
        # The smallest exchanger may do so much more than is asked that a stream passes the TS chosen for it.
        outlets = rating.shell_outlet, rating.tube_outlet
        sides = task.service.shell, task.service.tube
        if all(outlet.temperature <= side.chamber.temperature for outlet, side in zip(outlets, sides, strict=True)):
            break
    rating.shell.fluid.require(rating.shell_outlet.temperature, "shell_side.flow")
    rating.tube.fluid.require(rating.tube_outlet.temperature, "tube_side.flow")

    record = Record()
    _check_task(record, task, rating)
    record_rating(record, rating)
    check_exchanger(record, exchanger)
    _explain(record, design, exchanger, rating)
    record.assumptions += explain_surface(sized.exchanger, sized.least)
    record.data_sheets += data_sheets(exchanger, rating, (task.shell_drop, task.tube_drop))
    record.tables.append(hole_table(exchanger.hardware.bundle.field))
    chosen = completed.with_values(geometry=exchanger.as_keys(), materials=exchanger.service.metals.as_keys())
    return Calculation(chosen, ShellAndTube(exchanger, rating), _summary(exchanger, rating), record)


def _with_conditions(design: ShellAndTubeDesign, balance: Balance, outlets: tuple[State, State]) -> ShellAndTubeDesign:
    settled = is_settled(design.geometry)

    def completed(keys: StreamKeys, stream: Stream, outlet: State) -> StreamKeys:
        hottest = max(stream.inlet.temperature, outlet.temperature)
        if keys.design_temperature:  # the real outlet is checked once it is known
            hottest = stream.inlet.temperature
        drop = keys.max_pressure_drop or (None if settled else usual_drop(stream))
        return with_design_conditions(keys, stream, hottest).with_values(max_pressure_drop=drop)

    return design.with_values(
        shell_side=completed(design.shell_side, balance.shell, outlets[0]),
        tube_side=completed(design.tube_side, balance.tube, outlets[1]),
    )


def _task(design: ShellAndTubeDesign, balance: Balance) -> Task:
    service = _service(design, balance.shell, balance.tube)
    drops = design.shell_side.max_pressure_drop, design.tube_side.max_pressure_drop
    wet = service.shell.condensate > 0
    return Task(balance.shell, balance.tube, balance.target, service, design.geometry, *drops, wet)


def _task_for(design: ShellAndTubeDesign, whole: Task, part: Part) -> Task:
    task = whole.for_part(part)
    return replace(task, service=_service(design, task.shell, task.tube))


def _service(design: ShellAndTubeDesign, shell: Stream, tube: Stream) -> Service:
    coldest, corrosion = min(shell.inlet.temperature, tube.inlet.temperature), design.corrosion_allowance
    shell_side = side_of(design.shell_side, shell, tube.inlet.temperature, coldest, corrosion, in_shell=True)
    tube_side = side_of(design.tube_side, tube, shell.inlet.temperature, coldest, corrosion, in_shell=False)
    metals = choose_metals(design.materials, coldest, wet=shell_side.condensate + tube_side.condensate > 0)
    return Service(shell_side, tube_side, metals)


def _check_task(record: Record, task: Task, rating: Rating) -> None:
    source = "Design file"
    if (target := task.target) and target.by_temperature:
        wanted = target.shell_outlet if rating.hot_in_shell else target.tube_outlet
        record.at_most("Air outlet temperature", rating.solution.hot[-1].temperature, wanted.temperature, "°C", source)
    elif target:
        record.at_least("Duty", rating.duty, target.duty, "kW", source)
    if task.achieved(rating) > 1.15:
        record.warn(
            f"This exchanger does {100 * (task.achieved(rating) - 1):.0f} % more than is asked; "
            "throttle or bypass one stream."
        )
    for name, drop, allowed, outlet, side in (
        ("Shell side", rating.performance.shell_drop.total, task.shell_drop, rating.shell_outlet, task.service.shell),
        ("Tube side", rating.performance.tube_drop, task.tube_drop, rating.tube_outlet, task.service.tube),
    ):
        if allowed:
            record.at_most(f"{name}: pressure drop", drop, allowed, "kPa", source)
        record.at_most(
            f"{name}: outlet within the design temperature", outlet.temperature, side.chamber.temperature, "°C", source
        )


def _explain(record: Record, design: ShellAndTubeDesign, exchanger: Exchanger, rating: Rating) -> None:
    record.description.append(describe(exchanger, rating))
    record.not_checked += NOT_CHECKED
    for keys, stream in ((design.shell_side, rating.shell), (design.tube_side, rating.tube)):
        if keys.pressure is None:
            record.assumptions.append(
                f"The {stream.name} is taken at {stream.pressure / 1e5:.3g} bara, from its design pressure."
            )
    if rating.condensate:
        record.assumptions.append(WET_WALL)
        record.not_checked.append(CARRY_OVER)
    if exchanger.service.shell.droplets and not exchanger.hardware.bundle.plate:
        record.warn("The air may carry droplets, but this many tubes leave no room for an impingement plate.")


def _summary(exchanger: Exchanger, rating: Rating) -> dict[str, float | int | str]:
    performance, hardware = rating.performance, exchanger.hardware
    summary: dict[str, float | int | str] = {
        "duty_kw": rating.duty / 1e3,
        "area_m2": hardware.area,
        "u_clean_w_m2k": performance.overall(clean=True),
        "u_fouled_w_m2k": performance.overall(),
        "shell_flow_kg_s": rating.shell.flow,
        "shell_inlet_c": rating.shell.inlet.temperature - ZERO_CELSIUS,
        "shell_outlet_c": rating.shell_outlet.temperature - ZERO_CELSIUS,
        "shell_dp_kpa": performance.shell_drop.total / 1e3,
        "tube_flow_kg_s": rating.tube.flow,
        "tube_inlet_c": rating.tube.inlet.temperature - ZERO_CELSIUS,
        "tube_outlet_c": rating.tube_outlet.temperature - ZERO_CELSIUS,
        "tube_dp_kpa": performance.tube_drop / 1e3,
        "condensate_kg_s": rating.condensate,
        "shell_bore_mm": mm(hardware.bundle.bore),
        "tube_length_mm": mm(hardware.baffles.length),
        "tube_count": hardware.bundle.field.count,
        "tube_passes": hardware.bundle.field.passes,
        "ped_category": exchanger.category,
    }
    if (air := rating.hot.air) and rating.hot.inlet.moisture > 0:
        summary["dew_point_c"] = air.dew_point(rating.solution.hot[-1].moisture) - ZERO_CELSIUS
    return summary
