"""What is recorded about a plenum and its fans."""

from calc.base.units import mm
from calc.components.fans import (
    GENERIC_CURVES,
    GUARD_LOSS,
    PLENUM_LOSS,
    FanGroup,
    FanPoint,
    Resistance,
    fan_catalogue,
    fan_plot,
)
from calc.components.plenum.layout import LEAST_COVERAGE, Plenum, depth_needed
from calc.record import Record


def check_fans(record: Record, fans: FanGroup, flow: float, resistance: Resistance) -> FanPoint:
    point, curve = fans.operating_point(resistance), f"Curve of {fans.fan.name}"
    losses = f"({PLENUM_LOSS:g} + {GUARD_LOSS:g}) ρ w_fan^2 / 2"
    own = record.step("Loss in plenum and guard", "Δp_p", losses, fans.installation_loss(flow), "Pa", "Typical values")
    record.step("Flow of one fan", "V_1", "V / n", flow / fans.count, "m³/s", "Fans in parallel")
    record.step("Static pressure of each fan", "Δp_s", "Δp_a + Δp_p", resistance(flow) + own, "Pa", "Fans in parallel")
    record.step("Flow at the operating point", "V_op", "", point.flow, "m³/s", curve)
    record.step("Static pressure there", "Δp_op", "", point.static_pressure, "Pa", curve)
    record.step("Shaft power", "P", "V_op (Δp_op + ρ w_fan^2 / 2) / η", point.shaft_power, "kW", curve)
    record.at_least("Fans: air flow", point.flow, flow, "m³/s", curve)
    record.at_least("Fans: clear of stall", point.flow, fans.least_flow, "m³/s", curve)
    record.at_most("Fans: motor power", point.shaft_power / fans.count, fans.fan.motor_power, "kW", curve)
    record.plots.append(fan_plot(fans, resistance, flow))
    if fans.fan in fan_catalogue():
        record.assumptions.append(GENERIC_CURVES)
    return point


def check_spread(record: Record, plenum: Plenum) -> None:
    coverage = plenum.grid.coverage(plenum.length, plenum.height)
    record.step("Fan area over face area", "a", "n π D^2 / (4 L H)", coverage, "%", "Geometry")
    if coverage < LEAST_COVERAGE:
        record.warn(f"The fans cover only {coverage:.0%} of the face, so the air will spread unevenly.")
    needed = depth_needed(plenum.length, plenum.height, plenum.grid)
    if plenum.depth < needed - 1e-9:
        record.warn(f"The air needs a plenum {mm(needed):.0f} mm deep to spread at 45°; it is {mm(plenum.depth):g} mm.")
    record.not_checked.append("Noise, and vibration of the plenum under its fans.")
