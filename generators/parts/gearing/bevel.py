"""The teeth of a bevel gear, with the data table of its drawing."""

import math

from generators.elements.bevels.measuring import Chord
from generators.elements.bevels.mesh import BevelMesh
from generators.language import Verbatim
from generators.parts.gearing.rows import (
    UNVERIFIED,
    angle,
    angle_in_minutes,
    between,
    hand,
    microns,
    number,
    pitch_rows,
    unverified,
)
from generators.parts.teeth import BevelTeeth, DataRow
from generators.standards.bevel_tables import bevel_tolerances
from generators.standards.gear_tables import flank_finish


def bevel_teeth(
    mesh: BevelMesh, index: int, apex: float, crowning: float = 0.0, data: tuple[DataRow, ...] = ()
) -> BevelTeeth:
    """Those of the pinion (0) or the wheel (1), at their greatest thickness. `apex` is the mounting distance."""
    pair, gear = mesh.pair, mesh.pair.gears[index]
    return BevelTeeth(
        teeth=gear.teeth,
        pitch_angle=gear.pitch_angle,
        cone_distance=pair.cones.outer_distance,
        width=pair.cones.face_width,
        apex=apex,
        addendum=gear.addendum,
        dedendum=gear.dedendum,
        face_angle=gear.face_angle,
        root_angle=gear.root_angle,
        pressure_angle=pair.spec.pressure_angle,
        thickness=gear.mean_thickness,
        root_radius=mesh.edge_radii[index],
        spiral=pair.spec.spiral_angle,
        cutter_radius=pair.line.cutter_radius,
        right_hand=pair.spec.right_hand != bool(index),
        crowning=crowning,
        data=data,
    )


def bevel_table(
    mesh: BevelMesh, index: int, chords: tuple[Chord, Chord], crowning: float, grade: int, mate: str, apex: float
) -> tuple[DataRow, ...]:
    """What ISO 1341 has the buyer tell the maker. `mate` is the other's part id, `apex` the mounting distance."""
    pair, spec, gear, chord = mesh.pair, mesh.pair.spec, mesh.pair.gears[index], chords[index]
    tolerances = bevel_tolerances(grade, pair.cones.mean_module, gear.mean_diameter)
    rows: list[DataRow] = [
        ("Outer transverse module", "met", number(spec.module, 4)),
        *pitch_rows(spec.module),
        ("Teeth", "z", number(gear.teeth)),
        ("Pressure angle", "αn", angle(spec.pressure_angle)),
        ("Mean spiral angle", "βm", angle(spec.spiral_angle)),
    ]
    if cutter := pair.line.cutter_radius:
        rows += [("Hand", "", hand(spec.right_hand != bool(index))), ("Cutter diameter", "dc", number(2 * cutter))]
    rows += [
        ("Reference diameter", "de", number(gear.reference_diameter)),
        ("Outer cone distance", "Re", number(pair.cones.outer_distance)),
        ("Face width", "b", number(pair.cones.face_width)),
        ("Mounting distance", "A", number(apex)),
        ("Pitch angle", "δ", angle_in_minutes(gear.pitch_angle)),
        ("Face angle", "δa", angle_in_minutes(gear.face_angle)),
        ("Root angle", "δf", angle_in_minutes(gear.root_angle)),
        ("Outer addendum", "hae", number(gear.addendum)),
        ("Outer tooth depth", "he", number(gear.addendum + gear.dedendum)),
        ("Edge radius of the tool", "ρa0", number(mesh.edge_radii[index])),
    ]
    if crowning:
        rows.append(("Crowning of each flank", "Cβ", number(crowning)))
    thickness = between(chord.thickness, chord.thickness - chord.tolerance)
    if chord.at_heel:
        rows += [("Outer chordal thickness", "sec", thickness), ("Outer chordal height", "haec", number(chord.height))]
    else:
        rows += [("Mean chordal thickness", "smnc", thickness), ("Mean chordal height", "hamc", number(chord.height))]
    play = sum(each.tolerance for each in chords) * math.cos(spec.pressure_angle)
    return (
        *rows,
        ("Roughness of the flanks", "Ra", number(flank_finish(grade))),
        ("Accuracy grade", "", Verbatim(f"{grade} ISO 17485")),
        ("Single pitch tolerance", "fptT", unverified(microns(tolerances.pitch))),
        ("Total pitch tolerance", "FpT", unverified(microns(tolerances.total_pitch))),
        ("Run-out tolerance", "FrT", unverified(microns(tolerances.run_out))),
        ("Mating part", "", Verbatim(mate)),
        ("Teeth of the mate", "z", number(pair.gears[1 - index].teeth)),
        ("Shaft angle", "Σ", angle(spec.shaft_angle)),
        ("Outer normal backlash", "jen", between(pair.backlash, pair.backlash + play)),
        UNVERIFIED,
    )
