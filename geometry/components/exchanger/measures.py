"""Surface and volumes of an exchanger, taken from its placed parts."""

import math
from itertools import pairwise

from geometry.assembly.tree import Assembly
from geometry.parts.envelope import Envelope, Revolved
from geometry.parts.part import Part
from geometry.parts.pipe import Pipe, RolledShell
from geometry.parts.turned import DishedEnd, Turned

_CUBIC_METRE = 1e9


def cavity(part: Part) -> float:
    """The room inside a part that is round about its z axis, in mm³; 0 for any other."""
    match part:
        case Pipe():
            return math.pi / 4 * part.bore**2 * (part.length - (part.wall if part.saddle else 0))
        case RolledShell(sweep=360):
            near, far = (diameter / 2 - part.radial_wall for diameter in (part.diameter, part.far_diameter))
            return math.pi / 3 * part.length * (near**2 + near * far + far**2)
        case DishedEnd():
            inner = part.profile.points()
            inner = [*inner[min(range(len(inner)), key=lambda i: (inner[i][0], inner[i][1])) :], inner[0]]
            return sum(math.pi / 3 * (z1 - z2) * (r1**2 + r1 * r2 + r2**2) for (r1, z1), (r2, z2) in pairwise(inner))
        case Turned():
            return math.pi * part.profile.box.left**2 * part.profile.box.height
        case Envelope(bodies=(Revolved(profile),)):
            return math.pi * profile.box.left**2 * profile.box.height
    return 0.0


def cavities(assembly: Assembly) -> float:
    return sum(cavity(placed.part) for placed in assembly.placed()) / _CUBIC_METRE


def displaced_by_cage(cage: Assembly) -> float:
    """Everything after the tubesheet, which is the cage's first child."""
    return sum(placed.part.volume for placed in list(cage.placed())[1:]) / _CUBIC_METRE
