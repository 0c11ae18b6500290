"""The piping diagram: the refrigerant runs anticlockwise, from the compressors on the right."""

from calc.components.refrigeration.lines import Line
from calc.machines.water_chiller.equipment import equipment
from calc.machines.water_chiller.rating import Chiller
from geometry.assembly.diagram import Caption, Diagram, Node, Run, Schedule, Spot, Stroke, Symbol
from geometry.shapes.note import Note, verbatim

_EVAPORATOR, _COIL, _PLATES, _RECEIVER = (140, 40), (130, 180), (235, 180), (62, 148)
_SUCTION, _COMPRESSORS, _DISCHARGE = 72, 96, 140  # levels
_FIRST_COMPRESSOR, _COMPRESSOR_PITCH = 232, 26
_VALVES = 14  # x
_Drawn = tuple[list[Node], list[Run]]


def piping_diagram(chiller: Chiller) -> Diagram:
    groups = [_compressors(chiller), _high_side(chiller), _low_side(chiller), _chilled_water(chiller)]
    captions = [Caption("from the plant", (265, 18), "right"), Caption("to the plant", (265, 4), "right")]
    if chiller.recovery:
        groups.append(_hot_water(chiller.recovery.ports.water))
        captions += [Caption("from the tank", (315, 228), "right"), Caption("to the tank", (315, 214), "right")]
    rows = tuple(
        (verbatim(item.tag), item.name, float(item.count), _figures(item.size), _figures(item.duty))
        for item in equipment(chiller)
    )
    return Diagram(
        title="Piping diagram",
        nodes=tuple(node for nodes, _ in groups for node in nodes),
        runs=tuple(run for _, runs in groups for run in runs),
        captions=tuple(captions),
        stroke_names=(
            (Stroke.MAIN, "Refrigerant"),
            (Stroke.SECONDARY, "Water, on site"),
            (Stroke.AUXILIARY, "Oil return"),
        ),
        schedules=(Schedule("Equipment schedule", ("Tag", "Name", "Qty", "Size", "Duty of each"), rows),),
        notes=(
            "Symbols after EN 1861. Lines are seamless P235GH, with outside diameter and wall in mm.",
            "Each compressor has its own PZH, PSL and OL.",
            Note("A stands for {count} coils in parallel.", {"count": chiller.condenser.coil.count}),
        )[: 2 + (chiller.condenser.coil.count > 1)],
    )


def _figures(text: str) -> Note:
    """Printed with the sheet's decimal sign."""
    return Note("{size}", {"size": text})


def _run(line: Line, *points: Spot, stroke: Stroke = Stroke.MAIN) -> Run:
    return Run(points, stroke, _figures(f"DN {line.size.dn}, {line.size.label}"))


def _sensor(code: str, at: Spot, tapping: Spot) -> _Drawn:
    return [Node(Symbol.INSTRUMENT, at, inscription=code)], [Run((tapping, at), Stroke.SIGNAL, arrow=False)]


def _relief(tag: str, x: float, y: float) -> _Drawn:
    valve = Node(Symbol.RELIEF_VALVE, (x, y + 15), tag, 90, "right")
    return [valve], [Run(((x, y), (x, y + 15)), arrow=False), Run(((x, y + 15), (x, y + 24)))]


def _together(*groups: _Drawn) -> _Drawn:
    return [node for nodes, _ in groups for node in nodes], [run for _, runs in groups for run in runs]


def _separator(chiller: Chiller) -> Spot:
    return _FIRST_COMPRESSOR + max(chiller.compressors.count, 2) * _COMPRESSOR_PITCH + 10, _DISCHARGE


def _compressors(chiller: Chiller) -> _Drawn:
    stations = [_FIRST_COMPRESSOR + index * _COMPRESSOR_PITCH for index in range(chiller.compressors.count)]
    first, separator, nodes, runs = stations[0], _separator(chiller), [], []
    for number, x in enumerate(stations, 1):
        nodes += [
            Node(Symbol.COMPRESSOR, (x, _COMPRESSORS), heading=90, inscription=f"C{number}"),
            Node(Symbol.CHECK_VALVE, (x, _DISCHARGE - 12), f"NR{number}", 90, "right"),
        ]
        runs += [Run(((x, _SUCTION), (x, _COMPRESSORS))), Run(((x, _COMPRESSORS), (x, _DISCHARGE)), arrow=False)]
    runs += [
        _run(chiller.lines.suction, (112, 44), (112, _SUCTION), (160, _SUCTION)),
        Run(((160, _SUCTION), (stations[-1], _SUCTION)), arrow=False),
        Run(((first, _DISCHARGE), separator)),
        Run((separator, (separator[0], _COMPRESSORS), (first, _COMPRESSORS)), Stroke.AUXILIARY, verbatim("OR")),
        Run(((160, _SUCTION), (160, _SUCTION + 15)), arrow=False),
        Run(((separator[0], _DISCHARGE + 5), (separator[0] + 22, _DISCHARGE + 5)), arrow=False),
    ]
    nodes += [
        Node(Symbol.SEPARATOR, separator, "OS", tag_side="right"),
        Node(Symbol.STOP_VALVE, (160, _SUCTION + 15), "V3", 90, "right"),
    ]
    return _together(
        (nodes, runs),
        _sensor("PZH", (first - 18, 110), (first, 110)),
        _sensor("PSL", (first - 18, 82), (first, 82)),
        _relief("RV2", first - 48, _SUCTION),
        _relief("RV3", separator[0] + 22, _DISCHARGE + 5),
    )


def _high_side(chiller: Chiller) -> _Drawn:
    separator, level, lines = _separator(chiller), _COIL[1], chiller.lines
    nodes = [
        Node(Symbol.FINNED_COIL, _COIL, "A", tag_side="below"),
        Node(Symbol.FAN, (_COIL[0], level + 14), "F", 90, "right"),
        Node(Symbol.STOP_VALVE, (96, level), "V1"),
        Node(Symbol.VESSEL, _RECEIVER, "R", tag_side="right"),
    ]
    if chiller.recovery:
        nodes.append(Node(Symbol.PLATE_EXCHANGER, _PLATES, "H", tag_side="below"))
    runs = [
        Run((separator, (separator[0], level), (264, level))),
        _run(lines.discharge, (264, level), _COIL),
        _run(lines.liquid, _COIL, (50, level), (50, _RECEIVER[1])),
    ]
    return _together((nodes, runs), _relief("RV1", 70, _RECEIVER[1]))


def _low_side(chiller: Chiller) -> _Drawn:
    valves = {
        "V2": Symbol.STOP_VALVE,
        "FD": Symbol.FILTER,
        "SG": Symbol.SIGHT_GLASS,
        "SV": Symbol.SOLENOID_VALVE,
        "EV": Symbol.EXPANSION_VALVE,
    }
    nodes = [
        Node(symbol, (_VALVES, 112 - 17 * row), tag, 270, "left") for row, (tag, symbol) in enumerate(valves.items())
    ]
    throttle = nodes[-1].at
    runs = [
        _run(chiller.lines.liquid, _RECEIVER, (_RECEIVER[0], 126), (_VALVES, 126), throttle),
        _run(chiller.expanded_line, throttle, (_VALVES, 18), (112, 18), (112, 36)),
        Run(((112, 60), (60, 60), (60, throttle[1]), throttle), Stroke.SIGNAL, arrow=False),
    ]
    return [*nodes, Node(Symbol.SHELL_AND_TUBE, _EVAPORATOR, "E")], runs


def _chilled_water(chiller: Chiller) -> _Drawn:
    line, level = chiller.evaporator.water_line, _EVAPORATOR[1]
    runs = [
        _run(line, (265, 18), (156, 18), (156, level), stroke=Stroke.SECONDARY),
        _run(line, (126, level), (126, 4), (265, 4), stroke=Stroke.SECONDARY),
    ]
    pump = Node(Symbol.PUMP, (248, 18), "P1", 180)
    runs.append(Run(((126, 22), (141, 22)), Stroke.SIGNAL, arrow=False))  # the flow switch senses both lines
    return _together(([pump], runs), _sensor("FSL", (141, 22), (156, 22)), _sensor("TSL", (150, -10), (150, 4)))


def _hot_water(line: Line) -> _Drawn:
    x, level = _PLATES
    runs = [
        _run(line, (315, 228), (x - 9, 228), (x - 9, level), stroke=Stroke.SECONDARY),
        _run(line, (x + 9, level), (x + 9, 214), (315, 214), stroke=Stroke.SECONDARY),
    ]
    return [Node(Symbol.PUMP, (298, 228), "P2", 180)], runs
