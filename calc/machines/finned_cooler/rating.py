"""A given cooler at its duty: every step and check of heat, pressure drops, fans and strength."""

import math
from dataclasses import replace

from calc.base.units import GRAVITY
from calc.components.cooler_keys import SectionType
from calc.components.fans import FanGroup
from calc.components.fin_section import record_surface, section_tube
from calc.components.header import check_header, header_strengths
from calc.components.plenum import check_fans, check_spread
from calc.fluids.fluid import Fluid
from calc.heat.exchange import counterflow_ntu, crossflow_effectiveness
from calc.heat.finned_bank import esdu_loss_coefficient, vdi_constant
from calc.heat.tube_side import LAMINAR_LIMIT, TURBULENT_LIMIT
from calc.machines.finned_cooler import casing as frame
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import Casing
from calc.machines.finned_cooler.cooler import Cooler, Operation, Unit, filled_block_mass
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service, State, liquid_pressure
from calc.machines.finned_cooler.thermal import (
    Conditions,
    LiquidLoss,
    Transfer,
    air_film,
    air_loss,
    block_resistance,
    face_velocity,
    fan_flow,
    finned_side,
    gap_reynolds,
    hardest_share,
    liquid_loss,
    liquid_path,
    rated_conditions,
    surface_needed,
    transfer,
    tube_film,
)
from calc.record import Plot, Record, Series
from calc.standards.materials import Material
from calc.strength.en13445 import parts
from calc.strength.en13445.parts import Chamber, Wall
from calc.strength.lifting import check_lifting_hole
from calc.strength.ped import Category, appraisal_warnings, grades_to_appraise, ped_category, ped_table

_VDI_TUBE = "Gnielinski, VDI Heat Atlas G1"
_SHORT_TUBE = "Gnielinski's short form"
_VDI_BANK = "Finned bank, VDI Heat Atlas M1"
_ESDU = "High-fin bank, ESDU 86022"
_PASSES = "Unmixed crossflow passes joined in counterflow"
_DEFINITION = "Definition"
_BALANCE = "Heat balance"
_BEAM = "Simple beam, yield over 1.5"

_LEAST_TILT = math.radians(15)  # our own rule


def operate(unit: Unit, conditions: Conditions) -> Operation:
    """`conditions` are the rated ones."""
    block, manifolds, grid = unit.block, unit.manifolds, unit.plenum.grid
    heat = transfer(block, conditions)
    loss = liquid_loss(block, conditions, heat, manifolds.inlet.header.nozzle.bore, manifolds.connecting_length)
    fans = FanGroup(grid.fan, grid.count, conditions.air_stream.inlet_density)
    return Operation(unit, conditions, heat, loss, fans, fans.operating_point(block_resistance(block, conditions)))


def rate(record: Record, design: FinnedCoolerDesign, service: Service, operation: Operation) -> Cooler:
    unit, conditions, fans = operation.unit, operation.conditions, operation.fans
    block, chamber, fluid = unit.block, service.chamber, service.liquid.fluid
    fluid.require(conditions.liquid.outlet, "liquid.flow" if design.liquid.flow else "liquid.outlet")
    _heat_transfer(record, block, conditions, operation.heat)
    overdesign = _check_duty(record, design, operation, service.duty) if service.duty else None
    _pressure_drops(record, design, block, conditions, operation.loss)
    record.begin("Fans")
    flow, resistance = fan_flow(block, conditions), block_resistance(block, conditions)
    check_fans(record, fans, flow, resistance)
    _duty_at_fan_point(record, block, conditions, operation.fan_point.flow * fans.density * block.units)
    check_spread(record, unit.plenum)
    test_pressure = _check_pressure_parts(record, unit, chamber)
    category = _classify(record, unit, fluid, chamber)
    appraised = grades_to_appraise(category, block.section.tube.material, unit.manifolds.inlet.header.pipe.material)
    record.warnings += appraisal_warnings(appraised)
    _check_supports(record, unit, chamber, max(service.design_density, service.liquid.inlet_density))
    return Cooler(
        unit=unit,
        chamber=chamber,
        conditions=conditions,
        duty=operation.heat.duty,
        overdesign=overdesign,
        liquid_pressure_drop=operation.loss.total,
        fan_power=operation.fan_power,
        fan_flow=flow / fans.count,
        fan_pressure=resistance(flow) + fans.installation_loss(flow),
        test_pressure=test_pressure,
        fluid_group=fluid.ped_group_at(chamber.temperature),
        category=category,
        grades_to_appraise=appraised,
    )


def _heat_transfer(record: Record, block: Block, conditions: Conditions, heat: Transfer) -> None:
    _stream(record, "Liquid", "l", conditions.liquid, conditions.liquid_stream.fluid.source)
    _stream(record, "Air", "a", conditions.air, "CoolProp, dry air")
    record.begin("Surface")
    record_surface(record, block.section)
    record.step("Height of the block", "H", "", block.height, "mm", "Geometry")
    record.step("Units in parallel", "N", "", block.units, "", "Geometry")
    record.step("Tubes in a unit", "n", "", block.tube_count, "", "Geometry")
    record.step("Rows of tubes", "n_r", "", block.rows, "", "Geometry")
    record.step("Passes", "z", "", block.passes, "", "Geometry")
    record.step("Tubes in one pass of a unit", "n_c", "n / z", block.circuits, "", "Geometry")
    record.step("Air-side surface", "A", "N n L (A_f + A_r)", block.total_area, "m²", "Geometry")
    _tube_side(record, conditions, heat)
    _air_side(record, block, conditions, heat)
    _duty(record, block, conditions, heat)
    record.plots += _film_plots(block, conditions, heat)


def _stream(record: Record, name: str, index: str, state: State, source: str) -> None:
    properties = state.properties
    record.begin(name)
    record.step("Mass flow", f"m_{index}", "", state.mass_flow, "kg/s", "Design file or heat balance")
    record.step("Mean temperature", f"T_{index}", "(T_in + T_out) / 2", state.mean, "°C", "At the rated duty")
    record.step("Density", "ρ", "", properties.density, "kg/m³", source)
    record.step("Specific heat", "c_p", "", properties.specific_heat, "J/kgK", source)
    record.step("Conductivity", "λ", "", properties.conductivity, "W/mK", source)
    record.step("Viscosity", "μ", "", properties.viscosity, "mPa s", source)
    record.step("Prandtl number", "Pr", "μ c_p / λ", properties.prandtl, "", _DEFINITION)


def _tube_side(record: Record, conditions: Conditions, heat: Transfer) -> None:
    film, prandtl = heat.tube, conditions.liquid.properties.prandtl
    record.begin("Heat transfer in the tubes")
    record.step("Velocity in the tubes", "w", "4 m_l / (N n_c ρ π d_i^2)", film.velocity, "m/s", "Continuity")
    record.step("Reynolds number in the tubes", "Re", "ρ w d_i / μ", film.reynolds, "", _DEFINITION)
    record.step(
        "Wall temperature", "T_w", "T_l - (T_l - T_a) k_0 d_o / (d_i α_i)", heat.wall_temperature, "°C", _BALANCE
    )
    if conditions.method.tube_side == "gnielinski-simple":
        formula, method = "0.012 (Re^0.87 - 280) Pr^0.4 (1 + (d_i / (z L))^(2/3))", _SHORT_TUBE
        record.warn_outside(method, "Re", film.reynolds, 3e3, 1e6)
        record.warn_outside(method, "Pr", prandtl, 1.5, 500)
    else:
        formula, method = f"{_nusselt_formula(film.reynolds)} (Pr / Pr_w)^0.11", _VDI_TUBE
        wall = conditions.liquid_stream.fluid.at(heat.wall_temperature)
        record.warn_outside(method, "Pr/Pr_wall", prandtl / wall.prandtl, 0.1, 10)
        if film.reynolds > LAMINAR_LIMIT:
            record.warn_outside(method, "Pr", prandtl, 0.6, 1000)
            record.warn_outside(method, "Re", film.reynolds, 0, 1e6)
    record.step("Nusselt number in the tubes", "Nu", formula, film.nusselt, "", method)
    record.step("Film coefficient in the tubes", "α_i", "Nu λ / d_i", film.coefficient, "W/m²K", _DEFINITION)
    if film.reynolds < TURBULENT_LIMIT:
        regime = "laminar" if film.reynolds <= LAMINAR_LIMIT else "between laminar and turbulent"
        record.warn(
            f"The flow in the tubes is {regime} (Re {film.reynolds:.0f}), so the film coefficient there is less "
            "certain than in turbulent flow."
        )


def _nusselt_formula(reynolds: float) -> str:
    if reynolds <= LAMINAR_LIMIT:
        return "(3.66^3 + 0.7^3 + (1.615 Gz^(1/3) - 0.7)^3 + ((2 / (1 + 22 Pr))^(1/6) Gz^0.5)^3)^(1/3)"
    if reynolds < TURBULENT_LIMIT:
        return "(Nu_2300 + (Nu_10000 - Nu_2300) (Re - 2300) / 7700)"
    return "(ξ / 8) Re Pr (1 + (d_i / L)^(2/3)) / (1 + 12.7 sqrt(ξ / 8) (Pr^(2/3) - 1))"


def _air_side(record: Record, block: Block, conditions: Conditions, heat: Transfer) -> None:
    film = heat.air
    record.begin("Heat transfer to the air")
    record.step("Face velocity", "w_0", "m_a / (N ρ L H)", face_velocity(block, conditions.air), "m/s", "Continuity")
    if conditions.method.air_side == "hausen":
        gap, method = "w_0 s_1 / (s_1 - d_o)", "Bare bank, Hausen"
        formula = "0.35 (1 + 0.1 s_1 / d_o + 0.34 d_o / s_2) Re^0.57 Pr^0.31 (Pr / Pr_w)^0.25"
        record.warn("Hausen's correlation is for bare tubes and overrates a finned bank; design with vdi.")
    else:
        gap, method = "w_0 s_1 / ((s_1 - d_o) (1 - t / s))", _VDI_BANK
        formula = f"{vdi_constant(block.rows):g} Re^0.6 (A/A_0)^(-0.15) Pr^(1/3)"
        record.warn_outside(method, "Re", film.reynolds, 1e3, 1e5)
        record.warn_outside(method, "A/A_0", block.section.bank.area_ratio, 5, 30)
    record.step("Velocity between the tubes", "w", gap, film.velocity, "m/s", "Continuity")
    record.step("Reynolds number of the air", "Re", "ρ w d_o / μ", film.reynolds, "", _DEFINITION)
    record.step("Nusselt number of the air", "Nu", formula, film.nusselt, "", method)
    record.step("Film coefficient of the air", "α_a", "Nu λ / d_o", film.coefficient, "W/m²K", _DEFINITION)
    _fins(record, block, heat, conditions.air_stream.fouling)
    on_tube = "(η_f A_f + A_r) / (π d_o (1 / α_a + R_a))"
    record.step("Air side referred to the bare tube", "α_0", on_tube, heat.bare_air_coefficient, "W/m²K", _DEFINITION)


def _fins(record: Record, block: Block, heat: Transfer, fouling: float) -> None:
    kind, method = block.section.kind, "Round fin of equal area, Gardner"
    decay = math.sqrt(2 / (kind.fin_conductivity * kind.fin_thickness * (1 / heat.air.coefficient + fouling)))
    record.step("Conductivity of the fins", "λ_f", "", kind.fin_conductivity, "W/mK", f"Section {kind.name}")
    record.step("Fin parameter", "m", "sqrt(2 / (λ_f t (1 / α_a + R_a)))", decay, "1/m", method)
    record.step("Fin radius", "r_2", "sqrt(s_1 s_2 / π)", block.section.bank.fin_radius, "mm", method)
    formula = "d_o G / (m (r_2^2 - d_o^2 / 4))"
    record.step("Fin efficiency", "η_f", formula, heat.fin_efficiency, "", f"{method}; G from Bessel functions")


def _duty(record: Record, block: Block, conditions: Conditions, heat: Transfer) -> None:
    ratio, overall = conditions.capacity_ratio, heat.bare_overall / block.section.bank.area_ratio
    record.begin("Duty")
    steel = block.section.tube.material
    record.step("Conductivity of the tubes", "λ_t", "", steel.conductivity, "W/mK", steel.grade)
    series = "1 / (1 / α_0 + d_o ln(d_o / d_i) / (2 λ_t) + (d_o / d_i) (1 / α_i + R_i))"
    record.step("Overall coefficient on the bare tube", "k_0", series, heat.bare_overall, "W/m²K", "Series resistance")
    record.step("Overall coefficient on the finned surface", "k", "k_0 / (A/A_0)", overall, "W/m²K", _DEFINITION)
    record.step("Capacity ratio", "C_r", "C_min / C_max", ratio, "", _DEFINITION)
    record.step("Transfer units", "NTU", "k A / C_min", heat.ntu, "", _DEFINITION)
    each = crossflow_effectiveness(heat.ntu / block.passes, ratio)
    record.step("Effectiveness of one pass, at NTU/z", "ε_1", "", each, "", "Unmixed crossflow, Mason's series")
    formula = "(1 - K^z) / (1 - C_r K^z)"
    record.step("Effectiveness, with K = (1 - ε_1)/(1 - C_r ε_1)", "ε", formula, heat.effectiveness, "", _PASSES)
    if heat.effectiveness < 1:
        correction = counterflow_ntu(heat.effectiveness, ratio) / heat.ntu
        record.step("Correction on the log mean", "F", "NTU_counterflow / NTU", correction, "", _PASSES)
        log_mean = heat.duty / (correction * overall * block.total_area)
        record.step(
            "Log mean temperature difference", "ΔT_m", "(ΔT_1 - ΔT_2) / ln(ΔT_1 / ΔT_2)", log_mean, "K", _DEFINITION
        )
    record.step("Rated duty", "Q", "ε C_min (T_l,in - T_a,in)", heat.duty, "kW", _PASSES)
    record.step("Liquid outlet", "T_l,out", "T_l,in - Q / (m_l c_p)", conditions.liquid.outlet, "°C", _BALANCE)
    record.step("Air outlet", "T_a,out", "T_a,in + Q / (m_a c_p)", conditions.air.outlet, "°C", _BALANCE)


def _check_duty(record: Record, design: FinnedCoolerDesign, operation: Operation, duty: float) -> float:
    """Returns the overdesign that the cooler really has."""
    block, rated, method = operation.unit.block, operation.conditions, f"{_PASSES}, with fouling"
    record.at_least("Duty", operation.heat.duty, duty, "kW", method)
    asked = Conditions.at(duty, rated.liquid_stream, rated.air_stream, rated.method)
    share = surface_needed(block, asked, transfer(block, asked))
    overdesign = record.step("Overdesign", "x", "A / A_needed - 1", 1 / share - 1, "%", method)
    if design.overdesign:
        record.at_least("Overdesign", overdesign, design.overdesign, "%", method)
    if design.turndown:
        part = hardest_share(block, asked, design.turndown)
        record.step("Hardest share of the flows", "y", "max(turndown, Re_laminar / Re)", part, "%", _DEFINITION)
        record.at_least("Duty at turndown", transfer(block, asked.scaled(part)).duty, part * duty, "kW", method)
    return overdesign


def _pressure_drops(
    record: Record, design: FinnedCoolerDesign, block: Block, conditions: Conditions, loss: LiquidLoss
) -> None:
    record.begin("Pressure drop of the liquid")
    darcy, heads = "Darcy and Weisbach", "Loss coefficients"
    record.step("Velocity in the nozzles", "w_n", "4 m_l / (N ρ π d_n^2)", loss.nozzle_velocity, "m/s", "Continuity")
    record.step("Nozzles", "Δp_n", "1.5 ρ w_n^2 / 2", loss.nozzles, "kPa", heads)
    record.step("Friction factor", "f", "", loss.friction_factor, "", "64/Re to Re 2300, Colebrook from Re 4000")
    record.step(
        "Cold-wall factor", "φ", "(μ_w / μ)^n", loss.wall_factor, "", "Sieder and Tate; n 0.25 laminar, else 0.14"
    )
    record.step("Friction in the finned tubes", "Δp_f", "f φ (z L / d_i) ρ w^2 / 2", loss.finned_tubes, "kPa", darcy)
    record.step("Friction in bends and bare tubes", "Δp_b", "f (L_b / d_i) ρ w^2 / 2", loss.bare_tubes, "kPa", darcy)
    record.step("Loss coefficient of a bend", "ζ", "", loss.bend_coefficient, "", "Idelchik; 1000/Re when laminar")
    record.step("Tube entry, exit and bends", "Δp_t", "(1.5 + (z - 1) ζ) ρ w^2 / 2", loss.turns, "kPa", heads)
    record.step("Flange to flange", "Δp_l", "Δp_n + Δp_f + Δp_b + Δp_t", loss.total, "kPa", "Sum")
    if limit := design.liquid.max_pressure_drop:
        record.at_most("Pressure drop of the liquid", loss.total, limit, "kPa", f"{darcy}; limit from the design file")
    liquid_path(conditions, loss, liquid_pressure(design)).check(record, "Liquid")

    record.begin("Pressure drop of the air")
    reynolds, drop = (
        gap_reynolds(block, conditions.air, conditions.air.mass_flow / block.units),
        air_loss(block, conditions.air),
    )
    formula = "1 + σ^2 + 4.567 n_r Re^(-0.242) (A/A_0)^0.504 (s_1 / d_o)^(-0.376) (s_2 / d_o)^(-0.546)"
    record.step(
        "Loss coefficient", "K", formula, esdu_loss_coefficient(reynolds, block.section.bank, block.rows), "", _ESDU
    )
    record.step("Across the block", "Δp_a", "K ρ w_max^2 / 2", drop, "Pa", _ESDU)
    record.warn_outside(_ESDU, "Re", reynolds, 5e3, 5e4)
    if limit := design.air.max_pressure_drop:
        record.at_most("Pressure drop of the air", drop, limit, "Pa", f"{_ESDU}; limit from the design file")


def _duty_at_fan_point(record: Record, block: Block, conditions: Conditions, air_flow: float) -> None:
    air = replace(conditions.air_stream, mass_flow=air_flow)
    duty = transfer(block, rated_conditions(block, conditions.liquid_stream, air, conditions.method)).duty
    record.step("Duty with all the air that the fans deliver", "Q_op", "", duty, "kW", _PASSES)


def _film_plots(block: Block, conditions: Conditions, heat: Transfer) -> list[Plot]:
    face = face_velocity(block, conditions.air)
    speeds = tuple(max(3.0, 1.2 * heat.tube.velocity) * step / 60 for step in range(1, 61))
    inside = tuple(tube_film(block, conditions, speed, heat.wall_temperature).coefficient for speed in speeds)
    faces = tuple(max(5.0, 1.2 * face) * step / 20 for step in range(2, 21))
    films = [air_film(block, conditions, speed) for speed in faces]
    on_tube = tuple(finned_side(block, film, conditions.air_stream.fouling)[1] for film in films)
    unit = "Film coefficient, W/m²K"
    tube_series = (
        Series("Liquid", speeds, inside),
        Series("This cooler", (heat.tube.velocity,), (heat.tube.coefficient,), "points"),
    )
    air_series = (
        Series("Referred to the bare tube", faces, on_tube),
        Series("On fins and tube", faces, tuple(film.coefficient for film in films), "dashed"),
        Series("This cooler", (face, face), (heat.bare_air_coefficient, heat.air.coefficient), "points"),
    )
    return [
        Plot("Film coefficient in the tubes", "Velocity in the tubes, m/s", unit, tube_series),
        Plot("Film coefficient of the air", "Face velocity, m/s", unit, air_series),
    ]


def thinned(tube: Wall, radius: float) -> Wall:
    """The outside of a bend is stretched."""
    return replace(tube, thickness=tube.thickness * radius / (radius + tube.diameter / 2))


def bend_needs(tube: Wall, radius: float, chamber: Chamber) -> float:
    """The wall before bending that leaves, on the outside of the bend, what a straight tube needs."""
    return parts.cylinder_needs(thinned(tube, radius), chamber) * (1 + tube.diameter / (2 * radius))


def choose_tube(kind: SectionType, steel: Material, chamber: Chamber, wall: float | None) -> Wall:
    """One wall serves every pass arrangement, so it must hold in the tightest bend that any of them has."""
    tube = section_tube(kind, steel, chamber, wall)
    radius = min(math.hypot(kind.pitch_along, kind.pitch_across / 2) / 2, 2 * kind.tube_diameter)

    def holds(thickness: float) -> bool:
        return thickness >= bend_needs(replace(tube, thickness=thickness), radius, chamber)

    stock = [size for size in parts.stock_thicknesses(steel, "tube", tube.thickness) if size <= 0.005]
    return tube if wall else replace(tube, thickness=parts.thinnest(stock, holds, "tubes", chamber))


def _check_pressure_parts(record: Record, unit: Unit, chamber: Chamber) -> float:
    """Returns the test pressure."""
    block, inlet, tube = unit.block, unit.manifolds.inlet, unit.block.section.tube
    record.begin("Pressure parts")
    parts.check_cylinder(record, "Tube", tube, chamber)
    radius = min(block.bend_radius if block.passes > 1 else math.inf, inlet.bend_radius)
    needed, method = bend_needs(tube, radius, chamber), "EN 13445-3 7.4.2 on the thinned outside of the bend"
    record.step("Tightest bend: wall needed before bending", "e_b", "e (1 + d_o / (2 R))", needed, "mm", method)
    record.at_least("Tightest bend: wall", tube.thickness, needed, "mm", method)
    check_header(record, inlet.header, chamber)
    strengths = [tube.strength(chamber), *header_strengths(inlet.header, chamber)]
    return parts.record_hydrotest(record, "Test pressure", chamber.pressure, strengths)


def _classify(record: Record, unit: Unit, fluid: Fluid, chamber: Chamber) -> Category:
    group = fluid.ped_group_at(chamber.temperature)
    gas = fluid.is_ped_gas(chamber.temperature)
    table = ped_table(gas=gas, group=group)
    method = f"2014/68/EU Annex II, table {table}"
    record.step("Volume of one unit", "V", "π (n l d_i^2 + 2 L_h D_i^2) / 4", unit.volume, "l", "Geometry")
    record.step("Pressure times volume", "PS V", "", chamber.pressure * unit.volume, "bar l", method)
    record.warnings += fluid.ped_warnings("liquid")
    reason = "as a gas, with a vapour pressure at TS over 0.5 bar above the atmosphere" if gas else "as a liquid"
    record.assumptions.append(
        f"For the PED category each unit counts as a vessel and {fluid.name} {reason}, in group {group}. "
        "Confirm the group from the safety data sheet."
    )
    return ped_category(chamber.pressure, unit.volume, table)


def _check_supports(record: Record, unit: Unit, chamber: Chamber, density: float) -> None:
    """These checks do not depend on the mass of the model."""
    block, casing = unit.block, unit.casing
    record.begin("Supports")
    growth = frame.growth(block, chamber.temperature)
    record.step("Growth of the tubes in a cold casing", "ΔL", "α L (TS - 20 °C)", growth, "mm", "Linear expansion")
    record.at_most("Room for the tubes to grow", growth, 2 * casing.gap, "mm", "Gaps at both tubesheets")
    if casing.cross_members:
        filled = filled_block_mass(block, density)
        stress = frame.cross_member_stress(block, casing.runner, casing.cross_thickness, filled)
        record.at_most("Cross member: bending", stress, frame.allowed_stress(casing.cross_thickness), "MPa", _BEAM)
    record.step("Empty mass of one unit, estimated", "m", "", unit.mass, "kg", "Sum of the main parts")


def check_lifting(record: Record, casing: Casing, mass: float, centre_y: float, centre_z: float) -> None:
    """The mass and the centre of gravity are those of one unit as modelled, in the casing's axes."""
    record.begin("Lifting")
    record.step("Empty mass of one unit", "m", "", mass, "kg", "Measured on the model")
    check_lifting_hole(record, "Lifting hole", casing.lifting_hole, mass)
    on_crane = f"{_BEAM}, {frame.CRANE_FACTOR:g} on the weight"
    if casing.lifting_y[0] < 0:
        allowed = frame.allowed_stress(casing.tube_sheet)
        record.at_most("Lifting ear: bending", frame.overhang_stress(casing, mass), allowed, "MPa", on_crane)
    stress, allowed = frame.runner_stress(casing.runner, casing.span, mass), frame.allowed_stress(casing.runner.flange)
    record.step(f"Runner {casing.runner.name}: bending", "σ", "1.25 m g L / (16 W)", stress, "MPa", on_crane)
    record.at_most("Base runner: bending on the crane", stress, allowed, "MPa", on_crane)
    capacity = frame.base_bolt_capacity(casing)
    record.at_most("Base bolts: shear", mass * GRAVITY, capacity, "kN", "EN 1993-1-8, whole weight on one end")
    first, second = casing.lifting_y
    off_centre, source = abs(centre_y - casing.centre_y), "Measured on the model"
    record.at_most("Centre of gravity off the middle of the slings", off_centre, (second - first) / 4, "mm", source)
    front, rear = casing.skid_reach
    tilt = math.atan2(min(centre_y - front, rear - centre_y), centre_z + casing.runner.height + casing.skid.height)
    record.at_least("Tilt before the unit tips over", tilt, _LEAST_TILT, "°", source)
