"""Choose and check the toothed belt."""

import itertools
from collections.abc import Iterator

from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.toothed_belts import BeltRating, ToothedBelt, belt_length, pitch_diameter, rate_toothed_belt
from generators.errors import refusal
from generators.language import Verbatim
from generators.machines.rotary_table.params import Belt
from generators.machines.rotary_table.sizing.train import Train
from generators.standards.toothed_belts import BELT_PROFILES, BeltProfile

HUB_WALL = 7.0  # under the teeth of a pulley, with its clamping bush
BETWEEN_PULLEYS = 16.0  # between their pitch circles: the flanges, and the slack for putting the belt on
MOST_TEETH = 80  # of the motor's pulley
CURE = increase("belt.width"), increase("belt.teeth"), decrease("duty.torque")


def choose_belt(given: Belt, train: Train, shafts: tuple[float, float]) -> ToothedBelt:
    """The smallest drive that passes, or else the nearest. `shafts` are the motor's and the worm's."""
    offered = sorted(
        _belts(given, train.input_ratio, shafts), key=lambda belt: belt.pitch_diameters[1] + belt.width / 2
    )
    if not offered:
        problem = f"no stock belt goes round such pulleys on shafts of {shafts[0]:g} and {shafts[1]:g} mm"
        key = "belt.length" if given.length else "belt.teeth" if given.teeth else "belt.width"
        raise refusal(
            key, problem, "Leave out some of [belt]. The widths are 9, 15 and 25 for 5M; 20, 30, 50 and 85 for 8M."
        )
    utilisations = {}
    for belt in offered:
        trial = Sheet()
        rate_toothed_belt(belt, _states(train), train.torque, trial, CURE)
        if trial.ok:
            return belt
        utilisations[belt] = trial.utilisation
    return min(utilisations, key=utilisations.__getitem__)


def rate_belt(belt: ToothedBelt, train: Train, sheet: Sheet) -> BeltRating:
    sheet.section("Toothed belt")
    sheet.choose("belt.profile", Verbatim(belt.profile.name), "", "the smallest that passes")
    sheet.choose("belt.teeth", belt.teeth, "", "from the ratio")
    sheet.choose("belt.width", belt.width, "mm", "the smallest that passes", "b")
    sheet.choose("belt.length", belt.length, "mm", "the shortest in stock", "L_w")
    return rate_toothed_belt(belt, _states(train), train.torque, sheet, CURE)


def _states(train: Train) -> list[tuple[float, float]]:
    return [(phase.torque, phase.speed) for phase in train.phases]


def _belts(given: Belt, ratio: float, shafts: tuple[float, float]) -> Iterator[ToothedBelt]:
    for profile in (each for each in BELT_PROFILES if given.profile in (None, each.name)):
        widths = [width for width in profile.widths if given.width in (None, width)]
        for teeth, width in itertools.product([given.teeth] if given.teeth else _teeth(profile, ratio), widths):
            small, large = (float(pitch_diameter(profile.pitch, each)) for each in teeth)
            walls = (small - shafts[0]) / 2 - profile.tooth_height, (large - shafts[1]) / 2 - profile.tooth_height
            least = belt_length((small + large) / 2 + BETWEEN_PULLEYS, small, large)
            lengths = [each for each in ([given.length] if given.length else profile.lengths) if each >= least]
            if lengths and min(walls) >= HUB_WALL and teeth[0] <= teeth[1] and lengths[0] % profile.pitch == 0:
                yield ToothedBelt(profile, teeth, width, float(lengths[0]))


def _teeth(profile: BeltProfile, ratio: float) -> list[tuple[int, int]]:
    pairs = ((small, round(small * ratio)) for small in range(profile.teeth[0], MOST_TEETH + 1))
    return [(small, large) for small, large in pairs if abs(large - small * ratio) < 1e-6]
