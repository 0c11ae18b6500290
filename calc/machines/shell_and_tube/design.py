"""Sizing and rating of a shell-and-tube exchanger. Whatever is chosen is then rated as if it had been given."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.base.solve import fixed_point
from calc.base.units import ZERO_CELSIUS, mm
from calc.components.exchanger.estimate import estimate_exchanger
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.components.exchanger.service import Service, choose_metals
from calc.components.exchanger.strength import check_exchanger
from calc.components.tube_layout import hole_table
from calc.fluids.stream import State, Stream
from calc.machines.shell_and_tube import report
from calc.machines.shell_and_tube.balance import Balance, solve_balance
from calc.machines.shell_and_tube.performance import other_method
from calc.machines.shell_and_tube.practice import warnings_of
from calc.machines.shell_and_tube.process import (
    DropLimit,
    Process,
    greatest_drop,
    side_of,
    usual_drop,
    with_design_conditions,
)
from calc.machines.shell_and_tube.rating import Rating, achieved, achieved_with, overdesign_of, rate, turndown_shares
from calc.machines.shell_and_tube.report import data_sheets, describe
from calc.machines.shell_and_tube.sizing import refusal, size_exchanger
from calc.machines.shell_and_tube.spec import Method, ShellAndTubeDesign, StreamKeys
from calc.machines.shell_and_tube.trial import Choice, pumping_power
from calc.record import Calculation, Record


@dataclass(frozen=True)
class ShellAndTube:
    exchanger: Exchanger
    rating: Rating


@dataclass(frozen=True)
class _Sizing:
    design: ShellAndTubeDesign  # with PS, TS and the allowed pressure drops
    choice: Choice | None = None
    runners_up: Iterator[Choice] = iter(())

    @property
    def design_temperatures(self) -> tuple[float, float]:
        return self.design.shell_side.design_temperature or 0, self.design.tube_side.design_temperature or 0


def calculate(design: ShellAndTubeDesign) -> Calculation[ShellAndTubeDesign, ShellAndTube]:
    balance = solve_balance(design)
    sizing = _size(design, balance)
    assert sizing.choice
    process = _process(sizing.design, balance)
    process = replace(process, method=process.method or sizing.choice.rating.performance.lower_method)
    rating = rate(
        sizing.choice.hardware, process.shell, process.tube, process.method, surface=process.effective_surface
    )
    rating.shell.fluid.require(rating.shell_outlet.temperature, "shell_side.flow")
    rating.tube.fluid.require(rating.tube_outlet.temperature, "tube_side.flow")
    performance, service = rating.performance, sizing.choice.service
    exchanger = design_exchanger(
        service, performance.hardware, process.given, rating.metal_temperatures, performance.tube_drop
    )

    record = Record()
    summary = _summary(exchanger, rating) | _check_process(record, process, rating)
    report.record_rating(record, rating)
    record.steps.sort(key=lambda step: step.section == report.MARGIN)  # The duty leads the checks, but not the steps.
    check_exchanger(record, exchanger)
    _explain(record, process, exchanger, rating)
    allowed = sizing.design.shell_side.max_pressure_drop, sizing.design.tube_side.max_pressure_drop
    record.data_sheets += data_sheets(exchanger, rating, allowed)
    record.tables.append(hole_table(exchanger.hardware.bundle.field))
    return Calculation(
        _written(sizing.design, process, exchanger, rating),
        ShellAndTube(exchanger, rating),
        summary,
        record,
        replace(estimate_exchanger(exchanger), power=pumping_power(performance)),
        (_written(sizing.design, process, each.exchanger, each.rating) for each in sizing.runners_up if each.exchanger),
    )


def _size(design: ShellAndTubeDesign, balance: Balance) -> _Sizing:
    """The smallest exchanger may do so much more than is asked that a stream passes the TS chosen for it."""

    def size_for(before: _Sizing) -> _Sizing:
        outcome = size_exchanger(process := _process(before.design, balance))
        if not (outcome.best.passes or process.given.is_fixed):
            raise refusal(process, outcome)
        completed, rating = before.design, outcome.best.machine.rating
        outlets = rating.shell_outlet, rating.tube_outlet
        hottest = [
            max(each.temperature, limit - 10) for each, limit in zip(outlets, before.design_temperatures, strict=True)
        ]
        if any(each > limit for each, limit in zip(hottest, before.design_temperatures, strict=True)):
            completed = _with_conditions(design, balance, (State(hottest[0]), State(hottest[1])))
        return _Sizing(completed, outcome.best.machine, (trial.machine for trial in outcome.runners_up))

    def distance(one: _Sizing, other: _Sizing) -> float:
        return max(abs(a - b) for a, b in zip(one.design_temperatures, other.design_temperatures, strict=True))

    target = balance.target
    outlets = (target.shell_outlet, target.tube_outlet) if target else (balance.tube.inlet, balance.shell.inlet)
    first = _Sizing(_with_conditions(design, balance, outlets))
    return fixed_point(size_for, first, 0.0, what="the design temperatures", distance=distance)


def _with_conditions(design: ShellAndTubeDesign, balance: Balance, outlets: tuple[State, State]) -> ShellAndTubeDesign:
    def completed(keys: StreamKeys, stream: Stream, outlet: State) -> StreamKeys:
        hottest = max(stream.inlet.temperature, outlet.temperature)
        if keys.design_temperature:  # The real outlet is checked once it is known.
            hottest = stream.inlet.temperature
        drop = keys.max_pressure_drop or (None if design.geometry.is_settled else usual_drop(stream))
        return with_design_conditions(keys, stream, hottest).with_values(max_pressure_drop=drop)

    return design.with_values(
        shell_side=completed(design.shell_side, balance.shell, outlets[0]),
        tube_side=completed(design.tube_side, balance.tube, outlets[1]),
    )


def _process(design: ShellAndTubeDesign, balance: Balance) -> Process:
    shell, tube, given, corrosion = balance.shell, balance.tube, design.geometry, design.corrosion_allowance
    coldest = min(shell.inlet.temperature, tube.inlet.temperature)
    outer = side_of(design.shell_side, shell, given, (tube.inlet.temperature, coldest), corrosion, in_shell=True)
    inner = side_of(design.tube_side, tube, given, (shell.inlet.temperature, coldest), corrosion, in_shell=False)
    metals = choose_metals(design.materials, coldest, wet=outer.condensate + inner.condensate > 0)
    metals.require_resistance(shell.name, tube.name)
    limits = tuple(
        DropLimit(
            f"the {name}-side pressure drop",
            f"{stream.key}.max_pressure_drop",
            allowed,
            greatest_drop(stream),
            stream is shell,
            stream is tube,
        )
        for name, keys, stream in (("shell", design.shell_side, shell), ("tube", design.tube_side, tube))
        if (allowed := keys.max_pressure_drop)
    )
    overdesign = design.overdesign_for(size_is_chosen=not given.is_fixed) if balance.target else 0.0
    method = design.method.shell_side or ("gnielinski-gaddis" if given.is_fixed else None)
    return Process(
        design, shell, tube, balance.target, Service(outer, inner, metals), given, limits, overdesign, method
    )


def _written(design: ShellAndTubeDesign, process: Process, exchanger: Exchanger, rating: Rating) -> ShellAndTubeDesign:
    return design.with_values(
        geometry=exchanger.as_keys(),
        materials=exchanger.service.metals.as_keys(),
        method=Method(shell_side=rating.performance.method or rating.performance.lower_method),
        overdesign=process.overdesign or design.overdesign,
    )


def _check_process(record: Record, process: Process, rating: Rating) -> dict[str, float]:
    """Gives the summary's overdesign, where there is a target."""
    source, performance, summary = "Design file", rating.performance, {}
    if target := process.target:
        if target.measure == "temperature":
            wanted = target.shell_outlet if rating.hot_in_shell else target.tube_outlet
            record.at_most(
                "Air outlet temperature", rating.solution.hot[-1].temperature, wanted.temperature, "°C", source
            )
        else:
            record.at_least("Duty", rating.duty, target.duty, "kW", source)
        overdesign = overdesign_of(lambda surface: achieved_with(process, performance.hardware, surface) - 1)
        report.record_overdesign(record, overdesign, process.overdesign, achieved(process, rating))
        if shares := turndown_shares(process.design.turndown, performance):
            done = {share: achieved_with(process.at_share(share), performance.hardware) for share in shares}
            report.check_turndown(record, done)
        summary["overdesign_percent"] = 100 * overdesign
    else:
        report.warn_of_unused_margins(record, process.design)
    for limit in process.drop_limits:
        name, drop = ("Shell", performance.shell_drop) if limit.shell else ("Tube", performance.tube_drop)
        record.at_most(f"{name} side: pressure drop", drop, limit.allowed, "kPa", source)
    for name, outlet, side in (
        ("Shell side", rating.shell_outlet, process.service.shell),
        ("Tube side", rating.tube_outlet, process.service.tube),
    ):
        limit_name = f"{name}: outlet within the design temperature"
        record.at_most(limit_name, outlet.temperature, side.chamber.temperature, "°C", source)
    _warn_of_other_method(record, process, rating)
    return summary


def _warn_of_other_method(record: Record, process: Process, rating: Rating) -> None:
    assert process.method
    other = replace(rating.performance, method=(second := other_method(process.method)))
    if process.target and other.shell_coefficient < rating.performance.shell_coefficient:
        done = achieved_with(replace(process, method=second), other.hardware)
        if done < 1 <= achieved(process, rating):
            report.warn_of_second_method(record, second, f"it would reach only {100 * done:.1f} % of its duty")
    for limit in process.drop_limits:
        if limit.shell and rating.performance.shell_drop <= limit.allowed < other.shell_drop:
            report.warn_of_second_method(record, second, f"the shell side would lose {other.shell_drop / 1e3:.3g} kPa")


def _explain(record: Record, process: Process, exchanger: Exchanger, rating: Rating) -> None:
    assert isinstance(design := process.design, ShellAndTubeDesign)
    record.description.append(describe(exchanger, rating))
    record.not_checked += report.NOT_CHECKED
    report.explain_curvature(record, process.target, rating)
    record.warnings += warnings_of(process, rating.performance)
    for keys, stream in ((design.shell_side, rating.shell), (design.tube_side, rating.tube)):
        report.warn_of_no_fouling(record, stream)
        if keys.pressure is None:
            record.assumptions.append(
                f"The {stream.name} is taken at {stream.pressure / 1e5:.3g} bara, from its design pressure."
            )
    if rating.condensate:
        record.assumptions.append(report.WET_WALL)
        record.not_checked.append(report.CARRY_OVER)
    if exchanger.service.shell.droplets and not exchanger.hardware.bundle.plate:
        record.warn("The air may carry droplets, but the tubes have no impingement plate.")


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
        "shell_dp_kpa": performance.shell_drop / 1e3,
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
