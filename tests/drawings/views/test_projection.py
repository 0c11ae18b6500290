"""Views and sections of placed parts, against what can be worked out by hand and against exact hidden-line removal."""

import math
import random
from dataclasses import replace

import cadquery as cq
import numpy as np
import pytest
import shapely
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from pytest import approx

from drawings.views.projection.camera import Camera
from drawings.views.projection.projection import Projection
from drawings.views.projection.scene import Scene
from drawings.views.projection.spots import spots_of
from geometry.assembly.tree import Assembly
from geometry.kernel.solids import placed
from geometry.parts.bar import Bar, Profile
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Material
from geometry.parts.pipe import Opening, Pipe
from geometry.parts.plate import Plate
from geometry.shapes.curves import Arc, Line
from geometry.shapes.holes import HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import MINUS_Z, X, Y, at

STEEL = Material("S235JR", 7850)
PIPE = Pipe(code="pipe", name="Pipe", material=STEEL, diameter=88.9, wall=3.2, length=400)
TUBE = replace(PIPE, code="tube", diameter=20, wall=2, length=2000)
PLATE = Plate(code="plate", name="Plate", material=STEEL, outline=Outline.rectangle(100, 60), thickness=1)


def assembled(*children):
    assembly = Assembly("", "Trial")
    for part, placement in children:
        assembly.add(part, placement)
    return assembly


def seen(assembly, looking, scale=1, **camera):
    return Projection(Scene.of(assembly).at_scale(scale), Camera(looking, **camera), scale)


def levels(curves, axis):
    """Of the lines that run along the other axis."""
    return sorted(c.start[axis] for c in curves if isinstance(c, Line) and abs(c.start[axis] - c.end[axis]) < 1e-3)


@pytest.mark.parametrize("openings", [(), (Opening(20, 200, 0),)], ids=["from features", "from the kernel"])
def test_pipe_from_the_side_is_four_lines_at_its_true_diameter(openings):
    view = seen(assembled((replace(PIPE, openings=openings), at(z_axis=X, x_axis=(0, 7, 1)))), Y)
    assert len(view.edges) == 4
    assert levels(view.edges, 1) == approx([-44.45, 44.45], abs=1e-3) and levels(view.edges, 0) == approx([0, 400])
    assert levels(view.centre_lines, 1) == approx([0])


def test_pipe_from_the_end_is_two_exact_circles():
    view = seen(assembled((PIPE, at(5, 7, 0))), MINUS_Z)
    assert sorted(view.edges, key=lambda arc: arc.radius) == [Arc((5, 7), 41.25), Arc((5, 7), 44.45)]


def test_return_bend_has_true_arcs_and_no_line_where_they_begin():
    path = ((0, 0, 0), (80, 0, 0), (80, 80, 0), (0, 80, 0))
    bend = BentTube(code="1", name="Bend", material=STEEL, diameter=25, wall=2, radius=40, path=path)
    edges = seen(assembled((bend, at())), MINUS_Z).edges
    arcs = sorted((arc.radius, arc.sweep, *arc.centre) for arc in edges if isinstance(arc, Arc))
    assert arcs == [approx((27.5, 180, 40, 40), abs=0.01), approx((52.5, 180, 40, 40), abs=0.01)]
    assert len(edges) == 2 + 4 + 2


def test_one_millimetre_of_sheet_hides_what_is_behind_it():
    edges = seen(assembled((PLATE, at()), (PLATE, at(50, 30, 1))), MINUS_Z).edges
    assert sum(line.length for line in edges) == approx(2 * 320 - 50 - 30, abs=0.6)


def test_lines_that_coincide_or_continue_each_other_are_drawn_once():
    assert len(seen(assembled((PLATE, at()), (PLATE, at(100)), (PLATE, at(z=-5))), MINUS_Z).edges) == 5


def test_section_has_the_walls_true_area_and_hides_the_hole_round_the_tube():
    sheet = replace(PLATE, thickness=10, holes=(HoleGrid(20, 50, 30),))
    assembly = assembled((TUBE, at(50, 30, -100, x_axis=(3, 1, 0))), (sheet, at()))
    view = seen(assembly, Y, cut=(0, 30, 0))
    assert sorted(face.area.area for face in view.cut_faces) == approx([80 * 10, 2 * 2 * 2000], rel=1e-4)
    assert view.distance_to_line((46, 10)) == approx(4, abs=0.01)


@pytest.mark.parametrize("angle", [0, 20, 37, 90, 205])
def test_wall_cut_through_the_middle_of_a_hole_keeps_its_area(angle):
    drilled = replace(PIPE, diameter=139.7, wall=4, openings=(Opening(26, 200, angle), Opening(26, 246, -angle)))
    [face] = seen(assembled((drilled, at())), MINUS_Z, cut=(0, 0, 200)).cut_faces
    assert face.area.area == approx(math.pi * 135.7 * 4 - 26 * 4, rel=0.01)


def test_detail_ends_at_its_circle():
    view = seen(assembled((PIPE, at(z_axis=X))), Y, cut=(0, 0, 0), window=((200, 0, 41.25), 20))
    assert sorted(line.length for line in view.edges) == approx([2 * math.sqrt(20**2 - 3.2**2), 40], abs=0.01)


def test_spots_lie_on_their_own_item_and_a_hidden_item_has_none():
    small = replace(PLATE, code="small", outline=Outline.disc(20))
    hidden = replace(small, code="hidden")
    spots = spots_of(seen(assembled((PLATE, at()), (small, at(30, 30, 1)), (hidden, at(70, 30, -1))), MINUS_Z))
    assert set(spots) == {"plate", "small"}
    assert np.hypot(*(spots["small"].points - 30).T).max() < 10 < np.hypot(*(spots["plate"].points - 30).T).min()


def test_a_pack_takes_no_more_lines_for_ten_times_the_fins():
    def lines(count):
        assembly = Assembly("", "Pack")
        assembly.add_pack(PLATE, at(), (0, 0, 4), count)
        view = seen(assembly, Y, 1 / 10)
        assert view.box.height == approx(4 * (count - 1) + 1)
        return len(view.edges + view.fine_edges)

    assert lines(210) == lines(2100) < 20


def test_a_bundle_at_a_small_scale_is_its_outer_tubes_and_centre_lines():
    bundle = assembled(*((TUBE, at(0, 26 * y, 26 * z, z_axis=X)) for y in range(11) for z in range(11)))
    view = seen(bundle, Y, 1 / 10)
    assert len(levels(view.fine_edges, 1)) <= 10 and view.box.height == approx(280)
    assert levels(view.centre_lines, 1)[-1] == approx(260)
    assert len(seen(bundle, X, 1 / 5).edges) == 2 * 121


@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_exact_hidden_line_removal(seed):
    draw = random.Random(seed).uniform
    angle = Bar(code="angle", name="Angle", material=STEEL, profile=Profile.angle(60, 40, 5), length=300)
    drilled = replace(PLATE, thickness=6, holes=(HoleGrid(14, 20, 20, 3, 30),))
    parts = (PIPE, angle, drilled, replace(PIPE, code="drilled", length=150, openings=(Opening(40, 70),)))
    assembly = assembled(
        *(
            (
                part,
                at(
                    draw(-60, 60),
                    220 * row,
                    draw(-60, 60),
                    z_axis=(draw(0.2, 1), 0, draw(-1, 1)),
                    x_axis=(1, draw(1, 3), 0),
                ),
            )
            for row, part in enumerate(parts)
        )
    )
    view = seen(assembly, (draw(-0.25, 0.25), 1, draw(-0.25, 0.25)))
    right, _, away = view.camera.axes.T
    exact = HLRBRep_Algo()
    exact.Add(cq.Compound.makeCompound([placed(each.part.solid, each.placement) for each in assembly.placed()]).wrapped)
    exact.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*-away), gp_Dir(*right))))
    exact.Update()
    exact.Hide()
    shapes = HLRBRep_HLRToShape(exact)
    edges = [edge for shape in (shapes.VCompound(), shapes.OutLineVCompound()) for edge in cq.Shape.cast(shape).Edges()]
    theirs = shapely.MultiLineString(
        [[curve.Value(t).Coord()[:2] for t in np.linspace(curve.FirstParameter(), curve.LastParameter(), 60)]
         for curve in (edge._geomAdaptor() for edge in edges)]
    )  # fmt: skip
    ours = shapely.MultiLineString([curve.points() for curve in view.edges + view.fine_edges])
    assert ours.difference(theirs.buffer(0.4)).length < 0.005 * ours.length
    assert theirs.difference(ours.buffer(0.4)).length < 0.005 * ours.length
