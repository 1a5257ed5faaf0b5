"""A small design of each generator passes --verify. benchmarks/verify.py does the same for every example."""

import tomllib
from pathlib import Path

import pytest

from generators.api import example, generator_names, size, verify

DESIGNS = Path(__file__).parents[2] / "designs"
# Those that are quicker to build than what `gen init` prints. test_verify.py has the spur pair and the worm pair.
SMALLER = {
    "reducer": DESIGNS / "reducer-helical.toml",
    "rotary-table": DESIGNS / "rotary-table-160-stepper.toml",
    "spindle-box": DESIGNS / "spindle-box-boring-head.toml",
    "reversing-gear": {
        "track": {"module": 2, "internal_teeth": 112, "external_teeth": 56, "pinion_teeth": 14, "face_width": 12},
        "disc": {"teeth": 140},
    },
}


@pytest.mark.parametrize("generator", sorted(set(generator_names()) - {"gear-pair", "worm-pair"}))
def test_small_design_has_no_fault(generator, tmp_path, monkeypatch):
    monkeypatch.setenv("DRIVESMITH_JOBS", "1")
    size(generator, SMALLER.get(generator) or tomllib.loads(example(generator))).write(tmp_path, only=["solids"])
    assert verify(tmp_path) == []
