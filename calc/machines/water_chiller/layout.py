"""Skid and condenser in their places, in millimetres from the floor, and what the whole chiller weighs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.estimate import bolts_mass, flange_mass
from calc.components.refrigeration.lines import LINE_STEEL, pipe_mass, turning_room
from calc.machines.air_condenser.hardware import Layout, stand_height
from calc.machines.water_chiller.rating import Chiller, Circuit
from calc.machines.water_chiller.skid import (
    BEAMS,
    FRAME_STEEL,
    STUB,
    TAB,
    TRAIN,
    CompressorOutline,
    Fitting,
    Frame,
    Loads,
    Point,
    Skid,
    choose_frame,
    relief_height,
)
from calc.standards.materials import material
from calc.standards.pipes import PipeSize

# These are our own rules.
_SUPPORT_OFFSET = 200.0  # behind the frame
_SUPPORT_HALF_BASE = 70.0
_SUPPORTS_APART = 500.0  # Where there is less room, one support does.
_FALL = 100.0  # of the condensate, into the receiver
_ROUNDING = 50.0  # The ends of the frame go in these steps.
_BEHIND_THE_ROW = 1.2  # m by which the separator and the suction line lengthen the row of compressors
_SMALL_PARTS, _SMALL_PARTS_EACH = (
    30.0,
    4.0,
)  # kg of relief valves, switches, supports and bolts; and for each compressor
_ESTIMATE_RESERVE = 1.02  # The estimated frame must not be more slender than the one that the model's mass asks for.


class Plant:
    """The condenser stands behind the skid with its tubes along y, and two lines cross the clearance between them."""

    def __init__(self, skid: Skid, frame: Frame) -> None:
        self.skid, self.frame, chiller, lines = skid, frame, skid.chiller, skid.chiller.lines
        self.hot_gas, self.liquid = ((x, y, z + frame.beam.height) for x, y, z in (skid.hot_gas, skid.liquid))
        own = Layout(chiller.condenser)
        height = max(stand_height(chiller.condenser.coil), self.stand_for(-own.outlet[2]))
        self.condenser = replace(chiller.condenser, stand_height=height)
        self.coils, self.edge = Layout(self.condenser), frame.deck.back + frame.beam.width
        self.room = room = max(turning_room(line.size) for line in (lines.discharge, lines.liquid))
        self.aisle = round_up(self.edge + max(mm(self.condenser.clearance), _SUPPORT_OFFSET + 3 * room) - 2 * room, 10)
        both = self.edge + _SUPPORT_OFFSET, self.aisle - room
        self.supports = both if both[1] - both[0] > _SUPPORTS_APART else both[:1]
        x = round((self.liquid[0] + self.hot_gas[0] + own.bank_width) / 2, -1)
        self.origin = x, round_up(self.aisle + 2 * room + own.nose, 50)  # The condenser's axes start here.
        self.hot_gas_route, self.condensate_route = self._hot_gas_route(), self._condensate_route()

    def stand_for(self, drop: float) -> float:
        """The stands grow until the condensate falls into the receiver and a level hot-gas outlet can turn up."""
        chiller = self.skid.chiller
        draining = self.liquid[2] + turning_room(chiller.lines.liquid.size) + _FALL + drop
        rising = self.hot_gas[2] + 2 * turning_room(chiller.lines.discharge.size) if chiller.recovery else 0
        return round_up(max(draining, rising), 100) / 1000

    def _on_site(self, point: Point) -> Point:
        return self.origin[0] - point[1], self.origin[1] + point[0], mm(self.condenser.stand_height) + point[2]

    def _hot_gas_route(self) -> list[Point]:
        """The route runs from the skid to the coils. Its first corner gives the x and z of its supports."""
        size, end = self.skid.chiller.lines.discharge.size, self._on_site(self.coils.inlet)
        room, (x, y, z), level = turning_room(size), self.hot_gas, end[2]
        if self.skid.chiller.recovery:
            x = max(x + room, round_up(self.frame.deck.right + mm(size.diameter), 10))
        else:
            z = level if level >= z + room else max(z + room, level + 2 * room)
        corners = [(x, y, z), *([(x, self.aisle, z), (x, self.aisle, level)] if z != level else [])]
        onward = [corner for corner in self._detour(x, end, 1, room) if corner != corners[-1]]
        return [self.hot_gas, *corners, *onward, end]

    def _condensate_route(self) -> list[Point]:
        """The route runs from the receiver to the stop valve at the coils, against the flow."""
        size, (turn, reach, level) = self.skid.chiller.lines.liquid.size, self._on_site(self.coils.outlet)
        end, (x, y, _) = (turn - Fitting.STOP_VALVE.length(size), reach, level), self.liquid
        return [self.liquid, (x, y, level), *self._detour(x, end, -1, turning_room(size)), end]

    def _detour(self, x: float, end: Point, side: int, room: float) -> list[Point]:
        """The corners of a level line that runs along +y at `x`, to meet an open end that looks towards `side`.

        If that end lies beyond the line, the line steps aside in the aisle.
        """
        turn, reach, z = end
        if side * (x - turn) >= room:
            return [(x, reach, z)]
        beyond = side * max(side * turn + room, side * x + 2 * room)
        return [(x, self.aisle, z), (beyond, self.aisle, z), (beyond, reach, z)]

    @property
    def _front(self) -> float:
        return self.frame.deck.front - self.frame.beam.width - TAB

    @property
    def _skid_ends(self) -> tuple[float, float]:
        deck, beam, size = self.frame.deck, self.frame.beam, self.skid.chiller.lines.discharge.size
        line = self.hot_gas_route[1][0] + max(mm(size.diameter) / 2 + 8, _SUPPORT_HALF_BASE)
        return deck.left - beam.width, max(deck.right + beam.width, line)

    @property
    def skid_length(self) -> float:
        return (self._skid_ends[1] - self._skid_ends[0]) / 1000

    @property
    def size(self) -> Size:
        skid, coils, lines, raised = self.skid, self.coils, self.skid.chiller.lines, self.frame.beam.height
        ends = [*self._skid_ends, self.origin[0] + coils.beside, self.origin[0] - coils.bank_width - coils.beside]
        relief = skid.separator_top + STUB + relief_height(skid.chiller.relief_valves["RV3"].inlet)
        tops = [1000 * coils.size.height, raised + relief]
        for line, route, floor in (
            (lines.discharge, self.hot_gas_route, 0.0),
            (lines.liquid, self.condensate_route, 0.0),
            (lines.discharge, skid.plates_corners, raised),
            (lines.suction, skid.suction_corners, raised),
        ):
            radius = mm(line.size.diameter) / 2
            ends += [x + side * radius for x, _, _ in route for side in (-1, 1)]
            tops += [floor + z + radius + 8 for _, _, z in route]
        depth = self.origin[1] + coils.far_end - self._front
        return Size.of((max(ends) - min(ends)) / 1000, depth / 1000, max(tops) / 1000)

    def least_skid_length(self, evaporator: float) -> float:
        """The skid with an evaporator of this overall length is at least so long."""
        skid = self.skid
        growth = max(skid.crown + 1000 * evaporator, skid.back_end) - max(skid.evaporator_end, skid.back_end)
        return self.skid_length + (growth - _ROUNDING) / 1000

    def least_size_with(self, condenser: Size, clearance: float) -> Size:
        """The size with another condenser beside this skid. Its size is in its own axes."""
        middle, half = (self.liquid[0] + self.hot_gas[0]) / 2, 500 * condenser.width
        across = max(self._skid_ends[1], middle + half) - min(self._skid_ends[0], middle - half)
        depth = self.edge - self._front + max(1000 * clearance, _SUPPORT_OFFSET + 3 * self.room)
        return Size.of(across / 1000, depth / 1000 + condenser.length, condenser.height)


def planned(chiller: Chiller) -> Plant:
    """The frame is chosen for the estimated masses. The model chooses it again for those that it measures."""
    skid, plates = Skid(chiller), chiller.recovery.estimate.mass if chiller.recovery else 0.0
    deck = skid.deck(Loads(chiller.evaporator.estimate.mass, chiller.receiver.mass, plates))
    return Plant(skid, choose_frame(deck, _ESTIMATE_RESERVE * _estimate_machines(skid).mass))


def estimate_plant(plant: Plant) -> Estimate:
    lines = plant.skid.chiller.lines
    on_site = _line_mass(lines.discharge.size, plant.hot_gas_route) + _line_mass(
        lines.liquid.size, plant.condensate_route
    )
    valve, deck = Fitting.STOP_VALVE.mass(lines.liquid.size, lines.liquid.size), plant.frame.deck
    seams = 12 * (plant.frame.beam.height + plant.frame.beam.width) / 1000 + len(deck.footings)
    rest = Estimate(
        {FRAME_STEEL: plant.frame.mass, LINE_STEEL: on_site, BOUGHT: valve}, 0.0, 2 * len(deck.footings), seams
    )
    return (_estimate_machines(plant.skid) + plant.condenser.estimate + rest).of_size(plant.size)


def frame_beyond_compressors(circuit: Circuit, evaporator: float) -> Estimate:
    """The lightest beams under so much of an evaporator of this length as reaches past the machines behind it."""
    row = circuit.compressors.count * CompressorOutline.of(circuit).pitch / 1000 + _BEHIND_THE_ROW
    return Estimate({FRAME_STEEL: 3 * BEAMS[0].area * material(FRAME_STEEL).density * max(evaporator - row, 0.0)})


def _line_mass(size: PipeSize, route: Sequence[Point]) -> float:
    return pipe_mass(size, sum(math.dist(*leg) for leg in pairwise(route)) / 1000)


def _estimate_machines(skid: Skid) -> Estimate:
    """All that stands on the frame."""
    chiller, pitch = skid.chiller, skid.compressor.pitch / 1000
    lines, count, branch = chiller.lines, chiller.compressors.count, chiller.discharge.branch.size
    pipes = chiller.suction.mass(pitch) + chiller.discharge.mass(pitch)
    pipes += _line_mass(lines.suction.size, [(0, 0, skid.vapour_height), *skid.suction_corners])
    pipes += _line_mass(lines.discharge.size, skid.plates_corners) + _line_mass(lines.liquid.size, skid.liquid_corners)
    pipes += pipe_mass(chiller.expanded_line.size, -skid.train[1] / 1000)
    ports = [nozzle.port for nozzle in chiller.evaporator.exchanger.front.nozzles]
    bought = count * (chiller.compressors.mass + Fitting.CHECK_VALVE.mass(branch, branch) + _SMALL_PARTS_EACH)
    bought += sum(kind.mass(lines.liquid.size, lines.liquid.size) for kind in TRAIN.values()) + skid.separator_mass
    bought += sum(flange_mass(port.flange, port.wall) + bolts_mass(port.flange, port.flange.grip) for port in ports)
    masses = {
        chiller.receiver.shell.material.grade: chiller.receiver.mass,
        LINE_STEEL: pipes,
        BOUGHT: bought + _SMALL_PARTS,
    }
    machines = chiller.evaporator.estimate + Estimate(masses)
    return machines + chiller.recovery.estimate if chiller.recovery else machines
