"""One run at a time in a folder. The system holds the lock, so it ends with the process however that ends."""

from __future__ import annotations

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from solutiongen.rendering.files import OutputError

_FILE_NAME = ".solutiongen-lock"
_RETRY_SECONDS = 0.05


@contextmanager
def locked(folder: Path, patience: float) -> Iterator[None]:
    """Makes the folder, and waits `patience` seconds for another run to leave it."""
    path = folder / _FILE_NAME
    deadline = time.monotonic() + patience
    while (descriptor := _acquire(path)) is None:
        if time.monotonic() >= deadline:
            mend = "wait for it to end, or choose another folder with -o"
            raise OutputError(f"{folder}: another run of solutiongen is writing here; {mend}")
        time.sleep(_RETRY_SECONDS)
    try:
        yield
    finally:
        # Windows cannot remove an open file. Elsewhere it must go while it is still ours.
        if sys.platform == "win32":
            os.close(descriptor)
        with suppress(OSError):
            path.unlink()
        if sys.platform != "win32":
            os.close(descriptor)


def _acquire(path: Path) -> int | None:
    while True:
        path.parent.mkdir(parents=True, exist_ok=True)
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        if not _lock(descriptor):
            os.close(descriptor)
            return None
        # The last holder may have removed the file since it was opened.
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                return descriptor
        os.close(descriptor)


def _lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Any other error is from a network drive that has no locks, which is no reason not to write there.
        return error.errno not in (errno.EAGAIN, errno.EACCES)
    return True
