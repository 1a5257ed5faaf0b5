"""Status 1 means that a check failed, and nothing else."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from generators import cli
from generators.api import example

QUICK = ("change-gears", "train.toml", "--only", "results")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes and devices")


@pytest.fixture(autouse=True)
def workplace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DRIVESMITH_TRACEBACK", raising=False)
    Path("train.toml").write_text("[train]\nratio = 0.5\ngears = [20, 30, 40, 60, 80]\n")


def run(*arguments):
    return CliRunner().invoke(cli.gen, arguments)


def run_into(stream, *arguments):
    return subprocess.run([sys.executable, "-m", "generators", *arguments], stdout=stream, stderr=subprocess.PIPE)


def raising(error):
    def fail(*_):
        raise error

    return fail


@posix_only
@pytest.mark.parametrize("arguments", [QUICK, ("--version",)])
def test_a_closed_pipe_ends_quietly_with_status_141(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    ended = run_into(writing, *arguments)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (141, b"")


@pytest.mark.skipif(sys.platform != "linux", reason="needs a device that is always full")
@pytest.mark.parametrize("fault", [(), ("--set", "train.pairs=9")])
def test_json_to_a_full_disk_gives_one_message_and_status_2(fault):
    with Path("/dev/full").open("wb") as full:
        ended = run_into(full, *QUICK, "--json", *fault)
    assert ended.returncode == 2 and b"the disk is full" in ended.stderr and b"Traceback" not in ended.stderr


def test_ctrl_c_while_a_generator_loads_gives_status_130(monkeypatch):
    monkeypatch.setattr("generators.commands.generate.load_generator", raising(KeyboardInterrupt()))
    outcome = run(*QUICK)
    assert (outcome.exit_code, outcome.stderr) == (130, "Stopped\n")


def test_ctrl_c_that_a_library_turns_into_its_own_error_gives_status_130(monkeypatch):
    monkeypatch.setattr("generators.commands.ending.Interruption.heard", True)
    monkeypatch.setattr("generators.commands.generate.load_generator", raising(ImportError("numpy failed to import")))
    assert run(*QUICK).exit_code == 130


@pytest.mark.parametrize(
    "error",
    [
        MemoryError(),
        OSError(errno.ENOMEM, "Cannot allocate memory"),
        ImportError("libTKBO.so: failed to map segment from shared object"),
        RuntimeError("can't start new thread"),
    ],
)
def test_a_lack_of_memory_is_called_that(monkeypatch, error):
    monkeypatch.setattr("generators.run.write_package", raising(error))
    outcome = run(*QUICK)
    assert outcome.exit_code == 3 and outcome.stderr.startswith("There is not enough memory")


def test_a_kernel_that_finds_no_memory_to_load_in_is_not_blamed_on_the_install(monkeypatch):
    from generators.solids import kernel

    with monkeypatch.context() as patch, pytest.raises(MemoryError):
        patch.setattr(kernel.importlib, "import_module", raising(ImportError("cannot map zero-fill pages")))
        kernel.load_kernel()


def test_init_writes_a_new_file_and_never_an_old_one():
    assert run("init", "gear-pair", "-o", "new/pair.toml").exit_code == 0
    assert Path("new/pair.toml").read_bytes() == example("gear-pair").encode()
    refused = run("init", "gear-pair", "-o", "train.toml")
    assert (
        refused.exit_code == 2 and "is there already" in refused.stderr and "[train]" in Path("train.toml").read_text()
    )


def test_brackets_in_a_files_name_are_no_pattern_on_windows(monkeypatch):
    Path("train.toml").rename("t[1].toml")
    Path("t1.toml").write_text("not this one")
    program = "import click.core, os, types; click.core.os = types.SimpleNamespace(**vars(os) | {'name': 'nt'})\n"
    command = [sys.executable, "-c", f"{program}from generators.cli import main; main()", QUICK[0], "t[1].toml"]
    assert subprocess.run([*command, *QUICK[2:]], capture_output=True).returncode == 0
