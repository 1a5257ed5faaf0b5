import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest
from ezdxf import recover

from generators.drafting.dxf import LETTERING_LAYER, SOURCE_LAYER
from generators.drafting.files import bind, drawn
from tests.drafting.turned_parts import GEAR, PLATTER, WORM, page_of

CODES = r"50%%c \P ^J {\fA;b} <&> #x $y$"


def read(page):
    document, auditor = recover.read(io.BytesIO(drawn(page).dxf))
    assert not auditor.has_errors
    assert not auditor.has_fixes
    return document


def pdf_pages(*pages):
    return pypdf.PdfReader(io.BytesIO(bind([drawn(page) for page in pages], "Sample"))).pages


def test_the_part_is_at_full_size_in_the_dxf_whatever_the_scale():
    page = page_of(PLATTER)
    circles = read(page).modelspace().query("CIRCLE[layer=='OUTLINE']")
    assert page.scale < 1
    assert max(circle.dxf.radius for circle in circles) == pytest.approx(500, abs=0.01)


def test_every_dimension_of_the_dxf_measures_what_it_says():
    dimensions = read(page_of(WORM)).modelspace().query("DIMENSION")
    assert len({each.dxf.dimstyle for each in dimensions}) > 1
    for dimension in dimensions:
        (text,) = (each.dxf.text for each in dimension.virtual_entities() if each.dxftype() == "TEXT")
        measured = dimension.get_measurement() * dimension.override().get("dimlfac")
        assert float(re.search(r"[\d.]+", text)[0]) == pytest.approx(measured, abs=1e-3)


def test_pdf_pages_have_their_paper_size_and_searchable_text():
    gear, worm = pdf_pages(page_of(GEAR, company="江南机床厂"), page_of(WORM))
    assert [round(float(size) * 25.4 / 72) for size in worm.mediabox[2:]] == [594, 420]
    assert "江南机床厂" in gear.extract_text()
    assert "Ø50 k6 (+0.018/+0.002)" in worm.extract_text()


def test_control_codes_in_a_users_text_stay_text():
    page = page_of(GEAR, author=CODES)
    texts = [each.plain_text() for each in read(page).modelspace().query("TEXT")]
    assert CODES in "".join(texts)
    assert CODES in pdf_pages(page)[0].extract_text()


def test_chinese_shows_as_outlines_and_stays_editable():
    document = read(page_of(GEAR, company="蜗轮"))
    assert [each.dxf.text for each in document.modelspace().query(f"TEXT[layer=='{SOURCE_LAYER}']")] == ["蜗轮"]
    assert document.layers.get(SOURCE_LAYER).is_frozen()
    assert [len(each.block()) > 1 for each in document.modelspace().query(f"INSERT[layer=='{LETTERING_LAYER}']")] == [
        True
    ] * 2


@pytest.mark.parametrize("released", [True, False])
def test_a_sheet_says_when_it_is_not_released(released):
    sheet = drawn(page_of(GEAR, released=released))
    assert ("NOT RELEASED" in sheet.svg) == (b"NOT RELEASED" in sheet.dxf) == (not released)


def test_another_process_writes_the_same_bytes():
    script = (
        "import sys; from generators.drafting.files import bind, drawn; from tests.drafting.turned_parts import *;"
        "sheet = drawn(page_of(WORM)); sys.stdout.buffer.write(sheet.dxf + bind([sheet], 'Sample'))"
    )
    root, environment = Path(__file__).parents[2], os.environ | {"PYTHONHASHSEED": "1"}
    other = subprocess.run([sys.executable, "-c", script], cwd=root, env=environment, capture_output=True, check=True)
    sheet = drawn(page_of(WORM))
    assert other.stdout == sheet.dxf + bind([sheet], "Sample")


def test_the_dxf_opens_on_its_sheet_and_plots_on_its_paper_at_its_scale():
    document = read(page_of(WORM))
    page = document.modelspace().dxf
    assert (document.header["$EXTMIN"], document.header["$EXTMAX"]) == ((0, 0, 0), (2 * 594, 2 * 420, 0))
    assert (page.paper_width, page.paper_height, page.scale_numerator, page.scale_denominator) == (594, 420, 1, 2)


def test_symbols_and_the_title_block_are_blocks_and_radii_in_details_are_arcs():
    space = read(page_of(WORM)).modelspace()
    names = {each.dxf.name for each in space.query("INSERT")}
    assert {"TITLE_BLOCK", "FRAME_A2", "ROUGHNESS", "TOLERANCE_FRAME", "DATUM"} <= names
    # The relief's R0.8 at 5:1, on a sheet at 1:2.
    assert any(arc.dxf.radius == pytest.approx(8, abs=0.01) for arc in space.query("ARC[layer=='OUTLINE']"))
