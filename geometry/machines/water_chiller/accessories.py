"""The small bought items of the skid: relief valves, switches and the oil return, each in its place."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.refrigeration.lines import TappedPipe
from calc.machines.water_chiller.equipment import OIL_TUBE, OIL_TUBE_WALL, Equipment
from calc.machines.water_chiller.skid import relief_body, relief_height
from calc.standards.pipes import PipeSize
from geometry.assembly.tree import Assembly
from geometry.components import pipework
from geometry.components.exchanger.cylinder import BEVELLED_OPENINGS
from geometry.components.nozzle import Host
from geometry.components.pipework import Port
from geometry.machines.water_chiller.bought import STEEL, VALVE_GREY, Machine
from geometry.machines.water_chiller.piping import End
from geometry.parts.bent_tube import BentTube
from geometry.parts.envelope import Block, Body, Cylinder, Envelope, Revolved
from geometry.parts.pipe import Opening
from geometry.shapes.note import Note, figure
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_X, Placement, Vector, X, Z, at

_SWITCH = Block((-40, -30, 0), (80, 60, 60))
_REGULATOR = Block((-40, -40, 0), (80, 80, 100))
_LIGHT_FILL = 1.5e-6  # kg in a mm³ of a switch's or a regulator's case
NOTES = (
    "Screw PZH and PSL to each compressor and pipe them to its service ports, on its side of the stop valves.",
    "Fit a regulator OL to each crankcase and tee it into the oil return OR, which starts at the separator's oil "
    "outlet with its stop valve and strainer.",
    "Screw TSL and FSL to the front beam. V3 is for charging and for the pressure line of EV; strap the sensor of EV "
    "to the suction line ahead of it.",
)


def _listed(item: Equipment, bodies: Sequence[Body], mass: float) -> Envelope:
    """Named as in the equipment schedule, with its size and its setting from there."""
    setting = item.duty.partition(", ")[0]
    size = Note("{size}", {"size": ", ".join(filter(None, (item.tag, item.size, setting)))})
    return Envelope(
        code=item.tag,
        name=item.name,
        material=STEEL,
        size=size,
        colour=VALVE_GREY,
        stated_mass=round(mass, 1),
        bodies=tuple(bodies),
    )


@dataclass(frozen=True)
class Accessories:
    assembly: Assembly
    schedule: Mapping[str, Equipment]  # by tag

    def add_valve(self, tag: str, size: PipeSize, onto: End, outlet: Vector = X) -> None:
        """An upright angle valve, welded on to an end that looks up."""
        inlet, body = mm(size.diameter) / 2, relief_body(size) / 2
        height, level = relief_height(size) if tag.startswith("RV") else 3 * body + 30, body + 35
        profile = Outline.polygon([(0, 0), (inlet, 0), (inlet, 30), (body, 30), (body, height), (0, height)])
        bodies = (Revolved(profile), Cylinder(2 * inlet, (0, 0, level), (body + 25, 0, level)))
        valve = _listed(self.schedule[tag], bodies, 0.4e-9 * STEEL.density * math.pi * body**2 * height)
        self.assembly.add(valve, at(*onto.port.point, x_axis=outlet))
        pipework.add_butt_weld(self.assembly, (tag, onto.code), size, onto.port)

    def add_cases(self, tag: str, mounts: Sequence[Port]) -> None:
        """A switch or a regulator on each of the upright faces."""
        case = _REGULATOR if tag == "OL" else _SWITCH
        part = _listed(self.schedule[tag], [case], _LIGHT_FILL * math.prod(case.size))
        for mount in mounts:
            self.assembly.add(part, mount.seat)

    def add_tapped_pipe(self, code: str, tapping: TappedPipe, stations: tuple[float, float], onto: End) -> End:
        """Carries V3 and RV2, and goes on along -x from an end that looks that way."""
        size, branch, (margin, pitch) = tapping.size, tapping.branch, stations
        row, diameter = Opening(pipework.hole_for(branch), margin, 0, 2, pitch), mm(size.diameter)
        pipe = pipework.straight(code, "Suction pipe with tappings", size, 2 * margin + pitch, pipework.SUCTION)
        self.assembly.add(
            replace(pipe, openings=(row,), notes=(BEVELLED_OPENINGS, *pipe.notes)),
            at(*onto.port.point, z_axis=MINUS_X, x_axis=Z),
        )
        pipework.add_butt_weld(self.assembly, (code, onto.code), size, onto.port)
        host, stub = Host(code, pipe.wall, diameter), f"{code}.1"
        for tag, station, outlet in zip(("RV2", "V3"), row.stations, (X, MINUS_X), strict=True):
            seat = at(*onto.port.ahead(station)) @ at(z=diameter / 2)
            tip = pipework.add_stub(self.assembly, stub, branch, tapping.reach - diameter / 2, host, seat)
            self.add_valve(tag, branch, End(stub, tip), outlet)
        return End(code, Port(onto.port.ahead(pipe.length), MINUS_X))

    def add_to_compressors(self, compressor: Machine, places: Sequence[Placement], oil_outlet: Port) -> None:
        """The oil return runs under the regulators, to the separator's wall on the upright through `oil_outlet`."""
        for tag, mount in compressor.mounts.items():
            self.add_cases(tag, [mount.placed(place) for place in places])
        first, y, z = compressor.mounts["OL"].placed(places[0]).ahead(_REGULATOR.size[2] / 2)
        z += _REGULATOR.corner[1] - mm(OIL_TUBE) / 2 - 0.5
        (wall, across, _), (turn, _, _) = oil_outlet.point, oil_outlet.ahead(80)
        line = BentTube(
            code="OR",
            name=self.schedule["OR"].name,
            material=replace(STEEL, name="E235"),
            standard="EN 10305-4",
            bought=True,
            colour=pipework.LIQUID,
            diameter=mm(OIL_TUBE),
            wall=mm(OIL_TUBE_WALL),
            path=((wall, across, z), (turn, across, z), (turn, y, z), (first, y, z)),
            radius=3 * mm(OIL_TUBE),
        )
        size = f"OR, {self.schedule['OR'].size} × {figure(round_up(line.cut_length, 100))}"
        self.assembly.add(replace(line, size=Note("{size}", {"size": size})))
