"""Running jobs on every core, with the results in order and no process left behind."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from solutiongen.model.faults import SolutiongenError

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 8


def in_parallel(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Generator[Result]:
    """No job is queued until a worker is free, so that closing this waits only for those under way."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, len(jobs), _MOST_WORKERS)
    if workers < 2:
        yield from map(work, jobs)
        return
    futures: list[Future[Result]] = []  # submitted and not yet handed on
    submitted = 0
    try:
        with ProcessPoolExecutor(workers, initializer=_start_worker) as pool:
            while futures or submitted < len(jobs):
                running = [future for future in futures if not future.done()]
                if len(running) < workers and submitted < len(jobs):
                    futures.append(pool.submit(_interruptible, work, jobs[submitted]))
                    submitted += 1
                elif futures[0] in running:
                    wait(running, return_when=FIRST_COMPLETED)
                if futures[0].done():
                    yield futures.pop(0).result()
    except BrokenProcessPool:
        raise SolutiongenError("a worker process was killed; free some memory and try again") from None


def _start_worker() -> None:
    gc.freeze()  # what is loaded by now is never garbage
    # An idle worker would answer Ctrl+C with a traceback.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _interruptible(work: Callable[[Job], Result], job: Job) -> Result:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return work(job)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
