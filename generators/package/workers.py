"""Jobs run side by side, in this process and in workers.

A worker is a fresh interpreter that reads pickled jobs from a pipe. That is the same on every system, needs no
`__main__` guard in the caller's script, and ends with its parent.
"""

import contextlib
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from generators.errors import InputError, refusal
from generators.solids.kernel import load_kernel

# Seconds that a process spends on imports before its first job, with the CAD kernel and without.
START_UP = {True: 1.6, False: 1.0}
MOST_PROCESSES = 6
RARE_COLLECTIONS = 200_000  # allocations between two searches for reference cycles
# A worker waits this long, in seconds, for each pipeful that its feeding thread reads while the caller is busy.
SWITCH_INTERVAL = 5e-4

_waiting: "list[subprocess.Popen[bytes]]" = []


@dataclass(frozen=True, eq=False)
class Job:
    """`work` must pickle. `cost` is a guess in seconds, which only decides the order and the number of workers.

    A job that is kept for `last` gives a worker something to do while the caller joins the results of the others.
    """

    label: str
    work: Callable[[], Any]
    cost: float
    kernel: bool = False
    last: bool = False


@dataclass
class _Lane:
    """A process, the kind of job that it prefers, and the kinds whose imports it has paid for."""

    kernel: bool
    caller: bool = False
    loaded: set[bool] = field(default_factory=set)


def cores() -> int:
    if wanted := os.environ.get("DRIVESMITH_JOBS", "").strip():
        if not wanted.isdecimal() or int(wanted) < 1:
            raise refusal("DRIVESMITH_JOBS", f"{wanted!r} is no number of processes", "Set it to 1 or more.")
        return int(wanted)
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, MOST_PROCESSES)


def run_jobs(jobs: Sequence[Job], processes: int) -> Generator[tuple[Job, Any], None, None]:
    """Each job with its result, as they finish. The first failure ends all workers and is raised here."""
    own, *others = _lanes(jobs, processes)
    if not others:
        yield from ((job, job.work()) for job in jobs)
        return
    board, caller = _Board(jobs), _Lane(own, caller=True)
    finished: queue.SimpleQueue[tuple[Job, bool, Any]] = queue.SimpleQueue()
    with contextlib.ExitStack() as stack:
        stack.callback(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(SWITCH_INTERVAL)
        for kernel in others:
            stack.enter_context(_worker(board, kernel, finished))
        for _ in jobs:
            if finished.empty() and (job := board.take(caller)):
                yield job, job.work()
                continue
            job, succeeded, outcome = finished.get()
            if not succeeded:
                raise outcome
            yield job, outcome


def _lanes(jobs: Sequence[Job], processes: int) -> list[bool]:
    """For each process, this one first, whether it takes the kernel's jobs."""
    costs = {kernel: sum(job.cost for job in jobs if job.kernel == kernel) for kernel in (True, False)}
    lanes = [bool(costs[True]) and "OCP" in sys.modules]
    if lanes[0] and sum(costs.values()) < 3 * START_UP[False]:
        return lanes
    while len(lanes) < processes:
        unserved = [kernel for kernel, cost in costs.items() if cost and kernel not in lanes]
        gains = {kernel: cost / (lanes.count(kernel) + 1) - START_UP[kernel] for kernel, cost in costs.items()}
        if not unserved and max(gains.values()) <= 0:
            break
        lanes.append(unserved[0] if unserved else max(gains, key=gains.__getitem__))
    return lanes


class _Board:
    """The jobs that nobody has taken, the longest first."""

    def __init__(self, jobs: Sequence[Job]) -> None:
        self._jobs = sorted(jobs, key=lambda job: (job.last, -job.cost))
        self._lock = threading.Lock()

    def take(self, lane: _Lane) -> Job | None:
        with self._lock:
            if (job := self._next(lane)) is not None:
                self._jobs.remove(job)
                lane.loaded.add(job.kernel)
            return job

    def _next(self, lane: _Lane) -> Job | None:
        """A job of the lane's own kind, or of the other where so much of it is left that the imports pay."""
        pressing, last = ([job for job in self._jobs if job.last == late] for late in (False, True))
        if own := [job for job in pressing if job.kernel == lane.kernel]:
            return own[0]
        if lane.caller and last and pressing:
            return last[0]
        if pressing and (
            pressing[0].kernel in lane.loaded or sum(job.cost for job in pressing) > START_UP[not lane.kernel]
        ):
            return pressing[0]
        return last[0] if last and not lane.caller else None


@contextlib.contextmanager
def head_start() -> Iterator[None]:
    """Lets a worker load the CAD kernel while the design is still being sized."""
    with contextlib.suppress(InputError, OSError):  # the run itself reports it
        if cores() > 1:
            _waiting.append(_started(kernel=True))
    try:
        yield
    finally:
        while _waiting:
            (process := _waiting.pop()).kill()
            process.communicate()


def _started(kernel: bool) -> "subprocess.Popen[bytes]":
    command = [sys.executable, "-P", "-c", f"import {__name__} as workers; workers.serve({kernel})"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)


@contextlib.contextmanager
def _worker(board: _Board, kernel: bool, finished: "queue.SimpleQueue[tuple[Job, bool, Any]]") -> Iterator[None]:
    process = _waiting.pop() if kernel and _waiting else _started(kernel)

    def feed() -> None:
        assert process.stdin is not None and process.stdout is not None
        lane = _Lane(kernel)
        while job := board.take(lane):
            try:
                pickle.dump(job.work, process.stdin)
                process.stdin.flush()
                succeeded, outcome = pickle.load(process.stdout)
                finished.put((job, succeeded, outcome))
            except (EOFError, OSError, pickle.UnpicklingError):
                cure = "If memory ran out, set the environment variable DRIVESMITH_JOBS to 1."
                finished.put((job, False, refusal("", f"A worker process died on {job.label}", cure)))
                return
            except Exception as error:  # the caller waits for this job, and must hear of it
                finished.put((job, False, error))
                return

    feeder = threading.Thread(target=feed, daemon=True)
    feeder.start()
    try:
        yield
    finally:
        process.kill()
        feeder.join()
        with contextlib.suppress(OSError):
            process.communicate()


def serve(kernel: bool) -> None:
    """A worker's life: a job in, its outcome out, until the pipe closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Whatever a library prints must not get into the pipe.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    gc.set_threshold(RARE_COLLECTIONS)
    with contextlib.suppress(InputError, MemoryError):  # the first job reports it
        if kernel:
            load_kernel()
    with contextlib.suppress(EOFError, OSError):
        while True:
            answers.write(_outcome(pickle.load(sys.stdin.buffer)))
            answers.flush()
    os._exit(0)


def _outcome(work: Callable[[], Any]) -> bytes:
    try:
        return pickle.dumps((True, work()))
    except Exception as error:
        trace = traceback.format_exc()
        error.add_note(trace)
        try:
            pickle.loads(answer := pickle.dumps((False, error)))
        except Exception:  # the kernel's own exceptions do not pickle
            return pickle.dumps((False, RuntimeError(trace)))
        return answer
