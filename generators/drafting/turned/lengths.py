"""The lengths of the main view. They form a tree over the positions along the axis, so no chain is closed.

The sizes that matter are taken first, and whatever is left is measured from the end from which it is turned.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from generators.drafting.block import BOTTOM, TOP
from generators.drafting.canvas import Canvas, Length
from generators.drafting.ledger import PLACES, Link, Statement
from generators.drafting.notation import places_of, size_text
from generators.drafting.turned.cuts import outward
from generators.drafting.turned.needs import AXIAL, chain_length, chain_limits
from generators.drafting.turned.plan import Plan
from generators.drafting.turned.profile import SAME, Notch, Side
from generators.parts.slots import Keyway, Spline
from generators.parts.surfaces import PLAIN, Surface
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, WheelTeeth, WormThread

_RING_PLAY = Surface(limits=(0.2, 0))  # the general tolerance could pinch the ring
_CROWN_TO_BACK = Surface(limits=(0, -0.05))
_ROOMY = 12.0  # on the paper


@dataclass(frozen=True)
class Post:
    """A position, and the radius at which its extension line starts. `facing` is -1 on a face that looks left."""

    z: float
    radius: float
    inside: bool = False
    facing: int = 0

    @property
    def key(self) -> float:
        return round(self.z, PLACES)


@dataclass(frozen=True)
class Tie:
    """A length that may be dimensioned. A `local` one belongs to a feature, and stands close above it."""

    first: Post
    second: Post
    surface: Surface = PLAIN
    local: bool = False
    notch: Notch | None = None
    in_chain: bool = False

    @property
    def states(self) -> list[Statement]:
        link = Link(AXIAL, self.first.z, self.second.z)
        if self.in_chain and self.surface.limits:
            return [link, chain_length(self.first.z, self.second.z, self.surface.limits)]
        return [link]


def choose_lengths(plan: Plan) -> list[Tie]:
    """Every length of a tolerance chain, and then each other length that closes no loop."""
    groups: dict[float, set[float]] = {}
    chosen = []
    for tie in _Ties(plan).in_order():
        first, second = (groups.setdefault(post.key, {post.key}) for post in (tie.first, tie.second))
        if first is not second or tie.in_chain:
            chosen.append(tie)
        first |= second
        groups.update(dict.fromkeys(second, first))
    return chosen


def put_lengths(canvas: Canvas, plan: Plan, detailed: set[Notch]) -> None:
    """The widths of the `detailed` grooves are left to their enlarged views."""
    for tie in choose_lengths(plan):
        if tie.notch not in detailed:
            canvas.dimension(_in_recess(tie, plan, canvas.scale) or _length(tie, plan))


def _in_recess(tie: Tie, plan: Plan, scale: float) -> Length | None:
    """The depth of a roomy recess or bore stands in it, and needs no extension lines through the metal."""
    mouth, floor, profile = tie.first, tie.second, plan.profile
    faces = [face for face in profile.faces if abs(face.start[0] - floor.z) < SAME and profile.is_inside(face)]
    if (
        plan.is_shaft
        or tie.local
        or not floor.inside
        or mouth.inside
        or len(faces) != 1
        or mouth.facing != floor.facing
    ):
        return None
    low, high = sorted(point[1] for point in faces[0].seen)
    ends = sorted((mouth.z, floor.z))
    in_bore = (
        profile.metal_along((floor.z - 0.01 * floor.facing, min(faces[0].start[1], faces[0].end[1]) - 0.01), BOTTOM)
        < SAME
    )
    low = 0.1 * high if in_bore else low
    if (high - low) * scale < _ROOMY or mouth.radius < high or profile.metal_between((low + high) / 2, *ends):
        return None
    return replace(_length(tie, plan), start=(mouth.z, low), end=(floor.z, low), side=TOP, slide=high - low)


def _length(tie: Tie, plan: Plan) -> Length:
    posts, link = (tie.first, tie.second), Link(AXIAL, tie.first.z, tie.second.z)
    inside = any(post.inside for post in posts)
    side = TOP if tie.local or inside else BOTTOM
    start, end = ((post.z, post.radius * side[1]) for post in posts)
    length = Length(start, end, side, size_text(link.value, tie.surface), tie.states, places=places_of(tie.surface))
    length = replace(length, boxed=tie.surface.boxed)
    if not tie.local or inside or not plan.is_shaft:
        return length
    middle = (tie.first.z + tie.second.z) / 2
    return replace(length, near=True, beyond=(middle, plan.profile.radii_at(middle)[1]))


class _Ties:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.profile = plan, plan.profile
        self.posts: dict[float, Post] = {}
        sides = sorted(
            self.profile.sides, key=lambda side: (not side.is_face, self.profile.is_inside(side), -side.radius)
        )
        for side in sides:
            for post in self._posts_of(side):
                self.posts.setdefault(post.key, post)
        for side, (z, radius) in self.profile.gauges.items():
            self.posts.setdefault(round(z, PLACES), Post(z, radius, side.normal[1] < 0))
        self.left, self.right = self.posts[min(self.posts)], self.posts[max(self.posts)]

    def in_order(self) -> Iterator[Tie]:
        profile = self.profile
        yield from self._in_chains()
        for notch in profile.notches:
            if not notch.flank:
                yield Tie(self._in(notch, notch.start), self._in(notch, notch.end), notch.width_limits, True, notch)
        yield from self._gauge_planes()
        yield from self._toleranced()
        yield Tie(self.left, self.right)
        yield from self._teeth()
        yield from self._seats()
        yield from self._from_ends()
        steps = itertools.pairwise(sorted(self.posts.values(), key=lambda post: post.z))
        yield from (Tie(*pair) for pair in sorted(steps, key=lambda pair: pair[1].z - pair[0].z))
        yield from self._grooves()
        yield from self._features()

    def _in_chains(self) -> Iterator[Tie]:
        grooves = [notch for notch in self.profile.notches if not notch.flank]
        walls = {round(z, PLACES): self._in(notch, z) for notch in grooves for z in notch.span}
        widths = {(round(notch.start, PLACES), round(notch.end, PLACES)): notch for notch in grooves}
        for ends, limits in chain_limits(self.plan.part).items():
            first, second = (self.posts.get(z) or walls.get(z) or Post(z, self.profile.radii_at(z)[1]) for z in ends)
            if notch := widths.get(ends):
                first, second = (self._in(notch, z) for z in notch.span)
            yield Tie(first, second, Surface(limits=limits), local=notch is not None, notch=notch, in_chain=True)

    def _posts_of(self, side: Side) -> list[Post]:
        inside = self.profile.is_inside(side)
        if side.is_face:
            return [Post(*max(side.seen, key=lambda point: point[1]), inside, round(side.normal[0]))]
        return [Post(*end, inside) for end in (side.start, side.end) if end[0] in self.profile.levels]

    def _at(self, z: float, radius: float, inside: bool = False) -> Post:
        return self.posts.get(round(z, PLACES), Post(z, radius, inside))

    def _in(self, notch: Notch, z: float) -> Post:
        return Post(z, notch.seat, notch.floor > notch.seat)

    def _from_ends(self) -> list[Tie]:
        """On a shaft only what a tool reaches from an end without passing a larger diameter."""
        ties = []
        for post in self.posts.values():
            way = post.facing or (-1 if post.z - self.left.z <= self.right.z - post.z else 1)
            hidden = self.profile.metal_along((post.z + 0.01 * way, post.radius - 0.01 * post.inside + 0.001), (way, 0))
            if hidden < SAME or post.inside or not self.plan.is_shaft:
                ties.append(Tie(self._mouth_of(post, way), post))
        return sorted(ties, key=lambda tie: abs(tie.first.z - tie.second.z))

    def _mouth_of(self, post: Post, way: int) -> Post:
        """The end of the part, or for a recess in a wheel the face of its rim."""
        outer = (each for face in self.profile.faces for each in self._posts_of(face) if not each.inside)
        rims = [
            each for each in outer if each.facing == way and each.radius > post.radius and (each.z - post.z) * way > 0
        ]
        if post.inside and rims and not self.plan.is_shaft:
            return min(rims, key=lambda each: each.radius)
        return self.left if way < 0 else self.right

    def _gauge_planes(self) -> Iterator[Tie]:
        """A gauge plane stands at an exact distance from the nearest face, unless it is a face or in a chain."""
        faces = [self._posts_of(face)[0] for face in self.profile.faces if not self.profile.is_inside(face)]
        for z, _ in self.profile.gauges.values():
            plane = self.posts[round(z, PLACES)]
            if not plane.facing and not any(plane.key in ends for ends in chain_limits(self.plan.part)):
                _, nearest = min(enumerate(faces), key=lambda each: abs(each[1].z - plane.z))
                yield Tie(nearest, plane, Surface(boxed=True), local=True)

    def _toleranced(self) -> Iterator[Tie]:
        """A face's limits are those of its distance from the datum face, or from a shaft's other locating shoulder."""
        faces = self.profile.faces
        datums = sorted((face for face in faces if face.surface.datum), key=lambda face: face.surface.datum)
        for face in faces:
            if face.surface.fit or face.surface.limits or face.surface.boxed:
                post = self._posts_of(face)[0]
                shoulders = self._locating_shoulders()
                opposite = shoulders if post.key in (each.key for each in shoulders) else ()
                others = (*(self._posts_of(each)[0] for each in datums), *opposite, self.left, self.right)
                yield Tie(next(each for each in others if each.key != post.key), post, face.surface)

    def _teeth(self) -> Iterator[Tie]:
        for teeth in self.plan.part.features:
            if isinstance(teeth, InvoluteTeeth | WormThread):
                length = teeth.width if isinstance(teeth, InvoluteTeeth) else teeth.length
                radius = self.profile.radii_at(teeth.start + length / 2)[1]
                ends = self._at(teeth.start, radius), self._at(teeth.start + length, radius)
                yield Tie(*ends)
                self.posts.update({post.key: post for post in ends})
            elif isinstance(teeth, BevelTeeth):
                # Crown to back: the blank is set by it in the cutting machine.
                radius, z = teeth.zone[1]
                crown = min(self.posts.values(), key=lambda post: math.dist((post.z, post.radius), (z, radius)))
                yield Tie(self.posts.get(0.0, self.left), crown, _CROWN_TO_BACK)
            elif isinstance(teeth, WheelTeeth):
                # The wheel is set to its worm from the face that it is mounted on.
                datums = [self._posts_of(face)[0] for face in self.profile.faces if face.surface.datum]
                middle = Post(teeth.middle, teeth.throat_diameter / 2)
                yield Tie((datums or [self.left])[0], middle, Surface(limits=(0.05, -0.05)))

    def _seats(self) -> Iterator[Tie]:
        """The distance between the shoulders that locate the part, and the lengths of fits and threads."""
        seats = [side for side in self.profile.cylinders if side.surface.fit or side.surface.thread]
        if shoulders := self._locating_shoulders():
            yield Tie(shoulders[0], shoulders[1])
        for side in sorted(seats, key=lambda side: (not side.surface.datum, side.span[1] - side.span[0])):
            low, high = side.span
            if {low, high} <= self.profile.levels:
                yield Tie(self._end_of(side, low), self._end_of(side, high))

    def _locating_shoulders(self) -> tuple[Post, ...]:
        """The inner ends of a shaft's two journals."""
        journals = [it for it in self.profile.cylinders if it.surface.fit and it.surface.datum and it.normal[1] > 0]
        if len(journals) != 2:
            return ()
        first, second = sorted(journals, key=lambda side: side.span)
        return self._at(first.span[1], first.radius), self._at(second.span[0], second.radius)

    def _end_of(self, side: Side, z: float) -> Post:
        touching = (face for face in self.profile.faces if {side.start, side.end} & {face.start, face.end})
        posts = (post for face in touching for post in self._posts_of(face) if abs(post.z - z) < SAME)
        return next(posts, Post(z, side.radius, side.normal[1] < 0))

    def _grooves(self) -> Iterator[Tie]:
        vees = [self._in(notch, notch.middle) for notch in self.profile.notches if notch.flank]
        yield from (Tie(*pair, local=True) for pair in itertools.pairwise(vees))
        yield from (self._from_nearest(post) for post in vees[:1])
        for notch in self.profile.notches:
            seats = (side for side in self.profile.cylinders if abs(side.radius - notch.seat) < SAME)
            seat = next((side for side in seats if side.span[0] < notch.middle < side.span[1]), None)
            if notch.flank or seat is None:
                continue
            # A retaining ring holds its hub against a shoulder, and bears on the wall that is further from it.
            ends = [self._end_of(seat, z) for z in seat.span if z in self.profile.levels] or [self.left]
            shoulders = [post for post in ends if post.facing * (notch.middle - post.z) > 0]
            origin = min(shoulders or ends, key=lambda post: abs(post.z - notch.middle))
            walls = sorted((notch.start, notch.end), key=lambda z: abs(z - origin.z))
            limits = _RING_PLAY if shoulders and notch.surface.fit and not notch.surface.roughness else PLAIN
            yield Tie(origin, self._in(notch, walls[bool(shoulders)]), limits, local=True)

    def _features(self) -> Iterator[Tie]:
        plan = self.plan
        for slot in plan.slots:
            if isinstance(slot, Keyway | Spline):
                seat = (slot.seat if isinstance(slot, Keyway) else slot.minor if slot.in_hub else slot.major) / 2
                in_plan = isinstance(slot, Keyway) and not plan.is_open(slot.start + slot.length / 2)
                ends = [Post(z, 0 if in_plan else seat, slot.in_hub) for z in self.profile.span_of(slot)]
                yield from self._placed(ends)
        for drilling in plan.drillings:
            if not drilling.axial:
                yield self._from_nearest(Post(drilling.span[0], drilling.radii[0]))
        for milling in plan.millings:
            radii = (abs(level.point.dot(outward(milling.angles[0]))) for level in milling.along)
            yield from self._placed(
                [Post(level.distance, radius) for level, radius in zip(milling.along, radii, strict=True)]
            )

    def _placed(self, posts: list[Post]) -> Iterator[Tie]:
        """A feature's own lengths, and its distance from the nearest shoulder."""
        posts = sorted(posts, key=lambda post: post.z)
        if not all(post.key in self.posts for post in posts):
            yield from (Tie(*pair, local=True) for pair in itertools.pairwise(posts))
            yield min(map(self._from_nearest, posts), key=lambda tie: abs(tie.first.z - tie.second.z))

    def _from_nearest(self, post: Post) -> Tie:
        """From a shoulder of the step that it lies in."""
        steps = [side for side in self.profile.cylinders if side.span[0] <= post.z <= side.span[1]]
        steps = [side for side in steps if (side.normal[1] < 0) == post.inside]
        ends = []
        if steps:
            step = min(steps, key=lambda side: abs(side.radius - post.radius))
            ends = [self._end_of(step, z) for z in step.span if z in self.profile.levels]
        ends = ends or list(self.posts.values())
        nearest = min(ends, key=lambda each: (each.inside > post.inside, abs(each.z - post.z)))
        return Tie(self.posts.get(post.key, nearest), post, local=True)
