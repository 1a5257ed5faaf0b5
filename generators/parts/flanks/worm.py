"""The helicoids of ZA, ZN, ZI and ZK worms, plain or dual-lead."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from generators.elements.worms.profile import AxialProfile
from generators.errors import InputError, refusal
from generators.parts.flanks.form import LEAST_LAND, OVERRUN, Array, Flank, ToothForm, between
from generators.parts.flanks.meridian import Segment
from generators.parts.teeth import WormMesh, WormThread

# The least clearance that a fillet is given to turn in, in modules.
LEAST_CLEARANCE = 0.05
# The share of the clearance that the root's fillet takes: a radius of 0.2 modules on the usual thread. The rest is true
# flank, so the wheel's tips stay off the fillet when the centre distance is a little short.
FILLET_SHARE = 2 / 3
# The fillet meets the root at this angle. At a tangent, the end of a thread beside a neck of the root diameter would
# be a sliver too thin for a CAD kernel.
FOOT_ANGLE = math.radians(3)


@dataclass(frozen=True)
class Rounding:
    """An arc of the axial section, which leaves the flank at the radius `start` and ends level at the radius `end`."""

    start: float
    end: float
    pressure_angle: float

    @property
    def radius(self) -> float:
        return abs(self.end - self.start) / (1 - math.sin(self.pressure_angle))

    @property
    def width(self) -> float:
        return self.radius * math.cos(self.pressure_angle)


@dataclass(frozen=True)
class Helicoid:
    """The flank of a thread of full thickness that faces +z when `facing` is 1, and −z when it is −1."""

    mesh: WormMesh
    facing: int

    @property
    def module(self) -> float:
        return self.mesh.module * (1 + self.facing * self.mesh.gradient / 2)

    @property
    def advance(self) -> float:
        """Along the axis, for each radian."""
        return self.module * self.mesh.starts / 2

    @cached_property
    def profile(self) -> AxialProfile:
        return self.mesh.profile(self.facing)

    def half_thickness(self, radius: Any) -> Any:
        """In the axial section, at the reference."""
        return self.profile.half_thickness(radius)

    def rounding(self, end: float, room: float, share: float = 1.0) -> Rounding | None:
        """The arc that takes a `share` of the clearance at a root or a hob's tip, or less if it must fit in `room`."""
        mesh = self.mesh
        height = math.copysign(max(mesh.dedendum - 1, LEAST_CLEARANCE) * mesh.module, mesh.worm_diameter / 2 - end)
        for shrunk in range(24):
            start = end + share * height * 0.85**shrunk
            found = Rounding(start, end, math.atan(self.profile.slope(start)))
            taken = found.width - abs(self.half_thickness(start) - self.half_thickness(end))
            if taken <= room - mesh.module * LEAST_LAND / 2:
                return found
        return None


def worm_form(thread: WormThread) -> ToothForm:
    mesh = thread.mesh
    root, end = mesh.worm_root_diameter / 2, thread.start + thread.length
    if root <= 0:
        raise refusal("", "The worm's thread is deeper than its radius", "Give the worm a larger diameter.")
    room = _room_at_root(thread)
    low, high = (_flank(thread, Helicoid(mesh, facing), room) for facing in (mesh.hand, -mesh.hand))
    crest = complex(mesh.worm_tip_diameter / 2, thread.start + thread.length / 2)
    floor = Segment(complex(root, thread.start), complex(root, end))
    return ToothForm(mesh.starts, low, high, floor, crest, (thread.start, end))


def has_room_for_fillets(thread: WormThread) -> bool:
    """Whether the gap is still open at the root of the thread's thick end."""
    mesh, room = thread.mesh, _room_at_root(thread)
    return all(Helicoid(mesh, facing).rounding(mesh.worm_root_diameter / 2, room, FILLET_SHARE) for facing in (-1, 1))


def closed_gap(mesh: WormMesh) -> InputError:
    key = "worm.thickness_gradient" if mesh.gradient else "worm.pressure_angle"
    return refusal(key, "the flanks meet above the root of the thread", "Lower it, or shorten the thread.")


def _room_at_root(thread: WormThread) -> float:
    """Half the narrowest gap between the true flanks."""
    mesh, ends = thread.mesh, (thread.start, thread.start + thread.length)
    widest = max(mesh.gradient * (z - thread.reference) for z in ends) - mesh.axial_backlash
    thickness = widest + sum(mesh.profile(facing).half_thickness(mesh.worm_root_diameter / 2) for facing in (-1, 1))
    return float(math.pi * mesh.module * (1 - abs(mesh.gradient) / 2) - thickness) / 2


def _flank(thread: WormThread, helicoid: Helicoid, room: float) -> Flank:
    mesh = thread.mesh
    rounding = helicoid.rounding(mesh.worm_root_diameter / 2, room, FILLET_SHARE)
    if rounding is None:
        raise closed_gap(mesh)
    # As far as a hob would reach, so that a blank may be a little over the usual tip diameter.
    tip = mesh.worm_diameter / 2 + mesh.module * (max(mesh.dedendum, 1) + OVERRUN)
    shoulder = helicoid.half_thickness(rounding.start)

    def height(half_thickness: Any) -> Any:
        return thread.reference + helicoid.facing * (half_thickness - mesh.axial_backlash / 2)

    lowest, highest = sorted(height(each) for each in (shoulder + rounding.width, helicoid.half_thickness(tip)))
    overrun = OVERRUN * mesh.module
    first, last = thread.start - highest - overrun, thread.start + thread.length - lowest + overrun

    def screwed(radius: Array, half_thickness: Array, v: Array) -> tuple[Array, Array, Array]:
        advanced = between(first, last, v)
        return radius, mesh.hand * advanced / helicoid.advance, height(half_thickness) + advanced

    def fillet(u: Array, v: Array) -> tuple[Array, Array, Array]:
        steepest = math.pi / 2 - rounding.pressure_angle
        angle = between(FOOT_ANGLE, steepest, u)
        radius = (rounding.start - rounding.end) / (math.cos(FOOT_ANGLE) - math.cos(steepest))
        spread = radius * (math.sin(steepest) - np.sin(angle))
        return screwed(rounding.end + radius * (math.cos(FOOT_ANGLE) - np.cos(angle)), shoulder + spread, v)

    def working(u: Array, v: Array) -> tuple[Array, Array, Array]:
        radius = between(rounding.start, tip, u)
        return screwed(radius, helicoid.half_thickness(radius), v)

    return Flank(fillet, working)
