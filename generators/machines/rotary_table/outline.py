"""The table's outline from above and from the side, with its main sizes, for the data sheet."""

from collections.abc import Iterator
from dataclasses import dataclass

from generators.calc.figures import Diagram, Label, Pen, Point, Ring, Stroke
from generators.language import Verbatim
from generators.machines.rotary_table.layout.feet import Feet, barrel_diameter
from generators.machines.rotary_table.layout.input_case import BeltDrive, DirectDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.parts.holes import evenly
from generators.parts.space import Frame

WIDTH = 170.0  # mm of paper
HEIGHT = 85.0
MARGIN = 8.0  # between a view and its dimension lines
LETTERS = 3.0

Item = Stroke | Ring | Label
Span = tuple[float, float]


@dataclass(frozen=True)
class _View:
    """Draws sizes of the machine on paper, with its origin at `left`."""

    scale: float
    left: float

    def at(self, u: float, v: float) -> Point:
        return self.left + self.scale * u, self.scale * v

    def box(self, u: Span, v: Span, pen: Pen = Pen.THICK) -> Stroke:
        corners = (u[0], v[0]), (u[1], v[0]), (u[1], v[1]), (u[0], v[1]), (u[0], v[0])
        return Stroke(tuple(self.at(*corner) for corner in corners), pen)

    def circle(self, u: float, v: float, diameter: float, pen: Pen = Pen.THICK) -> Ring:
        return Ring(self.at(u, v), self.scale * diameter / 2, pen)

    def line(self, start: Point, end: Point, pen: Pen = Pen.THIN) -> Stroke:
        return Stroke((self.at(*start), self.at(*end)), pen)

    def width(self, u: Span, beside: float, rows: float) -> list[Item]:
        """A dimension that lies some `rows` above the level `beside`."""
        (start, base), (end, _) = self.at(u[0], beside), self.at(u[1], beside)
        level = base + rows * MARGIN
        legs = [Stroke(((x, base), (x, level)), Pen.THIN) for x in (start, end)]
        text = Label(Verbatim(f"{u[1] - u[0]:.0f}"), ((start + end) / 2, level + 2), height=LETTERS)
        return [*legs, *_arrows((start, level), (end, level)), text]

    def height(self, v: Span, beside: float, rows: float, prefix: str = "") -> list[Item]:
        """A dimension that lies some `rows` to the right of `beside`."""
        (base, start), (_, end) = self.at(beside, v[0]), self.at(beside, v[1])
        level = base + rows * MARGIN
        legs = [Stroke(((base, y), (level, y)), Pen.THIN) for y in (start, end)]
        text = Label(Verbatim(f"{prefix}{v[1] - v[0]:.0f}"), (level + 1, (start + end) / 2 - 1), -1, LETTERS)
        return [*legs, *_arrows((level, start), (level, end)), text]


def outline(plan: Plan, feet: Feet) -> Diagram:
    case, cup = plan.case, plan.cup
    half = max(plan.centre.opening.skirt, plan.centre.platter.diameter) / 2
    bolts = [*(feet.lying.front_bolts if feet.lying else ()), *(feet.standing.bolts if feet.standing else ())]
    right = max(half, cup.mouth + cup.flange_thickness, *(x + feet.margin for x, _ in bolts))
    across = -case.motor_face - case.drive.motor.length, right
    distance = plan.centre.pair.centre_distance
    rear = max(distance + barrel_diameter(plan) / 2, distance + case.drive.offset + case.around_motor, _case(plan)[1])
    rear = max(rear, feet.lying.rear_bolts[0][1] + feet.margin if feet.lying else 0)
    along = -(feet.standing.centre_height if feet.standing else half), rear
    scale = min((WIDTH - 7 * MARGIN) / (across[1] - across[0] + plan.levels.face), HEIGHT / (along[1] - along[0]))

    top = _View(scale, 0.0)
    side = _View(scale, scale * right + 4 * MARGIN)
    items = [
        *_from_above(top, plan, feet),
        *top.width(across, rear, 1),
        *top.height(along, right, 2),
        *_from_the_side(side, plan, feet),
        *side.width((0, plan.levels.face), rear, 1),
        *side.height((-plan.centre.platter.diameter / 2, plan.centre.platter.diameter / 2), plan.levels.face, 1, "Ø"),
    ]
    if feet.standing:
        items += top.height((along[0], 0), right, 0.6)
    return Diagram("Outline", tuple(items))


def _case(plan: Plan) -> Span:
    """The span in y of the gear case, the belt case or the motor's boss."""
    distance, case = plan.centre.pair.centre_distance, plan.case
    if isinstance(case.drive, DirectDrive):
        return distance - case.near_side, distance + case.near_side
    chamber = case.drive.chamber
    return distance - case.near_side, distance + chamber.distance + chamber.motor_room + chamber.land


def _from_above(view: _View, plan: Plan, feet: Feet) -> Iterator[Item]:
    centre, case, cup = plan.centre, plan.case, plan.cup
    platter, distance, motor = centre.platter, centre.pair.centre_distance, case.drive.motor
    for diameter in platter.diameter, centre.support.bore:
        yield view.circle(0, 0, diameter)
    yield view.circle(0, 0, centre.opening.skirt, Pen.THIN)
    for angle in evenly(platter.slots):
        slot, half = Frame().turned(angle), platter.slot.throat / 2
        corners = (
            (platter.diameter / 2, -half),
            (platter.slot_start, -half),
            (platter.slot_start, half),
            (platter.diameter / 2, half),
        )
        yield Stroke(tuple(view.at(*(slot.x * u + slot.y * v)[:2]) for u, v in corners))
    barrel = barrel_diameter(plan) / 2
    yield view.line((-case.back, distance + barrel), (cup.seat_start, distance + barrel), Pen.THICK)
    yield view.box((cup.seat_start, cup.mouth + cup.flange_thickness), (distance - barrel, distance + barrel))
    yield view.box((-case.cover_face, -case.back), _case(plan))
    axis = distance + case.drive.offset
    if not isinstance(case.drive, BeltDrive):
        tube = case.drive.lantern.tube / 2
        yield view.box((-case.motor_face, -case.cover_face), (axis - tube, axis + tube))
    yield view.box(
        (-case.motor_face - motor.length, -case.motor_face), (axis - motor.flange / 2, axis + motor.flange / 2)
    )
    yield view.line((-case.back, distance), (cup.mouth + 2 * cup.flange_thickness, distance), Pen.CENTRE)
    if feet.lying:
        for x, y in *feet.lying.front_bolts, *feet.lying.rear_bolts:
            yield view.circle(x, y, feet.slot.throat)
            yield view.box((x - feet.margin, x + feet.margin), (y - feet.margin, y + feet.margin), Pen.THIN)
    if foot := feet.standing:
        half = foot.bolts[-1][0] + feet.margin
        yield view.box((-half, half), (-foot.centre_height, foot.thickness - foot.centre_height))


def _from_the_side(view: _View, plan: Plan, feet: Feet) -> Iterator[Item]:
    """The sole is on the left and the platter on the right, as when it stands."""
    centre, levels = plan.centre, plan.levels
    radius, body, bore = centre.platter.diameter / 2, centre.opening.body / 2, centre.support.bore / 2
    distance, height = plan.worm_axis
    yield view.box((0, levels.deck), (-body, min(body, distance - barrel_diameter(plan) / 2)))
    yield view.box((levels.platter_seat, levels.face), (-radius, radius))
    yield view.box((0, levels.face), (-bore, bore), Pen.DASHED)
    yield view.line((-5 / view.scale, 0), (levels.face + 5 / view.scale, 0), Pen.CENTRE)
    yield view.circle(height, distance, barrel_diameter(plan))
    yield view.box((height - plan.case.half_height, height + plan.case.half_height), _case(plan), Pen.THIN)
    if feet.lying:
        yield view.box(
            (0, feet.thickness), (feet.lying.front_bolts[0][1] - feet.margin, feet.lying.rear_bolts[0][1] + feet.margin)
        )
    if foot := feet.standing:
        yield view.box((0, levels.deck), (-foot.centre_height, foot.thickness - foot.centre_height))


def _arrows(start: Point, end: Point) -> list[Item]:
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return [Stroke((middle, tip), Pen.THIN, arrow=True) for tip in (start, end)]
