"""The files: read back with ezdxf, with GDAL as a second reader, and with pypdf."""

import io
import math
from dataclasses import replace

import pyogrio
import pyogrio.raw
import pypdf
import pytest
import shapely
from ezdxf import disassemble

from calc.inputs.spec import Project
from drawings.drawing_set import sheets_of
from drawings.output.cut_file import cut_bytes
from drawings.output.dxf import dxf_bytes
from drawings.output.pdf import pdf_bytes
from drawings.output.svg import Print
from drawings.primitives.issue import Issue
from drawings.primitives.language import all_labels
from tests.support.reading import document_of, numbers, sheet_of, written
from tests.support.sample_parts import PARTS

SAMPLES = {part.code: part for part in PARTS}
AWKWARD = {"company": "č ć đ š ž ü ß", "customer": "Охладитель", "drawn": r"{ } \P %%c", "checked": "<b>&amp; #x $y"}
LONG_TITLE = ("Hladnjak transformatorskog ulja s dva aksijalna ventilatora " * 3)[:120].replace(" ", "_", 1)


def shown(text):
    return text.replace("\u200b", "")


def title_block(sheet):
    (block,) = document_of(dxf_bytes(sheet)).modelspace().query('INSERT[name=="TITLE_BLOCK"]')
    return {attribute.dxf.tag: shown(attribute.plain_text()) for attribute in block.attribs}


def as_root(part):
    return replace(part, code="")


def test_names_are_blank_unless_given():
    block = title_block(sheet_of(SAMPLES["stay"], number="A7"))
    assert [block[tag] for tag in ("OWNER", "DRAWN", "CHECKED", "APPROVED", "REVISION")] == [""] * 5
    assert (block["NUMBER"], block["SHEET"], block["MATERIAL"]) == ("A7-stay", "1/1", "S235JR")
    assert float(block["MASS"]) == pytest.approx(math.pi * 10**2 * 84 * 7.85e-6, abs=5e-4)


def test_users_text_stays_text_in_dxf_and_pdf():
    issue = Issue(Project(title=LONG_TITLE, **AWKWARD), "2026-01-31")
    (sheet,) = sheets_of(as_root(SAMPLES["disc"]), 1, issue)
    block = title_block(sheet)
    assert sheet.faults == ()
    assert [block[tag] for tag in ("TITLE", "OWNER", "CUSTOMER", "DRAWN", "CHECKED")] == [LONG_TITLE, *AWKWARD.values()]
    printed = "".join(pypdf.PdfReader(io.BytesIO(pdf_bytes([Print.of(sheet)], issue))).pages[0].extract_text().split())
    for text in (LONG_TITLE, *AWKWARD.values()):
        assert "".join(text.split()) in printed


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("code", ["header", "tray", "tube-sheet"])
def test_gdal_finds_the_same_texts(code, tmp_path):
    pyogrio.set_gdal_config_options({"DXF_ENCODING": "UTF-8"})  # as every DXF since 2007 is; GDAL has to be told
    data = dxf_bytes(sheet_of(SAMPLES[code], **AWKWARD))
    (path := tmp_path / "sheet.dxf").write_bytes(data)
    entities = disassemble.recursive_decompose(document_of(data).modelspace())
    ours = {written(entity) for entity in entities if entity.dxftype() == "TEXT"}
    *_, (theirs,) = pyogrio.raw.read(path, columns=["Text"], read_geometry=False)
    assert ours - {""} <= set(theirs)
    assert set(AWKWARD.values()) <= set(map(shown, filter(None, theirs)))


def test_a_dimension_regenerates_to_its_text_across_a_break_and_in_a_detail():
    space = document_of(dxf_bytes(sheet_of(SAMPLES["header"]))).modelspace()
    factors = set()
    for dimension in (d for d in space.query("DIMENSION") if d.dimtype != d.ANGULAR):
        (text,) = (e.dxf.text for e in dimension.virtual_entities() if e.dxftype() == "TEXT")
        factors.add(factor := dimension.override().get("dimlfac"))
        assert pytest.approx(dimension.get_measurement() * factor, abs=0.05) in numbers(text)
    assert min(factors) < 1 < max(factors) and 1 in factors


def test_pdf_pages_are_their_sheets_sizes():
    issue = Issue(Project(), "")
    sheets = [sheet for code in ("disc", "tube-sheet") for sheet in sheets_of(SAMPLES[code], 1, issue)]
    pages = pypdf.PdfReader(io.BytesIO(pdf_bytes(list(map(Print.of, sheets)), issue))).pages
    sizes = [(round(page.mediabox.width / 72 * 25.4), round(page.mediabox.height / 72 * 25.4)) for page in pages]
    assert sizes == [(sheet.paper.width, sheet.paper.height) for sheet in sheets]
    assert not any(page.images for page in pages)


@pytest.mark.parametrize("r12", [False, True])
@pytest.mark.parametrize("code", ["gusset", "baffle", "tray", "cone"])
def test_cut_file_encloses_the_metal_of_the_part(code, r12):
    part = SAMPLES[code]
    document = document_of(cut_bytes(part.blank, "N-1", r12))
    contours = document.modelspace().query('*[layer=="CUT"]')
    *holes, outer = (
        shapely.Polygon([v.vec2 for v in disassemble.make_primitive(e, 0.01).vertices()]) for e in contours
    )
    metal = shapely.Polygon(outer.exterior, [hole.exterior for hole in holes])
    assert document.acad_release == ("R12" if r12 else "R2013")
    assert {e.dxftype() for e in contours} <= {"CIRCLE", "POLYLINE" if r12 else "LWPOLYLINE"}
    assert metal.is_valid and metal.area * part.blank.thickness == pytest.approx(part.solid.Volume(), rel=0.004)
    (mark,) = document.modelspace().query('*[layer=="MARK"]')
    assert mark.dxf.text == "N-1" and metal.contains(shapely.Point(mark.dxf.insert.vec2))
    assert len(document.modelspace().query('*[layer=="BEND"]')) == (8 if code == "tray" else 0)


def test_translations_keep_the_figures_of_their_labels():
    def fields(text):
        return {piece.partition("}")[0] for piece in text.split("{")[1:]}

    for english, translations in all_labels().items():
        assert set(translations) == {"hr", "de"}, english
        assert all(fields(text) == fields(english) for text in translations.values()), english
