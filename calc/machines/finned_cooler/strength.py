"""Checks of the parts that hold pressure and of those that carry the weight."""

import math
from dataclasses import replace

from calc.base.units import ATMOSPHERE, GRAVITY
from calc.components.fin_section.keys import SectionType
from calc.components.fin_section.section import section_tube
from calc.components.header.strength import check_header, header_strengths
from calc.fluids.fluid import Fluid
from calc.machines.finned_cooler import casing as frame
from calc.machines.finned_cooler.casing import Casing
from calc.machines.finned_cooler.cooler import Unit, filled_block_mass
from calc.record import Record
from calc.standards.materials import Material
from calc.strength.en13445 import parts
from calc.strength.en13445.parts import Chamber, Wall
from calc.strength.lifting import check_lifting_hole
from calc.strength.ped import Category, ped_category, ped_table

_GAS_LIMIT = ATMOSPHERE + 0.5e5
_LEAST_TILT = math.radians(15)
_BEAM = "Simple beam, yield over 1.5"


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


def check_pressure_parts(record: Record, unit: Unit, chamber: Chamber) -> float:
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


def classify(record: Record, unit: Unit, fluid: Fluid, chamber: Chamber) -> Category:
    group = fluid.ped_group_at(chamber.temperature)
    gas = fluid.vapour_pressure(chamber.temperature) > _GAS_LIMIT
    table = ped_table(gas=gas, group=group)
    method = f"2014/68/EU Annex II, table {table}"
    record.step("Volume of one unit", "V", "π (n l d_i^2 + 2 L_h D_i^2) / 4", unit.volume, "l", "Geometry")
    record.step("Pressure times volume", "PS V", "", chamber.pressure * unit.volume, "bar l", method)
    reason = "as a gas, for its vapour pressure at TS is over 0.5 bar above the atmosphere" if gas else "as a liquid"
    record.assumptions.append(
        f"For the PED category each unit counts as a vessel and {fluid.name} {reason}, in group {group}. "
        "Confirm the group from the safety data sheet."
    )
    return ped_category(chamber.pressure, unit.volume, table)


def check_supports(record: Record, unit: Unit, chamber: Chamber, density: float) -> None:
    """What does not depend on the mass of the model."""
    block, casing = unit.block, unit.casing
    record.begin("Supports")
    growth = frame.growth(block, chamber.temperature)
    record.step("Growth of the tubes in a cold casing", "ΔL", "α L (TS - 20 °C)", growth, "mm", "Linear expansion")
    record.at_most("Room for the tubes to grow", growth, 2 * casing.gap, "mm", "Gaps at both tube sheets")
    if casing.cross_members:
        filled = filled_block_mass(block, density)
        stress = frame.cross_member_stress(block, casing.runner, casing.cross_thickness, filled)
        record.at_most("Cross member: bending", stress, frame.allowed_stress(casing.cross_thickness), "MPa", _BEAM)
    record.step("Empty mass of one unit, estimated", "m", "", unit.mass, "kg", "Sum of the main parts")


def check_lifting(record: Record, casing: Casing, mass: float, centre_y: float, centre_z: float) -> None:
    """With the mass and the centre of gravity of one unit as modelled, in the casing's axes."""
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
