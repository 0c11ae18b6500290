"""One cooler put together, and several in a row."""

from dataclasses import replace

from calc.base.units import mm
from calc.components.plenum import BOLT_THREAD
from calc.machines.finned_cooler.casing import BASE_BOLT, COVER, MARGIN
from calc.machines.finned_cooler.cooler import Cooler, Unit
from calc.machines.finned_cooler.rating import check_lifting
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.record import Calculation, Record
from calc.standards.flanges import bolt
from geometry.assembly.centre_of_gravity import centre_of_gravity
from geometry.assembly.markup import DataTable, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.fasteners import add_bolts
from geometry.components.fin_section import fin_section
from geometry.components.finned_measures import finned_surface, held_volume
from geometry.components.nameplate import add_nameplate
from geometry.components.plenum import end_bolt_centres, long_bolt_centres, plenum_with_fans
from geometry.machines.finned_cooler import markup, steelwork
from geometry.machines.finned_cooler.piping import add_headers, add_return_bends
from geometry.machines.finned_cooler.steelwork import ANGLE, GAUGE
from geometry.shapes.note import Note
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, at

_SECTION_CODE = "10"


def assemble(calculation: Calculation[FinnedCoolerDesign, Cooler]) -> Assembly:
    cooler = calculation.machine
    unit = cooler_unit(cooler, calculation.record, "" if cooler.units == 1 else "00")
    return unit if cooler.units == 1 else _row(unit, cooler)


def cooler_unit(cooler: Cooler, record: Record, code: str) -> Assembly:
    """One unit, measured back into `record`. Its first two connections are the inlet and the outlet."""
    unit, assembly = cooler.unit, Assembly(code, "Air cooler")
    block, casing = unit.block, unit.casing
    section, deck = fin_section(block.section, _SECTION_CODE, "1"), steelwork.cover(casing)
    for column in range(block.deep):
        for level in range(block.high):
            y, z = MARGIN + column * block.section.depth, COVER + level * block.section.height
            assembly.add(section, at(mm(casing.block_x), mm(y), mm(z)))
    add_return_bends(assembly, unit)
    add_headers(assembly, unit)
    assembly.add(steelwork.base(casing, unit.plenum, deck))
    assembly.add(steelwork.top_frame(casing, unit.plenum, deck), at(z=mm(casing.height)))
    _add_tube_sheets(assembly, cooler)
    _add_plenum(assembly, unit)
    markup.mark_up(assembly, cooler)

    sections = sum(child.item is section for child in assembly.children)
    record.agrees("Surface", sections * finned_surface(section), block.area)
    record.agrees("Liquid volume", held_volume(assembly), unit.volume)
    _, centre_y, centre_z = centre_of_gravity(assembly)
    check_lifting(record, casing, assembly.mass, centre_y / 1000, centre_z / 1000)
    return assembly


def _add_tube_sheets(assembly: Assembly, cooler: Cooler) -> None:
    casing, plenum = cooler.unit.casing, cooler.unit.plenum
    sheet, post = steelwork.tube_sheet(casing, plenum), steelwork.post(casing, plenum)
    length, base, small = mm(casing.length), mm(casing.runner.height), bolt(BOLT_THREAD)
    for x in (0, length - sheet.thickness):
        assembly.add(sheet, at(x, 0, -base, z_axis=X))
    assembly.add(post, at(x_axis=Y))
    assembly.add(post, at(length))
    # Seen from outside, the far end has y running the other way.
    for outside, hand in ((at(z_axis=X), 1), (at(length, z_axis=MINUS_X, x_axis=MINUS_Y), -1)):
        to_base = [(hand * mm(y), -base / 2) for y in casing.base_bolts.stations]
        to_frame = [(hand * mm(y), mm(casing.height) + GAUGE) for y in casing.frame_bolts.stations]
        to_post = [(hand * GAUGE, mm(z)) for z in plenum.end_bolts.stations]
        add_bolts(assembly, bolt(BASE_BOLT), sheet.thickness + mm(casing.end_member), outside, to_base)
        add_bolts(assembly, small, sheet.thickness + ANGLE, outside, to_frame)
        add_bolts(assembly, small, sheet.thickness + ANGLE, outside @ at(z=-ANGLE), to_post)
    seat = at(0, mm(casing.centre_y), mm(casing.lifting_z), z_axis=MINUS_X, x_axis=MINUS_Y)
    text, corner = markup.nameplate(cooler), (0, mm(casing.width), mm(casing.lifting_z + casing.ear))
    add_nameplate(assembly, text, seat, code="80", host=sheet.code, material=sheet.material, datum=corner)


def _add_plenum(assembly: Assembly, unit: Unit) -> None:
    plenum, sheet = unit.plenum, mm(unit.plenum.thickness)
    assembly.add(plenum_with_fans(plenum, "40", "4"))
    flange = at(0, -sheet, 0, z_axis=Y)  # its y is -z
    to_angles = [*long_bolt_centres(plenum, top=True), *end_bolt_centres(plenum)]
    for mate, centres in ((ANGLE, to_angles), (mm(unit.casing.runner.web), long_bolt_centres(plenum, top=False))):
        add_bolts(assembly, bolt(BOLT_THREAD), sheet + mate, flange, [(x, -z) for x, z in centres])


def _row(unit: Assembly, cooler: Cooler) -> Assembly:
    row, pitch, count = Assembly("", "Air coolers in parallel"), mm(cooler.unit.pitch), cooler.units
    for index in range(count):
        place = at(index * pitch)
        row.add(unit, place)
        row.connections += [
            replace(nozzle, mark=f"{nozzle.mark}.{index + 1}", point=place.point(nozzle.point))
            for nozzle in unit.connections[:2]
        ]
    first = steelwork.anchors(cooler.unit.casing)[0]
    row.dimensions.append(KeyDimension(first, at((count - 1) * pitch).point(first), "x", pitches=count - 1))
    totals = (("Units in parallel", float(count)), ("Duty, kW", round(cooler.duty / 1000, 1)))
    row.tables.append(DataTable("Design data", totals))
    row.notes += [
        Note("The {count} units are built, lifted and anchored one by one.", {"count": float(count)}),
        "The pipework between them is not supplied. Lay it so that every unit gets the same flow.",
    ]
    return row
