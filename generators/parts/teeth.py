"""Teeth about a part's own z axis. The body is their blank: it reaches the tips, and the solid cuts the gaps.

`data` is the table of the drawing, as rows of name, symbol and value. A helix or lead is positive when right-handed.
`tip_fit` is the ISO 286 class that the blank's tips need, which is finer where the thickness is measured from them.
"""

import math
from dataclasses import dataclass

from generators.calc.maths import Real, inv
from generators.elements.gears.shaper import Shaper
from generators.elements.worms.pair import WormForm
from generators.elements.worms.profile import AxialProfile
from generators.parts.outline import Point

DataRow = tuple[str, str, str]


@dataclass(frozen=True)
class InvoluteTeeth:
    """Spur or helical teeth from `start` over `width`. At mid-face a tooth is centred on `phase`.

    `module`, `pressure_angle` and `shift` are normal. `shift` is the generating shift, which holds the thickness
    allowance; on an internal gear, as in ISO 21771, a positive shift thickens the tooth. `dedendum` and
    `root_radius` are those of the basic rack, in modules. With a `shaper`, the root is the one that it leaves.
    """

    module: float
    teeth: int
    pressure_angle: float
    helix: float
    shift: float
    tip_diameter: float
    start: float
    width: float
    dedendum: float = 1.25
    root_radius: float = 0.38
    internal: bool = False
    phase: float = 0.0
    data: tuple[DataRow, ...] = ()
    shaper: Shaper | None = None
    tip_fit: str = "h11"

    @property
    def side(self) -> int:
        """+1 where the teeth point outwards, −1 where they point inwards."""
        return -1 if self.internal else 1

    @property
    def middle(self) -> float:
        return self.start + self.width / 2

    @property
    def reference_radius(self) -> float:
        return self.module * self.teeth / (2 * math.cos(self.helix))

    @property
    def transverse_pressure_angle(self) -> float:
        return math.atan(math.tan(self.pressure_angle) / math.cos(self.helix))

    @property
    def base_radius(self) -> float:
        return self.reference_radius * math.cos(self.transverse_pressure_angle)

    @property
    def root_diameter(self) -> float:
        return 2 * (self.reference_radius - self.side * self.module * (self.dedendum - self.shift))

    @property
    def twist(self) -> float:
        """The angle through which a tooth turns for each unit of z."""
        return math.tan(self.helix) / self.reference_radius

    def half_thickness(self, pressure_angle: float) -> float:
        """Half the angle that a tooth fills, on the circle where its transverse pressure angle is this."""
        at_reference = (math.pi / 2 + 2 * self.shift * math.tan(self.pressure_angle)) / self.teeth
        return at_reference + self.side * float(inv(self.transverse_pressure_angle) - inv(pressure_angle))


@dataclass(frozen=True)
class WormMesh:
    """What a worm and its wheel share. `pressure_angle` is axial for ZA and normal for the other forms.

    The thread thickens towards +z by `gradient` per unit of length. At the reference section its axial thickness is
    half a pitch less `axial_backlash`; the wheel is cut by a hob of full thickness. `dedendum` is in modules.
    `grinding_wheel` is the diameter of the wheel that grinds a ZK worm.
    """

    form: WormForm
    module: float
    starts: int
    wheel_teeth: int
    worm_diameter: float
    centre_distance: float
    pressure_angle: float
    right_hand: bool = True
    gradient: float = 0.0
    axial_backlash: float = 0.0
    dedendum: float = 1.2
    grinding_wheel: float = 0.0

    def profile(self, facing: int = 0) -> AxialProfile:
        """Of the flank that faces +z (1) or −z (−1), or of the nominal thread (0)."""
        advance = self.module * (1 + facing * self.gradient / 2) * self.starts / 2
        return AxialProfile(
            self.form, self.module, advance, self.worm_diameter, self.pressure_angle, self.grinding_wheel
        )

    @property
    def hand(self) -> int:
        return 1 if self.right_hand else -1

    @property
    def lead_angle(self) -> float:
        return math.atan(self.module * self.starts / self.worm_diameter)

    @property
    def normal_pressure_angle(self) -> float:
        if self.form is WormForm.ZA:
            return math.atan(math.tan(self.pressure_angle) * math.cos(self.lead_angle))
        return self.pressure_angle

    @property
    def worm_tip_diameter(self) -> float:
        return self.worm_diameter + 2 * self.module

    @property
    def worm_root_diameter(self) -> float:
        return self.worm_diameter - 2 * self.dedendum * self.module

    @property
    def wheel_root_diameter(self) -> float:
        """In the mid-plane."""
        return 2 * self.centre_distance - self.worm_diameter - 2 * self.dedendum * self.module


@dataclass(frozen=True)
class WormThread:
    """The thread from `start` over `length`. At z = `reference` the middle of a thread lies on +x.

    The body has the tip diameter over just this length, and no more than the root diameter beside it.
    """

    mesh: WormMesh
    start: float
    length: float
    reference: float
    data: tuple[DataRow, ...] = ()
    tip_fit: str = "h9"


@dataclass(frozen=True)
class WheelTeeth:
    """A throated wheel, conjugate to its worm, with its mid-plane at z = `middle`.

    It meshes with a worm whose reference section lies on +y and whose own z runs along +x, the middle of a thread
    pointing at the wheel's axis. The body has the outside diameter over `width`; the teeth add the throat.
    With `turned_over` the worm's z runs along −x instead. `phase` then turns all of this about z.
    """

    mesh: WormMesh
    middle: float
    width: float
    throat_diameter: float
    outside_diameter: float
    data: tuple[DataRow, ...] = ()
    phase: float = 0.0
    turned_over: bool = False


@dataclass(frozen=True)
class BevelTeeth:
    """Teeth on a cone whose apex is at z = `apex`, above them. At mid-face a tooth is centred on `phase`.

    They are generated by a crown gear whose flanks are planes, or cones of `cutter_radius`. `cone_distance`, `addendum`
    and `dedendum` are at the outer end; `spiral` and the normal `thickness` are at mid-face. Each flank falls back by
    `crowning` at both ends. The body has the face, back and front cones, and its mounting face is at z = 0.
    """

    teeth: int
    pitch_angle: float
    cone_distance: float
    width: float
    apex: float
    addendum: float
    dedendum: float
    face_angle: float
    root_angle: float
    pressure_angle: float
    thickness: float
    root_radius: float
    spiral: float = 0.0
    cutter_radius: float | None = None
    right_hand: bool = True
    crowning: float = 0.0
    phase: float = 0.0
    data: tuple[DataRow, ...] = ()
    tip_fit: str = "h8"

    @property
    def module(self) -> float:
        """Outer transverse."""
        return 2 * self.cone_distance * math.sin(self.pitch_angle) / self.teeth

    @property
    def mean_distance(self) -> float:
        return self.cone_distance - self.width / 2

    @property
    def mean_normal_module(self) -> float:
        return self.module * self.mean_distance / self.cone_distance * math.cos(self.spiral)

    @property
    def ends(self) -> tuple[float, float]:
        """The cone distances of heel and toe."""
        return self.cone_distance, self.cone_distance - self.width

    def point(self, distance: Real, height: Real = 0.0) -> tuple[Real, Real]:
        """Radius and z, at a cone distance and a height above the pitch cone."""
        sine, cosine = math.sin(self.pitch_angle), math.cos(self.pitch_angle)
        return distance * sine + height * cosine, self.apex - distance * cosine + height * sine

    def tip_height(self, distance: Real) -> Real:
        return self.addendum + (distance - self.cone_distance) * math.tan(self.face_angle - self.pitch_angle)

    def root_height(self, distance: Real) -> Real:
        return (self.cone_distance - distance) * math.tan(self.pitch_angle - self.root_angle) - self.dedendum

    @property
    def zone(self) -> tuple[Point, Point, Point, Point]:
        """The teeth in the half section, anticlockwise: root and tip at the heel, tip and root at the toe."""
        heel, toe = self.ends
        return (
            self.point(heel, self.root_height(heel)),
            self.point(heel, self.tip_height(heel)),
            self.point(toe, self.tip_height(toe)),
            self.point(toe, self.root_height(toe)),
        )


Teeth = InvoluteTeeth | WormThread | WheelTeeth | BevelTeeth
