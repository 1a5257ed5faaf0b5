import csv
import zipfile
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from generators.api import InputError, Variant, size, sweep, write_sweep
from generators.cli import gen
from generators.study.envelope import envelope
from generators.study.sweep import parse_axes, with_best_marked

PAIR = {"pair": {"module": 2, "teeth": [20, 40], "face_width": 20}}


@pytest.mark.parametrize(
    ("axis", "values"),
    [
        ("pair.module=1:1.3:0.1", [1, 1.1, 1.2, 1.3]),
        ("Pair.Module = 1 cm : 5 mm : -2,5 mm", [10, 7.5, 5]),
        ("pair.module=2, 2.5,3 mm", [2, 2.5, "3 mm"]),
        ("pair.module=1,5;2", ["1,5", 2]),
        ("pair.teeth=[20,40],[21,43]", [[20, 40], [21, 43]]),
    ],
)
def test_lists_and_ranges_are_read(axis, values):
    assert list(parse_axes("gear-pair", [axis]).values()) == [values]


@pytest.mark.parametrize(
    "axis", ["pair.modul=1", "pair=1", "pair.module=", "pair.module=1:2:0", "pair.module=1:2:1e-9"]
)
def test_an_axis_that_makes_no_sense_is_refused(axis):
    with pytest.raises(InputError):
        parse_axes("gear-pair", [axis])


def test_a_fault_of_the_file_stops_the_sweep_at_once():
    with pytest.raises(InputError, match="face_width"):
        sweep("gear-pair", PAIR, {"pair.module": [2, 3]}, {"pair.face_width": -1})


def test_a_variant_that_crashes_does_not_stop_the_rest(monkeypatch):
    fates = iter([0, 1])
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    monkeypatch.setattr("generators.study.sweep.envelope", lambda _: (1 / next(fates), 1, 1))
    assert [each.status for each in sweep("gear-pair", PAIR, {"pair.module": [2, 3]})] == ["error", "pass"]


def test_the_best_are_those_that_no_passing_variant_beats_in_everything():
    rows = [
        ("pass", 10, 100, 0.1),
        ("pass", 20, 200, 0.3),
        ("pass", 20, 200, 0.2),
        ("fail", 1, 1, -0.1),
        ("pass", 30, 90, 0.1),
    ]
    variants = [
        Variant({}, status, mass=mass, envelope=(side, 0, 0), margin=margin) for status, mass, side, margin in rows
    ]
    assert [each.best for each in with_best_marked(variants)] == [True, True, False, False, True]


def test_a_lighter_duty_does_not_hide_the_best_for_a_heavier_one():
    duty = {"duty": {"torque": 10, "speed": 900, "life": 9000}}
    assert [each.best for each in sweep("gear-pair", PAIR | duty, {"duty.torque": [10, 20]})] == [True, True]


def test_the_envelope_of_a_spur_pair_spans_its_tip_circles():
    assert sorted(envelope(size("gear-pair", PAIR).design))[1:] == pytest.approx([84, 22 + 60 + 42])


def test_the_command_writes_a_row_for_each_variant_and_a_plot(tmp_path):
    (tmp_path / "pair.toml").write_text(
        "[pair]\nteeth = [20, 40]\nface_width = 20\n[duty]\ntorque = 150\nspeed = 900\nlife = 9000"
    )
    axes = ["--vary", "pair.module=-1,2,6", "--vary", "pair.face_width=20:40:20"]
    outcome = CliRunner().invoke(gen, ["sweep", "gear-pair", str(tmp_path / "pair.toml"), *axes, "-o", str(tmp_path)])
    rows = list(csv.DictReader((tmp_path / "sweep.csv").read_text("utf-8-sig").splitlines()))
    assert outcome.exit_code == 0
    assert [(row["pair.module"], row["status"]) for row in rows[1::2]] == [
        ("-1", "refused"),
        ("2", "fail"),
        ("6", "pass"),
    ]
    assert float(rows[5]["mass_kg"]) > float(rows[4]["mass_kg"]) and float(rows[2]["least_margin"]) < 0
    assert ElementTree.parse(tmp_path / "sweep.svg").getroot().tag.endswith("svg")


def test_a_sweep_keeps_an_edited_table_and_leaves_a_table_of_the_users_alone(tmp_path, monkeypatch):
    monkeypatch.setattr("generators.study.sweep_files._plot", lambda _: b"<svg/>")
    variants = [Variant({"pair.module": 2}, "pass", mass=54.815)]
    assert write_sweep(variants, tmp_path / "ours") == write_sweep(variants, tmp_path / "ours") == []
    (tmp_path / "ours" / "sweep.csv").write_text("with prices")
    (copy,) = write_sweep(variants, tmp_path / "ours")
    assert (copy.name, copy.read_text()) == ("sweep.edited-1.csv", "with prices")
    assert zipfile.is_zipfile(tmp_path / "ours" / "sweep.xlsx")
    (tmp_path / "sweep.csv").write_text("mine")
    with pytest.raises(InputError, match=r"holds sweep\.csv"):
        write_sweep(variants, tmp_path)
    assert (tmp_path / "sweep.csv").read_text() == "mine"
