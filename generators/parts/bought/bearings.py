"""Rolling bearings as one-piece envelopes."""

from generators.language import Verbatim
from generators.parts.bought.shapes import part_id, ring
from generators.parts.outline import Chamfer
from generators.parts.part import Part, SectionStyle
from generators.parts.turned import Corner, Turned
from generators.standards.bearings import Bearing, BearingKind
from generators.standards.materials import BEARING_STEEL

# Title, look, and the standards of the boundary sizes.
_KINDS = {
    BearingKind.DEEP_GROOVE: ("Deep groove ball bearing", SectionStyle.BALL_BEARING, "ISO 15", "GB/T 276"),
    BearingKind.ANGULAR_CONTACT: ("Angular contact ball bearing", SectionStyle.ANGULAR_BEARING, "ISO 15", "GB/T 292"),
    BearingKind.TAPER_ROLLER: ("Taper roller bearing", SectionStyle.TAPER_BEARING, "ISO 355", "GB/T 297"),
    BearingKind.CYLINDRICAL_ROLLER: ("Cylindrical roller bearing", SectionStyle.ROLLER_BEARING, "ISO 15", "GB/T 283"),
    BearingKind.DOUBLE_ROW_ROLLER: (
        "Double-row roller bearing",
        SectionStyle.DOUBLE_ROLLER_BEARING,
        "ISO 15",
        "GB/T 285",
    ),
    BearingKind.NEEDLE_ROLLER: ("Needle roller bearing", SectionStyle.NEEDLE_BEARING, "ISO 1206", "GB/T 5801"),
    BearingKind.SPHERICAL_ROLLER: (
        "Spherical roller bearing",
        SectionStyle.DOUBLE_ROLLER_BEARING,
        "ISO 15",
        "GB/T 288",
    ),
    BearingKind.THRUST_BALL: ("Thrust ball bearing", SectionStyle.THRUST_BEARING, "ISO 104", "GB/T 301"),
}


def bearing_part(bearing: Bearing) -> Part:
    """From z = 0 to `bearing.width`. An inner ring, cone or shaft washer takes its thrust on the face at z = 0."""
    title, section_style, standard, gb_standard = _KINDS[bearing.kind]
    number = bearing.number + ("E" if bearing.kind is BearingKind.CYLINDRICAL_ROLLER else "")
    return Part(
        part_id("bearing", bearing.number),
        title,
        BEARING_STEEL,
        _envelope(bearing),
        designation=Verbatim(bearing.number if bearing.own else f"{standard} - {number}"),
        gb_designation=Verbatim(bearing.number if bearing.own else f"{gb_standard} {number}"),
        section_style=section_style,
        mass=bearing.mass,
    )


def _envelope(bearing: Bearing) -> Turned:
    bore, outside, width, chamfer = bearing.bore, bearing.outside, bearing.width, Chamfer(bearing.chamfer)
    if bearing.kind is not BearingKind.TAPER_ROLLER:
        return ring(bore, outside, 0, width, chamfer)
    cup_start, between = width - bearing.cup_width, (bore + outside) / 2
    front = [Corner(between, width), Corner(between, bearing.cone_width)] if bearing.cone_width < width else []
    return Turned(
        (
            Corner(bore, 0, chamfer),
            Corner(between, 0),
            Corner(between, cup_start),
            Corner(outside, cup_start),
            Corner(outside, width, chamfer),
            *front,
            Corner(bore, bearing.cone_width, chamfer),
        )
    )
