"""The spaces inside a placed chiller and which of them open into each other, from the parts alone."""

from collections import defaultdict, deque

import numpy as np
import shapely
from scipy.spatial import KDTree

from geometry.parts.envelope import Envelope
from geometry.parts.pipe import Pipe, RolledShell
from geometry.parts.turned import Turned
from geometry.shapes.placement import unit
from tests.support.stream import End, open_ends, side_openings

_GAP = 2.5
_SPRING = 0.3  # each leg of a return bend gives that much


def _mouths(owner):
    part, place = owner.part, owner.placement
    if isinstance(part, Turned) and part.name == "Weld-neck flange":
        box = part.profile.box
        ends = [((0, 0, box.bottom), (0, 0, -1), 2 * box.left), ((0, 0, box.top), (0, 0, 1), 2 * box.left)]
    elif isinstance(part, Envelope) and part.cavities:
        tips = [(tip, bore) for bore in part.cavities for tip in (bore.start, bore.end)]
        outer = [(tip, bore) for tip, bore in tips if sum(tip == other for other, _ in tips) == 1]
        ends = [(tip, unit(2 * np.array(tip) - bore.start - bore.end), bore.diameter) for tip, bore in outer]
    else:
        return open_ends(owner)
    return [End(owner, place.point(point), place.direction(out), bore, bore) for point, out, bore in ends]


class Circuit:
    """A space is a placed part's index, or (index, level) for a chamber between the partitions of a head."""

    def __init__(self, root):
        self.placed = [each for each in root.placed() if each.part.name != "Fin" and each.part.standard[:3] != "ISO"]
        self.links = defaultdict(set)
        index_of = {id(owner): index for index, owner in enumerate(self.placed)}
        self.mouths = {mouth: index_of[id(owner)] for owner in self.placed for mouth in _mouths(owner)}
        self.open = set(self.mouths)
        self._butt_joints()
        self._set_in_joints()
        self._tubes_into_heads()
        self._plate_channels()

    def named(self, name):
        return [index for index, owner in enumerate(self.placed) if owner.part.name == name]

    def name_of(self, space):
        return self.placed[space[0] if isinstance(space, tuple) else space].part.name

    def _link(self, mouth, space):
        own = self.mouths[mouth]
        self.links[own].add(space)
        self.links[space].add(own)
        self.open.discard(mouth)

    def _butt_joints(self):
        mouths = list(self.mouths)
        for first, second in KDTree([mouth.centre for mouth in mouths]).query_pairs(_GAP):
            one, other = mouths[first], mouths[second]
            aside = np.linalg.norm(np.cross(np.subtract(one.centre, other.centre), one.direction))
            if np.dot(one.direction, other.direction) < -0.9999 and aside < _SPRING and abs(one.bore - other.bore) < 8:
                self._link(one, self.mouths[other])
                self._link(other, self.mouths[one])

    def _chamber(self, index, height):
        if self.placed[index].part.name != "Head cylinder":
            return index
        head = self.placed[index].part.code[:3]
        walls = (self.placed[wall] for wall in self.named("Pass partition"))
        return index, sum(wall.part.code[:3] == head and wall.placement.origin[2] < height for wall in walls)

    def _set_in_joints(self):
        """A pipe that stands in a hole of a wall and ends inside that wall's bore."""
        free = list(self.open)
        centres = np.array([mouth.centre for mouth in free])
        for index, host in enumerate(self.placed):
            for hole in side_openings(host) if isinstance(host.part, Pipe | RolledShell) else ():
                offsets = centres - hole.centre
                depths = -offsets @ hole.direction
                coaxial = np.linalg.norm(np.cross(offsets, hole.direction), axis=1) < 0.1
                inside = (depths >= host.part.wall - 0.01) & (depths < host.part.diameter - host.part.wall)
                for mouth in (free[found] for found in np.flatnonzero(coaxial & inside)):
                    if mouth.diameter <= hole.diameter and np.dot(mouth.direction, hole.direction) < 0:
                        self._link(mouth, self._chamber(index, mouth.centre[2]))

    def _tubes_into_heads(self):
        heads = self.named("Head cylinder")
        for mouth in [mouth for mouth in self.open if mouth.owner.part.name == "Tube"]:
            head = min(heads, key=lambda index: abs(self.placed[index].placement.origin[0] - mouth.centre[0]))
            self._link(mouth, self._chamber(head, mouth.centre[2]))

    def _plate_channels(self):
        """A nozzle feeds the channels whose field lies open to its axis."""
        seals = self.named("Gasket of a water channel") + self.named("Weld and port rings of a refrigerant channel")
        for mouth in [mouth for mouth in self.open if mouth.owner.part.code.startswith("H1.")]:
            for index in seals:
                seal = self.placed[index]
                point = shapely.Point(seal.placement.inverse().point(mouth.centre)[:2])
                if shapely.Polygon(seal.part.cutouts[0].points()).contains(point):
                    self._link(mouth, index)

    def walk(self, start, closed=()):
        """Every space reached from `start` without entering those that are `closed`, with the one before it."""
        before, queue = {start: None}, deque([start])
        while queue:
            space = queue.popleft()
            for following in self.links[space] - before.keys() - set(closed):
                before[following] = space
                queue.append(following)
        return before
