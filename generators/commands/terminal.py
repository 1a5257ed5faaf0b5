"""What a run shows in the terminal. click drops the colours where output is piped."""

import contextlib
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from generators.calc.records import Calculation, Check
from generators.package import Progress
from generators.package.results import RESULTS, Json
from generators.report import wording
from generators.report.change_note import note_lines
from generators.report.columns import aligned, text_width
from generators.report.headlines import main_results
from generators.run import Run

TIGHTEST = 5
BAR = 20
# So that a number can be pasted into a parameter file, or found with grep.
TYPEWRITTEN = str.maketrans({wording.NO_BREAK: " ", wording.THIN_SPACE: " ", "−": "-"})


@contextlib.contextmanager
def progress_bar(wanted: bool = True) -> Iterator[Progress]:
    if not wanted or not sys.stderr.isatty():
        yield lambda label, done, total: None
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.SpinnerColumn(), progress.BarColumn(), progress.TimeElapsedColumn(), "{task.description}")
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=5) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda label, done, total: bar.update(task, description=label, completed=done, total=total)


def print_summary(run: Run, folder: Path, results: Json, solid_faults: list[str] | None) -> None:
    click.secho(f"{run.design.title}: {run.imprint.name}", bold=True)
    headlines = main_results(run.design)
    print_rows([(wording.title_of(each.id, "en"), wording.headline_text(each, "en")) for each in headlines])
    checks = wording.by_utilisation(run.checks)
    failed = [check for check in checks if not check.passed]
    if checks:
        click.secho("\nTightest checks", bold=True)
        print_rows([_check_row(check) for check in checks[: max(TIGHTEST, len(failed))]])
    if run.design.reissue:
        click.secho(f"\nRevision {run.imprint.revision}, from {run.design.reissue.earlier}", bold=True)
        click.echo("\n".join(note_lines(run.design.reissue, "en")).translate(TYPEWRITTEN))
    _print_verdict(run.design.calculation, failed)
    if solid_faults is not None:
        verdict = (
            f"Faults in the solids: {len(solid_faults)}" if solid_faults else "The solids were read back: no fault."
        )
        click.secho(verdict, fg="red" if solid_faults else "green")
        print_rows([(fault,) for fault in solid_faults])
    if warnings := results["warnings"][len(run.design.calculation.all_warnings) :]:
        click.secho(f"Look over the drawings: {RESULTS} lists {len(warnings)} warnings, the first of them", fg="yellow")
        print_rows([(warnings[0],)])
    click.echo(f"Written to {folder}: {_contents([*results['files'], RESULTS])}")


def _print_verdict(calculation: Calculation, failed: Sequence[Check]) -> None:
    for heading, findings in calculation.conditions.stages if calculation.conditions else ():
        click.secho(f"\n{heading}", bold=True)
        print_rows([(f"{each.subject}: {each.text}" if each.subject else each.text,) for each in findings])
    colour = "red" if failed else "yellow" if wording.is_qualified(calculation) else "green"
    click.secho("\n" + wording.verdict_text(calculation), fg=colour, bold=True)
    print_rows([(f"{check.id}: {check.cure}",) for check in failed])
    print_rows([(click.style(f"Warning: {warning}", fg="yellow"),) for warning in calculation.all_warnings])


def print_kept_copies(copies: Sequence[Path]) -> None:
    for copy in copies:
        click.secho(f"A file that you had edited is kept as {copy}", fg="yellow", err=True)


def print_rows(rows: Sequence[Sequence[str]]) -> None:
    for line in aligned(rows, lambda cell: text_width(click.unstyle(cell))):
        click.echo(line.translate(TYPEWRITTEN))


def _check_row(check: Check) -> tuple[str, ...]:
    used, comparison = wording.utilisation_text(check).rjust(7), " ".join(wording.check_texts(check, "en"))
    bar = ("█" * round(BAR * min(check.utilisation, 1))).ljust(BAR, "░") + " " if sys.stdout.isatty() else ""
    colour = "green" if check.passed else "red"
    return (
        check.id,
        click.style(bar + used, fg=colour),
        comparison,
        "" if check.passed else click.style("FAILS", fg=colour),
    )


def _contents(names: list[str]) -> str:
    folders = sorted({name.partition("/")[0] for name in names if "/" in name})
    counted = [f"{inner}/ ({sum(name.startswith(inner + '/') for name in names)})" for inner in folders]
    return ", ".join([name for name in names if "/" not in name] + counted)
