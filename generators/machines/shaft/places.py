"""Where each bearing and hub sits on its step, and what holds it there."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.errors import refusal
from generators.machines.shaft.params import Mounted, SizedStep
from generators.parts.bought.retainers import Circlip
from generators.standards.fasteners import LOCK_NUTS, LockNutSize
from generators.subassemblies.shaft_line.stations import THREAD_TIP

CLOSE = 1e-6


@dataclass(frozen=True)
class Place:
    """From `start` to `end` on the step of this `index`. It goes on from the side `free`: 1 right, -1 left.

    `abuts` is whether its other face lies against a shoulder.
    """

    name: str
    index: int
    start: float
    end: float
    free: int
    abuts: bool
    retainer: Circlip | LockNutSize | None

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def free_face(self) -> float:
        return self.end if self.free > 0 else self.start


def step_ends(steps: Sequence[SizedStep]) -> list[float]:
    return [round(z, 9) for z in itertools.accumulate((step.length for step in steps), initial=0.0)]


def shoulder(steps: Sequence[SizedStep], index: int, side: int) -> float:
    """How far the neighbour on that side stands above this step, as a radius. Negative where it lies below."""
    beside = steps[index + side].diameter if 0 <= index + side < len(steps) else 0.0
    return (beside - steps[index].diameter) / 2


def refuse_missing_step(name: str, mounted: Mounted, steps: int) -> None:
    if mounted.step > steps:
        raise refusal(f"{name}.step", f"there is no step {mounted.step}", f"The steps run from 1 to {steps}.")


def seat_of(name: str, mounted: Mounted, steps: Sequence[SizedStep]) -> SizedStep:
    refuse_missing_step(name, mounted, len(steps))
    if steps[mounted.step - 1].pitch:
        raise refusal(f"{name}.step", f"step {mounted.step} is a thread", "Seat it on a plain step.")
    return steps[mounted.step - 1]


def place(name: str, mounted: Mounted, width: float | None, steps: Sequence[SizedStep]) -> Place:
    """Without a `width`, it takes all the room that there is."""
    step, index = seat_of(name, mounted, steps), mounted.step - 1
    retainer, free = retainer_of(name, mounted, step.diameter), _free_side(steps, index)
    low, high = step_ends(steps)[index : index + 2]
    room = room_for(retainer)
    first, last = (low, high - room) if free > 0 else (low + room, high)
    has_shoulder = shoulder(steps, index, -free) > 0
    if mounted.offset is not None:
        start = low + mounted.offset
    elif width is None or (has_shoulder and free > 0):
        start = first
    else:
        start = last - width if has_shoulder else (first + last - width) / 2
    end = start + width if width else last
    if start < first - CLOSE or end > last + CLOSE or end - start < 1:
        what = f"{name.replace('_', ' ')}{f', {width:g} mm wide,' if width else ''}"
        problem = f"{what} {f'with {room:g} mm for its {mounted.retainer} ' if room else ''}does not fit on the step"
        raise refusal(f"step_{mounted.step}.length", problem, "Lengthen the step, or change the offset.")
    against = abs(start - low if free > 0 else high - end) < CLOSE
    return Place(name, index, round(start, 9), round(end, 9), free, has_shoulder and against, retainer)


def refuse_overlaps(places: Iterable[Place], steps: Sequence[SizedStep]) -> None:
    ends = step_ends(steps)

    def extent(each: Place) -> tuple[float, float]:
        """A nut's thread runs on to the end of the step."""
        if isinstance(each.retainer, LockNutSize):
            reach = ends[each.index + (each.free > 0)]
        else:
            reach = each.free_face + each.free * room_for(each.retainer)
        return min(each.start, reach), max(each.end, reach)

    for left, right in itertools.pairwise(sorted(places, key=extent)):
        if extent(left)[1] > extent(right)[0] + CLOSE:
            problem = f"it runs into {left.name.replace('_', ' ')}"
            raise refusal(f"{right.name}.offset", problem, "Give each its own step, or its own offset and width.")


def check_passage(at: Place, bore: float, passed: Sequence[float], sheet: Sheet) -> None:
    """`passed` are the diameters of all steps. Those on the way to the seat must go through the bore."""
    on_the_way = passed[at.index + 1 :] if at.free > 0 else passed[: at.index]
    if on_the_way:
        largest = passed.index(max(on_the_way), at.index + 1 if at.free > 0 else 0)
        cure = decrease(f"step_{largest + 1}.diameter"), increase(f"step_{at.index + 1}.diameter")
        excess = max(max(on_the_way) - bore, 0)
        sheet.check(f"{at.name}.obstacle_on_its_way", excess, "<=", 0, "mm", cure, CheckKind.GEOMETRY)


def _free_side(steps: Sequence[SizedStep], index: int) -> int:
    """The side that is open, or else the one whose end is nearer."""
    diameter, ends = steps[index].diameter, step_ends(steps)

    def hindrance(side: int) -> tuple[bool, bool, float]:
        beyond = steps[index + 1 :] if side > 0 else steps[:index]
        distance = ends[-1] - ends[index + 1] if side > 0 else ends[index]
        return any(step.diameter > diameter for step in beyond), shoulder(steps, index, side) > 0, distance

    return min((1, -1), key=hindrance)


def retainer_of(name: str, mounted: Mounted, diameter: float) -> Circlip | LockNutSize | None:
    if mounted.retainer == "none":
        return None
    nuts = {nut.diameter: nut for nut in LOCK_NUTS if not nut.light}
    try:
        if mounted.retainer == "nut":
            return nuts[diameter]
        return Circlip(Circlip(diameter).size.seat)
    except LookupError:
        problem = f"no standard {mounted.retainer} fits a shaft of {diameter:g} mm"
        raise refusal(f"{name}.retainer", problem, "Change the step's diameter, or the retainer.") from None


def room_for(retainer: Circlip | LockNutSize | None) -> float:
    if isinstance(retainer, Circlip):
        return retainer.room
    return retainer.stack + THREAD_TIP if retainer else 0.0
