"""The axial section of one flank of a ZA, ZN, ZI or ZK thread."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import Chebyshev

from generators.calc.maths import inv
from generators.elements.worms.pair import WormForm, WormSpec
from generators.errors import refusal

# A ZK flank is found over this many modules to each side of the reference cylinder, and runs on straight beyond.
GROUND_DEPTH = 1.45
GROUND_POINTS, GROUND_DEGREE = 41, 16


@dataclass(frozen=True)
class AxialProfile:
    """`module` is the nominal one, and `advance` is this flank's along the axis for each radian.

    `pressure_angle` is axial for ZA, and otherwise that of the tool. `wheel_diameter` is the grinding wheel's, for ZK.
    """

    form: WormForm
    module: float
    advance: float
    diameter: float
    pressure_angle: float
    wheel_diameter: float = 0.0

    @property
    def lead_angle(self) -> float:
        return math.atan(2 * self.advance / self.diameter)

    def half_thickness(self, radius: Any) -> Any:
        """Of a thread that is half a pitch thick on its reference cylinder."""
        quarter, middle = math.pi * self.module / 4, self.diameter / 2
        if self.form is WormForm.ZA:
            return quarter - (radius - middle) * math.tan(self.pressure_angle)
        if self.form is WormForm.ZN:
            return 2 * quarter - self._turned_half_gap(radius, self._tool_half_width)
        if self.form is WormForm.ZK:
            gap, slope = self._ground_half_gap
            within = np.clip(radius, *gap.domain)
            return 2 * quarter - gap(within) - slope(within) * (radius - within)
        base = self.advance / math.tan(math.acos(math.cos(self.lead_angle) * math.cos(self.pressure_angle)))
        # Inside the base cylinder there is no involute, and the flank goes on radially.
        unwound = inv(np.arccos(base / np.maximum(radius, base))) - inv(math.acos(base / middle))
        return quarter - self.advance * unwound

    def slope(self, radius: Any) -> Any:
        """The tangent of the axial pressure angle."""
        step = 1e-5 * self.module
        return (self.half_thickness(radius - step) - self.half_thickness(radius + step)) / (2 * step)

    @cached_property
    def least_axial_share(self) -> float:
        """The normal gap for each unit of axial backlash, where it is least over the working depth.

        It is the same all over an involute flank. On the others it falls towards the root, where the helix is steeper.
        """
        if self.form is WormForm.ZI:
            return math.cos(self.lead_angle) * math.cos(self.pressure_angle)
        radii = self.diameter / 2 + self.module * np.linspace(-1, 1, 9)
        return float(1 / np.sqrt(1 + self.slope(radii) ** 2 + (self.advance / radii) ** 2).max())

    @cached_property
    def _tool_half_width(self) -> float:
        """Of the straight-sided tool that leaves a ZN gap half a pitch wide."""
        wanted = width = math.pi * self.module / 4
        for _ in range(12):
            width *= wanted / self._turned_half_gap(self.diameter / 2, width)
        return width

    def _turned_half_gap(self, radius: Any, half_width: float) -> Any:
        """Of ZN, whose straight line lies in the plane normal to the helix along the middle of the gap (DIN 3975)."""
        sine, cosine = math.sin(self.lead_angle), math.cos(self.lead_angle)
        taper = math.tan(self.pressure_angle)
        at_axis = half_width - taper * self.diameter / 2
        a, b = 1 + (taper * sine) ** 2, at_axis * taper * sine**2
        outward = (np.sqrt(np.maximum(b * b - a * ((at_axis * sine) ** 2 - radius**2), 0)) - b) / a
        across = at_axis + taper * outward
        return across * cosine + self.advance * np.arctan2(across * sine, outward)

    @cached_property
    def _ground_half_gap(self) -> tuple[Chebyshev, Chebyshev]:
        """Of ZK, with its slope: the envelope of a double cone that is tilted by the lead angle (DIN 3975)."""
        wanted = math.pi * self.module / 4
        half_width = wanted * math.cos(self.lead_angle)
        for _ in range(6):
            radii, gaps = self._touched_by_wheel(half_width)
            if not (np.diff(radii) > 0).all():
                raise refusal(
                    "worm.form",
                    "a straight-sided grinding wheel would undercut so steep a thread",
                    "Use the form ZN, a thicker worm, fewer starts or a smaller worm.grinding_wheel.",
                )
            gap = Chebyshev.fit(radii, gaps, GROUND_DEGREE)
            half_width += (wanted - gap(self.diameter / 2)) * math.cos(self.lead_angle)
        return gap, gap.deriv()

    def _touched_by_wheel(self, half_width: float) -> tuple[Any, Any]:
        """Radii and half gaps along the line of contact, for a wheel this wide on the worm's reference cylinder."""
        sine, cosine = math.sin(self.lead_angle), math.cos(self.lead_angle)
        taper = math.tan(self.pressure_angle)
        heights = -GROUND_DEPTH * self.module * np.cos(np.linspace(0, math.pi, GROUND_POINTS))
        on_wheel, widths = self.wheel_diameter / 2 - heights, half_width + heights * taper
        distance = (self.wheel_diameter + self.diameter) / 2
        # The cone's normal is square to the screw motion where a·cos θ + b·sin θ = c, θ running round the wheel.
        a = sine * (on_wheel - widths * taper)
        b = taper * (distance * cosine + self.advance * sine)
        c = distance * sine - self.advance * cosine
        turn = np.arcsin(np.clip(c / np.hypot(a, b), -1, 1)) - np.arctan2(a, b)
        outward = distance - on_wheel * np.cos(turn)
        across = on_wheel * np.sin(turn) * cosine - widths * sine
        along = on_wheel * np.sin(turn) * sine + widths * cosine
        return np.hypot(outward, across), along - self.advance * np.arctan2(across, outward)


def nominal_profile(spec: WormSpec) -> AxialProfile:
    """That of a thread of the nominal lead. The two flanks of a dual-lead worm lie a little to each side of it."""
    cut = spec.cut
    advance = spec.module * spec.starts / 2
    return AxialProfile(cut.form, spec.module, advance, spec.diameter, cut.pressure_angle, spec.grinding_wheel)
