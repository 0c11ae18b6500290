"""What `thermodraft optimize` may vary in a shell-and-tube exchanger, and what a choice takes to make and run."""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from calc.base.errors import DesignError
from calc.base.optimize import Estimate, Search
from calc.components.exchanger.barrels import STANDARD_SHELLS, standard_bore
from calc.components.exchanger.heads import Head
from calc.components.exchanger.mechanical import Exchanger
from calc.components.exchanger.service import Service
from calc.components.exchanger.tubesheet import welded_tubes
from calc.components.tube_layout import PASS_COUNTS
from calc.machines.shell_and_tube.design import ShellAndTube, calculate
from calc.machines.shell_and_tube.spec import ShellAndTubeDesign
from calc.record import Calculation
from calc.standards.flanges import FlangeSize
from calc.strength.en13445.parts import Wall

_PUMP_EFFICIENCY = 0.7
_STEEL = 7850.0


def dimensions(design: ShellAndTubeDesign) -> dict[str, list[Any]]:
    """Shells and baffle spacings lie round those of the ordinary sizing."""
    exchanger = calculate(design).machine.exchanger
    bore, spacing = exchanger.hardware.bundle.bore, exchanger.hardware.baffles.spacing
    smaller = [dn for dn in STANDARD_SHELLS if dn / 1000 < 0.92 * bore][-2:]
    larger = [dn for dn in STANDARD_SHELLS if dn / 1000 > 1.08 * bore][: 3 - len(smaller) // 2]
    return {
        "geometry.shell_bore": sorted([bore, *_bores(smaller + larger, exchanger.service)]),
        "geometry.tube_diameter": [0.012, 0.016, 0.020, 0.025],
        "geometry.tube_passes": list(PASS_COUNTS[:4]),
        "geometry.baffle_spacing": sorted({max(round(share * spacing, 2), 0.05) for share in (0.7, 1, 1.5, 2.2)}),
    }


def _bores(sizes: list[int], service: Service) -> Iterator[float]:
    for dn in sizes:
        with suppress(DesignError):  # too small for the nozzles
            yield standard_bore(dn, service)


def estimate(calculation: Calculation[ShellAndTubeDesign, ShellAndTube]) -> Estimate:
    exchanger, performance = calculation.machine.exchanger, calculation.machine.rating.performance
    bundle, baffles, shell = exchanger.hardware.bundle, exchanger.hardware.baffles, exchanger.hardware.casing.shell
    operation, tubes = performance.operation, bundle.field.count
    pumping = (
        operation.shell.volume_flow * performance.shell_drop.total + operation.tube.volume_flow * performance.tube_drop
    )
    seams = 6 * math.pi * shell.wall.diameter + (baffles.length if shell.wall.form == "plate" else 0)
    seams += 4 * math.pi * (shell.inlet.wall.diameter + exchanger.hardware.casing.channel.inlet.wall.diameter)
    joints = 2 * tubes * math.pi * bundle.tube_diameter if welded_tubes(exchanger.service) else 0
    holes = 2 * (tubes + shell.body_flange.bolt_count) + round(baffles.count * (tubes - bundle.window_tubes))
    return Estimate(_masses(exchanger), pumping / _PUMP_EFFICIENCY, holes, seams + joints)


def _masses(exchanger: Exchanger) -> dict[str, float]:
    hardware, metals = exchanger.hardware, exchanger.service.metals
    bundle, baffles, shell = hardware.bundle, hardware.baffles, hardware.casing.shell
    body, sheet = shell.body_flange, exchanger.tubesheet.thickness
    masses: dict[str, float] = defaultdict(float)
    drilled = body.diameter**2 - bundle.field.count * bundle.tube_diameter**2 - body.bolt_count * body.bolt_hole**2
    rods = len(bundle.rods.centres) * math.pi / 4 * bundle.rods.spacer_diameter**2 * baffles.length
    saddles = (
        2
        * (0.004 + 0.007 * shell.wall.diameter)
        * (
            shell.wall.diameter * (0.7 * exchanger.axis_height + 3 * shell.saddle_width)
            + exchanger.axis_height * shell.saddle_width
        )
    )
    for grade, mass in (
        (metals.tubes.grade, bundle.field.count * _per_metre(hardware.tube) * exchanger.tube_cut_length),
        (metals.shell.grade, _per_metre(shell.wall) * baffles.length),
        (metals.tubesheets.grade, 2 * math.pi / 4 * drilled * sheet * metals.tubesheets.density),
        (metals.heads.grade, _head_mass(exchanger.front) + _head_mass(exchanger.rear)),
        ("S235JR", _STEEL * (baffles.count * exchanger.baffle_area * baffles.thickness + rods + saddles)),
        (
            "bought",
            2
            * (
                _flange_mass(body)
                + _flange_mass(shell.inlet.flange)
                + _flange_mass(hardware.casing.channel.inlet.flange)
            ),
        ),
        (
            "bought",
            2 * body.bolt_count * _STEEL * body.bolt.diameter**2 * (sheet + body.thickness + 5 * body.bolt.diameter),
        ),
    ):
        masses[grade] += mass
    return dict(masses)


def _per_metre(wall: Wall) -> float:
    return math.pi * (wall.diameter - wall.thickness) * wall.thickness * wall.material.density


def _head_mass(head: Head) -> float:
    disc = math.pi / 4 * head.end.diameter**2 * head.end.thickness * (1.0 if head.kind == "flat" else 1.4)
    partitions = (
        len(head.partitions)
        * head.partition_thickness
        * head.cylinder.bore
        * (head.cylinder_length + head.flange.height)
    )
    return _per_metre(head.cylinder) * head.cylinder_length + (disc + partitions) * head.end.material.density


def _flange_mass(size: FlangeSize) -> float:
    hub = (size.hub_diameter**2 - size.pipe_diameter**2) * size.height
    return _STEEL * math.pi / 4 * ((size.diameter**2 - size.pipe_diameter**2) * size.thickness + 0.5 * hub)


SEARCH = Search(dimensions, estimate)
