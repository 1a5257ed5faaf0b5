"""What describes a worm pair, and what its geometry comes to."""

import math
from dataclasses import dataclass
from enum import StrEnum

USUAL_GRINDING_WHEEL, WHEEL_IN_MODULES = 200.0, 25


class WormForm(StrEnum):
    ZA = "ZA"
    ZN = "ZN"
    ZI = "ZI"
    ZK = "ZK"


@dataclass(frozen=True)
class WormCut:
    """How the thread and the teeth are cut, whatever their size. Whatever is None follows a rule.

    `pressure_angle` is axial for ZA and normal otherwise. `backlash` is normal, and `clearance` is in modules.
    A `gradient` makes the worm dual-lead, and then it can be shifted to take up `wear` of axial backlash.
    The flanks of a ZK worm depend on the diameter of its `grinding_wheel`. `undercut_limit` is the shift, in modules,
    that the wheel may lack against undercut.
    """

    form: WormForm = WormForm.ZI
    pressure_angle: float = math.radians(20)
    right_hand: bool = True
    gradient: float = 0.0
    wear: float | None = None
    backlash: float | None = None
    clearance: float = 0.2
    grade: int = 7
    length: float | None = None
    face_width: float | None = None
    outside_diameter: float | None = None
    grinding_wheel: float | None = None
    undercut_limit: float = 0.1


@dataclass(frozen=True)
class WormSpec:
    """`module` is axial and `diameter` the worm's. Without a `centre_distance` the wheel has no shift."""

    module: float
    starts: int
    teeth: int
    diameter: float
    centre_distance: float | None = None
    cut: WormCut = WormCut()

    @property
    def grinding_wheel(self) -> float:
        """The diameter of the wheel that grinds a ZK worm. The other forms do not depend on it, and have 0."""
        if self.cut.form is not WormForm.ZK:
            return 0.0
        return self.cut.grinding_wheel or max(USUAL_GRINDING_WHEEL, WHEEL_IN_MODULES * self.module)


@dataclass(frozen=True)
class Flank:
    module: float
    lead: float
    lead_angle: float


@dataclass(frozen=True)
class Worm:
    """The reference section lies `reference` from the thin end of the thread, and opposite the wheel when new.

    Wear is taken up by moving the worm up to `travel` towards its thin end. `flanks` are the two of a dual-lead
    worm, the longer lead first. `chord` is the normal thickness there with the backlash taken off.
    """

    tip_diameter: float
    root_diameter: float
    lead: float
    lead_angle: float
    axial_angle: float
    normal_angle: float
    length: float
    reference: float
    travel: float
    flanks: tuple[Flank, ...]
    chord: float
    chord_height: float
    thickness_tolerance: float


@dataclass(frozen=True)
class Wheel:
    """`working_width` is that over which the teeth really meet the worm."""

    reference_diameter: float
    shift: float
    throat_diameter: float
    root_diameter: float
    outside_diameter: float
    throat_radius: float
    face_width: float
    working_width: float


@dataclass(frozen=True)
class WormPair:
    """`backlash` is normal. `angular_backlash` is the wheel's free turn."""

    spec: WormSpec
    worm: Worm
    wheel: Wheel
    ratio: float
    centre_distance: float
    backlash: float
    axial_backlash: float
    angular_backlash: float
