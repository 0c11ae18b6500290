"""The open ends of placed pipes and tubes, so that a test can follow a stream through the model."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from geometry.assembly.tree import Placed
from geometry.parts.bent_tube import BentTube
from geometry.parts.pipe import Pipe, RolledShell
from geometry.shapes.curves import polar
from geometry.shapes.placement import Vector, unit


@dataclass(frozen=True, eq=False)
class End:
    owner: Placed
    centre: Vector
    direction: Vector  # out of the part
    diameter: float  # outside for an end, of the hole for an opening
    bore: float


def open_ends(owner):
    """Both ends of a pipe, shell or bent tube; nothing for any other part."""
    part = owner.part
    if isinstance(part, BentTube) and part.bore > 0:
        ends = [(part.path[end], unit(np.subtract(part.path[end], part.path[inner])), part.diameter)
                for end, inner in ((0, 1), (-1, -2))]  # fmt: skip
    elif isinstance(part, Pipe | RolledShell):
        far_diameter = getattr(part, "far_diameter", part.diameter)
        ends = [((0, 0, 0), (0, 0, -1), part.diameter), ((0, 0, part.length), (0, 0, 1), far_diameter)]
    else:
        return []
    place = owner.placement
    return [
        End(owner, place.point(point), place.direction(out), size, size - 2 * part.wall) for point, out, size in ends
    ]


def side_openings(owner):
    """The holes in a pipe's or shell's wall, each with its centre on the outside."""
    part, place, found = owner.part, owner.placement, []
    for opening in part.openings if isinstance(part, Pipe | RolledShell) else ():
        foot = polar((0, 0), opening.offset, opening.angle + 90)
        centre = polar(foot, (part.diameter**2 / 4 - opening.offset**2) ** 0.5, opening.angle)
        out = place.direction((*polar((0, 0), 1, opening.angle), 0))
        found += [
            End(owner, place.point((*centre, z)), out, opening.diameter, opening.diameter) for z in opening.stations
        ]
    return found


class Pipework:
    """All ends and side openings of an assembly, and which of them meet.

    Two meet when they face each other on one axis. Ends do so within `gap`; a tube may also reach into a
    side opening or a socket, by up to `insertion`.
    """

    def __init__(self, assembly, gap=2.5, insertion=30):
        placed = list(assembly.placed())
        self.ends = [end for owner in placed for end in open_ends(owner)]
        self.openings = [opening for owner in placed for opening in side_openings(owner)]
        every = self.ends + self.openings
        self.joined_to = {end: [] for end in every}
        self._own = {}
        for end in every:
            self._own.setdefault(id(end.owner), []).append(end)
        for first, second in sorted(KDTree([end.centre for end in every]).query_pairs(max(gap, insertion))):
            one, other = every[first], every[second]
            between = np.subtract(other.centre, one.centre)
            apart = between @ one.direction
            reach = insertion if min(one.diameter, other.diameter) <= max(one.bore, other.bore) + 1e-6 else 0.01
            facing = np.dot(one.direction, other.direction) < -0.9999 and one.owner is not other.owner
            if facing and -reach <= apart <= gap and np.linalg.norm(np.cross(between, one.direction)) < 0.2:
                self.joined_to[one].append(other)
                self.joined_to[other].append(one)

    def nearest(self, point):
        return min(self.joined_to, key=lambda end: np.linalg.norm(np.subtract(end.centre, point)))

    def others(self, end):
        """The remaining ends and openings of the same placed part."""
        return [other for other in self._own[id(end.owner)] if other is not end]

    def follow(self, end):
        """Enters at `end` and lists each end entered, up to a branch (a header) or an end that joins nothing."""
        entered = [end]
        while len(exits := self.others(entered[-1])) == 1 and len(self.joined_to[exits[0]]) == 1:
            following = self.joined_to[exits[0]][0]
            if following is end:
                break
            entered.append(following)
        return entered
