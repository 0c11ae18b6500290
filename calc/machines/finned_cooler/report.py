"""The cooler in words: data sheet, description, warnings and what was left unchecked."""

from calc.base.units import GRAVITY, ZERO_CELSIUS, mm
from calc.machines.finned_cooler.cooler import Cooler, Unit
from calc.machines.finned_cooler.sizing import Sized
from calc.machines.finned_cooler.streams import celsius
from calc.machines.finned_cooler.thermal import ROUGHNESS, Conditions, LiquidLoss, Transfer, air_loss
from calc.record import Record, Table
from calc.strength.en13445.parts import Chamber

_FASTEST_LIQUID = 3.0
_HOTTEST_MOTOR_AIR = ZERO_CELSIUS + 40
_BUOYANCY_SHARE = 0.3


def warn_of_service(
    record: Record, unit: Unit, conditions: Conditions, heat: Transfer, loss: LiquidLoss, chamber: Chamber
) -> None:
    block, fluid, air = unit.block, conditions.liquid_stream.fluid, conditions.air.inlet
    if (fastest := max(heat.tube.velocity, loss.nozzle_velocity)) > _FASTEST_LIQUID:
        record.warn(f"The liquid reaches {fastest:.1f} m/s; above {_FASTEST_LIQUID:g} m/s expect erosion and noise.")
    if loss.total > chamber.pressure:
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
    heavier = fluid.at(conditions.liquid.outlet).density - fluid.at(conditions.liquid.inlet).density
    if heavier * GRAVITY * block.height > _BUOYANCY_SHARE * (loss.total - loss.nozzles):
        record.warn(
            "The liquid is so slow that buoyancy in the headers favours the upper circuits, and the duty will be "
            "lower than rated. Use fewer sections high, or more passes."
        )


def at_steady_flow(chosen: Sized, smaller: Sized) -> str:
    block = smaller.block
    return (
        "The flows may be turned down with the load, so the block is sized to reach the liquid's outlet temperature "
        f"in laminar flow too. At a steady flow {100 * (1 - block.total_area / chosen.block.total_area):.0f} % less "
        f"surface would do, with {smaller.air_flow:.4g} kg/s of air and this geometry: units {block.units}, "
        f"sections_high {block.high}, sections_deep {block.deep}, passes {block.passes}, "
        f"finned_length {mm(block.section.length):g} mm."
    )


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
        "Warm air drawn back into the fans, and air that bypasses the fins at the tube sheets.",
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
        "Two tube sheets are pushed over the bare tube ends and bolted to the base and the top frame; the return "
        "bends and the headers are then butt-welded outside them, where every joint can be seen in the pressure test.",
        f"The tubes pass the tube sheets with clearance and the sections have {mm(casing.gap):g} mm of play at each "
        "end, so the bundle grows freely and the headers move with it. The connected pipes must allow that and carry "
        "their own weight. The unit is lifted empty by four holes in the tube sheets, with a spreader beam.",
    ]
    if block.units > 1:
        paragraphs.append(
            f"{block.units} identical units share the duty. They stand in a row; the "
            "pipework that feeds them in parallel, with equal flows, is not part of this package."
        )
    return paragraphs
