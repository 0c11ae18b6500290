"""Records the thermal calculation of one exchanger, its specification sheet and its description."""

from dataclasses import replace

from calc.base.units import ATMOSPHERE, ZERO_CELSIUS, from_si, mm
from calc.components.exchanger.mechanical import Exchanger
from calc.components.exchanger.shell_side import FILM_METHOD, Flowing, flow_areas, record_shell_film
from calc.components.exchanger.tubesheet import welded_tubes
from calc.components.exchanger.vibration import check_vibration
from calc.components.tube_layout import LAYOUT_ANGLES
from calc.fluids import humid_air
from calc.fluids.stream import State, Stream
from calc.inputs.machine import FAR_TOO_MUCH_DUTY, FAR_TOO_MUCH_SURFACE, SurfaceDesign
from calc.machines.shell_and_tube.guards import Counterflow, passages
from calc.machines.shell_and_tube.marching import STATIONS
from calc.machines.shell_and_tube.performance import Performance, other_method
from calc.machines.shell_and_tube.process import Target, mean_difference
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.spec import ShellMethod
from calc.record import Plot, Record, Series, Table

_DROP = "Gaddis and Gnielinski, VDI Heat Atlas L1.5"
_LAYOUT = "From the drilled coordinates"
_BELL = "Bell-Delaware after Taborek, Heat Exchanger Design Handbook 3.3"
MARGIN = "Margin"
METHOD_NAMES = {"bell-delaware": "Bell-Delaware", "gnielinski-gaddis": "Gnielinski and Gaddis"}
WET_WALL = (
    "Condensation follows a wet-wall model with a Lewis number of 1, at the inlet pressure, "
    "with all condensate drained."
)
NOT_CHECKED = ("Uneven flow among the tubes, and heat lost to the room.",)
CARRY_OVER = "Droplets carried out with the air: fit a separator where they matter."


_HEAD_NAMES = {"dished": "bonnets with dished ends", "flat": "bonnets with flat ends", "cone": "conical bonnets"}


def record_overdesign(record: Record, overdesign: float, asked: float, achieved: float = 1.0) -> None:
    """`achieved` is the duty over that asked."""
    method = "The surface is reduced until the duty is just met, fouled"
    record.begin(MARGIN)
    record.step("Overdesign", "o", "A / A_needed - 1", overdesign, "%", method)
    if asked:
        record.at_least("Overdesign", round(overdesign, 3), asked, "%", method)
    if achieved > FAR_TOO_MUCH_DUTY or 1 + overdesign > FAR_TOO_MUCH_SURFACE * (1 + asked):
        more = f" and does {100 * (achieved - 1):.0f} % more than is asked" if achieved > 1.01 else ""
        record.warn(
            f"This machine is far larger than its duty: it has {1 + overdesign:.1f} times the surface needed{more}. "
            "Throttle or bypass one stream."
        )


def check_turndown(record: Record, achieved: dict[float, float]) -> None:
    """`achieved` holds the share of the wanted change in temperature that is reached, by share of the flows."""
    worst = min(achieved, key=achieved.__getitem__)
    source = f"Rated at {100 * worst:.0f} % of the flows, the worst share down to the turndown"
    record.at_least("Outlets at turndown", achieved[worst], 1.0, "%", source)


def explain_curvature(record: Record, target: Target | None, rating: Rating) -> None:
    """The rating takes each stream's mean specific heat, which is corrected only at wanted outlets."""
    cause, solution = "The specific heats vary so much along the exchanger that", rating.solution
    if target and target.curvature > 1:
        record.begin(MARGIN)
        method = "Counterflow between the wanted outlets, by the true specific heats"
        record.step(
            "Surface factor for varying specific heats", "k_c", "ΔT_lm Σ (ΔQ / ΔT) / Q", target.curvature, "", method
        )
        record.assumptions.append(f"{cause} the surface counts as divided by {target.curvature:.2f}.")
    elif not (target or rating.hot.air or rating.cold.air):
        lines = Counterflow.between(
            rating.hot, solution.hot[-1].temperature, rating.cold, solution.cold[-1].temperature
        )
        if lines.curvature > 1:
            record.warn(f"{cause} this duty is overrated. Give the outlet that is wanted, and it is allowed for.")


def warn_of_unused_margins(record: Record, design: SurfaceDesign) -> None:
    if keys := [key for key in ("overdesign", "turndown") if getattr(design, key)]:
        record.warn(f"No duty or outlet is asked, so nothing is checked for {' and '.join(keys)}.")


def warn_of_second_method(record: Record, second: ShellMethod, outcome: str) -> None:
    record.warn(f"By {METHOD_NAMES[second]} {outcome}. Set method.shell_side to {second} to see that.")


def warn_of_no_fouling(record: Record, stream: Stream) -> None:
    if not stream.fouling:
        record.warn(
            f"No fouling is allowed for in the {stream.name}. Unless it stays clean, give {stream.key}.fouling."
        )


def record_rating(record: Record, rating: Rating) -> None:
    performance = rating.performance
    record.begin("Fluids at their mean temperatures")
    _record_fluid(record, "Shell side", rating.shell, rating.shell_outlet, performance.operation.shell)
    _record_fluid(record, "Tube side", rating.tube, rating.tube_outlet, performance.operation.tube)
    _record_bundle(record, rating)
    _record_shell_side(record, rating)
    _record_tube_side(record, rating)
    _record_duty(record, rating)
    for limit in (*performance.shell_limits(), *performance.tube_limits()):
        record.at_most(limit.name, limit.value, limit.limit, limit.unit, limit.source)
    check_vibration(record, performance.hardware, performance.vibration)
    _check_paths(record, rating)
    record.plots.append(_temperature_plot(rating))


def _temperature_plot(rating: Rating) -> Plot:
    length, passes = rating.performance.hardware.baffles.length, len(rating.performance.passes)
    stations = [length * index / STATIONS for index in range(STATIONS + 1)]
    through_tubes = [0.0, *(x for number in range(passes) for x in (stations[::-1] if number % 2 else stations)[1:])]
    series = []
    for name, stream, states, places in (
        ("Shell side", rating.shell, rating.shell_states, stations[::-1]),
        ("Tube side", rating.tube, rating.tube_states, through_tubes),
    ):
        series.append(
            Series(f"{name}: {stream.name}", tuple(places), tuple(s.temperature - ZERO_CELSIUS for s in states))
        )
        if stream.air and stream is rating.hot and stream.inlet.moisture > 0:
            dew = tuple(stream.air.dew_point(state.moisture) - ZERO_CELSIUS for state in states)
            series.append(Series("Dew point", tuple(places), dew, "dashed"))
    return Plot(
        "Temperatures along the tubes", "Distance from the front tubesheet, m", "Temperature, °C", tuple(series)
    )


def _record_fluid(record: Record, name: str, stream: Stream, outlet: State, flow: Flowing) -> None:
    source, bulk = humid_air.SOURCE if stream.air else stream.fluid.source, flow.bulk
    mean = (stream.inlet.temperature + outlet.temperature) / 2
    record.step(f"{name}: mass flow of {stream.name}", "m", "", flow.mass_flow, "kg/s", "Design file or heat balance")
    record.step(f"{name}: mean temperature", "T_m", "(T_in + T_out) / 2", mean, "°C", "Arithmetic mean")
    record.step(f"{name}: density", "ρ", "", bulk.density, "kg/m³", source)
    record.step(f"{name}: specific heat", "c_p", "", bulk.specific_heat, "J/kgK", source)
    record.step(f"{name}: conductivity", "λ", "", bulk.conductivity, "W/mK", source)
    record.step(f"{name}: viscosity", "μ", "", bulk.viscosity, "mPa s", source)
    record.step(f"{name}: Prandtl number", "Pr", "μ c_p / λ", bulk.prandtl, "", source)
    heats = [stream.fluid.at(state.temperature).specific_heat for state in (stream.inlet, State(mean), outlet)]
    if max(heats) > 1.3 * min(heats):
        record.warn(
            f"The specific heat of the {stream.name} changes by more than 30 %; mean properties describe it poorly."
        )
    if stream.pressure < ATMOSPHERE - 1e3:
        record.warn(f"{name} runs under vacuum, and its walls are not checked for external pressure.")


def _record_bundle(record: Record, rating: Rating) -> None:
    hardware = rating.performance.hardware
    bundle = hardware.bundle
    areas = flow_areas(bundle, hardware.baffles.spacing, bundle.least_free_width)
    record.begin("Bundle")
    record.step("Tubes", "n", "", bundle.field.count, "", _LAYOUT)
    record.step("Tubes in one window", "n_w", "", bundle.window_tubes, "", _LAYOUT)
    record.step("Rows crossed between the cuts", "z", "", bundle.rows_crossed, "", _LAYOUT)
    record.step("Rows crossed in an end zone", "z_E", "", bundle.rows_in_end_zone, "", _LAYOUT)
    record.step("Free width on the middle row, for the pressure drop", "W_0", "", bundle.free_width, "mm", _LAYOUT)
    record.step("Least free width near the axis", "W", "", bundle.least_free_width, "mm", _LAYOUT)
    record.step("Surface", "A", "π d_o L n", hardware.area, "m²", "Between the tubesheets")
    record.step("Crossflow area", "A_E", "W S", areas.crossflow, "m²", FILM_METHOD)
    record.step("Window area", "A_F", "D_i^2 (γ - sin(γ)) / 8 - n_w π d_o^2 / 4", areas.window, "m²", FILM_METHOD)
    record.step("Leakage ratio", "R_L", "(A_holes + A_rim) / A_E", areas.leakage_ratio, "", FILM_METHOD)
    record.step(
        "Bypass ratio, less the sealing strips", "R_B", "(D_i - D_B - e) S / A_E", areas.bypass_ratio, "", FILM_METHOD
    )
    gaps = (abs(abs(y) - bundle.cut_line) - bundle.baffle_hole / 2 for y in bundle.rows)
    if any(0 <= gap < 0.001 for gap in gaps):
        record.warn(
            "The baffle's cut passes within 1 mm of a row of holes; leave baffle_cut out to have it cut through a row."
        )


def _record_shell_side(record: Record, rating: Rating) -> None:
    performance = rating.performance
    assert performance.method
    second = replace(performance, method=other_method(performance.method))
    record.begin("Shell side")
    (_record_bell_delaware if performance.method == "bell-delaware" else _record_gnielinski)(record, performance)
    method = f"{METHOD_NAMES[other_method(performance.method)]}, for comparison"
    record.step("Shell-side coefficient, second method", "α_o", "", second.shell_coefficient, "W/m²K", method)
    record.step("Shell-side pressure drop, second method", "Δp_s", "", second.shell_drop, "kPa", method)
    lattice = performance.hardware.bundle.lattice
    ratio = round(lattice.pitch / lattice.tube_diameter, 2)
    record.warn_outside(METHOD_NAMES[performance.method], "pitch over diameter", ratio, 1.25, 3)
    _warn_of_expansion(record, rating.shell, performance.shell_drop)


def _record_gnielinski(record: Record, performance: Performance) -> None:
    drop = performance.gnielinski_drop
    record_shell_film(record, performance.gnielinski_film, performance.operation.shell.bulk.prandtl)
    record.step("Velocity in the narrowest section", "w", "m / (ρ W_0 S)", drop.velocity, "m/s", _DROP)
    for name, symbol, formula, value in (
        ("Pressure drop in the nozzles", "Δp_N", "2 ρ w_N^2 / 2", drop.nozzles),
        ("Pressure drop in the end zones", "Δp_E", "2 g_B ξ z_E ρ w_E^2 / 2", drop.ends),
        ("Pressure drop in crossflow", "Δp_Q", "(n_b - 1) g_L g_B ξ z ρ w^2 / 2", drop.crossflow),
        ("Pressure drop in the windows", "Δp_F", "n_b g_L sqrt(K_lam^2 + K_turb^2) ρ w_z^2 / 2", drop.windows),
        ("Shell-side pressure drop", "Δp_s", "Δp_N + Δp_E + Δp_Q + Δp_F", drop.total),
    ):
        record.step(name, symbol, formula, value, "kPa", _DROP)
    record.warn_outside(_DROP, "Re", drop.reynolds, 1, 3e5)


def _record_bell_delaware(record: Record, performance: Performance) -> None:
    bell, drop = performance.bell_delaware, performance.gnielinski_drop
    for name, symbol, formula, value, unit in (
        ("Velocity in the narrowest section", "w", "m / (ρ W_0 S)", drop.velocity, "m/s"),
        ("Reynolds number", "Re", "m d_o / (S_m μ)", bell.reynolds, ""),
        ("Coefficient in plain crossflow", "α_id", "j c_p (m / S_m) Pr^(-2/3) (μ / μ_w)^0.14", bell.ideal, "W/m²K"),
        ("Window factor", "J_c", "0.55 + 0.72 (1 - 2 n_w / n)", bell.window_factor, ""),
        ("Leakage factor", "J_l", "0.44 (1 - r_s) + (1 - 0.44 (1 - r_s)) exp(-2.2 r_lm)", bell.leakage_factor, ""),
        ("Bypass factor", "J_b", "exp(-C_bh F_sbp (1 - (2 r_ss)^(1/3)))", bell.bypass_factor, ""),
        ("End zone factor", "J_s", "", bell.end_factor, ""),
        ("Factor for laminar flow", "J_r", "", bell.laminar_factor, ""),
        ("Shell-side coefficient", "α_o", "α_id J_c J_l J_b J_s J_r", bell.coefficient, "W/m²K"),
        ("Pressure drop in the nozzles", "Δp_N", "2 ρ w_N^2 / 2", drop.nozzles, "kPa"),
        ("Pressure drop in the end zones", "Δp_E", "Δp_id (1 + z_w / z) R_b R_s", bell.ends, "kPa"),
        ("Pressure drop in crossflow", "Δp_Q", "(n_b - 1) Δp_id R_b R_l", bell.crossflow, "kPa"),
        ("Pressure drop in the windows", "Δp_F", "n_b Δp_w R_l", bell.windows, "kPa"),
        ("Shell-side pressure drop", "Δp_s", "Δp_N + Δp_E + Δp_Q + Δp_F", performance.shell_drop, "kPa"),
    ):
        record.step(name, symbol, formula, value, unit, _BELL)
    record.warn_outside(_BELL, "Re", bell.reynolds, 1, 1e5)


def _record_tube_side(record: Record, rating: Rating) -> None:
    performance, method = rating.performance, "Gnielinski, VDI Heat Atlas G1"
    record.begin("Tube side")
    for number, each in enumerate(performance.passes, 1):
        name = f"Pass {number}, {each.count} tubes: velocity" if len(performance.passes) > 1 else "Velocity"
        record.step(name, "w", "4 m / (ρ n π d_i^2)", each.velocity, "m/s", _LAYOUT)
        record.warn_outside(method, "Re", each.reynolds, 0, 1e6)
    slowest = min(performance.passes, key=lambda each: each.reynolds)
    record.step("Least Reynolds number", "Re", "w d_i ρ / μ", slowest.reynolds, "", method)
    record.step(
        "Tube-side coefficient, mean of the passes", "α_i", "Nu λ / d_i", performance.tube_film, "W/m²K", method
    )
    record.step(
        "Friction factor at that Reynolds number", "f", "", slowest.friction, "", "Colebrook; 64/Re when laminar"
    )
    record.step(
        "Pressure drop in the nozzles", "Δp_N", "1.5 ρ w_N^2 / 2", performance.tube_nozzle_drop, "kPa", "Velocity heads"
    )
    formula = "Δp_N + Σ (ζ + f L / d_i) ρ w^2 / 2"
    record.step(
        "Tube-side pressure drop", "Δp_t", formula, performance.tube_drop, "kPa", "ζ is 1.5 a pass, 2.5 with a turn"
    )
    record.warn_outside(method, "Pr", performance.operation.tube.bulk.prandtl, 0.1, 1000)
    _warn_of_expansion(record, rating.tube, performance.tube_drop)


def _record_duty(record: Record, rating: Rating) -> None:
    performance, method = rating.performance, f"Marched in {STATIONS} cells a pass"
    record.begin("Heat transferred")
    formula = "1 / (1 / α_o + R_w + d_o / (d_i α_i))"
    record.step(
        "Overall coefficient, clean", "U_0", formula, performance.overall(clean=True), "W/m²K", "On the outside area"
    )
    formula = "1 / (1 / U_0 + R_o + R_i d_o / d_i)"
    record.step("Overall coefficient, fouled", "U", formula, performance.overall(), "W/m²K", "On the outside area")
    record.step(
        "Duty",
        "Q",
        "Σ U ΔA (T_hot - T_cold)" if not rating.condensate else "Σ ΔA (T_w - T_cold) / R",
        rating.duty,
        "kW",
        method,
    )
    shell = rating.shell.inlet.temperature, rating.shell_outlet.temperature
    tube = rating.tube.inlet.temperature, rating.tube_outlet.temperature
    record.step("Shell-side outlet", "T_s", "", shell[1], "°C", method)
    record.step("Tube-side outlet", "T_t", "", tube[1], "°C", method)
    record.step(
        "Logarithmic mean difference in counterflow",
        "ΔT_lm",
        "",
        mean_difference(shell, tube, 1),
        "K",
        "From the outlets",
    )
    if air := rating.hot.air:
        leaving, wet = rating.solution.hot[-1].moisture, "Wet wall with a Lewis number of 1"
        record.step(
            "Dew point at the inlet", "T_d", "", air.dew_point(rating.hot.inlet.moisture), "°C", humid_air.SOURCE
        )
        record.step("Moisture at the outlet", "x_out", "", leaving, "g/kg", wet)
        record.step("Dew point at the outlet", "T_d", "", air.dew_point(leaving), "°C", humid_air.SOURCE)
        record.step("Condensate", "m_c", "m_air (x_in - x_out)", rating.condensate, "kg/s", wet)
        record.step(
            "Heat that leaves with the condensate", "Q_c", "Σ Δm_c c_w T_w", rating.solution.condensate_heat, "kW", wet
        )
    record.at_most("Heat balance", rating.imbalance, 0.001, "%", "Enthalpies of the inlets, outlets and condensate")
    if (wall := rating.solution.coldest_wet_wall) is not None:
        record.at_least("Coldest wet wall, against ice", wall, ZERO_CELSIUS, "°C", "Wet wall with a Lewis number of 1")


def _warn_of_expansion(record: Record, stream: Stream, drop: float) -> None:
    if not stream.fluid.is_liquid and drop > 0.1 * stream.pressure:
        record.warn(
            f"The {stream.name} loses over 10 % of its pressure, "
            "so its drop is higher than calculated at the inlet pressure."
        )


def _check_paths(record: Record, rating: Rating) -> None:
    performance = rating.performance
    for passage in passages(rating.shell, rating.tube, (rating.shell_outlet, rating.tube_outlet), performance):
        passage.check(record)
        record.warnings += passage.stream.fluid.ped_warnings(passage.stream.key)
    if rating.condensate and rating.hot_in_shell and performance.hardware.bundle.inlet_below:
        record.warn("With an even number of baffles the shell inlet is below, and condensate can run back into it.")


def figures(value: float, unit: str) -> str:
    number = from_si(value, unit)
    return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def _row(name: str, unit: str, *values: float | None) -> tuple[str, ...]:
    return (name, unit, *("–" if value is None else figures(value, unit) for value in values))


def data_sheets(exchanger: Exchanger, rating: Rating, allowed: tuple[float | None, float | None]) -> list[Table]:
    """`allowed` holds the pressure drops of the shell side and the tube side."""
    return [_performance(rating, allowed), _exchange(rating), _chambers(exchanger), _construction(exchanger)]


def _performance(rating: Rating, allowed: tuple[float | None, float | None]) -> Table:
    performance, streams = rating.performance, (rating.shell, rating.tube)
    outlets, flows = (
        (rating.shell_outlet, rating.tube_outlet),
        (performance.operation.shell, performance.operation.tube),
    )
    rows = [
        ("Fluid", "", *(stream.name for stream in streams)),
        _row("Flow", "kg/s", *(stream.mass_flow(stream.inlet) for stream in streams)),
        _row("Temperature in", "°C", *(stream.inlet.temperature for stream in streams)),
        _row("Temperature out", "°C", *(outlet.temperature for outlet in outlets)),
        _row("Density", "kg/m³", *(flow.bulk.density for flow in flows)),
        _row("Viscosity", "mPa s", *(flow.bulk.viscosity for flow in flows)),
        _row("Specific heat", "J/kgK", *(flow.bulk.specific_heat for flow in flows)),
        _row("Thermal conductivity", "W/mK", *(flow.bulk.conductivity for flow in flows)),
        _row("Inlet pressure, absolute", "bar", *(stream.pressure for stream in streams)),
        _row(
            "Velocity", "m/s", performance.gnielinski_drop.velocity, max(each.velocity for each in performance.passes)
        ),
        _row("Pressure drop, allowed", "kPa", *allowed),
        _row("Pressure drop, calculated", "kPa", performance.shell_drop, performance.tube_drop),
        _row("Fouling resistance", "m²K/W", *(stream.fouling for stream in streams)),
        _row("Film coefficient", "W/m²K", performance.shell_coefficient, performance.tube_film),
    ]
    if rating.shell.air or rating.tube.air:
        rows[4:4] = [
            _row("Moisture in", "g/kg", *(stream.inlet.moisture if stream.air else None for stream in streams)),
            _row(
                "Moisture out",
                "g/kg",
                *(out.moisture if stream.air else None for stream, out in zip(streams, outlets, strict=True)),
            ),
            _row("Condensate", "kg/s", *(rating.condensate if stream is rating.hot else None for stream in streams)),
        ]
    return Table("Performance of one unit", ("", "Unit", "Shell side", "Tube side"), tuple(rows))


def _exchange(rating: Rating) -> Table:
    used = rating.performance
    assert used.method
    both = used, replace(used, method=other_method(used.method))
    rows = (
        _row("Heat exchanged", "kW", rating.duty, None),
        _row("Surface", "m²", *(each.hardware.area for each in both)),
        _row("Effective temperature difference", "K", rating.duty / used.conductance, None),
        _row("Shell-side film coefficient", "W/m²K", *(each.shell_coefficient for each in both)),
        _row("Transfer rate, service", "W/m²K", *(each.overall() for each in both)),
        _row("Transfer rate, clean", "W/m²K", *(each.overall(clean=True) for each in both)),
        _row("Shell-side pressure drop", "kPa", *(each.shell_drop for each in both)),
    )
    header = "", "Unit", f"{METHOD_NAMES[used.method]} (used)", METHOD_NAMES[other_method(used.method)]
    return Table("Heat transfer by two methods", header, rows)


def _chambers(exchanger: Exchanger) -> Table:
    sides, casing = (exchanger.service.shell, exchanger.service.tube), exchanger.hardware.casing
    rows = (
        _row("Design pressure PS", "bar", *(side.chamber.pressure for side in sides)),
        _row("Test pressure", "bar", exchanger.shell_test_pressure, exchanger.tube_test_pressure),
        _row("Design temperature TS, highest", "°C", *(side.chamber.temperature for side in sides)),
        _row("Design temperature TS, lowest", "°C", *(side.lowest_temperature for side in sides)),
        _row("Passes", "", 1, exchanger.hardware.bundle.field.passes),
        _row("Corrosion allowance on carbon steel", "mm", *(side.chamber.corrosion for side in sides)),
        _row("Volume", "l", exchanger.shell_volume, exchanger.tube_volume),
        ("Connections", "", casing.shell.inlet.flange.label, casing.channel.inlet.flange.label),
        ("PED category", "", exchanger.shell_category, exchanger.tube_category),
    )
    return Table("Chambers", ("", "Unit", "Shell side", "Tube side"), rows)


def _construction(exchanger: Exchanger) -> Table:
    hardware, metals = exchanger.hardware, exchanger.service.metals
    bundle, baffles, shell, head = hardware.bundle, hardware.baffles, hardware.casing.shell, exchanger.front
    rows = (
        ("Size and type", f"{mm(bundle.bore):.0f}-{mm(baffles.length):.0f} BEM, horizontal"),
        ("Shell", f"{mm(shell.wall.diameter):g} × {mm(shell.wall.thickness):g} mm, {metals.shell.grade}"),
        (
            "Tubes",
            f"{bundle.field.count} of {mm(bundle.tube_diameter):g} × {mm(bundle.tube_wall):g} "
            f"× {mm(exchanger.tube_cut_length):g} mm, {metals.tubes.grade}",
        ),
        ("Pitch", f"{mm(bundle.lattice.pitch):g} mm, {LAYOUT_ANGLES[bundle.lattice.layout]}°"),
        ("Tubesheets", f"{mm(exchanger.tubesheet.thickness):g} mm, {metals.tubesheets.grade}"),
        ("Tube joint", "welded, then lightly expanded" if welded_tubes(exchanger.service) else "expanded"),
        (
            "Heads",
            f"{_HEAD_NAMES[head.kind]} of {mm(head.end.thickness):g} mm, {metals.heads.grade}, "
            f"flanges {head.flange.label}",
        ),
        ("Baffles", f"{baffles.count} single-segmental, {mm(baffles.thickness):g} mm, cut {100 * bundle.cut:.1f} %"),
        ("Baffle spacing", f"{mm(baffles.spacing):g} mm; {mm(baffles.end_spacing):g} mm at the ends"),
        ("Tie rods", f"{len(bundle.rods.centres)} of M{bundle.rods.thread}"),
        ("Sealing strips", f"{len(bundle.strips)} pairs" if bundle.strips else "none"),
        ("Impingement protection", "plate" if bundle.plate else "none"),
        ("Expansion joint", "bellows in the shell" if exchanger.tubesheet.expansion_joint else "none"),
    )
    return Table("Construction", ("Part", "Description"), rows)


def describe(exchanger: Exchanger, rating: Rating) -> str:
    bundle, baffles = exchanger.hardware.bundle, exchanger.hardware.baffles
    passes = "once, in counterflow" if bundle.field.passes == 1 else f"in {bundle.field.passes} passes"
    drains = " Condensate leaves through drains, which need traps." if rating.condensate else ""
    return (
        f"The {rating.shell.name} flows round {baffles.count} segmental baffles in a horizontal shell of "
        f"{mm(bundle.bore):g} mm bore. "
        f"The {rating.tube.name} goes through {bundle.field.count} straight tubes {passes}. "
        f"Both tubesheets are welded to the shell, so the shell side can only be cleaned chemically; the "
        f"{_HEAD_NAMES[exchanger.front.kind]} unbolt to open the tubes. "
        f"One saddle is fixed and the other slides.{drains}"
    )
