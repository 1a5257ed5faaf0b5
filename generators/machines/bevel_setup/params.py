"""The keys of a bevel generator's set-up."""

from importlib import resources
from typing import Any, Literal

from generators.params.schema import ANGLE, COUNT, LENGTH, MODULE, NUMBER, SPEED, Kind, Params, Section, key

SECONDS = Kind("time", "s")
CUTTING_SPEED = Kind("cutting speed", "m/min")
MODELS = resources.files(__package__) / "models"
MODEL_NAMES = sorted(file.name.removesuffix(".toml") for file in MODELS.iterdir())

Teeth = tuple[int, ...]
Chain = tuple[tuple[int, int], ...]


def _gears(doc: str) -> Any:
    return key(doc, COUNT, 8, 400, default=None)


class Pair(Section):
    """The pair to be cut, with Gleason's proportions unless they are given."""

    module: float = key('Outer transverse module, or a pitch such as "10 DP"', MODULE, 0.5, 30)
    teeth: tuple[int, int] = key("Teeth of pinion and wheel", COUNT, 5, 200)
    face_width: float | None = key("Face width", LENGTH, 1, 300, default=None)
    spiral_angle: float = key("Mean spiral angle", ANGLE, 0, 50, default=35)
    shaft_angle: float = key("Shaft angle", ANGLE, 10, 160, default=90)
    pressure_angle: float = key("Normal pressure angle", ANGLE, 14, 30, default=20)
    hand: Literal["left", "right"] = key("Hand of the pinion", default="left")
    cutter_diameter: float | None = key("Nominal diameter of the face mill", LENGTH, 10, 1200, default=None)
    addendum: float | None = key("Addendum in modules, before the shift", NUMBER, 0.5, 1.3, default=None)
    clearance: float | None = key("Tip clearance in modules", NUMBER, 0.05, 0.5, default=None)
    profile_shift: float | None = key("The pinion's shift; the wheel has its opposite", NUMBER, -1, 1, default=None)


class Frame(Section):
    """What a model's data file holds."""

    greatest_diameter: float | None = key("Largest pitch diameter", LENGTH, 20, 3000, default=None)
    greatest_module: float | None = key("Largest module", LENGTH, 0.5, 40, default=None)
    cutters: tuple[float, ...] | None = key("Diameters of the face mills", LENGTH, 10, 1200, default=None)
    motor_speed: float | None = key("Speed of the motor", SPEED, 100, 10_000, default=None)
    cutter_speeds: tuple[float, float] | None = key("Least and greatest cutter speed", SPEED, 1, 3000, default=None)
    cutter_chain: Chain | None = key("Fixed pairs from motor to cutter, driver first", COUNT, 1, 400, default=None)
    stroke_times: tuple[float, float] | None = key("Least and greatest working stroke", SECONDS, 0.5, 900, default=None)
    feed_chain: Chain | None = key("Fixed pairs from motor to feed drum, driver first", COUNT, 1, 400, default=None)
    idle_time: float | None = key("Time of the return stroke", SECONDS, 0.1, 60, default=None)
    working_angle: float | None = key("Turn of the drum in the working stroke", ANGLE, 30, 330, default=None)
    swing_angle: float | None = key("Turn of the drum that would roll the whole swing", ANGLE, 30, 360, default=None)
    reducers: Teeth | None = key("Reductions that the index and roll chains can engage", COUNT, 1, 50, default=None)
    greatest_swing: float | None = key("Greatest swing of the cradle; checked if given", ANGLE, 5, 360, default=None)
    greatest_radial_setting: float | None = key("Reach of the cutter; checked if given", LENGTH, 5, 1500, default=None)


class Machine(Frame):
    """The generator. The two constants are on its plate. Every open key is that of `model` unless it is given."""

    model: str = key("The data file to start from", default="Y225", choices=MODEL_NAMES)
    index_constant: float = key("C in: index gears = C × skip / teeth", NUMBER, 0.01, 100)
    roll_constant: float = key("C in: roll gears = C × skip / teeth of the generating gear", NUMBER, 0.01, 100)


class Gears(Section):
    """The change gears that you own, each as often as you own it. A chain with no set of its own draws on `shared`."""

    shared: Teeth | None = _gears("Gears that fit any chain; none is mounted in two at once")
    index: Teeth | None = _gears("Gears of the index chain alone")
    roll: Teeth | None = _gears("Gears of the roll chain alone")
    cutter: Teeth | None = _gears("Gears of the cutter chain alone")
    feed: Teeth | None = _gears("Gears of the feed chain alone")
    pairs: int = key("Pairs in each train", COUNT, 1, 2, default=2)
    clearance: int = key("Room for the shafts, in teeth, as in change-gears", COUNT, 0, 100, default=15)
    roll_tolerance: float = key("Largest relative error of the ratio of roll", NUMBER, 1e-7, 0.01, default=1e-4)


class Job(Section):
    """The cutting of one gear."""

    cutting_speed: float = key("Speed at the cutter's edge", CUTTING_SPEED, 1, 300, default=40)
    stroke_time: float = key("Working stroke for one slot", SECONDS, 0.5, 900, default=20)
    required_roll: float | None = key("Roll of the cradle, as a trial cut shows it", ANGLE, 1, 360, default=None)
    skip: int | None = key("Teeth that the work advances in one cycle", COUNT, 1, 999, default=None)
    index_reducer: int | None = key("Reduction engaged in the index chain", COUNT, 1, 50, default=None)
    roll_reducer: int | None = key("Reduction engaged in the roll chain", COUNT, 1, 50, default=None)
    index_gears: Teeth | None = _gears("The index train, as [a, b, c, d]")
    roll_gears: Teeth | None = _gears("The roll train")
    cutter_gears: Teeth | None = _gears("The cutter train")
    feed_gears: Teeth | None = _gears("The feed train")


class BevelSetupParams(Params):
    pair: Pair
    machine: Machine
    gears: Gears
    pinion: Job = Job()
    wheel: Job = Job()
