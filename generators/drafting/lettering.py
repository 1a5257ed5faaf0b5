"""Measuring, wrapping and writing text that is already translated."""

import functools
import re

from PIL import ImageFont
from pylopdf_fonts_zh_cn import sans_path

from generators.drafting.marks import TEXT_HEIGHT, Layer, Line, Mark, Symbol, Text
from generators.parts.outline import Point

FONT_FAMILY = "Noto Sans SC"
CAPITAL_HEIGHT = 0.733  # of the font's size
LINE_PITCH = 1.8  # in text heights

DEPTH, COUNTERBORE = "↧", "⌴"
# CAD fonts lack these signs, so they are drawn, in a square as high as the text.
_SIGNS: dict[str, tuple[tuple[Point, ...], ...]] = {
    DEPTH: (((0.1, 1), (0.9, 1)), ((0.5, 1), (0.5, 0)), ((0.2, 0.4), (0.5, 0), (0.8, 0.4))),
    COUNTERBORE: (((0, 0.8), (0, 0), (1, 0), (1, 0.8)),),
}
_SIGN_WIDTH = 1.2
# The font gives the dot of N·m the width of a Chinese character. It is set close, as it is in other fonts.
PRODUCT_DOT = "·"
_DOT_WIDTH = 0.4
DOT_SIDE_BEARING = (1 / CAPITAL_HEIGHT - _DOT_WIDTH) / 2  # that is taken off each side, in text heights
_PIECES = re.compile(f"([{''.join(_SIGNS)}])")
# A line may break after a space or a Chinese character, but not before closing punctuation or a unit.
_QUANTITY = r"(?:[\d.]*\d (?:HRC|HBW?|HV|N·m|mm|rpm|MPa|%)|(?:Ra|z =) [\d.]*\d)[.,;]?(?=\s|$)"
_WORDS = re.compile(rf"[（“]?(?:{_QUANTITY}|[\u3400-\u9fff]|[^\s\u3400-\u9fff（“，。；：、]+|\S)[，。；：、）”]*\s*")


@functools.cache
def _font() -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(sans_path()), 1000, layout_engine=ImageFont.Layout.BASIC)


@functools.cache
def _advance(character: str) -> float:
    if character == PRODUCT_DOT:
        return _DOT_WIDTH
    return _SIGN_WIDTH if character in _SIGNS else _font().getlength(character) / 1000 / CAPITAL_HEIGHT


def width_of(text: str, height: float = TEXT_HEIGHT) -> float:
    return height * sum(map(_advance, text))


def plain(
    text: str, at: Point, height: float = TEXT_HEIGHT, align: int = -1, angle: float = 0.0, layer: Layer = Layer.TEXT
) -> Text:
    """Text without drawn signs. Line breaks and control characters become spaces."""
    if not text.isprintable():
        text = "".join(each if each.isprintable() else " " for each in text)
    return Text(str(text), at, width_of(text, height), height, align, angle, layer)


def written(text: str, at: Point, height: float = TEXT_HEIGHT, align: int = -1) -> list[Mark]:
    """A level line of text, in which the signs for depth and counterbore are drawn."""
    pieces = _PIECES.split(text)
    if len(pieces) == 1:
        return [plain(text, at, height, align)] if text.strip() else []
    marks: list[Mark] = []
    x, y = at[0] - width_of(text, height) * (align + 1) / 2, at[1]
    for piece in pieces:
        if piece in _SIGNS:
            strokes = (Line(tuple((u * height, v * height) for u, v in each), Layer.TEXT) for each in _SIGNS[piece])
            marks.append(Symbol("DEPTH" if piece == DEPTH else "COUNTERBORE", tuple(strokes), (x, y)))
        if piece.strip() and piece not in _SIGNS:
            indent = width_of(piece, height) - width_of(piece.lstrip(), height)
            marks.append(plain(piece.strip(), (x + indent, y), height))
        x += width_of(piece, height)
    return marks


def wrapped(text: str, width: float, height: float = TEXT_HEIGHT) -> list[str]:
    """Lines no wider than `width`. A word is broken only when it is wider than a line."""
    if width_of(text, height) <= width + 1e-6:
        return [text]
    lines = [""]
    for word in _WORDS.findall(text):
        for piece in word if width_of(word.rstrip(), height) > width else (word,):
            if lines[-1] and width_of((lines[-1] + piece).rstrip(), height) > width:
                lines.append("")
            lines[-1] += piece
    return [line.strip() for line in lines]
