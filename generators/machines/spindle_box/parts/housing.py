"""The cast box before any shaft has its bores, its lid, and the fittings for the oil."""

import itertools
import math

import numpy as np

from generators.language import phrase
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.parts.shop import Shop
from generators.machines.spindle_box.sizing.fold import RIM_DEPTH, RIM_WIDTH
from generators.machines.spindle_box.sizing.plan import Plan
from generators.parts.bought.fittings import Fitting, filler, plug, sight_glass
from generators.parts.bought.screws import screw_joint
from generators.parts.built import Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.outline import Point
from generators.parts.piecework import Piece, beyond, grid
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import AS_CAST, PLAIN, Characteristic, Surface, Tolerance
from generators.standards import fits
from generators.standards.fasteners import cap_screw_size
from generators.standards.preferred import round_up

CORE_RADIUS = 6.0
OIL_PASSAGE = 60.0, 20.0
LID_SCREW, LID_PITCH, LID_RECESS = 8.0, 200.0, 4.0
BOLT_PITCH = 450.0
CAST = AS_CAST, AS_CAST


def foot_bolt(plan: Plan) -> float:
    return 16.0 if plan.wall <= 12 else 20.0 if plan.wall <= 15 else 24.0


def foot_bolts(plan: Plan) -> tuple[Point, ...]:
    half = plan.foot_width / 2
    sides = plan.fold.front - plan.wall - half, plan.rear - half
    return grid(_spread(plan.foot_width, plan.length - plan.foot_width, BOLT_PITCH), sides)


def _spread(first: float, last: float, pitch: float) -> list[float]:
    return [float(round(each)) for each in np.linspace(first, last, math.ceil((last - first) / pitch) + 1)]


def casting(plan: Plan) -> Piece:
    """Its origin is in the mounting face, under the spindle's axis at the left end."""
    fold, wall, length, sole = plan.fold, plan.wall, plan.length, -plan.height
    notes = (
        phrase("Round the inside corners of the casting to R{radius:g}.", radius=CORE_RADIUS),
        "Bore the seats of each shaft in line, in one setting.",
        "Seal the inside with oil-proof paint, and test for leaks.",
    )
    housing = Piece("housing", "Housing", practice.HOUSING_IRON, Vector(z=sole), "Stress relieved", notes)
    flat = Surface(
        roughness=1.6, datum="A", tolerances=(Tolerance(Characteristic.FLATNESS, fits.tolerance(length, 4)),)
    )
    square = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.PERPENDICULARITY, 0.05, "B-C"),))
    outer, inner = (fold.front - wall, fold.rear + wall), (fold.front, fold.rear)
    toe, instep = outer[0] - plan.foot_width, sole + plan.foot
    section = (
        Vertex(toe, sole, surface=flat),
        Vertex(plan.rear, sole),
        Vertex(plan.rear, instep),
        Vertex(outer[1], instep),
        Vertex(outer[1], fold.top, surface=Surface(roughness=1.6)),
        Vertex(outer[0], fold.top),
        Vertex(outer[0], instep),
        Vertex(toe, instep),
    )
    housing.add(Prism("Box", axis=Axis.X, vertices=section, start=0, end=length, sides=AS_CAST, ends=(square, square)))

    floor, ledge = sole + plan.floor, fold.top - RIM_DEPTH
    middles = [round(each.middle - wall / 2) for each in plan.stacks.walls[1:-1]]
    for start, end in itertools.pairwise((0, *middles, length - wall)):
        housing.block(
            "Core", (start + wall, end), inner, (floor, ledge), Axis.Z, CORE_RADIUS, cut=True, sides=AS_CAST, ends=CAST
        )
    inset = wall + RIM_WIDTH
    opening = (inset, length - inset), (outer[0] + inset, outer[1] - inset), (ledge, fold.top)
    housing.block("Opening", *opening, Axis.Z, CORE_RADIUS, cut=True, sides=AS_CAST, ends=(AS_CAST, PLAIN))
    for start in middles:
        window = (start, start + wall), (-OIL_PASSAGE[0] / 2, OIL_PASSAGE[0] / 2), (floor, floor + OIL_PASSAGE[1])
        housing.block("Oil passage", *window, Axis.X, cut=True, sides=AS_CAST, ends=CAST)
    return housing


def add_fittings(shop: Shop) -> None:
    plan, fold, housing = shop.plan, shop.plan.fold, shop.housing
    size, top = cap_screw_size(foot_bolt(plan)), plan.foot - plan.height
    bolts = foot_bolts(plan)
    bolt = Hole(size.clearance, plan.foot, through=True, counterbore=(round_up(2 * size.size + 2, 2), 1))
    housing.add(Holes("Foot bolts", bolt, Spots(bolts, top, -1)))
    dowels = (bolts[0][0] + plan.foot_width, bolts[0][1]), (bolts[-1][0] - plan.foot_width, bolts[-1][1])
    reamed = Hole(10 if size.size < 24 else 12, plan.foot, through=True, fit="H7", note=phrase("Ream with the bed"))
    housing.add(Holes("Dowels", reamed, Spots(dowels, top, -1)))

    glass = Spots(((round(plan.stacks.clusters[-1].zone.middle), plan.oil),), fold.front - plan.wall, 1, Axis.Y)
    drain = Spots(((fold.front + 22, plan.floor - plan.height + 11),), 0, 1, Axis.X)
    _fit(shop, housing, "Sight glass", sight_glass("G3/4", plan.wall), glass)
    _fit(shop, housing, "Oil drain", plug("G1/2", plan.wall, spot_faced=False), drain)
    _add_lid(shop)


def _fit(shop: Shop, piece: Piece, name: str, fitting: Fitting, place: Spots) -> None:
    piece.add(Holes(name, fitting.hole, place))
    shop.bench.place_each(fitting.part, fitting.frames(place))


def lid_top(plan: Plan) -> float:
    return plan.fold.top + plan.wall + 2


def _add_lid(shop: Shop) -> None:
    plan, fold, top = shop.plan, shop.plan.fold, lid_top(shop.plan)
    front, rear, inset = fold.front - plan.wall, fold.rear + plan.wall, plan.wall + RIM_WIDTH
    lid = Piece("lid", "Lid", practice.HOUSING_IRON, Vector(0, front, fold.top), "Stress relieved")
    joint_face = Surface(roughness=1.6, tolerances=(Tolerance(Characteristic.FLATNESS, 0.1),))
    lid.block("Plate", (0, plan.length), (front, rear), (fold.top, top), sides=AS_CAST, ends=(joint_face, PLAIN))
    recess = (inset, plan.length - inset), (front + inset, rear - inset), (fold.top, fold.top + LID_RECESS)
    lid.block("Recess", *recess, Axis.Z, CORE_RADIUS, cut=True, sides=AS_CAST, ends=(PLAIN, AS_CAST))

    edge, joint = inset // 2, screw_joint(LID_SCREW, top - fold.top, practice.HOUSING_IRON)
    xs, ys = _spread(edge, plan.length - edge, LID_PITCH), _spread(front + edge, rear - edge, LID_PITCH)
    screws = Spots(grid(xs, (ys[0], ys[-1])) + grid((xs[0], xs[-1]), ys[1:-1]), top, -1)
    lid.add(Holes("Screws", joint.clamped_hole, screws))
    shop.housing.add(Holes("Lid screws", joint.base_hole, beyond(screws, top - fold.top)))
    shop.bench.place_each(joint.part, joint.frames(screws))

    skin, y = top - fold.top - LID_RECESS, rear - inset - 25
    _fit(shop, lid, "Filler", filler("G3/4", skin, spot_faced=False), Spots(((plan.length - inset - 40, y),), top, -1))
    ports = Spots(((inset + 30, y), (inset + 70, y)), top, -1)
    _fit(shop, lid, "Oil feed and brake cable", plug("G1/4", skin, spot_faced=False), ports)
    shop.bench.place(lid.part(), Frame(lid.origin))
