"""Spur and helical teeth: the involute, and the root that the rack's rounded tip leaves."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from generators.calc.maths import inv
from generators.errors import InputError, refusal
from generators.parts.flanks.form import LEAST_LAND, OVERRUN, Array, Flank, Patch, ToothForm, between, bisected
from generators.parts.flanks.meridian import Segment
from generators.parts.teeth import InvoluteTeeth

# Radius, and angle from the middle of the tooth, along a stretch of the transverse profile.
Profile = Callable[[Any], tuple[Any, Any]]

CONTOUR_CHORD = 5e-4  # mm, by which a side of the contour may leave the true curve
# A sharp tool would leave a fillet of no length where its corner runs on the pitch line. In modules.
LEAST_ROUNDING = 0.02


def involute_form(teeth: InvoluteTeeth) -> ToothForm:
    overrun = OVERRUN * teeth.module
    profiles = _profiles(teeth, teeth.tip_diameter / 2 + teeth.side * overrun)

    def screwed(profile: Profile, side: int) -> Patch:
        def patch(u: Array, v: Array) -> tuple[Array, Array, Array]:
            radius, angle = profile(u)
            height = (v - 0.5) * (teeth.width + 2 * overrun)
            return radius, teeth.phase + side * angle + teeth.twist * height, teeth.middle + height

        return patch

    low, high = (Flank(*(screwed(profile, side) for profile in profiles)) for side in (-1, 1))
    root = complex(teeth.root_diameter / 2, teeth.middle)
    crest = complex(teeth.tip_diameter / 2, teeth.middle)
    span = teeth.start, teeth.start + teeth.width
    return ToothForm(teeth.teeth, low, high, Segment(root, root + teeth.side * 1j), crest, span)


def refuse_unless_it_can_be_cut(teeth: InvoluteTeeth, key: str) -> None:
    """Raise what building the solid would raise, with the key that is to blame."""
    try:
        _profiles(teeth, teeth.tip_diameter / 2)
    except InputError as error:
        raise InputError(*(replace(fault, key=key) for fault in error.faults)) from None


def half_tooth(teeth: InvoluteTeeth, chord: float = 5e-4) -> Array:
    """Rows of radius and angle from the tooth's middle, from root to tip, whose chords stray at most `chord` mm."""
    fillet, working = (_spaced(profile, chord) for profile in _profiles(teeth, teeth.tip_diameter / 2))
    return np.vstack([fillet, working[1:]])


def contour(teeth: InvoluteTeeth) -> Array:
    """The closed transverse outline at mid-face as anticlockwise rows of x and y. The first is not repeated."""
    radii, angles = half_tooth(teeth, CONTOUR_CHORD).T
    pitch = math.tau / teeth.teeth

    def arc(radius: float, start: float, end: float) -> Array:
        count = math.ceil((end - start) / math.sqrt(8 * CONTOUR_CHORD / radius))
        return radius * np.exp(1j * np.linspace(start, end, count + 1)[1:-1])

    flank = radii * np.exp(1j * angles)
    tip, root = arc(radii[-1], -angles[-1], angles[-1]), arc(radii[0], angles[0], pitch - angles[0])
    tooth = np.concatenate([flank.conj(), tip, flank[::-1], root])
    points = np.outer(np.exp(1j * (teeth.phase + pitch * np.arange(teeth.teeth))), tooth).ravel()
    return np.column_stack([points.real, points.imag])


def _spaced(profile: Profile, chord: float) -> Array:
    shares = np.linspace(0, 1, 257)
    radii, angles = profile(shares)
    steps = np.diff(radii * np.exp(1j * angles))
    # A chord strays by its length times the angle that the curve turns through, over eight.
    needed = np.sqrt(abs(steps) * abs(np.gradient(np.unwrap(np.angle(steps)))) / (8 * chord))
    total = np.concatenate([[0], np.cumsum(needed + 1e-3)])
    return np.column_stack(profile(np.interp(np.linspace(0, total[-1], math.ceil(1.1 * total[-1]) + 1), total, shares)))


def _profiles(teeth: InvoluteTeeth, tip: float) -> tuple[Profile, Profile]:
    """The fillet and the involute, which ends at the radius `tip`."""
    base = teeth.base_radius
    if teeth.shaper:
        fillet: Profile = teeth.shaper.fillet
    else:
        fillet = _circular_fillet(teeth) if teeth.internal else _trochoid(teeth)
    form = float(fillet(1.0)[0])
    if teeth.tip_diameter / 2 < base or teeth.side * (teeth.tip_diameter / 2 - form) <= 0:
        raise refusal("", f"The gear of {teeth.teeth} teeth has no involute at its tips", "Give it more teeth.")
    if _involute_angle(teeth, teeth.tip_diameter / 2) <= 0:
        raise refusal("", f"The gear of {teeth.teeth} teeth has pointed tips", "Lower its profile shift.")
    if fillet(np.linspace(0, 1, 33))[1].min() <= 0:
        raise refusal("", f"Undercut cuts the {teeth.teeth} teeth off their gear", "Raise its profile shift.")
    rolls = [math.sqrt(max(radius**2 - base**2, 0)) for radius in (form, tip)]
    # The length of roll is the smoothest parameter, but it stands still on the base circle. Its square does not.
    power = 2 if min(rolls) < 0.05 * max(rolls) else 1

    def involute(share: Any) -> tuple[Any, Any]:
        radius = np.hypot(base, between(rolls[0] ** power, rolls[1] ** power, share) ** (1 / power))
        return radius, _involute_angle(teeth, radius)

    return fillet, involute


def _involute_angle(teeth: InvoluteTeeth, radius: Any) -> Any:
    return teeth.half_thickness(0) - teeth.side * inv(np.arccos(np.minimum(teeth.base_radius / radius, 1)))


def _trochoid(teeth: InvoluteTeeth) -> Profile:
    """The envelope of the rack's tip, which is round in the normal section, up to where the involute takes over."""
    m, alpha, r = teeth.module, teeth.pressure_angle, teeth.reference_radius
    half_tip = m * (math.pi / 4 - teeth.dedendum * math.tan(alpha))
    taken = (1 - math.sin(alpha)) / math.cos(alpha)
    rounding = min(m * max(teeth.root_radius, LEAST_ROUNDING), (half_tip - m * LEAST_LAND / 2) / taken)
    if rounding <= 0:
        raise refusal("", "The basic rack comes to a point", "Lower the pressure angle or the dedendum.")
    centre_along, centre_height = half_tip - rounding * taken, m * (teeth.shift - teeth.dedendum) + rounding

    def generated(w: Any) -> tuple[Any, Any]:
        """By the point whose normal leans from the vertical by atan(sinh(w)), which spaces the points evenly."""
        along = (centre_along + rounding * np.tanh(w)) / math.cos(teeth.helix)
        height = centre_height - rounding / np.cosh(w)
        contact = -height * np.sinh(w) * math.cos(teeth.helix)
        angle = math.pi / teeth.teeth - np.arctan2(contact, r + height) + (contact - along) / r
        return np.hypot(contact, r + height), angle

    def clear_of_involute(w: float) -> bool:
        radius, angle = generated(w)
        return radius > teeth.base_radius and angle > _involute_angle(teeth, radius)

    end = math.asinh(1 / math.tan(alpha))
    if rounding * math.sin(alpha) - centre_height > r * math.sin(teeth.transverse_pressure_angle) ** 2:
        end = bisected(clear_of_involute, 0.0, end)
    return lambda share: generated(end * share)


def _circular_fillet(teeth: InvoluteTeeth) -> Profile:
    """The root of an internal gear that is not shaped has the rack's radius, or the largest that fits."""
    base, root = teeth.base_radius, teeth.root_diameter / 2

    def centre_angle(rounding: float) -> float:
        # A curve parallel to an involute is the same involute, turned.
        return _involute_angle(teeth, root - rounding) + rounding / base

    def crowded(rounding: float) -> bool:
        return (math.pi / teeth.teeth - centre_angle(rounding)) * root < teeth.module * LEAST_LAND / 2

    if crowded(0):
        raise refusal("", f"The gaps of the internal gear of {teeth.teeth} teeth close", "Lower its profile shift.")
    rounding = teeth.module * max(teeth.root_radius, LEAST_ROUNDING)
    rounding = bisected(crowded, 0.0, rounding) if crowded(rounding) else rounding
    sweep = math.asin(min(base / (root - rounding), 1))

    def fillet(share: Any) -> tuple[Any, Any]:
        point = root - rounding + rounding * np.exp(-1j * sweep * share)
        return abs(point), centre_angle(rounding) + np.angle(point)

    return fillet
