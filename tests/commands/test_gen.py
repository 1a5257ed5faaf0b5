import json
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

from generators.api import generator_names
from generators.cli import gen

TRAIN = '[train]\nratio = "127/120"\ngears = [20, 30, 40, 50, 60, 80, 120, 127]\n'
QUICK = ("change-gears", "train.toml", "--only", "results")


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DRIVESMITH_TRACEBACK", raising=False)
    Path("train.toml").write_text(TRAIN)


def run(*arguments):
    return CliRunner().invoke(gen, arguments)


def written():
    return sorted(file.as_posix() for file in Path().rglob("*") if file.is_file() and file.name != "train.toml")


def test_a_run_that_passes_writes_to_the_folder_of_its_name_and_prints_plain_text():
    outcome = run(*QUICK)
    assert (outcome.exit_code, written()) == (0, ["output/train/results.json"])
    assert "127/40 × 20/60" in outcome.stdout and "\x1b" not in outcome.stdout and "█" not in outcome.stdout


def test_a_failed_check_gives_status_1_the_package_and_the_cure():
    outcome = run(*QUICK, "-o", "out", "--set", "train.ratio=π", "--set", "train.tolerance=1e-9")
    assert (outcome.exit_code, written()) == (1, ["out/results.json"])
    assert "train.error: Raise train.pairs" in outcome.stdout


def test_bad_input_gives_status_2_names_file_and_key_and_writes_nothing():
    outcome = run(*QUICK, "--set", "train.pairs=4", "--set", "train.clearence=1")
    assert (outcome.exit_code, list(Path().iterdir())) == (2, [Path("train.toml")])
    assert outcome.stderr.splitlines() == [
        "train.toml: train.clearence: is not known. Did you mean clearance?",
        "train.toml: train.pairs: 4 is too large. Give 1 to 3",
    ]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("change-gear", "train.toml"), "Did you mean change-gears?"),
        (("init", "gears-pair"), "Did you mean gear-pair?"),
        (("change-gears", "none.toml"), "none.toml: there is no such file"),
        (("change-gears", "."), "is a folder"),
        (("change-gears", "train.toml", "--only", "pdf"), "Choose from results, sheet"),
        ((*QUICK, "--set", "train.pairs"), "has no value"),
        ((*QUICK, "-o", "train.toml"), "is a file"),
        ((*QUICK, "-o", "train.toml/below"), "cannot be written"),
        (("diff", ".", "train.toml"), "is no package"),
    ],
)
def test_a_wrong_command_line_gives_status_2_and_the_cause(arguments, words):
    outcome = run(*arguments)
    assert (outcome.exit_code, written()) == (2, []) and words in outcome.stderr


def test_a_name_cannot_steer_the_output():
    assert run(*QUICK, "--set", "name=../../away").exit_code == 0
    assert written() == ["output/away/results.json"]


def test_a_guessed_code_page_is_owned_up_to():
    Path("train.toml").write_text(f'name = "挂轮"\n{TRAIN}', "gbk")
    assert "read as GBK. If 挂轮 is wrong" in run(*QUICK).stderr


def test_json_is_all_that_a_script_reads():
    assert json.loads(run(*QUICK, "--json").stdout)["trains"][0]["error"] == 0
    refused = json.loads(run(*QUICK, "--json", "--set", "train.pairs=0").stdout)
    assert (refused["ok"], refused["faults"][0]["key"]) == (False, "train.pairs")


def test_a_fault_of_our_own_is_one_line_and_status_3(monkeypatch):
    monkeypatch.setattr("generators.machines.change_gears.sizing.best_trains", lambda *_: 1 / 0)
    outcome = run(*QUICK)
    assert outcome.exit_code == 3 and "ZeroDivisionError" in outcome.stderr and len(outcome.stderr.splitlines()) == 1


def test_verify_fails_the_run_on_a_fault_in_the_solids(monkeypatch):
    monkeypatch.setattr("generators.commands.generate._verified", lambda *_: ["a overlaps b"])
    outcome = run(*QUICK, "--verify")
    assert outcome.exit_code == 1 and "a overlaps b" in outcome.stdout


def test_results_alone_load_no_heavy_library():
    heavy = ("cadquery", "OCP", "ezdxf", "typst", "pint", "rich", "matplotlib")
    Path("pair.toml").write_text('[pair]\nmodule = "2 MM"\nteeth = [20, 40]\nface_width = "20 毫米"', "utf-8")
    command = [sys.executable, "-X", "importtime", "-m", "generators", "gear-pair", "pair.toml", "--only", "results"]
    imports = subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=True).stderr
    assert "pydantic" in imports
    assert [line for line in imports.splitlines() if line.rpartition("| ")[2].strip() in heavy] == []


def test_a_run_that_draws_an_assembly_ends_with_nothing_on_stderr(monkeypatch):
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    Path("taper.toml").write_text(run("init", "taper-attachment").stdout, "utf-8")
    command = [sys.executable, "-m", "generators", "taper-attachment", "taper.toml", "--only", "drawings"]
    ended = subprocess.run(command, capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")


@pytest.mark.parametrize("generator", generator_names())
def test_the_schema_knows_every_key_of_the_example(generator):
    def assert_known(table, schema):
        assert set(schema["required"]) <= table.keys() <= schema["properties"].keys()
        for name, value in table.items():
            own = schema["properties"][name]
            for inner in value if isinstance(value, list) else [value]:
                if isinstance(inner, dict):
                    assert_known(inner, own.get("items", own))

    assert_known(tomllib.loads(run("init", generator).stdout), json.loads(run("schema", generator).stdout))


def test_the_first_remedy_that_the_command_offers_was_tried_and_works():
    Path("pair.toml").write_text(
        "[pair]\nmodule = 1.5\nteeth = [20, 40]\nface_width = 20\n[duty]\ntorque = 90\nspeed = 900\nlife = 9000"
    )
    quick = ("gear-pair", "pair.toml", "--only", "results", "--json")
    worst = max(json.loads(run(*quick).stdout)["checks"], key=lambda check: check["utilisation"])
    remedy = worst["remedies"][0]
    assert not worst["passed"] and "That was tried" in remedy["text"] and worst["cure"].startswith(remedy["text"])
    cured = json.loads(run(*quick, "--set", f"{remedy['key']}={remedy['setting']}").stdout)
    assert [check["passed"] for check in cured["checks"] if check["id"] == worst["id"]] == [True]
