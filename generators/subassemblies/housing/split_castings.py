"""The base and the cap of a split gear case, as the foundry makes them."""

from generators.parts.built import Prism, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.standards.castings import spanner_room
from generators.standards.preferred import round_up
from generators.subassemblies.housing.body import CLOSED, JOINT_FACE, End, Housing, Layer, facing
from generators.subassemblies.housing.fittings import bolt_holes, foot, foot_thickness, sole, spot_face
from generators.subassemblies.housing.outlines import Outline, Span, about, between, free_spans, widened
from generators.subassemblies.housing.split_layout import BOSS_OVER_LEDGE, GUTTER, Ledge, ShaftBoss, SplitLayout

WALLS = (Axis.Y, -1), (Axis.Y, 1), (Axis.X, -1), (Axis.X, 1)
OVERRUN = 2.0  # by which each half is drafted past the split, where it is then cut
RIB_SETBACK = 4.0  # of a rib from the face of its boss
LEAST_RIB = 20.0  # the height of a rib over a boss, under which it is left out
GUTTER_DEPTH = 4.0
LUG_STANDS_OUT = 3.0  # beyond the end wall of the cap
LUG_WALLS = 1.5  # the thickness of the cap's lugs, and the diameter of their holes


def on_plan(axis: Axis, along: float, out: float) -> Point:
    """The (x, y) of a point that lies `along` a wall across `axis`, and at `out` on that axis."""
    return (along, out) if axis is Axis.Y else (out, along)


def flange_spans(layout: SplitLayout) -> tuple[Span, Span]:
    width = layout.proportions.wall + spanner_room(layout.proportions.flange_bolt).width
    return widened(layout.ends, width), widened(layout.width, width)


def bolt_rows(layout: SplitLayout, boss: ShaftBoss, side: int) -> list[float]:
    """The levels along a shaft of the bolts beside its boss. A long boss has a second pair near its face."""
    room = spanner_room(layout.proportions.boss_bolt)
    first = layout.inner_wall(boss.axis, side) + side * (layout.proportions.wall + room.to_wall)
    last = layout.face(boss, side) - side * (BOSS_OVER_LEDGE + room.to_edge)
    return [first, last] if side * (last - first) > 2 * room.to_edge + 10 else [first]


def cast_base(base: Housing, layout: SplitLayout, joint_face: Surface, ledge_depth: float) -> tuple[Point, ...]:
    """Gives the places of the foot bolts."""
    base.box("Case", layout.ends, layout.width, (layout.floor, OVERRUN), ends=(CLOSED, End(0.0)))
    _joint(base, layout, -1, joint_face, ledge_depth)
    for boss in layout.bosses:
        for side in boss.sides:
            _boss(base, layout, boss, side)
            if boss.axis is Axis.Y:
                _rib_to_foot(base, layout, boss, side)
            elif not boss.z:
                _gusset(base, layout, boss, side, -1, -layout.floor - 2 * layout.proportions.wall - 60)
    _base_lugs(base, layout)
    return _feet(base, layout)


def cast_cap(cap: Housing, layout: SplitLayout, joint_face: Surface) -> None:
    cap.shell("Case", Axis.Y, layout.cap_outline(), layout.width)
    _joint(cap, layout, 1, joint_face)
    for boss in layout.bosses:
        for side in boss.sides:
            if boss.z + layout.boss_radius(boss) > 0:
                _boss(cap, layout, boss, side)
            if boss.axis is Axis.Y:
                _gusset(cap, layout, boss, side, 1, layout.cap_height(boss.at, 0) - cap.fillet)
    for side in -1, 1:
        _cap_lug(cap, layout, side)


def oil_gutters(base: Housing, cap: Housing, layout: SplitLayout) -> None:
    """Oil that runs down the cap's side walls follows their bevel into a groove, which opens into each bore."""
    start, end = widened(layout.ends, -2 * base.fillet)
    bevel = sum(GUTTER) // 2 + 1
    for side in -1, 1:
        wall = layout.inner_wall(Axis.Y, side)
        groove = between(wall + side * GUTTER[0], wall + side * GUTTER[1])
        outline = rectangle(groove, (-GUTTER_DEPTH, OVERRUN))
        base.workpiece.add(Prism("Oil gutter", axis=Axis.X, vertices=outline, start=start, end=end, cut=True))
    front, rear = layout.width
    outline = Vertex(front - bevel, 0), Vertex(rear + bevel, 0), Vertex(rear, bevel), Vertex(front, bevel)
    cap.prism("Oil gutter", Layer.WINDOW, Axis.X, outline, (start, end))


def lug_size(layout: SplitLayout) -> float:
    """The diameter of the hole in a lifting lug, which is also the radius of the lug."""
    return round_up(LUG_WALLS * layout.proportions.wall, 2)


def _joint(half: Housing, layout: SplitLayout, up: int, face: Surface, ledge_depth: float = 0.0) -> None:
    """The flange and the ledges of the half that lies on the side `up`, and the cut that makes its joint face."""
    proportions = layout.proportions
    x, y = flange_spans(layout)
    thickness = between(-up * OVERRUN, up * proportions.flange)
    corner = spanner_room(proportions.flange_bolt).to_edge
    half.prism("Flange", Layer.OUTSIDE, Axis.Z, rectangle(x, y, corner), thickness)
    for axis, side in WALLS:
        bosses = layout.in_split(axis, side)
        rows = bolt_rows(layout, bosses[0], side) if bosses else []
        inner = layout.inner_wall(axis, side) + side * proportions.wall / 2
        ledges = layout.ledges(axis, side)
        for ledge in ledges:
            height = between(-up * OVERRUN, up * (ledge_depth or ledge.height))
            for row in rows:
                back = inner if row == rows[0] else row - side * layout.ledge_radius
                outline = _ledge_outline(
                    ledge, axis, back, row + side * layout.ledge_radius, layout.ledge_radius, row != rows[0]
                )
                half.prism("Bolt ledge", Layer.OUTSIDE, Axis.Z, outline, height)
        if len(rows) > 1:
            along = widened((ledges[0].span[0], ledges[-1].span[1]), -half.fillet)
            corners = on_plan(axis, along[0], inner), on_plan(axis, along[1], rows[1])
            strip = rectangle(between(corners[0][0], corners[1][0]), between(corners[0][1], corners[1][1]))
            half.prism("Flange", Layer.OUTSIDE, Axis.Z, strip, thickness)
    beyond = max(abs(layout.face(boss, side)) for boss in layout.bosses for side in boss.sides)
    reach = widened((0, 0), round_up(max(beyond, *map(abs, (*x, *y))) + layout.size / 4, 10))
    depth = round_up(max(map(layout.boss_radius, layout.bosses)) + 4 * proportions.wall)
    half.prism("Joint face", Layer.WINDOW, Axis.Z, rectangle(reach, reach), between(0, -up * depth), facing(face, up))


def _ledge_outline(ledge: Ledge, axis: Axis, back: float, front: float, radius: float, free_back: bool) -> Outline:
    (first, last), radii = ledge.span, [radius * free for free in ledge.free]
    corners = (
        (first, back, radii[0] * free_back),
        (first, front, radii[0]),
        (last, front, radii[1]),
        (last, back, radii[1] * free_back),
    )
    return tuple(Vertex(*on_plan(axis, along, out), rounding) for along, out, rounding in corners)


def _boss(half: Housing, layout: SplitLayout, boss: ShaftBoss, side: int) -> None:
    wall = layout.inner_wall(boss.axis, side)
    span = between(wall - side * boss.inwards, layout.face(boss, side))
    half.boss(
        "Boss",
        boss.axis,
        (boss.at, boss.z),
        span,
        bore=boss.bore,
        cover=boss.cover,
        faces=facing(JOINT_FACE, side),
        layer=Layer.INSIDE if boss.inwards else Layer.OUTSIDE,
    )


def _foot_edge(layout: SplitLayout, side: int) -> float:
    proportions = layout.proportions
    return layout.inner_wall(Axis.Y, side) + side * (proportions.wall + spanner_room(proportions.foot_bolt).width)


def _rib_to_foot(base: Housing, layout: SplitLayout, boss: ShaftBoss, side: int) -> None:
    inner = layout.inner_wall(Axis.Y, side) + side * base.wall / 2
    front = side * (min(side * layout.face(boss, side), side * _foot_edge(layout, side)) - RIB_SETBACK - base.fillet)
    heights = layout.sole + foot_thickness(base.wall) / 2, 3 - layout.boss_radius(boss)
    base.rib("Rib", Axis.X, boss.at, rectangle(between(inner, front), heights))


def _gusset(half: Housing, layout: SplitLayout, boss: ShaftBoss, side: int, up: int, highest: float) -> None:
    """A rib from a boss up or down its wall, at most to the height `highest`."""
    wall = layout.inner_wall(boss.axis, side) + side * half.wall
    front = layout.face(boss, side) - side * (RIB_SETBACK + half.fillet)
    radius = layout.boss_radius(boss)
    top = min(highest, radius + 2 * abs(front - wall)) // 1
    if top - radius < LEAST_RIB:
        return
    root = radius - 3
    inner = wall - side * half.wall / 2
    corners = (inner, root), (front, root), (front, radius), (wall, top), (inner, top)
    across = Axis.X if boss.axis is Axis.Y else Axis.Y
    half.rib("Rib", across, boss.at, tuple(Vertex(out, up * height) for out, height in corners))


def _feet(base: Housing, layout: SplitLayout) -> tuple[Point, ...]:
    proportions = layout.proportions
    room = spanner_room(proportions.foot_bolt)
    length = widened(layout.ends, base.wall + base.fillet)
    face = sole(length[1] - length[0], grade=7)
    clear = base.rib_thickness + spot_face(proportions.foot_bolt) + 2 * base.fillet
    first, last = widened(length, -room.to_edge - 2)
    bolts: list[Point] = []
    for side in -1, 1:
        wall = layout.inner_wall(Axis.Y, side)
        top = foot(base, length, between(wall - side * 2 * base.wall, _foot_edge(layout, side)), layout.sole, face)
        free = free_spans((first, last), [about(each.at, clear) for each in layout.in_split(Axis.Y, side)])
        gaps = proportions.foot_bolts // 2 - 1
        for index in range(gaps + 1):
            wanted = first + (last - first) * index / gaps
            x = min((min(max(wanted, low), high) for low, high in free), key=lambda each: abs(each - wanted))
            bolts.append((float(round(x)), wall + side * (base.wall + room.to_wall)))
    bolt_holes(base, proportions.foot_bolt, Spots(tuple(bolts), top, -1), top - layout.sole)
    return tuple(bolts)


def _base_lugs(base: Housing, layout: SplitLayout) -> None:
    """The side walls run on under the flange, each with a hole for a shackle at both ends."""
    overhang = spanner_room(layout.proportions.flange_bolt).width - base.fillet
    size = min(lug_size(layout), (overhang - 2) // 3 * 2)
    flange = layout.proportions.flange
    height = -flange - size
    for side in -1, 1:
        wall = layout.inner_wall(Axis.Y, side)
        thickness = between(wall, wall + side * base.wall)
        centres = []
        for end in -1, 1:
            root = layout.inner_wall(Axis.X, end) - end * 2 * base.fillet
            tip = flange_spans(layout)[0][end > 0] - end * base.fillet
            corners = (
                (root, -flange / 2, 0),
                (tip, -flange / 2, 0),
                (tip, height - size, size),
                (root, height - size, 0),
            )
            base.prism("Lifting lug", Layer.OUTSIDE, Axis.Y, tuple(Vertex(*each) for each in corners), thickness)
            centres.append((tip - end * size, height))
    front, rear = widened(layout.width, base.wall)
    hole = Hole(size, rear - front, through=True, note="both lugs")
    base.workpiece.add(Holes("Lifting lug", hole, Spots(tuple(centres), front, 1, Axis.Y)))


def _cap_lug(cap: Housing, layout: SplitLayout, side: int) -> None:
    """It stands on the cap's shoulder, and barely beyond its end wall so that the flange bolts stay free."""
    size = lug_size(layout)
    outer = layout.inner_wall(Axis.X, side) + side * (cap.wall + LUG_STANDS_OUT)
    x = outer - side * size
    z = round_up(layout.cap_height(x, cap.wall + size / 2 + cap.fillet))
    top = z + size
    inwards = (x - side * size * steps for steps in (1, 2, 3))
    buried = next((each for each in inwards if layout.cap_height(each, cap.wall) > top + 1), None)
    inner, radius = (x - side * size, size) if buried is None else (buried, 0.0)
    outline = Vertex(outer, 0), Vertex(outer, top, size), Vertex(inner, top, radius), Vertex(inner, 0)
    thickness = about(sum(layout.width) / 2, size)
    cap.rib("Lifting lug", Axis.Y, sum(thickness) / 2, outline, thickness=size)
    cap.workpiece.add(Holes("Lifting lug", Hole(size, size, through=True), Spots(((x, z),), thickness[0], 1, Axis.Y)))
