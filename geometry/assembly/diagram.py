"""A schematic as an assembly declares it: symbols on a plane, joined by lines. Not to scale.

Coordinates are millimetres on paper, x to the right and y up, from any origin.
"""

from dataclasses import dataclass
from enum import Enum
from typing import Literal

from geometry.shapes.note import Words

Spot = tuple[float, float]
Side = Literal["above", "below", "left", "right"]


class Symbol(Enum):
    """The value is the name in the legend."""

    COMPRESSOR = "Compressor"
    PUMP = "Pump"
    FAN = "Fan"
    SHELL_AND_TUBE = "Shell-and-tube exchanger"
    PLATE_EXCHANGER = "Plate exchanger"
    FINNED_COIL = "Finned coil"
    VESSEL = "Vessel"
    SEPARATOR = "Oil separator"
    STOP_VALVE = "Stop valve"
    CHECK_VALVE = "Check valve"
    SOLENOID_VALVE = "Solenoid valve"
    EXPANSION_VALVE = "Expansion valve"
    RELIEF_VALVE = "Relief valve"
    FILTER = "Filter or drier"
    SIGHT_GLASS = "Sight glass"
    INSTRUMENT = "Switch or sensor"
    TUBE = "Tube"
    INLET_TUBE = "Tube joined to the inlet header"
    OUTLET_TUBE = "Tube joined to the outlet header"


class Stroke(Enum):
    """The value is the name in the legend, unless the diagram gives its own."""

    MAIN = "Main line"
    SECONDARY = "Secondary line"
    CONCEALED = "Concealed line"
    SIGNAL = "Signal line"
    AUXILIARY = "Auxiliary line"


@dataclass(frozen=True)
class Node:
    """A symbol. Lines may be run to its centre: they are cut back to its outline."""

    symbol: Symbol
    at: Spot
    tag: str = ""  # the same in every language
    heading: float = 0.0  # direction of flow, degrees anticlockwise from +x
    tag_side: Side = "above"
    inscription: str = ""  # inside the symbol, such as an instrument's letter code


@dataclass(frozen=True)
class Run:
    """A line in the direction of flow. Its label and arrow go on the longest free stretch."""

    points: tuple[Spot, ...]
    stroke: Stroke = Stroke.MAIN
    label: Words = ""
    arrow: bool = True


@dataclass(frozen=True)
class Caption:
    text: Words
    at: Spot
    side: Side = "above"


@dataclass(frozen=True)
class Schedule:
    title: Words
    header: tuple[Words, ...]
    rows: tuple[tuple[Words | float, ...], ...]


@dataclass(frozen=True)
class Diagram:
    title: Words
    nodes: tuple[Node, ...]
    runs: tuple[Run, ...]
    captions: tuple[Caption, ...] = ()
    stroke_names: tuple[tuple[Stroke, Words], ...] = ()
    schedules: tuple[Schedule, ...] = ()
    notes: tuple[Words, ...] = ()
