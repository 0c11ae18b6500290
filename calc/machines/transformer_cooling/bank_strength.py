"""Walls and sections of a radiator bank, chosen for its pressure and its weight, and their checks."""

import math
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise

from calc.base.errors import DesignError
from calc.base.rounding import round_up
from calc.base.units import GRAVITY, mm
from calc.machines.transformer_cooling import bank as layout
from calc.machines.transformer_cooling import panel
from calc.machines.transformer_cooling.bank import Bank, FanRow, HollowSection
from calc.machines.transformer_cooling.panel import PanelRadiator
from calc.machines.transformer_cooling.radiators import PLATE_PERIMETER
from calc.machines.transformer_cooling.spec import Radiators
from calc.record import Record
from calc.standards.channels import Channel, channels
from calc.standards.flanges import check_flange, flange_for
from calc.standards.materials import ROOM_TEMPERATURE, material
from calc.standards.pipes import PipeSize, pipe, pipe_walls
from calc.strength.en13445 import parts
from calc.strength.en13445.parts import Chamber, Wall
from calc.strength.lifting import LiftingHole, check_lifting_hole

TUBE_GRADE = "P235GH"
PLATE_GRADE = "P265GH"
FRAME_GRADE = "S235JR"
LIGHTEST_FLANGE = 6
CROSS_BEAMS = tuple(
    HollowSection(height / 1000, 0.1, wall / 1000)
    for height, wall in ((100, 5), (150, 6), (200, 8), (250, 10), (300, 10))
)
# The figures below are our own rules.
_LOWEST_RAIL = 0.1  # the flange of a lower one has no room for the bolts
_FAN_CLEARANCE = 0.005
_THICKEST_HEADER = 0.016
_FRAME_ALLOWANCE = 1.15  # on the loads, for the frame's own weight and the valves and bolts
# The rating counts 1.07 m² for each metre of plate; the notches take up to 2.5 % of that from the shortest plates.
_SURFACE_TOLERANCE = 0.025
_VOLUME_TOLERANCE = 0.05
_BEAM = "Simply supported beam under dead load"


def _rails() -> list[Channel]:
    return [channel for channel in channels() if channel.height >= _LOWEST_RAIL]


def room_for_fans(radiators: Radiators) -> float:
    """This is the width between the rails, unless the bottom headers are lengthened."""
    outer_foot = panel.natural_outer_foot(panel.plate_groups(radiators))
    return outer_foot - panel.INNER_FOOT - _rails()[0].width - 2 * _FAN_CLEARANCE


def lay_out_bank(
    radiators: Radiators,
    count: int,
    connection: PipeSize,
    collector: PipeSize,
    chamber: Chamber,
    oil_density: float,
    row: FanRow | None,
) -> Bank:
    groups, rails = panel.plate_groups(radiators), _rails()
    radiator = PanelRadiator(groups, _sheet(chamber), pipe(panel.HEADER_DN), panel.natural_outer_foot(groups))
    bank = Bank(
        count=layout.bank_count(count),
        radiator_count=count,
        radiator=radiator,
        radiator_flange=flange_for(panel.HEADER_DN, chamber.pressure, chamber.temperature, least_pn=LIGHTEST_FLANGE),
        collector=collector,
        connection=connection,
        collector_flange=flange_for(connection.dn, chamber.pressure, chamber.temperature, least_pn=LIGHTEST_FLANGE),
        collector_end=_flat_end(collector, chamber, _opening(connection, collector)),
        header_end=0.0,
        rail=rails[0],
        cross_beam=CROSS_BEAMS[0],
        fans=row,
    )
    for rail in rails:
        bank = _with_rail(bank, rail, chamber, oil_density)
        if _rail_stress(bank, oil_density) <= _frame_allowable():
            break
    trials = [replace(bank, cross_beam=beam) for beam in CROSS_BEAMS]
    return next((trial for trial in trials if _beam_stress(trial, oil_density) <= _frame_allowable()), trials[-1])


def _with_rail(bank: Bank, rail: Channel, chamber: Chamber, oil_density: float) -> Bank:
    """The rails stand far enough apart for the fans, and the headers are thick enough to span them."""
    room = bank.fans.fan.flange_diameter + rail.width + 2 * _FAN_CLEARANCE if bank.fans else 0.0
    outer_foot = max(bank.radiator.outer_foot, round_up(panel.INNER_FOOT + room, 0.005))
    stock = pipe(panel.HEADER_DN)
    walls = [wall for wall in pipe_walls(stock.wall) if wall <= _THICKEST_HEADER]
    trials = (replace(bank.radiator, outer_foot=outer_foot, header=stock.with_wall(wall)) for wall in walls)
    allowable = _wall(stock).strength(chamber).design
    for radiator in trials:
        if _header_stress(radiator, oil_density) <= allowable:
            break
    return replace(bank, rail=rail, radiator=radiator, header_end=_flat_end(radiator.header, chamber, 0.0))


@lru_cache(maxsize=256)  # Every bank that the search lays out asks for the same few.
def _flat_end(size: PipeSize, chamber: Chamber, opening: float) -> float:
    return parts.choose_flat_end(material(PLATE_GRADE), _wall(size), chamber, opening)


def _wall(size: PipeSize) -> Wall:
    return Wall(material(TUBE_GRADE), "tube", size.diameter, size.wall)


def _opening(connection: PipeSize, collector: PipeSize) -> float:
    return connection.diameter if connection.dn < collector.dn else 0.0


@cache
def _frame_allowable() -> float:
    return material(FRAME_GRADE).strength("plate", 0.01, ROOM_TEMPERATURE).design


def _channel_stress(sheet: float, pressure: float) -> float:
    return pressure * panel.CHANNEL_WIDTH**2 / (2 * sheet**2)


def _sheet(chamber: Chamber) -> float:
    for sheet in panel.SHEETS:
        if _channel_stress(sheet, chamber.pressure) <= panel.SHEET_PROOF:
            return sheet
    most = panel.SHEET_PROOF / _channel_stress(panel.SHEETS[-1], 1e5)
    raise DesignError(
        f"Radiator plates of {mm(panel.SHEETS[-1]):g} mm hold {most:.1f} bar, and {chamber.pressure / 1e5:.3g} bar "
        "is needed.",
        key=chamber.key,
        remedy="Lower the design pressure or the pump's head, or use coolers.",
    )


def slotted_modulus(header: PipeSize) -> float:
    """A slot leaves a thin open arc of the pipe."""
    radius = (header.diameter - header.wall) / 2
    cut = header.diameter / 2 - panel.SLOT_DEPTH
    half = math.pi - math.acos(cut / radius)
    sine, centroid = math.sin(half), radius * math.sin(half) / half
    inertia = radius**3 * header.wall * (half + sine * math.cos(half) - 2 * sine**2 / half)
    return inertia / max(centroid + cut, header.diameter / 2 - centroid)


def _header_stress(radiator: PanelRadiator, oil_density: float) -> float:
    moment = GRAVITY * radiator.filled_mass(oil_density) * (radiator.outer_foot - panel.INNER_FOOT) / 8
    return moment / slotted_modulus(radiator.header)


def _longest_bay(bank: Bank) -> float:
    return max(end - start for start, end in pairwise(bank.trestles))


def _rail_load(bank: Bank, oil_density: float) -> float:
    """This is one rail's load in the longest bay, with the most fans of any bay. Each rail takes half a radiator."""
    mass = bank.radiator.filled_mass(oil_density) * _longest_bay(bank) / layout.STATION_PITCH
    if fans := bank.fans:
        mass += fans.fan.mass * max(sum(a < x < b for x in fans.centres) for a, b in pairwise(bank.trestles))
    return _FRAME_ALLOWANCE * GRAVITY * mass / 2


def _rail_stress(bank: Bank, oil_density: float) -> float:
    """A bay of one station has its whole load in the middle."""
    divisor = 4 if len(bank.stations) == 1 else 7
    return _rail_load(bank, oil_density) * _longest_bay(bank) / divisor / bank.rail.section_modulus


def _collector_load(bank: Bank, oil_density: float) -> float:
    size = bank.collector
    steel = material(TUBE_GRADE).density * math.pi * (size.diameter - size.wall) * size.wall
    return _FRAME_ALLOWANCE * GRAVITY * 2 * (steel + oil_density * size.flow_area) * _longest_bay(bank)


def _beam_stress(bank: Bank, oil_density: float) -> float:
    rails = _rail_load(bank, oil_density) * (bank.outer_rail - bank.inner_rail)
    return (rails + _collector_load(bank, oil_density) * bank.outer_rail / 2) / bank.cross_beam.section_modulus


def leg_load(bank: Bank, oil_density: float) -> float:
    return 2 * _rail_load(bank, oil_density) + _collector_load(bank, oil_density) / 2


def check_bank(bank: Bank, chamber: Chamber, oil_density: float, record: Record) -> float:
    """Returns the test pressure."""
    radiator, plate = bank.radiator, material(PLATE_GRADE)
    header, collector = _wall(radiator.header), _wall(bank.collector)
    record.begin("Strength of the oil side")
    strip, stress = "Strip clamped along both seams", _channel_stress(radiator.sheet, chamber.pressure)
    record.step("Radiator plate: bending of a channel", "σ", "P b^2 / (2 e^2)", stress, "MPa", strip)
    record.at_most("Radiator plate: bending of a channel", stress, panel.SHEET_PROOF, "MPa", strip)
    parts.check_flat_end(record, "Header end", plate, bank.header_end, header, chamber)
    parts.check_cylinder(record, "Collector", collector, chamber)
    parts.check_opening(record, "Radiator branch", collector, _wall(pipe(panel.HEADER_DN)), chamber)
    parts.check_flat_end(
        record,
        "Collector end",
        plate,
        bank.collector_end,
        collector,
        chamber,
        _opening(bank.connection, bank.collector),
    )
    check_flange(record, "Radiator flange", bank.radiator_flange, chamber.pressure, chamber.temperature)
    check_flange(record, "Collector flange", bank.collector_flange, chamber.pressure, chamber.temperature)
    test = parts.record_hydrotest(record, "Test pressure", chamber.pressure, [collector.strength(chamber)])

    record.begin("Supports")
    record.step("Radiator full of oil", "m", "", radiator.filled_mass(oil_density), "kg", "Estimate, on the high side")
    for name, formula, stress, allowable in (
        (
            "Slotted bottom header",
            "m g l / (8 W)",
            _header_stress(radiator, oil_density),
            header.strength(chamber).design,
        ),
        ("Rail", "M / W", _rail_stress(bank, oil_density), _frame_allowable()),
        ("Cross beam", "M / W", _beam_stress(bank, oil_density), _frame_allowable()),
    ):
        record.step(f"{name}: bending", "σ", formula, stress, "MPa", _BEAM)
        record.at_most(f"{name}: bending", stress, allowable, "MPa", _BEAM)
    load = record.step("Greatest load on a foundation", "F", "", leg_load(bank, oil_density), "kN", _BEAM)
    record.at_most("Leg: compression", load / layout.LEG.area, _frame_allowable(), "MPa", "Short strut under dead load")
    return round_up(test, 1e4)


@dataclass(frozen=True)
class Measured:
    """What the model of a bank hands over. Surface, oil and mass are those of one radiator."""

    surface: float
    oil_volume: float
    mass: float
    eye: LiftingHole
    collectors_mass: float
    collectors_eye: LiftingHole


def check_measured(record: Record, bank: Bank, oil_density: float, model: Measured) -> None:
    source = "Measured on the model"
    record.begin(source)
    record.step("Surface of one radiator's plates", "A", "", model.surface, "m²", source)
    record.step("Oil in one radiator", "V", "", model.oil_volume, "l", source)
    record.agrees("Radiator surface", model.surface, PLATE_PERIMETER * bank.radiator.plate_length, _SURFACE_TOLERANCE)
    record.agrees("Oil in a radiator", model.oil_volume, bank.radiator.oil_volume, _VOLUME_TOLERANCE)
    filled, assumed = model.mass + oil_density * model.oil_volume, bank.radiator.filled_mass(oil_density)
    record.at_most("Filled radiator against the mass its supports carry", filled, assumed, "kg", source)
    check_lifting_hole(record, "Radiator's lifting eye", model.eye, filled)
    check_lifting_hole(record, "Collectors' lifting eye", model.collectors_eye, model.collectors_mass)
