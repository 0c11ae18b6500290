"""The boiler body as one weldment."""

from dataclasses import replace

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import LUG_HOLE, LUG_LIGAMENT, Body, check_lifting, lifting_hole
from calc.components.boiler_body.layout import LIP, LUG_HEIGHT, LUG_LENGTH
from calc.inputs.spec import Project
from calc.machines.boiler_body.spec import BoilerBodyDesign
from calc.record import Calculation, Record
from geometry.assembly.markup import CuttingPlane, DataTable, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components.nameplate import add_nameplate
from geometry.components.nozzle import Host, Nozzle, Service, add_nozzle, add_socket
from geometry.machines.boiler_body.core import furnace_core
from geometry.machines.boiler_body.hearth import add_hearth
from geometry.machines.boiler_body.platework import BodyStock, along, on_both_sides
from geometry.machines.boiler_body.shell import FRONT, REAR, SENSOR_THREAD, TOP, add_shell
from geometry.machines.boiler_body.water_space import enclosed_volume
from geometry.parts.part import Material
from geometry.parts.plate import Plate
from geometry.shapes.holes import HoleGrid
from geometry.shapes.note import Note, Words, figure, verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, MINUS_Y, Y, Z, as_vector, at, unit

BODY = "10"
_CONNECTIONS_APART = 600  # in the exploded view

Row = tuple[Words | float, ...]


def _add_lugs(weldment: Assembly, body: Body) -> None:
    """Over the outer side plates, which carry the pull down."""
    layout, thickness, half = body.layout, mm(lifting_hole(body).thickness), LUG_LENGTH / 2
    corners = [(-half, 0), (half, 0), (half, LUG_HEIGHT), (-half, LUG_HEIGHT)]
    lug = Plate(
        code="10.10",
        name="Lifting lug",
        material=Material.of("S235JR"),
        outline=Outline.polygon(corners, {2: 40, 3: 40}),
        thickness=thickness,
        holes=(HoleGrid(LUG_HOLE, 0, LUG_HEIGHT - LUG_LIGAMENT - LUG_HOLE / 2),),
    )
    outside, foot, lines = layout.half_width - LIP, layout.top + layout.plate, body.stays.lines
    for y in (lines[0], lines[-1]):
        for x in (outside - thickness, -outside):
            weldment.add(lug, along(x).shifted((0, y, foot)), explode=(0, 0, 550))
    points = on_both_sides((outside, lines[0], foot), (outside, lines[-1], foot))
    weldment.welds.append(
        Weld((lug.code, TOP), Seam.BEVEL, thickness / 2, points, count=4, length=LUG_LENGTH, both_sides=True)
    )
    weldment.dimensions += [
        KeyDimension((outside, 0, foot), (outside, lines[0] - half, foot), "y"),
        KeyDimension((outside, lines[-1] + half, foot), (outside, layout.depth, foot), "y"),
        KeyDimension((-outside, lines[0], foot + LUG_HEIGHT), (outside, lines[0], foot + LUG_HEIGHT), "x"),
    ]


def _add_connections(weldment: Assembly, body: Body) -> None:
    layout, fittings, steel = body.layout, body.fittings, Material.of(body.service.tubes.grade)
    nozzle = Nozzle(
        "10.14", body.connections.flange, mm(body.connections.pipe.wall), body.connections.projection, steel
    )
    top, rear = Host(TOP, layout.plate), Host(REAR, layout.plate)
    top_face, rear_face = layout.top + layout.plate, layout.depth + layout.plate
    flow = add_nozzle(
        weldment, nozzle, top, at(fittings.flow_x, fittings.flow_y, top_face), Service("N1", "Heating flow", "out")
    )
    back = add_nozzle(
        weldment, nozzle, rear, at(0, rear_face, fittings.return_z, z_axis=Y), Service("N2", "Heating return", "in")
    )
    drain, seat = (
        standard.drain_thread(body.dimensions.laid_out_for),
        at(fittings.drain_x, rear_face, fittings.drain_z, z_axis=Y),
    )
    add_socket(weldment, drain, steel, rear, seat, Service("N3", "Fill and drain"))
    seat = at(fittings.sensor_x, fittings.sensor_y, top_face)
    add_socket(weldment, SENSOR_THREAD, steel, top, seat, Service("N4", "Pocket for sensor and limiter"))
    weldment.dimensions += [
        KeyDimension((fittings.flow_x, 0, top_face), flow.origin, "z"),
        KeyDimension((0, rear_face, 0), back.origin, "y"),
    ]


def welded_body(code: str, body: Body) -> Assembly:
    layout, stock, line = body.layout, BodyStock(body), body.stays.lines[1]
    weldment = Assembly(code, "Boiler body")
    weldment.add(furnace_core(body, stock))
    add_shell(weldment, body, stock)
    add_hearth(weldment, layout, line)
    _add_lugs(weldment, body)
    welded = len(weldment.children)
    _add_connections(weldment, body)
    weldment.children[welded:] = [
        replace(child, explode=as_vector(_CONNECTIONS_APART * unit(child.placement.direction(Z))))
        for child in weldment.children[welded:]
    ]
    weldment.sections += [CuttingPlane((0, 0, 0), MINUS_X), CuttingPlane((0, line, 0), Y)]
    jacket, radius = layout.jacket_half_width - layout.water_gap / 2 + 5, layout.water_gap + 15
    weldment.details += [
        Detail((jacket, line, layout.bed), radius, Y, title="Floor of the jacket"),
        Detail((jacket, line, body.stays.furnace_rows[-1]), radius, Y, title="Stay"),
    ]
    weldment.notes += [
        "Order of welding: top plate; front and rear plates; jacket floors; outer side plates; cross bars and the "
        "outer ends of all stays; connections; lugs. Test with water at PT. Then hearth, trough, dividers, bottom "
        "plate and runners.",
        "Heights are to the undersides of the top plate, the dividers and the trough, and to the top of the jacket "
        "floors and the hearth.",
        "Hearth and trough butt against the front plate, the runners against the rear plate. Trim what goes between "
        "the inner side plates to fit, and snipe its corners clear of the fillets.",
        "Front and rear, left and right are welded alike. Every stay and tie bar has the same weld at its outer end.",
        "Prepare bevel welds at holes and at the feet of the lugs on fitting. Weld the air boxes gas-tight.",
        "Lift empty, by all four lugs, with a spreader.",
    ]
    return weldment


def measure_water(record: Record, weldment: Assembly, body: Body) -> float:
    """Returns the volume in litres."""
    layout = body.layout
    volume = enclosed_volume(weldment, (layout.jacket_half_width - 1, 1, layout.bed + 1)) * 1e-9
    record.agrees("Water volume", volume, body.water_volume)
    return volume * 1000


def with_unit(value: float, unit: str, decimals: int = 1) -> Note:
    """Printed with the decimal sign of the sheet's language."""
    return Note("{size}", {"size": f"{figure(value, decimals)} {unit}"})


def rating_rows(body: Body, litres: float) -> list[Row]:
    service = body.service
    return [
        ("Nominal heat output", with_unit(service.output / 1000, "kW")),
        ("Maximum allowable pressure PS", with_unit(service.water.design_pressure / 1e5, "bar", 2)),
        ("Maximum allowable temperature TS", with_unit(service.design_temperature - ZERO_CELSIUS, "°C")),
        ("Test pressure PT", with_unit(service.test_pressure / 1e5, "bar", 2)),
        ("Water content", verbatim(f"{litres:.0f} l")),
    ]


def design_data(body: Body, litres: float, more: tuple[Row, ...] = ()) -> DataTable:
    """What EN 303-5 wants to see on the drawings."""
    service = body.service
    rows: list[Row] = [
        ("Standard", verbatim("EN 303-5")),
        *rating_rows(body, litres),
        *more,
        ("PED category", verbatim(body.ped_category)),
        ("Plates and stays", verbatim(service.plate.grade)),
        ("Tubes", verbatim(service.tubes.grade)),
        ("Corrosion allowance", with_unit(mm(service.corrosion), "mm")),
        ("Welding process and filler", verbatim("135: ISO 14341-A G 42 4 M21 3Si1")),
        ("Welding process and filler", verbatim("141: ISO 636-A W 42 4 3Si1")),
    ]
    return DataTable("Design data", tuple(rows))


def nameplate_text(project: Project, body: Body, litres: float, more: tuple[Row, ...] = ()) -> DataTable:
    rows: list[Row] = [
        ("Manufacturer", verbatim(project.company)),
        ("Type", verbatim(project.number)),
        ("Serial number and year", verbatim("")),
        *rating_rows(body, litres),
        *more,
    ]
    return DataTable("Nameplate", tuple(rows))


def assemble(calculation: Calculation[BoilerBodyDesign, Body]) -> Assembly:
    body, layout = calculation.machine, calculation.machine.layout
    weldment = welded_body("", body)
    litres = measure_water(calculation.record, weldment, body)
    weldment.tables.append(design_data(body, litres))
    seat, corner = at(0, -layout.plate, 70, z_axis=MINUS_Y), (-layout.half_width, -layout.plate, 0)
    text = nameplate_text(calculation.design.project, body, litres)
    add_nameplate(weldment, text, seat, code="10.15", host=FRONT, material=Material.of("S235JR"), datum=corner)
    check_lifting(calculation.record, body, weldment.mass)
    return weldment
