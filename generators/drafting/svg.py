"""A sheet as SVG at true size, with real text."""

import itertools
import math
from collections.abc import Iterable
from html import escape

from generators.drafting.hatching import hatch_lines
from generators.drafting.lettering import CAPITAL_HEIGHT, DOT_SIDE_BEARING, FONT_FAMILY, PRODUCT_DOT
from generators.drafting.marks import Arc, Hatch, Layer, Line, Text, flattened, polar
from generators.drafting.page import Page
from generators.parts.outline import Point


def to_svg(page: Page) -> str:
    width, height = page.paper.width, page.paper.height
    strokes: dict[Layer, list[str]] = {layer: [] for layer in Layer}
    arrows: list[str] = []
    fills, texts = [], []
    for mark in flattened(page.marks):
        if isinstance(mark, Text):
            texts.append(_text(mark))
        elif isinstance(mark, Arc):
            strokes[mark.layer].append(_arc(mark))
        elif isinstance(mark, Line):
            (arrows if mark.filled else strokes[mark.layer]).append(_path(mark.points))
        elif mark.spacing:
            strokes[Layer.HATCH] += map(_path, hatch_lines(mark.loops, mark.angle, mark.spacing).tolist())
        else:
            fills.append(_solid(mark))
    shapes = [f'<path d="{"".join(paths)}" {_pen(layer)}/>' for layer, paths in strokes.items() if paths]
    shapes += [f'<path d="{"".join(arrows)}"/>'] * bool(arrows)
    shapes += [f'<path d="{path}" fill-rule="evenodd"/>' for path in fills]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 {-height} {width} {height}" stroke-linecap="round" stroke-linejoin="round" xml:space="preserve" '
        f'font-family="{FONT_FAMILY}, Noto Sans, Arial, sans-serif" style="font-kerning:none">'
        f'<rect y="{-height}" width="{width}" height="{height}" fill="#fff"/>{"".join(shapes)}{"".join(texts)}</svg>'
    )


def _colour(layer: Layer) -> str:
    return "#c00" if layer is Layer.WARNING else "#000"


def _pen(layer: Layer) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, layer.dashes))}"' if layer.dashes else ""
    return f'fill="none" stroke="{_colour(layer)}" stroke-width="{layer.width}"{dashes}'


def _path(points: Iterable[Point]) -> str:
    return "M" + " ".join([f"{x:.2f} {-y:.2f}" for x, y in points])


def _solid(hatch: Hatch) -> str:
    return "".join(_path(loop) + "Z" for loop in hatch.loops)


def _arc(arc: Arc) -> str:
    # In thirds, because the centre of a half circle is lost when its ends are rounded.
    start, *rest = (polar(arc.centre, arc.radius, arc.start + arc.sweep * third / 3) for third in range(4))
    return _path([start]) + "".join(f"A{arc.radius:.3f} {arc.radius:.3f} 0 0 0 {x:.3f} {-y:.3f}" for x, y in rest)


def _text(text: Text) -> str:
    x, y = text.at
    anchor = ("", ' text-anchor="middle"', ' text-anchor="end"')[text.align + 1]
    turn = f' transform="rotate({-math.degrees(text.angle):.2f} {x:.2f} {-y:.2f})"' if text.angle else ""
    fill = f' fill="{_colour(text.layer)}"' if text.layer is Layer.WARNING else ""
    size = text.height / CAPITAL_HEIGHT
    shifts = ""
    if PRODUCT_DOT in text.text:
        pairs = itertools.pairwise(" " + text.text)
        each = (f"{-DOT_SIDE_BEARING * text.height * pair.count(PRODUCT_DOT) + 0.0:.2f}" for pair in pairs)
        shifts = f' dx="{" ".join(each)}"'
    place = f'x="{x:.2f}" y="{-y:.2f}"{shifts}'
    return f'<text {place} font-size="{size:.3f}"{anchor}{turn}{fill}>{escape(text.text)}</text>'
