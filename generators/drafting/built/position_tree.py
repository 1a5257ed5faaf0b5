"""What each position is measured from, so that everything is located, and nothing in two ways.

Lengths with limits come first. Faces and axes then run from the datum of their direction, and what lies within a bore
from the nearest machined face at its mouth.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from generators.drafting.built.demands import Demand, Width
from generators.drafting.built.faces import ON, Flat
from generators.drafting.built.landmarks import BoreLine, Landmark, Position, Role
from generators.drafting.built.lengths import DirectLength
from generators.drafting.ledger import PLACES, Link, Need, Size, Statement, Station
from generators.parts.chains import LimitedLength
from generators.parts.space import Axis

MOST_IN_TIERS = 6  # levels in one direction, beyond which a part gets running dimensions
DEEPEST = 100.0  # that a depth gauge reaches well

# A level, and the bore within which it lies if it is a shoulder's.
Node = tuple[float, BoreLine | None]


def level_of(at: float) -> float:
    return round(at, PLACES) + 0.0


class Direction:
    """The positions along one axis of the part. `demands` are their dimensions, and `needs` what these must state."""

    def __init__(self, axis: Axis, landmarks: Iterable[Landmark]) -> None:
        self.axis = axis
        self.demands: list[Demand] = []
        self.needs: list[Need] = []
        kin: dict[Node, dict[object, list[Landmark]]] = defaultdict(lambda: defaultdict(list))
        for each in sorted((each for each in landmarks if each.axis is axis), key=lambda each: each.at):
            within_bore = each.role is Role.SHOULDER and not each.surface.limits
            kin[level_of(each.at), each.line if within_bore else None][each.kin].append(each)
        self._positions = {
            node: [Position(axis, node[0], tuple(own)) for own in groups.values()] for node, groups in kin.items()
        }
        self._levels = [at for at, line in self._positions if line is None]
        has_face = any(each.role is Role.FACE for each in self._positions.get((0.0, None), ()))
        self._mirrored = (
            [] if has_face else [at for at in self._levels if at > 0 and self._features(at) & self._features(-at)]
        )
        if (self._mirrored or (self._positions and not self._levels)) and 0 not in self._levels:
            self._levels.append(0.0)
            self._positions[0.0, None] = []
        wholes = [self._whole((at, None)) for at in self._levels]
        self.datum = self._whole((0.0, None)) if 0 in self._levels else max(wholes, key=_fitness_as_datum, default=None)
        self.needs += [Station(axis.name, at) for at in self._levels]
        self._tied = {node: {node} for node in self._positions}
        self._limited: set[Node] = set()

    @property
    def crowded(self) -> bool:
        return len(self._levels) - 2 * len(self._mirrored) > MOST_IN_TIERS + 1

    def limit(self, lengths: Sequence[LimitedLength], between_axes: Sequence[LimitedLength]) -> None:
        """Give each length directly. Where several bores have a shoulder at its end, each of them is held by it."""
        further: list[tuple[Node, Node, LimitedLength]] = []
        for length in (each for each in (*lengths, *between_axes) if each.axis is self.axis):
            size = Size(f"limited length along {self.axis.name} from {length.start:g} to {length.end:g}")
            self.needs.append(size)
            start, end = level_of(length.start), level_of(length.end)
            on_axes = length in between_axes
            pairs = [((start, None), (end, None))] if on_axes else self._pairs(start, end)
            if pairs and all(node in self._positions for node in pairs[0]):
                self._give(*pairs[0], length, [size], on_axes)
                further += [(*pair, length) for pair in pairs[1:]]
        for one, other, length in further:
            if self._tied[one] is not self._tied[other]:
                self._give(one, other, length, [], False)

    def add_width(self, width: Width, low: float, high: float) -> None:
        nodes = (level_of(low), None), (level_of(high), None)
        self.demands.append(replace(width, statements=[*width.statements, *self._join_across(*nodes)]))
        self._limited.update(nodes)

    def locate_the_rest(self) -> None:
        """A feature that is symmetrical about the datum is given across it."""
        if self.datum is None:
            return
        datum: Node = self.datum.at, None
        given = {datum}
        for at in self._mirrored:
            low, high = (-at, None), (at, None)
            if self._tied[datum].isdisjoint((low, high)) and self._tied[low] is not self._tied[high]:
                self._from_datum(high, self._join_across(low, high), mirror=low)
                given |= {low, high}
        for at in sorted(self._levels, key=lambda at: (not self._whole((at, None)).surface.limits, abs(at - datum[0]))):
            if links := self._join(datum, (at, None)):
                self._from_datum((at, None), links)
            elif (at, None) not in given:
                self._from_datum((at, None), [], strangers_only=True)
        self._locate_shoulders(datum)

    def _features(self, at: float) -> set[str]:
        return {each.feature for own in self._positions.get((at, None), ()) for each in own.landmarks}

    def _whole(self, node: Node) -> Position:
        return Position(self.axis, node[0], tuple(each for own in self._positions[node] for each in own.landmarks))

    def _measured(self, node: Node, on_axes: bool = False) -> Position:
        """What a length with limits is taken from: the machined faces at a level, or else its axes."""
        whole = self._whole(node)
        faces = tuple(each for each in whole.landmarks if each.is_machined_face)
        axes = tuple(each for each in whole.landmarks if each.role is Role.AXIS)
        return replace(whole, landmarks=(axes if on_axes else faces) or axes or whole.landmarks)

    def _pairs(self, start: float, end: float) -> list[tuple[Node, Node]]:
        """The faces that a length between two levels can mean, the likeliest first."""
        lows, highs = ([node for node in self._positions if node[0] == at] for at in (start, end))
        if same_bore := [(low, high) for low in lows for high in highs if low[1] and low[1] == high[1]]:
            return same_bore

        def faces(nodes: list[Node]) -> list[Node]:
            machined = [node for node in nodes if any(each.is_machined_face for each in self._whole(node).landmarks)]
            return sorted(machined or nodes, key=lambda node: node[1] is not None)

        lows, highs = faces(lows), faces(highs)
        if not lows or not highs:
            return []
        pairs = [(low, highs[0]) for low in lows[::-1]] + [(lows[0], high) for high in highs[:0:-1]]
        return sorted(pairs, key=lambda pair: not (pair[0][1] or pair[1][1]))

    def _give(self, one: Node, other: Node, length: LimitedLength, sizes: list[Size], on_axes: bool) -> None:
        start, end = (self._facing(node, partner, on_axes) for node, partner in ((one, other), (other, one)))
        statements = [*sizes, *self._join_across(one, other)]
        self.demands.append(DirectLength(statements, start, end, (length.upper, length.lower)))
        self._limited |= {one, other}

    def _facing(self, node: Node, partner: Node, on_axes: bool) -> Position:
        """Of the faces at a level, those through which the partner's bore passes, if any does."""
        position = self._measured(node, on_axes)
        pierced = tuple(each for each in position.landmarks if partner[1] and _pierces(partner[1], each))
        return replace(position, landmarks=pierced or position.landmarks)

    def _join(self, one: Node, other: Node) -> list[Statement]:
        """Tie two nodes together. The ledger learns of it if that ties two levels, though it be by way of a bore."""
        first, second = self._tied[one], self._tied[other]
        if first is second:
            return []
        levels = [min((at for at, line in group if line is None), default=None) for group in (first, second)]
        self._tied.update(dict.fromkeys(first | second, first | second))
        return [] if levels[0] is None or levels[1] is None else [Link(self.axis.name, levels[0], levels[1])]

    def _join_across(self, low: Node, high: Node) -> list[Statement]:
        """A size across the centre line places both of its ends."""
        centre: Node = 0.0, None
        centred = high[0] in self._mirrored and (low, high[1]) == ((-high[0], None), None)
        if centred and self._tied[centre].isdisjoint((low, high)):
            return self._join(low, centre) + self._join(centre, high)
        return self._join(low, high)

    def _from_datum(
        self, node: Node, links: list[Statement], mirror: Node | None = None, strangers_only: bool = False
    ) -> None:
        """Each feature at a level gets its dimension where it is seen.

        At a level that a length with limits has placed, that leaves only the strangers to it: cast faces and holes.
        """
        positions = sorted(self._positions[node], key=lambda each: each.role.value)
        opposite = {each.landmarks[0].feature: each for each in self._positions[mirror]} if mirror else {}
        if mirror:
            positions.sort(key=lambda each: each.landmarks[0].feature not in opposite)
            own = {each.landmarks[0].feature for each in positions}
            positions += [each for each in self._positions[mirror] if each.landmarks[0].feature not in own]
        if strangers_only:
            measured = self._measured(node).landmarks
            positions = [
                each
                for each in positions
                if each.role is Role.HOLE or not each.landmarks[0].surface.machined
                if not any(mark in measured for mark in each.landmarks)
            ]
        for position in positions:
            name = position.landmarks[0].feature
            size = Size(f"{name} at {self.axis.name} {position.at:g} ({len(self.needs)})")
            self.needs.append(size)
            across = opposite.get(name) if position.at > 0 else None
            self.demands.append(replace(position, statements=(size, *links), mirror=across))
            links = []

    def _locate_shoulders(self, datum: Node) -> None:
        faces = [each for at in self._levels for each in self._whole((at, None)).landmarks if each.is_machined_face]
        depths = []
        for node in (node for node in self._positions if node[1]):
            mouths = [each for each in faces if node[1] and _pierces(node[1], each)]
            mouth = min(mouths, key=lambda each: _awkwardness(self._whole(node), each), default=None)
            depths.append((abs(mouth.at - node[0]) if mouth else math.inf, node, mouth))
        for depth, node, mouth in sorted(depths, key=lambda each: each[0]):
            if self._tied[node] is self._tied[datum]:
                continue
            if depth > DEEPEST:
                # In an inner wall, only the first shoulder is measured from so far away.
                near = (each for each in self._tied[datum] if each[1] == node[1] and abs(each[0] - node[0]) < DEEPEST)
                if neighbour := min(near, key=lambda each: (abs(each[0] - node[0]), each[0]), default=None):
                    mouth = self._whole(neighbour).landmarks[0]
            self._join(datum, node)
            if mouth is None:
                self._from_datum(node, [])
            elif depth > ON:
                size = Size(f"depth of the shoulder at {self.axis.name} {node[0]:g} ({len(self.needs)})")
                self.needs.append(size)
                ends = Position(self.axis, level_of(mouth.at), (mouth,)), self._whole(node)
                start, end = sorted(ends, key=lambda each: each.at)
                self.demands.append(DirectLength([size], start, end, None))


def _pierces(line: BoreLine, face: Landmark) -> bool:
    if not isinstance(face.face, Flat):
        return False
    point = line[0].point(*line[1], face.at)
    return all(
        low - ON <= at <= high + ON
        for low, at, high in zip(face.face.bounds[0], point, face.face.bounds[1], strict=True)
    )


def _awkwardness(shoulder: Position, mouth: Landmark) -> float:
    """A depth is easiest to measure from the end of its own boss, on the side from which the shoulder is bored."""
    face = shoulder.landmarks[0].face
    towards = isinstance(face, Flat) and face.normal[shoulder.axis.value] * (mouth.at - shoulder.at) > 0
    on_its_boss = math.dist(mouth.face.middle, face.middle) < abs(mouth.at - shoulder.at) + ON
    return abs(mouth.at - shoulder.at) * (1 if towards else 3) * (1 if on_its_boss else 2.5)


def _fitness_as_datum(position: Position) -> tuple[bool, bool, bool, float]:
    marks = position.landmarks
    is_face = any(each.role is Role.FACE for each in marks)
    return (
        any(each.surface.datum for each in marks),
        any(each.is_machined_face for each in marks),
        is_face,
        -position.at,
    )
