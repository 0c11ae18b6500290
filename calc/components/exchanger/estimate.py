"""The mass, size and work of an exchanger, from the dimensions that its model is made from."""

import math
from collections import defaultdict

from calc.base.estimate import BOUGHT, Estimate, Size
from calc.base.units import mm
from calc.components import supports
from calc.components.exchanger.barrels import Port
from calc.components.exchanger.hardware import Hardware
from calc.components.exchanger.heads import Head
from calc.components.exchanger.mechanical import Exchanger
from calc.components.exchanger.service import Service
from calc.components.exchanger.tubesheet import BELLOWS_HEIGHT, welded_tubes
from calc.standards.flanges import GASKET_THICKNESS, FlangeSize
from calc.standards.materials import material
from calc.strength.en13445.parts import Wall

_STRUCTURAL = "S235JR"
_DISHED_BLANK = 1.23  # The area of a DIN 28011 crown and knuckle over that of its rim's circle.
_SMALL_FITTINGS = 4.0  # kg of sockets, plugs, gaskets, nameplate and the smallest lugs
_LUGS = 0.002  # of the rest
_PLUG_HEIGHT = 0.05  # above a head
_NAMEPLATE_REACH = 0.035  # beyond the shell


def estimate_exchanger(exchanger: Exchanger) -> Estimate:
    whole = estimate_barrel(exchanger.service, exchanger.hardware) + estimate_ends(exchanger)
    whole += Estimate({exchanger.service.metals.shell.grade: _LUGS * whole.mass})
    return whole.of_size(_size(exchanger, whole.mass))


def estimate_barrel(service: Service, hardware: Hardware) -> Estimate:
    """All that lies between the tubesheets, and the work on the tubes' ends."""
    bundle, baffles, shell = hardware.bundle, hardware.baffles, hardware.casing.shell.wall
    tubes, rods = bundle.field.count, bundle.rods
    rod = math.pi * (rods.thread**2 / 4e6 + (rods.spacer_diameter - rods.spacer_wall) * rods.spacer_wall)
    cage = baffles.count * bundle.baffle_area * baffles.thickness + len(rods.centres) * rod * baffles.length
    masses = _by_grade(
        (service.metals.tubes.grade, tubes * mass_per_metre(hardware.tube) * baffles.length),
        (shell.material.grade, mass_per_metre(shell) * baffles.length),
        (shell.material.grade if shell.material.kind == "austenitic" else _STRUCTURAL, shell.material.density * cage),
    )
    joints = 2 * tubes * math.pi * bundle.tube_diameter if welded_tubes(service) else 0.0
    holes = 2 * tubes + round(baffles.count * (tubes - bundle.window_tubes))
    return Estimate(masses, 0.0, holes, joints + (baffles.length if shell.form == "plate" else 0.0))


def estimate_ends(exchanger: Exchanger) -> Estimate:
    """Tubesheets, heads, nozzles and saddles, which hardly change with the length."""
    hardware, metals, sheet = exchanger.hardware, exchanger.service.metals, exchanger.tubesheet.thickness
    bundle, shell = hardware.bundle, hardware.casing.shell
    body, steel = shell.body_flange, material(_STRUCTURAL).density
    drilled = body.diameter**2 - bundle.field.count * bundle.tube_diameter**2 - body.bolt_count * body.bolt_hole**2
    saddle = supports.saddle_volume(mm(shell.wall.diameter), mm(exchanger.axis_height), mm(shell.saddle_width)) / 1e9
    ports = [(port, exchanger.shell_projection(port)) for port in (shell.inlet, shell.outlet)]
    ports += [
        (each.port, head.nozzle_length(each)) for head in (exchanger.front, exchanger.rear) for each in head.nozzles
    ]
    masses = _by_grade(
        (metals.tubesheets.grade, 2 * math.pi / 4 * drilled * sheet * metals.tubesheets.density),
        (metals.tubes.grade, bundle.field.count * mass_per_metre(hardware.tube) * 2 * sheet),
        (metals.heads.grade, _head_mass(exchanger.front) + _head_mass(exchanger.rear)),
        (_STRUCTURAL, 2 * saddle * steel),
        (BOUGHT, 2 * (flange_mass(body, exchanger.front.cylinder) + bolts_mass(body, sheet + body.thickness))),
        (BOUGHT, _SMALL_FITTINGS + sum(flange_mass(port.flange, port.wall) for port, _ in ports)),
        *((port.wall.material.grade, _neck_mass(port, reach)) for port, reach in ports),
    )
    seams = math.pi * (6 * shell.wall.diameter + 2 * sum(port.wall.diameter for port, _ in ports))
    return Estimate(masses, 0.0, 2 * body.bolt_count, seams)


def overhang(exchanger: Exchanger, head: Head) -> float:
    """A head ends this far from the shell-side face of its tubesheet."""
    return exchanger.tubesheet.thickness + GASKET_THICKNESS + head.length


def _size(exchanger: Exchanger, mass: float) -> Size:
    shell, heads = exchanger.hardware.casing.shell, (exchanger.front, exchanger.rear)
    radius, lug = shell.wall.diameter / 2, supports.lug_for(1.1 * mass, shell.wall.material)
    tops = [shell.body_flange.diameter / 2, radius + exchanger.shell_projection(shell.outlet)]
    tops += [radius + sum(supports.lug_outline(lug)) / 1000, heads[0].cylinder.diameter / 2 + _PLUG_HEIGHT]
    tops += [
        head.cylinder.diameter / 2 + head.nozzle_length(each)
        for head in heads
        for each in head.nozzles
        if each.position == "top"
    ]
    length = exchanger.hardware.baffles.length + sum(overhang(exchanger, head) for head in heads)
    return Size.of(length, overall_width(exchanger), exchanger.axis_height + max(tops))


def overall_width(exchanger: Exchanger) -> float:
    shell = exchanger.hardware.casing.shell
    beside = shell.wall.diameter + 2 * max(_NAMEPLATE_REACH, BELLOWS_HEIGHT)
    flanges = shell.body_flange, shell.inlet.flange, exchanger.hardware.casing.channel.outlet.flange
    return max(beside, supports.base_length(mm(shell.wall.diameter)) / 1000, *(each.diameter for each in flanges))


def _by_grade(*entries: tuple[str, float]) -> dict[str, float]:
    masses: dict[str, float] = defaultdict(float)
    for grade, mass in entries:
        masses[grade] += mass
    return dict(masses)


def mass_per_metre(wall: Wall) -> float:
    return math.pi * (wall.diameter - wall.thickness) * wall.thickness * wall.material.density


def flange_mass(size: FlangeSize, pipe: Wall) -> float:
    """A weld-neck flange, with its hub taken as a cone."""
    disc = (size.diameter**2 - pipe.bore**2 - size.bolt_count * size.bolt_hole**2) * size.thickness
    disc -= (size.diameter**2 - size.face_diameter**2) * size.face_height
    hub = ((0.45 * size.hub_diameter + 0.55 * size.pipe_diameter) ** 2 - pipe.bore**2) * (size.height - size.thickness)
    return math.pi / 4 * (disc + hub) * pipe.material.density


def bolts_mass(size: FlangeSize, grip: float) -> float:
    """Head, nut and washers weigh as much as five more diameters of shank."""
    shank = size.bolt.length_for(grip) + 5 * size.bolt.diameter
    return size.bolt_count * math.pi / 4 * size.bolt.diameter**2 * shank * material(_STRUCTURAL).density


def _neck_mass(port: Port, reach: float) -> float:
    return mass_per_metre(port.wall) * (reach - port.flange.height)


def _head_mass(head: Head) -> float:
    end = head.end
    area = math.pi / 4 * end.diameter**2
    if head.kind == "dished":
        area = _DISHED_BLANK * area + math.pi * end.diameter * head.skirt
    elif head.kind == "cone":
        area = (area - head.nozzles[0].port.flow_area) / math.sin(head.cone_angle)
    chords = (math.sqrt(head.cylinder.bore**2 - 4 * height**2) for height in head.partitions)
    partitions = sum(chords) * head.partition_thickness * (head.length - head.end_depth / 3)
    return (
        mass_per_metre(head.cylinder) * head.cylinder_length
        + (area * end.thickness + partitions) * end.material.density
    )
