"""The limits that close each chain in the worst case.

The made links of a chain share its allowed spread by equal grade, the coarsest that will do. One of them is then moved
off its nominal size, so that the gap falls within its range. Where that would take limits finer than a shop holds, a
link that can be fitted gets the stock to take up the spread of all the others.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from generators.language import Verbatim, phrase
from generators.parts.chains import Chain, ChainLink, LimitedLength
from generators.parts.moving import principal_axis
from generators.parts.part import Part
from generators.parts.space import Axis
from generators.parts.turned import Turned
from generators.standards import fits
from generators.standards.preferred import round_up
from generators.subassemblies.chains.links import Adjustment, Link, Stack

GRADES = 12, 11, 10, 9, 8  # the last is the finest that ordinary turning and milling hold
GRADES_BEFORE_GRINDING = GRADES[:-1]  # a ground spacer is cheaper than a whole stack at the finest grade
GRADES_BESIDE_A_FITTED_LINK = GRADES[1:]
HALF_TOLERANCES = 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1.2
GREATEST_OFFSET = 0.8  # of a length from its size in the model
STOCK_STEP = 0.05
STOCK_TOLERANCE = 0.1  # of a part as it is made, before it is ground to suit
THINNEST_FITTED = 0.1
SHIM_STOCK = 0.5, 0.2, 0.1, 0.05, 0.02, 0.01
SHIM_STEP_SHARE = 0.7  # of the required range, which leaves the rest for the error of measuring
SLACK = 1e-6
PLACES = 4

# A length of a part: its id, and two of its own coordinates along an axis.
Dimension = tuple[str, Axis, float, float]


@dataclass(frozen=True)
class Band:
    """Deviations of `half` each way about `middle`."""

    middle: float
    half: float

    def limits(self, size: float) -> tuple[float, float]:
        return round(size + self.middle - self.half, PLACES), round(size + self.middle + self.half, PLACES)


@dataclass(frozen=True)
class ClosedChains:
    """`parts` are all those of the machine, by id, with the limits and notes that the chains give them."""

    stacks: tuple[Stack, ...]
    chains: tuple[Chain, ...]
    parts: Mapping[str, Part]


@dataclass(frozen=True)
class _Length:
    """A link measured along its chain. Only a made link has a `dimension`."""

    link: Link
    start: float
    end: float
    dimension: Dimension | None

    @property
    def size(self) -> float:
        return abs(self.end - self.start)

    @property
    def sign(self) -> int:
        return 1 if self.end > self.start else -1


def close_chains(stacks: Sequence[Stack], parts: Mapping[str, Part], quantities: Mapping[str, int]) -> ClosedChains:
    """A length that stands in several chains keeps its middle, and takes the closest limits that any needs."""
    solver = _Solver(parts, quantities)
    measured = [[_measure(link, stack) for link in stack.links] for stack in stacks]
    # A chain with few made links has the least choice of which to move, so it chooses first.
    by_freedom = sorted(zip(stacks, measured, strict=True), key=lambda pair: _freedom(pair[1]))
    for stack, lengths in by_freedom:
        solver.share_out(stack, lengths)
    for stack, lengths in by_freedom:
        solver.give_stock(stack, lengths)
    chains = tuple(solver.chain(stack, lengths) for stack, lengths in zip(stacks, measured, strict=True))
    return ClosedChains(tuple(stacks), chains, solver.limited_parts())


def shim_step(required: tuple[float, float]) -> float:
    """The thickest stock shim by which the gap can be stepped into its range."""
    allowed = SHIM_STEP_SHARE * (required[1] - required[0])
    return next((each for each in SHIM_STOCK if each <= allowed + SLACK), SHIM_STOCK[-1])


def loose_shims(spread: float, step: float) -> int:
    """How many shims, each changing the gap by at most `step`, take up a spread."""
    return math.ceil(spread / step + 1 - SLACK)


def _shim_note(least: float, most: float, step: float) -> str:
    """Enough of the thickest leaves to reach the greatest size, and two of each thinner one to come within a step."""
    thickest, *thinner = (each for each in SHIM_STOCK if each >= step)
    leaves = [f"{loose_shims(most, thickest) - 1} × {thickest:g}", *(f"2 × {each:g}" for each in thinner)]
    template = "Make up {least:g} to {most:g} on assembly. Supply the leaves {leaves}."
    return phrase(template, leaves=Verbatim(", ".join(leaves)), least=least, most=most)


def _measure(link: Link, stack: Stack) -> _Length:
    start, end = (round(point.dot(stack.axis), PLACES) + 0.0 for point in (link.start, link.end))
    if start == end:
        raise ValueError(f"{stack.id}: the link of {link.component.name} has no length")
    if not link.component.blank.made or link.adjustment is Adjustment.TRAVEL:
        return _Length(link, start, end, None)
    to_part = link.component.part_frame.inverse()
    axis, _ = principal_axis(to_part.direction(stack.axis))
    low, high = sorted(round(to_part.point(point)[axis.value], PLACES) + 0.0 for point in (link.start, link.end))
    return _Length(link, start, end, (link.component.blank.id, axis, low, high))


def _freedom(lengths: Sequence[_Length]) -> tuple[bool, int]:
    always_fitted = (Adjustment.GROUND, Adjustment.SHIMS, Adjustment.TRAVEL)
    fitted = any(each.link.adjustment in always_fitted for each in lengths)
    return fitted, sum(each.link.deviations is None for each in lengths)


def _half_tolerance(size: float, grade: int) -> float:
    """Rounded up to a figure that a shop would write."""
    half = fits.tolerance(size, grade) / 2
    return next((each for each in HALF_TOLERANCES if each >= half - SLACK), half)


class _Solver:
    def __init__(self, parts: Mapping[str, Part], quantities: Mapping[str, int]) -> None:
        self._parts = parts
        self._quantities = quantities
        self._bands: dict[Dimension, Band] = {}
        self._fitted: dict[Dimension, tuple[float, float]] = {}
        self._shim_steps: dict[Dimension, float] = {}
        self._compensators: dict[str, _Length] = {}

    def share_out(self, stack: Stack, lengths: Sequence[_Length]) -> None:
        """Give every made link its limits, and decide whether one must be fitted."""
        compensator = max(lengths, key=self._fitness_as_compensator)
        adjustment = compensator.link.adjustment
        if adjustment in (Adjustment.NONE, Adjustment.GROUND_IF_NEEDED):
            grades = GRADES if adjustment is Adjustment.NONE else GRADES_BEFORE_GRINDING
            tried = [self._centred(stack, lengths, grade) for grade in grades]
            closing = next((bands for bands in tried if _closes(stack, lengths, bands)), None)
            if closing or adjustment is Adjustment.NONE:
                self._keep(lengths, closing or tried[-1])
                return
        self._compensators[stack.id] = compensator
        others = [each for each in lengths if each is not compensator]
        for grade in GRADES_BESIDE_A_FITTED_LINK:
            bands = [self._band(each, grade) for each in others]
            if _can_take_up(compensator, _needed(stack, compensator, others, bands)):
                break
        self._keep(others, bands)

    def give_stock(self, stack: Stack, lengths: Sequence[_Length]) -> None:
        compensator = self._compensators.get(stack.id)
        if compensator is None or compensator.dimension is None:
            return
        others = [each for each in lengths if each is not compensator]
        least, most = _needed(stack, compensator, others, [self._kept(each) for each in others])
        least = max(-round_up(-least, STOCK_STEP), THINNEST_FITTED)
        most = max(round_up(most, STOCK_STEP), least + STOCK_STEP)
        earlier = self._fitted.get(compensator.dimension, (least, most))
        self._fitted[compensator.dimension] = (
            round(min(least, earlier[0]), PLACES),
            round(max(most, earlier[1]), PLACES),
        )
        if compensator.link.adjustment is Adjustment.SHIMS:
            step = shim_step(stack.required)
            self._shim_steps[compensator.dimension] = min(step, self._shim_steps.get(compensator.dimension, step))

    def chain(self, stack: Stack, lengths: Sequence[_Length]) -> Chain:
        links = []
        on_cone = False
        for each in lengths:
            fitted = each is self._compensators.get(stack.id)
            limits = self._kept(each).limits(each.size)
            if fitted and each.dimension:
                limits = self._fitted[each.dimension]
            links.append(
                ChainLink(each.link.component.name, each.start, each.end, limits, fitted, on_cone or each.link.cone)
            )
            on_cone = each.link.ends_on_cone
        return Chain(stack.id, stack.axis, stack.required, tuple(links))

    def limited_parts(self) -> dict[str, Part]:
        parts = dict(self._parts)
        for dimension in dict.fromkeys((*self._bands, *self._fitted)):
            id, axis, start, end = dimension
            (least, most), notes = self._as_made(dimension)
            size = end - start
            upper, lower = round(most - size, PLACES), round(least - size, PLACES)
            length = LimitedLength(axis, start, end, upper=upper, lower=lower)
            parts[id] = replace(parts[id], lengths=(*parts[id].lengths, length), notes=(*parts[id].notes, *notes))
        return parts

    def _as_made(self, dimension: Dimension) -> tuple[tuple[float, float], tuple[str, ...]]:
        """The limits on the part's sheet, and the note that a fitted length needs there."""
        size = round(dimension[3] - dimension[2], PLACES)
        if dimension not in self._fitted:
            return self._bands[dimension].limits(size), ()
        least, most = self._fitted[dimension]
        if step := self._shim_steps.get(dimension):
            return (least, most), (_shim_note(least, most, step),)
        template = "The length {size:g} has stock. Grind it on assembly, to between {least:g} and {most:g}."
        return (most, most + STOCK_TOLERANCE), (phrase(template, size=size, least=least, most=most),)

    def _band(self, length: _Length, grade: int) -> Band:
        if length.link.deviations:
            upper, lower = length.link.deviations
            return Band((upper + lower) / 2, (upper - lower) / 2)
        assert length.dimension
        half = _half_tolerance(length.size, grade)
        earlier = self._bands.get(length.dimension, Band(0.0, half))
        return Band(earlier.middle, min(half, earlier.half))

    def _kept(self, length: _Length) -> Band:
        if length.dimension in self._fitted:
            # What is fitted for another chain may have any size in this one, from the least up to that as made.
            least = self._fitted[length.dimension][0]
            most = self._as_made(length.dimension)[0][1]
            return Band((least + most) / 2 - length.size, (most - least) / 2)
        return self._band(length, GRADES[0])

    def _keep(self, lengths: Sequence[_Length], bands: Sequence[Band]) -> None:
        self._bands |= {each.dimension: band for each, band in zip(lengths, bands, strict=True) if each.dimension}

    def _centred(self, stack: Stack, lengths: Sequence[_Length], grade: int) -> list[Band]:
        """The bands of one grade, with one link moved by as round a figure as brings the gap into its range."""
        bands = [self._band(each, grade) for each in lengths]
        free = [each for each in lengths if not each.link.deviations and each.dimension not in self._bands]
        if not free:
            return bands
        closing = min(free, key=self._cost_of_moving)
        least, greatest = _gap(lengths, bands)
        offset = _roundest(stack.required[0] - least, stack.required[1] - greatest)
        offset = min(max(offset, -GREATEST_OFFSET), GREATEST_OFFSET)
        same = [each for each in lengths if each.dimension == closing.dimension]
        times = sum(each.sign for each in same) or 1
        return [
            replace(band, middle=offset / times) if each in same else band
            for each, band in zip(lengths, bands, strict=True)
        ]

    def _fitness_as_compensator(self, length: _Length) -> tuple[int, bool]:
        """One adjustment must not upset another, so a link that sets an earlier chain is left alone if it can be."""
        is_free = all(each.link.component is not length.link.component for each in self._compensators.values())
        return length.link.adjustment.value, is_free

    def _cost_of_moving(self, length: _Length) -> tuple[int, bool]:
        """A turned part that is used once is the easiest to make to an odd size."""
        id = length.link.component.blank.id
        return self._quantities[id], not isinstance(self._parts[id].body, Turned)


def _gap(lengths: Sequence[_Length], bands: Sequence[Band]) -> tuple[float, float]:
    middle = sum(each.sign * (each.size + band.middle) for each, band in zip(lengths, bands, strict=True))
    half = sum(band.half for band in bands)
    return middle - half, middle + half


def _closes(stack: Stack, lengths: Sequence[_Length], bands: Sequence[Band]) -> bool:
    least, greatest = _gap(lengths, bands)
    return stack.required[0] - SLACK <= least and greatest <= stack.required[1] + SLACK


def _needed(
    stack: Stack, compensator: _Length, others: Sequence[_Length], bands: Sequence[Band]
) -> tuple[float, float]:
    """The sizes of the compensator that put the gap in the middle of its range, whatever the other links are."""
    target = sum(stack.required) / 2
    least, most = sorted(compensator.sign * (target - gap) for gap in _gap(others, bands))
    return least, most


def _can_take_up(compensator: _Length, needed: tuple[float, float]) -> bool:
    if compensator.link.deviations:
        upper, lower = compensator.link.deviations
        return compensator.size + lower <= needed[0] and needed[1] <= compensator.size + upper
    return needed[0] >= THINNEST_FITTED


def _roundest(low: float, high: float) -> float:
    """The roundest figure from `low` to `high`, and of those the smallest; or their middle if there is none."""
    for step in (0.1, 0.05, 0.01, 0.005):
        first, last = math.ceil(low / step - SLACK), math.floor(high / step + SLACK)
        if first <= last:
            return round(min(max(0, first), last) * step, PLACES)
    return round((low + high) / 2, 3)
