"""The chiller's record: its exchangers' own, and what belongs to the circuit."""

from dataclasses import replace

from calc.base.units import to_si
from calc.components.refrigeration import relief
from calc.components.refrigeration.cycle import celsius, record_cycle
from calc.components.refrigeration.design_pressures import record_design_pressures
from calc.components.refrigeration.lines import Line, check_branch, check_collector
from calc.components.refrigeration.report import chamber_text, data_sheet
from calc.components.refrigeration.sizing import Margins
from calc.machines.air_condenser import rating as coil_rating
from calc.machines.air_condenser import report as air_cooled
from calc.machines.dx_evaporator import rating as evaporator_rating
from calc.machines.dx_evaporator.report import record_evaporator
from calc.machines.plate_condenser import report as plated
from calc.machines.water_chiller.compressors import record_compressors
from calc.machines.water_chiller.equipment import equipment, expansion_pressure
from calc.machines.water_chiller.rating import Chiller
from calc.machines.water_chiller.receiver import check_receiver
from calc.machines.water_chiller.skid import FRAME_STEEL, Frame
from calc.record import Record, Table
from calc.standards.materials import material
from calc.strength.en13445.parts import check_cylinder
from calc.strength.lifting import check_lifting_hole
from calc.strength.steelwork import check_bending, lifted_frame_stress

# These are our own rules.
_GREATEST_FILL = 0.9
_FILL_SOURCE = "Whole charge as liquid, with a cushion of vapour left"
_LEAST_VALVE_PRESSURE = 1e5
_OIL_RISER_VELOCITY = 5.0
_NOT_CHECKED = (
    "Start-up, control, and the performance of real compressors: order them by the equipment schedule.",
    "Pressure loss, flexibility, vibration and supports of the lines. Oil return at part load.",
    "Outlet pipes and changeover valves of the relief valves. Liquid trapped between closed valves.",
    "Charge limits and siting to EN 378-1 and -3, rules on fluorinated gases, and the electrical equipment.",
    "Whether the subcooling survives the receiver, in which liquid meets its vapour.",
    "A level indicator on the receiver, which EN 378-2 asks for with larger charges. None is drawn.",
    "Sensing lines, wiring and insulation: they are named but not modelled.",
)


def record_chiller(chiller: Chiller, margins: Margins) -> Record:
    record = Record()
    record.data_sheets.append(_data_sheet(chiller))
    record_cycle(record, chiller.cycle, chiller.flow)
    if mode := chiller.recovery_cycle:
        record_cycle(record, mode, chiller.duty / mode.cooling, "Cycle while recovering heat")
    record_compressors(record, chiller.compressors)
    record_design_pressures(record, chiller.pressures)
    record_evaporator(record, chiller.evaporator, margins)
    air_cooled.record_condenser(record, chiller.condenser, margins)
    if chiller.recovery:
        plated.record_condenser(record, chiller.recovery, margins)
        _record_recovery_mode(record, chiller)
    _record_lines(record, chiller)
    _record_charge(record, chiller)
    _record_relief(record, chiller)
    rows = tuple((item.tag, item.name, str(item.count), item.size, item.duty) for item in equipment(chiller))
    record.data_sheets.append(Table("Equipment schedule", ("Tag", "Item", "Number", "Size", "Duty of each"), rows))
    record.description += _description(chiller)
    record.not_checked += _NOT_CHECKED
    record.assumptions.append(
        "Bought items are modelled as envelopes of a typical size; fit the lines to the real ones."
    )
    _warn(record, chiller)
    return record


def check_frame(record: Record, frame: Frame, carried: float, own: float) -> None:
    """Takes the masses of the machines and of the frame as they are measured on the model."""
    steel, deck = material(FRAME_STEEL), frame.deck
    record.begin("Base frame")
    lifted = lifted_frame_stress(steel, frame.beam, deck.length / 1000, carried)
    check_bending(record, "Base frame: bending when lifted", steel, lifted)
    check_bending(record, "Base frame: bending of a bearer", steel, deck.bearer_moment / frame.bearer.section_modulus)
    check_lifting_hole(record, "Base frame, one of two diagonal lugs", frame.lug, (carried + own) / 2)


def check_charge(record: Record, chiller: Chiller, volume: float) -> None:
    """The volume of the liquid lines in the model takes the place of their allowance."""
    laid = volume * chiller.cycle.liquid.density
    record.begin("Charge: the model")
    record.step("Liquid in the lines as laid", "m", "V ρ", laid, "kg", "Measured on the model")
    fill = chiller.receiver_fill(laid - chiller.holdings["Liquid lines"])
    record.at_most("Receiver: fill with the lines as laid", fill, _GREATEST_FILL, "%", _FILL_SOURCE)


def _record_recovery_mode(record: Record, chiller: Chiller) -> None:
    """The other two exchangers have their overdesign without heat recovery."""
    mode, plates, evaporator, condenser = (
        chiller.recovery_cycle,
        chiller.recovery,
        chiller.evaporator,
        chiller.condenser,
    )
    assert mode and plates
    stream, method = plates.service.stream, "Zone method"
    record.begin("The other exchangers while recovering heat")
    boiling = evaporator_rating.rate(
        evaporator.exchanger.hardware, mode.boiling_stream(stream.flow), evaporator.service.water
    )
    ratios = {
        "evaporator": record.step("Evaporator: surface over need", "A / A_n", "", boiling.surface_ratio, "", method)
    }
    rest = replace(
        mode.condensing_stream(stream.flow),
        pressure=stream.far_pressure(plates.rating.refrigerant_loss),
        inlet_enthalpy=stream.outlet_enthalpy,
    )
    if (
        record.step("Heat left for the coils", "Q_a", "Q_c - Q_r", rest.duty, "kW", "Energy balance")
        > 1e-3 * stream.duty
    ):
        ratio = coil_rating.rate(condenser.coil, rest, condenser.air).surface_ratio
        ratios["air-cooled condenser"] = record.step("Coils: surface over need", "A / A_n", "", ratio, "", method)
    for name, ratio in ratios.items():
        if ratio < 1:
            record.warn(
                f"While heat is recovered, the {name} has only {ratio:.0%} of the surface for its stated temperature."
            )
    record.assumptions.append(
        "While heat is recovered, the fans are slowed to hold the condensing temperature. At other times the hot gas "
        "still passes the plates, and the coils are rated with the pressure that it loses there."
    )


def _line_cells(line: Line) -> tuple[str, ...]:
    flow, pressure = f"{line.volume_flow * 3600:.1f}", f"{line.chamber.pressure / 1e5:g}"
    return f"DN {line.size.dn}", line.size.label, flow, f"{line.velocity:.2f}", pressure


def _record_lines(record: Record, chiller: Chiller) -> None:
    record.begin("Lines")
    lines = {
        "Suction": chiller.lines.suction,
        "Discharge": chiller.lines.discharge,
        "Liquid": chiller.lines.liquid,
        "Evaporator feed": chiller.expanded_line,
    }
    rows: list[tuple[str, ...]] = []
    for name, line in lines.items():
        record.step(
            f"{name} line, DN {line.size.dn}: velocity", "w", "4 m / (π ρ d^2)", line.velocity, "m/s", "Continuity"
        )
        check_cylinder(record, f"{name} line", line.wall, line.chamber)
        rows.append((name, *_line_cells(line), chiller.line_category(line)))
    waters = {"Chilled water": chiller.evaporator.water_line}
    waters |= {"Hot water": chiller.recovery.ports.water} if chiller.recovery else {}
    rows += [(name, *_line_cells(line), "on site") for name, line in waters.items()]
    check_collector(record, "Suction manifold", chiller.suction)
    check_collector(record, "Discharge manifold", chiller.discharge)
    left = expansion_pressure(chiller)
    record.at_least("Expansion valve: pressure difference", left, _LEAST_VALVE_PRESSURE, "bar", "Usual least value")
    header = ("Line", "Size", "Pipe, mm", "Flow, m³/h", "Velocity, m/s", "PS, bar", "PED category")
    record.data_sheets.append(Table("Lines", header, tuple(rows)))


def _record_charge(record: Record, chiller: Chiller) -> None:
    record.begin("Charge and receiver")
    for name, mass in chiller.holdings.items():
        method = "Allowance for their length" if name.endswith("lines") else "Zivi's void fraction"
        record.step(f"{name}: refrigerant held", "m", "V ρ", mass, "kg", method)
    record.step("Charge, with the receiver's seal of liquid", "m_R", "Σ m", chiller.charge, "kg", "Estimate")
    record.step("Volume of the receiver", "V", "", chiller.receiver.volume, "l", "From the dimensions")
    record.at_most("Receiver: fill when pumped down", chiller.receiver_fill(), _GREATEST_FILL, "%", _FILL_SOURCE)
    check_receiver(record, chiller.receiver)


def _record_relief(record: Record, chiller: Chiller) -> None:
    record.begin("Relief valves: RV1 on the receiver, RV2 on the suction line, RV3 on the oil separator")
    for tag, valve in chiller.relief_valves.items():
        relief.check_relief_valve(record, tag, valve)
    relief.warn_near_critical(record, chiller.cycle.refrigerant, chiller.relief_valves)
    check_branch(record, "Suction line at RV2", chiller.suction_tapping)
    record.assumptions.append(relief.ASSUMPTION)


def _warn(record: Record, chiller: Chiller) -> None:
    refrigerant, lines = chiller.cycle.refrigerant, chiller.lines
    if refrigerant.is_flammable:
        hazard = "toxic and flammable" if refrigerant.safety_class[0] == "B" else "flammable"
        record.warn(
            f"{refrigerant.name} is {hazard} (class {refrigerant.safety_class}). "
            f"The charge of {chiller.charge:.0f} kg needs a risk assessment to EN 378."
        )
    if lines.suction.velocity < _OIL_RISER_VELOCITY:
        record.warn(f"At {lines.suction.velocity:.1f} m/s the suction line may not lift oil. Give a smaller size.")
    for name, line, usual in (
        ("suction", lines.suction, refrigerant.suction),
        ("discharge", lines.discharge, refrigerant.discharge),
        ("liquid", lines.liquid, 1.2),
    ):
        if line.velocity > 1.25 * usual:
            record.warn(f"The {name} line runs at {line.velocity:.1f} m/s; up to {usual:g} m/s is usual.")
    if chiller.pressures.coldest < to_si(-10.01, "°C"):
        record.warn(
            f"The low-side lines reach {celsius(chiller.pressures.coldest)}. Their P235GH is tabulated to -10 °C: "
            "confirm its toughness to EN 13445-2 Annex B, or order P215NL."
        )


def _data_sheet(chiller: Chiller) -> Table:
    cycle, refrigerant, receiver = chiller.cycle, chiller.cycle.refrigerant, chiller.receiver
    power, warming, pressures = chiller.flow * cycle.work, chiller.charge * refrigerant.gwp / 1000, chiller.pressures
    return data_sheet(
        "Water chiller",
        {
            "Cooling duty": f"{chiller.duty / 1000:.1f} kW",
            "Refrigerant": f"{refrigerant.name}, class {refrigerant.safety_class}, fluid group {refrigerant.ped_group}",
            "Charge, estimated": f"{chiller.charge:.0f} kg, {warming:.1f} t CO₂ equivalent",
            "Evaporating / condensing": f"{celsius(cycle.evaporating)} / {celsius(cycle.condensing)}",
            "Compressors": f"{chiller.compressors.count}, together {power / 1000:.1f} kW",
            "Fans, shaft power": f"{chiller.condenser.fan_power / 1000:.1f} kW",
            "COP without / with fans": f"{cycle.cop:.2f} / {chiller.duty / (power + chiller.condenser.fan_power):.2f}",
            "PS, low / high side": f"{pressures.low.pressure / 1e5:g} / {pressures.high.pressure / 1e5:g} bar",
            "Receiver": chamber_text(receiver.chamber, receiver.test_pressure, receiver.volume)
            + f", category {chiller.receiver_category}",
            "PED category of the assembly": chiller.category,
        },
    )


def _description(chiller: Chiller) -> list[str]:
    count, coils = chiller.compressors.count, chiller.condenser.coil.count
    plates = " and a plate condenser that heats water" if chiller.recovery else ""
    return [
        f"A single-circuit chiller of {chiller.duty / 1000:g} kW on {chiller.cycle.refrigerant.name}. A base frame "
        f"carries the dry-expansion evaporator, {count} compressor{'s' * (count > 1)}, the oil separator, the "
        f"receiver{plates}. The air-cooled condenser, of {coils} coil{'s' * (coils > 1)}, stands behind it and is "
        "joined to it on site by two lines.",
        "Liquid leaves the receiver by a dip tube. It passes a stop valve, a filter-drier, a sight glass and a "
        "solenoid valve on its way to the expansion valve. The receiver takes the whole charge, so that the circuit "
        "can be opened for service.",
    ]
