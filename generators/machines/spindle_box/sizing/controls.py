"""The rating of the forks, their rods and the levers' shafts: they must hold a cluster in its neutral, and not jam."""

import itertools
import math

from generators.calc.formula import formula
from generators.calc.maths import Real, pi, sqrt
from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.sizing import linkage, remedies
from generators.machines.spindle_box.sizing.clusters import NEUTRAL
from generators.machines.spindle_box.sizing.linkage import Fork, Lever
from generators.machines.spindle_box.sizing.plan import Plan
from generators.standards import fits
from generators.standards.materials import C45, NODULAR_IRON
from generators.standards.preferred import round_up

BEAM = "Beam theory"
SHIFTING_FORCE = 100.0  # N at the jaw, to move a cluster in oil
HAND_FORCE = 150.0  # N at the knob, against teeth that butt
FRICTION = 0.12
JAM_MARGIN = 0.8
YIELD_SAFETY = 1.5
ARM_THICKNESS = 8.0
RIB_WIDTH, RIB_HEIGHT = 10.0, 20.0
ROD_CLEARANCE = 0.02  # the least of H8/f7 at these sizes
LEAST_KNOB_GAP = 5.0


@formula("mm", "s_j", practice.SOURCE)
def jaw_play(s: Real, a: Real, L: Real) -> Real:
    """From the greatest clearance `s` on the rod, the reach `a` and the hub's length."""
    return s * a / L


@formula("mm", "w_j", BEAM)
def jaw_deflection(F: Real, a: Real, l_0: Real, EI_0: Real, l_1: Real, EI_1: Real, L_r: Real, EI_r: Real) -> Real:
    """Of the plain arm `l_0`, of the ribbed one up to `l_1` from the jaw, and of the rod under the fork's couple."""
    return F * (l_0**3 / (3 * EI_0) + (l_1**3 - l_0**3) / (3 * EI_1) + a**2 * L_r / (3 * EI_r))


@formula("", "k_jam", practice.SOURCE)
def jamming(mu: Real, a: Real, L: Real) -> Real:
    """The friction at the hub's two ends, over the force that shifts it. At 1 it locks."""
    return 2 * mu * a / L


@formula("N", "F_b", practice.SOURCE)
def blocked_force(F_h: Real, h: Real, r: Real) -> Real:
    return F_h * h / r


@formula("MPa", "sigma", BEAM)
def arm_stress(F: Real, a: Real, W: Real) -> Real:
    return F * a / W


@formula("MPa", "sigma", BEAM)
def round_bar_stress(M: Real, T: Real, d: Real) -> Real:
    return 32 * sqrt(M**2 + 0.75 * T**2) / (pi * d**3)


def plain_arm(plan: Plan, fork: Fork) -> float:
    """The length of the arm from the cluster's axis that lies between the gears, and so has no rib."""
    tips = (plan.gears.pairs[name].driver.tip_diameter for name in fork.cluster.gears)
    return round_up(max(*tips, fork.cluster.jaw_diameter) / 2 + practice.GEAR_GAP)


def rate_controls(plan: Plan, sheet: Sheet) -> None:
    levers = plan.section.levers
    sheet.choose("controls.rod_diameter", levers[0].forks[0].rod_diameter, "mm", "by the distance between the walls")
    for name, material in ("rod", C45), ("fork", NODULAR_IRON):
        id = f"controls.{name}_yield_strength"
        sheet.look_up(id, material.yield_strength, "MPa", material.source, "R_e", material.verified)
    for lever in sorted(levers, key=lambda each: each.group):
        name = practice.GROUP_NAMES[lever.group]
        sheet.solved(f"group_{name}.travel", lever.travel, "mm", "layout")
        sheet.solved(f"group_{name}.lever_swing", 2 * lever.swing, "rad", "layout")
        force = sheet.derive(
            f"lever_{name}.blocked_force", blocked_force, F_h=HAND_FORCE, h=lever.handle, r=lever.radius
        )
        overhang = max(fork.crank.end for fork in lever.forks) - plan.section.front - linkage.LEVER_BOSS_HEIGHT
        id = f"lever_{name}.shaft_stress"
        stress = sheet.derive(id, round_bar_stress, M=force * overhang, T=force * lever.radius, d=linkage.LEVER_SHAFT)
        sheet.check(
            id, stress, "<=", C45.yield_strength / YIELD_SAFETY, "MPa", remedies.CONTROLS[1:], CheckKind.STRENGTH
        )
        for fork in lever.forks:
            rate_fork(plan, lever, fork, force, sheet)
    if len(levers) > 1:
        gap = min(itertools.starmap(linkage.knob_gap, itertools.combinations(levers, 2)))
        cure = remedies.CONTROLS[1:]
        sheet.check("levers.gap_between_knobs", gap, ">=", LEAST_KNOB_GAP, "mm", cure, CheckKind.GEOMETRY)


def rate_fork(plan: Plan, lever: Lever, fork: Fork, force: float, sheet: Sheet) -> None:
    name = f"fork_{fork.cluster.name}"
    reach = sheet.solved(f"{name}.reach", fork.reach, "mm", "layout", "a")
    length = fork.hub.length
    rod = fork.rod_diameter
    clearance = ROD_CLEARANCE + fits.tolerance(rod, 8) + fits.tolerance(rod, 7)
    behind, before = plan.stacks.walls_about(plan.stacks.groups[lever.group].span)
    ribbed = reach - fork.hub_diameter / 2
    plain = min(plain_arm(plan, fork), ribbed)
    plate = linkage.ARM_END * ARM_THICKNESS**3 / 12
    rib = RIB_WIDTH * RIB_HEIGHT**3 / 12
    play = sheet.derive(f"{name}.jaw_play", jaw_play, s=clearance, a=reach, L=length)
    deflection = sheet.derive(
        f"{name}.jaw_deflection",
        jaw_deflection,
        F=SHIFTING_FORCE,
        a=reach,
        l_0=plain,
        EI_0=NODULAR_IRON.elastic_modulus * plate,
        l_1=ribbed,
        EI_1=NODULAR_IRON.elastic_modulus * rib,
        L_r=plan.stacks.walls[before].start - plan.stacks.walls[behind].end,
        EI_r=C45.elastic_modulus * math.pi * rod**4 / 64,
    )
    cure = remedies.CONTROLS
    # In its neutral a cluster stands half of the free travel from each mate.
    sheet.check(f"{name}.lost_motion", play + deflection, "<=", NEUTRAL / 2, "mm", cure, CheckKind.STIFFNESS)
    jam = sheet.derive(f"{name}.jamming", jamming, mu=FRICTION, a=reach, L=length)
    sheet.check(f"{name}.jamming", jam, "<=", JAM_MARGIN, "", cure[1:], CheckKind.SLIP)
    sections = (plain, 2 * plate / ARM_THICKNESS), (ribbed, 2 * rib / RIB_HEIGHT)
    arm, modulus = max(sections, key=lambda each: each[0] / each[1])
    stress = sheet.derive(f"{name}.arm_stress", arm_stress, F=force, a=arm, W=modulus)
    limit = NODULAR_IRON.yield_strength / YIELD_SAFETY
    sheet.check(f"{name}.arm_stress", stress, "<=", limit, "MPa", cure[1:], CheckKind.STRENGTH)
    stress = sheet.derive(f"{name}.rod_stress", round_bar_stress, M=force * reach, T=0, d=rod)
    sheet.check(f"{name}.rod_stress", stress, "<=", C45.yield_strength / YIELD_SAFETY, "MPa", cure, CheckKind.STRENGTH)
