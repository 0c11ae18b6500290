"""Records the thermal calculation of one exchanger."""

from calc.base.units import ATMOSPHERE, ZERO_CELSIUS, mm
from calc.components.exchanger.bell_delaware import bell_delaware
from calc.components.exchanger.film_steps import FILM_METHOD, record_shell_film
from calc.components.exchanger.shell_side import Flowing, flow_areas
from calc.components.exchanger.vibration import check_vibration
from calc.fluids import humid_air
from calc.fluids.stream import State, Stream
from calc.machines.shell_and_tube.marching import STATIONS
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.task import mean_difference
from calc.record import Plot, Record, Series

_DROP = "Gaddis and Gnielinski, VDI Heat Atlas L1.5"
_NOTABLE_SPREAD = 0.1
_LAYOUT = "From the drilled coordinates"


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
    _warn_of_walls(record, rating)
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
    film, drop, hardware = performance.shell_film, performance.shell_drop, performance.hardware
    record.begin("Shell side")
    record_shell_film(record, film, performance.operation.shell.bulk.prandtl)
    record.step("Velocity in the narrowest section", "w", "m / (ρ W_0 S)", drop.velocity, "m/s", _DROP)
    record.step("Pressure drop in the nozzles", "Δp_N", "2 ρ w_N^2 / 2", drop.nozzles, "kPa", _DROP)
    record.step("Pressure drop in the end zones", "Δp_E", "2 g_B ξ z_E ρ w_E^2 / 2", drop.ends, "kPa", _DROP)
    record.step("Pressure drop in crossflow", "Δp_Q", "(n_b - 1) g_L g_B ξ z ρ w^2 / 2", drop.crossflow, "kPa", _DROP)
    record.step(
        "Pressure drop in the windows",
        "Δp_F",
        "n_b g_L sqrt(K_lam^2 + K_turb^2) ρ w_z^2 / 2",
        drop.windows,
        "kPa",
        _DROP,
    )
    record.step("Shell-side pressure drop", "Δp_s", "Δp_N + Δp_E + Δp_Q + Δp_F", drop.total, "kPa", _DROP)
    second, method = (
        bell_delaware(hardware.bundle, hardware.baffles, performance.operation.shell),
        "Bell-Delaware, for comparison",
    )
    record.step(
        "Shell-side coefficient, second method", "α_o", "α_id J_c J_l J_b J_s J_r", second.coefficient, "W/m²K", method
    )
    record.step(
        "Shell-side pressure drop, second method", "Δp_s", "", second.pressure_drop + drop.nozzles, "kPa", method
    )
    loss = 1 - 1 / (1 + performance.overall() * (1 / second.coefficient - 1 / film.coefficient))
    if loss > _NOTABLE_SPREAD:
        record.warn(f"By Bell-Delaware the overall coefficient is {100 * loss:.0f} % lower; consider that much margin.")
    record.warn_outside(_DROP, "Re", drop.reynolds, 1, 3e5)
    record.warn_outside(
        _DROP, "pitch over diameter", round(hardware.bundle.lattice.pitch / hardware.bundle.tube_diameter, 2), 1.25, 3
    )
    _warn_of_expansion(record, rating.shell, drop.total)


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
    if rating.tube.name == "water" and slowest.velocity < 0.5:
        record.warn(f"Water moves at only {slowest.velocity:.2f} m/s in the tubes, so untreated water will foul them.")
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


def _warn_of_walls(record: Record, rating: Rating) -> None:
    """At the end where the other stream enters, the wall lies nearest to that stream's temperature."""
    performance = rating.performance
    for stream, outlet, other, film in (
        (rating.shell, rating.shell_outlet, rating.tube, performance.shell_film.coefficient),
        (rating.tube, rating.tube_outlet, rating.shell, performance.tube_film / performance.area_ratio),
    ):
        wall = (
            outlet.temperature + (other.inlet.temperature - outlet.temperature) * performance.overall(clean=True) / film
        )
        for limit, beyond in ((stream.fluid.lowest, -1), (stream.fluid.highest, 1)):
            if beyond * (wall - limit.temperature) > 0:
                record.warn(
                    f"The clean wall reaches {wall - ZERO_CELSIUS:.0f} °C, and the {stream.name} {limit.reason} "
                    f"at {limit.temperature - ZERO_CELSIUS:.0f} °C."
                )
    if rating.condensate and rating.hot_in_shell and performance.hardware.bundle.inlet_below:
        record.warn("With an even number of baffles the shell inlet is below, and condensate can run back into it.")
    if performance.hardware.baffles.length > 5.8:
        record.warn(
            f"Tubes heated over {mm(performance.hardware.baffles.length):g} mm are longer than the 6 m usually stocked."
        )
