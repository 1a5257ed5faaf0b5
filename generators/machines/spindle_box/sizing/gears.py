"""The gears of a box as they are cut, and their rating."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.gear_duty.pair import RatedPair
from generators.elements.gear_duty.rating import Rating, rate
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, Gear, GearPair, PairSpec
from generators.errors import InputError, refusal
from generators.machines.spindle_box import practice
from generators.machines.spindle_box.kinematics.drivetrain import Drivetrain, Pair
from generators.machines.spindle_box.kinematics.flow import Flow
from generators.machines.spindle_box.params import SpindleBoxParams

TIP_RELIEF = -0.1  # modules, where the tips of a triple cluster would graze as they pass


@dataclass(frozen=True)
class CutPair:
    """A pair with its `teeth`, the driving gear's first. In its `geometry` the smaller gear comes first."""

    pair: Pair
    teeth: tuple[int, int]
    geometry: GearPair

    @property
    def name(self) -> str:
        return self.pair.name

    @property
    def subject(self) -> str:
        return f"pair_{self.pair.name}"

    @property
    def module(self) -> float:
        return self.geometry.spec.module

    @property
    def face_width(self) -> float:
        return self.geometry.face_width

    @property
    def centre_distance(self) -> float:
        return self.geometry.centre_distance

    @property
    def grade(self) -> int:
        return self.geometry.spec.cut.grades[0]

    @property
    def driver_index(self) -> int:
        return int(self.teeth[0] > self.teeth[1])

    @property
    def driver(self) -> Gear:
        return self.geometry.gears[self.driver_index]

    @property
    def driven(self) -> Gear:
        return self.geometry.gears[1 - self.driver_index]


@dataclass(frozen=True)
class Gears:
    """Every pair of a drivetrain, by name."""

    train: Drivetrain
    pairs: Mapping[str, CutPair]

    def of(self, pair: Pair) -> CutPair:
        return self.pairs[pair.name]

    def group(self, index: int) -> list[CutPair]:
        """One for each position of its lever."""
        return [self.of(pair) for pair in self.train.groups[index]]

    def forward(self, index: int) -> list[CutPair]:
        return [self.of(pair) for pair in self.train.forward(index)]

    def with_idler(self, index: int) -> list[CutPair]:
        """Those of a group, and in the first also the pair from the reversing idler on."""
        return self.group(index) + ([self.of(self.train.reverse)] if self.train.reverse and not index else [])

    @functools.cached_property
    def distances(self) -> dict[frozenset[int], float]:
        """The centre distance of each two shafts that a pair joins."""
        return {frozenset((each.pair.driver, each.pair.driven)): each.centre_distance for each in self.pairs.values()}


@functools.lru_cache(1024)
def cut_pair(
    pair: Pair,
    teeth: tuple[int, int],
    *,
    module: float,
    width: float,
    grade: int,
    distance: float | None = None,
    relieved: bool = False,
) -> CutPair:
    """Profile shift brings a pair to a centre `distance` that its teeth do not give. `relieved` tips are shortened."""
    cut = Cut(grades=(grade, grade), tip_alteration=TIP_RELIEF if relieved else None)
    if distance is not None and abs(distance - module * sum(teeth) / 2) < 1e-9:
        distance = None
    try:
        return CutPair(
            pair, teeth, gear_geometry(PairSpec(module, (min(teeth), max(teeth)), width, cut, distance), Sheet())
        )
    except InputError as error:
        problem = f"the pair {teeth[0]}/{teeth[1]} cannot be made: {error.faults[0].problem}"
        raise refusal("drive.teeth", problem, "Give the pairs of a group the same sum of teeth.") from error


def rate_pair(params: SpindleBoxParams, flow: Flow, cut: CutPair, sheet: Sheet) -> Rating:
    gears = cut.geometry
    steel = practice.STEELS[params.gears.steel]
    rated = RatedPair(
        module=cut.module,
        teeth=gears.spec.teeth,
        face_width=cut.face_width,
        steels=(steel, steel),
        contact_ratio=gears.contact_ratio,
        grade=cut.grade,
        shifts=(gears.pinion.shift, gears.wheel.shift),
    )
    duty = flow.duty(cut.pair, cut.driver_index == 0, params.machine.life, params.machine.overload)
    return rate(cut.subject, rated, duty, sheet)
