"""What the general arrangement states: dimensions for the site, sections, data, and the order of assembly."""

from calc.base.rounding import round_up
from calc.base.units import from_si, mm
from calc.machines.finned_cooler.casing import COVER, MARGIN
from calc.machines.finned_cooler.cooler import Cooler, Unit
from geometry.assembly.markup import CuttingPlane, DataTable, Detail, Flow, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.pressure_marking import Row, Side, appraisal_notes, degrees, design_data, nameplate_text
from geometry.machines.finned_cooler.piping import tube_ends
from geometry.machines.finned_cooler.steelwork import ANCHOR_HOLE, anchors
from geometry.shapes.note import Note, Words, verbatim
from geometry.shapes.placement import MINUS_Z, X, Y

_WATER_TEST = "Test with water at {pressure} bar for 30 minutes; then drain and dry."
_OIL_TEST = "Test with clean oil of the kind it will cool at {pressure} bar for 30 minutes. No water inside."
_LEVEL_BENDS = "Each return bend lies level and joins a tube to the same tube of the next section."
_SLANTING_BENDS = "Each return bend joins the nth tube from the bottom of one row to the nth of the next."


def _liquid_side(cooler: Cooler) -> Side:
    fluid, unit = cooler.conditions.liquid_stream.fluid, cooler.unit
    coldest = unit.block.section.tube.material.lowest_temperature
    coldest = max(coldest, min(cooler.conditions.air.inlet, Side.coldest))
    return Side("Tube side", fluid.name, cooler.chamber, cooler.test_pressure, unit.volume, coldest)


def _marking(cooler: Cooler) -> list[Row]:
    return [
        ("Fluid group / PED category", verbatim(f"{cooler.fluid_group} / {cooler.category}")),
        ("Duty, kW", round(cooler.duty / cooler.units / 1000, 1)),
    ]


def nameplate(cooler: Cooler) -> DataTable:
    return nameplate_text("Air cooler", [_liquid_side(cooler)], _marking(cooler))


def _design_data(cooler: Cooler, mass: float) -> DataTable:
    unit, liquid, air = cooler.unit, cooler.conditions.liquid, cooler.conditions.air
    air_flow = air.mass_flow / cooler.conditions.air_stream.inlet_density / cooler.units
    rows: list[Row] = [
        *_marking(cooler),
        ("Liquid in / out, °C", degrees(liquid.inlet, liquid.outlet)),
        ("Liquid flow, m³/h", round(from_si(liquid.volume_flow / cooler.units, "m³/h"), 1)),
        ("Liquid pressure drop, kPa", round(cooler.liquid_pressure_drop / 1000, 1)),
        ("Air in / out, °C", degrees(air.inlet, air.outlet)),
        ("Air flow, m³/h", round(from_si(air_flow, "m³/h"), -1)),
        ("Each fan, m³/h / Pa static", verbatim(f"{3600 * cooler.fan_flow:.0f} / {cooler.fan_pressure:.0f}")),
        ("Air-side surface, m²", round(unit.block.area, 1)),
        ("Mass empty / full, kg", verbatim(f"{mass:.0f} / {mass + unit.volume * liquid.properties.density:.0f}")),
    ]
    return design_data([_liquid_side(cooler)], rows)


def _site_dimensions(assembly: Assembly, unit: Unit) -> list[KeyDimension]:
    """Everything that the site needs is measured from the first anchor."""
    casing, holes = unit.casing, anchors(unit.casing)
    datum, nozzles = holes[0], [connection.point for connection in assembly.connections[:2]]
    lifting = [(0.0, mm(y), mm(casing.lifting_z)) for y in casing.lifting_y]
    ends = nozzles if unit.manifolds.outlet_far else nozzles[:1]
    return [
        KeyDimension(datum, holes[1], "y"),
        *(KeyDimension(one, following, "x") for one, following in zip(holes[::2], holes[2::2], strict=False)),
        *(KeyDimension(min(holes[::2], key=lambda hole: abs(hole[0] - face[0])), face, "x") for face in ends),
        *(KeyDimension(datum, face, axis) for face in nozzles for axis in ("y", "z")),
        KeyDimension(lifting[0], lifting[1], "y"),
        KeyDimension((0, 0, mm(casing.height)), (mm(casing.length), 0, mm(casing.height)), "x"),
    ]


def _notes(cooler: Cooler) -> list[Words]:
    unit, fluid = cooler.unit, cooler.conditions.liquid_stream.fluid
    gap, pressure = mm(unit.casing.gap), round_up(cooler.test_pressure / 1e5, 0.1)
    notes: list[Words] = [
        "First tack-weld the nuts and washers inside the base; they cannot be reached later.",
        Note(
            "Stack the sections on the base, all the same way round, {margin} mm behind its front edge and {gap} mm "
            "short of each end. Lay the top frame on, push the tubesheets over the tubes and bolt them.",
            {"margin": mm(MARGIN), "gap": gap},
        ),
        "Do not weld or expand the tubes into the tubesheets: they must slide as they warm up.",
        "The inlet header has its nozzle at the top; the outlet header is turned over.",
        *([_LEVEL_BENDS if unit.block.drains else _SLANTING_BENDS] if unit.block.passes > 1 else []),
        "Weld the return bends from the bottom up, then the headers, to ISO 5817 level B. Fit posts and plenum last, "
        "the fans blowing towards the fins.",
        *appraisal_notes(cooler.grades_to_appraise),
        Note(_OIL_TEST if "oil" in fluid.name.lower() or fluid.flash_point else _WATER_TEST, {"pressure": pressure}),
        "Lift empty, by all four holes in the tubesheets, with a spreader beam and vertical slings.",
        Note(
            "Anchor holes ⌀{hole} for M16. Support the connected pipes so that the headers can move.",
            {"hole": ANCHOR_HOLE},
        ),
        "After the pressure test, coat all carbon steel that is still bare like the base, except for flange faces.",
    ]
    if not unit.block.drains:
        notes.append("The circuits rise and fall: fill them under vacuum and blow them out to drain.")
    return notes


def mark_up(assembly: Assembly, cooler: Cooler) -> None:
    unit = cooler.unit
    block, casing, plenum = unit.block, unit.casing, unit.plenum
    tube = block.tubes_of_row(block.rows - 1)[-1]
    y, z = mm(MARGIN + tube.y), mm(COVER + tube.z)
    fan_x, fan_z = map(mm, plenum.fan_centres[0])
    guard = -mm(plenum.depth + plenum.thickness + plenum.grid.fan.length)
    assembly.dimensions += _site_dimensions(assembly, unit)
    assembly.sections += [CuttingPlane((0, 0, z), MINUS_Z), CuttingPlane((fan_x, 0, 0), X)]
    assembly.details += [
        Detail((tube_ends(unit)[0] + 30, y, z), 70, MINUS_Z, title="Tube end"),
        Detail((0, 0, mm(plenum.end_bolts.first)), 70, MINUS_Z, title="Plenum joint"),
        Detail(
            (mm(casing.tube_sheet), mm(casing.base_bolts.first), -mm(casing.runner.height) / 4),
            90,
            Y,
            title="Base joint",
        ),
    ]
    if block.passes > 1:
        far = block.turns[block.circuits - 1].start
        point = (tube_ends(unit)[1] - 20, mm(MARGIN + far.y), mm(COVER + far.z))
        assembly.details.append(Detail(point, 80, MINUS_Z, title="Return bend"))
    assembly.flows.append(Flow("Air", (fan_x, guard, fan_z), Y))
    assembly.tables.append(_design_data(cooler, assembly.mass))
    assembly.notes += _notes(cooler)
