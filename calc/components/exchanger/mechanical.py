"""From the hardware that the fluids see to an exchanger that holds their pressure."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.exchanger.barrels import Port
from calc.components.exchanger.bundle import PLATE_THICKNESS
from calc.components.exchanger.hardware import Hardware, require_length
from calc.components.exchanger.heads import Head, choose_heads, nozzle_projection, on_whole_radius
from calc.components.exchanger.service import Service
from calc.components.exchanger.spec import Drain, Geometry
from calc.components.exchanger.tubesheet import MetalTemperatures, TubesheetAnalysis, analyse_tubesheet
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.pipes import elbow_radius
from calc.standards.sockets import SOCKETS
from calc.strength.en13445.parts import hydrotest_pressure, stock_thicknesses, thinnest
from calc.strength.ped import Category, grades_to_appraise, highest, ped_category

TUBE_PROJECTION = 0.002  # beyond each tubesheet
_WATER_DENSITY = 1000.0
_GAUGE_STEP = 1e4  # test pressures are rounded up to a tenth of a bar
_THINNEST_TUBESHEET = 0.02  # TEMA
_THICKER_SHEETS_TRIED = 4  # before an expansion joint is fitted


THREADS: tuple[Drain, ...] = ("G 1/2", "G 3/4", "G 1", "G 1 1/2", "G 2")
# These are our own rules.
_CONDENSATE_VELOCITY = 0.5  # m/s, so that the drain runs by gravity
_CONDENSATE_DENSITY = 1000.0
_FREE_BORE = 0.85  # of the thread's diameter
_WIDEST_SOCKET = 0.25  # of the room that it stands in


def drain_capacity(drain: Drain) -> float:
    """Condensate in kg/s."""
    bore = 0.0 if drain == "plugged" else _FREE_BORE * SOCKETS[drain].thread_diameter / 1000
    return _CONDENSATE_DENSITY * _CONDENSATE_VELOCITY * math.pi / 4 * bore**2


def drain_for(condensate: float) -> Drain:
    return (
        next((each for each in THREADS if drain_capacity(each) >= condensate), THREADS[-1]) if condensate else "plugged"
    )


def drain_thread(drain: Drain, room: float) -> Drain:
    """The socket that is fitted: that of `drain`, or the largest that a cylinder of this bore takes."""
    wanted = THREADS[: 1 if drain == "plugged" else THREADS.index(drain) + 1]
    return next((each for each in reversed(wanted) if SOCKETS[each].diameter <= _WIDEST_SOCKET * mm(room)), THREADS[0])


@dataclass(frozen=True)
class Exchanger:
    service: Service
    hardware: Hardware
    tubesheet: TubesheetAnalysis
    front: Head
    rear: Head
    temperatures: MetalTemperatures
    tube_drop: float
    shell_drain: Drain
    head_drain: Drain
    expansion_travel: float | None

    @property
    def tube_cut_length(self) -> float:
        return self.hardware.baffles.length + 2 * (self.tubesheet.thickness + TUBE_PROJECTION)

    @property
    def support_offset(self) -> float:
        """A saddle and a lifting lug stand this far from each tubesheet."""
        shell, length = self.hardware.casing.shell, self.hardware.baffles.length
        spare = length - shell.shortest_length(self.tubesheet.expansion_joint)
        return min(
            max(shell.first_support, round(0.2 * length, 2)), shell.first_support + round(max(spare / 2 - 0.005, 0), 2)
        )

    def shell_projection(self, port: Port) -> float:
        shell = self.hardware.casing.shell
        rim = (shell.body_flange.diameter - shell.wall.diameter) / 2
        return on_whole_radius(nozzle_projection(port.flange, rim), shell.wall)

    @property
    def axis_height(self) -> float:
        """It leaves room above the floor to bolt a flange to whatever points down."""
        rim = self.hardware.casing.shell.body_flange.diameter / 2
        joints = (reach + size.bolt.room_for_screw(size.grip) + size.thickness for size, reach in self._pointing_down())
        return round_up(max([rim + 0.15, *joints]), 0.05)

    @property
    def elbow_depth(self) -> float:
        """How far a pipe reaches below the saddles when it turns away from the lowest nozzle in a welded elbow."""
        lowest = (
            reach + GASKET_THICKNESS + size.height + elbow_radius(size.dn) + size.pipe_diameter / 2
            for size, reach in self._pointing_down()
        )
        return round_up(max([self.axis_height, *lowest]) - self.axis_height, 0.01)

    def _pointing_down(self) -> Iterator[tuple[FlangeSize, float]]:
        """Each such flange, and how far its face lies below the axis."""
        shell = self.hardware.casing.shell
        if self.hardware.bundle.inlet_below:
            yield shell.inlet.flange, shell.wall.diameter / 2 + self.shell_projection(shell.inlet)
        for head in (self.front, self.rear):
            for nozzle in head.nozzles:
                if nozzle.position == "bottom":
                    yield nozzle.port.flange, head.cylinder.diameter / 2 + head.nozzle_length(nozzle)

    @property
    def shell_volume(self) -> float:
        bundle, baffles, shell = self.hardware.bundle, self.hardware.baffles, self.hardware.casing.shell
        open_area = math.pi / 4 * (bundle.bore**2 - bundle.field.count * bundle.tube_diameter**2)
        rods = len(bundle.rods.centres) * math.pi / 4 * bundle.rods.spacer_diameter**2 * baffles.stations[-1]
        plate = bundle.plate.width * PLATE_THICKNESS * baffles.end_spacing if bundle.plate else 0
        nozzles = sum(port.flow_area * self.shell_projection(port) for port in (shell.inlet, shell.outlet))
        return (
            open_area * baffles.length - baffles.count * bundle.baffle_area * baffles.thickness - rods - plate + nozzles
        )

    @property
    def tube_volume(self) -> float:
        bundle = self.hardware.bundle
        tubes = bundle.field.count * math.pi / 4 * bundle.tube_bore**2 * self.tube_cut_length
        return tubes + self.front.volume + self.rear.volume

    def full_of_water(self, empty_mass: float) -> float:
        return empty_mass + _WATER_DENSITY * (self.shell_volume + self.tube_volume)

    @property
    def shell_test_pressure(self) -> float:
        chamber = self.service.shell.chamber
        sheet = self.service.metals.tubesheets.strength("plate", self.tubesheet.thickness, chamber.temperature)
        return round_up(
            hydrotest_pressure(chamber.pressure, (self.hardware.casing.shell.wall.strength(chamber), sheet)),
            _GAUGE_STEP,
        )

    @property
    def tube_test_pressure(self) -> float:
        chamber = self.service.tube.chamber
        strengths = (wall.strength(chamber) for wall in (self.front.cylinder, self.front.end))
        return round_up(hydrotest_pressure(chamber.pressure, strengths), _GAUGE_STEP)

    @property
    def shell_category(self) -> Category:
        return ped_category(self.service.shell.chamber.pressure, self.shell_volume, self.service.shell.ped_table)

    @property
    def tube_category(self) -> Category:
        return ped_category(self.service.tube.chamber.pressure, self.tube_volume, self.service.tube.ped_table)

    @property
    def grades_to_appraise(self) -> str:
        return grades_to_appraise(self.category, *vars(self.service.metals).values())

    @property
    def category(self) -> Category:
        return highest(self.shell_category, self.tube_category)

    def as_keys(self) -> Geometry:
        """Every dimension, so that the same exchanger follows from them."""
        bundle, baffles, casing = self.hardware.bundle, self.hardware.baffles, self.hardware.casing
        return Geometry.model_construct(
            shell_bore=round(bundle.bore, 9),
            shell_wall=casing.shell.wall.thickness,
            tube_diameter=bundle.tube_diameter,
            tube_wall=bundle.tube_wall,
            tube_length=baffles.length,
            tube_pitch=bundle.lattice.pitch,
            tube_layout=bundle.lattice.layout,
            tube_limit=bundle.field.limit,
            tube_count=bundle.field.count,
            tube_passes=bundle.field.passes,
            inlet_headroom=bundle.kept_free[0],
            opposite_headroom=bundle.kept_free[1],
            impingement_plate=bundle.plate is not None,
            baffle_spacing=baffles.spacing,
            baffle_count=baffles.count,
            baffle_cut=min(max(bundle.cut, 0.15), 0.4),
            baffle_diameter=bundle.baffle_diameter,
            baffle_hole=bundle.baffle_hole,
            sealing_strips=len(bundle.strips),
            shell_nozzle_dn=self.service.shell.inlet_dn,
            tube_nozzle_dn=self.service.tube.inlet_dn,
            heads=casing.heads,
            head_wall=casing.channel.wall.thickness,
            end_thickness=self.front.end.thickness,
            tubesheet_thickness=self.tubesheet.thickness,
            expansion_joint=self.tubesheet.expansion_joint,
            expansion_travel=self.expansion_travel,
            partition_thickness=self.front.partition_thickness if self.front.partitions else None,
            shell_drain=self.shell_drain,
            head_drain=self.head_drain,
        )


def design_exchanger(
    service: Service, hardware: Hardware, given: Geometry, temperatures: MetalTemperatures, tube_drop: float
) -> Exchanger:
    """Thicknesses that `given` leaves out are chosen to pass; `strength.check_exchanger` records the checks."""
    tubesheet = choose_tubesheet(service, hardware, given, temperatures)
    require_length(hardware.casing.shell, hardware.baffles.length, tubesheet.expansion_joint, service.key)
    drains = (
        given.shell_drain or drain_for(service.shell.condensate),
        given.head_drain or drain_for(service.tube.condensate),
    )
    front, rear = choose_heads(service, hardware, given, tubesheet.thickness, tube_drop, falling=drains[1] != "plugged")
    # Twice the growth in service, and a millimetre, is our own allowance for start-up.
    travel = given.expansion_travel or round_up(2 * abs(tubesheet.growth) + 0.001, 0.001)
    return Exchanger(
        service,
        hardware,
        tubesheet,
        front,
        rear,
        temperatures,
        tube_drop,
        *drains,
        travel if tubesheet.expansion_joint else None,
    )


def choose_tubesheet(
    service: Service, hardware: Hardware, given: Geometry, temperatures: MetalTemperatures
) -> TubesheetAnalysis:
    """The thinnest that passes, without an expansion joint if possible; else the one that comes nearest."""
    least = max(_THINNEST_TUBESHEET, hardware.bundle.tube_diameter, hardware.casing.shell.body_flange.thickness)
    stock = stock_thicknesses(service.metals.tubesheets, "plate", least)
    tried: list[TubesheetAnalysis] = []
    for joint in (False, True) if given.expansion_joint is None else (given.expansion_joint,):
        holding = 0
        for thickness in [given.tubesheet_thickness] if given.tubesheet_thickness else stock:
            tried.append(analyse_tubesheet(service, hardware, temperatures, thickness, joint))
            if tried[-1].utilisation <= 1:
                return tried[-1]
            holding += tried[-1].plate_holds
            if holding > _THICKER_SHEETS_TRIED:
                break
    if not given.tubesheet_thickness:
        loaded = max(service.shell.chamber, service.tube.chamber, key=lambda chamber: chamber.pressure)
        thinnest((analysis.thickness for analysis in tried if analysis.plate_holds), bool, "tubesheet", loaded)
    return min(tried, key=lambda analysis: analysis.utilisation)
