"""The manual's examples run, and its links lead somewhere."""

import re
import runpy
import shlex
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

from generators.api import example, size
from generators.cli import gen
from generators.solids.clash import assembly_faults
from generators.solids.function import fitting_faults

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    found = re.findall(r"^```(\w*)\n(.*?)^```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL | re.MULTILINE)
    return [text for kind, text in found if kind == language]


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_every_link_leads_to_a_file():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))]
    assert [f"{page.name}: {link}" for page, link in links if not (page.parent / link).exists()] == []


def test_the_api_examples_run(capsys):
    Path("script.py").write_text("\n".join(blocks("api.md", "python")), "utf-8")
    runpy.run_path("script.py")
    printed = capsys.readouterr().out
    assert printed.startswith("True") and "['duty.speed']" in printed and "inputs duty.torque" in printed
    assert Path("output/pair/calculation.pdf").is_file()


def test_the_first_design_ends_with_the_failed_check_that_the_page_shows():
    Path("table.toml").write_text(example("rotary-table"), "utf-8")
    *commands, shown = "".join(blocks("first-design.md", "")).splitlines()
    lines = [shlex.split(line)[1:] for line in commands if " init " not in line]
    outcomes = [CliRunner().invoke(gen, line + ["--only", "results"] * (line[0] != "diff")) for line in lines]
    assert [each.exit_code for each in outcomes] == [0, 0, 0, 1]
    assert shown in outcomes[-1].output


def test_the_small_generator_builds_a_shaft_in_its_block_that_verifies(monkeypatch):
    Path("idler.py").write_text(blocks("adding-a-machine.md", "python")[0], "utf-8")
    monkeypatch.syspath_prepend(Path.cwd())
    monkeypatch.setattr("generators.run.load_generator", lambda name: __import__(name).GENERATOR)
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    run = size("idler", tomllib.loads(blocks("adding-a-machine.md", "toml")[0]))
    assert run.ok and [chain.id for chain in run.design.assembly.chains] == ["shaft.end_float"]
    # By the lever rule, with the bearings 76 apart and the pulley 8 + 8 + 10 + 10 + 15 beyond the front one.
    assert run.values["front_bearing.reaction"].value == pytest.approx(800 * (76 + 51) / 76)
    assert assembly_faults(run.design.assembly) == fitting_faults(run.design.assembly) == []
    run.write("package", only=["drawings"])
    assert Path("package/drawings/block.dxf").is_file()
