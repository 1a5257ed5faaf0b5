"""Diameters and lengths for the steps that the file leaves open.

Everything is threaded on from the ends, so the diameters rise from each end to one highest step. Each proposal starts
from one size of journal. The steps between the bearings rise from it by the shoulders that their neighbours need, and
those outside fall from it by as little as lets the parts pass.
"""

import math
from collections.abc import Iterator, Sequence
from typing import cast

from generators.elements.shafts.estimates import material_factor, shaft_power, torsion_diameter
from generators.errors import refusal
from generators.machines.shaft.catalogue import numbered, of_bore
from generators.machines.shaft.params import Bearing, Hub, Mounted, ShaftParams, SizedParams
from generators.machines.shaft.places import refuse_missing_step, retainer_of, room_for
from generators.standards.bearings import BearingKind, bearings
from generators.standards.fasteners import LOCK_NUTS, SHAFT_CIRCLIPS
from generators.standards.keys import SPLINES
from generators.standards.materials import material
from generators.standards.preferred import SHAFT_DIAMETERS, round_up

JOURNALS = 10, 12, 15, 17, *range(20, 115, 5), *range(120, 300, 10)
FIRST_JOURNAL = 0.7  # of the diameter that the torque alone would need
MOST_PROPOSALS = 14
SHOULDER_SHARE = 0.12  # of a hub's bore, by which its shoulder is larger
LEAST_SHOULDER = 3.0
HUB_LENGTHS = 1.5  # diameters
BARE_LENGTHS = 0.5  # diameters
WALL_SHARE = 1.35  # the least diameter over the bore


def open_keys(params: ShaftParams) -> list[tuple[int, str]]:
    """The index of the step, and the name of the key."""
    names = "diameter", "length"
    return [(index, name) for index, step in enumerate(params.step) for name in names if getattr(step, name) is None]


def proposals(params: ShaftParams) -> Iterator[SizedParams]:
    """Ever thicker shafts. With nothing left open there is only the file's own."""
    if not open_keys(params):
        yield cast(SizedParams, params)
        return
    steps = _Steps(params)
    seen: list[list[float]] = []
    for journal in (each for each in JOURNALS if each >= FIRST_JOURNAL * _for_torque(params)):
        diameters = steps.diameters(journal)
        if diameters and diameters not in seen and len(seen) < MOST_PROPOSALS:
            seen.append(diameters)
            yield steps.sized(diameters)
    if not seen:
        index, name = open_keys(params)[0]
        key = f"step_{index + 1}.{name}"
        raise refusal(key, "no standard size suits what sits on the steps", "Give the diameters, or lower duty.torque.")


def _for_torque(params: ShaftParams) -> float:
    duty = params.duty
    power = duty.power or shaft_power(duty.torque or 0, duty.speed)
    diameter = float(torsion_diameter(material_factor(material(params.shaft.material)), power, duty.speed))
    return min(diameter, JOURNALS[-1])


class _Steps:
    def __init__(self, params: ShaftParams) -> None:
        self._params = params
        self._on: list[dict[str, Mounted]] = [{} for _ in params.step]
        for name, mounted in (params.bearings | params.hubs).items():
            refuse_missing_step(name, mounted, len(params.step))
            self._on[mounted.step - 1][name] = mounted
        journals = [index for index in range(len(params.step)) if self._bearings(index)]
        self._inner = range(journals[0], journals[-1] + 1)
        self._highest = self._highest_step()

    def diameters(self, journal: float) -> list[float]:
        """They are none where a step would be beyond the tables."""
        found = [0.0] * len(self._on)
        sides = (range(self._highest + 1), 1), (range(len(found) - 1, self._highest - 1, -1), -1)
        for side, inwards in sides:
            for index in side:
                outer = index - inwards
                least = self._over(outer, found[outer]) if 0 <= outer < len(found) else 0.0
                least = max(least, found[index], journal if index in self._inner else 0.0)
                found[index] = self._given(index) or next((it for it in self._sizes(index) if it >= least), math.nan)
        if any(map(math.isnan, found)):
            return []
        for side, inwards in sides:
            for index in reversed(side[:-1]):
                if index not in self._inner and not self._given(index):
                    passing = (each for each in self._sizes(index) if self._over(index, each) <= found[index + inwards])
                    found[index] = max(passing, default=found[index])
        return found

    def sized(self, diameters: Sequence[float]) -> SizedParams:
        steps = tuple(
            step.model_copy(update={"diameter": diameter, "length": step.length or self._length(index, diameter)})
            for index, (step, diameter) in enumerate(zip(self._params.step, diameters, strict=True))
        )
        return cast(SizedParams, self._params.model_copy(update={"step": steps}))

    def _bearings(self, index: int) -> dict[str, Bearing]:
        return {name: each for name, each in self._on[index].items() if isinstance(each, Bearing)}

    def _given(self, index: int) -> float | None:
        bores = (row.bore for each in self._bearings(index).values() if each.number for row in numbered(each.number))
        return self._params.step[index].diameter or next(bores, None)

    def _highest_step(self) -> int:
        """Between the bearings: the largest that is given, or else teeth or a collar beside a hub, or else a hub."""

        def claim(index: int) -> tuple[bool, float, bool, bool, float]:
            is_solid = all(isinstance(each, Hub) and each.joint == "none" for each in self._on[index].values())
            near = (self._on[each] for each in (index - 1, index, index + 1) if each in self._inner)
            by_a_hub = any(isinstance(each, Hub) for on in near for each in on.values())
            off_centre = abs(2 * index - self._inner[0] - self._inner[-1])
            return not self._bearings(index), self._given(index) or 0.0, is_solid, by_a_hub, -off_centre

        return max(self._inner, key=claim)

    def _over(self, index: int, diameter: float) -> float:
        """The least diameter of the next step inwards."""
        if math.isnan(diameter):
            return diameter
        shoulders = [diameter + 1]
        for each in self._on[index].values():
            if each.offset is None and isinstance(each, Bearing):
                rows = (row for row in bearings(bore=diameter) if row.kind is not BearingKind.THRUST_BALL)
                shoulders += [row.least_shoulder for row in rows if each.kind in (None, row.kind)]
            if each.offset is None:
                shoulders.append(diameter + max(LEAST_SHOULDER, SHOULDER_SHARE * diameter))
        return max(shoulders)

    def _sizes(self, index: int) -> list[float]:
        """The standard diameters that suit all that sits on a step."""
        step = self._params.step[index]
        nuts = {nut.diameter for nut in LOCK_NUTS if not nut.light}
        allowed = [nuts] if step.pitch else []
        for each in self._on[index].values():
            if isinstance(each, Bearing) and each.kind != "plain" and not each.outside:
                allowed.append({row.bore for row in bearings(BearingKind(each.kind or BearingKind.DEEP_GROOVE))})
            if isinstance(each, Hub) and "spline" in each.joint:
                allowed.append({size.major for size in SPLINES if each.spline_minor in (None, size.minor)})
            if each.retainer != "none":
                allowed.append(nuts if each.retainer == "nut" else {size.seat for size in SHAFT_CIRCLIPS})
        sizes = set.intersection(*allowed) if allowed else set(SHAFT_DIAMETERS)
        return sorted(each for each in sizes if each >= WALL_SHARE * step.bore)

    def _length(self, index: int, diameter: float) -> float:
        length = 0.0
        for name, each in self._on[index].items():
            if isinstance(each, Bearing):
                width = max(
                    row.width
                    for row in of_bore(
                        name, each, diameter, BearingKind.DEEP_GROOVE, math.inf if each.width else diameter
                    )
                )
            else:
                width = cast(Hub, each).width or HUB_LENGTHS * diameter
            needed = width + room_for(retainer_of(name, each, diameter))
            length = length + needed if each.offset is None else max(length, each.offset + needed)
        return round_up(length or BARE_LENGTHS * diameter)
