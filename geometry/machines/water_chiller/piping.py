"""The lines of the chiller that are more than one spool, and the joints between its items."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc.base.units import mm
from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.skid import NIPPLE, TRAIN, Fitting
from calc.standards.flanges import FlangeSize
from calc.standards.pipes import PipeSize
from geometry.assembly.markup import KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components import pipework
from geometry.components.flange import GASKET, add_flanged_joint, weld_neck_flange
from geometry.components.pipework import Port, Spool
from geometry.machines.water_chiller.bought import fitting
from geometry.shapes.placement import MINUS_Y, MINUS_Z, Placement, Vector, X, as_vector, at, unit


@dataclass(frozen=True)
class End:
    """Where a spool is welded to the item `code`."""

    code: str
    port: Port


def join(
    assembly: Assembly, spool: Spool, start: End, corners: Sequence[Vector], end: End, *, on_site: bool = False
) -> None:
    route = [start.port.point, *corners, end.port.point]
    pipework.add_spool(assembly, spool, route)
    for other in (start, end):
        pipework.add_butt_weld(assembly, (spool.code, other.code), spool.size, other.port)
        assembly.welds[-1] = replace(assembly.welds[-1], on_site=on_site)


def mate_flange(assembly: Assembly, code: str, flange: FlangeSize, size: PipeSize, face: Placement) -> End:
    """Bolts a flange to the gasket face `face`, and returns its weld end."""
    add_flanged_joint(assembly, flange, face)
    assembly.add(weld_neck_flange(code, flange, mm(size.wall)), face @ at(z=GASKET, z_axis=MINUS_Z))
    return End(code, Port(face.point((0, 0, GASKET + mm(flange.height))), face.direction((0, 0, 1))))


def add_fitting(assembly: Assembly, kind: Fitting, code: str, tag: str, size: PipeSize, onto: End) -> End:
    """Welds it straight on to an open end, with any stem towards the front."""
    along = unit(onto.port.direction)
    assembly.add(fitting(kind, code, tag, size), at(*onto.port.point, z_axis=MINUS_Y, x_axis=along))
    pipework.add_butt_weld(assembly, (code, onto.code), size, onto.port)
    return End(code, Port(onto.port.ahead(kind.length(size)), as_vector(along)))


def valve_train(chiller: Chiller, code: str) -> Assembly:
    """It runs along x from 0, from the receiver's stop valve to the expansion valve."""
    size, assembly = chiller.lines.liquid.size, Assembly(code, "Liquid valve train")
    nipple = pipework.straight(f"{code}.1", "Pipe nipple", size, NIPPLE, pipework.LIQUID)
    x = 0.0
    for tag, kind in TRAIN.items():
        outlet = chiller.expanded_line.size if kind is Fitting.EXPANSION_VALVE else size
        if x:
            assembly.add(nipple, at(x, z_axis=X))
            pipework.add_butt_weld(assembly, (nipple.code, assembly.children[-2].item.code), size, Port((x, 0, 0), X))
            pipework.add_butt_weld(assembly, (nipple.code, tag), size, Port((x + NIPPLE, 0, 0), X))
            assembly.dimensions.append(KeyDimension((x, 0, 0), (x + NIPPLE, 0, 0), "x"))
            x += NIPPLE
        assembly.add(fitting(kind, tag, tag, size, outlet), at(x))
        x += kind.length(size)
    assembly.notes += [
        "The flow is from the stop valve to the expansion valve. Take out seals and cores before welding.",
        pipework.LINE_WELDS,
    ]
    return assembly
