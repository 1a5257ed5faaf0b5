"""The size of a worm over three wires, which does not depend on its tips."""

import math
from dataclasses import dataclass

import numpy as np

from generators.elements.worms.pair import WormPair
from generators.elements.worms.profile import AxialProfile, nominal_profile

WIRE_IN_MODULES = 1.68  # it touches near the reference cylinder, and stands clear of the tips
CONTACT_POINTS = 201


@dataclass(frozen=True)
class OverWires:
    wire: float
    thickest: float
    thinnest: float


def over_wires(pair: WormPair) -> OverWires | None:
    """None for a dual-lead worm, whose three wires would lie in gaps of different widths, or where no wire seats."""
    if pair.worm.flanks:
        return None
    spec, profile = pair.spec, nominal_profile(pair.spec)
    normal_module = spec.module * math.cos(pair.worm.lead_angle)
    step = 0.05 if spec.module < 2 else 0.25 if spec.module < 6 else 0.5
    thinnings = pair.axial_backlash, pair.axial_backlash + pair.worm.thickness_tolerance / math.cos(profile.lead_angle)
    for share in np.arange(WIRE_IN_MODULES, 2.6, 0.1):
        wire = round(math.ceil(share * normal_module / step) * step, 2)
        thickest, thinnest = (2 * _centre_radius(profile, wire, each) + wire for each in thinnings)
        if thinnest > pair.worm.tip_diameter and math.isfinite(thickest):
            return OverWires(wire, thickest, thinnest)
    return None


def _centre_radius(profile: AxialProfile, wire: float, thinning: float) -> float:
    """Each point of the flank is moved out along its normal by the wire's radius. One of them lands in mid-gap."""
    radii = profile.diameter / 2 + profile.module * np.linspace(-1, 1, CONTACT_POINTS)
    slopes, twists = profile.slope(radii), profile.advance / radii
    reach = wire / 2 / np.sqrt(1 + slopes**2 + twists**2)
    outward, round_about = radii + reach * slopes, reach * twists
    along = profile.half_thickness(radii) - thinning / 2 + reach + profile.advance * np.arctan2(round_about, outward)
    middle = math.pi * profile.module / 2
    return float(np.interp(-middle, -along, np.hypot(outward, round_about), left=math.nan, right=math.nan))
