"""`--from`: what a revision keeps, and what it tells the shop."""

import json
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

from generators.api import InputError, example, size
from generators.cli import gen
from generators.revision.issue import next_revision

TABLE = Path(__file__).parents[2] / "designs" / "rotary-table-320.toml"
PAIR = {"pair": {"ratio": 3}, "duty": {"torque": 120, "speed": 1450, "life": 20_000}}
DRIVE = ("worm", "wheel-rim", "pinion", "gear")


def package(run, folder, only=("results",)):
    run.write(folder, only)
    return folder


def made(run):
    return {part["id"]: part for part in run.results()["parts"] if part["kind"] == "made"}


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    run = size("rotary-table", TABLE)
    return run, package(run, tmp_path_factory.mktemp("table"))


def test_a_rise_in_torque_within_the_margins_changes_no_part_and_the_cut_follows_it(table):
    first, folder = table
    torque = 1.01 * first.values["duty.torque"].value
    second = size("rotary-table", TABLE, {"duty.torque": torque}, earlier=folder)
    assert second.ok and second.design.parts == first.design.parts
    assert {(part["revision"], part["changed"]) for part in made(second).values()} == {("A", False)}
    assert second.values["cutting.torque"].value == pytest.approx(1.01 * first.values["cutting.torque"].value)
    assert second.values["worm.module"].origin == "chosen" and second.warnings == first.warnings


def test_the_earlier_resolved_file_may_be_the_one_that_is_edited(table, tmp_path):
    first, folder = table
    (tmp_path / "edited.toml").write_text(first.resolved, "utf-8")
    torque = 1.01 * first.values["duty.torque"].value
    second = size("rotary-table", tmp_path / "edited.toml", {"duty.torque": torque}, earlier=folder)
    assert second.values["cutting.torque"].value == pytest.approx(1.01 * first.values["cutting.torque"].value)
    assert second.design.parts == first.design.parts


def test_a_cut_that_only_the_clamp_cannot_hold_changes_the_clamp_and_leaves_the_drive_alone(table):
    first, folder = table
    heavier = 1.15 * first.values["clamp.holding_torque"].value / first.values["clamp.safety"].value / 1000
    second = size("rotary-table", TABLE, {"cutting.torque": heavier}, earlier=folder)
    changed = {id for id, part in made(second).items() if part["changed"]}
    assert second.ok and second.values["clamp.holding_torque"].value > first.values["clamp.holding_torque"].value
    assert [id for id in changed if id.startswith(DRIVE)] == []
    for id in ("worm.module", "worm.teeth", "worm.diameter", "motor.torque"):
        assert second.values[id].value == first.values[id].value


def test_an_unchanged_part_keeps_its_bytes_and_a_changed_one_gets_the_next_letter(tmp_path):
    pair = {"name": "first", "pair": {"module": 2, "teeth": [20, 40], "face_width": 20}, "wheel": {"bore": 20}}
    outputs = ("solids", "drawings")
    first = package(size("gear-pair", pair, {"drawing.date": "2031-01-05"}), tmp_path / "a", outputs)
    bored = {"name": "second", "wheel.bore": 25, "drawing.date": "2031-06-01"}
    second = package(size("gear-pair", pair, bored, earlier=first), tmp_path / "b", outputs)
    for name in ("parts/pinion.step", "drawings/pinion.dxf"):
        assert (first / name).read_bytes() == (second / name).read_bytes()
    sheet = (second / "drawings/wheel.dxf").read_text("utf-8")
    assert "first-02" in sheet and "Sizes changed" in sheet and "2031-06-01" in sheet
    note = (second / "change-note.txt").read_text("utf-8-sig")
    assert "first-02" in note.partition("To make")[2] and "first-01" not in note

    third = made(size("gear-pair", pair, {"name": "third", "wheel.bore": 28}, earlier=second))
    assert (third["pinion"]["revision"], third["pinion"]["title_block"]["date"]) == ("A", "2031-01-05")
    assert [line["letter"] for line in third["wheel"]["title_block"]["changes"]] == ["B", "C"]


def test_choices_last_through_several_revisions_and_give_way_when_they_fail(tmp_path):
    first = size("gear-pair", PAIR)
    folder = package(first, tmp_path / "a")
    for name, torque in (("b", 60), ("c", 30)):
        lighter = size("gear-pair", PAIR, {"duty.torque": torque}, earlier=folder)
        assert lighter.design.parts == first.design.parts
        folder = package(lighter, tmp_path / name)
    assert size("gear-pair", PAIR, {"duty.torque": 30}).design.parts != first.design.parts
    heavier = size("gear-pair", PAIR, {"duty.torque": 900}, earlier=folder)
    assert heavier.ok and heavier.imprint.revision == "D" and set(heavier.design.reissue.remake) == {"pinion", "wheel"}


def test_what_the_user_pins_is_never_let_go(tmp_path):
    folder = package(size("gear-pair", PAIR), tmp_path)
    pinned = {"duty.torque": 2000, "pair.module": 1, "pair.teeth": [20, 60], "pair.face_width": 20}
    run = size("gear-pair", PAIR, pinned, earlier=folder)
    assert not run.ok and run.values["pair.module"].value == 1


def test_the_command_writes_beside_the_earlier_package_and_not_over_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("p.toml").write_text("[pair]\nratio = 3\n[duty]\ntorque = 120\nspeed = 1450\nlife = 20000")
    quick = ["gear-pair", "p.toml", "--only", "results"]
    CliRunner().invoke(gen, quick)
    outcome = CliRunner().invoke(gen, [*quick, "--from", "output/p", "--set", "duty.torque=100"])
    assert outcome.exit_code == 0 and "duty.torque  120 N·m  100 N·m" in outcome.stdout
    assert sorted(folder.name for folder in Path("output").iterdir()) == ["p", "p-B"]


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        ({"generator": "shaft"}, 'a package of "shaft"'),
        ({"parts": [{"id": 1}]}, "is damaged"),
        ({"format": 9}, "no package"),
    ],
)
def test_a_folder_that_is_no_earlier_issue_is_refused(tmp_path, damage, words):
    (tmp_path / "results.json").write_text(json.dumps(size("gear-pair", PAIR).results() | damage))
    with pytest.raises(InputError, match=words):
        size("gear-pair", PAIR, earlier=tmp_path)


@pytest.mark.parametrize(
    ("letter", "following"),
    [("A", "B"), ("H", "J"), ("Z", "AA"), ("AZ", "BA"), ("c", "d"), ("09", "10"), ("Rev 1", "Rev 2"), ("-", "A")],
)
def test_the_next_revision(letter, following):
    assert next_revision(letter) == following


def test_a_wheel_that_is_remade_does_not_keep_its_hub_length_at_the_price_of_its_bore(tmp_path):
    tables, heavier = tomllib.loads(example("gear-pair")), {"duty.torque": 900}
    revised = size("gear-pair", tables, heavier, earlier=package(size("gear-pair", tables), tmp_path))
    assert revised.ok
    assert revised.values["wheel.bore"].value == size("gear-pair", tables, heavier).values["wheel.bore"].value
