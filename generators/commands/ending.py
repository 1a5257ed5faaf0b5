"""How a command ends: its exit status, and what it says when it cannot go on."""

import contextlib
import errno
import json
import os
import sys
import traceback
from collections.abc import Iterator
from dataclasses import asdict
from enum import IntEnum
from pathlib import Path

import click

from generators.errors import Fault, InputError, is_out_of_memory

TRACEBACK_SWITCH = "DRIVESMITH_TRACEBACK"
DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
STOPPED = Fault("", "Stopped")
NO_MEMORY = Fault(
    "",
    "There is not enough memory",
    "Close other programs, set the environment variable DRIVESMITH_JOBS to 1, or write less with --only.",
)

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON for scripts.")


class Status(IntEnum):
    PASSED = 0
    FAILED = 1
    BAD_INPUT = 2
    BROKEN = 3
    INTERRUPTED = 130
    PIPE_CLOSED = 141


class Interruption:
    """Remembers Ctrl-C. A library that is loading when it comes may turn it into an error of its own."""

    heard = False

    @classmethod
    def handle(cls, number: int, frame: object) -> None:
        cls.heard = True
        raise KeyboardInterrupt


@contextlib.contextmanager
def guarding_the_status() -> Iterator[None]:
    """Around a whole command. click would end each of these with status 1, which says that a check failed."""
    try:
        yield
    except (click.ClickException, click.exceptions.Exit):
        raise
    except (KeyboardInterrupt, Exception) as error:
        if not _is_output_lost(error):
            with answering():
                raise
        assert isinstance(error, OSError)
        if error.errno in DISK_FULL:
            with contextlib.suppress(OSError):
                click.echo("The output cannot be printed: the disk is full. Files named by -o are whole.", err=True)
        _drop_unprinted_output()
        sys.exit(Status.BAD_INPUT if error.errno in DISK_FULL else Status.PIPE_CLOSED)


def _is_output_lost(error: BaseException) -> bool:
    """Files are written elsewhere, with their own messages. Windows calls a closed pipe an invalid argument."""
    lost = (errno.EPIPE, *DISK_FULL, *((errno.EINVAL,) if sys.platform == "win32" else ()))
    return isinstance(error, OSError) and error.errno in lost and not error.filename


def _drop_unprinted_output() -> None:
    """Python would try it again as it ends, and then exit with a status of its own."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextlib.contextmanager
def answering(file: Path | None = None, as_json: bool = False) -> Iterator[None]:
    """Turn whatever stops a command into a message and an exit status. Faults are said to be in `file`."""
    faults: tuple[Fault, ...]
    try:
        yield
        return
    except (KeyboardInterrupt, Exception) as error:
        if isinstance(error, KeyboardInterrupt) or Interruption.heard:
            faults, status, file = (STOPPED,), Status.INTERRUPTED, None
        elif isinstance(error, InputError):
            faults, status = error.faults, Status.BAD_INPUT
        elif _is_output_lost(error) or os.environ.get(TRACEBACK_SWITCH):
            raise
        else:
            faults, status, file = (NO_MEMORY if is_out_of_memory(error) else _own_fault(error),), Status.BROKEN, None
    for fault in faults:
        text = "".join(each if each.isprintable() else " " for each in str(fault))
        click.echo(click.style(f"{file}: " if file else "", bold=True) + text, err=True)
    if as_json:
        print_json({"ok": False, "faults": [asdict(fault) for fault in faults]})
    sys.exit(status)


def print_json(content: object) -> None:
    click.echo(json.dumps(content, indent=1, default=str))


def _own_fault(error: Exception) -> Fault:
    if isinstance(error, ImportError) and "libGL" in str(error):
        return Fault("", "The CAD kernel needs libGL.so.1", "Install it; Debian and Ubuntu call it libgl1.")
    frames = traceback.extract_tb(error.__traceback__)
    frame = [each for each in frames if "generators" in Path(each.filename).parts][-1]
    place = f"{'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno}"
    problem = f"drivesmith failed at {place} with {type(error).__name__}: {error}"
    return Fault("", problem, f"Please report it with your parameter file. {TRACEBACK_SWITCH}=1 shows more.")
