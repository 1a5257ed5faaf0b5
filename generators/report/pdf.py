"""From typst source to a PDF."""

from importlib import resources

import typst


def pdf_bytes(source: str) -> bytes:
    """With no system font and no time stamp, so that the same source gives the same bytes everywhere."""
    fonts = [str(resources.files("pylopdf_fonts_zh_cn"))]
    return typst.compile(source.encode(), font_paths=fonts, ignore_system_fonts=True, timestamp=0, pdf_tags=False)
