"""The dry-expansion evaporator: the shell-and-tube exchanger with refrigerant in its heads."""

from calc.machines.dx_evaporator.rating import Evaporator
from calc.machines.dx_evaporator.spec import DxEvaporatorDesign
from calc.record import Calculation, Record
from geometry.assembly.tree import Assembly
from geometry.components.exchanger.unit import Unit, exchanger_unit
from geometry.components.pressure_marking import Row, degrees


def assemble(calculation: Calculation[DxEvaporatorDesign, Evaporator]) -> Assembly:
    return evaporator_unit(calculation.machine, calculation.record, "").assembly


def evaporator_unit(evaporator: Evaporator, record: Record, code: str, axis_height: float | None = None) -> Unit:
    stream, water = evaporator.service.stream, evaporator.service.water
    rows: list[Row] = [
        ("Duty, kW", round(stream.duty / 1000, 1)),
        (
            "Inlet / outlet, °C",
            degrees(water.inlet, water.outlet),
            degrees(stream.inlet.temperature, stream.outlet.temperature),
        ),
    ]
    measured = Record()
    unit = exchanger_unit(
        evaporator.exchanger,
        measured,
        code,
        "Evaporator",
        axis_height=axis_height,
        vented_heads=False,
        dry_tubes=True,
        data=rows,
    )
    record.include(measured, "Evaporator")
    unit.assembly.notes.append(
        "Use gaskets that the maker approves for the refrigerant and its oil. Insulate vapour-tight after testing."
    )
    return unit
