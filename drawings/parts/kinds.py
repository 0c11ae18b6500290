"""Which drafter draws which kind of part."""

from collections.abc import Callable
from typing import Any

from drawings.parts.bar import bar_content
from drawings.parts.bent_sheet import bent_sheet_content
from drawings.parts.bent_tube import bent_tube_content
from drawings.parts.flight import flight_content
from drawings.parts.pipe import pipe_content
from drawings.parts.plate import plate_content
from drawings.parts.pressed_sheet import pressed_sheet_content
from drawings.parts.rolled_shell import rolled_shell_content
from drawings.parts.turned import dished_end_content, turned_content
from drawings.primitives.issue import Issue
from drawings.sheet.layout import Content
from geometry.parts.bar import Bar
from geometry.parts.bent_sheet import BentSheet
from geometry.parts.bent_tube import BentTube
from geometry.parts.flight import Flight
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe, RolledShell
from geometry.parts.plate import Plate
from geometry.parts.pressed_sheet import PressedSheet
from geometry.parts.turned import DishedEnd, Turned

_CUT, _FORMED = "ISO 2768-mK", "ISO 2768-cL"

# The drafter, and the general tolerances that the kind's way of making can hold.
_KINDS: dict[type[Part], tuple[Callable[[Any, Issue], Content], str]] = {
    Bar: (bar_content, _CUT),
    BentSheet: (bent_sheet_content, _FORMED),
    BentTube: (bent_tube_content, _FORMED),
    DishedEnd: (dished_end_content, "ISO 2768-v"),
    Flight: (flight_content, _FORMED),
    Pipe: (pipe_content, _CUT),
    Plate: (plate_content, _CUT),
    PressedSheet: (pressed_sheet_content, _FORMED),
    RolledShell: (rolled_shell_content, _FORMED),
    Turned: (turned_content, _CUT),
}


def part_content(part: Part, issue: Issue) -> Content:
    return _KINDS[type(part)][0](part, issue)


def general_tolerance(part: Part) -> str:
    return _KINDS[type(part)][1]
