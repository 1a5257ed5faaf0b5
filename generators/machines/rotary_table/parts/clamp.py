"""The working parts of the clamp, shown released: pistons, shoes and springs, or the sleeve."""

import math

from generators.elements.clamps import RETURN_PRESSURE, SLEEVE_FIT, piston_area
from generators.language import phrase
from generators.machines.rotary_table.layout.clamp import PISTONS, SHOE_LIFT, PistonClamp, SleeveClamp
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.ring import RingCore
from generators.machines.rotary_table.parts.seats import FRONT, SEALED_FACE
from generators.machines.rotary_table.practice import HUB_IRON, METAL, true_to
from generators.parts.assembly import Bench
from generators.parts.bought.screws import screw_joint
from generators.parts.bought.shapes import ring
from generators.parts.built import Built, Prism, Vertex
from generators.parts.holes import BoltCircle, Hole, Holes, Radial, Spots, evenly
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import Surface
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards import threads
from generators.standards.materials import ALUMINIUM_BRONZE, SPRING_STEEL, STEEL_41CR4, STEEL_42CRMO4
from generators.standards.preferred import round_up

LIP_GAP = 1.5  # between the ring's lips and the drum
SHOE_LEAD_IN = 1.0  # a flat at each end of a shoe's arc
COIL_SHARE = 0.25  # of a garter spring's envelope that is steel


def add_clamp(bench: Bench, plan: Plan) -> RingCore:
    """Gives the shape that the ring needs for it."""
    clamp = plan.centre.clamp
    return _add_pistons(bench, plan, clamp) if isinstance(clamp, PistonClamp) else _add_sleeve(bench, plan, clamp)


def _add_pistons(bench: Bench, plan: Plan, clamp: PistonClamp) -> RingCore:
    seat, top, angles = plan.centre.opening.seat, plan.levels.ring_top, evenly(PISTONS, math.pi / PISTONS)
    low, high = seat + 1, seat + 1 + clamp.shoe_height
    cylinders = Radial(2 * clamp.floor, angles, (low + high) / 2)
    nose = round_up(0.4 * clamp.diameter), clamp.spring
    length = min(clamp.floor - clamp.bottom - 2, round_up(max(clamp.least_length, 0.9 * clamp.diameter)))
    groove = length - METAL - clamp.seal.width / 2

    bench.place_each(_piston(clamp, nose, length, groove), cylinders.mouths())
    shoe = _shoe(clamp, nose)
    bench.place_each(shoe, (Frame().turned(angle).carry(Frame(Vector(clamp.floor, 0, low))) for angle in angles))
    bench.place_each(clamp.seal.part, (mouth.advanced(groove) for mouth in cylinders.mouths()))
    bench.place_each(_spring(clamp), map(Frame().advanced, (low, high - clamp.spring)))

    lips, channel = clamp.bore - 2 * LIP_GAP, Surface(roughness=1.6)
    corners = (
        Corner(lips, seat),
        Corner(lips, low, surface=channel),
        Corner(2 * clamp.floor, low, surface=Surface("h9")),
        Corner(2 * clamp.floor, high, surface=channel),
        Corner(lips, high),
        Corner(lips, top, Chamfer(1)),
    )
    bore = Hole(clamp.diameter, clamp.floor - clamp.bottom, flat=True, fit="H8", roughness=0.4)
    circle = max(plan.centre.core.riser_circle, 2 * (clamp.bottom + 2))
    return RingCore(corners, top, (), (Holes("Cylinders", bore, cylinders),), circle, angles, cylinders.z)


def _piston(clamp: PistonClamp, nose: tuple[float, float], length: float, groove: float) -> Part:
    steps = [
        Step(nose[0], nose[1] - 0.5, Surface("d9"), Chamfer(0.5)),
        Step(clamp.diameter, length, Surface("f7", roughness=0.4), Chamfer(0.5), Chamfer(0.5)),
    ]
    body = stepped(steps, start=0.5 - nose[1], grooves=[clamp.seal.groove(groove)])
    return Part(
        "piston", "Clamp piston", STEEL_41CR4, body, section_style=SectionStyle.UNCUT, treatment="Hardened to 45–50 HRC"
    )


def _shoe(clamp: PistonClamp, nose: tuple[float, float]) -> Part:
    """Its flat back is the plane x = 0. A garter spring lies on each side of its pad."""
    half, height, spring = clamp.shoe_width / 2, clamp.shoe_height, clamp.spring

    def arched(radius: float, crown: float) -> tuple[Vertex, ...]:
        """The two tangents of an arc, whose crown lies that far from the back, and the fillet that is the arc."""
        angle = math.asin((half - SHOE_LEAD_IN) / radius)
        apex = crown + radius / math.cos(angle) - radius
        side = apex - half * math.tan(angle)
        return (
            Vertex(0, -half),
            Vertex(side, -half),
            Vertex(apex, 0, radius),
            Vertex(side, half),
            Vertex(0, half),
        )

    radius = clamp.bore / 2
    back = arched(clamp.spring_seat, clamp.spring_seat - clamp.floor)
    pad = arched(radius, radius - SHOE_LIFT - clamp.floor)
    solids = (
        Prism("Back", axis=Axis.Z, vertices=back, start=0, end=height, ends=(Surface(), Surface(limits=(-0.1, -0.2)))),
        Prism("Pad", axis=Axis.Z, vertices=pad, start=spring, end=height - spring),
    )
    socket = Holes("Socket", Hole(*nose, flat=True, fit="H9"), Spots(((0, height / 2),), 0, 1, Axis.X))
    notes = ("Turn the arcs of all six shoes together in a fixture, the outer one to Ra 1.6.",)
    return Part("shoe", "Clamp shoe", ALUMINIUM_BRONZE, Built(solids), (socket,), notes=notes)


def _spring(clamp: PistonClamp) -> Part:
    """Round six shoes, each of two springs presses every shoe back with its own tension."""
    coil, inside = clamp.spring, 2 * clamp.spring_seat
    tension = round_up(RETURN_PRESSURE * piston_area(clamp.diameter) / 2, 5)
    volume = math.pi**2 / 4 * coil**2 * (inside + coil)
    return Part(
        "garter-spring",
        "Garter spring",
        SPRING_STEEL,
        ring(inside, inside + 2 * coil, 0, coil, Fillet(0.45 * coil)),
        designation=phrase("Coil Ø{coil:g}, {tension:g} N on Ø{inside:g}", coil=coil, tension=tension, inside=inside),
        mass=COIL_SHARE * volume * SPRING_STEEL.density,
    )


def _add_sleeve(bench: Bench, plan: Plan, clamp: SleeveClamp) -> RingCore:
    seat, top, count = plan.centre.opening.seat, plan.levels.ring_top, clamp.screws.count
    bottom, core_top = seat + 1, top - clamp.flange
    low, high = bottom + clamp.land, bottom + clamp.land + clamp.length
    joint = screw_joint(clamp.screw, clamp.flange, HUB_IRON, material=clamp.screws.material)

    def screws(level: float) -> BoltCircle:
        return BoltCircle(clamp.screw_circle, evenly(count, math.pi / count), level, -1)

    ends, chamber, fillet = clamp.bore - 2, round(clamp.bore - 2 * clamp.thin_wall, 1), Fillet(2)
    opening = max(plan.centre.journals.lower.housing_shoulder, clamp.screw_circle - 3 * clamp.screw)
    corners = (
        Corner(clamp.core, bottom, Chamfer(1)),
        Corner(ends, bottom),
        Corner(ends, low - METAL),
        Corner(clamp.bore, low - METAL, surface=true_to("A", clamp.bore, SLEEVE_FIT.partition("/")[2], 0.8, 4)),
        Corner(clamp.bore, high + METAL),
        Corner(ends, high + METAL),
        Corner(ends, top, Chamfer(0.5)),
        Corner(opening, top),
        Corner(opening, core_top, surface=true_to("A", clamp.core)),
        Corner(clamp.core, core_top, surface=Surface("H6", roughness=0.8, datum="A")),
        Corner(clamp.core, high),
        Corner(chamber, high, fillet, true_to("A", chamber, "H9", grade=6)),
        Corner(chamber, low, fillet),
        Corner(clamp.core, low, surface=Surface("H6", roughness=0.8)),
    )
    holes = Holes("Fixing screws", joint.clamped_hole, screws(top))
    notes = ("Never put the sleeve under pressure outside its drum: it would stretch for good.",)
    treatment = "Quenched and tempered to 32–36 HRC"
    sleeve = Part(
        "clamp-sleeve", "Clamp sleeve", STEEL_42CRMO4, Turned(corners), (holes,), treatment=treatment, notes=notes
    )
    bench.place(sleeve, Frame())
    bench.place_each(joint.part, joint.frames(screws(top)))
    seals = low - clamp.land / 2, high + clamp.land / 2
    bench.place_each(clamp.seal.part, map(Frame().advanced, seals))

    circle, middle = plan.centre.core.riser_circle, (low + high) / 2
    outlet = Hole(threads.coarse(plan.centre.core.riser).drill - 1, round_up((clamp.core - circle) / 2))
    features = (
        Holes("Sleeve screws", joint.base_hole, screws(core_top)),
        Holes("Oil outlet", outlet, Radial(clamp.core, (FRONT,), middle)),
    )
    outside = (
        Corner(clamp.core, seat, surface=true_to("A", clamp.core, "h5", 0.8, 4)),
        Corner(clamp.core, core_top, Chamfer(1), SEALED_FACE),
    )
    return RingCore(outside, core_top, tuple(map(clamp.seal.groove, seals)), features, circle, (FRONT,), middle + METAL)
