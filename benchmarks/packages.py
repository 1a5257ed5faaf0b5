"""How long whole packages take, in units of importing the CAD kernel, with their memory and scaling.

    python benchmarks/packages.py [--rounds N] [--packages-only] [--peers PYTHON]

Every run is a cold process that writes into an empty folder. The unit is measured again in every round, and each
figure is the best of the rounds, since other load on the machine only ever adds time.
"""

import argparse
import compileall
import math
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
DESIGNS = HERE.parent / "designs"
TABLE = "rotary-table", DESIGNS / "rotary-table-320.toml"
BOX = "spindle-box", DESIGNS / "spindle-box-12-speeds.toml"
RING_TABLE = "rotary-table", DESIGNS / "rotary-table-320-big-bore.toml"
REDUCER = "reducer", HERE.parent / "generators" / "machines" / "reducer" / "example.toml"
RESULTS = "--only", "results"
# Name, arguments of `gen`, and the most units that it may take.
JOBS = (
    ("rotary table Ø320, whole package", TABLE, 5),
    ("12-speed spindle box, whole package", BOX, 10),
    ("Ø320 on a ring bearing, whole package", RING_TABLE, 5),
    ("two-stage reducer, whole package", REDUCER, 5),
    ("rotary table Ø320, with --verify", (*TABLE, "--verify"), math.inf),
    ("rotary table, --only results", (*TABLE, *RESULTS), 0.5),
    ("spindle box, --only results", (*BOX, *RESULTS), 0.8),
)
GEARS = "[pair]\nmodule = 2\nteeth = [{0}, {0}]\nface_width = 20\nhelix_angle = 15\n"
MOST_MEMORY, MOST_STEP, MOST_SCALING = 1500, 15, 12  # MB, MB, times


@dataclass(frozen=True)
class Cost:
    """Seconds and MB. `processor` is that of all processes together, and `memory` that of the largest."""

    wall: float
    processor: float
    memory: float
    step: float = 0.0


def measure(*arguments: object) -> Cost:
    command, start = [sys.executable, *map(str, arguments)], time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        processor = memory = float("nan")
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            processor = usage.ru_utime + usage.ru_stime
            memory = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    if process.returncode:
        sys.exit(f"{' '.join(command)} ended with status {process.returncode}")
    return Cost(time.perf_counter() - start, processor, memory)


def generate(*arguments: object) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder) / "package"
        cost = measure("-m", "generators", *arguments, "-o", package)
        step = sum(file.stat().st_size for file in package.glob("assembly.step")) / 1e6
    return Cost(cost.wall, cost.processor, cost.memory, step)


def best(costs: list[Cost]) -> Cost:
    return min(costs, key=lambda cost: cost.wall)


def verdict(figure: float, target: float) -> str:
    if target == math.inf:
        return f"{figure:7.2f}{'':16}"
    return f"{figure:7.2f} {target:7g}  {'met' if figure <= target else 'MISSED':6}"


def print_packages(rounds: int) -> None:
    runs = [[measure("-c", "import cadquery"), *(generate(*job) for _, job, _ in JOBS)] for _ in range(rounds)]
    unit, *costs = (best(list(column)) for column in zip(*runs, strict=True))
    print(f"Unit: import cadquery, {unit.wall:.2f} s wall, {unit.processor:.2f} s CPU, on {os.cpu_count()} cores\n")
    print(f"{'':40}  units  target          wall s   CPU s  CPU units  peak MB")
    for (name, _, target), cost in zip(JOBS, costs, strict=True):
        figures = f"{cost.wall:7.2f} {cost.processor:7.2f} {cost.processor / unit.processor:10.2f} {cost.memory:8.0f}"
        print(f"{name:40}{verdict(cost.wall / unit.wall, target)}{figures}")
    print(f"\n{'peak memory of a process, MB':40}{verdict(max(cost.memory for cost in costs), MOST_MEMORY)}")
    print(f"{'assembly STEP of the table, MB':40}{verdict(costs[0].step, MOST_STEP)}")


def print_scaling() -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = {teeth: Path(folder) / f"{teeth}.toml" for teeth in (30, 300)}
        for teeth, file in files.items():
            file.write_text(GEARS.format(teeth), "utf-8")
        gears = [generate("gear-pair", file) for file in files.values()]
    sweeps = [generate("sweep", *TABLE, "--vary", f"duty.torque=401:{400 + count}:1") for count in (10, 100)]
    print()
    for name, (few, many) in ("gear pair, 300 teeth over 30", gears), ("sweep, 100 variants over 10", sweeps):
        print(f"{name:40}{verdict(many.wall / few.wall, MOST_SCALING)}{many.wall:7.2f} over {few.wall:.2f} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--packages-only", action="store_true")
    options, for_teeth = parser.parse_known_args()
    # Installing compiled cadquery's bytecode. An editable checkout has none until a run writes it.
    compileall.compile_dir(HERE.parent / "generators", quiet=1)
    print_packages(options.rounds)
    if options.packages_only:
        sys.exit()
    print_scaling()
    print(flush=True)
    subprocess.run([sys.executable, HERE / "teeth.py", *for_teeth], check=True)
