"""Records the strength calculation of an exchanger."""

from calc.base.units import GRAVITY, mm
from calc.components.exchanger.barrels import Barrel
from calc.components.exchanger.estimate import estimate_exchanger
from calc.components.exchanger.hardware import tube_chambers
from calc.components.exchanger.heads import check_heads
from calc.components.exchanger.mechanical import Exchanger, drain_capacity, drain_for
from calc.components.exchanger.tubesheet import welded_tubes
from calc.record import Record
from calc.standards.flanges import check_flange
from calc.strength.en13445 import parts, shells
from calc.strength.en13445.parts import Chamber
from calc.strength.lifting import LiftingHole, check_lifting_hole
from calc.strength.ped import appraisal_warnings

_ESTIMATE_RESERVE = 1.05  # The model may be this much heavier.
NOT_CHECKED = (
    "Loads from the connected pipes, wind and earthquake, and the local stresses at saddles and lifting lugs.",
    "Vacuum in the shell or the heads, fatigue, and differential expansion at start-up or when one flow stops.",
    "Tightness of the flanged joints (EN 1591-1): flanges are taken by their rating.",
    "Tubesheets to EN 13445-3 clause 13: TEMA's method is used, with the design stresses of EN 13445-3.",
    "Overpressure protection, including that against a burst tube, and corrosion resistance of the materials.",
)


def check_exchanger(record: Record, exchanger: Exchanger) -> None:
    service, hardware, casing = exchanger.service, exchanger.hardware, exchanger.hardware.casing
    record.begin("Strength of the shell")
    parts.check_cylinder(record, "Shell", casing.shell.wall, service.shell.chamber)
    _check_ports(record, "Shell", casing.shell, service.shell.chamber, radial=True)
    record.begin("Strength of the heads")
    check_heads(record, service, hardware, (exchanger.front, exchanger.rear), exchanger.tube_drop)
    _check_ports(record, "Head", casing.channel, service.tube.chamber, radial=not casing.axial_nozzles)
    check_flange(
        record, "Head flange", casing.shell.body_flange, service.tube.chamber.pressure, service.tube.chamber.temperature
    )
    record.begin("Strength of the tubes and tubesheets")
    inside, outside = tube_chambers(service)
    parts.check_cylinder(record, "Tube", hardware.tube, inside)
    parts.check_external_pressure(record, "Tube, at 1.05 PS to cover the test", hardware.tube, outside)
    _check_tubesheet(record, exchanger)
    _check_span(record, exchanger)
    _record_chambers(record, exchanger)
    _warn_of_drains(record, exchanger)
    record.warnings += appraisal_warnings(exchanger.grades_to_appraise)
    record.not_checked += [line for line in NOT_CHECKED if line not in record.not_checked]


def check_as_modelled(record: Record, exchanger: Exchanger, lug: LiftingHole, mass: float) -> None:
    """`mass` is that of the empty model. The shell's span is checked again with it."""
    record.begin("Lifting and supports")
    check_lifting_hole(record, "Lifting lug", lug, mass)
    _check_span(record, exchanger, mass)


def _check_span(record: Record, exchanger: Exchanger, weighed: float | None = None) -> None:
    """The shell is a beam on two saddles, with all the weight spread between them, which errs on the safe side."""
    wall, chamber = exchanger.hardware.casing.shell.wall, exchanger.service.shell.chamber
    empty = weighed or _ESTIMATE_RESERVE * estimate_exchanger(exchanger).mass
    span = exchanger.hardware.baffles.length - 2 * exchanger.support_offset
    load = exchanger.full_of_water(empty) * GRAVITY
    stress = shells.axial_stress(chamber.pressure, load * span / 8, wall.bore, wall.analysis_thickness(chamber))
    name = "Shell between the saddles, full of water" + ("" if weighed else ", at the estimated mass")
    limit = wall.strength(chamber).design * wall.joint
    record.at_most(name, stress, limit, "MPa", "Beam bending with the pressure's axial stress")


def _warn_of_drains(record: Record, exchanger: Exchanger) -> None:
    service = exchanger.service
    for name, side, drain in (
        ("shell", service.shell, exchanger.shell_drain),
        ("head", service.tube, exchanger.head_drain),
    ):
        if side.condensate > drain_capacity(drain) and (needed := drain_for(side.condensate)) != drain:
            record.warn(f"Up to {side.condensate:.2g} kg/s may condense: set {service.key}.{name}_drain to {needed}.")


def _check_ports(record: Record, name: str, barrel: Barrel, chamber: Chamber, *, radial: bool) -> None:
    ports = (
        {"inlet": barrel.inlet, "outlet": barrel.outlet} if barrel.inlet != barrel.outlet else {"nozzle": barrel.inlet}
    )
    for role, port in ports.items():
        parts.check_cylinder(record, f"{name} {role}", port.wall, chamber)
        if radial:
            parts.check_opening(record, f"{name} {role}", barrel.wall, port.wall, chamber)
        check_flange(record, f"{name} {role} flange", port.flange, chamber.pressure, chamber.temperature)


def _check_tubesheet(record: Record, exchanger: Exchanger) -> None:
    sheet, service, method = exchanger.tubesheet, exchanger.service, "TEMA RCB-7.16"
    metal, temperatures = service.metals.tubesheets, exchanger.temperatures
    parts.record_design_stress(record, "Tubesheet", metal, metal.strength("plate", sheet.thickness, service.hottest))
    record.step("Mean temperature of the shell", "T_s", "", temperatures.shell, "°C", "That of its fluid")
    record.step("Mean temperature of the tubes", "T_t", "", temperatures.tubes, "°C", "From the film coefficients")
    record.step("Free growth of the shell beyond the tubes", "ΔL", "L (α_s θ_s - α_t θ_t)", sheet.growth, "mm", method)
    record.step(
        "Stiffness of the shell over that of the tubes", "K", "E_s A_s / (N E_t A_t)", sheet.stiffness_ratio, "", method
    )
    formula = "0.25 + 0.4 (300 t_s E_s G^3 / (K L E T^3))^0.25"
    record.step("Flexibility of the tubesheet", "F_q", formula, sheet.flexibility, "", method)
    formula = "4 J E_s t_s (ΔL / L) / ((D_o - 3 t_s) (1 + J K F_q))"
    record.step("Pressure equivalent to the expansion", "P_d", formula, sheet.expansion_pressure, "bar", method)
    record.step("Effective pressure, worst load case with bolting", "P", "", sheet.effective_pressure, "bar", method)
    record.step("Ligament efficiency", "η", "1 - k (d_o / p)^2", sheet.efficiency, "", "TEMA RCB-7.132")
    record.step(
        "Tubesheet needed in bending", "T", "(G / 3) sqrt(P / (η f)) + c", sheet.bending.value, "mm", "TEMA RCB-7.132"
    )
    for name, demand, clause in (
        ("bending", sheet.bending, "7.132"),
        ("shear", sheet.shear, "7.133"),
        ("bolted rim", sheet.rim, "7.134"),
    ):
        record.at_least(f"Tubesheet: thickness, {name}", demand.limit, demand.value, "mm", f"TEMA RCB-{clause}")
    for name, demand, clause in (
        ("shell in tension", sheet.shell_tension, "7.22"),
        ("shell in compression", sheet.shell_compression, "7.22"),
        ("tubes in tension", sheet.tube_tension, "7.23"),
        ("tubes in compression", sheet.tube_compression, "7.24"),
    ):
        record.at_most(
            f"Differential expansion and pressure: {name}", demand.value, demand.limit, "MPa", f"TEMA RCB-{clause}"
        )
    joint = "welded" if welded_tubes(service) else "expanded"
    record.at_most(f"Tube joint, {joint}: load", sheet.joint_load.value, sheet.joint_load.limit, "kN", "TEMA RCB-7.25")
    if exchanger.expansion_travel:
        source = "Free growth of the shell beyond the tubes"
        record.at_most("Expansion joint: travel", abs(sheet.growth), exchanger.expansion_travel, "mm", source)
        record.not_checked.append(
            f"The expansion joint: its maker must design it for {mm(abs(sheet.growth)):.1f} mm of thermal movement."
        )


def _record_chambers(record: Record, exchanger: Exchanger) -> None:
    record.begin("Test pressure and category")
    service, rule = exchanger.service, "max(1.25 P f_a / f, 1.43 P)"
    for name, side, test, volume, category in (
        ("Shell side", service.shell, exchanger.shell_test_pressure, exchanger.shell_volume, exchanger.shell_category),
        ("Tube side", service.tube, exchanger.tube_test_pressure, exchanger.tube_volume, exchanger.tube_category),
    ):
        record.step(f"{name}: test pressure, rounded up", "P_t", rule, test, "bar", "EN 13445-5 10.2.3.3")
        record.step(f"{name}: volume", "V", "", volume, "l", "From the dimensions")
        method = f"2014/68/EU Annex II, table {side.ped_table}: category {category}"
        record.step(f"{name}: pressure times volume", "PS·V", "", side.chamber.pressure * volume, "bar l", method)
