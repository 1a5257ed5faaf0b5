"""Size every combination of some keys' values, and find the best trade-offs."""

import functools
import itertools
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from generators.calc.records import Value
from generators.errors import InputError, refusal
from generators.machines import load_generator
from generators.package import Progress
from generators.package.workers import Job, cores, run_jobs
from generators.params.outline import is_load, section_fields
from generators.params.quantity import read_quantity
from generators.params.reading import Source, key_named, load, read_params
from generators.params.schema import Section
from generators.params.syntax import Document, parse_value
from generators.parts.mass import estimate_mass
from generators.report.wording import by_utilisation
from generators.run import size
from generators.study.envelope import envelope

MOST_VARIANTS = 5000
SECONDS_A_VARIANT = 0.3


@dataclass(frozen=True)
class Variant:
    """One row of a sweep. `margin` is 1 less the utilisation of the `tightest` check.

    `status` is pass, fail, refused or error, and `remark` the cure or the cause. No variant that passes the same
    duty is lighter, smaller and safer all at once than one that is `best`.
    """

    settings: Mapping[str, Any]
    status: str
    remark: str = ""
    mass: float | None = None
    envelope: tuple[float, float, float] | None = None
    margin: float | None = None
    tightest: str = ""
    headlines: Mapping[str, Value] = field(default_factory=dict)
    best: bool = False

    @property
    def size(self) -> float | None:
        """The diagonal of the envelope."""
        return math.hypot(*self.envelope) if self.envelope else None


def sweep(
    generator: str,
    source: Source,
    varied: Mapping[str, Iterable[Any]],
    settings: Mapping[str, Any] | None = None,
    progress: Progress | None = None,
) -> list[Variant]:
    """Every combination of the values in `varied`, by `section.key`, with the last key changing fastest."""
    model, document, fixed = load_generator(generator).params, load(source), dict(settings or {})
    axes = {
        key_named(model, name)[0]: list(itertools.islice(values, MOST_VARIANTS + 1)) for name, values in varied.items()
    }
    if not 0 < (count := math.prod(map(len, axes.values()))) <= MOST_VARIANTS:
        raise refusal("", f"the sweep has {count} variants", f"Give it 1 to {MOST_VARIANTS}.")
    combinations = [dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]
    try:
        read_params(model, document, fixed | combinations[0])
    except InputError as error:
        # A fault of the file itself would spoil every variant.
        if common := [fault for fault in error.faults if fault.key not in axes]:
            raise InputError(*common) from None
    works = (functools.partial(_variant, generator, document, fixed, each) for each in combinations)
    jobs = [Job(f"variant {number}", work, SECONDS_A_VARIANT) for number, work in enumerate(works, 1)]
    finished = {}
    for job, variant in run_jobs(jobs, cores()):
        finished[job] = variant
        if progress:
            progress(f"{len(finished)} of {count} variants", len(finished), count)
    return with_best_marked([finished[job] for job in jobs], [id for id in axes if _is_duty(model, id)])


def _is_duty(model: type[Section], id: str) -> bool:
    """Whether a key says what is asked of the machine. One that is asked less is lighter, and no better for it."""
    name = id.partition(".")[0]
    stated = any(each.name == name and each.required and not each.repeated for each in section_fields(model))
    return is_load(id) or (stated and key_named(model, id)[1].required)


def _variant(generator: str, document: Document, fixed: dict[str, Any], settings: dict[str, Any]) -> Variant:
    try:
        run = size(generator, document, fixed | settings)
        design, values = run.design, run.values
        tightest = next(iter(by_utilisation(run.checks)), None)
        return Variant(
            settings,
            "pass" if run.ok else "fail",
            tightest.cure if tightest and not run.ok else "",
            sum(estimate_mass(part) * design.quantity(part) for part in design.parts) or None,
            envelope(design),
            1 - tightest.utilisation if tightest else None,
            tightest.id if tightest else "",
            {id: values[id] for id in design.headlines if id not in settings},
        )
    except InputError as error:
        return Variant(settings, "refused", " ".join(map(str, error.faults)))
    except Exception as error:  # one variant must not stop the rest
        return Variant(settings, "error", f"drivesmith failed with {type(error).__name__}: {error}")


def with_best_marked(variants: Sequence[Variant], duty_keys: Sequence[str] = ()) -> list[Variant]:
    def costs(variant: Variant) -> list[float]:
        # A difference in the fourth figure, or under one point of margin, is no advantage.
        return [*(float(f"{each or 0:.3g}") for each in (variant.mass, variant.size)), -round(variant.margin or 0, 2)]

    def duty(variant: Variant) -> str:
        return repr([variant.settings[id] for id in duty_keys])

    passing = sorted((each for each in variants if each.status == "pass"), key=duty)
    rivals = {name: np.array(list(map(costs, group))) for name, group in itertools.groupby(passing, duty)}

    def beaten(variant: Variant) -> bool:
        own, others = costs(variant), rivals[duty(variant)]
        return bool(((others <= own).all(axis=1) & (others < own).any(axis=1)).any())

    return [replace(each, best=each.status == "pass" and not beaten(each)) for each in variants]


def parse_axes(generator: str, axes: Iterable[str]) -> dict[str, list[Any]]:
    """Read each `section.key=A,B,C` or `section.key=START:STOP:STEP`."""
    found: dict[str, list[Any]] = {}
    for axis in axes:
        name, _, text = (part.strip() for part in axis.partition("="))
        id, described = key_named(load_generator(generator).params, name)
        if id in found or not text:
            problem = "is varied twice" if text else "has no values"
            raise refusal(id, problem, "Write one --vary section.key=A,B,C or section.key=START:STOP:STEP.")
        kind = described.key.kind
        if kind and text.count(":") == 2 and not re.search(r"\d:\d+[,;]\s*\d+:", text):
            try:
                found[id] = _range(*(kind.documented(read_quantity(each, kind, 0)) for each in text.split(":")))
            except ValueError as cause:
                raise refusal(id, f"{text[:60]!r}: {cause}") from None
        else:
            # Semicolons part the values where commas are decimal marks; a comma inside brackets parts nothing.
            values = text.split(";") if ";" in text else re.split(r",(?![^\[]*\])", text)
            found[id] = [parse_value(value.strip()) for value in values if value.strip()]
    return found


def _range(start: float, stop: float, step: float) -> list[float]:
    if not step or not 0 <= (steps := (stop - start) / step) < MOST_VARIANTS:
        raise ValueError(f"the step must lead from start to stop in fewer than {MOST_VARIANTS} steps")
    numbers = (round(start + place * step, 10) for place in range(math.floor(steps + 1e-9) + 1))
    return [int(number) if number.is_integer() else number for number in numbers]
