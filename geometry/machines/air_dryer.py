"""The air dryer: both stages on one floor, joined by two flanged pipes."""

from dataclasses import replace

from calc.base.rounding import round_up
from calc.base.units import from_si, mm
from calc.machines.air_dryer.layout import Run
from calc.machines.air_dryer.rating import Dryer
from calc.machines.air_dryer.report import check_misfit
from calc.machines.air_dryer.spec import AirDryerDesign
from calc.machines.shell_and_tube.design import ShellAndTube
from calc.record import Calculation, Record
from geometry.assembly.markup import CuttingPlane, DataTable, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.fittings import AFTER_TESTING
from geometry.components.exchanger.unit import Unit, elbow_notes, exchanger_unit, moved
from geometry.components.flange import GASKET, add_flanged_joint, torque_note
from geometry.components.flanged_pipe import Spool, flanged_pipe
from geometry.components.pressure_marking import Row
from geometry.components.saddle import add_saddle, anchor_thread, saddle
from geometry.parts.part import Material
from geometry.shapes.note import Note, Words, verbatim
from geometry.shapes.placement import Placement, Vector, Y, as_vector, at

# The connections that the customer pipes to, by their marks on the two stages.
_SERVICES = {"AN1": "Wet air inlet", "AN4": "Dry air outlet", "BN3": "Water inlet", "BN4": "Water outlet"}
_LONGEST_UNSUPPORTED = 1200.0


def assemble(calculation: Calculation[AirDryerDesign, Dryer]) -> Assembly:
    dryer, record, layout = calculation.machine, calculation.record, calculation.machine.layout
    root = Assembly("", "Compressed-air dryer")
    precooler, cooler = (
        _unit(record, dryer.precooler, "1", "Precooler", "A"),
        _unit(record, dryer.cooler, "2", "Cooler", "B"),
    )
    places = at(*map(mm, layout.precooler_at)), at(z=cooler.axis_height)
    for unit, place in zip((precooler, cooler), places, strict=True):
        root.add(unit.assembly, place)
        _declare_connections(root, unit, place)
        _locate(root, unit, place)
    first, second = (
        {port: place @ face for port, face in unit.faces.items()}
        for unit, place in zip((precooler, cooler), places, strict=True)
    )
    _add_pipe(root, record, "3", "Crossover pipe", layout.crossover, (first["shell_out"], second["shell_in"]))
    back = _add_pipe(root, record, "4", "Return pipe", layout.return_pipe, (second["shell_out"], first["tube_in"]))
    pipe_foot = _support(back, layout.return_pipe)

    foot, other_foot = (
        places[1].point((cooler.supports[1], 0, -cooler.axis_height)),
        places[0].point((precooler.supports[0], 0, -precooler.axis_height)),
    )
    root.dimensions += [
        KeyDimension(foot, other_foot, "x"),
        KeyDimension(foot, other_foot, "y"),
        KeyDimension(other_foot, first["shell_in"].origin, "x"),
        KeyDimension(other_foot, first["shell_in"].origin, "z"),
        KeyDimension(first["shell_in"].origin, first["tube_out"].origin, "x"),
    ]
    if pipe_foot:
        root.dimensions.append(KeyDimension(pipe_foot, other_foot, "x"))
    _locate_water(root, cooler, places[1])
    root.sections += [CuttingPlane(place.origin, Y) for place in places]
    root.tables.append(_operating_data(calculation))
    root.notes += _notes(record, dryer)
    if pipe_foot:
        anchors = {"thread": f"M{anchor_thread(mm(layout.return_pipe.wall.diameter))}"}
        root.notes.append(
            Note("Shim the pipe's saddle once the flanges are tight. Anchors {thread}, free to slide.", anchors)
        )
    return root


def _notes(record: Record, dryer: Dryer) -> list[Words]:
    stages = dryer.precooler.exchanger, dryer.cooler.exchanger
    test, pressure = max(stage.shell_test_pressure for stage in stages), stages[0].service.shell.chamber.pressure
    runs = dryer.layout.crossover, dryer.layout.return_pipe
    flanges = {size.label: size for run in runs for size in (run.first_flange, run.last_flange)}
    torques = [torque_note(record, size, pressure, test) for size in flanges.values()]
    return [
        *torques,
        Note(
            "Test the pipes at {pressure} bar. Each stage has its own design data and nameplate.",
            {"pressure": test / 1e5},
        ),
        AFTER_TESTING,
        "Fit a trap to every condensate connection, and protect the air side with a safety valve.",
        "Lift the stages one at a time, with the pipes taken off.",
        *elbow_notes(dryer.cooler.exchanger),
    ]


def _unit(record: Record, stage: ShellAndTube, code: str, name: str, mark: str) -> Unit:
    own = Record()
    unit = exchanger_unit(
        stage.exchanger, own, code, name, mark=mark, data=[("Duty, kW", round(stage.rating.duty / 1e3, 1))]
    )
    record.include(own, name)
    return unit


def _declare_connections(root: Assembly, unit: Unit, place: Placement) -> None:
    for connection in unit.assembly.connections:
        if connection.mark in _SERVICES or connection.service == "Condensate":
            root.connections.append(
                replace(moved(connection, place), service=_SERVICES.get(connection.mark, connection.service))
            )


def _locate(root: Assembly, unit: Unit, place: Placement) -> None:
    front, rear = (place.point((x, 0, -unit.axis_height)) for x in unit.supports)
    root.dimensions += [KeyDimension(front, rear, "x"), KeyDimension(front, place.origin, "z")]


def _locate_water(root: Assembly, cooler: Unit, place: Placement) -> None:
    """Each connection from the floor and from the nearer saddle."""
    feet = [place.point((x, 0, -cooler.axis_height)) for x in cooler.supports]
    for port in ("tube_in", "tube_out"):
        face = place.point(cooler.faces[port].origin)
        foot = feet[face[0] > feet[0][0]]
        root.dimensions += [KeyDimension(foot, face, "x"), KeyDimension(foot, face, "z")]


def _add_pipe(
    root: Assembly, record: Record, code: str, name: Words, run: Run, mates: tuple[Placement, Placement]
) -> Spool:
    route = [as_vector([mm(value) for value in point]) for point in run.points]
    flanges = run.first_flange, run.last_flange
    spool = flanged_pipe(code, name, route, run.wall, mm(run.radius), flanges)
    root.add(spool.assembly)
    misfit = 0.0
    for size, mate, face in zip(flanges, mates, (spool.first_face, spool.last_face), strict=True):
        add_flanged_joint(root, size, face)  # beside a head there is room for the nuts, but not for the screws
        misfit = max(misfit, *(abs(a - b) for a, b in zip(mate.point((0, 0, GASKET)), face.origin, strict=True)))
    check_misfit(record, str(name), misfit / 1000)
    return spool


def _support(spool: Spool, run: Run) -> Vector | None:
    """A long last leg rests on a saddle near its elbow. Returns where that stands."""
    (corner, y, height), end = map(mm, run.points[-2]), mm(run.points[-1][0])
    start, diameter = corner + mm(run.radius), mm(run.wall.diameter)
    if end - start < _LONGEST_UNSUPPORTED:
        return None
    width = round_up(max(80, 0.3 * diameter), 20)
    x = corner + round_up(mm(run.radius) + width / 2 + 100, 10)
    foot = saddle(f"{spool.assembly.code}.5", diameter, height, width, Material.of(run.wall.material.grade))
    add_saddle(spool.assembly, foot, at(x, y, height), spool.last_straight)
    spool.assembly.dimensions.append(KeyDimension((corner, y, height), (x, y, 0), "x"))
    return x, y, 0


def _operating_data(calculation: Calculation[AirDryerDesign, Dryer]) -> DataTable:
    dryer = calculation.machine
    air, water = dryer.precooler.rating.shell, dryer.cooler.rating
    sides = dryer.cooler.exchanger.service.shell, dryer.cooler.exchanger.service.tube

    def celsius(*temperatures: float) -> list[float]:
        return [round(from_si(temperature, "°C"), 1) for temperature in temperatures]

    rows: tuple[Row, ...] = (
        ("Flow, kg/s", round(air.flow, 2), round(water.tube.flow, 2)),
        ("Inlet temperature, °C", *celsius(air.inlet.temperature, water.tube.inlet.temperature)),
        ("Outlet temperature, °C", *celsius(dryer.delivered.temperature, water.tube_outlet.temperature)),
        ("Pressure dew point, °C", *celsius(dryer.dew_point), verbatim("")),
        ("Pressure drop, kPa", round(dryer.air_drop / 1e3, 1), round(water.performance.tube_drop / 1e3, 1)),
        ("Design pressure PS, bar", *(side.chamber.pressure / 1e5 for side in sides)),
        ("Design temperature TS, °C", *celsius(*(side.chamber.temperature for side in sides))),
        (
            "PED category",
            verbatim(str(calculation.summary["ped_category"])),
            verbatim(dryer.cooler.exchanger.tube_category),
        ),
    )
    return DataTable("Design data", rows, (verbatim(""), "Air", "Water"))
