import os
import subprocess

import numpy as np
import pytest
from PIL import Image, ImageFilter, ImageOps

from generators.drafting.files import bind, drawn
from tests.drafting.turned_parts import GEAR, PLATTER, WORM, page_of
from tests.programs import program


def ink(pdf, paper):
    """Where the page is marked, cut to its frame, at 2.5 dots a millimetre."""
    subprocess.run(
        [program("pdftoppm"), "-gray", "-scale-to", "1500", "-singlefile", pdf, pdf.with_suffix("")], check=True
    )
    with Image.open(pdf.with_suffix(".pgm")) as page:
        marked = ImageOps.invert(page).point(lambda level: 255 * (level > 40))
    return marked.crop(marked.getbbox()).resize((round(2.5 * paper.width), round(2.5 * paper.height)))


def share_near(one, other):
    """Within 1.6 mm, since hatch lines and dashes may start anywhere."""
    return np.asarray(other.filter(ImageFilter.MaxFilter(9)))[np.asarray(one) > 127].astype(bool).mean()


@pytest.mark.parametrize("part", [GEAR, WORM, PLATTER], ids=lambda part: part.id)
def test_librecad_shows_what_the_pdf_shows(part, tmp_path):
    sheet = drawn(page_of(part, company="江南机床厂蜗轮车间"))
    (tmp_path / "ours.pdf").write_bytes(bind([sheet], "Sample"))
    (tmp_path / "theirs.dxf").write_bytes(sheet.dxf)
    command = [
        program("librecad"),
        "dxf2pdf",
        "-a",
        "--margins",
        "5,5,5,5",
        "-m",
        "-p",
        f"{sheet.paper.width}x{sheet.paper.height}",
        "theirs.dxf",
    ]
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path)}
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True, timeout=120)
    ours, theirs = ink(tmp_path / "ours.pdf", sheet.paper), ink(tmp_path / "theirs.pdf", sheet.paper)
    assert share_near(ours, theirs) > 0.99
    assert share_near(theirs, ours) > 0.99
