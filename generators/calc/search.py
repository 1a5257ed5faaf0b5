"""The search that every machine shares: try each candidate, enlarge what fails, and keep the nearest to passing.

A machine says how to build and rate a set of sizes, and how to enlarge them for some failed checks. It steers by a
check's `subject`, `kind` and `remedies`.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from generators.calc.records import Check
from generators.calc.sheet import Sheet
from generators.errors import InputError

Sizes = TypeVar("Sizes")
Layout = TypeVar("Layout")

MOST_ROUNDS = 8
HOPELESS = 100.0  # a utilisation beyond which one failure is no worse than another


@dataclass(frozen=True)
class Trial(Generic[Layout]):
    """One layout, and the checks that it fails."""

    layout: Layout
    failed: tuple[Check, ...]

    @property
    def ok(self) -> bool:
        return not self.failed

    @property
    def excess(self) -> float:
        """Zero for a layout that passes. Each failed check adds its utilisation."""
        return sum(min(max(check.utilisation, 1.0), HOPELESS) for check in self.failed)


def try_out(build: Callable[[Sizes, Sheet], Layout], sizes: Sizes) -> Trial[Layout]:
    """Build and rate one set of sizes on a sheet that is thrown away."""
    sheet = Sheet()
    layout = build(sizes, sheet)
    return Trial(layout, tuple(check for check in sheet.checks if not check.passed))


def grow(
    first: Sizes,
    build: Callable[[Sizes, Sheet], Layout],
    enlarge: Callable[[Sizes, Layout, Sequence[Check]], Sizes],
    rounds: int = MOST_ROUNDS,
) -> Trial[Layout]:
    """Enlarge `first` until it passes, or until `enlarge` gives the same sizes back or sizes that are refused."""
    sizes = first
    trials = [try_out(build, sizes)]
    while not trials[-1].ok and len(trials) < rounds:
        try:
            larger = enlarge(sizes, trials[-1].layout, trials[-1].failed)
            if larger == sizes:
                break
            sizes = larger
            trials.append(try_out(build, sizes))
        except InputError:
            break
    return nearest(trials)


def search(
    candidates: Iterable[Sizes], attempt: Callable[[Sizes], Trial[Layout]], preference: float = 1.0
) -> Trial[Layout]:
    """The first candidate that passes, or else the nearest. If every one is refused, the first refusal is raised."""
    trials: list[Trial[Layout]] = []
    refusals: list[InputError] = []
    for candidate in candidates:
        try:
            trials.append(attempt(candidate))
        except InputError as refused:
            refusals.append(refused)
            continue
        if trials[-1].ok:
            break
    if not trials and refusals:
        raise refusals[0]
    return nearest(trials, preference)


def nearest(trials: Sequence[Trial[Layout]], preference: float = 1.0) -> Trial[Layout]:
    """The earliest trial whose excess is within `preference` times the least. Earlier ones are smaller machines."""
    least = min(trial.excess for trial in trials)
    return next(trial for trial in trials if trial.excess <= preference * least)
