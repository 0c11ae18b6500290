"""The air-cooled condenser's part of the record."""

from calc.base.units import mm
from calc.components.fans import GENERIC_CURVES, fan_plot
from calc.components.refrigeration.cycle import celsius
from calc.components.refrigeration.in_tubes import SINGLE_PHASE
from calc.components.refrigeration.lines import check_collector, check_manifold
from calc.components.refrigeration.report import chamber_text, check_surface, data_sheet, duty_rows, record_zones
from calc.components.refrigeration.sizing import Margins
from calc.components.refrigeration.zones import Method
from calc.machines.air_condenser.hardware import LEG, Layout, bend_needs, lifting_hole
from calc.machines.air_condenser.rating import AirCondenser, air_side, draught, mean_air
from calc.machines.air_condenser.sizing import LONGEST_COIL
from calc.record import Record, Table
from calc.strength.en13445.parts import check_cylinder
from calc.strength.lifting import check_lifting_hole
from calc.strength.steelwork import check_legs

NAME = "Air-cooled condenser"
_CONDENSING = Method("α_l ((1 - x)^0.8 + 3.8 x^0.76 (1 - x)^0.04 / p_r^0.38)", "Shah, mean over quality")
_THROTTLED = 1.1  # This is our own rule.
_GRAY_WEBB = "Gray and Webb"


def record_condenser(record: Record, condenser: AirCondenser, margins: Margins) -> None:
    stream, rating = condenser.service.stream, condenser.rating
    record.begin(f"{NAME}: heat transfer")
    _record_air_side(record, condenser)
    flux = record.step(
        "Refrigerant mass flux",
        "G",
        "m / (n π d_i^2 / 4)",
        condenser.coil.mass_flux(stream.flow),
        "kg/m²s",
        "Continuity",
    )
    loss = "L (dp / dz) + ζ G^2 / (2 ρ)"
    record.step("Refrigerant pressure loss", "Δp_R", loss, rating.refrigerant_loss, "kPa", "Müller-Steinhagen and Heck")
    record.warn_outside("Shah's correlation", "the mass flux in kg/m²s", flux, 11, 1600)
    reduced = stream.pressure / stream.saturation.critical_pressure
    record.warn_outside("Shah's correlation", "the reduced pressure", reduced, 0.002, 0.44)
    record_zones(record, NAME, stream, rating, _CONDENSING, SINGLE_PHASE, "Air")
    check_surface(record, NAME, stream, condenser, margins)
    _record_fans(record, condenser)
    _record_strength(record, condenser)
    record.data_sheets.append(_data_sheet(condenser))
    record.assumptions += [
        "The condenser stands at sea level in dry air, free of walls. Its zones are taken as counterflow.",
        GENERIC_CURVES,
    ]
    record.not_checked += [
        "Uneven flow between coils and circuits, warm air drawn back into the coils, and noise.",
        "Wind, snow and earthquake loads on the condenser, and its anchors.",
    ]
    if condenser.coil.length > LONGEST_COIL:
        record.warn(f"The coil is longer than stock tube, {LONGEST_COIL:g} m. Leave its length out to have it split.")


def check_model(record: Record, condenser: AirCondenser, surface: float, mass: float) -> None:
    """Takes the air-side surface, and the mass of one coil with all that it carries, as measured on the model."""
    coil, hole = condenser.coil, lifting_hole()
    flooded = mass + coil.tube_volume * condenser.service.stream.saturation.liquid.density
    record.begin(f"{NAME}: the model")
    record.agrees(f"{NAME}, air-side surface", surface, coil.outside_area, 0.015)
    pairs = Layout(condenser).leg_pairs
    check_legs(record, "Condenser stand", hole.material, LEG, condenser.stand_height, pairs, flooded)
    check_lifting_hole(record, "Condenser stand, lifting lug", hole, flooded)


def _record_air_side(record: Record, condenser: AirCondenser) -> None:
    coil, air, bank = condenser.coil, condenser.air, condenser.coil.bank
    outside = air_side(coil, air, mean_air(air, condenser.service.stream.duty))
    record.step("Air flow at the inlet", "V", "", air.volume_flow, "m³/s", "Given, or the fans' operating point")
    record.step("Face velocity", "w", "V / A_face", air.volume_flow / coil.face, "m/s", "Continuity")
    record.step("Air Reynolds number", "Re", "G_max d / μ", outside.reynolds, "", _GRAY_WEBB)
    colburn = "0.14 Re^(-0.328) (s_1 / s_2)^(-0.502) (s / d)^0.0312 G_max c_p / Pr^(2/3)"
    record.step("Air film", "α_a", colburn, outside.film, "W/m²K", _GRAY_WEBB)
    record.step("Fin efficiency", "η_f", "tanh(m h) / (m h)", outside.fin_efficiency, "", "Schmidt, hexagonal fin")
    loss = "0.233 n (s_2 / s)^0.42 G_max^1.8"
    record.step("Air pressure loss", "Δp_a", loss, condenser.rating.other_loss, "Pa", "Gogolin")
    record.warn_outside(_GRAY_WEBB, "Re", outside.reynolds, 500, 24700)
    for name, size, least, most in (
        ("the pitch across", bank.pitch_across, 1.97, 2.55),
        ("the pitch along", bank.pitch_along, 1.70, 2.58),
        ("the fin gap", bank.fin_pitch - bank.fin_thickness, 0.08, 0.64),
    ):
        record.warn_outside(_GRAY_WEBB, f"{name} in tube diameters", size / bank.tube_diameter, least, most)


def _record_fans(record: Record, condenser: AirCondenser) -> None:
    need = draught(condenser.coil, condenser.air, condenser.service.stream.duty)
    fans, point, source = need.group(condenser.plenum.grid), condenser.fan_point, "Fan curve"
    record.begin(f"{NAME}: fans of one coil")
    record.step("Static pressure", "Δp_s", "Δp_a + 0.45 ρ w^2 / 2", point.static_pressure, "Pa", source)
    record.step("Shaft power", "P", "V Δp_t / η", point.shaft_power, "kW", source)
    record.at_least("Fans: flow clear of the stall", point.flow, fans.least_flow, "m³/s", source)
    record.at_most("Fans: shaft power", point.shaft_power, fans.count * fans.fan.motor_power, "kW", source)
    if condenser.service.air.flow:
        record.at_least("Fans: flow", point.flow, need.flow, "m³/s", source)
        if point.flow > _THROTTLED * need.flow:
            record.warn(
                f"The fans would deliver {point.flow / need.flow - 1:.0%} more than air.flow, so they must be slowed. "
                "Leave air.flow out to rate the coils with all that the fans deliver."
            )
    record.plots.append(fan_plot(fans, need.resistance, need.flow))


def _record_strength(record: Record, condenser: AirCondenser) -> None:
    coil, chamber = condenser.coil, condenser.service.chamber
    record.begin(f"{NAME}: strength")
    check_cylinder(record, "Coil tube", coil.tube, chamber)
    needed = bend_needs(coil.tube, coil.bank, chamber)
    record.at_least("Return bend: wall before bending", coil.tube.thickness, needed, "mm", "Torus, thinned by bending")
    check_manifold(record, "Inlet header", condenser.inlet_header)
    check_manifold(record, "Outlet header", condenser.outlet_header)
    check_collector(record, "Hot-gas manifold", condenser.gas)
    check_collector(record, "Condensate manifold", condenser.liquid)


def _data_sheet(condenser: AirCondenser) -> Table:
    coil, air, grid, service = condenser.coil, condenser.air, condenser.plenum.grid, condenser.service
    bank, tube = coil.bank, coil.tube
    rows = duty_rows(service.stream, condenser.rating, condenser.capacity) | {
        "Surface on the air side": f"{coil.outside_area:.0f} m²",
        "Air": f"{air.volume_flow:.1f} m³/s, {celsius(air.inlet)} to {celsius(air.outlet(service.stream.duty))}",
        "Air pressure loss": f"{condenser.rating.other_loss:.0f} Pa",
        "Coils": f"{coil.count} of {mm(coil.length):g} × {mm(coil.width):g} × {mm(coil.depth):g} mm",
        "Tubes in each": f"{coil.rows} rows of {coil.per_row}, {mm(tube.diameter):g} × {mm(tube.thickness):g} mm, "
        f"{tube.material.grade}, in {coil.circuits} circuits",
        "Fins": f"{mm(bank.fin_thickness):g} mm {coil.fin_material.grade} at {mm(bank.fin_pitch):g} mm",
        "Fans on each": f"{grid.count} × {grid.fan.name}, {grid.fan.motor_power / 1000:g} kW",
        "Each coil": chamber_text(service.chamber, condenser.test_pressure, condenser.coil_volume),
        "PED category": condenser.category,
    }
    return data_sheet(NAME, rows)
