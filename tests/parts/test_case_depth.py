"""A drawing gives the heat treater the depth of a hard case in mm."""

import tomllib
from pathlib import Path

import pytest

from generators.api import example, size
from generators.language import translate
from generators.machines import load_generator
from generators.params.outline import all_keys
from generators.standards.gear_materials import GEAR_STEELS

DESIGNS = Path(__file__).parents[2] / "designs"


@pytest.mark.parametrize(
    ("module", "depth"), [(1, "0.15 to 0.25"), (3, "0.45 to 0.75"), (8, "1.2 to 2"), (20, "3 to 5")]
)
def test_the_case_is_15_to_25_per_cent_of_the_module(module, depth):
    assert f"carburized {depth} mm deep" in GEAR_STEELS["20MnCr5 carburized"].treatment_for(module)


def test_a_bevel_gear_takes_its_mean_normal_module():
    # 11/47 teeth, outer module 5, 35 wide, 35°: 5 · (1 − 17.5 / 120.675) · cos 35° = 3.502
    parts = size("bevel-pair", DESIGNS / "bevel-pair-spiral-axle.toml").design.parts
    assert ["0.55 to 0.9 mm" in part.treatment for part in parts if part.made] == [True, True]


def test_a_worm_takes_its_axial_module_and_the_depth_survives_translation():
    change = {"worm.module": 5, "worm.material": "20MnCr5 carburized"}
    parts = size("worm-pair", tomllib.loads(example("worm-pair")), change).design.parts
    (worm,) = (part for part in parts if part.id == "worm")
    assert "层深 0.75～1.2 mm" in translate(worm.treatment, "zh")


@pytest.mark.parametrize("generator", ["rotary-table", "spindle-box", "gear-pair", "reversing-gear"])
def test_no_choice_of_steel_leaves_a_depth_unfilled(generator):
    source, treatments = tomllib.loads(example(generator)), set()
    for steel in "20MnCr5 carburized", "41Cr4 induction hardened", "31CrMoV9 nitrided":
        change = {id: steel for id, field in all_keys(load_generator(generator).params) if steel in field.words}
        treatments |= {part.treatment for part in size(generator, source, change).design.parts}
    assert any(" mm deep" in each for each in treatments)
    assert [each for each in treatments if "{" in each or "module" in each] == []


def test_a_replacement_gear_takes_the_handbooks_depth():
    # 0.2 to 0.26 of module 4
    parts = size("retrofit", DESIGNS / "retrofit-lathe.toml").design.parts
    (gear,) = (part for part in parts if part.id == "gear-8-driver")
    assert "hardened 0.8 to 1 mm deep" in gear.treatment
