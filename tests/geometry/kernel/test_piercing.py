"""Holes put in face by face against the kernel's own cut, and against the volume integral."""

import math
from random import Random

import cadquery as cq
import numpy as np
import pytest

from geometry.export.step import step_bytes
from geometry.parts.part import Material
from geometry.parts.pipe import Opening, Pipe, RolledShell

STEEL = Material("S235JR", 7850)


def plug_volume(opening, outside, inside):
    """Over the hole's disc, the distance between both cylinders along the drill."""
    turn = (np.arange(4000) + 0.5) * math.pi / 4000
    radius = opening.diameter / 2
    aside = opening.offset + radius * np.cos(turn)
    through = np.sqrt(outside**2 - aside**2) - np.sqrt((inside**2 - aside**2).clip(0))
    return opening.count * float((2 * (radius * np.sin(turn)) ** 2 * through).sum()) * math.pi / 4000


@pytest.mark.parametrize("seed", range(8))
def test_random_openings_take_out_their_plugs(seed, tmp_path):
    random = Random(seed)
    diameter = random.choice([33.7, 114.3, 610, 1200])
    inside = diameter / 2 * random.uniform(0.8, 0.98)
    openings, z = [], 5.0
    for _ in range(3):
        size, count = 2 * inside * random.uniform(0.05, 0.96), random.randint(1, 3)
        offset = (0.96 * inside - size / 2) * random.uniform(-1, 1)
        openings.append(Opening(size, z + size / 2, random.choice([0, 90, 270, 37]), count, size + 2, offset=offset))
        z += count * (size + 2)
    kind = random.choice([Pipe, RolledShell])
    sizes = {"diameter": diameter, "wall": diameter / 2 - inside, "length": z + 5}
    part = kind(code="1", name="Pipe", material=STEEL, openings=tuple(openings), **sizes)
    plugs = sum(plug_volume(opening, diameter / 2, inside) for opening in openings)
    whole = math.pi * (diameter**2 / 4 - inside**2) * part.length
    (path := tmp_path / "part.step").write_bytes(step_bytes(part, "T"))
    for solid in (part.solid, cq.importers.importStep(str(path)).val()):
        assert solid.isValid() and len(solid.Solids()) == 1
        assert solid.Volume() == pytest.approx(whole - plugs, rel=5e-4)


def test_openings_that_run_into_each_other_or_out_of_the_end_are_cut():
    openings = (Opening(30, 50, 90), Opening(30, 70, 90), Opening(20, 195, 0), Opening(20, 120, 90))
    pipe = Pipe(code="1", name="Pipe", material=STEEL, diameter=100, wall=4, length=200, openings=openings)
    plain = cq.Workplane().circle(50).circle(46).extrude(200).val()
    assert pipe.solid.isValid()
    assert pipe.solid.Volume() == pytest.approx(plain.cut(*(o.drill(o.z, 50) for o in openings)).Volume(), rel=1e-4)


@pytest.mark.parametrize("saddle", [101, 104, 168.3, 1200])
@pytest.mark.parametrize("openings", [(), (Opening(20, 60, 130),)])
def test_a_saddled_end_is_what_the_kernel_would_cut(saddle, openings, tmp_path):
    sizes = {"diameter": 100, "wall": 4, "length": 120, "saddle": saddle}
    pipe = Pipe(code="1", name="Pipe", material=STEEL, openings=openings, **sizes)
    plain = cq.Workplane().workplane(offset=-60).circle(50).circle(46).extrude(180).val()
    under = cq.Solid.makeCylinder(saddle / 2, 200, (-100, 0, -saddle / 2), (1, 0, 0))
    cut = max(plain.cut(under, *(o.drill(o.z, 50) for o in openings)).Solids(), key=lambda solid: solid.Volume())
    (path := tmp_path / "part.step").write_bytes(step_bytes(pipe, "T"))
    for solid in (pipe.solid, cq.importers.importStep(str(path)).val()):
        assert solid.isValid()
        assert solid.Volume() == pytest.approx(cut.Volume(), rel=5e-4)
