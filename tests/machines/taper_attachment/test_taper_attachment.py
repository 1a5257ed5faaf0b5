"""The bar's settings, and the attachment in motion."""

import itertools
import math
from pathlib import Path

import pytest
from pytest import approx

from generators.api import InputError, size
from generators.calc.figures import Table
from generators.calc.sheet import Sheet
from generators.machines.taper_attachment import sizing
from generators.machines.taper_attachment.layout import lay_out
from generators.machines.taper_attachment.params import TaperParams
from generators.params.reading import load, read_params
from generators.solids.clash import assembly_faults
from generators.solids.function import fitting_faults, oil_faults

DESIGNS = sorted((Path(__file__).parents[3] / "designs").glob("taper-attachment-*.toml"))
C630 = {"taper": {"length": 500, "angle": 20}}


def test_setting_for_a_taper_of_1_in_20():
    run = size("taper-attachment", C630 | {"work": {"large_diameter": 80, "small_diameter": 60, "length": 400}})
    angle, across, along = (run.values[f"work.{id}"].value for id in ("bar_angle", "cross_travel", "slider_travel"))
    assert (math.degrees(angle), across, along) == approx((1.4321, 10, 400.125), rel=1e-4)
    assert run.ok


def test_travel_at_the_handbooks_limits():
    values = size("taper-attachment", C630).values
    angle, across, along = (values[id].value for id in ("bar.angle", "slide.cross_travel", "slider.travel"))
    assert (math.degrees(angle), across, along) == approx((10, 88.1635, 507.713), rel=1e-4)


@pytest.mark.parametrize(("work", "check"), [((200, 60, 300), "work.angle"), ((80, 60, 600), "work.reach")])
def test_a_taper_beyond_the_attachment_fails_its_check(work, check):
    keys = dict(zip(("large_diameter", "small_diameter", "length"), work, strict=True))
    assert [each.id for each in size("taper-attachment", C630 | {"work": keys}).checks if not each.passed] == [check]


def test_morse_settings_agree_with_the_tapers_per_foot():
    sections = size("taper-attachment", {"taper": {"length": 200, "angle": 1}}).design.calculation.sections
    (settings,) = [section for section in sections if section.title == "Settings of the bar"]
    (table,) = [entry for entry in settings.entries if isinstance(entry, Table)]
    inches_per_foot = 0.62460, 0.59858, 0.59941, 0.60235, 0.62326, 0.63151, 0.62565
    assert [row[-1] for row in table.rows[:8]] == approx(
        [100 * each / 24 for each in inches_per_foot] + [2.5], abs=2e-4
    )


@pytest.mark.parametrize(("diameter", "pitch", "minor"), [(28, 5, 22.5), (30, 6, 23), (40, 7, 32)])
def test_the_cross_screw_is_rated_on_the_minor_diameter_of_iso_2904(diameter, pitch, minor):
    lathe = {"screw_diameter": diameter, "screw_pitch": pitch, "pinion_teeth": 24, "bush_bore": 80}
    values = size("taper-attachment", C630 | {"lathe": lathe}).values
    assert values["screw.buckling_load"].inputs["d_3"] == minor


def test_the_lathes_sizes_are_marked_until_they_are_given():
    values = size("taper-attachment", C630 | {"lathe": {"pad_drop": 270}}).values
    assert "to be measured" in values["lathe.carriage_depth"].source and not values["lathe.carriage_depth"].verified
    assert values["lathe.pad_drop"].verified


@pytest.mark.parametrize("key", ["pad_drop", "bush_bore", "pinion_teeth"])
def test_a_lathe_that_leaves_no_room_is_refused(key):
    with pytest.raises(InputError, match=f"lathe.{key}"):
        size("taper-attachment", C630 | {"lathe": {key: {"pad_drop": 200, "bush_bore": 50, "pinion_teeth": 14}[key]}})


def test_the_shortest_attachment_has_room_for_its_locating_blocks():
    instances = size("taper-attachment", {"taper": {"length": 50, "angle": 40}}).design.assembly.instances
    places = sorted(each.frame.origin.x for each in instances if each.part.id == "locating-block")
    assert min(b - a for a, b in itertools.pairwise(places)) > 50


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_nothing_clashes_or_comes_adrift_at_the_ends_of_travel_and_swivel(file):
    sizes = sizing.size(read_params(TaperParams, load(file), {}), Sheet())
    for swivel, end in itertools.product((1, -1), repeat=2):
        assembly = lay_out(sizes, Sheet(), swivel * sizes.swivel, end * sizes.travel / 2)
        assert assembly_faults(assembly, teeth=True) == []


def test_the_clamps_grow_with_the_cut_and_a_pinned_one_that_slips_fails():
    heavy = C630 | {"cutting": {"passive_force": 4500, "deflection": 0.3}}
    run = size("taper-attachment", heavy)
    # 4500 + 0.15 × 6200 = 5430 N. Two M16 at 47 kN hold 9400 N by friction, and two M12 only 5060.
    assert run.ok and run.values["clamps.link_screw"].value == 16
    pinned = size("taper-attachment", heavy, {"clamps.link_screw": 12})
    assert [each.id for each in pinned.checks if not each.passed] == ["link_screws.slip"]


def test_both_thrust_bearings_and_both_circlips_are_in_chains():
    assembly = size("taper-attachment", C630).design.assembly
    linked = {link.instance for chain in assembly.chains for link in chain.links}
    stacked = {each.name for each in assembly.instances if "bearing" in each.name or "circlip" in each.name}
    assert len(stacked) == 4 and stacked <= linked


def test_it_goes_together_in_its_order_and_grease_reaches_the_sleeve():
    assembly = size("taper-attachment", DESIGNS[-1]).design.assembly
    assert [*fitting_faults(assembly, teeth=True), *oil_faults(assembly)] == []
