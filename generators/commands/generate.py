"""`gen GENERATOR`"""

import json
import sys
from pathlib import Path

import click

from generators.commands.ending import Status, answering, json_option, print_json
from generators.commands.terminal import print_kept_copies, print_summary, progress_bar
from generators.machines import load_generator
from generators.package import Progress
from generators.package.publish import folder_name
from generators.package.results import RESULTS
from generators.params.reading import parse_settings
from generators.revision.earlier import read_earlier
from generators.run import OUTPUTS, chosen_outputs, size

settings_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="SECTION.KEY=VALUE",
    help="Replace a value of the file. Repeat for more.",
)


def command_for(generator: str) -> click.Command:
    @click.command(
        generator, help=load_generator(generator).summary, epilog=f"`gen init {generator}` prints a PARAMS file."
    )
    @click.argument("params", type=click.Path(path_type=Path, readable=False))
    @click.option("-o", "--output", type=Path, metavar="FOLDER", help="Folder of the package. [default: output/NAME]")
    @click.option("--only", multiple=True, metavar="LIST", help=f"Write only some of {','.join(OUTPUTS)}.")
    @settings_option
    @click.option("--verify", is_flag=True, help="Read the STEP files back; check validity, clashes and meshes.")
    @click.option(
        "--from", "earlier", type=Path, metavar="PACKAGE", help="Revise this package: keep what still passes."
    )
    @json_option
    def command(
        params: Path,
        output: Path | None,
        only: tuple[str, ...],
        settings: tuple[str, ...],
        verify: bool,
        earlier: Path | None,
        as_json: bool,
    ) -> None:
        with answering(None, as_json):
            outputs = chosen_outputs(",".join((*(only or OUTPUTS), "solids" if verify else "")))
            replaced = parse_settings(settings)
            if earlier:
                read_earlier(earlier, generator)  # so that its faults are not laid to the parameter file
        with answering(params, as_json):
            run = size(generator, params, replaced, earlier, thorough=True)
        with answering(None, as_json):
            folder = output or run.default_folder
            if earlier and not output and folder.resolve() in (earlier.resolve(), earlier.resolve().parent):
                folder = folder.with_name(f"{folder.name}-{folder_name(run.imprint.revision)}")
            with progress_bar(wanted=outputs != ("results",)) as progress:
                copies = run.write(folder, outputs, progress)
                faults = _verified(folder, progress) if verify else None
            for warning in run.file_warnings:
                click.secho(warning, fg="yellow", err=True)
            print_kept_copies(copies)
            results = json.loads((folder / RESULTS).read_bytes())
            if as_json:
                verdict = {} if faults is None else {"ok": run.ok and not faults, "verify": faults}
                print_json(results | {"folder": str(folder)} | verdict)
            else:
                print_summary(run, folder, results, faults)
        sys.exit(Status.PASSED if run.ok and not faults else Status.FAILED)

    return command


def _verified(folder: Path, progress: Progress) -> list[str]:
    progress("Verifying", 0, 1)
    from generators.package.verify import verify_package

    return verify_package(folder, progress)
