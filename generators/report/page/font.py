"""The lettering of the drawings, for a browser whose system lacks it. In another font their text would overrun."""

import base64
import io
from importlib import resources

from pylopdf_fonts_zh_cn import sans_path

# Cutting letters out of the whole font takes half a second, so these are kept ready in latin.woff.
LATIN = frozenset(
    map(
        chr,
        (*range(0x20, 0x7F), *range(0xA0, 0x100), *range(0x391, 0x3CA), *range(0x2010, 0x2034), *range(0x2070, 0x207C)),
    )
) | set("←↑→↓−√∞≈≠≤≥⌀△▽□○◎⊥∥∠")


def font_face(text: str) -> str:
    """A CSS rule that holds the letters of `text`."""
    letters = {letter for letter in set(text) if letter.isprintable()}
    if letters <= LATIN:
        font = resources.files(__package__).joinpath("lettering/latin.woff").read_bytes()
    else:
        font = cut_font("".join(letters | LATIN))
    data = base64.b64encode(font).decode()
    return f'@font-face {{ font-family: "Noto Sans SC"; src: url(data:font/woff;base64,{data}); }}'


def cut_font(letters: str) -> bytes:
    """The drawings' font with only these letters, as WOFF."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, name_IDs=["*"]))
    cutter.populate(text=letters)
    with TTFont(sans_path(), recalcTimestamp=False, recalcBBoxes=False, lazy=True) as font:
        cutter.subset(font)
        font.flavor, file = "woff", io.BytesIO()
        font.save(file)
    return file.getvalue()
