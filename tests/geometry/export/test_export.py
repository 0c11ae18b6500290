"""STEP and GLB files, read back by other programs' readers."""

import io
import math
from collections import Counter
from dataclasses import replace

import cadquery as cq
import pytest
import trimesh
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_ColorTool, XCAFDoc_DocumentTool, XCAFDoc_ShapeTool
from pytest import approx

from geometry.assembly.tree import Assembly
from geometry.export.glb import glb_bytes
from geometry.export.step import step_bytes
from geometry.parts.envelope import Block, Envelope, Prism
from geometry.parts.part import Material
from geometry.parts.pipe import Pipe
from geometry.parts.plate import Plate
from geometry.shapes.note import verbatim
from geometry.shapes.outline import Outline
from geometry.shapes.placement import X, at

STEEL = Material("S235JR", 7850)
TITLE = "č ć đ š ž ü ß Охладитель { } \\P %%c \\X2\\ 'one' \"two\" #12; ".ljust(120, "x")
VOLUME = 2 * (5 * 100 * 50 * 1 + math.pi * (10**2 - 8**2) * 200) + 2 * 1000 + 1000


def machine():
    fin = Plate(code="1", name="Fin", material=STEEL, outline=Outline.rectangle(100, 50), thickness=1)
    pipe = Pipe(code="2", name="Tube", material=STEEL, diameter=20, wall=2, length=200, colour=(0.8, 0.4, 0.2))
    pair = (Block((0, 0, 0), (10, 10, 10)), Block((20, 0, 0), (10, 10, 10)))
    lifted = (Prism(Outline.rectangle(10, 10), 10, at(0, 0, 500)),)
    section = Assembly("10", "Section")
    section.add_pack(fin, at(), (0, 0, 4), 5)
    section.add(pipe, at(0, 25, 40, z_axis=X))
    root = Assembly("", "Cooler")
    root.add(section)
    root.add(section, at(0, 300, 0))
    root.add(Envelope(code="3", name="Two feet", material=STEEL, bodies=pair), at(0, 0, -10))
    root.add(Envelope(code="4", name="Cap", material=STEEL, bodies=lifted))
    return root


def read(data, folder):
    """The labels of all products by name, and the document that must outlive them."""
    (folder / "model.step").write_bytes(data)
    document, reader, labels = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), STEPCAFControl_Reader(), []
    assert reader.Perform(str(folder / "model.step"), document)
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetShapes(found := TDF_LabelSequence())
    for label in found:
        label.FindAttribute(TDataStd_Name.GetID_s(), name := TDataStd_Name())
        labels.append((name.Get().ToExtString(), label))
    assert max(Counter(name for name, _ in labels).values()) == 1
    return dict(labels), document


@pytest.fixture(scope="module")
def products(tmp_path_factory):
    labels, document = read(step_bytes(replace(machine(), name=verbatim(TITLE)), "P1"), tmp_path_factory.mktemp("step"))
    yield labels


def test_each_product_is_stored_once_under_its_number_and_name(products):
    assert set(products) == {f"P1 {TITLE}", "P1-10 Section", "P1-1 Fin", "P1-2 Tube", "P1-3 Two feet", "P1-4 Cap"}


def test_every_solid_comes_back_in_its_place(products):
    whole = cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(products[f"P1 {TITLE}"]))
    box = whole.BoundingBox()
    assert whole.isValid() and len(whole.Solids()) == 15 and whole.Volume() == approx(VOLUME)
    assert (box.xmin, box.xmax, box.ymin, box.ymax, box.zmin, box.zmax) == approx((0, 200, 0, 350, -10, 510), abs=1e-3)


def test_colours_survive(products):
    assert XCAFDoc_ColorTool.GetColor_s(products["P1-2 Tube"], XCAFDoc_ColorSurf, colour := Quantity_Color())
    assert colour.Values(Quantity_TOC_sRGB) == approx((0.8, 0.4, 0.2), abs=1e-3)


def test_a_single_part_may_be_the_root(tmp_path):
    plate = Plate(code="", name="Tubesheet", material=STEEL, outline=Outline.disc(100), thickness=10)
    labels, _document = read(step_bytes(plate, "TS"), tmp_path)
    assert cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(labels["TS Tubesheet"])).Volume() == approx(25000 * math.pi)


@pytest.mark.parametrize("write", [step_bytes, glb_bytes])
def test_same_input_gives_same_bytes_and_prints_nothing(write, capfd):
    assert write(machine(), "P1") == write(machine(), "P1")
    assert capfd.readouterr() == ("", "")


def test_glb_places_one_mesh_per_part_in_metres_with_y_up():
    scene = trimesh.load(io.BytesIO(glb_bytes(machine(), "P1")), file_type="glb")
    assert len(scene.geometry) == 4 and len(scene.graph.nodes_geometry) == 14
    assert scene.bounds.ravel() == approx([0, -0.01, -0.35, 0.2, 0.51, 0], abs=1e-5)
    assert scene.to_mesh().volume == approx(VOLUME * 1e-9, rel=0.02)
