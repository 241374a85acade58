"""Warm processes that do the jobs, so that a slow one can be killed while the server goes on."""

from __future__ import annotations

import asyncio
import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from solutiongen.editor.jobs import Draft, Reply, answered, redraw, refused

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

_FEWEST, _MOST = 2, 4
_MOST_GRACE = 4.0  # in seconds
_MOST_SECONDS = 120.0
_LOST = "the solver stopped without an answer, perhaps for lack of memory; change the text to try again"
# Between them they load the templates, the figures and SymPy.
_WARMING = (
    "{beam: {spans: [4, 5], supports: [fixed, roller, pin]}, loads: [{udl: 1}, {point: 2, at: 1}]}",
    "{joints: {A: [0, 0], B: [0, 3], C: [4, 3]}, members: [AB, BC], supports: {A: fixed, C: roller},"
    " loads: [{joint: B, point: 1, direction: right}]}",
    "{joints: {A: [0, 0], B: [4, 3], C: [8, 0]}, bars: [AB, BC, AC], supports: {A: pin, C: roller},"
    " loads: [{joint: B, point: 1}]}",
    "{symbols: [w, L], beam: {spans: [L], supports: [fixed, roller]}, loads: [{udl: w}]}",
)


class _Worker:
    """Spawned on every system: Windows cannot fork, and a process with threads should not."""

    def __init__(self, warming: Sequence[str]) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, warming), daemon=True)
        # Ctrl+C reaches every process of the terminal, and a new one is deaf to it only if this one is.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self.process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
        theirs.close()

    def ask(self, request: tuple[Any, ...] | None) -> Reply | None:
        """Blocks until the reply, which is None if the process has ended. Its first is unasked."""
        try:
            if request:
                self._pipe.send(request)
            reply: Reply = self._pipe.recv()
        except (EOFError, OSError):
            self.process.kill()
            self.process.join()
            self._pipe.close()
            return None
        return reply


class Workers:
    """To be made inside the event loop, and closed."""

    def __init__(self, most_seconds: float = _MOST_SECONDS) -> None:
        self.most_seconds = most_seconds
        self._all: set[_Worker] = set()
        # The last to work is the warmest. None tells whoever is waiting that no process would start.
        self._idle: asyncio.LifoQueue[_Worker | None] = asyncio.LifoQueue()
        self._threads = ThreadPoolExecutor(_MOST)
        self._warming = self._waiting = 0
        self._closed = False
        # A job that is no longer wanted may run for as long as its process would take to replace.
        # With less, typing on a slow computer would keep it busy starting processes.
        self._grace = _MOST_GRACE
        self._top_up()

    async def run(self, job: Callable[..., Reply], *arguments: Any) -> Reply:
        """Cancelling this returns at once, and ends the job unless it is short."""
        self._waiting += 1
        try:
            self._top_up()
            while (worker := await self._idle.get()) and not worker.process.is_alive():
                self._all.discard(worker)
                self._top_up()
        finally:
            self._waiting -= 1
        if worker is None:
            return refused(_LOST)
        loop = asyncio.get_running_loop()
        asked, start = self._ask(worker, (job, *arguments)), loop.time()
        try:
            return await asyncio.wait_for(asyncio.shield(asked), self.most_seconds) or refused(_LOST)
        except TimeoutError:
            mend = "make the problem smaller, or give it to `solutiongen solve`, which has no such limit"
            return refused(f"there was no answer in {self.most_seconds:g} s; {mend}")
        finally:
            if not asked.done():
                loop.call_at(start + self._grace, self._end, worker, asked)

    def close(self) -> None:
        self._closed = True
        for worker in self._all:
            worker.process.kill()
        self._threads.shutdown()
        for worker in self._all:
            worker.process.join()

    def _top_up(self) -> None:
        while not self._closed and len(self._all) < _MOST:
            if len(self._all) >= _FEWEST and self._waiting <= self._idle.qsize() + self._warming:
                return
            # With none running, the first problem is not kept waiting behind the warming.
            self._all.add(worker := _Worker(_WARMING if self._all else ()))
            self._warming += 1
            self._ask(worker, None)

    def _ask(self, worker: _Worker, request: tuple[Any, ...] | None) -> asyncio.Future[Reply | None]:
        def finished(asked: asyncio.Future[Reply | None]) -> None:
            self._warming -= request is None
            if worker in self._all and asked.result() is not None:
                self._idle.put_nowait(worker)
                if request is None:
                    self._grace = min(loop.time() - start, _MOST_GRACE)
                return
            self._all.discard(worker)
            if request:
                self._top_up()
            elif self._waiting > self._idle.qsize():  # starting another at once could go on for ever
                self._idle.put_nowait(None)

        loop = asyncio.get_running_loop()
        asked, start = loop.run_in_executor(self._threads, worker.ask, request), loop.time()
        asked.add_done_callback(finished)
        return asked

    def _end(self, worker: _Worker, asked: asyncio.Future[Reply | None]) -> None:
        if not asked.done():
            self._all.discard(worker)
            worker.process.kill()


def _work(pipe: Connection, warming: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Windows does not pass that on
    threading.Thread(target=_end_with_the_server, daemon=True).start()
    gc.disable()
    for text in warming:
        redraw(Draft(text))
    gc.freeze()  # or every full collection would go through all that was imported
    gc.enable()
    reply: Reply = {}
    with suppress(EOFError, OSError):
        while True:
            pipe.send(reply)
            reply = answered(*pipe.recv())


def _end_with_the_server() -> None:
    """Even if it was killed, and this process is in the middle of a job."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)
