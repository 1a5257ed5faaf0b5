"""Each part moved along its path in the order of assembly, and each screw given room for its tool.

A part can only run into another where a face of it that looks forwards passes a face of the other that looks back.
Such pairs of faces are found in the view along the path, and the solids are intersected only where they pass.
"""

import functools
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import Manifold

from generators.parts.assembly import Mesh, MeshKind
from generators.parts.claims import Claims
from generators.parts.fitting import AssemblyStep, ToolRoom
from generators.parts.space import ORIGIN, Frame, Vector
from generators.solids.clash import overlap
from generators.solids.skins import Array, Skin, bounds_of, box_of, boxes_meet, place_text, tube

SHRINK = 0.03  # mm off each part, so that the facets of a shaft and of its bore pass each other
STRIDE = 1.0  # mm between the places at which two solids are intersected
VIEWS_KEPT = 48
BITE = 4.0  # mm past a first touch, by which an overlap has grown to what it will be


class _Faces(NamedTuple):
    """Triangles, with the lowest and the highest corner of the box round each."""

    triangles: Array
    low: Array
    high: Array

    def moved(self, offset: Array) -> "_Faces":
        return _Faces(self.triangles + offset, self.low + offset, self.high + offset)

    def within(self, low: Array, high: Array) -> "_Faces":
        kept = np.ones(len(self.triangles), bool)
        for axis in range(3):
            kept &= (self.high[:, axis] > low[axis]) & (self.low[:, axis] < high[axis])
        return _Faces(self.triangles[kept], self.low[kept], self.high[kept])


class _Parts:
    """The placed bodies, with their boxes and their shrunk skins."""

    def __init__(self, bodies: Mapping[str, Manifold]) -> None:
        self.bodies = bodies
        self.boxes = {name: box_of(body) for name, body in bodies.items()}
        self._skin = functools.cache(lambda name: Skin.of(bodies[name]).offset(-SHRINK))
        # One step's parts meet the same obstacles along the same way, so only the latest views are worth keeping.
        self.faces = functools.lru_cache(maxsize=VIEWS_KEPT)(self._faces)

    def _faces(self, name: str, view: Frame, sense: int) -> _Faces:
        """The triangles that look along a view's z (`sense` 1) or against it (-1), in the view's coordinates."""
        skin = self._skin(name)
        points = skin.points @ np.array(view.matrix)[:, :3]
        x, y = (points[:, axis][skin.corners] for axis in (0, 1))
        turning = (x[:, 1] - x[:, 0]) * (y[:, 2] - y[:, 0]) - (y[:, 1] - y[:, 0]) * (x[:, 2] - x[:, 0])
        triangles = points[skin.corners[sense * turning > 1e-9]]
        return _Faces(triangles, *bounds_of(triangles))


def order_faults(claims: Claims, bodies: Mapping[str, Manifold], meshes: Sequence[Mesh]) -> Iterator[str]:
    """Each fault names its step, counted from 1, the part and what is in its way."""
    if not claims.order:
        return
    counts = Counter(name for step in claims.order for name in step.instances)
    if wrong := sorted(name for name in bodies.keys() | counts.keys() if counts[name] != 1 or name not in bodies):
        yield f"the order of assembly does not fit each instance once: {', '.join(wrong)}"
        return
    parts = _Parts({name: body for name, body in bodies.items() if name not in claims.soft and not body.is_empty()})
    built: dict[str, list[str]] = defaultdict(list)
    for number, step in enumerate(claims.order, 1):
        in_units = [name for unit in step.units for name in built.pop(unit, [])]
        loose = [name for name in step.instances if name in parts.bodies and name not in claims.sprung]
        standing = built[step.into]
        firm = [name for name in standing if name in parts.bodies]
        faults = []
        if not standing and len(step.instances) + len(step.units) > 1:
            faults.append("a unit starts with one part")
        if len({name.rpartition(":")[0] for name in loose}) + len(step.units) > 1:
            faults.append("different parts move together without having been built as a unit")
        moving = loose + [name for name in in_units if name in parts.bodies]
        faults += _path_faults(step, moving, firm, parts, meshes)
        tools = (*step.tools, *(room for room in claims.key_rooms if room.instance in step.instances))
        faults += (fault for tool in tools for fault in _tool_faults(tool, firm + moving, parts))
        yield from (f"step {number}: {fault}" for fault in faults)
        standing += [*step.instances, *in_units]
    yield from (f"the unit {unit} is never fitted" for unit in built if unit)


def _path_faults(
    step: AssemblyStep, moving: list[str], firm: list[str], parts: _Parts, meshes: Sequence[Mesh]
) -> Iterator[str]:
    if not moving or not firm:
        return
    path = (ORIGIN, *step.path)
    machine = box_of(*(parts.bodies[name] for name in firm))
    if inside := [name for name in moving if boxes_meet(parts.boxes[name] + path[-1], machine)]:
        yield f"the path of {inside[0]} does not start outside the machine"
    blocked = set()
    for name, (start, end) in itertools.product(moving, itertools.pairwise(path)):
        if start == end:
            continue
        swept = parts.boxes[name] + np.array([np.minimum(start, end), np.maximum(start, end)])
        for other in firm:
            if (name, other) in blocked or not boxes_meet(swept, parts.boxes[other], -SHRINK):
                continue
            if _turns_into_mesh(name, other, end - start, meshes):
                continue
            if (offset := _first_blocked(name, other, start, end, parts)) is not None:
                blocked.add((name, other))
                yield f"{other} is in the way of {name}, at {place_text(offset)} from its seat"


def _turns_into_mesh(name: str, other: str, move: Vector, meshes: Sequence[Mesh]) -> bool:
    """Gears turn to let each other in. A worm screws in or comes in radially, but cannot pass its wheel's throat."""
    for mesh in meshes:
        if {mesh.driver.instance, mesh.driven.instance} == {name, other}:
            return mesh.kind is not MeshKind.WORM or abs(move.dot(mesh.driven.axis)) < 1e-6
    return False


def _first_blocked(name: str, other: str, start: Vector, end: Vector, parts: _Parts) -> Vector | None:
    length = math.dist(start, end)
    frame = Frame.along(ORIGIN, end - start)
    ours = parts.faces(name, frame, 1).moved(np.array(start) @ np.array(frame.matrix)[:, :3])
    passing = _passing(ours, parts.faces(other, frame, -1), length)
    travels = np.linspace(0, length, math.ceil(length / STRIDE) + 1)
    # A stride is tried where more windows have opened before it than have closed.
    opened = np.searchsorted(np.sort(passing[:, 0]), travels)
    closed = np.searchsorted(np.sort(passing[:, 1]) + BITE, travels)
    for travel in travels[opened > closed]:
        offset = start + frame.z * float(travel)
        if travel and overlap(parts.bodies[name].translate(offset), parts.bodies[other]):
            return offset
    return None


def _passing(ours: _Faces, theirs: _Faces, length: float) -> Array:
    """For each two triangles that cover each other along z, the least and greatest travel at which they may touch."""
    reach = np.array([0, 0, length])
    for _ in range(2):
        if len(ours.triangles):
            theirs = theirs.within(ours.low.min(axis=0), ours.high.max(axis=0) + reach)
        if len(theirs.triangles):
            ours = ours.within(theirs.low.min(axis=0) - reach, theirs.high.max(axis=0))
    if not len(ours.triangles) or not len(theirs.triangles):
        return np.zeros((0, 2))
    shadows, their_shadows = (shapely.polygons(each.triangles[..., :2]) for each in (ours, theirs))
    mine, yours = shapely.STRtree(their_shadows).query(shadows)
    least = theirs.low[yours, 2] - ours.high[mine, 2]
    greatest = theirs.high[yours, 2] - ours.low[mine, 2]
    met = (greatest > 0) & (least < length)
    a, b = ours.triangles[mine[met], :, :2], theirs.triangles[yours[met], ::-1, :2]
    met[met] = ~_parted(a, b) & ~_parted(b, a)
    return np.column_stack([least[met], greatest[met]])


def _parted(first: Array, second: Array) -> np.ndarray:
    """Whether a side of each anticlockwise triangle in `first` has all of its partner outside."""
    parted = np.zeros(len(first), bool)
    for corner in range(3):
        side = first[:, (corner + 1) % 3] - first[:, corner]
        towards = second - first[:, corner, None]
        parted |= (side[:, None, 0] * towards[..., 1] <= side[:, None, 1] * towards[..., 0]).all(axis=1)
    return parted


def _tool_faults(tool: ToolRoom, present: list[str], parts: _Parts) -> Iterator[str]:
    room = tube(Frame.along(tool.origin, tool.direction), tool.bore, tool.diameter, 0, tool.length)
    box = box_of(room)
    for other in present:
        if other != tool.instance and boxes_meet(box, parts.boxes[other]) and overlap(room, parts.bodies[other]):
            yield f"{other} leaves no room for the tool of {tool.instance}"
