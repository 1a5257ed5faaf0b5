"""The rules between the keys of a file, so that what is rated can exist."""

import math
from collections.abc import Iterator

from generators.errors import refusal
from generators.machines.retrofit import params as p
from generators.machines.retrofit.seats import LEAST_PULLEY_TO_SHAFT, motor_shaft
from generators.params.keys import nearest
from generators.params.schema import Section
from generators.standards.bearings import BearingKind, bearings, plain_number
from generators.standards.handbook import FLAT_BELTS


def admit(params: p.RetrofitParams) -> None:
    if not params.shaft:
        raise refusal("shaft", "the drive has no shaft", "List each with [[shaft]], the spindle last.")
    for name, member in params.members.items():
        _admit_place(name, member, len(params.shaft))
        if fault := _fault(member, params) or _shaft_fault(member, params):
            key, problem, cure = fault
            raise refusal(f"{name}.{key}", problem, cure)
    feed = params.feed
    if feed.slide == "quill" and not feed.quill_diameter:
        raise refusal("feed.quill_diameter", "is missing", "A quill's friction depends on it.")
    if feed.force and not (params.rack or params.screw or feed.release_force):
        raise refusal("feed.force", "nothing is listed that carries it", "Add a [rack] or a [screw].")


def _admit_place(name: str, member: Section, spindle: int) -> None:
    for key in "shafts", "shaft", "joins":
        held = getattr(member, key, None) or 0
        if (last := max(held) if isinstance(held, tuple) else held) > spindle:
            cure = f"The file lists {spindle}; the motor's is 0."
            raise refusal(f"{name}.{key}", f"there is no shaft {last}", cure)
    cure = "Number the shafts in the order in which the power reaches them."
    if isinstance(member, p.Joining) and member.shafts[0] >= member.shafts[1]:
        raise refusal(f"{name}.shafts", "the driven shaft must come after the driving one", cure)
    if isinstance(member, p.Coupled) and member.joins and member.joins < member.shaft:
        raise refusal(f"{name}.joins", "the driven shaft must come after the driving one", cure)


def _fault(member: Section, params: p.RetrofitParams) -> tuple[str, str, str] | None:
    """The key, the problem and the cure."""
    match member:
        case p.Belt() if member.centre_distance <= sum(member.pulleys) / 2:
            return "centre_distance", "the pulleys touch", f"It must be over {sum(member.pulleys) / 2:g} mm."
        case p.Belt() if member.section in FLAT_BELTS and not (member.width and member.thickness):
            return "thickness" if member.width else "width", "is missing", "A flat belt needs width and thickness."
        case p.Toothed() | p.Rack() if member.room and member.room < member.face_width:
            return "room", "it is less than the face_width", "Give the widest face that would fit."
        case p.Gear() if any(
            number and (number > len(params.spline) or params.spline[number - 1].shaft != shaft)
            for number, shaft in zip(member.splines, member.shafts, strict=True)
        ):
            return "splines", "one names no [[spline]] on its gear's shaft", "Count the splines from 1, as listed."
        case p.Bevel() if member.face_width > (most := 0.2 * member.module * math.hypot(*member.teeth)):
            return "face_width", "it is over 0.4 of the cone distance", f"These cones take {most:.1f} mm at most."
        case p.Bevel() if abs(sum(member.profile_shift)) > 1e-9:
            return "profile_shift", "the shifts of a bevel pair must cancel", "Write them as [0.3, -0.3]."
        case p.Worm() if member.module * member.starts > member.diameter:
            return "diameter", "the lead angle would be over 45°", "Check the module, the starts and the diameter."
        case p.Shaft() if member.bore >= member.diameter:
            return "bore", "it leaves no wall", f"It must be under {member.diameter:g} mm."
        case p.Spline() if not member.minor + 1.5 <= member.major <= 1.5 * member.minor:
            return "major", "it does not suit the minor diameter", "It is 1.5 mm to one half larger."
        case p.Spline() if member.width and member.width > 0.8 * member.minor * math.sin(math.pi / member.count):
            return "width", "splines so wide leave no gap between them", "Measure across one spline of the shaft."
        case p.Bearing():
            return _bearing_fault(member)
        case p.Coupling() if member.pins * 2 * member.pin_diameter > math.pi * member.pin_circle:
            return "pins", "so many bushes do not fit on the circle", "Check pin_circle and pin_diameter."
        case p.Coupling() if member.diameter and member.diameter <= member.pin_circle:
            return "diameter", "it lies inside the pin_circle", "Give the outside of the flanges."
        case p.Clutch() if member.diameters[0] <= member.diameters[1]:
            return "diameters", "the outer one is not the larger", "Put the outer diameter first."
        case p.Guideway() if (member.length is None) == (member.diameter is None):
            return "length", "a way has either a length or a diameter", "Give one of the two."
        case p.Screw() if member.pitch > member.diameter / 2:
            return "pitch", "so deep a thread leaves no core", "Give the pitch, not the lead of several starts."
    return None


def _shaft_fault(member: Section, params: p.RetrofitParams) -> tuple[str, str, str] | None:
    """The key, the problem and the cure, where a pulley, gear or clutch is too small for the shaft inside it."""
    for key, shaft, room in _rooms(member):
        if shaft and room < (needed := params.shaft[shaft - 1].diameter):
            problem = f"it leaves {room:.4g} mm for shaft {shaft}, whose least diameter is {needed:g} mm"
            return key, problem, f"Check it, and shaft_{shaft}.diameter."
    if isinstance(member, p.Belt) and not member.shafts[0]:
        needed = motor_shaft(params)
        if member.pulleys[0] < LEAST_PULLEY_TO_SHAFT * needed:
            problem = f"a pulley of {member.pulleys[0]:g} mm does not go on the new motor's shaft of {needed:g} mm"
            return "pulleys", problem, "Give the larger pulleys that the new motor is to have."
    return None


def _rooms(member: Section) -> Iterator[tuple[str, int, float]]:
    """For each wheel of an element: the key that sizes it, its shaft, and the thickest shaft that it could hold."""
    match member:
        case p.Belt():
            yield from (("pulleys", shaft, size) for shaft, size in zip(member.shafts, member.pulleys, strict=True))
        case p.Toothed():
            for shaft, teeth, shift in zip(member.shafts, member.teeth, member.profile_shift, strict=True):
                yield "teeth", shaft, member.module * (teeth / math.cos(member.helix_angle) + 2 * shift)
        case p.Worm():
            yield "diameter", member.shafts[0], member.diameter
            yield "teeth", member.shafts[1], member.module * member.teeth
        case p.Clutch():
            yield "diameters", member.shaft, member.diameters[0]
        case p.Coupling():
            yield "pin_circle", member.shaft, member.pin_circle - member.pin_diameter


def _bearing_fault(bearing: p.Bearing) -> tuple[str, str, str] | None:
    if bearing.number:
        known = [each.number for each in bearings() if each.kind is not BearingKind.THRUST_BALL]
        if bearing.kind or bearing.rating:
            return "number", "a bearing of the catalogue takes no kind or rating", "Give one or the other."
        if plain_number(bearing.number) not in known:
            close = nearest(bearing.number, known)
            cure = (f"Did you mean {close}? Or give" if close else "Give") + " its kind, bore and rating."
            return "number", f"the catalogue has no radial bearing {bearing.number}", cure
        return None
    needed = ("kind", "bore") if bearing.kind == "plain" else ("kind", "bore", "rating")
    missing = next((key for key in needed if getattr(bearing, key) is None), None)
    return (missing, "is missing", "Give a number, or the kind, bore and rating.") if missing else None
