"""The places of a placed bearing or gear that oil must reach."""

import math
from dataclasses import dataclass, replace

from generators.parts.assembly import Instance
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Frame, Vector
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth, WheelTeeth, WormThread
from generators.parts.turned import Turned

# The rolling elements show between the rings over this share of the section, about its middle.
CAGE_SHARE = 0.3
BEARING_DIP = 0.25  # of that band, which a bath must cover; a gear dips by the whole depth of its teeth


@dataclass(frozen=True)
class Band:
    """A ring about the z axis of `frame`: the teeth of a gear, or the rolling elements of a bearing."""

    frame: Frame
    inner_radius: float
    outer_radius: float
    start: float
    end: float

    @property
    def centre(self) -> Vector:
        return self.frame.advanced((self.start + self.end) / 2).origin

    def tilt(self, up: Vector) -> float:
        """The sine of the angle between the axis and the vertical: 1 for a level shaft."""
        return math.sqrt(max(1 - self.frame.z.dot(up) ** 2, 0.0))

    def lowest(self, up: Vector) -> float:
        """The height of its lowest point."""
        half_width = (self.end - self.start) / 2 * abs(self.frame.z.dot(up))
        return self.centre.dot(up) - self.outer_radius * self.tilt(up) - half_width

    def wetting_height(self, up: Vector, share: float) -> float:
        """The level that covers `share` of the band's depth where it is lowest, half way along it."""
        radius = self.outer_radius - share * (self.outer_radius - self.inner_radius)
        return self.centre.dot(up) - radius * self.tilt(up)


def is_bearing(part: Part) -> bool:
    return part.section_style.name.endswith("BEARING")


def is_round(part: Part) -> bool:
    return isinstance(part.body, Turned)


def has_balls(part: Part) -> bool:
    return part.section_style in (SectionStyle.BALL_BEARING, SectionStyle.ANGULAR_BEARING)


def bearing_envelope(instance: Instance) -> Band:
    body = instance.part.body
    if not isinstance(body, Turned):
        raise TypeError(f"the bearing {instance.name} needs a turned body")
    return Band(instance.frame, min(corner.diameter for corner in body.corners) / 2, body.diameter / 2, *body.span)


def rolling_elements(instance: Instance) -> Band:
    whole = bearing_envelope(instance)
    if instance.part.section_style is SectionStyle.THRUST_BEARING:
        washer = (1 - CAGE_SHARE) * (whole.end - whole.start) / 2
        return replace(whole, start=whole.start + washer, end=whole.end - washer)
    middle = (whole.inner_radius + whole.outer_radius) / 2
    half = CAGE_SHARE * (whole.outer_radius - whole.inner_radius) / 2
    return Band(instance.frame, middle - half, middle + half, whole.start, whole.end)


def wetted_band(instance: Instance) -> Band:
    """The rolling elements of a bearing, the largest teeth of a gear, or else the outer tenth of a turned part."""
    if is_bearing(instance.part):
        return rolling_elements(instance)
    bands = [_teeth(instance.frame, each) for each in instance.part.features if isinstance(each, Teeth)]
    if bands:
        return max(bands, key=lambda band: band.outer_radius)
    body = instance.part.body
    if not isinstance(body, Turned):
        raise TypeError(f"{instance.name} is not round, so it cannot dip or throw oil")
    rim = [corner.z for corner in body.corners if corner.diameter >= 0.9 * body.diameter]
    return Band(instance.frame, 0.45 * body.diameter, body.diameter / 2, min(rim), max(rim))


def _teeth(frame: Frame, teeth: Teeth) -> Band:
    match teeth:
        case InvoluteTeeth():
            inner, outer = sorted((teeth.root_diameter / 2, teeth.tip_diameter / 2))
            return Band(frame, inner, outer, teeth.start, teeth.start + teeth.width)
        case WormThread(mesh=mesh):
            tip = mesh.worm_tip_diameter / 2
            return Band(frame, mesh.worm_root_diameter / 2, tip, teeth.start, teeth.start + teeth.length)
        case WheelTeeth():
            start = teeth.middle - teeth.width / 2
            return Band(
                frame, teeth.mesh.wheel_root_diameter / 2, teeth.outside_diameter / 2, start, start + teeth.width
            )
        case BevelTeeth():
            radii, heights = zip(*teeth.zone, strict=True)
            return Band(frame, (min(radii) + max(radii)) / 2, max(radii), min(heights), max(heights))
