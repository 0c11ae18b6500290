"""A plenum with its fans, on its own."""

from calc.base.errors import DesignError
from calc.base.units import from_si, mm
from calc.components.fans import FanGroup, fan_catalogue
from calc.components.plenum import (
    FanGrid,
    Plenum,
    check_fans,
    check_spread,
    choose_fans,
    fitting_grids,
    lay_out_plenum,
    unevenness,
)
from calc.fluids.lookup import dry_air
from calc.machines.plenum.spec import PlenumAir, PlenumDesign
from calc.record import Calculation, Record, Table
from calc.standards.catalogue import named

_LOSS_EXPONENT = 1.8  # of a finned coil


def calculate(design: PlenumDesign) -> Calculation[PlenumDesign, Plenum]:
    given, air = design.geometry, design.air
    grid = _fans(design)
    plenum = lay_out_plenum(given.length, given.height, grid, depth=given.depth, thickness=given.thickness)
    summary: dict[str, float | int | str] = {
        "fan": grid.fan.name,
        "fan_count": grid.count,
        "depth_mm": mm(plenum.depth),
    }
    record = Record()
    record.begin("Fans")
    check_spread(record, plenum)
    if air:
        fans = FanGroup(grid.fan, grid.count, dry_air().at(air.temperature).density)
        point = check_fans(record, fans, air.flow, lambda flow: _coil_loss(air, flow))
        summary |= {"air_flow_m3_h": from_si(point.flow, "m³/h"), "fan_power_kw": from_si(point.shaft_power, "kW")}
        record.assumptions.append(f"The loss in the coil grows with the flow to the power of {_LOSS_EXPONENT:g}.")
    else:
        record.not_checked.append("The air flow: give the section air to have the fans chosen for a duty.")
    _describe(record, plenum)
    chosen = given.with_values(depth=plenum.depth, thickness=plenum.thickness, fan=grid.fan.name, fan_count=grid.count)
    return Calculation(design.with_values(geometry=chosen), plenum, summary, record)


def _coil_loss(air: PlenumAir, flow: float) -> float:
    return float(air.pressure_drop * (flow / air.flow) ** _LOSS_EXPONENT)


def _fans(design: PlenumDesign) -> FanGrid:
    given, air, fans = design.geometry, design.air, fan_catalogue(design.catalogue.fans)
    if given.fan:
        fans = (named(fans, given.fan, "geometry.fan"),)
    grids = list(fitting_grids(given.length, given.height, fans, given.fan_count))
    if not grids:
        raise DesignError(
            f"The fans do not fit on {mm(given.length):g} × {mm(given.height):g} mm.",
            key="geometry.fan_count" if given.fan_count else "geometry.fan",
            remedy="Give fewer or smaller fans, or a larger opening.",
        )
    evenest = min(
        grids, key=lambda g: (round(unevenness(g, given.length, given.height), 2), g.count, g.fan.motor_power)
    )
    if air is None or (given.fan and given.fan_count):
        return evenest
    density = dry_air().at(air.temperature).density
    chosen = choose_fans(given.length, given.height, grids, air.flow, density, lambda flow: _coil_loss(air, flow))
    if chosen is None:
        raise DesignError(
            f"No fans that fit deliver {from_si(air.flow, 'm³/h'):.0f} m³/h against {air.pressure_drop:.0f} Pa.",
            key="air.flow",
            remedy="Change the flow or the pressure drop, enlarge the opening, or add your own fan to the catalogue.",
        )
    return chosen


def _describe(record: Record, plenum: Plenum) -> None:
    fan = plenum.grid.fan
    rows = (
        ("Opening", f"{mm(plenum.length):g} × {mm(plenum.height):g} mm"),
        ("Depth", f"{mm(plenum.depth):g} mm"),
        ("Sheet", f"{mm(plenum.thickness):g} mm"),
        ("Fans", f"{plenum.grid.count} × {fan.name}, {fan.motor_power / 1000:g} kW each"),
    )
    record.data_sheets.append(Table("Plenum", ("Item", "Value"), rows))
    record.description.append(
        "Four walls with bent bolting flanges are welded to one panel per column of fans. Partitions give each fan "
        "its own chamber, so that air cannot return through a fan that stands still."
    )
