"""`gen sweep`"""

import sys
from collections import Counter
from pathlib import Path

import click

from generators.commands.ending import Status, answering, json_option, print_json
from generators.commands.generate import settings_option
from generators.commands.terminal import print_kept_copies, print_rows, progress_bar
from generators.package.publish import folder_name
from generators.params.reading import parse_settings
from generators.study.sweep import Variant, parse_axes, sweep
from generators.study.sweep_files import PLOT, TABLE, WORKBOOK, cell_text, write_sweep

MOST_ROWS = 20


@click.command("sweep")
@click.argument("generator")
@click.argument("params", type=Path)
@click.option(
    "--vary", "axes", multiple=True, required=True, metavar="SECTION.KEY=VALUES", help="A,B,C or START:STOP:STEP."
)
@settings_option
@click.option("-o", "--output", type=Path, metavar="FOLDER", help="Where to write. [default: output/PARAMS-sweep]")
@json_option
def command(
    generator: str, params: Path, axes: tuple[str, ...], settings: tuple[str, ...], output: Path | None, as_json: bool
) -> None:
    """Size every combination of some keys' values; write a table and a plot.

    \b
        gen sweep rotary-table table.toml --vary duty.torque=300:700:100 --vary worm.starts=1,2

    Exit status: 0 if any variant passes, 1 if none does, 2 bad input.
    """
    with answering(None, as_json):
        varied, replaced = parse_axes(generator, axes), parse_settings(settings)
    with answering(params, as_json), progress_bar() as progress:
        variants = sweep(generator, params, varied, replaced, progress)
    with answering(None, as_json):
        folder = output or Path("output") / folder_name(f"{params.stem[:50]}-sweep")
        print_kept_copies(write_sweep(variants, folder))
        if as_json:
            print_json({"folder": str(folder), "variants": [_as_json(each) for each in variants]})
        else:
            _print_summary(variants, folder)
    sys.exit(Status.PASSED if any(each.best for each in variants) else Status.FAILED)


def _as_json(variant: Variant) -> dict[str, object]:
    return {
        "settings": variant.settings,
        "status": variant.status,
        "best": variant.best,
        "mass_kg": variant.mass,
        "size_mm": variant.size,
        "least_margin": None if variant.margin is None else max(variant.margin, -sys.float_info.max),
        "tightest_check": variant.tightest,
        "remark": variant.remark,
    }


def _print_summary(variants: list[Variant], folder: Path) -> None:
    counts = Counter(each.status for each in variants)
    click.secho(
        f"{len(variants)} variants: " + ", ".join(f"{count} {status}" for status, count in counts.items()), bold=True
    )
    numbered = list(enumerate(variants, 1))
    best = [(number, each) for number, each in numbered if each.best]
    if best:
        click.secho("\nBest trade-offs of mass, size and margin", bold=True)
        head = ("", *variants[0].settings, "mass", "size", "margin", "tightest check")
        print_rows([head, *(_row(number, each) for number, each in best[:MOST_ROWS])])
    remarks = {each.remark: (str(number), each.status, each.tightest, each.remark) for number, each in numbered[::-1]}
    if troubles := sorted((row for remark, row in remarks.items() if remark), key=lambda row: int(row[0])):
        click.secho("\nFirst of each trouble", bold=True)
        print_rows(
            [
                (number, status, f"{check}: {remark}" if check else remark)
                for number, status, check, remark in troubles[:5]
            ]
        )
    click.echo(f"\nWritten to {folder}: {TABLE}, {WORKBOOK}, {PLOT}")


def _row(number: int, variant: Variant) -> tuple[str, ...]:
    mass, size = f"{variant.mass:.4g} kg" if variant.mass else "", f"{variant.size:.0f} mm" if variant.size else ""
    margin = "" if variant.margin is None else f"{100 * variant.margin:.0f} %"
    return str(number), *map(cell_text, variant.settings.values()), mass, size, margin, variant.tightest
