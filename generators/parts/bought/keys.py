"""Round-ended parallel keys and their keyways."""

import math
from dataclasses import dataclass

from generators.language import Verbatim, phrase
from generators.parts.bought.shapes import part_id
from generators.parts.built import Built, Prism, rectangle
from generators.parts.part import Part, SectionStyle
from generators.parts.slots import Keyway
from generators.parts.space import Axis, Frame, Vector
from generators.standards.inches import inch_fraction, is_inch_size
from generators.standards.keys import KeySize, key_size
from generators.standards.materials import C45


@dataclass(frozen=True)
class Key:
    """A key of `length` on a `seat` of that diameter. `start` and `angle` are in the shaft's or the hub's own frame.

    `section` replaces the usual metric one, as for an inch key from `key_for`.
    """

    seat: float
    length: float
    section: KeySize | None = None

    @property
    def size(self) -> KeySize:
        return self.section or key_size(self.seat)

    @property
    def part(self) -> Part:
        """Its underside is the plane x = 0, and it runs from z = 0 to `length`."""
        width, height, length = self.size.width, self.size.height, self.length
        outline = rectangle((-width / 2, width / 2), (0, length), width / 2)
        sizes = f"{width:g}×{height:g}×{length:g}"
        labels: tuple[str, str] = Verbatim(f"DIN 6885 - A {sizes}"), Verbatim(f"GB/T 1096 {sizes}")
        if self.size.square and is_inch_size(width) and length in self.size.lengths:
            inches = Verbatim(f"ASME B17.1 - {' × '.join(map(inch_fraction, (width, height, length)))} in")
            labels = inches, inches
        elif self.size.square or length not in self.size.lengths:
            label = phrase("{sizes}, round-ended, cut from key steel", sizes=Verbatim(sizes))
            labels = label, label
        return Part(
            part_id("key", sizes.replace("×", "x")),
            "Parallel key",
            C45,
            Built((Prism("Key", axis=Axis.X, vertices=outline, start=0, end=height),)),
            designation=labels[0],
            gb_designation=labels[1],
            section_style=SectionStyle.UNCUT,
            mass=(length - width * (1 - math.pi / 4)) * width * height * C45.density,
        )

    def shaft_keyway(self, start: float, angle: float = 0.0) -> Keyway:
        fit = "H9" if self.size.square else "N9"
        return Keyway(self.seat, self.size.width, self.size.shaft_depth, start, self.length, angle=angle, fit=fit)

    def hub_keyway(self, start: float, length: float, angle: float = 0.0) -> Keyway:
        fit = "H9" if self.size.square else "JS9"
        return Keyway(self.seat, self.size.width, self.size.hub_depth, start, length, True, angle, fit)

    def frame(self, shaft: Frame, start: float, angle: float = 0.0) -> Frame:
        """Where the key lies in `shaft_keyway(start, angle)` of a shaft placed at `shaft`."""
        return shaft.turned(angle).carry(Frame(Vector(self.seat / 2 - self.size.shaft_depth, 0, start)))
