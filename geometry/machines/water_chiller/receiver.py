"""The liquid receiver. Its shell runs along x from 0, about the axis; every nozzle is on top."""

import math
from dataclasses import dataclass

from calc.base.units import mm
from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.receiver import Receiver
from calc.record import Record
from geometry.assembly.markup import CuttingPlane, KeyDimension
from geometry.assembly.tree import Assembly
from geometry.components import pressure_marking as marking
from geometry.components.exchanger import measures
from geometry.components.exchanger.cylinder import cylinder
from geometry.components.exchanger.fittings import PRESSURE_WELDS
from geometry.components.nameplate import add_nameplate
from geometry.components.nozzle import Host, Service, butt_weld
from geometry.components.pipework import Port, add_stub, declare_weld_end, hole_for, port_of
from geometry.components.saddle import add_saddle, saddle
from geometry.parts.part import Bevel, Material
from geometry.parts.pipe import Opening
from geometry.parts.turned import DishedEnd
from geometry.shapes.note import verbatim
from geometry.shapes.placement import MINUS_X, MINUS_Y, X, Y, Z, at

_NAME = "Liquid receiver"


@dataclass(frozen=True)
class ReceiverModel:
    assembly: Assembly
    axis_height: float
    supports: tuple[float, float]

    @property
    def inlet(self) -> Port:
        return port_of(self.assembly, "N1")

    @property
    def outlet(self) -> Port:
        return port_of(self.assembly, "N2")

    @property
    def relief(self) -> Port:
        return port_of(self.assembly, "N3")


def receiver_model(chiller: Chiller, record: Record, code: str) -> ReceiverModel:
    receiver, assembly = chiller.receiver, Assembly(code, _NAME)
    diameter, length, offset = mm(receiver.shell.diameter), mm(receiver.length), mm(receiver.nozzle_offset)
    openings = (
        Opening(hole_for(receiver.nozzle), offset, 0, 2, length - 2 * offset),
        Opening(hole_for(receiver.relief_valve.inlet), length / 2),
    )
    shell = cylinder(f"{code}1", "Receiver shell", receiver.shell, length, openings, seam=70)
    end = DishedEnd(
        code=f"{code}2",
        name="Dished end",
        material=Material.of(receiver.end.material.grade),
        standard="DIN 28011",
        diameter=diameter,
        wall=mm(receiver.end.thickness),
        crown_radius=diameter,
        knuckle_radius=round(diameter / 10, 1),
        skirt=mm(receiver.skirt),
        bevel=Bevel(),
    )
    assembly.add(shell, at(z_axis=X, x_axis=Z))
    for seat in (at(z_axis=MINUS_X), at(length, z_axis=X)):
        assembly.add(end, seat)
        assembly.welds.append(butt_weld((shell.code, end.code), seat, diameter, min(shell.wall, end.wall)))
    _add_nozzles(assembly, receiver, Host(shell.code, shell.wall, diameter))
    height, width = mm(receiver.axis_height), mm(receiver.saddle_width)
    inset = mm(receiver.supports[0])
    support = saddle(f"{code}6", diameter, height, width, shell.material)
    for x in (inset, length - inset):
        add_saddle(assembly, support, at(x), shell.code)
    model = ReceiverModel(assembly, height, (inset, length - inset))
    _mark_up(model, chiller, shell.code)
    record.agrees("Receiver, volume", 1e-9 * (measures.cavity(shell) + 2 * measures.cavity(end)), receiver.volume, 0.02)
    return model


def _add_nozzles(assembly: Assembly, receiver: Receiver, host: Host) -> None:
    code, size, radius, bore = assembly.code, receiver.nozzle, host.diameter / 2, mm(receiver.shell.bore)
    length, offset, projection = mm(receiver.length), mm(receiver.nozzle_offset), mm(receiver.nozzle_reach) - radius
    # The dip tube ends a quarter of its diameter clear of the bottom, so that it draws as freely as its bore.
    dip = math.floor((bore + math.sqrt(bore**2 - mm(size.diameter) ** 2)) / 2 - mm(size.diameter) / 4 - 3)
    for number, pipe_size, x, inward, service in (
        (3, size, length - offset, 0, Service("N1", "Liquid inlet", "in")),
        (4, size, offset, dip, Service("N2", "Liquid outlet, dip tube", "out")),
        (5, receiver.relief_valve.inlet, length / 2, 0, Service("N3", "Relief valve")),
    ):
        port = add_stub(assembly, f"{code}{number}", pipe_size, projection, host, at(x, 0, radius), inward)
        declare_weld_end(assembly, service, pipe_size, port)


def _mark_up(model: ReceiverModel, chiller: Chiller, shell: str) -> None:
    assembly, receiver, floor = model.assembly, chiller.receiver, -model.axis_height
    diameter, length = mm(receiver.shell.diameter), mm(receiver.length)
    side = marking.Side(
        "Refrigerant", chiller.cycle.refrigerant.name, receiver.chamber, receiver.test_pressure, receiver.volume
    )
    rows: list[marking.Row] = [("PED category", verbatim(chiller.receiver_category))]
    add_nameplate(
        assembly,
        marking.nameplate_text(_NAME, [side], rows),
        at(length / 2, -diameter / 2, z_axis=MINUS_Y),
        code=f"{assembly.code}7",
        host=shell,
        material=Material.of(receiver.shell.material.grade),
        host_diameter=diameter,
        datum=(0, -diameter / 2, 0),
    )
    seam, (front, rear) = (0, 0, diameter / 2), model.supports
    assembly.dimensions += [
        *(KeyDimension(seam, port.point, "x") for port in (model.outlet, model.relief, model.inlet)),
        KeyDimension((0, 0, -diameter / 2), (front, 0, floor), "x"),
        KeyDimension((front, 0, floor), (rear, 0, floor), "x"),
        KeyDimension((rear, 0, floor), (length, 0, 0), "z"),
        KeyDimension((length, 0, 0), model.inlet.point, "z"),
    ]
    assembly.sections.append(CuttingPlane((0, 0, 0), Y))
    assembly.notes += [
        PRESSURE_WELDS,
        marking.pressure_test_note(receiver.test_pressure),
    ]
