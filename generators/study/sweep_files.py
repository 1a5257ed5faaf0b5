"""The table and the plot of a sweep."""

import io
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from generators.calc.records import Value
from generators.package.publish import publish
from generators.params.kinds import KINDS, Kind
from generators.report.spreadsheets import Cell, csv_bytes, workbook_bytes
from generators.study.sweep import Variant

TABLE = "sweep.csv"
WORKBOOK = "sweep.xlsx"
PLOT = "sweep.svg"
LISTING = ".sweep.json"  # by which the next sweep knows its own files
LABEL_ROOM = 0.04  # of a panel's side
# Told apart by shape as well as by colour.
STYLES: dict[str, dict[str, Any]] = {
    "Fails a check": {"marker": "x", "color": "#c0392b"},
    "Passes": {"marker": "o", "facecolors": "none", "edgecolors": "#5d6d7e"},
    "Best trade-off": {"marker": "*", "color": "#1f618d", "s": 130},
}


def write_sweep(variants: Sequence[Variant], folder: str | Path) -> list[Path]:
    """Write sweep.csv, sweep.xlsx and sweep.svg. Returns the copies kept of earlier ones that the user had edited."""
    table = _table(variants)
    contents = {TABLE: csv_bytes(*table), WORKBOOK: workbook_bytes("Sweep", *table), PLOT: _plot(variants)}
    contents[LISTING] = json.dumps({"format": 1, "generator": "sweep"}).encode()

    def write(empty: Path) -> None:
        for name, content in contents.items():
            (empty / name).write_bytes(content)

    return publish(Path(folder), write, listing=LISTING)


def cell_text(value: object, scale: float = 1) -> str:
    if isinstance(value, tuple | list):
        return f"[{', '.join(cell_text(each, scale) for each in value)}]"
    cell = _cell(value, scale)
    return cell if isinstance(cell, str) else "" if cell is None else f"{cell:.8g}"


def _cell(value: object, scale: float = 1) -> Cell:
    if isinstance(value, tuple | list):
        return cell_text(value, scale)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(f"{value / scale:.8g}")
    return None if value is None else str(value)


def _table(variants: Sequence[Variant]) -> tuple[list[str], list[list[Cell]]]:
    headlines = {id: _kind(value).unit for each in variants for id, value in each.headlines.items()}
    measures = ("mass_kg", "size_mm", "x_mm", "y_mm", "z_mm", "least_margin")
    titled = (f"{id} [{unit}]" if unit else id for id, unit in headlines.items())
    header = ["variant", *variants[0].settings, "status", "best", *measures, "tightest_check", *titled, "remark"]
    rows = []
    for number, each in enumerate(variants, 1):
        numbers = (each.mass, each.size, *(each.envelope or (None,) * 3), each.margin)
        measured = (None if number is None else float(f"{number:.4g}") for number in numbers)
        verdict = (number, *each.settings.values(), each.status, "yes" * each.best, *measured, each.tightest)
        values = (each.headlines.get(id) for id in headlines)
        shown = (_cell(value.value, _kind(value).scale) if value else None for value in values)
        rows.append([*map(_cell, verdict), *shown, each.remark])
    return header, rows


def _kind(value: Value) -> Kind:
    """Angles and torques are tabled as a parameter file gives them."""
    return next((kind for kind in KINDS if value.unit and kind.code_unit == value.unit), Kind("", value.unit))


def _plot(variants: Sequence[Variant]) -> bytes:
    import matplotlib
    from matplotlib.figure import Figure

    measures: dict[str, list[float | None]] = {
        "Mass, kg": [each.mass for each in variants],
        "Size (diagonal of the envelope), mm": [each.size for each in variants],
        # A check that fails tenfold would squeeze the rest into a line.
        "Least margin, %": [None if each.margin is None else 100 * max(each.margin, -1) for each in variants],
        "Variant": list(range(1, len(variants) + 1)),
    }
    mass, size, margin, number = measures
    panels = [(mass, margin), (size, margin), (mass, size)] if any(measures[mass]) else [(number, margin)]
    figure = Figure(figsize=(4.8 * max(len(panels), 1.5), 4.8), layout="constrained")
    for axes, (across, up) in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels, strict=True):
        points = zip(range(1, len(variants) + 1), variants, measures[across], measures[up], strict=True)
        _panel(axes, [(number, each, x, y) for number, each, x, y in points if x is not None and y is not None])
        axes.set(xlabel=across, ylabel=up)
        if up == margin:
            axes.axhline(0, color="black", linewidth=0.8)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=3, frameon=False)
    figure.suptitle(f"Sweep of {', '.join(variants[0].settings)}. The numbers are those of {TABLE}.", fontsize=11)
    svg = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": PLOT}):
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return svg.getvalue()


def _panel(axes: Any, points: list[tuple[int, Variant, float, float]]) -> None:
    for rank, (label, style) in enumerate(STYLES.items()):
        own = [(x, y) for _, each, x, y in points if (each.status == "pass") + each.best == rank]
        axes.scatter([x for x, _ in own], [y for _, y in own], label=label, **style)
    axes.margins(0.08)
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    labelled: list[tuple[float, float]] = []
    for number, _, x, y in (point for point in points if point[1].best):
        if all(
            abs(x - u) > LABEL_ROOM * (right - left) or abs(y - v) > LABEL_ROOM * (top - bottom) for u, v in labelled
        ):
            axes.annotate(str(number), (x, y), xytext=(5, 5), textcoords="offset points", fontsize=8)
            labelled.append((x, y))
    axes.grid(linewidth=0.3)
