"""Compression and wave springs."""

import math

from generators.language import Verbatim, phrase
from generators.parts.bought.shapes import disc_volume, part_id, ring
from generators.parts.outline import Fillet
from generators.parts.part import Part, SectionStyle
from generators.standards.materials import SPRING_STEEL

WAVE_SHARE = 0.2  # of a wave spring's envelope that is steel


def compression_spring(wire: float, outside: float, free_length: float, installed: float, coils: float) -> Part:
    """The tube that it fills as installed, from z = 0. `coils` are the active ones; two more close the ends."""
    sizes = f"{wire:g}×{outside - wire:g}×{free_length:g}"
    return Part(
        part_id("spring", sizes.replace("×", "x"), round(installed, 2)),
        "Compression spring",
        SPRING_STEEL,
        ring(outside - 2 * wire, outside, 0, installed, Fillet(0.4 * wire)),
        designation=Verbatim(f"EN 13906-1 - {sizes}, n = {coils:g}"),
        gb_designation=Verbatim(f"GB/T 2089 YA {sizes}, n = {coils:g}"),
        section_style=SectionStyle.ENVELOPE,
        mass=disc_volume(wire, math.pi * (outside - wire) * (coils + 2)) * SPRING_STEEL.density,
    )


def wave_spring(bore: float, outside: float, height: float, force: float) -> Part:
    """The ring that it fills in a bore of diameter `outside`, from z = 0, when it presses with `force`."""
    sizes = {"outside": outside, "force": force, "height": height}
    return Part(
        part_id("wave-spring", outside, round(force)),
        "Wave spring",
        SPRING_STEEL,
        ring(bore, outside, 0, height),
        designation=phrase("For a bore of Ø{outside:g}, {force:.0f} N at a height of {height:g}", **sizes),
        section_style=SectionStyle.ENVELOPE,
        mass=WAVE_SHARE * (disc_volume(outside, height) - disc_volume(bore, height)) * SPRING_STEEL.density,
    )
