"""Split gear cases of the three kinds, with their bores and cover screws."""

import itertools
import math

from generators.parts.bought.screws import tapped_hole
from generators.parts.built import Bore
from generators.parts.holes import BoltCircle, Holes, evenly
from generators.parts.space import Axis
from generators.parts.surfaces import Surface
from generators.parts.turned import Step
from generators.standards import threads
from generators.standards.materials import GREY_IRON_200
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.housing.outlines import between
from generators.subassemblies.housing.split import SplitHousing
from generators.subassemblies.housing.split_layout import ShaftBoss, SplitLayout, Wheel, split_proportions


def screw_for(bore):
    return 6 if bore <= 62 else 8 if bore <= 100 else 10 if bore <= 140 else 12 if bore <= 230 else 16


def shaft(axis, at, bore, **more):
    return ShaftBoss(axis, at, bore, bore + 5 * screw_for(bore), **more)


def split_case(kind, distance):
    """`distance` is the centre distance of the slow stage, from which all other sizes follow."""

    def sized(share):
        return float(round(share * distance))

    slow = shaft(Axis.Y, 0.0, sized(0.45) + 20)
    ends = (None, None)
    if kind == "worm":
        bosses = slow, shaft(Axis.X, 0.0, sized(0.4) + 20, z=-distance, length=25.0, inwards=sized(0.15))
        wheels = (Wheel(0.0, sized(0.88)),)
        half_width = bosses[1].cover // 2 + 6
    else:
        middle = shaft(Axis.Y, -distance, sized(0.25) + 20)
        bosses = middle, slow
        wheels = Wheel(-distance, sized(0.22)), Wheel(0.0, sized(0.82))
        half_width = sized(0.2) + 12
    if kind == "two-stage":
        bosses = shaft(Axis.Y, -sized(1.75), sized(0.2) + 18), *bosses
        wheels = Wheel(-distance, sized(0.62)), *wheels
        half_width = sized(0.36) + 16
    if kind == "bevel":
        bosses = shaft(Axis.X, 0.0, sized(0.35) + 34, sides=(-1,), length=sized(0.5) + 40), *bosses
        wheels = Wheel(-distance, sized(0.55)), *wheels
        ends = (-sized(1.7) - 15, None)
        half_width = sized(0.5) + 20
    ring = (slow.cover - slow.bore) / 2
    proportions = split_proportions(distance, stages=len(bosses) - 1, worm=kind == "worm", boss_ring=ring)
    layout = SplitLayout(proportions, (-half_width, half_width), wheels, bosses, ends)
    level = -distance if kind == "worm" else -sized(0.7)
    case = SplitHousing(
        AssemblyBuilder(), GREY_IRON_200, layout, oil_level=level, gutter=kind != "worm", cooler=distance > 150
    )
    for boss in bosses:
        for side in boss.sides:
            face = layout.face(boss, side)
            start, end = between(layout.inner_wall(boss.axis, side) - side * boss.inwards, face)
            seat = Step(boss.bore, end - start, Surface("H7", roughness=1.6))
            screw = screw_for(boss.bore)
            angles = evenly(6, math.pi / 6) if boss.bore > 70 else evenly(4, math.pi / 4)
            circle = BoltCircle(boss.bore + 2.5 * screw, angles, face, -side, boss.axis, (boss.at, boss.z))
            bore = Bore("Seat", axis=boss.axis, centre=(boss.at, boss.z), start=start, steps=(seat,))
            case.builder.machine(case.both, bore, Holes("Screws", tapped_hole(threads.coarse(screw), screw), circle))
    for first, second in itertools.pairwise(bosses):
        case.centre_distance(first, second, 0.03)
    return case
