"""The keys of a change-gear problem."""

from generators.params.schema import COUNT, LENGTH, MODULE, NUMBER, Params, Section, key

LEAST_RATIO, MOST_RATIO = 1e-4, 1e4


class Train(Section):
    """The train a/b · c/d · e/f, in which a drives, b and c share a stud, and so do d and e."""

    ratio: float | str = key(
        'Driving over driven teeth: a number, or text such as "127/120" or "25.4/(8π)"', NUMBER, LEAST_RATIO, MOST_RATIO
    )
    gears: tuple[int, ...] = key("Teeth of each gear that you own; list a gear as often as you have it", COUNT, 8, 400)
    pairs: int = key("Pairs in the train", COUNT, 1, 3, default=2)
    clearance: int = key("Room for the shafts, in teeth: a + b ≥ c + this, c + d ≥ b + this", COUNT, 0, 100, default=15)
    tolerance: float | None = key("Largest relative error; 0 demands the exact ratio", NUMBER, 0, 1, default=None)
    listed: int = key("Trains to list", COUNT, 1, 50, default=10)
    mounted: tuple[int, ...] | None = key("The train to check, as [a, b, c, d]", COUNT, 8, 400, default=None)


class Banjo(Section):
    """The slotted arm that swings about the lead screw. Only trains that it can carry are listed."""

    module: float = key('Module of the change gears, or a pitch such as "20 DP"', MODULE, 0.3, 10)
    shaft_distance: float = key("From the driving shaft to the lead screw", LENGTH, 10, 2000)
    stud_reach: tuple[float, float] | None = key(
        "Least and greatest distance of a stud from the lead screw. By default any", LENGTH, 0, 2000, default=None
    )


class ChangeGearParams(Params):
    train: Train
    banjo: Banjo | None = None
