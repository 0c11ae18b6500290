"""Surface and liquid volume, read back from the parts of finned tubes and their headers. Results are SI."""

import math

from geometry.assembly.bill import bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.turned import Turned


def finned_surface(section: Assembly) -> float:
    """It counts both faces of every fin, and the tubes between the end plates where no fin covers them."""
    packs = [child for child in section.children if child.step != (0, 0, 0)]
    tubes = [child.item for child in section.children if isinstance(child.item, Pipe)]
    fin, fins = packs[0].item, sum(pack.count for pack in packs)
    assert isinstance(fin, Plate)
    plates = [child for child in section.children if isinstance(child.item, Plate) and child.item is not fin]
    first, last = plates[0], plates[-1]
    assert isinstance(first.item, Plate)
    exposed = last.placement.origin[0] - first.placement.origin[0] - first.item.thickness - fins * fin.thickness
    faces = 2 * fins * float(fin.solid.Volume()) / fin.thickness
    return (faces + sum(math.pi * tube.diameter * exposed for tube in tubes)) * 1e-6


def held_volume(assembly: Assembly) -> float:
    """The bores of all tubes, pipes and flanges. As in the calculation, a plugged socket holds nothing."""
    entries = bill_of_materials(assembly)
    return sum(entry.quantity * _hollow(entry.item) for entry in entries if isinstance(entry.item, Part)) * 1e-9


def _hollow(part: Part) -> float:
    if isinstance(part, Pipe):
        return math.pi / 4 * part.bore**2 * part.length
    if isinstance(part, BentTube):
        return float(part.solid.Volume()) * part.bore**2 / (part.diameter**2 - part.bore**2)
    if isinstance(part, Turned) and part.holes:
        return math.pi * part.profile.box.left**2 * part.profile.box.height
    return 0.0
