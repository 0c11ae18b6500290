"""The cooler in words: data sheet, description, warnings and what was left unchecked."""

from calc.base.units import ZERO_CELSIUS, from_si, mm
from calc.inputs.machine import FAR_TOO_MUCH_DUTY, FAR_TOO_MUCH_SURFACE
from calc.machines.finned_cooler.cooler import Cooler, Operation
from calc.machines.finned_cooler.practice import THROTTLED, practice
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import celsius
from calc.machines.finned_cooler.thermal import ROUGHNESS, air_loss, fan_flow
from calc.record import Record, Table

_HOTTEST_MOTOR_AIR = ZERO_CELSIUS + 40  # IEC 60034-1
_FASTEST_NOZZLE = 3.0  # m/s; our own rule


def summary(cooler: Cooler) -> dict[str, float | int | str]:
    block, conditions = cooler.unit.block, cooler.conditions
    overdesign = {} if cooler.overdesign is None else {"overdesign_percent": 100 * cooler.overdesign}
    return {
        "duty_kw": from_si(cooler.duty, "kW"),
        "area_m2": block.total_area,
        **overdesign,
        "units": block.units,
        "finned_length_mm": mm(block.section.length),
        "tube_count": block.units * block.tube_count,
        "liquid_outlet_c": from_si(conditions.liquid.outlet, "°C"),
        "air_outlet_c": from_si(conditions.air.outlet, "°C"),
        "liquid_dp_kpa": from_si(cooler.liquid_pressure_drop, "kPa"),
        "air_dp_pa": air_loss(block, conditions.air),
        "fan_power_kw": from_si(cooler.fan_power, "kW"),
        "test_pressure_bar": from_si(cooler.test_pressure, "bar"),
        "ped_category": cooler.category,
    }


def warn(record: Record, design: FinnedCoolerDesign, operation: Operation, cooler: Cooler, duty: float | None) -> None:
    for demand in practice(design, operation):
        if demand.utilisation > 1:
            record.warn(demand.remedy)
    if duty and cooler.overdesign is not None:
        surface, asked = 1 + cooler.overdesign, 1 + (design.overdesign or 0)
        if surface > FAR_TOO_MUCH_SURFACE * asked or cooler.duty > FAR_TOO_MUCH_DUTY * asked * duty:
            record.warn(
                f"The cooler is far larger than its duty needs: it has {surface:.1f} times the surface, and cools the "
                f"liquid to {celsius(cooler.conditions.liquid.outlet)} unless it is controlled."
            )
    delivered = operation.fan_point.flow / fan_flow(cooler.unit.block, cooler.conditions)
    if design.air.outlet and delivered > THROTTLED:
        record.warn(
            f"air.outlet holds the air to {1 / delivered:.0%} of what the fans deliver, so this rating is that of "
            "throttled fans. Leave it out, and give geometry.fan and fan_count, to rate the cooler as built."
        )
    for side, fouling in (("liquid", design.liquid.fouling), ("air", design.air.fouling)):
        if not fouling:
            record.warn(f"{side}.fouling is zero, so the rating holds only while that side is clean.")
    _warn_of_service(record, operation, cooler)


def _warn_of_service(record: Record, operation: Operation, cooler: Cooler) -> None:
    block, conditions, loss = cooler.unit.block, cooler.conditions, operation.loss
    fluid, air = conditions.liquid_stream.fluid, conditions.air.inlet
    if loss.nozzle_velocity > _FASTEST_NOZZLE:
        record.warn(
            f"The liquid reaches {loss.nozzle_velocity:.1f} m/s in the nozzles; above {_FASTEST_NOZZLE:g} m/s expect "
            "erosion and noise."
        )
    if loss.total > cooler.chamber.pressure:
        record.warn("The liquid loses more than the design pressure, which the inlet would then exceed: raise PS.")
    if not block.drains:
        record.warn(
            "With a pass per row the circuits rise and fall: fill them under vacuum and blow them out to drain."
        )
    if air < fluid.lowest.temperature:
        limit = f"{fluid.lowest.reason} at {celsius(fluid.lowest.temperature)}"
        record.warn(f"The air is colder than that at which {fluid.name} {limit}: protect the cooler at low load.")
    if air < (coldest := block.section.tube.material.lowest_temperature):
        record.warn(f"At standstill the steel falls below {celsius(coldest)}: order it with impact tests.")
    if air > _HOTTEST_MOTOR_AIR + 1e-6:
        record.warn(f"Standard motors are rated for air at 40 °C; order the fans for {celsius(air)}.")


def describe(record: Record, cooler: Cooler) -> None:
    record.data_sheets += [_performance(cooler), _construction(cooler)]
    record.description += _paragraphs(cooler)
    record.assumptions += [
        "The air-side correlations were made for single finned tubes; for plate fins they are estimates.",
        "The fins touch the tubes without resistance, and both streams spread evenly.",
        f"Properties are taken at the mean temperatures. The tubes have a roughness of {mm(ROUGHNESS):g} mm.",
        "The sizes of the rolled sections are not confirmed against the standards.",
        "The duty is rated at the stated air flow; the fans deliver at least that much.",
    ]
    record.not_checked += [
        "Wind, snow, earthquake and transport loads, and the anchors in the floor.",
        "Warm air drawn back into the fans, and air that bypasses the fins at the tubesheets.",
        "Vibration of the tubes, and a cold start with a viscous liquid.",
    ]


def _performance(cooler: Cooler) -> Table:
    conditions, block = cooler.conditions, cooler.unit.block
    liquid, air = conditions.liquid, conditions.air
    streams = (conditions.liquid_stream, conditions.air_stream)
    rows = (
        ("Fluid", conditions.liquid_stream.fluid.name, "dry air"),
        ("Duty", *[f"{cooler.duty / 1000:.1f} kW"] * 2),
        ("Mass flow", f"{liquid.mass_flow:.3f} kg/s", f"{air.mass_flow:.3f} kg/s"),
        ("Volume flow at the inlet", *(f"{3600 * s.mass_flow / s.inlet_density:.1f} m³/h" for s in streams)),
        ("Inlet", celsius(liquid.inlet), celsius(air.inlet)),
        ("Outlet", celsius(liquid.outlet), celsius(air.outlet)),
        ("Pressure drop", f"{cooler.liquid_pressure_drop / 1000:.1f} kPa", f"{air_loss(block, air):.0f} Pa"),
        ("Fouling", *(f"{stream.fouling:.5f} m²K/W" for stream in streams)),
    )
    return Table("Performance", ("", "Liquid", "Air"), rows)


def _construction(cooler: Cooler) -> Table:
    unit, chamber = cooler.unit, cooler.chamber
    block, header, grid = unit.block, unit.manifolds.inlet.header, unit.plenum.grid
    section, tube = block.section, block.section.tube
    rows = (
        ("Units in parallel", str(block.units)),
        ("Block", f"{block.high} high × {block.deep} deep of section {section.kind.name}, {block.area:.0f} m²"),
        ("Finned face", f"{mm(section.length):g} × {mm(block.height):g} mm"),
        ("Tubes", f"{block.tube_count} of {mm(tube.diameter):g} × {mm(tube.thickness):g} mm, {tube.material.grade}"),
        ("Passes", f"{block.passes} of {block.circuits} tubes"),
        (
            "Fins",
            f"{mm(section.kind.fin_thickness):g} mm at {mm(section.fin_pitch):g} mm, {section.fin_material.grade}",
        ),
        ("Headers", f"{mm(header.pipe.diameter):g} × {mm(header.pipe.thickness):g} mm"),
        ("Nozzles", header.flange.label),
        ("Fans", f"{grid.count} × {grid.fan.name}, {grid.fan.motor_power / 1000:g} kW each"),
        ("Duty of each fan", f"{3600 * cooler.fan_flow:.0f} m³/h at {cooler.fan_pressure:.0f} Pa static, blowing"),
        ("Design pressure and temperature", f"{chamber.pressure / 1e5:.4g} bar, {celsius(chamber.temperature)}"),
        ("Test pressure", f"{cooler.test_pressure / 1e5:.4g} bar"),
        ("Volume", f"{1000 * unit.volume:.0f} l"),
        ("PED category", f"{cooler.category}, fluid group {cooler.fluid_group}"),
    )
    return Table("Construction of one unit", ("Item", "Value"), rows)


def _paragraphs(cooler: Cooler) -> list[str]:
    block, casing = cooler.unit.block, cooler.unit.casing
    outlet = "the other end" if cooler.unit.manifolds.outlet_far else "the same end"
    paragraphs = [
        f"Axial fans blow air through a plenum and across {block.rows} rows of finned tubes. The liquid enters at the "
        f"top of the header on the side where the air leaves, makes {block.passes} "
        f"{'pass' if block.passes == 1 else 'passes against the air'} and leaves at the bottom of the second header, "
        f"at {outlet}. Each header has a vent and a drain.",
        "The fin sections stand on each other's support plates, and these on the cross members of a welded base. "
        "Two tubesheets are pushed over the bare tube ends and bolted to the base and the top frame; the return "
        "bends and the headers are then butt-welded outside them, where every joint can be seen in the pressure test.",
        f"The tubes pass the tubesheets with clearance and the sections have {mm(casing.gap):g} mm of play at each "
        "end, so the bundle grows freely and the headers move with it. The connected pipes must allow that and carry "
        "their own weight. The unit is lifted empty by four holes in the tubesheets, with a spreader beam.",
    ]
    if block.units > 1:
        paragraphs.append(
            f"{block.units} identical units share the duty. They stand in a row; the "
            "pipework that feeds them in parallel, with equal flows, is not part of this package."
        )
    return paragraphs
