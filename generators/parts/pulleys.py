"""V-belt pulleys, the belts on them, and a motor to drive them."""

import itertools
import math
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

from generators.elements.belts import BeltDrive
from generators.language import Verbatim, phrase
from generators.parts.assembly import Spin
from generators.parts.bought.keys import Key
from generators.parts.bought.screws import set_screw
from generators.parts.bought.shapes import part_id
from generators.parts.built import Built, Cylinder, Prism, Solid, Vertex, rectangle
from generators.parts.holes import Hole, Holes, Radial, Spots
from generators.parts.outline import Chamfer, Fillet
from generators.parts.part import Feature, Part, SectionStyle
from generators.parts.space import Axis, Frame, Vector
from generators.parts.surfaces import Surface, run_out
from generators.parts.turned import Corner, Step, Turned, stepped
from generators.standards import threads
from generators.standards.belts import BeltSection, MotorFrame
from generators.standards.keys import key_size
from generators.standards.materials import GREY_IRON_200, NBR
from generators.standards.preferred import round_up

LEAST_WEB_HEIGHT = 20.0
BELT_LAYERS = 3
FLANK = Surface(roughness=1.6)


Placed = TypeVar("Placed", covariant=True)


class Placer(Protocol[Placed]):
    """An assembly builder, which this layer cannot name."""

    def place(self, part: Part, frame: Frame, spin: Spin | None, /) -> Placed: ...


def pulley(
    id: str, title: str, section: BeltSection, diameter: float, belts: int, hub: Turned, features: tuple[Feature, ...]
) -> Part:
    """A grooved rim from z = 0 on a `hub` that has one outside step and is at least as long. The bore is datum A."""
    width, (low, high, *bore) = section.rim_width(belts), hub.corners
    outside, root = diameter + 2 * section.above_datum, diameter - 2 * section.below_datum
    mouth, floor = (
        round(section.groove_width(diameter, height), 2) for height in (section.above_datum, -section.below_datum)
    )
    rim = [Corner(outside, 0, Chamfer(0.5), Surface("h11", tolerances=run_out(0.2 if diameter <= 160 else 0.4, "A")))]
    for middle in groove_middles(section, belts):
        rim += [
            Corner(outside, middle - mouth / 2, surface=FLANK),
            Corner(root, middle - floor / 2),
            Corner(root, middle + floor / 2, surface=FLANK),
            Corner(outside, middle + mouth / 2),
        ]
    rim.append(Corner(outside, width, Chamfer(0.5)))

    under_rim = math.floor(root - 1.5 * section.height)
    if under_rim - low.diameter >= 2 * LEAST_WEB_HEIGHT and width >= 30:
        near = math.floor((width - max(10, 0.25 * width)) / 2)
        web = [Corner(low.diameter, near, Fillet(3)), Corner(under_rim, near, Fillet(3)), Corner(under_rim, 0)]
        before, after = [low, *web], [*(replace(each, z=width - each.z) for each in reversed(web)), high]
    else:
        before = [low, Corner(low.diameter, 0)] if low.z < 0 else []
        after = [Corner(high.diameter, width), high] if high.z > width else []
    grooves = phrase(
        "{count} grooves of section {section} to ISO 4183: datum Ø{diameter:g}, datum width {width:g}, "
        "angle {angle:.0f}° ±0.5°, pitch {pitch:g} ±0.3.",
        count=belts,
        section=Verbatim(section.name),
        diameter=diameter,
        width=section.datum_width,
        angle=math.degrees(section.groove_angle(diameter)),
        pitch=section.pitch,
    )
    body = Turned((*before, *rim, *after, *bore), hub.grooves)
    return Part(id, title, GREY_IRON_200, body, features, notes=(grooves, "Balance to ISO 21940-11, grade G 6.3."))


def groove_middles(section: BeltSection, belts: int) -> list[float]:
    return [section.edge + index * section.pitch for index in range(belts)]


def keyed_hub_diameter(bore: float) -> float:
    return round_up(max(1.7 * bore, bore + 2 * key_size(bore).hub_depth + 14), 2)


@dataclass(frozen=True)
class KeyedPulley:
    """Its hub stands out beyond the rim, at the far end, for a set screw that bears on the key."""

    id: str
    title: str
    section: BeltSection
    diameter: float
    belts: int
    bore: float
    least_length: float = 0.0

    @property
    def screw(self) -> float:
        return 6.0 if self.bore <= 30 else 8.0 if self.bore <= 44 else 10.0 if self.bore <= 65 else 12.0

    @property
    def length(self) -> float:
        return round_up(max(self.section.rim_width(self.belts) + 3 * self.screw, 1.3 * self.bore, self.least_length))

    @property
    def screw_level(self) -> float:
        return self.length - 1.5 * self.screw

    @property
    def part(self) -> Part:
        hub, thread, edge = keyed_hub_diameter(self.bore), threads.coarse(self.screw), Chamfer(1)
        seat = Surface(fit="H7", roughness=1.6, datum="A")
        body = stepped([Step(hub, self.length, end=edge)], [Step(self.bore, self.length, seat, edge, edge)])
        wall = (hub - self.bore) / 2
        tapped = Hole(thread.drill, wall, through=True, thread=thread, thread_depth=wall)
        features = (
            Key(self.bore, self.length).hub_keyway(0, self.length),
            Holes("Set screw", tapped, Radial(hub, (0.0,), self.screw_level)),
        )
        return pulley(self.id, self.title, self.section, self.diameter, self.belts, body, features)

    def place(self, builder: Placer[Placed], frame: Frame, spin: Spin) -> list[Placed]:
        """Gives the pulley and its set screw."""
        key = key_size(self.bore)
        top = self.bore / 2 - key.shaft_depth + key.height
        point = Frame(Vector(top, 0, self.screw_level), Vector(x=-1), Vector(z=1))
        screw = set_screw(self.screw, self.screw)
        return [builder.place(self.part, frame, spin), builder.place(screw, frame.carry(point), spin)]


def belt(drive: BeltDrive) -> Part:
    """As installed, about the plane z = 0: the driving pulley at the origin, the driven one on +x.

    The wedge is built of layers, each as wide as the grooves are at its underside.
    """
    pulleys, section = drive.pulleys, drive.pulleys.section
    levels = [section.above_datum - section.height * layer / BELT_LAYERS for layer in range(BELT_LAYERS + 1)]
    solids: list[Solid] = []
    for top, bottom in itertools.pairwise(levels):
        half = min(section.groove_width(each, bottom) for each in (pulleys.driver, pulleys.driven)) / 2 - 0.01
        solids += [
            Prism("Layer", axis=Axis.Z, vertices=_loop(drive, top), start=-half, end=half),
            Prism("Inside", axis=Axis.Z, vertices=_loop(drive, bottom), start=-half, end=half, cut=True),
        ]
    if drive.length in section.lengths:
        iso, gb = Verbatim(f"ISO 4184 - {drive.designation}"), Verbatim(f"GB/T 11544 {drive.designation}")
        labels: tuple[str, str] = iso, gb
    else:
        label = phrase("Section {name}, datum length {length:g}", name=Verbatim(section.name), length=drive.length)
        labels = label, label
    return Part(
        part_id("v-belt", section.name, drive.length),
        "V-belt",
        NBR,
        Built(tuple(solids)),
        designation=labels[0],
        gb_designation=labels[1],
        section_style=SectionStyle.RUBBER,
        mass=section.mass * drive.length / 1000,
    )


def place_belts(builder: Placer[Placed], drive: BeltDrive, driver: Frame, driven_centre: Vector) -> list[Placed]:
    """`driver` is the frame of the driving pulley, and `driven_centre` lies in its plane z = 0."""
    towards = Frame(driver.origin, driver.z, (driven_centre - driver.origin).unit())
    middles = groove_middles(drive.pulleys.section, drive.count)
    part = belt(drive)
    return [builder.place(part, towards.advanced(middle), None) for middle in middles]


def _loop(drive: BeltDrive, height: float) -> tuple[Vertex, ...]:
    """The trapezium about both pulleys, its corners rounded to them."""
    first, second = drive.pulleys.driver / 2 + height, drive.pulleys.driven / 2 + height
    distance = drive.centre_distance
    slope = math.asin((second - first) / distance)
    near, far = first * math.tan(math.pi / 4 - slope / 2), second * math.tan(math.pi / 4 + slope / 2)
    end = distance + second
    return (
        Vertex(-first, -near, first),
        Vertex(end, -far, second),
        Vertex(end, far, second),
        Vertex(-first, near, first),
    )


def motor_key(frame: MotorFrame) -> tuple[Key, float]:
    """The key, and where it starts on the shaft of `induction_motor`."""
    length = key_size(frame.shaft).longest_within(frame.shaft_length - 6)
    return Key(frame.shaft, length), -(frame.shaft_length + length) / 2


def foot_height(frame: MotorFrame) -> int:
    """The thickness of the feet of `induction_motor`."""
    return round(0.14 * frame.height)


def induction_motor(frame: MotorFrame, power: float, speed: float) -> Part:
    """The shaft's shoulder is at z = 0 with the body beyond it. The feet lie towards -x."""
    half, pad = frame.foot_across / 2, 1.5 * frame.foot_hole
    along = frame.foot_set_back, frame.foot_set_back + frame.foot_along
    top = -frame.height + foot_height(frame)
    feet = rectangle((-frame.height, top), (-half - pad, half + pad))
    rounded = (0.1 * frame.diameter,) * 2
    solids = (
        Cylinder(
            "Body", axis=Axis.Z, centre=(0, 0), diameter=frame.diameter, start=8, end=frame.length, fillet=rounded
        ),
        Cylinder("Shoulder", axis=Axis.Z, centre=(0, 0), diameter=frame.shaft + 8, start=0, end=8),
        Cylinder("Shaft", axis=Axis.Z, centre=(0, 0), diameter=frame.shaft, start=-frame.shaft_length, end=0),
        Prism("Feet", axis=Axis.Z, vertices=feet, start=along[0] - pad, end=along[1] + pad),
    )
    key, start = motor_key(frame)
    holes = Spots(tuple((y, z) for y in (-half, half) for z in along), -frame.height, 1, Axis.X)
    rated = f"{frame.frame} B3, {power:g} kW, {speed:g} rpm"
    return Part(
        part_id("motor", frame.frame),
        "Induction motor",
        GREY_IRON_200,
        Built(solids),
        (key.shaft_keyway(start), Holes("Foot", Hole(frame.foot_hole, top + frame.height, through=True), holes)),
        designation=Verbatim(f"IEC 60072-1 - {rated}"),
        gb_designation=Verbatim(f"GB/T 4772.1 {rated}"),
        section_style=SectionStyle.ENVELOPE,
        mass=frame.mass,
    )
