"""Meshes made from features against the kernel's solids."""

import numpy as np
import pytest
from pytest import approx

from geometry.mesh import rays
from geometry.mesh.feature_mesh import feature_mesh
from geometry.mesh.part_mesh import mesh_of, tessellated
from geometry.parts.bar import Bar, Profile
from geometry.parts.bent_sheet import BentSheet, Flange
from geometry.parts.bent_tube import BentTube
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.parts.turned import DishedEnd, Turned
from geometry.shapes.holes import BoltCircle, HoleGrid
from geometry.shapes.outline import Outline
from geometry.shapes.placement import unit
from geometry.shapes.triangles import SAG

NAMED = {"code": "1", "name": "Part", "material": Material("S235JR", 7850)}
HUB = Outline.polygon([(30, 0), (100, 0), (100, 20), (50, 20), (35, 50), (30, 50)])
PARTS = {
    "many holes": Plate(
        **NAMED, outline=Outline.rectangle(300, 260), thickness=8, holes=(HoleGrid(20, 15, 15, 9, 26, 9, 26),)
    ),
    "notches": Plate(
        **NAMED, outline=Outline.cut_disc(200, 0), thickness=5, holes=(HoleGrid(20, -40, -50, 3, 40, 2, 50),)
    ),
    "blind holes and a slot": Plate(
        **NAMED,
        outline=Outline.rectangle(200, 100, radius=15),
        thickness=30,
        holes=(HoleGrid(16, 30, 30, 2, 40, depth=12),),
        cutouts=(Outline.slot((120, 50), (160, 50), 20),),
    ),
    "hollow section": Bar(**NAMED, profile=Profile.box(60, 40, 4), length=500),
    "pipe": Pipe(**NAMED, diameter=88.9, wall=3.2, length=400),
    "tube bent in two planes": BentTube(
        **NAMED, diameter=40, wall=3, radius=60, path=((0, 0, 0), (100, 0, 0), (100, 200, 0), (100, 300, 200))
    ),
    "bent rod": BentTube(
        **NAMED, diameter=30, wall=15, radius=40, path=((0, 0, 0), (90, 0, 0), (90, 80, 0), (0, 80, 0))
    ),
    "flange": Turned(**NAMED, profile=HUB, holes=(BoltCircle(18, 8, 160),)),
    "dished end": DishedEnd(**NAMED, diameter=300, wall=6, crown_radius=300, knuckle_radius=30, skirt=20),
}


@pytest.mark.parametrize("name", PARTS)
def test_feature_mesh_is_closed_faces_outward_and_fills_the_solid(name):
    mesh, solid = feature_mesh(PARTS[name]), PARTS[name].solid
    corners = mesh.vertices[mesh.triangles]
    outward = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    assert outward.sum(axis=0) == approx([0, 0, 0], abs=1e-6)
    assert ((outward * mesh.normals[mesh.triangles[:, 0]]).sum(axis=1) > 0).all()
    assert np.linalg.det(corners).sum() / 6 == approx(solid.Volume(), rel=0.02)
    box = solid.BoundingBox()
    assert mesh.vertices.max(axis=0) == approx([box.xmax, box.ymax, box.zmax], abs=2 * SAG)


@pytest.mark.parametrize(
    "corners", [[(0, 0), (700, 0), (700, 420), (0, 420)], [(-9, 0), (731, -47), (700, 420), (0, 455)]]
)
def test_a_drilled_plate_has_no_cracks_along_its_rim(corners):
    outline = Outline.polygon(corners, dict.fromkeys(range(4), 30))
    mesh = feature_mesh(Plate(**NAMED, outline=outline, thickness=8, holes=(HoleGrid(20, 60, 60, 12, 46, 7, 46),)))
    assert is_watertight(mesh)


def is_watertight(mesh):
    nodes = np.unique(mesh.vertices.round(4) + 0.0, axis=0, return_inverse=True)[1]
    edges = np.sort(nodes[mesh.triangles[:, [0, 1, 1, 2, 2, 0]]].reshape(-1, 2))
    return set(np.unique(edges, axis=0, return_counts=True)[1]) == {2}


def test_a_bent_sheet_with_many_holes_keeps_its_flanges_and_its_volume():
    holes, lip = HoleGrid(10, 30, 30, 10, 25, 7, 25), Flange(40, holes=(HoleGrid(9, 50, 25),), inset=(10, 0))
    sheet = BentSheet(**NAMED, length=300, width=220, thickness=2, front=lip, left=Flange(30, -90), holes=(holes,))
    mesh = mesh_of(sheet)
    assert is_watertight(mesh)
    assert np.linalg.det(mesh.vertices[mesh.triangles]).sum() / 6 == approx(sheet.solid.Volume(), rel=0.005)


def test_a_hole_through_a_slope_is_left_to_the_kernel():
    part = Turned(**NAMED, profile=HUB, holes=(BoltCircle(10, 4, 100),))
    assert feature_mesh(part) is None
    assert len(mesh_of(part).triangles) == len(tessellated(part.solid).triangles) > 0


def test_rays_meet_the_same_faces_without_embree(monkeypatch):
    pytest.importorskip("embreex")
    mesh, direction = mesh_of(PARTS["flange"]), unit((1, 2, -3))
    origins = np.random.default_rng(1).uniform((-140, -160, 10), (100, 60, 90), (3000, 3))
    quick = rays.Target(mesh.vertices, mesh.triangles).shoot(origins, direction)
    monkeypatch.setattr(rays, "rtcore_scene", None)
    plain = rays.Target(mesh.vertices, mesh.triangles).shoot(origins, direction)
    assert 500 < np.isfinite(quick.distance).sum() < 2500
    assert plain.distance == approx(quick.distance, abs=0.01)
