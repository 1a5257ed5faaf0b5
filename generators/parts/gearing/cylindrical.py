"""The teeth of a spur or helical gear, with the data table of its drawing."""

import math
from dataclasses import replace

from generators.calc.sheet import Sheet
from generators.elements.gears.measuring import Measures, measure_gear
from generators.elements.gears.pair import CutGears, Gear, GearPair
from generators.language import Verbatim, phrase
from generators.parts.flanks.involute import refuse_unless_it_can_be_cut
from generators.parts.gearing.rows import angle, between, centre_distance, hand, microns, number, pitch_rows
from generators.parts.gearing.tolerances import tip_fit
from generators.parts.teeth import DataRow, InvoluteTeeth
from generators.standards.gear_tables import centre_distance_tolerance, flank_finish, flank_tolerances, rack_standard


def gear_teeth(pair: GearPair, index: int, start: float, width: float, mate: str = "") -> InvoluteTeeth:
    """Those of the pinion (0) or the wheel (1), at their greatest thickness. `mate` is the other's part id."""
    teeth = _teeth(pair, index, start, width)
    tolerance = centre_distance_tolerance(max(pair.spec.cut.grades), pair.centre_distance)
    rows: list[DataRow] = [("Mating part", "", Verbatim(mate))] if mate else []
    rows += [
        ("Teeth of the mate", "z", number(pair.gears[1 - index].teeth)),
        (
            "Centre distance",
            "a",
            centre_distance(pair.centre_distance, tolerance, pair.backlash, pair.working_angle, pair.spec.cut.internal),
        ),
        ("Normal backlash", "jbn", number(pair.backlash)),
    ]
    return replace(teeth, data=(*teeth.data, *rows))


def lone_teeth(pair: CutGears, start: float, width: float) -> InvoluteTeeth:
    """The pinion's, where its wheel only stands in for a rack or for a gear that is not ours."""
    return _teeth(pair, 0, start, width)


def single_teeth(cut: CutGears, mate: tuple[int, float] | None) -> InvoluteTeeth:
    """Those of a gear that is made alone. `mate` has the teeth of its mate and the centre distance, if known."""
    teeth = _teeth(cut, 0, 0.0, cut.face_width)
    if mate is None:
        return teeth
    rows = ("Teeth of the mate", "z", number(mate[0])), ("Centre distance", "a", number(mate[1]))
    return replace(teeth, data=(*teeth.data, *rows))


def _teeth(cut: CutGears, index: int, start: float, width: float) -> InvoluteTeeth:
    gear, section = cut.gears[index], cut.section
    measures = measure_gear(cut, index, Sheet())
    from_tips = not (measures.span.usable or measures.over_balls.usable)
    tips = tip_fit(gear.tip_diameter, measures.thickness_tolerance, math.tan(section.pressure_angle))
    teeth = InvoluteTeeth(
        module=section.module,
        teeth=gear.teeth,
        pressure_angle=section.pressure_angle,
        helix=cut.helices[index],
        shift=gear.generating_shift,
        tip_diameter=gear.tip_diameter,
        start=start,
        width=width,
        dedendum=gear.rack.dedendum,
        root_radius=gear.rack.root_radius,
        internal=gear.sign < 0,
        data=(*_table(cut, index), *_thickness(measures, gear.sign < 0)),
        shaper=gear.shaper,
        tip_fit=tips if from_tips else "h9" if section.module < 2 else "h11",
    )
    if gear.undercut or teeth.internal:
        refuse_unless_it_can_be_cut(teeth, f"{cut.name}.profile_shift")
    return teeth


def _table(cut: CutGears, index: int) -> list[DataRow]:
    gear, section, grade = cut.gears[index], cut.section, cut.spec.cut.grades[index]
    tolerances = flank_tolerances(grade, section.module, gear.reference_diameter, cut.face_width)
    rows: list[DataRow] = [
        ("Normal module", "mn", number(section.module, 4)),
        *pitch_rows(section.module),
        ("Teeth" if gear.sign > 0 else "Internal teeth", "z", number(gear.teeth)),
        ("Pressure angle", "αn", angle(section.pressure_angle)),
        *_tool(gear, section.pressure_angle),
        ("Helix angle", "β", angle(section.helix)),
    ]
    if section.helix:
        rows.append(("Hand", "", hand(cut.helices[index] > 0)))
    return [
        *rows,
        ("Profile shift", "x", number(gear.shift, 4)),
        ("Reference diameter", "d", number(gear.reference_diameter)),
        ("Tooth depth", "h", number(abs(gear.tip_diameter - gear.root_diameter) / 2)),
        ("Root diameter", "df", number(gear.root_diameter)),
        ("Roughness of the flanks", "Ra", number(flank_finish(grade))),
        ("Accuracy grade", "", Verbatim(f"{grade} ISO 1328-1")),
        ("Single pitch tolerance", "fpT", microns(tolerances.pitch)),
        ("Total pitch tolerance", "FpT", microns(tolerances.total_pitch)),
        ("Total profile tolerance", "FαT", microns(tolerances.profile)),
        ("Total helix tolerance", "FβT", microns(tolerances.helix)),
        ("Run-out tolerance", "FrT", microns(tolerances.run_out)),
    ]


def _tool(gear: Gear, pressure_angle: float) -> list[DataRow]:
    """A rack has a standard's name only where it has that standard's pressure angle too."""
    rack = gear.rack
    if standard := rack_standard(rack, pressure_angle):
        rows: list[DataRow] = [("Basic rack", "", Verbatim(standard))]
    else:
        proportions = " / ".join(number(each) for each in (rack.addendum, rack.dedendum, rack.root_radius))
        rows = [("Basic rack, in modules", "ha/hf/ρf", Verbatim(proportions))]
    if gear.shaper:
        rows += [
            ("Teeth of the shaper cutter", "z0", number(gear.shaper.teeth)),
            ("Tip radius of the cutter", "ρa0", number(gear.shaper.rounding, 2)),
        ]
    return rows


def _thickness(measures: Measures, internal: bool) -> list[DataRow]:
    """The size that is easiest to measure on this gear."""
    if measures.span.usable:
        name: str = phrase("Span over {count} teeth", count=measures.span_teeth)
        return [(name, "Wk", between(measures.span.thickest, measures.span.thinnest))]
    if measures.over_balls.usable:
        limits = between(measures.over_balls.thickest, measures.over_balls.thinnest)
        name = "Size between balls" if internal else "Size over balls"
        return [("Ball diameter", "DM", number(measures.ball_diameter)), (name, "MdK", limits)]
    return [
        ("Chordal thickness", "sc", between(measures.chord.thickest, measures.chord.thinnest)),
        ("Chordal height", "hc", number(measures.chord_height)),
    ]
