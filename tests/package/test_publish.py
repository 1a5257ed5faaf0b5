import errno
import json
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from generators.errors import InputError
from generators.package.publish import folder_name, publish

FIRST = {"bom.csv": "one\n", "parts/a.step": "a", "drawings/a.dxf": "a"}
SECOND = {"bom.csv": "two\n", "parts/b.step": "b"}


def writer(files, then=None):
    def write(folder):
        for name, text in {**files, "results.json": '{"format": 1, "generator": "x"}'}.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(text.encode())
        if then:
            raise then

    return write


def contents(folder):
    return {file.relative_to(folder).as_posix(): file.read_text() for file in folder.rglob("*") if file.is_file()}


@pytest.fixture
def package(tmp_path, monkeypatch):
    monkeypatch.setattr("generators.package.publish.time.sleep", lambda seconds: None)
    publish(tmp_path / "package", writer(FIRST))
    return tmp_path / "package"


def test_a_rerun_removes_its_stale_files_and_none_of_the_users(package, monkeypatch):
    theirs = {"notes.txt": "mine", "parts/fixture.step": "mine"}
    for name, text in theirs.items():
        (package / name).write_text(text)
    monkeypatch.chdir(package)
    assert publish(Path(), writer(SECOND)) == []
    found = contents(package)
    assert json.loads(found.pop("results.json"))["files"].keys() == SECOND.keys()
    assert found == SECOND | theirs
    assert not (package / "drawings").exists() and [each.name for each in package.parent.iterdir()] == ["package"]


def test_a_file_that_the_user_edited_is_kept(package):
    (package / "bom.csv").write_text("with prices")
    (package / "parts/a.step").write_text("with a hole")
    assert [copy.name for copy in publish(package, writer(SECOND))] == ["bom.edited-1.csv"]
    assert (
        contents(package).items()
        >= {**SECOND, "bom.edited-1.csv": "with prices", "parts/a.step": "with a hole"}.items()
    )


@pytest.mark.parametrize(
    "edit", [lambda text: text.replace('"x"', '"y"'), lambda text: json.dumps(json.loads(text) | {"price": 9})]
)
def test_an_edited_results_file_is_kept(package, edit):
    edited = edit((package / "results.json").read_text())
    (package / "results.json").write_text(edited)
    assert [copy.name for copy in publish(package, writer(SECOND))] == ["results.edited-1.json"]
    assert contents(package)["results.edited-1.json"] == edited
    assert publish(package, writer(FIRST)) == []


def test_a_read_only_output_does_not_jam_the_folder(package, monkeypatch):
    unlink = os.unlink

    def as_on_windows(name, *, dir_fd=None):
        if not os.stat(name, dir_fd=dir_fd).st_mode & 0o200:
            raise PermissionError(errno.EACCES, "read-only", name)
        unlink(name, dir_fd=dir_fd)

    monkeypatch.setattr(os, "unlink", as_on_windows)
    (package / "bom.csv").chmod(0o444)
    publish(package, writer(SECOND))
    assert contents(package)["bom.csv"] == "two\n" and [each.name for each in package.parent.iterdir()] == ["package"]


def test_a_file_that_a_virus_scanner_holds_for_a_moment_is_waited_for(package, monkeypatch):
    tries, replace = Counter(), Path.replace

    def held_twice(self, target):
        tries[self] += 1
        if tries[self] <= 2:
            raise PermissionError(errno.EACCES, "in use")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", held_twice)
    publish(package, writer(SECOND))
    assert contents(package).items() >= SECOND.items()


def test_windows_line_ends_are_no_edit(package):
    (package / "results.json").write_bytes((package / "results.json").read_bytes().replace(b"\n", b"\r\n"))
    (package / "bom.csv").write_bytes(b"one\r\n")
    assert publish(package, writer(SECOND)) == []


def test_the_parameter_file_outlives_a_run_that_does_not_write_it(package):
    publish(package, writer({}), source=package / "bom.csv")
    assert contents(package).keys() == {"bom.csv", "results.json"}
    assert publish(package, writer(SECOND)) == []


@pytest.mark.parametrize("name", ["bom.csv", "results.json"])
def test_a_users_file_in_the_way_is_not_overwritten(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match=name):
        publish(tmp_path, writer(FIRST))
    assert contents(tmp_path) == {name: "mine"}


def test_a_forged_list_removes_nothing_outside(package):
    outside = package.parent / "outside.step"
    outside.write_text("a")
    results = json.loads((package / "results.json").read_text())
    results["files"] |= dict.fromkeys(["../outside.step", str(outside)], results["files"]["parts/a.step"])
    (package / "results.json").write_text(json.dumps(results))
    publish(package, writer(SECOND))
    assert outside.exists()


@pytest.mark.parametrize(
    ("stop", "raised", "words"),
    [(KeyboardInterrupt(), KeyboardInterrupt, None), (OSError(errno.ENOSPC, "full"), InputError, "disk is full")],
)
def test_a_run_that_stops_leaves_the_previous_package_whole(package, stop, raised, words):
    before = contents(package.parent)
    with pytest.raises(raised, match=words):
        publish(package, writer(SECOND, then=stop))
    assert contents(package.parent) == before


@pytest.mark.parametrize("held", ["results.json", "bom.csv", "parts/a.step"])
def test_a_file_held_open_is_named_and_nothing_changes(package, monkeypatch, held):
    before, replace = contents(package.parent), Path.replace

    def as_on_windows(self, target):
        if self == package / held:
            raise PermissionError(errno.EACCES, "in use")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    with pytest.raises(InputError, match=f"{Path(held).name}: is open in another program"):
        publish(package, writer(SECOND))
    assert contents(package.parent) == before


KILLED = """
import os, pathlib, sys
from generators.package.publish import publish
def write(folder):
    (folder / "results.json").write_text('{"format": 1}')
    (folder / "bom.csv").write_text("three")
    print(flush=True)
    sys.stdin.readline()
replace = pathlib.Path.replace
pathlib.Path.replace = lambda self, to: os._exit(9) if self.parts[-2:] == ("new", "results.json") else replace(self, to)
publish(pathlib.Path(sys.argv[1]), write)
"""


def test_one_run_writes_at_a_time_and_the_next_mends_what_a_killed_one_left(package):
    before = contents(package)
    with subprocess.Popen(
        [sys.executable, "-c", KILLED, package], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as run:
        run.stdout.readline()
        with pytest.raises(InputError, match="another run"):
            publish(package, writer(SECOND))
        assert contents(package) == before
    assert run.returncode == 9 and "results.json" not in contents(package)
    with pytest.raises(KeyboardInterrupt):
        publish(package, writer(SECOND, then=KeyboardInterrupt()))
    assert contents(package) == before


@pytest.mark.parametrize(
    "name", ["../../x", "/etc/x", "C:\\x", "..", ".", "", "CON", "nul.txt", "a?b*", "x. ", "转" * 200]
)
def test_a_name_gives_one_ordinary_folder(name):
    folder = folder_name(name)
    assert folder and not set(folder) & set('/\\:*?"<>|') and folder == folder.strip(". ")
    assert folder.split(".")[0].upper() not in ("CON", "NUL") and len(os.fsencode(folder)) < 240
