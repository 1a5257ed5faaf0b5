"""What format 1 read and wrote still opens, and means the same.

`format_1/` holds each example of that release, its resolved file, and the ids and figures of its results.json. A figure
may differ from it only where `changes/GENERATOR.toml` gives the reason.
"""

import csv
import fnmatch
import functools
import json
import tomllib
from pathlib import Path

import pytest

from generators.api import diff, generator_names, size

HERE = Path(__file__).parent
RELEASED = sorted((HERE / "format_1").iterdir())
each_example = pytest.mark.parametrize("folder", RELEASED, ids=lambda folder: folder.name)


def generator_of(folder):
    return max((name for name in generator_names() if f"{folder.name}-".startswith(f"{name}-")), key=len)


@functools.cache
def from_resolved_file(folder):
    return size(generator_of(folder), folder / "params.resolved.toml")


def released_figures(folder, without=()):
    """Once a choice is pinned, the steps that led to it are `absent`, and it is itself `given` in its key's unit."""
    with (folder / "figures.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["when_pinned"] not in without]
    return {(row["group"], row["id"]): (json.loads(row["figure"]), row["unit"]) for row in rows}


def figures_of(run):
    results = run.results()
    figures = {("value", id): (row["value"], row["unit"]) for id, row in results["values"].items()}
    figures |= {("check", row["id"]): (row["actual"], row["unit"]) for row in results["checks"]}
    return figures | {("part", row["id"]): (row["quantity"], "") for row in results["parts"]}


def is_deliberate(folder, id, listed_under):
    """Each `[[change]]` has a `why`, and patterns of ids under `figures` or `parts`."""
    file = HERE / "changes" / f"{generator_of(folder)}.toml"
    changes = tomllib.loads(file.read_text("utf-8"))["change"] if file.is_file() else []
    assert all(change["why"] for change in changes)
    return any(fnmatch.fnmatch(id, pattern) for change in changes for pattern in change.get(listed_under, ()))


def missing_ids(folder, run, without=()):
    missing = released_figures(folder, without).keys() - figures_of(run).keys()
    return sorted(id for group, id in missing if group != "part" or not is_deliberate(folder, id, "parts"))


def leaves(table, path=()):
    if isinstance(table, dict):
        return {key: leaf for name, inner in table.items() for key, leaf in leaves(inner, (*path, name)).items()}
    if isinstance(table, list) and table and isinstance(table[0], dict):
        return leaves(dict(enumerate(table)), path)
    return {path: table}


@each_example
def test_a_released_example_still_passes_and_has_its_ids(folder):
    run = size(generator_of(folder), folder / f"{folder.name}.toml")
    assert run.ok
    assert missing_ids(folder, run) == []


@each_example
def test_a_released_resolved_file_keeps_every_pinned_choice(folder):
    pinned = leaves(tomllib.loads((folder / "params.resolved.toml").read_text("utf-8")))
    kept = leaves(tomllib.loads(from_resolved_file(folder).resolved))
    assert {key: kept.get(key) for key in pinned} == pinned


@each_example
def test_a_released_resolved_file_keeps_its_ids(folder):
    assert missing_ids(folder, from_resolved_file(folder), without=["absent"]) == []


@each_example
def test_a_released_figure_changes_only_for_a_stated_reason(folder):
    today = figures_of(from_resolved_file(folder))
    changed = {}
    for (group, id), (figure, unit) in released_figures(folder, without=["absent", "given"]).items():
        if group == "part" or (group, id) not in today:
            continue
        now, unit_now = today[group, id]
        assert unit_now == unit, id
        if not is_same(now, figure) and not is_deliberate(folder, id, "figures"):
            changed[id] = figure, now
    assert changed == {}


def is_same(now, then):
    if isinstance(then, list):
        return len(now) == len(then) and all(map(is_same, now, then))
    if isinstance(then, str):
        return now == then
    return now == pytest.approx(then, rel=1e-5, abs=1e-9)


@pytest.mark.parametrize("name", ["gear-pair-headstock", "rotary-table-320"])
def test_diff_reads_a_released_package(name, tmp_path):
    folder = HERE / "format_1" / name
    size(generator_of(folder), folder / f"{name}.toml", {"duty.life": 9000}).write(tmp_path / "new", only=["results"])
    assert "duty.life" in [each.id for each in diff(folder, tmp_path / "new") if each.group == "inputs"]
    assert diff(folder, folder) == []
