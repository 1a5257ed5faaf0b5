"""What every input stage gives the rest of the table, and the simplest one: a motor straight on the worm."""

from collections.abc import Callable
from dataclasses import dataclass, field

from generators.machines.rotary_table.layout.input_case import LANTERN_SPIGOT, DirectDrive
from generators.machines.rotary_table.layout.plan import Plan
from generators.machines.rotary_table.parts.motor import CENTRE, place_coupling, place_lantern, place_motor
from generators.parts.assembly import Spin
from generators.parts.built import Cylinder
from generators.parts.space import Axis, Vector
from generators.parts.surfaces import Surface
from generators.parts.turned import Step
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.components import Component


@dataclass(frozen=True, kw_only=True)
class MountedInput:
    """`fit` adds its steps to the order of assembly, once the worm is in.

    `dry` is a point beside the coupling or belt, which coolant must not reach. `sealant` goes on the joints round it.
    """

    fit: Callable[[], None]
    dry: Vector
    sealant: list[Component]
    pinion_bearings: list[Component] = field(default_factory=list)


def mount_direct_drive(
    machine: AssemblyBuilder, plan: Plan, drive: DirectDrive, housing: Component, spin: Spin
) -> MountedInput:
    case, lantern = plan.case, drive.lantern
    builder = machine.at(plan.case_frame)
    depth = LANTERN_SPIGOT - 0.5
    centred = Surface("h6", roughness=1.6, datum="A")
    spigot = Cylinder("Spigot", axis=Axis.Z, centre=CENTRE, diameter=lantern.tube, start=-depth, end=0, sides=centred)
    flange = place_lantern(builder, lantern, case.face, [spigot], [Step(lantern.bore, depth)], housing)
    coupling = place_coupling(builder, lantern, case.hub_start, drive.end, None, spin)
    motor = place_motor(builder, drive.motor, case.motor_face, flange.body, lantern.plate_thickness)

    def fit() -> None:
        builder.fit(coupling, flange.body)
        flange.fit_screws(builder)
        builder.fit(*motor)
        builder.fit(*flange.caps, note="Clamp both hubs of the coupling through the key holes, and cap them.")
        builder.adjust("Slacken the coupling's hub on the worm whenever the backlash is set again.")

    dry = builder.frame.point(Vector(lantern.bore / 2 - 0.5, 0, case.hub_start + 1))
    return MountedInput(fit=fit, dry=dry, sealant=[flange.body, *flange.screws, *motor])
