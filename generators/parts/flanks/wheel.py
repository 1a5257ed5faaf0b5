"""The flanks of a worm wheel, as its hob leaves them. In each plane across the wheel's axis the hob is a rack."""

import math
from dataclasses import replace

import numpy as np

from generators.errors import refusal
from generators.parts.flanks.form import OVERRUN, Array, ToothForm
from generators.parts.flanks.generating import Generation, rounded_tip
from generators.parts.flanks.meridian import Segment
from generators.parts.flanks.worm import Helicoid
from generators.parts.teeth import WheelTeeth

TOLERANCE = 1.4e-3  # mm
# Where the gaps run out in the outside cylinder, their floor lies this much above the hob's tip, in mm. A fillet that
# met it at no angle would leave a cusp there, which the kernel takes for a crossing.
RAISED_FLOOR = 2.5e-3


def wheel_form(teeth: WheelTeeth) -> ToothForm:
    low, high = _hobbings(teeth)
    distance = teeth.mesh.centre_distance
    worm_axis = complex(distance, teeth.middle)
    return ToothForm(
        teeth.mesh.wheel_teeth,
        low.flank(),
        high.flank(),
        root=Segment.hollow(worm_axis, low.floor),
        crest=complex(teeth.throat_diameter / 2, teeth.middle),
        span=(teeth.middle - teeth.width / 2, teeth.middle + teeth.width / 2),
        throat=Segment.hollow(worm_axis, distance - teeth.throat_diameter / 2),
        tolerance=TOLERANCE,
    )


def least_tip_thickness(teeth: WheelTeeth) -> float:
    """Along the tips, where they are thinnest. Below zero they are pointed, as a large shift makes their corners."""
    low, high = _hobbings(teeth)
    distance, outside = teeth.mesh.centre_distance, teeth.outside_diameter / 2
    gorge = distance - teeth.throat_diameter / 2
    corner = math.sqrt(max(gorge**2 - (distance - outside) ** 2, 0))
    h = np.append(np.linspace(*low.ends, 17), np.clip([-corner, corner], *low.ends))
    tips = np.minimum(distance - np.sqrt(np.maximum(gorge**2 - h**2, 0)), outside)
    return float(((high.at(tips, h)[1] - low.at(tips, h)[1]) * tips).min())


def _hobbings(teeth: WheelTeeth) -> tuple["_Hobbing", "_Hobbing"]:
    # Turning a worm end for end changes nothing but the way in which it thickens.
    mesh = replace(teeth.mesh, gradient=-teeth.mesh.gradient) if teeth.turned_over else teeth.mesh
    return _Hobbing(teeth, Helicoid(mesh, -1)), _Hobbing(teeth, Helicoid(mesh, 1))


class _Hobbing(Generation):
    """A level is a radius, and `along` is the height above the mid-plane."""

    def __init__(self, teeth: WheelTeeth, helicoid: Helicoid) -> None:
        mesh = helicoid.mesh
        self.teeth, self.helicoid, self.distance = teeth, helicoid, mesh.centre_distance
        self.tip = mesh.worm_diameter / 2 + mesh.dedendum * mesh.module
        rounding = helicoid.rounding(self.tip, helicoid.half_thickness(self.tip))
        if rounding is None:
            raise refusal(
                "worm.pressure_angle", "the hob of the wheel comes to a point", "Lower it, or worm.clearance."
            )
        self.rounding = rounding
        self.flat = helicoid.half_thickness(rounding.start) - rounding.width
        # Teeth on too wide a face end where their root leaves the outside cylinder.
        run_out = math.sqrt(self.tip**2 - max(self.distance - teeth.outside_diameter / 2, 0.25 * self.tip) ** 2)
        half_width = min(teeth.width / 2, run_out) + OVERRUN * mesh.module / 2
        self.floor = self.tip - RAISED_FLOOR * (run_out < half_width)
        super().__init__(mesh.module, (-half_width, half_width))

    def root(self, along: Array) -> Array:
        return self.distance - np.sqrt(self.tip**2 - along**2)

    def foot(self, along: Array) -> Array:
        return self.distance - np.sqrt(self.floor**2 - along**2)

    def top(self, along: Array) -> Array:
        """Above the throat or the outside cylinder, whichever is lower, and well above the root where teeth run out."""
        throat = self.teeth.throat_diameter / 2
        gorge = self.distance - throat
        rise = float(np.clip(self.teeth.outside_diameter / 2 - throat, 1e-3, gorge))
        tips = throat + 1.25 * rise * np.tanh(1.1 * along**2 / (rise * (2 * gorge - rise))) + 0.3 * self.module
        return self.module / 4 * np.logaddexp(4 * tips / self.module, 4 * self.root(along) / self.module + 4)

    def entries(self, level: Array, along: Array) -> tuple[Array, Array]:
        def entry(hob_radius: float) -> Array:
            return np.arccos(np.minimum((self.distance - np.sqrt(np.maximum(hob_radius**2 - along**2, 0))) / level, 1))

        return entry(self.tip), entry(self.rounding.start)

    def reach(self, level: Array, along: Array, angle: Array) -> Array:
        helicoid, mesh = self.helicoid, self.helicoid.mesh
        below_hob = self.distance - level * np.cos(angle)
        radius = np.sqrt(below_hob**2 + along**2)
        rounded = self.flat + rounded_tip(self.tip - radius, self.rounding.radius)
        rack = np.where(radius > self.rounding.start, rounded, helicoid.half_thickness(radius))
        rack -= helicoid.facing * mesh.hand * helicoid.advance * np.arctan2(along, below_hob)
        return angle - (level * np.sin(angle) - rack) / (helicoid.module * mesh.wheel_teeth / 2)

    def placed(self, level: Array, along: Array, reach: Array) -> tuple[Array, Array, Array]:
        facing, teeth = self.helicoid.facing, self.teeth
        gap = teeth.phase + math.pi / 2 - (facing < 0) * math.tau / teeth.mesh.wheel_teeth
        return level, gap - facing * reach, teeth.middle + along
