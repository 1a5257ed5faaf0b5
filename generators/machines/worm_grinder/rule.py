"""The dresser's rule, which is slid by hand over two rollers and carries the diamond.

The diamond stands out from the rule's edge by a roller's radius, so with a straight edge its point runs on the line
through the two rollers' centres. A formed rule stands proud where it rides on the upper roller. That tips it about the
lower one, and takes the diamond further into the wheel.

In the rule's own coordinates the diamond's point is the origin, the rule runs up z, and its edge faces -x.
"""

import math
from dataclasses import dataclass

import numpy as np

from generators.language import Verbatim, phrase
from generators.machines.worm_grinder.proportions import ROLLER, ROW_DISTANCE, Grinder
from generators.parts.bought.screws import set_screw
from generators.parts.built import Prism, Vertex
from generators.parts.holes import Hole, Holes, Spots
from generators.parts.part import Part, SectionStyle
from generators.parts.space import ORIGIN, Axis, Frame, Vector, X, Y, Z
from generators.parts.surfaces import PLAIN, Surface, ground_face
from generators.parts.turned import Step, stepped
from generators.standards import threads
from generators.standards.materials import C45
from generators.standards.preferred import round_up
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Workpiece

WIDTH = 14.0
THICKNESS = 10.0
TOE = 8.0  # below the diamond
HANDLE = 50.0  # above the upper roller, at the end of the stroke
DIAMOND_SHANK = 6.0
RAMP = 10.0  # from the straight edge up to the formed one
FORM_TOLERANCE = 0.005
LIFT = 42.0  # over the wheel's rim, at which the diamond is clear of the guard
OFF_THE_ROLLERS = 5.0  # sideways, past their flanges
HARDENED = "Hardened, 48 to 53 HRC"


@dataclass(frozen=True)
class Rule:
    """`reliefs` thin each flank of the wheel at even steps from its rim to the thread's depth, if it is formed."""

    grinder: Grinder
    reliefs: tuple[float, ...] = ()

    @property
    def roller_distance(self) -> float:
        """Between the two rollers on which it lies."""
        return ROW_DISTANCE / math.cos(self.grinder.wheel.angle)

    def to_lower_roller(self, depth: float) -> float:
        """Along the rule from the diamond, with that `depth` below the rim on a straight flank."""
        wheel = self.grinder.wheel
        return (self.grinder.roller_row - wheel.radius + depth) / math.cos(wheel.angle)

    @property
    def length(self) -> float:
        return round_up(self.to_lower_roller(self.grinder.wheel.dressed_depth) + self.roller_distance + HANDLE, 5)

    def formed_edge(self) -> list[tuple[float, float]]:
        """Distances from the diamond, and how far the edge stands proud at each."""
        wheel = self.grinder.wheel
        points = []
        for depth, relief in zip(np.linspace(0, wheel.depth, len(self.reliefs)), self.reliefs, strict=True):
            inwards = relief * math.cos(wheel.angle)
            arm = self.to_lower_roller(float(depth) - inwards * math.sin(wheel.angle))
            points.append((round(arm + self.roller_distance, 2), round(inwards * self.roller_distance / arm, 3)))
        return points

    def frame(self, flank: int, depth: float) -> Frame:
        """Where it lies on the right (1) or left (-1) flank, slid `depth` down from the rim of a new wheel."""
        wheel = self.grinder.wheel
        arm = self.to_lower_roller(depth)
        proud = float(np.interp(arm + self.roller_distance, *np.transpose(self.formed_edge()))) if self.reliefs else 0.0
        angle = wheel.angle - math.asin(proud / self.roller_distance)
        along = Vector(-flank * math.sin(angle), 0, math.cos(angle))
        lower_roller = Vector(-flank * self.grinder.lower_roller_spacing / 2, 0, self.grinder.roller_row)
        return Frame(lower_roller - along * arm, along, Vector(flank * math.cos(angle), 0, math.sin(angle)))

    def wheel_flank(self) -> list[tuple[float, float]]:
        """Depths below the rim and the wheel's half widths there, as this rule dresses it, down to its side."""
        wheel = self.grinder.wheel
        slope = math.tan(wheel.angle)
        reliefs = self.reliefs or (0.0,)
        depths = np.linspace(0, wheel.depth, len(reliefs)).tolist()
        points = [(depth, wheel.tip / 2 + slope * depth - each) for depth, each in zip(depths, reliefs, strict=True)]
        points = [point for point in points if point[1] < wheel.width / 2 - 0.01]
        return [*points, (wheel.dressed_depth + reliefs[-1] / slope, wheel.width / 2)]


def build_rule(fed: AssemblyBuilder, rule: Rule, flank: int, depth: float) -> None:
    """Lay it on its rollers, with the diamond `depth` down a flank. `fed` moves with the dresser's slide."""
    builder = fed.at(rule.frame(flank, depth))
    edge = ROLLER / 2
    middle = edge + WIDTH / 2
    bar = _bar(builder.at(Frame(ORIGIN, z=X, x=Z)), rule)
    thread = threads.coarse(4)
    for_screw = Hole(thread.drill, TOE, through=True, thread=thread, thread_depth=TOE)
    builder.machine(
        bar,
        Holes("Diamond", Hole(DIAMOND_SHANK, WIDTH, through=True, fit="H8"), Spots(((0, 0),), edge, 1, Axis.X)),
        Holes("Set screw", for_screw, Spots(((middle, 0),), -TOE, 1)),
    )
    steps = Step(0.4, 3, taper_to=DIAMOND_SHANK), Step(DIAMOND_SHANK, edge + WIDTH - 3)
    size = Verbatim(f"Ø{DIAMOND_SHANK:g}×{edge + WIDTH:g}, 0.5 ct")
    part = Part(
        "diamond",
        "Single-point diamond dresser",
        C45,
        stepped(steps),
        designation=size,
        gb_designation=size,
        section_style=SectionStyle.UNCUT,
    )
    diamond = builder.place(part, Frame(ORIGIN, X, Y), way_out=X)
    screw = builder.place(set_screw(4, 4), Frame(Vector(middle, 0, -DIAMOND_SHANK / 2)), way_out=-Z)
    note = phrase("Set the diamond's point {size:g} ±0.01 beyond the rule's straight edge.", size=edge)
    unit = builder.unit("rule", bar, diamond, screw, note=note)
    up = Z * round((depth + LIFT) / math.cos(rule.grinder.wheel.angle))
    builder.fit(unit, via=(X * 2, X * 2 + up, X * OFF_THE_ROLLERS + up), way_out=Y * flank)


def _bar(builder: AssemblyBuilder, rule: Rule) -> Workpiece:
    """The builder has its x along the rule and its z across it, so that the rule lies on its drawing."""
    edge = ROLLER / 2
    top = rule.length - TOE
    faces = -THICKNESS / 2, THICKNESS / 2
    title = "Formed rule" if rule.reliefs else "Rule"
    bar = builder.workpiece("rule", title, C45, Vector(-TOE, 0, edge), treatment=HARDENED, notes=_form_notes(rule))
    straight = ground_face(FORM_TOLERANCE, roughness=0.4)
    sides = Surface("h8", roughness=0.8)
    bar.block("Bar", x=(-TOE, top), y=faces, z=(edge, edge + WIDTH), ends=(straight, PLAIN), sides=sides)
    if rule.reliefs:
        points = rule.formed_edge()
        ramp_start = points[0][0] - RAMP
        outline = (
            Vertex(ramp_start, edge + 1),
            Vertex(ramp_start, edge),
            *(Vertex(along, edge - proud) for along, proud in points),
            Vertex(top, edge - points[-1][1]),
            Vertex(top, edge + 1),
        )
        bar.add(Prism("Form", axis=Axis.Y, vertices=outline, start=faces[0], end=faces[1], callout=_form_notes(rule)))
    return bar


def _form_notes(rule: Rule) -> tuple[str, ...]:
    if not rule.reliefs:
        return ()
    points = Verbatim("; ".join(f"{along + TOE:.2f}: {proud:.3f}" for along, proud in rule.formed_edge()))
    return (
        phrase("At these distances from the toe, the edge stands proud by: {points}.", points=points),
        phrase(
            "Grind it as a smooth curve through them, within ±{limit:g}. "
            "Ramp up to the first over {ramp:g}, and run level from the last.",
            limit=FORM_TOLERANCE,
            ramp=RAMP,
        ),
    )
