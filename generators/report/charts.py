"""Plots, bar charts and diagrams as SVG, in millimetres of paper."""

import math
import re
from collections.abc import Iterable
from html import escape

from generators.calc.figures import BarChart, Diagram, Label, Pen, Plot, Point, Ring, Stroke
from generators.language import translate
from generators.report.wording import number_text

WIDTH, TALLEST = 172.0, 215.0
LETTERS = 3.0
COLOURS = ("#1f4e79", "#c55a11", "#3b7d3b", "#7a4b9d", "#8a7a12", "#555555")
DASHES = ("none", "2 1", "0.6 0.8", "3 1 0.6 1")  # so that a grey print still tells the curves apart
PENS = {
    Pen.THICK: 'stroke-width="0.45"',
    Pen.THIN: 'stroke-width="0.18"',
    Pen.CENTRE: 'stroke-width="0.18" stroke-dasharray="6 1 0.5 1"',
    Pen.DASHED: 'stroke-width="0.25" stroke-dasharray="2 1"',
}
GRID = 'stroke="#d5d9de" stroke-width="0.12"'
AXIS = 'stroke="black" stroke-width="0.2"'


def figure_svg(figure: Plot | BarChart | Diagram, language: str) -> str:
    match figure:
        case Plot():
            return plot_svg(figure, language)
        case BarChart():
            return bars_svg(figure, language)
        case Diagram():
            return diagram_svg(figure, language)


def plot_svg(plot: Plot, language: str) -> str:
    left, right, top, bottom = 18.0, WIDTH - 4, 7.0, 41.0
    points = [point for curve in plot.curves for point in curve.points if all(map(math.isfinite, point))] or [(0, 0)]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    x_low, x_high = min(xs), max(xs) if max(xs) > min(xs) else min(xs) + 1
    y_ticks = ticks(min(0, *ys), max(0, *ys), 4)

    def at(x: float, y: float) -> Point:
        across, up = (x - x_low) / (x_high - x_low), (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return left + across * (right - left), bottom - up * (bottom - top)

    items = [_text(translate(plot.y_label, language), (left, top - 3.5), -1)]
    items.append(_text(translate(plot.x_label, language), ((left + right) / 2, bottom + 7.5), 0))
    for y in y_ticks:
        items.append(_line([at(x_low, y), at(x_high, y)], GRID if y else AXIS))
        items.append(_text(number_text(y), (left - 1.5, at(x_low, y)[1]), 1))
    for x in (x for x in ticks(x_low, x_high, 10) if x_low <= x <= x_high):
        across = at(x, 0)[0]
        items += [_line([(across, top), (across, bottom)], GRID), _text(number_text(x), (across, bottom + 3), 0)]
    for label, x in plot.marks:
        across = at(x, 0)[0]
        items.append(_line([(across, top + 3.5), (across, bottom)], f'stroke="black" {PENS[Pen.CENTRE]}'))
        items.append(_text(label, (across, top + 1.7), 0))
    legend = right
    for index, curve in reversed(list(enumerate(plot.curves))):
        colour = COLOURS[index % len(COLOURS)]
        pen = f'stroke="{colour}" stroke-width="0.4" stroke-dasharray="{DASHES[index % len(DASHES)]}"'
        path = [at(*point) for point in curve.points if all(map(math.isfinite, point))]
        if len(plot.curves) == 1 and path:
            zero = at(0, 0)[1]
            items.append(_line([(path[0][0], zero), *path, (path[-1][0], zero)], 'fill-opacity="0.12"', colour))
        items.append(_line(path, pen))
        if label := translate(curve.label, language):
            legend -= _text_width(label, LETTERS) + 11
            items += [_line([(legend + 3, top - 3.5), (legend + 9, top - 3.5)], pen)]
            items += [_text(label, (legend + 10, top - 3.5), -1)]
    return _svg(items, (0, 0), (WIDTH, bottom + 10))


def bars_svg(chart: BarChart, language: str) -> str:
    labels = [translate(label, language) for label, _ in chart.bars]
    left, right = min(max((_text_width(label, LETTERS) for label in labels), default=0) + 4, 80), WIDTH - 16
    pitch = min(5.0, (TALLEST - 12) / max(len(labels), 1))
    bottom = 2 + pitch * len(labels)
    values = [value for _, value in chart.bars]
    scale = ticks(min(0, chart.target or 0, *values), max(0, chart.target or 0, *values), 8)

    def at(value: float) -> float:
        return left + (value - scale[0]) / (scale[-1] - scale[0]) * (right - left)

    items = [_text(translate(chart.axis_label, language), ((left + right) / 2, bottom + 7.5), 0)]
    for tick in scale:
        items.append(_line([(at(tick), 1), (at(tick), bottom)], GRID if tick else AXIS))
        items.append(_text(number_text(tick), (at(tick), bottom + 3), 0))
    for index, (label, value) in enumerate(zip(labels, values, strict=True)):
        y = 1.5 + pitch * (index + 0.5)
        items.append(_line([(at(0), y), (at(value), y)], f'stroke="#6f9bc4" stroke-width="{0.66 * pitch:.2f}"'))
        items += [_text(label, (left - 2, y), 1), _text(number_text(value, 4), (WIDTH - 1, y), 1)]
    if chart.target is not None:
        pen = f'stroke="{COLOURS[1]}" stroke-width="0.4" stroke-dasharray="2 1"'
        items.append(_line([(at(chart.target), 0), (at(chart.target), bottom)], pen))
    return _svg(items, (0, 0), (WIDTH, bottom + 10))


def diagram_svg(diagram: Diagram, language: str) -> str:
    """At full size where it fits the page."""
    items, reach = [], []
    for item in diagram.items:
        match item:
            case Stroke(points, pen, filled, arrow):
                path = [(x, -y) for x, y in points]
                items.append(_line(path, f'stroke="black" {PENS[pen]}', "black" if filled else "none"))
                if arrow:
                    items.append(_line(_arrow_head(path[-2], path[-1]), "", "black"))
                reach += path
            case Ring((x, y), radius, pen, filled):
                paint = f'fill="{"black" if filled else "none"}" stroke="black" {PENS[pen]}'
                items.append(f'<circle cx="{x:.2f}" cy="{-y:.2f}" r="{radius:.2f}" {paint}/>')
                reach += [(x - radius, -y - radius), (x + radius, -y + radius)]
            case Label(text, (x, y), align, height):
                text, size = translate(text, language), 1.2 * height
                items.append(_text(text, (x, -y), align, size))
                start = x - _text_width(text, size) * (align + 1) / 2
                reach += [(start, -y - height), (start + _text_width(text, size), -y + height)]
    xs, ys = zip(*(reach or [(0.0, 0.0)]), strict=True)
    return _svg(items, (min(xs) - 2, min(ys) - 2), (max(xs) + 2, max(ys) + 2))


def ticks(low: float, high: float, about: int) -> list[float]:
    """Round numbers that enclose the range."""
    if high - low < 1e-12:
        high = low + 1
    power = 10.0 ** math.floor(math.log10((high - low) / about))
    step = next(power * each for each in (1, 2, 5, 10) if power * each * about * 1.3 >= high - low)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _arrow_head(tail: Point, tip: Point) -> list[Point]:
    back = complex(*tail) - complex(*tip)
    barbs = (complex(*tip) + back / (abs(back) or 1) * complex(3, side) for side in (-0.6, 0.6))
    return [tip, *((barb.real, barb.imag) for barb in barbs)]


def _line(points: Iterable[Point], pen: str, fill: str = "none") -> str:
    return f'<polyline points="{" ".join(f"{x:.2f},{y:.2f}" for x, y in points)}" fill="{fill}" {pen}/>'


def _text(text: str, at: Point, align: int, size: float = LETTERS) -> str:
    anchor = ("start", "middle", "end")[align + 1]
    shown = escape(re.sub(r"[\x00-\x1f]", " ", text))
    x, y = at[0], at[1] + 0.32 * size
    return f'<text x="{x:.2f}" y="{y:.2f}" font-size="{size:.2f}" text-anchor="{anchor}">{shown}</text>'


def _text_width(text: str, size: float) -> float:
    return size * sum(1.0 if ord(letter) > 0x2E80 else 0.5 for letter in text)


def _svg(items: Iterable[str], low: Point, high: Point) -> str:
    width, height = high[0] - low[0], high[1] - low[1]
    scale = min(1.0, WIDTH / width, TALLEST / height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * scale:.2f}mm" height="{height * scale:.2f}mm" '
        f'viewBox="{low[0]:.2f} {low[1]:.2f} {width:.2f} {height:.2f}" stroke-linejoin="round" '
        f'font-family="Libertinus Serif, Noto Serif SC">{"".join(items)}</svg>'
    )
