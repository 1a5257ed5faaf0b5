"""Puts two placed members in mesh with the backlash centred, and describes the pair."""

import math
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from generators.elements.bevels.formulas import radial_setting, spiral_angle
from generators.parts.assembly import Member, Mesh, MeshKind, Spin
from generators.parts.space import Frame, Vector
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth, WheelTeeth, WormThread

T = TypeVar("T", bound=Teeth, covariant=True)
Phased = TypeVar("Phased", InvoluteTeeth, WheelTeeth, BevelTeeth)

ALIGNED = 1e-6  # rad, and mm, within which axes count as parallel, square or at their distance


@dataclass(frozen=True)
class Placed(Generic[T]):
    """Teeth in the frame of their part. Only `mesh_of` needs the name of the `instance`."""

    teeth: T
    frame: Frame
    instance: str = ""

    def on_axis(self, z: float) -> Vector:
        return self.frame.point(Vector(0, 0, z))


def turned_frame(member: Placed[Teeth], mate: Placed[Teeth]) -> Frame:
    """The member's frame, turned about its own z by the least angle that puts it in mesh with `mate`."""
    return member.frame.turned(_turn(member, mate))


def phased_teeth(member: Placed[Phased], mate: Placed[Teeth]) -> Phased:
    """The member's teeth, so cut that they mesh while both frames stay as they are."""
    teeth = member.teeth
    if isinstance(teeth, WheelTeeth):
        upright = mate.frame.z.cross(mate.frame.origin - member.frame.origin).dot(member.frame.z) > 0
        teeth = replace(teeth, turned_over=not upright)  # type: ignore[call-arg]
    return replace(teeth, phase=teeth.phase + _turn(Placed(teeth, member.frame), mate))


def mesh_of(driver: Placed[Any], driven: Placed[Any], axis: Vector | None = None) -> Mesh:
    """The pair as it runs with the driver turning right-handed about `axis`, by default its own z."""
    sense = 1 if axis is None or axis.dot(driver.frame.z) > 0 else -1
    if isinstance(driver.teeth, WormThread):
        return _worm_mesh(driver, driven, sense)
    if isinstance(driver.teeth, BevelTeeth):
        return _bevel_mesh(driver, driven, sense)
    return _gear_mesh(driver, driven, sense)


def driven_spin(mesh: Mesh, driver: Spin) -> Spin:
    """How the driven member turns when the driver has this spin."""
    rate = driver.rate * driver.axis.unit().dot(mesh.driver.axis) * mesh.driver.teeth / mesh.driven.teeth
    return Spin(mesh.driven.origin, mesh.driven.axis, rate)


def _turn(member: Placed[Any], mate: Placed[Any]) -> float:
    teeth = member.teeth
    if isinstance(teeth, InvoluteTeeth):
        return math.remainder(_gear_turn(member, mate), math.tau / teeth.teeth)
    if isinstance(teeth, BevelTeeth):
        return math.remainder(_bevel_turn(member, mate), math.tau / teeth.teeth)
    if isinstance(teeth, WheelTeeth):
        turn = _wheel_lag(mate, member) * (-1 if teeth.turned_over else 1)
        return math.remainder(turn, math.tau / teeth.mesh.wheel_teeth)
    mesh = teeth.mesh
    turn = -_wheel_lag(member, mate) * mesh.hand * mesh.wheel_teeth / mesh.starts
    return math.remainder(turn, math.tau / mesh.starts)


def _bearing(frame: Frame, direction: Vector) -> float:
    return math.atan2(direction.dot(frame.y), direction.dot(frame.x))


def _across(frame: Frame, point: Vector) -> Vector:
    """From the frame's axis to the point, square to the axis."""
    offset = point - frame.origin
    return offset - frame.z * offset.dot(frame.z)


def _gear_turn(gear: Placed[InvoluteTeeth], mate: Placed[InvoluteTeeth]) -> float:
    plane, _ = _common_face(gear, mate)

    def pitches_past_pitch_point(one: Placed[InvoluteTeeth], other: Placed[InvoluteTeeth]) -> float:
        towards = _across(one.frame, other.frame.origin) * other.teeth.side
        height = (plane - one.on_axis(one.teeth.middle)).dot(one.frame.z)
        angle = one.teeth.phase + one.teeth.twist * height - _bearing(one.frame, towards)
        return angle * one.teeth.teeth / math.tau

    together = -gear.teeth.side * mate.teeth.side * round(gear.frame.z.dot(mate.frame.z))
    wanted = together * pitches_past_pitch_point(mate, gear) + 0.5
    return (wanted - pitches_past_pitch_point(gear, mate)) * math.tau / gear.teeth.teeth


def _common_face(gear: Placed[InvoluteTeeth], mate: Placed[InvoluteTeeth]) -> tuple[Vector, float]:
    """A point in the middle plane of the width that both share, and that width, which is negative when slid apart."""
    if math.hypot(*gear.frame.z.cross(mate.frame.z)) > ALIGNED:
        raise ValueError("the axes of a gear pair are not parallel")
    if abs(gear.teeth.helix * gear.teeth.side + mate.teeth.helix * mate.teeth.side) > ALIGNED:
        raise ValueError("an external pair needs opposite hands of helix, and an internal pair the same hand")
    middle = (mate.on_axis(mate.teeth.middle) - gear.frame.origin).dot(gear.frame.z)
    low = max(gear.teeth.start, middle - mate.teeth.width / 2)
    high = min(gear.teeth.start + gear.teeth.width, middle + mate.teeth.width / 2)
    return gear.on_axis((low + high) / 2), high - low


def _gear_mesh(driver: Placed[InvoluteTeeth], driven: Placed[InvoluteTeeth], sense: int) -> Mesh:
    first, second = driver.teeth, driven.teeth
    origin, width = _common_face(driver, driven)
    across = _across(driver.frame, driven.frame.origin)
    together = -first.side * second.side
    working = math.acos(abs(first.base_radius - together * second.base_radius) / math.hypot(*across))
    filled = sum(2 * teeth.half_thickness(working) * teeth.base_radius for teeth in (first, second))
    base_helix = math.asin(math.sin(first.helix) * math.cos(first.pressure_angle))
    backlash = (math.tau * first.base_radius / first.teeth - filled) * math.cos(base_helix)
    axis = driver.frame.z * sense
    return Mesh(
        MeshKind.HELICAL if first.helix else MeshKind.SPUR,
        first.module,
        backlash,
        width,
        Member(driver.instance, first.teeth, origin, axis),
        Member(driven.instance, second.teeth, origin + across, axis * together),
    )


def _bevel_turn(gear: Placed[BevelTeeth], mate: Placed[BevelTeeth]) -> float:
    apart = math.dist(gear.on_axis(gear.teeth.apex), mate.on_axis(mate.teeth.apex))
    askew = gear.frame.z.dot(mate.frame.z) - math.cos(gear.teeth.pitch_angle + mate.teeth.pitch_angle)
    if max(apart, abs(askew)) > ALIGNED:
        raise ValueError("the pitch cones of a bevel pair do not share their apex and a line")
    pitches = sum(
        (one.teeth.phase - _bearing(one.frame, -other.frame.z)) * one.teeth.teeth / math.tau
        for one, other in ((gear, mate), (mate, gear))
    )
    return (0.5 - pitches) * math.tau / gear.teeth.teeth


def _bevel_mesh(driver: Placed[BevelTeeth], driven: Placed[BevelTeeth], sense: int) -> Mesh:
    """The backlash is the least along the face, which narrows towards the toe and widens with the crowning."""
    first, second = driver.teeth, driven.teeth
    mean, spiral = first.mean_distance, first.spiral
    play = math.pi * first.module / first.cone_distance - (first.thickness + second.thickness) / (
        mean * math.cos(spiral)
    )

    def gap(share: float) -> float:
        distance, local = mean + share * first.width / 2, spiral
        if cutter := first.cutter_radius:
            local = spiral_angle(distance, cutter, radial_setting(mean, cutter, spiral))
        eased = 2 * (first.crowning + second.crowning) * share**2
        return play * distance * math.cos(local) * math.cos(first.pressure_angle) + eased

    members = (
        Member(each.instance, each.teeth.teeth, each.on_axis(each.teeth.point(mean)[1]), each.frame.z * turning)
        for each, turning in ((driver, sense), (driven, -sense))
    )
    return Mesh(MeshKind.BEVEL, first.module, min(gap(step / 10) for step in range(-10, 11)), first.width, *members)


def _worm_offset(worm: Placed[WormThread], wheel: Placed[WheelTeeth]) -> tuple[Vector, float]:
    """From the worm's axis to the wheel's centre, and how far the reference section lies beyond that line."""
    centre = wheel.on_axis(wheel.teeth.middle)
    across = _across(worm.frame, centre)
    errors = (
        worm.frame.z.dot(wheel.frame.z),
        across.dot(wheel.frame.z),
        math.hypot(*across) - worm.teeth.mesh.centre_distance,
    )
    if max(map(abs, errors)) > ALIGNED:
        raise ValueError("the worm does not lie in its wheel's mid-plane at the centre distance")
    return across, (worm.on_axis(worm.teeth.reference) - centre).dot(worm.frame.z)


def _wheel_lag(worm: Placed[WormThread], wheel: Placed[WheelTeeth]) -> float:
    """The angle that the wheel lacks, about the axis round which a right-hand worm drives it."""
    mesh = worm.teeth.mesh
    across, offset = _worm_offset(worm, wheel)
    upright = -1 if wheel.teeth.turned_over else 1
    if across.cross(worm.frame.z).dot(wheel.frame.z) * upright < 0:
        raise ValueError("the wheel faces the wrong end of its worm: turn it over, or use phased_teeth")
    thread = offset + mesh.hand * mesh.module * mesh.starts / 2 * _bearing(worm.frame, across)
    turned = upright * (wheel.teeth.phase + math.pi / 2 - _bearing(wheel.frame, -across))
    return -thread / (mesh.module * mesh.wheel_teeth / 2) - turned


def _worm_mesh(worm: Placed[WormThread], wheel: Placed[WheelTeeth], sense: int) -> Mesh:
    mesh = worm.teeth.mesh
    across, offset = _worm_offset(worm, wheel)
    centre = wheel.on_axis(wheel.teeth.middle)
    axial_backlash = mesh.axial_backlash + mesh.gradient * offset
    axis = worm.frame.z * sense
    return Mesh(
        MeshKind.WORM,
        mesh.module,
        axial_backlash * mesh.profile().least_axial_share,
        min(wheel.teeth.width, 2 * mesh.module * math.sqrt(mesh.worm_diameter / mesh.module + 1)),
        Member(worm.instance, mesh.starts, centre - across, axis),
        Member(wheel.instance, mesh.wheel_teeth, centre, across.cross(axis).unit() * mesh.hand),
    )
