"""Time a whole package with our own worker processes, the standard library's pool, and loky if it is installed.

    python benchmarks/process_pools.py [ROUNDS]

Each run is a cold process on two workers' worth of cores. The other pools get the same jobs, the longest first.
"""

import importlib.util
import multiprocessing
import os
import resource
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

DESIGNS = Path(__file__).parents[1] / "designs"
CASES = {"gear-pair": "gear-pair-headstock.toml", "rotary-table": "rotary-table-320.toml"}
PROCESSES = 2


def run_with(pool: str, generator: str, folder: str) -> None:
    from generators import cli
    from generators.package import files, workers

    def run_jobs(jobs, processes):
        if pool == "loky":
            import loky

            executor = loky.ProcessPoolExecutor(processes)
        else:
            executor = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"))
        with executor:
            futures = {executor.submit(job.work): job for job in sorted(jobs, key=lambda job: -job.cost)}
            yield from ((futures[future], future.result()) for future in as_completed(futures))

    if pool != "ours":
        files.run_jobs = run_jobs
        workers.cores = lambda: 1  # so that no worker of ours gets a head start
    sys.argv = ["gen", generator, str(DESIGNS / CASES[generator]), "-o", folder]
    cli.main()


def timed(pool: str, generator: str) -> tuple[float, float]:
    """Wall time and processor time."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, __file__, "--run", pool, generator, f"{folder}/package"]
        before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
        subprocess.run(
            command, check=True, stdout=subprocess.DEVNULL, env=os.environ | {"DRIVESMITH_JOBS": str(PROCESSES)}
        )
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter() - start, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(rounds: int) -> None:
    pools = ["ours", "standard", *(["loky"] if importlib.util.find_spec("loky") else [])]
    for generator in CASES:
        times = [{pool: timed(pool, generator) for pool in pools} for _ in range(rounds)]
        for pool in pools:
            wall, processor = min(each[pool] for each in times)
            print(f"{generator}, {pool}: {wall:.1f} s, {processor:.1f} s of processor time", flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--run"]:
        run_with(*sys.argv[2:])
    else:
        main(int(sys.argv[1]) if sys.argv[1:] else 3)
