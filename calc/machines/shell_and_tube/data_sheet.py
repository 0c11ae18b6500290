"""The specification sheet, in the order of TEMA's, and the description of one exchanger."""

from dataclasses import replace

from calc.base.units import from_si, mm
from calc.components.exchanger.mechanical import Exchanger
from calc.components.exchanger.tubesheet import welded_tubes
from calc.components.tube_layout import LAYOUT_ANGLES
from calc.machines.shell_and_tube.performance import other_method
from calc.machines.shell_and_tube.rating import Rating
from calc.machines.shell_and_tube.report import METHOD_NAMES
from calc.record import Table

_HEAD_NAMES = {"dished": "bonnets with dished ends", "flat": "bonnets with flat ends", "cone": "conical bonnets"}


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
