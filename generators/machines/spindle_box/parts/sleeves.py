"""The two covers of the first shaft that also carry something: the pulley's sleeve, and the bell of a flanged motor."""

from dataclasses import dataclass

from generators.machines.spindle_box.sizing.input_drive import (
    BELL_WALL,
    SHAFT_PLAY,
    BeltInput,
    FlangeInput,
    bell_diameter,
)
from generators.machines.spindle_box.sizing.plan import Plan
from generators.machines.spindle_box.sizing.units import SPIGOT, ShaftUnit
from generators.parts.bought.retainers import Circlip
from generators.parts.bought.seals import lip_seal
from generators.parts.holes import BoltCircle, Hole, Holes
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Part
from generators.parts.seats import grinding_relief
from generators.parts.space import Z
from generators.parts.surfaces import Surface, bearing_seat, ground_face, locating_shoulder, true_to
from generators.parts.turned import Step, stepped
from generators.standards.fasteners import cap_screw_size
from generators.standards.materials import C45, NODULAR_IRON, material
from generators.standards.preferred import round_up
from generators.subassemblies.builder import HERE, AssemblyBuilder
from generators.subassemblies.components import Component
from generators.subassemblies.covers import Cover, CoverFlange
from generators.subassemblies.shaft_line.stations import CirclipSeat

SLEEVE_FLANGE = 11.0
BEHIND_CIRCLIP = 3.0  # from the end of the journal to the seal
EDGE, SMALL_EDGE = Chamfer(1), Chamfer(0.5)
HOLDING_FACE = ground_face(0.02, parallel_to="A", roughness=1.6)


@dataclass(frozen=True, kw_only=True)
class CarryingCover(Cover):
    """A cover whose `body` goes on beyond its flange. Its seal is pressed in from inside, to end at `seal_end`."""

    body: Part
    seal_end: float

    @property
    def part(self) -> Part:
        return self.body

    @property
    def thickness(self) -> float:
        return self.least_thickness

    def _mount_seal(self, own: AssemblyBuilder) -> list[Component]:
        assert self.seal
        return [own.place(lip_seal(self.seal), HERE.advanced(self.seal_end - self.seal.width), way_out=Z)]


def _seal_end(unit: ShaftUnit) -> float:
    return SPIGOT - CirclipSeat(unit.bearing.bore).length - BEHIND_CIRCLIP


def _spigot(unit: ShaftUnit) -> Step:
    centring = Surface("h6", roughness=1.6, datum="B")
    return Step(unit.bearing.outside, SPIGOT, centring, end=SMALL_EDGE, face=Surface(roughness=1.6, datum="A"))


def _round_the_shaft(unit: ShaftUnit, start: float) -> list[Step]:
    """The steps of the bore, from `start` to the end of the spigot."""
    seal = unit.neck
    end = _seal_end(unit)
    return [
        Step(seal.shaft + SHAFT_PLAY, end - seal.width - start),
        Step(seal.outside, seal.width, Surface("H8", roughness=1.6), end=SMALL_EDGE),
        Step(unit.bearing.housing_shoulder, SPIGOT - end),
    ]


def _carrying(plan: Plan, body: Part, thickness: float, screws: CoverFlange) -> CarryingCover:
    unit = plan.sizes.shafts[0]
    return CarryingCover(
        unit.bearing.outside,
        SPIGOT,
        unit.bearing.housing_shoulder,
        title=body.title,
        base=material(plan.params.housing.material),
        screws=screws,
        sunk_screws=True,
        least_thickness=thickness,
        seal=unit.neck,
        body=body,
        seal_end=_seal_end(unit),
    )


def pulley_sleeve(plan: Plan, drive: BeltInput) -> Cover:
    unit = plan.sizes.shafts[0]
    bearing = drive.bearing
    outer, inner = drive.bearing_spans(plan.belts.count)
    circlip = Circlip(bearing.bore)
    start = outer.start - round_up(circlip.room)
    thickness = max(SLEEVE_FLANGE, round_up(1.5 * unit.flange.screw + 2), unit.neck.width - _seal_end(unit) + 1)
    outside = [
        Step(
            bearing.bore,
            inner.end - start,
            bearing_seat(bearing.bore, "h6", datums="B"),
            SMALL_EDGE,
            grinding_relief(bearing.bore),
        ),
        Step(bearing.shaft_shoulder, -thickness - inner.end, end=Fillet(1), face=locating_shoulder("B", bearing.bore)),
        Step(unit.flange.diameter, thickness, start=EDGE),
        _spigot(unit),
    ]
    body = stepped(outside, _round_the_shaft(unit, start), start, HOLDING_FACE, [circlip.groove(outer.start, -1)])
    part = Part("pulley-sleeve", "Pulley sleeve", C45, body, treatment="Quenched and tempered, 240 to 280 HB")
    return _carrying(plan, part, thickness, unit.flange)


def motor_bell(plan: Plan, drive: FlangeInput) -> Cover:
    """Holes in the motor's flange let a key through to the screws of its foot."""
    unit = plan.sizes.shafts[0]
    flange = drive.flange
    screws = drive.screws
    tube = bell_diameter(drive.coupling)
    recess = flange.spigot_length + 1
    outside = [
        Step(flange.outside, drive.plate, start=EDGE, face=true_to("B", flange.outside, grade=7)),
        Step(tube, -drive.foot - drive.face - drive.plate),
        Step(screws.diameter, drive.foot),
        _spigot(unit),
    ]
    inside = [
        Step(flange.spigot, recess, true_to("B", flange.spigot, "H7", grade=7), SMALL_EDGE),
        Step(tube - 2 * BELL_WALL, -drive.foot - drive.face - recess),
        *_round_the_shaft(unit, -drive.foot),
    ]
    hole = Hole(cap_screw_size(screws.screw).counterbore, drive.plate, through=True)
    access = Holes("Access to the screws", hole, BoltCircle(screws.circle, screws.angles, drive.face, 1))
    part = Part("motor-bell", "Motor bell", NODULAR_IRON, stepped(outside, inside, drive.face, HOLDING_FACE), (access,))
    return _carrying(plan, part, drive.foot, screws)
