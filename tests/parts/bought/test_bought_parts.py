"""Bought parts build, and sit in the holes and grooves that come with them."""

import pytest

from generators.calc.sheet import Sheet
from generators.design import Design
from generators.parts.bought import fittings, screws, seals, springs
from generators.parts.bought.bearings import bearing_part
from generators.parts.bought.keys import Key
from generators.parts.bought.retainers import Circlip, lock_nut, lock_washer, tab_slot
from generators.parts.bought.shapes import ring
from generators.parts.built import rectangle
from generators.parts.holes import BoltCircle, Holes, Spots, evenly
from generators.parts.part import Part
from generators.parts.seats import grinding_relief
from generators.parts.space import Frame, Vector
from generators.parts.turned import Step, stepped
from generators.report.parts_list import bom_csv
from generators.solids.clash import assembly_faults
from generators.standards import fasteners
from generators.standards.bearings import bearing, bearings
from generators.standards.materials import ALUMINIUM, C45, GREY_IRON_250
from generators.standards.seals import LIP_SEALS, lip_seal_size
from generators.subassemblies.builder import AssemblyBuilder
from tests.solids.samples import solid_of

TILTED = Frame.along(Vector(5, -7, 11), Vector(1, 2, 3))


def faults(builder):
    return assembly_faults(builder.finish(Sheet()))


@pytest.mark.parametrize(
    "part",
    [
        screws.set_screw(6, 9),
        springs.compression_spring(1, 8, 25, 18.5, 8),
        fittings.eye_bolt(1).part,
        fittings.eye_bolt(4000).part,
        lock_nut(fasteners.lock_nut_size(10)),
        lock_nut(fasteners.lock_nut_size(300, light=True)),
    ],
    ids=lambda part: part.id,
)
def test_part_is_one_valid_solid_no_heavier_than_twice_its_envelope(part):
    solid = solid_of(part)
    assert solid.isValid() and len(solid.Solids()) == 1
    assert 0.2 < part.mass / (solid.Volume() * part.material.density) < 2


def test_every_bearing_and_lip_seal_has_its_catalogue_envelope():
    for size, part in [(row, bearing_part(row)) for row in bearings()] + [(r, seals.lip_seal(r)) for r in LIP_SEALS]:
        radii = [edge.start[0] for edge in part.body.edges()]
        assert 2 * max(radii) == size.outside and part.body.span == (0, size.width)
        assert 2 * min(radii) == (size.shaft if size in LIP_SEALS else size.bore)


@pytest.mark.parametrize(("material", "diameters"), [(C45, 1), (GREY_IRON_250, 1.25), (ALUMINIUM, 2)])
def test_screw_engages_enough_thread_and_never_bottoms(material, diameters):
    for size in (row.size for row in fasteners.CAP_SCREWS):
        for clamped in (2, 7.5, 20, 63):
            joint = screws.screw_joint(size, clamped, material)
            engaged = joint.seat + joint.part.body.span[1] - clamped
            assert diameters * size <= engaged < joint.base_hole.thread_depth < joint.base_hole.depth < joint.reach


def test_screw_ends_within_a_base_that_is_tapped_through():
    joint = screws.screw_joint(8, 12, ALUMINIUM, counterbored=False, through=10)
    assert joint.part.designation == "ISO 4762 - M8×20 - 8.8" and joint.proud == 8


def test_screws_of_one_designation_are_one_part():
    assert screws.screw_joint(8, 18, C45).part == screws.screw_joint(8, 11, C45, counterbored=False).part


def test_screws_dowels_and_fittings_sit_in_a_covered_block():
    builder = AssemblyBuilder()
    joints = [(screws.screw_joint(8, 15, GREY_IRON_250), 0.0), (screws.dowel_joint(8, 15), 1.0)]
    cover_holes, block_holes = [], []
    for joint, angle in joints:
        pattern = BoltCircle(140, evenly(2, angle), 15, -1)
        cover_holes.append(Holes("Hole", joint.clamped_hole, pattern))
        block_holes.append(Holes("Hole", joint.base_hole, BoltCircle(140, pattern.angles, 0, -1)))
        builder.place_each(joint.part, joint.frames(pattern, TILTED))
    underneath = fittings.plug("G1/4"), fittings.sight_glass("G1/2", 40), fittings.filler("G3/8", 40)
    for index, fitting in enumerate((*underneath, fittings.eye_bolt(200))):
        pattern = Spots(((-60 + 40 * index, -20),), -40, 1)
        block_holes.append(Holes("Hole", fitting.hole, pattern))
        builder.place_each(fitting.part, [TILTED.carry(each) for each in fitting.frames(pattern)])
    builder.place(Part("cover", "Cover", C45, ring(0, 170, 0, 15), tuple(cover_holes)), TILTED)
    builder.place(Part("block", "Block", GREY_IRON_250, ring(0, 170, -40, 0), tuple(block_holes)), TILTED)
    assert faults(builder) == []


def test_bearing_nut_key_circlips_and_seals_sit_on_a_shaft():
    builder, taper, nut = AssemblyBuilder(), bearing("30208"), fasteners.lock_nut_size(40)
    key, clip, bore_clip, o_ring = Key(45, 36), Circlip(45), Circlip(60, in_bore=True), seals.radial_seal(50)
    steps = [Step(40, 35, end=grinding_relief(40)), Step(50, 30), Step(45, 70)]
    body = stepped(steps, grooves=[o_ring.groove(42), clip.groove(110)])
    builder.place(Part("shaft", "Shaft", C45, body, (key.shaft_keyway(70, 1.0), tab_slot(nut, 1, 14))), TILTED)
    hub = stepped([Step(80, 60)], [Step(45, 45), Step(60, 15)], 65, grooves=[bore_clip.groove(120, -1)])
    builder.place(Part("hub", "Hub", C45, hub, (key.hub_keyway(65, 45, 1.0),)), TILTED)
    builder.place(key.part, key.frame(TILTED, 70, 1.0))
    builder.place(clip.part, clip.frame(TILTED, 110))
    builder.place(bore_clip.part, bore_clip.frame(TILTED, 120, -1))
    builder.place(o_ring.part, TILTED.advanced(42))
    builder.place(seals.lip_seal(lip_seal_size(50)), TILTED.advanced(50))
    builder.place(bearing_part(taper), TILTED.advanced(35).flipped())
    clamped = TILTED.advanced(35 - taper.cone_width).flipped()
    builder.place(lock_washer(nut), clamped)
    builder.place(lock_nut(nut), clamped.advanced(nut.washer_thickness))
    assert faults(builder) == []


@pytest.mark.parametrize(("language", "material"), [("en", "Compressed fibre sheet"), ("zh", "压缩纤维板")])
def test_a_gasket_is_listed_as_fibre_sheet(language, material):
    gasket = seals.gasket("lid", rectangle((0, 100), (0, 80)), rectangle((10, 90), (10, 70)))
    listed = bom_csv(Design("Test", Sheet().close(), loose_parts=(gasket,)), language).decode("utf-8-sig")
    assert material in listed and "NBR" not in listed
