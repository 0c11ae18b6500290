"""Where the two stages stand and how the pipes run between them.

Both lie along x on one floor, the cooler with its front tubesheet over the origin and the precooler beside it.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_up
from calc.components.exchanger.barrels import Port
from calc.components.exchanger.estimate import bolts_mass, estimate_exchanger, flange_mass, mass_per_metre, overhang
from calc.components.exchanger.mechanical import Exchanger
from calc.fluids.stream import State, Stream
from calc.heat.tube_side import friction_factor
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.pipes import elbow_radius, pipe
from calc.strength.en13445.parts import Chamber, Wall, choose_cylinder

Point = tuple[float, float, float]
ELBOW_STRESS = 1.25  # on the inside of a long-radius elbow over that in straight pipe, EN 13480-3 6.2.3
_ELBOW_LOSS = 0.22  # velocity heads of a long-radius elbow
_ELBOWS, _USUAL_PIPE_DIAMETERS, _USUAL_FRICTION = 5, 25, 0.02  # Sizing counts on these before there is a layout.
_ROUGHNESS = 1e-4
_SHORTEST_STRAIGHT = 0.08
_AISLE = 0.5  # between the flanges of the two stages


@dataclass(frozen=True)
class Run:
    """A pipe runs from one flange face to another, with a square elbow at each point between."""

    points: tuple[Point, ...]
    wall: Wall
    first_flange: FlangeSize
    last_flange: FlangeSize

    @property
    def radius(self) -> float:
        return elbow_radius(self.first_flange.dn)

    @property
    def elbows(self) -> int:
        return len(self.points) - 2

    @property
    def length(self) -> float:
        return sum(math.dist(*leg) for leg in pairwise(self.points)) - self.elbows * (2 - math.pi / 2) * self.radius

    def pressure_drop(self, air: Stream, state: State) -> float:
        bore = self.wall.bore
        reynolds = 4 * air.mass_flow(state) / (math.pi * bore * air.properties(state).viscosity)
        heads = self.elbows * _ELBOW_LOSS + friction_factor(reynolds, _ROUGHNESS / bore) * self.length / bore
        return heads * air.momentum(state) / (math.pi / 4 * bore**2) ** 2 / 2


@dataclass(frozen=True)
class Layout:
    precooler_at: Point  # the centre of its front tubesheet's shell-side face
    crossover: Run  # from the precooler's shell to the cooler's
    return_pipe: Run  # from the cooler's shell to the precooler's tubes


def elbow_chamber(chamber: Chamber) -> Chamber:
    return Chamber(ELBOW_STRESS * chamber.pressure, chamber.temperature, chamber.corrosion, chamber.key)


def lay_out(precooler: Exchanger, cooler: Exchanger) -> Layout:
    first, second, cone = precooler.hardware.casing.shell, cooler.hardware.casing.shell, precooler.front
    tube_inlet, size = cone.nozzles[0], pipe(second.inlet.flange.dn)
    wall = choose_cylinder(
        second.inlet.wall.material, "tube", size.diameter, elbow_chamber(cooler.service.shell.chamber), size.wall
    )
    radius = elbow_radius(size.dn)
    beside = (first.body_flange.diameter + second.body_flange.diameter) / 2 + _AISLE
    y = -round_up(max(beside, 2 * radius + _SHORTEST_STRAIGHT), 0.05)

    # The precooler's outlet stands abreast of the cooler's inlet, unless the return pipe needs more room.
    inlet_x, outlet_x = cooler.hardware.baffles.length - second.nozzle_offset, second.nozzle_offset
    reach = overhang(precooler, cone) + GASKET_THICKNESS
    room = outlet_x + radius + _SHORTEST_STRAIGHT + tube_inlet.port.flange.height + reach
    x = max(inlet_x - first.nozzle_offset, round_up(room, 0.01))

    leaving = (x + first.nozzle_offset, y, _face_level(precooler, first.outlet))
    arriving = (inlet_x, 0.0, _face_level(cooler, second.inlet))
    top = _level_above([leaving[2] + _rise(first.outlet.flange), arriving[2] + _rise(second.inlet.flange)])
    crossover = (leaving, (leaving[0], y, top), (inlet_x, 0.0, top), arriving)

    start, axis = (outlet_x, 0.0, _face_level(cooler, second.outlet)), precooler.axis_height
    top = _level_above([start[2] + _rise(second.outlet.flange), axis + 2 * radius])
    back = (start, (outlet_x, 0.0, top), (outlet_x, y, top), (outlet_x, y, axis), (x - reach, y, axis))
    return Layout(
        (x, y, axis),
        Run(crossover, wall, first.outlet.flange, second.inlet.flange),
        Run(back, wall, second.outlet.flange, tube_inlet.port.flange),
    )


def expected_pipe_heads(dn: int, cooler: Exchanger | None) -> float:
    """The velocity heads that the pipes will lose. The return pipe runs back along the cooler."""
    length = _USUAL_PIPE_DIAMETERS * dn / 1000 + (cooler.hardware.baffles.length if cooler else 0.0)
    return _ELBOWS * _ELBOW_LOSS + _USUAL_FRICTION * length / pipe(dn).bore


def estimate_dryer(precooler: Exchanger, cooler: Exchanger, layout: Layout) -> Estimate:
    first, second, (x, y, _) = estimate_exchanger(precooler), estimate_exchanger(cooler), layout.precooler_at
    whole, runs = first + second, (layout.crossover, layout.return_pipe)
    for run in runs:
        flanges, wall = (run.first_flange, run.last_flange), run.wall
        bought = sum(flange_mass(each, wall) + bolts_mass(each, each.grip) for each in flanges)
        seams = (2 * run.elbows + 2) * math.pi * wall.diameter
        whole += Estimate({wall.material.grade: run.length * mass_per_metre(wall), BOUGHT: bought}, weld_length=seams)
    radius, back = layout.return_pipe.wall.diameter / 2, layout.return_pipe.points[-2][0]
    ends = [
        *(-overhang(cooler, cooler.front), cooler.hardware.baffles.length + overhang(cooler, cooler.rear)),
        *(back - radius, x + precooler.hardware.baffles.length + overhang(precooler, precooler.rear)),
    ]
    across = -y + (first.size.width + second.size.width) / 2
    top = max(first.size.height, second.size.height, *(point[2] + radius for run in runs for point in run.points))
    return whole.of_size(Size.of(max(ends) - min(ends), across, top))


def _face_level(exchanger: Exchanger, port: Port) -> float:
    """A flange that is bolted on to a nozzle on top of the shell has its face at this level."""
    crown = exchanger.axis_height + exchanger.hardware.casing.shell.wall.diameter / 2
    return crown + exchanger.shell_projection(port) + GASKET_THICKNESS


def _rise(flange: FlangeSize) -> float:
    """The corner lies this far from a gasket face. The elbow sits on the flange unless it would overhang the screws."""
    radius = elbow_radius(flange.dn)
    throat, aside = radius - flange.pipe_diameter / 2, radius - (flange.bolt_circle + flange.bolt.washer_diameter) / 2
    free = flange.height + math.sqrt(throat**2 - max(aside, 0) ** 2)
    lacking = flange.thickness + flange.bolt.room_for_screw(flange.grip) - free
    return flange.height + radius + (round_up(max(lacking, _SHORTEST_STRAIGHT), 0.01) if lacking > 0 else 0)


def _level_above(lowest: list[float]) -> float:
    """The lowest level at which each leg has either no straight pipe or one long enough to weld."""
    step = round(max(lowest) - min(lowest), 6)
    return max(lowest) + (_SHORTEST_STRAIGHT if 0 < step < _SHORTEST_STRAIGHT else 0)
