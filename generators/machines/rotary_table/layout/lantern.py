"""The motor flange: a tube round the coupling, with a spigot and a foot at one end and a plate for the motor."""

from dataclasses import dataclass

from generators.machines.rotary_table.practice import METAL, RUNNING_GAP, by_size, even
from generators.parts.bought.screws import Joint, screw_joint
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import Material
from generators.standards.preferred import round_up
from generators.standards.servo import CouplingSize, MotorSize
from generators.subassemblies.joints import KEY_REACH

MOTOR_SPIGOT = 4.0  # the length of a servo's
STEPPER_SPIGOT = 1.6


@dataclass(frozen=True, kw_only=True)
class Lantern:
    """Distances run out from the face that it is screwed to, which is of `base`, with `shims` between.

    Its screws pass outside the diameter `seat`. The coupling keeps `clearance` from that face. A spigot
    narrower than the tube is joined to it by a `floor`.
    """

    motor: MotorSize
    coupling: CouplingSize
    material: Material
    base: Material
    seat: float
    shims: float = 0.0
    floor: float = 0.0
    clearance: float = RUNNING_GAP

    @property
    def bore(self) -> float:
        return even(self.coupling.diameter + 2 * METAL - 2)

    @property
    def tube(self) -> float:
        return even(max(self.bore + 2 * max(6, 0.08 * self.bore), self.seat))

    @property
    def screw(self) -> float:
        return by_size(self.motor.flange, (90, 5), (130, 6), (180, 8), (220, 10), (265, 12))

    @property
    def circle(self) -> float:
        return even(self.tube + cap_screw_size(self.screw).head + 3)

    @property
    def foot_diameter(self) -> float:
        return even(self.circle + cap_screw_size(self.screw).head + 3)

    @property
    def foot_thickness(self) -> float:
        return round_up(1.4 * self.screw)

    @property
    def plate_thickness(self) -> float:
        return round_up(1.5 * self.motor.screw + 2)

    @property
    def joint(self) -> Joint:
        return screw_joint(self.screw, self.foot_thickness + self.shims, self.base, counterbored=False)

    @property
    def screw_travel(self) -> float:
        """How far a screw of the foot is drawn before it is free."""
        return self.foot_thickness + self.shims + self.joint.base_hole.thread_depth

    @property
    def coupling_start(self) -> float:
        """The screws of the foot must go in, and be tightened, between foot and plate."""
        over_head = max(self.screw_travel, KEY_REACH * self.screw) + 1
        needed = self.shims + self.foot_thickness + self.screw + over_head + self.plate_thickness
        return max(self.floor + self.clearance, round_up(needed - self._coupling_to_motor)) + self.shims

    @property
    def length(self) -> float:
        """Up to the motor's flange."""
        return self.coupling_start + self._coupling_to_motor

    @property
    def _coupling_to_motor(self) -> float:
        return self.coupling.length + max(self.motor.shaft_length - self.coupling.hub_length, 2 * METAL)


def spigot_length(motor: MotorSize) -> float:
    return STEPPER_SPIGOT if motor.is_stepper else MOTOR_SPIGOT
