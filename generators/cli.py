"""The `gen` command."""

import atexit
import gc
import importlib
import io
import os
import signal
import sys
from typing import Any

import click

from generators.commands.ending import Interruption, guarding_the_status

TOOLS = ("init", "sweep", "diff", "schema")


class Commands(click.Group):
    """Loads a command only when it is asked for, so that each starts quickly."""

    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        with guarding_the_status():
            return super().make_context(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        with guarding_the_status():
            return super().invoke(ctx)

    def list_commands(self, ctx: click.Context) -> list[str]:
        from generators.machines import generator_names

        return [*generator_names(), *TOOLS]

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        whole = not any(each.startswith(("--only", "-h", "--help")) for each in args)
        if whole and len(args) > 1 and args[0] not in TOOLS:
            from generators.package.workers import head_start

            ctx.with_resource(head_start())
        return super().resolve_command(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        name = cmd_name.lower().replace("_", "-")
        if name in TOOLS:
            return importlib.import_module(f"generators.commands.{name}").command
        from generators.commands.generate import command_for
        from generators.params.keys import nearest

        if name not in (names := self.list_commands(ctx)):
            close = nearest(name, names)
            ctx.fail(
                f"No such command '{cmd_name}'. "
                + (f"Did you mean {close}?" if close else f"There are {', '.join(names)}.")
            )
        return command_for(name)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120})
@click.version_option(package_name="drivesmith", prog_name="drivesmith")
def gen() -> None:
    """From a short TOML file to a calculation sheet, STEP solids and DXF drawings.

    \b
        gen init rotary-table -o table.toml
        gen rotary-table table.toml

    Exit status: 0 every check passes, 1 a check fails, 2 bad input.
    """


def _skip_last_collection() -> None:
    """It takes a tenth of a run that only sizes. manifold3d needs it, or reports its objects as leaked."""
    if "manifold3d" not in sys.modules:
        gc.freeze()


def main() -> None:
    # The matrices here are tiny, and starting a thread for each core costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes few reference cycles, and looking for them after every 700 allocations costs a tenth of it.
    gc.set_threshold(200_000)
    atexit.register(_skip_last_collection)
    # Windows gives a pipe its legacy code page, which lacks most of what a name may hold.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    signal.signal(signal.SIGTERM, Interruption.handle)
    if signal.getsignal(signal.SIGINT) is not signal.SIG_IGN:
        signal.signal(signal.SIGINT, Interruption.handle)
    # On Windows click would take t[1].toml, or --set pair.teeth=[20,40], for a pattern of file names.
    gen(prog_name="gen", windows_expand_args=False)
