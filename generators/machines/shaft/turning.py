"""The user's steps as a shaft line: the finish and corners of each, and what sits on it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.machines.shaft.bushes import bush_part, is_bush
from generators.machines.shaft.joints import Keyed, Splined
from generators.machines.shaft.params import SizedParams
from generators.machines.shaft.places import Place, room_for, shoulder, step_ends
from generators.machines.shaft.supports import WAYS, Seated
from generators.parts.bought.retainers import Circlip
from generators.parts.outline import Chamfer, Fillet, Relief
from generators.parts.part import Feature
from generators.parts.seats import bearing_seat_fit, edge_chamfer, grinding_relief
from generators.parts.slots import Keyway, Spline
from generators.parts.surfaces import PLAIN, Surface, bearing_seat, locating_shoulder, true_to
from generators.parts.turned import Step
from generators.standards import fits, threads
from generators.standards.fasteners import LockNutSize
from generators.standards.keys import SplineFit
from generators.standards.materials import Family, Material, material
from generators.standards.preferred import preferred_numbers
from generators.subassemblies.bearings.arrangements import AsGiven
from generators.subassemblies.shaft_line import stations
from generators.subassemblies.shaft_line.line import ShaftLine
from generators.subassemblies.shaft_line.turning import features_of, undercut_width

AXIS = "A-B"
LEAST_WALL = 1.0
LEAST_BLEND = 0.1
BUSH_JOURNAL_FIT = "f7"
BUSH_SLOPE = 0.001  # rad; customary, against edge pressure


@dataclass(frozen=True)
class Fittings:
    """All that sits on the shaft."""

    bearings: Sequence[Seated]
    hubs: Sequence[Place]
    joints: Sequence[Keyed | Splined]

    @property
    def places(self) -> list[Place]:
        return [each.at for each in self.bearings] + list(self.hubs)

    def splines_on(self, index: int) -> Splined | None:
        return next((each for each in self.joints if isinstance(each, Splined) and each.at.index == index), None)


def shaft_line(params: SizedParams, fittings: Fittings, sheet: Sheet) -> ShaftLine:
    given, steel = params.step, material(params.shaft.material)
    steps = [Step(each.diameter, each.length, _surface(params, i, fittings, sheet)) for i, each in enumerate(given)]
    corners = [_corner(params, index, fittings, sheet) for index in range(len(given))]
    steps = [_blended(params, index, step, corners, fittings) for index, step in enumerate(steps)]
    by_place = sorted(fittings.bearings, key=lambda each: each.at.start)
    line = ShaftLine(
        name="shaft",
        id="shaft",
        title="Shaft",
        material=steel,
        stations=tuple(each for index, step in enumerate(steps) for each in _stations(params, index, step, fittings)),
        arrangement=AsGiven(tuple(WAYS[each.holds] for each in by_place)),
        bore=tuple(_bore(params)),
        treatment=_treatment(steel, params.shaft.hard_case),
        overhang=False,
    )
    _refuse_thin_walls(params, list(features_of(line.cuts)), fittings)
    return line


def _stations(params: SizedParams, index: int, step: Step, fittings: Fittings) -> list[stations.AnyStation]:
    """What lies on one step, from the left, with bare shaft between."""
    low, high = step_ends(params.step)[index : index + 2]
    bare = stations.Plain(step.diameter)
    if splined := fittings.splines_on(index):
        fit = SplineFit.SLIDING if splined.sliding else SplineFit.FIXED
        bare = stations.Splined(step.diameter, size=splined.size, fit=fit)
    found: list[stations.AnyStation] = []
    for at in sorted((each for each in fittings.places if each.index == index), key=lambda each: each.start):
        start, seat = _seat(params, at, fittings)
        end = start + seat.length
        retainers = list(_retainer(params, at, fittings, start - low if at.free < 0 else high - end))
        before, after = (retainers, []) if at.free < 0 else ([], retainers)
        found += [replace(bare, until=start - sum(each.length for each in before)), *before, seat, *after]
    found.append(replace(bare, until=high))
    return [_finished(each, step) for each in found]


def _finished(station: stations.AnyStation, step: Step) -> stations.AnyStation:
    surface = None if isinstance(station, stations.NutSeat) else step.surface
    return replace(station, surface=surface, face=step.face, blends=(step.start, step.end))


def _seat(params: SizedParams, at: Place, fittings: Fittings) -> tuple[float, stations.BearingSeat | stations.HubSeat]:
    """With the z at which it starts. A taper bearing's cone is shorter than the bearing."""
    diameter = params.step[at.index].diameter
    for seated in (each for each in fittings.bearings if each.at is at):
        given, bearing = params.bearings[at.name], seated.bearing
        seat = stations.BearingSeat(at.name, bearing, stiffness=given.stiffness, slope_limit=given.slope_limit)
        if is_bush(bearing):
            seat = replace(seat, part=bush_part(bearing), slope_limit=given.slope_limit or BUSH_SLOPE)
        return (at.end - seat.length if seated.holds == "left" else at.start), seat
    hub = stations.HubSeat(at.name, diameter, round(at.width, 9))
    joint = next((each for each in fittings.joints if each.at is at), None)
    first = fittings.splines_on(at.index)
    if first and joint and (isinstance(joint, Keyed) or joint.size != first.size):
        raise refusal(f"{at.name}.joint", "another hub has splined this step", "Give both the same spline.")
    if isinstance(joint, Keyed):
        return at.start, replace(hub, key=joint.key, keys=joint.count, key_start=joint.start)
    sliding = bool(first and first.sliding)
    return at.start, replace(hub, spline=first.size if first else None, sliding=sliding)


def _retainer(
    params: SizedParams, at: Place, fittings: Fittings, to_step_end: float
) -> Iterator[stations.CirclipSeat | stations.NutSeat]:
    if isinstance(at.retainer, Circlip):
        yield stations.CirclipSeat(at.retainer.seat, land=room_for(at.retainer), holds=-at.free)
    elif isinstance(at.retainer, LockNutSize):
        if fittings.splines_on(at.index) or shoulder(params.step, at.index, at.free) > 0:
            problem = "a nut cannot be run on to a step that is splined, or that lies between two shoulders"
            raise refusal(f"{at.name}.retainer", problem, "Use a circlip.")
        if at.width < undercut_width(at.retainer) + LEAST_WALL:
            raise refusal(f"{at.name}.retainer", "it is too narrow to cover the thread's undercut", "Use a circlip.")
        yield stations.NutSeat(at.retainer, thread_length=round(to_step_end, 9), holds=-at.free)


def _surface(params: SizedParams, index: int, fittings: Fittings, sheet: Sheet) -> Surface:
    step, id = params.step[index], f"step_{index + 1}"
    if step.pitch:
        if step.pitch > step.diameter / 4:
            raise refusal(f"{id}.pitch", f"it is too coarse for {step.diameter:g} mm", "Use a finer one.")
        return Surface(thread=threads.fine(step.diameter, step.pitch), roughness=step.roughness)
    by_place = sorted(fittings.bearings, key=lambda each: each.at.start)
    on_it = [each for each in by_place if each.at.index == index]
    one_seat = by_place[0].at.index == by_place[-1].at.index
    if fittings.splines_on(index):
        if on_it:
            raise refusal(f"{on_it[0].at.name}.step", "that step is splined", "Give the bearing a step of its own.")
        surface = Surface(roughness=1.6)
    elif on_it:
        datum = "A" if by_place[0] in on_it else "B" if by_place[-1] in on_it else ""
        fit = BUSH_JOURNAL_FIT if is_bush(on_it[0].bearing) else bearing_seat_fit(on_it[0].bearing)
        surface = bearing_seat(step.diameter, fit, datum=datum, datums="" if datum else AXIS)
        surface = replace(surface, roughness=0.8)
    elif any(at.index == index for at in fittings.hubs):
        surface = true_to("A" if one_seat else AXIS, step.diameter, "k6" if step.diameter <= 50 else "m6", grade=6)
    else:
        surface = PLAIN
    fit = surface.fit if step.fit is None else step.fit.strip().removeprefix("none")
    if fit:
        _refuse_unknown_fit(f"{id}.fit", step.diameter, fit)
        sheet.choose(f"{id}.fit", fit, "", "customary for this seat")
    return replace(surface, fit=fit, roughness=step.roughness or surface.roughness)


def _refuse_unknown_fit(id: str, diameter: float, fit: str) -> None:
    cure = 'Use a class for shafts, such as "k6", or "none".'
    try:
        fits.deviations(diameter, fit)
    except LookupError as error:
        raise refusal(id, str(error), cure) from None
    if not fit.islower():
        raise refusal(id, f"{fit} is a class for holes", cure)


def _corner(params: SizedParams, index: int, fittings: Fittings, sheet: Sheet) -> Fillet | Relief | None:
    """What a step has where it meets its shoulders. Splines and threads run right up to them."""
    step, id = params.step[index], f"step_{index + 1}.fillet"
    heights = [height for side in (-1, 1) if (height := shoulder(params.step, index, side)) > 0]
    if not heights or step.pitch or fittings.splines_on(index):
        return None
    ends, relief = step_ends(params.step)[index : index + 2], grinding_relief(step.diameter)
    largest = min(*heights, step.length / 2)
    for each in (each for each in fittings.bearings if each.at.index == index):
        gaps = {-1: each.at.start - ends[0], 1: ends[1] - each.at.end}
        near = min(gap for side, gap in gaps.items() if shoulder(params.step, index, side) > 0)
        largest = min(largest, max(each.bearing.fillet, near))
    relievable = min(heights) >= relief.radius and step.length >= 3 * relief.width
    radius = step.fillet
    if radius is None and relievable and any(each.at.index == index for each in fittings.bearings):
        radius = 0.0
    elif radius is None:
        under_hub = any(at.index == index for at in fittings.hubs)
        wanted = min(0.8 * largest, 0.8 * edge_chamfer(step.diameter) if under_hub else 0.1 * step.diameter)
        if wanted < LEAST_BLEND:
            return None
        radius = preferred_numbers(10, LEAST_BLEND, wanted)[-1]
    elif radius > largest or not (radius or relievable):
        what = f"a radius of {radius:g} mm" if radius else "a relief"
        raise refusal(
            id, f"the shoulder, or the bearing against it, leaves no room for {what}", f"Use up to {largest:g} mm."
        )
    sheet.choose(id, radius, "mm", "0 is a grinding relief; else as large as the shoulder allows", "r")
    return Fillet(radius) if radius else relief


def _blended(
    params: SizedParams, index: int, step: Step, corners: Sequence[Fillet | Relief | None], fittings: Fittings
) -> Step:
    """With its fillets, a chamfer wherever something is pushed on, and a true face wherever something abuts."""

    def end(side: int) -> Chamfer | Fillet | Relief | None:
        drop, outermost = -shoulder(params.step, index, side), not 0 <= index + side < len(corners)
        if drop < 0:
            return corners[index]
        if not (outermost or step.surface.fit or step.surface.thread):
            return None
        below = None if outermost else corners[index + side]
        room = (step.diameter - params.step[index].bore) / 4 if outermost else drop - (below.radius if below else 0)
        size = math.floor(10 * min(edge_chamfer(step.diameter), room / 2, step.length / 4, _beyond(index, side))) / 10
        return Chamfer(size) if size >= 2 * LEAST_BLEND else None

    def _beyond(index: int, side: int) -> float:
        clips = [at.retainer for at in fittings.places if (at.index, at.free) == (index, side)]
        return min((clip.size.margin / 2 for clip in clips if isinstance(clip, Circlip)), default=math.inf)

    abutting = [at for at in fittings.places if at.abuts and at.index + (at.free < 0) == index]
    face = PLAIN
    if abutting:
        shared = len({each.at.index for each in fittings.bearings}) == 1
        face = locating_shoulder("A" if shared else AXIS, params.step[abutting[0].index].diameter)
    return replace(step, start=end(-1), end=end(1), face=face)


def _bore(params: SizedParams) -> list[Step]:
    bores = [step.bore for step in params.step]
    for number, bore in enumerate(bores, 1):
        if bore > max(min(bores[:number]), min(bores[number - 1 :])):
            raise refusal(f"step_{number}.bore", "it is wider than its way in from either end", "Bore it from one end.")
    merged: list[Step] = []
    for step in params.step:
        same = merged and merged[-1].diameter == step.bore
        merged.append(Step(step.bore, step.length + (merged.pop().length if same else 0)))
    return merged


def _refuse_thin_walls(params: SizedParams, features: Sequence[Feature], fittings: Fittings) -> None:
    ends = step_ends(params.step)
    for index, step in enumerate(params.step):
        depths = [step.pitch or grinding_relief(step.diameter).depth]
        for each in features:
            if isinstance(each, Keyway | Spline) and ends[index] < each.start + each.length / 2 < ends[index + 1]:
                depths.append(each.depth if isinstance(each, Keyway) else (each.major - each.minor) / 2)
        clips = [at.retainer for at in fittings.places if at.index == index and isinstance(at.retainer, Circlip)]
        depths += [(clip.seat - clip.size.groove_diameter) / 2 for clip in clips]
        # A step must also hold on to its neighbours.
        for near in range(max(index - 1, 0), min(index + 2, len(params.step))):
            largest = step.diameter - 2 * (LEAST_WALL + (max(depths) if near == index else depths[0]))
            if params.step[near].bore > max(largest, 0):
                problem = f"it leaves less than {LEAST_WALL:g} mm of wall in step {index + 1}"
                raise refusal(f"step_{near + 1}.bore", problem, f"Use at most {max(largest, 0):g} mm.")


def _treatment(steel: Material, hard_case: bool) -> str:
    if steel.family is Family.STRUCTURAL_STEEL:
        if hard_case:
            raise refusal("shaft.hard_case", f"{steel.name} cannot be hardened", "Use C45 or an alloy steel.")
        return ""
    if steel.family is Family.CASE_HARDENING_STEEL:
        return "Carburise and harden to 58–62 HRC." if hard_case else "Harden without carburising."
    if not hard_case:
        return "Quench and temper."
    nitrided = steel.family is Family.NITRIDING_STEEL
    return "Quench and temper, then nitride." if nitrided else "Quench and temper, then induction harden to 50–55 HRC."
