"""The bearings that can stand on a step: from the catalogue, the user's own, or a bush."""

import contextlib

from generators.errors import InputError, refusal
from generators.language import Verbatim
from generators.machines.shaft import params as keys
from generators.machines.shaft.bushes import bush
from generators.machines.shaft.places import place, retainer_of, room_for, seat_of
from generators.standards.bearings import Bearing, BearingKind, bearings, plain_number
from generators.standards.inches import is_inch_size
from generators.standards.own_bearings import own_bearing

OWN_FIGURES = "outside", "width", "dynamic_rating", "static_rating"
OWN_CURE = Verbatim('For a bearing of your own give its outside, width and ratings, or use kind = "plain".')


def candidates(name: str, params: keys.SizedParams, usual: BearingKind) -> list[Bearing]:
    """Those that fit on the step, the smallest first."""
    given = params.bearings[name]
    step = seat_of(name, given, params.step)
    room = step.length - (given.offset or 0) - room_for(retainer_of(name, given, step.diameter))
    found = of_bore(name, given, step.diameter, usual, room)
    place(name, given, min(each.width for each in found), params.step)
    fitting = []
    for each in found:
        with contextlib.suppress(InputError):
            place(name, given, each.width, params.step)
            fitting.append(each)
    return fitting


def of_bore(name: str, given: keys.Bearing, bore: float, usual: BearingKind, room: float) -> list[Bearing]:
    """`room` is the length of shaft that a bush may take."""
    if given.kind == "plain":
        return [_bush(name, given, bore, room)]
    kind = BearingKind(given.kind or usual)
    if any(getattr(given, each) for each in OWN_FIGURES):
        return [_own(name, given, bore, kind)]
    if given.number:
        return [_numbered(name, given.number, given.kind, bore)]
    if found := list(bearings(kind, bore=bore)):
        return found
    if not given.kind and is_inch_size(bore):
        return [_bush(name, given, bore, room)]
    nearest = sorted(sorted({each.bore for each in bearings(kind)}, key=lambda each: abs(each - bore))[:2])
    problem = f"the catalogue has no {kind} bearing with a bore of {bore:g} mm"
    cure = f"The nearest are {nearest[0]:g} and {nearest[1]:g} mm. {OWN_CURE}"
    raise refusal(f"step_{given.step}.diameter", problem, cure)


def numbered(number: str) -> list[Bearing]:
    return [each for each in bearings() if each.number == plain_number(number)]


def _bush(name: str, given: keys.Bearing, bore: float, room: float) -> Bearing:
    if given.retainer == "nut":
        raise refusal(f"{name}.retainer", "a nut would clamp a bush, in which the shaft must turn", "Use a circlip.")
    _refuse_no_wall(name, given, bore)
    return bush(bore, given.width, given.outside, room)


def _own(name: str, given: keys.Bearing, bore: float, kind: BearingKind) -> Bearing:
    for missing in (each for each in OWN_FIGURES if not getattr(given, each)):
        raise refusal(f"{name}.{missing}", "is missing", f"A bearing of your own needs {', '.join(OWN_FIGURES)}.")
    _refuse_no_wall(name, given, bore)
    figures = {each: getattr(given, each) for each in OWN_FIGURES} | {"bore": bore}
    if kind.is_angular:
        figures["load_centre"] = given.load_centre
    number = plain_number(given.number or f"{bore:g}x{given.outside:g}x{given.width:g}")
    return own_bearing(number, kind, figures)[0]


def _refuse_no_wall(name: str, given: keys.Bearing, bore: float) -> None:
    least = bore + (1 if given.kind == "plain" else max(3, bore / 10))
    if given.outside and given.outside < least:
        problem = f"it leaves no room round a bore of {bore:g} mm"
        raise refusal(f"{name}.outside", problem, f"Use at least {least:g} mm.")


def _numbered(name: str, number: str, kind: str | None, bore: float) -> Bearing:
    suitable = [each for each in bearings(bore=bore) if each.kind is not BearingKind.THRUST_BALL]
    suitable = [each for each in suitable if kind in (None, each.kind)]
    for each in suitable:
        if each.number == plain_number(number):
            return each
    problem = f"{number} is not among the catalogue's {kind or 'radial'} bearings with a bore of {bore:g} mm"
    cure = f"Use one of {', '.join(each.number for each in suitable)}." if suitable else "Change the step's diameter."
    raise refusal(f"{name}.number", problem, f"{cure} {OWN_CURE}")
