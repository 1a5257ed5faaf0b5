"""`gen init`"""

from pathlib import Path

import click

from generators.commands.ending import answering
from generators.errors import refusal
from generators.machines import example


@click.command("init")
@click.argument("generator")
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write it to this new file, in UTF-8.")
def command(generator: str, output: Path | None) -> None:
    """Print a commented parameter file that runs as it is."""
    with answering():
        text = example(generator)
        if output is None:
            click.echo(text, nl=False)
            return
        _write_new(output, text)
        quoted = f'"{output}"' if " " in str(output) else output
        click.echo(f"Written to {output}. Edit it, then run: gen {generator} {quoted}")


def _write_new(file: Path, text: str) -> None:
    if file.exists():
        raise refusal(str(file), "is there already", "Name a new file with -o.")
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        stream = file.open("xb")
        try:
            with stream:
                stream.write(text.encode())
        except OSError:
            file.unlink()
            raise
    except OSError as error:
        raise refusal(str(file), f"cannot be written: {error.strerror}", "Name another file with -o.") from None
