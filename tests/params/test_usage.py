"""Keys with no effect, stale loads, and the remedies that a user is offered."""

import pytest

from generators.calc.records import CheckKind
from generators.calc.remedies import advise, change, decrease, increase
from generators.design import Design
from generators.machines import Generator
from generators.params.cures import NO_REMEDY
from generators.params.reading import load, read_with_catalogue
from generators.params.resolved import resolved_file
from generators.params.schema import FORCE, LENGTH, NUMBER, Params, Section, key
from generators.sizing import size_design


class Load(Section):
    weight: float = key("Weight", FORCE, 1, 1000, default=100)
    pull: float | None = key("Pull; left out, twice the weight", FORCE, 1, 9000, default=None)


class Rod(Section):
    hollow: bool = key("A tube", default=False)
    bore: float = key("Of a tube", LENGTH, 1, 9, default=2)
    diameter: float | None = key("Diameter", LENGTH, 1, 20, default=None)
    slenderness: float = key("Steers the choice of the diameter", NUMBER, 1, 50, default=20)
    paint: float = key("Read, and said to be unused", NUMBER, 0, 1, default=0)


class Hanger(Params):
    load: Load = Load()
    rod: tuple[Rod, ...] = (Rod(),)


REMEDIES = (
    decrease("load.weight"),
    increase("gear.module"),
    advise("Raise gear.face_width."),
    decrease("rod_1.bore"),
    change("rod_1.hollow", to="false"),
    increase("rod_1.diameter"),
)


def hang(params, sheet, remedies=REMEDIES):
    pull = sheet.choose("load.pull", params.load.pull or 2 * params.load.weight, "N")
    for number, given in enumerate(params.rod, 1):
        rod = given.model_copy()
        diameter = sheet.choose(f"rod_{number}.diameter", rod.diameter or pull / rod.slenderness, "mm")
        area = diameter**2 - (rod.bore**2 if rod.hollow else 0)
        sheet.check(f"rod_{number}.stress", pull / area, "<=", 3, "MPa", remedies, CheckKind.STRENGTH)
        if rod.paint:
            sheet.unused(f"rod_{number}.paint", "Rods are left bare.")
    sheet.solved("load.carried", params.load.weight, "N", "")
    return Design("Hanger", sheet.close())


def sized(source, design=hang, **settings):
    reading = read_with_catalogue(Hanger, load(source), {k.replace("__", "."): v for k, v in settings.items()})
    return size_design(Generator("", Hanger, design), reading)


def test_a_key_that_is_never_read_is_named_and_kept_off_the_sheet():
    calculation = sized({"rod": [{"hollow": True, "bore": 3}, {"bore": 4, "paint": 1}]}).design.calculation
    assert calculation.input_warnings == (
        "rod_2.bore has no effect on this design, and was ignored.",
        "rod_2.paint has no effect on this design, and was ignored. Rods are left bare.",
    )
    printed = [value.id for value in calculation.parameters]
    assert "rod_1.bore" in printed and "rod_2.bore" not in printed and "rod_2.bore" not in calculation.values


def test_an_unused_default_leaves_the_sheet_quietly_and_keeps_its_id():
    calculation = sized({"rod": [{"bore": 2}]}).design.calculation
    assert calculation.input_warnings == () and calculation.values["rod_1.bore"].value == 2
    assert "rod_1.bore" not in [value.id for value in calculation.parameters]


def test_a_key_that_is_read_and_then_thrown_away_is_found_by_trying_it():
    def wasteful(params, sheet):
        bore = params.rod[0].bore
        sheet.solved("rod.bored_through", bore > 8 and params.rod[0].hollow, "", "")
        return hang(params, sheet)

    reading = read_with_catalogue(Hanger, load({"rod": [{"bore": 4.5, "slenderness": 16}]}), {})
    calculation = size_design(Generator("", Hanger, wasteful), reading, thorough=True).design.calculation
    assert calculation.input_warnings == ("rod_1.bore has no effect on this design, and was ignored.",)
    assert "rod_1.bore" not in calculation.values


def test_a_key_that_acts_without_being_read_is_not_blamed():
    def by_comparison(params, sheet):
        sheet.solved("rod.plain", params.rod == (Rod(),), "", "")
        return Design("Hanger", sheet.close())

    assert sized({"rod": [{"bore": 3}]}, by_comparison).design.calculation.input_warnings == ()


@pytest.fixture
def resolved(tmp_path):
    first = sized({"rod": [{"slenderness": 16}]})
    (tmp_path / "r.toml").write_text(resolved_file("hanger", first.params, first.design.calculation.values), "utf-8")
    return tmp_path / "r.toml"


def test_a_resolved_file_does_not_warn_about_what_steered_its_choices(resolved):
    assert sized(resolved).design.calculation.input_warnings == ()


def test_a_derived_load_that_a_resolved_file_pins_does_not_go_stale_without_a_word(resolved):
    (warning,) = sized(resolved, load__weight=150).design.calculation.input_warnings
    assert warning.startswith("load.pull is pinned at 200 N, but the other inputs now give 300 N")
    assert sized(resolved, load__pull=250).design.calculation.input_warnings == ()


@pytest.mark.parametrize(
    ("rod", "weight", "offered"),
    [
        ({"slenderness": 50}, 100, ["load.weight", "rod_1.diameter"]),
        ({"diameter": 5, "hollow": True}, 100, ["rod_1.diameter", "load.weight", "rod_1.bore", "rod_1.hollow"]),
        ({"diameter": 20, "hollow": True, "bore": 1}, 1000, ["load.weight", "rod_1.hollow"]),
    ],
)
def test_only_remedies_that_can_be_followed_are_offered_and_a_pinned_size_comes_first(rod, weight, offered):
    (check,) = sized({"rod": [rod], "load": {"weight": weight}}).design.calculation.checks
    assert not check.passed and [remedy.key for remedy in check.remedies] == offered


def test_a_check_whose_keys_are_all_spent_says_so():
    def cure(remedy):
        source = {"rod": [{"diameter": 20}], "load": {"weight": 1000}}
        return sized(source, lambda params, sheet: hang(params, sheet, remedy)).design.calculation.checks[0].cure

    assert cure(increase("rod_1.diameter")).startswith("rod_1.diameter can go no further")
    assert cure(increase("gear.module")) == NO_REMEDY.text
