"""The whole exchanger: shell, cage, tubes and both heads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.base.units import mm
from calc.components.exchanger.mechanical import TUBE_PROJECTION, Exchanger
from calc.components.exchanger.strength import check_as_modelled
from calc.components.exchanger.tubesheet import welded_tubes
from calc.components.supports import anchor_spacing, lug_for
from calc.record import Record
from calc.strength.en13445.gasket_joint import record_torque
from geometry.assembly.markup import Connection, CuttingPlane, Detail, KeyDimension, Seam, Weld
from geometry.assembly.tree import Assembly
from geometry.components import pressure_marking
from geometry.components.exchanger import measures
from geometry.components.exchanger.cage import across, baffle_cage, tubesheet
from geometry.components.exchanger.fittings import AFTER_TESTING, PRESSURE_WELDS
from geometry.components.exchanger.head import HeadModel, head_pair
from geometry.components.exchanger.partitions import head_gasket
from geometry.components.exchanger.shell import ShellModel, add_lugs_and_nameplate, shell_assembly, supports
from geometry.components.fasteners import add_bolts
from geometry.components.flange import GASKET, bolt_circle, bolt_grade
from geometry.components.nozzle import ring
from geometry.components.pressure_marking import Row, appraisal_notes
from geometry.components.saddle import anchor_thread
from geometry.components.tube_sheet import points_of
from geometry.parts.part import STEEL_GREY, Colour, Material
from geometry.parts.pipe import Pipe
from geometry.shapes.note import Note, Words, verbatim
from geometry.shapes.placement import MINUS_Z, Placement, X, Y, at

COPPER: Colour = (0.72, 0.45, 0.2)
_PORTS = {"shell_in": "N1", "shell_out": "N2", "tube_in": "N3", "tube_out": "N4"}
_WATER_TEST = (
    "Test with water for 30 minutes: the shell side at {shell} bar with the heads off, "
    "then the tube side at {tube} bar."
)
_DRY_TEST = (
    "Test the shell side with water at {shell} bar for 30 minutes, with the heads off. Test the tube side with dry "
    "nitrogen at {tube} bar, then for leaks with tracer gas, and seal it."
)


@dataclass(frozen=True)
class Unit:
    assembly: Assembly
    faces: dict[str, Placement]  # gasket faces of shell_in, shell_out, tube_in and tube_out; z points out
    axis_height: float
    supports: tuple[float, float]  # x of the saddles


def exchanger_unit(
    exchanger: Exchanger,
    record: Record,
    code: str = "",
    name: Words = "Shell-and-tube exchanger",
    *,
    axis_height: float | None = None,
    mark: str = "",
    vented_heads: bool = True,
    dry_tubes: bool = False,
    data: Sequence[Row] = (),
) -> Unit:
    """Measures the model back into `record`. `mark` starts each connection's mark; `data` adds design data.

    With `dry_tubes`, as for a refrigerant, the tube side is tested with gas.
    """
    prefix, height = f"{code}." if code else "", axis_height or mm(exchanger.axis_height)
    length, sheet = mm(exchanger.hardware.baffles.length), mm(exchanger.tubesheet.thickness)
    unit = Assembly(code, name)
    shell = shell_assembly(f"{prefix}30", prefix, exchanger, height, mark)
    cage, front_sheet = baffle_cage(f"{prefix}20", prefix, exchanger), tubesheet(f"{prefix}11", exchanger, rear=False)
    unit.add(shell.assembly)
    unit.add(cage)
    unit.add(front_sheet, across(-sheet))
    tube = _add_tubes(unit, f"{prefix}12", exchanger, (front_sheet.code, cage.code))
    _weld_shell(unit, exchanger, shell, (front_sheet.code, cage.code))
    unit.connections += shell.assembly.connections
    front, rear = head_pair(exchanger, prefix, mark, vented=vented_heads)
    faces = dict(shell.faces)
    for head, x in ((front, -sheet - GASKET), (rear, length + sheet + GASKET)):
        _bolt_on(unit, head, at(x), sheet)
        faces |= {key: at(x) @ face for key, face in head.faces.items()}
    unit.connections.sort(key=lambda found: ("NVD".index(found.mark[len(mark)]), found.mark))

    _measure_back(record, exchanger, unit, tube, measures.cavities(front.assembly) + measures.cavities(rear.assembly))
    _mark_and_lift(record, exchanger, unit, shell, prefix, data)
    ports = {port: faces[mark + own] for port, own in _PORTS.items()}
    _dimension(unit, exchanger, ports, height)
    pressures = exchanger.service.tube.chamber.pressure, exchanger.tube_test_pressure
    unit.notes += _notes(exchanger, record_torque(record, "Head bolts", exchanger.front.flange, *pressures), dry_tubes)
    return Unit(unit, ports, height, supports(exchanger))


def moved(connection: Connection, place: Placement) -> Connection:
    return replace(connection, point=place.point(connection.point), direction=place.direction(connection.direction))


def elbow_notes(exchanger: Exchanger) -> list[Words]:
    text = "An elbow on the lowest nozzle reaches {depth} mm below the saddles: provide plinths or a trench."
    return [Note(text, {"depth": mm(exchanger.elbow_depth)})] if exchanger.elbow_depth else []


def _marking_sides(exchanger: Exchanger) -> list[pressure_marking.Side]:
    shell, tube = exchanger.service.shell, exchanger.service.tube
    return [
        pressure_marking.Side(name, side.fluid, side.chamber, test, volume, side.lowest_temperature)
        for name, side, test, volume in (
            ("Shell side", shell, exchanger.shell_test_pressure, exchanger.shell_volume),
            ("Tube side", tube, exchanger.tube_test_pressure, exchanger.tube_volume),
        )
    ]


def _add_tubes(unit: Assembly, code: str, exchanger: Exchanger, sheets: tuple[str, str]) -> Pipe:
    bundle, metal = exchanger.hardware.bundle, exchanger.service.metals.tubes
    tube = Pipe(
        code=code,
        name="Tube",
        material=Material.of(metal.grade),
        standard=metal.standard("tube"),
        colour=COPPER if metal.kind == "copper" else STEEL_GREY,
        diameter=mm(bundle.tube_diameter),
        wall=mm(bundle.tube_wall),
        length=mm(exchanger.tube_cut_length),
        notes=("Length +4/0. Trim the ends once the tubes are in the tubesheets.",),
    )
    face, points = -mm(exchanger.tubesheet.thickness), points_of(bundle.field.tubes)
    start = face - mm(TUBE_PROJECTION)
    for y, z in points:
        unit.add(tube, across(start, y, z))
    y, z = min(points, key=lambda point: (abs(point[0]), -point[1]))
    reach = max(0.5 * -face + 8, 0.8 * tube.diameter)
    unit.details.append(Detail((face / 2, y, z), math.hypot(reach, tube.diameter / 2), Y, title="Tube joint"))
    unit.dimensions.append(KeyDimension((start, y, z + tube.diameter / 2), (face, y, z + tube.diameter / 2), "x"))
    if welded_tubes(exchanger.service):
        seam = ring(across(face, y, z), tube.diameter)
        count, girth = 2 * len(points), math.pi * tube.diameter
        unit.welds.append(
            Weld(
                (code, sheets[0]),
                Seam.FILLET,
                round(0.7 * min(tube.wall, 2), 1),
                seam,
                process="141",
                count=count,
                length=girth,
                all_round=True,
            )
        )
    return tube


def _weld_shell(unit: Assembly, exchanger: Exchanger, shell: ShellModel, sheets: tuple[str, str]) -> None:
    wall, length = exchanger.hardware.casing.shell.wall, mm(exchanger.hardware.baffles.length)
    diameter, thickness, sheet = mm(wall.diameter), mm(wall.thickness), mm(exchanger.tubesheet.thickness)
    for other, x in zip(sheets, (0.0, length), strict=True):
        points = ring(across(x), diameter)
        unit.welds.append(
            Weld(
                (shell.assembly.code, other),
                Seam.BEVEL,
                thickness,
                points,
                process="141/135",
                length=math.pi * diameter,
                all_round=True,
            )
        )
    flange = exchanger.hardware.casing.shell.body_flange
    rim, inside = mm(flange.diameter) / 2, mm(wall.bore) / 2
    radius = math.hypot((rim - inside) / 2 + 8, (sheet + mm(flange.thickness)) / 2 + 12)
    centre = (-(sheet + mm(flange.thickness)) / 2 + 8, 0, -(rim + inside) / 2)
    unit.details.append(Detail(centre, radius, Y, title="Shell, tubesheet and flange"))


def _bolt_on(unit: Assembly, model: HeadModel, place: Placement, sheet: float) -> None:
    head, role = model.head, model.role
    frame, thickness = place @ role.frame, mm(head.flange.thickness)
    unit.add(model.assembly, place @ model.turn)
    unit.add(head_gasket(f"{role.own}9", head), frame @ at(z=-GASKET))
    behind = frame @ at(z=thickness, z_axis=MINUS_Z)
    add_bolts(
        unit,
        head.flange.bolt,
        thickness + GASKET + sheet,
        behind,
        bolt_circle(head.flange).centres,
        bolt_grade(head.flange),
    )
    unit.connections += [moved(connection, place) for connection in model.connections]


def _measure_back(record: Record, exchanger: Exchanger, unit: Assembly, tube: Pipe, head_volume: float) -> None:
    shell, cage, front_sheet = unit.children[:3]
    assert isinstance(shell.item, Assembly) and isinstance(cage.item, Assembly)
    count, sheet = sum(child.item is tube for child in unit.children), mm(exchanger.tubesheet.thickness)
    heated = cage.item.children[0].placement.point((0, 0, sheet))[0] - front_sheet.placement.point((0, 0, sheet))[0]
    record.agrees("Surface", count * math.pi * tube.diameter * heated / 1e6, exchanger.hardware.area)
    in_tubes = count * math.pi / 4 * tube.diameter**2 * heated / 1e9
    shell_volume = measures.cavities(shell.item) - in_tubes - measures.displaced_by_cage(cage.item)
    record.agrees("Shell-side volume", shell_volume, exchanger.shell_volume, 0.03)
    record.agrees("Tube-side volume", head_volume + count * measures.cavity(tube) / 1e9, exchanger.tube_volume, 0.03)


def _mark_and_lift(
    record: Record, exchanger: Exchanger, unit: Assembly, shell: ShellModel, prefix: str, data: Sequence[Row]
) -> None:
    hole = lug_for(1.03 * unit.mass + 3, exchanger.service.metals.shell)  # with the lugs and the nameplate to come
    sides, service = _marking_sides(exchanger), exchanger.service
    category: Row = ("PED category", verbatim(exchanger.shell_category), verbatim(exchanger.tube_category))
    unit.nameplate = pressure_marking.nameplate_text(Note(str(unit.name)), sides, ())
    add_lugs_and_nameplate(shell, prefix, exchanger, hole, unit.nameplate)
    mass = unit.mass
    full = exchanger.full_of_water(mass)
    rows: list[Row] = [
        category,
        ("Corrosion allowance, mm", mm(service.shell.chamber.corrosion), mm(service.tube.chamber.corrosion)),
        ("Passes", 1.0, float(exchanger.hardware.bundle.field.passes)),
        ("Surface, m²", round(exchanger.hardware.area, 1)),
        *data,
        ("Mass empty / full of water, kg", verbatim(f"{mass:.0f} / {full:.0f}")),
    ]
    unit.tables.append(pressure_marking.design_data(sides, rows))
    check_as_modelled(record, exchanger, hole, mass)


def _dimension(unit: Assembly, exchanger: Exchanger, ports: dict[str, Placement], height: float) -> None:
    front, rear = supports(exchanger)
    length, half = (
        mm(exchanger.hardware.baffles.length),
        anchor_spacing(mm(exchanger.hardware.casing.shell.wall.diameter)) / 2,
    )
    inlet, outlet = ports["shell_in"].origin, ports["shell_out"].origin
    unit.dimensions += [
        KeyDimension((0, 0, 0), (length, 0, 0), "x", tolerance="±2"),
        KeyDimension(outlet, inlet, "x"),
        KeyDimension(ports["tube_in"].origin, outlet, "x"),
        KeyDimension((front, 0, -height), (rear, 0, -height), "x"),
        KeyDimension(outlet, (front, 0, -height), "x"),
        KeyDimension((front, 0, -height), (0, 0, 0), "z"),
        KeyDimension((front, -half, -height), (front, half, -height), "y"),
    ]
    if exchanger.hardware.bundle.field.passes == 1:
        unit.dimensions.append(KeyDimension(inlet, ports["tube_out"].origin, "x"))
    levels = {round(face.origin[2], 3): face.origin for face in ports.values() if abs(face.origin[2]) > 1}
    unit.dimensions += [KeyDimension((point[0], 0, 0), point, "z") for point in levels.values()]
    between_baffles = mm(exchanger.hardware.baffles.stations[0] - exchanger.hardware.baffles.thickness) - 40
    unit.sections += [CuttingPlane((0, 0, 0), Y), CuttingPlane((min(outlet[0], between_baffles), 0, 0), X)]


def _notes(exchanger: Exchanger, torque: float, dry_tubes: bool) -> list[Words]:
    depth = {"depth": min(mm(exchanger.tubesheet.thickness) - 3, 50.0)}
    joint = (
        Note("Weld both ends of every tube, then expand it lightly over {depth} mm.", depth)
        if welded_tubes(exchanger.service)
        else Note("Expand both ends of every tube over {depth} mm, to a wall reduction of 6 to 8 %.", depth)
    )
    pressures = {
        "shell": exchanger.shell_test_pressure / 1e5,
        "tube": exchanger.tube_test_pressure / 1e5,
    }
    anchor = {"thread": f"M{anchor_thread(mm(exchanger.hardware.casing.shell.wall.diameter))}"}
    return [
        "Slide the shell over the baffles. Centre both tubesheets on it, top marks up, and line them up with a few "
        "tubes before welding. Then insert the rest.",
        joint,
        PRESSURE_WELDS,
        *appraisal_notes(exchanger.grades_to_appraise),
        Note(_DRY_TEST if dry_tubes else _WATER_TEST, pressures),
        Note("Oil the head bolts and tighten them crosswise, in three steps, to {torque} N m.", {"torque": torque}),
        AFTER_TESTING,
        Note("Lift empty, by both lugs. Anchors {thread}: tight at the front head, free to slide at the rear.", anchor),
    ]
