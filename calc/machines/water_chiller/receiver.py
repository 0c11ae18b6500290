"""The horizontal liquid receiver, large enough to take the whole charge."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import mm
from calc.components.refrigeration.lines import LINE_STEEL, Line, pipe_mass, size_line
from calc.components.refrigeration.refrigerant import Refrigerant
from calc.components.refrigeration.relief import ReliefValve, choose_relief_valve, fire_demand
from calc.components.supports import saddle_volume
from calc.machines.water_chiller.spec import ReceiverKeys
from calc.record import Record
from calc.standards.materials import Form, material
from calc.standards.pipes import PipeSize, pipe
from calc.strength.en13445 import parts
from calc.strength.en13445.parts import Chamber, Wall

# These are our own rules.
SEAL = 0.15  # share of the volume that stays liquid in operation, to cover the dip tube
_SIZED_FILL = 0.8
_SHELLS = (200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000)
_LARGEST_PIPE_SHELL = 500
_SLENDERNESS = 4.0
_LEAST_STUB_WALL = 0.0032  # it carries the valve and the thrust of its jet
_PLATE = "P265GH"


@dataclass(frozen=True)
class Vessel:
    dn: int
    shell: Wall
    end: Wall
    nozzle: PipeSize
    length: float  # of the shell
    chamber: Chamber

    @property
    def skirt(self) -> float:
        return round_up(max(3.5 * self.end.thickness, 0.02), 0.005)

    @property
    def end_volume(self) -> float:
        return math.pi / 4 * self.end.bore**2 * self.skirt + 0.1 * self.end.bore**3  # DIN 28011

    @property
    def volume(self) -> float:
        return math.pi / 4 * self.shell.bore**2 * self.length + 2 * self.end_volume

    @property
    def surface(self) -> float:
        return math.pi * self.shell.diameter * (self.length + 2 * self.skirt) + 2 * self.shell.diameter**2

    @property
    def nozzle_offset(self) -> float:
        """The nozzles stand this far from each end of the shell, clear of its seam."""
        return round_up(
            self.nozzle.diameter / 2 + max(math.sqrt(self.shell.diameter * self.shell.thickness), 0.06), 0.01
        )

    @property
    def end_depth(self) -> float:
        """A dished end to DIN 28011 reaches this far beyond the shell."""
        crown, knuckle, wall = self.shell.diameter, round(self.shell.diameter / 10, 4), self.end.thickness
        return self.skirt + crown + wall - math.sqrt((crown - knuckle) ** 2 - (crown / 2 - wall - knuckle) ** 2)

    @property
    def axis_height(self) -> float:
        return round_up(self.shell.diameter / 2 + 0.1, 0.01)

    @property
    def nozzle_reach(self) -> float:
        """The nozzles end this far above the axis."""
        return round_up(self.shell.diameter / 2 + 0.09, 0.01)

    @property
    def saddle_width(self) -> float:
        return round_up(max(0.08, 0.2 * self.shell.diameter), 0.02)

    @property
    def supports(self) -> tuple[float, float]:
        inset = round_up(self.saddle_width / 2 + 0.06, 0.01)
        return inset, self.length - inset

    @property
    def mass(self) -> float:
        shell = math.pi * (self.shell.diameter - self.shell.thickness) * self.shell.thickness * self.length
        ends = (self.surface - math.pi * self.shell.diameter * self.length) * self.end.thickness
        saddles = 2e-9 * saddle_volume(mm(self.shell.diameter), mm(self.axis_height), mm(self.saddle_width))
        return (shell + ends + saddles) * self.shell.material.density + pipe_mass(self.nozzle, 2 * self.nozzle_reach)

    @property
    def shortest(self) -> float:
        return round_up(max(2 * self.nozzle_offset + self.nozzle.diameter + 0.3, 0.6), 0.05)

    @property
    def test_pressure(self) -> float:
        strengths = (wall.strength(self.chamber) for wall in (self.shell, self.end))
        return parts.hydrotest_pressure(self.chamber.pressure, strengths)


@dataclass(frozen=True)
class Receiver(Vessel):
    relief_valve: ReliefValve  # for a fire


def design_receiver(keys: ReceiverKeys, refrigerant: Refrigerant, liquid: Line, to_hold: float) -> Receiver:
    """`to_hold` is the volume of liquid that the rest of the circuit sends it when pumped down."""
    needed = to_hold / (_SIZED_FILL - SEAL)
    sizes = [pipe(keys.shell_dn, "receiver.shell_dn")] if keys.shell_dn else [pipe(dn) for dn in _SHELLS]
    fitting = [size for size in sizes if size.diameter >= 2.5 * liquid.size.diameter]
    if not fitting:
        raise DesignError(
            f"The receiver is too narrow for its nozzles DN {liquid.size.dn}.",
            key="receiver.shell_dn",
            remedy="Give a larger one, or leave it out.",
        )
    for size in fitting:
        bare = _of_diameter(size, liquid)
        length = (needed - 2 * bare.end_volume) / (math.pi / 4 * bare.shell.bore**2)
        if length <= (keys.length or _SLENDERNESS * size.diameter):
            break
    if keys.length and keys.length < bare.shortest:
        remedy = f"Give at least {mm(bare.shortest):g} mm."
        raise DesignError("The receiver has no room for its nozzles.", key="receiver.length", remedy=remedy)
    length = keys.length or min(max(round_up(length, 0.05), bare.shortest), 6.0)
    return _with_relief_stub(replace(bare, length=length), refrigerant)


def _with_relief_stub(vessel: Vessel, refrigerant: Refrigerant) -> Receiver:
    """The valve follows from the surface. Its opening can then ask for a heavier stub, or a heavier shell."""
    chamber, shell = vessel.chamber, vessel.shell
    valve = choose_relief_valve(fire_demand(refrigerant, chamber, vessel.surface), least_dn=20)
    plain = size_line(0, 0, chamber, valve.inlet.dn).wall
    plain = replace(plain, thickness=max(plain.thickness, _LEAST_STUB_WALL))

    def stub_in(thickness: float) -> Wall | None:
        return parts.reinforced_nozzle(replace(shell, thickness=thickness), plain, chamber)

    stock = parts.stock_thicknesses(shell.material, shell.form, shell.thickness)
    thickness = parts.thinnest(stock, lambda wall: stub_in(wall) is not None, "receiver", chamber)
    inlet = valve.inlet.with_wall((stub_in(thickness) or plain).thickness)
    shell, valve = replace(shell, thickness=thickness), replace(valve, inlet=inlet)
    return Receiver(vessel.dn, shell, vessel.end, vessel.nozzle, vessel.length, chamber, valve)


@lru_cache(maxsize=64)
def _of_diameter(size: PipeSize, liquid: Line) -> Vessel:
    chamber, steel = liquid.chamber, material(_PLATE, liquid.chamber.key)
    form: Form = "tube" if size.dn <= _LARGEST_PIPE_SHELL else "plate"

    def nozzle_in(thickness: float) -> Wall | None:
        shell = Wall(steel, form, size.diameter, thickness)
        holds = thickness >= parts.cylinder_needs(shell, chamber)
        return parts.reinforced_nozzle(shell, liquid.wall, chamber) if holds else None

    stock = parts.stock_thicknesses(steel, form, min(size.wall, 0.008))
    thickness = parts.thinnest(stock, lambda wall: nozzle_in(wall) is not None, "receiver", chamber)
    nozzle = liquid.size.with_wall((nozzle_in(thickness) or liquid.wall).thickness)
    end = parts.choose_dished_end(steel, size.diameter, chamber, thickness - 0.0012)
    return Vessel(size.dn, Wall(steel, form, size.diameter, thickness), end, nozzle, 0.0, chamber)


def check_receiver(record: Record, receiver: Receiver) -> None:
    parts.check_cylinder(record, "Receiver shell", receiver.shell, receiver.chamber)
    parts.check_dished_end(record, "Receiver end", receiver.end, receiver.chamber)
    for name, size in (("Receiver nozzle", receiver.nozzle), ("Receiver, stub for RV1", receiver.relief_valve.inlet)):
        wall = Wall(material(LINE_STEEL), "tube", size.diameter, size.wall)
        parts.check_cylinder(record, name, wall, receiver.chamber)
        parts.check_opening(record, name, receiver.shell, wall, receiver.chamber)
