"""The dimensions that run from a datum, in rows along the sides of a view."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generators.drafting.block import BOTTOM, LEFT, RIGHT, TOP
from generators.drafting.built.landmarks import Position, Role
from generators.drafting.canvas import Length
from generators.drafting.marks import dot, step
from generators.drafting.notation import size_text
from generators.drafting.projected_view import ViewCanvas
from generators.parts.outline import Point

SECOND_ROW = 50.0  # of extension line that a row on the far side must save
FEW_IN_A_ROW = 2  # which stand in tiers even on a sheet with running dimensions
CLOSE = 7.0  # on the paper: running figures this near each other go to opposite sides


def put_row(canvas: ViewCanvas, datum: Position, positions: Sequence[Position], running: bool) -> None:
    """Features at one level share a dimension, whose extension line reaches them all."""
    view = canvas.view
    way = view.camera.heading(datum.axis.direction)
    sides = (BOTTOM, TOP) if abs(way[0]) > 0.5 else (LEFT, RIGHT)
    edges = {side: max(dot(corner, side) for corner in view.extent.corners) for side in sides}
    across = {abs(each.at) for each in positions if each.mirror}
    levels: dict[float, list[Position]] = defaultdict(list)
    for position in positions:
        canvas.state(position.statements)
        for each in filter(None, (position, position.mirror)):
            levels[each.at].append(each)
    points = {at: [seen for each in own if len(seen := each.points(view))] for at, own in levels.items()}
    shown = [each for each in datum.landmarks if each.role is Role.FACE and each.merit(view)]
    points[datum.at] = [replace(datum, landmarks=tuple(shown)).points(view)] if shown else []

    def start(at: float, side: Point) -> Point:
        """Exactly at the level, where the feature that lies furthest from the side ends."""
        reach = min((float((own @ side).max()) for own in points[at]), default=edges[side])
        return step(step((0, 0), way, at), side, reach)

    if not shown:
        # The datum is an axis, or a face that this view does not show.
        canvas.centre_line(start(datum.at, sides[0]), start(datum.at, sides[1]))
    row = sorted(at for at in levels if not (at < 0 and -at in across))
    lengths = np.array([[edges[side] - dot(start(at, side), side) for side in sides] for at in row]) * canvas.scale
    running = running and len(row) - len(across) > FEW_IN_A_ROW
    for at, index in zip(row, _sides(row, lengths, canvas.scale, running), strict=True):
        side, own = sides[index], levels[at]
        other = -at if at in across else datum.at
        surface = Position(datum.axis, at, tuple(mark for each in own for mark in each.landmarks)).surface
        boxed = not surface.limits and all(mark.surface.boxed for each in own for mark in each.landmarks)
        text = size_text(abs(at - other), surface)
        length = Length(start(other, side), start(at, side), side, text, boxed=boxed)
        canvas.dimension(replace(length, running=running and at not in across))


def _sides(row: Sequence[float], lengths: np.ndarray, scale: float, running: bool) -> list[int]:
    """For each level the side, 0 or 1, that it goes to. `lengths` are those of its extension line to either."""
    main = int((lengths[:, 0] - lengths[:, 1]).sum() > 5)
    savings = lengths[:, main] - lengths[:, 1 - main]
    split = savings.clip(0).sum() > (SECOND_ROW if running else 10)
    chosen = [1 - main if split and saving > 5 else main for saving in savings]
    last = [-np.inf, -np.inf]
    for index, at in enumerate(row if running else ()):
        side = chosen[index]
        crowded = (at - last[side]) * scale < CLOSE <= (at - last[1 - side]) * scale
        if crowded and abs(savings[index]) < SECOND_ROW:
            side = chosen[index] = 1 - side
        last[side] = at
    return chosen
