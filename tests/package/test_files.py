"""Which files a package has, and what results.json says of them."""

import json
import sys

import pytest

from generators.design import Imprint
from generators.package import write_package
from tests.report.samples import design

ALL = {"results", "sheet", "solids", "drawings"}
COMMON = {"results.json", "params.resolved.toml", "bom.csv", "bom.xlsx", "index.html"}
MADE = ("housing", "bush", "shaft")


def written(folder, only, progress=None):
    write_package(design(), Imprint("rig", "test"), folder, only, progress, resolved="name = 'rig'\n")
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.mark.parametrize(
    ("only", "names"),
    [
        ("results", {"results.json"}),
        ("sheet", COMMON | {"calculation.pdf"}),
        ("solids", COMMON | {"assembly.step", *(f"parts/{id}.step" for id in MADE)}),
    ],
)
def test_only_what_is_asked_for_is_written_and_named(tmp_path, only, names):
    files = written(tmp_path, {only})
    assert files.keys() == names
    steps = {part["step"] for part in json.loads(files["results.json"])["parts"] if "step" in part}
    assert steps == {name for name in names if name.startswith("parts/")}


def test_results_are_strict_json_even_with_an_endless_life(tmp_path):
    results = json.loads(written(tmp_path, {"results"})["results.json"], parse_constant=pytest.fail)
    assert results["checks"][1]["actual"] > 1e300
    assert results["values"]["shaft.allowed_stress"]["verified"] is False
    assert results["values"]["shaft.torsional_stress"]["inputs"] == {"T": 500e3, "d": 30}


def test_whole_package_has_the_same_bytes_from_one_process_as_from_two(tmp_path, monkeypatch):
    heard = []
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    alone = written(tmp_path / "alone", ALL, lambda label, done, total: heard.append(done / total))
    monkeypatch.setenv("DRIVESMITH_JOBS", "2")
    monkeypatch.delitem(sys.modules, "OCP")  # so that a worker takes the solids
    together = written(tmp_path / "together", ALL)
    assert alone.keys() == together.keys()
    assert [name for name in alone if alone[name] != together[name]] == []
    assert {"drawings.pdf", *(f"drawings/{id}.dxf" for id in (*MADE, "assembly"))} <= alone.keys()
    assert heard == sorted(heard)
    assert heard[-1] == 1
