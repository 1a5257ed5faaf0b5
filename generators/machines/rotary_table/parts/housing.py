"""The cast housing and its fittings. Its origin is on the table's axis, in the foot."""

from dataclasses import dataclass, replace

from generators.language import phrase
from generators.machines.rotary_table.layout.feet import Feet
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.layout.worm import NEEDLE_SHOULDER, OIL_HOLE, OIL_HOLE_ROOM
from generators.machines.rotary_table.parts.casting import CORE_FILLET, casting
from generators.machines.rotary_table.parts.ring import CONNECTOR_TUBE, flange_dowels, flange_screws, port_level
from generators.machines.rotary_table.parts.table import COLLAR_GAP, seal_level
from generators.machines.rotary_table.parts.worm import CUP_SCREWS
from generators.machines.rotary_table.practice import HOUSING_IRON, METAL, true_to
from generators.parts.assembly import Bench
from generators.parts.bought.fittings import Fitting, eye_bolt, filler, plug, sight_glass
from generators.parts.built import Bore, Prism, Vertex, rectangle
from generators.parts.holes import BoltCircle, Hole, Holes, Spots
from generators.parts.outline import Fillet, Point
from generators.parts.part import Feature, Part
from generators.parts.space import Axis, Frame
from generators.parts.surfaces import AS_CAST, Characteristic, Surface, Tolerance
from generators.parts.turned import Step
from generators.standards import fits
from generators.standards.preferred import round_up

GUIDE_DEPTH = 5.0
FITTING_PITCH = 24.0  # between the heads on the front pad


@dataclass(frozen=True)
class Fitted:
    name: str
    fitting: Fitting
    place: Spots


def oil_level(plan: Plan) -> float:
    """High enough to wet the mesh, and low enough not to churn."""
    return max(round(plan.levels.worm - plan.centre.pair.spec.diameter / 4), _drain_level(plan) + FITTING_PITCH + 2)


def add_housing(bench: Bench, plan: Plan, feet: Feet) -> None:
    fittings = _fittings(plan, feet)
    features = (
        *_table_bores(plan),
        *_worm_bores(plan),
        *_foot_cuts(plan, feet),
        *_joint_holes(plan, feet),
        *(Holes(each.name, each.fitting.hole, each.place) for each in fittings),
    )
    notes = (
        phrase("Round the inside corners of the casting to R{radius:g}.", radius=CORE_FILLET),
        "Bore the spindle's seats in one setting, and the worm's in one setting.",
        "Seal the inside with oil-proof paint, and test for leaks.",
    )
    body = casting(plan, feet, oil_level(plan) + FITTING_PITCH)
    bench.place(
        Part("housing", "Housing", HOUSING_IRON, body, features, treatment="Stress relieved", notes=notes), Frame()
    )
    for each in fittings:
        bench.place_each(each.fitting.part, each.fitting.frames(each.place))


def _drain_level(plan: Plan) -> float:
    return round_up(max(plan.centre.opening.seat + 8, port_level(plan) + FITTING_PITCH))


def _fittings(plan: Plan, feet: Feet) -> list[Fitted]:
    opening, gearing = plan.centre.opening, plan.case.gearing
    wall = -feet.front - opening.chamber / 2 + METAL

    def on_pad(level: float) -> Spots:
        return Spots(((0, level),), feet.front, 1, Axis.Y)

    on_case = (-plan.case.wall.floor - 4 * METAL, plan.centre.pair.centre_distance)
    top = plan.levels.worm + gearing.half_height
    return [
        Fitted("Drain", plug("G1/4", wall), on_pad(_drain_level(plan))),
        Fitted("Sight glass", sight_glass("G1/2", wall), on_pad(oil_level(plan))),
        Fitted("Filler", filler("G1/4", gearing.land + 1), Spots((on_case,), top, -1)),
        Fitted("Eye bolts", eye_bolt(feet.eye.load), Spots(feet.eyes, feet.post_top, -1)),
    ]


def _table_bores(plan: Plan) -> list[Feature]:
    opening, bearing, seal, levels = (
        plan.centre.opening,
        plan.centre.journals.upper,
        plan.centre.platter.seal,
        plan.levels,
    )
    square = Tolerance(Characteristic.PERPENDICULARITY, fits.tolerance(bearing.outside, 4), "A")
    level = Tolerance(Characteristic.PARALLELISM, fits.tolerance(opening.flange, 4), "A")
    below = (
        Step(opening.flange, opening.seat, true_to("B", opening.flange, "H6", grade=4)),
        Step(opening.chamber + 2, METAL, face=Surface(roughness=1.6, tolerances=(level,))),
    )
    cup_back, seal_seat = levels.upper_bearing - bearing.width, seal_level(plan)
    above = (
        Step(bearing.housing_shoulder, cup_back - levels.boss_bottom),
        Step(
            bearing.outside,
            bearing.width,
            Surface("K6", roughness=0.8, datum="B", tolerances=(square,)),
            Fillet(bearing.fillet),
            face=true_to("B", bearing.outside, grade=4),
        ),
        Step(max(bearing.outside + 1, seal.outside - 6), seal_seat - levels.upper_bearing),
        Step(seal.outside, levels.platter_seat - COLLAR_GAP - seal_seat, Surface("H8", roughness=1.6)),
    )
    return [
        Bore("Ring seat", axis=Axis.Z, centre=(0, 0), start=0, steps=below),
        Bore("Spindle bore", axis=Axis.Z, centre=(0, 0), start=levels.boss_bottom, steps=above),
    ]


def _worm_bores(plan: Plan) -> list[Feature]:
    cup, wall, gearing, height = plan.cup, plan.case.wall, plan.case.gearing, plan.levels.worm
    distance, needle, ball = plan.centre.pair.centre_distance, gearing.needle, gearing.bearing
    cup_seat = cup.nose - gearing.travel - 2
    level = Tolerance(Characteristic.PARALLELISM, fits.tolerance(cup.diameter, 5), "A")
    worm = (
        Step(needle.outside, wall.floor - wall.bearing_start, true_to("C", needle.outside, "K6", 0.8)),
        Step(needle.housing_shoulder, NEEDLE_SHOULDER),
        Step(cup.diameter - 2, cup_seat + wall.tunnel_end),
        Step(cup.diameter, cup.face - cup_seat, Surface("H6", roughness=0.8, datum="C", tolerances=(level,))),
    )
    parallel = Tolerance(Characteristic.PARALLELISM, fits.tolerance(ball.outside, 5), "C")
    pinion = (
        Step(ball.outside, ball.width, Surface("H6", roughness=0.8, tolerances=(parallel,)), end=Fillet(ball.fillet)),
        Step(ball.housing_shoulder, 2),
    )
    oil_hole = Spots(
        ((distance, height - needle.outside / 2 - OIL_HOLE_ROOM + OIL_HOLE / 2 + 1.5),), -wall.floor, 1, Axis.X
    )
    groove, close = wall.circlip.groove(-wall.bearing_end, -1), fits.tolerance(distance, 6) / 2
    return [
        Bore(
            "Worm bore",
            axis=Axis.X,
            centre=(distance, height),
            start=-wall.floor,
            steps=worm,
            grooves=(groove,),
            limits=(close, 0.05),
        ),
        Bore(
            "Pinion bore",
            axis=Axis.X,
            centre=(distance + gearing.pair.centre_distance, height),
            start=-wall.floor,
            steps=pinion,
            grooves=(),
            limits=(close, 0.05),
        ),
        Holes("Oil passage", Hole(OIL_HOLE, wall.floor - wall.tunnel_end, through=True), oil_hole),
    ]


def _foot_cuts(plan: Plan, feet: Feet) -> list[Feature]:
    half, foot = feet.slot / 2, plan.levels.foot

    def slot(bolt: Point) -> Prism:
        (x, y), rear = bolt, bolt[1] > 0
        closed, opened = (y - half, feet.rear) if rear else (y + half, feet.front)
        outline = (
            Vertex(x - half, opened),
            Vertex(x - half, closed, half),
            Vertex(x + half, closed, half),
            Vertex(x + half, opened),
        )
        return Prism(
            "Bolt slot",
            axis=Axis.Z,
            vertices=outline if rear else outline[::-1],
            start=0,
            end=foot,
            cut=True,
            sides=AS_CAST,
        )

    across = rectangle((-feet.guide / 2, feet.guide / 2), (0, GUIDE_DEPTH))
    central = Surface("H7", roughness=1.6, tolerances=(Tolerance(Characteristic.SYMMETRY, 0.02, "B"),))
    return [
        Holes("Spot faces", Hole(feet.washer, 1, flat=True), Spots(feet.bolts, foot, -1)),
        *map(slot, feet.bolts),
        Prism("Guide-key slot", axis=Axis.Y, vertices=across, start=feet.front, end=feet.rear, cut=True, sides=central),
    ]


def _joint_holes(plan: Plan, feet: Feet) -> list[Feature]:
    opening, cup, gearing = plan.centre.opening, plan.cup, plan.case.gearing
    axis = distance, height = plan.centre.pair.centre_distance, plan.levels.worm

    def on_case(points: tuple[Point, ...]) -> Spots:
        return Spots(tuple((distance + u, height + v) for u, v in points), -plan.case.face, 1, Axis.X)

    # The cup's screws go deeper as the shim is ground thinner.
    tapped = cup.joint.base_hole
    tapped = replace(tapped, depth=tapped.depth + gearing.travel, thread_depth=tapped.thread_depth + gearing.travel)
    port = Hole(CONNECTOR_TUBE + METAL, -feet.front - opening.flange / 2 + METAL, through=True)
    return [
        Holes("Clamp ring screws", opening.joint.base_hole, flange_screws(opening, opening.seat)),
        Holes("Clamp ring dowels", opening.dowels.base_hole, flange_dowels(opening, opening.seat)),
        Holes("Cup screws", tapped, BoltCircle(cup.screw_circle, CUP_SCREWS, cup.face, -1, Axis.X, axis)),
        Holes("Gear cover screws", gearing.joint.base_hole, on_case(gearing.screw_points)),
        Holes("Gear cover dowels", gearing.dowels.base_hole, on_case(gearing.dowel_points)),
        Holes("Oil port", port, Spots(((0, port_level(plan)),), feet.front, 1, Axis.Y)),
    ]
