"""The parameter file of `gen taper-attachment`."""

from typing import Literal

from generators.machines.materials import BRONZES, CAST_IRONS, TEMPERED_STEELS
from generators.params.schema import ANGLE, COUNT, FORCE, LENGTH, Params, Section, key

BAR_SCREWS = 12, 16
LINK_SCREWS = 12, 16, 20, 24
SLEEVE_SCREWS = 12, 16, 20


class Taper(Section):
    """The longest and the steepest taper that the attachment must turn."""

    length: float = key("Length along the bed", LENGTH, 50, 1000)
    angle: float = key("Included angle", ANGLE, 0.5, 40)


class Lathe(Section):
    """Where the attachment meets the lathe. Measure each size: the defaults are only typical of the model."""

    model: Literal["C630"] = key("The lathe that the defaults are typical of", default="C630")
    carriage_depth: float | None = key(
        "From the carriage's front face to its rear face", LENGTH, 400, 1500, default=None
    )
    carriage_drop: float | None = key(
        "From the cross screw down to the carriage's rear gib", LENGTH, 60, 300, default=None
    )
    pad_drop: float | None = key(
        "From the cross screw down to the middle of the bed's pad", LENGTH, 200, 500, default=None
    )
    pad_set_back: float | None = key("Of the bed's pad from the carriage's rear face", LENGTH, 20, 200, default=None)
    cross_travel: float | None = key("Travel of the cross slide", LENGTH, 100, 1000, default=None)
    nut_height: float | None = key("From the cross screw up to the slide's underside", LENGTH, 28, 80, default=None)
    nut_spigot: float | None = key("Bore in the slide that takes the nut", LENGTH, 20, 40, default=None)
    screw_diameter: float | None = key("Of the cross screw", LENGTH, 24, 44, default=None)
    screw_pitch: float | None = key("Of the cross screw, whose thread is left-handed", LENGTH, 3, 8, default=None)
    bush_bore: float | None = key("Bore in the carriage's front face", LENGTH, 50, 120, default=None)
    pinion_reach: float | None = key("From that face in to the feed pinion's teeth", LENGTH, 30, 150, default=None)
    pinion_module: float | None = key("Of the power feed's pinion", LENGTH, 1.5, 4, default=None)
    pinion_teeth: int | None = key("Of the power feed's pinion", COUNT, 14, 40, default=None)


class Cutting(Section):
    """The heaviest cut on a taper."""

    force: float = key("Main cutting force, which presses the slide down", FORCE, 100, 20_000, default=5000)
    passive_force: float = key("Force that pushes the tool away from the work", FORCE, 50, 8000, default=2000)
    deflection: float = key("How far the tool may give way under it", LENGTH, 0.02, 1, default=0.15)


class Work(Section):
    """A taper for which the bar's setting is wanted."""

    large_diameter: float = key("At the large end", LENGTH, 1, 1000)
    small_diameter: float = key("At the small end", LENGTH, 0, 1000)
    length: float = key("Between them", LENGTH, 1, 2000)


class Sleeve(Section):
    """The sleeve that carries the screw's rear end."""

    diameter: float | None = key("Outside diameter", LENGTH, 60, 130, default=None)


class Clamps(Section):
    """The screws that hold by friction. Each is by default the smallest that holds the cut."""

    bar_screw: Literal[12, 16] | None = key("Of the two that lock the bar", LENGTH, 12, 16, default=None)
    link_screw: Literal[12, 16, 20, 24] | None = key("Of the two in the link plate", LENGTH, 12, 24, default=None)
    sleeve_screw: Literal[12, 16, 20] | None = key("That clamps the sleeve", LENGTH, 12, 20, default=None)


class Materials(Section):
    """What the main parts are made of."""

    castings: str = key("Of support, brackets, bar, housing and bush", default="EN-GJL-250", choices=CAST_IRONS)
    screw: str = key("A steel that is quenched and tempered", default="C45", choices=TEMPERED_STEELS)
    bronze: str = key("Of the nut and the slider", default="CuSn10P", choices=BRONZES)


class TaperParams(Params):
    taper: Taper
    lathe: Lathe = Lathe()
    cutting: Cutting = Cutting()
    work: Work | None = None
    sleeve: Sleeve = Sleeve()
    clamps: Clamps = Clamps()
    material: Materials = Materials()
