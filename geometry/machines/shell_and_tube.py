"""A shell-and-tube exchanger as a machine of its own."""

from calc.machines.shell_and_tube.design import ShellAndTube
from calc.machines.shell_and_tube.spec import ShellAndTubeDesign
from calc.record import Calculation
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.unit import elbow_notes, exchanger_unit


def assemble(calculation: Calculation[ShellAndTubeDesign, ShellAndTube]) -> Assembly:
    machine = calculation.machine
    duty = ("Duty, kW", round(machine.rating.duty / 1e3, 1))
    root = exchanger_unit(machine.exchanger, calculation.record, data=[duty]).assembly
    root.notes += elbow_notes(machine.exchanger)
    return root
